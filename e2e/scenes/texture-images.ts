// Texture images: formats, copies, generated mipmaps and reading back.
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
  grid,
  noise,
  noiseTexture,
  range,
  square,
  trace,
  windowSpace,
  words,
} from '../harness/tools.js';
import { backdrop, cubeMap, image, parameter, plainImage, texels, withNewTextures } from './support/textures.js';

const level = (name: number, at = 0, target = GL_TEXTURE_2D) => ask('glGetTexLevelParameteriv', target, at, name)[0];

const MIPMAP_ROUNDING = [1, 'An average of bytes may be rounded either way'] as const;

scene('mipmaps are made again whenever the base level changes', { epsilon: MIPMAP_ROUNDING }, () => {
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

scene('copies from the framebuffer, in every base format', () => {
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

scene('a shadow map copied from the depth buffer', () => {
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

scene('the generic compressed formats take ordinary images', () => {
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

scene('mipmaps are made for 1D, 3D and cube map textures too', { epsilon: MIPMAP_ROUNDING }, () => {
  for (const target of constants('TEXTURE_1D TEXTURE_3D TEXTURE_CUBE_MAP'))
    parameter(GL_GENERATE_MIPMAP, GL_TRUE, target);
  glTexImage1D(GL_TEXTURE_1D, 0, GL_RGBA, 4, 0, GL_RGBA, GL_UNSIGNED_BYTE, noise(16));
  glTexImage3D(GL_TEXTURE_3D, 0, GL_RGBA, 2, 2, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, noise(32));
  cubeMap();
  return [texels(2, 1, GL_TEXTURE_1D), texels(1, 1, GL_TEXTURE_3D), texels(1, 1, GL_TEXTURE_CUBE_MAP_NEGATIVE_Z)];
});

scene('a copied face of an unfinished cube map reads back', () => {
  glClearColor(1, 0.2, 0.6, 1);
  glClear(GL_COLOR_BUFFER_BIT);
  glCopyTexImage2D(GL_TEXTURE_CUBE_MAP_POSITIVE_Y, 0, GL_RGB, 0, 0, 1, 1, 0);
  const texel = new Uint8Array(4);
  glGetTexImage(GL_TEXTURE_CUBE_MAP_POSITIVE_Y, 0, GL_RGBA, GL_UNSIGNED_BYTE, texel);
  return texel;
});

scene('a colour texture read as luminance gives its red', () => {
  glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, Uint8Array.of(100, 70, 40, 10));
  const texel = new Uint8Array(4);
  glGetTexImage(GL_TEXTURE_2D, 0, GL_LUMINANCE_ALPHA, GL_UNSIGNED_BYTE, texel);
  return texel;
});
