// Statistics, and tables of them.

function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export const geometricMean = (values) =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

/** The median of the rounds' medians, and, if there are several, half their range as a share of it. */
export function summarise(rounds) {
  const medians = rounds.map(median);
  const value = median(medians);
  return { value, spread: rounds.length < 2 ? undefined : (Math.max(...medians) - Math.min(...medians)) / 2 / value };
}

export const decimal = (value) => value.toFixed(value < 10 ? 2 : value < 100 ? 1 : 0);
export const times = (ratio) => `${decimal(ratio)}×`;
export const withSpread = ({ value, spread }) =>
  decimal(value) + (spread === undefined ? '' : `±${Math.round(spread * 100)}%`.padStart(5));

/**
 * Prints the head of a Markdown table, and returns a function that prints a row, so that rows appear as they are
 * measured. `columns` gives each heading's width, which is negative for text that is aligned to the left.
 */
export function startTable(columns) {
  const widths = Object.values(columns);
  const pad = (cell, width) => (width < 0 ? cell.padEnd(-width) : cell.padStart(width));
  const printRow = (...cells) =>
    console.log(`| ${widths.map((width, at) => pad(String(cells[at] ?? ''), width)).join(' | ')} |`);
  console.log();
  printRow(...Object.keys(columns));
  printRow(...widths.map((width) => (width < 0 ? '-'.repeat(-width) : ':'.padStart(width, '-'))));
  return printRow;
}
