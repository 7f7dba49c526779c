// Runs inside a stage's frame: takes gl1x and a program from the page, and reports back what happens.
/* global gl1x */
addEventListener(
  'message',
  ({ data: { library, source }, ports: [page] }) => {
    const lineIn = (stack) => Number(/program\.js:(\d+)/.exec(stack)?.[1]) || undefined;
    const complain = (message, line) => page.postMessage({ problem: { message, line } });

    addEventListener('error', ({ error, message, lineno }) => {
      const line = lineIn(error?.stack) ?? (error instanceof SyntaxError ? lineno : undefined);
      complain(String(error ?? message), line);
    });
    addEventListener('unhandledrejection', ({ reason }) => complain(String(reason), lineIn(reason?.stack)));

    // gl1x logs a GL error from within the bad call, so the stack tells which line made it.
    const log = console.error;
    Error.stackTraceLimit = 40;
    console.error = (...parts) => {
      complain(parts.map(String).join(' '), lineIn(new Error().stack));
      log(...parts);
    };

    const run = (text, type = '') =>
      document.head.append(Object.assign(document.createElement('script'), { type, text }));
    run(library);
    gl1x.glutInitCanvas(document.querySelector('canvas'));
    run(`${source}\n//# sourceURL=program.js`, 'module');

    // The stats are running totals, so what one animation frame adds to them is that frame's share.
    let before = { vertices: 0, draws: 0, batchEnds: {} };
    requestAnimationFrame(function watch() {
      requestAnimationFrame(watch);
      const totals = gl1x.getCurrentContext()?.stats;
      if (!totals || totals.draws === before.draws) return;
      const now = structuredClone({ ...totals });
      const ends = Object.entries(now.batchEnds).map(([why, count]) => [why, count - (before.batchEnds[why] ?? 0)]);
      page.postMessage({
        stats: {
          vertices: now.vertices - before.vertices,
          draws: now.draws - before.draws,
          shadersCompiled: now.shadersCompiled,
          batchEnds: Object.fromEntries(ends.filter(([, count]) => count > 0)),
        },
      });
      before = now;
    });
  },
  { once: true },
);
