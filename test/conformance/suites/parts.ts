// `typesIn` follows the rules by itself, so these hold it to the trees that the engine builds.

import { type Node, parse, type PartType, print, typesIn, walk } from '../../../packages/api/index.js';
import { readLines, type Suite } from '../suite.js';

const VARIABLE = ' var(--a) ';
const UNTYPED = /^(?:Computed|Custom|Unknown)Value$|^CssWideKeyword$/;

type Typed = [node: Node, part: PartType];

const leaves = (root: Node): Typed[] => [...typesIn(root)].filter(([node]) => 'raw' in node);

function typedRules(): string[] {
  return readLines<{ property: string; value: string; valid: boolean }>('declarations.jsonl')
    .map(({ property, value }) => `a{${property}:${value}}`)
    .filter((text) => {
      const { root, diagnostics } = parse(text);
      let isTyped = diagnostics.length === 0;
      walk(root, ({ type }) => void (isTyped &&= !UNTYPED.test(type)));
      return isTyped;
    });
}

/** Each part of the value but its brackets must have the field that it has in the tree. */
function fieldMiss(text: string): string | undefined {
  const { root } = parse(text);
  const types = typesIn(root);
  let miss: string | undefined;
  walk(root, (node, { ancestors, parent }) => {
    const isPart = ancestors.slice(0, -1).some(({ type }) => type === 'Declaration');
    const isBracket = node.type === 'FunctionName' || /^[()[\]]$/.test(print(node));
    if (!isPart || isBracket || parent?.type === 'Important' || node.start === node.end) return;
    const field = types.get(node)?.field ?? '';
    if (![(parent as never)[field]].flat().includes(node as never))
      miss ??= `${text}: ${print(node)} is no ${field}`;
  });
  return miss;
}

/** With a variable for one of its tokens, all that is still said of the others must be true of the first text. */
function variableMiss(text: string, index: number): (string | undefined)[] {
  const before = leaves(parse(text).root);
  if (before.length < 2) return [];
  const [{ start, end }] = before[index % before.length];
  const edited = text.slice(0, start) + VARIABLE + text.slice(end);
  const wrong = leaves(parse(edited).root).find(([node, { types, field }]) => {
    const offset = node.start > start ? node.start - edited.length + text.length : node.start;
    const known = before.find(([each]) => each.start === offset)?.[1];
    return !types.every((type) => known?.types.includes(type)) || (field ?? known?.field) !== known?.field;
  });
  return [wrong && `${edited}: ${print(wrong[0])} is not ${JSON.stringify(wrong[1])}`];
}

export default [
  { name: 'declarations.jsonl, fields of parts', floor: 100, run: () => typedRules().map(fieldMiss) },
  { name: 'declarations.jsonl, parts beside var', floor: 100, run: () => typedRules().flatMap(variableMiss) },
] satisfies Suite[];
