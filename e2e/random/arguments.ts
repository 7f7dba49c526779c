// The kinds of argument that random calls are made of.
import fc from 'fast-check';

/** A command's name, then its arguments. Text among them names a constant, or a piece of memory in perform.ts. */
export type Call = [string, ...unknown[]];

export const describeStep = (step: Call[]) =>
  step.map(([name, ...values]) => `${name}(${values.map((value) => JSON.stringify(value)).join(', ')})`).join('; ');

/** Values that a command accepts and, if there are any, values that it may refuse. */
export interface Argument {
  good: fc.Arbitrary<unknown>;
  bad?: fc.Arbitrary<unknown>;
}

export const words = (text: string) => text.trim().split(/\s+/);

/** A bad constant is most often one that some other argument accepts. This grows as the commands are described. */
const vocabulary: unknown[] = [0x7fff];
const stranger = fc.noBias(fc.nat()).map((at) => vocabulary[at % vocabulary.length]);

export const numbers = (good: unknown[], bad?: unknown[]): Argument => ({
  good: fc.constantFrom(...good),
  bad: bad && fc.constantFrom(...bad),
});

/** One of these words, and never anything else. */
export const only = (text: string) => numbers(words(text));

export function oneOf(text: string): Argument {
  vocabulary.push(...words(text).filter((word) => !vocabulary.includes(word)));
  return { ...only(text), bad: stranger };
}

/** For a constant that Mesa would take more values for: its bad value is no constant at all. */
export const strictly = (text: string) => numbers(words(text), [0x7fff]);

export const whole = (min: number, max: number, ...bad: number[]): Argument => ({
  good: fc.integer({ min, max }),
  bad: bad.length ? fc.constantFrom(...bad) : undefined,
});

/** Never 0 and never round, so that no matrix is singular and no vertex is on a boundary by chance. */
export const between = (low: number, high: number, ...bad: number[]): Argument => ({
  ...whole(0, 96, ...bad),
  good: fc.noBias(fc.nat(96)).map((step) => Number((low + ((step + 0.37) / 97) * (high - low)).toFixed(4))),
});

export const several = (count: number, { good }: Argument): Argument => ({
  good: fc.array(good, { minLength: count, maxLength: count }),
});

/** The array of one value that a command's vector form takes. */
export const boxed = ({ good, bad }: Argument): Argument => ({
  good: good.map((value) => [value, 1, 1, 1]),
  bad: bad?.map((value) => [value, 1, 1, 1]),
});

export const real = between(-1.25, 1.25);
export const flag = whole(0, 1);
export const size = whole(0, 4, -1);
export const out = only('out');
/** Names of objects, far enough apart that none is ever generated: which names are is the implementation's choice. */
export const name = numbers([1000, 2000, 0]);

export interface Command {
  good: fc.Arbitrary<Call>;
  /** At most one argument is bad, since with two faults the specification allows either error. */
  any: fc.Arbitrary<Call>;
  bad?: fc.Arbitrary<Call>;
}

/** Describes the commands with these names, less their `gl`, which all take the same arguments. */
export function command(names: string, ...parameters: Argument[]): Command {
  const named = fc.constantFrom(...words(names).map((word) => `gl${word}`));
  const calls = (spoilt: number) =>
    fc.tuple(named, ...parameters.map(({ good, bad }, at) => (at === spoilt ? bad : good))) as fc.Arbitrary<Call>;
  const good = calls(-1);
  const bad = parameters.flatMap((parameter, at) => (parameter.bad ? [calls(at)] : []));
  if (!bad.length) return { good, any: good };
  return { good, any: fc.oneof({ arbitrary: good, weight: 3 }, fc.oneof(...bad)), bad: fc.oneof(...bad) };
}

/** Only those calls of a command that fail. */
export const refused = ({ bad }: Command): Command => ({ good: bad, any: bad });

export const anyOf = (some: Command[], kind: keyof Command = 'any') => fc.oneof(...some.map((one) => one[kind]));
export const upTo = <T>(maxLength: number, item: fc.Arbitrary<T>) => fc.array(item, { maxLength, size: 'max' });
