// Nodes for an edit, made from text. That text is the program's own, so a mistake in it throws.

import type { Dialect } from '../combinators/index.js';
import type { Parsed } from '../engine/index.js';
import { decodeName, Kind, Lexer, lowerCase } from '../lexer/index.js';
import {
  type Block,
  endsByLine,
  type Keyword,
  missingTerminator,
  type Node,
  printed,
  type Punctuation,
  statementBreaks,
  type Stylesheet,
} from '../tree/index.js';
import { css } from './css.js';
import { originOf, withOrigin } from './origins.js';
import { type Options, parse, parseValue, parseWith } from './parse.js';
import type { PropertyValue, RuleName, RuleValue, StatementOf } from './typing.js';

/** The options of `buildStatement`. */
export interface StatementOptions<D extends Dialect = Dialect> extends Options<D> {
  /**
   * The head of the rule that the statement is for, such as `@font-face` or `@keyframes a`. By default it is
   * for the top of a file or, failing that, for a style rule.
   */
  within?: string;
}

function trimmed(text: string, caller: string): string {
  if (typeof text !== 'string') throw new TypeError(`${caller} takes a text, but got ${typeof text}.`);
  // An escaped space is part of a name.
  return text.replace(/^[ \t\n\r\f]+|(?<![\\ \t\n\r\f])[ \t\n\r\f]+$/g, '');
}

/** Where lines end statements, a part of one must not break a line. */
function partText(text: string, caller: string, { dialect }: Options): string {
  const part = trimmed(text, caller);
  if (dialect?.indentation === undefined || statementBreaks(part).length === 0) return part;
  throw new SyntaxError(
    `Cannot build ${JSON.stringify(text)}. In ${dialect.name}, a line break would end the statement.`,
  );
}

function faultIn({ diagnostics }: Parsed<Node>): string | undefined {
  return diagnostics.find(({ severity, code }) => severity === 'error' || code.startsWith('unclosed-'))
    ?.message;
}

function faultless(parsed: Parsed<Node>, text: string): Node {
  const fault = faultIn(parsed);
  if (fault !== undefined) throw new SyntaxError(`Cannot build ${JSON.stringify(text)}. ${fault}`);
  return withOrigin(parsed, originOf(parsed.root) ?? css).root;
}

/**
 * The value of a property, to assign to a declaration. Throws a `SyntaxError` if the text is not valid.
 *
 * @example
 * print(buildValue('margin', '0 auto')); // '0 auto'
 */
export function buildValue<Name extends string, D extends Dialect = never>(
  property: Name,
  text: string,
  options: Options<D> = {},
): NoInfer<PropertyValue<Name, D>> {
  const parsed: Parsed<Node> = parseValue<string, Dialect>(
    property,
    partText(text, 'buildValue', options),
    options,
  );
  return faultless(parsed, text) as PropertyValue<Name, D>;
}

/**
 * The node of a type or a function of the grammar, such as `<color>` or `<selector-list>`. It has that rule's
 * type, and so fits each field that the rule fills. Throws a `SyntaxError` if the text is not valid.
 *
 * @example
 * const border = buildValue('border', '1px solid');
 * if (border.type === 'BorderProperty') border.color = buildNode('<color>', 'rgb(0 0 0 / 50%)');
 * print(border); // '1px solid rgb(0 0 0 / 50%)'
 */
export function buildNode<Name extends RuleName<D>, D extends Dialect = never>(
  rule: Name,
  text: string,
  options: Options<D> = {},
): NoInfer<RuleValue<Name, D>> {
  const parsed: Parsed<Node> = parseWith<string, Dialect>(
    rule,
    partText(text, 'buildNode', options),
    options,
  );
  return faultless(parsed, text) as RuleValue<Name, D>;
}

/** Of the nodes that a place wants, the keyword that the text can be. Its value may be an enum, which no word is. */
type Spelling<Wanted, Text extends string> = Wanted extends Keyword
  ? Lowercase<Text> extends `${Wanted['value']}`
    ? Wanted
    : never
  : never;

/**
 * A keyword or a mark, such as the `/` or the `at` that introduces a part. Throws a `SyntaxError` for other text.
 *
 * @example
 * const { root } = parse('a { color: rgb(0 0 0) }');
 * walk(root, { RgbFn: (rgb) => Object.assign(rgb, { slash: buildToken('/'), alpha: buildNode('<number>', '0.5') }) });
 * print(root); // 'a { color: rgb(0 0 0 / 0.5) }'
 */
export function buildToken<const Text extends string, Wanted = never>(
  text: Text,
): Lowercase<Text> extends Uppercase<Text>
  ? Punctuation<Text>
  : [Spelling<Wanted, Text>] extends [never]
    ? Keyword<Lowercase<Text>>
    : Spelling<Wanted, Text>;
export function buildToken(text: string): Punctuation | Keyword {
  const raw = trimmed(text, 'buildToken');
  const { kind, end } = new Lexer(raw).advance();
  const isMark = [Kind.Delim, Kind.Colon, Kind.Semicolon, Kind.Comma].includes(kind);
  if (end < raw.length || !(isMark || kind === Kind.Ident))
    throw new SyntaxError(`Cannot build ${JSON.stringify(text)}. It must be one keyword or one mark.`);
  return isMark
    ? { type: 'Punctuation', start: 0, end, value: raw, raw }
    : { type: 'Keyword', start: 0, end, value: lowerCase(decodeName(raw)), raw };
}

function parseStatements(
  text: string,
  within: string | undefined,
  options: Options,
): Parsed<Stylesheet | Block> {
  if (within === undefined) return parse(text, options);
  const indented = options.dialect?.indentation !== undefined;
  const { root, diagnostics } = parse(
    indented ? `${within}\n${text.replace(/^/gm, '  ')}` : `${within} {\n${text}\n}`,
    options,
  );
  const { block } = root.children[0] as { block?: Block };
  return {
    root: root.children.length === 1 && block !== undefined ? block : root,
    // What the rule around it lacks is no fault of the statement.
    diagnostics: diagnostics.filter(({ code }) => code !== 'missing-descriptor'),
  };
}

/**
 * One declaration, rule, at-rule or comment, with its `;` if it needs one. `print` indents it to suit its place.
 * Throws a `SyntaxError` if the text is not one valid statement.
 *
 * @example
 * const { root } = parse('a {}\n');
 * root.children.push(buildStatement('b { top: 0 }'));
 * print(root); // 'a {}\nb { top: 0 }\n'
 */
export function buildStatement<D extends Dialect = never>(
  text: string,
  options: StatementOptions<D> = {},
): NoInfer<StatementOf<D>> {
  const source = trimmed(text, 'buildStatement');
  let { within } = options;
  let parsed = parseStatements(source, within, options);
  if (within === undefined && faultIn(parsed) !== undefined) {
    const nested = parseStatements(source, 'a', options);
    // Of an at-rule that fits neither place, the fault at the top of a file is the more likely one.
    if (faultIn(nested) === undefined || !source.startsWith('@')) [parsed, within] = [nested, 'a'];
  }
  const { type, children } = faultless(parsed, text) as Stylesheet | Block;
  if (children.length !== 1 || (within !== undefined && type !== 'Block'))
    throw new SyntaxError(`Cannot build ${JSON.stringify(text)}. It must be exactly one statement.`);
  const [statement] = children;
  const isEnded = endsByLine(statement) || missingTerminator(statement, printed(statement), false) === '';
  const root = isEnded ? statement : parseStatements(`${source};`, within, options).root.children[0];
  return withOrigin({ root }, options.dialect).root as StatementOf<D>;
}
