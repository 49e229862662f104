// The kinds of block that at-rules have.

import {
  contents,
  declaration,
  type DeclarationOptions,
  type Problem,
  type Rule,
} from '../../packages/combinators/index.js';
import type { AtRule, Declaration, Node } from '../../packages/tree/index.js';
import { propertySteps } from '../declarations/index.js';

function declarations(place: string, options: DeclarationOptions): Rule {
  return contents({ place, label: `inside ${place}`, declaration: declaration(options) });
}

/** The descriptors of an at-rule, which take no `!important`, no CSS-wide keyword and no `var()`. */
export function descriptors(name: string, options: Partial<DeclarationOptions> = {}): Rule {
  return declarations(name, { values: name, important: false, ...options });
}

/** Declarations of properties, with no nested rules. */
export function properties(place: string, options: Partial<DeclarationOptions> = {}): Rule {
  return declarations(place, { ...propertySteps, ...options });
}

/** The value of the descriptor that wins. */
export function descriptor(rule: AtRule, name: string): Node | undefined {
  const found = rule.block?.children.findLast(
    (child) => child.type === 'Declaration' && child.name.value === name,
  );
  return (found as Declaration | undefined)?.value;
}

/** The problem of a rule that lacks some of the descriptors it needs. */
export function missing(
  rule: AtRule,
  names: readonly string[],
  severity: Problem['severity'],
): Problem | undefined {
  const absent = names.filter((name) => descriptor(rule, name) === undefined);
  if (absent.length === 0) return undefined;
  return {
    code: 'missing-descriptor',
    severity,
    message: `"@${rule.name.value}" has no effect without "${absent.join('" and "')}".`,
  };
}
