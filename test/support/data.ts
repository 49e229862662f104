import { create, type Node, type Options, print, semanticEquals } from '../../packages/api/index.js';
import type { Random } from '../oracle/random.js';

const WRITTEN = ['start', 'end', 'raw', 'layout', 'outerText', 'standsFor', 'close'];

/** A tree as data: no offsets, spellings, layouts or fixed brackets. With `random`, its keys are shuffled. */
export function stripped(value, random?: Random) {
  if (Array.isArray(value)) return value.map((item) => stripped(item, random));
  if (typeof value !== 'object' || value === null) return value;
  const isFixed = (key: string): boolean =>
    key === 'open' && !/.Block$/.test(value.type) && /^[([{]$/.test(value.open.value);
  const entries = Object.entries(value).filter(([key]) => !WRITTEN.includes(key) && !isFixed(key));
  for (let index = entries.length - 1; random && index > 0; index--)
    entries.push(...entries.splice(random.below(index + 1), 1));
  return Object.fromEntries(entries.map(([key, child]) => [key, stripped(child, random)]));
}

/** What is wrong with the text of a tree's data, which `read` parses again. */
export function roundTripMiss(
  root: Node,
  read: (text: string) => Node,
  options: Options = {},
  random?: Random,
): string | undefined {
  let text: string;
  try {
    text = print(create(stripped(root, random), options));
  } catch (error) {
    return `${JSON.stringify(print(root).slice(0, 200))}: ${(error as Error).message}`;
  }
  return semanticEquals(read(text), root)
    ? undefined
    : `${print(root).slice(0, 200)} became ${text.slice(0, 200)}`;
}
