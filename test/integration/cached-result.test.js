import fs from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test, vi } from 'vitest';
import { seededRandom } from '../../scripts/lib/sandbox.js';
import { check } from '../../dist/index.cjs';
import { BAD, brief, GOOD, HEADER, needs, Repo, tempFolder } from '../support/repo.js';

/** Enough for a result to be worth caching. */
const FILLER = Object.fromEntries(Array.from({ length: 50 }, (_, at) => [`fill/u${at}.c`, `#include <x${at}.h>\n`]));
const PROJECT = { ...FILLER, 'Gauge.h': HEADER, 'a.c': GOOD };
const FINDING = ['error reference-case a.c -> Gauge.h'];

async function warmAndCold(cwd, options) {
  const { findings } = await check({ cwd, ...options });
  expect(findings).toEqual((await check({ cwd, ...options, cache: false })).findings);
  return findings.map(brief);
}

const atHead = (repo) => warmAndCold(repo.root, { revision: 'HEAD' });
const onDisk = (repo) => warmAndCold(repo.root, { worktree: true });

test('a second check reads only what has changed', () => {
  const repo = Repo.create(PROJECT);
  const reads = () => {
    const log = repo.path('.git', 'packs.log');
    repo.git('repack', '-adq');
    fs.rmSync(log, { force: true });
    const { status } = repo.casegate('check', { env: { GIT_TRACE_PACK_ACCESS: log } });
    return [status, fs.readFileSync(log, 'utf8').split('\n').length];
  };
  const [, cold] = reads();
  repo.commit({ 'a.c': BAD });
  const [status, warm] = reads();
  expect([status, warm < cold / 2]).toEqual([1, true]);
});

test('a committed header that a finding depends on stays a dependency after it is edited on disk', async () => {
  const wrapper = '#include <dial.h>\nint wraps;\n';
  const repo = Repo.create({
    ...FILLER,
    Makefile: 'CFLAGS = -Ilib\n',
    'lib/Dial.h': wrapper,
    'a.c': '#include <dial.h>\n',
  });
  const ofSource = async () => (await onDisk(repo)).find((finding) => finding.includes(' a.c'));
  expect(await ofSource()).toContain('reference-ambiguous');
  // A large change, so that the result is cached again.
  fs.renameSync(repo.path('fill'), repo.path('more'));
  repo.write({ 'lib/Dial.h': `${wrapper}int more;\n` });
  expect(await ofSource()).toContain('reference-ambiguous');
  repo.write({ 'lib/Dial.h': 'int own;\n' });
  expect(await ofSource()).toContain('reference-case');
});

test('the commit of the cached result may have been pruned', async () => {
  const repo = Repo.create({ ...PROJECT, 'a.c': BAD });
  expect(await atHead(repo)).toEqual(FINDING);
  repo.stage({ 'a.c': GOOD }).git('commit', '-q', '--amend', '-m', 'other');
  repo.git('reflog', 'expire', '--expire=now', '--all');
  repo.git('gc', '-q', '--prune=now');
  expect(await atHead(repo)).toEqual([]);
});

test('a file that Git is told not to look at is read from the disk', async () => {
  const repo = Repo.create(PROJECT);
  repo.git('update-index', '--assume-unchanged', 'a.c');
  expect(await onDisk(repo.write({ 'a.c': BAD }))).toEqual(FINDING);
});

test('so is such a file, or a converted one, outside the current folder', async () => {
  const repo = Repo.create({
    ...PROJECT,
    'lib/.gitattributes': 'b.c ident\n',
    'lib/b.c': '/* $Id: 01 $ */ #include "../gauge.h"\n',
  });
  repo.git('update-index', '--assume-unchanged', 'a.c');
  repo.write({ 'a.c': BAD, 'new.c': BAD });
  for (const folder of ['fill', 'lib'])
    expect(await warmAndCold(repo.path(folder), { worktree: true })).toHaveLength(3);
});

test('a file that a filter changes is read from the disk', async () => {
  needs('sh');
  const repo = Repo.create();
  for (const way of ['clean', 'smudge']) repo.git('config', `filter.secret.${way}`, 'tr a-zA-Z n-za-mN-ZA-M');
  expect(await onDisk(repo.commit({ ...PROJECT, '.gitattributes': 'a.c filter=secret\n', 'a.c': BAD }))).toEqual(
    FINDING,
  );
});

test('a conflict, an intent-to-add file, and one that has left the index', async () => {
  const repo = Repo.create(PROJECT);
  repo.git('checkout', '-qb', 'side');
  repo.commit({ 'a.c': BAD }).git('checkout', '-q', 'main');
  repo.commit({ 'a.c': `${GOOD}int a;\n` }).tryGit(['merge', 'side']);
  repo.write({ 'b.c': BAD }).git('add', '-N', 'b.c');
  repo.git('rm', '-q', '--cached', 'Gauge.h');
  expect(await onDisk(repo)).toEqual([...FINDING, 'error reference-case b.c -> Gauge.h']);
});

test('a submodule that is fetched later', async () => {
  const origin = Repo.create();
  const withFiles = ['-c', 'protocol.file.allow=always', 'submodule'];
  origin.git(...withFiles, 'add', '-q', Repo.create({ 'Dial.h': HEADER }).root, 'kit');
  const repo = origin.commit({ ...FILLER, 'a.c': '#include "kit/dial.h"\n' }).clone();
  expect([await atHead(repo), await onDisk(repo)]).toEqual([[], []]);
  repo.git(...withFiles, 'update', '-q', '--init');
  const found = ['error reference-case a.c -> kit/Dial.h'];
  expect([await atHead(repo), await onDisk(repo)]).toEqual([found, found]);
});

test.each(['with Git', 'with no Git'])('random edits within one tick of the clock, %s', async (way) => {
  vi.stubEnv('XDG_CACHE_HOME', tempFolder());
  const random = seededRandom(14);
  const pick = (...choices) => choices[Math.floor(random() * choices.length)];
  const hasGit = way === 'with Git';
  const repo = hasGit ? Repo.create(PROJECT) : new Repo(tempFolder()).write(PROJECT);
  // The versions of a file are as long as one another, so only the clock could tell them apart.
  const versions = {
    'a.c': [GOOD, BAD, '#include <dial.h>\n\n'],
    'Gauge.h': [HEADER, null],
    'one/Dial.h': [HEADER, null],
    'two/dial.h': [HEADER, null],
    Makefile: ['CFLAGS = -Ione\n', 'CFLAGS = -Itwo\n', null],
    '.gitignore': ['one\n', 'two\n', null],
    '.casegate.json': ['{"ignore":["a.c"]}', '{"ignore":["b.c"]}', null, null],
  };
  const answers = new Set();
  for (let round = 0; round < Number(process.env.CASEGATE_RUNS ?? 1000) / 40; round++) {
    for (const name of ['a.c', pick(...Object.keys(versions))]) repo.write({ [name]: pick(...versions[name]) });
    // A large change, so that the result is cached again.
    if (random() < 0.3)
      fs.renameSync(
        ...(fs.existsSync(repo.path('fill')) ? ['fill', 'more'] : ['more', 'fill']).map((each) => repo.path(each)),
      );
    if (round === 12) await sleep(2600);
    if (hasGit && random() < 0.4) repo.git('add', '-A');
    if (hasGit && random() < 0.3) await atHead(repo.commit());
    answers.add(String(await onDisk(repo)));
  }
  expect(answers.size).toBeGreaterThan(1);
});

test('a committed file that is ignored, has left the index and is added again with intent-to-add', async () => {
  const repo = Repo.create({ ...PROJECT, 'a.c': BAD });
  repo.git('rm', '-q', '--cached', 'Gauge.h');
  repo.write({ '.gitignore': 'Gauge.h\n' }).git('add', '-fN', 'Gauge.h');
  expect(await onDisk(repo)).toEqual(FINDING);
});

test.each([
  ['working-tree-encoding=UTF-32LE', Buffer.from([...BAD].flatMap((letter) => [letter.charCodeAt(0), 0, 0, 0]))],
  ['working-tree-encoding=ISO-8859-1', Buffer.from(`/* \u00e9 */ ${BAD}`, 'latin1')],
  ['ident', `/* $Id: 0123456789 $ */ ${BAD}`],
])('a file with the attribute %s is read from the disk', async (attribute, content) => {
  const repo = Repo.create({ ...PROJECT, '.gitattributes': `a.c ${attribute}\n`, 'a.c': content });
  expect(await onDisk(repo)).toHaveLength(1);
});
