// What GLU adds to C's behaviour. Its pictures are in scenes/glu.ts.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { BLANK, expect, test } from '../harness/fixtures.js';
import { ROOT } from '../harness/server.js';

test('the example in the manual draws a star with a hollow centre', async ({ page, gl }) => {
  const [, example] = /```js\n(.*?)```/s.exec(readFileSync(join(ROOT, 'docs/glu.md'), 'utf8'))!;
  await gl.goto(BLANK);
  await page.evaluate(async (source) => {
    const { createContext, glFinish } = await import('gl1x');
    createContext(
      document.body.appendChild(Object.assign(document.createElement('canvas'), { width: 64, height: 64 })),
    );
    await import(URL.createObjectURL(new Blob([source], { type: 'text/javascript' })));
    glFinish();
  }, example);
  const reds = [await gl.pixel(32, 50), await gl.pixel(32, 32), await gl.pixel(10, 55)].map(([red]) => red);
  expect(reds).toEqual([255, 0, 0]);
});

test('a debug context throws a fault that no callback hears', async ({ stage }) => {
  const outcome = await stage.run({ debug: true }, async () => {
    const glu = await import('gl1x/glu');
    const [heard, unheard] = [glu.gluNewQuadric(), glu.gluNewQuadric()];
    const faults = [];
    glu.gluQuadricCallback(heard, glu.GLU_ERROR, (code) => faults.push(code));
    glu.gluSphere(heard, -1, 8, 8);
    try {
      glu.gluSphere(unheard, -1, 8, 8);
    } catch (error) {
      faults.push(error.message);
    }
    return faults;
  });
  expect(outcome).toEqual([100901, 'gluSphere: radius must not be negative, got -1 (GLU error 100901)']);
});

test('NURBS leave the current normal and the attribute stack as they were', async ({ stage }) => {
  const state = await stage.run(async () => {
    const glu = await import('gl1x/glu');
    const knots = [0, 0, 1, 1];
    glEnable(GL_AUTO_NORMAL);
    glNormal3f(1, 0, 0);
    glu.gluNurbsSurface(
      glu.gluNewNurbsRenderer(),
      4,
      knots,
      4,
      knots,
      6,
      3,
      [0, 0, 0, 0, 1, 0, 1, 0, 0, 1, 1, 1],
      2,
      2,
      GL_MAP2_VERTEX_3,
    );
    return [read(48, 48), floats(GL_CURRENT_NORMAL), integers(GL_ATTRIB_STACK_DEPTH)];
  });
  expect(state).toEqual([[255, 255, 255, 255], [1, 0, 0], [0]]);
});
