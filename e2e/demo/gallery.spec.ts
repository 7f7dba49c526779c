// Pins each gallery program's picture against change. The home page shows these same pictures.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CATALOGUE } from '../../demo/gallery/catalogue.js';
import { expect, test } from '../harness/fixtures.js';
import { ROOT } from '../harness/server.js';

const pageFor = (name: string) => `<!doctype html><body style="margin: 0">
<style>canvas { outline: none }</style>
<script src="/dist/gl1x.global.js"></script>
<script type="module">${readFileSync(join(ROOT, `demo/programs/${name}.js`), 'utf8')}</script>`;

async function open({ page, gl }, name: string) {
  await page.route('/program', (route) => route.fulfill({ contentType: 'text/html', body: pageFor(name) }));
  await gl.goto('/program');
  await gl.runFrames(3);
}

for (const { name } of CATALOGUE) {
  test(name, async ({ page, gl }) => {
    // The browser warns when WebGL refuses a call, and GLUT when it is misused.
    const warnings: string[] = [];
    page.on('console', (message) => warnings.push(message.text()));
    await open({ page, gl }, name);
    await expect(gl.canvas).toHaveScreenshot(`${name}.png`, { timeout: 60_000 });
    expect(warnings.filter((text) => !text.includes('GPU stall'))).toEqual([]);
  });
}

test('a click paints the pillar under it', async ({ page, gl }) => {
  await open({ page, gl }, 'picking');
  const [red, , blue] = await gl.pixel(320, 100);
  expect(blue).toBeGreaterThan(red);
  await page.mouse.click(320, 380);
  await gl.runFrames(1);
  const [newRed, , newBlue] = await gl.pixel(320, 100);
  expect(newRed).toBeGreaterThan(newBlue);
});
