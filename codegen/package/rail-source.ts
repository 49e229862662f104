// A package carries a `.rail` file and its imports as text, and compiled.

import { readFileSync, realpathSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import { compileFiles, css } from '../../packages/library/index.js';
import { loadGrammarFile } from '../../packages/files/index.js';
import { decode } from '../../packages/lexer/index.js';
import { readRail } from '../../packages/notation/index.js';
import { quote } from '../emit/text.js';
import { type Source, withSlashes } from './source.js';

interface RailFile {
  path: string;
  text: string;
  imports: Map<string, number>;
}

/** A file and all that it imports. `onRead` hears of each path before it is read. */
function collect(entry: string, onRead?: (path: string) => void): RailFile[] {
  const files: RailFile[] = [];
  const indexOf = (path: string): number => {
    onRead?.(path);
    const known = files.findIndex((file) => realpathSync(file.path) === realpathSync(path));
    return known >= 0
      ? known
      : files.push({ path, text: decode(readFileSync(path)).text, imports: new Map() }) - 1;
  };
  const { path, text } = files[indexOf(resolve(entry))];
  readRail(text, {
    base: css,
    file: path,
    readImport(target, importer = path) {
      const index = indexOf(resolve(dirname(importer), target));
      files[indexOf(importer)].imports.set(target, index);
      return { file: files[index].path, text: files[index].text };
    },
  });
  return files;
}

/** The paths that a file's grammar depends on, as far as it can be read. The last may be missing. */
export function railInputs(entry: string): string[] {
  const paths = new Set<string>();
  try {
    collect(entry, (path) => paths.add(path));
  } catch {
    // Generating reports the fault, and the fix will be in one of these files.
  }
  return [...paths];
}

export function railSource(entry: string): Source {
  const { dialect } = loadGrammarFile(entry);
  const carried = collect(entry).map(({ path, text, imports }) => ({
    file: withSlashes(relative(dirname(entry), path)),
    text: text.replaceAll('\r\n', '\n'),
    imports: [...imports],
  }));
  const files = carried.map(({ file, text, imports }) => {
    const lines = text.split('\n').map((line) => `    ${quote(line)},\n`);
    const pairs = imports.map(([target, index]) => `[${quote(target)}, ${index}]`);
    return `{\n  file: ${quote(file)},\n  imports: [${pairs.join(', ')}],\n  text: [\n${lines.join('')}  ].join('\\n'),\n},`;
  });
  const property = `files: [\n${files.join('\n').replace(/^/gm, '  ')}\n],\ncompiled: ${quote(compileFiles(carried))}`;
  return { dialect, property, files: new Map(), dependencies: {} };
}
