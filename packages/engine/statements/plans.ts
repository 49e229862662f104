// The statement rules of a dialect with their references followed, so that reading a statement looks nothing
// up twice.

import { lowerCase } from '../../lexer/index.js';
import {
  type AtRuleRule,
  choice,
  contents,
  type ContentsRule,
  declaration,
  type DeclarationRule,
  type Dialect,
  type Extras,
  extrasOf,
  NOTHING,
  type Problem,
  qualifiedRule,
  type QualifiedRuleRule,
  ref,
  type Rejection,
  type Rule,
  statementsOf,
} from '../../combinators/index.js';
import { deprecationProblem } from '../../compiler/index.js';
import type { Automaton } from '../automaton/automaton.js';
import { type Source, Table } from './table.js';
import type { ScriptPlan } from './script.js';
import { Frame, type State } from '../automaton/state.js';

const STYLESHEET = ref('<stylesheet>');

/** The contents of a block that no grammar knows. They are read for their structure, and not validated. */
export const UNKNOWN_CONTENTS: Rule = contents({
  place: 'unknown',
  declaration: declaration({ values: [] }),
  qualifiedRule: qualifiedRule({ prelude: NOTHING, block: { kind: 'groupContents' } }),
});

export interface DeclarationPlan {
  rule: DeclarationRule;
  values: Table<State>;
  custom: State | undefined;
  substitution: State | undefined;
  computed: State | undefined;
  /** The word of the function that reads a variable, or 0. */
  variable: number;
  wide: State | undefined;
  specified: State | undefined;
  unknown: State;
  /** By name in lower case, if any is deprecated. */
  deprecated: Map<string, Problem> | undefined;
}

export interface AtRuleForm {
  rule: AtRuleRule;
  /** The start of the preludes that it is for. Without that it is for all. */
  when: State | undefined;
  /** The prelude before a block, and the one before a `;`. Each is compiled when it is first read. */
  preludes: [block?: State, statement?: State];
  rejection: Rejection;
  deprecated: Problem | undefined;
}

/** How messages name the prelude of an at-rule, whose name is given with its `@`. */
export function preludeSubject(name: string): string {
  return `prelude for "${name}"`;
}

export interface ContentsPlan {
  rule: ContentsRule;
  statement: State | undefined;
  /** Those of the statements that modules name one by one, by which a mistake in one is explained. */
  named: State | undefined;
  extraDeclaration: State | undefined;
  declaration: DeclarationPlan | undefined;
  qualifiedRule: { rule: QualifiedRuleRule; prelude: State } | undefined;
}

/** How the names of the rules start that a declaration looks in. */
const prefixOf = (source: string): string => (source === 'properties' ? "<'" : `${source} <'`);

/** The rules of a dialect whose names have a prefix and a suffix, by what lies between those. */
function rulesBetween<Entry>(
  dialect: Dialect,
  prefix: string,
  suffix: string,
  make: (name: string) => Entry,
): Source<Entry> {
  const fits = (name: string): boolean =>
    name.startsWith(prefix) && name.endsWith('>') === suffix.endsWith('>');
  return {
    has: (name) => fits(prefix + name + suffix) && dialect.has(prefix + name + suffix),
    names: () =>
      dialect
        .names()
        .flatMap((name) => (fits(name) ? name.slice(prefix.length, name.length - suffix.length) : [])),
    make: (name) => make(prefix + name + suffix),
  };
}

export class Plans {
  private static readonly known = new WeakMap<Automaton, Plans>();
  private readonly declarations = new WeakMap<Rule, DeclarationPlan>();
  private readonly blocks = new WeakMap<Rule, ContentsPlan>();
  /** The forms of each at-rule, the last added first. */
  readonly atRules: Table<AtRuleForm[]>;
  readonly script: ScriptPlan | undefined;
  readonly interpolation: State | undefined;

  private constructor(private readonly automaton: Automaton) {
    const { dialect, resolver } = automaton;
    const formsOf = (name: string): AtRuleForm[] =>
      resolver
        .atRules(name)
        .map((rule) => this.atRuleForm(rule, lowerCase(name)))
        .reverse();
    this.atRules = new Table(resolver.words, [rulesBetween(dialect, '@', '', formsOf)]);
    const holes = dialect.grammars.flatMap(({ interpolations = [] }) =>
      interpolations.map((name) => ref(name)),
    );
    if (holes.length > 0) this.interpolation = automaton.entry(choice(...holes), Frame.Return);
    const { script } = dialect;
    if (script === undefined) return;
    const additions = dialect.has('<substitution>') ? dialect.definition('<substitution>').additions : [];
    this.script = {
      marker: automaton.entry(ref(script.marker), Frame.Return),
      value: automaton.entry(ref(script.value)),
      customValue: automaton.entry(ref(script.customValue)),
      selector: automaton.entry(ref(script.selector)),
      prelude: automaton.entry(ref(script.prelude)),
      foreign: additions.length > 0 ? automaton.entry(choice(...additions), Frame.Return) : undefined,
    };
  }

  static of(automaton: Automaton): Plans {
    let plans = Plans.known.get(automaton);
    if (plans === undefined) Plans.known.set(automaton, (plans = new Plans(automaton)));
    return plans;
  }

  get stylesheet(): ContentsPlan {
    return this.block(STYLESHEET, undefined);
  }

  private atRuleForm(rule: AtRuleRule, name: string): AtRuleForm {
    const { when, syntax } = rule;
    return {
      rule,
      when: when && this.automaton.entry(when, Frame.Return),
      preludes: [undefined, undefined],
      rejection: {
        code: syntax ? 'invalid-syntax' : 'invalid-prelude',
        subject: preludeSubject(name),
        syntax,
      },
      deprecated: this.deprecated([name], '')?.get(''),
    };
  }

  /** The warnings for the deprecated rules whose names have a prefix and a suffix, by what lies between those. */
  private deprecated(prefixes: string[], suffix: string): Map<string, Problem> | undefined {
    const found = this.automaton.resolver.deprecations.flatMap((each) => {
      const prefix = prefixes.find((one) => (suffix === '' ? each.rule === one : each.rule.startsWith(one)));
      if (prefix === undefined || each.option !== undefined) return [];
      const name = each.rule.slice(prefix.length, each.rule.length - suffix.length);
      return [[lowerCase(name), deprecationProblem(each)] as const];
    });
    return found.length === 0 ? undefined : new Map(found);
  }

  declaration(source: Rule): DeclarationPlan {
    return this.declarations.get(source) ?? this.planDeclaration(source);
  }

  private planDeclaration(source: Rule): DeclarationPlan {
    const { automaton } = this;
    const rule = automaton.resolver.expect(source, 'declaration');
    const step = (part: Rule | undefined): State | undefined => part && automaton.entry(part);
    // A known word is not cut from the source.
    const { words } = automaton.resolver;
    words.intern('important');
    const plan: DeclarationPlan = {
      rule,
      values: this.values(rule),
      custom: step(rule.custom),
      substitution: rule.substitution && automaton.entry(rule.substitution, Frame.Return),
      computed: step(rule.computed),
      // What a script compiles to may define any variable.
      variable: rule.variable === undefined || rule.quiet || this.script ? 0 : words.intern(rule.variable),
      wide: step(rule.wide),
      specified: step(rule.specified),
      unknown: automaton.entry(rule.unknown),
      deprecated: this.deprecated(
        rule.values.flatMap((source) => (typeof source === 'string' ? prefixOf(source) : [])),
        "'>",
      ),
    };
    this.declarations.set(source, plan);
    return plan;
  }

  /** The plan of a block that stands in the contents `around`. */
  block(source: Rule, around: ContentsPlan | undefined): ContentsPlan {
    return this.blocks.get(source) ?? this.planBlock(source, around);
  }

  private planBlock(source: Rule, around: ContentsPlan | undefined): ContentsPlan {
    const { automaton } = this;
    const rule =
      source.kind === 'groupContents'
        ? source
        : automaton.resolver.expect(source, 'contents', 'groupContents');
    if (rule.kind === 'groupContents') {
      if (around === undefined) return this.block(UNKNOWN_CONTENTS, undefined);
      return around.rule.group === undefined ? around : this.block(around.rule.group, undefined);
    }
    const { resolver, dialect } = automaton;
    const qualified =
      rule.qualifiedRule === undefined || resolver.isNothing(rule.qualifiedRule)
        ? undefined
        : resolver.expect(rule.qualifiedRule, 'qualifiedRule');
    const places = [rule.place, ...(rule.admits ?? [])];
    const extras = (kind: keyof Extras): Rule[] => extrasOf(dialect, kind, places).map((name) => ref(name));
    const anyOf = (options: Rule[]): State | undefined =>
      options.length === 0
        ? undefined
        : automaton.entry(options.length === 1 ? options[0] : choice(...options));
    const own = rule.statement === undefined ? [] : [automaton.resolver.shaped(rule.statement)];
    const declarations = rule.declaration && this.declaration(rule.declaration);
    const described = declarations?.rule.values.some(
      (each) => typeof each === 'string' && each !== 'properties',
    );
    const plan: ContentsPlan = {
      rule,
      statement: anyOf([...own, ...extras('statement')]),
      named: anyOf(statementsOf(dialect, places).map((name) => ref(name))),
      extraDeclaration:
        declarations && anyOf([...(described ? extras('descriptor') : []), ...extras('declaration')]),
      declaration: declarations,
      qualifiedRule: qualified && { rule: qualified, prelude: automaton.entry(qualified.prelude) },
    };
    this.blocks.set(source, plan);
    return plan;
  }

  private values(rule: DeclarationRule): Table<State> {
    const { automaton } = this;
    const sources = rule.values.map((source): Source<State> => {
      if (typeof source === 'string')
        return rulesBetween(automaton.dialect, prefixOf(source), "'>", (name) => automaton.entry(ref(name)));
      return {
        has: (name) => Object.hasOwn(source, name),
        names: () => Object.keys(source),
        make: (name) => automaton.entry(source[name]),
      };
    });
    return new Table(automaton.resolver.words, sources);
  }
}
