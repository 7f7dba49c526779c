// What a stage reports, on the page.
import { element } from './dom.js';
import type { FrameStats, Problem } from './stage.js';

const MOST_PROBLEMS = 20;

/** Fills a description list with a frame's stats, or with dashes before there is a frame. */
export function showStats(list: HTMLElement, stats?: FrameStats): void {
  const ends = Object.entries(stats?.batchEnds ?? {}).map(([why, count]) => `${why} ×${count}`);
  const rows = Object.entries({
    'Vertices a frame': stats?.vertices.toLocaleString('en'),
    'Draw calls': stats?.draws.toLocaleString('en'),
    Shaders: stats?.shadersCompiled.toLocaleString('en'),
    'Batches ended by': ends.join(', '),
  }).map(([name, value]) => element('div', {}, element('dt', {}, name), element('dd', {}, value || '–')));

  // Most frames are like the last, and then a selection in the list should survive.
  if (rows.map((row) => row.textContent).join('') !== list.textContent) list.replaceChildren(...rows);
}

/** Adds a problem to a list, and returns whether there was room for it. */
export function showProblem(list: HTMLElement, { message, line }: Problem): boolean {
  if (list.childElementCount >= MOST_PROBLEMS) return false;
  list.append(element('li', {}, ...(line ? [element('b', {}, `Line ${line}`), ' '] : []), message));
  return true;
}
