import { Random } from '../oracle/random.js';
import type { Target } from './targets.js';

// prettier-ignore
const PIECES = [
  '{', '}', '(', ')', '[', ']', ';', ':', ',', '"', "'", '\\', '/*', '*/', '//', '\n', '\r\n', '\n  ', '\t', ' ', '\0', '\ufeff', '\u00a0', '😀', '\ud800',
  '#{', '@{', '$a', '@a', '&', '!', '%', '+', '-', '*', '/', '=', '<', '>', '|', '.', '#', '~', 'url(', 'var(--a', 'calc(', '1e999', '-0', '__proto__', 'constructor',
  '─', '│', '╮', '╭', '╰', '╯', '├', '┤',
];

function mutate(text: string, seeds: string[], random: Random): string {
  const at = random.below(text.length + 1);
  const end = at + random.below(random.pick([2, 8, 40]));
  const other = random.pick(seeds);
  const from = random.below(other.length + 1);
  const inserted = random.pick([
    '',
    random.pick(PIECES),
    random.pick(PIECES),
    other.slice(from, from + random.below(60)),
    text.slice(at, end).repeat(2),
  ]);
  return text.slice(0, at) + inserted + (random.below(12) === 0 ? '' : text.slice(end));
}

function faultOf(target: Target, text: string): string | undefined {
  try {
    target.check(text);
    if (Object.keys(Object.prototype).length > 0) throw new Error('Object.prototype was changed.');
    return undefined;
  } catch (error) {
    return String(error);
  }
}

/** Cuts pieces out of a text for as long as it still fails. */
function shrink(target: Target, failing: string): string {
  let text = failing;
  for (const size of [32, 8, 3, 1, 1]) {
    for (let at = 0; at < text.length;) {
      const shorter = text.slice(0, at) + text.slice(at + size);
      if (faultOf(target, shorter) === undefined) at += size;
      else text = shorter;
    }
  }
  return text;
}

/** The first few distinct faults among `count` mutated texts, each with a short text that shows it. */
export function fuzz(target: Target, count: number, seed: number): Map<string, string> {
  const random = new Random(seed);
  const seeds = target.seeds();
  const faults = new Map<string, string>();
  for (let index = 0; index < count && faults.size < 8; index++) {
    let text = random.pick(seeds);
    for (let edits = 1 + random.below(4); edits > 0; edits--) text = mutate(text, seeds, random);
    if (faultOf(target, text) === undefined) continue;
    const short = shrink(target, text);
    faults.set(short, faultOf(target, short) as string);
  }
  return faults;
}
