// Where the primitives of a curve or surface go: to GL's evaluators, or to the program's callbacks.
import { vec3 } from 'gl-matrix';
import * as GL from '../../index.js';
import type { Callbacks } from '../callbacks.js';
import * as GLU from '../constants.js';
import { byU, byV, cartesian, evaluate, type Net, type Point } from './bezier.js';
import type { UV } from './mesh.js';
import type { Patch } from './patches.js';
import type { MapType, Range, Role } from './spline.js';

/** Takes a primitive whose vertices are in the unit square of a patch. */
export type Draw = (mode: number, points: UV[]) => void;
/** Gets ready to draw a patch. */
export type Output = (patch: Patch) => Draw;

function within([low, high]: Range, share: number): number {
  return low * (1 - share) + high * share;
}

/**
 * Runs `draw` with an output that leaves the evaluating to GL. So `GL_AUTO_NORMAL` and the program's own maps apply,
 * even as they are set in a display list, and the current colour and normal stay as they were.
 */
export function toEvaluators(shape: MapType['shape'], outline: boolean, draw: (output: Output) => void): void {
  const surface = shape === 'surface';
  GL.glPushAttrib(GL.GL_EVAL_BIT | GL.GL_POLYGON_BIT);
  try {
    if (surface) GL.glPolygonMode(GL.GL_FRONT_AND_BACK, outline ? GL.GL_LINE : GL.GL_FILL);
    // If the program left this on, it would win over three-coordinate vertices.
    GL.glDisable(surface ? GL.GL_MAP2_VERTEX_4 : GL.GL_MAP1_VERTEX_4);
    draw(({ u, v, maps }) => {
      for (const { type, net } of maps) {
        const [uOrder, vOrder, components] = [net.length, net[0].length, net[0][0].length];
        if (surface) GL.glMap2f(type, ...u, vOrder * components, uOrder, ...v, components, vOrder, net.flat(2));
        else GL.glMap1f(type, ...u, components, uOrder, net.flat(2));
        GL.glEnable(type);
      }
      return (mode, points) => {
        GL.glBegin(mode);
        for (const point of points) {
          if (surface) GL.glEvalCoord2f(within(u, point[0]), within(v, point[1]));
          else GL.glEvalCoord1f(within(u, point[0]));
        }
        GL.glEnd();
      };
    });
  } finally {
    GL.glPopAttrib();
  }
}

/** The callback for each map, in the order that they are called ahead of a vertex. */
const ATTRIBUTES: [Role, number][] = [
  ['texture', GLU.GLU_NURBS_TEXTURE_COORD],
  ['color', GLU.GLU_NURBS_COLOR],
  ['normal', GLU.GLU_NURBS_NORMAL],
];

/** An output that evaluates here, and calls the program back with the results. */
export function toCallbacks(shape: MapType['shape'], callbacks: Callbacks): Output {
  const begin = callbacks.get(GLU.GLU_NURBS_BEGIN);
  const vertex = callbacks.get(GLU.GLU_NURBS_VERTEX);
  const end = callbacks.get(GLU.GLU_NURBS_END);
  return ({ vertices, maps }) => {
    const attributes = ATTRIBUTES.flatMap(([role, which]) => {
      const callback = callbacks.get(which);
      const net = maps.find((map) => map.role === role)?.net;
      if (!callback) return [];
      if (net) return [(u: number, v: number) => callback(evaluate(net, u, v))];
      if (role !== 'normal' || shape !== 'surface') return [];
      const normalAt = normalsOf(vertices);
      return [(u: number, v: number) => callback(normalAt(u, v))];
    });
    return (mode, points) => {
      begin?.(mode);
      for (const [u, v] of points) {
        for (const attribute of attributes) attribute(u, v);
        vertex?.(cartesian(evaluate(vertices, u, v), 3));
      }
      end?.();
    };
  };
}

function normalsOf(vertices: Net): (u: number, v: number) => Point {
  const derivatives = [byU(vertices), byV(vertices)];
  const rational = vertices[0][0].length === 4;
  const tangentsAt = (u: number, v: number): Point[] => {
    const tangents = derivatives.map((net) => evaluate(net, u, v));
    if (!rational) return tangents;
    const point = evaluate(vertices, u, v);
    return tangents.map((tangent) => [0, 1, 2].map((c) => tangent[c] * point[3] - point[c] * tangent[3]));
  };
  return (u, v) => {
    const normal = [0, 0, 0];
    // Where an edge shrinks to a point, as at a pole, the normal is taken from just inside the patch.
    for (const inward of [0, 1e-3]) {
      const [du, dv] = tangentsAt(u + inward * (0.5 - u), v + inward * (0.5 - v));
      vec3.cross(normal, du, dv);
      if (vec3.length(normal) > 1e-6 * (vec3.squaredLength(du) + vec3.squaredLength(dv))) break;
    }
    vec3.normalize(normal, normal);
    return normal;
  };
}
