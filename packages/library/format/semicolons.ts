// Which semicolons are optional. The compiler of a language with a script may read loose text, or a comment after a
// statement, up to the next semicolon, so fewer are there.

import type { Dialect } from '../../combinators/index.js';
import { Flag, type Tape } from '../../lexer/index.js';
import type { Container, Fields } from '../../tree/index.js';
import type { Style } from './tokens.js';

/** Whether the node's form has a place for a semicolon. */
const takesSemicolon = ({ layout }: Container): boolean => / semicolon\b/.test(layout?.[0] as string);

const isLooseText = (value: Fields | undefined): boolean =>
  Array.isArray(value?.children) && value.type !== 'ComputedValue' && value.type !== 'CustomValue';

/** The text to add at the end of a statement, or that its semicolon goes. `isLast` is for the last one in a block. */
export function semicolonChange(
  statement: Fields,
  isLast: boolean,
  { tape, dialect, style }: { tape: Tape; dialect: Dialect; style: Style },
): ';' | ' ;' | 'drop' | undefined {
  const { type, end, semicolon } = statement;
  if (semicolon !== undefined && !(style.compact && isLast)) return undefined;
  const value = statement.value as Fields | undefined;
  const isEmpty = value !== undefined && value.start === value.end;
  const next = tape.indexAt(end);
  const hasScript = dialect.script !== undefined;
  if (semicolon !== undefined) {
    const beforeComment = (tape.flags[next] & Flag.CommentBefore) !== 0;
    const isOfCss = (type === 'Declaration' || type === 'AtRule') && !isLooseText(value);
    return isEmpty || (hasScript && (beforeComment || !isOfCss)) ? undefined : 'drop';
  }
  if (!takesSemicolon(statement) || (hasScript && tape.source.slice(end, tape.starts[next]).includes('/*')))
    return undefined;
  // The semicolon keeps the space of an empty value, which is part of it.
  if (isEmpty && (tape.flags[next] & Flag.SpaceBefore) !== 0) return ' ;';
  // An escape may have taken the line break, or the end of the text.
  return style.compact || /[\n\r\f\\]/.test(tape.source[end - 1]) ? undefined : ';';
}
