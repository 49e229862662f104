import fc from 'fast-check';

// prettier-ignore
const FRAGMENTS = [
  'a', 'a{', 'a:hover{', '.b', '#c', '&', '>', '*', '[x=y]', ':is(', ':not(', '::before', '{', '}', '}', '(', ')', ')', '[', ']', ';', ';', ':', ',', '/', '!', '!important',
  ' ', ' ', '\n', '\r\n', '\t', '\f', '/*', '*/', '/* c */', '//', '"', "'", '"s"', '\\', '\\41 ', '\0', '\ufeff', '\u00a0', '😀', '\ud800', '<!--', '-->',
  'color:', 'margin:', 'background:', 'font:', 'grid:', 'transition:', '--x:', 'red', 'auto', 'inherit', 'none', '0', '1PX', '+.50em', '1e999', '50%', '-', '+', '#fff',
  'url(', 'url(a)', 'rgb(', 'rgb(1,2,3)', 'calc(', 'calc(1px + 2px)', 'var(', 'var(--x)', 'linear-gradient(', 'U+2?',
  '@media', '@media (width>1px){', '@supports (', '@import ', '@layer ', '@font-face{', 'src:', '@keyframes k{', '@property --x{', '@page{', '@x',
];

/** Pieces of CSS in any order, which reach far more of the parser than random characters do. */
export const cssLikeText = fc
  .array(fc.constantFrom(...FRAGMENTS), { maxLength: 30, size: 'max' })
  .map((pieces) => pieces.join(''));

/** Any UTF-16 at all, or something like CSS. */
export const anyText = fc.oneof(
  {
    weight: 1,
    arbitrary: fc.array(fc.integer({ min: 0, max: 0xffff })).map((units) => String.fromCharCode(...units)),
  },
  { weight: 1, arbitrary: fc.string({ unit: 'binary-ascii', size: 'medium' }) },
  { weight: 4, arbitrary: cssLikeText },
  { weight: 4, arbitrary: cssLikeText.map((text) => `a{${text}}`) },
);
