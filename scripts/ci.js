// The checks of .ci/run. Each runs whether or not an earlier one failed, and the last line adds them all up.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { judgePrograms, judgeRules, listedDifferences } from './conformance.js';

const KIT = '../shared/conformance/run';
const reports = mkdtempSync(join(tmpdir(), 'gl1x-ci-'));
const total = { passed: 0, failed: 0 };

/**
 * Runs a command, and shows its output as well as keeping it. One that runs `aside` shows it only at its end, in one piece.
 * @param {string} command
 * @param {{ env?: NodeJS.ProcessEnv, aside?: boolean }} [options]
 */
async function run(command, { env, aside = false } = {}) {
  const heading = `\n$ ${command}`;
  if (!aside) console.log(heading);
  const child = spawn(command, { shell: true, stdio: ['ignore', 'pipe', 'inherit'], env: { ...process.env, ...env } });
  let output = '';
  child.stdout.on('data', (chunk) => (output += String(chunk)));
  if (!aside) child.stdout.pipe(process.stdout);
  const [status] = await once(child, 'close');
  if (aside) console.log(`${heading}\n${output}`);
  return { ok: status === 0, output };
}

/**
 * Adds a step's counts to the total. A step that broke before any of its tests failed is one failure.
 * @param {boolean} ok
 * @param {{ passed: number, failed: number }} counts
 */
function add(ok, { passed, failed }) {
  total.passed += passed;
  total.failed += ok ? failed : Math.max(failed, 1);
}

/** @param {string} name */
function report(name) {
  const file = join(reports, name);
  return existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : undefined;
}

async function checkSource() {
  for (const command of ['npm run typecheck', 'npm run lint']) add((await run(command)).ok, { passed: 0, failed: 0 });
}

/** @param {string} name */
function playwrightCounts(name) {
  const { expected = 0, unexpected = 0, flaky = 0 } = report(name)?.stats ?? {};
  return { passed: expected, failed: unexpected + flaky };
}

async function runTests() {
  const { ok } = await run('npm test -- --reporter=list,json --forbid-only', {
    env: {
      VITEST_JSON_OUTPUT_FILE: join(reports, 'vitest.json'),
      PLAYWRIGHT_JSON_OUTPUT_FILE: join(reports, 'playwright.json'),
    },
  });
  const { numPassedTests = 0, numFailedTests = 0 } = report('vitest.json') ?? {};
  const { passed, failed } = playwrightCounts('playwright.json');
  add(ok, { passed: numPassedTests + passed, failed: numFailedTests + failed });
}

async function runOtherBrowsers() {
  const { ok } = await run('npx playwright test -c e2e/browsers --reporter=list,json --forbid-only', {
    env: { PLAYWRIGHT_JSON_OUTPUT_FILE: join(reports, 'browsers.json') },
  });
  add(ok, playwrightCounts('browsers.json'));
}

async function runKitRules() {
  const rules = await run(`${KIT} rules`, { aside: true });
  add(rules.ok, judgeRules(rules.output));
}

async function runKitPrograms() {
  const programs = await run(`${KIT} programs --stage 5 --least 95 --out "${reports}"`);
  const listed = listedDifferences(readFileSync('docs/conformance.md', 'utf8'));
  const { passed, faults, differing } = judgePrograms(report('results.json') ?? {}, listed);
  for (const fault of faults) console.log(`FAIL ${fault}`);
  console.log(`${differing} cases differ as docs/conformance.md says; the total leaves them out`);
  add(programs.ok, { passed, failed: faults.length });
}

await checkSource();
await runTests();
if (existsSync(KIT)) {
  // The rules keep only one core busy. The programs run alone, or one that waits on the GPU 25,600 times runs out of time.
  await Promise.all([runKitRules(), runOtherBrowsers()]);
  await runKitPrograms();
} else {
  await runOtherBrowsers();
  console.log(`\nNo conformance kit at ${KIT}, so it was not run.`);
}

console.log(`\n${total.passed} passed, ${total.failed} failed`);
process.exitCode = total.failed ? 1 : 0;
