import { type Grammar, ref } from '../../packages/combinators/index.js';

export const selectors: readonly Grammar[] = [
  {
    name: 'selectors',
    rules: {
      '<selector-list>': ref('<prelude>'),
      '<relative-selector-list>': ref('<prelude>'),
      '<id-selector>': ref('<hash-token>'),
    },
  },
];
