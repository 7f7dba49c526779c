// Turns a random picture into GL calls.
import type { ContextOptions } from '../../../src/index.js';
import type { Call } from '../arguments.js';
import { HEIGHT, SCALE, verticesOf, WIDTH, type Shape } from './shapes.js';
import { WAYS } from './ways.js';

/** A shape, drawn somewhere. */
export interface Placed {
  shape: Shape;
  way: string;
  /** The pixel at its middle. */
  x: number;
  y: number;
  /** From the eye. No two are the same, but for those at `MIDWAY`. */
  distance: number;
  quarterTurns: number;
  mirrored: boolean;
  /** Whether, in a parallel view, its vertices are moved instead of the matrix, as in most 2D drawing. */
  baked: boolean;
}

/** A shape, some calls, or a switch to a perspective or a parallel view. */
export type Part = Placed | Call[] | { perspective: boolean };

export interface Picture {
  options: ContextOptions;
  /** The calls that make each texture, by its name less one. */
  textures: Call[][];
  parts: Part[];
}

const [NEAR, FAR] = [1, 5];
/** In a parallel view this has a depth of exactly 0.5, as in 2D drawing, so ties there have one right outcome. */
export const MIDWAY = 3;

function view(perspective: boolean): Call[] {
  const [x, y] = [WIDTH / 2 / SCALE, HEIGHT / 2 / SCALE];
  return [
    ['glMatrixMode', 'PROJECTION'],
    ['glLoadIdentity'],
    [perspective ? 'glFrustum' : 'glOrtho', -x, x, -y, y, NEAR, FAR],
    ['glMatrixMode', 'MODELVIEW'],
  ];
}

const placeOf = ({ x, y, distance }: Placed) => [
  (x + 0.5 - WIDTH / 2) / SCALE,
  (y + 0.5 - HEIGHT / 2) / SCALE,
  -distance,
];

function placement(part: Placed, perspective: boolean): Call[] {
  const { distance, quarterTurns, mirrored } = part;
  const [across, up] = placeOf(part);
  // In perspective, a shear moves what is near and what is far by the same number of pixels.
  const move: Call[] = perspective
    ? [
        ['glScalef', distance, distance, distance],
        ['glMultMatrixf', [1, 0, 0, 0, 0, 1, 0, 0, -across, -up, 1, 0, across, up, -1, 1]],
      ]
    : [['glTranslatef', across, up, -distance]];
  if (quarterTurns) move.push(['glRotatef', quarterTurns * 90, 0, 0, 1]);
  if (mirrored) move.push(['glScalef', -1, 1, 1]);
  return move;
}

const isPlaced = (part: Part): part is Placed => 'shape' in part;

/** The picture with each shape replaced by some parts. */
export function withShapes(picture: Picture, change: (part: Placed, at: number, perspective: boolean) => Part[]) {
  let perspective = false;
  const parts = picture.parts.flatMap((part, at) => {
    if ('perspective' in part) ({ perspective } = part);
    return isPlaced(part) ? change(part, at, perspective) : [part];
  });
  return { ...picture, parts };
}

/** What must be made first, then the calls of each part. */
export function scriptOf({ textures, parts }: Picture): Call[][] {
  const names = new Map<string, number>();
  const bound = new Set(parts.flat().map((call) => call[0] === 'glBindTexture' && call[2]));
  const prepared: Call[] = [...view(false), ...textures.filter((_, at) => bound.has(at + 1)).flat()];
  let perspective = false;

  function draw(part: Placed): Call[] {
    const { shape, way } = part;
    const shift = part.baked && !perspective && placeOf(part);
    const vertices = verticesOf(shape, perspective).map((vertex) =>
      shift ? { ...vertex, position: vertex.position.map((value, axis) => value + shift[axis]) } : vertex,
    );
    const key = JSON.stringify([shape, way, perspective, shift]);
    const name = names.get(key) ?? 100 + names.size * 2;
    const { prepare = [], draw } = WAYS[way](shape.mode, vertices, name);
    if (!names.has(key)) prepared.push(...prepare);
    names.set(key, name);
    const calls: Call[] = shift ? draw : [['glPushMatrix'], ...placement(part, perspective), ...draw, ['glPopMatrix']];
    if (!shape.faces) return calls;
    const [front, back] = shape.faces;
    return [
      ['glPolygonMode', 'FRONT', front],
      ['glPolygonMode', 'BACK', back],
      ...calls,
      ['glPolygonMode', 'FRONT_AND_BACK', 'FILL'],
    ];
  }

  const steps = parts.map((part) =>
    Array.isArray(part) ? part : isPlaced(part) ? draw(part) : view((perspective = part.perspective)),
  );
  return [prepared, ...steps];
}
