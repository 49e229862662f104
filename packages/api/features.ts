export { booleanFeature, discreteFeature, rangedFeature } from '../combinators/features.js';
