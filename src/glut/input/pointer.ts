// Mouse, pen and touch. A finger is the left button.
import { GLUT_CURSOR_NONE, GLUT_DOWN, GLUT_ENTERED, GLUT_LEFT, GLUT_UP } from '../constants.js';
import { notify } from '../loop.js';
import { openMenu, openMenuWithoutButton } from '../menus.js';
import { requireNumbers } from '../report.js';
import { currentWindow, type GlutWindow, program } from '../state.js';
import { modifiersOf } from './modifiers.js';

/** The bit in `event.buttons` for the left, middle and right button, which GLUT and the DOM both number 0, 1, 2. */
const BUTTON_BITS = [1, 4, 2];

/** A touch opens the menu when it stays this many milliseconds within this many CSS pixels. */
const LONG_TOUCH = { time: 500, reach: 10 };

/** How far the wheel scrolls for one click: in pixels, lines or pages, by `event.deltaMode`. */
const WHEEL_CLICK = [40, 1, 1];

/** freeglut's button for a click of the wheel upwards. Down, left and right follow it. */
const WHEEL_UP_BUTTON = 3;

/** Notes where the pointer is, and which keys are held. */
function track(win: GlutWindow, event: MouseEvent): void {
  const { surface, pointer } = win;
  program.modifiers = modifiersOf(event);
  if (document.pointerLockElement === surface.canvas) {
    pointer.x += Math.round(event.movementX * surface.density);
    pointer.y += Math.round(event.movementY * surface.density);
  } else {
    const { x, y } = surface.locate(event);
    pointer.x = Math.floor(x) + (win.warp?.x ?? 0);
    pointer.y = Math.floor(y) + (win.warp?.y ?? 0);
  }
}

/** Keeps a drag going outside the canvas. A program that hides the cursor and warps it steers, and gets a lock. */
function holdPointer(win: GlutWindow, event: PointerEvent): void {
  const { canvas } = win.surface;
  if (!event.isTrusted || document.pointerLockElement) return;
  const steers = win.warp && win.cursor === GLUT_CURSOR_NONE && event.pointerType === 'mouse';
  if (!steers) return canvas.setPointerCapture(event.pointerId);
  Promise.resolve(canvas.requestPointerLock()).catch(() => {
    // Refused: steering still works as far as the edge of the canvas.
  });
}

function listenToButtons(win: GlutWindow): void {
  const { surface, pointer } = win;
  const held = new Set<number>();
  let touch: { start: PointerEvent; timer: number } | null = null;

  function endLongTouch(): void {
    clearTimeout(touch?.timer);
    touch = null;
  }

  function release(button: number): void {
    endLongTouch();
    if (held.delete(button)) notify(win, 'mouse', button, GLUT_UP, pointer.x, pointer.y);
  }

  function releaseAll(): void {
    for (const button of held) release(button);
  }

  function press(event: PointerEvent): void {
    const at = { x: event.clientX, y: event.clientY };
    surface.canvas.focus({ preventScroll: true });
    if (win.menus.has(event.button)) {
      releaseAll();
      if (surface.canvas.hasPointerCapture(event.pointerId)) surface.canvas.releasePointerCapture(event.pointerId);
      return void openMenu(win, event.button, at);
    }
    holdPointer(win, event);
    if (event.pointerType === 'touch' && win.menus.size > 0) {
      const timer = window.setTimeout(() => {
        releaseAll();
        openMenuWithoutButton(win, at);
      }, LONG_TOUCH.time);
      touch = { start: event, timer };
    }
    held.add(event.button);
    notify(win, 'mouse', event.button, GLUT_DOWN, pointer.x, pointer.y);
  }

  function move(event: PointerEvent): void {
    const reach = touch ? Math.hypot(event.clientX - touch.start.clientX, event.clientY - touch.start.clientY) : 0;
    if (reach > LONG_TOUCH.reach) endLongTouch();
    notify(win, held.size > 0 ? 'motion' : 'passiveMotion', pointer.x, pointer.y);
  }

  // A second button comes as a pointermove, so all three events are read alike.
  for (const type of ['pointerdown', 'pointermove', 'pointerup'] as const) {
    surface.listen(type, (event) => {
      if (!event.isPrimary || program.loop === 'stopped') return;
      track(win, event);
      if (event.button < 0) move(event);
      else if (event.buttons & BUTTON_BITS[event.button]) press(event);
      else release(event.button);
    });
  }
  // After any of these the release would go elsewhere, and leave the program holding its button for ever.
  for (const type of ['pointercancel', 'lostpointercapture', 'pointerleave'] as const) {
    surface.listen(type, (event) => event.isPrimary && releaseAll());
  }
  // It would take the focus from a menu that has just opened, or start the middle button's scrolling.
  surface.listen('mousedown', (event) => program.loop !== 'stopped' && event.preventDefault());
  surface.listen('contextmenu', (event) => {
    if (program.loop !== 'stopped' && (win.callbacks.mouse || win.menus.size > 0)) event.preventDefault();
  });
}

function listenToWheel(win: GlutWindow): void {
  const { surface, pointer, callbacks } = win;
  /** A touchpad scrolls in small steps, which add up to a click. */
  const scrolled = [0, 0];

  function click(wheel: number, direction: number): void {
    if (callbacks.wheel) return notify(win, 'wheel', wheel, direction, pointer.x, pointer.y);
    const button = WHEEL_UP_BUTTON + 2 * wheel + (direction > 0 ? 0 : 1);
    for (const state of [GLUT_DOWN, GLUT_UP]) notify(win, 'mouse', button, state, pointer.x, pointer.y);
  }

  surface.listen('wheel', (event) => {
    // Most mouse callbacks ignore the wheel, and must not stop a reader who is scrolling past.
    const wanted = callbacks.wheel ?? (callbacks.mouse && surface.canvas.matches(':focus'));
    if (!wanted || program.loop === 'stopped') return;
    event.preventDefault();
    track(win, event);
    [event.deltaY, event.deltaX].forEach((delta, wheel) => {
      scrolled[wheel] = delta * scrolled[wheel] < 0 ? delta : scrolled[wheel] + delta;
      if (Math.abs(scrolled[wheel]) < WHEEL_CLICK[event.deltaMode]) return;
      scrolled[wheel] = 0;
      click(wheel, -Math.sign(delta));
    });
  });
}

/** Sends a window what the pointer does over its canvas. */
export function listenToPointer(win: GlutWindow): void {
  const { surface } = win;
  listenToButtons(win);
  listenToWheel(win);
  surface.listen('pointerenter', (event) => {
    if (!event.isPrimary) return;
    // The real pointer has been seen somewhere else, so the program's pointer joins it again.
    win.warp &&= { x: 0, y: 0 };
    track(win, event);
    notify(win, 'entry', GLUT_ENTERED);
  });
  surface.listen('pointerleave', (event) => event.isPrimary && notify(win, 'entry', GLUT_LEFT));
  surface.signal.addEventListener('abort', () => {
    if (document.pointerLockElement === surface.canvas) document.exitPointerLock();
  });
}

/**
 * Moves the pointer that the program sees: later positions carry on from here. A page cannot move the real one.
 * If the cursor is GLUT_CURSOR_NONE, the next click locks the pointer to the window.
 */
export function glutWarpPointer(x: number, y: number): void {
  requireNumbers('glutWarpPointer', { x, y });
  const win = currentWindow('glutWarpPointer');
  const { pointer, warp } = win;
  const to = { x: Math.trunc(x), y: Math.trunc(y) };
  win.warp = { x: (warp?.x ?? 0) + to.x - pointer.x, y: (warp?.y ?? 0) + to.y - pointer.y };
  Object.assign(pointer, to);
}
