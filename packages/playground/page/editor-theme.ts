// The look of the editors. Its colours are those of `styles/colors.css`, which follow the user's scheme.

import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { tags } from '@lezer/highlight';

const colors = HighlightStyle.define([
  { tag: tags.comment, color: 'var(--faint)' },
  { tag: tags.keyword, color: 'var(--keyword)' },
  { tag: [tags.typeName, tags.className, tags.tagName], color: 'var(--type)' },
  { tag: [tags.propertyName, tags.attributeName, tags.special(tags.variableName)], color: 'var(--link)' },
  { tag: [tags.string, tags.atom], color: 'var(--text)' },
  { tag: [tags.number, tags.unit, tags.color, tags.labelName], color: 'var(--number)' },
  { tag: [tags.operator, tags.contentSeparator], color: 'var(--track)' },
]);

const layout = EditorView.theme({
  '&': { height: '100%', fontSize: 'var(--code-size)' },
  '&.cm-focused': { outline: 'none' },
  '.cm-scroller': { fontFamily: 'var(--mono)', lineHeight: 'var(--code-leading)' },
  '.cm-content': { padding: '8px 0', caretColor: 'var(--ink)' },
  '.cm-content ::selection': { background: 'var(--selection)', textDecorationColor: 'var(--mark)' },
  '.cm-gutters': { background: 'var(--paper)', color: 'var(--faint)', border: 'none' },
  '.cm-lineNumbers .cm-gutterElement': { padding: '0 8px 0 12px', minWidth: '36px' },
  '.cm-placeholder': { color: 'var(--faint)' },
  '.cm-specialChar': { color: 'var(--error)' },
  '&.cm-focused .cm-matchingBracket': { background: 'none', outline: '1px solid var(--frame)' },
  '&.cm-focused .cm-nonmatchingBracket': { background: 'none' },
  '.cm-linked': { background: 'var(--linked)' },
  '.cm-lintRange.cm-lintRange-error': { '--mark': 'var(--error)' },
  '.cm-lintRange.cm-lintRange-warning': { '--mark': 'var(--warning)' },
  '.cm-lintRange.cm-lintRange-error, .cm-lintRange.cm-lintRange-warning': {
    // CodeMirror's own squiggle is a data: image, which the page's policy refuses.
    backgroundImage: 'none',
    textDecoration: 'underline wavy var(--mark)',
    textDecorationSkipInk: 'none',
    textUnderlineOffset: '3px',
  },
  '.cm-lintPoint:after': { borderBottomColor: 'var(--error)' },
  '.cm-tooltip': {
    background: 'var(--paper)',
    color: 'var(--ink)',
    border: '1px solid var(--frame)',
    borderRadius: '6px',
    boxShadow: 'var(--shadow)',
    overflow: 'hidden',
  },
  '.cm-diagnostic': { maxWidth: 'min(28rem, 80vw)', padding: '6px 10px', font: '13px/1.4 var(--sans)' },
  '.cm-diagnostic-error': { borderLeft: '3px solid var(--error)' },
  '.cm-diagnostic-warning': { borderLeft: '3px solid var(--warning)' },
  '.cm-diagnosticSource': { fontSize: '12px', color: 'var(--faint)', opacity: '1' },
});

export const editorTheme: Extension = [layout, syntaxHighlighting(colors)];
