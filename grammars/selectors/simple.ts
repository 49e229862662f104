// Simple selectors: https://drafts.csswg.org/selectors-4/#grammar and
// https://drafts.csswg.org/css-nesting-1/#nest-selector

import {
  block,
  choice,
  didYouMean,
  type Grammar,
  guard,
  hash,
  identifier,
  keywordSet,
  node,
  optional,
  type Problem,
  punctuation,
  ref,
  refine,
  type RuleContext,
  sequence,
  string,
} from '../../packages/combinators/index.js';
import type { Identifier } from '../../packages/tree/index.js';

/** https://drafts.csswg.org/css-namespaces-3/#css-qnames */
function isDeclared({ value }: Identifier, { facts }: RuleContext): true | Problem {
  const declared = facts.get('namespaces') as ReadonlySet<string> | undefined;
  if (declared?.has(value)) return true;
  const hint = didYouMean(value, declared ?? []);
  return { code: 'unknown-namespace', message: `No @namespace rule declares the prefix "${value}".${hint}` };
}

const star = punctuation('*');
const bar = guard(punctuation('|'), { spaceAfter: false });
const touchingBar = guard(bar, { spaceBefore: false });
const namespace = optional(ref('<ns-prefix>'));
const elementName = ref('<element-name>');
const attributeName = ref('<attribute-name>');

export const simpleSelectors: Grammar = {
  name: 'simple-selectors',
  rules: {
    '<element-name>': identifier({ label: 'an element name' }),
    '<class-name>': identifier({ label: 'a class name' }),
    '<attribute-name>': identifier({ label: 'an attribute name' }),
    '<attribute-value>': choice(identifier(), string()),

    '<ns-prefix>': node(
      'NamespacePrefix',
      choice(
        sequence({ prefix: choice(star, ref('<namespace-name>')), bar: touchingBar }),
        sequence({ bar }),
      ),
    ),
    // Only a name before `|` and a name is tested, so that no other mistake is blamed on a namespace.
    '<namespace-name>': refine(
      guard(identifier({ label: 'a namespace prefix' }), {
        followedBy: sequence(touchingBar, choice(star, elementName, attributeName)),
      }),
      isDeclared,
    ),

    '<type-selector>': choice(
      node('TypeSelector', sequence({ namespace, name: elementName })),
      node('UniversalSelector', sequence({ namespace, star })),
    ),
    '<subclass-selector>': choice(
      ref('<class-selector>'),
      ref('<id-selector>'),
      ref('<attribute-selector>'),
      ref('<nesting-selector>'),
      ref('<pseudo-class>'),
      ref('<other-pseudo-class>'),
    ),
    '<class-selector>': node(
      'ClassSelector',
      sequence({ dot: punctuation('.'), name: guard(ref('<class-name>'), { spaceBefore: false }) }),
    ),
    '<id-selector>': node('IdSelector', sequence({ name: hash({ id: true, label: 'an #id' }) })),
    '<nesting-selector>': node('NestingSelector', sequence({ ampersand: punctuation('&') })),
    '<attribute-selector>': node(
      'AttributeSelector',
      block(
        '[',
        { namespace, name: attributeName },
        optional(
          sequence({
            matcher: ref('<attr-matcher>'),
            value: ref('<attribute-value>'),
            flag: optional(ref('<attr-modifier>')),
          }),
        ),
      ),
    ),
    '<attr-matcher>': node(
      'AttributeMatcher',
      sequence({
        prefix: optional(guard(punctuation('~', '|', '^', '$', '*'), { spaceAfter: false })),
        equals: punctuation('='),
      }),
    ),
    '<attr-modifier>': keywordSet('i', 's'),
  },
};
