import { range } from '../util/numbers.js';

/** The objects of one kind, by their names. A name can be reserved before it has an object. */
export class NameTable<T> {
  private readonly objects = new Map<number, T | undefined>();
  /** New names start here. As in Mesa, a deleted one is not given out again, so a stale name harms nothing. */
  private next = 1;

  get(name: number): T | undefined {
    return this.objects.get(name);
  }

  set(name: number, object: T): T {
    this.objects.set(name, object);
    return object;
  }

  /** Reserves a run of `count` names that are not in use, and returns its first. */
  reserve(count: number): number {
    let first = this.next + count > 2 ** 32 ? 1 : this.next;
    for (let name = first; name < first + count; name++) if (this.objects.has(name)) first = name + 1;
    for (let name = first; name < first + count; name++) this.objects.set(name, undefined);
    this.next = first + count;
    return first;
  }

  /** Frees a name, and returns the object that it had. */
  delete(name: number): T | undefined {
    const object = this.objects.get(name);
    this.objects.delete(name);
    return object;
  }

  /** The names in use from `first` on, for `count` names. It is quick however large the count. */
  within(first: number, count: number): number[] {
    const candidates = count < this.objects.size ? range(count).map((i) => first + i) : [...this.objects.keys()];
    return candidates.filter((name) => name >= first && name < first + count && this.objects.has(name));
  }
}
