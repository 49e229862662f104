import { diff, type GrammarChange, releaseFor } from '../../codegen/index.js';
import { printableLines } from '../lexer/index.js';
import type { BaseFlags } from './dialects.js';
import { ExitCode, raiseExitCode } from './exit.js';
import { rethrowWithFlag, warnOf } from './load-grammar.js';

const INDENT = ' '.repeat('major  '.length);

export function reportOf(changes: readonly GrammarChange[]): string {
  const lines = changes.flatMap(({ release, message, witness }) => [
    `${release}  ${message}`,
    ...(witness === undefined ? [] : [`Valid before, and not now: ${witness}`.replace(/^/gm, INDENT)]),
  ]);
  if (lines.length === 0) lines.push("Nothing changes for the package's users.");
  return printableLines([...lines, `This is a ${releaseFor(changes)} release.`].join('\n'));
}

export async function compare(old: string, now: string, flags: BaseFlags): Promise<void> {
  const changes = await diff(old, now, flags.dialect, flags.grammarLimit, warnOf).catch(rethrowWithFlag);
  console.log(reportOf(changes));
  if (releaseFor(changes) === 'major') raiseExitCode(ExitCode.InputErrors);
}
