// A package's `package.json`, which the generator and the author share.

import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import railcss from '../../package.json' with { type: 'json' };
import { CannotRun } from '../../packages/files/index.js';
import { FORMAT_VERSION, type Needs } from '../../packages/library/index.js';
import { attempt, earlierFiles, MARK, readOurs } from './output.js';
import type { Source } from './source.js';

type Table<Value> = Record<string, Value>;

interface Fields {
  name?: string;
  version?: string;
  description?: string;
  sideEffects?: unknown;
  exports?: Table<unknown>;
  files?: string[];
  dependencies?: Table<string>;
  peerDependencies?: Table<string>;
  railcss?: {
    format?: number;
    dialect?: readonly string[];
    needs?: Needs;
    /** The dependencies that the grammar's code asked for. */
    imports?: string[];
    /** The files that are ours, though they cannot have the mark. */
    copies?: string[];
  };
}

/** The manifest of a package that is there. */
export interface Manifest {
  text: string;
  fields: Fields;
  /** Those of its files that are ours. */
  generated: string[];
}

interface Contents {
  name: string;
  version: string;
  source: Source;
  needs?: Needs;
  earlier?: Manifest;
}

/** Undefined where there is none of ours. Throws if it is damaged, since to replace it would lose what the author added. */
export function earlierManifest(folder: string): Manifest | undefined {
  const file = join(folder, 'package.json');
  return attempt('read', folder, () => {
    const text = readOurs(file);
    if (typeof text !== 'string') return undefined;
    try {
      return { text, fields: JSON.parse(text) as Fields, generated: earlierFiles(folder) };
    } catch (cause) {
      if (!(cause instanceof SyntaxError)) throw cause;
      throw new CannotRun(
        `${file} is not JSON: ${cause.message.replace(/\s+/g, ' ')}. Mend it, or remove it.`,
      );
    }
  });
}

const isTable = (value: unknown): value is Table<unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const unlessEmpty = <Value extends object>(value: Value): Value | undefined =>
  Object.keys(value).length > 0 ? value : undefined;
const descriptionOf = (name: string | undefined): string =>
  `The types and the parser of the CSS dialect ${name}`;

function exportsOver(earlier: unknown): Table<unknown> {
  const kept = isTable(earlier) ? earlier : {};
  const entry = (subpath: string, module: string): Table<unknown> => ({
    [subpath]: {
      ...(isTable(kept[subpath]) && kept[subpath]),
      types: `./lib/${module}.d.ts`,
      default: `./lib/${module}.js`,
    },
  });
  return {
    ...kept,
    ...entry('.', 'index'),
    ...entry('./types', 'types'),
    ...entry('./style', 'style'),
    ...entry('./build', 'build'),
    ...entry('./dialect', 'dialect'),
    './package.json': './package.json',
  };
}

/** Only what the generated code relies on is set. All else stays as the author has it, in the same order. */
function fieldsOf({ name, version, source, needs, earlier }: Contents, paths: string[]): object {
  const old = earlier?.fields ?? {};
  const listed = Array.isArray(old.files) ? old.files : [];
  const kept = listed.filter((path) => paths.includes(path) || !earlier?.generated.includes(path));
  const added = paths.filter((path) => !kept.includes(path));
  const theirs = Object.entries(old.dependencies ?? {}).filter(
    ([each]) => !old.railcss?.imports?.includes(each),
  );
  const range = old.peerDependencies?.railcss;
  const isOurRange = range === undefined || /^\^[\d.]+$/.test(range);
  return {
    ...old,
    '//': `${MARK} Format version ${FORMAT_VERSION}. In this file, the version and all that you add are kept.`,
    name,
    version,
    description: [undefined, descriptionOf(old.name)].includes(old.description)
      ? descriptionOf(name)
      : old.description,
    type: 'module',
    sideEffects: old.sideEffects ?? false,
    main: './lib/index.js',
    types: './lib/index.d.ts',
    exports: exportsOver(old.exports),
    // A later entry such as "!lib/a.js" overrules an earlier one, so ours go first.
    files: kept.every((path) => paths.includes(path)) ? paths : [...added, ...kept],
    dependencies: unlessEmpty({ ...source.dependencies, ...Object.fromEntries(theirs) }),
    peerDependencies: { ...old.peerDependencies, railcss: isOurRange ? `^${railcss.version}` : range },
    railcss: {
      ...old.railcss,
      format: FORMAT_VERSION,
      dialect: unlessEmpty(source.base.names),
      needs,
      imports: unlessEmpty(
        Object.keys(source.dependencies).filter((each) => !theirs.some(([own]) => own === each)),
      ),
      copies: unlessEmpty([...source.copies.keys()].sort()),
    },
  };
}

/** A manifest that says the same keeps its text, and another keeps its indentation. */
export function manifestText(contents: Contents, paths: string[]): string {
  const { earlier } = contents;
  const indentation = /^[ \t]+/m.exec(earlier?.text ?? '')?.[0] ?? 2;
  const text = `${JSON.stringify(fieldsOf(contents, paths), undefined, indentation)}\n`;
  return earlier !== undefined && isDeepStrictEqual(JSON.parse(text), earlier.fields) ? earlier.text : text;
}
