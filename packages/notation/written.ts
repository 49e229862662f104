// What a `.rail` file says under a name, in its author's own spelling.

import { fitsPattern, type Grammar } from '../combinators/index.js';
import { formatRule } from './diagrams/format.js';
import { build, titleOf } from './file/builders.js';
import type { Entry } from './file/entries.js';
import { railFiles } from './file/read.js';

function textOf({ place: { source, offset }, end, body, extends: adds }: Entry): string {
  const text = source.text.slice(offset, end).replace(/\r\n?/g, '\n');
  const drawing = text.search(/^\s*[\u2500-\u257f]|(?:\|?=)?\s*│├/m);
  return drawing < 0 || body === undefined
    ? text
    : `${text.slice(0, drawing).replace(/\s*(?:\|?=)?\s*$/, '')} ${adds ? '|=' : '='} ${formatRule(body)}`;
}

/**
 * The statements that define a name, or with `adding`, those that add to it. A drawing is given as the syntax that it
 * spells. A grammar that was not read from a file has none.
 */
export function writtenStatements(grammar: Grammar, name: string, adding: boolean): string[] {
  const adds = (entry: Entry): boolean => {
    if (entry.kind === 'rule') return entry.extends === true && fitsPattern(name, entry.name);
    return entry.kind !== 'followers' && build(entry).target === name;
  };
  const defines = (entry: Entry): boolean => !entry.extends && titleOf(entry) === name;
  // A statement that lists several names has an entry for each.
  return [...new Set((railFiles.get(grammar)?.entries ?? []).filter(adding ? adds : defines).map(textOf))];
}
