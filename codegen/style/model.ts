// From a dialect to the model of its style objects.

import { type DeclarationRule, type Dialect, ref } from '../../packages/combinators/index.js';
import { Resolver } from '../../packages/compiler/index.js';
import { styleKeys } from '../../packages/style/index.js';
import { sortedBy } from '../model/model.js';
import { Texts } from './texts.js';
import { COMMON, EVERYWHERE, type Member } from './tokens.js';

export interface StyleProperty {
  /** As CSS spells it. */
  name: string;
  /** In camel case. */
  key: string;
  /** What its own grammar takes. */
  members: Member[];
}

export interface StyleModel {
  properties: StyleProperty[];
  /** What every property takes. */
  global: Member[];
  /** The members of each named type that those lead to. */
  values: Map<Member, Member[]>;
}

/** The types that a package's entry passes on, unless a rule has taken the name. */
export const STYLE_TYPES = ['Style', 'StyleProperties', 'StyleHyphen'];

export const isName = (member: Member): boolean => member.startsWith('<');

/** How the dialect reads a declaration, if it has any. */
function stepsOf(resolver: Resolver): Partial<DeclarationRule> {
  const steps = resolver.dialect.has('<declaration>') ? resolver.named('<declaration>') : undefined;
  return steps?.kind === 'declaration' ? steps : {};
}

export function styleModel(dialect: Dialect): StyleModel {
  const resolver = Resolver.of(dialect);
  const texts = new Texts(resolver);
  const { names, wide, substitution } = stepsOf(resolver);
  const properties = sortedBy(styleKeys(dialect), ([, name]) => name)
    .filter(([, name]) => names?.(name) !== false)
    .map(([key, name]) => ({ name, key, members: texts.of(resolver.named(`<'${name}'>`)) }));
  // With a substitution or an interpolation or the marker of a script in it, a value is not for its property's grammar to judge.
  const holes = dialect.grammars.flatMap(({ interpolations = [] }) =>
    interpolations.map((name) => ref(name)),
  );
  const deferring = [substitution, dialect.script && ref(dialect.script.marker), ...holes];
  const global = new Set([
    ...(wide ? texts.of(resolver.shaped(wide)) : []),
    ...deferring.flatMap((rule) => (rule ? texts.around(resolver.shaped(rule)) : [])),
    ...EVERYWHERE,
  ]);
  const membersOf = (name: Member): Member[] => COMMON.get(name)?.members ?? texts.of(resolver.named(name));
  const used = namesIn([...global, ...properties.flatMap(({ members }) => members)], membersOf);
  return { properties, global: [...global], values: new Map(used.map((name) => [name, membersOf(name)])) };
}

/** The names among some members, and those that they lead to, in order. */
export function namesIn(members: readonly Member[], membersOf: (name: Member) => Member[]): Member[] {
  const names = new Set(members.filter(isName));
  for (const name of names) for (const inner of membersOf(name).filter(isName)) names.add(inner);
  return [...names].sort();
}

/** The members with the name of each rule replaced by what it stands for. */
export function flatten(members: readonly Member[], { values }: StyleModel): Set<Member> {
  const reached = new Set(members);
  for (const member of reached)
    if (!COMMON.has(member)) values.get(member)?.forEach((inner) => reached.add(inner));
  return new Set([...reached].filter((member) => !isName(member) || COMMON.has(member)));
}
