import { build } from 'esbuild';
import { ROOT } from '../test/support/package.js';

/** A module and all that it imports, as one file for a browser. */
export async function bundle(contents: string, minify: boolean): Promise<string> {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: ROOT },
    bundle: true,
    minify,
    format: 'esm',
    platform: 'browser',
    write: false,
    logLevel: 'error',
  });
  return outputFiles[0].text;
}
