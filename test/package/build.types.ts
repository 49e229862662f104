// Calls of railcss/build must compile, and each marked line must not.

import { buildValue, create, print } from 'railcss';
import * as b from 'railcss/build';
import type { Shadow } from 'railcss/types';

const { px, declaration } = b;
export const glow = b.shadow({ offsetX: px(1), offsetY: px(2), color: 'red' });
const link = b.typeSelector({ name: 'a' });

export const node: Shadow = create(glow);
export const text: string = print(glow);
export const rules = b.stylesheet({
  children: [
    b.comment('links'),
    b.media(
      ['print', b.widthFeature({ name: 'min-width', value: b.em(40) })],
      b.rule(
        [link, b.selector(link, '>', b.classSelector({ name: 'b' }), b.pseudoClass({ name: 'hover' }))],
        declaration('box-shadow', b.boxShadowList({ items: [glow, node] })),
        declaration('box-shadow', glow, { important: true }),
        declaration('color', b.rgbFn({ red: 0, green: 0, blue: 0, alpha: b.percent(50) })),
        declaration('color', 'inherit'),
        declaration('margin', 0),
        declaration('margin', buildValue('margin', '0 auto')),
        declaration('display', 'flex'),
        declaration('top', b.variable('--top', px(1))),
        declaration('border', b.computedValue({ children: [b.variable('--w'), 'solid'] })),
        declaration('--gap', px(1)),
        declaration('src', b.url('a.woff'), { descriptor: true }),
      ),
    ),
  ],
});

export const parts = [
  b.selector(link),
  b.rule(link),
  b.media('print'),
  declaration('top', 0),
  b.variable('--a'),
];

export function edit(shadow: Shadow): void {
  shadow.blur = px(3);
  shadow.color = b.hexColor('#fff');
}

export function mistakes(): void {
  // @ts-expect-error That is no colour.
  b.shadow({ offsetX: 0, offsetY: 0, color: 'rde' });
  // @ts-expect-error An offset is missing.
  b.shadow({ offsetX: 0 });
  // @ts-expect-error All fields are missing.
  b.shadow();
  // @ts-expect-error There is no such field.
  b.shadow({ offsetX: 0, offsetY: 0, colour: 'red' });
  // @ts-expect-error A time is no length.
  b.shadow({ offsetX: 0, offsetY: b.ms(1) });
  // @ts-expect-error A shadow is no colour.
  b.shadow({ offsetX: 0, offsetY: 0, color: glow });
  // @ts-expect-error That is no keyword of the property.
  declaration('display', 'flx');
  // @ts-expect-error A colour is no margin.
  declaration('margin', 'red');
  // @ts-expect-error A string is no source text.
  declaration('top', '1px');
  // @ts-expect-error There is no such property.
  declaration('colr', 'red');
  // @ts-expect-error A variable's name has two dashes.
  b.variable('gap');
  // @ts-expect-error A selector is no text.
  b.rule('a > b');
  // @ts-expect-error A value is no statement.
  b.rule(link, glow);
}
