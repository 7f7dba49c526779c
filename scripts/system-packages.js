/**
 * What the tests need beside npm's packages. `provides` tells whether a row is already there, on any system: it is a
 * command on PATH, a shared library, or an absolute path. Tests skip without an optional row, which is large, so only
 * .ci/run installs it.
 * @type {{ debian: string, provides: string, purpose: string, optional?: boolean }[]}
 */
export const SYSTEM_PACKAGES = [
  { debian: 'chromium', provides: 'chromium', purpose: 'runs the browser tests' },
  { debian: 'libosmesa6', provides: 'libOSMesa.so.8', purpose: 'draws the expected pictures' },
  { debian: 'libglu1-mesa', provides: 'libGLU.so.1', purpose: 'gives the expected results of GLU' },
  { debian: 'libosmesa6-dev', provides: '/usr/include/GL/osmesa.h', purpose: "gives Mesa's signatures" },
  { debian: 'libglu1-mesa-dev', provides: '/usr/include/GL/glu.h', purpose: "gives GLU's signatures" },
  { debian: 'libglut-dev', provides: '/usr/include/GL/freeglut_std.h', purpose: 'gives the expected results of GLUT' },
  { debian: 'khronos-api', provides: '/usr/share/khronos-api/gl.xml', purpose: "gives GL's constants and signatures" },
  { debian: 'libgl1-mesa-dri', provides: '/usr/share/drirc.d', purpose: 'draws for native GLUT' },
  { debian: 'xvfb', provides: 'Xvfb', purpose: 'gives native GLUT and other browsers a display' },
  { debian: 'xauth', provides: 'xauth', purpose: 'xvfb-run needs' },
  { debian: 'gcc', provides: 'gcc', purpose: 'builds native programs to compare with' },
  { debian: 'libc6-dev', provides: '/usr/include/stdio.h', purpose: 'gcc needs' },
  { debian: 'git', provides: 'git', purpose: 'installs the package from a git URL' },
  { debian: 'emscripten', provides: 'emcc', purpose: 'builds C programs for the browser', optional: true },
  { debian: 'firefox-esr', provides: 'firefox-esr', purpose: 'runs the tests in Gecko', optional: true },
  { debian: 'webkit2gtk-driver', provides: 'WebKitWebDriver', purpose: 'runs the tests in WebKit', optional: true },
];
