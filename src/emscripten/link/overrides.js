// The part of the JavaScript library that leans on Emscripten's internals. The generated bindings follow it.
// emcc runs this file at link time, and copies each function that the program needs into its output, as text. Its
// optimiser may be an old one, so those functions keep to old syntax: Debian's drops what is destructured.
/* global LibraryManager, mergeInto, error, ASYNCIFY_IMPORTS, LEGACY_GL_EMULATION, MEMORY64 */
/* global ABORT, Asyncify, ExitStatus, GL, GLFW, HEAPU8, Module, SDL, UTF8ToString, callUserCallback, err */
/* global wasmTable, gl1x, gl1xPause, gl1xSwap, gl1xHasExtension */
/* global _emscripten_force_exit, _gl1x_free, _gl1x_malloc */

/** Emscripten's own GL and GLUT, and whatever else calls WebGL. Without them, what gl1x lacks does not link. */
const BUILT_IN =
  /^(emscripten_)?(gl|glu|glut)[A-Z]|^emscripten_webgl_(get_(?!context|current|drawing)|enable_)|^\$GL(__|$)/;

/** Adds entries to the library, in place of any that Emscripten has under their names. */
function replace(entries) {
  const { library } = LibraryManager;
  for (const key of Object.keys(library)) {
    // A signature is still right, and an alias may need it.
    if (key.replace(/__(?!sig$)\w+$/, '') in entries) delete library[key];
  }
  mergeInto(library, entries);
}

if (LEGACY_GL_EMULATION) error('gl1x takes the place of -sLEGACY_GL_EMULATION: leave that setting out');
if (MEMORY64) error('gl1x needs 32-bit pointers: leave -sMEMORY64 out');

for (const key of Object.keys(LibraryManager.library)) if (BUILT_IN.test(key)) delete LibraryManager.library[key];

replace({
  // Newer releases keep in the library what older ones always emit.
  $gl1xHost__deps: ['emscripten_force_exit', '$runtimeKeepalivePush'].concat(
    ['$HEAPU8', '$ExitStatus', '$wasmTable'].filter((name) => name in LibraryManager.library),
  ),
  // A program outlives `main`, as it does by default, until it calls `exit`.
  $gl1xHost__postset: 'runtimeKeepalivePush()',
  $gl1xHost: function () {
    return {
      memory: Object.defineProperty({}, 'buffer', { get: () => HEAPU8.buffer }),
      malloc: (bytes) => _gl1x_malloc(bytes),
      free: (address) => _gl1x_free(address),
      functionAt: (address) => wasmTable.get(address),
      canvas: () => Module['canvas'],
      exit: (status) => _emscripten_force_exit(status),
      unwind: () => {
        throw 'unwind';
      },
      hasEnded: () => ABORT,
      isUnwinding: (thrown) => thrown === 'unwind' || thrown instanceof ExitStatus,
    };
  },

  $gl1x__deps: ['$gl1xHost', '$gl1xPlayer'],
  $gl1x: '=globalThis.gl1xEmscripten().start(gl1xHost(), gl1xPlayer)',

  gl1x_make_room__deps: ['$gl1x'],
  gl1x_make_room: function (queue, capacity) {
    gl1x.queue.makeRoom(queue, capacity);
  },

  // SDL, GLFW, EGL and emscripten_webgl_create_context all make their contexts through this object.
  $GL__deps: ['$gl1x'],
  $GL: {
    contexts: [null],
    currentContext: null,
    offscreenCanvases: {},

    createContext: function (canvas, attributes) {
      // The attributes have no place for an accumulation buffer. These are the red size's number in each toolkit.
      const accum =
        (typeof SDL !== 'undefined' && SDL.glAttributes[8] > 0) ||
        (typeof GLFW !== 'undefined' && GLFW.hints && GLFW.hints[0x21007] > 0);
      // A program written for the browser may never swap, and still expects to be seen.
      const options = Object.assign({}, attributes, { accum, doubleBuffer: typeof gl1xSwap !== 'undefined' });
      gl1x.queue.drain();
      let context;
      try {
        context = gl1x.gl.createContext(canvas, options);
      } catch (cause) {
        err(cause.message);
        return 0;
      }
      if (GL.currentContext && GL.currentContext.context.canvas !== canvas) GL.currentContext.context.makeCurrent();

      let lost = false;
      canvas.addEventListener('webglcontextlost', () => (lost = true));
      context.onRestore(() => (lost = false));
      // As much of a WebGL context as Emscripten asks about.
      const GLctx = Object.defineProperties(
        { canvas, getContextAttributes: () => attributes, isContextLost: () => lost },
        { drawingBufferWidth: { get: () => canvas.width }, drawingBufferHeight: { get: () => canvas.height } },
      );
      const handle = GL.contexts.length;
      GL.contexts.push({ handle, context, attributes, version: attributes.majorVersion, GLctx });
      return handle;
    },

    getContext: function (handle) {
      return GL.contexts[handle];
    },

    makeContextCurrent: function (handle) {
      const found = GL.contexts[handle];
      if (handle && !found) return false;
      gl1x.queue.drain();
      if (found) found.context.makeCurrent();
      GL.currentContext = found;
      Module['ctx'] = found && found.GLctx;
      return true;
    },

    deleteContext: function (handle) {
      const found = GL.contexts[handle];
      if (!found) return;
      gl1x.queue.drain();
      found.context.dispose();
      if (GL.currentContext === found) GL.currentContext = null;
      GL.contexts[handle] = null;
    },
  },

  $gl1xHasExtension__deps: ['$gl1x'].concat('$UTF8ToString' in LibraryManager.library ? ['$UTF8ToString'] : []),
  $gl1xHasExtension: function (name) {
    gl1x.queue.drain();
    const gl = gl1x.gl;
    return !!gl.getCurrentContext() && gl.glGetString(gl.GL_EXTENSIONS).split(' ').includes(UTF8ToString(name));
  },

  $gl1xSwap__deps: ['$gl1x'],
  $gl1xSwap: function () {
    gl1x.queue.drain();
    const context = gl1x.gl.getCurrentContext();
    if (context) context.swapBuffers();
  },

  // Ends a turn of a program's own loop.
  $gl1xPause: function (action) {
    action();
  },

  gl1x_main_loop_event__deps: ['$gl1xPause', '$gl1x'],
  gl1x_main_loop_event: function () {
    return gl1xPause(gl1x.bind('glutMainLoopEvent'));
  },
});

// With `gl1x-config --own-loop`, C stops there until the next animation frame.
if (ASYNCIFY_IMPORTS.some((name) => name.endsWith('gl1x_main_loop_event'))) {
  replace({
    $gl1xPause__deps: ['$Asyncify', '$callUserCallback'],
    $gl1xPause: function (action) {
      return Asyncify.handleSleep((resume) => {
        action();
        requestAnimationFrame(() => callUserCallback(resume));
      });
    },
  });
}

for (const name of ['SDL_GL_SwapBuffers', 'glfwSwapBuffers', 'glfwSwapBuffers_v2']) {
  replace({
    [`${name}__deps`]: ['$gl1xPause', '$gl1xSwap'],
    [name]: function () {
      return gl1xPause(gl1xSwap);
    },
  });
}

for (const name of ['SDL_GL_ExtensionSupported', 'glfwExtensionSupported']) {
  replace({
    [`${name}__deps`]: ['$gl1xHasExtension'],
    [name]: function (extension) {
      return gl1xHasExtension(extension);
    },
  });
}

replace({
  emscripten_webgl_enable_extension__deps: ['$gl1xHasExtension'],
  emscripten_webgl_enable_extension: function (_context, extension) {
    return gl1xHasExtension(extension);
  },
});
