import { GLUT_ACTIVE_ALT, GLUT_ACTIVE_CTRL, GLUT_ACTIVE_SHIFT } from '../constants.js';
import { program } from '../state.js';

/** The GLUT_ACTIVE_* bits of an event. Windows reports AltGr, which only picks a character, as Ctrl and Alt. */
export function modifiersOf(event: KeyboardEvent | MouseEvent): number {
  const shift = event.shiftKey ? GLUT_ACTIVE_SHIFT : 0;
  if (event.getModifierState('AltGraph')) return shift;
  return shift | (event.ctrlKey ? GLUT_ACTIVE_CTRL : 0) | (event.altKey ? GLUT_ACTIVE_ALT : 0);
}

/** The GLUT_ACTIVE_* bits for the keys held during the event that is being handled. */
export function glutGetModifiers(): number {
  return program.modifiers;
}
