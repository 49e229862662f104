// Sass 2, as a module over Sass 1: https://sass-lang.com/documentation/breaking-changes/

import { Dialect, type Grammar, type Problem, type RuleContext } from '../../packages/combinators/index.js';
import { type Node, walk } from '../../packages/tree/index.js';
import { someNode } from '../parts.js';
import { indented } from '../scss/indented.js';
import { scss } from '../scss/index.js';
import { divisionProblem } from './division.js';
import { expressions } from './expressions.js';
import { callProblem } from './functions.js';
import { Members } from './members.js';
import { malformedSelector, selectorProblem } from './selectors.js';
import { globalProblem, syntaxProblem } from './syntax.js';
import type { Finder } from './finder.js';

const FINDERS: Finder[] = [syntaxProblem, globalProblem, selectorProblem, callProblem, divisionProblem];

function check(root: Node, context: RuleContext): Problem[] {
  const members = new Members(root);
  const problems: Problem[] = [];
  walk(root, (node, { ancestors }) => {
    const place = { ancestors, members, context };
    for (const find of FINDERS) {
      const problem = find(node, place);
      if (problem !== undefined) problems.push({ start: node.start, end: node.end, ...problem });
    }
  });
  return problems;
}

const version2: Grammar = {
  name: 'scss2',
  check,
  // Sass refuses such a selector, so there is nothing for CSS to judge.
  computes: (root) => root.type === 'SelectorList' && someNode(root, (node) => !!malformedSelector(node)),
};

export const scss2: Dialect = new Dialect([...scss.grammars, expressions, version2]);

// A compiled grammar belongs to a dialect's last module, so each needs one of its own.
export const sass2: Dialect = new Dialect([...scss2.grammars, indented, { name: 'sass2' }]);
