// Vertices, transforms, lighting and evaluators.
import {
  between,
  command,
  flag,
  numbers,
  oneOf,
  only,
  out,
  real,
  several,
  strictly,
  whole,
  words,
  refused,
  type Argument,
} from '../arguments.js';
import { times, four, small, face, toggle, parameters, everyForm } from './forms.js';

export const vertex = everyForm(/^glVertex[234][sifd]v?$/, numbers([2, 3, 5]));
export const currentValues = [
  everyForm(/^gl(Secondary)?Color[34]u?[bsifd]v?$/),
  everyForm(/^glNormal3[bsifd]v?$/),
  everyForm(/^gl(Multi)?TexCoord[1-4][sifd]v?$/, whole(1, 3)),
  everyForm(/^gl(FogCoord[fd]|Index(ub|[sifd])|EdgeFlag)v?$/, whole(0, 9)),
];

/** Far from singular, and affine: after a projective matrix, Mesa leaves a stale row in the next one's inverse. */
const matrix = (lastRow: number[]): Argument => ({
  good: several(16, between(-0.2, 0.2)).good.map((values: number[]) =>
    values.map((value, at) => (at % 5 === 0 ? 1 : lastRow.includes(at) ? 0 : value)),
  ),
});
const [low, high] = [between(-3, -1), between(1, 3)];
export const transforms = [
  command('MatrixMode', strictly('MODELVIEW PROJECTION TEXTURE')),
  command('PushMatrix PopMatrix LoadIdentity'),
  command('Translatef Translated', ...times(3, between(-0.5, 0.5))),
  command('Scalef Scaled', ...times(3, numbers([0.7, -0.9, 1.3]))),
  command('Rotatef Rotated', between(-400, 400), real, real, real),
  command('LoadMatrixf LoadMatrixd MultMatrixf MultMatrixd', matrix([3, 7, 11])),
  command('LoadTransposeMatrixf LoadTransposeMatrixd MultTransposeMatrixf MultTransposeMatrixd', matrix([12, 13, 14])),
  command('Ortho', low, high, low, high, numbers([-1.7], [2.3]), numbers([2.3])),
  // render-modes.ts has the good ones.
  refused(command('Frustum', numbers([-1], [2]), numbers([2]), low, high, numbers([1], [0, -1, 3]), numbers([3], [0]))),
  command('Viewport', small, small, whole(1, 20, -1), whole(1, 20, -1)),
  command('DepthRange', real, real),
  command('ClipPlane', oneOf('CLIP_PLANE0 CLIP_PLANE5'), four),
  command('GetClipPlane', oneOf('CLIP_PLANE0 CLIP_PLANE5'), out),
  ...toggle('CLIP_PLANE0 CLIP_PLANE5 NORMALIZE'),
];

export const lighting = [
  ...toggle('LIGHTING LIGHT0 LIGHT7'),
  command('Enable', only('LIGHTING')),
  command('ShadeModel', oneOf('FLAT SMOOTH')),
  command('ColorMaterial', face, oneOf('AMBIENT DIFFUSE SPECULAR EMISSION AMBIENT_AND_DIFFUSE')),
  ...parameters(
    'Light',
    'GetLight',
    [oneOf('LIGHT0 LIGHT7')],
    [
      ['AMBIENT DIFFUSE SPECULAR'],
      ['POSITION SPOT_DIRECTION'],
      ['SPOT_EXPONENT', numbers([0, 2, 128], [-1, 129])],
      ['SPOT_CUTOFF', numbers([0, 50, 90, 180], [-1, 91])],
      ['CONSTANT_ATTENUATION LINEAR_ATTENUATION QUADRATIC_ATTENUATION', whole(1, 3, -1)],
    ],
  ),
  ...parameters(
    'LightModel',
    '',
    [],
    [
      ['LIGHT_MODEL_AMBIENT'],
      ['LIGHT_MODEL_LOCAL_VIEWER LIGHT_MODEL_TWO_SIDE', flag],
      ['LIGHT_MODEL_COLOR_CONTROL', oneOf('SINGLE_COLOR SEPARATE_SPECULAR_COLOR')],
    ],
  ),
  ...parameters(
    'Material',
    '',
    [face],
    [['AMBIENT DIFFUSE SPECULAR EMISSION AMBIENT_AND_DIFFUSE'], ['SHININESS', numbers([0, 3, 128], [-1, 129])]],
  ),
  command('GetMaterialfv GetMaterialiv', oneOf('FRONT BACK'), oneOf('AMBIENT EMISSION SHININESS COLOR_INDEXES'), out),
];

export const rectangles = everyForm(/^glRect[sifd]v?$/, whole(-1, 2));

export const rasterPosition = [everyForm(/^gl(RasterPos[234]|WindowPos[23])[sifd]v?$/, numbers([2, 3, 5]))];

const maps = (n: number) =>
  words('VERTEX_3 VERTEX_4 COLOR_4 NORMAL INDEX TEXTURE_COORD_2')
    .map((map) => `MAP${n}_${map}`)
    .join(' ');
const axis = (step: number) => [numbers([0, -1], [2]), numbers([2]), numbers([step], [0]), whole(1, 2, 0, 31)];
export const evaluators = [
  ...toggle(`${maps(1)} ${maps(2)} AUTO_NORMAL`),
  command('Map1f Map1d', strictly(maps(1)), ...axis(4), several(128, small)),
  command('Map2f Map2d', strictly(maps(2)), ...axis(4), ...axis(8), several(256, numbers([0, 1, 2]))),
  command('MapGrid1f MapGrid1d', whole(1, 3, 0), real, real),
  command('MapGrid2f MapGrid2d', whole(1, 3, 0), real, real, whole(1, 3, -1), real, real),
  refused(command('EvalMesh1', strictly('POINT'), small, small)),
  refused(command('EvalMesh2', strictly('POINT'), small, small, small, small)),
  command('GetMapfv GetMapdv GetMapiv', oneOf(`${maps(1)} ${maps(2)}`), oneOf('COEFF ORDER DOMAIN'), out),
];
