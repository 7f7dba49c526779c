// Game mode is a full-screen window. A page cannot change the screen's mode, so the one it has always does.
import * as GLUT from './constants.js';
import { enterFullScreen } from './page/full-screen.js';
import { answer, warn } from './report.js';
import { program } from './state.js';
import { destroyWindow, openTopLevelWindow } from './windows.js';

/** The short form, "800x600:32@60" with any of its parts, or criteria such as "width>=800 bpp=32". */
const MODE_STRING =
  /^(?:(?:\d+x\d+)?(?::\d+)?(?:@\d+)?|(?:(?:bpp|height|hertz|num|width)(?:=|!=|[<>]=?|~)\d+(?:\s+|$))+)$/;

const QUERIES = {
  [GLUT.GLUT_GAME_MODE_ACTIVE]: () => program.gameWindow !== null,
  [GLUT.GLUT_GAME_MODE_POSSIBLE]: () => 1,
  [GLUT.GLUT_GAME_MODE_WIDTH]: () => program.gameWindow?.surface.canvas.width ?? innerWidth,
  [GLUT.GLUT_GAME_MODE_HEIGHT]: () => program.gameWindow?.surface.canvas.height ?? innerHeight,
  [GLUT.GLUT_GAME_MODE_PIXEL_DEPTH]: () => screen.colorDepth,
  // Browsers do not tell. Programs divide by it, so this is the usual rate and not 0.
  [GLUT.GLUT_GAME_MODE_REFRESH_RATE]: () => 60,
  [GLUT.GLUT_GAME_MODE_DISPLAY_CHANGED]: () => 0,
};

/** Checks a screen mode such as "800x600:32@60". The screen keeps its own: the reshape callback gets the real size. */
export function glutGameModeString(mode: string): void {
  if (!MODE_STRING.test(mode.trim())) warn('glutGameModeString', `cannot read the mode "${mode}"`);
}

/** Makes a new full-screen window, in place of any earlier one, and makes it current. Returns its identifier. */
export function glutEnterGameMode(): number {
  glutLeaveGameMode();
  const win = openTopLevelWindow('glutEnterGameMode');
  program.gameWindow = win;
  enterFullScreen(win.surface);
  win.surface.fit();
  win.surface.canvas.focus({ preventScroll: true });
  return win.id;
}

/** Destroys the window of game mode, if there is one. */
export function glutLeaveGameMode(): void {
  if (program.gameWindow) destroyWindow(program.gameWindow);
}

/** Answers a GLUT_GAME_MODE_* question. */
export function glutGameModeGet(query: number): number {
  return answer('glutGameModeGet', QUERIES, query);
}
