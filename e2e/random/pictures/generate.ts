// Random pictures: dozens of small shapes that overlap, with changes of state between them.
import fc from 'fast-check';
import { between, command, only, words, type Call } from '../arguments.js';
import { each, mostly, rarely, type Subject } from './choices.js';
import { MIDWAY, withShapes, type Part, type Picture } from './script.js';
import { HEIGHT, isFilled, MODES, WIDTH, type Attribute, type Shape } from './shapes.js';
import { ALTERNATING, ALWAYS, BATCHING, EXACT, LOGIC, push, SMOOTHING, SUBJECTS } from './subjects.js';
import { textures } from './textures.js';
import { BLOCK_WAYS, WAYS } from './ways.js';

const count = <T>(item: fc.Arbitrary<T>, minLength: number, maxLength: number) =>
  fc.array(item, { minLength, maxLength, size: 'max' });

/** A shape, and the way in which it is drawn. */
function model(attributes: string[]) {
  const face = only('LINE LINE POINT FILL').good;
  return fc
    .record({
      mode: fc.constantFrom(...MODES, 'QUADS', 'TRIANGLES'),
      seed: fc.nat(9999),
      attributes: mostly(fc.constant(attributes), fc.subarray(attributes), 1),
      tilted: rarely(2),
      large: rarely(7),
      faces: attributes.includes('edgeFlag')
        ? mostly(fc.constant(undefined), fc.tuple(face, face), 2)
        : fc.constant(undefined),
      way: mostly(
        fc.constantFrom(...Object.keys(WAYS)),
        fc.constantFrom('immediate', 'immediate', 'list', 'buffer'),
        1,
      ),
    })
    .map(({ way, ...shape }) => {
      const { mode, attributes, faces } = shape;
      // Padding would show in an outline.
      if (faces && !/^(TRIANGLES|QUADS)$/.test(mode)) shape.large = false;
      // No array holds materials.
      const kept = attributes.filter((name) => name !== 'material' || way in BLOCK_WAYS);
      return { way, shape: { ...shape, attributes: kept as Attribute[] } as Shape };
    });
}

/** Filled shapes may cross the window's edge. Where a clipped line ends is too fine a point. */
function placed(models: { shape: Shape; way: string }[], baked: boolean) {
  return fc.constantFrom(...models).chain(({ shape, way }) => {
    const margin = isFilled(shape) ? 2 : 11;
    return fc.record({
      shape: fc.constant(shape),
      way: fc.constant(way),
      x: fc.integer({ min: margin, max: WIDTH - 1 - margin }),
      y: fc.integer({ min: margin, max: HEIGHT - 1 - margin }),
      distance: mostly(between(1.6, 3.9).good as fc.Arbitrary<number>, fc.constant(MIDWAY)),
      quarterTurns: fc.nat(3),
      mirrored: rarely(3),
      baked: baked ? mostly(fc.constant(true), fc.constant(false), 12) : fc.constant(false),
    });
  });
}

/** Moves apart the shapes whose depths could tie in one rasteriser and not in another. */
const withoutTies = (picture: Picture) =>
  withShapes(picture, (part, at, perspective) => {
    const exact = part.distance === MIDWAY && !perspective && !part.shape.tilted;
    return [exact ? part : { ...part, distance: part.distance + (at + 1) / 5300 }];
  });

const background = each(
  command('ClearColor', ...Array(4).fill({ good: fc.nat(255).map((byte) => byte / 255) })),
  command('Clear', { good: fc.constant(0x4700) }),
);
const newView = rarely(2).map((perspective) => ({ perspective }));

function pictureOf(subjects: Subject[], shapes: number): fc.Arbitrary<Picture> {
  const exact = subjects.includes(LOGIC);
  const attributes = [...new Set(subjects.flatMap(({ attributes = 'color' }) => ['color', ...words(attributes)]))];
  const change = fc.oneof(...subjects.map(({ changes }) => fc.oneof(...changes)));
  return fc.tuple(count(model(exact ? attributes.slice(1) : attributes), 3, 8), rarely(3)).chain(([models, baked]) => {
    const changes = count<Part>(mostly<Part>(exact ? change : mostly(change, fc.oneof(...ALWAYS)), newView, 60), 0, 2);
    const step = fc.tuple(changes, placed(models, baked)).map(([before, shape]): Part[] => [...before, shape]);
    const pushed = fc
      .tuple(push, count(step, 1, 3))
      .map(([first, steps]): Part[] => [first, ...steps.flat(), [['glPopAttrib']] as Call[]]);
    return fc
      .record({
        options: fc.record({ alpha: fc.boolean() }),
        textures,
        parts: fc
          .tuple(
            background,
            newView,
            fc.tuple(...subjects.flatMap(({ start }) => start)),
            count(mostly(step, pushed, 15), shapes / 2, shapes),
          )
          .map(([clear, view, start, steps]) => [clear, view, ...start, ...steps.flat()]),
      })
      .map(withoutTies);
  });
}

const some = (subjects: Subject[], maxLength: number) => fc.shuffledSubarray(subjects, { minLength: 1, maxLength });

/** Pictures of a few subjects each, so that their changes meet each other. */
export const mixedPictures = mostly(
  some(Object.values(SUBJECTS), 3),
  some(EXACT, 2).map((others) => [LOGIC, ...others]),
  12,
).chain((subjects) => pictureOf(subjects, 16));

/** Long runs of shapes with only such changes between them as gl1x tries to batch across. */
export const densePictures = pictureOf([BATCHING], 60);

/** The same, among so few states that many batches can be joined. */
export const alternatingPictures = pictureOf([ALTERNATING], 60);

/** Pictures with smoothing or multisampling, which only gl1x's own can be compared with. */
export const smoothPictures = fc
  .tuple(
    some([BATCHING, ...Object.values(SUBJECTS)], 2).chain((others) => pictureOf([SMOOTHING, ...others], 16)),
    rarely(2),
  )
  .map(([picture, antialias]): Picture => ({ ...picture, options: { ...picture.options, antialias } }));
