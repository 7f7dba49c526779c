// Blocks that are too long for software to take at once.
import { describe, expect, test } from 'vitest';
import { runOnMesa } from '../../e2e/harness/mesa.js';
import { createRecordedContext } from '../api/testing/recorded-context.js';
import * as GL from '../index.js';
import { range } from '../util/numbers.js';

/** The ways to send vertices of three floats each. Each vertex has its position for texture coordinates too. */
const SOURCES = {
  block(gl, mode: number, positions: Float32Array) {
    gl.glBegin(mode);
    for (let at = 0; at < positions.length; at += 3) {
      gl.glTexCoord3f(positions[at], positions[at + 1], positions[at + 2]);
      gl.glVertex3f(positions[at], positions[at + 1], positions[at + 2]);
    }
    gl.glEnd();
  },
  arrays(gl, mode: number, positions: Float32Array) {
    gl.glEnableClientState(GL.GL_VERTEX_ARRAY);
    gl.glEnableClientState(GL.GL_TEXTURE_COORD_ARRAY);
    gl.glVertexPointer(3, GL.GL_FLOAT, 0, positions);
    gl.glTexCoordPointer(3, GL.GL_FLOAT, 0, positions);
    gl.glDrawArrays(mode, 0, positions.length / 3);
  },
  list(gl, mode: number, positions: Float32Array) {
    gl.glNewList(1, GL.GL_COMPILE);
    SOURCES.block(gl, mode, positions);
    gl.glEndList();
    gl.glCallList(1);
  },
};

const positionsOf = (count: number, at: (i: number) => number[]) => new Float32Array(range(count).flatMap(at));

describe.each(Object.entries(SOURCES))('from %s', (_, send) => {
  const COUNT = 20_003;
  const last = COUNT - 1;
  const zigzag = (i: number) => [i >> 1, 1 - (i & 1), i];
  const parabola = (i: number) => [i, Math.fround((i * i) / 2 ** 14), i];
  const groups = (size: number) => range(Math.floor(COUNT / size)).map((i) => range(size).map((k) => i * size + k));
  const strip = range(last).map((i) => [i, i + 1]);
  const quadsOf = (quads: number[][]) =>
    quads.flatMap(([a, b, c, d]) => [
      [a, b, d],
      [b, c, d],
    ]);

  // The primitives of OpenGL 1.5, 2.6.1, by their vertices' numbers. Quads are split as Mesa splits them.
  test.each([
    ['GL_POINTS', groups(1)],
    ['GL_LINES', groups(2)],
    ['GL_LINE_STRIP', strip],
    ['GL_LINE_LOOP', [...strip, [last, 0]]],
    ['GL_TRIANGLES', groups(3)],
    ['GL_TRIANGLE_STRIP', range(COUNT - 2).map((i) => (i & 1 ? [i + 1, i, i + 2] : [i, i + 1, i + 2]))],
    ['GL_TRIANGLE_FAN', range(COUNT - 2).map((i) => [0, i + 1, i + 2])],
    ['GL_QUADS', quadsOf(groups(4))],
    ['GL_QUAD_STRIP', quadsOf(range((COUNT >> 1) - 1).map((i) => [2, 0, 1, 3].map((k) => 2 * i + k)))],
    ['GL_POLYGON', range(COUNT - 2).map((i) => [i + 1, i + 2, 0])],
  ])('%s makes each primitive once, and the stipple starts only where it should', (name, expected) => {
    createRecordedContext();
    const buffer = new Float32Array(COUNT * 40);
    GL.glFeedbackBuffer(buffer.length, GL.GL_3D_COLOR_TEXTURE, buffer);
    GL.glRenderMode(GL.GL_FEEDBACK);
    GL.glScalef(2 ** -15, 2 ** -15, 2 ** -15);
    send(GL, GL[name], positionsOf(COUNT, name.endsWith('STRIP') ? zigzag : parabola));
    const primitives = [];
    let resets = 0;
    for (let at = 0, end = GL.glRenderMode(GL.GL_RENDER); at < end;) {
      const token = buffer[at++];
      const corners = token === GL.GL_POLYGON_TOKEN ? buffer[at++] : token === GL.GL_POINT_TOKEN ? 1 : 2;
      resets += Number(token === GL.GL_LINE_RESET_TOKEN);
      primitives.push(range(corners).map(() => buffer[(at += 11) - 2]));
    }
    expect(primitives.join(' ')).toBe(expected.join(' '));
    expect(resets).toBe(name === 'GL_LINES' ? expected.length : Number(name.startsWith('GL_LINE_')));
  });

  test.each(['GL_POINTS', 'GL_LINE_STRIP', 'GL_TRIANGLES', 'GL_TRIANGLE_STRIP', 'GL_QUADS'])(
    "selection of %s through small boxes has Mesa's hits",
    (name) => {
      const positions = positionsOf(3000, (i) => [i / 1500 - 1, (i % 3) / 8 - 0.125, Math.sin(i / 99) / 2]);
      const pick = (gl) =>
        // The boxes fall on the joins between pieces, between them, and past the end.
        [0.5, 383.5, 384.5, 767.5, 1000.5, 2998.5, 3010].map((vertex) => {
          const buffer = new Uint32Array(8);
          gl.glSelectBuffer(buffer.length, buffer);
          gl.glRenderMode(GL.GL_SELECT);
          gl.glPushName(7);
          gl.glEnable(GL.GL_LIGHTING);
          gl.glLoadIdentity();
          gl.glScalef(1250, 1, 1);
          gl.glTranslatef(1 - vertex / 1500, 0, 0);
          send(gl, GL[name], positions);
          return [gl.glRenderMode(GL.GL_RENDER), buffer[0], buffer[3], buffer[1] / 2 ** 32, buffer[2] / 2 ** 32];
        });
      let expected;
      runOnMesa({ width: 64, height: 64, draw: () => void (expected = pick(globalThis)) });
      createRecordedContext();
      expect(expected.map(([hits]) => hits)).toEqual([1, 1, 1, 1, 1, 1, 0]);
      expect(pick(GL)).toEqual(expected.map((hit) => hit.map((value) => expect.closeTo(value, 4))));
    },
  );

  test.each(['GL_POINTS', 'GL_LINES', 'GL_LINE_LOOP', 'GL_TRIANGLES', 'GL_TRIANGLE_STRIP', 'GL_QUAD_STRIP'])(
    'leaving out what is beside the view changes nothing of %s',
    (name) => {
      // The path goes round the view and now and then through it.
      const radius = (i: number) => 1.7 + Math.sin(i / 37) + (i % 3) / 5;
      const positions = positionsOf(20_003, (i) => [radius(i) * Math.cos(i / 11), radius(i) * Math.sin(i / 11), i]);
      const primitivesWith = (clip: () => void) => {
        createRecordedContext();
        const buffer = new Float32Array(2 ** 21);
        GL.glFeedbackBuffer(buffer.length, GL.GL_3D_COLOR_TEXTURE, buffer);
        GL.glRenderMode(GL.GL_FEEDBACK);
        clip();
        send(GL, GL[name], positions);
        const numbers = [];
        for (let at = 0, end = GL.glRenderMode(GL.GL_RENDER); at < end;) {
          const token = buffer[at++];
          const corners = token === GL.GL_POLYGON_TOKEN ? buffer[at++] : token === GL.GL_POINT_TOKEN ? 1 : 2;
          numbers.push(token, ...range(corners).map(() => Math.round(buffer[(at += 11) - 2])));
        }
        return numbers.join();
      };
      const byView = primitivesWith(() => GL.glScalef(1, 1, 0));
      const byOwnPlanes = primitivesWith(() => {
        GL.glScalef(1 / 4, 1 / 4, 2 ** -16);
        for (const [i, x, y] of [
          [0, -1, 0],
          [1, 1, 0],
          [2, 0, -1],
          [3, 0, 1],
        ]) {
          GL.glClipPlane(GL.GL_CLIP_PLANE0 + i, [x, y, 0, 1]);
          GL.glEnable(GL.GL_CLIP_PLANE0 + i);
        }
      });
      expect(byView.length).toBeGreaterThan(1000);
      expect(byView === byOwnPlanes).toBe(true);
    },
  );

  test('a strip of a quarter of a million vertices takes software little memory', () => {
    const { gl } = createRecordedContext();
    const positions = new Float32Array(3 * 2 ** 18).map((_, at) => Math.sin(at));
    let queues = 0;
    let most = 0;
    gl.backend.drawQueue = ({ vertices, indices, constants }) => {
      const arrays = [vertices, indices, constants, gl.software.transformed];
      const bytes = arrays.reduce((sum, { data }) => sum + data.byteLength, 0);
      most = Math.max(most, bytes);
      queues++;
    };
    GL.glLineWidth(3);
    GL.glEnable(GL.GL_LINE_STIPPLE);
    send(GL, GL.GL_LINE_STRIP, positions);
    GL.glFlush();
    expect(queues).toBeGreaterThan(10);
    expect(most).toBeLessThan(12 * 2 ** 20);
  });
});

test('materials that change within a long block stay with their vertices', () => {
  createRecordedContext();
  const count = 20_000;
  const buffer = new Float32Array(count * 15);
  GL.glFeedbackBuffer(buffer.length, GL.GL_3D_COLOR, buffer);
  GL.glRenderMode(GL.GL_FEEDBACK);
  GL.glEnable(GL.GL_LIGHTING);
  GL.glLightModelfv(GL.GL_LIGHT_MODEL_AMBIENT, [0, 0, 0, 1]);
  GL.glBegin(GL.GL_LINE_STRIP);
  for (let i = 0; i < count; i++) {
    GL.glMaterialfv(GL.GL_FRONT, GL.GL_EMISSION, [i / 2 ** 15, 0, 0, 1]);
    GL.glVertex2f(i & 1, 0);
  }
  GL.glEnd();
  GL.glRenderMode(GL.GL_RENDER);
  const reds = range(count - 1).map((i) => [4, 11].map((at) => buffer[i * 15 + at] * 2 ** 15));
  expect(reds.join(' ')).toBe(
    range(count - 1)
      .map((i) => [i, i + 1])
      .join(' '),
  );
});
