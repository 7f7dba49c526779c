// A user's project: a folder outside the checkout, with gl1x installed in it.
import { execFile } from 'node:child_process';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** Runs a command without the settings that `npm test` puts in the environment, and returns what it printed. */
export async function run(cwd: string, command: string, ...args: string[]): Promise<string> {
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^npm_(package|lifecycle|config_local)/.test(name)),
  );
  try {
    return (await promisify(execFile)(command, args, { cwd, env })).stdout;
  } catch (cause) {
    const { message, stdout } = cause as Error & { stdout: string };
    throw new Error(`${message}\n${stdout}`, { cause });
  }
}

export const makeFolder = () => mkdtemp(join(tmpdir(), 'gl1x-'));
export const removeFolder = (folder: string) => rm(folder, { recursive: true, force: true });

/** Makes `folder` a project that depends on `source`, which is anything that `npm install` takes. */
export async function install(folder: string, source: string): Promise<void> {
  await writeFile(join(folder, 'package.json'), JSON.stringify({ private: true, type: 'module' }));
  await run(folder, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', source);
}

/** Packs dist/ as it is, and installs the tarball in a new folder. The caller removes the folder. */
export async function installTarball(): Promise<string> {
  const folder = await makeFolder();
  const packed = await run(ROOT, 'npm', 'pack', '--ignore-scripts', '--silent', '--pack-destination', folder);
  await install(folder, `./${packed.trim().split('\n').at(-1)}`);
  return folder;
}
