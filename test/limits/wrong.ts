// Texts full of mistakes, and of names that objects have.

import type { Maker } from './long.js';

/** One mistake, with a name in it that can be varied. */
export const MISTAKES: Record<string, (name: string) => string> = {
  properties: (name) => `a{colr${name}:red}`,
  values: (name) => `a{color:rde${name}}`,
  'values of a shorthand': (name) => `a{background:red rde${name}}`,
  units: (name) => `a{width:1pxx${name}}`,
  'units in calc()': (name) => `a{width:calc(1pxx${name})}`,
  'pseudo-classes': (name) => `a:hovr${name}{}`,
  'pseudo-elements': (name) => `a::befor${name}{}`,
  'items of :is()': (name) => `:is(:hovr${name}){}`,
  'prefixed names': (name) => `a::-moz-a${name}{-moz-a${name}:0}`,
  'at-rules': (name) => `@medai${name} a;`,
  'media features': (name) => `@media (widht${name}:1px){}`,
  descriptors: (name) => `@page{siez${name}:a4}`,
  'stray text': (name) => `a{?${name}}`,
  closers: (name) => `a{top:)${name}}`,
  'bad strings': (name) => `a{top:"${name}\n}`,
  'no-break spaces': (name) => `a{top:\u00a0${name}}`,
};

/** Many mistakes in one statement. */
export const CROWDS: Record<string, Maker> = {
  declarations: (count) => `a{${'colr:red;'.repeat(count)}}`,
  'items of :is()': (count) => `:is(${':hovr,'.repeat(count)}a){}`,
  selectors: (count) => `${'a:hovr,'.repeat(count)}a{}`,
  'prefixed selectors': (count) => `${'a:-moz-a,'.repeat(count)}a{}`,
  'media queries': (count) => `@media ${'(widht:1px),'.repeat(count)}print{}`,
  'media features': (count) => `@media ${'(widht:1px) and '.repeat(count)}(color){}`,
  'missing semicolons': (count) => `a{${'top:0 '.repeat(count)}}`,
  closers: (count) => '}'.repeat(count),
  colons: (count) => `a{${':'.repeat(count)}}`,
  signs: (count) => `a{top:${'- '.repeat(count)}1}`,
  'unclosed strings': (count) => `a{${'top:"\n;'.repeat(count)}}`,
};

export const BUILT_IN_NAMES = ['__proto__', 'constructor', 'toString', 'valueOf', 'hasOwnProperty'];

/** Each `N` is a place for a name. */
// prettier-ignore
export const POSITIONS = [
  'N{N:N}', 'N|N,.N,#N,[N|N=N N]{}', ':N{}', '::N{}', ':N(N){}', '::N(N){}', ':is(:N){}', '::before:N{}', '::part(N):N{}',
  ':lang(N):dir(N):state(N):nth-child(N){}', '@N;', '@N N{N:N}', '@namespace N "N";N|a{}', '@layer N.N,N;',
  '@import "N" layer(N) supports(N:N) N;', '@charset "N";', '@media N and (N){}', '@media (N:N),(N>1N),(width:N),(width:1N),N(N){}',
  '@supports (N:N) and N(N) and selector(:N) and font-tech(N) and at-rule(@N){}', '@container N (N:N) and style(N:N) and scroll-state(N:N){}',
  '@keyframes N{N{N:N}N 1%{}}', '@font-face{N:N;font-family:N;src:url(N) format(N) tech(N)}', '@page N:N{N:N;@N{}}',
  '@counter-style N{system:extends N;N:N}', '@counter-style a{system:N;symbols:N}', '@font-feature-values N{@N{N:1}@swash{N:1}}',
  '@property --N{syntax:"<N>";inherits:N;initial-value:N}', '@property --a{syntax:"N";inherits:true;initial-value:N}a{--a:N}',
  '@function --N(--N <N>:N) returns N{result:N;N:N}', '@custom-media --N (N);@media (--N){}', '@scope (N) to (N){N:N}',
  'a{color:N;top:1N;top:N(N);top:N!N}', 'a{top:calc(N + 1N);top:calc(N(1));top:round(N,1px,1px)}', 'a{color:rgb(from N N N N);color:color(N 1 1 1)}',
  'a{--N:N;top:var(--N,N);top:var(N);top:env(N);top:attr(N N);top:if(N(N):N)}', 'a{font:1px N;animation:N;transition:N;grid-area:N;grid:[N] "N"}',
  'a{content:counter(N,N);d:path("N");will-change:N;-N-N:N}', '/* railcss-ignore N */a{N:N}',
  '$N:(N:N) !N;a{top:N.$N;top:N.N($N:N);N:{N:N}}%N{@extend %N}', '@use "N" as N with ($N:N);@forward "N" as N-* show N;',
  '@mixin N($N){N:N}@include N($N:N);@function N($N){@return N}a{top:N(1);#{N}:N}',
  '@N:N;.N(@N:N) when (N){N:N}a{.N();top:@N[N];top:$N;N+:N}@import (N) "N";@plugin "N";',
  '@theme N{--N-*:initial;N:N}@utility N-*{top:--value(N,[N]);@apply N:N}@custom-variant N (N);@variant N{top:theme(N.N)}@tailwind N;',
];
