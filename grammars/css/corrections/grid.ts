// Grid lines, tracks and templates.

import { componentValue, guard, refine, type Rule } from '../../../packages/combinators/index.js';
import { syntax } from '../../../packages/notation/index.js';
import { type Node, print, type StringLiteral } from '../../../packages/tree/index.js';
import { family, type Mappings, oneNode } from './correction.js';
import { areasFault } from './grid-areas.js';

const NAME = '<custom-ident except span auto>';
const END_NAMES = 'endNames:<line-names>?';

type Areas = Node & { rows: (StringLiteral | { areas: StringLiteral })[] };
type LineNames = Node & { items: (Node & { count?: Node })[] };
type DrawnRow = Node & { names?: LineNames; size?: Node; endNames?: LineNames };

function drawsRectangles({ rows }: Areas): true | string {
  return areasFault(rows.map((row) => ('areas' in row ? row.areas : row).value)) ?? true;
}

function fillsOnce({ items }: LineNames): true | string {
  return (
    items.filter(({ count }) => count?.type === 'Keyword').length < 2 || 'only one repeat() may be auto-fill'
  );
}

/** The tracks of rows that are drawn as strings. The names after one row and before the next are one line's. */
function drawnTracks({ rows }: Node & { rows: DrawnRow[] }): string {
  const line = (index: number): string[] => {
    const names = [rows[index - 1]?.endNames, rows[index]?.names].flatMap((list) => list?.items ?? []);
    return names.length === 0 ? [] : [`[${names.map((name) => print(name)).join(' ')}]`];
  };
  const tracks = rows.flatMap(({ size }, index) => [...line(index), size ? print(size) : 'auto']);
  return [...tracks, ...line(rows.length)].join(' ');
}

/** A rule that ends the value, and whose strings must draw a grid of rectangles. */
function withAreas(text: string): () => Rule {
  return () => refine(guard(syntax<Areas>(text), { notFollowedBy: componentValue() }), drawsRectangles);
}

export const grid = family(
  'grid',
  [
    {
      source: 'css-grid-2/#typedef-grid-row-start-grid-line',
      rules: {
        '<grid-line>': 'auto | <grid-position>',
        '<grid-position>': oneNode(
          `index:[ <integer [1,∞]> | <integer [-∞,-1]> ] || name:${NAME}`,
          `span:span && [ index:<integer [1,∞]> || name:${NAME} ]`,
        ),
      },
      labels: {
        "<'grid-row'>": 'rowStart:<grid-line> [ / rowEnd:<grid-line> ]?',
        "<'grid-column'>": 'columnStart:<grid-line> [ / columnEnd:<grid-line> ]?',
        "<'grid-area'>":
          'rowStart:<grid-line> [ / columnStart:<grid-line> [ / rowEnd:<grid-line> [ / columnEnd:<grid-line> ]? ]? ]?',
      },
    },
    {
      source: 'css-grid-2/#propdef-grid-template-rows',
      rules: {
        '<line-names>': `'[' ${NAME}* ']'`,
        '<minmax()>': 'minmax( min:<inflexible-breadth> , max:<track-breadth> )',
        '<fit-content()>': 'fit-content( limit:<length-percentage [0,∞]> )',
      },
      labels: {
        "<'grid-template-rows'>": 'none | <track-list> | <auto-track-list> | <subgrid>',
        "<'grid-template-columns'>": 'none | <track-list> | <auto-track-list> | <subgrid>',
        '<track-list>': `tracks:<track>+ ${END_NAMES}`,
        '<explicit-track-list>': `tracks:<explicit-track>+ ${END_NAMES}`,
        '<auto-track-list>': `before:<fixed-track>* names:<line-names>? repeat:<auto-repeat>
        after:<fixed-track>* ${END_NAMES}`,
        '<track>': 'names:<line-names>? size:[ <track-size> | <track-repeat> ]',
        '<explicit-track>': 'names:<line-names>? size:<track-size>',
        '<fixed-track>': 'names:<line-names>? size:[ <fixed-size> | <fixed-repeat> ]',
        '<explicit-fixed-track>': 'names:<line-names>? size:<fixed-size>',
        '<track-repeat>': `repeat( count:<integer [1,∞]> , tracks:<explicit-track>+ ${END_NAMES} )`,
        '<auto-repeat>': `repeat( count:[ auto-fill | auto-fit ] , tracks:<explicit-track>+ ${END_NAMES} )`,
        '<fixed-repeat>': `repeat( count:<integer [1,∞]> , tracks:<explicit-fixed-track>+ ${END_NAMES} )`,
        '<track-size>': '<track-breadth> | <minmax()> | <fit-content()>',
        '<fixed-size>': '<fixed-breadth> | <fixed-minmax>',
        '<fixed-minmax>':
          'minmax( min:<fixed-breadth> , max:<track-breadth> | min:<inflexible-breadth> , max:<fixed-breadth> )',
        '<subgrid>': 'subgrid:subgrid names:<line-name-list>?',
        '<name-repeat>': 'repeat( count:[ <integer [1,∞]> | auto-fill ] , names:<line-names>+ )',
      },
    },
    {
      source: 'css-grid-2/#auto-repeat',
      rules: {
        '<line-name-list>': () => refine(syntax<LineNames>('[ <line-names> | <name-repeat> ]+'), fillsOnce),
      },
    },
    {
      source: 'css-grid-2/#propdef-grid-template-areas',
      rules: {
        "<'grid-template-areas'>": 'none | <grid-areas>',
        '<grid-areas>': withAreas('rows:<string>+'),
      },
    },
    {
      source: 'css-grid-2/#propdef-grid-template',
      rules: {
        "<'grid-template'>": 'none | <grid-tracks> | <grid-drawing>',
        '<grid-tracks>': "rows:<'grid-template-rows'> / columns:<'grid-template-columns'>",
        '<grid-drawing>': withAreas('rows:<grid-drawing-row>+ [ / columns:<explicit-track-list> ]?'),
        '<grid-drawing-row>': `names:<line-names>? areas:<string> size:<track-size>? ${END_NAMES}`,
      },
    },
    {
      source: 'css-grid-2/#propdef-grid',
      labels: {
        "<'grid'>": "<'grid-template'> | <grid-column-flow> | <grid-row-flow>",
        '<grid-column-flow>': `rows:<'grid-template-rows'>
        / [ autoFlow:auto-flow && dense:dense? ] autoColumns:<'grid-auto-columns'>?`,
        '<grid-row-flow>': `[ autoFlow:auto-flow && dense:dense? ] autoRows:<'grid-auto-rows'>?
        / columns:<'grid-template-columns'>`,
        "<'grid-auto-flow'>": 'direction:[ row | column ] || dense:dense',
      },
    },
  ],
  { drawnTracks, drawsRectangles, fillsOnce },
);

const TEMPLATE = `grid-template-rows: drawnTracks() if rows.areas | rows, grid-template-columns: columns,
  grid-template-areas: rows.areas`;

/** A line that is left out repeats the other, if that is a bare name. */
const named = (other: string): string => `${other} if ${other} is <custom-ident>`;

export const gridShorthands = (): Mappings => ({
  'grid-row': `grid-row-start: rowStart, grid-row-end: rowEnd | ${named('rowStart')}`,
  'grid-column': `grid-column-start: columnStart, grid-column-end: columnEnd | ${named('columnStart')}`,
  'grid-area': `grid-row-start: rowStart, grid-column-start: columnStart | ${named('rowStart')},
    grid-row-end: rowEnd | ${named('rowStart')}, grid-column-end: columnEnd | ${named('[ columnStart | rowStart ]')}`,
  'grid-template': TEMPLATE,
  grid: `${TEMPLATE}, grid-auto-rows: autoRows, grid-auto-columns: autoColumns,
    grid-auto-flow: [ "column" if rows | "row" ] dense? if autoFlow`,
});
