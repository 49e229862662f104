import { describe, expect, test } from 'vitest';
import { gui } from '../../packages/api/gui.js';
import { Element, parseStringSync } from '../../packages/api/theme.js';
import { hasOracle, withPage } from '../support/chromium.js';
import { generatePair } from './generate.js';

const PAIRS = 500;
const environment = { width: 800, height: 600, 'prefers-color-scheme': 'dark' };
const NAMES = [
  ...['top', 'right', 'bottom', 'left'].flatMap((side) =>
    '# margin-# padding-# border-#-width border-#-style border-#-color'.replaceAll('#', side).split(' '),
  ),
  ...`border-top-left-radius border-top-right-radius outline-width outline-style outline-color color background-color
    background-repeat background-position-x background-position-y background-size background-origin background-clip
    font-size font-style font-weight line-height letter-spacing flex-grow flex-shrink flex-basis flex-direction flex-wrap
    row-gap column-gap overflow-x overflow-y opacity z-index width direction text-align position white-space-collapse
    text-wrap-mode text-decoration-line text-decoration-color text-shadow --a --b --c --typed`.split(/\s+/),
];

/** Runs in the page. The tree is never rendered, so no value is a result of layout. */
function inChromium({ pairs, names }) {
  const root = document.documentElement;
  const sheet = new CSSStyleSheet();
  document.adoptedStyleSheets = [sheet];
  const results = pairs.map(({ css, tree }) => {
    const all = [];
    const fill = (element, { id, classes, size, children }) => {
      all.push(Object.assign(element, { id, className: classes.join(' ') }));
      if (size) element.setAttribute('size', size);
      else element.removeAttribute('size');
      element.replaceChildren(...children.map((each) => fill(document.createElement(each.name), each)));
      return element;
    };
    fill(root, tree).style.setProperty('display', 'none', 'important');
    sheet.replaceSync(css);
    const styles = [root, all[2], all.at(-1)].map((element) => getComputedStyle(element));
    styles.push(getComputedStyle(all[1], '::before'));
    return styles.map((style) => names.map((name) => style.getPropertyValue(name)));
  });
  return JSON.stringify(results);
}

function inRailcss({ css, tree }) {
  const all = [];
  const build = ({ name, id, classes, size, children }) => {
    const element = Element.named(name)
      .id(id)
      .class(...classes)
      .attribute('size', size ?? null);
    all.push(element);
    return element.append(...children.map(build));
  };
  const rules = parseStringSync(css, { environment });
  return [build(tree), all[2], all.at(-1), all[1].pseudoElement('before')].map((each) => rules.compute(each));
}

function asText(value) {
  if (typeof value !== 'object') return String(value ?? '');
  if (Array.isArray(value)) return value.map(asText).join(', ');
  if ('r' in value) return `rgba(${value.r}, ${value.g}, ${value.b}, ${value.a})`;
  return `${asText(value.color)} ${value.offsetX} ${value.offsetY} ${value.blur}`;
}

const NUMBER = /-?[\d.]+(?:e-?\d+)?/g;

function agrees(name, ours, theirs) {
  if (name.startsWith('--') && name !== '--typed') return (ours ?? '') === theirs;
  if (name === 'letter-spacing' && ours === 0) return theirs === 'normal';
  const [a, b] = [asText(ours), theirs].map((text) =>
    text
      .replace(/(?<=\d)px/g, '')
      .replace(/rgb\((.*?)\)/, 'rgba($1, 1)')
      .replace(/color\(srgb (\S+) (\S+) ([^ )]+)(?: \/ (\S+))?\)/, (_, r, g, b, alpha = 1) =>
        asText({ r: r * 255, g: g * 255, b: b * 255, a: alpha }),
      ),
  );
  const numbers = (b.match(NUMBER) ?? []).map(Number);
  const slack = (index) => (a.startsWith('rgba') && index < 3 ? 1 : 0.006 + Math.abs(numbers[index]) * 1e-5);
  const close = (a.match(NUMBER) ?? []).every(
    (each, index) => Math.abs(each - numbers[index]) <= slack(index),
  );
  return close && a.replace(NUMBER, '0') === b.replace(NUMBER, '0');
}

const REGISTERED = [
  ['<length>', '0'],
  ['<length>', '-0.0'],
  ['<length>', '1in'],
  ['<length>+', '0 1px 0'],
  ['<length>#', '0, 0'],
  ['<length-percentage>', '0'],
  ['<length-percentage>+', '0% calc(1px + 1%) 0'],
  ['<length> | <number>', '0'],
  ['<number> | <length>', '0'],
  ['<integer>', 'calc(2.6)'],
  ['<color>', 'red'],
  ['<angle>', '1turn'],
  ['<transform-function>', 'translate(0, 0)'],
  ['<transform-list>', 'rotate(0) scale(0) translateX(0)'],
];

/** The prefixed values that the dialect reads, by a property that takes them. */
const PREFIXED = {
  display: `-moz-box -moz-inline-box -moz-inline-stack -ms-flexbox -ms-inline-flexbox -ms-grid -ms-inline-grid
    -webkit-box -webkit-inline-box -webkit-flex -webkit-inline-flex`,
  width: `-moz-available -moz-fit-content -moz-min-content -moz-max-content -moz-calc(1px) -moz-calc(var(--a))
    -webkit-fill-available -webkit-fit-content -webkit-min-content -webkit-max-content -webkit-calc(1px)`,
  background: `-moz-linear-gradient(red,tan) -o-radial-gradient(red,tan) -ms-linear-gradient(red,tan)
    -webkit-linear-gradient(red,tan) -webkit-repeating-radial-gradient(red,tan) -webkit-image-set(url(a)1x)
    -webkit-gradient(linear,0%0%,0%1%) -webkit-cross-fade(url(a),url(b),1%) url(-moz-a)`,
  cursor: '-moz-grab -moz-zoom-in -webkit-grab -webkit-grabbing -webkit-zoom-in -webkit-zoom-out',
  color: '-webkit-link -webkit-activelink',
  font: '-webkit-control -webkit-small-control -webkit-mini-control',
  position: '-webkit-sticky',
  transition: '-moz-transform',
  'font-family': '-moz-fixed',
  'font-size': '-webkit-xxx-large',
  'image-rendering': '-moz-crisp-edges -o-crisp-edges -webkit-optimize-contrast',
  'outline-color': '-webkit-focus-ring-color',
  'text-align': '-moz-center -webkit-auto -webkit-left -webkit-right -webkit-center -webkit-match-parent',
  'unicode-bidi': '-moz-isolate -webkit-isolate -webkit-isolate-override -webkit-plaintext',
  'vertical-align': '-webkit-baseline-middle',
  'white-space': '-moz-pre-wrap -o-pre-wrap',
  '--a': '-moz-box',
};

const CONDITIONS = [
  ...Object.entries(PREFIXED).flatMap(([name, values]) =>
    values.split(/\s+/).map((value) => `(${name}: ${value})`),
  ),
  ...gui.names().flatMap((name) => (name.startsWith("<'-") ? `(${name.slice(2, -2)}: inherit)` : [])),
  ...['layer', 'MEDIA', 'charset', 'nonsense', '-moz-document', '-webkit-keyframes'].map(
    (name) => `at-rule(@${name})`,
  ),
  ...['::-moz-range-thumb', ':-moz-focusring', '::-webkit-scrollbar', '.-moz-a'].map(
    (each) => `selector(${each})`,
  ),
];

describe.skipIf(!hasOracle())('computed styles', () => {
  test('follow @supports as Chromium does, for prefixes and at-rules', async () => {
    const theirs = await withPage((page) =>
      page.evaluate((all) => all.map((each) => CSS.supports(each)), CONDITIONS),
    );
    const css = CONDITIONS.map((each, n) => `@supports ${each} { a { --c${n}: 1 } }`).join('');
    const style = parseStringSync(css, { environment }).compute(Element.named('a'));
    expect(CONDITIONS.filter((_, n) => `--c${n}` in style !== theirs[n])).toEqual([]);
  });

  test('have the text that Chromium gives a registered property, set or initial', async () => {
    const names = REGISTERED.flatMap((_, n) => [`--set${n}`, `--initial${n}`]);
    const css = REGISTERED.map(([syntax, value], n) => {
      const block = `{ syntax: "${syntax}"; inherits: false; initial-value: ${value} }`;
      return `@property --set${n} ${block} @property --initial${n} ${block} :root { --set${n}: ${value} }`;
    }).join('');
    const theirs = await withPage(async (page) => {
      await page.addStyleTag({ content: css });
      return page.evaluate(
        (all) => all.map((name) => getComputedStyle(document.documentElement).getPropertyValue(name)),
        names,
      );
    });
    const style = parseStringSync(css, { environment }).compute(Element.named('html'));
    expect(names.map((name) => style[name])).toEqual(theirs);
  });

  test(`agree with getComputedStyle on ${PAIRS} random pairs of sheet and tree`, async () => {
    const pairs = Array.from({ length: PAIRS }, (_, index) =>
      generatePair(Number(process.env.SEED ?? 0) + index),
    );
    const answer = await withPage(async (page) => {
      await page.setViewportSize({ width: 800, height: 600 });
      await page.emulateMedia({ colorScheme: 'dark' });
      return page.evaluate(inChromium, { pairs, names: NAMES });
    });
    const expected = JSON.parse(answer);
    const differences = [];
    let [total, styled] = [0, 0];
    const [plain] = inRailcss({ css: '', tree: pairs[0].tree });
    pairs.forEach((pair, seed) =>
      inRailcss(pair).forEach((style, element) =>
        NAMES.forEach((name, index) => {
          const theirs = expected[seed][element][index];
          total++;
          if (asText(style[name]) !== asText(plain[name])) styled++;
          if (!agrees(name, style[name], theirs))
            differences.push(`${seed}/${element} ${name}: ${asText(style[name])}, not ${theirs}`);
        }),
      ),
    );
    const report = `${differences.length} of ${total} values differ; ${styled} are not initial.`;
    console.log([report, ...differences.slice(0, 40)].join('\n'));
    expect(styled).toBeGreaterThan(total / 10);
    // Initial values agree easily, so the bar is set by the others alone.
    expect(differences.length / styled).toBeLessThan(0.005);
  });
});
