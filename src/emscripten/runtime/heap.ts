// The C program's memory.
import type { HeapPointer } from '../../index.js';

/** What the runtime needs of the program. link/overrides.js supplies it. */
export interface Host {
  /** The heap, whose buffer is another one after it has grown. */
  readonly memory: HeapPointer['memory'];
  malloc(bytes: number): number;
  free(address: number): void;
  /** The function behind a C function pointer. */
  functionAt(address: number): (...args: number[]) => void;
  /** The page's canvas, if it has named one. */
  canvas(): HTMLCanvasElement | undefined;
  /** C's `exit`. */
  exit(status: number): never;
  /** Leaves C for the browser's event loop. The stack stays as it is, so the locals of `main` live on. */
  unwind(): never;
  /** Whether the program has exited or aborted. */
  hasEnded(): boolean;
  /** Whether an exception is only Emscripten's way to leave C, as at `exit`. */
  isUnwinding(thrown: unknown): boolean;
}

/** For each C type, its array and its name among DataView's methods. */
const ELEMENTS = {
  byte: [Int8Array, 'Int8'],
  ubyte: [Uint8Array, 'Uint8'],
  short: [Int16Array, 'Int16'],
  ushort: [Uint16Array, 'Uint16'],
  int: [Int32Array, 'Int32'],
  uint: [Uint32Array, 'Uint32'],
  float: [Float32Array, 'Float32'],
  double: [Float64Array, 'Float64'],
} as const;

export type ElementType = keyof typeof ELEMENTS;

export interface Elements {
  readonly length: number;
  [index: number]: number;
}

/** Whether a C type is a number. */
export function isElementType(type: string): type is ElementType {
  return type in ELEMENTS;
}

/** Stands in for the typed array that cannot start at an odd place, as in a packed struct or a file read whole. */
function unalignedElements(data: DataView, type: ElementType): Elements {
  const [{ BYTES_PER_ELEMENT: size }, name] = ELEMENTS[type];
  const isIndex = (key: string | symbol) => typeof key === 'string' && /^\d+$/.test(key);
  return new Proxy<number[]>([], {
    has: (array, key) => isIndex(key) || key in array,
    get(array, key): unknown {
      if (isIndex(key)) return data[`get${name}`](Number(key) * size, true);
      return key === 'length' ? Math.floor(data.byteLength / size) : Reflect.get(array, key);
    },
    set(_, key, value: number) {
      data[`set${name}`](Number(key) * size, value, true);
      return true;
    },
  });
}

export class Heap {
  private readonly strings = new Map<string, number>();

  constructor(private readonly host: Host) {}

  /** A pointer that stays right when the heap grows. */
  pointer(address: number): HeapPointer | null {
    return address ? { memory: this.host.memory, byteOffset: address >>> 0 } : null;
  }

  /** The values from an address to the end of the heap. They are good until it grows. */
  elements(type: ElementType, address: number): Elements {
    const [TypedArray] = ELEMENTS[type];
    const buffer = this.host.memory.buffer as ArrayBuffer;
    return address % TypedArray.BYTES_PER_ELEMENT
      ? unalignedElements(new DataView(buffer, address >>> 0), type)
      : new TypedArray(buffer, address >>> 0);
  }

  bytes(address: number, length?: number): Uint8Array {
    return new Uint8Array(this.host.memory.buffer, address >>> 0, length);
  }

  /** Copies values into memory of their own, which the caller frees. Gives NULL if there is no room. */
  store(type: ElementType, values: ArrayLike<number>): number {
    const [TypedArray] = ELEMENTS[type];
    const address = this.host.malloc(Math.max(values.length * TypedArray.BYTES_PER_ELEMENT, 1)) >>> 0;
    if (address) new TypedArray(this.host.memory.buffer as ArrayBuffer, address).set(values);
    return address;
  }

  free(address: number): void {
    if (!this.host.hasEnded()) this.host.free(address);
  }

  /** A C string with a byte for each character. */
  latin1(address: number): string {
    return Array.from(this.stringBytes(address), (code) => String.fromCharCode(code)).join('');
  }

  /** A C string. Old programs are often in Latin-1, which is hardly ever valid UTF-8. */
  string(address: number): string {
    try {
      return new TextDecoder('utf-8', { fatal: true }).decode(this.stringBytes(address));
    } catch {
      return this.latin1(address);
    }
  }

  /** The address of a text, which is the same each time and is never freed. */
  intern(text: string): number {
    const address = this.strings.get(text) ?? this.store('ubyte', new TextEncoder().encode(`${text}\0`));
    this.strings.set(text, address);
    return address;
  }

  private stringBytes(address: number): Uint8Array {
    const rest = this.bytes(address);
    return rest.slice(0, address ? rest.indexOf(0) : 0);
  }
}
