// Asks the compiler about code that exists only in memory, and that imports railcss as its users do.

import { join } from 'node:path';
import ts from 'typescript';
import { ROOT } from './package.js';

export interface TypeFault {
  file: string;
  /** Counted from 0. */
  line: number;
  message: string;
}

const FOLDER = join(ROOT, 'in-memory');

const OPTIONS: ts.CompilerOptions = {
  strict: true,
  exactOptionalPropertyTypes: true,
  target: ts.ScriptTarget.ES2023,
  module: ts.ModuleKind.NodeNext,
  lib: ['lib.es2023.d.ts'],
  types: [],
  paths: {
    railcss: [join(ROOT, 'packages/api/index.ts')],
    'railcss/scss/types': [join(ROOT, 'packages/api/scss-types.ts')],
    'railcss/scss2/types': [join(ROOT, 'packages/api/scss2-types.ts')],
    'railcss/*': [join(ROOT, 'packages/api/*.ts')],
  },
};

/** A type with its enums as their words, since a tree that is written as JSON has no members. */
const SPELT = `declare global {
  type Spelt<T> = T extends string ? \`\${T}\` : T extends object ? { [Key in keyof T]: Spelt<T[Key]> } : T;
}
export {};`;

/** The errors in modules that are given by their file names. */
export function typeFaults(modules: Record<string, string>): TypeFault[] {
  const all = Object.entries({ ...modules, 'spelt.d.ts': SPELT });
  const texts = new Map(all.map(([file, text]) => [join(FOLDER, file), text]));
  const host = ts.createCompilerHost(OPTIONS);
  host.readFile = (path) => texts.get(path) ?? ts.sys.readFile(path);
  host.fileExists = (path) => texts.has(path) || ts.sys.fileExists(path);
  host.directoryExists = (path) => path.startsWith(FOLDER) || ts.sys.directoryExists(path);
  const program = ts.createProgram([...texts.keys()], OPTIONS, host);
  return Object.keys(modules).flatMap((file) => {
    const source = program.getSourceFile(join(FOLDER, file)) as ts.SourceFile;
    return [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)].map(
      ({ start = 0, messageText }) => ({
        file,
        line: source.getLineAndCharacterOfPosition(start).line,
        message: ts.flattenDiagnosticMessageText(messageText, ' ').slice(0, 400),
      }),
    );
  });
}

/**
 * One line that compiles only if a tree is of the type. The tree is a fresh literal, so a field that the type
 * lacks is an error too. What only `print` reads is left out.
 */
export function assertion(tree: unknown, type: string): string {
  const literal = JSON.stringify(tree, (key, value: unknown) => {
    if (key === 'layout' || key === 'outerText') return undefined;
    return value === Infinity || value === -Infinity ? Number.MAX_VALUE : value;
  });
  return `(${literal.replace(/[\u2028\u2029]/g, ' ')}) satisfies Spelt<${type}>;`;
}
