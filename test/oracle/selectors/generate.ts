// Seeded selectors to compare with Chromium. They use only what both it and the specs have.

import fc from 'fast-check';

const words = (text: string): string[] => text.trim().split(/\s+/);
const oneOf = (text: string): fc.Arbitrary<string> => fc.constantFrom(...words(text));
const joined = (...parts: fc.Arbitrary<string>[]): fc.Arbitrary<string> =>
  fc.tuple(...parts).map((texts) => texts.join(''));
const several = (item: fc.Arbitrary<string>, min: number, max: number, glue = ''): fc.Arbitrary<string> =>
  fc.array(item, { minLength: min, maxLength: max }).map((items) => items.join(glue));
const rarely = (item: fc.Arbitrary<string>): fc.Arbitrary<string> =>
  fc.oneof({ arbitrary: fc.constant(''), weight: 3 }, item);
const call = (names: string, argument: fc.Arbitrary<string>): fc.Arbitrary<string> =>
  fc.tuple(oneOf(names), argument).map(([name, inside]) => `${name}(${inside})`);

const type = oneOf('a DIV * *|b |c *|* |* svg|a nope|a \\31 x-y');
const combinator = fc.constantFrom(' ', ' > ', '>', '+', ' ~ ', ' /**/ ');
const formula = fc.constantFrom(
  ...words('odd EVEN 3 -1 +3 n -n +n 2n 2N+1 -n+3 n-1 -2n-1 \\6e 0n+0'),
  ...['2n + 1', '2n- 1', 'n -1', '+n - 1', ' 2n/**/+1 '],
);
const attribute = joined(
  fc.constant('['),
  oneOf('x *|x |x svg|x data-x'),
  rarely(joined(oneOf('= ~= |= ^= $= *='), oneOf('y "y" \'\''), rarely(fc.constantFrom(' i', ' I')))),
  fc.constant(']'),
);
const pseudoClass = oneOf(`
  :hover :FOCUS :active :focus-within :root :scope :host :empty :first-child :only-child :checked :disabled
  :enabled :current :open :target-current :window-inactive :horizontal :lang(en) :dir(rtl) :state(on)
  :active-view-transition-type(a,b) :-webkit-autofill`);

const { list } = fc.letrec<Record<string, string>>((tie) => ({
  list: several(tie('complex'), 1, 2, ', '),
  complex: joined(tie('compound'), several(joined(combinator, tie('compound')), 0, 1)),
  compound: fc.oneof(type, joined(rarely(type), several(tie('subclass'), 1, 2))),
  subclass: fc.oneof(
    { maxDepth: 3, depthIdentifier: 'subclass' },
    oneOf('.a .b\\:c .-mt-2 #i #-- &'),
    attribute,
    pseudoClass,
    call(':nth-child :nth-last-child :nth-of-type :nth-last-of-type', formula),
    call(':not :is :where', tie('list')),
    fc.oneof(
      call(':has', joined(rarely(combinator), tie('list'))),
      call(':nth-child :nth-last-child', joined(formula, fc.constant(' of '), tie('list'))),
      call(':host :host-context :-webkit-any', tie('compound')),
    ),
  ),
}));

const pseudoElement = oneOf(`
  ::before ::after :before :first-line ::marker ::placeholder ::selection ::backdrop ::search-text ::column
  ::details-content ::file-selector-button ::scroll-marker ::scroll-marker-group ::scroll-button(up) ::cue
  ::cue(b,.c) ::part(a) ::picker(select) ::slotted(.a) ::highlight(h) ::view-transition
  ::view-transition-old(*.a) ::view-transition-group(x) ::-webkit-scrollbar-thumb ::-webkit-slider-thumb`);
const follower = fc.oneof(pseudoClass, pseudoElement, call(':not :is', pseudoClass));
const selector = fc.oneof(list, joined(rarely(list), pseudoElement, several(follower, 0, 2)));

const insertion = fc.constantFrom(' ', '/**/', ...words(', : . # * | > + = 1 1.5 a n - & % () :hovr ::nope'));

/** Takes out, puts in or replaces one token. Brackets and quotes stay paired. */
function mutate([text, place, removes, inserted]: [string, number, boolean, string]): string {
  const tokens = text.match(/"[^"]*"|''|\/\*\*\/|(?:[\w-]|\\.)+|./g) as string[];
  const index = place % tokens.length;
  tokens.splice(index, Number(removes && !/[()[\]]/.test(tokens[index])), inserted);
  return tokens.join('');
}

/** `count` selectors, of which about half have had a token changed. */
export function sampleSelectors(seed: number, count: number): string[] {
  const mutated = fc
    .tuple(selector, fc.nat(999), fc.boolean(), fc.oneof(fc.constant(''), insertion))
    .map(mutate);
  return fc.sample(fc.noBias(fc.oneof(selector, mutated)), { seed, numRuns: count });
}
