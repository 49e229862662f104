import { type ComplexSelector, parseSelector, print } from '../api/index.js';
import { gui } from '../api/gui.js';
import * as theme from '../api/theme.js';
import type { Limits } from '../engine/index.js';
import { cannotRead, CannotRun } from '../files/index.js';
import { printable, printableJson } from '../lexer/index.js';
import { complain, ExitCode, raiseExitCode } from './exit.js';
import { messageOf } from './frame.js';

export interface Flags extends Partial<Limits> {
  maxImports?: number;
  watch?: boolean;
  all?: boolean;
  env?: string[];
}

/** The element that a selector describes, in the least tree that it matches in. */
function describe(selector: ComplexSelector): theme.Element {
  let last: theme.Element | undefined;
  let parent: theme.Element | undefined;
  for (const step of selector.children) {
    if (step.type === 'Combinator') {
      if (!'+~'.includes(step.operator.value)) parent = last;
      else if (parent === undefined) parent = theme.Element.named('root').append(last as theme.Element);
      continue;
    }
    const [first] = step.children;
    last = theme.Element.named(first.type === 'TypeSelector' ? first.name.value : '*').parent(parent ?? null);
    for (const part of step.children) {
      if (part.type === 'IdSelector') last.id(part.name.value);
      else if (part.type === 'ClassSelector') last.class(part.name.value);
      else if (part.type === 'AttributeSelector') last.attribute(part.name.value, part.value?.value);
      else if (part.type === 'PseudoElement' && !part.argument) last = last.pseudoElement(part.name.value);
      else if (part.type === 'PseudoClass' && !part.argument) last.state(part.name.value);
      else if (part.type !== 'TypeSelector' && part.type !== 'UniversalSelector')
        throw new CannotRun(
          `"${print(part)}" describes no one element. Use names, ids, classes, attributes, states and parts.`,
        );
    }
  }
  return last as theme.Element;
}

function environmentOf(pairs: string[] = []): Record<string, string> {
  return Object.fromEntries(
    pairs.map((pair) => {
      const [, name, value] = /^([^=]+)=(.+)$/.exec(pair) ?? [];
      if (name === undefined) throw new CannotRun(`--env takes feature=value, but got "${pair}".`);
      return [name, value];
    }),
  );
}

export function showTheme(path: string, selector: string, { watch, all, env, ...limits }: Flags): void {
  const { root, diagnostics } = parseSelector(selector, { dialect: gui });
  if (root.type === 'Raw') throw new CannotRun(`bad selector: ${diagnostics[0]?.message}`);
  if (root.items.length > 1) throw new CannotRun('give one selector, and no list.');
  const element = describe(root.items[0]);
  const options = { ...limits, environment: environmentOf(env) };

  function show(rules: theme.ThemeRules): void {
    for (const diagnostic of rules.diagnostics) {
      const { file = path, line, column, severity, code } = diagnostic;
      console.error(`${printable(file)}:${line}:${column}: ${severity}: ${messageOf(diagnostic)} [${code}]`);
    }
    const style = rules.compute(element);
    const specified = theme.specifiedProperties(style);
    const names = Object.keys(style).filter(
      (name) => all || name.startsWith('--') || specified.includes(name),
    );
    const lines = names.sort().map((name) => `  ${printableJson(name)}: ${printableJson(style[name])}`);
    console.log(lines.length === 0 ? '{}' : `{\n${lines.join(',\n')}\n}`);
  }

  let rules: theme.ThemeRules;
  try {
    if (watch) {
      const listener = (event: theme.ThemeEvent): void =>
        event.type === 'invalidated' ? show(event.rules) : complain(event.error.message);
      return void theme.parseFile(path, listener, options);
    }
    rules = theme.parseFileSync(path, options);
  } catch (error) {
    if ('errno' in (error as Error)) throw cannotRead(path, error);
    throw new CannotRun(`cannot load ${printable(path)}: ${(error as Error).message}`);
  }
  show(rules);
  if (rules.diagnostics.some(({ severity }) => severity === 'error')) raiseExitCode(ExitCode.InputErrors);
}
