import {
  booleanFeature,
  discreteFeature,
  flatNode,
  GrammarError,
  node,
  pseudoClass,
  pseudoElement,
  rangedFeature,
  type Rule,
  sequence,
} from '../../combinators/index.js';
import { quotedText } from '../parts.js';
import type { Entry } from './entries.js';

/** The rule that a feature, a pseudo or a combinator declares, and the name of the choice that it joins. One rule may serve several pseudos. */
export function build({ kind, name, body }: Entry, names = [name]): { target: string; rule: Rule } {
  if (kind === 'combinator') {
    if (body !== undefined) throw new GrammarError('A combinator is only its text, and takes no "=".');
    const operator = quotedText(name, 2);
    const isOne = operator.kind !== 'sequence';
    return {
      target: '<leading-combinator>',
      rule: node(
        'Combinator',
        sequence({ operator: isOne ? operator : flatNode('CombinatorMarks', operator, { tight: true }) }),
      ),
    };
  }
  if (kind === 'pseudo-class' || kind === 'pseudo-element') {
    const builder: (names: string[], argument?: Rule) => Rule =
      kind === 'pseudo-class' ? pseudoClass : pseudoElement;
    return { target: `<${kind}>`, rule: builder(names, body) };
  }
  const target = '<media-feature>';
  if (kind === 'boolean-feature') return { target, rule: booleanFeature(name, body) };
  if (body === undefined) throw new GrammarError(`A ${kind} needs its values, as in: ${kind} ${name} = …`);
  return { target, rule: (kind === 'ranged-feature' ? rangedFeature : discreteFeature)(name, body) };
}

/** What an entry is called, in messages and as its key among a grammar's `docs`. */
export function titleOf({ kind, name, body }: Entry): string {
  if (kind === 'rule') return name;
  if (kind === 'combinator') return `"${name}"`;
  if (kind === 'followers') return `followers ${name}`;
  if (kind.endsWith('feature')) return `(${name.toLowerCase()})`;
  return `${kind === 'pseudo-class' ? ':' : '::'}${name.toLowerCase()}${body ? '()' : ''}`;
}
