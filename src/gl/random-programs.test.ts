// Random programs, run without a browser. docs/testing.md says how to run more of them.
import fc from 'fast-check';
import { beforeAll, expect, test, vi } from 'vitest';
import type { Call } from '../../e2e/random/arguments.js';
import { attributeChanges, feedbackPrograms, programs, selectionPrograms } from '../../e2e/random/programs.js';
import type { Step } from '../../e2e/random/programs.js';
import { differences, onGl1x, onMesa } from '../../e2e/random/run.js';
import { CONTENTS, STATE } from '../../e2e/random/state.js';

const numRuns = Number(process.env.GL1X_RUNS ?? 100);
const seed = Number(process.env.GL1X_SEED ?? 1);
vi.setConfig({ testTimeout: numRuns * 2000 });

const stepsOf = (calls: Call[]) => calls.map((call): Step => [call]);
const EVERYTHING = stepsOf([...STATE, ...CONTENTS]);

function holds<T>(arbitrary: fc.Arbitrary<T>, faults: (value: T) => string[]) {
  const property = fc.property(arbitrary, (value) => void expect(faults(value).slice(0, 5)).toEqual([]));
  fc.assert(property, { numRuns, seed, unbiased: true });
}

const againstMesa = (steps: Step[]) => differences(steps, onGl1x(steps), onMesa(steps));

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

test("errors and queries are Mesa's", () => holds(programs, (steps) => againstMesa([...steps, ...EVERYTHING])));

test("a proxy image's error comes at once, even in a list", () => {
  const proxy: Call = ['glTexImage2D', 'PROXY_TEXTURE_2D', 0, 'RGBA8', 4, 4, 0, 'RGB', 'UNSIGNED_INT_8_8_8_8', 'bytes'];
  expect(againstMesa(stepsOf([['glNewList', 1, 'COMPILE'], proxy, ['glEndList'], ['glCallList', 1]]))).toEqual([]);
});

test("feedback is Mesa's", () => holds(feedbackPrograms, againstMesa));

test("selection is Mesa's", () => holds(selectionPrograms, againstMesa));

test('a push and a pop restore every value', () =>
  holds(fc.tuple(attributeChanges, attributeChanges), ([before, between]) => {
    const push = stepsOf([
      ['glPushAttrib', 'ALL_ATTRIB_BITS'],
      ['glPushClientAttrib', 'CLIENT_ALL_ATTRIB_BITS'],
    ]);
    const pop = stepsOf([['glPopClientAttrib'], ['glPopAttrib']]);
    return endingsDiffer([...before, ...push, ...between, ...pop], before, stepsOf(STATE));
  }));

test('a call that fails changes nothing', () =>
  holds(programs, (steps) => {
    const seen = onGl1x(steps);
    // A block or a list may do some of its work and fail at the rest; and a list records a call that fails.
    let recording = false;
    const kept = steps.filter(([[name], ...more], at) => {
      if (/^gl(New|End)List/.test(name)) recording = name === 'glNewList';
      return !seen[at].error || recording || more.length > 0 || name.startsWith('glCallList');
    });
    return endingsDiffer(steps, kept, EVERYTHING);
  }));
