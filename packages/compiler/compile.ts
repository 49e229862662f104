// Compiles all of a dialect ahead of time. A resolver does the same for one rule at a time.

import { type Dialect, mentions } from '../combinators/index.js';
import { callbackName } from './callbacks.js';
import type { CompiledGrammar } from './data.js';
import { Encoder } from './encoding.js';
import { partsOfShaped, wordsOf } from './parts.js';
import { Resolver } from './resolver.js';

/** FNV-1a, of 32 bits. */
export function hashOf(text: string): string {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++)
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return (hash >>> 0).toString(16).padStart(8, '0');
}

function tablesOf(dialect: Dialect, names: readonly string[]): Omit<CompiledGrammar, 'hash'> {
  const resolver = new Resolver(dialect);
  const parts = names.flatMap((name) => partsOfShaped(resolver.named(name)));
  const encoder = new Encoder([...new Set(parts.flatMap(wordsOf))].sort());
  const codes = names.map((name) =>
    encoder.shaped(resolver.named(name), (each) => callbackName(dialect, name, each)),
  );
  const rules = Object.fromEntries(names.map((name, index) => [name, encoder.text(codes[index])]));
  const fields = [...new Set(parts.flatMap((part) => (part.kind === 'field' ? part.name : [])))].sort();
  return { ...encoder.tables, fields, rules };
}

/** What the modules of `dialect` that `base` lacks make of its rules. It does not depend on any use of either. */
export function compileGrammar(dialect: Dialect, base?: Dialect): CompiledGrammar {
  const own = dialect.grammars.filter((each) => !base?.grammars.includes(each));
  const names = dialect.names().filter((name) => own.some((each) => mentions(each, name)));
  const tables = tablesOf(dialect, names.sort());
  return { hash: hashOf(JSON.stringify(tables)), ...tables };
}
