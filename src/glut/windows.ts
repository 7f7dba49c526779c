import { createContext, glFlush } from '../index.js';
import { GLUT_CURSOR_INHERIT, GLUT_DOUBLE } from './constants.js';
import { contextOptions, isPossible } from './display-mode.js';
import { showCursor } from './input/cursor.js';
import { listenToKeyboard } from './input/keyboard.js';
import { listenToPointer } from './input/pointer.js';
import { damage, reportStatus, wake } from './loop.js';
import { closeMenuOver } from './menus.js';
import { enterFullScreen, leaveFullScreen } from './page/full-screen.js';
import { Surface } from './page/surface.js';
import { requireNumbers, warn } from './report.js';
import { currentWindow, DEFAULT_SIZE, type GlutWindow, makeCurrent, program, type Size, windowById } from './state.js';

/** The longest side that a browser gives a canvas. */
const MAX_SIDE = 16384;

/** A window size in whole pixels, or null after saying what is wrong with it. */
export function checkedSize(call: string, width: number, height: number): Size | null {
  requireNumbers(call, { width, height });
  if ([width, height].every((side) => side >= 1 && side <= MAX_SIDE)) {
    return { width: Math.trunc(width), height: Math.trunc(height) };
  }
  warn(call, `width and height must be in [1, ${MAX_SIDE}], got ${width} and ${height}`);
  return null;
}

const toCssPixels = ({ width, height }: Size, { density }: Surface) => ({
  width: width / density,
  height: height / density,
});

function requirePossibleMode(call: string): void {
  if (!isPossible(program.next)) {
    throw new Error(`${call}: no window has this display mode; see glutGet(GLUT_DISPLAY_MODE_POSSIBLE)`);
  }
}

function createContextOn(surface: Surface) {
  const { debug = false, transparent = false } = program.next.options;
  try {
    return createContext(surface.canvas, { ...contextOptions(program.next.mode), debug, transparent });
  } catch (error) {
    surface.dispose();
    throw error;
  }
}

/** Makes a window of a surface and a size in CSS pixels. It becomes the current window. */
function openWindow(surface: Surface, size: Size, parent: GlutWindow | null): GlutWindow {
  surface.setNaturalSize(size);
  surface.fit(surface.shownSize() ?? size);
  const context = createContextOn(surface);
  const win: GlutWindow = {
    id: ++program.lastWindowId,
    parent,
    children: new Set(),
    surface,
    context,
    mode: program.next.mode,
    callbacks: {},
    menus: new Map(),
    colors: new Map(),
    pointer: { x: 0, y: 0 },
    warp: null,
    cursor: GLUT_CURSOR_INHERIT,
    ignoresKeyRepeat: false,
    joystick: { interval: 0, due: 0 },
    status: null,
    needsReshape: true,
    needsDisplay: true,
    damaged: true,
  };
  program.windows.set(win.id, win);
  parent?.children.add(win);
  makeCurrent(win);
  listenToKeyboard(win);
  listenToPointer(win);
  surface.onChange = wake;
  context.onRestore(() => damage(win));
  // A hidden tab gets no frames, so this cannot wait for one.
  document.addEventListener('visibilitychange', () => reportStatus(win), { signal: surface.signal });
  wake();
  return win;
}

/** Opens a window on the canvas that the page named, or on a new one. */
export function openTopLevelWindow(call: string): GlutWindow {
  requirePossibleMode(call);
  const { canvas, size, options } = program.next;
  if ([...program.windows.values()].some((win) => win.surface.canvas === canvas)) {
    throw new Error(`${call}: the canvas is already a window; call glutDestroyWindow or glutExit first`);
  }
  const fullResolution = Boolean(options.fullResolution);
  const surface = canvas ? Surface.adopt(canvas, fullResolution) : Surface.create(fullResolution);
  const win = openWindow(surface, size ?? canvas ?? DEFAULT_SIZE, null);
  program.next.canvas = null;
  // A program that is the whole page takes the keys at once. One in an article or a frame waits to be clicked.
  if (surface.owned && window.top === window && !document.querySelector(':focus')) {
    surface.canvas.focus({ preventScroll: true });
  }
  return win;
}

/** Destroys a window with its subwindows. */
export function destroyWindow(win: GlutWindow): void {
  if (!program.windows.delete(win.id)) return;
  closeMenuOver(win);
  win.children.forEach(destroyWindow);
  win.parent?.children.delete(win);
  if (program.window === win) program.window = null;
  if (program.gameWindow === win) program.gameWindow = null;
  win.context.dispose();
  win.surface.dispose();
}

/**
 * Makes a window with a GL context of its own, and makes both current. Returns its identifier.
 * The window is the canvas named by glutInitCanvas, or else a new one at the end of the page.
 */
export function glutCreateWindow(title = ''): number {
  const win = openTopLevelWindow('glutCreateWindow');
  win.surface.setTitle(title);
  return win.id;
}

/** Makes a window inside another, `x` and `y` from its top left, and makes it current. Returns its identifier. */
export function glutCreateSubWindow(parentId: number, x: number, y: number, width: number, height: number): number {
  requireNumbers('glutCreateSubWindow', { x, y });
  requirePossibleMode('glutCreateSubWindow');
  const parent = windowById('glutCreateSubWindow', parentId);
  const size = checkedSize('glutCreateSubWindow', width, height) ?? { width: 1, height: 1 };
  const surface = parent.surface.createChild();
  surface.moveTo(Math.trunc(x), Math.trunc(y));
  const win = openWindow(surface, toCssPixels(size, surface), parent);
  showCursor(win);
  return win.id;
}

function findWindow(call: string, id: number): GlutWindow | undefined {
  const win = program.windows.get(id);
  if (!win) warn(call, `there is no window ${id}`);
  return win;
}

/** Destroys a window, its context and its subwindows. A canvas of the page's stays on the page. */
export function glutDestroyWindow(id: number): void {
  const win = findWindow('glutDestroyWindow', id);
  if (win) destroyWindow(win);
}

/** Makes a window and its context current. */
export function glutSetWindow(id: number): void {
  const win = findWindow('glutSetWindow', id);
  if (win) makeCurrent(win);
}

/** The current window, or 0. */
export function glutGetWindow(): number {
  return program.window?.id ?? 0;
}

/** Sets the canvas's accessible name and, if GLUT made the canvas, the page's title. */
export function glutSetWindowTitle(title: string): void {
  currentWindow('glutSetWindowTitle').surface.setTitle(title);
}

/** Has no effect: a page has no icon with a title of its own. */
export function glutSetIconTitle(_title: string): void {
  currentWindow('glutSetIconTitle');
}

/** Asks for a size in window pixels, from the next frame on, and leaves full screen. The page's CSS overrides it. */
export function glutReshapeWindow(width: number, height: number): void {
  const { surface } = currentWindow('glutReshapeWindow');
  const size = checkedSize('glutReshapeWindow', width, height);
  if (!size) return;
  leaveFullScreen(surface);
  surface.setNaturalSize(toCssPixels(size, surface));
}

/** Moves a subwindow within its parent. A top-level window only leaves full screen: the page decides where it is. */
export function glutPositionWindow(x: number, y: number): void {
  requireNumbers('glutPositionWindow', { x, y });
  const { surface } = currentWindow('glutPositionWindow');
  leaveFullScreen(surface);
  surface.moveTo(Math.trunc(x), Math.trunc(y));
}

function setHidden(call: string, hidden: boolean): void {
  currentWindow(call).surface.setHidden(hidden);
  wake();
}

/** Shows the current window again. */
export function glutShowWindow(): void {
  setHidden('glutShowWindow', false);
}

/** Takes the current window and its subwindows out of the page, until glutShowWindow. */
export function glutHideWindow(): void {
  setHidden('glutHideWindow', true);
}

/** Hides the current window. A page has no icons to bring it back with, so only glutShowWindow does. */
export function glutIconifyWindow(): void {
  setHidden('glutIconifyWindow', true);
}

/** Puts the current subwindow under its siblings. */
export function glutPushWindow(): void {
  currentWindow('glutPushWindow').surface.restack('lowest');
}

/** Puts the current subwindow over its siblings. */
export function glutPopWindow(): void {
  currentWindow('glutPopWindow').surface.restack('highest');
}

/** Fills the viewport with the current window; called for a click or a key, the whole screen. Escape ends it. */
export function glutFullScreen(): void {
  const win = currentWindow('glutFullScreen');
  if (win.parent) warn('glutFullScreen', 'a subwindow cannot be full screen');
  else enterFullScreen(win.surface);
}

/** Gives the current window its place on the page back. From freeglut. */
export function glutLeaveFullScreen(): void {
  leaveFullScreen(currentWindow('glutLeaveFullScreen').surface);
}

function postRedisplay(win: GlutWindow): void {
  win.needsDisplay = true;
  wake();
}

/** Has the current window drawn in the next frame, once, however often it is asked. */
export function glutPostRedisplay(): void {
  postRedisplay(currentWindow('glutPostRedisplay'));
}

/** Has a window drawn in the next frame, without making it current. */
export function glutPostWindowRedisplay(id: number): void {
  const win = findWindow('glutPostWindowRedisplay', id);
  if (win) postRedisplay(win);
}

/** Shows what was drawn in the current window's back buffer. In a single-buffered window it only flushes. */
export function glutSwapBuffers(): void {
  const win = currentWindow('glutSwapBuffers');
  if (win.mode & GLUT_DOUBLE) win.context.swapBuffers();
  else glFlush();
}
