import { describe, expect, it } from 'vitest';
import {
  parseAngle,
  parseInteger,
  parseLength,
  parseLengthPercentage,
  parseNumber,
  parsePercentage,
  parseResolution,
  parseTime,
} from '../../api/calc.js';

describe('the typed entry points', () => {
  it.each([
    [parseNumber, 'calc(1 / 4)', 0.25, ''],
    [parseInteger, 'calc(5 / 2)', 3, ''],
    [parseInteger, 'calc(-5 / 2)', -2, ''],
    [parsePercentage, 'min(10% * 3, 50%)', 30, '%'],
    [parseLength, '0', 0, 'px'],
    [parseLength, 'calc(1em + 1in)', 106, 'px'],
    [parseLengthPercentage, 'calc(10% + 1px)', 21, 'px'],
    [parseAngle, '0.25turn', 90, 'deg'],
    [parseTime, 'calc(500ms * 4)', 2, 's'],
    [parseResolution, 'calc(2x)', 2, 'dppx'],
  ])('resolve case %#', (parse, text, value, unit) => {
    expect(parse(text).resolve({ fontSize: 10, percentBasis: 200 })).toEqual({ value, unit });
  });

  it('clamp the value, and not the text', () => {
    const width = parseLength('calc(1px - 3px)', { clamping: 'non-negative' });
    expect([width.resolve().value, width.toCss()]).toEqual([0, 'calc(-2px)']);
    expect(parseInteger('calc(0.2)', { clamping: 'at-least-one' }).resolve().value).toBe(1);
  });

  it.each([
    [
      () => parseLength('calc(1px + 1%)'),
      'Expected a length, but found math that gives a length-percentage.',
    ],
    [() => parseLength('calc(0)'), 'Expected a length, but found math that gives a number.'],
    [() => parseInteger('1.5'), 'Expected an integer, but found 1.5.'],
    [() => parseTime('-1s', { clamping: 'non-negative' }), 'Expected at least 0, but found -1s.'],
    [() => parseNumber('0.5', { clamping: 'at-least-one' }), 'Expected at least 1, but found 0.5.'],
    [
      () => parseLength('calc(1px + 1in)', { allowedUnits: ['px', 'em'] }),
      'The unit "in" is not allowed here',
    ],
    [() => parseLength('1px', { clamping: 'positive' as never }), 'The option clamping must be one of'],
  ])('reject case %#', (parse, message) => expect(parse).toThrow(message));
});
