import fc from 'fast-check';
import { expect, test } from 'vitest';
import { GL_LINEAR, GL_NEAREST, GL_RGB, GL_RGBA } from '../constants/index.js';
import { inMemory } from '../pixels/memory-layout.js';
import { plainForm, Texture, TEXTURE_TARGETS } from './texture.js';

const noise = (width: number, height: number, seed = 0) =>
  inMemory({
    kind: 'color',
    size: [width, height, 1],
    values: Uint8Array.from({ length: width * height * 4 }, (_, i) => Math.imul(i + seed, 2654435761) >>> 13),
  });

function textureWith(parameters, width: number, height: number) {
  const texture = new Texture(TEXTURE_TARGETS[1]);
  texture.parameters = { ...texture.parameters, ...parameters };
  return { texture, image: texture.setImage(0, 0, plainForm(GL_RGBA, width, height), noise(width, height)) };
}

const levelsOf = (texture: Texture) => texture.images.map((image) => texture.read(image).memory);

/** Some boxes, as fractions of an image. */
const patches = fc.array(fc.array(fc.double({ min: 0, max: 0.999, noNaN: true }), { minLength: 4, maxLength: 4 }));

function patch({ texture, image }, [left, bottom, across, up], seed) {
  const [x, y] = [Math.floor(left * image.size[0]), Math.floor(bottom * image.size[1])];
  const size = [1 + Math.floor(across ** 4 * (image.size[0] - x)), 1 + Math.floor(up ** 4 * (image.size[1] - y))];
  texture.write(image, [x, y, 0], noise(...size, seed));
}

test('a view lasts until something that a draw reads has changed', () => {
  const { texture, image } = textureWith({ minFilter: GL_LINEAR }, 4, 4);
  const { view } = texture;
  texture.write(image, [1, 1, 0], noise(2, 2));
  texture.parameters = { ...texture.parameters };
  texture.setImage(0, 0, plainForm(GL_RGBA, 4, 4), noise(4, 4, 1));
  texture.setImage(0, 0, plainForm(GL_RGBA, 4, 4));
  expect(view).not.toBeNull();
  expect(texture.view).toBe(view);
  texture.setImage(0, 0, plainForm(GL_RGB, 4, 4));
  expect(texture.view.format).toBe(GL_RGB);
  texture.parameters = { ...texture.parameters, minFilter: GL_NEAREST };
  expect(texture.view.parameters.minFilter).toBe(GL_NEAREST);
  texture.delete();
  expect(texture.view).toBeNull();
});

test('copies that catch up at their own pace each end with every texel', () => {
  const property = fc.property(patches, (boxes) => {
    const made = textureWith({}, 64, 48);
    const { image } = made;
    const copies = [1, 3, 100].map((pace) => ({ pace, version: 0, texels: new Uint8Array(64 * 48 * 4) }));
    const catchUp = (copy) => {
      for (const { offset, size } of image.changes.since(copy.version)) {
        for (let y = offset[1]; y < offset[1] + size[1]; y++) {
          const at = (y * 64 + offset[0]) * 4;
          copy.texels.set(image.texels.memory.subarray(at, at + size[0] * 4), at);
        }
      }
      copy.version = image.changes.version;
    };
    boxes.forEach((box, step) => {
      copies.filter(({ pace }) => step % pace === 0).forEach(catchUp);
      patch(made, box, step + 1);
    });
    copies.forEach(catchUp);
    for (const { texels } of copies) expect(Buffer.compare(texels, image.texels.memory)).toBe(0);
  });
  fc.assert(property, { seed: 1 });
});

test('mipmaps that are brought up to date by parts are those of the whole image', () => {
  const side = fc.oneof(fc.constantFrom(1, 32, 64), fc.integer({ min: 1, max: 70 }));
  const property = fc.property(side, side, patches, (width, height, boxes) => {
    const made = textureWith({ generateMipmap: true }, width, height);
    boxes.forEach((box, step) => {
      if (step % 2 === 0) made.texture.updateMipmaps();
      patch(made, box, step + 1);
    });
    const fresh = textureWith({ generateMipmap: true }, width, height).texture;
    fresh.setImage(0, 0, made.image, made.image.texels);
    expect(Buffer.concat(levelsOf(made.texture)).equals(Buffer.concat(levelsOf(fresh)))).toBe(true);
  });
  fc.assert(property, { seed: 1 });
});

test('mipmaps are those of the image as it was when GL_GENERATE_MIPMAP was last on', () => {
  const { texture, image } = textureWith({ generateMipmap: true }, 2, 2);
  const before = image.texels.memory.slice();
  texture.parameters = { ...texture.parameters, generateMipmap: false };
  texture.write(image, [0, 0, 0], noise(2, 2, 9));
  const means = [0, 1, 2, 3].map((c) => Math.round((before[c] + before[4 + c] + before[8 + c] + before[12 + c]) / 4));
  expect([...levelsOf(texture)[1]]).toEqual(means);
});
