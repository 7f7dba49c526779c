// Runs a program on Mesa.
import { saturate } from '../../src/util/numbers.js';
import { runOnMesa } from '../harness/mesa.js';
import type { Scene } from '../harness/scene.js';
import type { Call } from './arguments.js';
import { perform, SIZE, type Seen } from './perform.js';
import type { Step } from './programs.js';

/** Mesa may keep an earlier call's components where a short form leaves them out, against section 2.7. */
function withDefaultsFirst(call: Call): Call[] {
  const [name, unit] = call;
  const [, family] = /^(glTexCoord|glMultiTexCoord|glColor)[123]/.exec(name) ?? [];
  return family ? [[`${family}4f`, ...(family === 'glMultiTexCoord' ? [unit] : []), 0, 0, 0, 1], call] : [call];
}

/** Mesa gives the first unit's, whichever is active. So it is asked for the plain matrix. */
const asksTransposed = ([name, pname]: Call) =>
  /^glGet[A-Z][a-z]+v$/.test(name) && pname === 'TRANSPOSE_TEXTURE_MATRIX';
const untransposed = (call: Call) => (asksTransposed(call) ? (call.with(1, 'TEXTURE_MATRIX') as Call) : call);
const transposed = (matrix: number[]) => matrix.map((_, at) => matrix[(at % 4) * 4 + (at >> 2)]);

/** What Mesa sees of a program, put right where it is known to go against the specification. */
export function onMesa(given: Step[]): Seen[] {
  const steps = given.map((step) => step.flatMap(withDefaultsFirst).map(untransposed));
  let seen: Seen[];
  runOnMesa({ width: SIZE, height: SIZE, draw: () => void (seen = perform(globalThis, 'C', steps)) } as Scene);
  for (const [at, [call]] of given.entries()) {
    // Mesa does not clamp the raster colour, as section 2.13 has it.
    if (call[0] === 'glGetFloatv' && call[1] === 'CURRENT_RASTER_COLOR')
      seen[at].values = seen[at].values.map(saturate);
    if (asksTransposed(call)) seen[at].values = transposed(seen[at].values);
  }
  return seen;
}
