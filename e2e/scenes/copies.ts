// A large list or buffer object that is drawn again and again takes one draw, later. Each copy must be as it was when called.
import { scene } from '../harness/scene.js';
import { BLUE, compile, constants, corners, generate, GREEN, grid, range, RED } from '../harness/tools.js';

const CELLS = 12;

/** A square of 12 pixels in 288 triangles, which make a draw large. */
const patch = (x: number, y: number) =>
  range(CELLS ** 2).flatMap((cell) => {
    const [a, b, c, d] = corners(x + (cell % CELLS), y + Math.floor(cell / CELLS), 1);
    return [a, b, c, a, c, d];
  });
const COUNT = 6 * CELLS ** 2;
const floatsOf = (vertices: number[][]) => Float32Array.from(vertices.flat());

function fill(target: number, data) {
  const [name] = generate(glGenBuffers);
  glBindBuffer(target, name);
  glBufferData(target, data.byteLength, data, GL_STATIC_DRAW);
  return name;
}

function fillVertices(vertices = patch(2, 2)) {
  const name = fill(GL_ARRAY_BUFFER, floatsOf(vertices));
  glVertexPointer(3, GL_FLOAT, 0, 0);
  glEnableClientState(GL_VERTEX_ARRAY);
  return name;
}

function sendPatch(afterVertex?) {
  glBegin(GL_TRIANGLES);
  patch(2, 2).forEach((vertex, at) => {
    glVertex3fv(vertex);
    afterVertex?.(at);
  });
  glEnd();
}

/** Each makes a function that draws the patch. */
const MODELS = {
  'a list'() {
    const list = compile(() => sendPatch());
    return () => glCallList(list);
  },
  'a list that starts with the current colour'() {
    const list = compile(() => sendPatch((at: number) => at === COUNT / 2 - 1 && glColor4fv(BLUE)));
    return () => glCallList(list);
  },
  'a vertex buffer'() {
    fillVertices();
    return () => glDrawArrays(GL_TRIANGLES, 0, COUNT);
  },
  'an element buffer'() {
    fillVertices();
    fill(GL_ELEMENT_ARRAY_BUFFER, Uint16Array.from([0, 0, ...range(COUNT)]));
    return () => glDrawElements(GL_TRIANGLES, COUNT, GL_UNSIGNED_SHORT, 4);
  },
};

const shade = (index: number) => [1, (index % 4) / 3, (index % 3) / 2, 1];

/** What may differ from copy to copy, a row of the picture for each. */
const CHANGES = [
  (index: number) => glColor4fv(shade(index)),
  (index: number) => {
    constants('LIGHTING LIGHT0').forEach((name) => glEnable(name));
    glMaterialfv(GL_FRONT, GL_DIFFUSE, shade(index));
  },
  (index: number) => glNormal3f(0, 0, (index % 4) / 4 + 0.25),
  (index: number) => glLightfv(GL_LIGHT0, GL_DIFFUSE, shade(index)),
  (index: number) => {
    glDisable(GL_LIGHTING);
    glColor4fv(shade(index + 1));
    if (index % 4 === 2) glRecti(-6, 0, 6, 8);
  },
];

for (const [name, prepare] of Object.entries(MODELS)) {
  scene(`copies of ${name} each have their own matrix, colour, normal, material and lights`, { height: 80 }, () => {
    const draw = prepare();
    grid(range(4 * CHANGES.length), 16, (index: number) => {
      CHANGES[index >> 2](index);
      draw();
    });
  });
}

scene('copies keep the data that they were drawn with', { height: 32 }, () => {
  const draw = MODELS['an element buffer']();
  const moved = (x: number) => floatsOf(patch(x, 1));
  let list = compile(() => sendPatch());
  const steps = [
    draw,
    () => {
      glBufferSubData(GL_ARRAY_BUFFER, 0, COUNT * 6, moved(0));
      draw();
    },
    () => {
      glBufferData(GL_ARRAY_BUFFER, COUNT * 12, moved(4), GL_STATIC_DRAW);
      draw();
    },
    () => {
      glBufferSubData(GL_ELEMENT_ARRAY_BUFFER, 4, COUNT, new Uint8Array(COUNT));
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
