import type { Command } from 'commander';
import { addBaseFlags, type BaseFlags } from './dialects.js';

export function addDiff(program: Command): void {
  addBaseFlags(program.command('diff'))
    .description(
      "list what a new grammar changes for its package's users, and exit with 1 if they could break",
    )
    .argument('<old>', 'a .rail file, a module that exports a grammar, or the folder of a generated package')
    .argument('<new>', 'the same, for the new version')
    .action(async (old: string, now: string, flags: BaseFlags) =>
      (await import('./comparing.js')).compare(old, now, flags),
    );
}
