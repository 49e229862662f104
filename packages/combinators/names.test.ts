import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { css, parseWith, ref, syntax } from '../api/grammar.js';
import { fieldNames, print } from '../tree/index.js';

function read(grammar, text, name = '<sample>') {
  const dialect = css.extend({ name: 'sample', rules: { [name]: syntax(grammar) } });
  const { root, diagnostics } = parseWith(ref(name), text, { dialect });
  expect(diagnostics).toEqual([]);
  expect(print(root)).toBe(text);
  return root;
}

describe('derived names', () => {
  it.each([
    ['<length> && <color>? && inset?', '1px red inset', 'length color inset'],
    ['<length> <length> <length>', '0 0 0', 'length secondLength thirdLength'],
    ['[ left | right ] <length>+', 'left 0', 'leftOrRight lengths'],
    ['[ <hue> | none ] / <number>', '1 / 1', 'hue slash number'],
    ['<single-animation-direction> <ident-token>', 'normal a', 'animationDirection ident'],
    ['start constructor', 'start constructor', 'startKeyword constructorKeyword'],
    ['[ a:a <length> | b:b <length> ] c', 'b 0 c', 'b length c'],
  ])('names the fields of %s', (grammar, text, names) => {
    expect(fieldNames(read(grammar, text)).join(' ')).toBe(names);
  });

  it("keeps a rule's nodes apart from the engine's", () => {
    expect(read('<length> <length>', '0 0', '<space>').type).toBe('SpaceValue');
  });

  it('renames nothing for one more labelled branch', () => {
    const names = (grammar) => fieldNames(read(grammar, 'b 0 0'));
    expect(names('[ c:c <length> | a:a | b:b <length> ] <length>')).toEqual(
      names('[ a:a | b:b <length> ] <length>'),
    );
  });

  it('renames no other field when a part gets one more option', () => {
    const texts = { '<length>': '1px', '<time>': '1s', '<angle>': '1deg', auto: 'auto', none: 'none' };
    const option = fc.constantFrom(...Object.keys(texts));
    const parts = fc.array(fc.uniqueArray(option, { minLength: 1, maxLength: 3 }), {
      minLength: 2,
      maxLength: 5,
    });
    const names = (list) =>
      fieldNames(
        read(
          list.map((part) => `[ ${part.join(' | ')} ]`).join(' '),
          list.map(([first]) => texts[first]).join(' '),
        ),
      );
    fc.assert(
      fc.property(parts, fc.nat(), option, (list, at, added) => {
        const index = at % list.length;
        const grown = list.with(index, [...list[index], added]);
        expect(names(grown).toSpliced(index, 1)).toEqual(names(list).toSpliced(index, 1));
      }),
      { seed: 1, numRuns: 150 },
    );
  });
});
