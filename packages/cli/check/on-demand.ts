// Libraries that a check of named files does without. Together they take as long to load as a small file to check.

import { createRequire } from 'node:module';
import type ignore from 'ignore';
import type * as globs from 'tinyglobby';

const require = createRequire(import.meta.url);

export const loadIgnore = (): typeof ignore => require('ignore');
export const loadGlobs = (): typeof globs => require('tinyglobby');
