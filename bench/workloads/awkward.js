// The shapes of frame that work against batching.
import {
  COUNTS,
  DASHES,
  font,
  GLYPH_HEIGHT,
  GLYPHS,
  GRAPH_POINTS,
  GRAPH_STEP,
  graphs,
  IMAGES,
  images,
  pond,
  seas,
  SPRITE,
  text as characters,
  TEXT_COLUMNS,
  THING,
  things,
  tile,
  TILE_PITCH,
  VERTEX,
} from './data.js';
import {
  boxDrawer,
  colorSetter,
  drawStrips,
  framed,
  lit,
  makeTexture,
  materialSetter,
  placer,
  squareDrawer,
} from './parts.js';

/** Cuts `array` into `count` equal views. */
function cut(array, count) {
  const length = array.length / count;
  return Array.from({ length: count }, (_, index) => array.subarray(index * length, (index + 1) * length));
}

/** A change of texture for each sprite. */
export function sprites(gl) {
  const { glBegin, glBindTexture, glEnd, glTexCoord2f, glVertex2f, GL_QUADS, GL_TEXTURE_2D } = gl;
  const textures = cut(images, IMAGES).map((pixels) => makeTexture(gl, SPRITE, pixels));
  return framed(gl, [GL_TEXTURE_2D], () => {
    for (let index = 0; index < COUNTS.sprites; index++) {
      glBindTexture(GL_TEXTURE_2D, textures[index % IMAGES]);
      glBegin(GL_QUADS);
      for (let corner = 0; corner < 4; corner++) {
        const s = ((corner + 1) >> 1) & 1;
        const t = corner >> 1;
        glTexCoord2f(s, t);
        glVertex2f(things[index * THING] + s * SPRITE, things[index * THING + 1] + t * SPRITE);
      }
      glEnd();
    }
  });
}

/** Markers, each of a triangle, a line and a point. */
export function mixed(gl) {
  const { glBegin, glEnd, glVertex3f, GL_LINES, GL_POINTS, GL_TRIANGLES } = gl;
  const setColor = colorSetter(gl);
  gl.glPointSize(3);
  return framed(gl, [gl.GL_DEPTH_TEST], () => {
    for (let index = 0; index < COUNTS.markers; index++) {
      const x = things[index * THING];
      const y = things[index * THING + 1];
      const z = things[index * THING + 2];
      setColor(index);
      glBegin(GL_TRIANGLES);
      glVertex3f(x, y, z);
      glVertex3f(x + 9, y, z);
      glVertex3f(x, y + 8, z);
      glEnd();
      glBegin(GL_LINES);
      glVertex3f(x, y - 2.5, z);
      glVertex3f(x + 12, y - 2.5, z);
      glEnd();
      glBegin(GL_POINTS);
      glVertex3f(x + 10.5, y + 8.5, z);
      glEnd();
    }
  });
}

/** Boxes that each save all state, turn on what they need, and restore it. */
export function attributes(gl) {
  const { glEnable, glPopAttrib, glPushAttrib, GL_ALL_ATTRIB_BITS, GL_DEPTH_TEST, GL_LIGHTING } = gl;
  const place = placer(gl, boxDrawer(gl));
  return framed(gl, [gl.GL_LIGHT0], (frame) => {
    for (let index = 0; index < COUNTS.boxes; index++) {
      glPushAttrib(GL_ALL_ATTRIB_BITS);
      glEnable(GL_LIGHTING);
      glEnable(GL_DEPTH_TEST);
      place(index, frame);
      glPopAttrib();
    }
  });
}

/** A surface with a material for each vertex. */
export function materials(gl) {
  const setMaterial = materialSetter(gl);
  return lit(gl, () => drawStrips(gl, pond, setMaterial));
}

/** Boxes that are each lit from another direction. */
export function lights(gl) {
  const { glLightfv, GL_LIGHT0, GL_POSITION } = gl;
  const place = placer(gl, boxDrawer(gl));
  const direction = Float32Array.of(0, 0, 0.8, 0);
  return lit(gl, (frame) => {
    for (let index = 0; index < COUNTS.lamps; index++) {
      direction[0] = 0.6 * Math.cos(index);
      direction[1] = 0.6 * Math.sin(index);
      glLightfv(GL_LIGHT0, GL_POSITION, direction);
      place(index, frame);
    }
  });
}

/** Squares that are blended and opaque by turns. */
export function blending(gl) {
  const { glColor4f, glDisable, glEnable, GL_BLEND } = gl;
  const drawSquare = squareDrawer(gl, 14);
  gl.glBlendFunc(gl.GL_SRC_ALPHA, gl.GL_ONE_MINUS_SRC_ALPHA);
  return framed(gl, [], () => {
    for (let index = 0; index < COUNTS.panes; index++) {
      if (index & 1) glEnable(GL_BLEND);
      else glDisable(GL_BLEND);
      glColor4f(things[index * THING + 3], things[index * THING + 4], things[index * THING + 5], 0.5);
      drawSquare(index);
    }
  });
}

/** Graphs of three widths, every other one dashed. */
export function lines(gl) {
  const { glBegin, glDisable, glEnable, glEnd, glLineWidth, glVertex2f, GL_LINE_STIPPLE, GL_LINE_STRIP } = gl;
  const setColor = colorSetter(gl);
  gl.glLineStipple(1, DASHES);
  return framed(gl, [], () => {
    for (let graph = 0; graph < COUNTS.graphs; graph++) {
      if (graph & 1) glEnable(GL_LINE_STIPPLE);
      else glDisable(GL_LINE_STIPPLE);
      glLineWidth(2 + (graph % 3));
      setColor(graph);
      glBegin(GL_LINE_STRIP);
      for (let point = 0; point < GRAPH_POINTS; point++) {
        glVertex2f(8 + point * GRAPH_STEP, graphs[graph * GRAPH_POINTS + point]);
      }
      glEnd();
    }
  });
}

/** A page of bitmap text, with a colour for each row. */
export function text(gl) {
  const { glBitmap, glRasterPos2f } = gl;
  const [setColor, glyphs] = [colorSetter(gl), cut(font, GLYPHS)];
  gl.glPixelStorei(gl.GL_UNPACK_ALIGNMENT, 1);
  return framed(gl, [], () => {
    for (let row = 0; row < COUNTS.textRows; row++) {
      setColor(row);
      glRasterPos2f(8.25, 8.25 + row * GLYPH_HEIGHT);
      for (let column = 0; column < TEXT_COLUMNS; column++) {
        glBitmap(8, GLYPH_HEIGHT, 0, 0, 8, 0, glyphs[characters[row * TEXT_COLUMNS + column]]);
      }
    }
  });
}

/** A surface in client arrays, which differ from frame to frame. */
export function arrays(gl) {
  gl.glEnableClientState(gl.GL_VERTEX_ARRAY);
  gl.glEnableClientState(gl.GL_NORMAL_ARRAY);
  return lit(gl, (frame) => {
    const { vertices, indices } = seas[frame & 1];
    gl.glVertexPointer(3, gl.GL_FLOAT, VERTEX * 4, vertices);
    gl.glNormalPointer(gl.GL_FLOAT, VERTEX * 4, vertices.subarray(3));
    gl.glDrawElements(gl.GL_TRIANGLES, indices.length, gl.GL_UNSIGNED_SHORT, indices);
  });
}

/** Tiles from static buffer objects, each with a matrix and a material. */
export function buffers(gl) {
  const { glDrawElements, glPopMatrix, glPushMatrix, glTranslatef, GL_TRIANGLES, GL_UNSIGNED_SHORT } = gl;
  const setMaterial = materialSetter(gl);
  const names = new Uint32Array(2);
  gl.glGenBuffers(2, names);
  gl.glBindBuffer(gl.GL_ARRAY_BUFFER, names[0]);
  gl.glBufferData(gl.GL_ARRAY_BUFFER, tile.vertices.byteLength, tile.vertices, gl.GL_STATIC_DRAW);
  gl.glBindBuffer(gl.GL_ELEMENT_ARRAY_BUFFER, names[1]);
  gl.glBufferData(gl.GL_ELEMENT_ARRAY_BUFFER, tile.indices.byteLength, tile.indices, gl.GL_STATIC_DRAW);
  gl.glEnableClientState(gl.GL_VERTEX_ARRAY);
  gl.glEnableClientState(gl.GL_NORMAL_ARRAY);
  gl.glVertexPointer(3, gl.GL_FLOAT, VERTEX * 4, 0);
  gl.glNormalPointer(gl.GL_FLOAT, VERTEX * 4, 12);
  return lit(gl, () => {
    for (let index = 0; index < COUNTS.tiles; index++) {
      glPushMatrix();
      glTranslatef((index % 10) * TILE_PITCH, Math.floor(index / 10) * TILE_PITCH, 0);
      setMaterial(index);
      glDrawElements(GL_TRIANGLES, tile.indices.length, GL_UNSIGNED_SHORT, 0);
      glPopMatrix();
    }
  });
}
