import type { Node, ProcessOptions, Stringifier, Syntax } from 'postcss';
import {
  BUILT_IN,
  type DialectName,
  EXTENSIONS,
  nameOfExtension,
  overLanguage,
  readDialectNames,
  withNamesOfFile,
} from '../library/index.js';
import { Dialect, didYouMean } from '../combinators/index.js';
import { DEFAULT_LIMITS, type Limits, limitsOf, type ReadOptions } from '../engine/index.js';
import { withInstalledSass } from '../files/index.js';

/** The options of the PostCSS plugin. */
export interface PluginOptions extends Pick<ReadOptions, 'ignore' | 'validate'>, Partial<Limits> {
  /**
   * A dialect, or names as the command takes them, such as `'tailwind'`. The default is CSS, or the language of the
   * syntax that PostCSS was given.
   */
  dialect?: Dialect | string | readonly string[];
}

/** How one stylesheet is read. */
export type Reading = ReadOptions & { dialect: Dialect };

const KEYS = ['dialect', 'ignore', 'validate', ...Object.keys(DEFAULT_LIMITS)];
/** A dialect compiles its rules as it is used, so stylesheets must share one. */
const composed = new Map<string, Dialect>();

function namesOf(dialect: Exclude<PluginOptions['dialect'], Dialect>): DialectName[] {
  const names = [dialect === undefined ? [] : dialect].flat();
  if (!names.every((name) => typeof name === 'string'))
    throw new TypeError('The option dialect must be a Dialect, a name or an array of names.');
  return names.length === 0 ? [] : readDialectNames(names);
}

/** Throws for bad options when the plugin is made, before any stylesheet could be blamed. */
export function checkOptions(options: PluginOptions): void {
  if (typeof options !== 'object' || options === null)
    throw new TypeError('The options of railcss must be an object.');
  for (const key of Object.keys(options))
    if (!KEYS.includes(key)) throw new TypeError(`railcss has no option "${key}".${didYouMean(key, KEYS)}`);
  if (!Array.isArray(options.ignore ?? []))
    throw new TypeError('The option ignore must be an array of codes.');
  if (!(options.dialect instanceof Dialect)) namesOf(options.dialect);
  limitsOf(options);
}

/** What a syntax for HTML, Vue or Svelte says of each stylesheet that it finds in a document. */
interface Embedded {
  lang?: string;
  inline?: boolean;
  syntax?: Syntax;
}

/** How a root was written. */
export interface Origin {
  /** A preprocessor's language, if PostCSS read one. */
  language?: DialectName;
  path: string;
  stringify?: Stringifier;
  /** It holds the inside of a style rule, as a `style` attribute does. */
  inline: boolean;
  /** It is a template in JavaScript, with holes. */
  template: boolean;
}

/** An extension alone names no language: a bundler compiles `a.scss`, and hands on the CSS under that name. */
export function originOf(root: Node, options: ProcessOptions): Origin {
  const embedded: Embedded = { ...(root.source as Embedded | undefined) };
  const { from = '', syntax, parser = syntax?.parse, stringifier = syntax?.stringify } = options;
  const [path, query = ''] = from.split('?');
  const parse = typeof parser === 'object' ? parser.parse : parser;
  const name = embedded.lang ?? (parse?.name === 'scssParse' ? 'scss' : parse && nameOfExtension(path));
  const stringify = embedded.syntax?.stringify ?? stringifier;
  // postcss-styled-syntax marks its roots so.
  const template = 'styledSyntaxRangeStart' in root.raws;
  return {
    template,
    path,
    language: withInstalledSass(
      EXTENSIONS.find((each) => each === name && each !== 'css'),
      root.source?.input.file ?? path,
    ),
    stringify: typeof stringify === 'object' ? stringify.stringify : stringify,
    // Vite marks an attribute so.
    inline: embedded.inline ?? (template || query.split('&').includes('style-attr')),
  };
}

export function readingOf(options: PluginOptions, { language, path }: Partial<Origin> = {}): Reading {
  if (options.dialect instanceof Dialect) return { ...options, dialect: options.dialect };
  const names = withNamesOfFile(overLanguage(namesOf(options.dialect), language), path);
  const [first, ...others] = names.map((name) => BUILT_IN[name]);
  const dialect = composed.get(names.join()) ?? (others.length === 0 ? first : first.with(...others));
  composed.set(names.join(), dialect);
  return { ...options, dialect };
}

/** A loader may evaluate this module once for the plugin and once for its users, so the key is a shared one. */
const READING = Symbol.for('railcss.reading');
type Marked = { [READING]?: Reading };

/** Notes how a tree is read. Its input has the note too, for the nodes that are taken out of the tree. */
export function mark(root: Node, reading: Reading): void {
  for (const holder of [root, root.source?.input]) if (holder) (holder as Marked)[READING] = reading;
}

export function readingFor(node: Node): Reading | undefined {
  return (node.root() as Marked)[READING] ?? (node.source?.input as Marked | undefined)?.[READING];
}
