// What must hold for every random picture.
import type { Call } from '../arguments.js';
import { MesaProcess } from '../mesa-process.js';
import { errorFaults, faultsOf } from './compare.js';
import type { Drawn } from './play.js';
import { forMesa, portable } from './portable.js';
import { nudged } from './rewrite.js';
import { scriptOf, withShapes, type Picture, type Placed } from './script.js';
import { asTriangles } from './shapes.js';
import { ARRAY_WAYS } from './ways.js';

/** Plays a script on gl1x. */
export type Draw = (script: Call[][]) => Promise<Drawn>;

/** Draws a picture in two ways, and says how they differ. */
export type Property = (picture: Picture, draw: Draw) => Promise<{ actual: Drawn; expected: Drawn; faults: string[] }>;

export const mesaProcess = new MesaProcess<Drawn>('pictures/on-mesa.ts');

export const likeMesa: Property = async (given, draw) => {
  const picture = portable(given);
  const mesa = (calls: Call[][]) => mesaProcess.call(calls, picture.options.alpha);
  const [actual, first] = await Promise.all([draw(scriptOf(picture)), mesa(scriptOf(forMesa(picture)))]);
  const errors = errorFaults(actual, first);
  if (!faultsOf(actual, [first]).length) return { actual, expected: first, faults: errors };
  // How a polygon is split is left open (3.5.1), and shows in lighting. Mesa's way varies.
  const split = scriptOf(withShapes(forMesa(picture), (part) => [{ ...part, shape: asTriangles(part.shape) }]));
  const expected = [await mesa(split)];
  for (const calls of nudged(split)) if (faultsOf(actual, expected).length) expected.push(await mesa(calls));
  return { actual, expected: expected[0], faults: [...errors, ...faultsOf(actual, expected)] };
};

async function alike(draw: Draw, script: Call[][], plain: Call[][]) {
  const [actual, expected] = [await draw(script), await draw(plain)];
  return { actual, expected, faults: faultsOf(actual, [expected]) };
}

export const sameWhenFlushed: Property = (picture, draw) => {
  const script = scriptOf(picture);
  return alike(
    draw,
    script,
    script.map((calls) => [...calls, ['glFlush']]),
  );
};

const drawnBy = (picture: Picture, way: (part: Placed) => string) =>
  scriptOf(withShapes(picture, (part) => [{ ...part, way: way(part) }]));
const directly = (picture: Picture) => drawnBy(picture, () => 'immediate');

/** The whole picture is one list. In it, a shape may be a block, a draw from arrays, or a call of another list. */
export const sameFromLists: Property = (given, draw) => {
  // No list records a deletion, so it would come too early.
  const picture = { ...given, parts: given.parts.filter((part) => part[0]?.[0] !== 'glDeleteTextures') };
  const [prepared, ...steps] = drawnBy(picture, ({ way }) => (way === 'sharedList' ? 'list' : way));
  const listed: Call[] = [['glNewList', 1, 'COMPILE'], ...steps.flat(), ['glEndList'], ['glCallList', 1]];
  return alike(draw, [prepared, listed], directly(picture));
};

export const sameFromArrays: Property = (given, draw) => {
  const picture = withShapes(given, ({ shape, ...part }) => [
    { ...part, shape: { ...shape, attributes: shape.attributes.filter((name) => name !== 'material') } },
  ]);
  const ways = Object.keys(ARRAY_WAYS);
  return alike(
    draw,
    drawnBy(picture, ({ shape }) => ways[shape.seed % ways.length]),
    directly(picture),
  );
};
