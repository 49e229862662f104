import { type Declared, differences } from '../../oracle/shorthands.js';
import { hasOracle } from '../../support/chromium.js';
import { readLines, type Suite } from '../suite.js';

const suite: Suite = {
  name: 'shorthands.jsonl',
  floor: 100,
  async run() {
    const cases = readLines<Declared>('shorthands.jsonl');
    return (await differences(cases)).map((fault, index) =>
      fault === ''
        ? undefined
        : `${cases[index].property}: ${cases[index].value}: ${fault ?? 'Chromium drops it'}`,
    );
  },
};

export default hasOracle() ? [suite] : [];
