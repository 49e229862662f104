// Compiled against the installed package. It is never run.

import { type Dialect, parse, parseValue, type Scanned, walk } from 'railcss';
import {
  block,
  choice,
  css,
  type Infer,
  keywordSet,
  lazy,
  loadDialect,
  mapMatch,
  mark,
  node,
  type NodesIn,
  number,
  optional,
  parseWith,
  precedence,
  punctuation,
  repeat,
  type Rule,
  sequence,
} from 'railcss/grammar';
import { less } from 'railcss/less';
import { sass2, scss, scss2 } from 'railcss/scss';
import { isSassSlashList, type SassSlashList } from 'railcss/scss2/types';
import { tailwind } from 'railcss/tailwind';

type Same<A, B> = [A, B] extends [B, A] ? (0 extends 1 & A ? false : true) : false;
const same = <A, B>(proof: Same<A, B>): unknown => proof;
const has =
  <B>() =>
  <const A>(value: A, proof: Same<A, B>): unknown => [value, proof];

export const comparison = mark('<', '<=');
same<Infer<typeof comparison>, Scanned<'<' | '<='>>(true);

const point = mapMatch(sequence({ x: number(), y: number() }), ({ x, y }) => ({ x: x.value, y: y.value }));
export const path = mapMatch(repeat(point), ({ items }) => items.map(({ mapped }) => mapped.x));
export const count = mapMatch(path, ({ mapped }) => mapped.length);
same<Infer<typeof path>['mapped'], number[]>(true);
same<Infer<typeof count>['mapped'], number>(true);

const group = node('Group', block('(', { value: lazy((): Rule => expression) }));
const expression = precedence(
  choice(number(), node('Call', sequence({ name: keywordSet('f'), group }))),
  { type: 'Factorial', postfix: punctuation('!') },
  { type: 'Negation', prefix: punctuation('-') },
  { type: 'Sum', infix: punctuation('+', '-') },
  { type: 'Test', infix: comparison, associativity: 'none' },
);
same<Infer<typeof expression>['type'], 'Number' | 'Call' | 'Factorial' | 'Negation' | 'Sum' | 'Test'>(true);

const { root } = parseWith(expression, '1 + 2');
walk(root, {
  Sum: (sum) => has<Infer<typeof expression>>()(sum.left, true),
  SumOperation: ({ operator }) => has<'+' | '-'>()(operator.value, true),
  TestOperation: ({ operator }) => has<'<' | '<='>()(operator.value, true),
  Call: ({ name }) => has<'f'>()(name.value, true),
  Dimension: ({ value }) => has<number>()(value, true),
});
// @ts-expect-error No rule gives this type.
walk(root, { Summ: () => {} });
if (root.type === 'Sum')
  walk<NodesIn<Infer<typeof expression>>>(root.left, { Negation: ({ operand }) => operand.type });

const glow = node('Glow', sequence({ radius: number(), edge: optional(node('Edge', keywordSet('top'))) }));
const glowing = css.extend({ name: 'glow', rules: { "<'glow'>": glow, '<point>': node('Point', point) } });
const tinted = css.extend({
  name: 'tint',
  rules: { "<'tint'>": keywordSet('warm') },
  additions: { '<color>': node('Brand', sequence({ shade: number() })) },
});
walk(parse('', { dialect: glowing }).root, { Edge: ({ value }) => has<'top'>()(value.value, true) });

const all = [
  scss.with(glowing, tinted, tailwind),
  glowing.with(scss).with(tailwind, tinted),
  scss.with(tailwind).with(loadDialect(''), tinted).with(glowing),
] as const;
for (const dialect of all) parse('', { dialect });

const mixed = all[1];
walk(parse('', { dialect: mixed }).root, {
  Glow: ({ radius }) => has<number>()(radius.value, true),
  Brand: ({ shade }) => has<number>()(shade.value, true),
  SassMap: ({ entries }) => entries.length,
});
walk(parse('', { dialect: all[0] }).root, {
  Glow: ({ edge }) => edge?.value,
  SassMap: ({ entries }) => entries,
});
walk(parse('', { dialect: all[2] }).root, {
  Glow: ({ edge }) => edge?.value,
  SassMap: ({ entries }) => entries,
});
// @ts-expect-error It has no Less.
walk(parse('', { dialect: mixed }).root, { MixinCall: () => {} });

const value = parseValue('glow', '', { dialect: mixed }).root;
if (value.type === 'Glow') same<typeof value.radius.value, number>(true);
if (value.type === 'SassMap') same<typeof value.entries.length, number>(true);
export const named = parseWith('<point>', '', { dialect: mixed }).root;
same<typeof named.type, 'Point' | 'Raw'>(true);

// A dialect that grows, or one of unknown types, can take the place of an earlier one.
export let growing = css.extend({ name: 'a', rules: { '<a>': glow } });
growing = growing.extend({ name: 'b', rules: { '<b>': point } });
export let unknown = loadDialect('').with(loadDialect(''));
unknown = less;
export const plain: Dialect[] = [mixed, growing, unknown];

walk(parse('', { dialect: scss2 }).root, { SassSlashList: (list) => has<SassSlashList>()(list, true) });
walk(parse('', { dialect: sass2 }).root, (each) => void (isSassSlashList(each) && each.items.length));
// @ts-expect-error Sass 1 has no such list.
walk(parse('', { dialect: scss }).root, { SassSlashList: () => {} });
