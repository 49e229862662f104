// The functions that Sass 2 removed, and the arguments that it no longer takes:
// https://sass-lang.com/documentation/breaking-changes/color-functions/
// https://sass-lang.com/documentation/breaking-changes/function-units/

import type { Problem } from '../../packages/combinators/index.js';
import type { Dimension, Node } from '../../packages/tree/index.js';
import { type Binding, type Call, type Finder, type Place, spanOf } from './finder.js';
import type { BuiltIn } from './members.js';

interface Removed {
  module: string;
  /** How many arguments it took. A call with another number is of a function of the user's, or of CSS. */
  arity: number;
  advice: string;
}

const channel = (name: string, space: string): Removed => ({
  module: 'color',
  arity: 1,
  advice: `Use color.channel($color, "${name}", $space: ${space}).`,
});

const adjustment = (change: string): Removed => ({
  module: 'color',
  arity: 2,
  advice: `Use color.adjust($color, ${change}).`,
});

const REMOVED = new Map<string, Removed>(
  Object.entries({
    red: channel('red', 'rgb'),
    green: channel('green', 'rgb'),
    blue: channel('blue', 'rgb'),
    hue: channel('hue', 'hsl'),
    saturation: channel('saturation', 'hsl'),
    lightness: channel('lightness', 'hsl'),
    whiteness: channel('whiteness', 'hwb'),
    blackness: channel('blackness', 'hwb'),
    'adjust-hue': adjustment('$hue: $degrees'),
    saturate: adjustment('$saturation: $amount'),
    desaturate: adjustment('$saturation: -$amount'),
    lighten: adjustment('$lightness: $amount'),
    darken: adjustment('$lightness: -$amount'),
    opacify: adjustment('$alpha: $amount'),
    'fade-in': adjustment('$alpha: $amount'),
    transparentize: adjustment('$alpha: -$amount'),
    'fade-out': adjustment('$alpha: -$amount'),
    'feature-exists': { module: 'meta', arity: 1, advice: 'Every feature that it knew exists: use true.' },
  }),
);

function removedProblem(call: Call, { module, name }: BuiltIn, { members }: Place): Problem | undefined {
  const removed = REMOVED.get(name);
  if (removed === undefined || (module ?? removed.module) !== removed.module) return undefined;
  const given = [...(call.arguments ?? []), ...(call.keywords ?? [])];
  const fits = given.length === removed.arity || given.some(({ type }) => type === 'SassRestArgument');
  if (module === undefined && !fits) return undefined;
  const mayBeOwn = module === undefined && members.isOpen && !members.isStarred(removed.module);
  const doubt = mayBeOwn ? ' This is wrong unless a file that is loaded defines it.' : '';
  return {
    code: 'removed-function',
    ...(mayBeOwn && { severity: 'warning' }),
    message: `Sass 2 has no ${module === undefined ? '' : `${module}.`}${name}().${doubt} ${removed.advice}`,
    start: call.start,
    end: call.name.end - 1,
  };
}

/** Advice for a literal that a parameter refuses. */
type Refusal = (argument: Node) => string | undefined;

const hasUnit = ({ type }: Node): boolean => type === 'Dimension' || type === 'Percentage';
const percent: Refusal = ({ type }) =>
  type === 'Number' || type === 'Dimension' ? 'Give it the unit %.' : undefined;
const unitless: Refusal = (node) => (hasUnit(node) ? 'Leave out the unit.' : undefined);
const angle: Refusal = (node) =>
  hasUnit(node) && !/^(?:deg|g?rad|turn)$/i.test((node as Dimension).unit ?? '')
    ? 'Give it the unit of an angle, such as deg.'
    : undefined;
const reference: Refusal = ({ type }) =>
  /^(?:(?:Interpolated)?String|Identifier)$/.test(type) ? 'Pass meta.get-function($name).' : undefined;
const color: Refusal = (node) =>
  /^(?:Number|Percentage|SassAssignment)$/.test(node.type)
    ? 'For the filter, leave out "color.".'
    : undefined;

/** It has no position where only its keyword can give it. */
type Parameter = [keyword: string, refusal: Refusal, position?: number];

const PARAMETERS: [functions: RegExp, parameter: Parameter][] = [
  [/^hsla?$/, ['hue', angle, 0]],
  [/^hsla?$/, ['saturation', percent, 1]],
  [/^hsla?$/, ['lightness', percent, 2]],
  [/^(?:color\.)?mix$/, ['weight', percent, 2]],
  [/^(?:color\.)?invert$/, ['weight', percent, 1]],
  [/^(?:(?:adjust|change)-color|color\.(?:adjust|change))$/, ['hue', angle]],
  [/^(?:list\.)?(?:set-)?nth$/, ['n', unitless, 1]],
  [/^(?:meta\.)?call$/, ['function', reference, 0]],
  [/^color\.(?:alpha|opacity)$/, ['color', color, 0]],
];

function argumentProblem(call: Call, { module, name }: BuiltIn): Problem | undefined {
  const full = module === undefined ? name : `${module}.${name}`;
  for (const [functions, [keyword, refusal, position]] of PARAMETERS) {
    if (!functions.test(full)) continue;
    const named = (call.keywords as Partial<Binding>[] | undefined)?.find(
      (each) => each.name?.value === keyword,
    );
    const argument = named?.value ?? (position === undefined ? undefined : call.arguments?.[position]);
    const advice = argument && refusal(argument);
    if (argument === undefined || advice === undefined) continue;
    const message = `Sass 2 does not take this as $${keyword} of ${full}(). ${advice}`;
    return { code: 'invalid-argument', message, ...spanOf(argument) };
  }
  return undefined;
}

export const callProblem: Finder = (node, place) => {
  const builtIn = place.members.builtIn(node as Call);
  return builtIn && (removedProblem(node as Call, builtIn, place) ?? argumentProblem(node as Call, builtIn));
};
