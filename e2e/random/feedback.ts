// Puts a feedback buffer in a form that is the same for every right implementation.
import { GL_LINE_TOKEN, GL_PASS_THROUGH_TOKEN, GL_POINT_TOKEN, GL_POLYGON_TOKEN } from '../../src/constants/index.js';

const VERTEX_SIZES = { '2D': 2, '3D': 3, '3D_COLOR': 7, '3D_COLOR_TEXTURE': 11, '4D_COLOR_TEXTURE': 12 };

const signedArea = (corners: number[][]) =>
  corners.reduce((sum, [x, y], at) => sum + (corners.at(at - 1)[0] * y - corners.at(at - 1)[1] * x) / 2, 0);

/** A polygon may be reported in pieces, from any corner (5.3). What they share is their area and their set of corners. */
function whole(pieces: number[][][]) {
  if (!pieces.length) return [];
  const corners = [...new Map(pieces.flat().map((corner) => [String(corner), corner])).values()];
  const place = ([x, y]: number[]) => x + y * Math.SQRT2;
  const area = pieces.reduce((sum, piece) => sum + signedArea(piece), 0);
  return [GL_POLYGON_TOKEN, area, ...corners.sort((one, other) => place(one) - place(other)).flat()];
}

export function comparableFeedback(values: number[], type: string) {
  const vertices = (count: number) => Array.from({ length: count }, () => values.splice(0, VERTEX_SIZES[type]));
  const result: number[] = [];
  const pieces: number[][][] = [];
  while (values.length) {
    const token = values.shift();
    if (token === GL_POLYGON_TOKEN) {
      pieces.push(vertices(values.shift()));
      continue;
    }
    result.push(...whole(pieces.splice(0)));
    if (token === GL_PASS_THROUGH_TOKEN) result.push(token, values.shift());
    else if (token === GL_POINT_TOKEN) result.push(token, ...vertices(1).flat());
    // Mesa does not mark every line at which the stipple starts again; specification/feedback.spec.ts holds that.
    else result.push(GL_LINE_TOKEN, ...vertices(2).flat());
  }
  return [...result, ...whole(pieces)];
}
