// Random programs. A program is a list of steps, and glGetError is asked after each; a block is one step.
import fc from 'fast-check';
import {
  command,
  numbers,
  only,
  real,
  several,
  size,
  whole,
  type Argument,
  type Call,
  type Command,
} from './arguments.js';
import * as commands from './commands.js';

export type Step = Call[];

const { SUBJECTS, currentValues, lists, nameStack, primitive, stacks, vertex } = commands;

const anyOf = (some: Command[], kind: keyof Command = 'any') => fc.oneof(...some.map((one) => one[kind]));
const upTo = <T>(maxLength: number, item: fc.Arbitrary<T>) => fc.array(item, { maxLength, size: 'max' });
const alone = (call: fc.Arbitrary<Call>) => call.map((one): Step => [one]);

// Mesa keeps stale components where texture coordinates of several sizes follow each other.
const attributes = [...currentValues.slice(0, 2), command('TexCoord4f', real, real, real, real)];
const corner = command('Vertex3f', real, real, real);

/** It ends on a vertex, since Mesa may lose current values that none follows. */
const block = (mode: fc.Arbitrary<unknown>, inside: fc.Arbitrary<Call>, most = 8) =>
  fc
    .tuple(mode, upTo(most, inside), corner.good)
    .map(([kind, calls, last]): Step => [['glBegin', kind], ...calls, last, ['glEnd']]);

/** A few subjects at a time, so that a program's calls meet each other. */
const subjects = (from = Object.values(SUBJECTS)) =>
  fc.noBias(fc.shuffledSubarray(from, { minLength: 1, maxLength: 3 }));

const compiled = (mode: string, step: fc.Arbitrary<Step>) =>
  fc
    .tuple(fc.constantFrom(1000, 2000), upTo(6, step))
    .map(([list, steps]): Step[] => [[['glNewList', list, mode]], ...steps, [['glEndList']]]);

/** Mesa may fail to pop a material, and the specification does not say what it is to pop a deleted object's binding. */
function withSurePops(steps: Step[]) {
  const pushes = steps.some(([[name]]) => /^glPush(Client)?Attrib/.test(name));
  const unsure = ([name]: Call) => /^gl(Material|DeleteTextures|DeleteBuffers)/.test(name);
  return pushes ? steps.filter((step) => !step.some(unsure)) : steps;
}

/** Mesa forgets what has changed when pushes with different masks are nested. */
function withOneMask(steps: Step[]) {
  const isPush = ([[name]]: Step) => name === 'glPushAttrib';
  return steps.map((step) => (isPush(step) ? steps.find(isPush) : step));
}

/** Mesa corrupts its heap when it copies some bitmaps into a list. */
const listable = ([name]: Call) => !/^gl(Bitmap|PolygonStipple)$/.test(name);

/** Valid and invalid calls: alone, inside blocks, between pushes and pops, and in lists. */
export const programs = subjects().chain((chosen) => {
  const ofSubjects = (kind: keyof Command) => fc.oneof(...chosen.map((subject) => anyOf(subject, kind)));
  const plain = fc.oneof({ arbitrary: alone(ofSubjects('any')), weight: 6 }, alone(anyOf(stacks)));
  const step = fc.oneof(
    { arbitrary: plain, weight: 12 },
    { arbitrary: alone(anyOf(lists)), weight: 2 },
    block(primitive.good, anyOf([vertex, ...attributes])),
    block(primitive.good, ofSubjects('good'), 1),
  );
  // Mesa copies a listed call's memory before it checks the sizes, so the bad calls in lists are ones without any.
  const listed = fc.oneof(
    { arbitrary: alone(ofSubjects('good').filter(listable)), weight: 6 },
    alone(anyOf([...stacks, ...SUBJECTS.fragments])),
  );
  const part = fc.oneof(
    { arbitrary: step.map((one) => [one]), weight: 12 },
    // In a list, Mesa loses some current values that are set inside a block.
    compiled('COMPILE', fc.oneof({ arbitrary: listed, weight: 4 }, block(primitive.good, vertex.good))),
    // Mesa gives a false GL_INVALID_OPERATION for some blocks in this mode.
    compiled('COMPILE_AND_EXECUTE', listed),
  );
  return upTo(40, part).map((parts) => withOneMask(withSurePops(parts.flat())));
});

/** Valid calls that change only what the attribute stacks save. */
export const attributeChanges = subjects().chain((chosen) =>
  upTo(30, alone(fc.oneof(...chosen.map((subject) => anyOf(subject, 'good'))))).map((steps) =>
    steps.filter(([[name]]) => !/Matrix[fd]?$|Identity|Translate|Scale|Rotate|Ortho|PixelMap|Delete/.test(name)),
  ),
);

const settings = (...groups: Command[][]) => alone(fc.oneof(...groups.map((group) => anyOf(group, 'good'))));

/** Draws from an array, with the primitives given. */
const arrayDraw = (mode: Argument) =>
  fc
    .tuple(
      command('VertexPointer', whole(2, 3), only('FLOAT'), numbers([0, 16]), only('floats')).good,
      anyOf(
        [
          command('DrawArrays', mode, whole(0, 4), size),
          command('DrawElements', mode, size, only('UNSIGNED_BYTE'), only('indices')),
          command('DrawRangeElements', mode, numbers([0]), numbers([15]), size, only('UNSIGNED_BYTE'), only('indices')),
        ],
        'good',
      ),
    )
    .map((calls): Step => [['glEnableClientState', 'VERTEX_ARRAY'], ...calls]);

/** The points of a mesh of a curve or of a surface. */
const mesh = fc
  .tuple(several(18, real).good, whole(1, 3).good, whole(1, 2).good, whole(1, 3).good, fc.boolean())
  .map(([points, order, otherOrder, segments, surface]): Step =>
    surface
      ? [
          ['glMap2f', 'MAP2_VERTEX_3', 0, 1, 3, order, -1, 2, 9, otherOrder, points],
          ['glEnable', 'MAP2_VERTEX_3'],
          ['glMapGrid2f', segments, 0, 1, 2, 0, 1],
          ['glEvalMesh2', 'POINT', 0, segments, 0, 1],
        ]
      : [
          ['glMap1f', 'MAP1_VERTEX_3', 0, 2, 3, order, points],
          ['glEnable', 'MAP1_VERTEX_3'],
          ['glMapGrid1f', segments, 0, 1],
          ['glEvalMesh1', 'POINT', 0, segments],
        ],
  );

/** Mesa works out texture coordinates only for a texture that is in use. */
const WITH_TEXTURE: Step = [
  ['glTexImage2D', 'TEXTURE_2D', 0, 'RGBA', 1, 1, 0, 'RGBA', 'UNSIGNED_BYTE', 'bytes'],
  ['glEnable', 'TEXTURE_2D'],
];

/**
 * Lit, transformed and clipped points in feedback mode. Larger primitives are left to selection, since where a clipped
 * or split polygon starts is the implementation's choice.
 */
export const feedbackPrograms = fc
  .tuple(
    only('4D_COLOR_TEXTURE 3D_COLOR_TEXTURE 3D_COLOR 3D 2D').good,
    upTo(
      30,
      fc.oneof(
        {
          arbitrary: settings(commands.transforms, commands.lighting, commands.coordinateGeneration, attributes),
          weight: 4,
        },
        block(fc.constant('POINTS'), anyOf([corner, corner, ...attributes])),
        fc.oneof(arrayDraw(only('POINTS')), mesh),
        alone(command('PassThrough', real).good),
      ),
    ),
  )
  .map(([type, steps]): Step[] => [
    WITH_TEXTURE,
    [
      ['glFeedbackBuffer', 2048, type, 'feedback'],
      ['glRenderMode', 'FEEDBACK'],
    ],
    // Mesa may ignore a texture matrix that was pushed just after it was changed.
    ...steps.filter(([[name]]) => name !== 'glPushMatrix'),
    [['glRenderMode', 'RENDER']],
  ]);

/** Transformed and clipped points, lines and triangles in selection mode, with a buffer that may overflow. */
export const selectionPrograms = fc
  .tuple(
    fc.oneof(fc.constant(2048), whole(1, 12).good),
    upTo(
      30,
      fc.oneof(
        settings(commands.transforms),
        settings(nameStack),
        block(whole(0, 6).good, corner.good),
        arrayDraw(whole(0, 6)),
        alone(command('Rectf Rectd', real, real, real, real).good),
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
