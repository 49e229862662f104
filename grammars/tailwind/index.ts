// Tailwind CSS 4. The grammar is tailwind.rail, which `npm run generate` turns into data. Here is the little
// that the notation cannot say: a few changes to rules of the base.

import {
  componentValue,
  Dialect,
  fn,
  type Grammar,
  guard,
  ref,
  repeat,
  type Rule,
  type Rules,
} from '../../packages/combinators/index.js';
import { sharedPlugin } from '../at-rules/plugin.js';
import { css } from '../css/index.js';
import { someNode } from '../parts.js';
import { anywhere } from '../stylesheet/places.js';
import { grammar } from './generated/grammar.js';
import { checks } from './problems.js';

const FUNCTIONS = ['--value', '--modifier', '--alpha', '--spacing', '--theme'];

const DESCRIBED = ['@font-face', '@font-palette-values', '@counter-style', '@property', '@view-transition'];

const { '@plugin': plugin, ...rules } = grammar.rules as Rules;

/** A descriptor takes no var(), but Tailwind replaces its own functions before a browser sees them. */
function withFunctions(rule: Rule): Rule {
  if (
    rule.kind !== 'atRule' ||
    rule.block?.kind !== 'contents' ||
    rule.block.declaration?.kind !== 'declaration'
  )
    return rule;
  const steps = { substitution: ref('<tailwind-function>'), computed: ref('<computed-value>') };
  const { block, check } = rule;
  return {
    ...rule,
    block: { ...block, declaration: { ...rule.block.declaration, ...steps } },
    check:
      check &&
      ((node, context) =>
        someNode(node, ({ type }) => type === 'ComputedValue') ? undefined : check(node, context)),
  };
}

const alsoIn =
  (...places: string[]) =>
  (rule: Rule): Rule =>
    rule.kind === 'atRule' ? { ...rule, places: rule.places && [...rule.places, ...places] } : rule;

const adjustments: Grammar = {
  name: 'tailwind',
  summaries: ['<utility-class>', '<variant-name>', '<name-part>'],
  roles: { declarations: ['ThemeStep'] },
  overrides: {
    ...Object.fromEntries(DESCRIBED.map((name) => [name, withFunctions])),
    '@plugin': (shared) => ({ ...plugin, ...shared }) as Rule,
    // Tailwind puts each imported file in place, so an import may stand anywhere.
    '@import': anywhere,
    '@keyframes': alsoIn('@theme', 'style'),
    // A utility brings the registrations of its variables along.
    '@property': (rule) => alsoIn('style')(withFunctions(rule)),
    '@apply': alsoIn('@page', 'a margin rule', '@position-try', '@font-face'),
    // To CSS these are an author's own functions, which take any arguments.
    '<dashed-function>': (rule) => guard(rule, { unless: fn(FUNCTIONS, repeat(componentValue())) }),
  },
};

export const tailwind: Dialect = new Dialect([
  ...css.grammars,
  sharedPlugin,
  { ...grammar, rules },
  { name: 'tailwind-checks', overrides: checks },
  adjustments,
]);
