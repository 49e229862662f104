import { describe, expect, test } from 'vitest';
import { GrammarError, loadDialect } from '../../api/grammar.js';
import { check, css, parse, parseValue, print } from '../../api/index.js';
import { syntax } from '../index.js';
import { readRail } from '../index.js';

const codes = (text, dialect) => check(text, { dialect }).map(({ code }) => code);
const withFiles = (files) =>
  loadDialect(files['main.rail'], css, {
    file: 'main.rail',
    readImport(file) {
      if (!(file in files)) throw new Error('no such file');
      return { file, text: files[file] };
    },
  });

const GLOW = `
<glow-edge> = top | bottom
<glow> = <length [0,∞]> && <color>? &&
  <glow-edge>?
<glows>
 │├─╭─ <glow> ─╮─┤│
    ╰─ "," ────╯
<'glow'> = none          /* a quoted name declares a property */
  | <glows>
`;

describe('loadDialect', () => {
  test.each([
    ['as it is', GLOW],
    ['with CRLF and a BOM', `\ufeff${GLOW.trim().replaceAll('\n', '\r\n')}`],
    ['with CR', GLOW.replaceAll('\n', '\r')],
    ['indented by tabs', GLOW.replaceAll('\n', '\n\t\t')],
    ['as UTF-8 bytes', Buffer.from(GLOW)],
    ['as UTF-16 bytes', Buffer.from(`\ufeff${GLOW}`, 'utf16le')],
  ])('reads written and drawn rules %s', (_, text) => {
    const dialect = loadDialect(text);
    expect(parseValue('glow', 'red 1px top, 2px', { dialect }).root).toMatchObject({
      type: 'Glows',
      items: [{ type: 'Glow', glowEdge: { value: 'top' } }, { length: { value: 2 } }],
    });
    expect(codes('a { glow: -1px }', dialect)).toEqual(['invalid-value']);
  });

  test('extends and replaces rules, and leaves each base as it was', () => {
    const sea = loadDialect("<color> |= sea\n<color> |= foam( <number> )\n<'float'> = up");
    const deep = loadDialect('<color> |= abyss\n<length-token> |= <dimension "fathom">', sea);
    const text = 'a { color: sea; border: 1px foam(1); color: red; float: up; color: abyss; top: 2fathom }';
    expect([deep, sea, css].map((dialect) => codes(text, dialect).length)).toEqual([0, 2, 5]);
    expect(codes('a { float: left }', sea)).toEqual(['invalid-value']);
  });

  test('takes a repeat of something empty only where the base has just that rule', () => {
    const base = css.extend({ name: 'base', rules: { "<'x'>": syntax('[ a? b? ]#') } });
    expect(codes('a { x: a, b }', loadDialect("<'x'> = [ a? b? ]#", base))).toEqual([]);
    expect(() => loadDialect("<'x'> = [ a? c? ]#", base)).toThrow('can be empty');
  });

  test('keeps doc comments', () => {
    const text = `/** One. */ <a> = a\n/* None. */\n<b> = b\n/**\n * Two\n * lines.\n * @see https://example.com/c\n */\n<c> = c`;
    expect(readRail(text, { base: css }).docs).toEqual({
      '<a>': { text: 'One.' },
      '<c>': { text: 'Two\nlines.', href: 'https://example.com/c' },
    });
  });

  test('reads a file that two others import once', () => {
    const dialect = withFiles({
      'main.rail': `rail 1\nimport "b.rail"\nimport 'c.rail'\n<'x'> = <b> <c>`,
      'b.rail': 'import "d.rail"\n<b> = <d>',
      'c.rail': 'import "d.rail"\n<c> = <d>\n<d> |= e',
      'd.rail': '<d> = d',
    });
    expect(codes('a { x: d e }', dialect)).toEqual([]);
  });

  test('takes an empty file, and a very long one', () => {
    expect(loadDialect('// nothing yet').names()).toEqual(css.names());
    const words = Array.from({ length: 20_000 }, (_, index) => `w${index}`);
    expect(codes('a { x: w19999 }', loadDialect(`<'x'> = ${words.join('\n | ')}`))).toEqual([]);
  });

  test('refuses arguments of the wrong type', () => {
    expect(() => loadDialect(undefined)).toThrow('must be a string or a Uint8Array, but is undefined');
    expect(() => loadDialect('', {})).toThrow('The base must be a Dialect');
  });
});

describe('statements', () => {
  const rail = `
    @tide = <custom-ident> { descriptors }
    @tide <'phase'> = ebb | flow
    @buoy in @tide = <string>? { descriptors | properties } | ;
    @buoy <'depth'> = <length>
    @when = <ident> { rules }
    @steps = { <percentage># { properties } }
    @theme = inline? { properties | <reset> }
    <reset> = <dashed-ident> ~'*' ':' initial ';'?
    @utility = <ident> ~'*'? { <style-block> }
    @variant = [ <ident> | <dimension-token> ] { rules }
    @apply in style = <class>+ ;
    <class> = <component-value> ~<component-value>*
    <substitution> |= --value( <any-value> )
    boolean-feature wet
    discrete-feature os-version = macos | linux | windows
    ranged-feature depth = <length>
    pseudo-class soaked
    pseudo-class :wave() = <integer>
    pseudo-element crest`;

  test.each([
    ['@tide a { phase: ebb; @buoy; @buoy "b" { depth: 1px; color: red } }'],
    ['@tide { phase: ebb }', 'invalid-prelude'],
    ['@tide a { phase: up; color: red }', 'invalid-value', 'misplaced-property'],
    ['@tide a;', 'invalid-at-rule'],
    ['@buoy;', 'misplaced-at-rule'],
    ['@when a { b { top: 0 } } c { @when a { top: 0 } }'],
    ['@steps { 0%, 5% { top: 0 } a { top: 0 } }', 'invalid-prelude'],
    ['@theme inline { --color-*: initial; --color-a: red }'],
    ['@utility px-* { padding: --value(integer); @variant 2xl { @apply md:w-[3px] -mt-1/2; } }'],
    ['@utility px- * {}', 'invalid-prelude'],
    ['@media (wet) and (wet: 0) and (os-version: linux) and (1px < depth <= 2px) and (min-depth: 0) {}'],
    ['@media (os-version: dos) {}', 'invalid-feature'],
    ['a:soaked:wave(2)::crest {}'],
  ])('%s', (text, ...expected) => {
    const { root, diagnostics } = parse(text, { dialect: loadDialect(rail) });
    expect(diagnostics.map(({ code }) => code)).toEqual(expected);
    expect(print(root)).toBe(text);
  });

  test('a pseudo-class takes only its argument', () => {
    expect(codes('a:wave(b) {}', loadDialect(rail))).toHaveLength(1);
  });
});

describe('a bad grammar', () => {
  test('gets one error with file, line, column and frame', () => {
    let error;
    try {
      withFiles({ 'main.rail': 'import "b.rail"', 'b.rail': '<a> = a\r\n<b> = b <colr>' });
    } catch (thrown) {
      error = thrown;
    }
    expect(error).toBeInstanceOf(GrammarError);
    expect(error).toMatchObject({
      file: 'b.rail',
      line: 2,
      column: 9,
      message: 'b.rail:2:9: There is no rule <colr>. Did you mean "<color>"?\n  <b> = b <colr>\n          ^',
    });
  });

  test.each([
    ['<a> = <margin>', `1:7: There is no rule <margin>. Did you mean "<'margin'>"?`],
    ['<a> = a\n<a> = b', '2:1: <a> is defined twice, first at 1:1.'],
    ['boolean-feature a\nranged-feature a = <length>', '2:1: (a) is defined twice'],
    ['<a> = <a> b | b', '1:7: <a> is left-recursive: <a> → <a>'],
    ['<a> = b? <c>\n<c> = d || <a>', '2:12: <a> is left-recursive: <a> → <c> → <a>'],
    ['<color-base> |= <color> a', '1:17: <color-base> is left-recursive'],
    ['<a> = b [ c? ]*', '1:9: This repeats something that can be empty.'],
    ['<a> = <b>#\n<b> = c? d*', '1:7: This repeats something that can be empty.'],
    ['<colr> |= a', '1:1: Cannot extend <colr>. There is no rule <colr>. Did you mean "<color>"?'],
    ['<stylesheet> |= a', '1:1: Cannot extend <stylesheet>'],
    ['<declaration> = a', '1:1: <declaration> is read as a statement'],
    ['@page |= a ;', '1:1: @page cannot take "|="'],
    ['<a> = x:b x:c', '1:11: In <a>, the field name "x" is taken.'],
    ['<a> = b type:c', '1:9: In <a>, the field name "type" is taken.'],
    ['<a> = b <style-rule>', '1:9: <style-rule> is a statement'],
    ["<'--a'> = b", "1:1: <'--a'> is a custom property"],
    ['<a> =\n<b> = b', '1:1: <a> has no definition'],
    ['<a> = a;', '1:8: A rule does not end with ";".'],
    ['<a> = a\n\n<color> b', '3:1: Expected a rule'],
    ['<a> = a\n │├─ b ─┤│', '2:2: This drawing needs a <name>'],
    ['a = b', '1:1: Expected a rule'],
    ['<‘a’> = b', '1:2: Unexpected curly quote ‘'],
    ['<\0a\0>\0', '1:2: Unexpected character U+0000 (save the file as UTF-8)'],
    ['<a> = a /* b', '1:9: This comment is never closed.'],
    ['rail 3\n%new', '1:1: This file is in format 3, and this railcss reads up to format 2.'],
    ['<a> = a\nimport b', '2:1: An import is written'],
    ['import "b.rail"', '1:1: Cannot import "b.rail" into a text.'],
    ['ranged-feature a', '1:1: A ranged-feature needs its values'],
    ['ranged-feature min-a = <length>', '1:1: rangedFeature adds "min-" and "max-" itself.'],
    ['@a = <ident>', '1:1: Each form of @a must end with ;'],
    ['@a = { stuff }', '1:1: A block holds descriptors, properties or rules, but this one has "stuff".'],
    ['@a = { rules | properties }', '1:1: "rules" is a whole block'],
    ['@a in stile = ;', '1:1: There is no place "stile". Did you mean "style"?'],
    ["@pag <'b'> = c", '1:1: There is no rule @pag. Did you mean "@page"?'],
    ["@a = ;\n@a <'b'> = c", '2:1: @a has no { descriptors } block'],
  ])('%j', (text, message) => {
    expect(() => loadDialect(text)).toThrow(message);
  });

  test.each([
    [
      { 'b.rail': '\nimport "main.rail"' },
      'b.rail:2:1: The imports form a cycle: main.rail → b.rail → main.rail.',
    ],
    [{ 'b.rail': '<a> = b' }, 'main.rail:2:1: <a> is defined twice, first at b.rail:1:1.'],
    [{}, 'main.rail:1:1: Cannot import "b.rail": no such file.'],
  ])('with imports %j', (files, message) => {
    expect(() => withFiles({ 'main.rail': 'import "b.rail"\n<a> = a', ...files })).toThrow(message);
  });

  test('with an endless chain of rules does not overflow the stack', () => {
    const chain = Array.from({ length: 2000 }, (_, index) => `<r${index}> = <r${index + 1}>`);
    for (const lines of [chain, chain.toReversed()])
      expect(() => loadDialect(`${lines.join('\n')}\n<r2000> = a`)).toThrow('rules each start with the next');
  });
});
