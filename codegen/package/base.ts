// The built-in dialect beneath a package's grammar, and what the grammar takes from it.

import railcss from '../../package.json' with { type: 'json' };
import { Dialect, type Grammar } from '../../packages/combinators/index.js';
import { hashOf, Resolver } from '../../packages/compiler/index.js';
import {
  CannotRun,
  type GrammarFile,
  type GrammarHeader,
  headerOf,
  loadGrammarFile,
  withModules,
} from '../../packages/files/index.js';
import {
  BUILT_IN,
  css,
  DIALECT_NAMES,
  type DialectName,
  fingerprint,
  hashesOfRules,
  hashOfBase,
  type Needs,
  readDialectNames,
  withBases,
  isBuiltIn,
} from '../../packages/library/index.js';
import type { RailLimits } from '../../packages/notation/index.js';

export interface Base {
  names: readonly DialectName[];
  dialect: Dialect;
}

/** The entry of railcss that exports a dialect other than CSS. */
export const entryOf = (name: DialectName): string => `railcss/${/^s[ac]ss/.test(name) ? 'scss' : name}`;

const includes = (whole: Dialect, part: Dialect): boolean =>
  part.grammars.every((each) => whole.grammars.includes(each));

/** Leaves out each dialect that another of them extends. */
function baseNamed(all: readonly DialectName[]): Base {
  const names = all.filter(
    (name) => !all.some((other) => other !== name && includes(BUILT_IN[other], BUILT_IN[name])),
  );
  const [first = css, ...others] = names.map((name) => BUILT_IN[name]);
  return { names, dialect: others.length === 0 ? first : first.with(...others) };
}

/** The built-in dialects that a dialect has, in its order. */
export function baseIn(dialect: Dialect): Base {
  const position = (name: DialectName): number =>
    dialect.grammars.indexOf(BUILT_IN[name].grammars.at(-1) as Grammar);
  const names = DIALECT_NAMES.filter((name) => includes(dialect, BUILT_IN[name]));
  return baseNamed(names.sort((a, b) => position(a) - position(b)));
}

/** Reads the option `dialect`. */
export function baseOf(option: Dialect | string | readonly string[]): Base {
  if (option instanceof Dialect) {
    const base = baseIn(option);
    if (includes(base.dialect, option) && base.names.length > 0) return base;
    throw new CannotRun(
      `a package can import only a built-in dialect as its base, and ${option.name} is none. Generate it from a module that extends ${option.name}.`,
    );
  }
  const names: unknown[] = [option].flat();
  if (!names.every((name) => typeof name === 'string'))
    throw new TypeError('The option dialect must be a Dialect, a name or an array of names.');
  return baseNamed(names.length === 0 ? ['css'] : readDialectNames(names));
}

/** A `.rail` file over the base that is given, and over all that it says it extends. That may run code. */
export async function loadRail(
  path: string,
  given?: Base,
  limits?: Partial<RailLimits>,
): Promise<GrammarFile & Pick<GrammarHeader, 'modules'> & { base: Base }> {
  const { names, modules } = headerOf(path, limits?.maxSize);
  const base = baseOf(withBases(given?.names ?? ['css'], names));
  return { ...loadGrammarFile(path, await withModules(base.dialect, modules), limits), base, modules };
}

/** The rules that the modules which are not built in define, replace or add to. */
export function authoredRules({ grammars }: Pick<Dialect, 'grammars'>): string[] {
  const own = grammars.filter((each) => !isBuiltIn(each));
  return [
    ...new Set(
      own.flatMap(({ rules, additions, overrides }) => Object.keys({ ...rules, ...additions, ...overrides })),
    ),
  ];
}

/** A hash of those rules. To find it is to make each that is lazy. */
export function hashOfAuthored(dialect: Dialect): string {
  const resolver = new Resolver(dialect);
  return hashOf(
    authoredRules(dialect)
      .map((name) => name + fingerprint(resolver, name).text)
      .join(),
  );
}

export function needsOf(dialect: Dialect, base: Base): Needs | undefined {
  if (base.names.length === 0) return undefined;
  const own = dialect.grammars.filter((each) => !isBuiltIn(each));
  const isDefined = (name: string): boolean => own.some(({ rules = {} }) => Object.hasOwn(rules, name));
  const references = (each: Dialect, name: string): string[] =>
    each.has(name) ? [...fingerprint(Resolver.of(each), name).references] : [];
  const used = authoredRules(dialect).flatMap((name) => {
    const inherited = isDefined(name) ? [] : references(base.dialect, name);
    return [name, ...references(dialect, name).filter((each) => !inherited.includes(each))];
  });
  const names = [...new Set(used)].filter((name) => base.dialect.has(name) && !isDefined(name)).sort();
  return {
    railcss: railcss.version,
    base: hashOfBase(base.dialect),
    rules: hashesOfRules(base.dialect, names),
  };
}
