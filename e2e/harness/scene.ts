// A scene is a function that calls GL under its C names, as globals, and so runs on gl1x and on Mesa alike.
// This module is loaded in both places.

export interface SceneOptions {
  width: number;
  height: number;
  /** Whether the scene calls GLU. */
  glu: boolean;
  /** How far a colour channel may be from Mesa's, out of 255. */
  tolerance: number;
  /**
   * For slanted edges, which the specification lets two rasterisers place a pixel apart: a pixel is also right if it
   * is within the range of the 3×3 pixels around it in the other picture, both ways round.
   */
  edges: boolean;
  /** How many pixels may be wrong. */
  strays: number;
  /** How far a returned number may be from Mesa's, beyond the rounding of a float. */
  epsilon: number;
}

/** A value that loosens the comparison, and the reason that gl1x may differ from Mesa by so much. */
type Justified<Value> = readonly [value: Value, reason: string];

/** The options as a scene gives them. Whatever is looser than the default comes with its reason. */
export interface SceneRequest extends Partial<Pick<SceneOptions, 'width' | 'height' | 'glu'>> {
  tolerance?: 0 | 1 | Justified<number>;
  edges?: Justified<true>;
  strays?: Justified<number>;
  epsilon?: Justified<number>;
}

export const SLANTED_EDGES: Justified<true> = [
  true,
  'GL leaves open how finely vertices are placed and clipped, so a pixel centre by a slanted edge may fall on either side',
];
export const LINE_ENDS: Justified<true> = [
  true,
  'A line, or a dash of its stipple, may lie a pixel from where the diamond-exit rule puts it (3.4.1)',
];

export interface Scene extends SceneOptions {
  title: string;
  draw: () => unknown;
}

/** What a scene left behind. */
export interface Outcome {
  /** RGBA bytes, top row first. */
  picture: Uint8Array;
  /** What it returned, as JSON has it. */
  values: unknown;
  /** A GL error that it did not read. */
  error: number;
}

const DEFAULTS: SceneOptions = { width: 64, height: 64, glu: false, tolerance: 2, edges: false, strays: 0, epsilon: 0 };

/** Every scene loaded so far, by title. */
export const scenes = new Map<string, Scene>();

/** Nothing checks a test's types before it runs, so this refuses what they would. */
function optionsOf(title: string, request: SceneRequest): SceneOptions {
  const options = { ...DEFAULTS, ...request };
  for (const name of ['tolerance', 'edges', 'strays', 'epsilon']) {
    const [value, reason] = [options[name]].flat();
    if (value > DEFAULTS[name] && !reason) throw new Error(`"${title}" must say why: ${name}: [${value}, reason]`);
    options[name] = value;
  }
  return options as SceneOptions;
}

/** Adds a scene. It starts on a new, cleared context with alpha, depth, stencil and accumulation buffers. */
export function scene(title: string, ...rest: [Scene['draw']] | [SceneRequest, Scene['draw']]) {
  if (scenes.has(title)) throw new Error(`Two scenes are called "${title}"`);
  const [request, draw] = rest.length === 1 ? [{}, rest[0]] : rest;
  scenes.set(title, { ...optionsOf(title, request), title, draw });
}

/** A copy of `value` in which typed arrays are plain ones. */
export function plain(value: unknown) {
  const flatten = (_key: string, item: unknown) => (ArrayBuffer.isView(item) ? Array.from(item as Uint8Array) : item);
  return JSON.parse(JSON.stringify(value ?? null, flatten));
}

/** Runs a scene on the current context. */
export function perform({ draw }: Scene) {
  glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT | GL_ACCUM_BUFFER_BIT);
  const values = plain(draw());
  glFinish();
  return { values, error: glGetError() };
}
