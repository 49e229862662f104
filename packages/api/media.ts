// railcss/media

export {
  compileMedia,
  type CustomMedia,
  type Environment,
  matchesMedia,
  type MediaOptions,
} from '../media/index.js';
