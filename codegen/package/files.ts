// Every file of a generated package.

import { FORMAT_VERSION, type Needs } from '../../packages/library/index.js';
import { emitConstructors, emitKeptConstructors, settleClashes } from '../emit/constructors.js';
import { emitDialect, emitIndex } from '../emit/entry.js';
import { fenced, quote, withoutHtml, wrapCode } from '../emit/text.js';
import { type Model, sortedBy } from '../model/model.js';
import { emitStyle, styleExports } from '../style/dialect.js';
import { toDeclarations, toJavaScript } from './compile.js';
import { type Manifest, manifestText } from './manifest.js';
import { type Files, MARK } from './output.js';
import type { Source } from './source.js';
import { compiled, typeFiles, withImportsFromLib } from './type-files.js';

export interface Contents {
  name: string;
  version: string;
  source: Source;
  needs?: Needs;
  /** The manifest of the package that it replaces. */
  earlier?: Manifest;
  model: Model;
  /** The rules that the grammar defines or adds to. */
  ownRules: ReadonlySet<string>;
  constObjects?: boolean;
}

const BANNER = `${MARK} Format version ${FORMAT_VERSION}.`;

/** The modules that `src/` has too. The others mostly restate the base, and are nothing to read. */
const SOURCES = ['index', 'dialect', 'types'];

const TSCONFIG = {
  compilerOptions: { target: 'es2022', module: 'nodenext', strict: true, noEmit: true, types: [] },
  include: ['src'],
};

const json = (value: unknown): string => `${JSON.stringify(value, undefined, 2)}\n`;

function readme({ name, model, ownRules }: Contents): string {
  const usage = `import { check, parse, parseValue, parseWith, walk } from ${quote(name)};

const { root, diagnostics } = parse('a { color: red }');
walk(root, { Declaration: (node) => console.log(node.name.value, node.value.type) });`;
  const sections = model.types
    .filter(({ rule }) => ownRules.has(rule))
    .map((type) => ({ type: type.name, doc: type.doc() }))
    .flatMap(({ type, doc }) => [
      `### ${type}`,
      doc.text && withoutHtml(doc.text),
      fenced(doc.syntax),
      doc.diagram && fenced(doc.diagram),
    ]);
  const paragraphs = [
    `<!-- ${BANNER} -->`,
    `# ${name}`,
    'The parser, the types and the keyword enums of a CSS dialect. Install it beside `railcss`.',
    fenced(usage, 'js'),
    'Each type `X` has a guard `isX`, each enum also a lookup `toX`, and each node a constructor `x`, whose data `create` and `print` take.',
    '`format`, `expand`, `Style` and `styleToCss` follow this dialect too, and `dialect` is for the other functions of `railcss`.',
    '## Types',
    ...sections,
  ];
  return `${paragraphs.filter(Boolean).join('\n\n')}\n`;
}

export function packageFiles(contents: Contents): Files {
  const { name, source, model, constObjects } = contents;
  const constructors = wrapCode(emitConstructors(model));
  const isRestricted = model.partial?.kept !== undefined;
  const code = new Map([
    ...source.files,
    ...typeFiles(model, { constObjects }),
    ...(isRestricted ? compiled('constructors', constructors) : []),
    ['tsconfig.json', json(TSCONFIG)],
  ]);
  const modules = {
    dialect: emitDialect(name, source, contents.needs),
    index: emitIndex() + styleExports(model) + settleClashes(model, './types.js'),
    style: emitStyle(source.dialect),
    build: isRestricted ? emitKeptConstructors(model, './constructors.js') : constructors,
  };
  // Node runs a `.ts` file, but does not take `./a.js` to mean `./a.ts`.
  const isSource = (module: string): boolean => !constObjects && SOURCES.includes(module);
  for (const [module, text] of Object.entries(modules)) {
    if (SOURCES.includes(module)) code.set(`src/${module}.ts`, withImportsFromLib(text, isSource));
    code.set(`lib/${module}.js`, toJavaScript(text));
    code.set(`lib/${module}.d.ts`, wrapCode(toDeclarations(text)));
  }
  const files: Files = new Map([...code].map(([path, text]) => [path, `// ${BANNER}\n\n${text}`]));
  files.set('README.md', readme(contents));
  for (const [path, bytes] of source.copies) files.set(path, bytes);
  files.set('package.json', manifestText(contents, [...files.keys()].sort()));
  return new Map(sortedBy(files, ([path]) => path));
}
