import {
  em,
  hexColor,
  ms,
  paddingProperty,
  pseudoClass,
  px,
  shadow,
  singleTransition,
  string,
  variable,
  widthFeature,
} from 'railcss/build';
import { Sheet } from './styled.js';

const sheet = new Sheet();
const button = sheet.style(
  'button',
  {
    '--accent': hexColor('#7c3aed'),
    color: variable('--accent'),
    padding: paddingProperty({ top: px(4), right: px(8) }),
    'font-family': string('Fira "Sans"'),
    transition: singleTransition({ property: 'box-shadow', duration: ms(150) }),
  },
  {
    state: pseudoClass({ name: 'hover' }),
    values: { 'box-shadow': shadow({ offsetX: 0, offsetY: px(2), blur: px(4), color: 'gray' }) },
  },
  { query: widthFeature({ name: 'min-width', value: em(40) }), values: { padding: em(1) } },
);

console.log(`<button class="${button}">`);
console.log(sheet.toString());
