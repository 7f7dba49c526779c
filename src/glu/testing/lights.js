/** Lights a scene in red, green and blue from three sides, so that any change to a normal changes the colour. */
export function lightFromThreeSides() {
  const gl = globalThis;
  gl.glEnable(gl.GL_LIGHTING);
  gl.glLightModelfv(gl.GL_LIGHT_MODEL_AMBIENT, [1, 1, 1, 1]);
  for (const axis of [0, 1, 2]) {
    const along = (length) => [0, 1, 2, 3].map((at) => (at === axis ? length : 0));
    // A light that takes away, from behind, shows the normals that face away too.
    for (const [light, sign] of [
      [gl.GL_LIGHT0 + axis, 1],
      [gl.GL_LIGHT3 + axis, -1],
    ]) {
      gl.glEnable(light);
      gl.glLightfv(light, gl.GL_POSITION, along(sign));
      gl.glLightfv(light, gl.GL_DIFFUSE, along(sign));
    }
  }
  gl.glMaterialfv(gl.GL_FRONT_AND_BACK, gl.GL_AMBIENT_AND_DIFFUSE, [0.5, 0.5, 0.5, 1]);
}
