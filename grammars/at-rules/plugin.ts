import { atRule, type Grammar } from '../../packages/combinators/index.js';

/** Less and Tailwind each have a `@plugin`. Both fill in this one, so that together they take the forms of both. */
export const sharedPlugin: Grammar = { name: 'plugin', rules: { '@plugin': atRule() } };
