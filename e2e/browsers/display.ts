// An X display in memory, on which a browser reaches Mesa's llvmpipe.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Starts Xvfb. A program that is given `env` draws on it, and has an empty home and no session bus. */
export async function openDisplay() {
  const options = ['-displayfd', '1', '-screen', '0', '1024x768x24', '-nolisten', 'tcp', '-noreset'];
  const xvfb = spawn('Xvfb', options, { stdio: ['ignore', 'pipe', 'ignore'] });
  const ended = once(xvfb, 'exit');
  const [number] = await Promise.race([once(xvfb.stdout, 'data'), ended.then(() => [])]);
  if (!number) throw new Error('Xvfb ended before it had a display');
  const home = mkdtempSync(join(tmpdir(), 'gl1x-home-'));
  return {
    env: {
      PATH: process.env.PATH!,
      HOME: home,
      DISPLAY: `:${Number(number)}`,
      DBUS_SESSION_BUS_ADDRESS: 'disabled:',
      NO_AT_BRIDGE: '1',
      LIBGL_ALWAYS_SOFTWARE: '1',
    },
    async close() {
      xvfb.kill();
      await ended;
      rmSync(home, { recursive: true, force: true, maxRetries: 5 });
    },
  };
}
