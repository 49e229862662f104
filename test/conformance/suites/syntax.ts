// css-parsing-tests. Statements come from the parser's tree; the text inside them is written out as tokens.

import { readFileSync } from 'node:fs';
import { componentValue, contents, css, parseWith, ref } from '../../../packages/api/grammar.js';
import {
  type AtRule,
  type Block,
  type Dialect,
  parse,
  print,
  type Statement,
} from '../../../packages/api/index.js';
import { decode } from '../../../packages/lexer/index.js';
import { CASES, type Suite } from '../suite.js';
import { componentValues } from '../syntax-tokens.js';

const INVALID = ['error', 'invalid'];
const EMPTY = ['error', 'empty'];
const EXTRA_INPUT = ['error', 'extra-input'];

function startingAt(name: string): Dialect {
  return css.extend({ name: 'start', rules: { '<stylesheet>': ref(name) } });
}

const blockContents = startingAt('<style-block>');
const declarationList = css.extend({
  name: 'list',
  rules: { '<stylesheet>': contents({ place: 'list', declaration: ref('<declaration>') }) },
});

/** `last` is where the statement's text ends if nothing closes it. */
function statementJson(node: Statement, text: string, last: number): unknown {
  const between = (start: number, end: number): unknown[] => componentValues(text.slice(start, end));
  const inside = (block: Block): unknown[] => between(block.open.end, block.close?.start ?? last);
  switch (node.type) {
    case 'Declaration': {
      const end = node.important?.start ?? node.semicolon?.start ?? last;
      return ['declaration', node.name.value, between(node.colon.end, end), node.important !== undefined];
    }
    case 'AtRule': {
      const [[, name]] = componentValues(node.name.raw) as string[][];
      return [
        'at-rule',
        name,
        between(node.name.end, node.block?.start ?? node.semicolon?.start ?? last),
        node.block ? inside(node.block) : null,
      ];
    }
    case 'QualifiedRule':
      return ['qualified rule', between(node.start, node.block.start), inside(node.block)];
    default:
      return INVALID;
  }
}

function statementsJson(nodes: Statement[], text: string): unknown[] {
  return nodes.filter(({ type }) => type !== 'Comment').map((node) => statementJson(node, text, text.length));
}

function statements(text: string, dialect?: Dialect): unknown[] {
  return statementsJson(parse(text, { dialect }).root.children, text);
}

/** A list of rules is what `@media` holds. Its block is left open, so that it ends where the input does. */
function ruleList(input: string): unknown[] {
  const text = `@media{${input}`;
  return statementsJson(((parse(text).root.children[0] as AtRule).block as Block).children, text);
}

function only(values: unknown[]): unknown {
  if (values.length === 0) return EMPTY;
  return values.length > 1 ? EXTRA_INPUT : values[0];
}

function oneComponentValue(text: string): unknown {
  const { root } = parseWith(componentValue({ lenient: true }), text);
  if (root.type === 'Raw') return root.children.length === 0 ? EMPTY : EXTRA_INPUT;
  return componentValues(text.slice(root.start))[0];
}

function oneDeclaration(text: string): unknown {
  const { root } = parseWith(ref('<declaration>'), text);
  if (root.type === 'Raw' && componentValues(print(root)).every((value) => value === ' ')) return EMPTY;
  return statementJson(root as Statement, text, text.length);
}

function fromBytes(input: {
  css_bytes: string;
  protocol_encoding?: string | null;
  environment_encoding?: string | null;
}): unknown {
  const bytes = Buffer.from(input.css_bytes, 'latin1');
  const options = {
    encoding: input.protocol_encoding ?? undefined,
    fallbackEncoding: input.environment_encoding ?? undefined,
  };
  const { root } = parse(bytes, options);
  return [statementsJson(root.children, print(root)), decode(bytes, options).encoding];
}

export function syntaxSuite(file: string, read: (input: never) => unknown): Suite {
  return {
    name: `syntax/${file}.json`,
    floor: 100,
    run() {
      const flat = JSON.parse(
        readFileSync(new URL(`syntax/${encodeURIComponent(file)}.json`, CASES), 'utf8'),
      ) as never[];
      return Array.from({ length: flat.length / 2 }, (_, index) => {
        const [input, expected] = flat.slice(2 * index, 2 * index + 2).map((part) => JSON.stringify(part));
        const actual = JSON.stringify(read(flat[2 * index]));
        return actual === expected ? undefined : `${input} gave ${actual}, not ${expected}`;
      });
    },
  };
}

export default [
  syntaxSuite('component_value_list', componentValues),
  syntaxSuite('one_component_value', oneComponentValue),
  syntaxSuite('one_declaration', oneDeclaration),
  syntaxSuite('declaration_list', (text: string) => statements(text, declarationList)),
  syntaxSuite('blocks_contents', (text: string) => statements(text, blockContents)),
  syntaxSuite('one_rule', (text: string) => only(ruleList(text))),
  syntaxSuite('rule_list', ruleList),
  syntaxSuite('stylesheet', (text: string) => statements(text)),
  syntaxSuite('stylesheet_bytes', fromBytes),
];
