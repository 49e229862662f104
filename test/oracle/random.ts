export { Random } from '../../packages/sampler/index.js';
