// A draw from buffer objects that is called again must heed whatever has changed since.
import { scene } from '../harness/scene.js';
import { compile, corners, errorOf, generate, grid, range } from '../harness/tools.js';

/** Enough vertices for a draw to stay on the GPU. All but the first six make no area. */
const COUNT = 600;
const SQUARE = [0, 1, 2, 0, 2, 3];

const squareAt = (x: number, y: number, side: number) => SQUARE.map((corner) => corners(x, y, side)[corner]);
const padded = (rows: number[][]) => Float32Array.from([...rows, ...Array(COUNT).fill([0, 0, 0])].flat());
const indicesFrom = (first: number) => Uint16Array.from(range(COUNT + 3), (at) => (at < 6 ? first + at : 0));

function bindNew(target: number, data) {
  glBindBuffer(target, generate(glGenBuffers)[0]);
  glBufferData(target, data.byteLength, data, GL_STATIC_DRAW);
}

function setUp() {
  bindNew(GL_ELEMENT_ARRAY_BUFFER, indicesFrom(0));
  bindNew(GL_ARRAY_BUFFER, padded(Array(12).fill([1, 0.5, 0])));
  glColorPointer(3, GL_FLOAT, 0, 0);
  bindNew(GL_ARRAY_BUFFER, padded([...squareAt(1, 1, 6), ...squareAt(2, 2, 3)]));
  glVertexPointer(3, GL_FLOAT, 0, 0);
  glEnableClientState(GL_VERTEX_ARRAY);
  glEnableClientState(GL_COLOR_ARRAY);
  glColor3f(0, 1, 1);
}

const smaller = padded(squareAt(3, 3, 2));

/** Each comes between a draw and its repeat. It is given the draw. */
const CHANGES = [
  () => undefined,
  () => glBufferSubData(GL_ARRAY_BUFFER, 0, 72, smaller),
  () => glBufferData(GL_ARRAY_BUFFER, smaller.byteLength, smaller, GL_STATIC_DRAW),
  () => glBufferSubData(GL_ELEMENT_ARRAY_BUFFER, 0, 12, indicesFrom(6)),
  () => bindNew(GL_ELEMENT_ARRAY_BUFFER, indicesFrom(6)),
  () => glVertexPointer(3, GL_FLOAT, 0, 0),
  () => glVertexPointer(3, GL_FLOAT, 0, 72),
  () => {
    bindNew(GL_ARRAY_BUFFER, smaller);
    glVertexPointer(3, GL_FLOAT, 0, 0);
  },
  () => glDisableClientState(GL_COLOR_ARRAY),
  () => glDisableClientState(GL_VERTEX_ARRAY),
  (draw) => {
    glPushClientAttrib(GL_CLIENT_VERTEX_ARRAY_BIT);
    glVertexPointer(3, GL_FLOAT, 0, 72);
    draw();
    glPopClientAttrib();
  },
  () => glEnable(GL_LIGHTING),
  () => glColorMask(1, 0, 0, 1),
  (draw) => compile(draw),
];

const DRAWS = {
  glDrawArrays: () => glDrawArrays(GL_TRIANGLES, 0, COUNT),
  glDrawElements: () => glDrawElements(GL_TRIANGLES, COUNT, GL_UNSIGNED_SHORT, 0),
};

for (const [name, draw] of Object.entries(DRAWS)) {
  scene(`a repeat of ${name} heeds what has changed`, () => {
    grid(CHANGES, 16, (change) => {
      glPushAttrib(GL_ALL_ATTRIB_BITS);
      setUp();
      draw();
      glTranslatef(8, 0, 0);
      change(draw);
      glTranslatef(0, 8, 0);
      draw();
      glPopAttrib();
    });
  });
}

scene('a draw that differs from the last in one argument is no repeat', { height: 32 }, () => {
  const others = [
    () => glDrawElements(GL_TRIANGLES, COUNT, GL_UNSIGNED_SHORT, 6),
    () => glDrawElements(GL_TRIANGLES, 3, GL_UNSIGNED_SHORT, 0),
    () => glDrawElements(GL_TRIANGLES, COUNT, GL_UNSIGNED_BYTE, 0),
    () => glDrawElements(GL_TRIANGLES, COUNT, GL_FLOAT, 0),
    () => glDrawElements(GL_POLYGON + 7, COUNT, GL_UNSIGNED_SHORT, 0),
    () => glDrawArrays(GL_TRIANGLES, 0, COUNT),
    () => {
      glBegin(GL_POINTS);
      DRAWS.glDrawElements();
      glEnd();
    },
  ];
  return grid(others, 16, (other) => {
    setUp();
    DRAWS.glDrawElements();
    glTranslatef(8, 8, 0);
    return errorOf(other);
  });
});
