// What the workloads draw. The C versions read the same arrays. Lengths are in pixels.

/** The canvas's width and height. */
export const SIZE = 512;

/** How many things each workload draws in a frame. */
export const COUNTS = {
  blocks: 8000,
  stars: 10_000,
  boxes: 1500,
  sprites: 1000,
  markers: 300,
  lamps: 500,
  panes: 1000,
  graphs: 100,
  textRows: 40,
  tiles: 100,
};

/** How far frame n is moved to the right, so that no frame repeats the one before. */
export const drift = (frame) => frame % 8;

/** The frame that pictures are taken of. It is odd and drifted, unlike the first. */
export const PICTURED = 13;

let seed = 2463534242;
function random() {
  seed ^= seed << 13;
  seed ^= seed >>> 17;
  seed ^= seed << 5;
  return (seed >>> 8) / 2 ** 24;
}
const randomInteger = (limit) => Math.floor(random() * limit);
const randomBytes = (length) => Uint8Array.from({ length }, () => randomInteger(256));
const floats = (count, row) => Float32Array.from(Array.from({ length: count }, (_, index) => row(index)).flat());

/** The floats in a row of `things`. */
export const THING = 6;
/** Rows of x, y, z, red, green, blue. Each x and y is whole, and the first 400 rows have a z of their own. */
export const things = floats(COUNTS.stars, (index) => [
  ...[8 + randomInteger(480), 8 + randomInteger(480), ((index * 37) % 400) - 200],
  ...[random(), random(), random()].map((value) => 0.2 + 0.8 * value),
]);

/** The floats in a row of a shape: x, y, z, then the normal. */
export const VERTEX = 6;

/** A box about the origin, as six quads. */
export const box = floats(24, (index) => {
  const [face, corner] = [index >> 2, index & 3];
  const side = face < 3 ? 1 : -1;
  const turn = (vector) => vector.map((_, axis) => vector[(axis + face) % 3]);
  return [...turn([4 * side * [-1, 1, 1, -1][corner], corner < 2 ? -4 : 4, 4 * side]), ...turn([0, 0, side])];
});

/** A rippled square of `side` × `side` vertices, with the indices of its triangles. */
export function ripples(side, width, phase = 0) {
  const vertices = floats(side * side, (index) => {
    const [x, y] = [index % side, Math.floor(index / side)].map((step) => 8 + (step * width) / (side - 1));
    const [slopeX, slopeY] = [Math.cos(x / 12 + phase), Math.cos(y / 20)];
    const height = 12 * Math.sin(x / 12 + phase) + 20 * Math.sin(y / 20);
    return [x, y, height, ...[-slopeX, -slopeY, 1].map((part) => part / Math.hypot(slopeX, slopeY, 1))];
  });
  const indices = [];
  for (let row = 0; row < side - 1; row++) {
    for (let at = row * side; at < (row + 1) * side - 1; at++) {
      indices.push(at, at + side, at + 1, at + 1, at + side, at + side + 1);
    }
  }
  return { side, vertices, indices: Uint16Array.from(indices) };
}

/** Two moments of one surface, for even and odd frames. */
export const seas = [ripples(160, 480), ripples(160, 480, 1)];
export const pond = ripples(80, 480);
export const tile = ripples(16, 44);
/** Tiles lie this far apart, ten to a row. */
export const TILE_PITCH = 48;

export const SPRITE = 8;
export const IMAGES = 16;
/** The sprites' RGBA images, one after another. */
export const images = randomBytes(IMAGES * SPRITE * SPRITE * 4);

export const GRAPH_POINTS = 40;
export const GRAPH_STEP = 12;
export const DASHES = 0x3f3f;
/** The heights of each graph's points. No segment is steeper than 45°. */
export const graphs = floats(COUNTS.graphs, (graph) =>
  Array.from({ length: GRAPH_POINTS }, () => 10 + graph * 4.8 + random() * 8),
);

export const GLYPHS = 96;
export const GLYPH_HEIGHT = 12;
export const TEXT_COLUMNS = 60;
/** Glyphs 8 pixels wide, a byte to a row. */
export const font = randomBytes(GLYPHS * GLYPH_HEIGHT);
export const text = Uint8Array.from({ length: COUNTS.textRows * TEXT_COLUMNS }, () => randomInteger(GLYPHS));
