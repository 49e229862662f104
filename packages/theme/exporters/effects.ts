// Transforms and filters as React Native takes them: arrays of objects with one key each. It also reads them as text,
// but only a part of CSS, and it drops a percent sign there.

import type { Converter } from './shared.js';

type Step = Record<string, unknown>;

/** The parts of a computed value that spaces or commas part, outside brackets. */
function partsOf(text: string): string[] {
  const parts = [''];
  let depth = 0;
  for (const character of text) {
    depth += Number(character === '(') - Number(character === ')');
    if (depth === 0 && /[\s,]/.test(character)) parts.push('');
    else parts[parts.length - 1] += character;
  }
  return parts.filter((part) => part !== '');
}

/** Converts each function of a value. Gives undefined if one has no such form, or holds a number that is none. */
function stepsOf(
  text: string,
  convert: (name: string, parts: string[]) => Step[] | undefined,
): Step[] | undefined {
  const steps: Step[] = [];
  for (const call of partsOf(text)) {
    const [, name = '', inside = ''] = /^([\w-]+)\((.*)\)$/.exec(call) ?? [];
    const converted = convert(name.toLowerCase(), partsOf(inside));
    if (converted === undefined || /null|NaN/.test(JSON.stringify(converted))) return undefined;
    steps.push(...converted);
  }
  return steps;
}

/** The number of px or degrees, and NaN for what needs a layout. */
const amount = (text = '0'): number => Number(text.replace(/px$|deg$/, ''));
const factor = (text = '1'): number => (text.endsWith('%') ? Number(text.slice(0, -1)) / 100 : Number(text));
const distance = (text = '0'): number | string => (/^[^(]*%$/.test(text) ? text : amount(text));
const degrees = (text = '0'): string => `${amount(text)}deg`;

function rotation([x, y, z, angle]: string[]): Step[] | undefined {
  const axes = Object.entries({ rotateX: Number(x), rotateY: Number(y), rotateZ: Number(z) }).filter(
    ([, size]) => size !== 0,
  );
  return axes.length > 1
    ? undefined
    : axes.map(([name, size]) => ({ [name]: `${Math.sign(size) * amount(angle)}deg` }));
}

function transformSteps(name: string, parts: string[]): Step[] | undefined {
  const [first, second, third] = parts;
  const axis = name.slice(-1).toUpperCase();
  switch (name) {
    case 'translatex':
    case 'translatey':
      return [{ [`translate${axis}`]: distance(first) }];
    case 'translatez':
      return amount(first) === 0 ? [] : undefined;
    case 'translate':
    case 'translate3d':
      return amount(third) === 0
        ? [{ translateX: distance(first) }, { translateY: distance(second) }]
        : undefined;
    case 'scalex':
    case 'scaley':
      return [{ [`scale${axis}`]: factor(first) }];
    case 'scalez':
      return factor(first) === 1 ? [] : undefined;
    case 'scale':
    case 'scale3d':
      if (factor(third) !== 1) return undefined;
      return second === undefined
        ? [{ scale: factor(first) }]
        : [{ scaleX: factor(first) }, { scaleY: factor(second) }];
    case 'rotate':
      return [{ rotate: degrees(first) }];
    case 'rotatex':
    case 'rotatey':
    case 'rotatez':
    case 'skewx':
    case 'skewy':
      return [{ [name.slice(0, -1) + axis]: degrees(first) }];
    case 'rotate3d':
      return rotation(parts);
    case 'skew': {
      if (amount(second) === 0) return [{ skewX: degrees(first) }];
      if (amount(first) === 0) return [{ skewY: degrees(second) }];
      // One skew after another is not the same as both at once.
      const [x, y] = parts.map((angle) => `${Math.tan((amount(angle) * Math.PI) / 180)}`);
      return transformSteps('matrix', ['1', y, x, '1', '0', '0']);
    }
    case 'perspective':
      return first.toLowerCase() === 'none' ? [] : [{ perspective: Math.max(amount(first), 1) }];
    case 'matrix': {
      const [a, b, c, d, x, y] = parts.map(Number);
      return [{ matrix: [a, b, 0, 0, c, d, 0, 0, 0, 0, 1, 0, x, y, 0, 1] }];
    }
    case 'matrix3d':
      return [{ matrix: parts.map(Number) }];
    default:
      return undefined;
  }
}

/** These properties apply in this order, and each is one function: https://drafts.csswg.org/css-transforms-2/#ctm */
export const TRANSFORMS = ['translate', 'rotate', 'scale', 'transform'];

function asFunctions(name: string, text: string): string {
  if (text === 'none') return '';
  if (name !== 'rotate') return name === 'transform' ? text : `${name}(${text})`;
  const parts = partsOf(text.toLowerCase());
  const angle = parts.find((part) => part.endsWith('deg')) ?? parts.at(-1);
  const axis = parts.toSpliced(parts.lastIndexOf(angle as string), 1);
  return axis.length === 3 ? `rotate3d(${axis.join()},${angle})` : `rotate${axis.join()}(${angle})`;
}

/** One converter for all of `TRANSFORMS`, which make one array. */
export function transform(valueOf: (name: string) => unknown): Converter {
  const stepsFor = (name: string): Step[] | undefined =>
    stepsOf(asFunctions(name, String(valueOf(name) ?? 'none')), transformSteps);
  return (_, name) => {
    const own = stepsFor(name);
    if (own === undefined)
      return 'a transform takes lengths or percentages alone, no depth, and one axis to turn on';
    const all = TRANSFORMS.flatMap((each) => stepsFor(each) ?? []);
    if (all.length < 2 || !all.some((step) => 'matrix' in step))
      return all.length === 0 ? {} : { transform: all };
    return own.length === 0 ? {} : 'a matrix must be the only transform';
  };
}

const ORIGINS: Readonly<Record<string, string>> = {
  left: '0%',
  top: '0%',
  center: '50%',
  right: '100%',
  bottom: '100%',
};

export const transformOrigin: Converter = (value) => {
  const [first, second = 'center', z] = partsOf(String(value).toLowerCase());
  const isSwapped = /^(?:top|bottom)$/.test(first) || /^(?:left|right)$/.test(second);
  const origin = [
    ...(isSwapped ? [second, first] : [first, second]).map((each) => distance(ORIGINS[each] ?? each)),
    amount(z),
  ];
  return origin.includes(NaN) ? 'an origin takes lengths or percentages alone' : { transformOrigin: origin };
};

export function filter(currentColor: string): Converter {
  const filterSteps = (name: string, parts: string[]): Step[] | undefined => {
    if (name === 'blur') return [{ blur: amount(parts[0]) }];
    if (name === 'hue-rotate') return [{ hueRotate: degrees(parts[0]) }];
    if (/^(?:brightness|contrast|saturate)$/.test(name)) return [{ [name]: factor(parts[0]) }];
    if (/^(?:grayscale|invert|opacity|sepia)$/.test(name)) return [{ [name]: Math.min(factor(parts[0]), 1) }];
    if (name !== 'drop-shadow') return undefined;
    const [offsetX, offsetY, standardDeviation = 0] = parts.map(amount).filter((each) => !Number.isNaN(each));
    const color = parts.find((part) => part.startsWith('rgb')) ?? currentColor;
    return [{ dropShadow: { offsetX, offsetY, standardDeviation, color } }];
  };
  return (value) => {
    const steps = value === 'none' ? [] : stepsOf(String(value), filterSteps);
    return steps === undefined ? 'a filter takes only the functions of CSS, and no url()' : { filter: steps };
  };
}
