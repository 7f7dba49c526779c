// The few functions that mean something more in C than they do in JavaScript.
import * as glut from '../../glut/index.js';
import { GL_BUFFER_MAP_POINTER, glGetBufferPointerv, glUnmapBuffer } from '../../index.js';
import type { Callbacks } from './callbacks.js';
import type { Conversions } from './conversions.js';
import type { Host } from './heap.js';

/** GLUT's own default. A canvas would keep its 300 by 150. */
const WINDOW_SIDE = 300;

/** Puts the program's first window on the canvas of Emscripten's page, and keeps C's rules for the loop. */
export function glutAdapters(host: Host, callbacks: Callbacks) {
  let windowOnCanvas = 0;
  glut.glutInitWindowSize(WINDOW_SIDE, WINDOW_SIDE);

  return {
    glutCreateWindow(title: string): number {
      const canvas = windowOnCanvas ? undefined : host.canvas();
      if (!canvas) return glut.glutCreateWindow(title);
      glut.glutInitCanvas(canvas);
      windowOnCanvas = glut.glutCreateWindow(title);
      document.title = title;
      if (window.top === window && !document.querySelector(':focus')) canvas.focus({ preventScroll: true });
      return windowOnCanvas;
    },

    glutSetWindowTitle(title: string): void {
      glut.glutSetWindowTitle(title);
      if (glut.glutGetWindow() === windowOnCanvas) document.title = title;
    },

    glutDestroyWindow(id: number): void {
      glut.glutDestroyWindow(id);
      if (id === windowOnCanvas) windowOnCanvas = 0;
    },

    glutExit(): void {
      glut.glutExit();
      glut.glutInitWindowSize(WINDOW_SIDE, WINDOW_SIDE);
      windowOnCanvas = 0;
    },

    glutLeaveMainLoop(): void {
      callbacks.leaving = true;
    },

    glutMainLoop(): never {
      glut.glutMainLoop();
      return host.unwind();
    },

    glutMainLoopEvent(): void {
      glut.glutMainLoopEvent();
      // A callback has called `exit`.
      if (host.hasEnded()) host.unwind();
    },
  };
}

/** Has glUnmapBuffer take what C wrote through the pointer that glMapBuffer gave it. */
export function bufferAdapters(conversions: Conversions) {
  function unmapBuffer(target: number): number {
    const found: (Uint8Array | null)[] = [];
    glGetBufferPointerv(target, GL_BUFFER_MAP_POINTER, found);
    if (found[0]) conversions.unmap(found[0]);
    return glUnmapBuffer(target);
  }
  return { glUnmapBuffer: unmapBuffer, glUnmapBufferARB: unmapBuffer };
}
