// Short ways to describe the changes that random pictures make.
import fc from 'fast-check';
import { between, command, only, several, type Call, type Command } from '../arguments.js';

export type Change = fc.Arbitrary<Call[]>;

/** What a picture may be about. */
export interface Subject {
  /** Each is made once, at the start, so that the changes show. */
  start: Change[];
  changes: Change[];
  /** What its shapes may have at their vertices, besides colours. */
  attributes?: string;
}

export const mostly = <T>(usual: fc.Arbitrary<T>, rare: fc.Arbitrary<T>, weight = 4) =>
  fc.oneof({ arbitrary: usual, weight }, rare);

export const rarely = (weight: number) => mostly(fc.constant(false), fc.constant(true), weight);

/** One call of a command, now and then with an argument that is refused. */
export const calls = ({ good, any }: Command): Change => mostly(good, any, 2).map((call) => [call]);

/** One call of each command. */
export const each = (...commands: Command[]): Change => fc.tuple(...commands.map(({ good }) => good));

export const on = (names: string) => calls(command('Enable', only(names)));
export const toggle = (names: string) => mostly(calls(command('Enable Disable', only(names))), on(names), 3);

export const colour = several(4, between(0, 1));
