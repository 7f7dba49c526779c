// What several workloads share.
import { box, drift, SIZE, THING, things, VERTEX } from './data.js';

/** Sets up a view in pixels with `capabilities` on. Returns what clears the canvas and calls `draw(frame)`. */
export function framed(gl, capabilities, draw) {
  const { glClear, glLoadIdentity, glTranslatef, GL_COLOR_BUFFER_BIT, GL_DEPTH_BUFFER_BIT } = gl;
  gl.glMatrixMode(gl.GL_PROJECTION);
  gl.glOrtho(0, SIZE, 0, SIZE, -SIZE, SIZE);
  gl.glMatrixMode(gl.GL_MODELVIEW);
  for (const capability of capabilities) gl.glEnable(capability);
  return (frame) => {
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glLoadIdentity();
    glTranslatef(drift(frame), 0, 0);
    draw(frame);
  };
}

/** `framed`, with a light and the depth test. */
export const lit = (gl, draw) => framed(gl, [gl.GL_LIGHTING, gl.GL_LIGHT0, gl.GL_DEPTH_TEST], draw);

/** Makes a function that draws a square as a block of its own. */
export function squareDrawer({ glBegin, glEnd, glVertex2f, GL_QUADS }, side) {
  return (index) => {
    const x = things[index * THING];
    const y = things[index * THING + 1];
    glBegin(GL_QUADS);
    glVertex2f(x, y);
    glVertex2f(x + side, y);
    glVertex2f(x + side, y + side);
    glVertex2f(x, y + side);
    glEnd();
  };
}

/** Makes a function that draws the box. */
export function boxDrawer({ glBegin, glEnd, glNormal3f, glVertex3f, GL_QUADS }) {
  return () => {
    glBegin(GL_QUADS);
    for (let at = 0; at < box.length; at += VERTEX) {
      glNormal3f(box[at + 3], box[at + 4], box[at + 5]);
      glVertex3f(box[at], box[at + 1], box[at + 2]);
    }
    glEnd();
  };
}

/** Makes a function that takes the current colour from a thing. */
export function colorSetter({ glColor3f }) {
  return (index) => glColor3f(things[index * THING + 3], things[index * THING + 4], things[index * THING + 5]);
}

/** Makes a function that takes the diffuse material from a thing. */
export function materialSetter({ glMaterialfv, GL_FRONT_AND_BACK, GL_DIFFUSE }) {
  const color = Float32Array.of(0, 0, 0, 1);
  return (index) => {
    for (let channel = 0; channel < 3; channel++) color[channel] = things[index * THING + 3 + channel];
    glMaterialfv(GL_FRONT_AND_BACK, GL_DIFFUSE, color);
  };
}

/** Makes a function that calls `draw` with a thing's place, spin and material. */
export function placer(gl, draw) {
  const { glPushMatrix, glPopMatrix, glTranslatef, glRotatef } = gl;
  const setMaterial = materialSetter(gl);
  return (index, frame) => {
    glPushMatrix();
    glTranslatef(things[index * THING], things[index * THING + 1], things[index * THING + 2]);
    glRotatef(index + frame, 0.8, 0.6, 0);
    setMaterial(index);
    draw();
    glPopMatrix();
  };
}

/** Sends a surface as a strip for each row, and calls `beforeVertex`, if given, with each vertex's number. */
export function drawStrips({ glBegin, glEnd, glNormal3f, glVertex3f, GL_TRIANGLE_STRIP }, surface, beforeVertex) {
  const { side, vertices } = surface;
  for (let row = 0; row < side - 1; row++) {
    glBegin(GL_TRIANGLE_STRIP);
    for (let step = 0; step < 2 * side; step++) {
      const index = (row + (step & 1)) * side + (step >> 1);
      const at = index * VERTEX;
      beforeVertex?.(index);
      glNormal3f(vertices[at + 3], vertices[at + 4], vertices[at + 5]);
      glVertex3f(vertices[at], vertices[at + 1], vertices[at + 2]);
    }
    glEnd();
  }
}

/** Makes a texture from the pixels of a square RGBA image. */
export function makeTexture(gl, side, pixels) {
  const name = new Uint32Array(1);
  gl.glGenTextures(1, name);
  gl.glBindTexture(gl.GL_TEXTURE_2D, name[0]);
  gl.glTexParameteri(gl.GL_TEXTURE_2D, gl.GL_TEXTURE_MIN_FILTER, gl.GL_NEAREST);
  gl.glTexParameteri(gl.GL_TEXTURE_2D, gl.GL_TEXTURE_MAG_FILTER, gl.GL_NEAREST);
  gl.glTexImage2D(gl.GL_TEXTURE_2D, 0, gl.GL_RGBA, side, side, 0, gl.GL_RGBA, gl.GL_UNSIGNED_BYTE, pixels);
  return name[0];
}

/** Makes a display list of what `draw` does. */
export function makeList(gl, draw) {
  const list = gl.glGenLists(1);
  gl.glNewList(list, gl.GL_COMPILE);
  draw();
  gl.glEndList();
  return list;
}
