// Short forms for the nodes whose fields are mostly wrappers.

import type { ByPattern, Fitting } from '../combinators/index.js';
import type { ComponentValue, FunctionBlock, HexColor, Keyword, Leaf, Node } from '../tree/index.js';
import type { DialectTypes } from '../types/generated/types.js';
import type { Data } from '../writer/index.js';
import { hash, identifier, punctuation } from './leaves.js';
import type { Built, EachBuilt } from './nodes.js';

/** The generated types that the short forms follow. */
type Types = Record<'properties' | 'nodes' | 'value' | 'otherValue', unknown>;

type At<Table, Key> = Key extends keyof Table ? Table[Key] : never;
type NodeOf<T extends Types, Type> = Extract<At<T['nodes'], Type>, Node>;
type ItemOf<N, Field> = At<N, Field> extends readonly (infer Item)[] ? Extract<Item, Node> : never;

/** What a field takes that holds one of these nodes. */
type Child<N> = At<Built<Node & { type: 'Holder'; value: Extract<N, Node> }>, 'value'>;

type FieldName<N> = Exclude<keyof N, keyof Node | 'layout'>;
type RequiredName<N> = { [Key in FieldName<N>]: undefined extends N[Key] ? never : Key }[FieldName<N>];
type Unlisted<Field> = Field extends readonly (infer Item)[] ? Item : Field;

/** The nodes that can be the only child of a node. */
type Sole<N> = N extends Leaf
  ? never
  : { [Key in FieldName<N>]: RequiredName<N> extends Key ? Unlisted<N[Key]> : never }[FieldName<N>];

/** A value may be given as the one thing in it, as a shadow for a list of shadows. */
type Unwrapped<N> = N | Sole<N> | Sole<Extract<Sole<N>, Node>>;

/** What any property takes. The parts of unread text are left out, since any word is one. */
type Common<T extends Types> =
  T['otherValue'] | FunctionBlock | At<Extract<T['otherValue'], { type: 'CssWideKeyword' }>, 'keyword'>;

/**
 * What `declaration` takes as the value of a property: a value of its grammar or the one part of such a value, a
 * CSS-wide keyword, a `variable`, or a `computedValue`. Any other name, such as that of a descriptor, takes any node.
 */
export type ValueData<
  Name extends string,
  T extends Types = DialectTypes,
> = Name extends keyof T['properties']
  ? Child<Unwrapped<T['properties'][Name]> | Common<T>>
  : [ByPattern<T['properties'], Name>] extends [never]
    ? Child<T['nodes'][keyof T['nodes']]>
    : Child<Unwrapped<ByPattern<T['properties'], Name>> | Common<T>>;

type StatementData<T extends Types> = Data<ItemOf<NodeOf<T, 'Block'>, 'children'>>;
type SelectorData<T extends Types> = Data<NodeOf<T, 'ComplexSelector'>>;
type QueryData<T extends Types> =
  Data<ItemOf<NodeOf<T, 'MediaQueryList'>, 'items'>> | 'all' | 'print' | 'screen';
type OneOrMore<Item> = Item | readonly Item[];

/** The types of `declaration`, `selector`, `rule` and `media`, in the dialect whose generated types are `T`. */
export interface ShortForms<T extends Types = DialectTypes> {
  declaration: {
    <Name extends Fitting<keyof T['properties']> | `--${string}`>(
      name: Name,
      value: NoInfer<ValueData<Name, T>>,
      options?: { important?: boolean },
    ): EachBuilt<NodeOf<T, 'Declaration'>>;
    (
      name: string,
      value: ValueData<'', T>,
      options: { descriptor: true },
    ): EachBuilt<NodeOf<T, 'Declaration'>>;
  };
  selector: (
    ...parts: (
      | Data<ItemOf<NodeOf<T, 'CompoundSelector'>, 'children'> | NodeOf<T, 'Combinator'>>
      | ' '
      | '>'
      | '+'
      | '~'
    )[]
  ) => EachBuilt<NodeOf<T, 'ComplexSelector'>>;
  rule: (
    selectors: OneOrMore<SelectorData<T> | Data<ItemOf<NodeOf<T, 'CompoundSelector'>, 'children'>>>,
    ...statements: StatementData<T>[]
  ) => EachBuilt<NodeOf<T, 'QualifiedRule'>>;
  media: (
    queries: OneOrMore<QueryData<T>>,
    ...statements: StatementData<T>[]
  ) => EachBuilt<NodeOf<T, 'AtRule'>>;
}

/** No grammar reads a fallback, so a colour is a hash there, and a keyword a name. */
function untyped(part: Child<ComponentValue> | HexColor | Keyword): Child<ComponentValue> {
  if (typeof part !== 'object') return part;
  if (part.type === 'HexColor') return hash(part.value);
  return part.type === 'Keyword' ? identifier(part.value) : part;
}

/**
 * `var(name)`, with the parts of a fallback if there are any. It is a whole value, or a part of a `computedValue`.
 *
 * @example
 * print(declaration('top', variable('--top', px(1)))); // 'top: var(--top, 1px)'
 */
export function variable(
  name: `--${string}`,
  ...fallback: (Child<ComponentValue> | HexColor | Keyword)[]
): Built<FunctionBlock> {
  if (typeof name !== 'string' || !name.startsWith('--'))
    throw new TypeError(`variable takes a name that starts with "--", but got ${JSON.stringify(name)}.`);
  const rest = fallback.length > 0 ? [punctuation(','), ...fallback.map(untyped)] : [];
  return { type: 'FunctionBlock', name: 'var', children: [identifier(name), ...rest] };
}

/**
 * A declaration. The type of its value follows from the property. With `descriptor`, it takes any name and any value.
 *
 * @example
 * print(declaration('margin', px(4), { important: true })); // 'margin: 4px !important'
 */
export const declaration = ((name: string, value: unknown, { important = false } = {}) => ({
  type: 'Declaration',
  name,
  value,
  ...(important && { important: { type: 'Important' } }),
})) as ShortForms['declaration'];

function complexSelector(parts: readonly (string | { type: string })[]): object {
  const children: { type: string; operator?: string; children?: unknown[] }[] = [];
  for (const part of parts) {
    const compound = children.at(-1)?.children;
    if (typeof part === 'string') children.push({ type: 'Combinator', operator: part });
    else if (part?.type === 'Combinator') children.push(part);
    else if (compound === undefined) children.push({ type: 'CompoundSelector', children: [part] });
    else compound.push(part);
  }
  return { type: 'ComplexSelector', children };
}

/**
 * A selector from its simple selectors and its combinators, in order. A combinator of several marks is given as a node.
 *
 * @example
 * print(selector(typeSelector({ name: 'nav' }), '>', classSelector({ name: 'a' }), pseudoClass({ name: 'hover' }))); // 'nav > .a:hover'
 */
export const selector = ((...parts: (string | Node)[]) => complexSelector(parts)) as ShortForms['selector'];

/**
 * A style rule, from one selector or several, and what it holds.
 *
 * @example
 * create(rule(classSelector({ name: 'a' }), declaration('top', 0))).type; // 'QualifiedRule'
 */
export const rule = ((selectors: OneOrMore<Node>, ...children: unknown[]) => {
  const items = [selectors].flat().map((each) => {
    if (typeof each?.type !== 'string')
      throw new TypeError(
        'rule takes selectors that are built or parsed, such as classSelector({ name: "a" }).',
      );
    return each.type === 'ComplexSelector' ? each : complexSelector([each]);
  });
  return {
    type: 'QualifiedRule',
    prelude: { type: 'SelectorList', items },
    block: { type: 'Block', children },
  };
}) as ShortForms['rule'];

/**
 * An `@media` rule, from one query or several, and what it holds. A string is a media type.
 *
 * @example
 * print(media(widthFeature({ name: 'min-width', value: em(40) }))); // '@media (min-width: 40em) {}'
 */
export const media = ((queries: unknown, ...children: unknown[]) => {
  const items = [queries]
    .flat()
    .map((query) => (typeof query === 'string' ? { type: 'MediaTypeQuery', mediaType: query } : query));
  return {
    type: 'AtRule',
    name: 'media',
    prelude: { type: 'MediaQueryList', items },
    block: { type: 'Block', children },
  };
}) as ShortForms['media'];
