// https://drafts.csswg.org/mediaqueries-5/#mq-syntax

import {
  atRule,
  block,
  choice,
  componentValue,
  type Grammar,
  groupContents,
  identifier,
  keywordSet,
  node,
  optional,
  recover,
  ref,
  repeat,
  report,
  sequence,
} from '../../packages/combinators/index.js';
import { AMONG_RULES_AND_IN_FUNCTIONS, OUTSIDE_STYLE_RULES } from '../stylesheet/places.js';
import { logic } from './logic.js';
import { hack, neverMatches, unknownMediaType } from './problems.js';

const media = logic('Media', '<media-condition>', '<media-in-parens>');
const customName = identifier({ prefix: '--', label: 'a --name' });
const modifier = optional(keywordSet('not', 'only'));
const query = recover(ref('<media-query>'), { code: 'invalid-media-query', subject: 'media query' });

export const mediaQueries: Grammar = {
  name: 'media-queries',
  summaries: ['<media-in-parens>', '<media-type>'],
  rules: {
    '@media': atRule({
      prelude: ref('<media-query-list>'),
      block: groupContents,
      places: AMONG_RULES_AND_IN_FUNCTIONS,
    }),
    // https://drafts.csswg.org/mediaqueries-5/#custom-mq
    '@custom-media': atRule({
      prelude: sequence({
        name: customName,
        value: choice(keywordSet('true', 'false'), ref('<media-query-list>')),
      }),
      places: OUTSIDE_STYLE_RULES,
    }),

    // A malformed query stays as a Raw node, which stands for `not all`.
    '<media-query-list>': sequence({ items: repeat(query, { separator: ',' }) }),
    '<media-query>': choice(
      node(
        'MediaTypeQuery',
        sequence(
          {
            modifier,
            mediaType: choice(ref('<media-type>'), ref('<unknown-media-type>')),
          },
          optional(sequence({ and: keywordSet('and'), condition: ref('<media-condition-without-or>') })),
        ),
      ),
      ref('<media-condition>'),
      ref('<media-hack>'),
    ),
    // In `screen\0 and (color)` the escape swallows the space, so that "and" is part of the type.
    '<media-hack>': report(
      sequence({
        modifier,
        mediaType: identifier({ pattern: /[\ufffd\t]|\\0/, label: '<media-type>' }),
        children: repeat(componentValue({ except: [','] }), { min: 1 }),
      }),
      hack,
    ),
    // All but the first three are deprecated.
    // prettier-ignore
    '<media-type>': keywordSet(
      'all', 'screen', 'print', 'tty', 'tv', 'projection', 'handheld', 'braille', 'embossed', 'aural', 'speech',
    ),
    '<unknown-media-type>': report(
      identifier({ except: ['only', 'not', 'and', 'or', 'layer'], label: '<media-type>' }),
      unknownMediaType,
    ),

    '<media-condition>': media.condition,
    '<media-condition-without-or>': media.withoutOr,
    '<media-in-parens>': choice(
      media.group,
      ref('<media-feature>'),
      node('CustomMediaTest', block('(', { name: customName })),
      report(ref('<general-enclosed>'), neverMatches({ noun: 'media feature', rule: '<media-feature>' })),
    ),
  },
};
