export { Random } from './random.js';
export { accepts, type Sample, Sampler } from './sampler.js';
