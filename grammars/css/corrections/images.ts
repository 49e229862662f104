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

export const images = family('images', [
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
    rules: { '<url-set>': 'image-set( [ [ <url> | <string> ] [ <resolution> || type( <string> ) ]? ]# )' },
  },
  {
    source: 'css-images-4/#propdef-object-fit',
    labels: {
      "<'object-fit'>": 'fill | none | contain | cover | scale-down | <scaled-down-fit>',
      '<scaled-down-fit>': 'fit:[ contain | cover ] && scaleDown:scale-down',
    },
  },
]);
