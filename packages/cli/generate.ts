import type { Command } from 'commander';

export function addGenerate(program: Command): void {
  void program;
}
