#!/usr/bin/env node
import { createRequire } from 'node:module';
import { inspect } from 'node:util';
import { Command, CommanderError } from 'commander';
import { CannotRun } from '../files/index.js';
import { printableLines } from '../lexer/index.js';
import { addExplain, addSample, addTest } from './author.js';
import { addCheck } from './check/command.js';
import { addFormat } from './format.js';
import { addGenerate } from './generate.js';
import { addDiagram } from './diagram.js';
import { addDiff } from './diff.js';
import { complain, ExitCode } from './exit.js';
import { addParse } from './parse.js';
import { addPlayground } from './playground.js';
import { addTheme } from './theme.js';

const { version } = createRequire(import.meta.url)('railcss/package.json') as { version: string };

const program = new Command('railcss')
  .description('Parse and check CSS and its dialects.')
  .version(version)
  .addHelpText('after', '\nExit codes: 0 no errors, 1 errors in the input, 2 could not run.')
  .configureOutput({ outputError: (text, write) => write(printableLines(text)) })
  .exitOverride();
addCheck(program);
addFormat(program);
addParse(program);
addGenerate(program);
addDiff(program);
addDiagram(program);
addTest(program);
addExplain(program);
addSample(program);
addTheme(program);
addPlayground(program);

// A reader that has seen enough, such as `head`, is no fault of ours.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') complain(`cannot write the output: ${error.message}`);
  process.exit(error.code === 'EPIPE' ? process.exitCode : ExitCode.CannotRun);
});
// With standard error gone there is no one to tell, and the output and the exit code still count.
process.stderr.on('error', () => {});

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? ExitCode.Clean : ExitCode.CannotRun;
  } else {
    const expected = error instanceof CannotRun || (error instanceof Error && error.name === 'GrammarError');
    complain(expected ? error.message : inspect(error));
    process.exitCode = ExitCode.CannotRun;
  }
}
