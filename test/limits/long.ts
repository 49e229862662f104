// Long texts that are valid.

/** Makes a text with `count` levels, layers or mistakes. */
export type Maker = (count: number) => string;

export const times = (count: number, item: (index: number) => string, separator = ''): string =>
  Array.from({ length: count }, (_, index) => item(index)).join(separator);

/** A property, a valid layer of it, and what parts the layers. */
export const LAYERS: [property: string, layer: string, separator: string][] = [
  ['background', 'url(a.png) left 1px top 2px / 10px 20px no-repeat fixed padding-box border-box', ','],
  ['background', 'linear-gradient(to right, red 0%, blue) 0 0', ','],
  ['transition', 'opacity 1s ease-in 2s', ','],
  ['box-shadow', 'inset 0 1px 2px 3px rgb(0 0 0 / 50%)', ','],
  ['mask', 'url(a.png) center / contain no-repeat border-box add alpha', ','],
  ['animation', '1s ease 2s infinite alternate both running spin', ','],
  ['animation', 'none', ','],
  ['font-family', 'Times New Roman', ','],
  ['font-family', 'a', ' '],
  ['grid-template-columns', '[a] minmax(1px, 1fr) repeat(2, 1px)', ' '],
  ['grid', '[a] "b c" 1fr [d]', ' '],
  ['grid-template-areas', '"a b"', ' '],
  ['transform', 'translate(1px, calc(1px + 2%))', ' '],
  ['will-change', 'top', ','],
];

/** Long, flat and valid in every dialect. */
export const CHAINS: Record<string, Maker> = {
  sums: (count) => `a{width:calc(1px${' + 1px'.repeat(count)})}`,
  products: (count) => `a{width:calc(1px${' * 1'.repeat(count)})}`,
  'arguments of min()': (count) => `a{width:min(1px${',1px'.repeat(count)})}`,
  'colour stops': (count) => `a{background:linear-gradient(red${',red 1%'.repeat(count)})}`,
  variables: (count) => `a{--a:1px;transition:${times(count, () => 'var(--b)', ',')}}`,
  'a chain of variables': (count) =>
    `a{--a0:1px;${times(count, (index) => `--a${index + 1}:var(--a${index});`)}width:var(--a${count})}`,
  'a selector list': (count) => `${'a,'.repeat(count)}a{color:red}`,
  descendants: (count) => `${'a '.repeat(count)}{color:red}`,
  children: (count) => `${'a>'.repeat(count)}a{color:red}`,
  classes: (count) => `${'.a'.repeat(count)}{color:red}`,
  'pseudo-classes': (count) => `a{a${':hover'.repeat(count)}{color:red}}`,
  'items of :is()': (count) => `:is(${'a,'.repeat(count)}a){color:red}`,
  'media queries': (count) => `@media ${'print,'.repeat(count)}print{a{color:red}}`,
  'and in @media': (count) => `@media (color)${' and (color)'.repeat(count)}{a{color:red}}`,
  'or in @supports': (count) => `@supports (top:0)${' or (top:0)'.repeat(count)}{a{color:red}}`,
  'layer names': (count) => `@layer a${'.a'.repeat(count)};`,
  declarations: (count) => `a{${'top:0;'.repeat(count)}}`,
  comments: (count) => `a{top:${'/**/'.repeat(count)}0}`,
};

export const SCSS_CHAINS: Record<string, Maker> = {
  operators: (count) => `$a:$b${' + $b * 2 == 1 and $c'.repeat(count / 4)};`,
  minuses: (count) => `$a:$b${' - $b'.repeat(count)};`,
  'a list': (count) => `$a:${'$b '.repeat(count)};`,
  'a map': (count) => `$a:(${times(count, (index) => `b${index}:1`, ',')});`,
  arguments: (count) => `@include a(${times(count, (index) => `$b${index}:1`, ',')});`,
  '@else': (count) => `@if $a{}${'@else if $a{}'.repeat(count)}@else{}`,
  'interpolations in a name': (count) => `a{b${'#{$a}'.repeat(count)}:c}`,
  'interpolations in a value': (count) => `a{top:${'#{$a}'.repeat(count)}}`,
  'interpolations in a selector': (count) => `.a${'#{$a}'.repeat(count)}{top:0}`,
  'interpolations in a string': (count) => `$a:"${'#{$a}'.repeat(count)}";`,
  'a suffix': (count) => `a{&${'-a#{$a}'.repeat(count)}{top:0}}`,
  'conditions of if()': (count) => `$a:if(${'a() and '.repeat(count)}a(): 1);`,
};

export const LESS_CHAINS: Record<string, Maker> = {
  operators: (count) => `@a:@b${' + @b * 2'.repeat(count / 2)};`,
  minuses: (count) => `@a:@b${' - @b'.repeat(count)};`,
  'a list': (count) => `@a:${'@b '.repeat(count)};`,
  colours: (count) => `@a:${'#fff '.repeat(count)};`,
  'a map': (count) => `@a:{${times(count, (index) => `b${index}:1;`)}}`,
  'a mixin': (count) => `.a(){${'top:0;'.repeat(count)}}`,
  arguments: (count) => `.a(${times(count, (index) => `@b${index}:1`, ';')});`,
  guards: (count) => `.a() when (@a)${' and (@a)'.repeat(count)}{}`,
  lookups: (count) => `@a:@b${'[c]'.repeat(count)};`,
  'interpolations in a name': (count) => `a{b${'@{a}'.repeat(count)}:c}`,
  'interpolations in a selector': (count) => `.a${'@{a}'.repeat(count)}{top:0}`,
};

export const TAILWIND_CHAINS: Record<string, Maker> = {
  classes: (count) => `a{@apply ${'hover:bg-[#fff]/50 '.repeat(count / 4)}}`,
  'one class': (count) => `a{@apply ${'a:'.repeat(count)}a}`,
};
