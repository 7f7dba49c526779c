// The main loop: one pass for each animation frame, and no frames while there is nothing to do.
import { glViewport } from '../index.js';
import { GLUT_FULLY_COVERED, GLUT_FULLY_RETAINED, GLUT_HIDDEN, GLUT_PARTIALLY_RETAINED } from './constants.js';
import { readJoystick } from './input/gamepad.js';
import { callbackOrNull, requireNumbers } from './report.js';
import { type Callbacks, exists, type GlutWindow, makeCurrent, program } from './state.js';

/** The length of a frame at 60 Hz, rounded up, in milliseconds. */
const FRAME = 17;

let frameRequest: number | null = null;

/** How late the timer that is running was called. */
let timerLateness = 0;

/** Runs some of the program's code. An exception stops the loop, and is reported as if nothing had caught it. */
export function invoke(win: GlutWindow | null, action: () => void): void {
  if (program.loop === 'stopped' || (win && !exists(win))) return;
  try {
    const current = win ?? program.window ?? program.windows.values().next().value;
    // As on the desktop, the loop ends with its last window.
    if (!current) return glutLeaveMainLoop();
    // The page may have made a context of its own current since the last callback.
    makeCurrent(current);
    action();
  } catch (error) {
    glutLeaveMainLoop();
    reportError(error);
  }
}

/** Calls one of a window's callbacks, if it has it, with that window current. */
export function notify<Name extends keyof Callbacks>(
  win: GlutWindow,
  name: Name,
  ...args: Parameters<Callbacks[Name]>
): void {
  const callback: ((...values: number[]) => void) | null | undefined = win.callbacks[name];
  if (callback) invoke(win, () => callback(...args));
}

/** Asks for a frame. */
export function wake(): void {
  if (program.loop === 'running') frameRequest ??= requestAnimationFrame(frame);
}

/** Has a window redrawn, because its picture is gone or the wrong size. */
export function damage(win: GlutWindow): void {
  win.damaged = win.needsDisplay = true;
  wake();
}

function isShown(win: GlutWindow | null): boolean {
  return !win || (!win.surface.hidden && isShown(win.parent));
}

function statusOf(win: GlutWindow): number {
  if (!isShown(win) || document.hidden) return GLUT_HIDDEN;
  if (win.surface.inView === 0) return GLUT_FULLY_COVERED;
  return win.surface.inView < 0.99 ? GLUT_PARTIALLY_RETAINED : GLUT_FULLY_RETAINED;
}

/** Tells the program if more or less of a window shows than it last heard. */
export function reportStatus(win: GlutWindow): void {
  const status = statusOf(win);
  if (status === win.status || program.loop === 'stopped') return;
  if (win.status === GLUT_HIDDEN) damage(win);
  win.status = status;
  notify(win, 'windowStatus', status);
}

function reshape(win: GlutWindow): void {
  if (win.surface.fit()) win.needsReshape = true;
  if (!win.needsReshape || program.loop === 'stopped') return;
  win.needsReshape = false;
  win.damaged = win.needsDisplay = true;
  const { width, height } = win.surface.canvas;
  if (win.callbacks.reshape) notify(win, 'reshape', width, height);
  else invoke(win, () => glViewport(0, 0, width, height));
}

/** A timer that is set while these run waits for the next frame, so that a short one cannot hold the page. */
function runTimers(now: number): void {
  const due = [...program.timers].filter((timer) => timer.due <= now).sort((a, b) => a.due - b.due);
  for (const timer of due) {
    if (program.loop === 'stopped' || !program.timers.delete(timer)) continue;
    timerLateness = Math.min(now - timer.due, FRAME);
    invoke(null, () => timer.callback(timer.value));
    timerLateness = 0;
  }
}

/** Calls a window's joystick callback, if a joystick is there. */
export function pollJoystick(win: GlutWindow): void {
  const reading = win.callbacks.joystick && readJoystick();
  if (reading) notify(win, 'joystick', ...reading);
}

const pollsJoystick = (win: GlutWindow) => Boolean(win.callbacks.joystick) && win.joystick.interval > 0;

const isDrawable = (win: GlutWindow) => win.needsDisplay && !win.needsReshape && isShown(win);

function display(win: GlutWindow): void {
  if (!isDrawable(win) || program.loop === 'stopped') return;
  win.needsDisplay = false;
  notify(win, 'display');
  win.damaged = false;
}

function step(withIdle: boolean): void {
  const now = performance.now();
  // A window is drawn once before the program is idle, as it is on the desktop.
  const opening = [...program.windows.values()].some((win) => win.status === null);
  for (const win of program.windows.values()) {
    reshape(win);
    reportStatus(win);
    if (pollsJoystick(win) && win.joystick.due <= now) {
      win.joystick.due = now + win.joystick.interval;
      pollJoystick(win);
    }
  }
  runTimers(now);
  if (withIdle && !opening && program.idle) invoke(null, program.idle);
  for (const win of program.windows.values()) display(win);
}

function frame(): void {
  frameRequest = null;
  step(true);
  const busy = (win: GlutWindow) => win.needsReshape || isDrawable(win) || pollsJoystick(win);
  if (program.idle || program.timers.size > 0 || [...program.windows.values()].some(busy)) wake();
}

/** Starts calling the program's callbacks, from the next animation frame on. Unlike in C, it returns at once. */
export function glutMainLoop(): void {
  if (program.windows.size === 0) throw new Error('glutMainLoop: there is no window; call glutCreateWindow first');
  program.loop = 'running';
  wake();
}

/** Runs one pass of the loop now, without the idle callback, for a program with a loop of its own. From freeglut. */
export function glutMainLoopEvent(): void {
  if (program.loop === 'stopped') program.loop = 'stepped';
  step(false);
}

/** Stops all callbacks. The windows keep their pictures, and glutMainLoop carries on. From freeglut. */
export function glutLeaveMainLoop(): void {
  program.loop = 'stopped';
  if (frameRequest !== null) cancelAnimationFrame(frameRequest);
  frameRequest = null;
}

/** Sets the function that is called once in every frame, before the windows are drawn. `null` removes it. */
export function glutIdleFunc(callback: (() => void) | null): void {
  program.idle = callbackOrNull('glutIdleFunc', callback);
  wake();
}

/**
 * Calls a function once with `value`, in the first frame after `milliseconds` have passed.
 * Set from a timer's callback, it counts from when that timer was due, so that a 20 ms chain runs 50 times a second.
 */
export function glutTimerFunc(milliseconds: number, callback: ((value: number) => void) | null, value = 0): void {
  requireNumbers('glutTimerFunc', { milliseconds });
  const checked = callbackOrNull('glutTimerFunc', callback);
  if (!checked) return;
  program.timers.add({ due: performance.now() + (milliseconds || 0) - timerLateness, callback: checked, value });
  wake();
}
