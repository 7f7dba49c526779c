// Random programs. A program is a list of steps, and glGetError is asked after each; a block is one step.
import fc from 'fast-check';
import { command, only, real, whole, type Call, type Command } from './arguments.js';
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
    { arbitrary: alone(ofSubjects('good')), weight: 6 },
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
    ...steps,
    [['glRenderMode', 'RENDER']],
  ]);

/** Transformed and clipped points, lines and triangles in selection mode, with a buffer that may overflow. */
export const selectionPrograms = fc
  .tuple(
    fc.oneof(fc.constant(2048), whole(1, 12).good),
    upTo(30, fc.oneof(settings(commands.transforms), settings(nameStack), block(whole(0, 6).good, corner.good))),
  )
  .map(([size, steps]): Step[] => [
    [
      ['glSelectBuffer', size, 'hits'],
      ['glRenderMode', 'SELECT'],
    ],
    ...steps,
    [['glRenderMode', 'RENDER']],
  ]);
