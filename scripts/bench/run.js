// Usage: npm run bench [-- REPOSITORY]
// Works on a clone, so the repository is left as it is. With none, one is made from Debian's linux-source-6.1.
import { execFileSync } from 'node:child_process';
import { appendFileSync, existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { BIN, commitStream, env, git, scratchFolder } from '../lib/sandbox.js';
import { casegateJob, measureInTurn, printRow, showMemory, showTime } from './measure.js';
import { prekJob, pythonPeerJob } from './peers.js';

const KERNEL_ARCHIVE = '/usr/src/linux-source-6.1.tar.xz';
const [QUICK_ROUNDS, SLOW_ROUNDS] = [11, 5];
const SOURCE = /\.(c|h|S|cc|cpp|hpp|m|mm|cu|js|jsx|ts|tsx)$/;
const HEADER = 'bench/Gauge.h';
const FAULT = '#include "gauge.h"\n';

function kernelRepository() {
  const kept = join(tmpdir(), 'casegate-linux-6.1');
  if (existsSync(kept)) return kept;
  if (!existsSync(KERNEL_ARCHIVE)) throw new Error('Run `apt-get install linux-source-6.1`, or name a repository');
  console.error(`Making ${kept}, which is kept for the next run.`);
  const folder = scratchFolder('linux');
  execFileSync('tar', ['-xf', KERNEL_ARCHIVE, '-C', folder, '--strip-components=1']);
  for (const args of ['init -q', 'add -Af', 'commit -qm linux', 'repack -adq']) git(folder, args.split(' '));
  renameSync(folder, kept);
  return kept;
}

function write(repository, path, text) {
  mkdirSync(dirname(join(repository, path)), { recursive: true });
  writeFileSync(join(repository, path), text);
}

/** Commits a header with 100 includers, so that every repository has the same faults to find. */
function addSubject(repository) {
  write(repository, HEADER, '#pragma once\nint gauge_read(void);\n');
  for (let index = 0; index < 100; index++)
    write(repository, `bench/user${index}.c`, `#include "Gauge.h"\nint user${index};\n`);
  git(repository, ['add', '-f', 'bench']);
  git(repository, ['commit', '-qm', 'subject']);
}

function smallRepository() {
  const repository = scratchFolder('small');
  git(repository, ['init', '-q']);
  for (let index = 0; index < 399; index++) {
    write(
      repository,
      `src/part${index % 20}/unit${index}.${index % 2 ? 'c' : 'h'}`,
      `#include <stdio.h>\nint unit${index};\n`,
    );
  }
  git(repository, ['add', '.']);
  addSubject(repository);
  return repository;
}

const warm = (repository) => execFileSync(process.execPath, [BIN, 'install'], { cwd: repository, env });
const dropCache = (repository) => rmSync(join(repository, '.git', 'casegate'), { recursive: true, force: true });
const finds = (count) => (findings) =>
  findings.filter(({ severity, target }) => severity === 'error' && target?.startsWith('bench/')).length === count;

function compare(work, limit, job, peerName, peer, { rounds = QUICK_ROUNDS, other } = {}) {
  const [ours, theirs, others] = measureInTurn([job, peer, ...(other ? [other] : [])], rounds);
  const ratio = ours.ms / theirs.ms;
  const verdict = `${ratio.toFixed(2)}${ratio <= limit ? '' : ' **not met**'}`;
  const also = others ? `; pre-commit-hooks ${showTime(others)}` : '';
  printRow(work, showTime(ours), showMemory(ours), `${peerName} ${showTime(theirs)}${also}`, verdict, limit);
}

/** Leaves an edit and an added source staged. `realSource` is one of the repository's own files. */
function commits(repository, size, limit, peerName, peer, realSource) {
  const staged = (count, more) => casegateJob(repository, ['hook', 'pre-commit'], finds(count), more);
  const edited = [realSource, 'bench/user0.c'];
  const cold = { before: () => dropCache(repository) };
  const other = pythonPeerJob(repository, edited);
  appendFileSync(join(repository, realSource), '\n/* edited */\n');
  git(repository, ['add', '-f', realSource]);
  compare(`${size}: edit a source, no cache`, limit, staged(0, cold), peerName, peer, { other });

  appendFileSync(join(repository, edited[1]), FAULT);
  git(repository, ['add', '-f', edited[1]]);
  compare(`${size}: edit its includes, no cache`, limit, staged(1, cold), peerName, peer, { other });

  const added = join(dirname(realSource), `bench_added${/\.\w+$/.exec(realSource)[0]}`);
  write(repository, added, readFileSync(join(repository, realSource)));
  git(repository, ['add', '-f', added]);
  warm(repository);
  compare(`${size}: also add one, warm cache`, limit, staged(1), peerName, peer, {
    other: pythonPeerJob(repository, [added]),
  });
}

/** 1,000 commits of two files each, with one fault halfway. */
function longHistory(repository, sources) {
  const step = Math.max(1, Math.floor(sources.length / 2000));
  const stream = Array.from({ length: 1000 }, (_, commit) => {
    const paths = [0, 1].map((index) => sources[((commit * 2 + index) * step) % sources.length]);
    const files = paths.map((path) => [path, `${readFileSync(join(repository, path), 'utf8')}\n/* ${commit} */\n`]);
    return commitStream(
      'refs/incoming/long',
      commit === 500 ? [...files, ['bench/late.c', FAULT]] : files,
      commit === 0 && 'HEAD^0',
    );
  });
  git(repository, ['fast-import', '--quiet'], stream.join(''));
  return git(repository, ['rev-parse', 'refs/incoming/long']);
}

const large = scratchFolder('bench');
git(large, [
  'clone',
  '-q',
  '--shared',
  process.argv[2] ? resolve(process.env.INIT_CWD ?? '', process.argv[2]) : kernelRepository(),
  '.',
]);
const rows = git(large, ['ls-tree', '-r', '-z', 'HEAD']).split('\0').filter(Boolean);
const sourceRows = rows.filter((row) => row.startsWith('100') && SOURCE.test(row));
const sources = sourceRows.map((row) => row.slice(row.indexOf('\t') + 1));
if (sources.length === 0) throw new Error('The repository has no sources');
addSubject(large);
// Files written in the same second as the index would be read again by every Git command.
await new Promise((done) => setTimeout(done, 1500));
git(large, ['update-index', '--really-refresh', '--force-write-index']);

console.log(
  `${rows.length} files; ${cpus().length} x ${cpus()[0].model}; Node ${process.versions.node}; ${git(large, ['version'])}\n`,
);
printRow('Work', 'casegate', 'Peak memory', 'Beside it', 'Ratio', 'Goal');
printRow(...Array(6).fill('---'));

const small = smallRepository();
commits(small, '500 files', 2, '`node -e 0`', { command: [process.execPath, '-e', '0'] }, 'src/part1/unit1.c');
const prek = prekJob(large);
commits(
  large,
  'Large',
  0.4,
  'prek',
  prek,
  sources.findLast((path, index) => index <= sources.length / 2 && !path.endsWith('.h')) ?? sources[0],
);

git(large, ['reset', '-q', '--hard']);
git(large, ['mv', HEADER, 'bench/Meter.h']);
const renamed = (more) => casegateJob(large, ['hook', 'pre-commit'], finds(100), more);
compare('Rename a header with 100 includers, warm cache', 1, renamed(), 'prek', prek);

const [head, tip] = [git(large, ['rev-parse', 'HEAD']), longHistory(large, sources)];
const push = (input, count) => casegateJob(large, ['hook', 'pre-receive'], finds(count), { input });
compare(
  'Push 1,000 commits touching 2,000 files, warm cache',
  3,
  push(`${head} ${tip} refs/heads/long\n`, 1),
  'prek',
  prek,
  { rounds: SLOW_ROUNDS },
);
git(large, ['branch', 'long', tip]);
const accepted = git(large, ['rev-list', '--max-count=200', tip]).split('\n');
const manyRefs = accepted.map((id, index) => `${'0'.repeat(id.length)} ${id} refs/tags/v${index}\n`).join('');
compare('Push 200 refs at accepted commits', 1, push(manyRefs, 0), 'prek', prek);

const input = sourceRows.map((row) => `${row.split(/\s/)[2]}\n`).join('');
const catFile = { cwd: large, command: ['git', 'cat-file', '--batch'], input, discardsOutput: true };
const cold = { before: () => dropCache(large) };
compare('The same rename, no cache', 1.5, renamed(cold), '`cat-file`', catFile, { rounds: SLOW_ROUNDS });
compare(
  '`check` of the whole tree, no cache',
  1.5,
  casegateJob(large, ['check', 'long'], finds(1), cold),
  '`cat-file`',
  catFile,
  { rounds: SLOW_ROUNDS },
);
