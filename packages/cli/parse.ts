import type { Command } from 'commander';
import { parse } from '../api/index.js';
import { decode, printableJson } from '../lexer/index.js';
import { languageOf } from './dialects.js';
import { ExitCode, raiseExitCode } from './exit.js';
import { codeFrame, wantsColor } from './frame.js';
import { displayName, readInput, STANDARD_INPUT, withinNode } from './inputs.js';
import { loadLanguage } from './language.js';
import { addReadFlags, optionsOf, type ReadFlags } from './options.js';

async function run(path: string, flags: ReadFlags): Promise<void> {
  const options = { ...optionsOf(flags, path), dialect: await loadLanguage(languageOf(flags, path)) };
  const bytes = await readInput(path);
  const { root, diagnostics } = withinNode(path, () => parse(bytes, options));
  if (diagnostics.some(({ severity }) => severity === 'error')) raiseExitCode(ExitCode.InputErrors);
  console.log(withinNode(path, () => printableJson(root, process.stdout.isTTY ? 2 : undefined)));
  const { text } = decode(bytes);
  for (const diagnostic of diagnostics)
    console.error(codeFrame(displayName(path), text, diagnostic, wantsColor(process.stderr)));
}

export function addParse(program: Command): void {
  addReadFlags(program.command('parse'))
    .description('print the tree as JSON, and diagnostics on standard error')
    .argument('<file>', `a stylesheet, or ${STANDARD_INPUT} for standard input`)
    .action(run);
}
