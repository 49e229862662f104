// From what a dialect's rules give to named types.

import {
  type Dialect,
  ENGINE_TYPES,
  GrammarError,
  keywordSet,
  typeName,
} from '../../packages/combinators/index.js';
import { Describer, type Links } from './docs.js';
import { eitherFields } from './fields.js';
import { enumMembers, Identifiers } from './identifiers.js';
import {
  COMPONENT_TYPES,
  type DeclaredType,
  type Doc,
  type Member,
  type Model,
  type Named,
  sortedBy,
  unite,
} from './model.js';
import { type Given, type Maker, Survey } from './survey.js';

function collision(first: string, second: string, name: string, advice: string): GrammarError {
  return new GrammarError(`${first} and ${second} would both generate the type ${name}. ${advice}`);
}

function keywordsOf(given: Given[]): string[] {
  return given.flatMap((each) => (each.kind === 'builtin' && each.type === 'Keyword' && each.words) || []);
}

class ModelBuilder {
  private readonly identifiers = new Identifiers();
  private readonly types: DeclaredType[] = [];
  /** How other types refer to each rule, and the name of each node type's interface. */
  private readonly ruleTypes = new Map<string, Named>();
  private readonly interfaces = new Map<string, string>();
  /** The rule that gives only the nodes of a type, and is named like it. */
  private readonly soleRules = new Map<string, string>();

  constructor(
    private readonly survey: Survey,
    private readonly describer: Describer,
  ) {}

  build(): Model {
    const { survey } = this;
    this.checkRuleNames();
    this.nameTypes();
    for (const [type, makers] of survey.makers) this.declareNode(type, makers);
    for (const [rule, given] of survey.rules) this.declareRule(rule, given);
    for (const [rule, given] of survey.atRules) {
      const { name } = this.ruleTypes.get(rule) as Named;
      const keyword = rule.slice(1).toLowerCase();
      this.types.push({
        kind: 'atRule',
        name,
        rule,
        doc: () => this.describer.rule(rule),
        keyword,
        prelude: this.members(given),
      });
    }
    const nodes = new Map<string, Member[]>(ENGINE_TYPES.map((type) => [type, [{ kind: 'builtin', type }]]));
    for (const [type, name] of this.interfaces)
      nodes.set(type, [...(nodes.get(type) ?? []), { kind: 'declared', name }]);
    const { value, prelude, statement } = survey.places;
    return {
      types: sortedBy(this.types, ({ name }) => name),
      properties: [...survey.rules.keys()]
        .filter((name) => name.startsWith("<'"))
        .map((name) => [name.slice(2, -2).toLowerCase(), this.members([{ kind: 'rule', name }])]),
      rules: [...survey.rules.keys()]
        .filter((name) => !name.endsWith("'>"))
        .map((name) => [name, this.members([{ kind: 'rule', name }])]),
      nodes: sortedBy(nodes, ([type]) => type),
      places: {
        value: this.nodeTypes(value),
        prelude: this.nodeTypes(prelude),
        statement: this.nodeTypes(statement),
      },
      custom: this.members(survey.custom),
      other: this.members(survey.other),
    };
  }

  private checkRuleNames(): void {
    const rules = new Map<string, string>();
    for (const rule of [...this.survey.rules.keys(), ...this.survey.atRules.keys()]) {
      const name = typeName(rule);
      const earlier = rules.get(name);
      if (earlier !== undefined) throw collision(earlier, rule, name, 'Rename one of them.');
      rules.set(name, rule);
    }
  }

  /** A rule has the first claim on its name, unless it gives a node of that name among others. */
  private nameTypes(): void {
    const { survey, identifiers } = this;
    const nameNode = (type: string): string => {
      if (!this.interfaces.has(type)) this.interfaces.set(type, identifiers.claim(type, 'Node'));
      return this.interfaces.get(type) as string;
    };
    for (const [rule, given] of survey.rules) {
      const wanted = typeName(rule);
      const own = given.some((each) => each.kind === 'node' && each.type === wanted) && nameNode(wanted);
      if (own && given.length === 1) {
        this.soleRules.set(wanted, rule);
        this.ruleTypes.set(rule, { kind: 'declared', name: own });
        continue;
      }
      const flat = this.flatten(given);
      const isEnum = flat.length === 1 && keywordsOf(flat).length > 0;
      this.ruleTypes.set(rule, {
        kind: isEnum ? 'keyword' : 'declared',
        name: identifiers.claim(wanted, 'Type'),
      });
    }
    for (const rule of survey.atRules.keys())
      this.ruleTypes.set(rule, { kind: 'declared', name: identifiers.claim(typeName(rule), 'Type') });
    [...survey.makers.keys()].sort().forEach(nameNode);
  }

  /** Nodes of one type share one interface. That is meant where a grammar names the type, and else a clash. */
  private declareNode(type: string, makers: Maker[]): void {
    const [first, ...others] = makers.filter(({ node }) => node.derived);
    const rival = others.find(({ rule }) => rule !== first.rule);
    if (rival !== undefined)
      throw collision(first.rule, rival.rule, type, 'Rename one of them, or give the group another label.');
    const rule = this.soleRules.get(type) ?? makers[0].rule;
    const { feature } = makers[0].node;
    const featureValue = (given: Given[], { name }: { name: string }): Member[] =>
      this.withEnum(given, name, 'Keyword', rule, `(${name})`);
    const fields = eitherFields<Given>(makers.map((maker) => maker.fields)).map((field) => ({
      ...field,
      one: feature && field.name === 'value' ? featureValue(field.one, feature) : this.members(field.one),
      many: this.members(field.many),
    }));
    const name = this.interfaces.get(type) as string;
    const parts = makers.map(({ node }) => node.written ?? node.rule);
    const doc = (): Doc => {
      if (this.soleRules.has(type)) return this.describer.rule(rule);
      return feature ? this.describer.feature(rule, feature) : this.describer.part(rule, parts);
    };
    this.types.push({ kind: 'node', name, rule, doc, type, fields });
  }

  private declareRule(rule: string, given: Given[]): void {
    const { kind, name } = this.ruleTypes.get(rule) as Named;
    if (this.soleRules.get(typeName(rule)) === rule) return;
    const doc = (): Doc => this.describer.rule(rule);
    if (kind === 'keyword') {
      const members = enumMembers(keywordsOf(this.flatten(given)));
      const { name: original } = this.typeOfRule(rule);
      this.types.push({
        kind: 'enum',
        name,
        rule,
        doc,
        members,
        ...(original !== name && { aliasOf: original }),
      });
      return;
    }
    // TypeScript refuses a union that has itself as a member.
    const reached = new Set<string>();
    const flat = this.flatten(given, reached);
    const members = this.withEnum(reached.has(rule) ? flat : given, `${typeName(rule)}Keyword`, 'Set', rule);
    this.types.push({ kind: 'union', name, rule, doc, members });
  }

  /** The members, with an enum declared for their own keywords if those are several. */
  private withEnum(given: Given[], wanted: string, suffix: string, rule: string, docKey?: string): Member[] {
    return this.members(given).map((member) => {
      const words = member.kind === 'builtin' ? keywordsOf([member]) : [];
      if (words.length < 2) return member;
      const name = this.identifiers.claim(wanted, suffix);
      const doc = (): Doc => this.describer.part(rule, [keywordSet(words)], docKey);
      this.types.push({ kind: 'enum', name, rule, doc, members: enumMembers(words) });
      return { kind: 'keyword', name };
    });
  }

  /** With each rule replaced by what it gives. `reached` collects those rules. */
  private flatten(given: Given[], reached = new Set<string>()): Given[] {
    return unite<Given>(
      given.flatMap((each) => {
        if (each.kind !== 'rule') return [each];
        if (reached.size === reached.add(each.name).size) return [];
        return this.flatten(this.survey.rules.get(each.name) as Given[], reached);
      }),
    );
  }

  private nodeTypes(given: Given[]): string[] {
    const types = (this.flatten(given) as { type: string }[]).flatMap(({ type }) =>
      type === 'ComponentValue' ? COMPONENT_TYPES : type,
    );
    return [...new Set(types)].sort();
  }

  /** Enums are told apart by name, so a rule that only refers to the rule of an enum gives that very enum. */
  private typeOfRule(rule: string): Named {
    const type = this.ruleTypes.get(rule) as Named;
    const [first, ...others] = this.survey.rules.get(rule) as Given[];
    const isAlias = type.kind === 'keyword' && first.kind === 'rule' && others.length === 0;
    return isAlias ? this.typeOfRule(first.name) : type;
  }

  private members(given: Given[]): Member[] {
    return unite<Member>(
      given.map((each): Member => {
        if (each.kind === 'rule') return this.typeOfRule(each.name);
        return each.kind === 'node'
          ? { kind: 'declared', name: this.interfaces.get(each.type) as string }
          : each;
      }),
    );
  }
}

/** The types of every rule of a dialect. Throws a `GrammarError` where two of them would share a name. */
export function buildModel(dialect: Dialect, links: Links = new Map()): Model {
  return new ModelBuilder(new Survey(dialect), new Describer(dialect, links)).build();
}
