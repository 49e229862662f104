// Where the text of a node can be read, when nothing says where it will stand.

import { type Dialect, punctuation, type Rule, sequence } from '../combinators/index.js';
import { type Parsed, parseRule, parseStylesheet, type ReadOptions } from '../engine/index.js';
import { lowerCase } from '../lexer/index.js';
import type { AtRule, Block, Fields, Node, OuterText } from '../tree/index.js';
import type { Catalog } from './catalog.js';
import type { NodeDraft } from './draft.js';
import { STATEMENTS } from './engine-forms.js';

export type Settings = ReadOptions & { facts?: readonly (readonly [string, unknown])[] };

/** The node of a text, in a `source` that may have more text around it. */
export interface Reading extends Parsed<Node> {
  source: string;
  /** Gives the offset in the text for one in the source. */
  offsetOf(offset: number): number;
}

export type Reader = (text: string, settings: Settings) => Reading;

/** Reads a node of one type with a rule. It may need whitespace at its edges, as the term of a sum does. */
export function byRule(catalog: Catalog, rule: Rule, type: string): Reader {
  const fields = catalog.fieldsOf(type);
  const unindented = !fields.has('semicolon') && !fields.has('block');
  const padded = (whole: Rule, pad: string, text: string, settings: Settings): Reading => {
    const source = pad + text + pad;
    const { root, diagnostics } = parseRule(whole, source, catalog.dialect, { ...settings, unindented });
    if (pad !== '') delete (root as OuterText).outerText;
    return { root: root as Node, diagnostics, source, offsetOf: (offset) => offset - pad.length };
  };
  return (text, settings) => {
    const bare = padded(rule, '', text, settings);
    if (bare.root.type !== 'Raw') return bare;
    if (text !== ' ') {
      const spaced = padded(rule, ' ', text, settings);
      return spaced.root.type === 'Raw' ? bare : spaced;
    }
    // Whitespace is a node only between two tokens.
    const fenced = padded(fencedRule(rule), ';', text, settings);
    return fenced.root.type === 'Raw' ? bare : { ...fenced, root: (fenced.root as Fields).inside as Node };
  };
}

const fences = new WeakMap<Rule, Rule>();

/** The same rule each time, so that it is compiled once. */
function fencedRule(inside: Rule): Rule {
  if (!fences.has(inside)) fences.set(inside, sequence(punctuation(';'), { inside }, punctuation(';')));
  return fences.get(inside) as Rule;
}

/** The head of an at-rule, with no more than keeps its line from going on. */
const headOf = (name: string, { indentation }: Dialect): string => (indentation ? `${name} ()` : name);

/** Reads a statement inside the rules with these heads, and after the statement `previous`. */
function inside(heads: readonly string[], dialect: Dialect, previous?: string): Reader {
  const indented = dialect.indentation !== undefined;
  const indent = indented ? '  '.repeat(heads.length) : '';
  const before =
    heads.map((head, depth) => (indented ? `${'  '.repeat(depth)}${head}\n` : `${head} {\n`)).join('') +
    (previous === undefined ? '' : indented ? `${indent}${previous}\n` : `${previous} {}\n`);
  const after = indented ? '' : '}'.repeat(heads.length);
  return (text, settings) => {
    const source = before + indent + text.replaceAll('\n', `\n${indent}`) + after;
    const { root, diagnostics } = parseStylesheet(source, dialect, settings);
    const holder = heads.reduce<Block>(
      (around) => (around.children[0] as AtRule).block ?? around,
      root as never,
    );
    const statements = holder.children.slice(previous === undefined ? 0 : 1);
    const offsetOf = (offset: number): number =>
      source.slice(before.length + indent.length, offset).replaceAll(`\n${indent}`, '\n').length;
    return { root: statements.length === 1 ? statements[0] : holder, diagnostics, source, offsetOf };
  };
}

/** The heads of the at-rules that have a block. */
function headsOf({ dialect, resolver }: Catalog): string[] {
  return dialect
    .names()
    .filter((name) => /^@\S+$/.test(name) && resolver.atRules(name).some(({ block }) => block))
    .map((name) => headOf(name, dialect));
}

function* statementReaders(
  catalog: Catalog,
  draft: NodeDraft,
  within: string | undefined,
): Generator<Reader> {
  const { dialect, resolver } = catalog;
  if (within !== undefined) {
    yield inside([within], dialect);
    for (const head of headsOf(catalog)) yield inside([head, within], dialect);
    return;
  }
  const { draft: name } = draft.parts[0];
  const key = draft.type === 'AtRule' && name.kind === 'leaf' ? lowerCase(name.text) : '';
  for (const { inside: around = [], after = [] } of dialect.has(key) ? resolver.atRules(key) : []) {
    if (around.length + after.length === 0) continue;
    yield inside(
      around.slice(0, 1).map((name) => headOf(`@${name}`, dialect)),
      dialect,
      after[0] && headOf(`@${after[0]}`, dialect),
    );
  }
  if (draft.type !== 'Declaration') yield inside([], dialect);
  yield inside(['a'], dialect);
  for (const head of headsOf(catalog)) yield inside([head], dialect);
}

function asStylesheet(dialect: Dialect): Reader {
  return (source, settings) => ({
    ...parseStylesheet(source, dialect, settings),
    source,
    offsetOf: (offset) => offset,
  });
}

function asBlock(head: string, dialect: Dialect): Reader {
  return (text, settings) => {
    const reading = asStylesheet(dialect)(head + text, settings);
    const [rule, other] = (reading.root as Block).children as AtRule[];
    const root = other === undefined ? (rule.block ?? rule) : reading.root;
    return { ...reading, root, offsetOf: (offset) => offset - head.length };
  };
}

/** The ways to read the text of a draft, the most likely first. `within` is the head of the rule that it is for. */
export function readersOf(catalog: Catalog, draft: NodeDraft, within?: string): Iterable<Reader> {
  const { dialect } = catalog;
  const { type, form } = draft;
  if (type === 'Stylesheet') return [asStylesheet(dialect)];
  if (type === 'Block') return blockReaders(catalog, within);
  if (STATEMENTS.includes(type)) return statementReaders(catalog, draft, within);
  return catalog
    .sourcesOf(type)
    .toSorted((a, b) => Number(b.forms.includes(form)) - Number(a.forms.includes(form)))
    .map(({ whole }) => byRule(catalog, whole, type));
}

function* blockReaders(catalog: Catalog, within: string | undefined): Generator<Reader> {
  yield asBlock(within ?? 'a', catalog.dialect);
  for (const head of within === undefined ? headsOf(catalog) : []) yield asBlock(head, catalog.dialect);
}
