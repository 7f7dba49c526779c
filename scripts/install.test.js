import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';

/** Runs the installer on a machine whose only commands are these shell scripts. */
function installWith(commands) {
  const bin = mkdtempSync(join(tmpdir(), 'gl1x-bin-'));
  onTestFinished(() => rmSync(bin, { recursive: true }));
  for (const [name, script] of Object.entries(commands)) {
    writeFileSync(join(bin, name), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  }
  const env = { PATH: bin, CHROMIUM: join(bin, 'none') };
  return spawnSync(process.execPath, ['scripts/install.js', '--system'], { env, encoding: 'utf8' });
}

test('it asks apt for what is missing, and only that', () => {
  const echo = 'echo "ran $*"';
  const { stdout } = installWith({ 'apt-get': echo, sudo: echo, ldconfig: '', git: '' });
  expect(stdout).toMatch(/^ran .*install -y .*chromium libosmesa6/m);
  expect(stdout).not.toMatch(/ (git|emscripten)\b/);
});

test("without apt it tries Playwright's browser, then says what to install", () => {
  const { status, stdout, stderr } = installWith({ npx: 'echo "ran $*"', ldconfig: '' });
  expect(stdout).toContain('ran playwright install chromium');
  expect(stderr).toContain('libOSMesa.so.8, which draws the expected pictures');
  expect(stderr).toMatch(/On Debian: sudo apt-get install .*libosmesa6/);
  expect(status).toBe(1);
});
