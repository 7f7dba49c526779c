// The queries that between them read all of a context's state.
import { LISTS } from '../../src/context/table.js';
import { TEXTURE_PARAMETERS } from '../../src/context/sections-texture.js';
import { words, type Call } from './arguments.js';
import { namesOf, VALUES } from './names.js';

/** A query for each way to pick one from each list. */
const ask = (command: string, ...lists: unknown[][]) =>
  lists.reduce<Call[]>(
    (calls, list) => calls.flatMap((call) => list.map((item): Call => [...call, item])),
    [[command]],
  );

const out = ['out'];
const targets = words('TEXTURE_1D TEXTURE_2D TEXTURE_3D TEXTURE_CUBE_MAP');

const ofUnit = (unit: string): Call[] => [
  ['glActiveTexture', unit],
  ['glClientActiveTexture', unit],
  ...ask(
    'glGetFloatv',
    VALUES.filter((name) => /^(CURRENT_(RASTER_)?)?TEXTURE_/.test(name)),
    out,
  ),
  ...ask('glGetTexEnvfv', ['TEXTURE_ENV'], namesOf(LISTS.environments.parameters), out),
  ['glGetTexEnvfv', 'TEXTURE_FILTER_CONTROL', 'TEXTURE_LOD_BIAS', 'out'],
  ['glGetTexEnvfv', 'POINT_SPRITE', 'COORD_REPLACE', 'out'],
  ...ask('glGetTexGenfv', words('S T R Q'), namesOf(LISTS.texGens.parameters), out),
  ...ask('glGetTexParameterfv', targets, namesOf(TEXTURE_PARAMETERS), out),
];

/** What the attribute stacks save, with the matrices. It changes the active units, and is best asked last. */
export const STATE: Call[] = [
  ...ask('glGetFloatv', VALUES, out),
  ['glGetFloatv', 'CURRENT_RASTER_COLOR', 'out'],
  ...ask('glGetLightfv', words('LIGHT0 LIGHT7'), namesOf(LISTS.lights.parameters), out),
  ...ask(
    'glGetMaterialfv',
    words('FRONT BACK'),
    words('AMBIENT DIFFUSE SPECULAR EMISSION SHININESS COLOR_INDEXES'),
    out,
  ),
  ...ask('glGetClipPlane', words('CLIP_PLANE0 CLIP_PLANE5'), out),
  ...words('TEXTURE0 TEXTURE1 TEXTURE7').flatMap(ofUnit),
];

/** What objects and tables hold. */
export const CONTENTS: Call[] = [
  ['glActiveTexture', 'TEXTURE0'],
  // Mesa clears the bits beside those that it packs, so rows must start on a byte.
  ['glPixelStorei', 'PACK_SKIP_PIXELS', 0],
  ['glGetPolygonStipple', 'pixels'],
  ...words('glIsList glIsTexture glIsBuffer').flatMap((command) => ask(command, [1000, 2000])),
  ...ask('glGetTexImage', targets.slice(0, 3), [0], ['RGBA'], ['UNSIGNED_BYTE'], ['pixels']),
  ...ask('glGetMapfv', words('MAP1_VERTEX_3 MAP1_COLOR_4 MAP2_VERTEX_4 MAP2_NORMAL'), words('COEFF ORDER DOMAIN'), out),
  ...ask('glGetPixelMapfv', words('PIXEL_MAP_I_TO_I PIXEL_MAP_I_TO_R PIXEL_MAP_A_TO_A'), out),
];
