import type { Command } from 'commander';
import { parse } from '../api/index.js';
import { decode } from '../lexer/index.js';
import { addDialectFlags, chooseDialect, type DialectFlags } from './dialects.js';
import { ExitCode, raiseExitCode } from './exit.js';
import { codeFrame } from './frame.js';
import { displayName, readInput, STANDARD_INPUT } from './inputs.js';

async function run(path: string, flags: DialectFlags): Promise<void> {
  const bytes = await readInput(path);
  const { root, diagnostics } = parse(bytes, { dialect: await chooseDialect(flags, path) });
  if (diagnostics.some(({ severity }) => severity === 'error')) raiseExitCode(ExitCode.InputErrors);
  console.log(JSON.stringify(root, null, process.stdout.isTTY ? 2 : undefined));
  const { text } = decode(bytes);
  for (const diagnostic of diagnostics) console.error(codeFrame(displayName(path), text, diagnostic));
}

export function addParse(program: Command): void {
  addDialectFlags(program.command('parse'))
    .description('print the tree as JSON, and diagnostics on standard error')
    .argument('<file>', `a stylesheet, or ${STANDARD_INPUT} for standard input`)
    .action(run);
}
