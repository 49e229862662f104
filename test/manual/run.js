// Runs the examples that jobs.json lists, in the project that has railcss installed, and writes the faults of each
// to faults.json. They share this process, since starting one for each would take most of the time.

import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join, resolve } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { format } from 'node:util';
import { check, css, parse, print } from 'railcss';
import { angular } from 'railcss/angular';
import { loadDialect } from 'railcss/grammar';
import { gtk } from 'railcss/gtk';
import { gui } from 'railcss/gui';
import { less } from 'railcss/less';
import { modules } from 'railcss/modules';
import { qt } from 'railcss/qt';
import { sass, scss } from 'railcss/scss';
import { svelte } from 'railcss/svelte';
import { tailwind } from 'railcss/tailwind';
import { vue } from 'railcss/vue';

const DIALECTS = { angular, css, gtk, gui, less, modules, qt, sass, scss, svelte, tailwind, vue };
const PATIENCE = 15_000;
const project = process.cwd();

function readImport(path, importer = '') {
  const file = join(dirname(importer), path);
  return { file, text: readFileSync(file, 'utf8') };
}

async function runCode({ path, claims }) {
  const held = new Set();
  const printed = new Map();
  globalThis.claim = {
    gives(id, actual, said) {
      assert.deepEqual(actual, said);
      held.add(id);
    },
    // A line in a loop or a visitor prints several times, and its comment has all of that.
    prints(id, said, ...values) {
      printed.set(id, { said, lines: [...(printed.get(id)?.lines ?? []), format(...values)] });
      held.add(id);
    },
    throws(id, work, said) {
      assert.throws(work, ({ message }) => message.includes(said));
      held.add(id);
    },
  };
  await import(pathToFileURL(path).href);
  for (let waited = 0; held.size < claims && waited < PATIENCE; waited += 20) await setTimeout(20);
  assert.equal(held.size, claims, 'A line with a stated result never ran.');
  for (const { said, lines } of printed.values()) assert.equal(lines.join('\n'), said);
}

function checkSheet({ text, language, notes }) {
  const dialect = notes
    .filter((note) => note !== 'invalid')
    .reduce(
      (base, note) =>
        note.endsWith('.rail')
          ? loadDialect(readFileSync(note), base, { file: note, readImport })
          : base.with(DIALECTS[note]),
      DIALECTS[language],
    );
  assert.equal(print(parse(text, { dialect }).root), text);
  const errors = check(text, { dialect }).filter(({ severity }) => severity === 'error');
  if (notes.includes('invalid')) assert.notDeepEqual(errors, []);
  else assert.deepEqual(errors, []);
}

function runShell({ text }) {
  const PATH = join(project, 'node_modules/.bin') + delimiter + process.env.PATH;
  const options = { env: { ...process.env, PATH, NO_COLOR: '1' }, shell: true, encoding: 'utf8' };
  for (const [, command, said] of text.matchAll(/^(?:npx )?([^#\n].*)\n((?:#.*\n)*)/gm)) {
    const output = spawnSync(command, options).output.join('');
    for (const line of said.split('\n').map((each) => each.slice(2)))
      assert(output.includes(line), `${command} does not print "${line}", but:\n${output}`);
  }
}

function runJob(job) {
  if (job.language === 'sh') return runShell(job);
  if (job.path !== undefined) return runCode(job);
  if (job.language === 'json') return JSON.parse(job.text);
  if (job.language !== 'rail') return checkSheet(job);
  const load = () => loadDialect(job.text, css, { readImport });
  return job.notes.includes('invalid') ? assert.throws(load, { name: 'GrammarError' }) : load();
}

const faults = {};
for (const job of JSON.parse(readFileSync('jobs.json', 'utf8'))) {
  process.chdir(resolve(project, job.folder));
  try {
    await runJob(job);
    faults[job.name] = [];
  } catch (error) {
    faults[job.name] = [error.message];
  }
}
writeFileSync(join(project, 'faults.json'), JSON.stringify(faults));
// An example may leave a watcher open.
process.exit(0);
