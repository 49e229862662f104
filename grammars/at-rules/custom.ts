// The at-rules by which a stylesheet defines properties and functions of its own.

import {
  atRule,
  choice,
  fn,
  type Grammar,
  keywordSet,
  node,
  optional,
  type Problem,
  punctuation,
  ref,
  refine,
  repeat,
  type Rule,
  type RuleContext,
  sequence,
} from '../../packages/combinators/index.js';
import {
  type AtRule,
  type Dimension,
  type Identifier,
  type Node,
  print,
  type StringLiteral,
  walk,
} from '../../packages/tree/index.js';
import { isSubstitution } from '../declarations/substitutions.js';
import { someNode } from '../parts.js';
import { OUTSIDE_STYLE_RULES as places } from '../stylesheet/places.js';
import { descriptor, descriptors, missing, properties } from './blocks.js';
import { definedRule } from './syntax-definition.js';
import { needsElement } from '../values/numeric.js';

const ELEMENT_RELATIVE_UNIT = /^(?:r?(?:em|ex|cap|ch|ic|lh)|cq.+)$/;

/** Browsers do not look for relative units inside these. */
const PAINT = repeat(choice(ref('<image>'), ref('<color>'), punctuation(',')));
const WIDE_KEYWORD = ref('<css-wide-keyword>');

/** A file registers many properties with few definitions, and each rule is compiled on first use. */
function ruleFor(definition: string, { facts }: RuleContext): Rule | '*' | undefined {
  const key = `syntax ${definition}`;
  if (!facts.has(key)) facts.set(key, definedRule(definition));
  return facts.get(key) as Rule | '*' | undefined;
}

/** Why a value cannot be the initial one. It must not depend on any element. */
function faultOfInitial(
  value: Node,
  rule: Rule | '*',
  definition: string,
  context: RuleContext,
): string | undefined {
  if (someNode(value, isSubstitution)) return 'it cannot hold var() or the like';
  if (context.accepts(WIDE_KEYWORD, value)) return 'it cannot be a CSS-wide keyword';
  if (rule === '*') return undefined;
  if (!context.accepts(rule, value)) return `expected ${definition}`;
  if (context.accepts(PAINT, value)) return undefined;
  if (needsElement(value)) return 'it cannot count siblings or be random';
  const relative = someNode(
    value,
    (each) => each.type === 'Dimension' && ELEMENT_RELATIVE_UNIT.test((each as Dimension).unit),
  );
  return relative ? 'it cannot depend on a font or a container' : undefined;
}

/** https://drafts.css-houdini.org/css-properties-values-api/#at-property-rule */
function registerProperty(atRule: AtRule, context: RuleContext): Problem | undefined {
  const syntax = descriptor(atRule, 'syntax');
  const definition = syntax?.type === 'String' ? (syntax as StringLiteral).value.trim() : '*';
  const rule = ruleFor(definition, context) ?? '*';
  const lacking = missing(
    atRule,
    ['syntax', 'inherits', ...(rule === '*' ? [] : ['initial-value'])],
    'error',
  );
  if (lacking !== undefined) return lacking;

  const initial = descriptor(atRule, 'initial-value');
  const fault = initial && faultOfInitial(initial, rule, definition, context);
  if (initial !== undefined && fault !== undefined) {
    return {
      code: 'invalid-initial-value',
      message: `Invalid initial value: ${fault}.`,
      start: initial.start,
      end: initial.end,
    };
  }
  const registration = { rule: rule === '*' ? undefined : rule, subject: definition, initial };
  walk<{ Identifier: Identifier }>(atRule.prelude as Node, {
    Identifier: (name) => context.register(name.value, registration),
  });
  return undefined;
}

const type = ref('<css-type>');

const parameter = refine(
  node(
    'FunctionParameter',
    sequence(
      { name: ref('<custom-property-name>'), valueType: optional(type) },
      optional(sequence({ colon: punctuation(':'), defaultValue: ref('<argument-value>') })),
    ),
  ),
  ({ valueType, defaultValue }, context) => {
    if (valueType === undefined || defaultValue === undefined || someNode(defaultValue, isSubstitution))
      return true;
    const definition = print(valueType).replace(/^type\(|\)$/gi, '');
    const rule = ruleFor(definition, context) ?? '*';
    const fits =
      rule === '*' || context.accepts(rule, defaultValue) || context.accepts(WIDE_KEYWORD, defaultValue);
    return fits || `the default must be ${definition}`;
  },
);

export const customRules: Grammar = {
  name: 'custom-rules',
  rules: {
    '@property': atRule({
      prelude: ref('<custom-property-names>'),
      block: descriptors('@property'),
      places,
      check: registerProperty,
    }),
    '<custom-property-names>': repeat(ref('<custom-property-name>'), { min: 1, separator: ',' }),
    "@property <'syntax'>": ref('<syntax-string>'),
    "@property <'initial-value'>": ref('<custom-value>'),

    // https://drafts.csswg.org/css-mixins-1/#function-rule
    '@function': atRule({
      prelude: sequence(
        { signature: ref('<function-signature>') },
        optional(sequence({ returns: keywordSet('returns'), valueType: type })),
      ),
      // Its variables are its own, so the file's definitions say nothing of them.
      block: properties('@function', { values: '@function', important: false, variable: undefined }),
      places,
    }),
    "@function <'result'>": ref('<custom-value>'),
    '<function-signature>': fn('*', { parameters: repeat(parameter, { separator: ',' }) }),
    '<css-type>': choice(ref('<syntax-component>'), node('TypeFn', fn('type', { syntax: ref('<syntax>') }))),
  },
};
