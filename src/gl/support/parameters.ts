import { type Floats, isPlainArray, type Output } from '../../state/memory.js';
import { fromInt, saturate } from '../../state/numbers.js';
import type { Row, Rows, ValuesOf } from '../../state/rows.js';
import { enumName, invalidValue, lookUp, needsVectorForm, oneOf, within } from './errors.js';
import { type GLboolean, numbersOf, type ResultType, writeResult } from './values.js';

/** The rows that a family of commands, such as glLight, sets and gets by name. */
export class Parameters<R extends Rows> {
  private readonly byName = new Map<number, readonly [string, Row]>();

  constructor(rows: R) {
    for (const [field, row] of Object.entries(rows))
      if (row.name && row.kind !== 'capability') this.byName.set(row.name, [field, row]);
  }

  /** Checks a new value, which a scalar command gives as a number, and returns it as a change to the section. */
  parse(pname: number, given: GLboolean | Floats, type: ResultType): Partial<ValuesOf<R>> {
    const [field, row] = lookUp('pname', pname, this.byName);
    const { kind, initial, allowed, within: interval } = row;
    const scalar = typeof given !== 'object';
    if (scalar && isPlainArray(initial)) throw needsVectorForm(pname);
    const values = (
      scalar ? [Number(given)] : numbersOf('params', given, isPlainArray(initial) ? initial.length : 1)
    ).map((value) => {
      if (type === 'integer')
        value = kind === 'normalized' && isPlainArray(initial) ? fromInt(value) : Math.trunc(value);
      if (row.saturated) value = saturate(value);
      return kind === 'integer' ? Math.round(value) : Math.fround(value);
    });
    const [first] = values;
    if (interval) within(enumName(pname), first, ...interval);
    if (allowed && kind === 'enum') oneOf(enumName(pname), first, allowed);
    if (allowed?.includes(first) === false)
      throw invalidValue(`${enumName(pname)} must be one of ${allowed.join(', ')}, got ${first}`);
    return { [field]: isPlainArray(initial) ? values : kind === 'boolean' ? first !== 0 : first } as Partial<
      ValuesOf<R>
    >;
  }

  /** Writes one of a section's values. */
  write(out: Output, values: ValuesOf<R>, pname: number, type: ResultType): void {
    const [field, { kind }] = lookUp('pname', pname, this.byName);
    writeResult(out, values[field], kind, type);
  }
}
