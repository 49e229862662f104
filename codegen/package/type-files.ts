// The files of a package that hold its types.

import type { TypeOptions } from '../emit/declarations.js';
import { emitInherited } from '../emit/inherited.js';
import { emitKept } from '../emit/kept.js';
import { wrapCode } from '../emit/text.js';
import { emitTypes } from '../emit/types.js';
import type { Model } from '../model/model.js';
import { toDeclarations, typesToJavaScript } from './compile.js';

/** TypeScript prints a list on one line, however long, and indents by four. */
const tidy = (code: string): string => wrapCode(code.replace(/^ {4}/gm, '  '));

export function compiled(module: string, text: string): [string, string][] {
  return [
    [`lib/${module}.js`, tidy(typesToJavaScript(text))],
    [`lib/${module}.d.ts`, tidy(toDeclarations(text))],
  ];
}

/** Each text by its path. What is inherited is most of a package and nothing to read, so only `lib/` has it. */
export function typeFiles(model: Model, options: TypeOptions): [string, string][] {
  const text = emitTypes(model, 'railcss', options);
  const inherited = model.partial ? compiled('inherited', emitInherited(model, 'railcss', options)) : [];
  const kept = model.partial?.kept ? compiled('kept', emitKept(model, 'railcss', './inherited.js')) : [];
  return [['src/types.ts', text], ...compiled('types', text), ...inherited, ...kept];
}

/** A module of `src/`, which takes from `lib/` each neighbour that is not to be read as a source. */
export function withImportsFromLib(source: string, isSource: (module: string) => boolean): string {
  return source.replace(/^((?:import|export) .* from ')\.\/(\w+)/gm, (line, start: string, module: string) =>
    isSource(module) ? line : `${start}../lib/${module}`,
  );
}
