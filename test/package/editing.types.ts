// What a codemod's author writes must compile, with declarations, and each marked line must not.

import {
  buildNode,
  buildStatement,
  buildValue,
  parse,
  parseSelector,
  parseWith,
  specificity,
  walk,
} from 'railcss';
import {
  css,
  keywordSet,
  node,
  optional,
  pseudoClass,
  rangedFeature,
  ref,
  repeat,
  sequence,
} from 'railcss/grammar';
import { scss } from 'railcss/scss';
import { tailwind } from 'railcss/tailwind';
import { type LineStyle, toLineStyle } from 'railcss/types';

export function edit(text: string): void {
  walk(parse(text).root, {
    Declaration(declaration) {
      declaration.value = buildValue('margin', '0');
    },
    Shadow(shadow) {
      shadow.color = buildNode('<color>', 'red');
      // @ts-expect-error A length is no colour.
      shadow.color = buildNode('<length>', '1px');
      // @ts-expect-error There is no such rule.
      buildNode('<colr>', 'red');
    },
    Block: (block) => block.children.push(buildStatement('top: 0')),
    QualifiedRule(rule) {
      if (rule.prelude.type === 'SelectorList') specificity(rule.prelude).join();
      const { root } = parseSelector('a');
      if (root.type !== 'Raw') rule.prelude = root;
    },
    Nth: ({ formula }) => formula.value.b++,
  });
}

export function styleOf(text: string): LineStyle | undefined {
  const { root } = parseWith('<line-style>', text);
  if (root.type === 'Keyword') return toLineStyle(root.value) satisfies LineStyle;
  // @ts-expect-error Other text may spell no member.
  return toLineStyle(text) satisfies LineStyle;
}

export function composed(text: string): void {
  const dialect = scss.with(tailwind);
  const { root } = parse(text, { dialect });
  root.children.push(buildStatement('$a: 1', { dialect }));
  root.children.some((statement) => statement.type === 'SassVariableDeclaration' && statement.flags);
  walk(root, {
    SassCall: (call) => call.arguments,
    UtilityClasses: (classes) => classes.start,
    AtRule: ({ prelude }) => prelude?.type === 'SassUse' || prelude?.type === 'ThemeRulePrelude',
    // @ts-expect-error That is a node of Less.
    MixinCall: () => {},
  });
}

export const glow = node(
  'Glow',
  sequence({ edge: optional(keywordSet('top')), sizes: repeat(ref('<length>')) }),
);
export const depth = rangedFeature('depth', ref('<length>'));
export const pressed = pseudoClass('pressed');
export const glowing = css.extend({ name: 'glow', rules: { "<'glow'>": glow } });
export const both = scss.with(tailwind);
export const sheet = parse('', { dialect: scss });
export const plain = parse('', { dialect: css });
