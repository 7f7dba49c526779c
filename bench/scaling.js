// Measures what ten times the vertices, blocks, lists or textures costs.
import { decimal, startTable, times } from './figures.js';
import { timeInTurn } from './timing.js';

/** The smaller count for each growing workload: large enough that the fixed cost of a frame does not hide its own. */
export const SMALLER = { vertices: 60_000, blocks: 10_000, lists: 5000, textures: 500 };
const GROWTH = 10;
const MOST_GROWTH_IN_COST = 12;

/** The bytes on the heap and on the GPU once a workload is steady. */
async function memory(newTab, name, count) {
  const tab = await newTab();
  await tab.call('gpuMemory');
  await tab.call('start', 'gl1x', name, count);
  await tab.call('draw', 3);
  const bytes = { heap: await tab.heapBytes(), gpu: (await tab.call('gpuMemory')).bytes };
  await tab.close();
  return bytes;
}

/** Each figure at each count. Memory is what the workload takes beyond one of a single thing. */
async function measure(name, counts, { newTab, rounds }) {
  const least = await memory(newTab, name, 1);
  const [tabs, firsts, memories] = [[], [], []];
  for (const count of counts) {
    memories.push(await memory(newTab, name, count));
    tabs.push(await newTab());
    firsts.push(await tabs.at(-1).call('start', 'gl1x', name, count));
  }
  const timings = await timeInTurn(tabs, rounds);
  for (const tab of tabs) await tab.close();
  const [fault] = tabs.flatMap(({ faults }) => faults);
  if (fault) throw new Error(`${name}: ${fault}`);
  return {
    'submit, ms': timings.map(({ submit }) => submit.value),
    'frame, ms': timings.map(({ frame }) => frame.value),
    'first frame, ms': firsts,
    'heap and GPU, MB': memories.map(({ heap, gpu }) => (heap - least.heap + gpu - least.gpu) / 1e6),
  };
}

/** Prints the costs. Returns whether each grew by no more than it may. */
export async function scaling(names, options) {
  console.log(`${GROWTH} times the work may cost ${MOST_GROWTH_IN_COST} times as much.`);
  const printRow = startTable({ workload: -16, cost: -16, '1×': 7, [`${GROWTH}×`]: 7, growth: 7, '': -8 });
  let holds = true;
  for (const name of names) {
    const costs = await measure(name, [SMALLER[name], SMALLER[name] * GROWTH], options);
    for (const [at, [cost, [small, large]]] of Object.entries(costs).entries()) {
      const within = large <= small * MOST_GROWTH_IN_COST;
      holds &&= within;
      const label = at ? '' : `${SMALLER[name].toLocaleString('en')} ${name}`;
      printRow(label, cost, decimal(small), decimal(large), times(large / small), within ? '' : 'TOO MUCH');
    }
  }
  return holds;
}
