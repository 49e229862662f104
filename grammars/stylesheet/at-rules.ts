// The at-rules of standard CSS, and what their blocks hold.

import {
  atRule,
  contents,
  declaration,
  type Grammar,
  groupContents,
  optional,
  qualifiedRule,
  ref,
  type Rule,
} from '../../packages/combinators/index.js';
import { propertySteps } from '../declarations/index.js';

const prelude = ref('<prelude>');
const anyPrelude = optional(prelude);

function descriptors(name: string, ...others: string[]): Rule {
  return contents({
    place: name,
    label: `inside ${name}`,
    declaration: declaration({ values: [name, ...others], important: false }),
  });
}

function properties(name: string, ...values: string[]): Rule {
  return contents({
    place: name,
    label: `inside ${name}`,
    declaration: declaration({ ...propertySteps, values: [...values, 'properties'] }),
  });
}

const keyframes = atRule({
  prelude,
  block: contents({
    place: '@keyframes',
    label: 'directly inside @keyframes',
    qualifiedRule: qualifiedRule({ prelude, block: properties('a keyframe') }),
  }),
});
const featureValues = atRule({
  places: ['@font-feature-values'],
  block: contents({
    place: 'feature-values',
    declaration: declaration({ values: [], specified: ref('<declaration-value>') }),
  }),
});
const margin = atRule({ places: ['@page'], block: properties('a margin rule') });

const FEATURE_BLOCKS = [
  'stylistic',
  'historical-forms',
  'styleset',
  'character-variant',
  'swash',
  'ornaments',
  'annotation',
];
const MARGINS = [
  ...['top', 'bottom'].flatMap((side) =>
    ['left-corner', 'left', 'center', 'right', 'right-corner'].map((box) => `${side}-${box}`),
  ),
  ...['left', 'right'].flatMap((side) => ['top', 'middle', 'bottom'].map((box) => `${side}-${box}`)),
];

export const atRules: Grammar = {
  name: 'at-rules',
  rules: {
    '@charset': atRule({ prelude, places: ['stylesheet'] }),
    '@import': atRule({ prelude, places: ['stylesheet'] }),
    '@namespace': atRule({ prelude, places: ['stylesheet'] }),
    '@custom-selector': atRule({ prelude }),
    '@layer': atRule({ prelude: anyPrelude, block: groupContents, statement: prelude }),
    '@starting-style': atRule({ block: groupContents }),
    '@scope': atRule({ prelude: anyPrelude, block: ref('<style-block>') }),
    '@keyframes': keyframes,
    '@-webkit-keyframes': keyframes,
    '@font-face': atRule({ block: descriptors('@font-face') }),
    '@font-feature-values': atRule({ prelude, block: descriptors('@font-feature-values') }),
    '@font-palette-values': atRule({ prelude, block: descriptors('@font-palette-values') }),
    '@counter-style': atRule({ prelude, block: descriptors('@counter-style') }),
    '@color-profile': atRule({ prelude, block: descriptors('@color-profile') }),
    '@property': atRule({ prelude, block: descriptors('@property') }),
    '@view-transition': atRule({ block: descriptors('@view-transition') }),
    '@position-try': atRule({ prelude, block: properties('@position-try') }),
    '@page': atRule({ prelude: anyPrelude, block: properties('@page', '@page') }),
    '@function': atRule({
      prelude,
      block: contents({
        place: '@function',
        declaration: declaration({ ...propertySteps, values: '@function' }),
      }),
    }),
    ...Object.fromEntries(FEATURE_BLOCKS.map((name) => [`@${name}`, featureValues])),
    ...Object.fromEntries(MARGINS.map((name) => [`@${name}`, margin])),
  },
};
