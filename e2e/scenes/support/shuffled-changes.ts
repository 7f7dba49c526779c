// Changes of state in a shuffled order, with a cell drawn after each. One that acts early or late shows as a wrong cell.
import { scene } from '../../harness/scene.js';
import {
  block,
  compile,
  constant,
  constants,
  corners,
  grid,
  noise,
  range,
  square,
  words,
} from '../../harness/tools.js';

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

export const toggle = (name: string) => () => (glIsEnabled(constant(name)) ? glDisable : glEnable)(constant(name));
export const shade = (seed: number) => [...noise(4, seed + 1)].map((value) => value / 255);
export const oneOf = (names: string, seed: number) => constants(names).at(seed % words(names).length);

/** Adds scenes that shuffle some changes, each of which takes a number from 0 to 255. */
export function addShuffledScenes(subject: string, changes) {
  for (const seed of [1, 2]) {
    scene(`shuffled changes to ${subject}, order ${seed}`, () => {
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
}
