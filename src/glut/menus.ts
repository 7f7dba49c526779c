import {
  GLUT_LEFT_BUTTON,
  GLUT_MENU_IN_USE,
  GLUT_MENU_NOT_IN_USE,
  GLUT_MIDDLE_BUTTON,
  GLUT_RIGHT_BUTTON,
} from './constants.js';
import { invoke } from './loop.js';
import { type Choice, Popup } from './page/popup.js';
import { callbackOrNull, warn } from './report.js';
import { currentWindow, exists, type GlutWindow, type Menu, type MenuItem, type Position, program } from './state.js';

/** The buttons that take a menu, in the order in which the keyboard and a long touch look for one. */
const MENU_BUTTONS = [GLUT_RIGHT_BUTTON, GLUT_MIDDLE_BUTTON, GLUT_LEFT_BUTTON];

let inUse: { popup: Popup; win: GlutWindow; menu: Menu } | null = null;

function reportStatus(win: GlutWindow, menu: Menu, status: number): void {
  const { menuStatus } = program;
  if (!menuStatus) return;
  invoke(win, () => {
    if (program.menus.has(menu.id)) program.menu = menu;
    menuStatus(status, win.pointer.x, win.pointer.y);
  });
}

function choose(win: GlutWindow, { menu, value }: Choice): void {
  invoke(win, () => {
    if (!program.menus.has(menu.id)) return;
    program.menu = menu;
    menu.callback?.(value);
  });
}

/** Opens the menu that is attached to a button, at a place in the viewport. */
export function openMenu(win: GlutWindow, button: number, at: Position): Popup | null {
  const menu = program.menus.get(win.menus.get(button) ?? 0);
  if (!menu || inUse || !exists(win) || program.loop === 'stopped') return null;
  if (document.pointerLockElement) document.exitPointerLock();
  const popup = new Popup({
    menu,
    at,
    canvas: win.surface.canvas,
    findMenu: (id) => program.menus.get(id),
    onClose(choice) {
      inUse = null;
      reportStatus(win, menu, GLUT_MENU_NOT_IN_USE);
      if (choice) choose(win, choice);
    },
  });
  inUse = { popup, win, menu };
  reportStatus(win, menu, GLUT_MENU_IN_USE);
  return popup;
}

/** Opens a window's menu for a long touch at a place, or else for the keyboard. Returns whether it has one. */
export function openMenuWithoutButton(win: GlutWindow, touch?: Position): boolean {
  const button = MENU_BUTTONS.find((candidate) => win.menus.has(candidate));
  if (button === undefined) return false;
  const { x, y, width, height } = win.surface.canvas.getBoundingClientRect();
  const popup = openMenu(win, button, touch ?? { x: x + width / 3, y: y + height / 3 });
  if (!touch) popup?.focusFirst();
  return true;
}

/** Closes the menu, if it is open over this window. */
export function closeMenuOver(win: GlutWindow): void {
  if (inUse?.win === win) inUse.popup.close();
}

function findMenu(call: string, id: number): Menu | undefined {
  const menu = program.menus.get(id);
  if (!menu) warn(call, `there is no menu ${id}`);
  return menu;
}

function currentMenu(call: string): Menu | null {
  if (!program.menu) warn(call, 'there is no current menu; call glutCreateMenu first');
  return program.menu;
}

/** Removes an item of the current menu, counted from 1, and puts others in its place. */
function replaceItem(call: string, item: number, ...replacements: MenuItem[]): void {
  const items = currentMenu(call)?.items;
  if (!items) return;
  if (item >= 1 && item <= items.length) items.splice(item - 1, 1, ...replacements);
  else warn(call, `item must be in [1, ${items.length}], got ${item}`);
}

/** Makes an empty menu, which becomes the current one. The callback gets the value of the entry that is chosen. */
export function glutCreateMenu(callback: ((value: number) => void) | null): number {
  const checked = callbackOrNull('glutCreateMenu', callback);
  program.menu = { id: ++program.lastMenuId, callback: checked, items: [] };
  program.menus.set(program.menu.id, program.menu);
  return program.menu.id;
}

/** Destroys a menu, and detaches it from every window. */
export function glutDestroyMenu(id: number): void {
  const menu = findMenu('glutDestroyMenu', id);
  if (!menu) return;
  program.menus.delete(id);
  if (program.menu === menu) program.menu = null;
  for (const { menus } of program.windows.values()) {
    for (const [button, attached] of menus) if (attached === id) menus.delete(button);
  }
  if (inUse?.menu === menu) inUse.popup.close();
}

/** The current menu, or 0. */
export function glutGetMenu(): number {
  return program.menu?.id ?? 0;
}

/** Makes a menu the current one. */
export function glutSetMenu(id: number): void {
  program.menu = findMenu('glutSetMenu', id) ?? program.menu;
}

/** Adds an entry to the end of the current menu. The label is text, never HTML. */
export function glutAddMenuEntry(label: string, value: number): void {
  currentMenu('glutAddMenuEntry')?.items.push({ label, value });
}

/** Adds an item that opens another menu to the end of the current menu. */
export function glutAddSubMenu(label: string, submenu: number): void {
  if (findMenu('glutAddSubMenu', submenu)) currentMenu('glutAddSubMenu')?.items.push({ label, submenu });
}

/** Turns an item of the current menu, counted from 1, into an entry. */
export function glutChangeToMenuEntry(item: number, label: string, value: number): void {
  replaceItem('glutChangeToMenuEntry', item, { label, value });
}

/** Turns an item of the current menu, counted from 1, into one that opens another menu. */
export function glutChangeToSubMenu(item: number, label: string, submenu: number): void {
  if (findMenu('glutChangeToSubMenu', submenu)) replaceItem('glutChangeToSubMenu', item, { label, submenu });
}

/** Removes an item of the current menu, counted from 1. */
export function glutRemoveMenuItem(item: number): void {
  replaceItem('glutRemoveMenuItem', item);
}

/** Has a mouse button open the current menu over the current window. A long touch and Shift+F10 open it too. */
export function glutAttachMenu(button: number): void {
  const { menus } = currentWindow('glutAttachMenu');
  const menu = currentMenu('glutAttachMenu');
  if (!MENU_BUTTONS.includes(button)) warn('glutAttachMenu', `button must be a GLUT_*_BUTTON constant, got ${button}`);
  else if (menu) menus.set(button, menu.id);
}

/** Gives a mouse button of the current window back to the mouse callback. */
export function glutDetachMenu(button: number): void {
  currentWindow('glutDetachMenu').menus.delete(button);
}

/** Sets the function that hears GLUT_MENU_IN_USE when a menu opens, and GLUT_MENU_NOT_IN_USE when it closes. */
export function glutMenuStatusFunc(callback: ((status: number, x: number, y: number) => void) | null): void {
  program.menuStatus = callbackOrNull('glutMenuStatusFunc', callback);
}

/** The older form of {@link glutMenuStatusFunc}, without the position. Each replaces the other. */
export function glutMenuStateFunc(callback: ((status: number) => void) | null): void {
  const checked = callbackOrNull('glutMenuStateFunc', callback);
  program.menuStatus = checked && ((status) => checked(status));
}
