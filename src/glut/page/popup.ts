// A pop-up menu as DOM, after the WAI-ARIA menu pattern.
import type { Menu, Position } from '../state.js';

export interface Choice {
  menu: Menu;
  value: number;
}

export interface PopupRequest {
  menu: Menu;
  findMenu: (id: number) => Menu | undefined;
  /** The canvas that the menu belongs to, which gets the focus back. */
  canvas: HTMLCanvasElement;
  /** Where the menu opens, in the viewport. */
  at: Position;
  onClose: (choice: Choice | null) => void;
}

/** How far the opening press must be dragged for its release to choose an item, in CSS pixels. */
const DRAG = 5;

// :where() has no specificity, so any rule of the page's for these classes wins.
const STYLES = `
  :where(.glut-menu) {
    position: absolute; box-sizing: border-box; min-width: 9em; width: max-content; max-width: 100%; max-height: 100%;
    overflow: auto; padding: 4px; border: 1px solid GrayText; border-radius: 6px; box-shadow: 0 4px 16px #0005;
    background: Canvas; color: CanvasText; font: 14px/1.4 system-ui, sans-serif; text-align: start;
    cursor: default; user-select: none; -webkit-user-select: none; outline: none;
  }
  :where(.glut-menu-item) {
    display: flex; justify-content: space-between; gap: 1.5em; min-height: 1.4em; padding: 3px 10px;
    border-radius: 4px; white-space: pre-wrap; outline: none;
  }
  :where(.glut-menu-item[aria-expanded='true']) { background: #8884; }
  :where(.glut-menu-item:focus) { background: SelectedItem; color: SelectedItemText; }
  :where(.glut-menu-item[aria-haspopup])::after {
    content: ''; align-self: center; border: 4px solid transparent; border-left-color: currentColor; border-right: 0;
  }
  @media (pointer: coarse) { :where(.glut-menu-item) { padding: 10px 14px; } }
`;

let sheet: CSSStyleSheet | undefined;

/** A constructed style sheet, unlike a style element, is allowed under a strict Content-Security-Policy. */
function installStyles(): void {
  if (!sheet) {
    sheet = new CSSStyleSheet();
    sheet.replaceSync(STYLES);
  }
  if (!document.adoptedStyleSheets.includes(sheet)) document.adoptedStyleSheets.push(sheet);
}

/** One list of items. `opener` is the row of the panel before it that it hangs from. */
interface Panel {
  element: HTMLElement;
  rows: Row[];
  opener: Row | null;
}

interface Row {
  element: HTMLElement;
  depth: number;
  choice: Choice | null;
  submenu: Menu | undefined;
}

export class Popup {
  /** Covers the viewport, so that a click outside the menu closes it and does nothing else. */
  private readonly backdrop = document.createElement('div');
  private readonly panels: Panel[] = [];
  /** Whether a new press has begun since the one that opened the menu. */
  private pressedAgain = false;

  constructor(private readonly request: PopupRequest) {
    const { backdrop } = this;
    installStyles();
    backdrop.style.cssText = 'all: initial; position: fixed; inset: 0; color-scheme: inherit';
    backdrop.popover = 'manual';
    backdrop.addEventListener('keydown', (event) => this.onKey(event));
    backdrop.addEventListener('pointermove', (event) => this.onMove(event));
    backdrop.addEventListener('pointerdown', () => (this.pressedAgain = true));
    backdrop.addEventListener('pointerup', (event) => this.onRelease(event));
    for (const type of ['click', 'auxclick'] as const) backdrop.addEventListener(type, (event) => this.onClick(event));
    for (const type of ['contextmenu', 'mousedown']) backdrop.addEventListener(type, (event) => event.preventDefault());
    // Everything outside a modal dialog is inert.
    (request.canvas.closest('dialog') ?? document.body).append(backdrop);
    backdrop.showPopover();
    const { x, y } = request.at;
    this.openPanel(request.menu, null, new DOMRect(x, y)).element.focus();
  }

  /** Highlights the first item, for a menu that was opened from the keyboard. */
  focusFirst(): void {
    this.panels.at(-1)?.rows.at(0)?.element.focus();
  }

  close(choice: Choice | null = null): void {
    this.backdrop.remove();
    this.request.canvas.focus({ preventScroll: true });
    this.request.onClose(choice);
  }

  /** Opens a panel to the right of a box, or to its left, or on a narrow screen below it. */
  private openPanel(menu: Menu, opener: Row | null, beside: DOMRect): Panel {
    const element = Object.assign(document.createElement('div'), {
      className: 'glut-menu',
      role: 'menu',
      tabIndex: -1,
    });
    element.ariaLabel = opener ? opener.element.textContent : this.request.canvas.ariaLabel;
    const rows = menu.items.map((item): Row => {
      const row = Object.assign(document.createElement('div'), {
        className: 'glut-menu-item',
        role: 'menuitem',
        tabIndex: -1,
      });
      row.textContent = item.label;
      element.append(row);
      const depth = this.panels.length;
      if ('value' in item) return { element: row, depth, choice: { menu, value: item.value }, submenu: undefined };
      Object.assign(row, { ariaHasPopup: 'menu', ariaExpanded: 'false' });
      return { element: row, depth, choice: null, submenu: this.request.findMenu(item.submenu) };
    });
    this.backdrop.append(element);
    const { clientWidth, clientHeight } = this.backdrop;
    const { width, height } = element.getBoundingClientRect();
    const left = [beside.right, beside.left - width].find((side) => side >= 0 && side + width <= clientWidth);
    element.style.left = `${left ?? clientWidth - width}px`;
    const top = left === undefined ? beside.bottom : beside.top;
    element.style.top = `${Math.max(Math.min(top, clientHeight - height), 0)}px`;
    const panel = { element, rows, opener };
    this.panels.push(panel);
    return panel;
  }

  /** Highlights a row, and closes the panels beyond its own. */
  private highlight(row: Row): void {
    row.element.focus();
    for (const { element, opener } of this.panels.splice(row.depth + 1)) {
      element.remove();
      if (opener) opener.element.ariaExpanded = 'false';
    }
  }

  /** Highlights a row, and shows its submenu if it has one. */
  private expand(row: Row): void {
    if (this.panels.at(-1)?.opener === row) return row.element.focus();
    this.highlight(row);
    if (!row.submenu) return;
    row.element.ariaExpanded = 'true';
    this.openPanel(row.submenu, row, row.element.getBoundingClientRect());
  }

  private activate(row: Row): void {
    if (row.choice) this.close(row.choice);
    else this.expand(row);
  }

  private rowOf(target: EventTarget | null): Row | undefined {
    return this.panels.flatMap((panel) => panel.rows).find((row) => row.element === target);
  }

  private onMove(event: PointerEvent): void {
    const row = this.rowOf(event.target);
    if (row && event.pointerType !== 'touch') this.expand(row);
  }

  /** The classic gesture: press, drag to an item, release. */
  private onRelease(event: PointerEvent): void {
    const { x, y } = this.request.at;
    const row = this.rowOf(event.target);
    if (row && !this.pressedAgain && Math.hypot(event.clientX - x, event.clientY - y) > DRAG) this.activate(row);
  }

  private onClick(event: MouseEvent): void {
    // A screen reader clicks without a press, and with a count of 0.
    if (!this.pressedAgain && event.detail > 0) return;
    const row = this.rowOf(event.target);
    if (row) this.activate(row);
    else if (event.target === this.backdrop) this.close();
  }

  private onKey(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    event.stopPropagation();
    const row = this.rowOf(event.target);
    const { rows, opener } = this.panels[row?.depth ?? 0];
    const index = row ? rows.indexOf(row) : -1;
    const following = [...rows.slice(index + 1), ...rows.slice(0, index + 1)];
    const go = (target: Row | null | undefined) => target && this.highlight(target);
    const enter = () => {
      if (row) this.activate(row);
      if (row?.submenu) this.focusFirst();
    };
    const actions: Partial<Record<string, () => unknown>> = {
      ArrowDown: () => go(following.at(0)),
      ArrowUp: () => go(rows.at(Math.max(index, 0) - 1)),
      Home: () => go(rows.at(0)),
      End: () => go(rows.at(-1)),
      ArrowRight: () => row?.submenu && enter(),
      ArrowLeft: () => go(opener),
      Enter: enter,
      ' ': enter,
      Escape: () => (opener ? go(opener) : this.close()),
      Tab: () => this.close(),
    };
    const startsWithKey = ({ element }: Row) =>
      element.textContent.trim().toLowerCase().startsWith(event.key.toLowerCase());
    const action = actions[event.key];
    if (action) action();
    else if (event.key.length === 1) go(following.find(startsWithKey));
  }
}
