// Which field of a shorthand's typed value each longhand takes.
//
// A shorthand has one source for each of its longhands, in the order of the generated list. A source names
// fields, of which the first that is present counts. `.` is the whole value, and `=text` is a value to use.
// A longhand that gets nothing has its initial value. A shorthand that is neither here nor in splitters.ts stays whole.

import { PROPERTY_FACTS } from '../generated/properties.js';
import { SPLITTERS } from './splitters.js';
import { SIDES } from './tables.js';

const BOX = ['top', 'right|top', 'bottom|top', 'left|right|top'];
const LINE = ['width', 'style', 'color'];
const pair = (first: string, second: string): string[] => [first, `${second}|${first}`];
const each = (names: string[], sources: string[]): Record<string, string[]> =>
  Object.fromEntries(names.map((name) => [name, sources]));

function axis(name: string): Record<string, string[]> {
  const boxes = ['margin', 'padding', 'inset', 'scroll-margin', 'scroll-padding'].map(
    (box) => `${box}-${name}`,
  );
  return {
    ...each([...boxes, ...LINE.map((part) => `border-${name}-${part}`)], pair(`${name}Start`, `${name}End`)),
    ...each([`border-${name}-start`, `border-${name}-end`], LINE),
    [`border-${name}`]: ['.', '.'],
  };
}

export const SHORTHANDS: Readonly<Record<string, readonly string[]>> = {
  ...each(['margin', 'padding', 'inset', 'scroll-margin', 'scroll-padding'], BOX),
  ...each(['border-width', 'border-style', 'border-color'], BOX),
  ...each(['outline', ...SIDES.map((side) => `border-${side}`)], LINE),
  ...axis('block'),
  ...axis('inline'),
  ...each(['overflow', 'overscroll-behavior'], pair('x', 'y')),
  ...each(['place-items', 'place-self', 'place-content'], pair('align', 'justify')),
  border: ['.', '.', '.', '.'],
  'border-radius': ['topLeft', 'topRight|topLeft', 'bottomRight|topLeft', 'bottomLeft|topRight|topLeft'],
  'border-image': ['source', 'slice', 'width', 'outset', 'repeat'],
  background: ['image', 'position', 'size', 'repeat', 'attachment', 'origin', 'clip|origin', 'color'],
  'background-position': ['.', '.'],
  font: ['style', 'variant', 'weight', 'width', 'size', 'lineHeight', 'families'],
  flex: ['grow|=1', 'shrink', 'basis|=0%'],
  'flex-flow': ['direction', 'wrap'],
  gap: pair('row', 'column'),
  'grid-row': ['rowStart', 'rowEnd'],
  'grid-column': ['columnStart', 'columnEnd'],
  'grid-area': ['rowStart', 'columnStart', 'rowEnd', 'columnEnd'],
  columns: ['width', 'count', 'height'],
  caret: ['color', 'animation', 'shape'],
  'list-style': ['styleType', 'position', 'image'],
  'text-decoration': ['line', 'thickness', 'style', 'color'],
  'text-emphasis': ['style', 'color'],
  'text-wrap': ['mode', 'style'],
  'white-space': ['collapse', 'wrapMode'],
  transition: ['property', 'duration', 'timingFunction', 'delay', 'behavior'],
  animation: 'name duration timingFunction delay iterationCount direction fillMode playState timeline'.split(
    ' ',
  ),
};

/** A grid line that is left out repeats its partner, if that is a bare name. */
export const GRID_PARTNERS: Readonly<Record<string, string[]>> = {
  rowEnd: ['rowStart'],
  columnStart: ['rowStart'],
  columnEnd: ['columnStart', 'rowStart'],
};

const systemFonts = ['caption', 'icon', 'menu', 'message-box', 'small-caption', 'status-bar'];

/** The longer value that a shorthand's lone keyword stands for. */
export const KEYWORD_FORMS: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  flex: { none: '0 0 auto' },
  font: Object.fromEntries(systemFonts.map((name) => [name, 'medium system-ui'])),
  'white-space': {
    normal: 'collapse wrap',
    pre: 'preserve nowrap',
    'pre-wrap': 'preserve wrap',
    'pre-line': 'preserve-breaks wrap',
  },
};

/** Where a list differs from the generated one, so that a value can be handed on whole. */
const LONGHANDS: Readonly<Record<string, string[]>> = {
  border: SIDES.map((side) => `border-${side}`),
  font: 'font-style font-variant font-weight font-width font-size line-height font-family'.split(' '),
};

export function partsOf(shorthand: string): string[] {
  return LONGHANDS[shorthand] ?? PROPERTY_FACTS[shorthand].longhands ?? [];
}

export function isShorthand(name: string): boolean {
  return Object.hasOwn(SHORTHANDS, name) || SPLITTERS.has(name);
}

/** Drafts make shorthands of these, but browsers have them as longhands. */
const STILL_LONGHANDS = ['animation-delay', 'box-shadow', 'text-align'];
const covered = new Map<string, string[]>();

const staysWhole = (name: string): boolean =>
  PROPERTY_FACTS[name]?.longhands !== undefined && !isShorthand(name) && !STILL_LONGHANDS.includes(name);

function leavesOf(name: string): string[] {
  const { longhands, resets = [] } = PROPERTY_FACTS[name] ?? {};
  return longhands === undefined ? [name] : [...longhands, ...resets].flatMap(leavesOf);
}

/** What a shorthand that stays whole overrides: its longhands, and the other such shorthands that set no more. */
export function coveredBy(name: string): string[] {
  if (!staysWhole(name)) return [];
  if (!covered.has(name)) {
    const leaves = leavesOf(name);
    const inner = Object.keys(PROPERTY_FACTS).filter(
      (each) => each !== name && staysWhole(each) && leavesOf(each).every((leaf) => leaves.includes(leaf)),
    );
    covered.set(name, [...leaves, ...inner]);
  }
  return covered.get(name) as string[];
}
