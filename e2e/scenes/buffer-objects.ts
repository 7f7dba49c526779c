// Buffer objects, and draws from them.
import { scene } from '../harness/scene.js';
import {
  ask,
  bindNewBuffer,
  compile,
  corners,
  each,
  errorOf,
  generate,
  GREEN,
  grid,
  integers,
  noise,
  range,
  RED,
  trace,
  windowSpace,
} from '../harness/tools.js';
import { addLargeDrawScenes, setPaddedArrays } from './support/large-draws.js';
import { addCopiesScene, patch, PATCH_VERTICES, sendPatch } from './support/patch.js';

scene('the life of a buffer object', () => {
  const [name] = generate(glGenBuffers);
  const target = GL_ARRAY_BUFFER;
  const parameters = () =>
    each('BUFFER_SIZE BUFFER_USAGE BUFFER_ACCESS BUFFER_MAPPED', (which) =>
      ask('glGetBufferParameteriv', target, which),
    );
  const results = { name, unbound: glIsBuffer(name) };
  glBindBuffer(target, name);
  Object.assign(results, { bound: glIsBuffer(name), empty: parameters() });
  glBufferData(target, 8, noise(20), GL_STREAM_COPY);
  results.mapped = [...(glMapBuffer(target, GL_READ_ONLY) ?? [])];
  results.during = parameters();
  results.unmapped = glUnmapBuffer(target);
  results.part = new Uint8Array(4);
  glGetBufferSubData(target, 3, 3, results.part);
  glNormalPointer(GL_FLOAT, 0, 0);
  const bindings = () => [glIsBuffer(name), each('ARRAY_BUFFER_BINDING NORMAL_ARRAY_BUFFER_BINDING', integers)];
  return { ...results, ...trace({ kept: () => {}, deleted: () => glDeleteBuffers(3, [0, name, 77]) }, bindings) };
});

scene('a buffer may hold indices and vertices at once, at any alignment', () => {
  const bytes = new Uint8Array(44);
  bytes.set([0, 1, 2, 3]);
  corners(8, 8, 40).forEach(([x, y], index) => {
    bytes.set(new Uint8Array(Int16Array.of(x, y).buffer), 4 + index * 10);
    bytes.set(noise(3, index + 1), 9 + index * 10);
  });
  glBindBuffer(GL_ARRAY_BUFFER, 7);
  glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, 7);
  glBufferData(GL_ARRAY_BUFFER, 44, bytes, GL_STATIC_DRAW);
  glEnableClientState(GL_VERTEX_ARRAY);
  glEnableClientState(GL_COLOR_ARRAY);
  glVertexPointer(2, GL_SHORT, 10, 4);
  glColorPointer(3, GL_UNSIGNED_BYTE, 10, 9);
  windowSpace();
  glMultiDrawElements(GL_TRIANGLE_FAN, [4], GL_UNSIGNED_BYTE, [0], 1);
});

/** Enough vertices for a draw to be large. All but the first six make no area. */
const COUNT = 600;
const SQUARE = [0, 1, 2, 0, 2, 3];

const squareAt = (x: number, y: number, side: number) => SQUARE.map((corner) => corners(x, y, side)[corner]);
const padded = (rows: number[][]) => Float32Array.from([...rows, ...Array(COUNT).fill([0, 0, 0])].flat());
const indicesFrom = (first: number) => Uint16Array.from(range(COUNT + 3), (at) => (at < 6 ? first + at : 0));

function setUp() {
  bindNewBuffer(GL_ELEMENT_ARRAY_BUFFER, indicesFrom(0));
  bindNewBuffer(GL_ARRAY_BUFFER, padded(Array(12).fill([1, 0.5, 0])));
  glColorPointer(3, GL_FLOAT, 0, 0);
  bindNewBuffer(GL_ARRAY_BUFFER, padded([...squareAt(1, 1, 6), ...squareAt(2, 2, 3)]));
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
  () => bindNewBuffer(GL_ELEMENT_ARRAY_BUFFER, indicesFrom(6)),
  () => glVertexPointer(3, GL_FLOAT, 0, 0),
  () => glVertexPointer(3, GL_FLOAT, 0, 72),
  () => {
    bindNewBuffer(GL_ARRAY_BUFFER, smaller);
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

scene('a draw may differ from the last in one argument', { height: 32 }, () => {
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

const floatsOf = (vertices: number[][]) => Float32Array.from(vertices.flat());

function fillVertices(vertices = patch(2, 2)) {
  const name = bindNewBuffer(GL_ARRAY_BUFFER, floatsOf(vertices));
  glVertexPointer(3, GL_FLOAT, 0, 0);
  glEnableClientState(GL_VERTEX_ARRAY);
  return name;
}

addCopiesScene('a vertex buffer', () => {
  fillVertices();
  return () => glDrawArrays(GL_TRIANGLES, 0, PATCH_VERTICES);
});

function indexedPatch() {
  fillVertices();
  bindNewBuffer(GL_ELEMENT_ARRAY_BUFFER, Uint16Array.from([0, 0, ...range(PATCH_VERTICES)]));
  return () => glDrawElements(GL_TRIANGLES, PATCH_VERTICES, GL_UNSIGNED_SHORT, 4);
}

addCopiesScene('an element buffer', indexedPatch);

scene('copies keep the data that they were drawn with', { height: 32 }, () => {
  const draw = indexedPatch();
  const moved = (x: number) => floatsOf(patch(x, 1));
  let list = compile(() => sendPatch());
  const steps = [
    draw,
    () => {
      glBufferSubData(GL_ARRAY_BUFFER, 0, PATCH_VERTICES * 6, moved(0));
      draw();
    },
    () => {
      glBufferData(GL_ARRAY_BUFFER, PATCH_VERTICES * 12, moved(4), GL_STATIC_DRAW);
      draw();
    },
    () => {
      glBufferSubData(GL_ELEMENT_ARRAY_BUFFER, 4, PATCH_VERTICES, new Uint8Array(PATCH_VERTICES));
      draw();
      glDeleteBuffers(2, Uint32Array.of(1, 2));
    },
    () => glCallList(list),
    () => {
      glCallList(list);
      glDeleteLists(list, 1);
      list = compile(() => glRecti(4, 4, 8, 8));
    },
    () => glCallList(list),
  ];
  grid(steps, 16, (step, index: number) => {
    glColor4fv(index & 1 ? RED : GREEN);
    step();
  });
});

addLargeDrawScenes('buffer objects', (mode: number, vertices) => {
  const count = setPaddedArrays(vertices, (data) => {
    bindNewBuffer(GL_ARRAY_BUFFER, data);
    return 0;
  });
  const indices = Uint16Array.from(range(count));
  return () => glDrawElements(mode, count, GL_UNSIGNED_SHORT, indices);
});
