import { describe, expect, test } from 'vitest';
import { check } from '../../packages/api/index.js';
import { compare } from '../oracle/values/compare.js';
import { hasOracle, withPage } from '../support/chromium.js';
import { type Framework, frameworkCss, FRAMEWORKS } from '../support/frameworks.js';

const lines = (text) => text.trim().split(/\n\s*/);
const diagnose = (declaration) => check(`a{${declaration}}`);

const VALID = lines(`
  align-self: safe center
  animation: 3s none backwards
  background: -webkit-gradient(linear, left top, 0 100%, from(red), color-stop(50%, tan), to(blue))
  background: -webkit-radial-gradient(center, ellipse cover, red 0, blue 100%)
  background-image: light-dark(url(a.png), none)
  background-image: linear-gradient(0, red, 10%, blue)
  background-image: url("a.png" cross-origin(anonymous))
  clip-path: path("M0,0 h1e1 a1 1 0 011 1 z m.5.5 1-1")
  color: hsl(from red calc(h + 10) s l / calc(alpha / 2))
  color: rgb(from rgb(from red b g r) r g b)
  d: path("")
  display: -webkit-box
  flex: 1 1 0
  font: normal normal normal 12px / 1 default Sans, serif
  font-family: ui-serif Pro, Sans serif
  grid-template-areas: "a a ." "a a b" "... . b"
  grid-template-areas: "1é.b"
  inset-inline: calc(anchor(--a start, anchor-size(width)) + 1px)
  margin: calc(anchor-size(width) / 2)
  outline: 5px auto -webkit-focus-ring-color
  overflow: overlay
  top: anchor(bottom --a, 1px)
  transition: -1s 2s
  transition: 1s none
  width: -webkit-fill-available
  -webkit-margin-end: auto
`);

const INVALID = lines(`
  background: red, url(a.png)
  background-image: linear-gradient(10%, red, blue)
  background-image: linear-gradient(red, 10%)
  background-image: conic-gradient(red, 10%, 20%, blue)
  background-image: url("a.png" anonymous)
  clip: rect(0, 0 0, 0)
  clip-path: path("")
  clip-path: path("L 1 1")
  clip-path: path("M 0 0 z 1 1")
  clip-path: path("M 0 0 A 1 1 0 2 0 1 1")
  color: color(from red xyz r g b)
  color: rgb(r g b)
  color: rgb(1, 2%, 3)
  color: rgb(1, 2, none)
  color: hsl(1, 2, 3)
  color: rgb(from red r, g, b)
  counter-reset: a none
  font: 12px default
  font: 12px serif Pro
  grid: "a" "." "a" / 1fr
  grid-row: span
  grid-row: 0
  grid-template-areas: "a a" "a b"
  grid-template-areas: "a b a"
  grid-template-areas: "a, b"
  grid-template-areas: " "
  transition: none, top 1s
  transition-timing-function: steps(0)
  vertical-align: 2
  vertical-align: auto
  will-change: top, auto
`);

const CHROMIUM_ONLY = lines(`
  font-style: oblique 2rad
  font: oblique 1turn 1px a
  align-items: first center
  animation: 1s ""
  border: 1px, solid, red
  column-rule: 1px solid,
  contain-intrinsic-size: 1px auto
  font-variant-alternates: historical-forms historical-forms
  font-feature-settings: "liga" -1
  row-rule: repeat(2, red,)
  rotate: 10deg 1
`);

test.each(VALID)('accepts %s', (declaration) => expect(diagnose(declaration)).toEqual([]));

test.each(INVALID)('rejects %s', (declaration) =>
  expect(diagnose(declaration)).toMatchObject([{ code: 'invalid-value', severity: 'error' }]),
);

test.each(CHROMIUM_ONLY)('warns of %s', (declaration) =>
  expect(diagnose(declaration)).toMatchObject([{ code: 'chromium-only', severity: 'warning' }]),
);

test.each(
  lines(`
    background: -moz-linear-gradient(top, red, blue)
    display: -ms-flexbox
    position: -webkit-sticky
    -moz-appearance: auto
    -moz-user-select: -moz-none
    -ms-flex: 0 1 auto
    -ms-flex-pack: justify
    -ms-grid-columns: 1fr (10px 1fr)[2]
    -o-transition: -o-transform 1s
  `),
)("accepts another browser's %s", (declaration) => expect(diagnose(declaration)).toEqual([]));

test.each([
  ['grid-template-areas: "a b" "c"', 'row 1 has 2 and row 2 has 1'],
  ['grid-template: "a b" 1fr "b a" / 1fr', 'the area "a" is not a rectangle'],
  ['background: linear-gradient(red, 10%)', 'must stand between two colour stops'],
  ['font-feature-settings: "ligature"', 'four ASCII characters'],
])('says what is wrong with %s', (declaration, reason) =>
  expect(diagnose(declaration)[0].message).toContain(reason),
);

/** The declarations of each framework that get a diagnostic with one of the codes. */
function reported(...codes) {
  return (Object.keys(FRAMEWORKS) as Framework[]).flatMap((name) => {
    const text = frameworkCss(name);
    return check(text).flatMap(({ code, start }) => {
      const from = Math.max(...[';', '{', '}'].map((mark) => text.lastIndexOf(mark, start))) + 1;
      const declaration = /^\s*([\w-]+\s*:[^;{}]*)[;}]/.exec(text.slice(from, from + 1000))?.[1];
      return codes.includes(code) && declaration ? declaration : [];
    });
  });
}

test('knows every prefixed property and value of the frameworks', () =>
  expect(reported('vendor-prefix')).toEqual([]));

describe.skipIf(!hasOracle())('Chromium', () => {
  test('agrees with these verdicts, and drops each value of the frameworks that we reject', async () => {
    const dropped = [...INVALID, ...reported('invalid-value', 'unknown-property')];
    const kept = [...VALID, ...CHROMIUM_ONLY];
    const supported = await withPage((page) =>
      page.evaluate((all) => all.filter((declaration) => CSS.supports(declaration)), [...kept, ...dropped]),
    );
    expect(supported).toEqual(kept);
  });

  test('accepts no generated or mutated value that we report', async () => {
    const only = /^(?:background|box-shadow|color|flex|font|grid|transition|-webkit-mask)$/;
    const findings = await withPage((page) => compare(page, { seed: 1, count: 30, only }));
    expect(findings).toHaveLength(8);
    expect(findings.flatMap(({ rejected }) => rejected)).toEqual([]);
  });
});
