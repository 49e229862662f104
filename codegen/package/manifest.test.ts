import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, it } from 'vitest';
import { scratchFolder } from '../../test/support/package.js';
import { earlierManifest, manifestText } from './manifest.js';
import { changesIn, commit, MARK } from './output.js';

let out;
beforeEach(() => (out = scratchFolder()));
afterEach(() => rmSync(out, { recursive: true }));

const text = () => readFileSync(join(out, 'package.json'), 'utf8');
const edit = (change) =>
  writeFileSync(join(out, 'package.json'), JSON.stringify(change(JSON.parse(text())), null, '\t'));

function write(paths, { dependencies = {}, copies = new Map() } = {}) {
  const files = new Map([...paths.map((path) => [path, `// ${MARK}`]), ...copies]);
  const source = { base: { names: ['css'] }, dependencies, copies };
  const contents = { name: 'tide', version: '1.0.0', source, earlier: earlierManifest(out) };
  const changes = changesIn(out, files.set('package.json', manifestText(contents, [...files.keys()].sort())));
  commit(out, changes);
  return changes;
}

it('keeps all that the author added, and drops what only the old grammar needed', () => {
  write(['lib/old.js'], { dependencies: { old: '1' } });
  const added = { license: 'MIT', description: 'Waves', scripts: { test: 'true' } };
  edit((fields) => ({
    ...fields,
    ...added,
    files: [...fields.files, 'lib/*.css'],
    exports: { ...fields.exports, './sea.css': './lib/sea.css' },
    dependencies: { ...fields.dependencies, mine: '2' },
    peerDependencies: { railcss: '>=0.1', react: '19' },
  }));
  write(['lib/new.js']);
  const fields = JSON.parse(text());
  expect(fields).toMatchObject({
    ...added,
    files: ['lib/new.js', 'lib/*.css'],
    exports: { './sea.css': './lib/sea.css' },
    peerDependencies: { railcss: '>=0.1', react: '19' },
  });
  expect(fields.dependencies).toEqual({ mine: '2' });
  expect(text()).toContain('\n\t"license"');
});

it('is not stale for an added key or another order', () => {
  write(['lib/a.js']);
  edit((fields) => Object.fromEntries(Object.entries({ ...fields, license: 'MIT' }).sort()));
  expect(write(['lib/a.js']).write.size).toBe(0);
});

it('refuses to replace one that is damaged', () => {
  write(['lib/a.js']);
  writeFileSync(join(out, 'package.json'), `${text()}<<<<<<<`);
  expect(() => write(['lib/a.js'])).toThrow(/package\.json is not JSON/);
});

it('knows a copy as its own by the list, though that has no mark', () => {
  const copies = (content) => ({ copies: new Map([['grammar/a.rail', Buffer.from(content)]]) });
  write([], copies('one'));
  expect([...write([], copies('two')).write.keys()]).toEqual(['grammar/a.rail']);
  expect(write([]).remove).toEqual(['grammar/a.rail']);
  writeFileSync(join(out, 'grammar/a.rail'), 'mine');
  expect(() => write([], copies('one'))).toThrow('will not overwrite');
});
