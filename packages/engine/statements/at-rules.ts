// https://drafts.csswg.org/css-syntax-3/#consume-at-rule

import { Kind } from '../../lexer/index.js';
import type { AtRule, Node } from '../../tree/index.js';
import { type AtRuleRule, didYouMean } from '../../combinators/index.js';
import { Form } from '../building/forms.js';
import { isVendorPrefixed, type Located, quote, span } from '../reporting/wording.js';
import { addLeaf, BLOCK, leaf, NAME, PRELUDE, punctuationAt, SEMICOLON } from '../building/leaves.js';
import { type AtRuleForm, type ContentsPlan, preludeSubject, UNKNOWN_CONTENTS } from './plans.js';
import type { Run } from '../run.js';
import { readPrelude, readScript } from './script.js';
import { readBlock } from './statements.js';

const AT_RULE = new Form('AtRule', 'name prelude block semicolon');

/** The stage that the file is in with this at-rule, or undefined if it is past all that the at-rule allows. */
function stageOf(run: Run, rule: AtRuleRule | undefined, hasBlock: boolean): number | undefined {
  return hasBlock || rule?.stages === undefined
    ? Infinity
    : rule.stages.find((stage) => stage >= run.context.stage);
}

/** Why an at-rule cannot stand here, if it cannot. */
function misplacement(
  run: Run,
  plan: ContentsPlan,
  rule: AtRuleRule | undefined,
  from: number,
): string | undefined {
  const { tape } = run;
  const { place, admits, atRules, label } = plan.rule;
  if (atRules?.includes(tape.foldedName(from)) === false) return `is not allowed ${label}`;
  if (rule === undefined) return undefined;
  const { places, inside, notInside, after } = rule;
  const previous = run.context.scope?.previous ?? -1;
  if (places !== undefined && !places.includes(place) && !admits?.some((each) => places.includes(each)))
    return `is not allowed ${label}`;
  if (after !== undefined && (previous < 0 || !after.includes(tape.foldedName(previous))))
    return `must come after @${after[0]}`;
  if (after !== undefined && rule.syntax && tape.kinds[previous + 1] === Kind.LeftCurly) {
    // In a script, a branch with no condition ends its chain.
    const before = tape.foldedName(previous);
    if (before !== after[0]) return `cannot come after an @${before} that has no condition`;
  }
  if (inside === undefined && notInside === undefined) return undefined;
  const around = run.context.atRules().map((index) => tape.foldedName(index));
  if (inside?.some((name) => around.includes(name)) === false)
    return `is allowed only inside @${inside.join(' or @')}`;
  const outer = around.find((name) => notInside?.includes(name));
  return outer && `is not allowed inside @${outer}`;
}

/** What is wrong with an at-rule's name, place or form, whatever its prelude and block hold. */
function faultOf(
  run: Run,
  plan: ContentsPlan,
  rule: AtRuleRule | undefined,
  from: number,
  hasBlock: boolean,
): Located | undefined {
  const { tape } = run;
  const misplaced = misplacement(run, plan, rule, from);
  const wellFormed = hasBlock
    ? rule?.block !== undefined
    : rule?.block === undefined || rule.statement !== undefined;
  const late = stageOf(run, rule, hasBlock) === undefined;
  if (rule !== undefined && misplaced === undefined && wellFormed && !late) return undefined;

  const name = tape.foldedName(from);
  const written = quote(`@${name}`);
  const place = { ...span(tape, from, from + 1), syntax: rule?.syntax };
  if (misplaced !== undefined) {
    const syntax = place.syntax ?? plan.rule.syntax;
    return { code: 'misplaced-at-rule', message: `${written} ${misplaced}.`, ...place, syntax };
  }
  if (rule === undefined && isVendorPrefixed(name)) {
    return {
      code: 'vendor-prefix',
      severity: 'warning',
      message: `Unknown vendor-specific at-rule ${written}.`,
      ...place,
    };
  }
  if (rule === undefined) {
    const hint = run.diagnostics.validate
      ? didYouMean(name, run.plans.atRules.names, (near) => `@${near}`)
      : '';
    return { code: 'unknown-at-rule', message: `Unknown at-rule ${written}.${hint}`, ...place };
  }
  if (wellFormed) {
    return {
      code: 'late-at-rule',
      message: `${written} comes too late. Move it up, before the other rules.`,
      ...place,
    };
  }
  return {
    code: 'invalid-at-rule',
    message: `${written} ${hasBlock ? 'takes no block. Is a ";" missing?' : 'needs a "{" block.'}`,
    ...place,
  };
}

function readParts(
  run: Run,
  plan: ContentsPlan,
  form: AtRuleForm | undefined,
  from: number,
  boundary: number,
  to: number,
): AtRule | undefined {
  const { tape } = run;
  const rule = form?.rule;
  const { harm } = run.diagnostics;
  const hasBlock = boundary < to && tape.kinds[boundary] === Kind.LeftCurly;
  const fault = faultOf(run, plan, rule, from, hasBlock);
  const grammar = hasBlock ? rule?.prelude : (rule?.statement ?? rule?.prelude);

  const { script } = run.plans;
  let prelude: Node | undefined;
  if (form !== undefined && fault === undefined && grammar !== undefined) {
    const state = (form.preludes[hasBlock ? 0 : 1] ??= run.automaton.entry(grammar));
    prelude = readPrelude(run, state, 'prelude', from + 1, boundary, form.rejection);
  } else {
    const faulty = run.reportFault(from + 1, boundary);
    if (!faulty && (fault !== undefined || boundary > from + 1)) {
      const message = `"@${tape.foldedName(from)}" takes no prelude.`;
      run.diagnostics.invalid(
        fault ?? {
          code: 'invalid-prelude',
          message,
          syntax: rule?.syntax,
          ...span(tape, from + 1, boundary),
        },
      );
    }
    prelude =
      script === undefined || faulty || boundary === from + 1
        ? run.builder.raw(from + 1, boundary)
        : readScript(run, script.prelude, from + 1, boundary, preludeSubject(`@${tape.foldedName(from)}`));
  }
  // A rule that a browser drops does not make the ones after it late.
  if (fault === undefined && run.diagnostics.harm === harm)
    run.context.stage = stageOf(run, rule, hasBlock) as number;
  const contents = fault === undefined ? rule?.block : undefined;
  const isCopied = script !== undefined && !rule?.syntax;
  // A script's own group leaves no rule around what it holds.
  const inPlace = rule?.syntax && contents?.kind === 'groupContents';
  const block = hasBlock
    ? readBlock(
        run,
        inPlace ? plan : run.plans.block(contents ?? UNKNOWN_CONTENTS, plan),
        boundary,
        from,
        isCopied,
      )
    : undefined;
  if (!run.builder.enabled) return undefined;

  const { assembler } = run.builder;
  assembler.open(0);
  addLeaf(assembler, tape, NAME, leaf(tape, from, 'AtKeyword', true), from);
  if (prelude !== undefined && boundary > from + 1) assembler.addNode(PRELUDE, prelude);
  if (block !== undefined) assembler.addNode(BLOCK, block);
  else if (boundary < to) addLeaf(assembler, tape, SEMICOLON, punctuationAt(tape, boundary), boundary);
  return assembler.finish(AT_RULE) as AtRule;
}

function formOf(run: Run, from: number, boundary: number): AtRuleForm | undefined {
  for (const form of run.plans.atRules.find(run.tape, from) ?? [])
    if (form.when === undefined || run.match(form.when, from + 1, boundary) !== undefined) return form;
  return undefined;
}

/** Reads the at-rule at `from`, whose prelude runs up to `boundary`: a `{`, a `;` or the end `to`. */
export function readAtRule(
  run: Run,
  plan: ContentsPlan,
  from: number,
  boundary: number,
  to: number,
): Node | undefined {
  const form = formOf(run, from, boundary);
  const rule = form?.rule;
  if (rule?.syntax) run.context.scripted++;
  if (form?.deprecated) run.diagnostics.invalid({ ...form.deprecated, ...span(run.tape, from, from + 1) });
  if (rule?.check === undefined || !run.diagnostics.validate)
    return readParts(run, plan, form, from, boundary, to);
  const { errors } = run.diagnostics;
  const { scripted } = run.context;
  const node = run.builder.forced(() => readParts(run, plan, form, from, boundary, to)) as AtRule;
  const problem =
    run.diagnostics.errors > errors || run.context.scripted > scripted
      ? undefined
      : rule.check(node, run.ruleContext);
  if (problem !== undefined)
    run.diagnostics.invalid({ start: node.name.start, end: node.name.end, ...problem });
  return run.builder.enabled ? node : undefined;
}
