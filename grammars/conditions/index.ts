import { atRule, type Grammar, groupContents, optional, ref } from '../../packages/combinators/index.js';

const prelude = ref('<prelude>');
const anyPrelude = optional(prelude);

export const conditions: readonly Grammar[] = [
  {
    name: 'conditions',
    rules: {
      '@custom-media': atRule({ prelude }),
      '@media': atRule({ prelude: anyPrelude, block: groupContents }),
      '@supports': atRule({ prelude, block: groupContents }),
      '@container': atRule({ prelude, block: groupContents }),
      '<media-query-list>': anyPrelude,
      '<supports-condition>': prelude,
    },
  },
];
