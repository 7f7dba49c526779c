import { element } from '../common/dom.js';

export interface Range {
  min: number;
  max: number;
  step: number;
  /** Turns the slider's position into the value, where they differ. */
  toValue?: (position: number) => number;
}

/** A slider that shows its value. `context` completes its name for screen readers. */
export function slider(
  label: string,
  range: Range,
  value: number,
  set: (value: number) => void,
  context = '',
): HTMLElement {
  const { min, max, step, toValue = Number } = range;
  const input = element('input', { type: 'range', min: `${min}`, max: `${max}`, step: `${step}`, value: `${value}` });
  input.ariaLabel = `${context} ${label}`.trim();
  const shown = element('span', { className: 'value' }, `${value}`);
  input.addEventListener('input', () => {
    const chosen = toValue(input.valueAsNumber);
    input.ariaValueText = shown.textContent = `${chosen}`;
    set(chosen);
  });
  return element('label', { className: 'slider' }, element('span', {}, label), shown, input);
}

export function checkbox(label: string, checked: boolean, set: (checked: boolean) => void): HTMLElement {
  const input = element('input', { type: 'checkbox', checked });
  input.addEventListener('input', () => set(input.checked));
  return element('label', { className: 'check' }, input, label);
}
