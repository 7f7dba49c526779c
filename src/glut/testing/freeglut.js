// Debian's freeglut on Mesa, in a window on an X server of its own, with the same arguments as gl1x takes.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import koffi from 'koffi';
import { readHeaders } from '../../../e2e/harness/headers.js';
import { bind } from '../../../e2e/harness/native.js';
import { readGlutHeaders } from './header.js';

/** Starts an X server that ends when its last client does, and returns the name of its display. */
export async function startDisplay() {
  const options = ['-displayfd', '1', '-screen', '0', '800x600x24', '-nolisten', 'tcp', '-terminate'];
  const server = spawn('Xvfb', options, { stdio: ['ignore', 'pipe', 'ignore'] });
  const failed = once(server, 'exit').then(() => Promise.reject(new Error('Xvfb did not start')));
  const [number] = await Promise.race([once(server.stdout, 'data'), failed]);
  server.stdout.unref();
  server.unref();
  return `:${String(number).trim()}`;
}

/** The data symbol behind each font, in the order of the fonts' numbers. */
const FONTS = ['StrokeRoman', 'StrokeMonoRoman', 'Bitmap9By15', 'Bitmap8By13', 'BitmapTimesRoman10'].concat(
  'BitmapTimesRoman24',
  'BitmapHelvetica10',
  'BitmapHelvetica12',
  'BitmapHelvetica18',
);

function loadGl() {
  const library = koffi.load('libGL.so.1');
  const { prototypes, constants } = readHeaders('gl.h');
  const gl = { ...constants };
  for (const [name, prototype] of prototypes) gl[name] = bind(prototype, (...types) => library.func(name, ...types));
  return gl;
}

function loadGlut() {
  const library = koffi.load('libglut.so');
  const { functions, constants } = readGlutHeaders('freeglut_std.h', 'freeglut_ext.h');
  const glut = { ...constants };
  for (const [name, { result, parameters }] of functions) {
    const prototype = `${result} ${name}(${parameters})`
      .replaceAll('GLfloat', 'float')
      .replace(/GL(int|enum)/g, 'int')
      .replace(/const (unsigned )?char\s*\*/g, 'const uint8_t *');
    let native;
    glut[name] = (...values) => {
      if (/void\s*\*\s*font/.test(parameters)) values[0] = library.symbol(`glut${FONTS[values[0]]}`, 'void *');
      native ??= library.func(prototype);
      return native(
        ...values.map((value) => (typeof value === 'string' ? Buffer.from(`${value}\0`, 'latin1') : value)),
      );
    };
  }
  glut.glutInit = library.func('void glutInit(int *argc, const char **argv)');
  return glut;
}

export const SIZE = 512;
export const gl = loadGl();
export const freeglut = loadGlut();

let opened;

/** Opens the window that `gl` and `freeglut` draw in, unless it is open. */
export function openWindow() {
  return (opened ??= startDisplay().then((display) => {
    freeglut.glutInit([3], ['test', '-display', display]);
    freeglut.glutInitDisplayMode(freeglut.GLUT_DOUBLE | freeglut.GLUT_DEPTH);
    freeglut.glutInitWindowSize(SIZE, SIZE);
    freeglut.glutCreateWindow('test');
    gl.glViewport(0, 0, SIZE, SIZE);
  }));
}

/** Runs `draw` on a cleared window, and then puts GL's state back. Returns its result. */
export function isolated(draw) {
  gl.glPushAttrib(gl.GL_ALL_ATTRIB_BITS);
  gl.glPushClientAttrib(gl.GL_CLIENT_ALL_ATTRIB_BITS);
  gl.glClear(gl.GL_COLOR_BUFFER_BIT | gl.GL_DEPTH_BUFFER_BIT);
  try {
    return draw();
  } finally {
    for (const mode of [gl.GL_PROJECTION, gl.GL_MODELVIEW]) {
      gl.glMatrixMode(mode);
      gl.glLoadIdentity();
    }
    gl.glPopClientAttrib();
    gl.glPopAttrib();
  }
}

/** The RGBA bytes that `draw` leaves in the window, bottom row first. */
export function pictureOf(draw) {
  return isolated(() => {
    draw();
    const pixels = Buffer.alloc(SIZE * SIZE * 4);
    gl.glReadPixels(0, 0, SIZE, SIZE, gl.GL_RGBA, gl.GL_UNSIGNED_BYTE, pixels);
    return pixels;
  });
}

const feedback = new Float32Array(new ArrayBuffer(1 << 22));

/**
 * The triangles and lines that `draw` sends, each a list of vertices: x, y and z, and then three texture coordinates,
 * or with `normals` the normal.
 */
export function primitivesOf(draw, { normals = false, reach = 8 } = {}) {
  const length = isolated(() => {
    gl.glMatrixMode(gl.GL_PROJECTION);
    gl.glScalef(1 / reach, 1 / reach, 1 / reach);
    gl.glMatrixMode(gl.GL_MODELVIEW);
    gl.glEnable(gl.GL_TEXTURE_2D);
    for (const axis of normals ? 'STR' : '') {
      gl.glTexGeni(gl[`GL_${axis}`], gl.GL_TEXTURE_GEN_MODE, gl.GL_NORMAL_MAP);
      gl.glEnable(gl[`GL_TEXTURE_GEN_${axis}`]);
    }
    // Mesa feeds back texture coordinates only where a texture would be drawn.
    gl.glTexImage2D(gl.GL_TEXTURE_2D, 0, 3, 1, 1, 0, gl.GL_RGBA, gl.GL_UNSIGNED_BYTE, new Uint8Array(4));
    gl.glFeedbackBuffer(feedback.length, gl.GL_3D_COLOR_TEXTURE, feedback);
    gl.glRenderMode(gl.GL_FEEDBACK);
    draw();
    return gl.glRenderMode(gl.GL_RENDER);
  });
  const primitives = [];
  for (let at = 0; at < length;) {
    const count = feedback[at++] === gl.GL_POLYGON_TOKEN ? feedback[at++] : 2;
    const vertices = Array.from({ length: count }, () => {
      const [x, y, z, , , , , s, t, r] = feedback.subarray(at, (at += 11));
      return [...[x / SIZE, y / SIZE, z].map((value) => (2 * value - 1) * reach), s, t, r];
    });
    primitives.push(vertices);
  }
  return primitives;
}

/** Describes the first place where two lists of primitives differ by more than rounding, or returns null. */
export function firstDifference(actual, expected, tolerance = 1e-4) {
  if (actual.length !== expected.length) return `${actual.length} primitives, expected ${expected.length}`;
  const index = expected.findIndex((primitive, at) => {
    const [ours, theirs] = [actual[at].flat(), primitive.flat()];
    return ours.length !== theirs.length || theirs.some((value, k) => !(Math.abs(value - ours[k]) <= tolerance));
  });
  return index < 0
    ? null
    : `primitive ${index} is ${actual[index].join(' | ')}, expected ${expected[index].join(' | ')}`;
}
