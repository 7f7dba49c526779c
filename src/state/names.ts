import { range } from './numbers.js';

/** The objects of one kind, by their names. A name can be reserved before it has an object. */
export class NameTable<T> {
  private readonly objects = new Map<number, T | undefined>();
  /** No name below this one is free. */
  private lowestFree = 1;

  get(name: number): T | undefined {
    return this.objects.get(name);
  }

  set(name: number, object: T): T {
    this.objects.set(name, object);
    return object;
  }

  /** Reserves the lowest run of `count` free names, and returns its first. */
  reserve(count: number): number {
    while (this.objects.has(this.lowestFree)) this.lowestFree++;
    let first = this.lowestFree;
    for (let name = first; name < first + count; name++) if (this.objects.has(name)) first = name + 1;
    for (let name = first; name < first + count; name++) this.objects.set(name, undefined);
    return first;
  }

  /** Frees a name, and returns the object that it had. */
  delete(name: number): T | undefined {
    const object = this.objects.get(name);
    if (this.objects.delete(name)) this.lowestFree = Math.min(this.lowestFree, name);
    return object;
  }

  /** The names in use from `first` on, for `count` names. It is quick however large the count. */
  within(first: number, count: number): number[] {
    const candidates = count < this.objects.size ? range(count).map((i) => first + i) : [...this.objects.keys()];
    return candidates.filter((name) => name >= first && name < first + count && this.objects.has(name));
  }
}
