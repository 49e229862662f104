import fc from 'fast-check';

const gap = fc.constantFrom(
  '',
  '',
  '',
  '',
  ' ',
  ' ',
  '  ',
  '\n',
  '\n  ',
  '\r\n\r\n\r\n',
  '\t',
  '/* c */',
  ' /**/ ',
);

/** Each `·` is a place for any whitespace or comment, and each `…` one for further statements. */
// prettier-ignore
const STATEMENTS = {
  css: [
    'a·{…}', 'a·>·b·,·.c ·d·{…}', ':is(·a·,·b·)·+·[·x·=·"y"·]·{…}', 'li:nth-child(·2n·+·1·)·{…}', '.\\31·{…}', '&:hover·{…}',
    '@media ·(·width·>=·1px·)·,·print·{…}', '@supports ·(·top·:·0·)·{…}', '@layer ·a·,·b·;', '@import ·"a"·;', '@x ·y·{…}',
    'top·:·0·;', 'top·:·0·', 'color·:·rgb(·0·,·0·,·0·)·!·important·;', 'font·:·1px·/·2 ·a·,·"b"·;', 'top·:·calc(·1px·*·2 ·+ ·3px·)·;',
    'top·:·calc(·var(·--a·,·)·/·2·)·;', '--a·:·;', '--a·:·', '--a·:·{·b·:·c·}·;', '--a·:·b ·,·c·', 'background·:·url(a)·0·0·;',
    'color·:·red\\9·;', 'color·:·red\\9·', '*zoom·:·1·;', 'colr·:·red·;', 'top·:·"a\n', ';', '/* prettier-ignore */', '<!--', '// c\n',
  ],
  scss: [
    '$a·:·1·+·2·*·$b·!default·;', '$a·:·(·b·:·1·,·c·:·-·$d·,·)·;', '@if ·$a·==·1·{…}·@else·{…}', '@include ·a·(·$b·:·1·)·{…}',
    '@include ·a·', 'font·:·1px·{·size·:·1px·}', '#{·$a·}·:·"b#{·$c·}"·;', '&-a·,·#{$b}·c·{…}', '/* #{$a} */', 'top·:·$a·/·-·1·%·2·;',
  ],
  less: [
    '@a·:·1·+·2·*·@b·;', '@a·:·{…}·;', '.m·(·@a·:·1·;·@b·)·when ·(·@a·>·1·)·{…}', '.m(·1·,·{…}·)·!important·;', '.m·', '&:extend(·.a ·all·)·;',
    'each(·@a·,·{…}·)', 'top·+·:·@a·-·@b·;', '@{a}·>·b·{…}', 'top·:·~"a"·(·@a·/·2·)·;',
  ],
  tailwind: ['@apply ·a·b-[·c·,·d·]·e/5·!f·;', '@theme·{·--a-·*·:·initial·}', '@utility ·a-*·{…}', 'top·:·--spacing(·1·)·;'],
};

function filled(forms: string[], depth: number): fc.Arbitrary<string> {
  const inner = depth === 0 ? fc.constant('') : filled(forms, depth - 1);
  const statement = fc.constantFrom(...forms).chain((form) => {
    const parts = `·${form}`
      .split(/([·…])/)
      .map((part) => (part === '·' ? gap : part === '…' ? inner : fc.constant(part)));
    return fc.tuple(...parts).map((texts) => texts.join(''));
  });
  return fc.array(statement, { maxLength: 3 }).map((statements) => statements.join(''));
}

/** Stylesheets that are mostly valid, with whitespace and comments anywhere. */
export function messyText(language: keyof typeof STATEMENTS): fc.Arbitrary<string> {
  const text = filled([...STATEMENTS.css, ...STATEMENTS[language], ...STATEMENTS[language]], 2);
  return fc.oneof(
    text,
    text.map((inside) => `a{${inside}}`),
  );
}

// prettier-ignore
const LINES = [
  'a', 'a>b,c', 'a,', 'top:  0', 'top: (1,\n2)', 'colr:  red', '$a:1+', '--a:  b', '// c', '/* c', '/* c */', '/* #{$a}', 'top: 0 // c', '+a(1,2)',
  '=a($b:1)', '@if $a', '@else', '', '// prettier-ignore', 'font:', 'top: 0;', 'a // c',
];

/** Lines whose indentation mostly fits. */
export const indentedText = fc
  .tuple(
    fc.constantFrom('\t', ' ', '    '),
    fc.array(fc.tuple(fc.integer({ min: -2, max: 1 }), fc.constantFrom(...LINES)), { maxLength: 8 }),
  )
  .map(([unit, lines]) => {
    let depth = -1;
    return lines.map(([step, line]) => unit.repeat((depth = Math.max(depth + step, 0))) + line).join('\n');
  });
