// What a `.rail` file says of itself, which has to be known before it can be loaded.

import { readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { type DialectName, readDialectNames } from '../library/index.js';
import { decodeGrammar, errorAt, readHeader } from '../notation/index.js';
import { cannotRead } from './cannot-run.js';
import { isModule, locateGrammar } from './dialect-module.js';

export interface GrammarHeader {
  /** The built-in dialects that it extends. */
  names: DialectName[];
  /** The modules that it extends, each as the file spells it and by its path. */
  modules: { specifier: string; path: string }[];
  extensions: string[];
}

export function headerOf(file: string, maxSize?: number): GrammarHeader {
  let bytes;
  try {
    bytes = readFileSync(file);
  } catch (error) {
    throw cannotRead(file, error);
  }
  const { bases, extensions } = readHeader({ file, text: decodeGrammar(bytes, file) }, maxSize);
  const header: GrammarHeader = { names: [], modules: [], extensions };
  for (const { text, isQuoted, place } of bases) {
    try {
      if (isQuoted) header.modules.push({ specifier: text, path: locateGrammar(text, dirname(file)) });
      else header.names = readDialectNames([...header.names, text]);
    } catch (error) {
      throw errorAt(place, `${(error as Error).message} A package or a module stands in quotes.`);
    }
    if (isQuoted && !header.modules.every(({ path }) => isModule(path)))
      throw errorAt(place, `"${text}" is no installed package and no module. For a .rail file, use import.`);
  }
  return header;
}
