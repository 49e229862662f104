// The gradients and other images that browsers shipped under prefixes.

import { fn, type Rule } from '../../../packages/combinators/index.js';
import { syntax } from '../../../packages/notation/index.js';
import { CHROMIUM, family } from './correction.js';

function gradient(kind: string, inside: string): () => Rule {
  const names = ['-webkit-', '-moz-', '-o-', '-ms-'].flatMap((prefix) => [
    `${prefix}${kind}-gradient`,
    `${prefix}repeating-${kind}-gradient`,
  ]);
  return () => fn(names, syntax(`${inside} , stops:<linear-color-stop>#`));
}

const COORDINATE = '<number> | <percentage>';
const RADIUS = '<length-percentage [0,∞]>';

export const prefixedImages = family('prefixed-images', [
  {
    source: 'https://www.w3.org/TR/2011/WD-css3-images-20110217/#gradients',
    rules: {
      '<prefixed-linear-gradient>': gradient(
        'linear',
        '[ angle:[ <angle> | <zero> ] | from:<side-or-corner> ]?',
      ),
      '<prefixed-radial-gradient>': gradient(
        'radial',
        `position:<position>? ,
        [ shape:<radial-shape> || size:[ <radial-extent> | contain | cover ] | width:${RADIUS} height:${RADIUS} ]?`,
      ),
    },
  },
  {
    source: CHROMIUM,
    rules: {
      '<-webkit-gradient()>': `-webkit-gradient(
        [ kind:linear , from:<-webkit-gradient-point> , to:<-webkit-gradient-point>
        | kind:radial , from:<-webkit-gradient-point> , fromRadius:<number [0,∞]> ,
          to:<-webkit-gradient-point> , toRadius:<number [0,∞]> ] , stops:<-webkit-gradient-stop>#? )`,
      '<-webkit-gradient-point>': `x:[ left | center | right | ${COORDINATE} ] y:[ top | center | bottom | ${COORDINATE} ]`,
      '<-webkit-gradient-stop>': `from( color:<color> ) | to( color:<color> )
        | color-stop( position:[ ${COORDINATE} ] , color:<color> )`,
      '<-webkit-cross-fade()>': `-webkit-cross-fade( from:[ <image> | none ] , to:[ <image> | none ] , amount:[ ${COORDINATE} ] )`,
      '<-webkit-image-set()>': '-webkit-image-set( <image-set-option># )',
    },
    additions: {
      '<image>': `<prefixed-linear-gradient> | <prefixed-radial-gradient> | <-webkit-gradient()>
        | <-webkit-cross-fade()> | <-webkit-image-set()>`,
      '<url-set>': '<-webkit-image-set()>',
    },
  },
]);
