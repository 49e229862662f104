// railcss/gui

export { gui } from '../../grammars/gui/index.js';
