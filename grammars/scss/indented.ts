// The indented syntax: https://sass-lang.com/documentation/syntax/#the-indented-syntax
// A line break ends a statement wherever one can end.

import {
  componentValue,
  fn,
  type Grammar,
  guard,
  node,
  ref,
  repeat,
  sequence,
} from '../../packages/combinators/index.js';
import { anything } from '../parts.js';
import { quoted } from './parts.js';

/** The start of a statement that ends in an expression, up to where that begins. */
const BEFORE_EXPRESSION =
  /^(?:\S*\$[^ :]+ ?:|[^@ :]+ ?: |@(?:if|else if|each|for|while|return|debug|warn|error)\b)/;
const OPERATOR = /(?:[-+*/<>=!]|(?<![\d}])%| and| or| not)$/;

export const indented: Grammar = {
  name: 'sass',
  indentation: {
    shorthands: { mixin: /=/y, include: /\+(?=[a-z_\\\u0080-\uffff]|-[a-z_-])/iy },
    unfinished: [
      new RegExp(`${BEFORE_EXPRESSION.source}.*?(?:(?<![\\w-])-|(?!-)${OPERATOR.source})$`),
      /^@(?:use|forward|mixin|include|function|return|if|else ?if|each|for|while|extend|debug|warn|error)$/,
      /^(?:[\w-]+\.)?\$[^ :]+(?: ?:)?$/,
      /^@(?:use|forward) .*(?: as| with| show| hide|,)$/,
      /^@include .* using$/,
      /^@function [^(]*$/,
      /^@each (?!.* in[ (])/,
      /^@for (?!.* (?:through|to)[ (])/,
      // A selector goes on after a comma, and a declaration does not.
      /^(?![@$]|[^ :]+ ?: ).*,$/,
      /^@at-root .*,$/,
    ],
    blocks: [
      /^@(?:mixin|function|if|else|elseif|each|for|while|at-root|media|supports)(?![\w-])/,
      /^@include .* using ?\(/,
      // A selector.
      /^(?![@$]|[\w-]+\.\$|[*:.#]?[^ :&.[]+ ?:(?![:a-z_]|-[a-z]))/i,
    ],
  },
  additions: {
    // A backslash once told `\:hover` from a declaration.
    '<script-selector>': guard(ref('<verbatim>'), { when: fn(':*', anything) }),
    '<sass-import>': node(
      'SassUnquotedImport',
      guard(sequence({ children: repeat(componentValue({ except: [',', ';'] }), { min: 1 }) }), {
        unless: quoted,
      }),
    ),
  },
};
