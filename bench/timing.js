import { summarise } from './figures.js';

/** Enough frames for V8 to optimise what they call, unless they are very slow. */
const WARM_UP = { least: 3, most: 300, milliseconds: 2000 };
const ROUND = { least: 2, most: 30, milliseconds: 250 };

/** Times the frames of started tabs. They take turns, so that a busy spell on the machine slows all alike. */
export async function timeInTurn(tabs, rounds) {
  const samples = new Map(tabs.map((tab) => [tab, []]));
  for (const tab of tabs) await tab.call('time', WARM_UP);
  for (let round = 0; round < rounds; round++) {
    for (const tab of round % 2 ? tabs.toReversed() : tabs) samples.get(tab).push(await tab.call('time', ROUND));
  }
  return [...samples.values()].map((taken) => ({
    submit: summarise(taken.map(({ submit }) => submit)),
    frame: summarise(taken.map(({ frame }) => frame)),
  }));
}
