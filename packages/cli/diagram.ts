import type { Command } from 'commander';

export function addDiagram(program: Command): void {
  void program;
}
