// The worker that reads the grammar and the stylesheet. The tree stays here, and the page asks for rows of it.

import type { Node } from '../../tree/index.js';
import type { Language, State } from '../state.js';
import { type Figure, grammarFigures, ruleFigures } from './figures.js';
import { type Finding, findingIn, load } from './language.js';
import { pathTo, type Row, rowsOf } from './outline.js';
import { serve } from './serve.js';
import { parse } from '../../library/index.js';

let parsed: { root: Node; text: string } | undefined;

const analysis = {
  readGrammar(language: Language): { fault: Finding } | { figures: Figure[] } {
    const fault = findingIn(language);
    return fault ? { fault } : { figures: grammarFigures(load(language)) };
  },

  parse({ base, grammar, stylesheet }: State): Finding[] {
    parsed = undefined;
    const { root, diagnostics } = parse(stylesheet, { dialect: load({ base, grammar }).dialect });
    parsed = { root, text: stylesheet };
    return diagnostics;
  },

  /** Of the last tree. With a caret, the rows on the `path` to it are open too. */
  rows({ open, caret }: { open: string[]; caret?: number }): { rows: Row[]; path: string[] } {
    if (parsed === undefined) return { rows: [], path: [] };
    const { root, text } = parsed;
    const path = caret === undefined ? [] : pathTo(root, caret, text);
    return { rows: rowsOf(root, text, new Set([...open, ...path])), path };
  },

  ruleNames: (language: Language): string[] => load(language).dialect.names(),

  drawRule: ({ language, name }: { language: Language; name: string }): Figure[] =>
    ruleFigures(name, load(language).dialect),
};

export type Analysis = typeof analysis;

serve(analysis);
