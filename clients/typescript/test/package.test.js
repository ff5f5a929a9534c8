// The package as a user gets it.
import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { cp, mkdtemp, readdir, readFile, rm, symlink, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { promisify } from 'node:util';

import { realServer } from './support/server.js';

const PACKAGE = join(import.meta.dirname, '..');
const { url, key } = await realServer();

async function run(cwd, command, args, settings = {}) {
  // npm passes its own project on to scripts.
  const inherited = Object.entries(process.env).filter(([name]) => !/^npm_/i.test(name));
  const env = { ...Object.fromEntries(inherited), FORCE_COLOR: '0', ...settings };
  const { stdout } = await promisify(execFile)(command, args, { cwd, env }).catch((error) =>
    assert.fail(error.message + error.stdout),
  );
  return stdout.trim();
}

test("the tarball, installed by itself, runs its README's first example", async (t) => {
  const folder = await mkdtemp(join(tmpdir(), 'rolecall-package-'));
  t.after(() => rm(folder, { recursive: true }));
  // Packed from a copy that is not built, as in a fresh clone.
  const clone = join(folder, 'clone');
  const ignored = ['dist', 'node_modules'].map((name) => join(PACKAGE, name));
  await cp(PACKAGE, clone, { recursive: true, filter: (path) => !ignored.includes(path) });
  await symlink(join(PACKAGE, 'node_modules'), join(clone, 'node_modules'));
  const tarball = await run(clone, 'npm', ['pack', '--silent', '--pack-destination', folder]);
  await run(folder, 'npm', ['install', '--prefix', folder, '--offline', '--no-audit', '--no-fund', `./${tarball}`]);
  assert.deepEqual(await readdir(join(folder, 'node_modules')), ['.package-lock.json', 'rolecall']);
  const installed = join(folder, 'node_modules/rolecall');
  assert.deepEqual(await readdir(installed), ['LICENSE', 'README.md', 'dist', 'package.json']);

  const [, example] = /```\w*\n(.*?)```/s.exec(await readFile(join(installed, 'README.md'), 'utf8'));
  await writeFile(join(folder, 'example.mjs'), example);
  const printed = await run(folder, process.execPath, ['example.mjs'], { ROLECALL_URL: url, ROLECALL_TOKEN: key });
  const promised = [...example.matchAll(/^console\.log.* \/\/ (.+)$/gm)].map(([, output]) => output);
  assert.deepEqual(printed.split('\n'), promised);
});

test('the types take what they should, and refuse the rest', async () => {
  await run(PACKAGE, process.execPath, ['node_modules/typescript/bin/tsc', '--project', 'test/types']);
});
