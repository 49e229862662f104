// Generating the types of all of CSS, and what importing them adds to a user's tsc.

import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { ROOT, scratchFolder } from '../../test/support/package.js';
import { median } from '../measure.js';

const ROUNDS = 5;
const TSC = createRequire(import.meta.url).resolve('typescript/bin/tsc');

const PLAIN = 'export const width: number = 1;\n';
const TYPED = `import { isShadow, type ValueNode } from 'railcss/types';
export const isInset = (node: unknown): boolean => isShadow(node) && node.inset !== undefined;
export const unit = (value: ValueNode): string | undefined => (value.type === 'Dimension' ? value.unit : undefined);
`;

function seconds(cwd: string, ...args: string[]): number {
  const start = performance.now();
  execFileSync(process.execPath, args, { cwd, stdio: 'inherit' });
  return (performance.now() - start) / 1000;
}

function report(label: string, measure: () => number, target: number): void {
  const time = median(Array.from({ length: ROUNDS }, measure));
  console.log(
    `${time.toFixed(2).padStart(6)} s  ${label}  (target ${target}: ${time < target ? 'met' : 'MISSED'})`,
  );
}

console.log(`Medians of ${ROUNDS} runs, each in a new process:`);
const generating = ['--import', 'tsx', 'codegen/standard/main.ts', '--check'];
report('importing the data and generating all of CSS', () => seconds(ROOT, ...generating), 20);

// The benchmark's build has no declarations, so the installed package is laid out here.
const project = scratchFolder();
const installed = join(project, 'node_modules/railcss');
mkdirSync(installed, { recursive: true });
cpSync(join(ROOT, 'package.json'), join(installed, 'package.json'));
seconds(ROOT, TSC, '--emitDeclarationOnly', '--noCheck', '--outDir', join(installed, 'dist/types'));
writeFileSync(join(project, 'plain.mts'), PLAIN);
writeFileSync(join(project, 'typed.mts'), TYPED);
for (const skipLibCheck of ['true', 'false']) {
  const compile = (file: string): number =>
    seconds(
      project,
      TSC,
      '--strict',
      '--noEmit',
      '--module',
      'nodenext',
      '--skipLibCheck',
      skipLibCheck,
      file,
    );
  report(
    `added to tsc by railcss/types, with skipLibCheck ${skipLibCheck}`,
    () => compile('typed.mts') - compile('plain.mts'),
    2,
  );
}
rmSync(project, { recursive: true });
