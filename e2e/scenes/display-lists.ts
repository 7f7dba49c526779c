// Display lists.
import { scene } from '../harness/scene.js';
import {
  ask,
  block,
  BLUE,
  compile,
  corners,
  each,
  errorOf,
  filter,
  floats,
  generate,
  GREEN,
  grid,
  integers,
  noise,
  noiseTexture,
  product,
  range,
  RED,
  square,
  trace,
  WHITE,
  windowSpace,
  YELLOW,
} from '../harness/tools.js';
import { addLargeDrawScenes, setPaddedArrays } from './support/large-draws.js';
import { addCopiesScene, PATCH_VERTICES, sendPatch } from './support/patch.js';

const cell = () => glRecti(1, 1, 15, 15);
const step = () => glTranslatef(2, 0, 0);
const shift = () => floats(GL_MODELVIEW_MATRIX)[12];

scene('names of lists', () => {
  const first = glGenLists(3);
  const listed = () => range(7).map((name) => glIsList(name));
  return {
    first,
    none: glGenLists(0),
    ...trace(
      {
        generated: () => {},
        open: () => glNewList(5, GL_COMPILE),
        closed: () => glEndList(),
        deleted: () => glDeleteLists(2, 3),
        missing: () => glCallList(99),
      },
      () => [listed(), ...integers(GL_LIST_INDEX)],
    ),
  };
});

scene('compiling changes nothing, unless it also executes', () => {
  windowSpace();
  return each('COMPILE COMPILE_AND_EXECUTE', (mode) => {
    let during;
    compile(() => {
      glColor4fv(RED);
      glTranslatef(20, 0, 0);
      glEnable(GL_BLEND);
      cell();
      during = integers(GL_LIST_MODE);
    }, mode);
    return [during, floats(GL_CURRENT_COLOR), shift(), glIsEnabled(GL_BLEND)];
  });
});

scene('client state, pixel storage and queries run at once, and are not compiled', () => {
  const list = compile(() => {
    glEnableClientState(GL_NORMAL_ARRAY);
    glPixelStorei(GL_PACK_ALIGNMENT, 2);
    glClientActiveTexture(GL_TEXTURE1);
    glBindBuffer(GL_ARRAY_BUFFER, generate(glGenBuffers)[0]);
    glPushClientAttrib(GL_CLIENT_ALL_ATTRIB_BITS);
    glTexImage2D(GL_PROXY_TEXTURE_2D, 0, GL_RGB, 8, 8, 0, GL_RGB, GL_UNSIGNED_BYTE, null);
  });
  const proxy = ask('glGetTexLevelParameteriv', GL_PROXY_TEXTURE_2D, 0, GL_TEXTURE_WIDTH);
  const state = () =>
    each('NORMAL_ARRAY PACK_ALIGNMENT CLIENT_ACTIVE_TEXTURE ARRAY_BUFFER_BINDING CLIENT_ATTRIB_STACK_DEPTH', integers);
  return { proxy, ...trace({ compiled: () => {}, called: () => glCallList(list) }, state) };
});

scene('errors come when a list runs, and the rest of it still does', () => {
  const list = compile(() => {
    glLineWidth(-1);
    step();
  });
  return [glGetError(), errorOf(() => glCallList(list)), errorOf(() => glCallList(list)), shift()];
});

scene('glCallLists with every type of name, from a base', () => {
  for (const name of [1, 2, 258, 0x10203, 0x1020304]) {
    glNewList(name + 10, GL_COMPILE);
    glTranslatef(name % 251, 0, 0);
    glEndList();
  }
  const names = {
    BYTE: [13, Int8Array.of(-2, -1)],
    UNSIGNED_BYTE: [13, Uint8Array.of(255, 255)],
    SHORT: [13, Int16Array.of(-2, 255)],
    UNSIGNED_SHORT: [10, Uint16Array.of(258, 2)],
    INT: [13, Int32Array.of(-1, 0x10200)],
    UNSIGNED_INT: [10, Uint32Array.of(0x1020304, 1)],
    FLOAT: [10, Float32Array.of(2, 258)],
    '2_BYTES': [10, Uint8Array.of(1, 2, 0, 1)],
    '3_BYTES': [10, Uint8Array.of(1, 2, 3, 0, 0, 2)],
    '4_BYTES': [10, Uint8Array.of(1, 2, 3, 4, 0, 0, 1, 2)],
  };
  return each(Object.keys(names).join(' '), (type, name) => {
    glLoadIdentity();
    glListBase(names[name][0]);
    glCallLists(2, type, names[name][1]);
    return shift();
  });
});

scene('a list that calls itself stops at the nesting limit', () => {
  glNewList(1, GL_COMPILE);
  step();
  glCallList(1);
  glEndList();
  glCallList(1);
  return [shift(), ...integers(GL_MAX_LIST_NESTING)];
});

scene('a list calls others by name, as they are when it runs', () => {
  const inner = compile(() => glColor4fv(RED));
  const outer = compile(() => {
    glCallList(inner);
    cell();
  });
  const redefine = () => {
    glNewList(inner, GL_COMPILE_AND_EXECUTE);
    // Until glEndList, the name still means the old list.
    glCallList(outer);
    glTranslatef(0, 16, 0);
    glEndList();
    glNewList(inner, GL_COMPILE);
    glColor4fv(GREEN);
    glEndList();
  };
  const remove = () => {
    glDeleteLists(inner, 1);
    glColor4fv(BLUE);
  };
  grid([() => {}, redefine, remove], 16, (change) => {
    change();
    glCallList(outer);
  });
});

/** A 16-pixel square made of `side` × `side` quads, so that a list of it may be small or large. */
function tiles(side: number, before?) {
  const size = 16 / side;
  block(
    GL_QUADS,
    product(range(side), range(side)).flatMap(([x, y]) => corners(x * size, y * size, size)),
    before,
  );
}

for (const [size, side] of [
  ['small', 2],
  ['large', 64],
]) {
  const half = side * side * 2;

  scene(`a ${size} list takes the current values that it does not set, and leaves its own behind`, () => {
    const bare = compile(() => tiles(side));
    const late = compile(() => {
      tiles(side, (index) => {
        if (index !== half) return;
        glColor4fv(GREEN);
        glNormal3f(0, 0.8, 0.6);
        glTexCoord2f(0.9, 0.9);
        glMaterialfv(GL_FRONT, GL_EMISSION, [0, 0, 0.6, 1]);
      });
      glSecondaryColor3f(0.5, 0.25, 0);
    });
    noiseTexture();
    glEnable(GL_LIGHT0);
    const features = [[], [GL_TEXTURE_2D], [GL_LIGHTING], [GL_LIGHTING, GL_COLOR_MATERIAL]];
    glDisable(GL_TEXTURE_2D);
    grid(product(features, [bare, late], [0, 1]), 16, ([enabled, list, turn]) => {
      enabled.forEach((name) => glEnable(name));
      glColor4fv(turn ? RED : WHITE);
      glNormal3f(0, 0, turn ? 1 : 0.5);
      glTexCoord2f(turn * 0.3, 0.1);
      glMaterialfv(GL_FRONT, GL_EMISSION, [0, turn * 0.3, 0, 1]);
      glCallList(list);
      glRecti(0, 0, 16, 3);
      enabled.forEach((name) => glDisable(name));
    });
    return {
      ...each('CURRENT_COLOR CURRENT_NORMAL CURRENT_TEXTURE_COORDS', floats),
      secondary: floats(GL_CURRENT_SECONDARY_COLOR).slice(0, 3),
      material: each('EMISSION DIFFUSE', (name) => ask('glGetMaterialfv', GL_FRONT, name)),
    };
  });

  scene(`a ${size} list obeys the state that it is called in`, () => {
    const list = compile(() =>
      tiles(side, (index) => glColor4fv(index < half ? RED : index % 4 === 3 ? GREEN : YELLOW)),
    );
    const states = [
      () => {},
      () => {
        glEnable(GL_CULL_FACE);
        glCullFace(GL_FRONT);
      },
      () => {
        glEnable(GL_CLIP_PLANE0);
        glClipPlane(GL_CLIP_PLANE0, [0, 1, 0, -5]);
      },
      () => {
        glEnable(GL_FOG);
        glTranslatef(0, 0, -0.7);
      },
      () => {
        glEnable(GL_POLYGON_STIPPLE);
        glPolygonStipple(noise(128));
      },
    ];
    glShadeModel(GL_FLAT);
    grid(states, 16, (enter) => {
      glPushAttrib(GL_ALL_ATTRIB_BITS);
      enter();
      glCallList(list);
      glPopAttrib();
    });
    glLoadIdentity();
    glTranslatef(0.5, 32.5, 0);
    glScalef(side, side, 1);
    glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
    // The corners of outlines are left to the scenes of lines.
    glEnable(GL_SCISSOR_TEST);
    glScissor(2, 34, 28, 28);
    glCallList(list);
  });

  scene(`a ${size} list of points takes the size that it is called with`, () => {
    const list = compile(() =>
      block(
        GL_POINTS,
        range(side * side * 2).map((index) => [8, 4 + (index % 2) * 8]),
      ),
    );
    grid([2, 4, 6], 16, (pointSize) => {
      glPointSize(pointSize);
      glCallList(list);
    });
  });
}

scene('a block may open in one list and close in another', () => {
  const [a, b, c, d] = corners(1, 1, 14);
  glShadeModel(GL_FLAT);
  const open = compile(() => {
    glBegin(GL_QUADS);
    glVertex3fv(a);
  });
  const middle = compile(() => {
    glColor4fv(RED);
    glVertex3fv(b);
    glVertex3fv(c);
  });
  const close = compile(() => {
    glColor4fv(BLUE);
    glVertex3fv(d);
    glEnd();
  });
  const direct = () => {
    glBegin(GL_TRIANGLE_FAN);
    glVertex3fv(a);
    glCallList(middle);
    glVertex3fv(d);
    glEnd();
  };
  const chained = () => glCallLists(3, GL_UNSIGNED_INT, Uint32Array.of(open, middle, close));
  const lists = [compile(direct), compile(chained)];
  grid([direct, chained, ...lists.map((list) => () => glCallList(list))], 16, (draw) => draw());
});

scene('a list copies what it is given, unpacked as things stood', () => {
  const [matrix, color, plane] = [
    Float32Array.of(1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 4, 4, 0, 1),
    Float32Array.from(GREEN),
    Float64Array.of(1, 2, 3, 4),
  ];
  const [vertices, indices, image] = [
    Float32Array.from(corners(20, 0, 12).flat()),
    Uint8Array.of(0, 1, 2, 3),
    noise(1024),
  ];
  glEnableClientState(GL_VERTEX_ARRAY);
  glVertexPointer(3, GL_FLOAT, 0, vertices);
  glPixelStorei(GL_UNPACK_ROW_LENGTH, 16);
  glPixelStorei(GL_UNPACK_SKIP_PIXELS, 3);
  const list = compile(() => {
    glMultMatrixf(matrix);
    glClipPlane(GL_CLIP_PLANE1, plane);
    glFogfv(GL_FOG_COLOR, color);
    glColor4fv(color);
    glDrawElements(GL_QUADS, 4, GL_UNSIGNED_BYTE, indices);
    glRasterPos2i(0, 0);
    glDrawPixels(8, 8, GL_RGBA, GL_UNSIGNED_BYTE, image);
    glBitmap(8, 8, -10, 0, 0, 0, image);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 4, 4, 0, GL_RGB, GL_UNSIGNED_BYTE, image);
    glTexSubImage2D(GL_TEXTURE_2D, 0, 1, 1, 2, 2, GL_LUMINANCE, GL_UNSIGNED_BYTE, image);
    glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_REPLACE);
    filter(GL_NEAREST);
    glEnable(GL_TEXTURE_2D);
    square(0, 20, 16);
  });
  for (const array of [matrix, color, plane, vertices, indices, image]) array.fill(0);
  glPixelStorei(GL_UNPACK_ROW_LENGTH, 0);
  glDisableClientState(GL_VERTEX_ARRAY);
  // Pixel transfer, unlike unpacking, waits until the list runs.
  glPixelTransferf(GL_RED_SCALE, 0.5);
  windowSpace();
  glCallList(list);
  return [floats(GL_FOG_COLOR), ask(glGetClipPlane, GL_CLIP_PLANE1)];
});

scene('lights and matrices in a list take the modelview that it runs with', () => {
  const list = compile(() => {
    glPushMatrix();
    step();
    glLightfv(GL_LIGHT1, GL_POSITION, [1, 1, 1, 1]);
    glPopMatrix();
    glMatrixMode(GL_TEXTURE);
    step();
  });
  glScalef(2, 3, 4);
  glCallList(list);
  return [ask('glGetLightfv', GL_LIGHT1, GL_POSITION), floats(GL_TEXTURE_MATRIX), integers(GL_MATRIX_MODE)];
});

scene('a list that holds a block cannot be called inside one', () => {
  const list = compile(() => block(GL_POINTS, [[2, 2]]));
  glBegin(GL_POINTS);
  glCallList(list);
  const inside = errorOf(() => glEnd());
  while (glGetError());
  return inside;
});

addCopiesScene('a list', () => {
  const list = compile(() => sendPatch());
  return () => glCallList(list);
});

addCopiesScene('a list that starts with the current colour', () => {
  const list = compile(() => sendPatch((at: number) => at === PATCH_VERTICES / 2 - 1 && glColor4fv(BLUE)));
  return () => glCallList(list);
});

addLargeDrawScenes('lists', (mode: number, vertices) => {
  const count = setPaddedArrays(vertices);
  const list = compile(() => glDrawArrays(mode, 0, count));
  return () => glCallList(list);
});
