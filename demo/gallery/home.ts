import { byId, element } from '../common/dom.js';
import { showProblem } from '../common/reports.js';
import { Stage } from '../common/stage.js';
import { CATALOGUE } from './catalogue.js';
import { sourceOf } from './sources.js';

// The pictures are those that the screenshot tests hold the programs to, so they cannot go stale.
const pictures = import.meta.glob<string>('../../e2e/screenshots/gallery.spec.ts/*.png', {
  import: 'default',
  eager: true,
});

for (const { name, title, shows } of CATALOGUE) {
  const src = pictures[`../../e2e/screenshots/gallery.spec.ts/${name}.png`];
  byId('programs', HTMLElement).append(
    element(
      'a',
      { className: 'card', href: `program.html?name=${name}` },
      element('img', { loading: 'lazy', src, alt: '', width: 640, height: 480 }),
      element('h3', {}, title),
      element('p', {}, shows),
    ),
  );
}

const onProblem = showProblem.bind(null, byId('problems', HTMLElement));
new Stage(byId('stage', HTMLElement), { onProblem }).run(sourceOf('gears'));
