// https://drafts.csswg.org/css-values-4/#textual-values and the tokens of CSS Syntax.

import {
  atKeyword,
  choice,
  componentValue,
  dimension,
  fn,
  type Grammar,
  guard,
  hash,
  hexColor,
  identifier,
  node,
  number,
  percentage,
  ref,
  repeat,
  type Rule,
  scan,
  sequence,
  string,
  urlToken,
} from '../../packages/combinators/index.js';
import { anything } from '../parts.js';

/** https://drafts.csswg.org/css-values-4/#common-keywords */
export const CSS_WIDE_KEYWORDS = [
  'initial',
  'inherit',
  'unset',
  'revert',
  'revert-layer',
  'revert-rule',
] as const;

const LAST_CODE_POINT = 0x10ffff;

/** https://drafts.csswg.org/css-syntax-3/#consume-unicode-range-token */
function readRange(
  text: string,
  limit: number,
): { length: number; value: { from: number; to: number } } | undefined {
  const [written, first, last] =
    /^u\+(?:([\da-f]{1,6})-([\da-f]{1,6})|(?=[\da-f?]{1,6}(?![\da-f?]))[\da-f]*\?*)/i.exec(text) ?? [];
  if (written === undefined) return undefined;
  const from = parseInt(first ?? written.slice(2).replaceAll('?', '0'), 16);
  const to = parseInt(last ?? written.slice(2).replaceAll('?', 'f'), 16);
  return from <= to && to <= limit ? { length: written.length, value: { from, to } } : undefined;
}

/** A range that ends at `limit` or before. */
export const unicodeRange = (limit: number): Rule =>
  scan('a range such as U+0-7F', (text) => readRange(text, limit), {
    form: 'unicode-range',
    write: ({ from, to }) =>
      `U+${from.toString(16)}${to === from ? '' : `-${to.toString(16)}`}`.toUpperCase(),
  });

const repeatedModifier = choice(
  ...['cross-origin', 'integrity', 'referrer-policy'].map((name) =>
    sequence(fn(name, anything), anything, fn(name, anything)),
  ),
);

export const textualTypes: Grammar = {
  name: 'textual-types',
  summaries: ['<ident>', '<custom-ident>', '<dashed-ident>', '<custom-property-name>', '<string>', '<url>'],
  rules: {
    '<ident>': identifier(),
    '<custom-ident>': identifier({ except: [...CSS_WIDE_KEYWORDS, 'default'] }),
    '<dashed-ident>': identifier({ prefix: '--' }),
    '<custom-property-name>': identifier({ prefix: '--', except: ['--'] }),
    '<string>': string(),
    '<url>': choice(urlToken(), ref('<url()>')),
    '<url()>': fn(['url', 'src'], { url: string(), modifiers: repeat(ref('<url-modifier>')) }),
    // https://drafts.csswg.org/css-values-5/#request-url-modifiers
    // https://drafts.csswg.org/css-link-params-1/#funcdef-param
    '<url-modifier>': choice(
      guard(ref('<request-url-modifier>'), { unless: repeatedModifier }),
      ref('<param()>'),
    ),
    '<hex-color>': hexColor(),

    '<ident-token>': identifier(),
    '<at-keyword-token>': atKeyword(),
    '<hash-token>': hash(),
    '<string-token>': string(),
    '<url-token>': urlToken(),
    '<number-token>': number(),
    '<percentage-token>': percentage(),
    '<dimension-token>': dimension(),
    '<unicode-range-token>': unicodeRange(LAST_CODE_POINT),

    // https://drafts.csswg.org/css-syntax-3/#any-value
    '<any-value>': node('AnyValue', sequence({ children: repeat(componentValue(), { min: 1 }) })),
    '<declaration-value>': node(
      'DeclarationValue',
      sequence({ children: repeat(componentValue({ except: [';', '!'] }), { min: 1 }) }),
    ),
  },
};
