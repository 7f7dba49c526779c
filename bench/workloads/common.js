// The shapes of frame that most old programs draw.
import { COUNTS, seas, THING, things } from './data.js';
import { boxDrawer, colorSetter, drawStrips, framed, lit, makeList, placer, squareDrawer } from './parts.js';

/** A lit surface, in long strips. */
export const mesh = (gl) => lit(gl, (frame) => drawStrips(gl, seas[frame & 1]));

/** Coloured squares, each in a block of its own. */
export function blocks(gl) {
  const [setColor, drawSquare] = [colorSetter(gl), squareDrawer(gl, 4)];
  return framed(gl, [], () => {
    for (let index = 0; index < COUNTS.blocks; index++) {
      setColor(index);
      drawSquare(index);
    }
  });
}

/** Points, each with a size and a colour. */
export function stars(gl) {
  const { glBegin, glEnd, glPointSize, glVertex2f, GL_POINTS } = gl;
  const setColor = colorSetter(gl);
  return framed(gl, [], () => {
    for (let index = 0; index < COUNTS.stars; index++) {
      glPointSize(1 + (index & 3));
      setColor(index);
      glBegin(GL_POINTS);
      glVertex2f(things[index * THING] + 0.25, things[index * THING + 1] + 0.25);
      glEnd();
    }
  });
}

function boxes(gl, drawBox) {
  const place = placer(gl, drawBox);
  return lit(gl, (frame) => {
    for (let index = 0; index < COUNTS.boxes; index++) place(index, frame);
  });
}

/** Lit boxes, each with a matrix and a material. */
export const objects = (gl) => boxes(gl, boxDrawer(gl));

/** The same boxes, from one display list. */
export function lists(gl) {
  const { glCallList } = gl;
  const list = makeList(gl, boxDrawer(gl));
  return boxes(gl, () => glCallList(list));
}
