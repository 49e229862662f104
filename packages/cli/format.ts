import { type Command, InvalidArgumentError, Option } from 'commander';
import { TARGETS } from './check/gather.js';
import type { FormatFlags } from './formatting.js';
import { addReadFlags } from './options.js';

const WIDEST_INDENT = 16;

function readIndent(text: string): string {
  if (text === 'tab') return '\t';
  if (/^\d+$/.test(text) && Number(text) >= 1 && Number(text) <= WIDEST_INDENT)
    return ' '.repeat(Number(text));
  throw new InvalidArgumentError(`It must be "tab", or a number of spaces from 1 to ${WIDEST_INDENT}.`);
}

export function addFormat(program: Command): void {
  const command = program
    .command('format')
    .description('lay stylesheets out anew, and print them')
    .argument('[targets...]', TARGETS)
    .addOption(
      new Option('--write', 'change the files, and print the names of those that changed').conflicts('check'),
    )
    .option('--check', 'print the names of the files that would change, and exit with 1 if there are any')
    .addOption(
      new Option('--style <style>', 'how to lay them out').choices(['pretty', 'compact']).default('pretty'),
    )
    .option('--indent <spaces>', 'a number of spaces, or tab (default: 2)', readIndent)
    .option('--no-validate', 'leave only syntax errors as they are, and format unknown names and values')
    .option('--no-gitignore', 'format what git ignores too');
  addReadFlags(command).action(async (targets: string[], flags: FormatFlags) =>
    (await import('./formatting.js')).formatTargets(targets, flags),
  );
}
