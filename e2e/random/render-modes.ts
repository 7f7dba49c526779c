// Random programs in feedback and selection mode, where what is drawn can be compared without a picture.
import fc from 'fast-check';
import { anyOf, between, command, numbers, only, real, several, size, upTo, whole } from './arguments.js';
import type { Argument, Call, Command } from './arguments.js';
import { nameStack } from './commands/control.js';
import { everyForm } from './commands/forms.js';
import { lighting, transforms } from './commands/geometry.js';
import { coordinateGeneration } from './commands/textures.js';
import { alone, block, corner, type Step } from './programs.js';

// Mesa gives a block's earlier vertices an alpha of 1 when a later one has a colour of three values.
const attributes = [everyForm(/^gl(Color4|Normal3)u?[bsifd]v?$/), command('TexCoord4f', real, real, real, real)];

const settings = (...groups: Command[][]) => alone(fc.oneof(...groups.map((group) => anyOf(group, 'good'))));

/** Draws from an array, with the primitives given. */
const arrayDraw = (mode: Argument) =>
  fc
    .tuple(
      command('VertexPointer', whole(2, 3), only('FLOAT'), numbers([0, 16]), only('floats')).good,
      fc.oneof(
        {
          weight: 4,
          arbitrary: alone(
            anyOf(
              [
                command('DrawArrays', mode, whole(0, 4), size),
                command('DrawElements', mode, size, only('UNSIGNED_BYTE'), only('indices')),
                command(
                  'DrawRangeElements',
                  mode,
                  numbers([0]),
                  numbers([15]),
                  size,
                  only('UNSIGNED_BYTE'),
                  only('indices'),
                ),
                command('MultiDrawArrays', mode, several(2, whole(0, 4)), several(2, size), whole(0, 2)),
                command(
                  'MultiDrawElements',
                  mode,
                  several(2, whole(1, 4)),
                  only('UNSIGNED_BYTE'),
                  several(2, only('indices')),
                  whole(0, 2),
                ),
              ],
              'good',
            ),
          ),
        },
        block(mode.good, command('ArrayElement', whole(0, 15)).good, 4),
      ),
    )
    .map(([pointer, calls]): Step => [
      ['glEnableClientState', 'VERTEX_ARRAY'],
      pointer,
      ['glGetPointerv', 'VERTEX_ARRAY_POINTER', 'pointer'],
      ...calls,
    ]);

const step = whole(-1, 3);
const pair = several(2, real);
/** For a curve and for a surface: the calls that evaluate it at one place. */
const EVALUATIONS = [
  [command('EvalCoord1f EvalCoord1d', real), command('EvalCoord1fv EvalCoord1dv', pair), command('EvalPoint1', step)],
  [
    command('EvalCoord2f EvalCoord2d', real, real),
    command('EvalCoord2fv EvalCoord2dv', pair),
    command('EvalPoint2', step, step),
  ],
];

/** Points of a curve or of a surface, as a mesh or one by one. */
const evaluated = fc
  .tuple(several(18, real).good, whole(1, 3).good, whole(1, 2).good, whole(1, 3).good, fc.boolean())
  .chain(([points, order, otherOrder, segments, surface]) => {
    const [map, grid, mesh]: Call[] = surface
      ? [
          ['glMap2f', 'MAP2_VERTEX_3', 0, 1, 3, order, -1, 2, 9, otherOrder, points],
          ['glMapGrid2f', segments, 0, 1, 2, 0, 1],
          ['glEvalMesh2', 'POINT', 0, segments, 0, 1],
        ]
      : [
          ['glMap1f', 'MAP1_VERTEX_3', 0, 2, 3, order, points],
          ['glMapGrid1f', segments, 0, 1],
          ['glEvalMesh1', 'POINT', 0, segments],
        ];
    return fc
      .oneof(fc.constant([mesh]), block(fc.constant('POINTS'), anyOf(EVALUATIONS[Number(surface)]), 4))
      .map((calls): Step => [map, ['glEnable', map[1]], grid, ...calls]);
  });

/** On the projection matrix alone: after a projective modelview matrix, Mesa's next inverse has a stale row. */
const frustum = command(
  'Frustum',
  between(-2, -1),
  between(1, 2),
  between(-2, -1),
  between(1, 2),
  between(0.5, 1),
  between(2, 4),
).good.map((call): Step => [
  ['glMatrixMode', 'PROJECTION'],
  ['glLoadIdentity'],
  call,
  ['glTranslatef', 0, 0, -1.5],
  ['glMatrixMode', 'MODELVIEW'],
]);

/** Mesa gives the material the current colour only when that is next set, and only once it is asked for. */
const colorMaterial = fc
  .tuple(command('Enable Enable Disable', only('COLOR_MATERIAL')).good, command('Color4fv', several(4, real)).good)
  .map((calls): Step => [...calls, ['glGetMaterialfv', 'FRONT', 'DIFFUSE', 'out']]);

/** Mesa works out texture coordinates only for a texture that is in use. */
const WITH_TEXTURE: Step = [
  ['glTexImage2D', 'TEXTURE_2D', 0, 'RGBA', 1, 1, 0, 'RGBA', 'UNSIGNED_BYTE', 'bytes'],
  ['glEnable', 'TEXTURE_2D'],
];

const mark = command('PassThrough', real).good;

/** One triangle, after a mark that tells its pieces from the last one's. */
const triangle = fc
  .tuple(mark, fc.array(fc.tuple(anyOf(attributes), corner.good), { minLength: 3, maxLength: 3 }))
  .map(([first, vertices]): Step => [first, ['glBegin', 'TRIANGLES'], ...vertices.flat(), ['glEnd']]);

const culling = [
  command('Enable Disable', only('CULL_FACE')),
  command('CullFace', only('FRONT BACK')),
  command('FrontFace', only('CW CCW')),
];

/** Lit, transformed and clipped points, lines and triangles in feedback mode. */
export const feedbackPrograms = fc
  .tuple(
    only('4D_COLOR_TEXTURE 3D_COLOR_TEXTURE 3D_COLOR 3D 2D').good,
    upTo(
      30,
      fc.oneof(
        {
          arbitrary: settings(transforms, transforms, lighting, lighting, coordinateGeneration, attributes, culling),
          weight: 6,
        },
        // Mesa loses a side of a loop in which a new attribute appears.
        block(only('POINTS LINES LINE_STRIP').good, anyOf([corner, corner, ...attributes])),
        triangle,
        fc.oneof(arrayDraw(whole(0, 3)), evaluated),
        fc.oneof(alone(mark), frustum, colorMaterial),
      ),
    ),
  )
  .map(([type, steps]): Step[] => [
    WITH_TEXTURE,
    [
      ['glFeedbackBuffer', 4096, type, 'feedback'],
      ['glRenderMode', 'FEEDBACK'],
    ],
    // Mesa may ignore a texture matrix that was pushed just after it was changed, and its feedback is never flat shaded.
    ...steps.filter(([[name]]) => name !== 'glPushMatrix' && name !== 'glShadeModel'),
    [['glRenderMode', 'RENDER']],
  ]);

/** Transformed and clipped points, lines and triangles in selection mode, with a buffer that may overflow. */
export const selectionPrograms = fc
  .tuple(
    fc.oneof(fc.constant(2048), whole(1, 12).good),
    upTo(
      30,
      fc.oneof(
        settings(transforms),
        settings(nameStack),
        block(whole(0, 6).good, corner.good),
        arrayDraw(whole(0, 6)),
        fc.oneof(alone(command('Rectf Rectd', real, real, real, real).good), frustum),
      ),
    ),
  )
  .map(([length, steps]): Step[] => [
    [
      ['glSelectBuffer', length, 'hits'],
      ['glRenderMode', 'SELECT'],
    ],
    ...steps,
    [['glRenderMode', 'RENDER']],
  ]);
