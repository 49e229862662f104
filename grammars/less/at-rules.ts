// https://lesscss.org/features/#import-atrules-feature, https://lesscss.org/features/#plugin-atrules-feature,
// and Less in the at-rules of CSS.

import {
  atRule,
  block,
  choice,
  componentValue,
  fn,
  type Grammar,
  guard,
  identifier,
  keywordSet,
  node,
  optional,
  punctuation,
  ref,
  repeat,
  report,
  type Rule,
  sequence,
  urlToken,
} from '../../packages/combinators/index.js';
import { anything } from '../parts.js';
import { anywhere } from '../stylesheet/places.js';
import { PLUGIN_LOADED } from './computes.js';
import { colon, some } from './parts.js';

const piece = ref('<loose-piece>');
const pieces = { children: repeat(piece) };
const semicolon = punctuation(';');
const inside = { children: repeat(choice(piece, semicolon)) };

const interpolatedAddress = choice(
  ref('<interpolated-string>'),
  ref('<interpolated-url>'),
  node('Call', fn('url', { arguments: repeat(ref('<operand>'), { min: 1, max: 1 }) })),
);
const address = choice(ref('<quoted>'), urlToken(), interpolatedAddress);

const plugin = report(ref('<plugin-prelude>'), (_, { facts }) => void facts.set(PLUGIN_LOADED, true));

export const atRulesOfLess: Grammar = {
  name: 'less-at-rules',
  severities: { 'ineffective-charset': 'off' },
  rules: {
    // Text that Less passes on, but for the variables in it.
    '<script-prelude>': node('LoosePrelude', sequence(pieces)),
    '<script-custom-value>': node('LooseValue', sequence(pieces)),
    '<loose-piece>': choice(
      ref('<lookup>'),
      ref('<variable-reference>'),
      ref('<property-reference>'),
      ref('<interpolated-name>'),
      ref('<interpolated-string>'),
      ref('<interpolated-url>'),
      ref('<escape>'),
      node(
        'LooseFeature',
        block('(', {
          name: choice(identifier(), ref('<interpolated-name>')),
          colon,
          value: ref('<expression>'),
        }),
      ),
      node('LooseFunction', fn('*', inside)),
      ...(['(', '[', '{'] as const).map((open) => node('LooseBlock', block(open, inside))),
      guard(componentValue({ except: [';', '(', '[', '{'] }), { unless: fn('*', anything) }),
    ),

    '<less-import-prelude>': sequence({
      options: optional(ref('<import-options>')),
      url: address,
      conditions: optional(node('LoosePrelude', sequence({ children: some(piece) }))),
    }),
    '<import-options>': block('(', { options: some(ref('<import-option>'), ',') }),
    '<import-option>': keywordSet('reference', 'inline', 'less', 'css', 'once', 'multiple', 'optional'),

    '<plugin-prelude>': sequence({
      options: optional(node('PluginOptions', block('(', { children: some(componentValue()) }))),
      url: address,
    }),
  },
  additions: {
    '@import': atRule({
      when: choice(block('(', anything), ref('<interpolated-string>'), ref('<interpolated-url>')),
      prelude: ref('<less-import-prelude>'),
      syntax: true,
    }),
    '<mf-length>': node('Parenthesized', block('(', { value: ref('<sum>') })),
  },
  overrides: {
    '@plugin': (inherited) => ({ ...inherited, statement: plugin, places: undefined, syntax: true }) as Rule,
    // Less puts a file in the place of its import, and moves what must come first to the top.
    '@charset': anywhere,
    '@import': anywhere,
    '@namespace': anywhere,
  },
};
