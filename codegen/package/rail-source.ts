// A package carries a `.rail` file and its imports as text, and compiled.

import { dirname, relative, resolve } from 'node:path';
import { loadGrammarFile } from '../../packages/files/index.js';
import { type CarriedFile, compileCarried, css } from '../../packages/library/index.js';
import type { RailLimits } from '../../packages/notation/index.js';
import { quote } from '../emit/text.js';
import { type Base, baseOfFile } from './base.js';
import { type Source, withSlashes } from './source.js';

/** The paths that a file's grammar depends on, as far as it can be read. The last may be missing. */
export function railInputs(entry: string, limits?: Partial<RailLimits>): string[] {
  const paths = new Set<string>();
  try {
    loadGrammarFile(entry, css, limits, (path) => paths.add(resolve(path)));
  } catch {
    // Generating reports the fault, and the fix will be in one of these files.
  }
  return [...paths];
}

function codeOf({ file, text, imports }: CarriedFile): string {
  const lines = text.split('\n').map((line) => `    ${quote(line)},\n`);
  const pairs = imports.map(([target, index]) => `[${quote(target)}, ${index}]`);
  return `{\n  file: ${quote(file)},\n  imports: [${pairs.join(', ')}],\n  text: [\n${lines.join('')}  ].join('\\n'),\n},`;
}

export function railSource(entry: string, given?: Base, limits: Partial<RailLimits> = {}): Source {
  const base = baseOfFile(entry, given, limits);
  const { dialect, sources, imports } = loadGrammarFile(entry, base.dialect, limits);
  const paths = [...sources.keys()];
  const carried = [...sources].map(([path, text]) => ({
    file: withSlashes(relative(dirname(entry), path)),
    text: text.replaceAll('\r\n', '\n'),
    imports: [
      ...new Map(
        imports.flatMap(({ importer, target, file }) =>
          importer === path ? [[target, paths.indexOf(file)] as const] : [],
        ),
      ),
    ],
  }));
  const raised = Object.entries(limits).filter(([, value]) => value !== undefined);
  return {
    dialect,
    base,
    property: `files: [\n${carried.map(codeOf).join('\n').replace(/^/gm, '  ')}\n]`,
    limits: raised.length === 0 ? undefined : Object.fromEntries(raised.sort()),
    compiled: compileCarried(dialect, base.dialect, carried),
    files: new Map(),
    copies: new Map(),
    dependencies: {},
  };
}
