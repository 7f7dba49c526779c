// Code that runs as it is typed is often an endless loop for a moment. This keeps that from hanging the page.
import { parser } from '@lezer/javascript';

/** How long a program may loop without giving the browser a turn. */
const PATIENCE_SECONDS = 5;

const LOOPS = ['ForStatement', 'WhileStatement', 'DoStatement'];

// Reading the clock costs far more than counting, so it is read only now and then.
const PRELUDE = `let $turns = 0, $since;
function $overdue() {
  if (++$turns % 1024) return false;
  if ($since === undefined) { $since = Date.now(); setTimeout(() => { $since = undefined; }); }
  return Date.now() - $since > ${PATIENCE_SECONDS * 1000};
}`.replaceAll('\n', ' ');

// It throws in the loop itself, so that the error has the loop's line.
const MESSAGE = `A loop ran for ${PATIENCE_SECONDS} seconds and was stopped. To animate, use glutIdleFunc.`;
const GUARD = `if ($overdue()) throw new Error('${MESSAGE}');`;

/** Makes every loop of `source` throw once it has run out of patience. Each line keeps its number. */
export function guardLoops(source: string): string {
  const insertions: [at: number, text: string][] = [[0, PRELUDE]];
  parser.parse(source).iterate({
    enter({ name, node }) {
      if (!LOOPS.includes(name)) return;
      const body = node.getChild('Statement');
      // A body may be a lone semicolon, which the parser does not call a statement.
      const { from, to } = body ?? node.getChild(';') ?? {};
      if (from !== undefined && to !== undefined) insertions.push([from, `{${GUARD}`], [to, '}']);
    },
  });
  return insertions
    .sort(([a], [b]) => a - b)
    .reduceRight((text, [at, addition]) => text.slice(0, at) + addition + text.slice(at), source);
}
