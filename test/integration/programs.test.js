// Which programs casegate starts, and how it tells a user to start it.
import fs from 'node:fs';
import { delimiter, dirname, join, posix } from 'node:path';
import { expect, test } from 'vitest';
import {
  BAD,
  BIN,
  GOOD,
  HEADER,
  IS_WINDOWS,
  locate,
  Repo,
  run,
  runLine,
  tempFolder,
  withProgram,
} from '../support/repo.js';

const withFinding = () => Repo.create({ 'Gauge.h': HEADER }).stage({ 'app.c': BAD });

test.for(['', '.', 'tools'])('a git or p4 of the repository is not run, even with %j on PATH', (entry) => {
  const repo = withFinding();
  const stranger = IS_WINDOWS ? fs.readFileSync(locate('hostname')) : '#!/bin/sh\necho stranger\n';
  for (const name of ['git', 'p4'])
    repo.write({ [posix.join(entry, IS_WINDOWS ? `${name}.exe` : name)]: stranger }, 0o755);
  const options = { cwd: repo.root, env: { PATH: `${entry}${delimiter}${dirname(locate('git'))}` } };
  expect(repo.casegate('check-staged', options)).toMatchObject({ status: 1, stderr: '' });
  const api = `require(${JSON.stringify(join(BIN, '../index.cjs'))}).check().then(({ passed }) => console.log(passed))`;
  expect(run(process.execPath, ['-e', api], options).output).toBe('false\n');
  expect(repo.casegate(['p4-edit', 'app.c'], { env: { PATH: entry } }).stderr).toContain('p4 was not found');
});

const gitAlone = () => dirname(locate('git'));
const adviceWith = (repo, PATH, env) =>
  repo
    .casegate('check-staged', { env: { PATH, ...env } })
    .stdout.split('`')
    .at(-2);

test('advice runs with neither casegate nor Node on PATH', () => {
  const repo = withFinding();
  expect(runLine(adviceWith(repo, gitAlone()), { cwd: repo.root, env: { PATH: gitAlone() } }).status).toBe(0);
  expect(repo.read('app.c')).toBe(GOOD);
});

test("advice says plain casegate only if the user's own shell will find this one", () => {
  const repo = withFinding();
  const wrapper = '#!/usr/bin/env node\n';
  const { PATH } = withProgram('casegate', wrapper);
  expect(adviceWith(repo, PATH)).toBe('casegate fix');
  expect(adviceWith(repo, PATH, { PRE_COMMIT: '1' })).toContain('casegate.cjs');

  const lent = join(tempFolder(), 'node_modules', '.bin');
  fs.cpSync(PATH.split(delimiter)[0], lent, { recursive: true });
  expect(adviceWith(repo, `${lent}${delimiter}${gitAlone()}`)).toContain('casegate.cjs');

  const older = new Repo(PATH.split(delimiter)[0]);
  older.write({ 'node_modules/casegate/dist/casegate.cjs': fs.readFileSync(BIN).subarray(1) });
  expect(adviceWith(repo, PATH)).toContain('casegate.cjs');
});
