export { POLICY } from './policy.js';
