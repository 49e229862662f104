// Gradients and other images.

import { componentValue, fn, guard, ref, refine, repeat } from '../../../packages/combinators/index.js';
import { syntax } from '../../../packages/notation/index.js';
import type { Node } from '../../../packages/tree/index.js';
import { type Definitions, family } from './correction.js';

type Gradient = Node & { stops: Node[] };

const INTERPOLATION = 'interpolation:<color-interpolation-method>';
const AT = '[ at:at position:<position> ]?';
const RADIUS = '<length-percentage [0,∞]>';

/** Whether every hint in the list stands between two stops. */
function hintsAreEnclosed({ stops }: Gradient): true | string {
  const isStop = (node: Node | undefined): boolean => node !== undefined && 'color' in node;
  const enclosed = stops.every(
    (item, index) => isStop(item) || (isStop(stops[index - 1]) && isStop(stops[index + 1])),
  );
  return enclosed || 'a position without a colour must stand between two colour stops';
}

/** A gradient and its repeating form. Stops and hints share one array. */
function gradients(name: string, options: string, kind: 'linear' | 'angular'): Definitions {
  const inside = `[ [ ${options} ] || ${INTERPOLATION} ]? , stops:[ <${kind}-color-stop> | <${kind}-color-hint> ]#`;
  return Object.fromEntries(
    [name, `repeating-${name}`].map((each) => [
      `<${each}()>`,
      () => refine(syntax<Gradient>(`${each}( ${inside} )`), hintsAreEnclosed),
    ]),
  );
}

export const images = family(
  'images',
  [
    {
      source: 'css-images-3/#funcdef-linear-gradient',
      labels: {
        ...gradients(
          'linear-gradient',
          'angle:[ <angle> | <zero> ] | to:to direction:<side-or-corner>',
          'linear',
        ),
        '<side-or-corner>': 'x:[ left | right ] || y:[ top | bottom ]',
        '<linear-color-stop>':
          'color:<color> [ position:<length-percentage> secondPosition:<length-percentage>? ]?',
      },
    },
    {
      source: 'css-images-4/#radial-size',
      rules: gradients(
        'radial-gradient',
        `[ shape:circle || size:[ <radial-extent> | ${RADIUS} ]
        | shape:ellipse || size:[ <radial-extent> | <ellipse-radii> ] ]? ${AT}`,
        'linear',
      ),
    },
    {
      source: 'css-images-4/#funcdef-conic-gradient',
      labels: {
        ...gradients('conic-gradient', `[ from:from angle:[ <angle> | <zero> ] ]? ${AT}`, 'angular'),
        '<angular-color-stop>': `color:<color>
        [ position:[ <angle-percentage> | <zero> ] secondPosition:[ <angle-percentage> | <zero> ]? ]?`,
      },
    },
    {
      source: 'https://drafts.css-houdini.org/css-paint-api-1/#funcdef-paint',
      additions: { '<image>': '<paint()>' },
    },
    { source: 'css-color-5/#typedef-light-dark-image', additions: { '<image>': '<light-dark-image>' } },
    { source: 'filter-effects-1/#funcdef-filter', additions: { '<image>': '<filter()>' } },
    {
      source: 'css-images-4/#funcdef-image-set',
      rules: {
        '<image-set-option>':
          'image:[ <unnested-image> | <string> ] [ resolution:<resolution> || format:type( <string> ) ]?',
        '<unnested-image>': () =>
          guard(ref('<image>'), { unless: fn(['image-set', '-webkit-image-set'], repeat(componentValue())) }),
      },
    },
    {
      source: 'css-ui-4/#propdef-cursor',
      labels: {
        "<'cursor'>": 'images:<cursor-image>#? , keyword:<cursor-predefined>',
        '<cursor-image>': 'url:[ <url> | <url-set> ] [ x:<number> y:<number> ]?',
      },
      rules: {
        '<url-set>': `image-set( [ UrlSetOption::[ image:[ <url> | <string> ]
        [ <resolution> || format:type( <string> ) ]? ] ]# )`,
      },
    },
    {
      source: 'css-images-4/#propdef-object-fit',
      labels: {
        "<'object-fit'>": 'fill | none | contain | cover | scale-down | <scaled-down-fit>',
        '<scaled-down-fit>': 'fit:[ contain | cover ] && scaleDown:scale-down',
      },
    },
    {
      source: 'css-images-4/#typedef-cf-image',
      labels: { '<cf-image>': 'image:[ <image> | <color> ] && <percentage [0,100]>?' },
    },
    {
      source: 'css-color-5/#typedef-light-dark-image',
      labels: { '<light-dark-image>': 'light-dark( light:[ <image> | none ] , dark:[ <image> | none ] )' },
    },
    {
      source: 'filter-effects-1/#funcdef-filter',
      labels: { '<filter()>': 'filter( image:[ <image> | <string> ] , filters:<filter-value-list> )' },
    },
    {
      source: 'css-images-3/#propdef-image-orientation',
      labels: { "<'image-orientation'>": 'from-image | none | ImageOrientation::[ <angle> || flip ]' },
    },
    {
      source: 'css-values-5/#typedef-request-url-modifier-cross-origin-modifier',
      labels: {
        '<cross-origin-modifier>': 'cross-origin( mode:[ anonymous | use-credentials ] )',
        '<referrer-policy-modifier>': `referrer-policy( policy:[ no-referrer | no-referrer-when-downgrade
        | same-origin | origin | strict-origin | origin-when-cross-origin
        | strict-origin-when-cross-origin | unsafe-url ] )`,
      },
    },
    {
      source: 'css-images-4/#typedef-color-stripe',
      labels: { '<color-stripe>': '<color> && thickness:[ <length-percentage> | <flex> ]?' },
    },
  ],
  { hintsAreEnclosed },
);
