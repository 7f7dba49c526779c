// The gl1x-config command, as the tarball installs it. None of this needs emcc.
import { existsSync } from 'node:fs';
import { cp } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { installTarball, removeFolder } from '../package/project.js';
import { shell } from './toolchain.js';

let project: string;
test.beforeAll(async () => void (project = await installTarball()));
test.afterAll(() => removeFolder(project));

async function config(options: string, cwd = project, command = 'node_modules/.bin/gl1x-config') {
  return (await shell(cwd, `${command} ${options}`)).stdout.trim();
}

const pathsIn = (line: string) =>
  line.split(' ').flatMap((word) => (word.includes('/') ? word.replace(/^-I/, '') : []));

test('it prints the arguments for compiling and then for linking, whose files are there', async () => {
  const all = await config('');
  expect(all).toBe(`${await config('--cflags')} ${await config('--libs')}`);
  expect(pathsIn(all).map(existsSync)).toEqual([true, true, true, true]);
});

test('--help names every option, and an unknown one is refused', async () => {
  expect(await config('--help')).toMatch(/emcc demo\.c[^]*--cflags[^]*--libs[^]*--own-loop/);
  await expect(config('--lib')).rejects.toMatchObject({
    code: 2,
    stdout: '',
    stderr: expect.stringContaining('unknown option "--lib"'),
  });
});

test('its paths survive a shell in a folder with a space in its name', async () => {
  const folder = join(project, 'my games');
  await cp(join(project, 'node_modules/gl1x'), join(folder, 'gl1x'), { recursive: true });
  const script = 'gl1x/dist/emscripten/gl1x-config.js';
  const paths = pathsIn(await config('', folder, `node ${script}`));
  expect(paths.map((path) => existsSync(join(folder, path)))).toEqual([true, true, true, true]);
  await expect(config('', project, `node "my games/${script}"`)).rejects.toThrow(/a shell would split/);
});
