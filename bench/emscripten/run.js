// Times two workloads in C, through gl1x-config, beside the same in JavaScript.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';
import { launchOptions } from 'gl1x/playwright';
import { openTab, ROOT } from '../tab.js';
import { box, COUNTS, SIZE, THING, things, VERTEX } from '../workloads/data.js';

const WORKLOADS = ['blocks', 'objects'];
const LEVELS = ['-O0', '-O2'];
const ROUNDS = 3;

/** Debian's emcc looks for acorn here, and a Node that is not Debian's does not. */
const env = { ...process.env, NODE_PATH: [process.env.NODE_PATH, '/usr/share/nodejs'].filter(Boolean).join(delimiter) };
const run = (command, ...args) => execFileSync(command, args, { encoding: 'utf8', cwd: ROOT, env });

function build(folder) {
  const sizes = Object.entries({ SIZE, THING, VERTEX, BLOCKS: COUNTS.blocks, BOXES: COUNTS.boxes });
  const header = [
    ...sizes.map(([name, value]) => `#define ${name} ${value}`),
    ...Object.entries({ things, box }).map(([name, values]) => `static const float ${name}[] = {${values}};`),
  ];
  writeFileSync(join(folder, 'data.h'), header.join('\n'));
  const config = run(process.execPath, 'dist/emscripten/gl1x-config.js').trim().split(' ');
  const flags = [`-I${folder}`, '--no-entry', '-sMODULARIZE', '-sEXPORT_NAME=createProgram', ...config];
  const source = join(import.meta.dirname, 'workloads.c');
  for (const level of LEVELS) run('emcc', source, level, ...flags, '-o', join(folder, `c${level}.js`));
}

/** Milliseconds in JavaScript and in C, in a new page. */
async function timeOnce(browser, folder, name, level) {
  const page = await browser.newPage();
  const { faults } = await openTab(page, { built: folder });
  const times = await page.evaluate(
    async (args) => (await import('/bench/emscripten/page.js')).time(...args),
    [name, `/built/c${level}.js`],
  );
  await page.close();
  if (faults.length) throw new Error(faults.join('\n'));
  return times;
}

const folder = mkdtempSync(join(tmpdir(), 'gl1x-'));
const browser = await chromium.launch(launchOptions());
try {
  build(folder);
  const rows = {};
  for (const name of WORKLOADS) {
    for (const level of LEVELS) {
      const rounds = [];
      for (let round = 0; round < ROUNDS; round++) rounds.push(await timeOnce(browser, folder, name, level));
      const [script, c] = [0, 1].map((side) => Math.min(...rounds.map((times) => times[side])));
      const figures = Object.entries({ 'JavaScript ms': script, 'C ms': c, ratio: c / script });
      rows[`${name} ${level}`] = Object.fromEntries(figures.map(([title, value]) => [title, +value.toFixed(2)]));
    }
  }
  console.log(`Submit time, best of ${ROUNDS} medians. Emscripten ${run('emcc', '-dumpversion').trim()}.`);
  console.table(rows);
} finally {
  await browser.close();
  rmSync(folder, { recursive: true });
}
