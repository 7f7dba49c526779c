// Wrapping, filtering, completeness and targets. Mesa throws borders away: see specification/texture-borders.spec.ts.
import { scene } from '../harness/scene.js';
import {
  ask,
  block,
  constant,
  constants,
  corners,
  filter,
  grid,
  noise,
  noiseTexture,
  product,
  range,
  square,
  WHITE,
  windowSpace,
  words,
} from '../harness/tools.js';
import { backdrop, cubeMap, image, parameter, plainImage, texels, withNewTextures } from './support/textures.js';

const mipmaps = (size: number) => range(Math.log2(size) + 1).forEach((at) => plainImage(size >> at, size >> at, at));

for (const mode of words('NEAREST LINEAR')) {
  scene(`every wrap mode, ${mode}`, { width: 160, height: 160 }, () => {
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

scene('every minifying filter picks its level', () => {
  mipmaps(16);
  glEnable(GL_TEXTURE_2D);
  grid(product(constants(MIN_FILTERS), [0.25, 0.5, 1, 2, 4, 8, 16, 64]), 8, ([mode, repeats]) => {
    parameter(GL_TEXTURE_MIN_FILTER, mode);
    square(0, 0, 8, 0, repeats);
  });
});

scene('mipmaps with a clamped border', () => {
  mipmaps(32);
  glEnable(GL_TEXTURE_2D);
  glTexParameterfv(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, WHITE);
  grid(product(constants('CLAMP CLAMP_TO_BORDER'), constants(MIN_FILTERS)), 16, ([wrap, mode]) => {
    parameter(GL_TEXTURE_WRAP_S, wrap);
    parameter(GL_TEXTURE_MIN_FILTER, mode);
    square(0, 0, 16, -0.5, 1.5);
  });
});

scene('levels and level of detail can be limited and biased', () => {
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

scene('one-dimensional textures ignore t', () => {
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

scene('three-dimensional textures', { width: 96 }, () => {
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

scene('a linear filter blends the results of shadow comparisons', () => {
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

scene('a texture that has a border or depths is given an image of another size, and nothing else changes', () => {
  windowSpace();
  const kinds = [
    { format: GL_RGBA, border: 0, wrap: GL_CLAMP_TO_BORDER },
    { format: GL_RGBA, border: 1, wrap: GL_REPEAT },
    { format: GL_DEPTH_COMPONENT, border: 0, wrap: GL_REPEAT },
  ];
  glEnable(GL_TEXTURE_2D);
  filter(GL_NEAREST);
  kinds.forEach(({ format, border, wrap }, row) => {
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, wrap);
    [2, 8, 4, 2].forEach((size, column) => {
      const side = size + 2 * border;
      const texels = noise(side * side * 4, column + 1);
      glTexImage2D(GL_TEXTURE_2D, 0, format, side, side, border, format, GL_UNSIGNED_BYTE, texels);
      square(column * 16, row * 16, 16);
    });
  });
});
