import { GrammarError } from '../combinators/index.js';

/** An error at an offset in a grammar's text, with its line, its column and a frame. */
export function textError(message: string, text: string, offset: number): GrammarError {
  const before = text.slice(0, offset).split(/\r\n|[\n\r]/);
  const start = before.at(-1) as string;
  const line = start + (/^[^\n\r]*/.exec(text.slice(offset)) as RegExpExecArray)[0];
  return new GrammarError(
    `${before.length}:${start.length + 1}: ${message}\n  ${line}\n  ${start.replace(/[^\t]/gu, ' ')}^`,
  );
}
