// In Sass and Less, `&-a` makes a name of its parent's last one. A parent that only serves as that is never written out.

import {
  atKeyword,
  block,
  choice,
  componentValue,
  dimension,
  guard,
  identifier,
  interpolation,
  lazy,
  number,
  optional,
  punctuation,
  repeat,
  type Rule,
  type RuleContext,
  sequence,
  templateText,
  variable,
} from '../../packages/combinators/index.js';
import type { Node } from '../../packages/tree/index.js';
import { anything, touching } from '../parts.js';

const head = repeat(componentValue({ except: [';', '{'] }));
const anyBlock = block('{', anything);
const suffix = choice(
  identifier(),
  number(),
  dimension(),
  punctuation('-'),
  templateText(),
  interpolation(anything),
);
const suffixed = sequence(punctuation('&'), touching(suffix), head, anyBlock);
/** What a variable, a mixin or an at-rule adds is not known. */
const script = sequence(choice(variable(), atKeyword()), head, optional(choice(punctuation(';'), anyBlock)));
/** A suffixed rule, or an at-rule around such. */
const first: Rule = choice(
  suffixed,
  sequence(
    atKeyword(),
    head,
    lazy(() => onlySuffixed),
  ),
);
const onlySuffixed: Rule = block(
  '{',
  repeat(script),
  guard(repeat(choice(suffixed, script)), { when: first }),
);

/** Whether the selectors of a rule end in the start of a pseudo's name, which the rules in it complete. */
export function isStem(selectors: Node, { follows }: RuleContext): boolean {
  const last = (node?: Node): Node | undefined =>
    (node as { children?: Node[] } | undefined)?.children?.at(-1);
  const { items = [] } = selectors as { items?: Node[] };
  return (
    items.some((item) => last(last(item))?.type.startsWith('Pseudo')) && follows(onlySuffixed, selectors)
  );
}
