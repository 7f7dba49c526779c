import * as gl from 'gl1x';
import { byId } from '../common/dom.js';
import { checkbox, slider } from './controls.js';
import { magnify, type Point } from './magnifier.js';
import { drawSphere } from './sphere.js';

/** The side of the magnified window, in pixels. */
const SIDE = 15;
const point: Point = { x: 7.25, y: 7.5, size: 7, smooth: true };

function createLabContext(canvas: HTMLCanvasElement | OffscreenCanvas): gl.Context {
  const context = gl.createContext(canvas);
  gl.glEnable(gl.GL_BLEND);
  gl.glBlendFunc(gl.GL_SRC_ALPHA, gl.GL_ONE_MINUS_SRC_ALPHA);
  return context;
}

const probe = createLabContext(new OffscreenCanvas(SIDE, SIDE));
gl.glOrtho(0, SIDE, 0, SIDE, -1, 1);

const sphere = createLabContext(byId('sphere', HTMLCanvasElement));
gl.glClearColor(0.04, 0.05, 0.08, 1);
gl.glPolygonMode(gl.GL_FRONT_AND_BACK, gl.GL_POINT);
for (const capability of [gl.GL_LIGHTING, gl.GL_LIGHT0, gl.GL_CULL_FACE]) gl.glEnable(capability);
gl.glLightfv(gl.GL_LIGHT0, gl.GL_POSITION, [-1, 1, 1.5, 0]);
gl.glMaterialfv(gl.GL_FRONT, gl.GL_DIFFUSE, [1, 0.6, 0, 1]);
gl.glMaterialfv(gl.GL_FRONT, gl.GL_EMISSION, [0.08, 0.12, 0.3, 1]);
gl.glMatrixMode(gl.GL_PROJECTION);
gl.glOrtho(-1.15, 1.15, -1.15, 1.15, -2, 2);
gl.glMatrixMode(gl.GL_MODELVIEW);

function beginPicture(context: gl.Context): void {
  context.makeCurrent();
  gl.glClear(gl.GL_COLOR_BUFFER_BIT);
  gl.glPointSize(point.size);
  (point.smooth ? gl.glEnable : gl.glDisable)(gl.GL_POINT_SMOOTH);
}

/** Draws the point white on black, so that each pixel's brightness is its coverage. */
function measureCoverage(): number[] {
  beginPicture(probe);
  gl.glBegin(gl.GL_POINTS);
  gl.glVertex2f(point.x, point.y);
  gl.glEnd();
  const pixels = new Float32Array(SIDE * SIDE * 4);
  gl.glReadPixels(0, 0, SIDE, SIDE, gl.GL_RGBA, gl.GL_FLOAT, pixels);
  return [...pixels].filter((_, at) => at % 4 === 0);
}

function update(): void {
  const { x, y, size, smooth } = point;
  const coverage = measureCoverage();
  magnify(byId('magnified', HTMLCanvasElement), coverage, point);

  // An aliased size is rounded, halves going down.
  const area = smooth ? (Math.PI * size ** 2) / 4 : Math.max(1, Math.ceil(size - 0.5)) ** 2;
  byId('area', HTMLElement).textContent = area.toFixed(2);
  byId('covered', HTMLElement).textContent = coverage.reduce((sum, share) => sum + share).toFixed(2);
  byId('calls', HTMLElement).textContent = [
    `${smooth ? 'glEnable' : 'glDisable'}(GL_POINT_SMOOTH);`,
    `glPointSize(${size});`,
    'glBegin(GL_POINTS);',
    `glVertex2f(${x}, ${y});`,
    'glEnd();',
  ].join('\n');
}

function turnSphere(milliseconds: number): void {
  beginPicture(sphere);
  gl.glLoadIdentity();
  gl.glRotatef(25, 1, 0, 0.4);
  gl.glRotatef(milliseconds / 150, 0, 1, 0);
  drawSphere(40);
  requestAnimationFrame(turnSphere);
}

const subpixel = { min: 6.5, max: 8.5, step: 1 / 16 };
const controls = byId('controls', HTMLElement);
controls.append(
  slider('Size', { min: 0.25, max: 12, step: 0.25 }, point.size, (size) => (point.size = size)),
  slider('Window x', subpixel, point.x, (x) => (point.x = x)),
  slider('Window y', subpixel, point.y, (y) => (point.y = y)),
  checkbox('GL_POINT_SMOOTH', point.smooth, (smooth) => (point.smooth = smooth)),
);
controls.addEventListener('input', update);
update();
requestAnimationFrame(turnSphere);
