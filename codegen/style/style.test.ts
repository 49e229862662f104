// The types of style objects, as the compiler and an editor see them.

import { join } from 'node:path';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { css, loadDialect, scss, tailwind } from '../../packages/library/index.js';
import { ROOT } from '../../test/support/package.js';
import { emitStyle } from './dialect.js';

const SEA = '<color> |= sea | seaFoam';
const TIDE = `
<length-token> |= <dimension "fathom">
<tide-phase> = ebb | flow
/** How the water stands. */
<'tide-2'> = <tide-phase> | <color> | <integer>
<'swell'> = <time>#
<'wave'> = <length> "/" <angle> | "2xl" | <custom-property-name>
<'position'> |= afloat
<'float'> = up | down
<line-style> = wavy | none`;
const CUT = `rail 2
lexer variables
remove <'float'>
remove pt in from <length-token>
remove red from <named-color>
remove canvas from <system-color>
<'tint-*'>, <'margin-*'> = light | dark
<'tint-depth*'> = <time>
interpolation <hole> = <variable-token>`;

const MODULES = {
  css: "export type * from 'railcss/style';",
  tide: emitStyle(loadDialect(TIDE)),
  cut: emitStyle(loadDialect(CUT)),
  sea: emitStyle(loadDialect(SEA, scss.with(tailwind))),
};

/** For each module, entries that compile and entries that do not. Semicolons part them. */
const CASES: Record<keyof typeof MODULES, [good: string, bad: string]> = {
  css: [
    `display: 'flex'; display: 'inline flex'; color: 'currentColor'; color: 'Canvas'; color: '#fff'; color: '#C0FFEE80'
    color: 'rgb(0 0 0 / 50%)'; width: 10; width: '0'; width: '1.5rem'; width: '50%'; width: \`\${Number(1)}px\`
    width: 'calc(1px + 2%)'; margin: '0 auto'; zIndex: -1; zIndex: '3'; aspectRatio: '16/9'; opacity: 0.5
    position: 'var(--p)'; position: 'revert-layer'; top: 'env(safe-area-inset-top)'; transform: 'translateX(1px)'
    transitionDuration: '1s,2s'; content: '"a"'; fontFamily: '宋体'; gridTemplateAreas: '"a"\\n"b"'; color: undefined
    WebkitLineClamp: 2; msOverflowStyle: 'none'; MozAppearance: 'none'; '--gap': 4; '--brand': 'red'`,
    `display: 'flx'; color: 'rde'; width: '10pz'; margin: 'red'; colr: 'red'; 'margin-top': 0; webkitLineClamp: 2
    color: '#ff'; color: '#12345'; color: '#ggg'; color: '#1234567'; color: 'fff'; color: 0; color: 'red blue'; color: ''; width: '10'
    width: '#fff'; width: '10deg'; width: '1px 2px'; width: 'px'; padding: 'auto'; zIndex: '1.5'; zIndex: '1px'
    position: 'absolut'; textAlign: 'centre'; visibility: 'hide(1)'; boxSizing: 'border box'; cursor: 'hand'
    transitionDuration: 300; transitionDuration: '1s 2s'; transitionDuration: '1px'; opacity: 'half'; rotate: 45
    fontWeight: 'blod'; content: 'text'; border: 'sold'; boxShadow: '1px'; transform: 'rotate'; '--a': true`,
  ],
  cut: [
    `top: '1px'; top: '1vmin'; top: 1; color: 'blue'; color: 'CanvasText'; color: '$a'; position: 'var(--a)'; tintOne: 'dark'
    tintDepthOne: '1s'; marginOne: 'light'; marginTop: '1em'; '--a': 1`,
    `float: 'left'; top: '1pt'; margin: '1in'; color: 'red'; color: 'Canvas'; tintOne: 'red'; tintone: 'dark'
    tintDepthOne: 'dark'; marginTop: 'dark'`,
  ],
  sea: [
    `color: 'sea'; border: 'sea'; background: 'sea'; WebkitTextFillColor: 'sea'; color: 'currentColor'; '--a': 1
    color: 'seaFoam'; color: 'seafoam'; position: '$a'; width: '#{$a}px'; visibility: '--spacing(2)'`,
    "color: 'see'; width: 'sea'; boxShadow: 'sea'; position: 'sea'; width: '10pz'",
  ],
  tide: [
    `tide2: 'ebb'; tide2: 'red'; tide2: 3; tide2: 'inherit'; tide2: 'var(--a)'; swell: '1s, 2s'; wave: '1px/2deg'
    wave: '2xl'; wave: '--a'; margin: '2fathom'; position: 'afloat'; position: 'fixed'; float: 'up'; border: 'wavy'`,
    `tide2: 'eb'; swell: '1s 2s'; swell: 1; wave: '1px'; wave: '3xl'; color: '2fathom'; position: 'adrift'
    float: 'left'; color: '$a'; border: 'solid'; borderTopStyle: 'solid'`,
  ],
};

const entries = (text: string): string[] => text.split(/[;\n]/).map((entry) => entry.trim());
const pathOf = (name: string): string => join(ROOT, 'in-memory', `${name}.ts`).replaceAll('\\', '/');

const files = new Map<string, string>();
for (const [name, [good, bad]] of Object.entries(CASES)) {
  const lines = [
    ...entries(`${good};${bad}`).map((entry) => `({ ${entry} }) satisfies Style;`),
    `import type { Style, StyleHyphen, StyleProperties } from './${name}.js';`,
    "export const fits = (style: Style): import('react').CSSProperties[] => [style, { ...style, top: 0 }];",
    "export const hyphen: StyleHyphen = { 'margin-top': 0, '-webkit-line-clamp': 2, '--a': 1 };",
    '// @ts-expect-error',
    "export const typo: StyleHyphen = { 'text-align': 'centre' };",
    '// @ts-expect-error',
    "export const indexed: StyleProperties['textAlign'] = 'centre';",
  ];
  files.set(pathOf(name), MODULES[name]).set(pathOf(`${name}-use`), lines.join('\n'));
}
const EDITED = `import type { Style, StyleHyphen } from './tide.js';
import type { Style as Sea } from './sea.js';
const a: Style = { display: '', textAlign: '', animationName: '', tide2: '' };
const b: Sea = { borderColor: '', margin: 0 };
const c: StyleHyphen = { 'tide-2': 'ebb' };`;
files.set(pathOf('edited'), EDITED);

const read = (path: string): string | undefined => files.get(path) ?? ts.sys.readFile(path);
const service = ts.createLanguageService({
  getCompilationSettings: () => ({
    strict: true,
    exactOptionalPropertyTypes: true,
    erasableSyntaxOnly: true,
    noUnusedLocals: true,
    module: ts.ModuleKind.NodeNext,
    lib: ['lib.es2023.d.ts'],
    types: [],
    paths: { 'railcss/style': [join(ROOT, 'packages/types/generated/style.ts')] },
  }),
  getScriptFileNames: () => [...files.keys()],
  getScriptVersion: () => '1',
  getScriptSnapshot: (path) => ts.ScriptSnapshot.fromString(read(path) ?? ''),
  getCurrentDirectory: () => ROOT,
  getDefaultLibFileName: ts.getDefaultLibFilePath,
  readFile: read,
  fileExists: (path) => files.has(path) || ts.sys.fileExists(path),
});

/** The lines of a module that have an error. */
function refused(name: string): string[] {
  const lines = (files.get(pathOf(name)) as string).split('\n');
  return [
    ...service.getSyntacticDiagnostics(pathOf(name)),
    ...service.getSemanticDiagnostics(pathOf(name)),
  ].map(({ file, start = 0 }) => lines[file?.getLineAndCharacterOfPosition(start).line ?? 0]);
}

test.each(Object.keys(CASES))('the Style of %s takes its values, refuses typos and fits React', (name) => {
  expect(refused(name)).toEqual([]);
  expect(refused(`${name}-use`)).toEqual(
    entries(CASES[name][1]).map((entry) => `({ ${entry} }) satisfies Style;`),
  );
});

describe('an editor', () => {
  const after = (text: string): number => EDITED.indexOf(text) + text.length;
  const offered = (text: string): string[] | undefined =>
    service.getCompletionsAtPosition(pathOf('edited'), after(text), {})?.entries.map(({ name }) => name);
  const hover = (text: string): string =>
    ts.displayPartsToString(service.getQuickInfoAtPosition(pathOf('edited'), after(text) - 1)?.documentation);

  test.each([
    ["display: '", ['flex', 'inline-grid', 'inherit']],
    ["textAlign: '", ['center', 'justify-all']],
    ["animationName: '", ['none', 'unset']],
    ["tide2: '", ['ebb', 'red']],
    ["borderColor: '", ['sea', 'currentColor']],
    ['const b: Sea = { ', ['position', 'marginTop', 'WebkitLineClamp']],
  ])('offers the words after %s', (text, words) => {
    expect(offered(text)).toEqual(expect.arrayContaining(words));
  });

  test('shows the grammar of a key', () => {
    expect(hover('textAlign')).toMatch(/<'text-align'> = .*center/s);
    expect(hover('margin')).toContain("<'margin'> = ");
    for (const key of ['tide2', "'tide-2"])
      expect(hover(key)).toMatch(/How the water stands.*<tide-phase> \| <color>/s);
  });
});

test('a package does not repeat CSS', () => {
  expect(emitStyle(css).length).toBeLessThan(1500);
  expect(MODULES.cut.length).toBeLessThan(30_000);
  expect(MODULES.sea.length).toBeLessThan(7500);
});
