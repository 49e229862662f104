import { type Command, Option } from 'commander';
import { addDialectFlags } from './dialects.js';
import type { DiagramFlags } from './draw.js';

export function addDiagram(program: Command): void {
  addDialectFlags(program.command('diagram'))
    .description('draw railroad diagrams, on standard output')
    .argument('<target>', 'a .rail file, a property, or a rule such as "<color>" or @page')
    .addOption(
      new Option('--format <format>', 'what to write').choices(['text', 'svg', 'html']).default('text'),
    )
    .action(async (target: string, flags: DiagramFlags) => (await import('./draw.js')).draw(target, flags));
}
