// The entries of types. Every generated package passes on all names of one, so they are shipped as the modules that
// they are. A bundle would list those thousands of names again in each chunk, where these say `export *`.

import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { minifySync, transformSync } from 'rolldown/utils';

export const isTypesEntry = (name: string): boolean => /(?:^|-)types$/.test(name);

/** An object literal loads faster than the function that an enum is compiled to. */
function withoutEnums(text: string): string {
  return text.replace(
    /^export enum (\S+) \{$([^]*?)^\}/gm,
    (_, name: string, members: string) =>
      `export const ${name} = {${members.replace(/^( +\S+) =/gm, '$1:')}};`,
  );
}

/** Writes an entry to `dist/`, and for that of a dialect, the modules of what it inherits. */
export function buildTypes(entry: string): void {
  const own = entry.replace(/-types$/, '');
  const pathOf = (module: string): string => `packages/types/generated/${module}.ts`;
  const behind = [`${own}-inherited`, `${own}-kept`].filter((module) => existsSync(pathOf(module)));
  for (const module of [own, ...behind]) {
    const text = readFileSync(pathOf(module), 'utf8');
    // In `dist/`, the plain name of a dialect is its entry for parsing.
    const source = withoutEnums(text).replace(/'\.\/(?!types\.)(\w+)\.js'/g, "'./$1-types.js'");
    const stripped = transformSync(`${module}.ts`, source, { tsconfig: false });
    if (stripped.errors.length > 0) throw stripped.errors[0];
    const { code } = minifySync(`${module}.js`, stripped.code, { compress: false });
    writeFileSync(`dist/${module === own ? entry : module}.js`, code);
  }
}
