// What the main thread and the worker say to each other.

import type { Extensions, ThemeLimits } from '../options.js';
import type { PackedSheet } from '../transfer/format.js';
import type { Scheme } from './detect.js';
import type { Origin } from './files.js';

export interface Job extends Extensions {
  origin: Origin;
  limits: ThemeLimits;
}

export type Request = { type: 'load'; id: number; job: Job } | { type: 'watch'; job: Job };

export interface Reply {
  id?: number;
  /** Missing if only the scheme has changed. */
  sheet?: PackedSheet;
  scheme?: Scheme;
  /** Cloning an error loses such fields as `code`, so they travel beside it. */
  failure?: { error: Error; fields: object };
}

export function failureOf(error: unknown): Reply {
  return { failure: { error: error as Error, fields: { ...(error as object) } } };
}

export function errorOf({ error, fields }: NonNullable<Reply['failure']>): Error {
  return Object.assign(error, fields);
}
