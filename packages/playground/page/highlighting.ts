// Colours for the editors. They are a guess from the look of the text: the worker alone decides what is valid.

import { cssLanguage } from '@codemirror/lang-css';
import { StreamLanguage } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import type { Base } from '../state.js';

/** A language with both kinds of comment, in which other text has the tag of the first pattern that matches. */
function tokenLanguage(tokens: readonly [pattern: RegExp, tag: string | null][]): Extension {
  return StreamLanguage.define<{ inComment: boolean }>({
    startState: () => ({ inComment: false }),
    token(stream, state) {
      if (state.inComment || stream.match('/*')) {
        state.inComment = !stream.match(/^.*?\*\//);
        if (state.inComment) stream.skipToEnd();
        return 'comment';
      }
      if (stream.match(/^\/\/.*/)) return 'comment';
      const found = tokens.find(([pattern]) => stream.match(pattern));
      if (found === undefined) stream.next();
      return found?.[1] ?? null;
    },
    languageData: { commentTokens: { line: '//' } },
  });
}

export const railLanguage = tokenLanguage([
  [/^[\u2500-\u257f][\u2500-\u257f-]*/, 'contentSeparator'],
  [/^<'[^<>]*'>/, 'propertyName'],
  [/^<[^<>]*>/, 'typeName'],
  [/^(?:"[^"]*"|'[^']*')/, 'string'],
  [/^(?:@[\p{L}\p{N}_-]+|(?:\w+-feature|pseudo-class|pseudo-element|import)(?=\s))/u, 'keyword'],
  [/^[\p{L}\p{N}_-]+::?/u, 'labelName'],
  [/^\{[\d,\s]+\}/, 'number'],
  [/^[\p{L}\p{N}_-]+/u, 'atom'],
  [/^[=|&?*+#!~]/, 'operator'],
]);

/** CodeMirror's CSS parser misreads variables, line comments and indented blocks. */
const preprocessorLanguage = tokenLanguage([
  [/^(?:"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|url\([^"'()]*\))/, 'string'],
  [/^\$[\w-]+/, 'variableName.special'],
  [/^[@!][\w-]+/, 'keyword'],
  [/^(?:#[\da-f]{3,8}\b|-?\d*\.?\d+(?:%|[a-z]*))/i, 'number'],
  [/^(?:[.#%][\w-]+|&[\w-]*)/, 'className'],
  [/^[\w-]+(?=:(?:\s|$))/, 'propertyName'],
  [/^[\w-]+/, null],
]);

export const STYLESHEET_LANGUAGES: Readonly<Record<Base, Extension>> = {
  css: cssLanguage,
  tailwind: cssLanguage,
  gui: cssLanguage,
  scss: preprocessorLanguage,
  sass: preprocessorLanguage,
  less: preprocessorLanguage,
};
