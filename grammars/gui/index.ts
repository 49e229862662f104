// CSS for the widgets of a GUI toolkit.

import {
  type Dialect,
  discreteFeature,
  identifier,
  keywordSet,
  node,
  sequence,
} from '../../packages/combinators/index.js';
import { css } from '../css/index.js';
import { pseudoColon as colon } from '../parts.js';
import { LEGACY_PSEUDO_ELEMENTS } from '../selectors/names.js';

/** Written without brackets, these are mistakes and no states. */
const FUNCTIONAL = 'is where not has nth-child nth-last-child nth-of-type nth-last-of-type'.split(' ');

export const gui: Dialect = css.extend({
  name: 'gui',
  additions: {
    '<media-feature>': discreteFeature('os-version', keywordSet('macos', 'linux', 'windows')),
    '<pseudo-class>': node(
      'PseudoClass',
      sequence({ colon, name: identifier({ except: [...LEGACY_PSEUDO_ELEMENTS, ...FUNCTIONAL] }) }),
    ),
    '<pseudo-element>': node('PseudoElement', sequence({ colon, secondColon: colon, name: identifier() })),
  },
});
