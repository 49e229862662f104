// Compiled against the installed package. It is never run.

import {
  type Declaration,
  type Dimension,
  type Keyword,
  type NumberLiteral,
  parse,
  parseValue,
  type UnknownValue,
  walk,
} from 'railcss';
import {
  allOf,
  anyOf,
  choice,
  comma,
  css,
  declaration,
  dimension,
  fn,
  fromParsimmon,
  type Infer,
  keywordSet,
  node,
  number,
  optional,
  parseWith,
  punctuation,
  refine,
  repeat,
  sequence,
} from 'railcss/grammar';
import { Kind, Lexer } from 'railcss/lexer';
import { type SassMap, scss } from 'railcss/scss';
import P from 'parsimmon';

type Same<A, B> = [A, B] extends [B, A] ? (0 extends 1 & A ? false : true) : false;
const same = <A, B>(proof: Same<A, B>): unknown => proof;

export const edge = keywordSet('TOP', 'bottom');
same<Infer<typeof edge>, Keyword<'top' | 'bottom'>>(true);

export const size = node(
  'Size',
  sequence({ width: dimension(['px']) }, optional(sequence({ slash: punctuation('/'), height: number() })), {
    edges: repeat(edge),
  }),
);
type Size = Infer<typeof size>;
same<Size['type'], 'Size'>(true);
same<Size['width'], Dimension<'px'>>(true);
same<Size['height'], NumberLiteral | undefined>(true);
same<Size['edges'], Keyword<'top' | 'bottom'>[]>(true);

export const some = anyOf({ edge, count: number() });
export const all = allOf({ edge, count: optional(number()) });
same<Infer<typeof some>['count'], NumberLiteral | undefined>(true);
same<Infer<typeof all>['edge']['value'], 'top' | 'bottom'>(true);

const steps = node('Steps', fn('steps', { count: number() }, comma, { edge: optional(edge) }));
const { root } = parseWith(choice(size, steps, edge), '');
same<typeof root.type, 'Size' | 'Steps' | 'Keyword' | 'Raw'>(true);
if (root.type === 'Steps') same<typeof root.name.value, 'steps'>(true);
// @ts-expect-error Only a Size has a width.
void root.width;
// @ts-expect-error The set has no such keyword.
refine(edge, ({ value }) => value === 'left');

export const version = fromParsimmon(P.digits.map(Number));
same<Infer<typeof version>['value'], number>(true);

export const setting = declaration({ values: { speed: number(), edge } });
same<Infer<typeof setting>, Declaration<NumberLiteral | Keyword<'top' | 'bottom'> | UnknownValue>>(true);

const own = parseValue('box', '', { dialect: css.extend({ name: 'box', rules: { "<'box'>": size } }) }).root;
if (own.type === 'Size') same<typeof own.width.unit, 'px'>(true);

export const margin = parseValue('margin', '0').root;
same<Extract<typeof margin.type, 'MarginProperty' | 'PaddingProperty'>, 'MarginProperty'>(true);

const token = new Lexer('').advance();
if (token.kind === Kind.Dimension) same<typeof token.value, number>(true);

const sheet = parse('$a: (b: 1) !default;', { dialect: scss }).root;
for (const statement of sheet.children) {
  if (statement.type === 'SassVariableDeclaration')
    same<(typeof statement.flags)[0]['type'], 'SassFlag'>(true);
}
walk(sheet, {
  SassMap(map) {
    same<typeof map, SassMap>(true);
    // @ts-expect-error A map has no operator.
    void map.operator;
  },
  Variable(variable) {
    same<typeof variable.value, string>(true);
    variable.value = 'gap';
  },
});
// @ts-expect-error Plain CSS has no such node.
walk(parse('').root, { SassMap: () => undefined });
