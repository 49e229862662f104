import { type Command, Option } from 'commander';
import { addBaseFlags } from './dialects.js';
import type { Flags } from './generating.js';

/** The generator and the watcher are large, so they load only when this command runs. */
async function run(path: string, flags: Flags): Promise<void> {
  const { generateOnce, watch } = await import('./generating.js');
  await (flags.watch ? watch : generateOnce)(path, flags);
}

export function addGenerate(program: Command): void {
  addBaseFlags(program.command('generate'))
    .description("write a package with a grammar's types, enums and parser")
    .argument('<file>', 'a .rail file, or a module that exports a grammar of combinators')
    .requiredOption('--out <dir>', "the package's folder")
    .option('--name <name>', "the package's name (default: the one that it has, or that of the file)")
    .option('--package-version <version>', "the package's version (default: the one that it has, or 0.0.0)")
    .option('--export <name>', "which of a module's exports is the grammar")
    .option('--const-objects', 'write constant objects in place of enums, for type stripping')
    .option('--check', 'write nothing, and exit with 1 if the package is stale')
    .addOption(new Option('--watch', 'generate again when the file or an import changes').conflicts('check'))
    .action(run);
}
