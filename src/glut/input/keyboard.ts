import * as GLUT from '../constants.js';
import { notify } from '../loop.js';
import { openMenuWithoutButton } from '../menus.js';
import { warn } from '../report.js';
import { currentWindow, type GlutWindow, program } from '../state.js';
import { modifiersOf } from './modifiers.js';

const CONTROL_CHARACTERS = new Map(Object.entries({ Backspace: 8, Tab: 9, Enter: 13, Escape: 27, Delete: 127 }));

const SPECIAL_KEYS = new Map([
  ...Array.from({ length: 12 }, (_, index) => [`F${index + 1}`, GLUT.GLUT_KEY_F1 + index] as const),
  ['ArrowLeft', GLUT.GLUT_KEY_LEFT],
  ['ArrowUp', GLUT.GLUT_KEY_UP],
  ['ArrowRight', GLUT.GLUT_KEY_RIGHT],
  ['ArrowDown', GLUT.GLUT_KEY_DOWN],
  ['PageUp', GLUT.GLUT_KEY_PAGE_UP],
  ['PageDown', GLUT.GLUT_KEY_PAGE_DOWN],
  ['Home', GLUT.GLUT_KEY_HOME],
  ['End', GLUT.GLUT_KEY_END],
  ['Insert', GLUT.GLUT_KEY_INSERT],
]);

/** Keys that the browser acts on as well, so that nobody is trapped in a canvas. */
const SHARED_KEYS = new Set(['Tab', 'Escape', 'F11', 'F12']);

interface Key {
  callback: 'keyboard' | 'special';
  code: number;
}

function translate({ key }: KeyboardEvent, modifiers: number): Key | null {
  const special = SPECIAL_KEYS.get(key);
  if (special !== undefined) return { callback: 'special', code: special };
  const code = key.length === 1 ? key.charCodeAt(0) : CONTROL_CHARACTERS.get(key);
  if (code === undefined || code > 255) return null;
  const makesControl = modifiers & GLUT.GLUT_ACTIVE_CTRL && /^[@-_a-z]$/.test(key);
  return { callback: 'keyboard', code: makesControl ? code & 31 : code };
}

const opensMenu = (event: KeyboardEvent) => event.key === 'ContextMenu' || (event.key === 'F10' && event.shiftKey);

/** Sends a window the keys that are typed while its canvas has the focus. */
export function listenToKeyboard(win: GlutWindow): void {
  const { surface, pointer } = win;
  /** By physical key, so that a release has the code of its press even if Shift changed in between. */
  const held = new Map<string, Key>();

  function release(physicalKey: string): void {
    const key = held.get(physicalKey);
    held.delete(physicalKey);
    if (key) notify(win, `${key.callback}Up`, key.code, pointer.x, pointer.y);
  }

  surface.listen('keydown', (event) => {
    if (program.loop === 'stopped' || event.metaKey || event.isComposing) return;
    if (opensMenu(event) && openMenuWithoutButton(win)) return event.preventDefault();
    program.modifiers = modifiersOf(event);
    const key = translate(event, program.modifiers);
    if (!key) return;
    const wanted = win.callbacks[key.callback] ?? win.callbacks[`${key.callback}Up`];
    const isShortcut = program.modifiers & (GLUT.GLUT_ACTIVE_CTRL | GLUT.GLUT_ACTIVE_ALT);
    if (wanted && !isShortcut && !SHARED_KEYS.has(event.key)) event.preventDefault();
    if (event.repeat && (win.ignoresKeyRepeat || program.keyRepeat === GLUT.GLUT_KEY_REPEAT_OFF)) return;
    if (held.get(event.code)?.code !== key.code) release(event.code);
    held.set(event.code, key);
    notify(win, key.callback, key.code, pointer.x, pointer.y);
  });
  surface.listen('keyup', (event) => {
    program.modifiers = modifiersOf(event);
    release(event.code);
  });
  // The releases would go elsewhere, and leave the program holding its keys for ever.
  surface.listen('blur', () => {
    for (const physicalKey of held.keys()) release(physicalKey);
  });
}

/** Sets whether the current window ignores the repeats of a key that is held down. */
export function glutIgnoreKeyRepeat(ignore: number | boolean): void {
  currentWindow('glutIgnoreKeyRepeat').ignoresKeyRepeat = Boolean(ignore);
}

/** Turns key repeat on or off for all windows, with a GLUT_KEY_REPEAT_* constant. */
export function glutSetKeyRepeat(mode: number): void {
  if (mode === GLUT.GLUT_KEY_REPEAT_OFF || mode === GLUT.GLUT_KEY_REPEAT_ON) program.keyRepeat = mode;
  else if (mode === GLUT.GLUT_KEY_REPEAT_DEFAULT) program.keyRepeat = GLUT.GLUT_KEY_REPEAT_ON;
  else warn('glutSetKeyRepeat', `mode must be a GLUT_KEY_REPEAT_* constant, got ${mode}`);
}
