export { accepts, Sampler as Generator } from '../../../packages/sampler/index.js';
