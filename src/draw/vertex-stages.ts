import type { Primitive, VertexStages } from '../backend/draw-state.js';
import { GL_EYE_LINEAR, GL_OBJECT_LINEAR, GL_POINT } from '../constants/index.js';
import type { Store } from '../context/store.js';
import type { TexGen } from '../context/table.js';
import { MAX_TEXTURE_UNITS } from '../util/limits.js';
import { range } from '../util/numbers.js';
import { PARTS, type Parts } from './state-parts.js';

function usesNormal({ enabled, mode }: TexGen): boolean {
  return enabled && mode !== GL_EYE_LINEAR && mode !== GL_OBJECT_LINEAR;
}

/** What a kind of primitive's vertices go through. */
export function vertexStagesOf(parts: Parts, primitive: Primitive, texCoords = parts.texCoords): VertexStages {
  const { lighting, polygon } = parts;
  const polygons = primitive === 'triangles';
  const needsNormals = lighting !== null || texCoords.some(({ texGens }) => texGens?.some(usesNormal));
  return {
    projection: parts.projection,
    viewport: parts.viewport,
    lighting: lighting?.twoSide && !polygons ? { ...lighting, twoSide: false } : lighting,
    normals: needsNormals ? parts.normals : null,
    texCoords,
    clipPlanes: parts.clipPlanes,
    flat: parts.flat && primitive !== 'points',
    point: primitive === 'points' || (polygons && polygon.modes.includes(GL_POINT)) ? parts.point : null,
    polygon: polygons ? polygon : null,
  };
}

const EVERY_UNIT_AS_GIVEN = range(MAX_TEXTURE_UNITS).map((unit) => ({ unit, texGens: null }));

/** The raster position is a point that has every unit's coordinates. The result lasts until the state next changes. */
export function rasterStagesOf(parts: Parts, store: Store): VertexStages {
  const generates = store.state.texGens.some(({ enabled }) => enabled);
  const texCoords = generates ? PARTS.texCoords.find(store, 2 ** MAX_TEXTURE_UNITS - 1) : EVERY_UNIT_AS_GIVEN;
  return vertexStagesOf(parts, 'points', texCoords);
}
