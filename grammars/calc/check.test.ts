import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { check, parse, print } from '../../packages/api/index.js';
import { hasOracle, withPage } from '../../test/support/chromium.js';
import { mathText, mutatedMathText } from '../../test/support/math.js';

describe('math in a stylesheet', () => {
  it.each([
    'width: calc(100% - 2 * (1em + 3px))',
    'width: calc(1% * 1% / 1px)',
    'width: clamp(none, 1em, none)',
    'width: round(line-width, 1px)',
    'width: random(--a element-scoped, 1px, 2%, 1px)',
    'width: calc-mix(1px 20%, 2em)',
    'width: calc-size(calc-size(auto, size), min(size, 50%))',
    'width: calc(1px * progress(no-clamp 1vw, 0px, 9px))',
    'top: calc(anchor(top) + anchor-size(width))',
    'z-index: calc(sibling-index() * 1em / 1px)',
    'opacity: sign(1%)',
    'color: rgb(from navy r g b / calc(alpha / 4))',
    'background: conic-gradient(red calc(1deg + 1%), blue)',
  ])('accepts %s', (declaration) => {
    const text = `a { ${declaration} }`;
    const { root, diagnostics } = parse(text);
    expect([diagnostics, print(root)]).toEqual([[], text]);
  });

  it.each([
    ['width: calc(3 * 4)', 'calc(3 * 4)', 'expected a length-percentage, but found math that gives a number'],
    [
      'line-height: calc(1s)',
      'calc(1s)',
      'expected a number or a length-percentage, but found math that gives a time',
    ],
    [
      'box-shadow: calc(1px + 1%) 1px',
      'calc(1px + 1%)',
      'expected a length, but found math that gives a length-percentage',
    ],
    ['transform: translateX(calc(4px + 3)) scale(2)', '4px + 3', 'Cannot add a length and a number'],
    ['opacity: calc(0.5 + 10%)', '0.5 + 10%', 'Cannot add a number and a percentage'],
    ['width: calc(1px + min(1px, 1s))', 'min(1px, 1s)', 'must have one type, but are a length and a time'],
    ['width: calc(1px * sin(2px))', '2px', 'sin() takes a number or an angle, but got a length'],
    ['width: round(1.5px)', 'round(1.5px)', 'round() needs a step'],
    ['z-index: sign(1%)', 'sign(1%)', 'holds a percentage'],
    ['width: calc(1px+2px)', '+', '"+" needs spaces'],
    ['width: calc(1px -2px + 3px)', '-', '"-" needs spaces'],
    ['width: calc(1px+ 2px)', '+', '"+" needs spaces'],
    ['width: calc(1px +(2px))', '+', '"+" needs spaces'],
    ['width: calc(1px-2px)', '1px-2px', '"-" needs spaces'],
    ['width: calc(1pz)', '1pz', 'Did you mean "px"?'],
    ['width: calc(-pi * 1px)', '-pi', 'Did you mean "-1 * pi"?'],
    ['width: calc(--gap * 2)', '--gap', 'Did you mean "var(--gap)"?'],
    ['width: round(upp, 1px, 2px)', 'upp', 'Did you mean "up"?'],
    ['width: clamp(1px, 2px)', 'clamp(1px, 2px)', 'takes 3 arguments, but got 2'],
    ['width: clamp(1px, none, 2px)', 'none', 'the first and the last'],
    ['width: calc-size(any, size)', 'size', 'Unknown keyword "size"'],
    ['padding-top: calc(anchor(top))', 'anchor(top)', 'anchor() is not allowed here'],
    ['color: rgb(calc(r) 0 0)', 'r', 'Unknown keyword "r"'],
  ])('rejects %s', (declaration, place, message) => {
    const text = `a { ${declaration} }`;
    const found = check(text).map((each) => [each.severity, text.slice(each.start, each.end), each.message]);
    expect(found).toEqual([['error', place, expect.stringContaining(message)]]);
  });

  it('takes a sum of 50,000 terms', () => {
    const sum = Array(50_000).fill('1px').join(' + ');
    expect(check(`a { width: calc(${sum}) }`)).toEqual([]);
    expect(check(`a { width: calc(${sum} + 1s) }`).map(({ code }) => code)).toEqual(['math-type']);
  });
});

describe.skipIf(!hasOracle())('math beside Chromium', () => {
  it('gets the same verdicts', async () => {
    const properties = [
      'width',
      'border-top-width',
      'line-height',
      'opacity',
      'z-index',
      'rotate',
      'transition-delay',
    ];
    const declarations = fc
      .sample(fc.oneof(mathText(), mutatedMathText()), { seed: 4, numRuns: 400 })
      // Chromium takes no percentage in progress() and no custom function, as the specs do, and closes comments.
      .filter((text) => !/progress.*%|--|\/\* /.test(text))
      .flatMap((text) => properties.map((property) => `${property}: ${text}`));
    const verdicts = await withPage((page) =>
      page.evaluate((all) => all.map((each) => CSS.supports(each)), declarations),
    );
    expect(
      declarations.filter((each, index) => (check(`a{${each}}`).length === 0) !== verdicts[index]),
    ).toEqual([]);
  }, 60_000);
});
