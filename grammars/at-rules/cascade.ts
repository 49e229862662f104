// The at-rules that open a file, and those that steer the cascade.

import {
  anyOf,
  atRule,
  block,
  choice,
  contents,
  fn,
  type Grammar,
  groupContents,
  identifier,
  keywordSet,
  node,
  nonEmpty,
  optional,
  type Problem,
  punctuation,
  ref,
  repeat,
  report,
  type RuleContext,
  sequence,
  string,
} from '../../packages/combinators/index.js';
import type { AtRule, Identifier, Node } from '../../packages/tree/index.js';
import { touching } from '../parts.js';
import { AMONG_RULES, OUTSIDE_STYLE_RULES } from '../stylesheet/places.js';

enum Stage {
  Charset,
  Layers,
  Imports,
  Namespaces,
}

const GROUP_RULES = ['media', 'supports', 'container', 'layer', 'starting-style'];

const address = choice(ref('<string>'), ref('<url>'));
const layerName = ref('<layer-name>');
const absoluteSelectors = ref('<scope-selector-list>');

const charset = report(string(), ({ start, raw }) => {
  if (start <= '\ufeff@charset '.length && raw.startsWith('"')) return undefined;
  const message =
    'This has no effect. Only the exact text @charset "…"; at the very start of a file has one.';
  return { code: 'ineffective-charset', severity: 'warning', message };
});

const namespace = report(
  node('NamespacePrelude', sequence({ prefix: optional(ref<Identifier>('<ident>')), url: address })),
  ({ prefix }, { facts }) => {
    if (!facts.has('namespaces')) facts.set('namespaces', new Set());
    if (prefix !== undefined) (facts.get('namespaces') as Set<string>).add(prefix.value);
    return undefined;
  },
);

/** https://drafts.csswg.org/css-nesting-1/#conditionals nests only the form with a block. */
const layerStatement = report(ref('<layer-names>'), (_, { dialect, places }) =>
  // A preprocessor's mixin is a style block too, and may be put anywhere.
  places.at(-1) === 'style' && dialect.script === undefined
    ? { code: 'misplaced-at-rule', message: '"@layer" without a block is not allowed inside a style rule.' }
    : undefined,
);

/** A root may start with a combinator only where something around it gives that a meaning. */
const scopeRoot = report(
  node('ScopeRoot', block('(', { selectors: ref('<relative-scope-selector-list>') })),
  ({ selectors }, { accepts, places }) =>
    places.includes('style') || places.includes('scope') || accepts(absoluteSelectors, selectors)
      ? undefined
      : {
          code: 'invalid-prelude',
          message:
            'The root of "@scope" can start with a combinator only inside a style rule or another @scope.',
        },
);
const scopeLimit = node('ScopeLimit', block('(', { selectors: ref('<relative-scope-selector-list>') }));

/** The first declaration in a group rule, other than in a style rule or a scope of its own. */
function groupedDeclaration({ block }: AtRule): Node | undefined {
  for (const child of block?.children ?? []) {
    if (child.type !== 'AtRule' || !GROUP_RULES.includes(child.name.value)) continue;
    const found =
      child.block?.children.find(({ type }) => type === 'Declaration') ?? groupedDeclaration(child);
    if (found !== undefined) return found;
  }
  return undefined;
}

/** Only nesting in a style rule lets a group rule hold declarations: https://drafts.csswg.org/css-nesting-1/#conditionals */
function checkScope(rule: AtRule, { places }: RuleContext): Problem | undefined {
  const found = places.includes('style') ? undefined : groupedDeclaration(rule);
  const message = 'A declaration is not allowed directly inside this at-rule. Put it in ":scope { … }".';
  return found && { code: 'misplaced-declaration', message, start: found.start, end: found.end };
}

export const cascadeRules: Grammar = {
  name: 'cascade-rules',
  rules: {
    // https://drafts.csswg.org/css-syntax-3/#charset-rule
    '@charset': atRule({ prelude: charset, places: ['stylesheet'], stages: [Stage.Charset] }),

    // https://drafts.csswg.org/css-cascade-6/#at-import
    '@import': atRule({ prelude: ref('<import-prelude>'), places: ['stylesheet'], stages: [Stage.Imports] }),
    '<import-prelude>': sequence(
      { url: address },
      optional(
        anyOf({
          layer: ref('<import-layer>'),
          scope: ref('<import-scope>'),
          supports: ref('<import-supports>'),
        }),
      ),
      { media: optional(ref('<media-query-list>')) },
    ),
    '<import-layer>': choice(keywordSet('layer'), node('ImportLayerFn', fn('layer', { layer: layerName }))),
    '<import-scope>': choice(
      keywordSet('scope'),
      node(
        'ImportScopeFn',
        fn('scope', { scope: choice(ref('<scope-selector-list>'), ref('<scope-boundaries>')) }),
      ),
    ),
    '<import-supports>': fn('supports', {
      condition: choice(ref('<supports-condition>'), ref('<supports-declaration>')),
    }),

    // https://drafts.csswg.org/css-namespaces-3/#syntax
    '@namespace': atRule({ prelude: namespace, places: ['stylesheet'], stages: [Stage.Namespaces] }),

    // https://drafts.csswg.org/css-cascade-5/#layering
    '@layer': atRule({
      prelude: optional(layerName),
      block: groupContents,
      statement: layerStatement,
      places: AMONG_RULES,
      stages: [Stage.Layers, Infinity],
    }),
    '<layer-names>': repeat(layerName, { min: 1, separator: ',' }),
    '<layer-name>': sequence({
      first: identifier(),
      rest: repeat(
        touching(node('Sublayer', sequence({ dot: punctuation('.'), name: touching(identifier()) }))),
      ),
    }),

    // https://drafts.csswg.org/css-cascade-6/#scope-syntax
    '@scope': atRule({
      prelude: optional(ref('<scope-boundaries>')),
      block: ref('<scope-block>'),
      places: AMONG_RULES,
      check: checkScope,
    }),
    '<scope-boundaries>': nonEmpty(
      sequence(
        { root: optional(scopeRoot) },
        optional(sequence({ to: keywordSet('to'), limit: scopeLimit })),
      ),
    ),
    '<scope-block>': contents({
      place: 'scope',
      label: 'inside @scope',
      declaration: ref('<declaration>'),
      qualifiedRule: ref('<nested-style-rule>'),
    }),

    // https://drafts.csswg.org/css-transitions-2/#defining-before-change-style
    '@starting-style': atRule({ block: groupContents, places: AMONG_RULES }),

    // https://drafts.csswg.org/css-extensions-1/#custom-selectors
    '@custom-selector': atRule({
      prelude: sequence({
        colon: punctuation(':'),
        name: touching(ref('<dashed-ident>')),
        selectors: ref('<selector-list>'),
      }),
      places: OUTSIDE_STYLE_RULES,
    }),

    // Gecko's, which stylesheets use to reach Firefox alone.
    '@-moz-document': atRule({ prelude: ref('<prelude>'), block: groupContents, places: AMONG_RULES }),
  },
};
