import type { State } from './state.js';

export interface Example extends State {
  title: string;
  /** The caret starts where the stylesheet has this text, so that the tree opens on something of interest. */
  caret: string;
}

/** The first is what a new visitor sees. */
export const EXAMPLES: readonly Example[] = [
  {
    title: 'A new property',
    base: 'css',
    caret: '4px',
    grammar: `/** A halo round the box. */
<'glow'> = none | <glow>#

/** One halo. A label, such as \`radius:\`, names a field. */
<glow> = radius:<length [0,∞]> && <color>? && <glow-edge>?

<glow-edge> = top | right | bottom | left
`,
    stylesheet: `.card {
  glow: 4px gold top, 1em rgb(0 90 200 / 40%);
  border-radius: 8px;
}

/* Two mistakes. Fix them, or change the grammar. */
.card:hover {
  glow: 8px botom;
  colr: white;
}
`,
  },
  {
    title: 'Drawn rules',
    base: 'css',
    caret: '-2px',
    grammar: `/** The water's level over time. */
<'tide'>
 │├─╭─ phase:<tide-phase> ─╮──────────────────╭─╮─┤│
    │                      ╰─ level:<length> ─╯ │
    ╰─────────────────── "," ───────────────────╯

<tide-phase>
 │├─╮─ "ebb" ─────────╭─┤│
    ├─ "flood" ───────┤
    ╰─ "slack-water" ─╯
`,
    stylesheet: `.harbour {
  tide: ebb -2px, slack-water, flood 3px;
}

/* A mistake: the track has no way round without a comma. */
.lake {
  tide: ebb flood;
}
`,
  },
  {
    title: 'At-rules and queries',
    base: 'css',
    caret: 'ebb',
    grammar: `/** A stretch of water, with descriptors of its own. */
@sea = name:<custom-ident> { descriptors }
@sea <'phase'> = ebb | flood
@sea <'depth'> = <length [0,∞]>{1,2}

ranged-feature water-depth = <length>
discrete-feature weather = calm | rough
pseudo-class soaked
`,
    stylesheet: `@sea north {
  phase: ebb;
  depth: 20px 700px;
}

@media (water-depth > 40px) and (weather: rough) {
  .deck:soaked { opacity: 0.8 }
}

/* A mistake: the grammar allows no negative depth. */
@sea dead { depth: -430px }
`,
  },
  {
    title: 'Extending <color>',
    base: 'css',
    caret: 'accent',
    grammar: `/** A colour of the design system, wherever CSS takes a colour. */
<color> |= <brand()>

<brand()> = brand( role:<brand-role> shade:<integer [1,9]>? )

<brand-role> = accent | surface | danger
`,
    stylesheet: `.button {
  border: 1px solid brand(accent 7);
  background: linear-gradient(brand(surface), white);
  box-shadow: 0 1px 2px brand(danger 12); /* Out of range. */
}
`,
  },
  {
    title: 'Standard CSS',
    base: 'css',
    caret: 'auto-fill',
    grammar: '',
    stylesheet: `/* Three mistakes, which need no grammar of your own to be found. */
.gallery {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(12rem, 1fr));
  gap: clamp(8px, 2vw, 24px);

  & > img:hovr {
    width: calc(10rem - 2s);
    transition: scale 200ms ease-out;
  }
}

@media (width >= 60rem) {
  .gallery { padding: -1rem }
}
`,
  },
  {
    title: 'SCSS with a property',
    base: 'scss',
    caret: '$gap * 2',
    grammar: `<'elevation'> = flat | <integer [1,5]>
`,
    stylesheet: `$gap: 4px;

@mixin raised($level: 1) {
  padding: $gap * 2;
  elevation: $level;
}

.card {
  @include raised(2);
  &-footer { elevation: 9 } // Out of range.
}
`,
  },
  {
    title: 'Tailwind',
    base: 'tailwind',
    caret: 'hover:',
    grammar: '',
    stylesheet: `@import "tailwindcss";

@theme {
  --color-brand: oklch(62% 0.19 255);
}

@utility tab-* {
  tab-size: --value(integer);
}

.button {
  @apply px-4 hover:bg-brand/80;
}
`,
  },
  { title: 'Blank', base: 'css', caret: '', grammar: '', stylesheet: '' },
];
