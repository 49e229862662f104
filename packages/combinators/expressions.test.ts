import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  block,
  choice,
  css,
  formatRule,
  identifier,
  integer,
  lazy,
  mapMatch,
  mark,
  node,
  parseWith,
  precedence,
  punctuation,
  refine,
  repeat,
  sequence,
} from '../api/grammar.js';
import { check, parse, print, walk } from '../api/index.js';

const expression = precedence(
  choice(integer(), node('Group', block('(', { value: lazy(() => expression) }))),
  { type: 'Factorial', postfix: punctuation('!') },
  { type: 'Power', infix: mark('**'), associativity: 'right' },
  { type: 'Negation', prefix: punctuation('-') },
  { type: 'Product', infix: punctuation('*', '/') },
  { type: 'Sum', infix: punctuation('+', '-') },
  { type: 'Test', infix: mark('<', '<=', '=='), associativity: 'none' },
);

function grouped(each) {
  if (each.operand) return `(${each.operator.value}${grouped(each.operand)})`;
  if (!each.operations) return each.type === 'Group' ? grouped(each.value) : each.raw;
  const apply = (left, { operator, right }) => `(${left}${operator.value}${right ? grouped(right) : ''})`;
  return each.operations.reduce(apply, grouped(each.left));
}

describe('precedence', () => {
  test.each([
    ['1', '1'],
    ['1 - 2 - 3 * 4', '((1-2)-(3*4))'],
    ['2 ** 3 ** 4 * 5', '((2**(3**4))*5)'],
    ['- - 2 ** 3! !', '(-(-(2**((3!)!))))'],
    ['(1 + 2) * 3 <= 4', '(((1+2)*3)<=4)'],
  ])('groups %s', (text, expected) => expect(grouped(parseWith(expression, text).root)).toBe(expected));

  test.each(['1 < 2 < 3', '1 +', '1 * * 2', '1 < = 2'])('refuses %s', (text) => {
    expect(parseWith(expression, text).diagnostics).toHaveLength(1);
  });

  test('any text prints back', () => {
    const pieces = fc.constantFrom(...'1 2 ( ) + - * ** ! < <= = /**/'.split(' '), ' ');
    fc.assert(
      fc.property(
        fc.array(pieces),
        (parts) => print(parseWith(expression, parts.join('')).root) === parts.join(''),
      ),
      { seed: 18, numRuns: 300 },
    );
  });

  test('takes many levels, and long chains', () => {
    const levels = Array.from({ length: 20 }, (_, index) => ({
      type: `L${index}`,
      infix: mark('^'.repeat(index + 1) + '|'),
    }));
    expect(parseWith(precedence(integer(), ...levels), '1 ^^| 2 ^| 3').root.type).toBe('L1');
    expect(formatRule(precedence(integer(), ...levels)).length).toBeLessThan(3000);
    expect(parseWith(expression, `1${' + 1'.repeat(5000)}`).root.operations).toHaveLength(5000);
  });

  test('names the level that is wrong', () => {
    expect(() => precedence(integer(), { type: 'Sum' })).toThrow('Sum needs exactly one of');
    expect(() => precedence(integer(), { infix: integer() })).toThrow('needs a type');
    expect(() => precedence(integer(), { type: 'Sum', infix: '+' })).toThrow('precedence takes rules');
    expect(() => precedence(integer(), { type: 'Sum', infix: integer(), associativity: 'up' })).toThrow(
      'left, right',
    );
  });
});

describe('mark', () => {
  test.each(['>=', '=>', '->', '--', '...', '::', '||', '<!--', '!=='])('%s is one leaf', (text) => {
    const { root } = parseWith(
      sequence({ left: integer(), sign: mark('>', text), right: integer() }),
      `1 ${text} 2`,
    );
    expect(root.sign).toMatchObject({ value: text, raw: text, start: 2, end: 2 + text.length });
  });

  test('prints an edit, and is named in messages', () => {
    const { root } = parseWith(expression, '1 /* a */ <= 2');
    root.operations[0].operator.value = '==';
    expect(print(root)).toBe('1 /* a */ == 2');
    expect(parseWith(mark('>='), '>/**/=').diagnostics[0].message).toContain('expected ">="');
    expect(formatRule(mark('>=', '<'))).toBe("'>=' | '<'");
  });

  test('refuses what is no punctuation', () => {
    for (const text of ['', 'a', '(>', '/*', '> ='])
      expect(() => mark(text)).toThrow('A mark is punctuation');
    expect(() => punctuation('>=')).toThrow('use mark');
  });
});

describe('mapMatch', () => {
  const name = mapMatch(identifier(), ({ value }) => ({ type: 'Name', text: value }));
  const names = mapMatch(repeat(name, { separator: ',' }), ({ items }) =>
    items.map(({ mapped }) => mapped.text),
  );

  test('gives values from the inside out, and leaves the tree as it is', () => {
    const { root } = parseWith(names, 'a , /**/ b');
    expect(root.mapped).toEqual(['a', 'b']);
    expect(print(root)).toBe('a , /**/ b');
    expect(JSON.stringify(root)).not.toContain('mapped');
    const types = [];
    walk(root, ({ type }) => void types.push(type));
    expect(types.slice(1)).toEqual(['Identifier', 'Identifier']);
  });

  test('converts a node once, and composes with itself and with refine', () => {
    const count = refine(
      mapMatch(names, ({ mapped }) => mapped.length),
      ({ mapped }) => mapped < 3 || 'it takes two',
    );
    const dialect = css.extend({
      name: 'names',
      rules: { "<'names'>": mapMatch(count, ({ mapped }) => mapped * 10) },
    });
    expect(parse('a { names: a, b }', { dialect }).root.children[0].block.children[0].value.mapped).toBe(20);
    expect(check('a { names: a, b, c }', { dialect })[0].message).toContain('it takes two');
  });

  test('never hides a field', () => {
    expect(() =>
      parseWith(
        mapMatch(sequence({ mapped: integer() }), () => 0),
        '1',
      ),
    ).toThrow('"mapped"');
    expect(() => mapMatch(integer())).toThrow('a function');
  });
});
