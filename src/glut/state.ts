// What GLUT knows about the running program.
import { type Context, getCurrentContext } from '../index.js';
import { GLUT_KEY_REPEAT_ON, GLUT_RGBA } from './constants.js';
import type { Surface } from './page/surface.js';

export interface Position {
  x: number;
  y: number;
}

export interface Size {
  width: number;
  height: number;
}

/** The options of {@link glutInitCanvas}. */
export interface CanvasOptions {
  /** Makes a GL pixel a device pixel instead of a CSS pixel. */
  fullResolution?: boolean;
  /** Throws GL errors instead of logging them. */
  debug?: boolean;
  /** Lets the page show through where alpha is below 1. */
  transparent?: boolean;
}

/** The callbacks that belong to a window. */
export interface Callbacks {
  display: () => void;
  reshape: (width: number, height: number) => void;
  windowStatus: (status: number) => void;
  entry: (state: number) => void;
  keyboard: (key: number, x: number, y: number) => void;
  keyboardUp: (key: number, x: number, y: number) => void;
  special: (key: number, x: number, y: number) => void;
  specialUp: (key: number, x: number, y: number) => void;
  mouse: (button: number, state: number, x: number, y: number) => void;
  motion: (x: number, y: number) => void;
  passiveMotion: (x: number, y: number) => void;
  wheel: (wheel: number, direction: number, x: number, y: number) => void;
  joystick: (buttons: number, x: number, y: number, z: number) => void;
}

export interface GlutWindow {
  readonly id: number;
  readonly parent: GlutWindow | null;
  readonly children: Set<GlutWindow>;
  readonly surface: Surface;
  readonly context: Context;
  /** The GLUT_DOUBLE, GLUT_DEPTH and other bits that it was made with. */
  readonly mode: number;
  readonly callbacks: { [Name in keyof Callbacks]?: Callbacks[Name] | null };
  /** The menu attached to each mouse button. */
  readonly menus: Map<number, number>;
  readonly colors: Map<number, number[]>;
  /** Where the program believes the pointer is. */
  readonly pointer: Position;
  /** How far glutWarpPointer has taken `pointer` from the real one. */
  warp: Position | null;
  cursor: number;
  ignoresKeyRepeat: boolean;
  joystick: { interval: number; due: number };
  /** The status last reported to the program. */
  status: number | null;
  needsReshape: boolean;
  needsDisplay: boolean;
  /** Whether the picture is gone or the wrong size, and not just out of date. */
  damaged: boolean;
}

export type MenuItem = { label: string; value: number } | { label: string; submenu: number };

export interface Menu {
  readonly id: number;
  readonly callback: ((value: number) => void) | null;
  readonly items: MenuItem[];
}

export interface Timer {
  due: number;
  callback: (value: number) => void;
  value: number;
}

class Program {
  /** What the glutInit* calls asked of the next window. */
  next = {
    position: { x: -1, y: -1 },
    size: null as Size | null,
    mode: GLUT_RGBA,
    /** Whether the display string asks for what no window here has. */
    impossible: false,
    canvas: null as HTMLCanvasElement | null,
    options: {} as CanvasOptions,
  };
  /** Callbacks are off while 'stopped'. In 'stepped', the program runs each frame itself. */
  loop: 'stopped' | 'running' | 'stepped' = 'stopped';
  startTime: number | null = null;
  windows = new Map<number, GlutWindow>();
  window: GlutWindow | null = null;
  lastWindowId = 0;
  gameWindow: GlutWindow | null = null;
  menus = new Map<number, Menu>();
  menu: Menu | null = null;
  lastMenuId = 0;
  menuStatus: ((status: number, x: number, y: number) => void) | null = null;
  idle: (() => void) | null = null;
  timers = new Set<Timer>();
  modifiers = 0;
  keyRepeat = GLUT_KEY_REPEAT_ON;
}

export const program = new Program();

/** The size of a window when the program and the page ask for none. */
export const DEFAULT_SIZE: Size = { width: 300, height: 300 };

/** Forgets everything, for the next program. */
export function resetProgram(): void {
  Object.assign(program, new Program());
}

/** Whole milliseconds since glutInit, or since the first time that this was asked. */
export function elapsedTime(): number {
  program.startTime ??= performance.now();
  return Math.floor(performance.now() - program.startTime);
}

/** Whether a window is yet to be destroyed. */
export function exists(win: GlutWindow): boolean {
  return program.windows.get(win.id) === win;
}

/** Makes a window, and its GL context, the current one. */
export function makeCurrent(win: GlutWindow): void {
  program.window = win;
  if (getCurrentContext() !== win.context) win.context.makeCurrent();
}

/** The current window, for a call that needs one. */
export function currentWindow(call: string): GlutWindow {
  if (!program.window) throw new Error(`${call}: there is no current window; call glutCreateWindow first`);
  return program.window;
}

/** The window with an identifier, for a call that needs one. */
export function windowById(call: string, id: number): GlutWindow {
  const win = program.windows.get(id);
  if (!win) throw new Error(`${call}: there is no window ${id}`);
  return win;
}
