// How each type of signatures.ts goes from C to JavaScript, and back.
import {
  GL_ARRAY_BUFFER_BINDING,
  GL_ELEMENT_ARRAY_BUFFER_BINDING,
  glGetIntegerv,
  type HeapPointer,
} from '../../index.js';
import type { Callbacks } from './callbacks.js';
import { type Heap, isElementType } from './heap.js';

/** Converts the argument `args[at]`, which is `value`. */
export type Conversion = (value: number, args: readonly number[], at: number) => unknown;

const answer = new Int32Array(1);

function isBound(binding: number): boolean {
  glGetIntegerv(binding, answer);
  return answer[0] !== 0;
}

export class Conversions {
  private readonly objects = new Map<number, unknown>();
  private lastHandle = 0;
  /** C cannot reach the bytes of a mapped buffer object, so it gets a copy of them in its heap. */
  private readonly mappings = new WeakMap<Uint8Array, number>();
  /** Frees the copy of a buffer object that was deleted or replaced while it was mapped. */
  private readonly abandoned = new FinalizationRegistry((address: number) => this.heap.free(address));

  constructor(
    private readonly heap: Heap,
    private readonly callbacks: Callbacks,
  ) {}

  /** What makes an argument of a type into what gl1x takes. */
  forArgument(type: string): Conversion {
    const { heap, callbacks, objects } = this;
    const located = (binding: number) => (address: number) => (isBound(binding) ? address : heap.pointer(address));
    const indices = located(GL_ELEMENT_ARRAY_BUFFER_BINDING);
    const conversions: Partial<Record<string, Conversion>> = {
      uint: (value) => value >>> 0,
      'void*': (address) => heap.pointer(address),
      vertices: located(GL_ARRAY_BUFFER_BINDING),
      indices,
      'indices*': (address, args, at) => {
        const pointers = heap.elements('uint', address);
        return Array.from({ length: Math.min(args[at + 1], pointers.length) }, (_, i) => indices(pointers[i]));
      },
      'address*': (address) =>
        Object.defineProperty([], 0, {
          set: (pointer: HeapPointer | Uint8Array | number | null) => {
            heap.elements('uint', address)[0] = this.addressOf(pointer);
          },
        }),
      string: (address) => heap.string(address),
      latin1: (address) => heap.latin1(address),
      // The symbols of link/gl1x.c hold the numbers that gl1x knows the fonts by.
      font: (address) => (address ? heap.elements('int', address)[0] : -1),
      object: (handle) => objects.get(handle),
      freed: (handle) => {
        const object = handle ? objects.get(handle) : null;
        objects.delete(handle);
        return object;
      },
      callback: (address) => (address ? callbacks.forGlut(address) : null),
      handler: (address, args, at) => (address ? callbacks.forGlu(address, args[at - 1]) : null),
    };
    const [element] = type.split(/[*[]/);
    if (element !== type && isElementType(element))
      return (address) => (address ? heap.elements(element, address) : null);
    return conversions[type] ?? ((value) => value);
  }

  /** What makes a result of a type, if it is not null, into what C takes. */
  forResult(type: string): (result: unknown) => unknown {
    const conversions: Partial<Record<string, (result: unknown) => number>> = {
      string: (text) => this.heap.intern(text as string),
      mapping: (bytes) => this.map(bytes as Uint8Array),
      object: (object) => {
        this.objects.set(++this.lastHandle, object);
        return this.lastHandle;
      },
    };
    return conversions[type] ?? ((result) => result);
  }

  /** Brings what C has written to its copy into a mapped buffer object, and frees the copy. */
  unmap(bytes: Uint8Array): void {
    const address = this.mappings.get(bytes);
    if (!address) return;
    bytes.set(this.heap.bytes(address, bytes.length));
    this.mappings.delete(bytes);
    this.abandoned.unregister(bytes);
    this.heap.free(address);
  }

  private map(bytes: Uint8Array): number {
    const address = this.heap.store('ubyte', bytes);
    this.mappings.set(bytes, address);
    this.abandoned.register(bytes, address, bytes);
    return address;
  }

  private addressOf(pointer: HeapPointer | Uint8Array | number | null): number {
    if (pointer instanceof Uint8Array) return this.mappings.get(pointer) ?? 0;
    return typeof pointer === 'number' ? pointer : (pointer?.byteOffset ?? 0);
  }
}
