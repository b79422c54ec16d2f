// Usage: npm run bench [-- [--only GROUP]... [REPOSITORY]]
// Works on a clone, so the repository is left as it is. With none, one is made from Debian's linux-source-6.1.
import { execFileSync } from 'node:child_process';
import { appendFileSync, cpSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { cpus } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { BIN, env, git, scratchFolder } from '../lib/sandbox.js';
import { editor } from './editor.js';
import { floorJob } from './floor.js';
import { casegateJob, measure, measureInTurn, printRow, showMemory, showTime } from './measure.js';
import { bareWalkJob, prekJob, pythonPeerJob } from './peers.js';
import {
  addSubject,
  FAULT,
  HEADER,
  history,
  kernelRepository,
  settle,
  smallRepository,
  write,
} from './repositories.js';

const [QUICK_ROUNDS, SLOW_ROUNDS] = [21, 5];
const SOURCE = /\.(c|h|S|cc|cpp|hpp|m|mm|cu|js|jsx|ts|tsx)$/;

const cacheOf = (repository) => join(repository, '.git', 'casegate');
const warm = (repository) => execFileSync(process.execPath, [BIN, 'install'], { cwd: repository, env });
const cold = (repository) => ({ before: () => rmSync(cacheOf(repository), { recursive: true, force: true }) });
const finds = (count) => (findings) =>
  findings.filter(({ severity, target }) => severity === 'error' && target?.startsWith('bench/')).length === count;
const commitJob = (repository, count, more) => casegateJob(repository, ['hook', 'pre-commit'], finds(count), more);

function compare(work, limit, job, peer, { rounds = QUICK_ROUNDS, other } = {}) {
  const [ours, theirs, floor, others] = measureInTurn([job, peer, floorJob(job), ...(other ? [other] : [])], rounds);
  const ratio = ours.ms / theirs.ms;
  const verdict = `${ratio.toFixed(2)}${ratio <= limit ? '' : ' **not met**'}`;
  const also = others ? `; pre-commit-hooks ${showTime(others)}` : '';
  const beside = `${peer.name} ${showTime(theirs)}${also}`;
  printRow(work, showTime(ours), showMemory(ours), beside, verdict, limit, (floor.ms / theirs.ms).toFixed(2));
}

/** Each kind of small commit, with a warm cache. `source` is one of the repository's own files. */
function commits(repository, source, size, peer, limits) {
  const append = (path, text) => (appendFileSync(join(repository, path), text), git(repository, ['add', '-f', path]));
  const row = (work, count, path, { limit = limits.edit, more } = {}) => {
    const other = pythonPeerJob(repository, [path]);
    compare(`${size}: ${work}`, limit, commitJob(repository, count, more), peer, { other });
    git(repository, ['reset', '-q', '--hard']);
  };
  warm(repository);
  append(source, '\n/* edited */\n');
  row('edit a source', 0, source);
  append(source, '\n#include <errno.h>\n');
  row('edit its includes', 0, source);

  const added = join(dirname(source), `bench_added${/\.\w+$/.exec(source)[0]}`);
  write(repository, added, readFileSync(join(repository, source)));
  git(repository, ['add', '-f', added]);
  row('add a source', 0, added);

  append('bench/user0.c', FAULT);
  const verify = ({ status, stdout }) => status === 1 && stdout.includes('bench/user0.c:3:11');
  row('a blocked commit', 1, 'bench/user0.c', {
    more: { command: [process.execPath, BIN, 'hook', 'pre-commit'], verify },
  });

  git(repository, ['mv', HEADER, 'bench/Meter.h']);
  row('rename a header with 100 includers', 100, 'bench/Meter.h', { limit: limits.rename });
}

function largeRepository(origin) {
  const path = scratchFolder('bench');
  git(path, ['clone', '-q', '--shared', origin, '.']);
  const rows = git(path, ['ls-tree', '-r', '-z', 'HEAD']).split('\0').filter(Boolean);
  const sourceRows = rows.filter((row) => row.startsWith('100') && SOURCE.test(row));
  const sources = sourceRows.map((row) => row.slice(row.indexOf('\t') + 1));
  if (sources.length === 0) throw new Error('The repository has no sources');
  addSubject(path);
  const ids = sourceRows.map((row) => `${row.split(/\s/)[2]}\n`).join('');
  const source = sources.findLast((each, index) => index <= sources.length / 2 && !each.endsWith('.h')) ?? sources[0];
  return { path, sources, source, ids, count: rows.length };
}

const GROUPS = {
  async small() {
    const path = smallRepository();
    await settle(path);
    const node = { name: '`node -e 0`', command: [process.execPath, '-e', '0'] };
    commits(path, 'src/part1/unit1.c', '500 files', node, { edit: 2, rename: 2 });
  },

  commits: ({ path, source }) => commits(path, source, 'Large', prekJob(path), { edit: 0.3, rename: 0.5 }),

  pushes({ path, sources }) {
    warm(path);
    const [head, tip] = [git(path, ['rev-parse', 'HEAD']), history(path, 'refs/incoming/long', 1000, sources)];
    const push = (input, count) => casegateJob(path, ['hook', 'pre-receive'], finds(count), { input });
    // With nothing staged, prek would skip its check.
    appendFileSync(join(path, 'bench/user0.c'), '/* edited */\n');
    git(path, ['add', '-f', 'bench/user0.c']);
    const long = push(`${head} ${tip} refs/heads/long\n`, 1);
    compare('Push 1,000 commits that touch 2,000 files', 2, long, prekJob(path), { rounds: SLOW_ROUNDS });
    git(path, ['branch', 'long', tip]);
    const accepted = git(path, ['rev-list', '--max-count=200', tip]).split('\n');
    const refs = accepted.map((id, index) => `${'0'.repeat(id.length)} ${id} refs/tags/v${index}\n`).join('');
    compare('Push 200 refs at accepted commits', 1, push(refs, 0), prekJob(path), { rounds: SLOW_ROUNDS });
    git(path, ['reset', '-q', '--hard']);
  },

  async fullChecks({ path, sources }) {
    const status = { name: '`git status`', cwd: path, command: ['git', 'status', '--porcelain'] };
    const whole = (args, count, more) => casegateJob(path, ['check', ...args], finds(count), more);
    measure(whole([], 0));
    compare('`check`', 2, whole([], 0), status);

    const saved = scratchFolder('cache');
    cpSync(cacheOf(path), saved, { recursive: true });
    const pulled = history(path, 'refs/incoming/pull', 100, sources, { adds: true });
    const before = () => cpSync(saved, cacheOf(path), { recursive: true });
    compare('`check` after a pull of 100 commits', 2, whole([pulled], 1, { before }), status);
    const afterPull = { before: () => measure(whole([pulled], 1, { before })) };
    compare('The `check` after that, which lists the tree anew', 2, whole([pulled], 1, afterPull), status);

    const edit = { before: () => appendFileSync(join(path, 'bench/user0.c'), '/* edited */\n') };
    appendFileSync(join(path, 'bench/user0.c'), FAULT);
    measure(whole(['--worktree'], 1));
    compare('`check --worktree`, one file edited', 3, whole(['--worktree'], 1, edit), status);

    const aside = join(scratchFolder('aside'), '.git');
    const extraEnv = { XDG_CACHE_HOME: scratchFolder('user'), LOCALAPPDATA: scratchFolder('user') };
    // Debian's kernel ignores every file, and without Git nothing says that they are tracked.
    write(path, '.gitignore', readIgnored(path));
    renameSync(join(path, '.git'), aside);
    measure(whole(['--worktree'], 1, { extraEnv }));
    compare('The same with no Git', 3, whole(['--worktree'], 1, { ...edit, extraEnv }), bareWalkJob(path), {
      rounds: SLOW_ROUNDS,
    });
    renameSync(aside, join(path, '.git'));
    git(path, ['reset', '-q', '--hard']);
  },

  editor,

  cold({ path, ids }) {
    const command = ['git', 'cat-file', '--batch'];
    const catFile = { name: '`cat-file`', cwd: path, command, input: ids, discardsOutput: true };
    const slow = { rounds: SLOW_ROUNDS };
    compare('`check`, no cache', 1.5, casegateJob(path, ['check'], finds(0), cold(path)), catFile, slow);
    git(path, ['mv', HEADER, 'bench/Meter.h']);
    compare('Rename a header, no cache', 1.5, commitJob(path, 100, cold(path)), catFile, slow);
  },
};

function readIgnored(path) {
  return git(path, ['ls-files', '.gitignore']) && readFileSync(join(path, '.gitignore'), 'utf8').replace(/^\/\*$/m, '');
}

const { values, positionals } = parseArgs({
  options: { only: { type: 'string', multiple: true } },
  allowPositionals: true,
});
const chosen = values.only ?? Object.keys(GROUPS);
if (chosen.some((name) => !GROUPS[name])) throw new Error(`The groups are ${Object.keys(GROUPS).join(', ')}`);
const origin = () => (positionals[0] ? resolve(process.env.INIT_CWD ?? '', positionals[0]) : kernelRepository());
const large = chosen.some((name) => name !== 'small') && largeRepository(origin());
if (large) await settle(large.path);

const machine = `${cpus().length} x ${cpus()[0].model}; Node ${process.versions.node}; ${git('.', ['version'])}`;
console.log(`${large ? `${large.count} files; ` : ''}${machine}\n`);
printRow('Work', 'casegate', 'Peak memory', 'Beside it', 'Ratio', 'Goal', 'Floor');
printRow(...Array(7).fill('---'));
for (const name of chosen) await GROUPS[name](large);
