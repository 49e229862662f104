// Fonts.

import { choice, guard, ref, repeat, string } from '../../../packages/combinators/index.js';
import { family, oneNode } from './correction.js';

export const fonts = family('fonts', [
  {
    source: 'css-fonts-4/#propdef-font',
    labels: {
      "<'font'>": '<font-shorthand> | <system-font-family-name>',
      '<font-shorthand>': `[ style:<'font-style'> || variant:<font-variant-css2>
          || weight:<'font-weight'> || width:<font-width-css3> ]?
        size:<'font-size'> [ / lineHeight:<'line-height'> ]? families:<'font-family'>#`,
      "<'font-style'>": 'normal | italic | left | right | <oblique-style>',
      '<oblique-style>': 'oblique:oblique angle:<angle [-90deg,90deg]>?',
    },
  },
  {
    source: 'css-fonts-4/#propdef-font-family',
    rules: {
      "<'font-family'>": () =>
        repeat(
          choice(
            ref('<generic-font-family>'),
            guard(ref('<font-family-name>'), { unless: ref('<generic-font-complete>') }),
          ),
          { min: 1, separator: ',' },
        ),
      '<font-family-name>': '<string> | <unquoted-family-name>',
      // Browsers reserve `inherit` and its like only where they are the whole name.
      '<unquoted-family-name>': oneNode('words:<custom-ident>{1}', 'words:<ident>{2,}'),
    },
  },
  {
    source: 'css-fonts-4/#propdef-font-feature-settings',
    labels: { '<feature-tag-value>': 'tag:<opentype-tag> value:[ <integer [0,∞]> | on | off ]?' },
    rules: {
      '<opentype-tag>': () => string({ pattern: /^[ -~]{4}$/, label: 'four ASCII characters in quotes' }),
    },
  },
  { source: 'css-fonts-4/#font-face-src-parsing', rules: { '<font-src-list>': '<font-src>#' } },
]);
