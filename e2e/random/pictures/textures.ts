// Random textures, and the changes that random pictures make to them.
import fc from 'fast-check';
import { product, range, words } from '../../harness/tools.js';
import { between, command, numbers, only, several, strictly, whole, type Call } from '../arguments.js';
import { calls, colour, each, mostly, rarely, toggle } from './choices.js';

const FORMATS = only('RGBA RGBA RGBA8 RGB RGB8 ALPHA LUMINANCE LUMINANCE_ALPHA INTENSITY').good;
const MAGNIFYING = 'NEAREST LINEAR';
const MIPMAPPING = 'NEAREST_MIPMAP_NEAREST LINEAR_MIPMAP_NEAREST NEAREST_MIPMAP_LINEAR LINEAR_MIPMAP_LINEAR';
const WRAPS = 'REPEAT REPEAT CLAMP_TO_EDGE MIRRORED_REPEAT';
// The wrap modes that WebGL lacks are slow to compile.
const wrap = mostly(only(WRAPS).good, only('CLAMP CLAMP_TO_BORDER').good, 16);

/** The textures called 1 to `FLAT` are 2D, and these follow. */
const FLAT = 20;
const OTHERS = words('1D 1D 3D 3D CUBE_MAP');
const targetOf = (name: number) => `TEXTURE_${OTHERS[name - FLAT - 1] ?? '2D'}`;
const FACES = product(words('POSITIVE NEGATIVE'), [...'XYZ']).map(([sign, axis]) => `TEXTURE_CUBE_MAP_${sign}_${axis}`);

/** One level, or all of them. */
function images(target: string, size: number[], format: unknown, mipmapped: boolean, border: number, seed: number) {
  return range(mipmapped ? Math.floor(Math.log2(Math.max(...size))) + 1 : 1).map((level): Call => {
    const sides = size.map((length) => Math.max(length >> level, 1) + 2 * border);
    const texels = { noise: [sides.reduce((bytes, length) => bytes * length, 4), seed + level + 1] };
    return [`glTexImage${size.length}D`, target, level, format, ...sides, border, 'RGBA', 'UNSIGNED_BYTE', texels];
  });
}

const setting = (target: string, values: object) =>
  Object.entries(values).map(([name, value]): Call => [
    Array.isArray(value) ? 'glTexParameterfv' : 'glTexParameteri',
    target,
    `TEXTURE_${name}`,
    value,
  ]);

/** It is not filtered, since WebGL filters across the edges of faces. */
const cube = (target: string) =>
  fc
    .tuple(fc.constantFrom(1, 2, 4), FORMATS, fc.nat(999))
    .map(([side, format, seed]) => [
      ...FACES.flatMap((face, at) => images(face, [side, side], format, false, 0, seed + at)),
      ...setting(target, { MIN_FILTER: 'NEAREST', MAG_FILTER: 'NEAREST' }),
    ]);

function texture(target: string) {
  const dimensions = Number(/\d/.exec(target)[0]);
  const side = fc.constantFrom(1, 2, 4, 4, 8, 8, ...(dimensions < 3 ? [16, 32, 3, 6] : []));
  return fc
    .record({
      size: fc.array(side, { minLength: dimensions, maxLength: dimensions }),
      format: FORMATS,
      magnify: only(MAGNIFYING).good,
      minify: mostly(fc.constant(''), only(`${MAGNIFYING} ${MIPMAPPING}`).good, 2) as fc.Arbitrary<string>,
      wraps: mostly(
        wrap.map((mode) => [mode, mode, mode]),
        fc.tuple(wrap, wrap, wrap),
      ),
      borderColor: colour.good,
      bordered: rarely(40),
      complete: rarely(12).map((incomplete) => !incomplete),
      seed: fc.nat(999),
    })
    .map(({ size, format, magnify, minify, wraps, borderColor, bordered, complete, seed }) => {
      // Mesa drops a border, so one goes only with wrap modes that never reach it.
      const border = Number(bordered && wraps.every((mode) => words(WRAPS).includes(mode)));
      return [
        ...images(target, size, format, minify.includes('MIPMAP') && complete, border, seed),
        ...setting(target, {
          // Where levels are blended, a jump at the switch to magnifying would leave the result very unsure.
          MAG_FILTER: /^(\w+)_MIPMAP_LINEAR/.exec(minify)?.[1] ?? magnify,
          MIN_FILTER: minify || magnify,
          WRAP_S: wraps[0],
          WRAP_T: wraps[1],
          WRAP_R: wraps[2],
          BORDER_COLOR: borderColor,
        }),
      ];
    });
}

export const textures = fc.tuple(
  ...range(FLAT + OTHERS.length).map((at) => {
    const target = targetOf(at + 1);
    return (target.includes('CUBE') ? cube : texture)(target).map((made): Call[] => [
      ['glBindTexture', target, at + 1],
      ...made,
    ]);
  }),
);

const plane = only('TEXTURE_2D');
export const bind = calls(command('BindTexture', plane, whole(1, FLAT)));
export const textureOn = bind.map((first): Call[] => [...first, ['glEnable', 'TEXTURE_2D']]);

const environment = (names: string, value) => command('TexEnvi', only('TEXTURE_ENV'), only(names), value);
// GL_DECAL is undefined for most formats (table 3.22).
export const environmentMode = calls(environment('TEXTURE_ENV_MODE', strictly('MODULATE MODULATE REPLACE BLEND ADD')));

const texels = { good: fc.nat(999).map((seed) => ({ noise: [64, seed + 1] })) };
const [zero, small] = [numbers([0]), whole(1, 2)];
/** Changes to a texture that earlier shapes may have been drawn with. */
export const textureEdits = [
  command('TexSubImage2D', plane, zero, zero, zero, small, small, only('RGBA BGRA'), only('UNSIGNED_BYTE'), texels),
  command(
    'TexImage2D',
    plane,
    zero,
    { good: FORMATS },
    numbers([2, 4]),
    numbers([2, 4]),
    zero,
    only('RGBA'),
    only('UNSIGNED_BYTE'),
    texels,
  ),
  command('TexParameteri', plane, only('TEXTURE_WRAP_S TEXTURE_WRAP_T'), strictly(WRAPS)),
  command('TexParameteri', plane, only('TEXTURE_MIN_FILTER'), strictly(MAGNIFYING)),
  command('CopyTexSubImage2D', plane, zero, zero, zero, whole(8, 50), whole(8, 20), small, small),
  command(
    'CopyTexImage2D',
    plane,
    zero,
    only('RGB LUMINANCE RGBA'),
    whole(8, 40),
    whole(4, 16),
    numbers([8]),
    numbers([8]),
    zero,
  ),
  command('DeleteTextures', numbers([1]), several(1, whole(1, FLAT))),
].map(calls);

/** A depth texture in place of the bound one. It is not filtered, since how comparisons are is left open (3.8.14). */
const shadow = each(
  command(
    'TexImage2D',
    plane,
    zero,
    only('DEPTH_COMPONENT'),
    numbers([4]),
    numbers([4]),
    zero,
    only('DEPTH_COMPONENT'),
    only('UNSIGNED_SHORT'),
    texels,
  ),
  command('TexParameteri', plane, only('TEXTURE_MIN_FILTER'), only('NEAREST')),
  command('TexParameteri', plane, only('TEXTURE_MAG_FILTER'), only('NEAREST')),
  command('TexParameteri', plane, only('TEXTURE_COMPARE_MODE'), only('NONE COMPARE_R_TO_TEXTURE')),
  command('TexParameteri', plane, only('TEXTURE_COMPARE_FUNC'), only('LEQUAL GEQUAL LESS GREATER')),
  command('TexParameteri', plane, only('DEPTH_TEXTURE_MODE'), only('LUMINANCE INTENSITY ALPHA')),
);

const levels = fc.oneof(
  calls(command('TexParameteri', plane, only('TEXTURE_BASE_LEVEL TEXTURE_MAX_LEVEL'), whole(0, 2, -1))),
  calls(command('TexParameterf', plane, only('TEXTURE_MIN_LOD TEXTURE_LOD_BIAS'), between(-1, 2))),
  each(
    command('TexParameteri', plane, only('GENERATE_MIPMAP'), numbers([1])),
    command('TexParameteri', plane, only('TEXTURE_MIN_FILTER'), only('LINEAR_MIPMAP_NEAREST')),
    command(
      'TexImage2D',
      plane,
      zero,
      { good: FORMATS },
      numbers([4]),
      numbers([4]),
      zero,
      only('RGBA'),
      only('UNSIGNED_BYTE'),
      texels,
    ),
  ),
);

const inTextureMatrix = (call: Call[]): Call[] => [['glMatrixMode', 'TEXTURE'], ...call, ['glMatrixMode', 'MODELVIEW']];
const textureMatrix = fc
  .oneof(
    calls(command('LoadIdentity')),
    calls(command('Translatef', between(-1, 1), between(-1, 1), between(-1, 1))),
    calls(command('Rotatef', between(0, 360), zero, zero, numbers([1]))),
    calls(command('LoadMatrixf', numbers([[0.9, 0.1, 0, 0.11, 0.2, -1.3, 0, 0.07, 0, 0, 1, 0, 0.13, 0.31, 0.2, 1.7]]))),
  )
  .map(inTextureMatrix);

const texturing = [
  bind,
  bind,
  textureOn,
  toggle('TEXTURE_2D'),
  environmentMode,
  calls(command('TexEnvfv', only('TEXTURE_ENV'), only('TEXTURE_ENV_COLOR'), colour)),
  textureMatrix,
];

const otherTargets = whole(FLAT + 1, FLAT + OTHERS.length).good.chain((name: number) => {
  const target = targetOf(name);
  return toggle(target).map((turn): Call[] => [['glBindTexture', target, name], ...turn]);
});

const COMBINERS = 'REPLACE MODULATE ADD ADD_SIGNED INTERPOLATE SUBTRACT';
const SOURCES = strictly('TEXTURE CONSTANT PRIMARY_COLOR PREVIOUS');
const combining = each(
  environment('TEXTURE_ENV_MODE', only('COMBINE')),
  environment('COMBINE_RGB', strictly(`${COMBINERS} DOT3_RGB`)),
  environment('COMBINE_ALPHA', strictly(COMBINERS)),
  environment('SRC0_RGB SRC1_RGB SRC2_RGB', SOURCES),
  environment('SRC0_ALPHA SRC1_ALPHA SRC2_ALPHA', SOURCES),
  environment(
    'OPERAND0_RGB OPERAND1_RGB OPERAND2_RGB',
    only('SRC_COLOR ONE_MINUS_SRC_COLOR SRC_ALPHA ONE_MINUS_SRC_ALPHA'),
  ),
  environment('OPERAND0_ALPHA OPERAND1_ALPHA OPERAND2_ALPHA', only('SRC_ALPHA ONE_MINUS_SRC_ALPHA')),
  environment('RGB_SCALE ALPHA_SCALE', numbers([1, 1, 2], [3])),
);

const generation = fc.oneof(
  only('OBJECT_LINEAR EYE_LINEAR SPHERE_MAP NORMAL_MAP REFLECTION_MAP').good.map((mode) =>
    [...'ST'].flatMap((axis): Call[] => [
      ['glTexGeni', axis, 'TEXTURE_GEN_MODE', mode],
      ['glEnable', `TEXTURE_GEN_${axis}`],
    ]),
  ),
  toggle('TEXTURE_GEN_S TEXTURE_GEN_T TEXTURE_GEN_R'),
  calls(command('TexGenfv', only('S T R'), only('OBJECT_PLANE EYE_PLANE'), several(4, between(-1.5, 1.5)))),
);

const onSecondUnit = (change: fc.Arbitrary<Call[]>) =>
  change.map((some): Call[] => [['glActiveTexture', 'TEXTURE1'], ...some, ['glActiveTexture', 'TEXTURE0']]);

export const TEXTURE_SUBJECTS = {
  textures: {
    start: [textureOn],
    changes: [...texturing, fc.oneof(...textureEdits), otherTargets, levels],
    attributes: 'texCoord',
  },
  units: {
    start: [textureOn, onSecondUnit(textureOn)],
    changes: [bind, combining, ...[bind, combining, otherTargets, fc.oneof(shadow, ...texturing)].map(onSecondUnit)],
    attributes: 'texCoord otherTexCoord',
  },
  generation: {
    start: [textureOn, generation],
    changes: [bind, generation, generation, textureMatrix],
    attributes: 'normal texCoord',
  },
};
