// Random programs, run without a browser. docs/testing.md says how to run more of them.
import fc from 'fast-check';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { describeStep, type Call } from '../../e2e/random/arguments.js';
import { differences } from '../../e2e/random/compare.js';
import { MesaProcess } from '../../e2e/random/mesa-process.js';
import { onGl1x } from '../../e2e/random/on-gl1x.js';
import type { Seen } from '../../e2e/random/perform.js';
import { attributeChanges, programs, type Step } from '../../e2e/random/programs.js';
import { feedbackPrograms, selectionPrograms } from '../../e2e/random/render-modes.js';
import { CONTENTS, STATE } from '../../e2e/random/state.js';
import { failuresOf, oneRun, runsOr } from '../../e2e/random/trials.js';
import * as gl1x from '../index.js';

const runs = runsOr(100);
vi.setConfig({ testTimeout: 600_000 + runs * 2000 });

const stepsOf = (calls: Call[]) => calls.map((call): Step => [call]);
const EVERYTHING = stepsOf([...STATE, ...CONTENTS]);

const mesa = new MesaProcess<Seen[]>('on-mesa.ts');
afterAll(() => mesa.stop());

async function againstMesa(steps: Step[]) {
  const expected = mesa.call(steps);
  return differences(steps, onGl1x(steps), await expected);
}

/** Tests that no program has faults. One that has is shrunk. */
function holds(title: string, arbitrary: fc.Arbitrary<Step[]>, check: (steps: Step[]) => Promise<string[]> | string[]) {
  const faultsOf = async (steps: Step[]) => {
    try {
      return await check(steps);
    } catch (error) {
      return [String(error)];
    }
  };
  const property = fc.asyncProperty(arbitrary, async (steps) => !(await faultsOf(steps)).length);
  test(title, async () => {
    const failures = await failuresOf(title, arbitrary, runs, async (steps, seed) => {
      const faults = await faultsOf(steps);
      if (!faults.length) return;
      const [small] = (await fc.check(property, oneRun(seed))).counterexample ?? [steps];
      const [fault = `Only the first time: ${faults[0]}`] = await faultsOf(small);
      return [fault, 'Shrunk to:', ...small.map(describeStep)].join('\n');
    });
    expect(failures).toEqual([]);
  });
}

/** Where two programs leave gl1x with different answers to some queries. */
function endingsDiffer(one: Step[], other: Step[], queries: Step[]) {
  const answers = (steps: Step[]) => onGl1x([...steps, ...queries]).slice(steps.length);
  return differences(queries, answers(one), answers(other));
}

beforeAll(() => {
  // Not a spy, which would keep every message.
  const { error } = console;
  console.error = () => {};
  return () => void (console.error = error);
});

/** The commands that no program calls, and why. */
const LEFT_OUT = {
  glPolygonOffsetEXT: 'Its bias is in units that depend on the depth buffer; see e2e/api/commands.spec.ts.',
};

test('the programs reach every command', () => {
  const samples = [programs, feedbackPrograms, selectionPrograms].flatMap((arbitrary) =>
    fc.sample(arbitrary, { seed: 1, numRuns: 3000, unbiased: true }),
  );
  // An alias is the same function as its command.
  const called = new Set(samples.flat(2).map(([name]) => gl1x[name]));
  const missed = Object.keys(gl1x).filter((name) => /^gl[A-Z]/.test(name) && !called.has(gl1x[name]));
  expect(missed).toEqual(Object.keys(LEFT_OUT));
});

holds("errors and queries are Mesa's", programs, (steps) => againstMesa([...steps, ...EVERYTHING]));
holds("feedback is Mesa's", feedbackPrograms, againstMesa);
holds("selection is Mesa's", selectionPrograms, againstMesa);

const PUSH = stepsOf([
  ['glPushAttrib', 'ALL_ATTRIB_BITS'],
  ['glPushClientAttrib', 'CLIENT_ALL_ATTRIB_BITS'],
]);
const POP = stepsOf([['glPopClientAttrib'], ['glPopAttrib']]);
const pushed = fc
  .tuple(attributeChanges, attributeChanges)
  .map(([before, between]) => [...before, ...PUSH, ...between, ...POP]);
holds('a push and a pop restore every value', pushed, (steps) =>
  endingsDiffer(steps, steps.slice(0, steps.indexOf(PUSH[0])), stepsOf(STATE)),
);

holds('a call that fails changes nothing', programs, (steps) => {
  const seen = onGl1x(steps);
  // A block or a list may do some of its work and fail at the rest; and a list records a call that fails.
  let recording = false;
  const kept = steps.filter(([[name], ...more], at) => {
    if (/^gl(New|End)List/.test(name)) recording = name === 'glNewList';
    return !seen[at].error || recording || more.length > 0 || name.startsWith('glCallList');
  });
  return endingsDiffer(steps, kept, EVERYTHING);
});

/** Programs that once differed from Mesa, shrunk. */
const FOUND: Record<string, Call[]> = {
  "a proxy image's error comes at once, even in a list": [
    ['glNewList', 1, 'COMPILE'],
    ['glTexImage2D', 'PROXY_TEXTURE_2D', 0, 'RGBA8', 4, 4, 0, 'RGB', 'UNSIGNED_INT_8_8_8_8', 'bytes'],
    ['glEndList'],
    ['glCallList', 1],
  ],
  'a proxy for a cube map that is not square is empty, and no error': [
    ['glTexImage2D', 'PROXY_TEXTURE_CUBE_MAP', 0, 'RGBA8', 4, 4, 0, 'RGBA', 'UNSIGNED_BYTE', 'bytes'],
    ['glTexImage2D', 'PROXY_TEXTURE_CUBE_MAP', 0, 'RGBA8', 4, 2, 0, 'RGBA', 'UNSIGNED_BYTE', 'bytes'],
    ['glGetTexLevelParameteriv', 'PROXY_TEXTURE_CUBE_MAP', 0, 'TEXTURE_WIDTH', 'out'],
  ],
};
test.each(Object.entries(FOUND))('%s', async (_, calls) => {
  expect(await againstMesa([...stepsOf(calls), ...EVERYTHING])).toEqual([]);
});
