import {
  GL_ACCUM_ALPHA_BITS,
  GL_ACCUM_BLUE_BITS,
  GL_ACCUM_GREEN_BITS,
  GL_ACCUM_RED_BITS,
  GL_ALPHA_BITS,
  GL_BLUE_BITS,
  GL_DEPTH_BITS,
  GL_EXTENSIONS,
  GL_GREEN_BITS,
  GL_INDEX_BITS,
  GL_INVALID_ENUM,
  GL_INVALID_OPERATION,
  GL_INVALID_VALUE,
  GL_NO_ERROR,
  GL_OUT_OF_MEMORY,
  GL_RED_BITS,
  GL_SAMPLES,
  GL_STACK_OVERFLOW,
  GL_STACK_UNDERFLOW,
  GL_STENCIL_BITS,
  glGetError,
  glGetIntegerv,
  glGetString,
} from '../index.js';
import * as GLUT from './constants.js';
import { isPossible } from './display-mode.js';
import { findGamepad } from './input/gamepad.js';
import { answer } from './report.js';
import { currentWindow, DEFAULT_SIZE, elapsedTime, type GlutWindow, program } from './state.js';

/** CSS has 96 pixels to the inch. */
const MM_PER_PIXEL = 25.4 / 96;

function integer(name: number): number {
  const value = [0];
  glGetIntegerv(name, value);
  return value[0];
}

/** The number of cells in a window's colour map. The window must be current. */
export function colormapSize(win: GlutWindow): number {
  return win.mode & GLUT.GLUT_INDEX ? 2 ** integer(GL_INDEX_BITS) : 0;
}

/** A query about the current window. Without one it gives 0, as in freeglut. */
const ofWindow = (query: (win: GlutWindow) => number | boolean) => () => (program.window ? query(program.window) : 0);

const bits = (...names: number[]) => ofWindow(() => names.reduce((sum, name) => sum + integer(name), 0));

const STATE = {
  [GLUT.GLUT_WINDOW_X]: ofWindow((win) => win.surface.position.x),
  [GLUT.GLUT_WINDOW_Y]: ofWindow((win) => win.surface.position.y),
  [GLUT.GLUT_WINDOW_WIDTH]: ofWindow((win) => win.surface.canvas.width),
  [GLUT.GLUT_WINDOW_HEIGHT]: ofWindow((win) => win.surface.canvas.height),
  [GLUT.GLUT_WINDOW_BUFFER_SIZE]: ofWindow((win) =>
    win.mode & GLUT.GLUT_INDEX
      ? integer(GL_INDEX_BITS)
      : bits(GL_RED_BITS, GL_GREEN_BITS, GL_BLUE_BITS, GL_ALPHA_BITS)(),
  ),
  [GLUT.GLUT_WINDOW_STENCIL_SIZE]: bits(GL_STENCIL_BITS),
  [GLUT.GLUT_WINDOW_DEPTH_SIZE]: bits(GL_DEPTH_BITS),
  [GLUT.GLUT_WINDOW_RED_SIZE]: bits(GL_RED_BITS),
  [GLUT.GLUT_WINDOW_GREEN_SIZE]: bits(GL_GREEN_BITS),
  [GLUT.GLUT_WINDOW_BLUE_SIZE]: bits(GL_BLUE_BITS),
  [GLUT.GLUT_WINDOW_ALPHA_SIZE]: bits(GL_ALPHA_BITS),
  [GLUT.GLUT_WINDOW_ACCUM_RED_SIZE]: bits(GL_ACCUM_RED_BITS),
  [GLUT.GLUT_WINDOW_ACCUM_GREEN_SIZE]: bits(GL_ACCUM_GREEN_BITS),
  [GLUT.GLUT_WINDOW_ACCUM_BLUE_SIZE]: bits(GL_ACCUM_BLUE_BITS),
  [GLUT.GLUT_WINDOW_ACCUM_ALPHA_SIZE]: bits(GL_ACCUM_ALPHA_BITS),
  [GLUT.GLUT_WINDOW_DOUBLEBUFFER]: ofWindow((win) => (win.mode & GLUT.GLUT_DOUBLE) !== 0),
  [GLUT.GLUT_WINDOW_RGBA]: ofWindow((win) => !(win.mode & GLUT.GLUT_INDEX)),
  [GLUT.GLUT_WINDOW_PARENT]: ofWindow((win) => win.parent?.id ?? 0),
  [GLUT.GLUT_WINDOW_NUM_CHILDREN]: ofWindow((win) => win.children.size),
  [GLUT.GLUT_WINDOW_COLORMAP_SIZE]: ofWindow(colormapSize),
  [GLUT.GLUT_WINDOW_NUM_SAMPLES]: bits(GL_SAMPLES),
  [GLUT.GLUT_WINDOW_STEREO]: () => 0,
  [GLUT.GLUT_WINDOW_CURSOR]: ofWindow((win) => win.cursor),
  [GLUT.GLUT_WINDOW_FORMAT_ID]: ofWindow((win) => win.mode + 1),
  [GLUT.GLUT_SCREEN_WIDTH]: () => screen.width,
  [GLUT.GLUT_SCREEN_HEIGHT]: () => screen.height,
  [GLUT.GLUT_SCREEN_WIDTH_MM]: () => Math.round(screen.width * MM_PER_PIXEL),
  [GLUT.GLUT_SCREEN_HEIGHT_MM]: () => Math.round(screen.height * MM_PER_PIXEL),
  [GLUT.GLUT_MENU_NUM_ITEMS]: () => program.menu?.items.length ?? 0,
  [GLUT.GLUT_DISPLAY_MODE_POSSIBLE]: () => isPossible(program.next),
  [GLUT.GLUT_INIT_WINDOW_X]: () => program.next.position.x,
  [GLUT.GLUT_INIT_WINDOW_Y]: () => program.next.position.y,
  [GLUT.GLUT_INIT_WINDOW_WIDTH]: () => (program.next.size ?? DEFAULT_SIZE).width,
  [GLUT.GLUT_INIT_WINDOW_HEIGHT]: () => (program.next.size ?? DEFAULT_SIZE).height,
  [GLUT.GLUT_INIT_DISPLAY_MODE]: () => program.next.mode,
  [GLUT.GLUT_ELAPSED_TIME]: elapsedTime,
};

const DEVICES = {
  [GLUT.GLUT_HAS_KEYBOARD]: () => 1,
  [GLUT.GLUT_HAS_MOUSE]: () => 1,
  [GLUT.GLUT_NUM_MOUSE_BUTTONS]: () => 3,
  [GLUT.GLUT_HAS_SPACEBALL]: () => 0,
  [GLUT.GLUT_HAS_DIAL_AND_BUTTON_BOX]: () => 0,
  [GLUT.GLUT_HAS_TABLET]: () => 0,
  [GLUT.GLUT_NUM_SPACEBALL_BUTTONS]: () => 0,
  [GLUT.GLUT_NUM_BUTTON_BOX_BUTTONS]: () => 0,
  [GLUT.GLUT_NUM_DIALS]: () => 0,
  [GLUT.GLUT_NUM_TABLET_BUTTONS]: () => 0,
  [GLUT.GLUT_DEVICE_IGNORE_KEY_REPEAT]: ofWindow((win) => win.ignoresKeyRepeat),
  [GLUT.GLUT_DEVICE_KEY_REPEAT]: () => program.keyRepeat,
  [GLUT.GLUT_HAS_JOYSTICK]: () => findGamepad() !== null,
  [GLUT.GLUT_OWNS_JOYSTICK]: ofWindow((win) => Boolean(win.callbacks.joystick && findGamepad())),
  [GLUT.GLUT_JOYSTICK_BUTTONS]: () => findGamepad()?.buttons.length ?? 0,
  [GLUT.GLUT_JOYSTICK_AXES]: () => findGamepad()?.axes.length ?? 0,
  [GLUT.GLUT_JOYSTICK_POLL_RATE]: ofWindow((win) => win.joystick.interval),
};

/** Answers a question about the current window or menu, the screen, the initial settings or the time. */
export function glutGet(query: number): number {
  return answer('glutGet', STATE, query);
}

/** Answers a question about input devices. */
export function glutDeviceGet(query: number): number {
  return answer('glutDeviceGet', DEVICES, query);
}

/** 1 if the current window's GL lists an extension, or else 0. */
export function glutExtensionSupported(extension: string): number {
  currentWindow('glutExtensionSupported');
  return Number(extension !== '' && (glGetString(GL_EXTENSIONS) ?? '').split(' ').includes(extension));
}

const ERRORS = {
  GL_INVALID_ENUM,
  GL_INVALID_VALUE,
  GL_INVALID_OPERATION,
  GL_STACK_OVERFLOW,
  GL_STACK_UNDERFLOW,
  GL_OUT_OF_MEMORY,
};

/** Takes the pending GL error, if there is one, and writes its name to the console. */
export function glutReportErrors(): void {
  const error = glGetError();
  if (error === GL_NO_ERROR) return;
  const name = Object.entries(ERRORS).find(([, code]) => code === error)?.[0];
  console.warn(`glutReportErrors: ${name ?? error}`);
}
