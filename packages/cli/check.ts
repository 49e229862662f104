import { type Command, Option } from 'commander';
import { check, type Diagnostic } from '../api/index.js';
import { decode } from '../lexer/index.js';
import { addDialectFlags, chooseDialect, type DialectFlags } from './dialects.js';
import { CannotRun, ExitCode, raiseExitCode } from './exit.js';
import { codeFrame, printable } from './frame.js';
import { displayName, expand, readInput, STANDARD_INPUT } from './inputs.js';

interface CheckFlags extends DialectFlags {
  format: 'pretty' | 'json';
  ignore?: string[];
}

function count(number: number, noun: string): string {
  return `${number === 0 ? 'no' : number} ${noun}${number === 1 ? '' : 's'}`;
}

/** One input that cannot be read does not stop the others. */
function skipUnreadable(error: unknown): undefined {
  if (!(error instanceof CannotRun)) throw error;
  console.error(`railcss: ${printable(error.message)}`);
  raiseExitCode(ExitCode.CannotRun);
  return undefined;
}

async function run(targets: string[], flags: CheckFlags): Promise<void> {
  if (targets.length === 0)
    throw new CannotRun(`name the files, folders or globs to check, or ${STANDARD_INPUT} for standard input`);
  const dialect = await chooseDialect(flags);
  const paths = new Set<string>();
  for (const target of targets)
    for (const path of (await expand(target).catch(skipUnreadable)) ?? []) paths.add(path);

  const found: (Diagnostic & { file: string })[] = [];
  let files = 0;
  for (const path of paths) {
    const bytes = await readInput(path).catch(skipUnreadable);
    if (bytes === undefined) continue;
    files++;
    const file = displayName(path);
    const diagnostics = check(bytes, { dialect, ignore: flags.ignore });
    for (const diagnostic of diagnostics) found.push({ file, ...diagnostic });
    if (diagnostics.some(({ severity }) => severity === 'error')) raiseExitCode(ExitCode.InputErrors);
    if (flags.format === 'pretty' && diagnostics.length > 0) {
      const { text } = decode(bytes);
      console.log(diagnostics.map((diagnostic) => codeFrame(file, text, diagnostic)).join('\n'));
    }
  }

  const errors = found.filter(({ severity }) => severity === 'error').length;
  if (flags.format === 'json') console.log(JSON.stringify(found, null, 2));
  else if (files > 0)
    console.log(
      `Checked ${count(files, 'file')}: ${count(errors, 'error')}, ${count(found.length - errors, 'warning')}.`,
    );
}

export function addCheck(program: Command): void {
  addDialectFlags(program.command('check'))
    .description('report what a browser would drop')
    .argument('[targets...]', `files, folders, globs, or ${STANDARD_INPUT} for standard input`)
    .addOption(
      new Option('--format <format>', 'how to print diagnostics')
        .choices(['pretty', 'json'])
        .default('pretty'),
    )
    .option(
      '--ignore <codes>',
      'leave out diagnostics with these codes, parted by commas',
      (codes, earlier: string[] = []) => [...earlier, ...codes.split(/\s*,\s*/)],
    )
    .action(run);
}
