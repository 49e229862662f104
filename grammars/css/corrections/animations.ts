// Transitions, animations and easing.

import { choice, ref, string } from '../../../packages/combinators/index.js';
import { CHROMIUM, family, mappings, type Mappings, oneNode, properties } from './correction.js';

const RANGE_EDGE = 'normal | <length-percentage> | <named-range-offset>';

/** A list of ranges, each of the `-start` and `-end` longhands of a property. */
const ranges = (type: string, name: string): string =>
  `[ ${type}::[ rangeStart:<'${name}-start'> rangeEnd:<'${name}-end'>? ] ]#`;

export const animations = family('animations', [
  {
    source: 'css-transitions-1/#propdef-transition',
    rules: {
      // `none` cannot stand beside other transitions.
      "<'transition'>": oneNode('items:<single-transition>#', 'items:<no-transition>{1}'),
      '<single-transition>': `duration:<time [0s,∞]> || timingFunction:<easing-function> || delay:<time>
        || behavior:<transition-behavior-value> || property:<single-transition-property>`,
      '<no-transition>': `property:none && duration:<time [0s,∞]>? && timingFunction:<easing-function>?
        && delay:<time>? && behavior:<transition-behavior-value>?`,
      '<single-transition-property>': 'all | <custom-ident except none>',
    },
    labels: {
      "<'transition-property'>": 'none | <transition-property-list>',
      '<transition-property-list>': '<single-transition-property>#',
    },
  },
  {
    source: 'css-animations-2/#typedef-single-animation',
    labels: {
      '<single-animation>': `duration:<'animation-duration'> || timingFunction:<easing-function>
        || delay:<'animation-delay-start'> || iterationCount:<single-animation-iteration-count>
        || direction:<single-animation-direction> || fillMode:<single-animation-fill-mode>
        || playState:<single-animation-play-state> || name:[ none | <keyframes-name> ]
        || timeline:<single-animation-timeline>`,
    },
  },
  {
    source: 'css-animations-1/#typedef-keyframes-name',
    rules: {
      '<keyframes-name>': () =>
        choice(
          ref('<custom-ident>', { except: ['none'] }),
          string({ pattern: /[^]/, label: 'a name in quotes' }),
        ),
    },
  },
  {
    source: 'css-easing-2/#typedef-easing-function',
    labels: {
      '<cubic-bezier()>': 'cubic-bezier( x1:<number [0,1]> , y1:<number> , x2:<number [0,1]> , y2:<number> )',
      '<linear-stop>': 'output:<number> && [ input:<percentage> secondInput:<percentage>? ]?',
    },
    rules: {
      '<linear()>': 'linear( stops:<linear-stop>#{2,} )',
      '<steps()>': `steps( count:<integer [1,∞]> , position:<step-position except jump-none>?
        | count:<integer [2,∞]> , position:jump-none )`,
    },
  },
  {
    source: 'scroll-animations-1/#view-timelines-ranges',
    rules: {
      '<timeline-range-name>': 'cover | contain | entry | exit | entry-crossing | exit-crossing | scroll',
    },
  },
  {
    source: 'pointer-animations-1/#propdef-animation-range-center',
    rules: { '<timeline-range-center-subject>': 'source | target' },
    additions: { '<single-animation-timeline>': '<pointer()>' },
  },
  {
    source: 'animation-triggers-1/#typedef-animation-action',
    rules: {
      '<animation-action>':
        'none | play | play-once | play-forwards | play-backwards | pause | reset | replay',
    },
  },
  {
    source: 'css-will-change-1/#propdef-will-change',
    labels: { "<'will-change'>": 'auto | WillChangeList::<animateable-feature>#' },
    rules: {
      '<animateable-feature>': 'scroll-position | contents | <custom-ident except will-change none all auto>',
    },
  },
  {
    source: CHROMIUM,
    rules: {
      "<'timeline-trigger-name'>": '[ none | <dashed-ident> ]#',
      "<'timeline-trigger'>": '[ <single-timeline-trigger># ]!',
      '<single-timeline-trigger>': `name:<'timeline-trigger-name'>? source:<'timeline-trigger-source'>?
        activationRange:<'timeline-trigger-activation-range'>? [ / activeRange:<'timeline-trigger-active-range'> ]?`,
    },
  },
  {
    source: 'css-animations-2/#propdef-animation-delay',
    labels: {
      "<'animation-delay'>":
        "[ AnimationDelay::[ delayStart:<'animation-delay-start'> delayEnd:<'animation-delay-end'>? ] ]#",
    },
  },
  {
    source: 'scroll-animations-1/#propdef-animation-range',
    labels: {
      "<'animation-range'>": ranges('AnimationRange', 'animation-range'),
      ...properties('animation-range-start animation-range-end', `[ ${RANGE_EDGE} ]#`),
      '<named-range-offset>': 'name:<timeline-range-name> offset:<length-percentage>?',
    },
  },
  {
    source: 'scroll-animations-1/#propdef-scroll-timeline',
    labels: {
      "<'scroll-timeline'>":
        "[ SingleScrollTimeline::[ <'scroll-timeline-name'> <'scroll-timeline-axis'>? ] ]#",
    },
  },
  {
    source: 'scroll-animations-1/#propdef-view-timeline',
    labels: {
      "<'view-timeline'>": `[ SingleViewTimeline::[ <'view-timeline-name'>
        [ <'view-timeline-axis'> || <'view-timeline-inset'> ]? ] ]#`,
      "<'view-timeline-inset'>": `[ ViewTimelineInset::[ insetStart:[ auto | <length-percentage> ]
        insetEnd:[ auto | <length-percentage> ]? ] ]#`,
    },
  },
  {
    source: 'scroll-animations-1/#propdef-timeline-scope',
    labels: { "<'timeline-scope'>": 'none | all | TimelineNameList::<dashed-ident>#' },
  },
  {
    source: 'animation-triggers-1/#propdef-trigger-scope',
    labels: { "<'trigger-scope'>": 'none | all | TriggerNameList::<dashed-ident>#' },
  },
  {
    source: 'animation-triggers-1/#propdef-animation-trigger',
    labels: {
      "<'animation-trigger'>": '[ none | AnimationTriggers::<single-animation-trigger>+ ]#',
      '<single-animation-trigger>': 'name:<dashed-ident> actions:<animation-action>+',
    },
  },
  {
    source: 'animation-triggers-1/#propdef-timeline-trigger-source',
    labels: {
      "<'timeline-trigger-source'>":
        '[ none | auto | TriggerSources::[ <dashed-ident> | <scroll()> | <view()> ]+ ]#',
    },
  },
  {
    source: 'animation-triggers-1/#propdef-timeline-trigger-activation-range',
    labels: {
      "<'timeline-trigger-activation-range'>": ranges('ActivationRange', 'timeline-trigger-activation-range'),
      ...properties(
        'timeline-trigger-activation-range-start timeline-trigger-activation-range-end',
        `[ ${RANGE_EDGE} ]#`,
      ),
    },
  },
  {
    source: 'animation-triggers-1/#propdef-timeline-trigger-active-range',
    labels: {
      "<'timeline-trigger-active-range'>": ranges('ActiveRange', 'timeline-trigger-active-range'),
      ...properties(
        'timeline-trigger-active-range-start timeline-trigger-active-range-end',
        `[ auto | ${RANGE_EDGE} ]#`,
      ),
    },
  },
  {
    source: 'scroll-animations-1/#funcdef-view',
    labels: { '<view()>': "view( [ <axis> || inset:<'view-timeline-inset'> ]? )" },
  },
]);

/** The lenient form of `animation` has each layer in a field. */
const animation = (field: string): string => `[ ${field} | animation.${field} ]#`;

export const animationShorthands = (): Mappings => ({
  transition: `transition-property: property#, transition-duration: duration#,
    transition-timing-function: timingFunction#, transition-delay: delay#, transition-behavior: behavior#`,
  // Browsers take no timeline here, so to them a second `auto` is a name.
  animation: `animation-name: [ animation.[ name | initial ] | name | timeline if timeline is auto ]#,
    animation-duration: ${animation('duration')},
    animation-timing-function: ${animation('timingFunction')}, animation-delay: ${animation('delay')},
    animation-iteration-count: ${animation('iterationCount')}, animation-direction: ${animation('direction')},
    animation-fill-mode: ${animation('fillMode')}, animation-play-state: ${animation('playState')},
    animation-timeline: ${animation('timeline')} if items.[ timeline | animation.timeline ],
    animation-range: initial, animation-trigger: initial`,
  // A range that has only a named start ends where that named range does.
  ...mappings(
    'animation-range timeline-trigger-activation-range timeline-trigger-active-range',
    '*-start: rangeStart#, *-end: [ rangeEnd | rangeStart.name if rangeStart is <named-range-offset> ]#',
  ),
  ...mappings('scroll-timeline pointer-timeline', '*-name, *-axis'),
  ...mappings('view-timeline', '*-name, *-axis, *-inset'),
  ...mappings('timeline-trigger', '*-name, *-source, *-activation-range, *-active-range'),
  'timeline-trigger-range': 'timeline-trigger-activation-range, timeline-trigger-active-range',
  ...mappings('interest-delay', '*-start: items.1, *-end: items.2 | items.1'),
  ...mappings('offset', '*-position, *-path, *-distance, *-rotate, *-anchor'),
});
