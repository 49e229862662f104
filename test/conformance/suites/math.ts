import { resolveCalc, simplifyCalc } from '../../../packages/api/calc.js';
import { check } from '../../../packages/api/index.js';
import { readLines, type Suite, verdictMiss } from '../suite.js';

interface MathCase {
  expression: string;
  type: keyof typeof TYPES;
  value: number;
}

const CONTEXT = {
  fontSize: 16,
  rootFontSize: 20,
  viewportWidth: 1024,
  viewportHeight: 768,
  percentBasis: 200,
};
const TYPES = {
  length: { unit: 'px', property: 'margin-left' },
  angle: { unit: 'deg', property: 'rotate' },
  time: { unit: 's', property: 'transition-delay' },
  number: { unit: '', property: 'flex-grow' },
};
const RELATIVE = /\d(?:r?em|v[a-z]+|%)/;
const ONE_VALUE = /^calc\([^ ()]+\)$/;

function valueMiss(text: string, { type, value }: MathCase): string | undefined {
  const found = resolveCalc(text, CONTEXT);
  const near = Math.abs(found.value - value) <= 1e-4 * Math.abs(value) + 1e-9;
  return near && found.unit === TYPES[type].unit
    ? undefined
    : `${text} gave ${found.value}${found.unit}, not ${value}`;
}

function mathMiss(each: MathCase): string | undefined {
  const { expression, type } = each;
  const simplified = simplifyCalc(expression);
  if (!RELATIVE.test(expression) && !ONE_VALUE.test(simplified)) return `${expression} stayed ${simplified}`;
  const stylesheet = `a{${TYPES[type].property}:${expression}}`;
  return (
    valueMiss(expression, each) ??
    valueMiss(simplified, each) ??
    verdictMiss(stylesheet, true, check(stylesheet))
  );
}

function reportMiss(input: string, expected: string): string | undefined {
  const simplified = simplifyCalc(input);
  if (expected !== 'valid' && expected !== 'invalid')
    return simplified === expected ? undefined : `${input} gave ${simplified}`;
  if (expected === 'invalid' && simplified !== input) return `changed ${input}`;
  return verdictMiss(input, expected === 'valid', check(`a{width:${input};height:${simplified}}`));
}

export default [
  { name: 'math.jsonl', floor: 100, run: () => readLines<MathCase>('math.jsonl').map(mathMiss) },
  {
    name: 'reports.jsonl (calc)',
    floor: 100,
    run: () =>
      readLines<{ kind: string; input: string; expected: string }>('reports.jsonl')
        .filter(({ kind }) => kind === 'calc')
        .map(({ input, expected }) => reportMiss(input, expected)),
  },
] satisfies Suite[];
