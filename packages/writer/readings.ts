// Where the text of a node can be read, when nothing says where it will stand.

import type { Dialect, Rule } from '../combinators/index.js';
import { type Parsed, parseRule, parseStylesheet, type ReadOptions } from '../engine/index.js';
import { lowerCase } from '../lexer/index.js';
import type { AtRule, Block, Node, OuterText } from '../tree/index.js';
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

/** Reads with one rule. A node may need whitespace at its edges, as the term of a sum does. */
export function byRule(rule: Rule, dialect: Dialect): Reader {
  const padded = (text: string, space: string, settings: Settings): Reading => {
    const source = space + text + space;
    const { root, diagnostics } = parseRule(rule, source, dialect, settings) as Parsed<Node & OuterText>;
    if (space !== '') delete root.outerText;
    return { root, diagnostics, source, offsetOf: (offset) => offset - space.length };
  };
  return (text, settings) => {
    const bare = padded(text, '', settings);
    const spaced = bare.root.type === 'Raw' ? padded(text, ' ', settings) : bare;
    return spaced.root.type === 'Raw' ? bare : spaced;
  };
}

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
    .filter((name) => /^@\S+$/.test(name) && resolver.atRules(name).some(({ block }) => block));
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
      around.slice(0, 1).map((each) => `@${each}`),
      dialect,
      after[0] && `@${after[0]}`,
    );
  }
  if (draft.type !== 'Declaration') yield inside([], dialect);
  yield inside(['a'], dialect);
  for (const head of headsOf(catalog)) yield inside([head], dialect);
}

/** The ways to read the text of a draft, the most likely first. `within` is the head of the rule that it is for. */
export function readersOf(catalog: Catalog, draft: NodeDraft, within?: string): Iterable<Reader> {
  const { dialect } = catalog;
  const whole: Reader = (source, settings) => ({
    ...parseStylesheet(source, dialect, settings),
    source,
    offsetOf: (offset) => offset,
  });
  if (draft.type === 'Stylesheet') return [whole];
  if (draft.type === 'Block') {
    const head = within ?? 'a';
    return [
      (text, settings) => {
        const { root, ...rest } = whole(head + text, settings);
        const [rule, other] = (root as Block).children as AtRule[];
        return {
          ...rest,
          root: other ? root : (rule.block ?? rule),
          offsetOf: (offset) => offset - head.length,
        };
      },
    ];
  }
  if (STATEMENTS.includes(draft.type)) return statementReaders(catalog, draft, within);
  const sources = catalog.sourcesOf(draft.type);
  return [...sources]
    .sort((a, b) => Number(b.forms.includes(draft.form)) - Number(a.forms.includes(draft.form)))
    .map(({ whole: rule }) => byRule(rule, dialect));
}
