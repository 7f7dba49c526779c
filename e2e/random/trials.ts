// Which random programs a run tries. Each has a seed of its own, so that any one can be tried again alone.
import { createHash } from 'node:crypto';
import fc from 'fast-check';

const { GL1X_RUNS, GL1X_SEED = 1 } = process.env;

/** Past this many failures, more would only say the same. */
const MOST_FAILURES = 8;

export const runsOr = (usual: number) => Number(GL1X_RUNS ?? usual);

export const oneRun = (seed: number) => ({ seed, numRuns: 1, unbiased: true });

/** Gives `attempt` one program for each seed, and returns what it said of those that failed. */
export async function failuresOf<T>(
  title: string,
  programs: fc.Arbitrary<T>,
  runs: number,
  attempt: (program: T, seed: number) => Promise<string | undefined>,
) {
  const distinct = new Set<string>();
  const failures: string[] = [];
  const first = Number(GL1X_SEED);
  let seed = first;
  for (; seed < first + runs && failures.length < MOST_FAILURES; seed++) {
    const [program] = fc.sample(programs, oneRun(seed));
    distinct.add(createHash('sha1').update(JSON.stringify(program)).digest('base64'));
    const failure = await attempt(program, seed);
    if (!failure) continue;
    failures.push(`seed ${seed}`);
    console.log(`${title}: seed ${seed} fails. ${failure}\n`);
  }
  if (GL1X_RUNS)
    console.log(`${title}: seeds ${first} to ${seed - 1}, ${distinct.size} distinct, ${failures.length} failed`);
  return failures;
}
