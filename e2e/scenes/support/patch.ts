// A large model that is drawn again and again. Each copy must be as it was when it was called.
import { scene } from '../../harness/scene.js';
import { constants, corners, grid, range } from '../../harness/tools.js';

const CELLS = 12;

/** A square of 12 pixels in 288 triangles, which make a draw large. */
export const patch = (x: number, y: number) =>
  range(CELLS ** 2).flatMap((cell) => {
    const [a, b, c, d] = corners(x + (cell % CELLS), y + Math.floor(cell / CELLS), 1);
    return [a, b, c, a, c, d];
  });
export const PATCH_VERTICES = 6 * CELLS ** 2;

export function sendPatch(afterVertex?) {
  glBegin(GL_TRIANGLES);
  patch(2, 2).forEach((vertex, at) => {
    glVertex3fv(vertex);
    afterVertex?.(at);
  });
  glEnd();
}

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

/** Adds a scene that draws the patch again and again. `prepare` returns what draws it. */
export function addCopiesScene(name: string, prepare: () => () => void) {
  scene(`copies of ${name} each have their own matrix, colour, normal, material and lights`, { height: 80 }, () => {
    const draw = prepare();
    grid(range(4 * CHANGES.length), 16, (index: number) => {
      CHANGES[index >> 2](index);
      draw();
    });
  });
}
