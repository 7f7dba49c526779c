// Changes of state in a shuffled order, with something drawn after each. Any change that should end a batch and does
// not, or that reaches the GPU late, shows as a wrong cell.
import { scene } from '../harness/scene.js';
import {
  block,
  compile,
  constant,
  constants,
  corners,
  grid,
  integers,
  noise,
  noiseTexture,
  product,
  range,
  square,
  words,
} from '../harness/tools.js';

/** The ways to draw a 4-pixel cell. Each covers whole pixels, so the comparison is exact. */
function drawers() {
  const vertices = corners(0, 0, 4);
  const cell = () => square(0, 0, 4);
  const [small, large] = [compile(cell), compile(() => block(GL_QUADS, [...vertices, ...Array(20_000).fill([0, 0])]))];
  glVertexPointer(3, GL_FLOAT, 0, Float32Array.from([...vertices.flat(), ...Array(60_000).fill(0)]));
  glEnableClientState(GL_VERTEX_ARRAY);
  return [
    cell,
    () => glRecti(4, 0, 0, 4),
    () => block(GL_POINTS, [[2, 2]]),
    () => glCallList(small),
    () => glCallList(large),
    () => glDrawArrays(GL_QUADS, 0, 4),
    () => glDrawArrays(GL_QUADS, 0, 20_004),
  ];
}

const toggle = (name: string) => () => (glIsEnabled(constant(name)) ? glDisable : glEnable)(constant(name));
const shade = (seed: number) => [...noise(4, seed + 1)].map((value) => value / 255);
const oneOf = (names: string, seed: number) => constants(names).at(seed % words(names).length);

/** For each family, the changes that are shuffled. Each takes a number from 0 to 255. */
const FAMILIES = {
  lighting: [
    toggle('COLOR_MATERIAL'),
    toggle('LIGHT1'),
    (seed) => (seed % 4 ? glEnable : glDisable)(GL_LIGHTING),
    (seed) =>
      glMaterialfv(
        oneOf('FRONT BACK FRONT_AND_BACK', seed),
        GL_EMISSION,
        shade(seed).map((value) => value / 2),
      ),
    (seed) => glMaterialfv(GL_FRONT_AND_BACK, GL_AMBIENT, shade(seed)),
    (seed) => glLightfv(GL_LIGHT1, GL_DIFFUSE, shade(seed)),
    (seed) => glLightfv(GL_LIGHT1, GL_POSITION, [...shade(seed).slice(0, 3), 0]),
    (seed) => glLightModelfv(GL_LIGHT_MODEL_AMBIENT, shade(seed)),
    (seed) => glNormal3fv(shade(seed).slice(0, 3)),
  ],
  textures: [
    (seed) => (seed % 4 ? glEnable : glDisable)(GL_TEXTURE_2D),
    (seed) => glBindTexture(GL_TEXTURE_2D, seed % 3),
    (seed) => noiseTexture(1 + (seed % 2), seed + 1, oneOf('RGB RGBA LUMINANCE', seed)),
    (seed) => glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, oneOf('MODULATE BLEND', seed)),
    (seed) => glTexEnvfv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, shade(seed)),
    (seed) => glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, oneOf('REPEAT CLAMP_TO_EDGE', seed)),
    (seed) => glDeleteTextures(1, [seed % 8]),
    (seed) => {
      glMatrixMode(GL_TEXTURE);
      glLoadIdentity();
      glTranslatef((seed % 3) / 2 + 0.05, 0.05, 0);
      glMatrixMode(GL_MODELVIEW);
    },
  ],
  fragments: [
    toggle('BLEND'),
    toggle('FOG'),
    toggle('CULL_FACE'),
    toggle('SCISSOR_TEST'),
    (seed) => glScissor(seed % 8, 0, 54, 64),
    (seed) => glFrontFace(oneOf('CW CCW', seed)),
    (seed) => glBlendFunc(oneOf('SRC_ALPHA CONSTANT_COLOR', seed), GL_ZERO),
    (seed) => glBlendColor(...shade(seed)),
    (seed) => glColorMask(1, seed % 3 > 0, 1, 1),
    (seed) => glFogfv(GL_FOG_COLOR, shade(seed)),
    (seed) => glFogf(GL_FOG_DENSITY, seed / 100),
    (seed) =>
      seed % 2 && integers(GL_ATTRIB_STACK_DEPTH)[0] ? glPopAttrib() : seed % 8 || glPushAttrib(GL_ALL_ATTRIB_BITS),
  ],
};

for (const [[family, changes], seed] of product(Object.entries(FAMILIES), [1, 2])) {
  scene(`shuffled changes to ${family}, order ${seed}`, () => {
    const draws = drawers();
    const choices = noise(256 * 5, seed).values();
    const next = () => choices.next().value;
    grid(range(256), 4, () => {
      glTranslatef(0, 0, -0.5);
      changes[next() % changes.length](next());
      if (next() % 2) glColor4fv(shade(next()));
      glPointSize(4);
      draws[next() % draws.length]();
    });
  });
}
