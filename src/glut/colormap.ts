// The colour map of a window made with GLUT_INDEX.
import { colormapSize } from './queries.js';
import { requireNumbers, warn } from './report.js';
import { currentWindow, type GlutWindow, windowById } from './state.js';

const hasCell = (win: GlutWindow, cell: number) => cell >= 0 && cell < colormapSize(win);

function setCell(win: GlutWindow, cell: number, color: number[]): void {
  win.colors.set(cell, color);
  win.context.setColor(cell, color[0], color[1], color[2]);
}

/** Sets a cell of the current window's colour map. Components are clamped to [0, 1]. */
export function glutSetColor(cell: number, red: number, green: number, blue: number): void {
  requireNumbers('glutSetColor', { cell, red, green, blue });
  const win = currentWindow('glutSetColor');
  if (!hasCell(win, cell))
    return warn('glutSetColor', `the window's colour map has ${colormapSize(win)} cells, got cell ${cell}`);
  setCell(
    win,
    Math.trunc(cell),
    [red, green, blue].map((value) => Math.fround(value > 0 ? Math.min(value, 1) : 0)),
  );
}

/** The GLUT_RED, GLUT_GREEN or GLUT_BLUE of a cell of the current window's colour map, or -1 if there is no such cell. */
export function glutGetColor(cell: number, component: number): number {
  const win = currentWindow('glutGetColor');
  if (!hasCell(win, cell)) return -1;
  return (win.colors.get(Math.trunc(cell)) ?? [0, 0, 0])[component] ?? -1;
}

/** Makes the current window's colour map a copy of another window's. */
export function glutCopyColormap(id: number): void {
  const win = currentWindow('glutCopyColormap');
  const source = windowById('glutCopyColormap', id);
  if (colormapSize(win) === 0) return warn('glutCopyColormap', 'the current window was not made with GLUT_INDEX');
  for (const cell of win.colors.keys()) if (!source.colors.has(cell)) setCell(win, cell, [0, 0, 0]);
  for (const [cell, color] of source.colors) setCell(win, cell, color);
}
