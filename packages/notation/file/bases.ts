// The dialects that a file says it extends. Whoever loads the file provides them, since this layer knows none.

import type { Dialect } from '../../combinators/index.js';
import { errorAt, locating, type Source } from '../errors.js';
import { type Directive, type Item, itemsOf, readDirective } from './directives.js';
import { CORE } from './settings.js';
import { readStatements } from './statements.js';

const needed = (directives: readonly Directive[]): Item[] =>
  itemsOf(directives, 'extends').map((item) =>
    item.text === CORE && !item.isQuoted ? { ...item, text: 'css' } : item,
  );

/** What a text extends: a built-in dialect by its name, and a package or a module by a path or a name in quotes. */
export function basesOf(source: Source): Item[] {
  const statements = locating(
    (offset) => ({ source, offset }),
    () => readStatements(source.text),
  );
  return needed(statements.flatMap((each) => (each.kind === 'directive' ? readDirective(each, source) : [])));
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
