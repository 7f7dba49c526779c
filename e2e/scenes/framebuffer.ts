// Operations on the whole framebuffer: clearing, masks and the accumulation buffer.
import { scene } from '../harness/scene.js';
import {
  block,
  constants,
  corners,
  each,
  grid,
  integers,
  rainbow,
  range,
  read,
  readFloats,
  RED,
  windowSpace,
} from '../harness/tools.js';
import { background, stencils } from './support/fragments.js';

scene('clearing obeys the scissor box and every mask, and not the viewport', () => {
  background();
  glViewport(0, 0, 1, 1);
  glEnable(GL_SCISSOR_TEST);
  glScissor(2, -5, 30, 20);
  glClearColor(2, -1, 0.4, 0.8);
  glClearDepth(0.25);
  glClearStencil(0x1ff);
  glColorMask(true, false, true, false);
  glStencilMask(0x3c);
  glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
  glDepthMask(false);
  glClearDepth(0.75);
  glClear(GL_DEPTH_BUFFER_BIT);
  return { color: read(1, 0, 2), depth: readFloats(GL_DEPTH_COMPONENT, 1, 0, 2), stencil: stencils(3) };
});

scene('a clear comes after what was drawn before it', () => {
  windowSpace();
  glRecti(0, 0, 40, 40);
  glEnable(GL_SCISSOR_TEST);
  glScissor(20, 20, 30, 30);
  background();
  glScissor(30, 0, 4, 64);
  glColor4fv(RED);
  glRecti(0, 0, 64, 64);
  glScissor(0, 0, 0, 0);
  glRecti(0, 0, 64, 64);
});

scene('every colour mask', () => {
  background();
  glColor4f(1, 0.2, 0.4, 1);
  return grid(range(16), 4, (bits) => {
    glColorMask(...range(4).map((bit) => (bits >> bit) & 1));
    glRecti(0, 0, 4, 64);
    return read(bits * 4, 0)[3];
  });
});

scene('drawing to no buffer still writes depth', () => {
  glEnable(GL_DEPTH_TEST);
  glDrawBuffer(GL_NONE);
  background();
  glRectf(-0.5, -0.5, 0.5, 0.5);
  glDrawBuffer(GL_FRONT);
  glColor4fv(RED);
  block(GL_QUADS, corners(-1, -1, 2, 2, 0.5));
  glReadBuffer(GL_FRONT_LEFT);
  return each('DRAW_BUFFER READ_BUFFER', integers);
});

scene('every accumulation operation', () => {
  glClearAccum(0.1, -0.2, 0.3, 0);
  glClear(GL_ACCUM_BUFFER_BIT);
  windowSpace();
  for (const step of range(4)) {
    glClear(GL_COLOR_BUFFER_BIT);
    block(GL_QUADS, corners(step * 6, step * 4, 40), rainbow);
    glAccum(GL_ACCUM, step === 3 ? -0.1 : 0.2);
  }
  glAccum(GL_MULT, 0.75);
  glAccum(GL_ADD, 0.1);
  glEnable(GL_SCISSOR_TEST);
  glScissor(30, 30, 20, 30);
  glAccum(GL_LOAD, 0.5);
  glDisable(GL_SCISSOR_TEST);
  glAccum(GL_RETURN, 1.5);
});

scene('returning the accumulation buffer obeys only the scissor box and the colour mask', () => {
  background();
  glAccum(GL_LOAD, 1);
  glClearColor(0.5, 0.1, 0, 0);
  glClear(GL_COLOR_BUFFER_BIT);
  constants('BLEND DEPTH_TEST ALPHA_TEST FOG SCISSOR_TEST').forEach((name) => glEnable(name));
  glBlendFunc(GL_ZERO, GL_ZERO);
  glDepthFunc(GL_NEVER);
  glAlphaFunc(GL_NEVER, 0);
  glViewport(0, 0, 4, 4);
  glScissor(8, 8, 40, 20);
  glColorMask(1, 0, 1, 1);
  glAccum(GL_RETURN, 1);
  return read(8, 8);
});

scene('the accumulation buffer keeps small amounts', () => {
  background();
  for (let pass = 0; pass < 200; pass++) glAccum(GL_ACCUM, 1 / 200);
  glAccum(GL_MULT, -1);
  glAccum(GL_RETURN, -0.5);
});
