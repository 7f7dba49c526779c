// Most polygons are one small contour, all of it in sight of its first vertex. C's GLU draws those as a fan, and which
// triangles are chosen shows in how colours blend, so the same is done here. It is also far quicker than a sweep.
import { vec3 } from 'gl-matrix';
import { GL_LINE_LOOP, GL_TRIANGLE_FAN, GL_TRIANGLES } from '../../index.js';
import { GLU_TESS_WINDING_ABS_GEQ_TWO, GLU_TESS_WINDING_NEGATIVE, GLU_TESS_WINDING_POSITIVE } from '../constants.js';
import type { Corner, Primitive, SweepOptions } from './sweep.js';

const MAX_CORNERS = 100;

/** The polygon as one fan or loop, or as nothing if it is empty. Returns null if it needs a sweep. */
export function asFan<Data>(contours: Corner<Data>[][], options: SweepOptions<Data>): Primitive<Data>[] | null {
  if (contours.length !== 1 || contours[0].length > MAX_CORNERS) return null;
  if (contours[0].length < 3) return [];
  const [hub, ...rim] = contours[0];
  const spokes = rim.map(({ coords }) => vec3.subtract([0, 0, 0], coords, hub.coords));
  const areas = spokes.slice(1).map((spoke, i) => vec3.cross([0, 0, 0], spokes[i], spoke));

  const normal: vec3 = [...options.normal];
  if (options.normal.every((component) => component === 0)) {
    for (const area of areas) vec3.scaleAndAdd(normal, normal, area, vec3.dot(area, normal) < 0 ? -1 : 1);
  }
  const turns = new Set(areas.map((area) => Math.sign(vec3.dot(area, normal))));
  turns.delete(0);
  if (turns.size === 0) return [];
  // A spiral turns one way too, but covers itself.
  const angle = areas.reduce(
    (sum, area, i) => sum + Math.atan2(vec3.length(area), vec3.dot(spokes[i], spokes[i + 1])),
    0,
  );
  if (turns.size > 1 || !(angle < 2 * Math.PI)) return null;

  const clockwise = turns.has(-1);
  const excluded = [GLU_TESS_WINDING_ABS_GEQ_TWO, clockwise ? GLU_TESS_WINDING_POSITIVE : GLU_TESS_WINDING_NEGATIVE];
  if (excluded.includes(options.windingRule)) return [];
  const filled = rim.length > 2 ? GL_TRIANGLE_FAN : GL_TRIANGLES;
  const corners = [hub, ...(clockwise ? rim.reverse() : rim)];
  return [{ mode: options.boundaryOnly ? GL_LINE_LOOP : filled, corners, edgeFlags: [] }];
}
