import * as gl from '../../dist/gl1x.js';

/** Draws a lit green square from a list, and returns the colour that the canvas then shows. */
export function draw(canvas) {
  gl.createContext(canvas);
  for (const name of [gl.GL_LIGHTING, gl.GL_LIGHT0]) gl.glEnable(name);
  gl.glMaterialfv(gl.GL_FRONT, gl.GL_AMBIENT_AND_DIFFUSE, [0, 1, 0, 1]);
  gl.glNewList(1, gl.GL_COMPILE);
  gl.glRecti(-1, -1, 1, 1);
  gl.glEndList();
  gl.glCallList(1);
  gl.glFlush();
  const copy = new OffscreenCanvas(1, 1).getContext('2d');
  copy.drawImage(canvas, 0, 0);
  return copy.getImageData(0, 0, 1, 1).data.join();
}
