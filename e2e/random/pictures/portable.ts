// Takes out of a random picture what Mesa draws against the specification, or what it lets Mesa and gl1x draw
// differently. The properties that compare gl1x with itself keep all of it.
import { product, words } from '../../harness/tools.js';
import type { Call } from '../arguments.js';
import { withShapes, type Part, type Picture } from './script.js';
import { isFilled } from './shapes.js';

const mentions = (part: Part, pattern: RegExp) => Array.isArray(part) && pattern.test(String(part));
const has = ({ parts }: Picture, pattern: RegExp) => parts.some((part) => mentions(part, pattern));

function without(picture: Picture, unwanted: (part: Part, pushed: boolean) => boolean) {
  let pushed = false;
  const parts = picture.parts.filter((part) => {
    if (mentions(part, /^gl(Push|Pop)Attrib/)) pushed = mentions(part, /Push/);
    return !unwanted(part, pushed);
  });
  return { ...picture, parts };
}

const TARGETS = words('TEXTURE_1D TEXTURE_2D TEXTURE_3D TEXTURE_CUBE_MAP');
const UNTEXTURED = product(words('TEXTURE1 TEXTURE0'), TARGETS).flatMap(([unit, target]): Call[] => [
  ['glActiveTexture', unit],
  ['glDisable', target],
]);

const RULES: ((picture: Picture) => Picture)[] = [
  // WebGL's own lines may turn a corner a pixel from where GL's do (docs/conformance.md). Wide ones are gl1x's.
  (picture) =>
    withShapes(picture, (part, _, perspective) =>
      part.shape.mode === 'LINE_LOOP' && (part.shape.large || perspective) ? [[['glLineWidth', 2]], part] : [part],
    ),

  // The same goes for outlines. But those must not be so wide as to overlap, since their order is left open (3.5.4).
  // Mesa heeds edge flags in strips and fans, stipples the points of polygons, gives sprites' coordinates to all of
  // a polygon's modes, and splits polygons before it clips them.
  (picture) =>
    withShapes(picture, (part, _, perspective) => {
      const { faces, mode, attributes } = part.shape;
      if (!faces) return [part];
      if (perspective || has(picture, /CLIP_PLANE/)) return [];
      const kept = attributes.filter((name) => name !== 'edgeFlag' || !/STRIP|FAN/.test(mode));
      const narrow: Call[] = [
        ['glLineWidth', 1],
        ['glPointSize', 3],
        ['glEdgeFlag', 1],
        ['glDisable', 'POLYGON_STIPPLE'],
        ['glDisable', 'POINT_SPRITE'],
      ];
      return [narrow, { ...part, shape: { ...part.shape, attributes: kept, large: false } }];
    }),

  // A line that a plane cuts may end a pixel sooner or later (3.4.1). Only in a parallel view is the cut between pixels.
  (picture) =>
    withShapes(picture, (part, _, perspective) =>
      perspective && part.shape.mode.includes('LINE') && has(picture, /CLIP_PLANE/) ? [] : [part],
    ),

  // Mesa interpolates along a stippled line without perspective, against 3.4.1.
  (picture) =>
    withShapes(picture, (part, _, perspective) => [
      perspective && !isFilled(part.shape) && has(picture, /LINE_STIPPLE/)
        ? { ...part, shape: { ...part.shape, tilted: false } }
        : part,
    ]),

  // Mesa does not clamp the sum of the colours before fog, against 3.9.
  (picture) =>
    without(picture, (part) => has(picture, /glEnable,FOG/) && mentions(part, /COLOR_SUM|SEPARATE_SPECULAR/)),

  // Where a unit's texture is incomplete, Mesa takes one of fewer dimensions, against 3.8.10. So one is on at a time.
  (picture) => {
    const others = (target: unknown) =>
      TARGETS.filter((other) => other !== target).map((other) => ['glDisable', other]);
    const alone = (call: Call) =>
      call[0] === 'glEnable' && TARGETS.includes(call[1] as string) ? [...others(call[1]), call] : [call];
    return {
      ...picture,
      parts: picture.parts.map((part) => (Array.isArray(part) ? (part.flatMap(alone) as Call[]) : part)),
    };
  },

  // Mesa does not pop these.
  (picture) => without(picture, (part, pushed) => pushed && mentions(part, /COLOR_SUM|FOG_COORD_SRC/)),

  // Mesa gives pixels and bitmaps none of the raster position's texture coordinates, distance and secondary colour.
  (picture) => {
    const off = words('FOG LIGHTING COLOR_SUM').map((name): Call => ['glDisable', name]);
    const plain = (calls): Call[] => [
      ['glPushAttrib', 'ENABLE_BIT'],
      ...UNTEXTURED,
      ...off,
      ...calls,
      ['glPopAttrib'],
      off[2],
    ];
    return {
      ...picture,
      parts: picture.parts.map((part) => (mentions(part, /^gl(Window|Raster)Pos/) ? plain(part) : part)),
    };
  },
];

export const portable = (picture: Picture) => RULES.reduce((result, rule) => rule(result), picture);

/** The same picture, by the specification. Mesa gives sprites' coordinates to lines and polygons too. */
export const forMesa = (picture: Picture) =>
  withShapes(picture, (part) =>
    part.shape.mode !== 'POINTS' && has(picture, /glEnable,POINT_SPRITE/)
      ? [
          [
            ['glPushAttrib', 'POINT_BIT'],
            ['glDisable', 'POINT_SPRITE'],
          ],
          part,
          [['glPopAttrib']],
        ]
      : [part],
  );
