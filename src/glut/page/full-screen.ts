// A browser grants the real screen only during a click or a key press, and programs ask for it as they start.
// So a window always fills the viewport, and the page is put on the whole screen when the browser allows it.
import type { Surface } from './surface.js';

/** Ends the listeners of each surface that is full screen. */
const sessions = new WeakMap<Surface, AbortController>();

export function enterFullScreen(surface: Surface): void {
  if (sessions.has(surface)) return;
  const session = new AbortController();
  const options = { signal: session.signal };
  const leave = () => leaveFullScreen(surface);
  sessions.set(surface, session);
  surface.setFilling(true);
  surface.onChange();
  surface.signal.addEventListener('abort', leave, options);
  // The user can always get the page back. The program still gets the key.
  document.addEventListener('keydown', ({ key }) => key === 'Escape' && leave(), options);
  if (!document.fullscreenEnabled || document.fullscreenElement || !navigator.userActivation.isActive) return;

  // The whole page, because menus and subwindows would be hidden behind a full-screen canvas.
  document.documentElement.requestFullscreen().then(
    () => {
      const giveBack = () => void (document.fullscreenElement && document.exitFullscreen());
      if (session.signal.aborted) return giveBack();
      session.signal.addEventListener('abort', giveBack);
      document.addEventListener('fullscreenchange', () => document.fullscreenElement ?? leave(), options);
    },
    () => {
      // Refused: the window fills the viewport all the same.
    },
  );
}

export function leaveFullScreen(surface: Surface): void {
  sessions.get(surface)?.abort();
  sessions.delete(surface);
  surface.setFilling(false);
  surface.onChange();
}
