// Follows docs/screenshot-testing.md as a new user would, in an empty folder with the packed tarball.
import { readdir, readFile, writeFile } from 'node:fs/promises';
import { createServer, type AddressInfo } from 'node:net';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { PNG } from 'pngjs';
import { installTarball, removeFolder, ROOT, run } from '../package/project.js';

async function freePort() {
  const server = createServer();
  await new Promise<void>((listening) => server.listen(0, '127.0.0.1', listening));
  const { port } = server.address() as AddressInfo;
  await new Promise((closed) => server.close(closed));
  return port;
}

test('the screenshot-testing guide works as it is printed', async () => {
  test.slow();
  const printed = await readFile(join(ROOT, 'docs/screenshot-testing.md'), 'utf8');
  const guide = printed.replaceAll('5273', String(await freePort()));
  const files = Object.fromEntries(
    [...guide.matchAll(/`([\w.]+)`[^`\n]*:\n\n```(?:html|js)\n([^]*?)```/g)].map((match) => match.slice(1)),
  );
  const [install, record, compare] = [...guide.matchAll(/```sh\n(.*)\n```/g)].map(([, line]) => line.split(' '));
  expect(Object.keys(files)).toEqual(['index.html', 'playwright.config.js', 'triangle.spec.js']);

  const folder = await installTarball();
  const write = (name: string, text: string) => writeFile(join(folder, name), text);
  try {
    // The versions that this checkout has, so that npm's cache and the browser at hand will do.
    const { packages } = JSON.parse(await readFile(join(ROOT, 'package-lock.json'), 'utf8'));
    const pin = (word: string) =>
      packages[`node_modules/${word}`] ? `${word}@${packages[`node_modules/${word}`].version}` : word;
    await run(folder, ...install.map(pin), '--prefer-offline', '--no-audit', '--no-fund');
    for (const [name, text] of Object.entries(files)) await write(name, text);

    await run(folder, ...record);
    const snapshots = join(folder, 'triangle.spec.js-snapshots');
    const { width, data } = PNG.sync.read(await readFile(join(snapshots, (await readdir(snapshots))[0])));
    expect([width, data[0], data[(100 * width + 100) * 4]]).toEqual([200, 0, 255]);
    expect(await run(folder, ...compare)).toContain('1 passed');

    await write('index.html', files['index.html'].replace('time / 10', 'time / 11'));
    await expect(run(folder, ...compare)).rejects.toThrow(/pixels .* are different/);
    await write(
      'index.html',
      files['index.html'].replace('GL.glLoadIdentity();', 'GL.glLoadIdentity(); GL.glPointSize(0);'),
    );
    await expect(run(folder, ...compare)).rejects.toThrow(/glPointSize: .*GL_INVALID_VALUE/);
  } finally {
    await removeFolder(folder);
  }
});
