// Texture images, objects and sampling. Borders are in core/borders.spec.ts, because Mesa throws them away.
import { scene } from '../harness/scene.js';
import {
  ask,
  block,
  constant,
  constants,
  corners,
  each,
  errorsOf,
  filter,
  generate,
  grid,
  integers,
  noise,
  noiseTexture,
  product,
  range,
  square,
  trace,
  WHITE,
  windowSpace,
  words,
} from '../harness/tools.js';

const parameter = (name: number, value: number, target = GL_TEXTURE_2D) => glTexParameteri(target, name, value);
const level = (name: number, at = 0, target = GL_TEXTURE_2D) => ask('glGetTexLevelParameteriv', target, at, name)[0];

function image(size: number, at = 0, target = GL_TEXTURE_2D, format = GL_RGBA) {
  glTexImage2D(target, at, format, size, size, 0, GL_RGBA, GL_UNSIGNED_BYTE, noise(size * size * 4, at + target));
}

function plainImage(width: number, height: number, at: number, format = GL_RGBA) {
  const color = [...noise(4, at + 5)];
  glTexImage2D(
    GL_TEXTURE_2D,
    at,
    format,
    width,
    height,
    0,
    GL_RGBA,
    GL_UNSIGNED_BYTE,
    Uint8Array.from(range(width * height).flatMap(() => color)),
  );
}

const mipmaps = (size: number) => range(Math.log2(size) + 1).forEach((at) => plainImage(size >> at, size >> at, at));

function texels(count: number, at = 0, target = GL_TEXTURE_2D) {
  const bytes = new Uint8Array(count * 4);
  glGetTexImage(target, at, GL_RGBA, GL_UNSIGNED_BYTE, bytes);
  return bytes;
}

/** Draws a square after each set-up, which starts from a new texture object. */
function withNewTextures(setUps, size: number, draw = () => square(0, 0, size)) {
  glEnable(GL_TEXTURE_2D);
  return grid(setUps, size, (setUp) => {
    glBindTexture(GL_TEXTURE_2D, generate(glGenTextures)[0]);
    setUp();
    draw();
  });
}

for (const mode of words('NEAREST LINEAR')) {
  scene(`every wrap mode, ${mode}`, { width: 160, height: 160, tolerance: 4 }, () => {
    noiseTexture();
    filter(constant(mode));
    glTexParameterfv(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, [1, 0.5, 0, 1]);
    const modes = constants('REPEAT CLAMP CLAMP_TO_EDGE CLAMP_TO_BORDER MIRRORED_REPEAT');
    grid(product(modes, modes), 32, ([s, t]) => {
      parameter(GL_TEXTURE_WRAP_S, s);
      parameter(GL_TEXTURE_WRAP_T, t);
      square(0, 0, 32, -0.5, 1.5);
    });
  });
}

scene('the border colour takes the format of the texture', () => {
  glEnable(GL_BLEND);
  glBlendFunc(GL_SRC_ALPHA, GL_ZERO);
  withNewTextures(
    constants('ALPHA LUMINANCE LUMINANCE_ALPHA INTENSITY RGB RGBA').map((format) => () => {
      noiseTexture(1, 1, format);
      parameter(GL_TEXTURE_WRAP_S, GL_CLAMP_TO_BORDER);
      glTexParameterfv(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, [0.8, 0.4, 0.2, 0.6]);
    }),
    16,
    () => square(0, 0, 16, 0, 2),
  );
});

const MIN_FILTERS =
  'NEAREST LINEAR NEAREST_MIPMAP_NEAREST LINEAR_MIPMAP_NEAREST NEAREST_MIPMAP_LINEAR LINEAR_MIPMAP_LINEAR';

scene('every minifying filter picks its level', { tolerance: 4 }, () => {
  mipmaps(16);
  glEnable(GL_TEXTURE_2D);
  grid(product(constants(MIN_FILTERS), [0.25, 0.5, 1, 2, 4, 8, 16, 64]), 8, ([mode, repeats]) => {
    parameter(GL_TEXTURE_MIN_FILTER, mode);
    square(0, 0, 8, 0, repeats);
  });
});

scene('mipmaps with a clamped border', { tolerance: 4 }, () => {
  mipmaps(32);
  glEnable(GL_TEXTURE_2D);
  glTexParameterfv(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, WHITE);
  grid(product(constants('CLAMP CLAMP_TO_BORDER'), constants(MIN_FILTERS)), 16, ([wrap, mode]) => {
    parameter(GL_TEXTURE_WRAP_S, wrap);
    parameter(GL_TEXTURE_MIN_FILTER, mode);
    square(0, 0, 16, -0.5, 1.5);
  });
});

scene('levels and level of detail can be limited and biased', { tolerance: 4 }, () => {
  const set = (name: number, value: number) => () => glTexParameterf(GL_TEXTURE_2D, name, value);
  const unitBias = (bias: number) => () => glTexEnvf(GL_TEXTURE_FILTER_CONTROL, GL_TEXTURE_LOD_BIAS, bias);
  const controls = [
    set(GL_TEXTURE_BASE_LEVEL, 3),
    set(GL_TEXTURE_MAX_LEVEL, 1),
    set(GL_TEXTURE_MIN_LOD, 2.5),
    set(GL_TEXTURE_MAX_LOD, 0.25),
    set(GL_TEXTURE_LOD_BIAS, -1),
    unitBias(1.5),
    set(GL_TEXTURE_LOD_BIAS, -3),
  ];
  withNewTextures(
    controls.map((control) => () => {
      mipmaps(64);
      parameter(GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
      control();
    }),
    16,
  );
  return ask('glGetTexEnvfv', GL_TEXTURE_FILTER_CONTROL, GL_TEXTURE_LOD_BIAS);
});

scene('an incomplete texture turns its unit off', () => {
  const after = (change) => () => {
    mipmaps(4);
    change();
  };
  withNewTextures(
    [
      () => {},
      () => plainImage(4, 4, 0),
      after(() => {}),
      after(() => plainImage(4, 4, 1)),
      after(() => plainImage(2, 2, 1, GL_RGB)),
      after(() => plainImage(8, 8, 5)),
      after(() => parameter(GL_TEXTURE_BASE_LEVEL, 3)),
      after(() => plainImage(0, 0, 0)),
      () =>
        [
          [4, 1],
          [2, 1],
          [1, 1],
        ].forEach(([width, height], at) => plainImage(width, height, at)),
      () =>
        [
          [1, 1],
          [2, 1],
          [5, 3],
        ].forEach(([width, height], at) => plainImage(width, height, 2 - at)),
      () => {
        plainImage(4, 4, 0);
        parameter(GL_TEXTURE_MAX_LEVEL, 0);
      },
      () => {
        plainImage(4, 4, 2);
        filter(GL_LINEAR);
      },
      () => {
        plainImage(1, 1, 2);
        parameter(GL_TEXTURE_BASE_LEVEL, 2);
      },
    ],
    16,
  );
});

scene('mipmaps are made again whenever the base level changes', { epsilon: 2 }, () => {
  parameter(GL_GENERATE_MIPMAP, GL_TRUE);
  glClearColor(1, 0, 1, 1);
  glClear(GL_COLOR_BUFFER_BIT);
  const results = trace(
    {
      loaded: () => image(4),
      changed: () => glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 2, 2, GL_RGBA, GL_UNSIGNED_BYTE, new Uint8Array(16)),
      copied: () => glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 2, 2, 0, 0, 2, 2),
      off: () => {
        parameter(GL_GENERATE_MIPMAP, GL_FALSE);
        glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 0, 0, 4, 4);
      },
    },
    () => [texels(4, 1), texels(1, 2)],
  );
  glEnable(GL_TEXTURE_2D);
  windowSpace();
  square(0, 0, 8, 0, 8);
  return results;
});

scene('sizes need not be powers of two', () => {
  withNewTextures(
    [
      [3, 5],
      [7, 1],
      [15, 3],
    ].map(([width, height]) => () => {
      glTexImage2D(GL_TEXTURE_2D, 0, 3, width, height, 0, GL_RGB, GL_UNSIGNED_BYTE, noise(400));
      filter(GL_NEAREST);
    }),
    30,
    () => square(0, 0, 30, 0.005, 2.005),
  );
});

scene('every internal format has its own components', () => {
  const formats = constants(`ALPHA ALPHA4 ALPHA8 ALPHA12 ALPHA16 LUMINANCE LUMINANCE4 LUMINANCE8 LUMINANCE12 LUMINANCE16
    LUMINANCE_ALPHA LUMINANCE4_ALPHA4 LUMINANCE6_ALPHA2 LUMINANCE8_ALPHA8 LUMINANCE12_ALPHA4 LUMINANCE12_ALPHA12
    LUMINANCE16_ALPHA16 INTENSITY INTENSITY4 INTENSITY8 INTENSITY12 INTENSITY16 R3_G3_B2 RGB RGB4 RGB5 RGB8 RGB10 RGB12
    RGB16 RGBA RGBA2 RGBA4 RGB5_A1 RGBA8 RGB10_A2 RGBA12 RGBA16`);
  // Precision is the implementation's choice, so every component is 0 or 1.
  const bytes = Uint8Array.from(range(64), (at) => (((at >> 2) >> (at & 3)) & 1 ? 255 : 0));
  glClearColor(0, 0, 0.5, 0);
  glClear(GL_COLOR_BUFFER_BIT);
  glEnable(GL_BLEND);
  glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
  glEnable(GL_TEXTURE_2D);
  filter(GL_NEAREST);
  return grid([1, 2, 3, 4, ...formats], 8, (format) => {
    glTexImage2D(GL_TEXTURE_2D, 0, format, 4, 4, 0, GL_RGBA, GL_UNSIGNED_BYTE, bytes);
    square(0, 0, 8);
    const sizes = words('RED GREEN BLUE ALPHA LUMINANCE INTENSITY DEPTH').map((name) =>
      Math.sign(level(constant(`TEXTURE_${name}_SIZE`))),
    );
    return `${level(GL_TEXTURE_INTERNAL_FORMAT)} ${sizes.join('')}`;
  });
});

scene('reading a texture back gives the components of its format', () =>
  each('ALPHA LUMINANCE LUMINANCE_ALPHA INTENSITY RGB RGBA', (format) => {
    image(1, 0, GL_TEXTURE_2D, format);
    const luminance = new Uint8Array(4);
    if (format !== GL_RGB && format !== GL_RGBA)
      glGetTexImage(GL_TEXTURE_2D, 0, GL_LUMINANCE_ALPHA, GL_UNSIGNED_BYTE, luminance);
    return [texels(1), luminance];
  }),
);

scene('a texture is drawn as it stood', () => {
  const white = new Uint8Array(16).fill(255);
  glEnable(GL_TEXTURE_2D);
  glBindTexture(GL_TEXTURE_2D, 3);
  const changes = [
    () => noiseTexture(4, 1),
    () => glTexSubImage2D(GL_TEXTURE_2D, 0, 1, 2, 2, 2, GL_RGBA, GL_UNSIGNED_BYTE, white),
    () => noiseTexture(2, 2),
    () => {
      glBindTexture(GL_TEXTURE_2D, 0);
      noiseTexture(8, 3);
    },
    () => glBindTexture(GL_TEXTURE_2D, 3),
    () => glDeleteTextures(1, [3]),
    () => glBindTexture(GL_TEXTURE_2D, 3),
  ];
  grid(changes, 16, (change) => {
    change();
    square(0, 0, 16);
  });
});

scene('the life of a texture object', () => {
  const names = generate(glGenTextures, 2);
  const state = () => [
    [0, ...names].map((name) => glIsTexture(name)),
    constants('TEXTURE_BINDING_1D TEXTURE_BINDING_2D').flatMap(integers),
  ];
  const results = trace(
    {
      generated: () => {},
      bound: () => {
        glBindTexture(GL_TEXTURE_1D, names[0]);
        glBindTexture(GL_TEXTURE_2D, names[1]);
      },
      deleted: () => glDeleteTextures(3, [0, names[0], 99]),
    },
    state,
  );
  const priorities = [0.25, 7, -1].map((priority) => {
    glPrioritizeTextures(2, [0, names[1]], [0.5, priority]);
    return ask('glGetTexParameterfv', GL_TEXTURE_2D, GL_TEXTURE_PRIORITY)[0];
  });
  // When all are resident, the array is left alone.
  const residences = Uint8Array.of(9);
  return { names, ...results, priorities, resident: [glAreTexturesResident(1, [names[1]], residences), ...residences] };
});

const PARAMETERS = `TEXTURE_MIN_FILTER TEXTURE_MAG_FILTER TEXTURE_WRAP_S TEXTURE_WRAP_T TEXTURE_WRAP_R TEXTURE_BORDER_COLOR
  TEXTURE_PRIORITY TEXTURE_RESIDENT TEXTURE_MIN_LOD TEXTURE_MAX_LOD TEXTURE_BASE_LEVEL TEXTURE_MAX_LEVEL TEXTURE_LOD_BIAS
  DEPTH_TEXTURE_MODE TEXTURE_COMPARE_MODE TEXTURE_COMPARE_FUNC GENERATE_MIPMAP`;

scene('texture parameters, initially and in every form', () => {
  const all = () => each(PARAMETERS, (name) => ask('glGetTexParameterfv', GL_TEXTURE_3D, name));
  const initial = all();
  glTexParameteriv(GL_TEXTURE_3D, GL_TEXTURE_BORDER_COLOR, [2 ** 31 - 1, 2 ** 30, 0, 2 ** 29]);
  glTexParameterfv(GL_TEXTURE_3D, GL_TEXTURE_WRAP_R, [GL_CLAMP]);
  glTexParameterf(GL_TEXTURE_3D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
  glTexParameteri(GL_TEXTURE_3D, GL_TEXTURE_MIN_LOD, -3);
  return {
    initial,
    changed: all(),
    whole: each('TEXTURE_WRAP_R TEXTURE_MIN_LOD', (name) => ask('glGetTexParameteriv', GL_TEXTURE_3D, name)),
  };
});

scene('a proxy says whether an image would fit, and raises no error', () => {
  const attempts = {
    PROXY_TEXTURE_1D: (target, size) => glTexImage1D(target, 1, GL_RGB8, size, 0, GL_RGB, GL_FLOAT, null),
    PROXY_TEXTURE_2D: (target, size) => glTexImage2D(target, 1, GL_RGB8, size, 4, 0, GL_RGB, GL_FLOAT, null),
    PROXY_TEXTURE_3D: (target, size) => glTexImage3D(target, 1, GL_RGB8, 2, 4, size, 0, GL_RGB, GL_FLOAT, null),
    PROXY_TEXTURE_CUBE_MAP: (target, size) => glTexImage2D(target, 1, GL_RGB8, size, size, 0, GL_RGB, GL_FLOAT, null),
  };
  return each(Object.keys(attempts).join(' '), (target, name) =>
    [8, 2 ** 20].map((size) => {
      attempts[name](target, size);
      return constants('TEXTURE_WIDTH TEXTURE_HEIGHT TEXTURE_DEPTH TEXTURE_BORDER').flatMap((which) =>
        ask('glGetTexLevelParameterfv', target, 1, which),
      );
    }),
  );
});

function backdrop() {
  glWindowPos2i(0, 48);
  glDrawPixels(16, 16, GL_RGBA, GL_UNSIGNED_BYTE, noise(1024));
}

scene('copies from the framebuffer, in every base format', { epsilon: 1 }, () => {
  backdrop();

  const results = {};
  withNewTextures(
    words('ALPHA LUMINANCE LUMINANCE_ALPHA INTENSITY RGB RGBA').map((format) => () => {
      glCopyTexImage2D(GL_TEXTURE_2D, 0, constant(format), 1, 50, 4, 2, 0);
      glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 1, 1, 9, 60, 2, 1);
      filter(GL_NEAREST);
      results[format] = texels(8);
    }),
    16,
  );
  return results;
});

scene('a copy sees what was drawn just before it, with the texture itself', () => {
  noiseTexture(16);
  grid(range(4), 16, (index) => {
    square(0, 0, 16, 0.25, 1.25);
    glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, index * 16, 0, 16, 16);
  });
});

scene('one-dimensional textures ignore t', { tolerance: 3 }, () => {
  backdrop();
  glEnable(GL_TEXTURE_1D);
  filter(GL_LINEAR, GL_TEXTURE_1D);
  parameter(GL_TEXTURE_WRAP_T, GL_CLAMP_TO_BORDER, GL_TEXTURE_1D);
  const changes = [
    () => glTexImage1D(GL_TEXTURE_1D, 0, GL_RGB, 4, 0, GL_RGB, GL_UNSIGNED_BYTE, noise(12)),
    () => glTexSubImage1D(GL_TEXTURE_1D, 0, 1, 2, GL_RED, GL_FLOAT, Float32Array.of(1, 0.4)),
    () => glCopyTexImage1D(GL_TEXTURE_1D, 0, GL_RGBA, 3, 55, 4, 0),
    () => glCopyTexSubImage1D(GL_TEXTURE_1D, 0, 2, 0, 60, 2),
    () => parameter(GL_TEXTURE_WRAP_S, GL_CLAMP, GL_TEXTURE_1D),
  ];
  return grid(changes, 16, (change) => {
    change();
    square(0, 0, 16, -0.5, 1.5);
    return texels(4, 0, GL_TEXTURE_1D);
  });
});

scene('three-dimensional textures', { width: 96, tolerance: 4 }, () => {
  backdrop();
  glPixelStorei(GL_UNPACK_IMAGE_HEIGHT, 3);
  glPixelStorei(GL_UNPACK_SKIP_IMAGES, 1);
  glTexImage3D(GL_TEXTURE_3D, 0, GL_RGBA, 2, 2, 4, 0, GL_RGBA, GL_UNSIGNED_BYTE, noise(120));
  glTexSubImage3D(GL_TEXTURE_3D, 0, 1, 0, 1, 1, 2, 2, GL_RGBA, GL_UNSIGNED_BYTE, noise(120, 2));
  glCopyTexSubImage3D(GL_TEXTURE_3D, 0, 0, 1, 3, 4, 50, 2, 1);
  glEnable(GL_TEXTURE_3D);
  grid(
    product(constants('NEAREST LINEAR'), constants('REPEAT CLAMP CLAMP_TO_EDGE CLAMP_TO_BORDER MIRRORED_REPEAT')),
    16,
    ([mode, wrap]) => {
      filter(mode, GL_TEXTURE_3D);
      parameter(GL_TEXTURE_WRAP_R, wrap, GL_TEXTURE_3D);
      block(GL_QUADS, corners(0, 0, 16), (index) =>
        glTexCoord3f(index % 3 ? 1 : 0, index % 3 ? 1 : 0, index < 2 ? -0.5 : 1.5),
      );
    },
  );
  glPixelStorei(GL_PACK_IMAGE_HEIGHT, 3);
  glPixelStorei(GL_PACK_SKIP_IMAGES, 1);
  return texels(30, 0, GL_TEXTURE_3D);
});

function cubeMap(faces = 6, size = 2) {
  for (const face of range(faces)) image(size, 0, GL_TEXTURE_CUBE_MAP_POSITIVE_X + face);
  filter(GL_NEAREST, GL_TEXTURE_CUBE_MAP);
  glEnable(GL_TEXTURE_CUBE_MAP);
}

scene('each face of a cube map, the right way round', () => {
  cubeMap();
  grid(product(range(3), [2, -2]), 16, ([axis, side]) =>
    block(GL_QUADS, corners(0, 0, 16), (index) =>
      glTexCoord3fv(corners(-1, -1, 2)[index].slice(0, 2).toSpliced(axis, 0, side)),
    ),
  );
  return texels(4, 0, GL_TEXTURE_CUBE_MAP_NEGATIVE_Y);
});

scene('a cube map needs six faces of one size', () => {
  grid([() => cubeMap(5), () => cubeMap(6), () => cubeMap(1, 4)], 16, (load) => {
    load();
    glTexCoord3f(1, 0.5, 0.5);
    glRecti(0, 0, 16, 16);
  });
});

scene('cube maps override 3D textures, which override 2D, which override 1D', () => {
  glTexImage1D(GL_TEXTURE_1D, 0, GL_RGB, 1, 0, GL_RGB, GL_UNSIGNED_BYTE, noise(4, 2));
  image(1);
  glTexImage3D(GL_TEXTURE_3D, 0, GL_RGB, 1, 1, 1, 0, GL_RGB, GL_UNSIGNED_BYTE, noise(4, 3));
  cubeMap(6, 1);
  glTexCoord3f(1, 0.5, 0.5);
  grid(range(16), 16, (bits) => {
    constants('TEXTURE_1D TEXTURE_2D TEXTURE_3D TEXTURE_CUBE_MAP').forEach((target, bit) =>
      ((bits >> bit) & 1 ? glEnable : glDisable)(target),
    );
    glRecti(0, 0, 16, 16);
  });
});

scene('depth textures, as values and in every shadow comparison', { width: 96, height: 48 }, () => {
  glTexImage2D(
    GL_TEXTURE_2D,
    0,
    GL_DEPTH_COMPONENT,
    4,
    1,
    0,
    GL_DEPTH_COMPONENT,
    GL_FLOAT,
    Float32Array.of(0, 0.3, 0.7, 1),
  );
  filter(GL_NEAREST);
  glEnable(GL_TEXTURE_2D);
  glEnable(GL_BLEND);
  glBlendFunc(GL_SRC_ALPHA, GL_ZERO);
  const tests = [0, ...constants('NEVER LESS EQUAL LEQUAL GREATER NOTEQUAL GEQUAL ALWAYS')];
  grid(product(constants('LUMINANCE INTENSITY ALPHA'), tests), 12, ([mode, test]) => {
    parameter(GL_DEPTH_TEXTURE_MODE, mode);
    parameter(GL_TEXTURE_COMPARE_MODE, test ? GL_COMPARE_R_TO_TEXTURE : GL_NONE);
    if (test) parameter(GL_TEXTURE_COMPARE_FUNC, test);
    // r runs past both ends, where it is clamped, and everything is divided by q.
    block(GL_QUADS, corners(0, 0, 12), (index) => glTexCoord4f(index % 3 ? 2 : 0, 0, index < 2 ? -1 : 3, 2));
  });
});

scene('a shadow map copied from the depth buffer', { epsilon: 1e-4 }, () => {
  windowSpace();
  glEnable(GL_DEPTH_TEST);
  block(GL_QUADS, corners(2, 2, 8, 4, 0.5));
  glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT24, 0, 0, 16, 16, 0);
  glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 8, 8, 0, 0, 8, 8);
  filter(GL_NEAREST);
  parameter(GL_TEXTURE_COMPARE_MODE, GL_COMPARE_R_TO_TEXTURE);
  glEnable(GL_TEXTURE_2D);
  block(GL_QUADS, corners(16, 16, 48), (index) => glTexCoord3fv(corners(0, 0, 1, 1, 0.5)[index]));
  const depths = new Float32Array(256);
  glGetTexImage(GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT, GL_FLOAT, depths);
  return depths.slice(32, 48);
});

scene('the generic compressed formats take ordinary images', { tolerance: 8 }, () => {
  const formats = words('ALPHA LUMINANCE LUMINANCE_ALPHA INTENSITY RGB RGBA');
  withNewTextures(
    formats.map((format) => () => {
      plainImage(4, 4, 0, constant(`COMPRESSED_${format}`));
      filter(GL_NEAREST);
    }),
    16,
  );
});

scene('the compressed commands refuse what is not in a specific compressed format', () => {
  const bytes = new Uint8Array(64);
  image(4);
  glTexImage1D(GL_TEXTURE_1D, 0, GL_RGBA, 4, 0, GL_RGBA, GL_UNSIGNED_BYTE, bytes);
  glTexImage3D(GL_TEXTURE_3D, 0, GL_RGBA, 4, 4, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, bytes);
  const format = GL_COMPRESSED_RGB;
  const subImages = errorsOf(
    () => glCompressedTexSubImage1D(GL_TEXTURE_1D, 0, 0, 4, format, 8, bytes),
    () => glCompressedTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 4, 4, format, 8, bytes),
    () => glCompressedTexSubImage3D(GL_TEXTURE_3D, 0, 0, 0, 0, 4, 4, 1, format, 8, bytes),
  );
  return {
    ...errorsOf(
      () => glCompressedTexImage1D(GL_TEXTURE_1D, 0, format, 4, 0, 8, bytes),
      () => glCompressedTexImage2D(GL_TEXTURE_2D, 0, format, 4, 4, 0, 8, bytes),
      () => glCompressedTexImage3D(GL_TEXTURE_3D, 0, format, 4, 4, 1, 0, 8, bytes),
      () => glGetCompressedTexImage(GL_TEXTURE_2D, 0, bytes),
    ),
    // These have two faults each, and either may be reported.
    subImages: Object.values(subImages).map((error) => [GL_INVALID_ENUM, GL_INVALID_OPERATION].includes(error)),
    compressed: level(GL_TEXTURE_COMPRESSED),
  };
});

scene('mipmaps are made for 1D, 3D and cube map textures too', { epsilon: 2 }, () => {
  for (const target of constants('TEXTURE_1D TEXTURE_3D TEXTURE_CUBE_MAP'))
    parameter(GL_GENERATE_MIPMAP, GL_TRUE, target);
  glTexImage1D(GL_TEXTURE_1D, 0, GL_RGBA, 4, 0, GL_RGBA, GL_UNSIGNED_BYTE, noise(16));
  glTexImage3D(GL_TEXTURE_3D, 0, GL_RGBA, 2, 2, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, noise(32));
  cubeMap();
  return [texels(2, 1, GL_TEXTURE_1D), texels(1, 1, GL_TEXTURE_3D), texels(1, 1, GL_TEXTURE_CUBE_MAP_NEGATIVE_Z)];
});

scene('a linear filter blends the results of shadow comparisons', { tolerance: 3 }, () => {
  glTexImage2D(
    GL_TEXTURE_2D,
    0,
    GL_DEPTH_COMPONENT,
    2,
    2,
    0,
    GL_DEPTH_COMPONENT,
    GL_FLOAT,
    Float32Array.of(0.2, 0.8, 0.9, 0.1),
  );
  filter(GL_LINEAR);
  parameter(GL_TEXTURE_COMPARE_MODE, GL_COMPARE_R_TO_TEXTURE);
  glTexParameterfv(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, WHITE);
  glEnable(GL_TEXTURE_2D);
  grid(constants('REPEAT CLAMP CLAMP_TO_EDGE CLAMP_TO_BORDER'), 32, (wrap) => {
    parameter(GL_TEXTURE_WRAP_S, wrap);
    block(GL_QUADS, corners(0, 0, 32), (index) => glTexCoord3fv(corners(-0.5, -0.5, 2, 2, 0.5)[index]));
  });
});
