// Simple selectors: https://drafts.csswg.org/selectors-4/#grammar and
// https://drafts.csswg.org/css-nesting-1/#nest-selector

import {
  block,
  choice,
  componentValue,
  didYouMean,
  type Grammar,
  guard,
  hash,
  identifier,
  keywordSet,
  node,
  optional,
  type Part,
  type Problem,
  punctuation,
  ref,
  refine,
  type Rule,
  type RuleContext,
  sequence,
  string,
} from '../../packages/combinators/index.js';
import type { Identifier } from '../../packages/tree/index.js';

/** https://drafts.csswg.org/css-namespaces-3/#css-qnames */
function isDeclared({ prefix }: { prefix: Identifier }, { facts }: RuleContext): true | Problem {
  const { value, start, end } = prefix;
  const declared = facts.get('namespaces') as ReadonlySet<string> | undefined;
  if (declared?.has(value)) return true;
  const hint = didYouMean(value, declared ?? []);
  return {
    code: 'unknown-namespace',
    message: `No @namespace rule declares the prefix "${value}".${hint}`,
    start,
    end,
  };
}

const star = punctuation('*');
const equals = punctuation('=');
const tight = { spaceAfter: false };
const bar = guard(punctuation('|'), tight);
const namespaceBar = sequence(bar, componentValue({ except: ['='] }));
const elementName = ref('<element-name>');
const attributeName = ref('<attribute-name>');

/** A name with its namespace. A named prefix needs a test, so it is tried only where the rest fails. */
function qualified(name: Part): Rule {
  return choice(
    sequence({ namespace: optional(guard(ref('<ns-prefix>'), tight)) }, name),
    sequence({ namespace: ref('<named-ns-prefix>') }, name),
  );
}

const id = hash({ id: true, label: 'an #id' });

export const simpleSelectors: Grammar = {
  name: 'simple-selectors',
  summaries: ['<subclass-selector>', '<attr-matcher>'],
  rules: {
    '<element-name>': identifier({ label: 'an element name' }),
    '<class-name>': identifier({ label: 'a class name' }),
    '<attribute-name>': identifier({ label: 'an attribute name' }),
    '<attribute-value>': choice(identifier(), string()),

    '<ns-prefix>': node('NamespacePrefix', sequence({ prefix: optional(guard(star, tight)), bar })),
    // A name must follow, so that no other mistake is blamed on a namespace.
    '<named-ns-prefix>': refine(
      guard(
        node(
          'NamespacePrefix',
          sequence({ prefix: guard(identifier({ label: 'a namespace prefix' }), tight), bar }),
        ),
        {
          followedBy: choice(star, elementName, attributeName),
        },
      ),
      isDeclared,
    ),

    '<type-selector>': choice(
      node('TypeSelector', qualified({ name: elementName })),
      node('UniversalSelector', qualified({ star })),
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
    '<id-selector>': choice(
      node('IdSelector', sequence({ name: id })),
      refine(
        node('IdSelector', sequence({ name: guard(hash({ label: 'an #id' }), { unless: id }) })),
        () => ({
          code: 'invalid-selector',
          message: 'An id must be an identifier. Escape a leading digit, or write [id="…"].',
        }),
      ),
    ),
    '<nesting-selector>': node('NestingSelector', sequence({ ampersand: punctuation('&') })),
    '<attribute-selector>': node(
      'AttributeSelector',
      block(
        '[',
        qualified({ name: attributeName }),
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
        prefix: optional(guard(punctuation('~', '|', '^', '$', '*'), { ...tight, unless: namespaceBar })),
        equals,
      }),
    ),
    '<attr-modifier>': keywordSet('i', 's'),
  },
};
