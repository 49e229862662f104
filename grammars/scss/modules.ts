// @use, @forward and @import: https://sass-lang.com/documentation/at-rules/use/

import {
  atRule,
  block,
  choice,
  fn,
  type Grammar,
  guard,
  identifier,
  inline,
  keywordSet,
  node,
  optional,
  punctuation,
  ref,
  repeat,
  report,
  type Rule,
  sequence,
  string,
  urlToken,
  variable,
} from '../../packages/combinators/index.js';
import { anything, commaList, touching } from '../parts.js';
import { argumentList } from './calls.js';
import { colon, flag, name, quoted, spaceList, trailingComma, whole } from './parts.js';
import { repeatedName, useProblem } from './problems.js';
import { CONTROL_RULES } from './control.js';

/** The stage of a file in which it loads modules: after @charset, and before all else. */
const LOADING = 0.5;
const loading = { places: ['stylesheet'], stages: [LOADING], syntax: true };

const as = keywordSet('as');
const comma = punctuation(',');

function configuration(...flags: Rule[]): Rule {
  const setting = node('SassSetting', sequence({ name: variable(), colon, value: spaceList }, ...flags));
  const settings = sequence({ settings: commaList(setting) }, trailingComma);
  return optional(
    report(
      choice(
        node('SassConfiguration', sequence({ with: keywordSet('with') }, inline(block('(', settings)))),
        node('SassConfiguration', fn('with', settings)),
      ),
      repeatedName,
    ),
  );
}

const imports = node('SassImportList', commaList(ref('<sass-import>')));
const url = choice(quoted, urlToken(), ref('<interpolated-url>'), node('SassCall', fn('url', argumentList)));
const call = choice(
  guard(ref('<sass-supports-call>'), { when: fn('supports', anything) }),
  guard(ref('<verbatim-function>'), { unless: fn('supports', anything) }),
  ref('<interpolated-function>'),
);
const media = whole(ref('<sass-media-query-list>'));
/** An address that `@import` loads, where any other is left to the browser. */
export const SASS_FILE = /^(?!(?:https?:)?\/\/)(?![^]*\.css$)/;
const sassFile = string({ pattern: SASS_FILE });

export const modules: Grammar = {
  name: 'sass-modules',
  rules: {
    '@use': atRule({
      ...loading,
      prelude: report(
        node(
          'SassUse',
          sequence(
            { url: string() },
            optional(sequence({ as, alias: choice(identifier(), punctuation('*')) })),
            { configuration: configuration() },
          ),
        ),
        useProblem,
      ),
    }),
    '@forward': atRule({
      ...loading,
      prelude: node(
        'SassForward',
        sequence(
          { url: string() },
          optional(sequence({ as, prefix: identifier(), star: touching(punctuation('*')) })),
          optional(
            sequence({
              filter: keywordSet('show', 'hide'),
              members: commaList(choice(identifier(), variable())),
            }),
          ),
          { configuration: configuration(sequence({ flag: optional(flag(keywordSet('default'))) })) },
        ),
      ),
    }),

    // Sass moves these two to the top of its output.
    '@charset': atRule({ prelude: string(), stages: [0, LOADING, Infinity], syntax: true }),
    '@import': atRule({ prelude: imports, syntax: true }),
    '<sass-import>': sequence(
      { url },
      choice(
        sequence({ modifiers: repeat(choice(call, keywordSet('layer'))), media }),
        sequence({
          modifiers: repeat(choice(call, guard(name, { notFollowedBy: comma }))),
          media: optional(media),
        }),
        // The comma after a query that has `and(` in it goes on with the list of queries.
        sequence({
          modifiers: guard(repeat(choice(call, name)), { when: sequence(name, fn('and', anything)) }),
          comma,
          media,
        }),
      ),
    ),
  },
  overrides: {
    '@namespace': (inherited) => ({ ...inherited, stages: undefined }) as Rule,
  },
  additions: {
    // Only an import of plain CSS can depend on what is run.
    '@import': atRule({
      when: choice(whole(sassFile), guard(sassFile, { followedBy: comma })),
      prelude: imports,
      notInside: ['mixin', ...CONTROL_RULES],
      syntax: true,
    }),
  },
};
