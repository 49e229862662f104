// Texts that nest.

/** The text around the brackets, an opener, what stands innermost, and a closer. */
export type Nest = [before: string, open: string, inside: string, close: string, after: string];

export const nested = ([before, open, inside, close, after]: Nest, count: number): string =>
  before + open.repeat(count) + inside + close.repeat(count) + after;
export const unclosed = ([before, open]: Nest, count: number): string => before + open.repeat(count);

/** Valid in every dialect, at any depth within the limit. */
export const NESTS: Record<string, Nest> = {
  rules: ['', 'a{', 'color:red', '}', ''],
  'rules that start like declarations': ['a{', 'a:hover{', 'color:red', '}', '}'],
  '@media': ['', '@media print{', 'a{color:red}', '}', ''],
  '@media and rules': ['a{', '@media print{', 'color:red', '}', '}'],
  '@scope': ['', '@scope (a){', 'a{color:red}', '}', ''],
  '@layer': ['', '@layer a{', 'a{color:red}', '}', ''],
  ':not(': ['', ':not(', 'a', ')', '{color:red}'],
  ':is(': ['', ':is(a,', 'b', ')', '{color:red}'],
  ':nth-child(': ['', ':nth-child(1 of ', 'a', ')', '{color:red}'],
  '(': ['a{--a:', '(', 'b', ')', '}'],
  '[': ['a{--a:', '[', 'b', ']', '}'],
  '{': ['a{--a:', '{', '', '}', '}'],
  functions: ['a{--a:', 'f(', 'b', ')', '}'],
  'calc(': ['a{width:', 'calc(1px + ', '1px', ')', '}'],
  'min(': ['a{width:', 'min(1px,', '1px', ')', '}'],
  '( in calc(': ['a{width:calc(', '(', '1px', ')', ')}'],
  'var(': ['a{width:', 'var(--a,', '1px', ')', '}'],
  'color-mix(': ['a{color:', 'color-mix(in srgb,red,', 'blue', ')', '}'],
  'rgb(from': ['a{color:', 'rgb(from ', 'red', ' r g b)', '}'],
  '( in @media': ['@media ', '(', 'color', ')', '{a{color:red}}'],
  'not in @supports': ['@supports ', 'not (', 'color:red', ')', '{a{color:red}}'],
  '( in @container': ['@container ', '(', 'width', ')', '{a{color:red}}'],
};

/** Mistakes in CSS. A preprocessor may take some of them. */
export const BAD_NESTS: Record<string, Nest> = {
  '{ alone': ['', '{', '', '}', ''],
  '( alone': ['', '(', '', ')', ''],
  '[ alone': ['', '[', '', ']', ''],
  '( in a value': ['a{width:', '(', '1px', ')', '}'],
  '[ in a value': ['a{width:', '[', '1px', ']', '}'],
  'unknown functions': ['a{width:', 'f(', '1px', ')', '}'],
  'unknown at-rules': ['', '@a{', '', '}', ''],
  'a mistake in :not(': ['', ':not(', ':hovr', ')', '{}'],
  'a mistake in :is(': ['', ':is(', ':hovr', ')', '{}'],
  ':is( after pseudo-elements': ['', '::part(a):is(', ':hover', ')', '{}'],
  ':is( in :host(': ['', ':host(:where(', 'a', '))', '{}'],
  '#{ in strings': ['a{content:', '"#{', '$a', '}"', '}'],
  '#{ in URLs': ['a{top:', 'url(#{', '$a', '})', '}'],
  '@{ in URLs': ['a{top:', 'url(@{', 'a', '})', '}'],
  'url(': ['a{top:', 'url(', '$a', ')', '}'],
  'if(': ['a{top:', 'if(', '?', ')', '}'],
  'rulesets as arguments': ['', '.a({', 'color:red', '});', ''],
  lookups: ['@a:', '@b[', 'c', ']', ';'],
  ':has(': ['', ':has(', 'a', ')', '{}'],
  'a mistake in calc(': ['a{width:', 'calc(1px + ', '1s', ')', '}'],
  'a mistake in color-mix(': ['a{color:', 'color-mix(in srgb,red,', 'bleu', ')', '}'],
  'a mistake in @media': ['@media ', '(', 'colr', ')', '{}'],
  'values that hold blocks': ['a{', 'b: c {', '', '}', '}'],
  '@keyframes': ['', '@keyframes a{', '', '}', ''],
  '@font-face': ['', '@font-face{', '', '}', ''],
};

export const SCSS_NESTS: Record<string, Nest> = {
  '#{': ['a{width:', '#{', '$a', '}', '}'],
  '#{ in selectors': ['a', '#{', '$a', '}', '{color:red}'],
  maps: ['$a:', '(b:', '1', ')', ';'],
  lists: ['$a:', '(1,', '1', ')', ';'],
  calls: ['$a:', 'f($b:', '1', ')', ';'],
  'if(': ['$a:', 'if($a,1,', '1', ')', ';'],
  '@if': ['', '@if $a{', 'a{color:red}', '}', ''],
  '@include': ['', '@include a{', 'color:red', '}', ''],
  '@at-root': ['', '@at-root a{', 'color:red', '}', ''],
  'nested properties': ['a{', '#{$a}:{', 'b: c', '}', '}'],
};

export const LESS_NESTS: Record<string, Nest> = {
  '@{': ['a{content:"', '@{', 'a', '}', '"}'],
  '( in a variable': ['@a:', '(1 + ', '1', ')', ';'],
  calls: ['@a:', 'f(', '@b', ')', ';'],
  mixins: ['', '.a(){', 'color:red', '}', ''],
  'rulesets and maps': ['', '@a:{', 'b:1', '}', ''],
  guards: ['.a() when ', '(', '@a', ')', '{}'],
};

export const TAILWIND_NESTS: Record<string, Nest> = {
  '--alpha(': ['a{color:', '--alpha(', 'red', ' / 50%)', '}'],
  '@variant': ['a{', '@variant dark{', 'color:red', '}', '}'],
};
