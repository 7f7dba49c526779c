import { GL_QUAD_STRIP, glBegin, glEnd, glNormal3f, glVertex3f } from 'gl1x';

/** Draws a unit sphere around the y axis, in `slices` slices. With `share` below 1, the last of them are left out. */
export function drawSphere(slices: number, share = 1): void {
  const step = (2 * Math.PI) / slices;
  for (let stack = 0; stack < slices / 2; stack++) {
    glBegin(GL_QUAD_STRIP);
    for (let slice = 0; slice <= slices * share; slice++) {
      for (const fromPole of [stack * step, (stack + 1) * step]) {
        const x = Math.sin(fromPole) * Math.sin(slice * step);
        const y = Math.cos(fromPole);
        const z = Math.sin(fromPole) * Math.cos(slice * step);
        glNormal3f(x, y, z);
        glVertex3f(x, y, z);
      }
    }
    glEnd();
  }
}
