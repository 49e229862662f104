// Text that no spec allows and that Chromium's parser lets through. A browser keeps it, so it is no error.

import {
  optional,
  type Problem,
  ref,
  repeat,
  report,
  type Rule,
  sequence,
  string,
} from '../../../packages/combinators/index.js';
import { syntax } from '../../../packages/notation/index.js';
import { CHROMIUM, family, properties } from './correction.js';
import { ALTERNATES, range } from './fonts.js';

/** The function that gives each advice. */
const warnings: Record<string, () => Problem> = {};

function slip(definition: string | (() => Rule), advice: string): () => Rule {
  const message = `Chromium accepts this value, but no spec allows it. ${advice}`;
  const warn = (warnings[advice] ??= () => ({ code: 'chromium-only', severity: 'warning', message }));
  return () => report(typeof definition === 'string' ? syntax(definition) : definition(), warn);
}

const trailingComma = (list: string): (() => Rule) => slip(`list:[ ${list} ] ','`, 'Remove the last comma.');

/** Chromium holds the number to the range of degrees, whatever its unit. */
const SLANT = '<dimension "rad" "turn" [-90,90]>';
const SLANT_ADVICE = 'The angle must be between -90deg and 90deg.';

export const slips = family(
  'slips',
  [
    {
      source: CHROMIUM,
      rules: {
        '<lenient-border>': slip(
          "width:<line-width> ','? || style:<line-style> ','? || color:<color> ','?",
          'Remove the commas.',
        ),
        '<lenient-alignment>': slip(
          `set:[ first | last ] overflow:<overflow-position>?
        position:[ <self-position> | left | right | anchor-center ]`,
          'Only "baseline" can follow "first" or "last".',
        ),
        '<lenient-rotation>': slip('angle:<angle> x:<number> y:<number>?', 'An axis takes three numbers.'),
        '<lenient-intrinsic-size>': slip(
          "size:<'contain-intrinsic-width'> auto",
          'Put "auto" before the size.',
        ),
        '<lenient-alternates>': slip(
          `${ALTERNATES} || repeated:historical-forms+`,
          'Remove the second "historical-forms".',
        ),
        '<lenient-animations>': slip(
          () =>
            repeat(
              sequence({ animation: ref('<single-animation>'), name: optional(string({ pattern: /^$/ })) }),
              {
                min: 1,
                separator: ',',
              },
            ),
          'A name cannot be empty.',
        ),
        '<lenient-feature>': slip(
          'tag:<opentype-tag> value:<integer [-∞,-1]>',
          'A feature cannot be negative.',
        ),
        '<lenient-variations>': slip(
          '[ LenientVariation::[ tag:<string> value:<number>? ] ]#',
          'Give each axis a number.',
        ),
        '<lenient-oblique>': slip(`oblique:oblique angle:${SLANT}`, SLANT_ADVICE),
        '<lenient-oblique-range>': slip(
          `oblique:oblique ${range(`[ <angle [-90deg,90deg]> | ${SLANT} ]`)}`,
          SLANT_ADVICE,
        ),
        '<lenient-linear-stop>': slip('<number>{2,} <percentage>{1,2}', 'A stop takes one number.'),
        '<lenient-triggers>': slip(
          '[ none | LenientTrigger::[ items:<single-animation-trigger>+ name:<dashed-ident>? ] ]#',
          'Give the last trigger an action.',
        ),
        '<lenient-rule-repeat>': slip(
          "repeat( count:[ auto | <integer [1,∞]> ] , items:<gap-rule># ',' )",
          'Remove the last comma.',
        ),
        '<lenient-rules>': trailingComma('<gap-rule-list> | <gap-auto-rule-list>'),
        '<lenient-rule-colors>': trailingComma('<line-color-list> | <auto-line-color-list>'),
        '<lenient-rule-styles>': trailingComma('<line-style-list> | <auto-line-style-list>'),
        '<lenient-rule-widths>': trailingComma('<line-width-list> | <auto-line-width-list>'),
      },
      additions: {
        ...properties('border border-block border-inline', '<lenient-border>'),
        '<baseline-position>': '<lenient-alignment>',
        "<'animation'>": '<lenient-animations>',
        "<'font-variant-alternates'>": '<lenient-alternates>',
        '<feature-tag-value>': '<lenient-feature>',
        "<'font-style'>": '<lenient-oblique>',
        "@font-face <'font-style'>": '<lenient-oblique-range>',
        "@font-face <'font-variation-settings'>": '<lenient-variations>',
        '<linear-stop>': '<lenient-linear-stop>',
        "<'animation-trigger'>": '<lenient-triggers>',
        '<gap-rule-or-repeat>': '<lenient-rule-repeat>',
        "<'rotate'>": '<lenient-rotation>',
        "<'contain-intrinsic-size'>": '<lenient-intrinsic-size>',
        ...properties('column-rule row-rule', '<lenient-rules>'),
        ...properties('column-rule-color row-rule-color', '<lenient-rule-colors>'),
        ...properties('column-rule-style row-rule-style', '<lenient-rule-styles>'),
        ...properties('column-rule-width row-rule-width', '<lenient-rule-widths>'),
      },
    },
  ],
  warnings,
);
