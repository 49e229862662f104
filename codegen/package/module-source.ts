// A grammar of combinators can hold functions, so a package carries its code.

import { type Dialect, GrammarError } from '../../packages/combinators/index.js';
import { importDefinition } from '../../packages/files/index.js';
import { compileCarried, over, isBuiltIn } from '../../packages/library/index.js';
import { type Base, baseIn } from './base.js';
import { carryCode, DEFINITION, indexFiles } from './code.js';
import type { Source } from './source.js';

/** A dependency may bring other rules in another version, and a function that is made anew each time has no name. */
function compiledOf(dialect: Dialect, base: Base, dependencies: object): string | undefined {
  if (Object.keys(dependencies).length > 0 || isBuiltIn(dialect.grammars.at(-1))) return undefined;
  try {
    return compileCarried(dialect, base.dialect);
  } catch (error) {
    if (error instanceof GrammarError) return undefined;
    throw error;
  }
}

export async function moduleSource(path: string, wanted: string | undefined, given?: Base): Promise<Source> {
  const { name, definition } = await importDefinition(path, wanted);
  const dialect = over(given?.dialect, definition);
  const base = baseIn(dialect);
  const { specifier, files, ...code } = await carryCode(path, name, given ?? base, 'modules');
  return {
    ...code,
    dialect,
    base,
    authored: dialect.grammars.filter((each) => !isBuiltIn(each)),
    property: 'definition',
    definition: DEFINITION,
    compiled: compiledOf(dialect, base, code.dependencies),
    files: new Map([
      ...files,
      ...indexFiles(`export { ${name} as default } from ${specifier};\n`, 'Dialect | Grammar'),
    ]),
  };
}
