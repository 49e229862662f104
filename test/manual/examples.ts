// Compiles and runs blocks of the manual in a project that has the package installed.

import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { lend, ROOT } from '../support/package.js';
import type { Block } from './blocks.js';
import { DECLARATIONS, instrument } from './claims.js';

const CODE = ['ts', 'js'];
/** The languages of the blocks that are run. */
export const RUNNABLE = [...CODE, 'rail', 'json', 'css', 'scss', 'sass', 'less'];

const OPTIONS: ts.CompilerOptions = {
  strict: true,
  checkJs: true,
  module: ts.ModuleKind.NodeNext,
  target: ts.ScriptTarget.ES2023,
  lib: ['lib.es2023.d.ts'],
  types: ['node'],
  typeRoots: [join(ROOT, 'node_modules/@types')],
  skipLibCheck: true,
  noEmit: true,
};
/** The faults of the form "implicitly has the type any", which JavaScript cannot avoid. */
const IMPLICIT_ANY = [7005, 7006, 7031, 7034, 7053];

export const nameOf = ({ page, line }: Block): string => `${page}:${line}`;

/** A shell block is run only if it says what a railcss command prints. */
export function isRun({ language, text }: Block): boolean {
  return language === 'sh' ? /^(?:npx )?railcss .*\n# /m.test(text) : RUNNABLE.includes(language);
}

function write(path: string, text: string): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

/** Lends the project the other packages that an example imports, such as PostCSS. */
function lendImports(project: string, code: string): void {
  for (const { fileName } of ts.preProcessFile(code, true, true).importedFiles) {
    const name = /^(?:@[^/]+\/)?\w[\w.-]*(?=\/|$)/.exec(fileName)?.[0];
    for (const each of name === undefined ? [] : [name, `@types/${name}`]) {
      const [from, to] = [ROOT, project].map((root) => join(root, 'node_modules', each));
      if (existsSync(to) || !existsSync(from)) continue;
      mkdirSync(dirname(to), { recursive: true });
      lend(project, each);
    }
  }
}

function compileFaults(program: ts.Program, path: string): string[] {
  const source = program.getSourceFile(path) as ts.SourceFile;
  return [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)]
    .filter(({ code }) => path.endsWith('ts') || !IMPLICIT_ANY.includes(code))
    .map(({ start = 0, messageText }) => {
      const { line } = source.getLineAndCharacterOfPosition(start);
      return `line ${line + 1}: ${ts.flattenDiagnosticMessageText(messageText, ' ').slice(0, 500)}`;
    });
}

/** The faults of each runnable block, by its name. The blocks of a page share a folder. */
export function faultsOf(project: string, blocks: Block[]): Record<string, string[]> {
  const sources = new Map<string, string>();
  const jobs = blocks.flatMap((block) => {
    const [name, folder] = [nameOf(block), join(project, 'pages', block.page)];
    mkdirSync(folder, { recursive: true });
    if (block.file !== undefined) write(join(folder, block.file), block.text);
    if (!CODE.includes(block.language)) return isRun(block) ? [{ ...block, name, folder }] : [];

    const source = join(folder, block.file ?? `line-${block.line}.${block.language}`);
    const path = source.replace(/ts$/, 'js');
    const { code, claims } = instrument(block.text);
    lendImports(project, code);
    write(source, code);
    if (path !== source)
      write(path, ts.transpile(code, { module: ts.ModuleKind.ESNext, target: OPTIONS.target }));
    sources.set(name, source);
    return [{ name, folder, path, claims }];
  });

  write(join(project, 'claim.d.ts'), DECLARATIONS);
  write(join(project, 'jobs.json'), JSON.stringify(jobs));
  cpSync(join(ROOT, 'test/manual/run.js'), join(project, 'run.js'));
  execFileSync(process.execPath, ['run.js'], { cwd: project, stdio: 'pipe', timeout: 150_000 });
  const faults = JSON.parse(readFileSync(join(project, 'faults.json'), 'utf8'));

  const program = ts.createProgram([join(project, 'claim.d.ts'), ...sources.values()], OPTIONS);
  for (const [name, source] of sources) faults[name].push(...compileFaults(program, source));
  return faults;
}
