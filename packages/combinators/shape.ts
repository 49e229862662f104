// Shaping makes a rule's tree explicit. In a shaped rule every node has a `node` rule with a type, and
// everything that gives a node inside one stands in a `field`. The engine and the generator read only
// shaped rules, so they cannot disagree on a tree.

import { Kind } from '../lexer/index.js';
import { RESERVED_FIELDS } from '../tree/index.js';
import { withLetters } from './letters.js';
import { claimName, ENGINE_TYPES, partName, partStem, pascalCase, typeName } from './names.js';
import { GrammarError } from './problem.js';
import type { ChoiceRule, NodeRule, Rule } from './rule.js';

const fieldName = withLetters(String.raw`^[\p{L}_$][\p{L}\p{Nd}_$]*$`);

/** A node of a shaped rule. */
export interface ShapedNode extends NodeRule {
  /** Whether its type comes from the name of a rule. */
  derived?: boolean;
  /** Its inside before shaping. */
  written?: Rule;
}

/** The node being shaped, and the field names that it has given out. */
interface Owner {
  type: string;
  taken: Set<string>;
  /** How many parts so far have each stem. */
  stems: Map<string, number>;
  /** The choices whose options are yet to be named. */
  later: (() => void)[];
}

/** The fields that `rule` names itself, leaving out those of nodes inside it. */
function labels(rule: Rule): string[] {
  switch (rule.kind) {
    case 'field':
      return [rule.name];
    case 'sequence':
    case 'anyOf':
    case 'allOf':
      return rule.parts.flatMap(labels);
    case 'choice':
      return [...new Set(rule.options.flatMap(labels))];
    case 'optional':
    case 'nonEmpty':
    case 'guard':
      return labels(rule.rule);
    case 'enclosed':
      return rule.inline
        ? [rule.open.token === Kind.Function ? 'name' : 'open', ...labels(rule.rule), 'close']
        : [];
    default:
      return [];
  }
}

function templateOf(rule: Rule): string[] {
  switch (rule.kind) {
    case 'field': {
      let value = rule.rule;
      while (value.kind === 'optional' || value.kind === 'nonEmpty' || value.kind === 'guard')
        value = value.rule;
      return [value.kind === 'repeat' ? `${rule.name}[${value.separator ?? ''}]` : rule.name];
    }
    case 'comma':
      return [','];
    case 'enclosed':
      return [
        rule.open.token === Kind.Function ? 'name' : 'open',
        '(',
        ...templateOf(rule.rule),
        ')',
        'close',
      ];
    case 'choice':
      return rule.options.flatMap(templateOf);
    case 'anyOf':
    case 'allOf':
      return ['&', ...rule.parts.flatMap((part) => [...templateOf(part), '&'])];
    default:
      return 'parts' in rule ? rule.parts.flatMap(templateOf) : templateOf((rule as NodeRule).rule);
  }
}

/** Whether some of a node's children must touch. */
function isTight(rule: Rule): boolean {
  if (rule.kind === 'guard' && (rule.spaceBefore === false || rule.spaceAfter === false)) return true;
  if (rule.kind === 'node') return false;
  if (rule.kind === 'choice') return rule.options.some(isTight);
  return 'parts' in rule ? rule.parts.some(isTight) : 'rule' in rule && isTight(rule.rule);
}

/** Shapes the rules of one definition, and keeps the types of their nodes apart. */
export class Shaper {
  private readonly types = new Set<string>();
  /** How many of `types` each prefix and suffix has given, so that the next need not try those. */
  private readonly claims = new Map<string, number>();
  private readonly type: string;

  constructor(private readonly name: string) {
    this.type = typeName(name) || 'Group';
  }

  /** The rule that the name stands for. It gives exactly one node. */
  definition(rule: Rule): Rule {
    if (rule.kind === 'lazy') return this.definition(rule.get());
    return rule.kind === 'reference' ? { ...rule, whole: true } : this.value(rule, this.type, '');
  }

  /** More options for the definition. */
  addition(rule: Rule): Rule {
    return rule.kind === 'lazy'
      ? this.addition(rule.get())
      : this.value(rule, this.type, partName(rule, this.name));
  }

  /** Gives one node. If that takes a new type, it is named `prefix` and `suffix`. */
  private value(rule: Rule, prefix: string, suffix: string): Rule {
    switch (rule.kind) {
      case 'choice': {
        const inner = prefix + (rule.options.length > 1 && this.type === prefix ? '' : pascalCase(suffix));
        return {
          ...rule,
          options: rule.options.map((option) => this.value(option, inner, partName(option, this.name))),
        };
      }
      case 'guard':
      case 'nonEmpty':
      case 'refine':
      case 'report':
      case 'recover':
        return { ...rule, rule: this.value(rule.rule, prefix, suffix) };
      case 'node':
        return rule.template === undefined ? this.node(rule) : rule;
      case 'sequence':
      case 'anyOf':
      case 'allOf':
      case 'optional':
      case 'repeat':
      case 'enclosed':
      case 'field':
      case 'comma':
        return this.node({
          kind: 'node',
          type: this.claimType(prefix, suffix),
          rule,
          derived: this.name !== '',
        });
      case 'atRule':
      case 'qualifiedRule':
        return this.preludes(rule);
      default:
        return rule;
    }
  }

  /** A derived type must not pass for one of the engine's, as that of `<space>` or `<block>` would. */
  private claimType(prefix: string, suffix: string): string {
    const key = `${prefix} ${suffix}`;
    const earlier = this.claims.get(key) ?? 0;
    this.claims.set(key, earlier + 1);
    const type = claimName(suffix, this.types, prefix, earlier);
    return ENGINE_TYPES.includes(type) ? `${type}Value` : type;
  }

  private preludes<R extends Rule & { prelude?: Rule; statement?: Rule }>(rule: R): R {
    const shaped = { ...rule };
    if (rule.prelude) shaped.prelude = this.value(rule.prelude, `${this.type}Prelude`, '');
    if (rule.statement) shaped.statement = this.value(rule.statement, `${this.type}Statement`, '');
    return shaped;
  }

  private node(rule: ShapedNode): ShapedNode {
    const enclosed = rule.rule.kind === 'enclosed' ? rule.rule : undefined;
    const body = enclosed?.rule ?? rule.rule;
    const taken = new Set(RESERVED_FIELDS);
    if (enclosed) taken.add(enclosed.open.token === Kind.Function ? 'name' : 'open').add('close');
    for (const label of labels(body)) {
      if (taken.has(label) || !fieldName(label)) {
        const fault = taken.has(label) ? 'is taken' : 'is no identifier';
        throw new GrammarError(`In ${this.name || rule.type}, the field name "${label}" ${fault}.`);
      }
      taken.add(label);
    }
    const owner: Owner = { type: rule.type, taken, stems: new Map(), later: [] };
    const fields = enclosed && body.kind !== 'repeat' ? this.fields(body, owner) : this.body(body, owner);
    for (const work of owner.later) work();
    const shaped = enclosed ? { ...enclosed, rule: fields } : fields;
    return {
      ...rule,
      rule: shaped,
      written: rule.rule,
      template: [...(isTight(shaped) ? ['~'] : []), ...templateOf(shaped)].join(' '),
    };
  }

  /** The whole inside of a node. A lone repeat is `items`, and a lone node is `value`. */
  private body(rule: Rule, owner: Owner): Rule {
    if (rule.kind === 'optional' || rule.kind === 'nonEmpty' || rule.kind === 'guard') {
      return { ...rule, rule: this.body(rule.rule, owner) };
    }
    if ('parts' in rule || rule.kind === 'comma' || labels(rule).length > 0) return this.fields(rule, owner);
    return this.field(claimName(rule.kind === 'repeat' ? 'items' : 'value', owner.taken), rule, owner);
  }

  /** Adds fields to the owner. */
  private fields(rule: Rule, owner: Owner): Rule {
    switch (rule.kind) {
      case 'field':
        return this.field(rule.name, rule.rule, owner);
      case 'comma':
        return rule;
      case 'sequence':
      case 'anyOf':
      case 'allOf':
        return { ...rule, parts: rule.parts.map((part) => this.fields(part, owner)) };
      case 'optional':
      case 'nonEmpty':
      case 'guard':
        return { ...rule, rule: this.fields(rule.rule, owner) };
    }
    if (rule.kind === 'enclosed' && rule.inline) return { ...rule, rule: this.fields(rule.rule, owner) };
    if (rule.kind === 'choice' && labels(rule).length > 0) return this.branches(rule, owner);
    let name = partName(rule, this.name);
    // Objects have these already, so a field that is absent would seem to be there.
    if (RESERVED_FIELDS.includes(name) || name in Object.prototype)
      name += rule.kind === 'keywords' ? 'Keyword' : 'Value';
    // Parts are numbered by their stems, which stay as they are when a part gets one more option.
    const stem = partStem(rule, this.name);
    const earlier = owner.stems.get(stem) ?? 0;
    owner.stems.set(stem, earlier + 1);
    return this.field(claimName(name, owner.taken, '', earlier), rule, owner);
  }

  /** Names each option's parts apart from the others', and after all that is around, so that one more renames nothing. */
  private branches(rule: ChoiceRule, owner: Owner): Rule {
    const options: Rule[] = [];
    owner.later.push(() => {
      const before = [...owner.taken];
      for (const option of rule.options) {
        const branch: Owner = { ...owner, taken: new Set(before), stems: new Map(owner.stems), later: [] };
        options.push(this.fields(option, branch));
        for (const work of branch.later) work();
        for (const name of branch.taken) owner.taken.add(name);
      }
    });
    return { ...rule, options };
  }

  private field(name: string, rule: Rule, owner: Owner): Rule {
    const content = (inner: Rule): Rule => {
      if (inner.kind === 'repeat')
        return {
          ...inner,
          rule: this.value(inner.rule, owner.type, name === 'items' ? 'item' : `${name} item`),
        };
      const wraps = inner.kind === 'optional' || inner.kind === 'nonEmpty' || inner.kind === 'guard';
      return wraps ? { ...inner, rule: content(inner.rule) } : this.value(inner, owner.type, name);
    };
    return { kind: 'field', name, rule: content(rule) };
  }
}
