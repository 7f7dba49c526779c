// Short ways to draw and to ask. Scenes import them; in `stage.run` they are globals.

export const RED = [1, 0, 0, 1];
export const GREEN = [0, 1, 0, 1];
export const BLUE = [0, 0, 1, 1];
export const YELLOW = [1, 1, 0, 1];
export const WHITE = [1, 1, 1, 1];

export const range = (count: number) => Array.from({ length: count }, (_, index) => index);

/** The value of a constant, from its name less `GL_`. */
export function constant(name: string): number {
  const value = globalThis[`GL_${name}`];
  if (value === undefined) throw new Error(`There is no GL_${name}`);
  return value;
}

/** The words of a text. */
export const words = (text: string) => text.trim().split(/\s+/);

/** The values of the constants that a text names, less `GL_`. */
export const constants = (text: string) => words(text).map(constant);

/** An object with `ask(value, name)` for each constant that a text names. */
export const each = (text: string, ask) =>
  Object.fromEntries(words(text).map((name) => [name, ask(constant(name), name)]));

/** Bytes that look random and are the same every time. */
export function noise(count: number, seed = 1) {
  let state = seed * 7919;
  return Uint8Array.from(range(count), () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) >>> 24);
}

const UNWRITTEN = 123;

/** What `get(...names, out)` writes, and no more, so that writing too much or too little shows. */
export function ask(get, ...names) {
  const types = { f: Float32Array, d: Float64Array, i: Int32Array, b: Uint8Array };
  const [command, Type] = typeof get === 'string' ? [globalThis[get], types[typeLetter(get)]] : [get, Float64Array];
  const out = new Type(128).fill(UNWRITTEN);
  command(...names, out);
  return Array.from(out.subarray(0, out.findLastIndex((value) => value !== UNWRITTEN) + 1));
}

const typeLetter = (name: string) => /(Float|Double|Integer|Boolean|[fdi])v$/.exec(name)![1][0].toLowerCase();

export const floats = (name: number) => ask('glGetFloatv', name);
export const integers = (name: number) => ask('glGetIntegerv', name);

/** The error that `call` raises. */
export function errorOf(call) {
  call();
  return glGetError();
}

/** The error that each of some calls raises, under the call's own text. */
export const errorsOf = (...calls) =>
  Object.fromEntries(calls.map((call, at) => [`${at} ${/gl\w+/.exec(call)?.[0] ?? ''}`, errorOf(call)]));

/** Makes object coordinates window coordinates, with z from 1 (nearest) to -1. */
export function windowSpace() {
  const [x, y, width, height] = integers(GL_VIEWPORT);
  glMatrixMode(GL_PROJECTION);
  glLoadIdentity();
  glOrtho(x, x + width, y, y + height, -1, 1);
  glMatrixMode(GL_MODELVIEW);
}

/** Looks down -z with a right angle of view, from 1 to 20. */
export function perspective() {
  glMatrixMode(GL_PROJECTION);
  glLoadIdentity();
  glFrustum(-1, 1, -1, 1, 1, 20);
  glMatrixMode(GL_MODELVIEW);
}

/** Draws a block of vertices, calling `before(index)` ahead of each. */
export function block(mode: number, vertices: number[][], before?) {
  glBegin(mode);
  vertices.forEach(([x, y, z = 0, w = 1], index) => {
    before?.(index);
    glVertex4f(x, y, z, w);
  });
  glEnd();
}

/** The corners of a rectangle, anticlockwise from the bottom left. */
export const corners = (x: number, y: number, width: number, height = width, z = 0) => [
  [x, y, z],
  [x + width, y, z],
  [x + width, y + height, z],
  [x, y + height, z],
];

/**
 * A `before` for {@link block} that gives each vertex a colour of its own. Each four lie in a plane, so a rectangle
 * looks the same along whichever diagonal it is split, which GL leaves open and Mesa varies.
 */
export function rainbow(index: number) {
  const [base, across, up] = range(3).map((part) => noise(8, (index >> 2) * 3 + part + 1).subarray(4));
  const [x, y] = corners(0, 0, 1)[index % 4];
  glColor4ubv(
    base.map((value, at) => 96 + (value >> 2) + Math.trunc((x * (across[at] - 128) + y * (up[at] - 128)) / 2.7)),
  );
}

/** Draws a square, with texture coordinates from `low` to `high`. */
export function square(x: number, y: number, size: number, low = 0, high = 1) {
  const coordinates = corners(low, low, high - low);
  block(GL_QUADS, corners(x, y, size), (index) => glTexCoord2f(coordinates[index][0], coordinates[index][1]));
}

/** Calls `draw(item, index)` for each item, moved to its own `size`-pixel cell of a grid in window space. */
export function grid(items, size: number, draw) {
  windowSpace();
  const columns = Math.floor(integers(GL_VIEWPORT)[2] / size);
  if (Math.ceil(items.length / columns) * size > integers(GL_VIEWPORT)[3]) throw new Error('The grid does not fit');
  return items.map((item, index) => {
    glLoadIdentity();
    glTranslatef((index % columns) * size, Math.floor(index / columns) * size, 0);
    return draw(item, index);
  });
}

/** Every way to take one item from each list. */
export const product = (...lists) =>
  lists.reduce((rows, list) => rows.flatMap((row) => list.map((item) => [...row, item])), [[]]);

/** Draws a unit sphere with normals, in quad strips. */
export function sphere(slices = 16, stacks = 10) {
  for (const stack of range(stacks)) {
    glBegin(GL_QUAD_STRIP);
    for (const [slice, step] of product(range(slices + 1), [0, 1])) {
      const [around, down] = [(2 * Math.PI * slice) / slices, (Math.PI * (stack + step)) / stacks];
      const point = [Math.sin(down) * Math.cos(around), Math.sin(down) * Math.sin(around), Math.cos(down)];
      glNormal3fv(point);
      glVertex3fv(point);
    }
    glEnd();
  }
}

/** Sets both filters of the texture bound to `target`. */
export function filter(mode: number, target = GL_TEXTURE_2D) {
  glTexParameteri(target, GL_TEXTURE_MIN_FILTER, mode);
  glTexParameteri(target, GL_TEXTURE_MAG_FILTER, mode);
}

/** Loads the bound 2D texture with unfiltered noise, and enables it. */
export function noiseTexture(size = 4, seed = 1, internalFormat = GL_RGBA) {
  glTexImage2D(
    GL_TEXTURE_2D,
    0,
    internalFormat,
    size,
    size,
    0,
    GL_RGBA,
    GL_UNSIGNED_BYTE,
    noise(size * size * 4, seed),
  );
  filter(GL_NEAREST);
  glEnable(GL_TEXTURE_2D);
}

/** The names that a `glGen*` command gives. */
export function generate(command, count = 1) {
  const names = new Uint32Array(count);
  command(count, names);
  return [...names];
}

/** Binds a new buffer object that holds `data`, and returns its name. */
export function bindNewBuffer(target: number, data: ArrayBufferView, usage = GL_STATIC_DRAW) {
  const [name] = generate(glGenBuffers);
  glBindBuffer(target, name);
  glBufferData(target, data.byteLength, data, usage);
  return name;
}

/** Compiles a new display list. */
export function compile(draw, mode = GL_COMPILE) {
  const list = glGenLists(1);
  glNewList(list, mode);
  draw();
  glEndList();
  return list;
}

/** A rectangle's RGBA bytes. */
export function read(x: number, y: number, width = 1, height = 1) {
  const bytes = new Uint8Array(width * height * 4);
  glReadPixels(x, y, width, height, GL_RGBA, GL_UNSIGNED_BYTE, bytes);
  return [...bytes];
}

/** A rectangle of a one-component format, such as GL_DEPTH_COMPONENT. */
export function readFloats(format: number, x: number, y: number, width = 1, height = 1) {
  const values = new Float32Array(width * height);
  glReadPixels(x, y, width, height, format, GL_FLOAT, values);
  return [...values];
}

/** What a canvas shows at a point, counted from the bottom left. Only in the browser. */
export function shown(canvas, x = 0, y = 0) {
  const copy = new OffscreenCanvas(canvas.width, canvas.height).getContext('2d', { willReadFrequently: true })!;
  copy.drawImage(canvas, 0, 0);
  return [...copy.getImageData(x, canvas.height - 1 - y, 1, 1).data];
}

/** What `observe` gives after each of some named steps. */
export function trace(steps, observe) {
  return Object.fromEntries(
    Object.keys(steps).map((name) => {
      steps[name]();
      return [name, observe()];
    }),
  );
}

/** Eight vertices within 32 pixels, in an order that suits a kind of primitive. Its polygons face the front. */
export function outlineFor(mode: number) {
  const ring = range(8).map((at) => [
    16.2 + 13 * Math.cos((at * Math.PI) / 4 + 0.3),
    16.3 + 13 * Math.sin((at * Math.PI) / 4 + 0.3),
  ]);
  const zigzag = mode === GL_TRIANGLE_STRIP || mode === GL_QUAD_STRIP;
  return zigzag ? [0, 1, 7, 2, 6, 3, 5, 4].map((at) => ring[at]) : ring;
}

/** The red of every pixel of a `size`-pixel square at the origin, row by row. */
export const reds = (size: number) => read(0, 0, size, size).filter((_, at) => at % 4 === 0);

/** Draws a dome over the square from -1 to 1, in triangles whose corners fall on whole pixels of a 32-pixel view. */
export function dome() {
  for (const row of range(8)) {
    glBegin(GL_TRIANGLE_STRIP);
    for (const [column, step] of product(range(9), [1, 0])) {
      const [x, y] = [column / 4 - 1, (row + step) / 4 - 1];
      glNormal3fv([x, y, 0.6].map((value) => value / Math.hypot(x, y, 0.6)));
      glVertex3f(x, y, 1 - (x * x + y * y) / 2);
    }
    glEnd();
  }
}

/** Loses a context's WebGL. Resolves to a function that has it restored. */
export async function lose(context) {
  const { canvas } = context;
  const extension = canvas.getContext('webgl2').getExtension('WEBGL_lose_context');
  extension.loseContext();
  await new Promise((lost) => canvas.addEventListener('webglcontextlost', lost, { once: true }));
  // It can be restored only from a later task. A message starts one even while a test's clock is stopped.
  const { port1, port2 } = new MessageChannel();
  await new Promise((received) => {
    port1.onmessage = received;
    port2.postMessage(null);
  });
  port1.close();
  return () =>
    new Promise((restored) => {
      context.onRestore(restored);
      extension.restoreContext();
    });
}
