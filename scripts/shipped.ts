// Puts the compiled grammars of the built-in dialects in place of `packages/library/shipped.ts`.

import type { Plugin } from 'rolldown';
import type { Dialect } from '../packages/combinators/index.js';
import { compileGrammar } from '../packages/compiler/index.js';
import { BUILT_IN } from '../packages/library/index.js';

const ONE = './shipped/';
/** The base of each dialect whose base is not CSS. */
const BASES: Partial<Record<string, Dialect>> = {
  sass: BUILT_IN.scss,
  scss2: BUILT_IN.scss,
  sass2: BUILT_IN.scss2,
};

const baseOf = (name: string): Dialect | undefined =>
  name === 'css' ? undefined : (BASES[name] ?? BUILT_IN.css);

/** The text of a module for each compiled grammar, by its path in `dist/`. */
export const GRAMMAR_MODULES: ReadonlyMap<string, string> = new Map(
  Object.entries(BUILT_IN).map(([name, dialect]) => {
    const { rules, ...tables } = compileGrammar(dialect, baseOf(name));
    // JSON has many double quotes. V8 reads a string without escapes faster, and JSON faster than a literal.
    const quoted = (text: string): string => `'${text.replace(/['\\]/g, '\\$&')}'`;
    const entries = Object.entries(rules).map(([rule, json]) => `${JSON.stringify(rule)}:${quoted(json)},\n`);
    const text = `export default {\n...JSON.parse(${quoted(JSON.stringify(tables))}),\nrules: {\n${entries.join('')}}};\n`;
    return [
      `./grammars/${name}.js`,
      text.replace(/[^\0-~]/g, (each) => `\\u${each.charCodeAt(0).toString(16).padStart(4, '0')}`),
    ];
  }),
);

/** The modules stay apart if the bundle names them as external. Each is reached on its own, so that no entry loads all. */
export const shippedGrammars: Plugin = {
  name: 'shipped-grammars',
  resolveId: (id) =>
    GRAMMAR_MODULES.has(id) || id.startsWith(ONE) ? { id, moduleSideEffects: false } : undefined,
  load(id) {
    if (id.startsWith(ONE))
      return `import data from './grammars/${id.slice(ONE.length)}.js'; export const grammar = data;`;
    if (!/library.shipped\.ts$/.test(id)) return GRAMMAR_MODULES.get(id);
    return Object.keys(BUILT_IN)
      .map((name) => `export { grammar as ${name.toUpperCase()} } from '${ONE}${name}';`)
      .join('');
  },
};
