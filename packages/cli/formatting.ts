// The work of `format`.

import { setImmediate } from 'node:timers/promises';
import { withinLimit, DEFAULT_LIMITS } from '../engine/index.js';
import { CannotRun, encodeLike, replaceFile } from '../files/index.js';
import { decode, printable } from '../lexer/index.js';
import { type FormatOptions, formatStylesheet } from '../library/index.js';
import { gather, type TargetFlags } from './check/gather.js';
import type { Input } from './check/job.js';
import { count, passOver } from './check/report.js';
import { ExitCode, raiseExitCode } from './exit.js';
import { codeFrame, wantsColor } from './frame.js';
import { displayName, readInput, STANDARD_INPUT, withinNode } from './inputs.js';
import { loadLanguage } from './language.js';

export interface FormatFlags extends TargetFlags, Pick<FormatOptions, 'style' | 'indent' | 'validate'> {
  write?: boolean;
  check?: boolean;
}

/** Formats one input, and tells whether that changes it. */
async function formatInput(
  { path, language, options, bytes: given }: Input,
  flags: FormatFlags,
): Promise<boolean> {
  const { style, indent, validate } = flags;
  const name = displayName(path);
  const bytes = given ?? (await readInput(path));
  const dialect = await loadLanguage(language);
  const { text, errors } = withinNode(path, () =>
    formatStylesheet(bytes, { ...options, dialect, style, indent, validate }),
  );
  const source = decode(bytes).text;
  if (errors.length > 0) raiseExitCode(ExitCode.InputErrors);
  for (const error of withinLimit(errors, options.maxDiagnostics ?? DEFAULT_LIMITS.maxDiagnostics, undefined))
    console.error(codeFrame(name, source, error, wantsColor(process.stderr)));

  const changed = text !== source;
  if (!flags.write && !flags.check) process.stdout.write(changed ? encodeLike(name, bytes, text) : bytes);
  else if (changed) {
    if (flags.write) replaceFile(path, bytes, encodeLike(name, bytes, text));
    else raiseExitCode(ExitCode.InputErrors);
    console.log(printable(name));
  }
  return changed;
}

export async function formatTargets(targets: string[], flags: FormatFlags): Promise<void> {
  if (flags.write && targets.includes(STANDARD_INPUT))
    throw new CannotRun('--write cannot change standard input. Without it, the text is printed');
  let [files, changed] = [0, 0];
  for (const input of await gather(targets, flags, 'format')) {
    try {
      if (await formatInput(input, flags)) changed++;
      files++;
    } catch (error) {
      if (!(error instanceof CannotRun)) throw error;
      passOver(error.message);
    }
    // Lets in the news that the output's reader is gone.
    await setImmediate();
  }
  if (files === 0) return;
  if (flags.write) console.log(`Formatted ${count(files, 'file')}: ${changed || 'none'} changed.`);
  if (flags.check) console.log(`Checked ${count(files, 'file')}: ${changed || 'none'} would change.`);
}
