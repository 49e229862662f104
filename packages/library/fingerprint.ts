// Tells whether a rule reads texts as another does, however each was compiled.

import { isRule, type Rule } from '../combinators/index.js';
import type { Resolver } from '../compiler/index.js';

/** Keys that only tell how a rule was written, or how its diagnostics are worded. */
const IGNORED = ['written', 'feature', 'label', 'subject'];

export interface Fingerprint {
  text: string;
  /** The names of the rules that it refers to. */
  references: Set<string>;
  /** The functions in it, all of which are alike in `text`. */
  functions: unknown[];
}

export function fingerprint(resolver: Resolver, name: string): Fingerprint {
  const references = new Set<string>();
  const functions: unknown[] = [];
  /** The lazy rules so far, which may lead back to themselves. */
  const entered: Rule[] = [];

  function textOf(value: unknown): string {
    if (typeof value === 'function') return `function ${functions.push(value)}`;
    if (typeof value === 'string') return JSON.stringify(value);
    if (typeof value !== 'object' || value === null || value instanceof RegExp) return String(value);
    if (Array.isArray(value)) return `[${value.map(textOf).join()}]`;
    if (isRule(value) && value.kind === 'lazy') return lazyText(value);
    if (isRule(value) && value.kind === 'reference') references.add(value.name);
    const entries = Object.entries(value)
      .filter(([key, each]) => each !== undefined && !(isRule(value) && IGNORED.includes(key)))
      .sort(([a], [b]) => (a < b ? -1 : 1));
    return `{${entries.map(([key, each]) => `${key}:${textOf(each)}`).join()}}`;
  }

  function lazyText(rule: Rule & { kind: 'lazy' }): string {
    if (entered.includes(rule)) return `lazy ${entered.indexOf(rule)}`;
    entered.push(rule);
    return textOf(resolver.target(rule));
  }

  return { text: textOf(resolver.named(name)), references, functions };
}
