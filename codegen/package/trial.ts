// Loads a package as its users will: from another folder, in a new process, with only what it carries and depends on.

import { execFile } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, extname, join, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import type { Dialect } from '../../packages/combinators/index.js';
import { CannotRun } from '../../packages/files/index.js';
import { hashOfAuthored } from './base.js';
import { attempt, type Files } from './output.js';

/** What `probe.ts` is asked. */
export interface Question {
  module: string;
  export: string;
  base: readonly string[];
  /** The modules whose reading of files counts. */
  callers: readonly string[];
  /** The folder to load it in. */
  cwd?: string;
}

export interface Findings {
  read: string[];
  /** That of the grammar's own rules. */
  hash?: string;
  error?: string;
}

/** Node's flags that bear on how a module is loaded. */
const LOADING = /^(?:--import|--require|-r|--loader|--conditions|-C|--experimental-(?!test)[\w-]+)(?:=|$)/;
const HOW_TO_READ =
  "A module must find a file from its own place, as in new URL('./a.rail', import.meta.url).";

async function inScratchFolder<Result>(work: (folder: string) => Promise<Result>): Promise<Result> {
  const folder = attempt('write', tmpdir(), () => realpathSync(mkdtempSync(join(tmpdir(), 'railcss-'))));
  try {
    return await work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** The process starts in our working folder, from which the flags of a loader are resolved. */
export function probe(question: Question): Promise<Findings> {
  const program = fileURLToPath(
    new URL(`./probe${extname(fileURLToPath(import.meta.url))}`, import.meta.url),
  );
  const flags = process.execArgv.filter(
    (flag, index, all) => LOADING.test(flag) || (!flag.startsWith('-') && LOADING.test(all[index - 1] ?? '')),
  );
  return inScratchFolder(async (folder) => {
    const file = join(folder, 'probe.json');
    writeFileSync(file, JSON.stringify(question));
    const stopped = await promisify(execFile)(process.execPath, [...flags, program, file], {
      maxBuffer: Infinity,
    }).then(
      () => undefined,
      (error: { stderr?: string }) => error.stderr?.trim(),
    );
    const findings = JSON.parse(readFileSync(file, 'utf8')) as Findings | Question;
    return 'read' in findings ? findings : { read: [], error: stopped || 'It ended the process.' };
  });
}

export function installedFrom(folder: string, name: string): string | undefined {
  const path = join(folder, 'node_modules', name);
  if (existsSync(path)) return path;
  return dirname(folder) === folder ? undefined : installedFrom(dirname(folder), name);
}

/** Works on a passing copy of a package. It has this railcss, and the dependencies that are installed for `near`. */
export function withCopy<Result>(
  files: Files,
  near: string,
  work: (folder: string) => Promise<Result>,
): Promise<Result> {
  const { dependencies = {} } = JSON.parse(String(files.get('package.json'))) as { dependencies?: object };
  const links = Object.keys(dependencies).map((name) => [name, installedFrom(resolve(near), name)]);
  links.push(['railcss', dirname(createRequire(import.meta.url).resolve('railcss/package.json'))]);
  return inScratchFolder((scratch) => {
    const placeFor = (path: string): string => {
      mkdirSync(dirname(join(scratch, path)), { recursive: true });
      return join(scratch, path);
    };
    attempt('write', scratch, () => {
      for (const [path, content] of files) writeFileSync(placeFor(`package/${path}`), content);
      for (const [name, target] of new Map(links as [string, string | undefined][]))
        if (target !== undefined && !name.includes('..'))
          symlinkSync(target, placeFor(`node_modules/${name}`), 'junction');
    });
    return work(join(scratch, 'package'));
  });
}

/** Throws unless the files make a package that loads, with the dialect that was read from `source`. */
export async function tryPackage(files: Files, dialect: Dialect, source: string): Promise<void> {
  const fault = await withCopy(files, dirname(realpathSync(source)), async (folder) => {
    const callers = [...files.keys()]
      .filter((path) => /^grammar\/.*js$/.test(path))
      .map((path) => join(folder, path));
    const module = join(folder, 'lib/index.js');
    const { read, hash, error } = await probe({
      module,
      export: 'dialect',
      base: [],
      callers,
      cwd: dirname(folder),
    });
    const outside = read.find((path) => !path.startsWith(folder + sep));
    if (outside !== undefined) return `it reads ${outside}, which its users will not have. ${HOW_TO_READ}`;
    if (error !== undefined)
      return `${error.replaceAll(folder + sep, '')}${error.includes('ENOENT') ? `. ${HOW_TO_READ}` : ''}`;
    return hash === hashOfAuthored(dialect)
      ? undefined
      : 'it gives other rules in a new process and another folder.';
  });
  if (fault !== undefined)
    throw new CannotRun(`the package of ${source} would not load, so it was not written: ${fault}`);
}
