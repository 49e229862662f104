// The statement rules of a dialect with their references followed, so that reading a statement looks nothing
// up twice.

import { intern, lowerCase, type Tape, wordId } from '../../../lexer/index.js';
import { choice, ref } from '../../combinators.js';
import type {
  AtRuleRule,
  ContentsRule,
  DeclarationRule,
  QualifiedRuleRule,
  Rejection,
  Rule,
} from '../../rule.js';
import { contents, declaration, qualifiedRule } from '../../statements.js';
import type { Automaton } from '../automaton/automaton.js';
import { putAt } from '../integers.js';
import type { ScriptPlan } from './script.js';
import { Frame, type State } from '../automaton/state.js';

const NOTHING: Rule = { kind: 'choice', options: [] };

/** The contents of a block that no grammar knows. They are read for their structure, and not validated. */
export const UNKNOWN_CONTENTS: Rule = contents({
  place: 'unknown',
  declaration: declaration({ values: [] }),
  qualifiedRule: qualifiedRule({ prelude: NOTHING, block: { kind: 'groupContents' } }),
});

/** Things by name, looked up by a token's word and made on first use. */
export class Table<Entry> {
  private readonly makers = new Map<number, () => Entry>();
  /** By word. */
  private readonly entries: (Entry | undefined)[] = [];
  readonly names: string[] = [];

  /** The first entry of a name stays. */
  add(name: string, make: () => Entry): void {
    const word = intern(lowerCase(name));
    if (this.makers.has(word)) return;
    this.makers.set(word, make);
    this.names.push(name);
  }

  find(tape: Tape, index: number): Entry | undefined {
    return this.entry(tape.word(index));
  }

  named(name: string): Entry | undefined {
    return this.entry(wordId(name));
  }

  private entry(word: number): Entry | undefined {
    const { entries } = this;
    let entry = word < entries.length ? entries[word] : undefined;
    if (entry === undefined && (entry = this.makers.get(word)?.()) !== undefined) putAt(entries, word, entry);
    return entry;
  }
}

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
}

export interface AtRuleForm {
  rule: AtRuleRule;
  /** The start of the preludes that it is for. Without that it is for all. */
  when: State | undefined;
  /** The prelude before a block, and the one before a `;`. Each is compiled when it is first read. */
  preludes: [block?: State, statement?: State];
  rejection: Rejection;
}

/** How messages name the prelude of an at-rule, whose name is given with its `@`. */
export function preludeSubject(name: string): string {
  return `prelude for "${name}"`;
}

export interface ContentsPlan {
  rule: ContentsRule;
  statement: State | undefined;
  extraDeclaration: State | undefined;
  declaration: DeclarationPlan | undefined;
  qualifiedRule: { rule: QualifiedRuleRule; prelude: State } | undefined;
}

export class Plans {
  private static readonly known = new WeakMap<Automaton, Plans>();
  private readonly declarations = new WeakMap<Rule, DeclarationPlan>();
  private readonly blocks = new WeakMap<Rule, ContentsPlan>();
  private atRuleTable: Table<AtRuleForm[]> | undefined;
  readonly script: ScriptPlan | undefined;

  private constructor(private readonly automaton: Automaton) {
    const entry = (part: string, bottom?: Frame.Return): State =>
      automaton.entry(ref(`<script-${part}>`), bottom);
    if (!automaton.dialect.has('<script-marker>')) return;
    const { additions } = automaton.dialect.has('<substitution>')
      ? automaton.dialect.definition('<substitution>')
      : { additions: [] };
    this.script = {
      marker: entry('marker', Frame.Return),
      value: entry('value'),
      customValue: entry('custom-value'),
      selector: entry('selector'),
      prelude: entry('prelude'),
      foreign: additions.length > 0 ? automaton.entry(choice(...additions), Frame.Return) : undefined,
    };
  }

  static of(automaton: Automaton): Plans {
    let plans = Plans.known.get(automaton);
    if (plans === undefined) Plans.known.set(automaton, (plans = new Plans(automaton)));
    return plans;
  }

  /** The forms of each at-rule, the last added first. */
  get atRules(): Table<AtRuleForm[]> {
    if (this.atRuleTable !== undefined) return this.atRuleTable;
    const { dialect, resolver } = this.automaton;
    const table = new Table<AtRuleForm[]>();
    for (const name of dialect.names()) {
      if (name.startsWith('@') && !name.endsWith('>'))
        table.add(name.slice(1), () =>
          resolver
            .atRules(name)
            .map((rule) => this.atRuleForm(rule, lowerCase(name)))
            .reverse(),
        );
    }
    return (this.atRuleTable = table);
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
    };
  }

  declaration(source: Rule): DeclarationPlan {
    return this.declarations.get(source) ?? this.planDeclaration(source);
  }

  private planDeclaration(source: Rule): DeclarationPlan {
    const { automaton } = this;
    const rule = automaton.resolver.expect(source, 'declaration');
    const step = (part: Rule | undefined): State | undefined => part && automaton.entry(part);
    // A known word is not cut from the source.
    intern('important');
    const plan: DeclarationPlan = {
      rule,
      values: this.values(rule),
      custom: step(rule.custom),
      substitution: rule.substitution && automaton.entry(rule.substitution, Frame.Return),
      computed: step(rule.computed),
      // What a script compiles to may define any variable.
      variable: rule.variable === undefined || rule.quiet || this.script ? 0 : intern(rule.variable),
      wide: step(rule.wide),
      specified: step(rule.specified),
      unknown: automaton.entry(rule.unknown),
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
    const qualified = rule.qualifiedRule && automaton.resolver.expect(rule.qualifiedRule, 'qualifiedRule');
    const hook = (name: string): Rule | undefined => (automaton.dialect.has(name) ? ref(name) : undefined);
    const own = rule.statement && automaton.resolver.shaped(rule.statement);
    const added = hook('<extra-statement>');
    const statement = own && added ? choice(own, added) : (rule.statement ?? added);
    const declarations = rule.declaration && this.declaration(rule.declaration);
    const extra = declarations && hook('<extra-declaration>');
    // Where descriptors may stand, `<extra-descriptor>` has the first turn.
    const described = declarations?.rule.values.some(
      (each) => typeof each === 'string' && each !== 'properties',
    );
    const first = described ? hook('<extra-descriptor>') : undefined;
    const extraDeclaration = first && extra ? choice(first, extra) : (first ?? extra);
    const plan: ContentsPlan = {
      rule,
      statement: statement && automaton.entry(statement),
      extraDeclaration: extraDeclaration && automaton.entry(extraDeclaration),
      declaration: declarations,
      qualifiedRule: qualified && { rule: qualified, prelude: automaton.entry(qualified.prelude) },
    };
    this.blocks.set(source, plan);
    return plan;
  }

  private values(rule: DeclarationRule): Table<State> {
    const { automaton } = this;
    const table = new Table<State>();
    for (const source of rule.values) {
      if (typeof source !== 'string') {
        for (const [name, value] of Object.entries(source)) table.add(name, () => automaton.entry(value));
        continue;
      }
      const prefix = source === 'properties' ? "<'" : `${source} <'`;
      for (const name of automaton.dialect.names()) {
        if (name.startsWith(prefix))
          table.add(name.slice(prefix.length, -2), () => automaton.entry(ref(name)));
      }
    }
    return table;
  }
}
