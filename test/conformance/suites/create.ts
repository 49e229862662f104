import { type Node, parseSelector, parseValue } from '../../../packages/api/index.js';
import { Random } from '../../oracle/random.js';
import { roundTripMiss } from '../../support/data.js';
import { readLines, type Suite } from '../suite.js';

type Case = { valid: boolean } & ({ property: string; value: string } | { selector: string });

function misses(file: string): (string | undefined)[] {
  const random = new Random(16);
  return readLines<Case>(file).flatMap((each) => {
    const read = (text: string): Node =>
      ('selector' in each ? parseSelector(text) : parseValue(each.property, text)).root;
    const root = read('selector' in each ? each.selector : each.value);
    if (!each.valid || root.type === 'Raw' || root.type === 'UnknownValue') return [];
    const miss = roundTripMiss(root, read, {}, random);
    return [miss && ('property' in each ? `${each.property}: ${miss}` : miss)];
  });
}

export default ['declarations.jsonl', 'recent.jsonl', 'selectors.jsonl'].map((file): Suite => ({
  name: `${file}, created from data`,
  floor: 100,
  run: () => misses(file),
}));
