/** What every node has. Offsets count UTF-16 units of the text that the node was parsed from. */
export interface Node {
  type: string;
  start: number;
  end: number;
}

/** The text between a node's children, which `print` reads. Copy it along with the node; don't build it. */
export type Layout = readonly (string | readonly (string | number)[])[];

/** A node with children. Each field holds a node or an array of nodes. */
export interface Container<Type extends string = string> extends Node {
  type: Type;
  layout?: Layout;
}

/** A node of one token. `print` uses `raw` for as long as it spells `value`, so edit `value`. */
export interface Leaf<Type extends string = string, Value = unknown> extends Node {
  type: Type;
  value: Value;
  raw: string;
}

/** A word that the grammar knows. The value is in lower case. */
export type Keyword<Word extends string = string> = Leaf<'Keyword', Word>;
/** A keyword of a generated enum. Its value is read as a member, and may be set to a member or to its word. */
export interface EnumKeyword<Enum extends string> extends Keyword<Enum> {
  get value(): Enum;
  set value(word: Enum | `${Enum}`);
}
/** What the lookup of a generated enum gives: a member for a parsed keyword's `value`, and perhaps none for other text. */
export type EnumMember<Enum extends string, Text extends string> = Text extends `${Enum}`
  ? Enum
  : Enum | undefined;
/** A name that the author chose, or any word in unparsed text. The value keeps its case. */
export type Identifier = Leaf<'Identifier', string>;
/** The name of a property or a descriptor in its declaration. The value is in lower case. */
export type DeclarationName = Leaf<'DeclarationName', string>;
/** A function's name with its `(`. The value is in lower case where the grammar names the function. */
export type FunctionName<Name extends string = string> = Leaf<'FunctionName', Name>;
/** `@name`. The value is in lower case where it names an at-rule. */
export type AtKeyword<Name extends string = string> = Leaf<'AtKeyword', Name>;
/** `#name`, whose value is the name. */
export type Hash = Leaf<'Hash', string>;
/** `#c0ffee`, whose value is the digits in lower case. */
export type HexColor = Leaf<'HexColor', string>;
/** A quoted string. */
export type StringLiteral = Leaf<'String', string>;
/** `url(…)` without quotes. */
export type UrlLiteral = Leaf<'Url', string>;
/** A number without a unit. */
export type NumberLiteral = Leaf<'Number', number>;
/** `50%`, whose value is 50. */
export type Percentage = Leaf<'Percentage', number>;
/** A number with a unit, which is in lower case. */
export interface Dimension<Unit extends string = string> extends Leaf<'Dimension', number> {
  unit: Unit;
}
/** A delim, colon, semicolon, comma or bracket, or `<!--` or `-->`. */
export type Punctuation<Text extends string = string> = Leaf<'Punctuation', Text>;
/** Whitespace that has a meaning, as between two compound selectors. `raw` includes any comments in it. */
export type Space = Leaf<'Space', ' '>;
/** A comment between statements. The value is the text inside its marks. */
export type Comment = Leaf<'Comment', string>;
/** `$name`, whose value is the name. */
export type Variable = Leaf<'Variable', string>;
/** Characters beside an interpolation. The value is the text as written. */
export type TemplateText = Leaf<'TemplateText', string>;
/** A bad string, a bad URL, or a bracket past the nesting limit. The value is its text. */
export type BadToken = Leaf<'BadToken', string>;
/** Text read by a function of the grammar's own, such as a Parsimmon parser. */
export interface Scanned<Value = unknown> extends Leaf<'Scanned', Value> {
  /** The name under which its rule can write a value. Without it, the leaf always prints as `raw`. */
  form?: string;
}

/** A function that no grammar has read. */
export interface FunctionBlock extends Container<'FunctionBlock'> {
  name: FunctionName;
  children: ComponentValue[];
  /** Missing where the input ends first, here and in every other bracket. */
  close?: Punctuation<')'>;
}

/** A pair of brackets that no grammar has read. */
export interface SimpleBlock extends Container<'SimpleBlock'> {
  open: Punctuation<'(' | '[' | '{'>;
  children: ComponentValue[];
  close?: Punctuation<')' | ']' | '}'>;
}

/** A token or a bracket, as CSS Syntax gives it before any grammar applies. */
export type ComponentValue =
  | Identifier
  | AtKeyword
  | Hash
  | StringLiteral
  | UrlLiteral
  | NumberLiteral
  | Percentage
  | Dimension
  | Punctuation
  | BadToken
  | FunctionBlock
  | SimpleBlock;

/** A run of component values. */
export interface ComponentValues<Type extends string> extends Container<Type> {
  children: ComponentValue[];
}

/** Text that its grammar rejected, or that has no grammar, kept whole. */
export type Raw = ComponentValues<'Raw'>;
/** The value of a custom property. */
export type CustomValue = ComponentValues<'CustomValue'>;
/** A value that holds a substitution such as `var()`, and so is matched only once that is made. */
export type ComputedValue = ComponentValues<'ComputedValue'>;
/** A value that did not match, or that belongs to an unknown name. */
export type UnknownValue = ComponentValues<'UnknownValue'>;

/** A keyword that every property takes, such as `inherit`. */
export interface CssWideKeyword<Word extends string = string> extends Container<'CssWideKeyword'> {
  keyword: Keyword<Word>;
}

/** What a declaration's value can be, beside what its name's grammar specifies. */
export type OtherValue = CssWideKeyword | ComputedValue | UnknownValue;

/** `!important`. */
export interface Important extends Container<'Important'> {
  bang: Punctuation<'!'>;
  keyword: Keyword<'important'>;
}

/**
 * `name: value`. The name is an `Identifier` for a custom property, whose case matters. Without a type argument
 * it is a declaration of any dialect. `DeclarationNode` of `railcss/types` has the typed values of CSS.
 */
export interface Declaration<Value extends Node = Node> extends Container<'Declaration'> {
  name: DeclarationName | Identifier;
  colon: Punctuation<':'>;
  value: Value;
  important?: Important;
  semicolon?: Punctuation<';'>;
}

/** A prelude and a block, as in a style rule. */
export interface QualifiedRule<
  Value extends Node = Node,
  Prelude extends Node = Node,
  Extra extends Node = never,
> extends Container<'QualifiedRule'> {
  prelude: Prelude;
  block: Block<Value, Prelude, Extra>;
}

/** `@name`, a prelude unless that is empty, and a block or a semicolon. */
export interface AtRule<
  Value extends Node = Node,
  Prelude extends Node = Node,
  Extra extends Node = never,
> extends Container<'AtRule'> {
  name: AtKeyword;
  prelude?: Prelude;
  block?: Block<Value, Prelude, Extra>;
  semicolon?: Punctuation<';'>;
}

/** What a stylesheet or a block holds. `Extra` is the statements that a dialect adds. */
export type Statement<Value extends Node = Node, Prelude extends Node = Node, Extra extends Node = never> =
  | Declaration<Value>
  | QualifiedRule<Value, Prelude, Extra>
  | AtRule<Value, Prelude, Extra>
  | Comment
  | Raw
  | Extra;

/** Statements in curly brackets. */
export interface Block<
  Value extends Node = Node,
  Prelude extends Node = Node,
  Extra extends Node = never,
> extends Container<'Block'> {
  open: Punctuation<'{'>;
  children: Statement<Value, Prelude, Extra>[];
  close?: Punctuation<'}'>;
}

/**
 * The root of a parsed file. It spans all of the text. Without type arguments it is one of any dialect.
 * `StylesheetNode` of `railcss/types` is that of CSS.
 */
export interface Stylesheet<
  Value extends Node = Node,
  Prelude extends Node = Node,
  Extra extends Node = never,
> extends Container<'Stylesheet'> {
  children: Statement<Value, Prelude, Extra>[];
}
