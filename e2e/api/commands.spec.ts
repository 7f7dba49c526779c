// The API as a whole, against Khronos's headers, and the proof that the scenes leave no command out.
import { catalogue } from '../harness/catalogue.js';
import { wrongPixels, wrongValues } from '../harness/compare.js';
import { readExpected, stemOf } from '../harness/expected.js';
import { expect, test, type Stage } from '../harness/fixtures.js';
import { readHeaders } from '../harness/headers.js';

const SUFFIX = /_?(ARB|EXT|SGIS|SGI|NV|MESA|ATI|IBM)$/;

/** These take a count that the core commands do not, so they are no aliases. */
const COUNTED_POINTERS = ['Vertex', 'Normal', 'Color', 'Index', 'TexCoord', 'EdgeFlag'].map(
  (array) => `gl${array}PointerEXT`,
);

/** Commands whose effect Mesa cannot show in a scene, and the tests that do. */
const TESTED_ELSEWHERE = {
  glFlush: 'context.spec.ts',
  glFinish: 'context.spec.ts',
  glGetPointerv: 'pointers.spec.ts',
  glGetBufferPointerv: 'pointers.spec.ts',
};

/** gl1x's `gl*` and `GL_*` exports. A function stands as a number, which is the same under each of its names. */
const exportsOf = (stage: Stage) =>
  stage.page.evaluate(async () => {
    const entries = Object.entries(await import('gl1x')).filter(([name]) => /^(gl[A-Z]|GL_)/.test(name));
    const values = entries.map(([, value]) => value);
    return Object.fromEntries(
      entries.map(([name, value]) => [name, typeof value === 'function' ? values.indexOf(value) : value]),
    );
  });

/** The commands of OpenGL 1.0 to 1.5, less the imaging subset. */
function coreCommands() {
  const { text } = readHeaders('gl.h', 'glext.h');
  const names = (from: string, to: string) =>
    [...text.slice(text.indexOf(from), text.indexOf(to)).matchAll(/APIENTRY (gl\w+) ?\(/g)].map(([, name]) => name);
  const imaging = /Color(Sub)?Table|Convolution|Histogram|Minmax|SeparableFilter/;
  const all = [
    ...names('glClearIndex', 'glActiveTextureARB'),
    ...names('#ifndef GL_VERSION_1_2', '#ifndef GL_VERSION_2_0'),
  ];
  return [...new Set(['glClearIndex', ...all])].filter((name) => !imaging.test(name)).sort();
}

test('exactly the commands of OpenGL 1.0 to 1.5 are exported, besides aliases', async ({ stage }) => {
  const names = Object.keys(await exportsOf(stage)).filter((name) => name.startsWith('gl') && !SUFFIX.test(name));
  expect(names.sort()).toEqual(coreCommands());
});

test("every constant has the headers' value", async ({ stage }) => {
  const { constants } = readHeaders('gl.h', 'glext.h');
  const exported = Object.entries(await exportsOf(stage)).filter(([name]) => name.startsWith('GL_'));
  // The headers give GL_ALL_ATTRIB_BITS an older, narrower value.
  const differing = exported.filter(
    ([name, value]) =>
      value !== (constants[name] ?? constants[name.replace(SUFFIX, '')]) && name !== 'GL_ALL_ATTRIB_BITS',
  );
  expect(differing.map(([name]) => name)).toEqual(['GL_ALIASED_POINT_SIZE_GRANULARITY']);
  expect(Object.values(constants)).not.toContain(differing[0][1]);
});

test('every ARB and EXT command is the core command of that name', async ({ stage }) => {
  const { prototypes } = readHeaders('gl.h', 'glext.h');
  const exported = await exportsOf(stage);
  const aliases = Object.keys(exported).filter((name) => name.startsWith('gl') && SUFFIX.test(name));
  expect(aliases).toEqual(
    expect.arrayContaining([
      'glActiveTextureARB',
      'glMultiTexCoord2fARB',
      'glBindBufferARB',
      'glBeginQueryARB',
      'glPointParameterfEXT',
      'glBlendEquationEXT',
    ]),
  );

  for (const alias of aliases.filter((name) => ![...COUNTED_POINTERS, 'glPolygonOffsetEXT'].includes(name))) {
    const original = alias.replace(SUFFIX, '');
    expect(exported[alias], alias).toBe(exported[original]);
    expect(prototypes.get(alias)?.parameters.length, alias).toBe(prototypes.get(original)!.parameters.length);
  }
});

test('every extension that is listed has all its commands and constants', async ({ stage }) => {
  const { text } = readHeaders('glext.h');
  const exported = await exportsOf(stage);
  const extensions = await stage.run(() => words(glGetString(GL_EXTENSIONS)));
  expect(extensions).toEqual(
    expect.arrayContaining(['GL_ARB_multitexture', 'GL_ARB_vertex_buffer_object', 'GL_ARB_point_sprite']),
  );
  const missing = extensions.flatMap((extension: string) => {
    const section = new RegExp(`#define ${extension} 1\\n([^]*?)#endif /\\* ${extension} `).exec(text);
    // Drivers list the edge clamp under this name, but the headers have only its SGIS one.
    if (!section) return extension === 'GL_EXT_texture_edge_clamp' ? [] : [`${extension} is not in the headers`];
    const names = [...section[1].matchAll(/(?:#define |APIENTRY )(GL_\w+|gl\w+)/g)].map(([, name]) => name);
    return names.filter((name) => !(name in exported)).map((name) => `${extension}: ${name}`);
  });
  expect(missing).toEqual([]);
});

/** For each command, the scenes that call it, those that make the fewest calls first. */
async function scenesByCommand(commands: string[]) {
  const { runOnMesa } = await import('../harness/mesa.js');
  const entries = catalogue
    .filter(({ scene }) => !scene.glu)
    .map((entry) => {
      const calls: string[] = [];
      const draw = () => {
        for (const name of commands) {
          const command = globalThis[name];
          globalThis[name] = (...values) => calls.push(name) && command(...values);
        }
        entry.scene.draw();
      };
      runOnMesa({ ...entry.scene, draw });
      return { ...entry, cost: calls.length, called: new Set(calls) };
    })
    .sort((one, other) => one.cost - other.cost);
  return (command: string) => entries.filter(({ called }) => called.has(command));
}

test('for every command, some scene fails when that command does nothing', async ({ stage }) => {
  test.skip(!process.env.GL1X_ALL, 'It checks the scenes rather than gl1x, and takes minutes: set GL1X_ALL=1');
  test.slow();
  const commands = [...coreCommands(), ...COUNTED_POINTERS].filter((name) => !(name in TESTED_ELSEWHERE));
  const scenesCalling = await scenesByCommand(commands);
  const noticed = async (command: string) => {
    // The scenes of errors show only that a command checks its arguments.
    for (const { group, scene } of scenesCalling(command).filter(({ group }) => group !== 'errors')) {
      const expected = readExpected(stemOf(group, scene), scene);
      const actual = await stage.runScene(group, scene.title, command);
      if (wrongValues(actual.values, expected.values, scene.epsilon).length > 0) return true;
      if (wrongPixels(actual.picture, expected.picture, scene).length > scene.strays) return true;
    }
    return false;
  };
  const untested = [];
  for (const command of commands) if (!(await noticed(command))) untested.push(command);
  await stage.gl.takeErrors();
  expect(untested).toEqual([]);
});

test("glPolygonOffsetEXT's bias is a depth, and not a number of steps", async ({ stage }) => {
  const [depth] = await stage.run(() => {
    constants('DEPTH_TEST POLYGON_OFFSET_FILL').forEach((name) => glEnable(name));
    glPolygonOffsetEXT(0, 0.125);
    glRecti(-1, -1, 1, 1);
    return readFloats(GL_DEPTH_COMPONENT, 0, 0);
  });
  expect(depth).toBeCloseTo(0.625, 3);
});
