// How code looks, in the gallery and in the playground alike.
import { javascript } from '@codemirror/lang-javascript';
import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import { Decoration, EditorView, MatchDecorator, ViewPlugin, type ViewUpdate } from '@codemirror/view';
import { tags } from '@lezer/highlight';

const theme = EditorView.theme(
  {
    '&': { height: '100%', fontSize: '12.5px' },
    '&.cm-focused': { outline: 'none' },
    '.cm-scroller': { fontFamily: 'var(--mono)', lineHeight: '1.6' },
    '.cm-content': { padding: '12px 0' },
    '.cm-gutters': { backgroundColor: 'var(--panel)', color: '#6b7590', border: 'none', paddingLeft: '6px' },
    '.cm-activeLine, .cm-activeLineGutter': { backgroundColor: '#ffffff0a' },
    '.cm-tooltip': { backgroundColor: 'var(--raised)', border: '1px solid var(--line)' },
    '.gl-function': { color: 'var(--accent)' },
    '.gl-constant': { color: '#7fb5ff' },
  },
  { dark: true },
);

const colours = HighlightStyle.define([
  { tag: tags.keyword, color: '#d3a0ff' },
  { tag: tags.comment, color: '#8590aa' },
  { tag: [tags.number, tags.bool, tags.null], color: '#ff9d94' },
  { tag: tags.string, color: '#8fdc9e' },
]);

const glNames = new MatchDecorator({
  regexp: /\b(?:(gl(?:ut?)?[A-Z]\w*)|GL(?:UT?)?_\w+)/g,
  decoration: ([, call]) => Decoration.mark({ class: call ? 'gl-function' : 'gl-constant' }),
});

const markGlNames = ViewPlugin.define(
  (view) => ({
    marks: glNames.createDeco(view),
    update(update: ViewUpdate) {
      this.marks = glNames.updateDeco(update, this.marks);
    },
  }),
  { decorations: ({ marks }) => marks },
);

export const codeStyle: Extension = [
  javascript(),
  theme,
  syntaxHighlighting(colours),
  markGlNames,
  EditorView.contentAttributes.of({ 'aria-label': 'Source code' }),
];
