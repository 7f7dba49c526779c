// Which lines and outlines the GPU can expand. Software draws the rest, and all small draws.
import { type DrawState, SHAPE_KINDS } from '../../backend/draw-state.js';
import { CORNERS_LOCATION } from '../../backend/line-expansion.js';
import { GL_BACK, GL_FRONT, GL_LINE, GL_RENDER } from '../../constants/index.js';
import type { RenderTarget } from '../../context/render-target.js';
import type { State } from '../../context/table.js';
import { COLOR, EDGE_FLAG, NORMAL, POSITION } from '../../util/attributes.js';
import type { Parts } from '../state-parts.js';

/** The attributes that leave room for what an expanded vertex carries besides. */
const OF_QUADS = (1 << POSITION) | (1 << NORMAL) | (1 << COLOR) | (1 << EDGE_FLAG);
const OF_THIN_LINES = (1 << CORNERS_LOCATION) - 1;

/** Whether some faces are drawn, and all of those as outlines. */
function outlinesOnly({ modes, cull, cullFace }: State['polygon']): boolean {
  if (!cull) return modes[0] === GL_LINE && modes[1] === GL_LINE;
  return (cullFace === GL_BACK && modes[0] === GL_LINE) || (cullFace === GL_FRONT && modes[1] === GL_LINE);
}

/** The state in which the GPU expands the lines or polygons of `state`, or null if it cannot. */
export function expandedState(state: DrawState, parts: Parts, target: RenderTarget): DrawState | null {
  const { vertex, layout, multisample } = state;
  const { lineKind } = parts;
  const quads = lineKind !== 'thin';
  if (!vertex || state.primitive === 'points' || parts.renderMode !== GL_RENDER || target.colorIndex) return null;
  if (lineKind === 'stippled' || state.logicOp || vertex.clipPlanes.length) return null;
  if (layout.mask & ~(quads ? OF_QUADS : OF_THIN_LINES)) return null;
  const { polygon } = vertex;
  if (polygon && (!outlinesOnly(polygon) || polygon.offsetLine || vertex.flat)) return null;
  const faces = polygon && (polygon.cull || vertex.lighting?.twoSide);
  return {
    ...state,
    primitive: 'lines',
    vertex: { ...vertex, polygon: null, point: null },
    expansion: { quads, width: 1, endAttributes: 0, facing: faces ? polygon : null },
    smoothShape: lineKind === 'smooth' || (quads && multisample) ? SHAPE_KINDS.smoothLine : 0,
    polygonStipple: null,
  };
}
