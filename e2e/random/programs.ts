// Random programs. A program is a list of steps, and glGetError is asked after each; a block is one step.
import fc from 'fast-check';
import { anyOf, command, real, upTo, type Call, type Command } from './arguments.js';
import { lists, stacks } from './commands/control.js';
import { primitive } from './commands/forms.js';
import { currentValues, rectangles, vertex } from './commands/geometry.js';
import { SUBJECTS } from './commands/index.js';

export type Step = Call[];

export const alone = (call: fc.Arbitrary<Call>) => call.map((one): Step => [one]);

// Mesa keeps stale components where texture coordinates of several sizes follow each other.
const attributes = [...currentValues.slice(0, 2), command('TexCoord4f', real, real, real, real)];
export const corner = command('Vertex3f', real, real, real);

/** It ends on a vertex, since Mesa may lose current values that none follows. */
export const block = (mode: fc.Arbitrary<unknown>, inside: fc.Arbitrary<Call>, most = 8) =>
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

/**
 * Mesa may fail to pop a material, and never pops the fog's source. The specification does not say what it is to pop a
 * deleted object's binding.
 */
function withSurePops(steps: Step[]) {
  const pushes = steps.some(([[name]]) => /^glPush(Client)?Attrib/.test(name));
  const unsure = ([name, pname]: Call) =>
    /^gl(Material|DeleteTextures|DeleteBuffers)/.test(name) || pname === 'FOG_COORD_SRC';
  return pushes ? steps.filter((step) => !step.some(unsure)) : steps;
}

/** Mesa forgets what has changed when pushes with different masks are nested. */
function withOneMask(steps: Step[]) {
  const isPush = ([[name]]: Step) => name === 'glPushAttrib';
  return steps.map((step) => (isPush(step) ? steps.find(isPush) : step));
}

/** As later versions have it, Mesa will not map an empty buffer, and knows the access only until it is unmapped. */
const withDataToMap = (steps: Step[]) =>
  steps.flatMap((step): Step[] => {
    const [[name, target]] = step;
    if (name !== 'glMapBuffer') return [step];
    const fill: Call = ['glBufferData', target, 8, 'bytes', 'STATIC_DRAW'];
    return [[fill], step, [['glGetBufferParameteriv', target, 'BUFFER_ACCESS', 'out']]];
  });

/**
 * Mesa corrupts its heap when it copies some bitmaps into a list, and there it has other errors for bad draws. It
 * records a cube map's proxy image, against section 5.4.
 */
const listable = ([name, target]: Call) =>
  !/^gl(Bitmap|PolygonStipple|Draw\w*Elements)$/.test(name) && target !== 'PROXY_TEXTURE_CUBE_MAP';

/**
 * In a list, Mesa allows two indices for each vertex, and overruns them when it fills out a block of one or two. A vertex
 * with more components than the last splits its block, and can leave such a piece.
 */
const withThreeFullVertices = ([begin, ...rest]: Step): Step => [
  begin,
  ...[0, 1, 2].map((x): Call => ['glVertex4f', x, x % 2, 0, 2]),
  ...rest,
];

/** Valid and invalid calls: alone, inside blocks, between pushes and pops, and in lists. */
export const programs = subjects().chain((chosen) => {
  const ofSubjects = (kind: keyof Command) => fc.oneof(...chosen.map((subject) => anyOf(subject, kind)));
  const plain = fc.oneof({ arbitrary: alone(ofSubjects('any')), weight: 6 }, alone(anyOf(stacks)));
  const step = fc.oneof(
    { arbitrary: plain, weight: 12 },
    { arbitrary: alone(anyOf(lists)), weight: 2 },
    block(primitive.good, anyOf([vertex, ...attributes])),
    block(primitive.good, ofSubjects('good'), 1),
    alone(rectangles.good),
  );
  // Mesa copies a listed call's memory before it checks the sizes, so the bad calls in lists are ones without any.
  const listed = fc.oneof(
    { arbitrary: alone(ofSubjects('good').filter(listable)), weight: 6 },
    alone(anyOf([...stacks, ...SUBJECTS.fragments])),
  );
  const part = fc.oneof(
    { arbitrary: step.map((one) => [one]), weight: 12 },
    // In a list, Mesa loses some current values that are set inside a block.
    compiled(
      'COMPILE',
      fc.oneof({ arbitrary: listed, weight: 4 }, block(primitive.good, vertex.good).map(withThreeFullVertices)),
    ),
    // Mesa gives a false GL_INVALID_OPERATION for some blocks in this mode.
    compiled('COMPILE_AND_EXECUTE', listed),
  );
  return upTo(40, part).map((parts) => withDataToMap(withOneMask(withSurePops(parts.flat()))));
});

/** Valid calls that change only what the attribute stacks save. */
export const attributeChanges = subjects().chain((chosen) =>
  upTo(30, alone(fc.oneof(...chosen.map((subject) => anyOf(subject, 'good'))))).map((steps) =>
    steps.filter(([[name]]) => !/Matrix[fd]?$|Identity|Translate|Scale|Rotate|Ortho|PixelMap|Delete/.test(name)),
  ),
);
