// railcss/gui

export { gui } from '../library/index.js';
