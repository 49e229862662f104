// Holds a mapping against the nodes that its shorthand's grammar can give.

import { type Dialect, didYouMean, innerRules, type Rule } from '../combinators/index.js';
import { Resolver } from '../compiler/index.js';
import { isIndex, type Longhand, MappingError, readMapping, type Source } from './mapping.js';

/** What the nodes of a field are read by, and the separator if it holds an array. */
interface Field {
  name: string;
  rule: Rule;
  separator?: string;
}

export interface FittedLonghand extends Longhand {
  source: Source;
  /** Whether it is read in each layer. */
  layered: boolean;
}

/** The rules inside one that take tokens, which those of a lookahead do not. */
export const partsOf = (rule: Rule): Rule[] => ('rule' in rule ? [rule.rule] : innerRules(rule));

function fieldOf(name: string, rule: Rule): Field {
  if (rule.kind === 'repeat') return { name, rule: rule.rule, separator: rule.separator ?? ' ' };
  const wraps = rule.kind === 'optional' || rule.kind === 'nonEmpty' || rule.kind === 'guard';
  return wraps ? fieldOf(name, rule.rule) : { name, rule };
}

const rulesOf = (fields: readonly Field[]): Rule[] => fields.map(({ rule }) => rule);

class Fitter {
  private readonly resolver: Resolver;
  private layered = false;

  constructor(
    private readonly shorthand: string,
    private readonly dialect: Dialect,
  ) {
    this.resolver = Resolver.of(dialect);
  }

  longhand(longhand: Longhand): FittedLonghand {
    const { name, offset } = longhand;
    if (!this.dialect.has(`<'${name}'>`)) {
      const names = this.dialect.names().flatMap((each) => (each.startsWith("<'") ? each.slice(2, -2) : []));
      throw new MappingError(`There is no property "${name}".${didYouMean(name, names)}`, offset);
    }
    const scope = [this.resolver.named(`<'${this.shorthand}'>`)];
    const source = longhand.source ?? this.implied(longhand, scope);
    this.layered = false;
    this.check(source, scope);
    if (this.layered && this.lists([this.resolver.named(`<'${name}'>`)]).length === 0)
      throw new MappingError(
        `${name} gets a value from each layer, so <'${name}'> must take a list: …#`,
        offset,
      );
    return { ...longhand, source, layered: this.layered };
  }

  /** The fields of every node that these shaped rules can give. */
  private fields(scope: readonly Rule[], inBrackets = true): Field[] {
    const fields: Field[] = [];
    const pending = new Set(scope);
    for (const rule of pending) {
      if (rule.kind === 'field') fields.push(fieldOf(rule.name, rule.rule));
      else if (rule.kind === 'reference' || rule.kind === 'lazy') pending.add(this.resolver.target(rule));
      else if (inBrackets || rule.kind !== 'enclosed') for (const part of partsOf(rule)) pending.add(part);
    }
    return fields;
  }

  /** The fields that hold layers. The arguments of a function are none. */
  private lists(scope: readonly Rule[]): Field[] {
    return this.fields(scope, false).filter(({ separator }) => separator === ',');
  }

  /** The field that refers to the longhand's grammar, in the value or in its layers. */
  private implied({ name, offset }: Longhand, scope: readonly Rule[]): Source {
    const referring = (fields: Field[]): Source | undefined => {
      const found = fields.filter(({ rule }) => rule.kind === 'reference' && rule.name === `<'${name}'>`);
      const names = [...new Set(found.map((field) => field.name))];
      if (names.length > 1)
        throw new MappingError(`The fields ${names.join(' and ')} all take <'${name}'>. Name one.`, offset);
      return names.length === 0 ? undefined : { kind: 'field', name: names[0], offset };
    };
    const direct = referring(this.fields(scope));
    if (direct !== undefined) return direct;
    const source = referring(this.fields(rulesOf(this.lists(scope))));
    if (source !== undefined) return { kind: 'layers', source, offset };
    throw new MappingError(
      `No part of <'${this.shorthand}'> is <'${name}'>. Name its field, as in "${name}: field", ` +
        `or reset it with "${name}: initial".`,
      offset,
    );
  }

  /** `scope` reads the nodes that the source is read in. `inArray` says that they are items of an array. */
  private check(source: Source, scope: readonly Rule[], inArray = false): void {
    const { offset } = source;
    switch (source.kind) {
      case 'choice':
      case 'sequence':
        return source.parts.forEach((part) => this.check(part, scope));
      case 'optional':
        return this.check(source.source, scope);
      case 'layers': {
        if (this.lists(scope).length === 0)
          throw new MappingError(
            `"#" reads layers, but <'${this.shorthand}'> has no list with commas.`,
            offset,
          );
        this.layered = true;
        return this.check(source.source, rulesOf(this.fields(scope)));
      }
      case 'if':
        for (const option of source.pattern ? partsOf(source.pattern) : [])
          if (option.kind === 'reference' && !this.dialect.has(option.name))
            throw new MappingError(`There is no rule ${option.name}.`, offset);
        return [source.source, source.subject].forEach((part) => this.check(part, scope));
      case 'call':
        if (this.dialect.grammars.some(({ callbacks = {} }) => Object.hasOwn(callbacks, source.name))) return;
        throw new MappingError(`No module of the dialect has the callback ${source.name}.`, offset);
      case 'field': {
        if (inArray && isIndex(source.name)) return source.inner && this.check(source.inner, scope);
        const fields = this.fields(scope);
        const found = fields.filter(({ name }) => name === source.name);
        if (found.length === 0) throw this.noField(source.name, scope, offset);
        const isArray = found.some(({ separator }) => separator !== undefined);
        return source.inner && this.check(source.inner, rulesOf(found), isArray);
      }
    }
  }

  private noField(name: string, scope: readonly Rule[], offset: number): MappingError {
    const names = [...new Set(this.fields(scope).map((field) => field.name))];
    const layers = this.fields(rulesOf(this.lists(scope)));
    const hint = layers.some((field) => field.name === name)
      ? ` Each layer has one, which "${name}#" reads.`
      : didYouMean(name, names) ||
        `${names.length === 0 ? '' : ` It has ${names.slice(0, 12).join(', ')}.`} Text stands in quotes.`;
    return new MappingError(`<'${this.shorthand}'> has no field "${name}" here.${hint}`, offset);
  }
}

/** The longhands of a mapping, each with a source. Throws a `MappingError` at one that does not fit the dialect. */
export function fit(shorthand: string, mapping: string, dialect: Dialect): FittedLonghand[] {
  const longhands = readMapping(mapping);
  const twice = longhands.find(
    ({ name }, index) => longhands.findIndex((each) => each.name === name) < index,
  );
  if (twice) throw new MappingError(`The longhand "${twice.name}" is listed twice.`, twice.offset);
  const fitter = new Fitter(shorthand, dialect);
  return longhands.map((longhand) => fitter.longhand(longhand));
}
