import * as gl from 'gl1x';
import { byId, copyOnClick, element } from '../common/dom.js';
import { checkbox, slider } from './controls.js';
import { applySettings, describeSettings, GROUPS, type Setting } from './material-settings.js';
import { drawSphere } from './sphere.js';

const canvases = { rgba: byId('rgba', HTMLCanvasElement), indexed: byId('indexed', HTMLCanvasElement) };
const rgba = gl.createContext(canvases.rgba, { antialias: true });
let indexed: gl.Context | undefined;
const view = { turn: 85, tilt: 20, colorIndex: false };

/** Two ramps from black through a colour to white: amber in indexes 0 to 127, and blue in the rest. */
function createIndexedContext(): gl.Context {
  const context = gl.createContext(canvases.indexed, { colorIndex: true });
  [
    [0.95, 0.5, 0.1],
    [0.15, 0.45, 0.95],
  ].forEach((colour, ramp) => {
    for (let i = 0; i < 128; i++) {
      const [red, green, blue] = colour.map((full) =>
        i <= 96 ? (full * i) / 96 : full + ((1 - full) * (i - 96)) / 31,
      );
      context.setColor(128 * ramp + i, red, green, blue);
    }
  });
  return context;
}

/** Something to see through the sphere when its diffuse alpha is below 1. */
function drawBackdrop(): void {
  gl.glColor3f(0.08, 0.095, 0.14);
  gl.glIndexi(136);
  for (let x = -8; x < 8; x++) {
    for (let y = -6 + (x & 1); y < 6; y += 2) gl.glRectf(x / 4, y / 4, (x + 1) / 4, (y + 1) / 4);
  }
}

function draw(): void {
  (view.colorIndex ? (indexed ??= createIndexedContext()) : rgba).makeCurrent();
  canvases.rgba.hidden = view.colorIndex;
  canvases.indexed.hidden = !view.colorIndex;

  gl.glMatrixMode(gl.GL_PROJECTION);
  gl.glLoadIdentity();
  gl.glFrustum(-0.32, 0.32, -0.24, 0.24, 1, 10);
  gl.glMatrixMode(gl.GL_MODELVIEW);
  gl.glLoadIdentity();
  gl.glTranslatef(0, 0, -5.2);
  gl.glClearColor(0.04, 0.05, 0.08, 1);
  gl.glClear(gl.GL_COLOR_BUFFER_BIT);
  drawBackdrop();

  gl.glPushAttrib(gl.GL_ENABLE_BIT);
  for (const capability of [gl.GL_LIGHTING, gl.GL_LIGHT0, gl.GL_BLEND, gl.GL_CULL_FACE]) gl.glEnable(capability);
  gl.glBlendFunc(gl.GL_SRC_ALPHA, gl.GL_ONE_MINUS_SRC_ALPHA);
  applySettings();
  gl.glRotatef(view.tilt, 1, 0, 0);
  gl.glRotatef(view.turn, 0, 1, 0);
  // On a sphere the back faces are the farther, so drawing them first is all the sorting that blending needs.
  for (const culled of [gl.GL_FRONT, gl.GL_BACK]) {
    gl.glCullFace(culled);
    drawSphere(128, 0.8);
  }
  gl.glPopAttrib();
}

const calls = byId('calls', HTMLElement);
function update(): void {
  calls.textContent = describeSettings();
  draw();
}

function controlsFor(title: string, { name, values, sliders }: Setting): HTMLElement {
  if (!sliders) return checkbox(name, values[0] !== 0, (on) => (values[0] = Number(on)));
  const { labels, range } = sliders;
  const inputs = labels.map((label, i) =>
    slider(label, range, values[i], (value) => (values[i] = value), `${title} ${name}`),
  );
  return element('fieldset', {}, element('legend', {}, name), ...inputs);
}

const controls = byId('controls', HTMLElement);
controls.append(
  ...GROUPS.map(({ title, settings }, i) =>
    element(
      'details',
      { className: 'panel', open: i === 0 },
      element('summary', {}, title),
      element('div', { className: 'controls' }, ...settings.map((setting) => controlsFor(title, setting))),
    ),
  ),
  checkbox('Colour-index mode, where GL_COLOR_INDEXES applies', false, (on) => (view.colorIndex = on)),
);
controls.addEventListener('input', update);
copyOnClick(byId('copy', HTMLButtonElement), describeSettings);

const stage = byId('stage', HTMLElement);
stage.addEventListener('pointerdown', ({ pointerId }) => stage.setPointerCapture(pointerId));
stage.addEventListener('pointermove', ({ pointerId, movementX, movementY }) => {
  if (!stage.hasPointerCapture(pointerId)) return;
  view.turn += movementX / 2;
  view.tilt += movementY / 2;
  draw();
});
update();
