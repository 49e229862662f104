// An at-rule is written as a spec writes it, `prelude { contents }` or `prelude ;`, and read as any rule is.
// This takes that rule apart.

import {
  atRule,
  contents,
  declaration,
  type DeclarationRule,
  type Dialect,
  type EnclosedRule,
  GrammarError,
  groupContents,
  innerRules,
  qualifiedRule,
  ref,
  type Rule,
} from '../../combinators/index.js';
import { Resolver } from '../../compiler/index.js';
import { alternatives } from '../parts.js';

const DECLARATION = '<declaration>';
const DECLARATION_WORDS = ['descriptors', 'properties', 'custom-properties', 'declarations'];

/** The kinds of rule that the engine reads itself, and that take no part in a match. */
export const STATEMENT_KINDS: readonly Rule['kind'][] = ['contents', 'qualifiedRule', 'declaration'];

export function optionsOf(rule: Rule): Rule[] {
  if (rule.kind === 'keywords') return rule.words.map((word) => ({ kind: 'keywords', words: [word] }));
  return rule.kind === 'choice' ? rule.options.flatMap(optionsOf) : [rule];
}

/** The last part of a sequence, and what stands before it. */
function split(rule: Rule): { prelude: Rule | undefined; end: Rule } {
  if (rule.kind !== 'sequence') return { prelude: undefined, end: rule };
  const parts = rule.parts.slice(0, -1);
  return {
    prelude: parts.length > 1 ? { kind: 'sequence', parts } : parts[0],
    end: rule.parts.at(-1) as Rule,
  };
}

export function isCurly(rule: Rule): rule is EnclosedRule {
  return rule.kind === 'enclosed' && rule.open.words?.[0] === '{';
}

function isSemicolon(rule: Rule): boolean {
  return rule.kind === 'token' && rule.words?.[0] === ';';
}

/** The kind of a rule, through any references. The dialect must be free of left recursion. */
export function kindOf(rule: Rule, dialect: Dialect): Rule['kind'] {
  if (rule.kind === 'lazy') return kindOf(rule.get(), dialect);
  return rule.kind === 'reference' ? kindOf(dialect.definition(rule.name).rule, dialect) : rule.kind;
}

/** The at-rule or the statement that a block belongs to. */
export interface Owner {
  name: string;
  /** Where its descriptors are found. */
  descriptors: DeclarationRule['values'][number];
}

function declarations({ descriptors }: Owner, words: string[], dialect: Dialect): Rule | undefined {
  if (words.includes('declarations')) {
    if (words.length > 1)
      throw new GrammarError('"declarations" takes any name, and so stands without the others.');
    const value = ref('<custom-value>');
    return declaration({ values: [], custom: value, specified: value });
  }
  const own = words.includes('descriptors') ? [descriptors] : [];
  if (words.every((word) => word === 'descriptors'))
    return own.length > 0 ? declaration({ values: own, important: false }) : undefined;
  if (words.includes('properties') && own.length === 0) return ref(DECLARATION);
  const steps = Resolver.of(dialect).expect(ref(DECLARATION), 'declaration');
  return { ...steps, values: [...own, ...(words.includes('properties') ? steps.values : [])] };
}

function readContents(owner: Owner, { rule }: EnclosedRule, dialect: Dialect): Rule {
  const { name } = owner;
  const items = rule.kind === 'sequence' && rule.parts.length === 0 ? [] : optionsOf(rule);
  const words: string[] = [];
  const rules: Rule[] = [];
  const statements: Rule[] = [];
  for (const item of items) {
    const kind = kindOf(item, dialect);
    const { prelude, end } = split(item);
    const word = item.kind === 'keywords' ? item.words[0] : undefined;
    if (kind === 'contents' || kind === 'groupContents' || word === 'rules') {
      if (items.length === 1) return word ? groupContents : item;
      const whole = item.kind === 'reference' ? item.name : '"rules"';
      throw new GrammarError(`${whole} is a whole block, so it stands alone between { and }.`);
    }
    if (word !== undefined && DECLARATION_WORDS.includes(word)) words.push(word);
    else if (word !== undefined)
      throw new GrammarError(`A block holds descriptors, properties or rules, but this one has "${word}".`);
    else if (kind === 'qualifiedRule') rules.push(item);
    else if (prelude && isCurly(end))
      rules.push(qualifiedRule({ prelude, block: readContents(owner, end, dialect) }));
    else statements.push(item);
  }
  if (rules.length > 1) throw new GrammarError('A block holds one kind of rule. Join the preludes with "|".');
  return contents({
    place: name,
    label: `inside ${name}`,
    declaration: declarations(owner, words, dialect),
    qualifiedRule: rules[0],
    statement: statements.length > 0 ? alternatives(statements) : undefined,
  });
}

/** One prelude for several forms, of which some may have none. */
function joinPreludes(preludes: (Rule | undefined)[]): Rule | undefined {
  const present = preludes.filter((prelude) => prelude !== undefined);
  if (present.length === 0) return undefined;
  const rule = alternatives(present);
  return present.length < preludes.length ? { kind: 'optional', rule } : rule;
}

/** The at-rule that `body` spells. */
export function readAtRule(name: string, body: Rule, places: string[] | undefined, dialect: Dialect): Rule {
  const forms = optionsOf(body).flatMap((form) => {
    const { prelude, end } = split(form);
    return optionsOf(end).map((option) => ({ prelude, end: option }));
  });
  const blocks = forms.filter(({ end }) => isCurly(end));
  const statements = forms.filter(({ end }) => isSemicolon(end));
  if (blocks.length + statements.length < forms.length) {
    throw new GrammarError(
      `Each form of ${name} must end with ; or with a block such as { descriptors }. Put a choice in its prelude between [ and ].`,
    );
  }
  if (blocks.length > 1)
    throw new GrammarError(`${name} can have only one block. Join the preludes with "|".`);
  const statement = joinPreludes(statements.map(({ prelude }) => prelude));
  if (blocks.length === 0) return atRule({ prelude: statement, places });
  return atRule({
    prelude: blocks[0].prelude,
    block: readContents({ name, descriptors: name }, blocks[0].end as EnclosedRule, dialect),
    statement: statements.length > 0 ? (statement ?? { kind: 'sequence', parts: [] }) : undefined,
    places,
  });
}

/** The statement that `body` spells. Its block holds statements, and as in CSS the last one needs no semicolon. */
export function readStatement(owner: Owner, body: Rule, dialect: Dialect): Rule {
  const read = (rule: Rule): Rule => readStatement(owner, rule, dialect);
  if (isCurly(body)) return readContents(owner, body, dialect);
  if (isSemicolon(body)) return { kind: 'optional', rule: body };
  switch (body.kind) {
    case 'choice':
      return { ...body, options: body.options.map(read) };
    case 'sequence':
      return {
        ...body,
        parts: body.parts.map((part, index, all) => (index === all.length - 1 ? read(part) : part)),
      };
    case 'field':
    case 'node':
    case 'guard':
      return { ...body, rule: read(body.rule) };
    default:
      return body;
  }
}

/** A rule and all that is written inside it, in reading order. */
export function partsOf(rule: Rule, parts: Rule[] = []): Rule[] {
  parts.push(rule);
  for (const inner of innerRules(rule)) partsOf(inner, parts);
  return parts;
}
