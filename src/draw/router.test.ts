import { beforeEach, expect, test } from 'vitest';
import { createRecordedContext } from '../api/testing/recorded-context.js';
import * as GL from '../index.js';

let gl, backend;
beforeEach(() => void ({ gl, backend } = createRecordedContext()));

const route = () => gl.router.route(GL.GL_TRIANGLES);

/** The draws of all the queues that have been drawn. */
function draws() {
  GL.glFlush();
  return backend.calls.filter(([name]) => name === 'drawQueue').flatMap(([, queue]) => queue.draws);
}

function loadProjection(far) {
  GL.glMatrixMode(GL.GL_PROJECTION);
  GL.glLoadIdentity();
  GL.glFrustum(-1, 1, -1, 1, 1, far);
}

test('a state that is set again has the same route, whatever came between', () => {
  loadProjection(10);
  const first = route();
  loadProjection(20);
  GL.glClearColor(1, 0, 0, 1);
  GL.glEnable(GL.GL_FOG);
  expect(route()).not.toBe(first);
  loadProjection(10);
  GL.glDisable(GL.GL_FOG);
  expect(route()).toBe(first);
});

test('200 textures with five other modes have a route for each set of modes, frame after frame', () => {
  const modes = [GL.GL_BLEND, GL.GL_FOG, GL.GL_CULL_FACE, GL.GL_ALPHA_TEST, GL.GL_DEPTH_TEST];
  const routes = new Set();
  GL.glEnable(GL.GL_TEXTURE_2D);
  for (let i = 0; i < 2000; i++) {
    GL.glBindTexture(GL.GL_TEXTURE_2D, 1 + (i % 200));
    if (i < 200) GL.glTexImage2D(GL.GL_TEXTURE_2D, 0, GL.GL_RGBA, 1, 1, 0, GL.GL_RGBA, GL.GL_UNSIGNED_BYTE, null);
    modes.forEach((mode, bit) => ((i >> bit) & 1 ? GL.glEnable : GL.glDisable)(mode));
    routes.add(route());
  }
  expect(routes.size).toBe(32);
});

test('a draw keeps the state that it was made with', () => {
  GL.glEnable(GL.GL_FOG);
  for (const density of [0.25, 0.5]) {
    GL.glFogf(GL.GL_FOG_DENSITY, density);
    GL.glRecti(0, 0, 1, 1);
  }
  GL.glFogf(GL.GL_FOG_DENSITY, 1);
  expect(draws().map(({ state }) => state.fog.density)).toEqual([0.25, 0.5]);
});

test('state that a draw does not read ends no batch', () => {
  for (const change of [
    () => GL.glFogf(GL.GL_FOG_DENSITY, 0.5),
    () => GL.glLineWidth(3),
    () => GL.glEnable(GL.GL_POINT_SMOOTH),
    () => GL.glClearColor(0, 1, 0, 1),
    () => GL.glBindTexture(GL.GL_TEXTURE_2D, 1),
    () => GL.glFrontFace(GL.GL_CW),
  ]) {
    change();
    GL.glRecti(0, 0, 1, 1);
  }
  expect(draws()).toHaveLength(1);
});
