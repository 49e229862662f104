// Seeded pairs of a stylesheet and a tree. Custom element names keep the browser's own sheet out of it.

import { Random } from '../oracle/random.js';

export interface Widget {
  name: string;
  id: string;
  classes: string[];
  size?: string;
  children: Widget[];
}

/** Texts by kind, parted by ` | `. A `$kind` in one stands for any text of that kind. */
const FORMS: Record<string, string> = {
  name: 'x-a | x-b | x-c',
  simple: `$name | $name | .p | .q | .r | * | #e1 | #e3 | [size] | [size^=s] | [size~="big" i] | $name.p | :first-child
    | :last-child | :only-child | :empty | :first-of-type | :nth-child($nth) | :nth-last-child($nth) | :nth-of-type($nth)
    | :nth-last-of-type($nth) | :nth-child($nth of .p, x-b) | :is($plain, $plain) | :where($plain) | :not($plain)
    | :has($plain) | :has($combinator $plain) | :root`,
  plain: '$name | .p | .q | #e2 | $name > .r | .p $name | .q ~ $name | :first-child',
  nth: '2 | odd | 2n | -n+2 | 3n+1',
  combinator: '> | + | ~',
  selector:
    '$simple | $simple | $simple, $simple | $simple $simple | $simple $combinator $simple | $name::before',
  nested: '$simple | &.p | & $combinator $simple | $combinator $simple | $plain & | :not(&)',
  query: `(min-width: 600px) | (width < 30em) | print | (prefers-color-scheme: dark) | (orientation: landscape)
    | not (prefers-color-scheme: dark)`,
  body: '$item $item | $item $item $item $item',
  item: `$declaration; | $declaration; | $declaration; | $declaration; | $declaration; | $declaration; | $declaration;
    | $declaration !important; | $variable: $held; | $variable: $held; | $nested { $declaration; $declaration }
    | @media $query { $declaration }`,
  rule: `$selector { $body } | $selector { $body } | $selector { $body } | @media $query { $rule } | @layer $layer { $rule }
    | @layer $layer { $rule } | @layer { $rule } | @layer $layer, $layer; | @supports (top: 0) { $rule } | a > > b { color: red }
    | :root { $variable: $held; font-size: $size }`,
  layer: 'a | b | c | a.b',
  variable: '--a | --b | --c | --typed',
  held: '$length | $length | $color | var($variable) | var($variable, 3px) | calc(var($variable) * 2) | $wide',
  wide: 'inherit | initial | unset | revert | revert-layer | revert-rule',
  length: `0 | 2px | 7.5px | 1.5em | 0.5rem | 2vw | 1vmin | 3pt | calc(1em + 2px) | min(1em, 1vh) | calc(2px - 1em)
    | clamp(2px, 1rem, 12px) | var($variable) | var($variable, 4px)`,
  space: '$length | $length | auto | 10% | calc(10% + 1em)',
  color: `red | #08f | #12345680 | transparent | currentcolor | rgb(10 20 30 / 50%) | hsl(120, 50%, 40%) | hwb(20 10% 30%)
    | color-mix(in srgb, currentcolor 30%, blue) | color-mix(in hsl, red, #0a8) | rgb(from teal b g calc(r + 9))
    | light-dark(tan, navy) | var($variable, green)`,
  line: 'solid | dashed | none | double | hidden',
  border: '$length $line $color | $line | thick $line | $color $line',
  size: '12px | 1.25em | 120% | 1.1rem | large | larger | calc(50% + 8px) | 2vw',
  side: 'top | left | inline-start | block-end | inline | block',
  overflow: 'visible | hidden | scroll | clip | auto',
  any: 'margin | padding | border | border-color | color | font | font-size | line-height | background | flex | outline | gap',
  declaration: `margin: $space $space | margin: $space $space $space | margin-$side: $space | padding: $length
    | padding: $length $length $length $length | padding-$side: $length | inset: $space $space | left: $space
    | border: $border | border-$side: $border | border-width: $length thin | border-color: $color $color $color
    | border-style: $line $line | border-radius: $length 10% | border-radius: $length / 3px | outline: $length solid $color
    | color: $color | color: $color | background: $color | background: no-repeat right 2px top / cover content-box $color
    | background-color: $color | font: italic bold $size/1.5 serif | font: $size Arial, serif | font-size: $size
    | font-weight: bolder | font-weight: lighter | font-weight: 600 | line-height: 1.2 | line-height: 150%
    | line-height: $length | letter-spacing: $length | flex: 2 | flex: none | flex: 1 0 $space | flex: $length
    | flex-flow: column wrap | gap: $length | gap: $length 5% | overflow: $overflow | overflow: $overflow $overflow
    | opacity: 40% | opacity: calc(3 / 2) | z-index: calc(5 / 2) | width: $space | direction: rtl | text-align: center
    | display: inline-flex | display: inline-block | position: absolute | white-space: pre | color-scheme: light dark
    | text-decoration: underline $color | text-shadow: 1px $length $color | $any: $wide | $any: $wide | $any: nonsense 1`,
};

const PRELUDE = '@property --typed { syntax: "<length>"; inherits: false; initial-value: 5px }';

export function generatePair(seed: number): { css: string; tree: Widget } {
  const random = new Random(seed);
  const text = (kind: string): string =>
    random.pick(FORMS[kind].split(/\s+\| /)).replace(/\$(\w+)/g, (_, inner) => text(inner));
  let count = 0;
  const widget = (depth: number): Widget => ({
    name: depth === 0 ? 'html' : text('name'),
    id: `e${count++}`,
    classes: ['p', 'q', 'r'].filter(() => random.below(3) === 0),
    size: random.pick([undefined, undefined, 'small', 'very BIG']),
    children: Array.from({ length: depth === 0 ? 2 : random.below(5 - Math.min(depth * 1.5, 4)) }, () =>
      widget(depth + 1),
    ),
  });
  return { css: [PRELUDE, ...Array.from({ length: 14 }, () => text('rule'))].join('\n'), tree: widget(0) };
}
