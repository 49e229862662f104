// The dialects that are one `.rail` file each.

import { expect, test } from 'vitest';
import { check, parse, print } from '../../packages/api/index.js';
import { BUILT_IN } from '../../packages/library/index.js';

const SAMPLES = {
  modules: '@value gap: 1px; :global(.a) .b { composes: c from "./d.css"; top: gap } :export { aB: c }',
  vue: '.a :deep(.b), :slotted(a), .c ::v-deep .d { color: v-bind(c); top: v-bind("a.b") }',
  svelte: ':global(body) a, .a :global .b { top: 0 } :global { a { top: 0 } }',
  angular: ':host(.a, .b) ::ng-deep .c > d { top: 0 }',
};
const BENEATH = {
  css: '',
  scss: '$a: 1px; .e { &-f :is(g) { top: $a } }',
  less: '@a: 1px; .e { &-f { top: @a } }',
  tailwind: '.e { @apply flex; }',
};

test.each(Object.keys(SAMPLES).flatMap((name) => Object.keys(BENEATH).map((base) => [name, base])))(
  '%s composes with %s, and still finds mistakes',
  (name, base) => {
    const dialect = BUILT_IN[base].with(BUILT_IN[name]);
    const text = `${BENEATH[base]} ${SAMPLES[name]} .z { colr: red }`;
    const { root, diagnostics } = parse(text, { dialect });
    expect([print(root), diagnostics.map(({ code }) => code)]).toEqual([text, ['unknown-property']]);
    expect(check(text, { dialect: BUILT_IN[base] }).length).toBeGreaterThan(1);
  },
);
