// The callbacks of the current window. Positions are in window pixels, from the top left. `null` removes a callback.
import { GLUT_FULLY_COVERED, GLUT_HIDDEN, GLUT_NOT_VISIBLE, GLUT_VISIBLE } from './constants.js';
import { pollJoystick, wake } from './loop.js';
import { callbackOrNull, warn } from './report.js';
import { type Callbacks, currentWindow, type GlutWindow, program } from './state.js';

function register<Name extends keyof Callbacks>(
  call: string,
  name: Name,
  callback: Callbacks[Name] | null,
): GlutWindow | null {
  const checked = callbackOrNull(call, callback);
  if (program.window) program.window.callbacks[name] = checked;
  else warn(call, 'there is no current window; call glutCreateWindow first');
  return program.window;
}

/** Sets the function that draws the window. */
export function glutDisplayFunc(callback: Callbacks['display']): void {
  if (!callbackOrNull('glutDisplayFunc', callback)) throw new TypeError('glutDisplayFunc: the callback cannot be null');
  const win = register('glutDisplayFunc', 'display', callback);
  if (win) win.needsDisplay = true;
  wake();
}

/** Sets the function that hears the window's size, at first and when it changes. Without one, the viewport follows. */
export function glutReshapeFunc(callback: Callbacks['reshape'] | null): void {
  register('glutReshapeFunc', 'reshape', callback);
}

/** Sets the function that hears how much of the window shows: all, part, none for scrolling, or GLUT_HIDDEN. */
export function glutWindowStatusFunc(callback: Callbacks['windowStatus'] | null): void {
  register('glutWindowStatusFunc', 'windowStatus', callback);
}

/** Sets the function that hears GLUT_VISIBLE and GLUT_NOT_VISIBLE. It replaces {@link glutWindowStatusFunc}'s. */
export function glutVisibilityFunc(callback: ((state: number) => void) | null): void {
  const checked = callbackOrNull('glutVisibilityFunc', callback);
  let last: number | undefined;
  const onStatus = (status: number) => {
    const state = status === GLUT_HIDDEN || status === GLUT_FULLY_COVERED ? GLUT_NOT_VISIBLE : GLUT_VISIBLE;
    if (state !== last) checked?.((last = state));
  };
  register('glutVisibilityFunc', 'windowStatus', checked && onStatus);
}

/** Sets the function that hears GLUT_ENTERED and GLUT_LEFT as the pointer crosses the window's edge. */
export function glutEntryFunc(callback: Callbacks['entry'] | null): void {
  register('glutEntryFunc', 'entry', callback);
}

/** Sets the function that gets typed characters. `key` is a character code, as in C: 27 is Escape. */
export function glutKeyboardFunc(callback: Callbacks['keyboard'] | null): void {
  register('glutKeyboardFunc', 'keyboard', callback);
}

/** Sets the function that gets the character code of a key when it is released. */
export function glutKeyboardUpFunc(callback: Callbacks['keyboardUp'] | null): void {
  register('glutKeyboardUpFunc', 'keyboardUp', callback);
}

/** Sets the function that gets function and arrow keys, as GLUT_KEY_* constants. */
export function glutSpecialFunc(callback: Callbacks['special'] | null): void {
  register('glutSpecialFunc', 'special', callback);
}

/** Sets the function that gets a function or arrow key when it is released. */
export function glutSpecialUpFunc(callback: Callbacks['specialUp'] | null): void {
  register('glutSpecialUpFunc', 'specialUp', callback);
}

/** Sets the function that gets presses and releases of mouse buttons. A finger is the left button. */
export function glutMouseFunc(callback: Callbacks['mouse'] | null): void {
  register('glutMouseFunc', 'mouse', callback);
}

/** Sets the function that gets the pointer's position while a button is held, outside the window too. */
export function glutMotionFunc(callback: Callbacks['motion'] | null): void {
  // A finger scrolls the page, unless the program has a use for the drag.
  register('glutMotionFunc', 'motion', callback)?.surface.setStyles({ 'touch-action': callback ? 'pinch-zoom' : '' });
}

/** Sets the function that gets the pointer's position while no button is held. */
export function glutPassiveMotionFunc(callback: Callbacks['passiveMotion'] | null): void {
  register('glutPassiveMotionFunc', 'passiveMotion', callback);
}

/** Sets the function that gets clicks of the wheel: 1 up, -1 down. Without one they are buttons 3 and 4. From freeglut. */
export function glutMouseWheelFunc(callback: Callbacks['wheel'] | null): void {
  register('glutMouseWheelFunc', 'wheel', callback);
}

/** Sets the function that gets the first gamepad's state every `pollInterval` milliseconds, or with 0 only when forced. */
export function glutJoystickFunc(callback: Callbacks['joystick'] | null, pollInterval: number): void {
  const win = register('glutJoystickFunc', 'joystick', callback);
  if (win) win.joystick = { interval: pollInterval, due: 0 };
  wake();
}

/** Calls the current window's joystick callback now, if there is a gamepad. */
export function glutForceJoystickFunc(): void {
  pollJoystick(currentWindow('glutForceJoystickFunc'));
}
