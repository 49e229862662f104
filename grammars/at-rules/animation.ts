import {
  atRule,
  contents,
  type Grammar,
  guard,
  identifier,
  qualifiedRule,
  ref,
} from '../../packages/combinators/index.js';
import { syntaxes } from '../../packages/notation/index.js';
import { AMONG_RULES, OUTSIDE_STYLE_RULES } from '../stylesheet/places.js';
import { descriptors, properties } from './blocks.js';

/** A keyframe cannot steer the animation that it is part of, but for its easing and composition. */
const STEERS_ANIMATION =
  /^(?:-webkit-)?animation(?:-(?:name|duration|delay|iteration-count|direction|fill-mode|play-state))$/;

const keyframes = atRule({
  prelude: ref('<keyframes-prelude>'),
  block: ref('<keyframe-list>'),
  places: OUTSIDE_STYLE_RULES,
});

export const animationRules: Grammar = {
  name: 'animation-rules',
  rules: {
    // https://drafts.csswg.org/css-animations-1/#keyframes
    '@keyframes': keyframes,
    '@-webkit-keyframes': keyframes,
    '@-moz-keyframes': keyframes,
    '@-ms-keyframes': keyframes,
    '@-o-keyframes': keyframes,
    '<keyframes-prelude>': ref('<keyframes-name>'),
    '<keyframe-list>': contents({
      place: '@keyframes',
      label: 'directly inside @keyframes',
      qualifiedRule: ref('<keyframe>'),
    }),
    '<keyframe>': qualifiedRule({
      prelude: ref('<keyframe-selectors>'),
      block: properties('a keyframe', { important: false, names: (name) => !STEERS_ANIMATION.test(name) }),
      code: 'invalid-selector',
      subject: 'keyframe selector',
    }),

    // https://drafts.csswg.org/css-view-transitions-2/#view-transition-rule
    '@view-transition': atRule({ block: descriptors('@view-transition'), places: AMONG_RULES }),
    '<view-transition-type>': guard(ref('<custom-ident>', { except: ['none'] }), {
      unless: identifier({ pattern: /^-ua-/i }),
    }),

    ...syntaxes({
      '<keyframe-selectors>': '<keyframe-selector>#',
      // https://drafts.csswg.org/scroll-animations-1/#named-range-keyframes
      '<keyframe-selector>': 'from | to | <percentage-token [0,100]> | <keyframe-range-offset>',
      '<keyframe-range-offset>': 'range:<timeline-range-name> offset:<percentage-token>',
    }),
  },
};
