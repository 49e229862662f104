// railcss/scss

export { sass, scss } from '../../grammars/scss/index.js';
