import { css, gui, less, sass, scss, tailwind } from '../../library/index.js';
import { type Diagnostic, type Dialect, GrammarError } from '../../combinators/index.js';
import { type RailFile, readRailFile } from '../../notation/index.js';
import { type Base, type Language, sameLanguage } from '../state.js';

/** A fault in the grammar or in the stylesheet. Only those of the stylesheet have codes. */
export type Finding = Omit<Diagnostic, 'code'> & { code?: string };

export interface Loaded extends RailFile {
  dialect: Dialect;
}

const DIALECTS: Record<Base, Dialect> = { css, scss, sass, less, tailwind, gui };

/** A dialect compiles its rules as it is used, so it is kept while only the stylesheet changes. */
let last: (Language & { loaded: Loaded }) | undefined;

function readImport(): never {
  throw new Error('the playground has no files, so paste its rules here');
}

/** Throws a `GrammarError` if the grammar is bad. */
export function load(language: Language): Loaded {
  if (last && sameLanguage(language, last)) return last.loaded;
  const base = DIALECTS[language.base];
  const file = readRailFile(language.grammar, { base, readImport });
  last = { ...language, loaded: { ...file, dialect: base.extend(file.grammar) } };
  return last.loaded;
}

/** What is wrong with the grammar, over the name or the character at fault. */
export function findingIn(language: Language): Finding | undefined {
  try {
    load(language);
    return undefined;
  } catch (error) {
    if (!(error instanceof GrammarError)) throw error;
    const { line = 1, column = 1 } = error as { line?: number; column?: number };
    const lines = language.grammar.split('\n', line);
    const start = lines.slice(0, -1).reduce((sum, { length }) => sum + length + 1, column - 1);
    const [word = ''] =
      /^(?:<[^<>]*>|"[^"]*"|[@\p{L}\p{N}-]+|.)/u.exec(lines[line - 1].slice(column - 1)) ?? [];
    // The editor shows the place, which the message also spells out and draws.
    const message = error.message.split('\n', 1)[0].replace(/^\d+:\d+: /, '');
    return { severity: 'error', message, start, end: start + word.length, line, column };
  }
}
