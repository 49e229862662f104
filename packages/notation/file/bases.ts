// The dialects that a file says it extends. Whoever loads the file provides them, since this layer knows none.

import type { Dialect } from '../../combinators/index.js';
import { errorAt, locating, type Source } from '../errors.js';
import { type Directive, type Item, itemsOf, readDirective } from './directives.js';
import { railLimitsOf } from './limits.js';
import { CORE, extensionOf } from './settings.js';
import { readStatements } from './statements.js';

const needed = (directives: readonly Directive[]): Item[] =>
  itemsOf(directives, 'extends').map((item) =>
    item.text === CORE && !item.isQuoted ? { ...item, text: 'css' } : item,
  );

export interface Header {
  /** A built-in dialect by its name, and a package or a module in quotes. */
  bases: Item[];
  extensions: string[];
}

/** What a text says of itself. One that is too long says nothing here, since to load it gives that error. */
export function readHeader(source: Source, maxSize = railLimitsOf({}).maxSize): Header {
  if (source.text.length > maxSize || !/\b(?:extends|extensions)\b/.test(source.text))
    return { bases: [], extensions: [] };
  const statements = locating(
    (offset) => ({ source, offset }),
    () => readStatements(source.text),
  );
  const directives = statements.flatMap((each) =>
    each.kind === 'directive' ? readDirective(each, source) : [],
  );
  return { bases: needed(directives), extensions: itemsOf(directives, 'extensions').map(extensionOf) };
}

/** Refuses a base that lacks a built-in dialect which the file needs. */
export function checkBases(directives: readonly Directive[], base: Dialect): void {
  for (const { text, isQuoted, place } of needed(directives)) {
    if (isQuoted || base.grammars.some(({ name }) => name === text)) continue;
    throw errorAt(
      place,
      `This file extends ${text}, which its base lacks. Pass that dialect, as in loadDialect(text, ${text}).`,
    );
  }
}
