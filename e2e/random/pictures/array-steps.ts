// Random pictures of long array draws, with the arrays rewritten between them. array-player.ts plays the steps.
import fc from 'fast-check';
import { words, type Call } from '../arguments.js';
import { CORNERS_BY_MODE, DRAW_COMMANDS, INDEX_ORDERS, UPLOAD_COMMANDS } from './array-player.js';
import { mostly, rarely } from './choices.js';
import type { Picture } from './script.js';

const oneOf = (names: string) => fc.constantFrom(...words(names));
const seed = fc.nat(9999);

const layout = (types: string, sizes: number[]) =>
  fc.record({
    type: oneOf(types),
    size: fc.constantFrom(...sizes),
    padding: fc.constantFrom(0, 0, 1, 3),
    inBuffer: fc.boolean(),
  });

const vertices = fc.record({
  // The most have indices past 16 bits.
  quads: fc.constantFrom(150, 2048, 2048, 20_000),
  positions: layout('FLOAT FLOAT SHORT INT DOUBLE', [2, 3, 4]),
  colors: layout('UNSIGNED_BYTE UNSIGNED_BYTE FLOAT UNSIGNED_SHORT UNSIGNED_INT DOUBLE', [3, 4]),
  interleaved: rarely(2),
  seed,
});

const indices = fc.record({
  type: oneOf('UNSIGNED_SHORT UNSIGNED_SHORT UNSIGNED_INT UNSIGNED_INT UNSIGNED_BYTE'),
  inBuffer: rarely(2),
  mode: fc.constantFrom('TRIANGLES', ...Object.keys(CORNERS_BY_MODE)),
  order: fc.constantFrom(...INDEX_ORDERS),
  seed,
});

/** Lengths, in quads, that come to a few indices, to about 512, to over 2,000, or to anything between. */
const length = fc.oneof(fc.constantFrom(1, 20, 85, 86, 128, 129, 513, 600), fc.integer({ min: 90, max: 600 }));
const first = mostly(fc.nat(19_999), fc.constant(0), 2);
const several = <T>(item: fc.Arbitrary<T>) => fc.array(item, { minLength: 1, maxLength: 3 });

const draw = fc.record({
  command: fc.constantFrom('glMultiDrawElements', ...DRAW_COMMANDS),
  lists: fc.oneof(
    several(fc.tuple(first, length)),
    // Mesa draws nothing if the first list is the empty one; specification/vertex-arrays.spec.ts holds that.
    fc.tuple(fc.tuple(first, length), fc.tuple(first, fc.constantFrom(0, 1)), fc.tuple(first, length)),
    fc
      .tuple(fc.array(first, { minLength: 2, maxLength: 3 }), length)
      .map(([firsts, count]) => firsts.map((at) => [at, count])),
  ),
  color: mostly(fc.constant(undefined), fc.array(fc.constantFrom(4, 8, 16), { minLength: 4, maxLength: 4 })),
});

const rewrite = (first: fc.Arbitrary<number>) =>
  fc.record({
    array: oneOf('positions colors indices'),
    first,
    count: fc.constantFrom(1, 30, 700, 20_000),
    by: fc.constantFrom(...UPLOAD_COMMANDS),
    seed,
  });

/** The copy gives fast-check's record a prototype, so that it can be made into text. */
const stepOf = (name: string, argument: object): Call[] => [['arrays', name, { ...argument }]];
const step = (name: string, argument: fc.Arbitrary<object>) => argument.map((value) => stepOf(name, value));

/** A move by whole pixels, or a change of shading that leaves the picture as it is but takes another shader. */
const stateChange = fc.oneof(
  fc
    .tuple(fc.integer({ min: -1, max: 1 }), fc.integer({ min: -1, max: 1 }))
    .map(([x, y]): Call[] => [['glTranslatef', x * 8, y * 8, 0]]),
  oneOf('FLAT SMOOTH').map((model): Call[] => [['glShadeModel', model]]),
);

/** The same draw before and after changes, of which some fall within what it reads. */
const repeatedDraw = draw.chain((drawn) => {
  const nearby = mostly(fc.constant(drawn.lists[0][0]), first, 2);
  const between = several(mostly(step('rewrite', rewrite(nearby)), stateChange));
  const repeated = stepOf('draw', drawn);
  return between.map((changes) => [repeated, ...changes, repeated]);
});

const passage = fc.oneof(
  { arbitrary: repeatedDraw, weight: 2 },
  { arbitrary: fc.tuple(step('draw', draw)), weight: 3 },
  fc.tuple(step('setVertices', vertices)),
  fc.tuple(step('setIndices', indices)),
  fc.tuple(stateChange),
);

export const arrayPictures: fc.Arbitrary<Picture> = fc
  .tuple(step('setVertices', vertices), step('setIndices', indices), fc.array(passage, { minLength: 6, maxLength: 8 }))
  .map(([first, second, passages]) => ({
    options: { alpha: true },
    textures: [],
    parts: [first, second, ...passages.flat()],
  }));
