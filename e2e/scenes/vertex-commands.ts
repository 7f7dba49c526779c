// Every typed form of the per-vertex commands, called with values that tell the types and the components apart.
import { scene } from '../harness/scene.js';
import { ask, floats, grid, product, words } from '../harness/tools.js';

/** Components that GL maps to [-1, 1] or [0, 1], and ones that it takes as they are. */
const MAPPED = {
  b: [127, -128, 37, -5],
  s: [32767, -32768, 9000, -700],
  i: [2 ** 31 - 1, -(2 ** 31), 6e8, -5e7],
  ub: [255, 0, 70, 200],
  us: [65535, 0, 20000, 50000],
  ui: [2 ** 32 - 1, 0, 1e9, 3e9],
  f: [0.25, -0.5, 1.75, 0.125],
  d: [0.75, 2.5, -0.25, 0.375],
};
const DIRECT = { s: [6, 10, -1, 2], i: [10, 6, 1, 3], f: [4.5, 7.25, -0.5, 1.5], d: [8.25, 3.5, 0.25, 1.25] };
const ARRAYS = {
  b: Int8Array,
  s: Int16Array,
  i: Int32Array,
  ub: Uint8Array,
  us: Uint16Array,
  ui: Uint32Array,
  f: Float32Array,
  d: Float64Array,
};

/** Every form of a command, as its name and a function that calls it. */
function forms(stem: string, sizes, samples, first = []) {
  return product(sizes, Object.keys(samples), ['', 'v']).map(([size, type, vector]) => {
    const name = `${stem}${size}${type}${vector}`;
    const values = samples[type].slice(0, size || 1);
    return { name, call: () => globalThis[name](...first, ...(vector ? [ARRAYS[type].from(values)] : values)) };
  });
}

/** What `observe` gives after each form, each starting from what `reset` sets. */
function effects(list, reset, observe) {
  reset();
  return Object.fromEntries(
    list.map(({ name, call }) => {
      glPushAttrib(GL_CURRENT_BIT);
      call();
      const effect = observe();
      glPopAttrib();
      return [name, effect];
    }),
  );
}

const pick = (samples, types: string) => Object.fromEntries(words(types).map((type) => [type, samples[type]]));

scene('every glColor', () =>
  effects(
    forms('glColor', [3, 4], MAPPED),
    () => glColor4f(9, 9, 9, 9),
    () => floats(GL_CURRENT_COLOR),
  ),
);

scene('every glSecondaryColor', () =>
  effects(
    forms('glSecondaryColor', [3], MAPPED),
    () => glSecondaryColor3f(9, 9, 9),
    () => floats(GL_CURRENT_SECONDARY_COLOR).slice(0, 3),
  ),
);

scene('every glNormal', () =>
  effects(
    forms('glNormal', [3], pick(MAPPED, 'b s i f d')),
    () => glNormal3f(9, 9, 9),
    () => floats(GL_CURRENT_NORMAL),
  ),
);

scene('every glTexCoord', () =>
  effects(
    forms('glTexCoord', [1, 2, 3, 4], DIRECT),
    () => glTexCoord4f(9, 9, 9, 9),
    () => floats(GL_CURRENT_TEXTURE_COORDS),
  ),
);

scene('every glMultiTexCoord', () => {
  glActiveTexture(GL_TEXTURE5);
  const list = forms('glMultiTexCoord', [1, 2, 3, 4], DIRECT, [GL_TEXTURE5]);
  return effects(
    list,
    () => glMultiTexCoord4f(GL_TEXTURE5, 9, 9, 9, 9),
    () => floats(GL_CURRENT_TEXTURE_COORDS),
  );
});

scene('every glIndex', () =>
  effects(
    forms('glIndex', [''], { ...DIRECT, ub: [200] }),
    () => glIndexf(99),
    () => floats(GL_CURRENT_INDEX),
  ),
);

scene('every glFogCoord', () =>
  effects(
    forms('glFogCoord', [''], pick(DIRECT, 'f d')),
    () => glFogCoordf(99),
    () => floats(GL_CURRENT_FOG_COORDINATE),
  ),
);

scene('every glEdgeFlag', () => {
  const list = [
    { name: 'glEdgeFlag', call: () => glEdgeFlag(false) },
    { name: 'glEdgeFlagv', call: () => glEdgeFlagv(Uint8Array.of(0)) },
  ];
  return effects(
    list,
    () => glEdgeFlag(GL_TRUE),
    () => ask('glGetBooleanv', GL_EDGE_FLAG),
  );
});

scene('every glRasterPos and glWindowPos', () => {
  glOrtho(0, 32, 0, 16, -2, 2);
  const list = [...forms('glRasterPos', [2, 3, 4], DIRECT), ...forms('glWindowPos', [2, 3], DIRECT)];
  return effects(
    list,
    () => glRasterPos3f(1, 1, 1),
    () => floats(GL_CURRENT_RASTER_POSITION),
  );
});

scene('every glVertex', { width: 96 }, () => {
  // Depth shows as a shift to the right, and everything is a quarter of a pixel off any tie.
  grid(forms('glVertex', [2, 3, 4], DIRECT), 16, ({ call }) => {
    glMultMatrixf([1, 0, 0, 0, 0, 1, 0, 0, 4, 0, 0.5, 0, 0.1, 0.1, 0, 1]);
    glBegin(GL_POINTS);
    call();
    glEnd();
  });
});

scene('every glRect', () => {
  glEnable(GL_CULL_FACE);
  grid(product(Object.keys(DIRECT), [false, true]), 16, ([type, vector], index) => {
    const [from, to] = [
      [1, 2],
      [5 + index, 14 - index],
    ].map((corner) => ARRAYS[type].from(corner));
    if (vector) globalThis[`glRect${type}v`](from, to);
    else globalThis[`glRect${type}`](...from, ...to);
    // With its corners swapped on one axis, a rectangle faces away.
    glRecti(16, 0, 0, 16);
  });
});
