// The material lab's settings. One row gives a call's sliders, the call that is made, and the call that is shown.
import * as gl from 'gl1x';
import type { Range } from './controls.js';

type Constant = Extract<keyof typeof gl, `GL_${string}`>;

export interface Setting {
  name: Constant;
  values: number[];
  /** A label for each value, and their range. A setting with none is a switch. */
  sliders?: { labels: string[]; range: Range };
}

export interface Group {
  title: string;
  command: 'glMaterial' | 'glLight' | 'glLightModel';
  target?: Constant;
  settings: Setting[];
}

const setting =
  (labels: string[], range: Range) =>
  (name: Constant, ...values: number[]): Setting => ({ name, values, sliders: { labels, range } });
const colour = setting(['red', 'green', 'blue', 'alpha'], { min: 0, max: 1, step: 0.01 });
const indexes = setting(['ambient', 'diffuse', 'specular'], { min: 0, max: 255, step: 1 });
const exponent = setting(['exponent'], { min: 0, max: 128, step: 1 });
const position = setting(['x', 'y', 'z', 'w'], { min: -5, max: 5, step: 0.1 });
const direction = setting(['x', 'y', 'z'], { min: -5, max: 5, step: 0.1 });
const factor = setting(['factor'], { min: 0, max: 2, step: 0.01 });
// A cutoff is at most 90 degrees, or else 180 for no spot at all.
const cutoff = setting(['degrees'], { min: 0, max: 91, step: 1, toValue: (degrees) => (degrees > 90 ? 180 : degrees) });

export const GROUPS: Group[] = [
  {
    title: 'Front material',
    command: 'glMaterial',
    target: 'GL_FRONT',
    settings: [
      colour('GL_AMBIENT', 0.5, 0.25, 0.1, 1),
      colour('GL_DIFFUSE', 0.95, 0.5, 0.1, 1),
      colour('GL_SPECULAR', 0.8, 0.8, 0.7, 1),
      colour('GL_EMISSION', 0, 0, 0, 1),
      exponent('GL_SHININESS', 40),
      indexes('GL_COLOR_INDEXES', 8, 96, 127),
    ],
  },
  {
    title: 'Back material',
    command: 'glMaterial',
    target: 'GL_BACK',
    settings: [
      colour('GL_AMBIENT', 0.1, 0.25, 0.6, 1),
      colour('GL_DIFFUSE', 0.15, 0.45, 0.95, 1),
      colour('GL_SPECULAR', 0.3, 0.3, 0.3, 1),
      colour('GL_EMISSION', 0, 0, 0, 1),
      exponent('GL_SHININESS', 20),
      indexes('GL_COLOR_INDEXES', 140, 224, 255),
    ],
  },
  {
    title: 'Light',
    command: 'glLight',
    target: 'GL_LIGHT0',
    settings: [
      colour('GL_AMBIENT', 0.1, 0.1, 0.1, 1),
      colour('GL_DIFFUSE', 1, 1, 1, 1),
      colour('GL_SPECULAR', 1, 1, 1, 1),
      position('GL_POSITION', -2, 2, 4, 1),
      direction('GL_SPOT_DIRECTION', 2, -2, -4),
      cutoff('GL_SPOT_CUTOFF', 180),
      exponent('GL_SPOT_EXPONENT', 0),
      factor('GL_CONSTANT_ATTENUATION', 1),
      factor('GL_LINEAR_ATTENUATION', 0),
      factor('GL_QUADRATIC_ATTENUATION', 0),
    ],
  },
  {
    title: 'Light model',
    command: 'glLightModel',
    settings: [
      colour('GL_LIGHT_MODEL_AMBIENT', 0.2, 0.2, 0.2, 1),
      { name: 'GL_LIGHT_MODEL_TWO_SIDE', values: [1] },
      { name: 'GL_LIGHT_MODEL_LOCAL_VIEWER', values: [0] },
    ],
  },
];

interface Call {
  command: `${Group['command']}${'f' | 'fv'}`;
  constants: Constant[];
  value: number | number[];
}

const calls = (): Call[] =>
  GROUPS.flatMap(({ command, target, settings }) =>
    settings.map(({ name, values }) => ({
      command: values.length > 1 ? `${command}fv` : `${command}f`,
      constants: target ? [target, name] : [name],
      value: values.length > 1 ? values : values[0],
    })),
  );

/** Makes every call, on the current context. */
export function applySettings(): void {
  for (const { command, constants, value } of calls()) {
    Reflect.apply(gl[command], undefined, [...constants.map((name) => gl[name]), value]);
  }
}

/** Every call, as source code. */
export function describeSettings(): string {
  return calls()
    .map(({ command, constants, value }) => {
      const written = Array.isArray(value) ? `[${value.join(', ')}]` : value;
      return `${command}(${constants.join(', ')}, ${written});`;
    })
    .join('\n');
}
