import { EditorState } from '@codemirror/state';
import { EditorView, lineNumbers } from '@codemirror/view';
import { codeStyle } from '../common/code.js';
import { byId, copyOnClick } from '../common/dom.js';
import { showProblem, showStats } from '../common/reports.js';
import { Stage } from '../common/stage.js';
import { CATALOGUE } from './catalogue.js';
import { sourceOf } from './sources.js';

function showProgram(index: number): void {
  const { name, title, shows, hint = '' } = CATALOGUE[index];
  const source = sourceOf(name);
  document.title = `${title} · gl1x`;
  byId('title', HTMLElement).textContent = title;
  byId('about', HTMLElement).textContent = `${shows}. ${hint}`;
  byId('file', HTMLElement).textContent = `${name}.js`;
  byId('edit', HTMLAnchorElement).href = `playground.html?from=${name}`;
  copyOnClick(byId('copy', HTMLButtonElement), () => source);

  for (const [id, step] of Object.entries({ previous: CATALOGUE.length - 1, next: 1 })) {
    const neighbour = CATALOGUE[(index + step) % CATALOGUE.length];
    const link = byId(id, HTMLAnchorElement);
    link.href = `?name=${neighbour.name}`;
    link.textContent = step === 1 ? `${neighbour.title} →` : `← ${neighbour.title}`;
  }

  new EditorView({
    doc: source,
    extensions: [codeStyle, lineNumbers(), EditorState.readOnly.of(true)],
    parent: byId('code', HTMLElement),
  });

  const onStats = showStats.bind(null, byId('stats', HTMLElement));
  const onProblem = showProblem.bind(null, byId('problems', HTMLElement));
  onStats();
  new Stage(byId('stage', HTMLElement), { onStats, onProblem }).run(source);
}

const index = CATALOGUE.findIndex(({ name }) => name === new URLSearchParams(location.search).get('name'));
if (index < 0) location.replace('./#gallery');
else showProgram(index);
