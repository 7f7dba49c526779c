// Times each workload on gl1x beside Emscripten's emulation.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { decimal, geometricMean, startTable, times, withSpread } from './figures.js';
import { differingShare, MOST_DIFFERING } from './pictures.js';
import { ROOT } from './tab.js';
import { timeInTurn } from './timing.js';

const PICTURES = join(ROOT, 'test-results/bench');
const FIGURES = ['submit', 'frame', 'first'];
const CONTENDERS = ['gl1x', 'emscripten'];

/** Returns a result for each contender that can draw the workload. */
async function measure(name, { newTab, rounds }) {
  const entries = [];
  for (const contender of CONTENDERS) {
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
    results[contender] = { ...timings[at], ...counts, first, picture };
    // Emscripten makes calls that WebGL refuses even where its picture is right, so only its picture is judged.
    results[contender].fault = contender === 'gl1x' ? tab.faults[0] : difference(picture, results.gl1x.picture);
    await tab.close();
  }
  return results;
}

function difference(picture, reference) {
  const share = differingShare(picture, reference);
  return share > MOST_DIFFERING && `${decimal(share * 100)}% of the picture differs`;
}

/** Emscripten's figure over gl1x's, if both drew the same picture. */
function ratio({ gl1x, emscripten }, figure) {
  return emscripten && !emscripten.fault && !gl1x.fault ? emscripten[figure].value / gl1x[figure].value : undefined;
}

function printResults(printRow, name, results) {
  for (const [contender, { submit, frame, first, draws, calls, bytes, fault }] of Object.entries(results)) {
    const against = (figure) => {
      const value = contender === 'emscripten' && ratio(results, figure);
      return fault ? 'WRONG' : value ? times(value) : '';
    };
    const timing = [withSpread(submit), against('submit'), withSpread(frame), against('frame')];
    const counts = [draws, calls, Math.round(bytes / 1000)];
    printRow(contender === 'gl1x' ? name : '', contender, ...timing, ...counts, Math.round(first.value));
  }
}

function printMeans(measured) {
  const compared = Object.values(measured).filter((results) => ratio(results, 'submit'));
  if (!compared.length) return;
  const printRow = startTable({ 'geometric mean': -17, workloads: 9, submit: 7, frame: 7, 'first frame': 11 });
  const mean = (figure) => times(geometricMean(compared.map((results) => ratio(results, figure))));
  printRow('emscripten / gl1x', compared.length, ...FIGURES.map(mean));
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

/** Prints the comparison. Returns whether gl1x drew every workload without an error. */
export async function compare(names, options) {
  console.log('Times are in ms: the median of the rounds, ± half their range. Ratios are to gl1x.');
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
  printMeans(measured);
  for (const name of names) reportFaults(name, measured[name]);
  return Object.values(measured).every(({ gl1x }) => !gl1x.fault);
}
