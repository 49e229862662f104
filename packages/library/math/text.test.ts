import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { mathText, mutatedMathText } from '../../../test/support/math.js';
import { CalcError, parseCalc, resolveCalc, simplifyCalc, unit } from '../../api/calc.js';

const CONTEXT = {
  fontSize: 16,
  rootFontSize: 20,
  viewportWidth: 1024,
  viewportHeight: 768,
  percentBasis: 200,
};
const RUNS = { seed: 4, numRuns: 400 };

describe('simplifyCalc', () => {
  it.each([
    ['calc(1px - 10px)', 'calc(-9px)'],
    ['calc(1in + 2em + 10% + 4px + 1ch)', 'calc(10% + 1ch + 2em + 100px)'],
    ['CALC( 1PX + 1Em )', 'calc(1em + 1px)'],
    ['-webkit-calc(500ms * 3)', 'calc(1.5s)'],
    ['calc(100% - (2rem - 4px) / 2)', 'calc(100% + 2px - 1rem)'],
    ['calc(1px - 1px + 1em)', 'calc(1em + 0px)'],
    ['calc(1px / 3 * 3)', 'calc(1px)'],
    ['calc(0.1px + 0.2px)', 'calc(0.3px)'],
    ['calc(1px / 3)', 'calc(0.3333333333333333px)'],
    ['calc(1px + 1e-11px)', 'calc(1.00000000001px)'],
    ['calc(1e-7px)', 'calc(0.0000001px)'],
    ['calc(1px - (1em + min(1em, 1px)))', 'calc(-1em + 1px - min(1em, 1px))'],
    ['calc(1px - min(1em, 1px) * 2)', 'calc(1px - (2 * min(1em, 1px)))'],
    ['calc(min(1em, 1px) * 1)', 'min(1em, 1px)'],
    ['min(3px, 2em, 1px, 1em)', 'min(1px, 1em)'],
    ['min(10%, 20%)', 'min(10%, 20%)'],
    ['max(10%)', 'calc(10%)'],
    ['abs(-10%)', 'abs(-10%)'],
    ['sign(1em)', 'sign(1em)'],
    ['clamp(1px, 5px, 1em)', 'clamp(1px, 5px, 1em)'],
    ['clamp(5px, 1px, 3px)', 'calc(5px)'],
    ['clamp(none, 1em, 1in)', 'clamp(none, 1em, 96px)'],
    ['clamp(1px, 9px, none)', 'calc(9px)'],
    ['round(nearest, 1em, 1px)', 'round(1em, 1px)'],
    ['round(line-width, 1.5px)', 'round(line-width, 1.5px)'],
    ['calc(1em * 2px / 1px)', 'calc(2em)'],
    ['calc(1em / 1em)', 'calc(1em / 1em)'],
    ['calc(12px * 1px * 1px / (2px * 3px))', 'calc(2px)'],
    ['calc((1px * 1px + 2px * 2px) / 1px)', 'calc(5px)'],
    ['calc(6px / (2px / 1s))', 'calc(3s)'],
    ['calc(sibling-index() * 1px * 2)', 'calc(2px * sibling-index())'],
    ['calc(1px + anchor(--a top) + 2px)', 'calc(3px + anchor(--a top))'],
    ['calc(1 + ALPHA + 2)', 'calc(3 + alpha)'],
    ['progress(5px, 0px, 20px)', 'calc(0.25)'],
    ['progress(no-clamp 3, 0, 2)', 'calc(1.5)'],
    ['calc-mix(1px 25%, 3px)', 'calc(2.5px)'],
    ['calc-mix(1em 25%, 1in)', 'calc-mix(1em 25%, 96px)'],
    ['random(--a, 1px, 1in)', 'random(--a, 1px, 96px)'],
  ])('%s is %s', (text, expected) => expect(simplifyCalc(text)).toBe(expected));

  it.each([
    ['calc(1px / 0)', 'calc(infinity * 1px)'],
    ['calc(0deg / 0)', 'calc(NaN * 1deg)'],
    ['calc(-5 * 0)', 'calc(0)'],
    ['calc(1 / calc(-5 * 0))', 'calc(-infinity)'],
    ['calc(1 / min(0, -0))', 'calc(-infinity)'],
    ['calc(1 / round(up, -1, 5))', 'calc(-infinity)'],
    ['calc(1 / mod(5, -5))', 'calc(-infinity)'],
    ['calc(1 / mod(-5, 5))', 'calc(infinity)'],
    ['atan2(-1 * 0px, -1em)', 'atan2(-0px, -1em)'],
    ['calc(infinity * (1em - 1px))', 'calc(infinity * (1em - 1px))'],
    ['calc(1px / (1em / 0))', 'calc(1px / (infinity * 1em))'],
    ['round(-2.5)', 'calc(-2)'],
    ['round(1, 0)', 'calc(NaN)'],
    ['round(up, 1, infinity)', 'calc(infinity)'],
    ['mod(-7, 5)', 'calc(3)'],
    ['rem(-7, 5)', 'calc(-2)'],
    ['mod(1, -infinity)', 'calc(NaN)'],
    ['sin(pi)', 'calc(0)'],
    ['tan(-90deg)', 'calc(-infinity)'],
    ['pow(NaN, 0)', 'calc(NaN)'],
    ['hypot(infinity, NaN)', 'calc(NaN)'],
    ['log(1000, 10)', 'calc(3)'],
    ['log(2, 1)', 'calc(NaN)'],
  ])('follows the spec at the edges: %s is %s', (text, expected) =>
    expect(simplifyCalc(text)).toBe(expected),
  );

  it.each([
    ['calc(1px + 2px - var(--x) + 3px + 4px)', 'calc(3px - var(--x) + 7px)'],
    ['calc(2 * 3 * var(--x) / 3)', 'calc(6 * var(--x) / 3)'],
    ['calc(1px - (2px + var(--x)))', 'calc(1px - (2px + var(--x)))'],
    ['calc(2 * calc(env(a)))', 'calc(2 * (env(a)))'],
    ['calc(1px + 2 * --f(1px + 1px))', 'calc(1px + 2 * --f(1px + 1px))'],
    ['calc(var(--x) - (1px + 1em))', 'calc(var(--x) - 1em - 1px)'],
    ['min(var(--list))', 'min(var(--list))'],
    ['clamp(var(--bounds))', 'clamp(var(--bounds))'],
  ])('keeps what a substitution binds to: %s is %s', (text, expected) =>
    expect(simplifyCalc(text)).toBe(expected),
  );

  // prettier-ignore
  it.each([
    '', '1in', 'red', 'calc()', 'calc(1px+2px)', 'calc(1px + 2px', 'calc(1px + 2px) 3px', 'calc(1px + 1s - 1s)',
    'calc(0 + 1px)', 'calc(2px * 3px)', 'calc(1pz + 1pz)', 'calc(1 + 1 + foo)', 'sin(1px)', 'round(1.5px)', 'mod(1)',
    'clamp(1, none, 2)', 'calc(1 + 1) /*', 'calc(1\\% + 1%)', 'calc(1 + 1 + constructor)',
  ])('leaves %j unchanged', (text) => expect(simplifyCalc(text)).toBe(text));

  it('compares percentages only where their basis is positive', () => {
    expect(simplifyCalc('min(10%, 20%)', { positivePercentBasis: true })).toBe('calc(10%)');
    expect(resolveCalc(simplifyCalc('min(10%, 20%)'), { percentBasis: -100 }).value).toBe(-20);
  });

  it('takes only strings', () =>
    expect(() => simplifyCalc(null as never)).toThrow('must be a string, but is null'));

  it('takes a sum of 50,000 terms', () => {
    const sum = (term: string) => `calc(${Array(50_000).fill(term).join(' + ')})`;
    expect(simplifyCalc(sum('1px'))).toBe('calc(50000px)');
    expect(simplifyCalc(sum('var(--a)'))).toBe(sum('var(--a)'));
    expect(resolveCalc(sum('1em'), CONTEXT).value).toBe(800_000);
  });

  it('stops at the nesting limit', () => {
    const nested = (depth: number) => `${'calc(1px + '.repeat(depth)}1px${')'.repeat(depth)}`;
    expect(simplifyCalc(nested(300))).toBe('calc(301px)');
    expect(resolveCalc(nested(300)).value).toBe(301);
    expect(simplifyCalc(nested(20_000))).toBe(nested(20_000));
    expect(() => resolveCalc(nested(20_000))).toThrow('nested too deeply');
  });
});

describe('resolveCalc', () => {
  it.each([
    ['calc(50% - 1em + 1rem)', 104, 'px'],
    ['calc(10dvw + 10vmin)', 179.2, 'px'],
    ['2em', 32, 'px'],
    ['calc(8px / 1em)', 0.5, ''],
    ['sin(90deg * 1em / 16px)', 1, ''],
    ['calc(0.5turn)', 180, 'deg'],
    ['calc(1s - 250ms)', 0.75, 's'],
    ['calc(2kHz)', 2000, 'hz'],
    ['calc(192dpi)', 2, 'dppx'],
    ['calc-mix(50% 25%, 0px)', 25, 'px'],
    ['random(fixed 0.5, 0px, 10px, 4px)', 4, 'px'],
    ['calc(0px / 0)', 0, 'px'],
    ['calc(-1 * 0px)', 0, 'px'],
  ])('%s is %d%s', (text, value, unit) => {
    expect(resolveCalc(text, CONTEXT)).toEqual({ value: value && expect.closeTo(value, 9), unit });
  });

  it('takes the rest from the context', () => {
    const context = {
      unitSizes: { lh: 24 },
      values: { 'sibling-index()': 2 },
      devicePixelRatio: 2,
      random: () => 0.5,
    };
    expect(
      resolveCalc('calc(1lh * sibling-index() + round(line-width, 0.1px) + random(0px, 2px))', context).value,
    ).toBe(49.5);
    expect(resolveCalc('calc(25% + 10deg)', { percentBasis: { value: 1, unit: 'turn' } })).toEqual({
      value: 100,
      unit: 'deg',
    });
  });

  it.each([
    ['calc(1em)', 'math-context', 'lacks fontSize'],
    ['calc(1rem)', 'math-context', 'lacks rootFontSize'],
    ['calc(1vh)', 'math-context', 'lacks viewportHeight'],
    ['calc(1%)', 'math-context', 'lacks percentBasis'],
    ['calc(1ch)', 'math-context', 'lacks unitSizes.ch'],
    ['calc(r)', 'math-context', 'lacks values["r"]'],
    ['calc(var(--a))', 'math-context', 'var(--a) must be substituted'],
    ['calc(1px - 1s)', 'math-type', 'Cannot subtract a time from a length'],
    ['calc(1px * 1px)', 'math-type', 'length^2'],
    ['calc(1px+2px)', 'math-syntax', '"+" needs spaces'],
  ])('says what is wrong with %s', (text, code, message) => {
    expect(() => resolveCalc(text)).toThrow(CalcError);
    expect(() => resolveCalc(text)).toThrow(
      expect.objectContaining({ code, message: expect.stringContaining(message) }),
    );
  });

  it('names a size that is no number', () => {
    expect(() => resolveCalc('1em', { fontSize: '16px' as never })).toThrow('fontSize must be a number');
  });
});

function expectSameValue(a: string, b: string, context = CONTEXT) {
  const [before, after] = [resolveCalc(a, context), resolveCalc(b, context)];
  expect(after.unit).toBe(before.unit);
  expect(Math.abs(after.value - before.value)).toBeLessThanOrEqual(1e-7 * (1 + Math.abs(before.value)));
}

describe('simplifying', () => {
  const anyMath = fc.oneof(mathText(), mutatedMathText(), mathText({ leaves: ['var(--x)'] }));

  it('keeps the value, whatever the sign of the percentage basis', () => {
    fc.assert(
      fc.property(mathText({ smooth: true }), fc.constantFrom(200, -70, 0), (text, percentBasis) =>
        expectSameValue(text, simplifyCalc(text), { ...CONTEXT, percentBasis }),
      ),
      RUNS,
    );
  });

  it('keeps the value, whatever tokens a variable holds', () => {
    const math = mathText({ smooth: true, type: 'number', leaves: ['var(--x)'] }).filter(
      (text) => !/em|px|deg|%|[a-z]n|rad|vw|pt/.test(text.replaceAll('min', '')),
    );
    fc.assert(
      fc.property(math, fc.constantFrom('2 + 3', '1 - 4 / 2', '7'), (text, tokens) =>
        expectSameValue(
          text.replaceAll('var(--x)', tokens),
          simplifyCalc(text).replaceAll('var(--x)', tokens),
        ),
      ),
      RUNS,
    );
  });

  it('keeps the type, and prints text that parses again', () => {
    // Next to a length a percentage is one too, so only the powers without that difference must agree.
    const powers = (text: string) => unit(parseCalc(text.replaceAll('%', 'px')))?.powers;
    fc.assert(
      fc.property(mathText(), (text) => {
        expect(powers(simplifyCalc(text))).toEqual(powers(text));
        expect(unit(parseCalc(simplifyCalc(text)))?.percentHint).toBe(unit(parseCalc(text))?.percentHint);
      }),
      RUNS,
    );
  });

  it('is idempotent', () => {
    fc.assert(
      fc.property(
        anyMath.map((text) => simplifyCalc(text)),
        (text) => void expect(simplifyCalc(text)).toBe(text),
      ),
      RUNS,
    );
  });
});

it('a number near a round one is written without trailing zeros', () => {
  const once = simplifyCalc('calc(1000000.0000001px)');
  expect([once, simplifyCalc(once)]).toEqual(['calc(1000000.0000001px)', once]);
});

it.each([
  ['calc(1s / 0 * 2em / 4px)', 'calc(infinity * 1em * 1s / 4px)'],
  ['calc((0s / 0) * 2em / 4px)', 'calc(NaN * 1em * 1s / 4px)'],
])('%s simplifies in one go, although a dimension is not finite', (text, simple) => {
  expect([simplifyCalc(text), simplifyCalc(simple)]).toEqual([simple, simple]);
});
