// A dialect as a context-free grammar. Each part of a rule has productions, with the plainest first. They leave out
// what only the engine can judge: lookaheads, a grammar's functions, and the order of statements.

import {
  type AtRuleRule,
  type ContentsRule,
  type DeclarationRule,
  extrasOf,
  type GroupRule,
  ref,
  type RepeatRule,
  type Rule,
} from '../combinators/index.js';
import type { Resolver } from '../compiler/index.js';
import { Kind } from '../lexer/index.js';
import { Mark, type Piece } from './pieces.js';
import { type Boundaries, componentTexts, identifierText, scannedTexts, tokenTexts } from './tokens.js';

/** A sentential form: pieces of text, and rules that are yet to be written. */
export type Form = readonly (Piece | Rule)[];

/** Its contents are the only ones with no brackets around them. */
const STYLESHEET = '<stylesheet>';
const CLOSERS: Partial<Record<Kind, string>> = { [Kind.LeftSquare]: ']', [Kind.LeftCurly]: '}' };

const each = (texts: readonly string[]): Form[] => texts.map((text) => [text]);
const inBlock = (form: Form): Form => [Mark.BlockStart, ...form, Mark.BlockEnd];
const present = (...rules: (Rule | undefined)[]): Rule[] => rules.filter((rule) => rule !== undefined);

/** All parts in order and reversed. For `||`, also each alone and each beside its neighbour. */
function orders({ kind, parts }: GroupRule): Form[] {
  const few = [...parts.map((part) => [part]), ...parts.slice(1).map((part, index) => [parts[index], part])];
  return [...(kind === 'anyOf' ? few : []), parts, parts.toReversed()];
}

export class Productions {
  /** What reads a whole text. */
  readonly stylesheet: Rule = ref(STYLESHEET);
  private readonly known = new Map<Rule, Form[]>();
  private readonly references = new Map<string, Rule>();

  constructor(
    private readonly resolver: Resolver,
    private readonly boundaries: Boundaries,
  ) {}

  /** The rule of that name as a whole, which keeps a property's list. It is the same object each time. */
  named(name: string): Rule {
    if (!this.references.has(name)) this.references.set(name, { kind: 'reference', name, whole: true });
    return this.references.get(name) as Rule;
  }

  /** Whether an item is a property, a descriptor or an at-rule that only the dialect's list of names puts in a block. */
  isListed(item: Form[number]): boolean {
    return typeof item === 'object' && item.kind === 'reference' && this.references.get(item.name) === item;
  }

  of(rule: Rule): Form[] {
    if (!this.known.has(rule)) this.known.set(rule, this.list(rule));
    return this.known.get(rule) as Form[];
  }

  private list(rule: Rule): Form[] {
    switch (rule.kind) {
      case 'keywords':
        return each(rule.words.map(identifierText));
      case 'token':
        return each(tokenTexts(rule, this.boundaries));
      case 'component':
        return each(componentTexts(rule.except, this.boundaries));
      case 'scan':
        return each(rule.texts ?? scannedTexts(rule.scan));
      case 'comma':
        return [[Mark.Comma]];
      case 'space':
        return [[]];
      case 'sequence':
        return [rule.parts];
      case 'anyOf':
      case 'allOf':
        return orders(rule);
      case 'choice':
        return rule.options.map((option) => [option]);
      case 'optional':
        return [[], [rule.rule]];
      case 'repeat':
        return this.repeats(rule);
      case 'enclosed': {
        const close = CLOSERS[rule.open.token] ?? ')';
        return [[rule.open, Mark.Tight, Mark.Edge, rule.rule, Mark.Edge, Mark.Tight, close]];
      }
      case 'guard': {
        const mark = (space: boolean | undefined): Mark[] => (space === false ? [Mark.Tight] : []);
        return [[...mark(rule.spaceBefore), rule.rule, ...mark(rule.spaceAfter)]];
      }
      case 'reference':
        if (rule.name === STYLESHEET) return this.statements(this.resolver.expect(rule, 'contents'));
        if (rule.name.startsWith('@') && !rule.name.endsWith('>'))
          return this.resolver.atRules(rule.name).map((form) => [rule.name, Mark.Edge, form]);
        return [[this.resolver.target(rule)]];
      case 'lazy':
        return [[this.resolver.target(rule)]];
      case 'declaration':
        return this.declarations(rule);
      case 'qualifiedRule':
        return [[rule.prelude, rule.block]];
      case 'atRule':
        return this.endings(rule);
      case 'contents':
        return this.statements(rule).map(inBlock);
      case 'groupContents': {
        const { group } = this.resolver.expect(this.stylesheet, 'contents');
        return [group ? [group] : inBlock([this.stylesheet])];
      }
      default:
        return [[rule.rule]];
    }
  }

  private repeats({ rule, min, max, separator }: RepeatRule): Form[] {
    const counts = new Set([min, min + 1, min + 2, max, ...this.boundaries.counts]);
    const later: Form = separator === undefined ? [rule] : [Mark.Edge, separator, Mark.Edge, rule];
    return [...counts]
      .filter((count) => count >= min && count <= max && count < Infinity)
      .map((count) => Array.from({ length: count }, (_, index) => (index === 0 ? [rule] : later)).flat());
  }

  private endings({ prelude, block, statement }: AtRuleRule): Form[] {
    if (block === undefined) return [[...present(prelude), Mark.StatementEnd]];
    const withBlock = [...present(prelude), block];
    return statement === undefined ? [withBlock] : [withBlock, [statement, Mark.StatementEnd]];
  }

  /** The shortest name of each table comes first, and then the other steps, so that a few productions show each kind. */
  private declarations(rule: DeclarationRule): Form[] {
    const tables = rule.values.map((table): [string, Rule][] => {
      if (typeof table !== 'string') return Object.entries(table);
      const prefix = table === 'properties' ? "<'" : `${table} <'`;
      const names = this.resolver.dialect.names().filter((name) => name.startsWith(prefix));
      return names
        .sort((a, b) => a.length - b.length)
        .map((name) => [name.slice(prefix.length, -2), this.named(name)]);
    });
    const written = ([name, value]: [string, Rule]): Form => [
      `${name.replaceAll('*', 'foo')}:`,
      Mark.Edge,
      value,
      Mark.Edge,
    ];
    const firsts = tables.flatMap((table) => table.slice(0, 1));
    const steps = present(rule.wide, rule.substitution);
    return [
      ...firsts.map(written),
      ...present(rule.custom).map((value) => written(['--foo', value])),
      ...firsts
        .slice(0, 1)
        .flatMap((first) => [
          ...steps.map((step) => written([first[0], step])),
          ...(rule.important ? [[...written(first), '!important']] : []),
        ]),
      ...tables.flatMap((table) => table.slice(1)).map(written),
    ];
  }

  /** Each descriptor of an at-rule once, since some at-rules need several. */
  private allDescriptors(declaration: Rule): Form[] {
    const [owner] = declaration.kind === 'declaration' ? declaration.values : [];
    if (typeof owner !== 'string' || !owner.startsWith('@')) return [];
    const isOwn = (item: Form[number]): boolean =>
      typeof item === 'object' && item.kind === 'reference' && item.name.startsWith(`${owner} `);
    const forms = this.of(declaration).filter((form) => form.some(isOwn) && !form.includes('!important'));
    return forms.length < 2 ? [] : [forms.flatMap((form) => [...form, Mark.StatementEnd])];
  }

  /** No statement, or one, or all descriptors. */
  private statements({ place, admits = [], declaration, qualifiedRule, statement }: ContentsRule): Form[] {
    const { dialect } = this.resolver;
    const standsHere = ({ places }: AtRuleRule): boolean =>
      places?.some((each) => each === place || admits.includes(each)) ?? true;
    const atRules = dialect
      .names()
      .filter((name) => name.startsWith('@') && !name.endsWith('>'))
      .filter((name) => this.resolver.atRules(name).some(standsHere));
    const extras = [
      ...extrasOf(dialect, 'statement', [place, ...admits]),
      ...(declaration ? extrasOf(dialect, 'declaration') : []),
    ];
    return [
      [],
      ...present(declaration).map((rule) => [rule, Mark.StatementEnd]),
      ...present(declaration).flatMap((rule) => this.allDescriptors(rule)),
      ...present(qualifiedRule, statement).map((rule) => [rule]),
      ...[...atRules, ...extras].map((name) => [this.named(name)]),
    ];
  }
}
