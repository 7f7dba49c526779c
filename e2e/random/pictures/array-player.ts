// Plays the steps of a picture made of long array draws. The arrays outlast each step, as a program's do, and are
// filled from seeds. Any choice of steps is a valid program, so that a failing one can be shrunk.
//
// Each four vertices are the corners of a quad that covers one pixel's centre. Quads are dim and are added together,
// so that every one of every draw shows.
import { constant, generate, range } from '../../harness/tools.js';
import { HEIGHT, WIDTH } from './shapes.js';

const TYPES = {
  UNSIGNED_BYTE: Uint8Array,
  SHORT: Int16Array,
  UNSIGNED_SHORT: Uint16Array,
  INT: Int32Array,
  UNSIGNED_INT: Uint32Array,
  FLOAT: Float32Array,
  DOUBLE: Float64Array,
};

/** A quad's corners, in eighths of its pixel. */
const CORNERS = [
  [1, 1],
  [7, 1],
  [7, 6],
  [1, 6],
];

/** The corners that each primitive takes from a quad. A strip goes from one to the next by triangles of no area. */
export const CORNERS_BY_MODE = {
  POINTS: [0],
  TRIANGLES: [0, 1, 2, 0, 2, 3],
  TRIANGLE_STRIP: [0, 0, 1, 3, 2, 2],
  QUADS: [0, 1, 2, 3],
};

/** How many quads the indices name. */
const INDEXED_QUADS = 4096;

export interface Layout {
  type: keyof typeof TYPES;
  size: number;
  /** Unused components after each element. */
  padding: number;
  inBuffer: boolean;
}

export interface VertexArrays {
  quads: number;
  positions: Layout;
  colors: Layout;
  /** Whether the colours lie between the positions, wherever those are. */
  interleaved: boolean;
  seed: number;
}

export interface Indices extends Pick<Layout, 'type' | 'inBuffer'> {
  mode: keyof typeof CORNERS_BY_MODE;
  order: keyof typeof ORDERS;
  seed: number;
}

/** New values for some quads of an array. `first` and `count` are cut to fit it. */
export interface Rewrite {
  array: 'positions' | 'colors' | 'indices';
  first: number;
  count: number;
  /** How they reach a buffer object, if the array is in one. */
  by: keyof typeof UPLOADS;
  seed: number;
}

export interface Draw {
  command: keyof typeof DRAWS;
  /** The first quad and the number of quads, for each list. A command that takes one list is called for each. */
  lists: [first: number, count: number][];
  /** A colour to use in place of the array. */
  color?: number[];
}

/** A number that looks random, and is always the same for the same arguments. */
function hash(seed: number, index: number) {
  const mixed = Math.imul(index + 1, 0x9e3779b1) ^ Math.imul(seed + 1, 0x85ebca6b);
  return Math.imul(mixed ^ (mixed >>> 15), 0x2c1b3c6d) >>> 8;
}

/** The quad that stands at a place in the indices, before it is wrapped to those that there are. */
const ORDERS = {
  ascending: (seed: number, at: number) => seed + at,
  scattered: hash,
  'at both ends': (seed: number, at: number, quads: number) =>
    at & 1 ? quads - 1 - (hash(seed, at) % 32) : hash(seed, at) % 32,
};

/** Each sends the part of `bytes` from `start` to `end` to the buffer that is bound to `target`. */
const UPLOADS = {
  glBufferData: (target: number, bytes: Uint8Array) => glBufferData(target, bytes.length, bytes, GL_STREAM_DRAW),
  glBufferSubData: (target: number, bytes: Uint8Array, start: number, end: number) =>
    glBufferSubData(target, start, end - start, bytes.subarray(start, end)),
  glMapBuffer(target: number, bytes: Uint8Array, start: number, end: number) {
    glMapBuffer(target, start & 16 ? GL_READ_WRITE : GL_WRITE_ONLY).set(bytes.subarray(start, end), start);
    glUnmapBuffer(target);
  },
};

/** Client memory, and the buffer object that holds a copy of it, if there is one. */
class Storage {
  readonly bytes: Uint8Array;
  private readonly name: number;

  constructor(
    private readonly target: number,
    length: number,
    inBuffer: boolean,
  ) {
    this.bytes = new Uint8Array(new ArrayBuffer(length));
    this.name = inBuffer ? generate(glGenBuffers)[0] : 0;
    this.upload('glBufferData', 0, length);
  }

  upload(by: keyof typeof UPLOADS, start: number, end: number) {
    glBindBuffer(this.target, this.name);
    if (this.name) UPLOADS[by](this.target, this.bytes, start, end);
  }

  /** Binds the buffer, or none, and returns what stands for this place in a GL call. */
  pointer(offset: number) {
    glBindBuffer(this.target, this.name);
    return this.name ? offset : this.bytes.subarray(offset);
  }
}

/** An array whose elements come `perQuad` at a time. `valuesOf(seed, quad)` gives the components of each of a quad's. */
class QuadArray {
  constructor(
    readonly storage: Storage,
    readonly format: { type: keyof typeof TYPES; offset: number; stride: number; perQuad: number; quads: number },
    private readonly valuesOf: (seed: number, quad: number) => number[][],
  ) {}

  offsetOf(quad: number) {
    return this.format.offset + quad * this.format.perQuad * this.format.stride;
  }

  /** A run of quads, moved and cut so that it lies within the array. */
  fit(first: number, count: number) {
    const fitted = Math.min(count, this.format.quads);
    return [first % (this.format.quads - fitted + 1), fitted];
  }

  rewrite({ first = 0, count = Infinity, by = 'glBufferSubData', seed }: Partial<Rewrite>) {
    const { type, offset, stride } = this.format;
    const components = new TYPES[type](this.storage.bytes.buffer);
    [first, count] = this.fit(first, count);
    for (let quad = first; quad < first + count; quad++) {
      this.valuesOf(seed, quad).forEach((values, at) =>
        components.set(values, (this.offsetOf(quad) + at * stride) / components.BYTES_PER_ELEMENT),
      );
    }
    this.storage.upload(by, this.offsetOf(first) - offset, this.offsetOf(first + count) - offset);
  }
}

function positionsOf({ size }: Layout, seed: number, quad: number) {
  const pixel = hash(seed, quad) % (WIDTH * HEIGHT);
  const [x, y] = [pixel % WIDTH, Math.floor(pixel / WIDTH)];
  return CORNERS.map(([across, up]) => [x * 8 + across, y * 8 + up, 0, 1].slice(0, size));
}

/** What stands for 1/255 in each type of colour. */
const COLOR_STEPS = {
  UNSIGNED_BYTE: 1,
  UNSIGNED_SHORT: 257,
  UNSIGNED_INT: 0x01010101,
  FLOAT: 1 / 255,
  DOUBLE: 1 / 255,
};

function colorsOf({ type, size }: Layout, seed: number, quad: number) {
  const color = range(size).map((channel) => (4 + 4 * (hash(seed + channel, quad) % 4)) * COLOR_STEPS[type]);
  return CORNERS.map(() => color);
}

const bytesOf = ({ type, size, padding }: Layout) => TYPES[type].BYTES_PER_ELEMENT * (size + padding);
/** Rounds up to where any type may start. */
const aligned = (bytes: number) => Math.ceil(bytes / 8) * 8;

/** Each draws some lists: runs of the indices, or else of the vertices. */
const DRAWS = {
  glDrawElements({ mode, type, lists }) {
    for (const { count, pointer } of lists) glDrawElements(mode, count, type, pointer);
  },
  glDrawRangeElements({ mode, type, lists }) {
    for (const { count, pointer, values } of lists) {
      glDrawRangeElements(mode, Math.min(...values), Math.max(...values), count, type, pointer);
    }
  },
  glMultiDrawElements({ mode, type, lists }) {
    const [counts, pointers] = [lists.map(({ count }) => count), lists.map(({ pointer }) => pointer)];
    glMultiDrawElements(mode, counts, type, pointers, lists.length);
  },
  glDrawArrays({ runs }) {
    for (const [first, count] of runs) glDrawArrays(GL_QUADS, first, count);
  },
  glMultiDrawArrays({ runs }) {
    const [firsts, counts] = [runs.map(([first]) => first), runs.map(([, count]) => count)];
    glMultiDrawArrays(GL_QUADS, firsts, counts, runs.length);
  },
};

export const DRAW_COMMANDS = Object.keys(DRAWS);
export const INDEX_ORDERS = Object.keys(ORDERS);
export const UPLOAD_COMMANDS = Object.keys(UPLOADS);

const PLAIN: Layout = { type: 'FLOAT', size: 3, padding: 0, inBuffer: false };

/** Its public methods are the steps. */
export class ArrayPlayer {
  private positions: QuadArray;
  private colors: QuadArray;
  private indices: QuadArray;
  private indexing: Indices = {
    type: 'UNSIGNED_SHORT',
    inBuffer: false,
    mode: 'TRIANGLES',
    order: 'ascending',
    seed: 0,
  };

  constructor() {
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    glOrtho(0, WIDTH * 8, 0, HEIGHT * 8, -1, 1);
    glMatrixMode(GL_MODELVIEW);
    glEnable(GL_BLEND);
    glBlendFunc(GL_ONE, GL_ONE);
    glEnableClientState(GL_VERTEX_ARRAY);
    this.setVertices({ quads: 2048, positions: PLAIN, colors: PLAIN, interleaved: false, seed: 0 });
  }

  setVertices({ quads, positions, colors, interleaved, seed }: VertexArrays) {
    const colorOffset = interleaved ? aligned(bytesOf(positions)) : 0;
    const strideOf = (layout: Layout) => (interleaved ? colorOffset + aligned(bytesOf(colors)) : bytesOf(layout));
    const store = (layout: Layout) => new Storage(GL_ARRAY_BUFFER, quads * 4 * strideOf(layout), layout.inBuffer);
    const point = (command, layout: Layout, storage: Storage, offset: number, valuesOf) => {
      const { type, size, padding } = layout;
      const format = { type, offset, stride: strideOf(layout), perQuad: 4, quads };
      const array = new QuadArray(storage, format, valuesOf.bind(null, layout));
      array.rewrite({ seed });
      command(size, constant(type), interleaved || padding ? format.stride : 0, storage.pointer(offset));
      return array;
    };
    this.positions = point(glVertexPointer, positions, store(positions), 0, positionsOf);
    const colorStorage = interleaved ? this.positions.storage : store(colors);
    this.colors = point(glColorPointer, colors, colorStorage, colorOffset, colorsOf);
    // The old indices may name vertices that are gone.
    this.setIndices(this.indexing);
  }

  setIndices(indexing: Indices) {
    const { type, inBuffer, mode, order, seed } = (this.indexing = indexing);
    const [corners, stride] = [CORNERS_BY_MODE[mode], TYPES[type].BYTES_PER_ELEMENT];
    const reachable = Math.min(this.positions.format.quads, 256 ** stride / 4);
    const storage = new Storage(GL_ELEMENT_ARRAY_BUFFER, INDEXED_QUADS * corners.length * stride, inBuffer);
    const format = { type, offset: 0, stride, perQuad: corners.length, quads: INDEXED_QUADS };
    this.indices = new QuadArray(storage, format, (seed, at) => {
      const quad = ORDERS[order](seed, at, reachable) % reachable;
      return corners.map((corner) => [quad * 4 + corner]);
    });
    this.indices.rewrite({ seed });
  }

  rewrite(rewrite: Rewrite) {
    this[rewrite.array].rewrite(rewrite);
  }

  draw({ command, lists, color }: Draw) {
    const { indices, positions } = this;
    const { type, perQuad } = indices.format;
    (color ? glDisableClientState : glEnableClientState)(GL_COLOR_ARRAY);
    if (color) glColor4ubv(color);
    DRAWS[command]({
      mode: constant(this.indexing.mode),
      type: constant(type),
      runs: lists.map((list) => positions.fit(...list).map((quads) => quads * 4)),
      lists: lists.map((list) => {
        const [first, quads] = indices.fit(...list);
        const [offset, count] = [indices.offsetOf(first), quads * perQuad];
        const values = new TYPES[type](indices.storage.bytes.buffer, offset, count);
        return { count, values, pointer: indices.storage.pointer(offset) };
      }),
    });
  }
}
