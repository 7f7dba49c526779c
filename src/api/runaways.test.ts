// Calls that would take for ever. The tests count what is done; one that hangs times out.
import { afterEach, describe, expect, test, vi } from 'vitest';
import * as GL from '../index.js';
import { range } from '../util/numbers.js';
import { createRecordedContext } from './testing/recorded-context.js';

const log = vi.spyOn(console, 'error').mockImplementation(() => {});
afterEach(() => log.mockClear());

function define(name: number, ...steps: (() => void)[]) {
  GL.glNewList(name, GL.GL_COMPILE);
  for (const step of steps) step();
  GL.glEndList();
}

describe('display lists', () => {
  const clear = () => GL.glClear(GL.GL_COLOR_BUFFER_BIT);
  const call = (name: number) => () => GL.glCallList(name);
  /** Each list calls the next `width` times, and the last does `leaf`. */
  const tree = (depth: number, width: number, leaf: () => void) => {
    for (let name = 1; name <= depth; name++) define(name, ...Array(width).fill(call(name + 1)));
    define(depth + 1, leaf);
  };

  test.each(
    Object.entries({
      'calls itself twice': () => define(1, clear, call(1), call(1)),
      'calls itself twice through glCallLists': () =>
        define(
          1,
          clear,
          () => GL.glListBase(-4),
          () => GL.glPushAttrib(GL.GL_LIST_BIT),
          () => GL.glListBase(100),
          GL.glPopAttrib,
          () => GL.glCallLists(2, GL.GL_UNSIGNED_BYTE, [5, 5]),
        ),
      'doubles forty times': () => tree(40, 2, clear),
      'clears a million times': () => tree(3, 100, clear),
      'becomes a loop after it has run': () => {
        tree(5, 2, () => {});
        GL.glCallList(1);
        define(6, clear, call(1));
      },
    }),
  )('one that %s is stopped at once, and says why', (_, make) => {
    const { backend } = createRecordedContext();
    make();
    GL.glCallList(1);
    expect(backend.calls.filter(([name]) => name === 'clear').length).toBeLessThanOrEqual(16);
    expect(GL.glGetError()).toBe(GL.GL_OUT_OF_MEMORY);
    expect(log.mock.calls).toEqual([[expect.stringMatching(/^glCallList: list 1 .*loop/)]]);
  });

  test.each([
    ['a fractal of a quarter of a million points', () => tree(9, 4, point), 4 ** 9],
    ['a list that calls itself once', () => define(1, point, call(1)), 64],
    ['a thousand of those', () => [define(2, point, call(2)), define(1, ...Array(1000).fill(call(2)))], 63_000],
    ['ten thousand objects that each clear', () => tree(2, 100, () => [clear(), point()]), 10_000],
  ])('%s is drawn whole', (_, make, points) => {
    createRecordedContext();
    make();
    GL.glFeedbackBuffer(3 * points, GL.GL_2D, new Float32Array(3 * points));
    GL.glRenderMode(GL.GL_FEEDBACK);
    GL.glCallList(1);
    expect([GL.glRenderMode(GL.GL_RENDER) / 3, GL.glGetError()]).toEqual([points, GL.GL_NO_ERROR]);
  });

  function point() {
    GL.glBegin(GL.GL_POINTS);
    GL.glVertex2i(0, 0);
    GL.glEnd();
  }
});

describe('evaluator meshes', () => {
  const HUGE = 2 ** 31 - 1;

  function verticesOf(draw: () => void) {
    const order = 2;
    const { gl } = createRecordedContext();
    gl.backend.drawQueue = () => {};
    const points = range(3 * order * order).map(Math.sin);
    GL.glMap1f(GL.GL_MAP1_VERTEX_3, 0, 1, 3, order, points);
    GL.glMap2f(GL.GL_MAP2_VERTEX_3, 0, 1, 3, order, 0, 1, 3 * order, order, points);
    GL.glEnable(GL.GL_MAP1_VERTEX_3);
    GL.glEnable(GL.GL_MAP2_VERTEX_3);
    draw();
    GL.glFlush();
    return [gl.stats.vertices, GL.glGetError()];
  }

  test('one that has nothing to draw ends at once, however many rows it has', () => {
    const outcome = verticesOf(() => {
      for (const mode of [GL.GL_FILL, GL.GL_LINE, GL.GL_POINT]) {
        GL.glEvalMesh2(mode, 1, 0, 0, 2 ** 25 - 1);
        GL.glEvalMesh2(mode, 1, 0, -HUGE, HUGE);
        GL.glEvalMesh2(mode, -HUGE, HUGE, 1, 0);
      }
      GL.glEvalMesh2(GL.GL_FILL, 0, 0, 0, HUGE);
      GL.glEvalMesh2(GL.GL_FILL, 0, HUGE, 0, 0);
      GL.glDisable(GL.GL_MAP2_VERTEX_3);
      GL.glEvalMesh2(GL.GL_FILL, 0, 2000, 0, 2000);
    });
    expect(outcome).toEqual([0, GL.GL_NO_ERROR]);
  });

  test.each([
    ['wide', () => GL.glEvalMesh2(GL.GL_FILL, 0, 8191, 0, 4096)],
    ['narrow', () => GL.glEvalMesh2(GL.GL_LINE, 0, 0, 0, 2 ** 25)],
    ['curve', () => GL.glEvalMesh1(GL.GL_POINT, -HUGE, HUGE)],
  ])('a huge one is refused whole: %s', (_, draw) => {
    expect(verticesOf(draw)).toEqual([0, GL.GL_INVALID_VALUE]);
    expect(log.mock.calls).toEqual([[expect.stringContaining("the mesh's number of points")]]);
  });

  test('one of a million cells is drawn', () => {
    expect(verticesOf(() => GL.glEvalMesh2(GL.GL_FILL, 0, 1000, 0, 1000))).toEqual([2_002_000, GL.GL_NO_ERROR]);
  });
});
