// Display types, flexible boxes, alignment, columns and containers.

import { guard, number, ref } from '../../../packages/combinators/index.js';
import { type Definitions, family, mappings, type Mappings, oneNode } from './correction.js';

const FACTORS = "grow:<'flex-grow'> shrink:<'flex-shrink'>?";

/** An alignment property, whose value is a plain keyword unless it has two words. */
function alignment(name: string, positions: string, others: string): Definitions {
  return {
    [`<'${name}'>`]: `${positions} | ${others} | <${name}-overflow>`,
    [`<${name}-overflow>`]: `overflow:<overflow-position> position:[ ${positions} ]`,
  };
}

export const layout = family('layout', [
  {
    source: 'css-flexbox-2/#propdef-flex',
    rules: {
      "<'flex'>": 'none | <flex-shorthand>',
      '<flex-shorthand>': oneNode(
        `${FACTORS} basis:<'flex-basis'>?`,
        `basis:<leading-flex-basis> [ ${FACTORS} ]?`,
      ),
      // A zero without a unit is a factor, unless it follows both factors.
      '<leading-flex-basis>': () => guard(ref("<'flex-basis'>"), { unless: number() }),
    },
  },
  {
    source: 'css-flexbox-2/#propdef-flex-flow',
    labels: {
      "<'flex-flow'>": "direction:<'flex-direction'> || wrap:<'flex-wrap'>",
      "<'flex-wrap'>": 'nowrap | wrap | wrap-reverse | balance | <balanced-wrap>',
      '<balanced-wrap>': 'wrap:[ wrap | wrap-reverse ] && balance:balance',
    },
  },
  {
    source: 'css-display-4/#propdef-display',
    labels: {
      "<'display'>": `<display-outside> | <display-inside> | math | list-item | <display-internal> | <display-box>
        | <display-legacy> | grid-lanes | inline-grid-lanes | <display-types>`,
      '<display-types>': oneNode(
        'outside:<display-outside> && inside:[ <display-inside> | math ]',
        'outside:<display-outside>? && inside:[ flow | flow-root ]? && listItem:list-item',
      ),
    },
  },
  {
    source: 'css-align-3/#propdef-align-content',
    labels: {
      ...alignment(
        'align-content',
        '<content-position>',
        'normal | <baseline-position> | <content-distribution>',
      ),
      ...alignment('justify-content', '<content-position> | left | right', 'normal | <content-distribution>'),
      ...alignment('align-items', '<self-position>', 'normal | stretch | <baseline-position>'),
      ...alignment(
        'justify-items',
        '<self-position> | left | right',
        'normal | stretch | <baseline-position> | legacy | <legacy-alignment>',
      ),
      '<baseline-position>': 'baseline | <baseline-set>',
      '<baseline-set>': 'set:[ first | last ] && baseline:baseline',
      '<legacy-alignment>': 'legacy:legacy && position:[ left | right | center ]',
    },
  },
  {
    source: 'css-anchor-position-1/#anchor-center',
    rules: {
      ...alignment(
        'align-self',
        'normal | <self-position> | anchor-center',
        'auto | stretch | <baseline-position>',
      ),
      ...alignment(
        'justify-self',
        'normal | <self-position> | left | right | anchor-center',
        'auto | stretch | <baseline-position>',
      ),
    },
  },
  {
    source: 'css-multicol-2/#propdef-columns',
    labels: {
      "<'columns'>": "[ width:<'column-width'> || count:<'column-count'> ] [ / height:<'column-height'> ]?",
    },
  },
  {
    source: 'css-values-4/#ratio-value',
    labels: { '<ratio>': 'numerator:<number [0,∞]> [ / denominator:<number [0,∞]> ]?' },
  },
  { source: 'css-gaps-1/#propdef-gap', labels: { "<'gap'>": "row:<'row-gap'> column:<'column-gap'>?" } },
  {
    source: 'css-align-3/#propdef-place-content',
    labels: {
      "<'place-content'>": "align:<'align-content'> justify:<'justify-content'>?",
      "<'place-items'>": "align:<'align-items'> justify:<'justify-items'>?",
      "<'place-self'>": "align:<'align-self'> justify:<'justify-self'>?",
    },
  },
  {
    source: 'css-conditional-5/#propdef-container-name',
    rules: {
      "<'container-name'>": 'none | <container-names>',
      '<container-names>': '<custom-ident except none and not or>+',
    },
  },
  {
    source: 'css-anchor-position-2/',
    rules: {
      "<'container-type'>": 'normal | <container-types>',
      '<container-types>': 'size:[ size | inline-size ] || scroll-state || anchored',
    },
  },
  {
    source: 'css-view-transitions-2/#propdef-view-transition-class',
    rules: { "<'view-transition-class'>": 'none | ViewTransitionClasses::<custom-ident except none>+' },
  },
  {
    source: 'css-conditional-5/#propdef-container',
    labels: { "<'container'>": "name:<'container-name'> [ / containerType:<'container-type'> ]?" },
  },
  {
    source: 'css-contain-2/#propdef-contain',
    labels: {
      "<'contain'>":
        'none | strict | content | Containment::[ size:[ size | inline-size ] || layout || style || paint ]',
    },
  },
  {
    source: 'css-view-transitions-2/#descdef-view-transition-types',
    labels: { "@view-transition <'types'>": 'none | ViewTransitionTypes::<view-transition-type>+' },
  },
]);

export const layoutShorthands = (): Mappings => ({
  // Browsers take 0% for a basis that is left out, where the spec has 0.
  flex: `flex-grow: "0" if & is none | grow | "1", flex-shrink: "0" if & is none | shrink,
    flex-basis: "auto" if & is none | basis | "0%"`,
  'flex-flow': 'flex-direction, flex-wrap',
  gap: 'row-gap, column-gap: column | row',
  'place-content':
    'align-content, justify-content: justify | "start" if align is <baseline-position> | align',
  'place-items': 'align-items, justify-items: justify | align',
  'place-self': 'align-self, justify-self: justify | align',
  columns: 'column-width, column-count, column-height, column-wrap: initial',
  container: 'container-name, container-type',
  'position-try': 'position-try-order, position-try-fallbacks',
  ...mappings('block-step', '*-size, *-insert, *-align, *-round'),
  'line-clamp': `max-lines, block-ellipsis: initial if & is none | blockEllipsis | "ellipsis",
    continue: initial if & is none | webkitLegacy | "collapse"`,
  'page-break-before': 'break-before: "page" if & is always | &',
  'page-break-after': 'break-after: "page" if & is always | &',
  'page-break-inside': 'break-inside: &',
});
