// Workloads of any size, to see how cost grows. Each takes the GL functions and a count.
import { COUNTS, images, SPRITE, THING, things } from './data.js';
import { colorSetter, framed, makeList, makeTexture, squareDrawer } from './parts.js';

/** One block of `count` vertices, as small triangles. */
export function vertices(gl, count) {
  const { glBegin, glEnd, glVertex2f, GL_TRIANGLES } = gl;
  return framed(gl, [], () => {
    glBegin(GL_TRIANGLES);
    for (let index = 0; index < count / 3; index++) {
      const at = (index % COUNTS.stars) * THING;
      glVertex2f(things[at], things[at + 1]);
      glVertex2f(things[at] + 2, things[at + 1]);
      glVertex2f(things[at], things[at + 1] + 2);
    }
    glEnd();
  });
}

function dotDrawer(gl) {
  const [setColor, drawSquare] = [colorSetter(gl), squareDrawer(gl, 2)];
  return (index) => {
    setColor(index % COUNTS.stars);
    drawSquare(index % COUNTS.stars);
  };
}

/** `count` blocks, each with a matrix of its own. */
export function blocks(gl, count) {
  const { glPopMatrix, glPushMatrix, glTranslatef } = gl;
  const drawDot = dotDrawer(gl);
  return framed(gl, [], () => {
    for (let index = 0; index < count; index++) {
      glPushMatrix();
      glTranslatef(index % 7, index % 11, 0);
      drawDot(index);
      glPopMatrix();
    }
  });
}

/** `count` different display lists, each called once. */
export function lists(gl, count) {
  const { glCallList } = gl;
  const drawDot = dotDrawer(gl);
  const names = Array.from({ length: count }, (_, index) => makeList(gl, () => drawDot(index)));
  return framed(gl, [], () => {
    for (let index = 0; index < count; index++) glCallList(names[index]);
  });
}

/** `count` different textures, each drawn once. */
export function textures(gl, count) {
  const { glBindTexture, GL_TEXTURE_2D } = gl;
  const drawDot = dotDrawer(gl);
  const names = Array.from({ length: count }, (_, index) => makeTexture(gl, SPRITE, images.subarray(index % 1024)));
  return framed(gl, [GL_TEXTURE_2D], () => {
    for (let index = 0; index < count; index++) {
      glBindTexture(GL_TEXTURE_2D, names[index]);
      drawDot(index);
    }
  });
}
