// The pseudos that take no argument, in the groups by which specs say what may follow a pseudo-element.

const words = (text: string): string[] => text.trim().split(/\s+/);

/** https://drafts.csswg.org/selectors-4/#useraction-pseudos */
export const USER_ACTIONS = words('hover active focus focus-visible focus-within');

/** Those that depend on an element's place in the tree: https://drafts.csswg.org/selectors-4/#structural-pseudos */
export const STRUCTURAL = words(`
  root scope host empty first-child last-child only-child first-of-type last-of-type only-of-type`);

/** https://drafts.csswg.org/css-overflow-5/#active-before-after-scroll-markers */
export const SCROLL_TARGETS = words('target-current target-before target-after');

/** The states of the parts of `::-webkit-scrollbar`, which no spec has. */
export const SCROLLBAR_STATES = words(`
  horizontal vertical decrement increment start end double-button single-button no-button corner-present`);

export const PSEUDO_CLASSES = [
  ...USER_ACTIONS,
  ...STRUCTURAL,
  ...SCROLL_TARGETS,
  ...SCROLLBAR_STATES,
  // https://drafts.csswg.org/selectors-4/
  ...words(`
    defined any-link link visited target playing paused seeking buffering stalled muted volume-locked open
    popover-open modal fullscreen picture-in-picture enabled disabled read-only read-write placeholder-shown
    autofill default checked unchecked indeterminate valid invalid in-range out-of-range required optional
    user-valid user-invalid`),
  // https://drafts.csswg.org/selectors-5/
  ...words('local-link current past future blank heading interest-source interest-target'),
  // https://drafts.csswg.org/css-forms-1/
  ...words('low-value high-value optimal-value'),
  // https://drafts.csswg.org/css-scroll-snap-2/
  ...words('snapped snapped-x snapped-y snapped-inline snapped-block'),
  // https://drafts.csswg.org/css-gcpm-4/
  ...words('first-of-page last-of-page start-of-page'),
  // One each from CSS Shadow, View Transitions, Navigation, Image Animation and WebXR DOM Overlays.
  ...words('has-slotted active-view-transition navigation-source animated-image xr-overlay'),
  // In Chromium, with no spec.
  ...words('window-inactive granted unbounded'),
];

/** Those that may have one colon: https://drafts.csswg.org/selectors-4/#single-colon-pseudos */
export const LEGACY_PSEUDO_ELEMENTS = words('before after first-line first-letter');

/** Those that stand for a real element: https://drafts.csswg.org/css-pseudo-4/#element-backed */
export const ELEMENT_BACKED = [
  'details-content',
  // https://drafts.csswg.org/css-forms-1/#pseudo-elements
  ...words(`
    slider-thumb slider-track slider-fill field-content field-component field-separator clear-icon reveal-icon
    step-control step-up step-down color-swatch`),
  // In Chromium, with no spec.
  ...words('permission-icon select-listbox'),
];

/** Those that fit in the box tree: https://drafts.csswg.org/css-pseudo-4/#treelike */
export const TREE_ABIDING = [
  ...ELEMENT_BACKED,
  ...words(`
    before after marker placeholder file-selector-button backdrop checkmark picker-icon interest-button
    view-transition`),
];

export const PSEUDO_ELEMENTS = [
  ...LEGACY_PSEUDO_ELEMENTS,
  ...TREE_ABIDING,
  // https://drafts.csswg.org/css-pseudo-4/#highlight-pseudos
  ...words('selection search-text target-text spelling-error grammar-error'),
  // From CSS Overflow 5, Multi-column Layout 2 and WebVTT.
  ...words('scroll-marker scroll-marker-group column cue cue-region'),
];

/** The functions of https://drafts.csswg.org/css-view-transitions-2/#pseudo-elements */
export const VIEW_TRANSITION_PARTS = words('group group-children image-pair old new').map(
  (part) => `view-transition-${part}`,
);

/** Prefixed pseudo-classes that Chromium has. */
export const WEBKIT_PSEUDO_CLASSES = words(`
  -webkit-any-link -webkit-autofill -webkit-drag -webkit-full-page-media -webkit-full-screen
  -webkit-full-screen-ancestor`);

/** Other prefixed pseudo-classes that stylesheets use, and that are no likely mistake. */
export const VENDOR_PSEUDO_CLASSES = words(`
  -webkit-autofill-strong-password -webkit-full-screen-document -moz-any-link -moz-autofill -moz-broken
  -moz-drag-over -moz-first-node -moz-focusring -moz-full-screen -moz-last-node -moz-loading
  -moz-meter-optimum -moz-meter-sub-optimum -moz-meter-sub-sub-optimum -moz-only-whitespace -moz-placeholder
  -moz-placeholder-shown -moz-read-only -moz-read-write -moz-submit-invalid -moz-ui-invalid -moz-ui-valid
  -moz-window-inactive -ms-fullscreen -ms-input-placeholder -ms-keyboard-active -o-prefocus`);

/** The same for pseudo-elements. Those of `-webkit-` need no list, since all are valid. */
export const VENDOR_PSEUDO_ELEMENTS = words(`
  -moz-color-swatch -moz-focus-inner -moz-focus-outer -moz-list-bullet -moz-list-number -moz-meter-bar
  -moz-number-spin-box -moz-number-spin-down -moz-number-spin-up -moz-placeholder -moz-progress-bar
  -moz-range-progress -moz-range-thumb -moz-range-track -moz-selection -ms-backdrop -ms-browse -ms-check
  -ms-clear -ms-expand -ms-fill -ms-fill-lower -ms-fill-upper -ms-input-placeholder -ms-reveal -ms-thumb
  -ms-ticks-after -ms-ticks-before -ms-tooltip -ms-track -ms-value`);
