// What a generated package needs of the grammar beneath it, and whether the installed railcss has that.

import { type Dialect, GrammarError } from '../combinators/index.js';
import { hashOf, Inherited, Resolver } from '../compiler/index.js';
import { fingerprint } from './fingerprint.js';

export interface Needs {
  /** The release that generated the package. */
  railcss: string;
  /** The hash of all the base. */
  base: string;
  /** For each rule of the base that the package uses or adds to, a hash of it and of all that it refers to. */
  rules: Readonly<Record<string, string>>;
}

/** Tells one built-in grammar from another at no cost. It is empty where none is compiled, as in a browser. */
export const hashOfBase = (base: Dialect): string =>
  Inherited.by(base)
    .map(({ grammar }) => grammar.hash)
    .join();

export function hashesOfRules(base: Dialect, names: readonly string[]): Record<string, string> {
  const known = new Map<string, { hash: string; references: Set<string> }>();
  function hashOfAll(start: string): string {
    const hashes: string[] = [];
    // A set is visited in the order it grows.
    const reached = new Set([start]);
    for (const name of reached) {
      let own = known.get(name);
      if (own === undefined) {
        const { text, references } = fingerprint(Resolver.of(base), name);
        known.set(name, (own = { hash: hashOf(text), references }));
      }
      hashes.push(own.hash);
      for (const next of own.references) if (base.has(next)) reached.add(next);
    }
    return hashOf(hashes.join());
  }
  return Object.fromEntries(names.map((name) => [name, hashOfAll(name)]));
}

/** Throws if the base lacks a rule that the package needs, and warns if one is not as it was. */
export function checkNeeds(name: string, needs: Needs, base: Dialect): void {
  const installed = hashOfBase(base);
  if (installed !== '' && installed === needs.base) return;
  const origin = `The package ${name} was generated with railcss ${needs.railcss}`;
  const advice = 'Generate it again with the installed railcss, or install the one that generated it.';
  const names = Object.keys(needs.rules);
  const missing = names.filter((rule) => !base.has(rule));
  if (missing.length > 0)
    throw new GrammarError(
      `${origin}. It needs ${missing.join(', ')}, which the installed railcss lacks. ${advice}`,
    );
  // Without a compiled base, to compare the rules would take longer than all else in the import.
  if (installed === '') return;
  const hashes = hashesOfRules(base, names);
  const changed = names.filter((rule) => hashes[rule] !== needs.rules[rule]);
  if (changed.length > 0) {
    console.warn(
      `${origin}, and the installed railcss differs in the grammar of ${changed.join(', ')}. ` +
        `The package follows the installed grammar, so its types may not fit. ${advice}`,
    );
  }
}
