// What a program says before it has a window, and how it ends.
import { parseDisplayString } from './display-mode.js';
import { glutLeaveMainLoop } from './loop.js';
import { requireNumbers } from './report.js';
import { type CanvasOptions, elapsedTime, program, resetProgram } from './state.js';
import { checkedSize, destroyWindow } from './windows.js';

/** Starts the clock of GLUT_ELAPSED_TIME. A page has no command line, so the arguments may be left out. */
export function glutInit(_argc?: number | ArrayLike<number>, _argv?: string[]): void {
  elapsedTime();
}

/**
 * Has the next glutCreateWindow use a canvas of the page's, given as an element or a selector, or with `null` make one.
 * The options hold for every later window. This is gl1x's one addition to GLUT.
 */
export function glutInitCanvas(canvas: HTMLCanvasElement | string | null, options: CanvasOptions = {}): void {
  const element: unknown = typeof canvas === 'string' ? document.querySelector(canvas) : canvas;
  if (canvas !== null && !(element instanceof HTMLCanvasElement)) {
    const cause =
      typeof canvas === 'string' ? `"${canvas}" does not select a canvas` : 'expected a canvas, a selector or null';
    throw new TypeError(`glutInitCanvas: ${cause}`);
  }
  program.next.canvas = element as HTMLCanvasElement | null;
  program.next.options = { ...options };
}

/** Sets the size of later windows in CSS pixels. The page's CSS overrides it. */
export function glutInitWindowSize(width: number, height: number): void {
  program.next.size = checkedSize('glutInitWindowSize', width, height) ?? program.next.size;
}

/** Sets what glutGet says of the initial position. The page decides where a window is. */
export function glutInitWindowPosition(x: number, y: number): void {
  requireNumbers('glutInitWindowPosition', { x, y });
  program.next.position = { x: Math.trunc(x), y: Math.trunc(y) };
}

/** Chooses the buffers of later windows, as in `GLUT_RGB | GLUT_DOUBLE | GLUT_DEPTH`. */
export function glutInitDisplayMode(mode: number): void {
  requireNumbers('glutInitDisplayMode', { mode });
  Object.assign(program.next, { mode, impossible: false });
}

/** Chooses the buffers of later windows in words, as in "rgb double depth>=16". */
export function glutInitDisplayString(description: string | null): void {
  Object.assign(program.next, parseDisplayString(description ?? ''));
}

/**
 * Ends the program: destroys its windows, menus and timers, and forgets its settings, so that another can start.
 * It stands in for C's `exit`, but returns. From freeglut.
 */
export function glutExit(): void {
  glutLeaveMainLoop();
  for (const win of program.windows.values()) destroyWindow(win);
  resetProgram();
}
