import { lintGutter, setDiagnostics, type Diagnostic } from '@codemirror/lint';
import { EditorState, Prec } from '@codemirror/state';
import { EditorView, keymap } from '@codemirror/view';
import { basicSetup } from 'codemirror';
import { codeStyle } from '../common/code.js';
import { byId } from '../common/dom.js';
import { showProblem, showStats } from '../common/reports.js';
import { Stage, type Problem } from '../common/stage.js';
import { CATALOGUE } from '../gallery/catalogue.js';
import { sourceOf } from '../gallery/sources.js';
import { completeGlNames } from './completion.js';
import { loadDraft, saveDraft } from './drafts.js';
import { guardLoops } from './guard-loops.js';
import starter from './starter.js?raw';

/** How long typing must pause before the program runs again, in milliseconds. */
const TYPING_PAUSE = 400;

const picker = byId('from', HTMLSelectElement);
const problems = byId('problems', HTMLElement);
const onStats = showStats.bind(null, byId('stats', HTMLElement));
const stage = new Stage(byId('stage', HTMLElement), { onStats, onProblem });
const editor = new EditorView({ parent: byId('code', HTMLElement) });
let diagnostics: Diagnostic[] = [];
let pendingRun: number | undefined;

const original = () => (picker.value === 'starter' ? starter : sourceOf(picker.value));

function run(): boolean {
  clearTimeout(pendingRun);
  diagnostics = [];
  editor.dispatch(setDiagnostics(editor.state, diagnostics));
  problems.replaceChildren();
  onStats();
  stage.run(guardLoops(editor.state.doc.toString()));
  return true;
}

function onProblem(problem: Problem): void {
  const { doc } = editor.state;
  if (problem.line) problem.line = Math.min(problem.line, doc.lines);
  if (!showProblem(problems, problem) || !problem.line) return;
  const { from, to, text } = doc.line(problem.line);
  diagnostics.push({ from: from + text.search(/\S|$/), to, severity: 'error', message: problem.message });
  editor.dispatch(setDiagnostics(editor.state, diagnostics));
}

function onEdit(text: string): void {
  const saved = saveDraft(picker.value, text);
  byId('saved', HTMLElement).textContent = saved
    ? 'Edits are kept in this browser.'
    : 'This browser cannot keep edits.';
  clearTimeout(pendingRun);
  pendingRun = window.setTimeout(run, TYPING_PAUSE);
}

const extensions = [
  basicSetup,
  codeStyle,
  lintGutter(),
  completeGlNames,
  Prec.high(keymap.of([{ key: 'Mod-Enter', run }])),
  EditorView.updateListener.of(({ docChanged, state }) => {
    if (docChanged) onEdit(state.doc.toString());
  }),
];

function open(): void {
  history.replaceState(null, '', `?from=${picker.value}`);
  editor.setState(EditorState.create({ doc: loadDraft(picker.value) ?? original(), extensions }));
  run();
}

picker.append(...CATALOGUE.map(({ name, title }) => new Option(title, name)));
picker.value = new URLSearchParams(location.search).get('from') ?? '';
picker.value ||= 'starter';
picker.addEventListener('change', open);
byId('run', HTMLElement).addEventListener('click', run);
// An ordinary edit, so that it can be undone.
byId('reset', HTMLElement).addEventListener('click', () => {
  editor.dispatch({ changes: { from: 0, to: editor.state.doc.length, insert: original() } });
});
open();
