// Usage: npm run bench -- [--only PATTERN] [--against BUNDLE]... [--rounds N] [--replay CLONE]... [--keep FOLDER] [KERNEL]
// docs/performance.md explains the options. It works on clones, so each repository is left as it is.
import { appendFileSync, cpSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { cpus } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { git, scratchFolder } from '../lib/sandbox.js';
import { editor } from './editor.js';
import { bareWalkJob, prekJob } from './peers.js';
import { realCommits } from './real-commits.js';
import { FAULT, HEADER, history, kernelRepository, largeRepository, smallRepository, write } from './repositories.js';
import { NODE, Table } from './table.js';

const [QUICK_ROUNDS, SLOW_ROUNDS, COLD_ROUNDS] = [15, 5, 3];
const KFIFO = ['include/linux/kfifo.h', 'include/linux/KFifo.h'];
const HOOK = ['hook', 'pre-commit'];

const errorsAbout = (findings, start) =>
  findings.filter(({ severity, target }) => severity === 'error' && target?.startsWith(start)).length;
const finds = (count) => (findings) => errorsAbout(findings, 'bench/') === count;
const findsKfifo = (findings) => errorsAbout(findings, KFIFO[1]) > 50;

const append = (cwd, path, text) => appendFileSync(join(cwd, path), text);
const stage = (cwd, path, text) => (append(cwd, path, text), git(cwd, ['add', '-f', path]));
const gitJob = (cwd, args, more) => ({ name: `\`git ${args[0]}\``, cwd, command: ['git', ...args], ...more });
const dropCache = (cwd) => (build) => rmSync(build.cacheOf(cwd), { recursive: true, force: true });

/** Each of these stages a change, and gives the work. */
const COMMITS = {
  'edit a source': ({ cwd, source }) => (stage(cwd, source, '\n/* edited */\n'), { expect: finds(0) }),
  'edit its includes': ({ cwd, source }) => (stage(cwd, source, '\n#include <linux/errno.h>\n'), { expect: finds(0) }),
  'add a source'({ cwd, source }) {
    stage(cwd, join(dirname(source), 'bench_added.c'), readFileSync(join(cwd, source)));
    return { expect: finds(0) };
  },
  'edit a Makefile': ({ cwd }) => (stage(cwd, 'Makefile', '\nCFLAGS += -Ibench\n'), { expect: finds(0) }),
  'a blocked commit'({ cwd }) {
    stage(cwd, 'bench/user0.c', FAULT);
    return { verify: ({ status, stdout }) => status === 1 && stdout.includes('bench/user0.c:3:11') };
  },
  'rename a header with 100 includers': ({ cwd }) => (
    git(cwd, ['mv', HEADER, 'bench/Meter.h']),
    { expect: finds(100) }
  ),
};

/** A round must not find the scans that the round before it has cached. */
const commit = (repository, setUp) => ({ args: HOOK, ...setUp(repository), ...restoringCache(repository.cwd) });

const renameKfifo = (cwd) => (git(cwd, ['mv', ...KFIFO]), { args: HOOK, expect: findsKfifo });
const status = (cwd) => gitJob(cwd, ['status', '--porcelain']);

/** With nothing staged, prek would skip its check. */
const busyPrek = (cwd) => (stage(cwd, 'bench/user0.c', '/* edited */\n'), prekJob(cwd));

function pull({ cwd, sources }) {
  const tip = history(cwd, 'refs/incoming/pull', 100, sources, { adds: true });
  return { args: ['check', tip], expect: finds(1), ...restoringCache(cwd) };
}

function editOnDisk(cwd) {
  append(cwd, 'bench/user0.c', FAULT);
  const work = { cwd, args: ['check', '--worktree'], expect: finds(1) };
  table.prepare(work);
  return { ...work, before: () => append(cwd, 'bench/user0.c', '/* edited */\n') };
}

/** By title. Each sets up its work in a repository with a warm cache, and gives that work, its peer and the rounds. */
const SMALL_ROWS = Object.entries(COMMITS).map(([title, setUp]) => [
  `Small: ${title}`,
  (repository) => [commit(repository, setUp), NODE],
]);

const LARGE_ROWS = Object.entries({
  ...Object.fromEntries(
    Object.entries(COMMITS).map(([title, setUp]) => [
      `Kernel: ${title}`,
      (repository) => [commit(repository, setUp), prekJob(repository.cwd)],
    ]),
  ),
  'Kernel: rename `kfifo.h`': ({ cwd }) => [{ ...renameKfifo(cwd), ...restoringCache(cwd) }, prekJob(cwd)],

  'Push 1,000 commits that touch 2,000 files'({ cwd, sources }) {
    const input = `${git(cwd, ['rev-parse', 'HEAD'])} ${history(cwd, 'refs/incoming/long', 1000, sources)} refs/heads/long\n`;
    const { before, undo } = restoringCache(cwd);
    return [{ args: ['hook', 'pre-receive'], input, expect: finds(1), before, undo }, busyPrek(cwd), SLOW_ROUNDS];
  },
  'Push 200 refs at accepted commits'({ cwd, sources }) {
    const ids = git(cwd, ['rev-list', '--max-count=200', history(cwd, 'refs/heads/accepted', 200, sources)]).split(
      '\n',
    );
    const input = ids.map((id, index) => `${'0'.repeat(id.length)} ${id} refs/tags/v${index}\n`).join('');
    const undo = () => git(cwd, ['branch', '-D', 'accepted']);
    return [{ args: ['hook', 'pre-receive'], input, expect: finds(0), undo }, busyPrek(cwd), SLOW_ROUNDS];
  },

  '`check`': ({ cwd }) => [{ args: ['check'], expect: finds(0) }, status(cwd)],
  '`check` after a pull of 100 commits': (repository) => [pull(repository), status(repository.cwd), SLOW_ROUNDS],
  '`check --worktree`, one file edited': ({ cwd }) => [editOnDisk(cwd), status(cwd)],
  '`check --worktree` with no Git'({ cwd }) {
    const aside = `${cwd}.git`;
    // Debian's kernel ignores every file, and without Git nothing says that they are tracked.
    write(cwd, '.gitignore', readFileSync(join(cwd, '.gitignore'), 'utf8').replace(/^\/\*$/m, ''));
    renameSync(join(cwd, '.git'), aside);
    return [{ ...editOnDisk(cwd), undo: () => renameSync(aside, join(cwd, '.git')) }, bareWalkJob(cwd), SLOW_ROUNDS];
  },

  'No cache: rename `kfifo.h`': ({ cwd }) => [
    { ...renameKfifo(cwd), before: dropCache(cwd) },
    gitJob(cwd, ['grep', '--cached', '-ilF', 'kfifo.h']),
    COLD_ROUNDS,
  ],
  'No cache: `check`': ({ cwd, ids }) => [
    { args: ['check'], expect: finds(0), before: dropCache(cwd) },
    gitJob(cwd, ['cat-file', '--batch'], { input: ids, discardsOutput: true }),
    COLD_ROUNDS,
  ],
});

/** Every round starts from the cache as it is now. */
function restoringCache(cwd) {
  const saved = scratchFolder('cache');
  for (const build of table.builds) cpSync(build.cacheOf(cwd), join(saved, `${build.number}`), { recursive: true });
  const before = (build) => cpSync(join(saved, `${build.number}`), build.cacheOf(cwd), { recursive: true });
  return { before, undo: () => table.builds.forEach(before) };
}

async function timeRows(rows, makeRepository) {
  const wanted = rows.filter(([title]) => table.wants(title));
  if (wanted.length === 0) return;
  const repository = await makeRepository();
  const { cwd } = repository;
  if (wanted.some(([title]) => !title.startsWith('No cache'))) table.prepare({ cwd, args: ['check'] });
  for (const [title, setUp] of wanted) {
    const [work, peer, rounds = QUICK_ROUNDS] = setUp(repository);
    try {
      table.add(title, peer.name, table.time({ cwd, ...work }, peer, rounds));
    } finally {
      work.undo?.();
      git(cwd, ['reset', '-q', '--hard']);
    }
  }
}

const [text, list] = [{ type: 'string' }, { type: 'string', multiple: true, default: [] }];
const { values, positionals } = parseArgs({
  options: { only: text, rounds: text, keep: text, against: list, replay: list },
  allowPositionals: true,
});
const given = (path) => resolve(process.env.INIT_CWD ?? '', path);
const kernel = () => (positionals[0] ? given(positionals[0]) : kernelRepository());
const table = new Table({ ...values, against: values.against.map(given) });

if (values.replay.length > 0 && table.wants('real commits')) realCommits(table, values.replay.map(given));
await timeRows(SMALL_ROWS, () => smallRepository(kernel()));
let large;
const largeOnce = () => (large ??= largeRepository(kernel(), values.keep && given(values.keep)));
await timeRows(LARGE_ROWS, largeOnce);
if (table.wants('`lsp`') && values.against.length === 0) {
  const repository = await largeOnce();
  // The server starts with a warm cache, in its usual place.
  const { cwd } = repository;
  table.prepare({ cwd, args: ['check'] });
  cpSync(table.builds[0].cacheOf(cwd), join(cwd, '.git', 'casegate'), { recursive: true });
  await editor(table, repository);
  rmSync(join(cwd, '.git', 'casegate'), { recursive: true });
}
if (table.rows.length === 0) throw new Error(`No row matches ${values.only}`);
console.log(`${cpus().length} x ${cpus()[0].model}; Node ${process.versions.node}; ${git('.', ['version'])}\n`);
console.log(await table.markdown());
