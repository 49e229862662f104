import { register } from 'tsx/esm/api';

register();
await import('./system/worker.ts');
