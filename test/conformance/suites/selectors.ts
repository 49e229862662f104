import { parseWith, ref } from '../../../packages/api/grammar.js';
import { type AnPlusB, check, type Scanned } from '../../../packages/api/index.js';
import { readLines, type Suite, verdictMiss } from '../suite.js';
import { syntaxSuite } from './syntax.js';

function anPlusB(text: string): [number, number] | null {
  const { root } = parseWith(ref<Scanned<AnPlusB>>('<an-plus-b>'), text);
  return root.type === 'Raw' ? null : [root.value.a, root.value.b];
}

export default [
  {
    name: 'selectors.jsonl',
    floor: 100,
    run: () =>
      readLines<{ selector: string; valid: boolean }>('selectors.jsonl').map(({ selector, valid }) =>
        verdictMiss(selector, valid, check(`${selector}{}`)),
      ),
  },
  syntaxSuite('An+B', anPlusB),
] satisfies Suite[];
