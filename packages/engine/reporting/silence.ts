import { type Feature, Kind, Lexer } from '../../lexer/index.js';
import { commentText } from '../../tree/index.js';
import { type Diagnostic, didYouMean } from '../../combinators/index.js';
import { isCode } from './codes.js';

const DIRECTIVE =
  /^\s*railcss-(disable-next-line|disable-line|disable|enable)(?![\w-])([^]*?)(?:\s--\s[^]*)?$/;
const ALL = '*';

interface Directive {
  action: string;
  codes: string[];
  start: number;
  /** The line that it silences, if it is for one line. */
  line: number;
}

function directives(source: string, features: Feature): Directive[] {
  const found: Directive[] = [];
  let line = 1;
  for (const { kind, raw, start } of new Lexer(source, features)) {
    const lines = raw.match(/\r\n|[\n\r\f]/g)?.length ?? 0;
    const [, action, list] = (kind === Kind.Comment && DIRECTIVE.exec(commentText(raw))) || [];
    if (action !== undefined) {
      found.push({
        action,
        codes: list.match(/[\w-]+/g) ?? [ALL],
        start,
        line: action === 'disable-next-line' ? line + lines + 1 : line,
      });
    }
    line += lines;
  }
  return found;
}

/** A sentence for a diagnostic that a misspelt code was meant to silence, or ''. */
function misspelling(code: string, named: readonly string[]): string {
  const typo = named.find((each) => !isCode(each) && didYouMean(String(each), [code]) !== '');
  return typo === undefined || named.includes(code)
    ? ''
    : ` To silence this, write "${code}" and not "${typo}".`;
}

/** The diagnostics, which are in order, that neither `ignore` nor a comment in the text silences. */
export function unsilenced(
  diagnostics: Diagnostic[],
  source: string,
  features: Feature,
  ignore: readonly string[],
): Diagnostic[] {
  if (diagnostics.length === 0) return diagnostics;
  const all = source.includes('railcss-') ? directives(source, features) : [];
  const forLines = new Set(
    all.flatMap(({ action, codes, line }) =>
      action.endsWith('-line') ? codes.map((code) => `${line} ${code}`) : [],
    ),
  );
  const switches = all.filter(({ action }) => !action.endsWith('-line'));
  const disabled = new Map<string, boolean>();
  let next = 0;
  const kept = diagnostics.filter(({ code, start, line }) => {
    for (; next < switches.length && switches[next].start < start; next++) {
      const { action, codes } = switches[next];
      if (codes[0] === ALL) disabled.clear();
      for (const each of codes) disabled.set(each, action === 'disable');
    }
    const silenced =
      (disabled.get(code) ?? disabled.get(ALL)) ||
      forLines.has(`${line} ${code}`) ||
      forLines.has(`${line} ${ALL}`);
    return !silenced && !ignore.includes(code);
  });
  const named = [...new Set([...ignore, ...all.flatMap(({ codes }) => codes)])];
  const hints = new Map(
    [...new Set(kept.map(({ code }) => code))].map((code) => [code, misspelling(code, named)]),
  );
  return kept.map((each) => ({ ...each, message: each.message + hints.get(each.code) }));
}
