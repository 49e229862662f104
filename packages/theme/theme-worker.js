// Starts the worker when railcss runs from its sources. In dist/, the built worker has this name.

import { register } from 'tsx/esm/api';

register();
await import('./system/worker.ts');
