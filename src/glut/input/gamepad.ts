// GLUT's joystick is the browser's first gamepad.

/** The first gamepad. A browser shows none until one of its buttons has been pressed. */
export function findGamepad(): Gamepad | null {
  try {
    return navigator.getGamepads().find(Boolean) ?? null;
  } catch {
    // Insecure pages, and frames without the permission, have no gamepads.
    return null;
  }
}

/** The arguments of the joystick callback: a bit for each button, and three axes from -1000 to 1000. */
export function readJoystick(): [buttons: number, x: number, y: number, z: number] | null {
  const gamepad = findGamepad();
  if (!gamepad) return null;
  const buttons = gamepad.buttons.slice(0, 32).reduce((bits, { pressed }, i) => bits | (Number(pressed) << i), 0);
  const axis = (index: number) => Math.round((gamepad.axes.at(index) ?? 0) * 1000);
  return [buttons >>> 0, axis(0), axis(1), axis(2)];
}
