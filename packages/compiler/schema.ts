// The schema of each form of node, read from the `node` rules of a compiled grammar. One type may have several forms.

import type { NodeRule, Rule } from '../combinators/index.js';
import { Kind } from '../lexer/index.js';
import { partsOfShaped } from './parts.js';
import type { Resolver } from './resolver.js';

export interface FieldSchema {
  name: string;
  /** Whether a node of this form may lack it. */
  optional: boolean;
  list: boolean;
  /** What parts the items of a list. */
  separator?: string;
  /** Its text, if that is always the same mark or keyword. */
  fixed?: string;
  /** True if whitespace must stand on that side, and false if none may. */
  spaceBefore?: boolean;
  spaceAfter?: boolean;
}

export interface NodeSchema {
  type: string;
  /** The name of the rule that it stands in. */
  rule: string;
  /** In the grammar's order. A field that several options have is listed where it first stands. */
  fields: FieldSchema[];
  /** The fields with the commas and brackets between them. See `tree/layout.ts`. */
  template: string;
}

const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}' };

function only(words: readonly string[] | undefined): string | undefined {
  return words?.length === 1 ? words[0] : undefined;
}

/** What the rule inside a field says of it. */
function described(field: FieldSchema, rule: Rule): FieldSchema {
  switch (rule.kind) {
    case 'optional':
      return described({ ...field, optional: true }, rule.rule);
    case 'nonEmpty':
      return described(field, rule.rule);
    case 'guard':
      return described({ ...field, spaceBefore: rule.spaceBefore, spaceAfter: rule.spaceAfter }, rule.rule);
    case 'repeat':
      return { ...field, list: true, separator: rule.separator };
    case 'keywords':
      return { ...field, fixed: only(rule.words) };
    case 'scan':
      return { ...field, fixed: only(rule.texts) };
    default:
      return rule.kind === 'token' && rule.leaf === 'Punctuation'
        ? { ...field, fixed: only(rule.words) }
        : field;
  }
}

/** The fields of several options, with only that which holds in all of them. */
function merged(options: FieldSchema[][]): FieldSchema[] {
  const names = new Set(options.flat().map(({ name }) => name));
  return [...names].map((name) => {
    const forms = options.flat().filter((each) => each.name === name);
    const agreed = Object.entries(forms[0]).filter(([key, value]) =>
      forms.every((each) => each[key as keyof FieldSchema] === value),
    );
    const optional = forms.length < options.length || forms.some((each) => each.optional);
    return { ...Object.fromEntries(agreed), name, optional, list: forms.some(({ list }) => list) };
  });
}

function fieldsOf(rule: Rule): FieldSchema[] {
  const plain = (name: string, fixed?: string): FieldSchema => ({
    name,
    optional: false,
    list: false,
    fixed,
  });
  const optional = (field: FieldSchema): FieldSchema => ({ ...field, optional: true });
  switch (rule.kind) {
    case 'field':
      return [described(plain(rule.name), rule.rule)];
    case 'sequence':
    case 'allOf':
      return rule.parts.flatMap(fieldsOf);
    case 'anyOf':
      return rule.parts.flatMap(fieldsOf).map(optional);
    case 'choice':
      return merged(rule.options.map(fieldsOf));
    case 'optional':
      return fieldsOf(rule.rule).map(optional);
    case 'nonEmpty':
      return fieldsOf(rule.rule);
    case 'guard': {
      const fields = fieldsOf(rule.rule);
      if (fields.length > 0) fields[0].spaceBefore ??= rule.spaceBefore;
      if (fields.length > 0) fields[fields.length - 1].spaceAfter ??= rule.spaceAfter;
      return fields;
    }
    case 'enclosed': {
      const isFunction = rule.open.token === Kind.Function;
      const opener = only(rule.open.words);
      // The end of the input closes a bracket too.
      const close = optional(plain('close', isFunction ? ')' : CLOSERS[opener ?? '']));
      return [plain(isFunction ? 'name' : 'open', opener), ...fieldsOf(rule.rule), close];
    }
    default:
      return [];
  }
}

/** The fields of one shaped form. */
export function schemaOf(form: NodeRule): FieldSchema[] {
  return fieldsOf(form.rule);
}

/** The forms of the nodes that the rule of that name makes itself. */
export function schemasOf(resolver: Resolver, rule: string): NodeSchema[] {
  return partsOfShaped(resolver.named(rule))
    .filter((part): part is NodeRule => part.kind === 'node')
    .map((written) => resolver.shaped(written) as NodeRule)
    .map(({ type, rule: inside, template = '' }) => ({ type, rule, fields: fieldsOf(inside), template }));
}
