// Pseudos with a vendor's prefix, and what to say of a pseudo that the dialect lacks.

import {
  choice,
  componentValue,
  didYouMean,
  type Grammar,
  guard,
  identifier,
  node,
  type Problem,
  pseudoClass,
  pseudoElement,
  ref,
  refine,
  repeat,
  report,
  type Rule,
  type RuleContext,
  sequence,
} from '../../packages/combinators/index.js';
import { onDemand, pseudoColon as colon } from '../parts.js';
import { pseudoNames } from './known.js';
import type { Node } from '../../packages/tree/index.js';
import {
  LEGACY_PSEUDO_ELEMENTS,
  VENDOR_PSEUDO_CLASSES,
  VENDOR_PSEUDO_ELEMENTS,
  WEBKIT_PSEUDO_CLASSES,
} from './names.js';
import type { PseudoClass, PseudoElement } from './nodes.js';
import { pseudoKey } from './restrictions.js';

const anything = node('AnyValue', sequence({ children: repeat(componentValue()) }));

const keyOf = (pseudo: Node): string => pseudoKey(pseudo as PseudoClass | PseudoElement);
const kindOf = (key: string): string => (key.startsWith('::') ? 'pseudo-element' : 'pseudo-class');
const isPrefixed = (key: string): boolean => /^::?-[a-z\d]+-./.test(key);

/** Whether `<pseudo-class>` or `<pseudo-element>` has the name, so that any fault is theirs to explain. */
function isListed(pseudo: Node, { dialect }: RuleContext): boolean {
  const key = keyOf(pseudo);
  if (/^::-webkit-.*[^)]$/.test(key)) return !WEBKIT_PSEUDO_CLASSES.includes(key.slice(2));
  return pseudoNames(dialect).has(key) || LEGACY_PSEUDO_ELEMENTS.includes(key.slice(1));
}

function advice(key: string, names: ReadonlySet<string>): string {
  if (names.has(`${key}()`)) return `"${key}" needs an argument in brackets.`;
  if (key.endsWith('()') && names.has(key.slice(0, -2))) return `"${key.slice(0, -2)}" takes no argument.`;
  const meant = [key.slice(1), `:${key}`, ...(key === ':matches()' ? [':is()'] : [])].find((name) =>
    names.has(name),
  );
  return `Unknown ${kindOf(key)} "${key}".${meant ? ` Did you mean "${meant}"?` : didYouMean(key, names)}`;
}

function mustBePrefixed(pseudo: Node, { dialect }: RuleContext): true | Problem {
  const key = keyOf(pseudo);
  if (isPrefixed(key)) return true;
  return {
    code: 'unknown-pseudo',
    // A test runs more often than its message is kept, and a suggestion is costly.
    get message() {
      return advice(key, pseudoNames(dialect));
    },
  };
}

function warnOfPrefix(pseudo: Node, { dialect }: RuleContext): Problem {
  const key = keyOf(pseudo);
  const message = `Unknown vendor-specific ${kindOf(key)} "${key}".${didYouMean(key, pseudoNames(dialect))}`;
  return { code: 'vendor-prefix', severity: 'warning', message };
}

/** A pseudo that the dialect does not list: a warning if it has a vendor's prefix, and else invalid. */
function unlisted(pseudo: Rule): Rule {
  const checked = report(refine(pseudo, mustBePrefixed), warnOfPrefix);
  return guard(checked, { unless: refine(pseudo, isListed) });
}

export const vendorPseudos: Grammar = {
  name: 'vendor-pseudos',
  summaries: ['<other-pseudo-class>', '<other-pseudo-element>'],
  additions: onDemand({
    '<pseudo-class>': () =>
      choice(
        pseudoClass([...WEBKIT_PSEUDO_CLASSES, ...VENDOR_PSEUDO_CLASSES]),
        pseudoClass(['-webkit-any', '-moz-any'], ref('<compound-list-argument>')),
      ),
    '<pseudo-element>': () =>
      choice(
        pseudoElement(VENDOR_PSEUDO_ELEMENTS),
        // https://drafts.csswg.org/selectors-4/#compat
        node(
          'PseudoElement',
          sequence({
            colon,
            secondColon: colon,
            name: identifier({ pattern: /^-webkit-/i, except: WEBKIT_PSEUDO_CLASSES }),
          }),
        ),
      ),
  }),
  rules: onDemand({
    '<other-pseudo-class>': () =>
      unlisted(
        choice(node('PseudoClass', sequence({ colon, name: identifier() })), pseudoClass('*', anything)),
      ),
    '<other-pseudo-element>': () =>
      unlisted(
        choice(
          node('PseudoElement', sequence({ colon, secondColon: colon, name: identifier() })),
          pseudoElement('*', anything),
        ),
      ),
  }),
};
