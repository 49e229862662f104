import { describe, expect, it } from 'vitest';
import {
  css,
  discreteFeature,
  keywordSet,
  node,
  punctuation,
  identifier,
  sequence,
} from '../../packages/api/grammar.js';
import { check, parse, print, walk } from '../../packages/api/index.js';
import { frameworkCss, FRAMEWORKS } from '../../test/support/frameworks.js';

function read(prelude, options = {}) {
  const text = prelude.endsWith(';') ? prelude : `${prelude} {}`;
  const { root, diagnostics } = parse(text, options);
  expect(print(root)).toBe(text);
  expect(check(text, options)).toEqual(diagnostics);
  const types: string[] = [];
  walk(root, (each) => {
    if (
      /Feature$|^(?:Raw|(?:Media|Supports|Container|Style|Scroll|General|Custom)(?!sheet|.*Prelude))/.test(
        each.type,
      )
    )
      types.push(each.type);
  });
  return { types: types.join(' '), diagnostics, root };
}

describe('a valid condition', () => {
  it.each([
    ['@media', ''],
    ['@media only screen, tv', 'MediaQueryList MediaTypeQuery MediaTypeQuery'],
    ['@media print and (not (hover))', 'MediaQueryList MediaTypeQuery MediaGroup MediaNot HoverFeature'],
    ['@media(1px<width)and (--a)', 'MediaQueryList MediaAnd WidthFeature CustomMediaTest'],
    ['@media (grid: 1) or (aspect-ratio: 16/9)', 'MediaQueryList MediaOr GridFeature AspectRatioFeature'],
    ['@media (-webkit-min-device-pixel-ratio: 2)', 'MediaQueryList WebkitDevicePixelRatioFeature'],
    ['@media (min--moz-device-pixel-ratio: 2)', 'MediaQueryList MozDevicePixelRatioFeature'],
    ['@media (-o-min-device-pixel-ratio: 3/2)', 'MediaQueryList ODevicePixelRatioFeature'],
    ['@media (-ms-high-contrast: active)', 'MediaQueryList MsHighContrastFeature'],
    ['@import "a.css" (color);', 'MediaQueryList ColorFeature'],
    ['@custom-media --a (color), print;', 'MediaQueryList ColorFeature MediaTypeQuery'],
    ['@custom-media --a true;', ''],
    ['@supports (display: nonsense) or (colr: red)', 'SupportsOr SupportsDeclaration SupportsDeclaration'],
    ['@supports not selector(a > b)', 'SupportsNot SupportsSelector'],
    [
      '@supports font-tech(color-COLRv1) and font-format(woff2)',
      'SupportsAnd SupportsFontTech SupportsFontFormat',
    ],
    ['@supports future(1) or (a b)', 'SupportsOr GeneralEnclosedFunction GeneralEnclosed'],
    ['@container card, (inline-size > 1em)', 'ContainerCondition ContainerCondition InlineSizeFeature'],
    [
      '@container not scroll-state(stuck: top)',
      'ContainerCondition ContainerNot ScrollStateFunction ScrollStateTest',
    ],
    [
      '@container scroll-state(not (snapped))',
      'ContainerCondition ScrollStateFunction ScrollStateNot SnappedFeature',
    ],
    ['@container style(--a)', 'ContainerCondition StyleFunction StyleTest'],
    ['@container style(not (color: red))', 'ContainerCondition StyleFunction StyleNot StyleGroup'],
    [
      '@container style(--a > 1)',
      'ContainerCondition StyleFunction StyleRange StyleRangeValue StyleRangeValue',
    ],
    ['@container (width > var(--a))', 'ContainerCondition GeneralEnclosed'],
  ])('%s', (prelude, types) => expect(read(prelude)).toMatchObject({ types, diagnostics: [] }));

  it.each(['a:no-such-pseudo', '::-moz-whatever', ':is(:nonsense)', 'svg|a', 'a, b', '> a'])(
    'may ask whether the selector %s is supported',
    (selector) => expect(read(`@supports selector(${selector})`).diagnostics).toEqual([]),
  );
});

describe('a test that can never match', () => {
  it.each([
    ['@media (min-widht: 1px)', 'unknown-feature', 'Did you mean "min-width"?'],
    ['@media (min-hover: none)', 'unknown-feature', '"hover" has no "min-" or "max-" form'],
    ['@media (hover: hovr)', 'invalid-feature', '"hover" takes none or hover. Did you mean "hover"?'],
    ['@media (height >= 40)', 'invalid-feature', 'takes <length>. Did you mean "40px"?'],
    ['@media (width: 10pxx)', 'invalid-feature', 'Did you mean "10px"?'],
    ['@media (width: calc(1s))', 'invalid-feature', 'takes <length>'],
    ['@media (max-height: var(--h))', 'invalid-feature', 'takes <length>'],
    ['@media (aspect-ratio: 16:9)', 'invalid-feature', 'takes <ratio>'],
    ['@media (grid: 2)', 'invalid-feature', 'takes 0 or 1'],
    ['@media (min-width 1px)', 'invalid-feature', 'needs a ":"'],
    ['@media (min-width > 1px)', 'invalid-feature', 'To compare, write "width"'],
    ['@media (hover > none)', 'invalid-feature', 'is no range'],
    ['@media (width > = 1px)', 'invalid-feature', 'no space'],
    ['@media (1px < width > 2px)', 'invalid-feature', 'point the same way'],
    ['@media ((color) and (grid) or (hover))', 'invalid-feature', 'no condition'],
    ['@media not(color)', 'invalid-feature', 'needs a space'],
    ['@media scren', 'unknown-media-type', 'Did you mean "screen"?'],
    ['@media --wide', 'unknown-media-type', 'Did you mean "(--wide)"?'],
    ['@media (-moz-touch-enabled: 1)', 'vendor-prefix', 'vendor-specific'],
    ['@media screen\\0 ', 'browser-hack', 'hack'],
    ['@media \\0screen\\,screen\\9 ', 'browser-hack', 'hack'],
    ['@media screen\\0 and (min-width: 1px)', 'browser-hack', 'hack'],
    ['@media \\\\0 screen', 'browser-hack', 'hack'],
    ['@media screen and (min-width:0\\0)', 'browser-hack', 'hack'],
    ['@supports not(display: grid)', 'invalid-feature', 'needs a space'],
    ['@container (hover)', 'unknown-feature', 'Unknown size feature'],
    ['@container stile(--a)', 'unknown-feature', 'Did you mean "style()"?'],
    ['@container scroll-state(stuk: top)', 'unknown-feature', 'Did you mean "stuck"?'],
    ['@container scroll-state((stuck: tpo))', 'invalid-feature', 'Did you mean "top"?'],
  ])('%s is a warning', (prelude, code, words) => {
    const { diagnostics } = read(prelude);
    expect(diagnostics).toMatchObject([
      { code, severity: 'warning', message: expect.stringContaining(words) },
    ]);
    expect(diagnostics[0].message).toContain('can never match');
  });

  it('points at an unknown name', () => {
    expect(read('@media (1px < widht)').diagnostics).toMatchObject([{ start: 14, end: 19 }]);
  });
  it('is no syntax error', () => expect(read('@media (widht)', { validate: false }).diagnostics).toEqual([]));
});

describe('a malformed condition', () => {
  it.each([
    '',
    'screen and',
    'screen and(color)',
    '(hover) or not (color)',
    'only (color)',
    'layer',
    'print or (color)',
  ])('"%s" spares the rest of a media query list', (query) =>
    expect(read(`@media print, ${query}, (color)`)).toMatchObject({
      types: 'MediaQueryList MediaTypeQuery Raw ColorFeature',
      diagnostics: [{ code: 'invalid-media-query', severity: 'error' }],
    }),
  );
  it.each([
    '@supports',
    '@supports display: grid',
    '@supports (a: b) and (c: d) or (e: f)',
    '@supports (a: ])',
    '@container',
    '@container none (width)',
    '@container (width),',
    '@custom-media a (color);',
  ])('%s is an error', (prelude) => expect(read(prelude).diagnostics).toMatchObject([{ severity: 'error' }]));
});

it.each(Object.keys(FRAMEWORKS))('the conditions of %s have no error', (name) => {
  const preludes = frameworkCss(name as never).match(/@(?:media|supports|container)\b[^{;]*\{/g) ?? [];
  const diagnostics = check([...new Set(preludes)].map((prelude) => `${prelude}}`).join('\n'));
  expect(preludes.length).toBeGreaterThan(0);
  expect(diagnostics.filter(({ code }) => code !== 'browser-hack')).toEqual([]);
});

describe('a dialect', () => {
  const dialect = css.extend({
    name: 'app',
    additions: {
      '<media-feature>': discreteFeature('os-version', keywordSet('macos', 'linux')),
      '<media-type>': keywordSet('kiosk'),
      '<mf-length>': node('Variable', sequence({ dollar: punctuation('$'), name: identifier() })),
    },
  });
  it('adds features, types and values', () => {
    expect(read('@media kiosk and (os-version: linux) and ($a < width)', { dialect })).toMatchObject({
      types: 'MediaQueryList MediaTypeQuery MediaAnd OsVersionFeature WidthFeature',
      diagnostics: [],
    });
  });
  it('has them suggested', () => {
    const { diagnostics } = read('@media kiosc, (os-verison), (os-version: linus)', { dialect });
    expect(diagnostics.map(({ message }) => /mean "(.*)"/.exec(message)?.[1])).toEqual([
      'kiosk',
      'os-version',
      'linux',
    ]);
  });
});
