import { resolve } from 'node:path';
import { type Command, Option } from 'commander';
import { check, type Diagnostic, type Dialect } from '../api/index.js';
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

/** Each file once, under the first name that reached it. A bad grammar stops the run before any output. */
async function gather(targets: string[], flags: DialectFlags): Promise<{ path: string; dialect: Dialect }[]> {
  const inputs = new Map<string, { path: string; dialect: Dialect }>();
  for (const target of targets) {
    for (const path of (await expand(target).catch(skipUnreadable)) ?? []) {
      const key = path === STANDARD_INPUT ? path : resolve(path);
      if (!inputs.has(key)) inputs.set(key, { path, dialect: await chooseDialect(flags, path) });
    }
  }
  return [...inputs.values()];
}

async function run(targets: string[], flags: CheckFlags): Promise<void> {
  if (targets.length === 0)
    throw new CannotRun(`name the files, folders or globs to check, or ${STANDARD_INPUT} for standard input`);
  const inputs = await gather(targets, flags);

  const found: (Diagnostic & { file: string })[] = [];
  let files = 0;
  for (const { path, dialect } of inputs) {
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
