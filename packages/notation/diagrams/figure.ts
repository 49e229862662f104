// What a diagram shows, apart from how text or SVG sets it.

import type { RepeatRule, Rule } from '../../combinators/index.js';
import {
  Binding,
  bindingOf,
  bracketsOf,
  format,
  formatCounts,
  formatKeyword,
  isName,
  quote,
} from './format.js';

/** `text` is what a picture shows, and `spelling` is what a `.rail` file says. */
export interface Station {
  kind: 'station';
  text: string;
  spelling: string;
  /** Text of the input, as against the name of a rule. */
  literal: boolean;
  /** The rule that it refers to. */
  target?: string;
}

export type Figure =
  | Station
  | { kind: 'row'; items: Figure[] }
  /** An empty row among the branches is a bypass. */
  | { kind: 'fork'; branches: Figure[]; operator?: '&&' | '||' }
  | { kind: 'loop'; body: Figure; separator?: Station; counts?: string }
  /** `label:`, `Type::`, `~` or `!`, and what it holds for. */
  | { kind: 'marked'; mark: string; body: Figure }
  /** Brackets, which only text needs. */
  | { kind: 'group'; body: Figure };

const BYPASS: Figure = { kind: 'row', items: [] };

function literal(text: string, spelling = quote(text)): Station {
  return { kind: 'station', text, spelling, literal: true };
}

function branchesOf(rule: Rule): Figure[] {
  if (rule.kind === 'choice') return rule.options.flatMap(branchesOf);
  if (rule.kind !== 'keywords') return [figureOf(rule)];
  return rule.words.map((word) => literal(word, isName(word) ? quote(word) : formatKeyword(word)));
}

/** A fork holds together as brackets do, so only rows, marks and multiplied parts ever need a group. */
function held(rule: Rule, needed: Binding): Figure {
  const binding = bindingOf(rule);
  const body = figureOf(rule);
  return binding >= Binding.Sequence && binding < needed ? { kind: 'group', body } : body;
}

function loopOf(rule: RepeatRule, counted: boolean): Figure {
  const { separator, min, max } = rule;
  return {
    kind: 'loop',
    body: figureOf(rule.rule),
    separator: separator === undefined ? undefined : literal(separator),
    counts: counted || min > 1 || max < Infinity ? `{${formatCounts(rule)}}` : undefined,
  };
}

/** In the block of an at-rule, some words name what it holds, and are no text of the input. */
function asContents(figure: Figure): Figure {
  if (figure.kind === 'fork') return { ...figure, branches: figure.branches.map(asContents) };
  const names =
    figure.kind === 'station' &&
    ['descriptors', 'properties', 'custom-properties', 'declarations', 'rules'].includes(figure.text);
  return names ? { ...figure, literal: false, spelling: figure.text } : figure;
}

/** The figure of a rule that `plain` gave. */
export function figureOf(rule: Rule): Figure {
  switch (rule.kind) {
    case 'keywords':
    case 'choice': {
      const branches = branchesOf(rule);
      return branches.length === 1 ? branches[0] : { kind: 'fork', branches };
    }
    case 'anyOf':
    case 'allOf':
      return {
        kind: 'fork',
        branches: rule.parts.map(figureOf),
        operator: rule.kind === 'allOf' ? '&&' : '||',
      };
    case 'sequence':
      return { kind: 'row', items: rule.parts.map((part) => held(part, Binding.Labelled)) };
    case 'optional': {
      // A bypass round a loop is zero or more, so a list that may be absent shows its count.
      const inner = rule.rule;
      const branches = inner.kind === 'repeat' && inner.min > 0 ? [loopOf(inner, true)] : branchesOf(inner);
      return { kind: 'fork', branches: [BYPASS, ...branches] };
    }
    case 'repeat':
      return rule.min > 0 ? loopOf(rule, false) : { kind: 'fork', branches: [BYPASS, loopOf(rule, false)] };
    case 'field':
      return { kind: 'marked', mark: `${rule.name}:`, body: held(rule.rule, Binding.Multiplied) };
    case 'node':
      return { kind: 'marked', mark: `${rule.type}::`, body: held(rule.rule, Binding.Multiplied) };
    case 'nonEmpty':
      return { kind: 'marked', mark: '!', body: held(rule.rule, Binding.Touching) };
    case 'guard':
      if (bindingOf(rule) === Binding.Term) return { ...literal(format(rule), format(rule)), literal: false };
      return { kind: 'marked', mark: '~', body: held(rule.rule, Binding.Term) };
    case 'enclosed': {
      const [open, close] = bracketsOf(rule);
      const inside = figureOf(rule.rule);
      return {
        kind: 'row',
        items: [literal(open), open === '{' ? asContents(inside) : inside, literal(close)],
      };
    }
    case 'comma':
      return literal(',');
    default: {
      const text = format(rule);
      if (text.startsWith("'")) return literal(text.slice(1, -1), text === "','" ? text : undefined);
      const target = rule.kind === 'reference' ? rule.name : undefined;
      return { kind: 'station', text, spelling: text, literal: !text.endsWith('>'), target };
    }
  }
}
