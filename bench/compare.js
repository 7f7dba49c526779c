// Times each workload on gl1x beside the hand-written baseline and Emscripten's emulation.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { decimal, geometricMean, startTable, times, withSpread } from './figures.js';
import { differingShare, MOST_DIFFERING } from './pictures.js';
import { ROOT } from './tab.js';
import { timeInTurn } from './timing.js';
import { groups } from './workloads/index.js';

const PICTURES = join(ROOT, 'test-results/bench');
const FIGURES = ['submit', 'frame', 'first'];

/** Returns a result for each contender that can draw the workload. The first contender's picture is the right one. */
async function measure(name, { contenders, newTab, rounds }) {
  const entries = [];
  for (const contender of contenders) {
    const tab = await newTab();
    const first = await tab.call('start', contender, name);
    if (first === undefined) await tab.close();
    else entries.push({ contender, tab, first: { value: first } });
  }
  const timings = await timeInTurn(
    entries.map(({ tab }) => tab),
    rounds,
  );
  const results = {};
  for (const [at, { contender, tab, first }] of entries.entries()) {
    const [counts, picture] = [await tab.call('count'), await tab.call('picture')];
    const share = differingShare(picture, results[contenders[0]]?.picture ?? picture);
    // Emscripten makes calls that WebGL refuses even where its picture is right.
    const error = contender === 'emscripten' ? undefined : tab.faults[0];
    const fault = error ?? (share > MOST_DIFFERING && `${decimal(share * 100)}% of the picture differs`);
    results[contender] = { ...timings[at], ...counts, first, picture, fault };
    await tab.close();
  }
  return results;
}

/** One contender's figure over another's, if both drew the right picture. */
function ratio(results, figure, over, under) {
  const sound = [over, under].every((contender) => results[contender] && !results[contender].fault);
  return sound ? results[over][figure].value / results[under][figure].value : undefined;
}

function printResults(printRow, name, results) {
  for (const [contender, { submit, frame, first, draws, calls, bytes, fault }] of Object.entries(results)) {
    const against = (figure) => {
      const value = ratio(results, figure, contender, 'baseline');
      return fault ? 'WRONG' : contender === 'baseline' || !value ? '' : times(value);
    };
    const timing = [withSpread(submit), against('submit'), withSpread(frame), against('frame')];
    printRow(
      contender === 'baseline' ? name : '',
      contender,
      ...timing,
      draws,
      calls,
      Math.round(bytes / 1000),
      Math.round(first.value),
    );
  }
}

function printMeans(measured, contenders) {
  const printRow = startTable({ 'geometric mean': -17, workloads: -13, submit: 7, frame: 7, 'first frame': 11 });
  const pairs = [['gl1x', 'baseline'], ...(contenders.includes('emscripten') ? [['emscripten', 'gl1x']] : [])];
  for (const [over, under] of pairs) {
    for (const [group, members] of [...Object.entries(groups), ['all']]) {
      const chosen = Object.entries(measured)
        .filter(([name, results]) => (!members || name in members) && ratio(results, 'submit', over, under))
        .map(([, results]) => results);
      const mean = (figure) => times(geometricMean(chosen.map((results) => ratio(results, figure, over, under))));
      if (chosen.length) printRow(`${over} / ${under}`, `${group} (${chosen.length})`, ...FIGURES.map(mean));
    }
  }
}

function reportFaults(name, results) {
  const faulty = Object.entries(results).filter(([, { fault }]) => fault);
  if (!faulty.length) return;
  mkdirSync(PICTURES, { recursive: true });
  for (const [contender, { picture }] of Object.entries(results)) {
    writeFileSync(join(PICTURES, `${name}-${contender}.png`), picture, 'base64');
  }
  for (const [contender, { fault }] of faulty) {
    console.log(`\n${name} on ${contender}: ${fault}. The pictures are in ${relative('.', PICTURES)}.`);
  }
}

/** Prints the comparison. Returns whether gl1x and the baseline agreed on every picture. */
export async function compare(names, options) {
  console.log('Times are in ms: the median of the rounds, ± half their range. Ratios are to the baseline.');
  const printRow = startTable({
    workload: -10,
    'drawn by': -10,
    submit: 10,
    'submit ×': 8,
    frame: 10,
    'frame ×': 7,
    draws: 5,
    calls: 6,
    'kB sent': 7,
    'first frame': 11,
  });
  const measured = {};
  for (const name of names) {
    measured[name] = await measure(name, options);
    printResults(printRow, name, measured[name]);
  }
  printMeans(measured, options.contenders);
  for (const name of names) reportFaults(name, measured[name]);
  return Object.values(measured).every(({ baseline, gl1x }) => !baseline.fault && !gl1x.fault);
}
