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
 * Runs a command, and shows its output as well as keeping it.
 * @param {string} command
 * @param {NodeJS.ProcessEnv} [env]
 */
async function run(command, env) {
  console.log(`\n$ ${command}`);
  const child = spawn(command, { shell: true, stdio: ['ignore', 'pipe', 'inherit'], env: { ...process.env, ...env } });
  let output = '';
  child.stdout.on('data', (chunk) => (output += String(chunk))).pipe(process.stdout);
  const [status] = await once(child, 'close');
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

async function runTests() {
  const { ok } = await run('npm test -- --reporter=list,json --forbid-only', {
    VITEST_JSON_OUTPUT_FILE: join(reports, 'vitest.json'),
    PLAYWRIGHT_JSON_OUTPUT_FILE: join(reports, 'playwright.json'),
  });
  const { numPassedTests = 0, numFailedTests = 0 } = report('vitest.json') ?? {};
  const { expected = 0, unexpected = 0, flaky = 0 } = report('playwright.json')?.stats ?? {};
  add(ok, { passed: numPassedTests + expected, failed: numFailedTests + unexpected + flaky });
}

async function runConformanceKit() {
  const rules = await run(`${KIT} rules`);
  add(rules.ok, judgeRules(rules.output));

  const programs = await run(`${KIT} programs --least 95 --out "${reports}"`);
  const listed = listedDifferences(readFileSync('docs/conformance.md', 'utf8'));
  const { passed, faults, differing } = judgePrograms(report('results.json') ?? {}, listed);
  for (const fault of faults) console.log(`FAIL ${fault}`);
  console.log(`${differing} cases differ as docs/conformance.md says; the total leaves them out`);
  add(programs.ok, { passed, failed: faults.length });
}

await checkSource();
await runTests();
if (existsSync(KIT)) await runConformanceKit();
else console.log(`\nNo conformance kit at ${KIT}, so it was not run.`);

console.log(`\n${total.passed} passed, ${total.failed} failed`);
process.exitCode = total.failed ? 1 : 0;
