// Places other than an ordinary page.
import { expect, skipWithoutOffscreenWebGL, test } from '../browsers/fixtures.js';

const GREEN = '0,255,0,255';

test('it draws in a worker, on an OffscreenCanvas', async ({ stage }) => {
  await skipWithoutOffscreenWebGL(stage);
  const shown = await stage.page.evaluate(() => {
    const canvas = document.createElement('canvas').transferControlToOffscreen();
    const worker = new Worker('/e2e/robust/worker.js', { type: 'module' });
    worker.postMessage(canvas, [canvas]);
    return new Promise((resolve) => {
      worker.onmessage = worker.onerror = (event) => resolve(event.data ?? event.message);
    }).finally(() => worker.terminate());
  });
  expect(shown).toBe(GREEN);
});

test('it draws under a strict Content-Security-Policy, and breaks none of it', async ({ page, engine }) => {
  test.skip(engine !== null, 'The other browsers are driven with eval, which the policy forbids');
  await page.addInitScript(() => {
    globalThis.violations = [];
    addEventListener('securitypolicyviolation', (event) => violations.push(event.violatedDirective));
  });
  await page.goto('/e2e/robust/strict.html');
  await expect(page.locator('output')).toHaveText(GREEN);
  expect(await page.evaluate(() => violations)).toEqual([]);
});
