// What the exporters give is held to the types and the checks of React Native and Ink.

import { spawnSync } from 'node:child_process';
import { readFileSync, rmSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { build } from 'esbuild';
import removeFlowTypes from 'flow-remove-types';
import { afterAll, expect, test, vi } from 'vitest';
import { Element, parseStringSync, toInk, toReactNative } from '../../packages/api/theme.js';
import { folderWith, ROOT } from '../support/package.js';

const environment = { 'prefers-color-scheme': 'light' };
const styleOf = (text) => parseStringSync(`a { ${text} }`, { environment }).compute(Element.named('a'));

const NATIVE = {
  'transform: rotate(0) rotate(.25turn)': { transform: [{ rotate: '0deg' }, { rotate: '90deg' }] },
  'transform: scale(1, 2) scale(50%)': { transform: [{ scaleX: 1 }, { scaleY: 2 }, { scale: 0.5 }] },
  'transform: skew(10deg) SKEWY(0)': { transform: [{ skewX: '10deg' }, { skewY: '0deg' }] },
  'transform: matrix(1, 2, 3, 4, 5, 6)': {
    transform: [{ matrix: [1, 2, 0, 0, 3, 4, 0, 0, 0, 0, 1, 0, 5, 6, 0, 1] }],
  },
  'transform: translateY(-50%) translate3d(1em, 0, 0)': {
    transform: [{ translateY: '-50%' }, { translateX: 16 }, { translateY: 0 }],
  },
  'transform: perspective(0) rotate3d(0, -2, 0, 10deg)': {
    transform: [{ perspective: 1 }, { rotateY: '-10deg' }],
  },
  'transform: skewX(1deg); scale: 2; rotate: x 3deg; translate: 1px 2%': {
    transform: [
      { translateX: 1 },
      { translateY: '2%' },
      { rotateX: '3deg' },
      { scale: 2 },
      { skewX: '1deg' },
    ],
  },
  'rotate: 10deg; transform: none': { transform: [{ rotate: '10deg' }] },
  'transform-origin: top right': { transformOrigin: ['100%', '0%', 0] },
  'transform-origin: -1.5px': { transformOrigin: [-1.5, '50%', 0] },
  'transform-origin: 1em 20% 3px': { transformOrigin: [16, '20%', 3] },
  'filter: blur(1em) invert() hue-rotate(1turn) brightness(50%)': {
    filter: [{ blur: 16 }, { invert: 1 }, { hueRotate: '360deg' }, { brightness: 0.5 }],
  },
  'filter: drop-shadow(red 1px 2px)': {
    filter: [{ dropShadow: { offsetX: 1, offsetY: 2, standardDeviation: 0, color: 'rgb(255, 0, 0)' } }],
  },
  'color: blue; filter: drop-shadow(1px 2px 3px) sepia(2)': {
    filter: [
      { dropShadow: { offsetX: 1, offsetY: 2, standardDeviation: 3, color: 'rgb(0, 0, 255)' } },
      { sepia: 1 },
    ],
    color: 'rgb(0, 0, 255)',
  },
  'cursor: pointer; align-items: baseline': { cursor: 'pointer', alignItems: 'baseline' },
  'aspect-ratio: 3 / 2; display: block': { aspectRatio: 1.5, display: 'flex', flexDirection: 'column' },
  'font-variant: small-caps tabular-nums': { fontVariant: ['small-caps', 'tabular-nums'] },
  'user-select: none; mix-blend-mode: screen': { userSelect: 'none', mixBlendMode: 'screen' },
};

const INK = {
  'display: block': { display: 'flex', flexDirection: 'column' },
  'display: block; flex-direction: row': { display: 'flex', flexDirection: 'row' },
  'display: flex': { display: 'flex', flexDirection: 'row' },
  'position: relative; inset: 1px 10% auto 2px': { position: 'relative', top: 1, right: '10%', left: 2 },
  'max-width: 9px; max-height: 50%; aspect-ratio: 2': { maxWidth: 9, maxHeight: '50%', aspectRatio: 2 },
  'align-content: center; align-self: baseline': { alignContent: 'center', alignSelf: 'baseline' },
};

const BEYOND_NATIVE = [
  'transform: translateX(calc(50% + 1px))',
  'transform: translateZ(1px)',
  'transform: rotate3d(1, 1, 0, 1deg)',
  'transform: scale(2) matrix(1, 0, 0, 1, 0, 0)',
  'transform-origin: calc(50% + 1px)',
  'filter: url(a.svg)',
  'aspect-ratio: auto 1',
  'cursor: wait',
];

test.each(Object.entries(NATIVE))('React Native gets %s', (text, style) =>
  expect(toReactNative(styleOf(text))).toEqual({ style, dropped: [] }),
);

test.each(BEYOND_NATIVE)('React Native is spared %s', (text) =>
  expect(toReactNative(styleOf(text))).toMatchObject({
    style: {},
    dropped: [{ property: text.split(':')[0] }],
  }),
);

test.each(Object.entries(INK))('Ink gets %s', (text, box) =>
  expect(toInk(styleOf(text))).toEqual({ box, text: {}, dropped: [] }),
);

/** Those, and each declaration of a real framework that holds no variable. */
const styles = [
  ...Object.keys({ ...NATIVE, ...INK }),
  ...BEYOND_NATIVE,
  ...new Set(
    ['bootstrap/dist/css/bootstrap.css', 'animate.css/animate.css'].flatMap((path) =>
      readFileSync(join(ROOT, 'node_modules', path), 'utf8').match(
        /(?<=^\s+)[a-z][\w-]+: (?!.*var\()[^;{]+;/gm,
      ),
    ),
  ),
].map(styleOf);

const folder = folderWith({});
symlinkSync(join(ROOT, 'node_modules'), join(folder, 'node_modules'), 'junction');
afterAll(() => rmSync(folder, { recursive: true }));

test("React Native's own checks take every value", async () => {
  const names = ['Transform', 'TransformOrigin', 'Filter', 'AspectRatio', 'BoxShadow', 'FontVariant'];
  const contents = names.map((name) => `export { default as ${name} } from './process${name}';`).join('');
  const load = ({ path }) => ({
    contents: removeFlowTypes(readFileSync(path, 'utf8'), { all: true }).toString(),
  });
  await build({
    stdin: { contents, resolveDir: join(ROOT, 'node_modules/react-native/Libraries/StyleSheet') },
    outfile: join(folder, 'checks.cjs'),
    bundle: true,
    format: 'cjs',
    define: { __DEV__: 'true' },
    plugins: [
      {
        name: 'react-native',
        setup(bundler) {
          bundler.onResolve({ filter: /\/Platform(?:ColorValueTypes)?$/ }, ({ path }) => ({
            path,
            namespace: 'native',
          }));
          bundler.onLoad({ filter: /./, namespace: 'native' }, () => ({ contents: 'export default {};' }));
          bundler.onLoad({ filter: /react-native.Libraries/ }, load);
        },
      },
    ],
  });
  const checks = createRequire(import.meta.url)(join(folder, 'checks.cjs'));
  const error = vi.spyOn(console, 'error');
  const seen = new Set();
  for (const { style } of styles.map(toReactNative)) {
    for (const name of names) {
      const value = style[name[0].toLowerCase() + name.slice(1)];
      if (value === undefined) continue;
      seen.add(name);
      // A list that it cannot read comes back empty.
      expect([checks[name](value)].flat(), JSON.stringify(value)).toHaveLength([value].flat().length);
    }
  }
  expect([[...seen].sort(), error.mock.calls]).toEqual([names.toSorted(), []]);
  error.mockRestore();
});

test("every value has the type that the toolkit's own declarations give it", () => {
  const list = (name, type, values) =>
    `export const ${name}: ${type}[] = [\n${[...new Set(values.map((each) => JSON.stringify(each)))].join(',\n')}];`;
  const inks = styles.map((style) => toInk(style));
  folderWith(
    {
      'styles.mts': `import type { BoxProps, TextProps } from 'ink-current';
        import type { ImageStyle, TextStyle } from 'react-native';
        ${list(
          'native',
          "(TextStyle & Pick<ImageStyle, 'objectFit'>)",
          styles.map((style) => toReactNative(style).style),
        )}
        ${list(
          'boxes',
          'BoxProps',
          inks.map(({ box }) => box),
        )}
        ${list(
          'texts',
          'TextProps',
          inks.map(({ text }) => text),
        )}`,
    },
    folder,
  );
  const flags = ['--strict', '--noEmit', '--skipLibCheck', '--module', 'nodenext', 'styles.mts'];
  const tsc = join(ROOT, 'node_modules/typescript/bin/tsc');
  expect(spawnSync(process.execPath, [tsc, ...flags], { cwd: folder, encoding: 'utf8' }).stdout).toBe('');
});
