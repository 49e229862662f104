import type { Command } from 'commander';
import { addLimitFlags, integerFrom } from './options.js';
import type { Flags } from './theming.js';

export function addTheme(program: Command): void {
  const command = program
    .command('theme')
    .description('print the computed style of an element as JSON')
    .argument('<file>', 'a theme')
    .argument('<selector>', 'the element, as in "window > button.primary:hover"')
    .option('--watch', 'print it again whenever the theme or the system changes')
    .option('--all', 'print initial values too')
    .option('--env <feature=value>', 'a media feature; may be repeated', (pair, earlier: string[] = []) => [
      ...earlier,
      pair,
    ])
    .option('--max-imports <number>', 'how many imports a theme may have', integerFrom(0));
  addLimitFlags(command).action(async (path: string, selector: string, flags: Flags) =>
    (await import('./theming.js')).showTheme(path, selector, flags),
  );
}
