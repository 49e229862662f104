// What a correction is, and how a family of them becomes a grammar module.

import { type Grammar, lazy, type Rule, sequence } from '../../../packages/combinators/index.js';
import { syntax, syntaxes } from '../../../packages/notation/index.js';

/** Rules by name, in value definition syntax. */
type Texts = Readonly<Record<string, string>>;

/** Rules by name, as text in value definition syntax or as a function. Neither is read before first use. */
export type Definitions = Readonly<Record<string, string | (() => Rule)>>;

/** What one section of a spec, or one browser, says beyond the imported data. */
export interface Correction {
  /** An address, which may be relative to the drafts of the CSS Working Group. */
  source: string;
  /** Restatements of imported rules, which name fields and nodes and accept the same text. */
  labels?: Definitions;
  /** Rules that the data lacks, and rules that accept other text than the imported ones. */
  rules?: Definitions;
  /** Further options for a rule. */
  additions?: Texts;
}

/** A grammar module that still knows its corrections, so that tests can take out one at a time. */
export interface Family extends Grammar {
  corrections: readonly Correction[];
}

/** The source of what Chromium accepts and no spec describes. `npm run oracle` checks it. */
export const CHROMIUM =
  'https://chromium.googlesource.com/chromium/src/+/main/third_party/blink/renderer/core/css/';

/** The grammar module of some corrections. */
export function family(
  name: string,
  corrections: readonly Correction[],
  callbacks?: Grammar['callbacks'],
): Family {
  const rules: Record<string, Rule> = {};
  const additions: Record<string, string> = {};
  const docs: Record<string, { href: string }> = {};
  const toRule = (definition: Definitions[string]): Rule =>
    lazy(typeof definition === 'string' ? () => syntax(definition) : definition);

  for (const { source, ...correction } of corrections) {
    const link = { href: source.startsWith('https:') ? source : `https://drafts.csswg.org/${source}` };
    for (const [ruleName, definition] of Object.entries({ ...correction.labels, ...correction.rules })) {
      rules[ruleName] = toRule(definition);
      // Where Chromium only widens a rule, the link that the data has to its spec serves readers better.
      if (source !== CHROMIUM) docs[ruleName] = link;
    }
    for (const [ruleName, text] of Object.entries(correction.additions ?? {}))
      additions[ruleName] = ruleName in additions ? `${additions[ruleName]} | ${text}` : text;
  }
  return { name, rules, additions: syntaxes(additions), docs, callbacks, corrections };
}

/** A choice whose options fill the fields of one node, where each would otherwise be a node of its own. */
export function oneNode(...options: string[]): () => Rule {
  return () => sequence(syntax(options.join(' | ')));
}

/** A definition for each of some properties, whose names are parted by whitespace. */
export function properties(names: string, definition: string | ((name: string) => string)): Texts {
  const definitions: Record<string, string> = {};
  for (const name of names.split(/\s+/))
    definitions[`<'${name}'>`] = typeof definition === 'string' ? definition : definition(name);
  return definitions;
}

/** Functions of the same arguments, whose names are parted by spaces. */
export function functions(names: string, parameters: string): Definitions {
  return Object.fromEntries(names.split(' ').map((name) => [`<${name}()>`, `${name}( ${parameters} )`]));
}

/** Properties that are a prefix and the name of another, and take its values. */
export function aliases(prefix: string, names: string): Texts {
  return properties(names.replace(/\S+/g, `${prefix}$&`), (name) => `<'${name.slice(prefix.length)}'>`);
}

/** The `longhands` of shorthands by their names, in the notation of docs/notation.md. */
export type Mappings = Readonly<Record<string, string>>;

/** One mapping for some shorthands, whose names are parted by whitespace. `*` in it stands for each one's name. */
export function mappings(names: string, mapping: string | ((name: string) => string)): Mappings {
  const text = (name: string): string => (typeof mapping === 'string' ? mapping : mapping(name));
  return Object.fromEntries(names.split(/\s+/).map((name) => [name, text(name).replaceAll('*', name)]));
}

/** Longhands that a shorthand only resets. */
export const resets = (names: string): string => names.replace(/\S+/g, '$&: initial,');
