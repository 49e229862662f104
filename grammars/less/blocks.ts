// The body of a mixin or of a detached ruleset. It may be put anywhere, or be read as a map.

import {
  block,
  choice,
  componentValue,
  contents,
  declaration,
  didYouMean,
  type Grammar,
  guard,
  identifier,
  node,
  optional,
  punctuation,
  qualifiedRule,
  ref,
  refine,
  repeat,
  type Rule,
  type RuleContext,
  sequence,
} from '../../packages/combinators/index.js';
import type { Identifier, Node } from '../../packages/tree/index.js';
import { ANY_NAME } from '../at-rules/anywhere.js';
import { keywordsOf } from '../conditions/declared.js';
import { propertySteps } from '../declarations/index.js';
import { anything } from '../parts.js';
import { anyBlock, colon, end, numeric, numericName } from './parts.js';
import { grammarOf, propertiesOf } from '../declarations/properties.js';
import { useOf } from './uses.js';

function isNoProperty({ value }: Identifier, { dialect }: RuleContext): boolean {
  return !value.startsWith('-') && !propertiesOf(dialect).has(value.toLowerCase());
}

/** `colr: red` and `dispaly: flx` are typos. `light: #fff` is none, since `right` takes nothing like it. */
function isNoTypo({ name, value }: { name: Identifier; value: Node }, context: RuleContext): boolean {
  const near = /"(.*)"/.exec(didYouMean(name.value, propertiesOf(context.dialect)))?.[1];
  if (near === undefined) return true;
  const grammar = grammarOf(`<'${near}'>`);
  if (context.accepts(grammar, value) || context.accepts(holdsScript, value)) return false;
  return (
    didYouMean(context.source.slice(value.start, value.end), keywordsOf(grammar, context.dialect)) === ''
  );
}

const semicolon = punctuation(';');
const holdsScript = sequence(anything, ref('<script-marker>'), anything);
const value = node('Value', repeat(componentValue({ except: [';', '{', '!'] }), { min: 1 }));
const name = refine(identifier(), isNoProperty);
const entry = guard(sequence({ name, colon, value }), { followedBy: choice(semicolon, end) });

export const numericKey = choice(numeric, numericName(''));

/** A block in which some statement starts with such a key. */
function mapWith(named: Rule): Rule {
  return block(
    '{',
    optional(sequence(anything, choice(semicolon, anyBlock))),
    choice(named, sequence(numericKey, colon)),
    anything,
  );
}

/** A mixin can give the keyframes of an animation. */
const rule = qualifiedRule({
  prelude: choice(ref('<relative-selector-list>'), ref('<keyframe-selectors>')),
  block: ref('<style-block>'),
  code: 'invalid-selector',
  subject: 'selector',
});

function holding(declarations: Rule, statement?: Rule): Rule {
  return contents({
    place: 'style',
    admits: ['stylesheet', 'group', '@page', '@font-feature-values'],
    label: 'inside a mixin',
    statement,
    declaration: declarations,
    qualifiedRule: rule,
  });
}

const mapOrMixin = (key: Rule): Rule =>
  choice(guard(ref('<map-block>'), { when: mapWith(key) }), ref('<mixin-block>'));

/** A mixin is a map if some name in it is neither a property nor a typo of one. */
export const body = mapOrMixin(refine(entry, isNoTypo));
/** Rulesets are the usual way to write a map, so there no name is taken for a typo. */
export const rulesetBody = mapOrMixin(entry);

/** A definition whose block is a map if the file looks a key up in it, and a mixin if it only calls it. */
export function byUse(start: Rule, definition: (known?: Rule) => Rule): Rule {
  const used = (use: string): Rule => refine(start, (found, context) => useOf(found, context) === use);
  return choice(
    guard(definition(ref('<map-block>')), { when: used('lookup') }),
    guard(definition(ref('<mixin-block>')), { when: used('call') }),
    definition(),
  );
}

/** Less moves an at-rule out of the rules around it. */
function admitting(...places: string[]): (inherited: Rule) => Rule {
  return (inherited) =>
    inherited.kind === 'contents'
      ? { ...inherited, admits: [...(inherited.admits ?? []), ...places] }
      : inherited;
}

export const blocks: Grammar = {
  name: 'less-blocks',
  rules: {
    '<numbered-entry>': sequence({
      name: numericKey,
      colon,
      value: ref('<script-value>'),
      semicolon: optional(semicolon),
    }),
    '<mixin-block>': holding(declaration({ ...propertySteps, values: ANY_NAME })),
    '<map-block>': holding(
      declaration({ values: [], specified: ref('<script-value>'), custom: ref('<custom-value>') }),
      ref('<numbered-entry>'),
    ),
  },
  overrides: {
    '<style-block>': admitting('stylesheet', 'group'),
    '<rule-list>': admitting('stylesheet'),
  },
};
