// The raster position, bitmaps, and pixel rectangles on their way in and out.
import { scene } from '../harness/scene.js';
import {
  ask,
  block,
  constant,
  constants,
  corners,
  each,
  floats,
  GREEN,
  grid,
  integers,
  noise,
  noiseTexture,
  perspective,
  product,
  range,
  read,
  readFloats,
  RED,
  square,
  trace,
  windowSpace,
  words,
  YELLOW,
} from '../harness/tools.js';

const FORMATS = 'RED GREEN BLUE ALPHA RGB BGR RGBA BGRA LUMINANCE LUMINANCE_ALPHA';
const TYPES = {
  UNSIGNED_BYTE: Uint8Array,
  BYTE: Int8Array,
  UNSIGNED_SHORT: Uint16Array,
  SHORT: Int16Array,
  UNSIGNED_INT: Uint32Array,
  INT: Int32Array,
  FLOAT: Float32Array,
};
const PACKED = [
  ...product(
    ['RGB'],
    words('UNSIGNED_BYTE_3_3_2 UNSIGNED_BYTE_2_3_3_REV UNSIGNED_SHORT_5_6_5 UNSIGNED_SHORT_5_6_5_REV'),
  ),
  ...product(
    ['RGBA', 'BGRA'],
    words(`UNSIGNED_SHORT_4_4_4_4 UNSIGNED_SHORT_4_4_4_4_REV UNSIGNED_SHORT_5_5_5_1 UNSIGNED_SHORT_1_5_5_5_REV
    UNSIGNED_INT_8_8_8_8 UNSIGNED_INT_8_8_8_8_REV UNSIGNED_INT_10_10_10_2 UNSIGNED_INT_2_10_10_10_REV`),
  ),
];
const LAYOUTS = [...product(words(FORMATS), Object.keys(TYPES)), ...PACKED];

const sample = (type: string) =>
  type === 'FLOAT' ? Float32Array.from(noise(256), (value) => value / 200 - 0.1) : noise(1024);
const store = (settings) => Object.entries(settings).forEach(([name, value]) => glPixelStorei(constant(name), value));

function drawNoise(x: number, y: number, size: number, seed = 1) {
  glWindowPos2i(x, y);
  glDrawPixels(size, size, GL_RGBA, GL_UNSIGNED_BYTE, noise(size * size * 4, seed));
}

const RASTER = `CURRENT_RASTER_POSITION CURRENT_RASTER_POSITION_VALID CURRENT_RASTER_COLOR CURRENT_RASTER_TEXTURE_COORDS`;

scene('the raster position is transformed, lit and textured', () => {
  perspective();
  glColor4f(0.25, 0.5, 0.75, 0.5);
  glTexCoord2f(2, 3);
  const place = (change) => () => {
    change();
    glRasterPos3f(1, -0.5, -4);
  };
  return trace(
    {
      initial: () => {},
      plain: place(() => {}),
      viewport: place(() => glViewport(10, 20, 30, 40)),
      lit: place(() => constants('LIGHTING LIGHT0').forEach((name) => glEnable(name))),
      spot: place(() => {
        glLightfv(GL_LIGHT0, GL_POSITION, [0, 0, 0, 1]);
        glLightf(GL_LIGHT0, GL_SPOT_CUTOFF, 40);
        glLightf(GL_LIGHT0, GL_LINEAR_ATTENUATION, 0.2);
      }),
      colorMaterial: place(() => glEnable(GL_COLOR_MATERIAL)),
      textureMatrix: place(() => {
        glMatrixMode(GL_TEXTURE);
        glTranslatef(1, 2, 3);
      }),
      window: () => {
        glDepthRange(0.25, 0.75);
        glWindowPos3f(-5, 100, 0.2);
      },
      moved: () => glBitmap(0, 0, 0, 0, 1.5, -2.25, null),
    },
    () => each(RASTER, floats),
  );
});

scene('a clipped raster position draws nothing and does not move', () => {
  windowSpace();
  glClipPlane(GL_CLIP_PLANE0, [-1, 0, 0, 40]);
  glEnable(GL_CLIP_PLANE0);
  return [
    [-0.1, 5, 0],
    [5, 64.1, 0],
    [5, 5, 1.1],
    [41, 5, 0],
    [0, 0, 0],
    [36, 30, 0],
  ].map((position) => {
    glRasterPos3fv(position);
    glBitmap(8, 8, 0, 0, 10, 0, noise(32));
    glDrawPixels(8, 8, GL_RGBA, GL_UNSIGNED_BYTE, noise(256));
    return integers(GL_CURRENT_RASTER_POSITION_VALID);
  });
});

scene('bitmaps keep the raster colour, and have an origin and an advance', () => {
  windowSpace();
  glColor4fv(YELLOW);
  glRasterPos2f(3.25, 4.75);
  glColor4fv(RED);
  for (const index of range(5)) glBitmap(9, 7, index * 0.3, -index * 0.6, 11.4, 3, noise(28, index + 1));
  // A bitmap may start off the buffer, and is not held to the viewport.
  glRasterPos2i(0, 40);
  glViewport(0, 0, 8, 8);
  glBitmap(0, 0, 0, 0, -10, 0, null);
  glBitmap(90, 30, 0, 0, 0, 0, noise(360));
});

scene('bitmaps under every unpacking rule', () => {
  const rules = [
    {},
    { UNPACK_ALIGNMENT: 1 },
    { UNPACK_ALIGNMENT: 8 },
    { UNPACK_LSB_FIRST: 1 },
    { UNPACK_ROW_LENGTH: 40, UNPACK_SKIP_PIXELS: 11 },
    { UNPACK_SKIP_ROWS: 3 },
    { UNPACK_SWAP_BYTES: 1 },
    { UNPACK_LSB_FIRST: 1, UNPACK_SKIP_PIXELS: 3, UNPACK_ROW_LENGTH: 20 },
  ];
  const bits = noise(256);
  grid(rules, 16, (rule) => {
    glPushClientAttrib(GL_CLIENT_PIXEL_STORE_BIT);
    store(rule);
    glRasterPos2i(0, 0);
    glBitmap(13, 14, 0, 0, 0, 0, bits);
    glPopClientAttrib();
  });
});

scene('a bitmap is read again when its array has changed', () => {
  const bits = new Uint8Array(32);
  glWindowPos2i(0, 0);
  for (const seed of range(6)) {
    bits.set(noise(32, seed + 1));
    glBitmap(8, 8, 0, 0, 10, 0, bits);
  }
});

scene('3,000 different bitmaps', { width: 256, height: 192 }, () => {
  for (const index of range(3000)) {
    glWindowPos2i((index % 64) * 4, (index >> 6) * 4);
    glBitmap(
      24,
      24,
      20,
      20,
      0,
      0,
      noise(96, index + 1)
        .map((bits, at) => (at >= 80 ? bits & 15 : 0))
        .map((bits, at) => (at % 4 === 2 ? bits : 0)),
    );
  }
});

for (const [name, draw] of Object.entries({
  bitmaps: () => glBitmap(16, 16, 0, 0, 0, 0, noise(64)),
  'pixel rectangles': () => glDrawPixels(16, 16, GL_RGBA, GL_UNSIGNED_BYTE, noise(1024)),
})) {
  scene(`${name} make ordinary fragments, untouched by the rules for polygons`, () => {
    const states = [
      () => {
        glEnable(GL_DEPTH_TEST);
        block(GL_QUADS, corners(0, 0, 8, 16, 0.5));
      },
      () => {
        glEnable(GL_BLEND);
        glBlendFunc(GL_SRC_ALPHA, GL_ONE);
      },
      () => {
        glEnable(GL_ALPHA_TEST);
        glAlphaFunc(GL_GREATER, 0.7);
      },
      () => {
        glEnable(GL_SCISSOR_TEST);
        glScissor(50, 4, 8, 8);
      },
      () => {
        noiseTexture();
        glTexCoord2f(0.6, 0.3);
      },
      () => {
        glEnable(GL_CULL_FACE);
        glCullFace(GL_FRONT_AND_BACK);
      },
      () => glPolygonMode(GL_FRONT_AND_BACK, GL_LINE),
      () => {
        glEnable(GL_POLYGON_STIPPLE);
        glPolygonStipple(new Uint8Array(128));
      },
      () => {
        glEnable(GL_LIGHTING);
        glMaterialfv(GL_FRONT, GL_EMISSION, GREEN);
        glMaterialfv(GL_BACK, GL_EMISSION, RED);
      },
      () => glColorMask(0, 1, 1, 1),
    ];
    glColor4f(1, 0.6, 0.3, 0.6);
    grid(states, 16, (enter) => {
      glPushAttrib(GL_ALL_ATTRIB_BITS);
      enter();
      glRasterPos2i(0, 0);
      draw();
      // Mesa holds bitmaps back, and would draw them in a later state.
      glFlush();
      glPopAttrib();
    });
  });
}

scene('drawing pixels of every format and type', () => {
  glEnable(GL_BLEND);
  glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
  glClearColor(0.3, 0.3, 0.3, 1);
  glClear(GL_COLOR_BUFFER_BIT);
  grid(LAYOUTS, 6, ([format, type]) => {
    glRasterPos2i(0, 0);
    glDrawPixels(5, 5, constant(format), constant(type), sample(type));
  });
});

scene('textures from every format and type', () => {
  noiseTexture();
  glEnable(GL_BLEND);
  glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
  glClearColor(0.3, 0.3, 0.3, 1);
  glClear(GL_COLOR_BUFFER_BIT);
  grid(LAYOUTS, 6, ([format, type]) => {
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 5, 5, 0, constant(format), constant(type), sample(type));
    square(0, 0, 5);
  });
});

/** Reads two pixels, and scales them so that every type runs to 1. */
function readScaled(format: number, type: string) {
  const out = new TYPES[type](8);
  glReadPixels(0, 0, 2, 1, format, constant(type), out);
  return [...out].map((value) =>
    type === 'FLOAT' ? value : value / 2 ** (8 * out.BYTES_PER_ELEMENT - (type.startsWith('UN') ? 0 : 1)),
  );
}

// One step of a signed byte.
scene('reading colours in every format and type', () => {
  glWindowPos2i(0, 0);
  // Short of 1, at which Mesa's 32-bit luminance formats overflow.
  glDrawPixels(2, 1, GL_RGBA, GL_UNSIGNED_BYTE, Uint8Array.of(20, 50, 90, 130, 250, 0, 0, 250));
  return each(FORMATS, (format) =>
    Object.keys(TYPES).map((type) => readScaled(format, type).map((value) => Math.round(value * 4096) / 4096)),
  );
});

scene('reading colours in every packed type', () => {
  glWindowPos2i(0, 0);
  glDrawPixels(3, 1, GL_RGBA, GL_UNSIGNED_BYTE, Uint8Array.of(255, 0, 0, 255, 0, 255, 0, 0, 0, 255, 255, 0));
  return Object.fromEntries(
    PACKED.map(([format, type]) => {
      const out = new Uint8Array(12);
      glReadPixels(0, 0, 3, 1, constant(format), constant(type), out);
      return [`${format} ${type}`, out];
    }),
  );
});

scene('pixels under every unpacking rule', () => {
  const rules = [
    {},
    { UNPACK_ALIGNMENT: 1 },
    { UNPACK_ALIGNMENT: 2 },
    { UNPACK_ALIGNMENT: 8 },
    { UNPACK_ROW_LENGTH: 9 },
    { UNPACK_SKIP_ROWS: 2 },
    { UNPACK_ROW_LENGTH: 11, UNPACK_SKIP_PIXELS: 3 },
    { UNPACK_SWAP_BYTES: 1 },
  ];
  grid(
    product(constants('UNSIGNED_BYTE UNSIGNED_SHORT UNSIGNED_INT UNSIGNED_SHORT_5_6_5'), rules),
    8,
    ([type, rule]) => {
      glPushClientAttrib(GL_CLIENT_PIXEL_STORE_BIT);
      store(rule);
      glRasterPos2i(0, 0);
      glDrawPixels(7, 7, GL_RGB, type, noise(2048));
      glPopClientAttrib();
    },
  );
});

scene('reading under every packing rule leaves the gaps alone', () => {
  drawNoise(0, 0, 4);
  const rules = [
    {},
    { PACK_ALIGNMENT: 1 },
    { PACK_ALIGNMENT: 8 },
    { PACK_ROW_LENGTH: 5, PACK_SKIP_PIXELS: 1 },
    { PACK_SKIP_ROWS: 1 },
  ];
  const results = rules.map((rule) => {
    glPushClientAttrib(GL_CLIENT_PIXEL_STORE_BIT);
    store(rule);
    const out = new Uint8Array(40).fill(7);
    glReadPixels(1, 1, 3, 2, GL_RGB, GL_UNSIGNED_BYTE, out);
    glPopClientAttrib();
    return out;
  });
  glPixelStoref(GL_PACK_SWAP_BYTES, 1);
  const swapped = new Uint8Array(4);
  glReadPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_INT_8_8_8_8, swapped);
  return [...results, swapped];
});

scene('a read that runs off the buffer still puts what is inside in its place', () => {
  drawNoise(0, 0, 2);
  return read(-1, -1, 3, 2).slice(16);
});

scene('zoom: magnified and mirrored', { width: 96 }, () => {
  grid(
    [
      [2, 3],
      [-2, 2],
      [1, -1],
      [-3, -3],

      [0, 1],
    ],
    32,
    (zoom) => {
      glPixelZoom(...zoom);
      glRasterPos2f(16.15, 16.15);
      glDrawPixels(5, 5, GL_RGBA, GL_UNSIGNED_BYTE, noise(100));
    },
  );
  return each('ZOOM_X ZOOM_Y', floats);
});

scene(
  'pixel transfer acts on drawing, copying, reading and textures',
  { epsilon: [1, 'A scaled colour may be rounded to either byte beside it'] },
  () => {
    drawNoise(0, 0, 16);
    glPixelTransferf(GL_RED_SCALE, -1);
    glPixelTransferi(GL_RED_BIAS, 1);
    glPixelTransferf(GL_GREEN_SCALE, 2);
    glPixelTransferf(GL_BLUE_BIAS, -0.25);
    glPixelTransferf(GL_ALPHA_SCALE, 0.5);
    glPixelMapfv(GL_PIXEL_MAP_R_TO_R, 2, [1, 0.25]);
    glPixelMapusv(GL_PIXEL_MAP_G_TO_G, 2, [10_000, 50_000]);
    glPixelMapuiv(GL_PIXEL_MAP_B_TO_B, 2, [4e9, 1e9]);
    return [0, 1].map((mapped) => {
      const y = 16 + mapped * 16;
      drawNoise(0, y, 16);
      glWindowPos2i(16, y);
      glCopyPixels(0, 0, 16, 16, GL_COLOR);
      // Mesa maps drawn pixels wrongly; specification/pixel-transfer.spec.ts tests those.
      glPixelTransferi(GL_MAP_COLOR, mapped);
      noiseTexture(16);
      windowSpace();
      square(32, y, 16);
      glDisable(GL_TEXTURE_2D);
      return read(0, 0, 4);
    });
  },
);

scene('pixel maps, initially and in every form', () => {
  const maps = 'PIXEL_MAP_I_TO_I PIXEL_MAP_S_TO_S PIXEL_MAP_I_TO_R PIXEL_MAP_I_TO_A PIXEL_MAP_G_TO_G PIXEL_MAP_A_TO_A';
  const all = () => each(maps, (map, name) => [integers(constant(`${name}_SIZE`)), ask('glGetPixelMapfv', map)]);
  const initial = all();
  glPixelMapuiv(GL_PIXEL_MAP_I_TO_I, 2, [7, 300]);
  glPixelMapusv(GL_PIXEL_MAP_S_TO_S, 2, [9, 200]);
  glPixelMapfv(GL_PIXEL_MAP_G_TO_G, 3, [-1, 0.25, 4]);
  glPixelMapusv(GL_PIXEL_MAP_I_TO_A, 1, [65_535]);
  const [shorts, whole, indices] = [new Uint16Array(3), new Uint32Array(3), new Uint16Array(2)];
  glGetPixelMapusv(GL_PIXEL_MAP_G_TO_G, shorts);
  glGetPixelMapuiv(GL_PIXEL_MAP_G_TO_G, whole);
  glGetPixelMapusv(GL_PIXEL_MAP_I_TO_I, indices);
  return {
    initial,
    changed: all(),
    indices,
    shorts: [...shorts].map((value) => value / 2 ** 16),
    whole: [...whole].map((value) => value / 2 ** 32),
  };
});

scene('depth is drawn, copied and read, with scale and bias', () => {
  glEnable(GL_DEPTH_TEST);
  glColor4fv(GREEN);
  glWindowPos2i(0, 0);
  glDrawPixels(4, 1, GL_DEPTH_COMPONENT, GL_FLOAT, Float32Array.of(0.2, 0.6, 1, -1));
  glColor4fv(RED);
  glWindowPos2i(0, 0);
  glDrawPixels(2, 2, GL_DEPTH_COMPONENT, GL_UNSIGNED_SHORT, new Uint16Array(4).fill(30_000));
  const types = words('UNSIGNED_SHORT SHORT UNSIGNED_INT INT FLOAT').map((type) =>
    readScaled(GL_DEPTH_COMPONENT, type).slice(0, 2),
  );
  glWindowPos2i(0, 4);
  glCopyPixels(0, 0, 4, 1, GL_DEPTH);
  const copied = readFloats(GL_DEPTH_COMPONENT, 0, 4, 4);
  glPixelTransferf(GL_DEPTH_SCALE, 0.5);
  glPixelTransferf(GL_DEPTH_BIAS, 0.1);
  return { types, copied, scaled: readFloats(GL_DEPTH_COMPONENT, 0, 0, 4) };
});

scene('stencil is drawn, copied and read, with masks and shifts', () => {
  const values = Uint8Array.of(1, 2, 131, 255);
  const draw = (y: number) => {
    glWindowPos2i(0, y);
    glDrawPixels(4, 1, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE, values);
  };
  // Neither test applies to stencil indexes.
  glEnable(GL_DEPTH_TEST);
  glDepthFunc(GL_NEVER);
  glEnable(GL_STENCIL_TEST);
  glStencilFunc(GL_NEVER, 0, 255);
  draw(0);
  glWindowPos2i(1, 1);
  glCopyPixels(0, 0, 4, 1, GL_STENCIL);
  glStencilMask(0x0f);
  draw(2);
  glStencilMask(255);
  glPushAttrib(GL_PIXEL_MODE_BIT);
  glPixelTransferi(GL_INDEX_SHIFT, 1);
  glPixelTransferi(GL_INDEX_OFFSET, 3);

  const shifted = readFloats(GL_STENCIL_INDEX, 0, 0, 2);

  glPopAttrib();
  return { rows: range(3).map((y) => readFloats(GL_STENCIL_INDEX, 0, y, 5)), shifted };
});

scene('copies may overlap, zoom and blend', () => {
  drawNoise(0, 0, 16);
  glWindowPos2i(5, 3);
  glCopyPixels(0, 0, 16, 16, GL_COLOR);
  glPixelZoom(2, -2);
  glWindowPos2i(24, 60);
  glCopyPixels(2, 2, 14, 14, GL_COLOR);
  glPixelZoom(1, 1);
  glEnable(GL_BLEND);
  glBlendFunc(GL_ONE, GL_ONE);
  glWindowPos2i(20, 28);
  glCopyPixels(0, 0, 16, 16, GL_COLOR);
});
