// Shorthands whose longhands are pieced together from several fields, and so are given as text.

import { type Node, print } from '../../tree/index.js';
import { child, children, keywordOf } from './nodes.js';

/** The text of each longhand. One that is missing or empty has its initial value. */
type Pieces = Record<string, string | undefined>;

const VARIANT_FIELDS = {
  ligatures: 'commonLigatures discretionaryLigatures historicalLigatures contextual',
  caps: 'caps',
  alternates: 'stylistic historicalForms styleset characterVariant swash ornaments annotation',
  numeric: 'figures spacing fractions ordinal slashedZero',
  'east-asian': 'eastAsianVariant eastAsianWidth ruby',
  position: 'position',
  emoji: 'emoji',
};

function joined(node: Node, fields: string): string {
  const parts = fields.split(' ').flatMap((field) => child(node, field) ?? []);
  return parts.map((part) => print(part)).join(' ');
}

/** https://drafts.csswg.org/css-fonts-4/#font-variant-prop */
function fontVariant(node: Node): Pieces {
  const word = keywordOf(node);
  if (word !== undefined) return { [word === 'none' ? 'font-variant-ligatures' : 'font-variant-caps']: word };
  return Object.fromEntries(
    Object.entries(VARIANT_FIELDS).map(([name, fields]) => [`font-variant-${name}`, joined(node, fields)]),
  );
}

/** The tracks of rows that are drawn as strings. The names after one row and before the next are one line's. */
function drawnTracks(rows: Node[]): string {
  const line = (index: number): string => {
    const lists = [child(rows[index - 1], 'endNames'), child(rows[index], 'names')];
    const names = lists.flatMap((list) => (list ? children(list, 'items') : []));
    return names.length === 0 ? '' : `[${names.map((name) => print(name)).join(' ')}]`;
  };
  const tracks = rows.flatMap((row, index) => [line(index), joined(row, 'size') || 'auto']);
  return [...tracks, line(rows.length)].filter(Boolean).join(' ');
}

/** https://drafts.csswg.org/css-grid-2/#grid-shorthand */
function grid(node: Node): Pieces {
  const drawn = node.type === 'GridDrawing' ? children(node, 'rows') : undefined;
  const direction = child(node, 'rows') ? 'column' : 'row';
  return {
    'grid-template-rows': drawn ? drawnTracks(drawn) : joined(node, 'rows'),
    'grid-template-columns': joined(node, 'columns'),
    'grid-template-areas': drawn?.map((row) => joined(row, 'areas')).join(' '),
    'grid-auto-rows': joined(node, 'autoRows'),
    'grid-auto-columns': joined(node, 'autoColumns'),
    'grid-auto-flow': child(node, 'autoFlow') && `${direction} ${joined(node, 'dense')}`.trim(),
  };
}

export const SPLITTERS: ReadonlyMap<string, (value: Node) => Pieces> = new Map([
  ['font-variant', fontVariant],
  ['grid-template', grid],
  ['grid', grid],
]);
