import * as GLUT from '../constants.js';
import { warn } from '../report.js';
import { currentWindow, type GlutWindow } from '../state.js';

/** The nearest CSS cursor to each of GLUT's. */
const CURSORS: Record<number, string> = {
  [GLUT.GLUT_CURSOR_RIGHT_ARROW]: 'default',
  [GLUT.GLUT_CURSOR_LEFT_ARROW]: 'default',
  [GLUT.GLUT_CURSOR_INFO]: 'pointer',
  [GLUT.GLUT_CURSOR_DESTROY]: 'not-allowed',
  [GLUT.GLUT_CURSOR_HELP]: 'help',
  [GLUT.GLUT_CURSOR_CYCLE]: 'move',
  [GLUT.GLUT_CURSOR_SPRAY]: 'cell',
  [GLUT.GLUT_CURSOR_WAIT]: 'wait',
  [GLUT.GLUT_CURSOR_TEXT]: 'text',
  [GLUT.GLUT_CURSOR_CROSSHAIR]: 'crosshair',
  [GLUT.GLUT_CURSOR_UP_DOWN]: 'ns-resize',
  [GLUT.GLUT_CURSOR_LEFT_RIGHT]: 'ew-resize',
  [GLUT.GLUT_CURSOR_TOP_SIDE]: 'n-resize',
  [GLUT.GLUT_CURSOR_BOTTOM_SIDE]: 's-resize',
  [GLUT.GLUT_CURSOR_LEFT_SIDE]: 'w-resize',
  [GLUT.GLUT_CURSOR_RIGHT_SIDE]: 'e-resize',
  [GLUT.GLUT_CURSOR_TOP_LEFT_CORNER]: 'nw-resize',
  [GLUT.GLUT_CURSOR_TOP_RIGHT_CORNER]: 'ne-resize',
  [GLUT.GLUT_CURSOR_BOTTOM_RIGHT_CORNER]: 'se-resize',
  [GLUT.GLUT_CURSOR_BOTTOM_LEFT_CORNER]: 'sw-resize',
  [GLUT.GLUT_CURSOR_INHERIT]: '',
  [GLUT.GLUT_CURSOR_NONE]: 'none',
  [GLUT.GLUT_CURSOR_FULL_CROSSHAIR]: 'crosshair',
};

function cursorOf(win: GlutWindow): string {
  return win.cursor === GLUT.GLUT_CURSOR_INHERIT && win.parent ? cursorOf(win.parent) : CURSORS[win.cursor];
}

/** Shows a window's cursor over it, and over the subwindows that inherit it. */
export function showCursor(win: GlutWindow): void {
  win.surface.setStyles({ cursor: cursorOf(win) });
  win.children.forEach(showCursor);
}

/** Sets the cursor over the current window to a GLUT_CURSOR_* constant. */
export function glutSetCursor(cursor: number): void {
  const win = currentWindow('glutSetCursor');
  if (!Object.hasOwn(CURSORS, cursor))
    return warn('glutSetCursor', `cursor must be a GLUT_CURSOR_* constant, got ${cursor}`);
  win.cursor = cursor;
  showCursor(win);
  if (cursor !== GLUT.GLUT_CURSOR_NONE && document.pointerLockElement === win.surface.canvas)
    document.exitPointerLock();
}
