// Data for `create` must compile, and each marked line must not.

import { buildNode, create, type Data, type Dimension } from 'railcss';
import { loadDialect } from 'railcss/grammar';
import { scss } from 'railcss/scss';
import type { Color, Shadow } from 'railcss/types';

const px = (value: number): Data<Dimension<'px'>> => ({ type: 'Dimension', value, unit: 'px' });
const teal: Data<Color> = { type: 'RgbFn', red: 0, green: 128, blue: 128, alpha: 0.5 };

export const shadow: Shadow = create({ type: 'Shadow', offsetX: px(1), offsetY: 0, color: 'red' });
export const shadows = create({
  type: 'BoxShadowList',
  items: [
    shadow,
    { type: 'Shadow', offsetX: buildNode('<length>', '1em'), offsetY: px(1), color: teal, inset: 'inset' },
  ],
});
export const rule = create({
  type: 'QualifiedRule',
  prelude: {
    type: 'SelectorList',
    items: [
      {
        type: 'ComplexSelector',
        children: [{ type: 'CompoundSelector', children: [{ type: 'ClassSelector', name: 'a' }] }],
      },
    ],
  },
  block: {
    type: 'Block',
    children: [
      { type: 'Declaration', name: 'box-shadow', value: shadows, important: { type: 'Important' } },
      { type: 'Declaration', name: 'color', value: 'red' },
    ],
  },
});
export const variable = create(
  { type: 'SassVariableDeclaration', name: { type: 'Variable', value: 'a' }, value: 1, flags: [] },
  { dialect: scss },
);
export const own = create({ type: 'Glow', radius: px(1) }, { dialect: loadDialect('') }).type;

export function mistakes(): void {
  // @ts-expect-error That is no colour.
  create({ type: 'Shadow', offsetX: 0, offsetY: 0, color: 'gry' });
  // @ts-expect-error An offset is missing.
  create({ type: 'Shadow', offsetX: 0 });
  // @ts-expect-error There is no such field.
  create({ type: 'Shadow', offsetX: 0, offsetY: 0, colour: 'red' });
  // @ts-expect-error A time is no length.
  create({ type: 'Shadow', offsetX: 0, offsetY: { type: 'Dimension', value: 1, unit: 's' } });
  // @ts-expect-error A string is no source text.
  create({ type: 'Shadow', offsetX: 0, offsetY: '1px' });
  // @ts-expect-error That is a node of Sass.
  create({ type: 'SassCall' });
}
