import { expect, test, vi } from 'vitest';
import * as glut from './index.js';
import { readGlutHeaders } from './testing/header.js';

const standard = readGlutHeaders('freeglut_std.h');
const exported = (prefix) => Object.entries(glut).filter(([name]) => name.startsWith(prefix));

test('the constants are those of freeglut_std.h', () => {
  expect(Object.fromEntries(exported('GLUT_'))).toEqual(standard.constants);
});

test("the functions are those of freeglut_std.h, some of freeglut's own, and glutInitCanvas", () => {
  const known = readGlutHeaders('freeglut_std.h', 'freeglut_ext.h').functions;
  expect(standard.functions.size).toBeGreaterThan(110);
  expect([...standard.functions.keys()].filter((name) => typeof glut[name] !== 'function')).toEqual([]);
  expect(Object.keys(glut).filter((name) => !name.startsWith('GLUT_') && !known.has(name))).toEqual(['glutInitCanvas']);
});

test('overlays, video resizing and rare devices are absent', () => {
  const devices = [
    'HAS_SPACEBALL',
    'HAS_DIAL_AND_BUTTON_BOX',
    'HAS_TABLET',
    'NUM_SPACEBALL_BUTTONS',
    'NUM_BUTTON_BOX_BUTTONS',
    'NUM_DIALS',
    'NUM_TABLET_BUTTONS',
  ];
  const ask = (query, names) => names.map((name) => query(glut[`GLUT_${name}`]));
  expect(ask(glut.glutDeviceGet, devices)).toEqual(devices.map(() => 0));
  expect(ask(glut.glutDeviceGet, ['HAS_KEYBOARD', 'HAS_MOUSE', 'NUM_MOUSE_BUTTONS'])).toEqual([1, 1, 3]);
  expect(
    ask(glut.glutLayerGet, ['OVERLAY_POSSIBLE', 'LAYER_IN_USE', 'HAS_OVERLAY', 'TRANSPARENT_INDEX', 'OVERLAY_DAMAGED']),
  ).toEqual([0, glut.GLUT_NORMAL, 0, -1, -1]);
  expect(exported('GLUT_VIDEO_RESIZE_').map(([, query]) => glut.glutVideoResizeGet(query))).toEqual(Array(10).fill(0));
});

test('using what is absent is harmless, and says so once where it matters', () => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
  const callback = vi.fn();
  const registers = [
    glut.glutSpaceballMotionFunc,
    glut.glutSpaceballRotateFunc,
    glut.glutSpaceballButtonFunc,
    glut.glutButtonBoxFunc,
    glut.glutDialsFunc,
    glut.glutTabletMotionFunc,
    glut.glutTabletButtonFunc,
    glut.glutOverlayDisplayFunc,
  ];
  for (const register of registers) {
    register(callback);
    expect(() => register('callback')).toThrow(TypeError);
  }
  glut.glutRemoveOverlay();
  glut.glutUseLayer(glut.GLUT_NORMAL);
  const calls = [
    'glutEstablishOverlay',
    'glutUseLayer',
    'glutShowOverlay',
    'glutHideOverlay',
    'glutPostOverlayRedisplay',
    'glutPostWindowOverlayRedisplay',
    'glutSetupVideoResizing',
    'glutStopVideoResizing',
    'glutVideoResize',
    'glutVideoPan',
  ];
  for (const name of [...calls, ...calls]) glut[name](1, 1, 1, 1);
  expect(logged.mock.calls.map(([message]) => /^(\w+): there (?:is|are) no /.exec(message)[1])).toEqual(calls);
  expect(callback).not.toHaveBeenCalled();
});
