// Reads the conformance kit's results, and holds them to docs/conformance.md.

const HEADING = '## Conformance cases that differ';

/**
 * The names in the first column of the table under HEADING.
 * @param {string} markdown
 * @returns {string[]}
 */
export function listedDifferences(markdown) {
  const section = markdown.split(/^(?=##? )/m).find((part) => part.startsWith(`${HEADING}\n`));
  if (section === undefined) throw new Error(`docs/conformance.md has no heading "${HEADING}"`);
  const firstCells = [...section.matchAll(/^\|([^|\n]*)\|/gm)].map(([, cell]) => cell);
  return firstCells.flatMap((cell) => [...cell.matchAll(/`([^`]+)`/g)].map(([, name]) => name));
}

/**
 * Exactly the listed cases may differ. One that has come to match must leave the list, or it could break again unseen.
 * @param {Record<string, string[]>} results what differed in each case
 * @param {string[]} listed
 */
export function judgePrograms(results, listed) {
  const names = Object.keys(results);
  const failing = names.filter((name) => results[name].length > 0);
  const unlisted = failing.filter((name) => !listed.includes(name));
  const stale = listed.filter((name) => !failing.includes(name));
  return {
    passed: names.filter((name) => !failing.includes(name) && !listed.includes(name)).length,
    differing: failing.length - unlisted.length,
    faults: [
      ...unlisted.map((name) => `${name} differs from Mesa, and docs/conformance.md does not list it`),
      ...stale.map(
        (name) => `${name} is listed in docs/conformance.md, but ${name in results ? 'matches' : 'did not run'}`,
      ),
    ],
  };
}

/** @param {string} output what `run rules` printed */
export function judgeRules(output) {
  const [, held = 0, all = 0] = /^(\d+) of (\d+) rules hold$/m.exec(output) ?? [];
  return { passed: Number(held), failed: Number(all) - Number(held) };
}
