// The types that sum up a dialect, and that `parse`, `parseValue` and `walk` are typed by.

import { type InterfaceDeclarationStructure, type StatementStructures, StructureKind } from 'ts-morph';
import { type Member, type Model, type Place, STATEMENT_TYPES } from '../model/model.js';
import type { References } from './references.js';
import { docs, propertyName, quote, union } from './text.js';

const PLACES: Record<Place, { name: string; text: string }> = {
  value: { name: 'ValueNode', text: 'What the value of a declaration can be.' },
  prelude: { name: 'PreludeNode', text: 'What the prelude of a rule can be.' },
  statement: { name: 'ExtraStatementNode', text: 'The statements beside declarations, rules and comments.' },
};

function alias(name: string, text: string, type: string): StatementStructures {
  return { kind: StructureKind.TypeAlias, isExported: true, name, docs: docs(text), type };
}

function record(entries: [string, string][]): Pick<InterfaceDeclarationStructure, 'kind' | 'properties'> {
  const properties = entries.map(([key, type]) => ({ name: propertyName(key), type }));
  return { kind: StructureKind.Interface, properties };
}

/** Those of a partial model have what differs from the module `base`, and take the rest from it. */
export function tables(model: Model, references: References): StatementStructures[] {
  const table = (
    name: string,
    text: string,
    entries: [string, Member[]][],
    removed: string[] = [],
  ): StatementStructures[] => {
    const listed = record(entries.map(([key, members]) => [key, references.type(members)]));
    const exported = { isExported: true, name, docs: docs(text) };
    if (!model.partial) return [{ ...listed, ...exported }];
    const parents = [
      `Omit<base.${name}, ${[`keyof $${name}`, ...removed.map(quote)].join(' | ')}>`,
      `$${name}`,
    ];
    return [
      { ...listed, name: `$${name}` },
      { ...record([]), ...exported, extends: parents },
    ];
  };
  const places = Object.entries(PLACES).map(([place, { name, text }]) => {
    const inherited = `base.${name}['type']${model.partial?.kept ? ' & keyof NodeTypes' : ''}`;
    const types = [...(model.partial ? [inherited] : []), ...model.places[place as Place].map(quote)];
    return alias(name, text, `NodeTypes[${union(types)}]`);
  });
  const statements = STATEMENT_TYPES.map((type) =>
    alias(
      `${type}Node`,
      `The node \`${type}\`, with all that this dialect lets it hold.`,
      `tree.${type}<${type === 'Declaration' ? 'ValueNode' : 'ValueNode, PreludeNode, ExtraStatementNode'}>`,
    ),
  );
  return [
    ...table(
      'PropertyTypes',
      "What each property's own grammar gives.",
      model.properties,
      model.partial?.removed.properties,
    ),
    ...table(
      'RuleTypes',
      'What each type and function of the grammar gives.',
      model.rules,
      model.partial?.removed.rules,
    ),
    ...table(
      'NodeTypes',
      'Each node by its `type`. These are the keys of a visitor.',
      model.nodes,
      model.partial?.removed.nodes,
    ),
    alias('AnyNode', 'Every node of this dialect.', 'NodeTypes[keyof NodeTypes]'),
    ...places,
    ...statements,
    {
      isExported: true,
      name: 'DialectTypes',
      docs: docs('What the types of `parse`, `parseValue` and `walk` follow from.'),
      ...record([
        ['properties', 'PropertyTypes'],
        ['rules', 'RuleTypes'],
        ['nodes', 'NodeTypes'],
        ['root', 'StylesheetNode'],
        ['value', 'ValueNode'],
        ['prelude', 'PreludeNode'],
        ['statement', 'ExtraStatementNode'],
        ['customValue', references.type(model.custom)],
        ['otherValue', references.type(model.other)],
      ]),
    },
  ];
}
