// Draws a random picture on Mesa.
import { runOnMesa } from '../../harness/mesa.js';
import type { Scene } from '../../harness/scene.js';
import type { Call } from '../arguments.js';
import { play, type Drawn } from './play.js';
import { after, rewritten } from './rewrite.js';
import { HEIGHT, WIDTH } from './shapes.js';

/** Mesa's buffer always has alpha. Kept at 1, it acts as none would. */
const withoutAlpha = (script: Call[][]) =>
  after(
    [
      ['glClearColor', 0, 0, 0, 1],
      ['glClear', 'COLOR_BUFFER_BIT'],
      ['glColorMask', 1, 1, 1, 0],
    ],
    rewritten(script, { glColorMask: (red, green, blue) => [red, green, blue, 0] }),
  );

/** Calls that change nothing. Without them Mesa acts late on a new colour, and forgets one unit's texture matrix. */
function settled(script: Call[][]) {
  const touch = (unit: string): Call[] => [
    ['glActiveTexture', unit],
    ['glMatrixMode', 'TEXTURE'],
    ['glTranslatef', 0, 0, 0],
    ['glMatrixMode', 'MODELVIEW'],
  ];
  const matrices = script.flat().some(([name, mode]) => name === 'glMatrixMode' && mode === 'TEXTURE');
  const settle = [
    ['glGetMaterialfv', 'FRONT', 'DIFFUSE', [0, 0, 0, 0]],
    ...(matrices ? ['TEXTURE1', 'TEXTURE0'].flatMap(touch) : []),
  ];
  return script.map((calls) => [...calls, ...settle] as Call[]);
}

export function onMesa(script: Call[][], alpha: boolean): Drawn {
  let drawn: Drawn;
  const draw = () => void (drawn = play(settled(alpha ? script : withoutAlpha(script))));
  runOnMesa({ width: WIDTH, height: HEIGHT, draw } as Scene);
  return drawn;
}
