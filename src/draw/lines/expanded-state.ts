// Which lines and outlines the GPU can expand. Software draws the rest.
import { type DrawState, SHAPE_KINDS } from '../../backend/draw-state.js';
import { CORNERS_LOCATION, FAR_LOCATIONS, WIDTH_LOCATION } from '../../backend/line-expansion.js';
import { GL_BACK, GL_FRONT, GL_LINE, GL_RENDER } from '../../constants/index.js';
import type { RenderTarget } from '../../context/render-target.js';
import type { State } from '../../context/table.js';
import { EDGE_FLAG, Layout, POINT_SIZE } from '../../util/attributes.js';
import type { Parts } from '../state-parts.js';

/** Whether some faces are drawn, and all of those as outlines. */
function outlinesOnly({ modes, cull, cullFace }: State['polygon']): boolean {
  if (!cull) return modes[0] === GL_LINE && modes[1] === GL_LINE;
  return (cullFace === GL_BACK && modes[0] === GL_LINE) || (cullFace === GL_FRONT && modes[1] === GL_LINE);
}

/** The layout of expanded vertices, or null if the attributes that are read leave no room for what those carry. */
function expandedLayout({ attributes }: Layout, quads: boolean, faces: boolean): Layout | null {
  let mask = (quads ? 1 << WIDTH_LOCATION : 0) | (faces ? 15 << CORNERS_LOCATION : 0);
  for (const attribute of attributes) {
    if (attribute === EDGE_FLAG || attribute === POINT_SIZE) continue;
    if (quads ? !(attribute in FAR_LOCATIONS) : attribute >= CORNERS_LOCATION) return null;
    mask |= (1 << attribute) | (quads ? 1 << FAR_LOCATIONS[attribute] : 0);
  }
  return Layout.of(mask);
}

/** The state in which the GPU expands the lines or polygons of `state`, or null if it cannot. */
export function expandedState(state: DrawState, parts: Parts, target: RenderTarget): DrawState | null {
  const { vertex, multisample } = state;
  const { lineKind } = parts;
  if (!vertex || state.primitive === 'points' || parts.renderMode !== GL_RENDER || target.colorIndex) return null;
  if (lineKind === 'stippled' || state.logicOp || vertex.clipPlanes.length) return null;
  const { polygon } = vertex;
  if (polygon && (!outlinesOnly(polygon) || polygon.offsetLine || vertex.flat)) return null;
  const facing = polygon?.cull || vertex.lighting?.twoSide ? polygon : null;
  // Thin lines that need no facing come here only to be clipped, which the shader of quads does.
  const quads = lineKind !== 'thin' || !facing;
  const layout = expandedLayout(state.layout, quads, facing !== null);
  if (!layout) return null;
  return {
    ...state,
    primitive: quads ? 'triangles' : 'lines',
    layout,
    vertex: { ...vertex, polygon: null, point: null },
    expansion: { quads, facing },
    smoothShape: lineKind === 'smooth' || (quads && multisample) ? SHAPE_KINDS.smoothLine : 0,
    polygonStipple: null,
  };
}
