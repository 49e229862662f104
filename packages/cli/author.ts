// The commands for the author of a grammar.

import type { Command } from 'commander';
import type { SampleFlags, TestFlags } from './authoring.js';
import { addBaseFlags, addDialectFlags, type DialectFlags } from './dialects.js';
import { integerFrom } from './options.js';

const work = (): Promise<typeof import('./authoring.js')> => import('./authoring.js');

export function addTest(program: Command): void {
  addBaseFlags(program.command('test'))
    .description("run a grammar's examples, and warn of what is wrong with its rules")
    .argument('<grammars...>', '.rail files, or modules that export a grammar, which are run')
    .option('--max-warnings <number>', 'exit with 1 if there are more warnings', integerFrom(0))
    .action(async (paths: string[], flags: TestFlags) => (await work()).test(paths, flags));
}

export function addExplain(program: Command): void {
  addDialectFlags(program.command('explain'))
    .description('show which part of the grammar takes each token of a value, or how far each option gets')
    .argument('<property>', 'a property, or a rule such as "<color>"')
    .argument('<value>', 'the value, in quotes if it has spaces')
    // Properties and values may start with a hyphen.
    .allowUnknownOption()
    .action(async (property: string, value: string, flags: DialectFlags) =>
      (await work()).showExplanation(property, value, flags),
    );
}

export function addSample(program: Command): void {
  addDialectFlags(program.command('sample'))
    .description('print valid texts of a rule, one a line')
    .argument('<rule>', 'a property, or a rule such as "<color>" or @page')
    .option('--count <number>', 'how many texts (default: as many as cover the options)', integerFrom(1))
    .option('--seed <number>', 'the same seed gives the same texts (default: 1)', integerFrom(0))
    .allowUnknownOption()
    .action(async (rule: string, flags: SampleFlags) => (await work()).showSamples(rule, flags));
}
