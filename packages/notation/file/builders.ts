import {
  booleanFeature,
  discreteFeature,
  GrammarError,
  pseudoClass,
  pseudoElement,
  rangedFeature,
  type Rule,
} from '../../combinators/index.js';
import type { Entry } from './entries.js';

/** The rule that a feature or a pseudo declares, and the name of the choice that it joins. */
export function build({ kind, name, body }: Entry): { target: string; rule: Rule } {
  if (kind === 'pseudo-class' || kind === 'pseudo-element') {
    const builder: (name: string, argument?: Rule) => Rule =
      kind === 'pseudo-class' ? pseudoClass : pseudoElement;
    return { target: `<${kind}>`, rule: builder(name, body) };
  }
  const target = '<media-feature>';
  if (kind === 'boolean-feature') return { target, rule: booleanFeature(name, body) };
  if (body === undefined) throw new GrammarError(`A ${kind} needs its values, as in: ${kind} ${name} = …`);
  return { target, rule: (kind === 'ranged-feature' ? rangedFeature : discreteFeature)(name, body) };
}

/** What an entry is called, in messages and as its key among a grammar's `docs`. */
export function titleOf({ kind, name, body }: Entry): string {
  if (kind === 'rule') return name;
  if (kind.endsWith('feature')) return `(${name.toLowerCase()})`;
  return `${kind === 'pseudo-class' ? ':' : '::'}${name.toLowerCase()}${body ? '()' : ''}`;
}
