import { type Floats, isPlainArray, type Output } from '../../util/memory.js';
import { fromInt, saturate } from '../../util/numbers.js';
import type { Row, Rows, ValuesOf } from '../../context/rows.js';
import { enumName, invalidValue, lookUp, needsVectorForm, oneOf, within } from './errors.js';
import { type GLboolean, numbersOf, type ResultType, writeResult } from './values.js';

/** The rows that a family of commands, such as glLight, sets and gets by name. */
export class Parameters<R extends Rows> {
  private readonly byName = new Map<number, { field: string; row: Row }>();

  constructor(rows: R) {
    for (const [field, row] of Object.entries(rows))
      if (row.name && row.kind !== 'capability') this.byName.set(row.name, { field, row });
  }

  /** Checks a new value, which a scalar command gives as a number, and returns it as a change to the section. */
  parse(pname: number, given: GLboolean | Floats, type: ResultType): Partial<ValuesOf<R>> {
    const { field, row } = lookUp('pname', pname, this.byName);
    const { kind, initial, allowed, within: interval } = row;
    const several = isPlainArray(initial);
    const scalar = typeof given !== 'object';
    if (scalar && several) throw needsVectorForm(pname);
    const values = scalar ? [Number(given)] : numbersOf('params', given, several ? initial.length : 1);
    for (let i = 0; i < values.length; i++) {
      let value = values[i];
      if (type === 'integer') value = kind === 'normalized' && several ? fromInt(value) : Math.trunc(value);
      if (row.saturated) value = saturate(value);
      values[i] = kind === 'integer' ? Math.round(value) : Math.fround(value);
    }
    const first = values[0];
    if (interval) within(enumName(pname), first, ...interval);
    if (allowed && kind === 'enum') oneOf(enumName(pname), first, allowed);
    if (allowed?.includes(first) === false)
      throw invalidValue(`${enumName(pname)} must be one of ${allowed.join(', ')}, got ${first}`);
    // A literal with a computed key is many times slower to make.
    const change: Record<string, unknown> = {};
    change[field] = several ? values : kind === 'boolean' ? first !== 0 : first;
    return change as Partial<ValuesOf<R>>;
  }

  /** Writes one of a section's values. */
  write(out: Output, values: ValuesOf<R>, pname: number, type: ResultType): void {
    const { field, row } = lookUp('pname', pname, this.byName);
    writeResult(out, values[field], row.kind, type);
  }
}
