// The lighting equation of section 2.14.1, worked out here, and the places where Mesa departs from it.
import fc from 'fast-check';
import { expect, expectNear, test } from '../browsers/fixtures.js';

const dot = (a: number[], b: number[]) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const unit = (v: number[]) => v.map((value) => value / Math.hypot(...v));
const add = (a: number[], b: number[], scale = 1) => [0, 1, 2].map((at) => a[at] + b[at] * scale);

function shade({ material, lights, ambient, localViewer, normal }, vertex: number[]) {
  const color = [0, 1, 2].map((at) => material.EMISSION[at] + material.AMBIENT[at] * ambient[at]);
  for (const light of lights) {
    const positional = light.POSITION[3] !== 0;
    const offset = add(light.POSITION, vertex, positional ? -1 : 0);
    const [toLight, distance] = [unit(offset), Math.hypot(...offset)];
    const falloff =
      light.CONSTANT_ATTENUATION[0] +
      light.LINEAR_ATTENUATION[0] * distance +
      light.QUADRATIC_ATTENUATION[0] * distance ** 2;
    const onAxis = -dot(toLight, unit(light.SPOT_DIRECTION));
    const [cutoff] = light.SPOT_CUTOFF;
    const spot =
      cutoff === 180 ? 1 : onAxis >= Math.cos((cutoff * Math.PI) / 180) ? onAxis ** light.SPOT_EXPONENT[0] : 0;
    const diffuse = Math.max(dot(normal, toLight), 0);
    const half = unit(add(toLight, localViewer ? unit(vertex) : [0, 0, -1], -1));
    const specular = diffuse > 0 ? Math.max(dot(normal, half), 0) ** material.SHININESS[0] : 0;
    for (const at of [0, 1, 2]) {
      const term = (name: string) => material[name][at] * light[name][at];
      color[at] +=
        ((term('AMBIENT') + diffuse * term('DIFFUSE') + specular * term('SPECULAR')) * spot) /
        (positional ? falloff : 1);
    }
  }
  return [...color, material.DIFFUSE[3]].map((value) => 255 * Math.min(Math.max(value, 0), 1));
}

const between = (low: number, high: number) =>
  fc.noBias(fc.integer({ min: 0, max: 997 })).map((step) => low + ((high - low) * step) / 997);
const one = (low: number, high: number) => fc.tuple(between(low, high));
const color = (most: number) => fc.tuple(...Array(4).fill(between(-0.1, most)));
const direction = (z: number) => fc.tuple(between(-1, 1), between(-1, 1), fc.constant(z));

const trial = fc.record({
  material: fc.record({
    EMISSION: color(0.2),
    AMBIENT: color(0.6),
    DIFFUSE: color(1.1),
    SPECULAR: color(1),
    SHININESS: fc.oneof(one(0, 0), one(0, 10), one(0, 128)),
  }),
  lights: fc.array(
    fc.record({
      AMBIENT: color(0.3),
      DIFFUSE: color(0.8),
      SPECULAR: color(0.8),
      POSITION: fc.tuple(between(-3, 3), between(-3, 3), between(-2.5, 3), fc.constantFrom(0, 1)),
      SPOT_DIRECTION: direction(-2),
      SPOT_CUTOFF: fc.oneof(one(180, 180), one(20, 89)),
      SPOT_EXPONENT: fc.oneof(one(0, 0), one(0, 8)),
      CONSTANT_ATTENUATION: one(0.5, 1.5),
      LINEAR_ATTENUATION: one(0, 0.3),
      QUADRATIC_ATTENUATION: one(0, 0.1),
    }),
    { minLength: 1, maxLength: 2 },
  ),
  ambient: color(0.5),
  localViewer: fc.boolean(),
  normal: direction(1).map(unit),
});

test('drawn vertices and the raster position follow the lighting equation', async ({ stage }) => {
  const trials = fc.sample(trial, { seed: 1992, numRuns: 80 });
  const vertex = [0.1, 0.1, -2];
  const colors = await stage.run(
    { alpha: true, width: 1, height: 1, input: { trials, vertex } },
    ({ trials, vertex }) => {
      perspective();
      glEnable(GL_LIGHTING);
      return trials.map(({ material, lights, ambient, localViewer, normal }) => {
        for (const name in material) glMaterialfv(GL_FRONT, constant(name), material[name]);
        (lights[1] ? glEnable : glDisable)(GL_LIGHT5);
        glEnable(GL_LIGHT4);
        lights.forEach((light, index) =>
          Object.keys(light).forEach((name) => glLightfv(GL_LIGHT4 + index, constant(name), light[name])),
        );
        glLightModelfv(GL_LIGHT_MODEL_AMBIENT, ambient);
        glLightModeli(GL_LIGHT_MODEL_LOCAL_VIEWER, Number(localViewer));
        glNormal3fv(normal);
        block(GL_POINTS, [vertex]);
        glRasterPos3fv(vertex);
        return [read(0, 0), floats(GL_CURRENT_RASTER_COLOR).map((value) => value * 255)];
      });
    },
  );
  expectNear(
    colors,
    trials.map((each) => Array(2).fill(shade(each, vertex))),
  );
});

test('the scalar forms take only scalar names', async ({ stage }) => {
  const { errors, ambient } = await stage.run(() => ({
    errors: [
      () => glMaterialf(GL_FRONT, GL_AMBIENT, 1),
      () => glMateriali(GL_FRONT, GL_COLOR_INDEXES, 1),
      () => glLightf(GL_LIGHT0, GL_POSITION, 1),
      () => glLightModelf(GL_LIGHT_MODEL_AMBIENT, 1),
      () => glFogf(GL_FOG_COLOR, 1),
      () => glTexEnvf(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, 1),
      () => glTexGenf(GL_S, GL_EYE_PLANE, 1),
      () => glPointParameterf(GL_POINT_DISTANCE_ATTENUATION, 1),
    ].map((call) => errorOf(call) === GL_INVALID_ENUM),
    ambient: ask('glGetMaterialfv', GL_FRONT, GL_AMBIENT),
  }));
  expect(errors).toEqual(Array(8).fill(true));
  expectNear(ambient, [0.2, 0.2, 0.2, 1], 0);
  expect(await stage.gl.takeErrors()).toHaveLength(8);
});

test('a long normal may overflow the specular power without spoiling channels that have no specular', async ({
  stage,
}) => {
  const colors = await stage.run(() => {
    constants('LIGHTING LIGHT0 LIGHT1').forEach((name) => glEnable(name));
    glLightModelfv(GL_LIGHT_MODEL_AMBIENT, [0, 0, 0, 1]);
    glMaterialfv(GL_FRONT, GL_DIFFUSE, [0, 0, 0, 1]);
    glMaterialfv(GL_FRONT, GL_EMISSION, [0, 0.4, 0.8, 1]);
    glMaterialfv(GL_FRONT, GL_SPECULAR, RED);
    glMaterialf(GL_FRONT, GL_SHININESS, 128);
    return [4, 1000].flatMap((length) => {
      glNormal3f(0, 0, length);
      glRecti(-1, -1, 1, 1);
      glRasterPos2i(0, 0);
      return [read(0, 0), floats(GL_CURRENT_RASTER_COLOR).map((value) => value * 255)];
    });
  });
  expectNear(colors, Array(4).fill([255, 102, 204, 255]));
});
