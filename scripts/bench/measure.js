import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { BIN, env, scratchFolder } from '../lib/sandbox.js';

const GNU_TIME = process.platform === 'linux' && existsSync('/usr/bin/time') ? '/usr/bin/time' : undefined;
const memoryFile = join(scratchFolder('memory'), 'peak');

/** In milliseconds, of all the processes that this one has waited for. Only Linux tells. */
function cpuOfChildren() {
  if (process.platform !== 'linux') return NaN;
  const fields = readFileSync('/proc/self/stat', 'utf8').split(') ').at(-1).split(' ');
  return (Number(fields[13]) + Number(fields[14])) * 10;
}

export const percentile = (values, share) =>
  values.toSorted((left, right) => left - right)[Math.min(values.length - 1, Math.floor(values.length * share))];

/** Times one whole process and checks its answer. Peak memory is that of its largest process. */
export function measure({ command, cwd, input, before, after, verify, discardsOutput, extraEnv, timeout }) {
  before?.();
  const [program, ...args] = GNU_TIME ? [GNU_TIME, '-q', '-f', '%M', '-o', memoryFile, ...command] : command;
  const stdio = ['pipe', discardsOutput ? 'ignore' : 'pipe', 'pipe'];
  const [cpuBefore, started] = [cpuOfChildren(), performance.now()];
  const result = spawnSync(program, args, {
    cwd,
    env: { ...env, ...extraEnv },
    input,
    stdio,
    timeout,
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  const [ms, cpu] = [performance.now() - started, cpuOfChildren() - cpuBefore];
  after?.();
  if (!(verify ? verify(result) : result.status === 0)) {
    const output = `${result.stdout ?? ''}${result.stderr}`.slice(0, 2000);
    throw new Error(`wrong answer (exit ${result.status}) from ${command.join(' ')}\n${output}`);
  }
  return { ms, cpu, megabytes: GNU_TIME ? Number(readFileSync(memoryFile, 'utf8')) / 1024 : NaN };
}

/** Runs the jobs in turn, so that a busy moment hits them alike. Gives each one's median time, mean CPU time and peak memory. */
export function measureInTurn(jobs, rounds) {
  const samples = Array.from({ length: rounds }, () => jobs.map(measure));
  return jobs.map((_, index) => ({
    ms: percentile(
      samples.map((round) => round[index].ms),
      0.5,
    ),
    cpu: samples.reduce((sum, round) => sum + round[index].cpu, 0) / rounds,
    megabytes: Math.max(...samples.map((round) => round[index].megabytes)),
  }));
}

/** A run of casegate whose findings must satisfy `expect`. */
export function casegateJob(cwd, args, expect, more = {}) {
  return {
    cwd,
    command: [process.execPath, BIN, ...args, '--format', 'json'],
    verify: ({ status, stdout }) => status < 2 && expect(JSON.parse(stdout).findings),
    ...more,
  };
}

export const printRow = (...cells) => console.log(`| ${cells.join(' | ')} |`);
export const showTime = ({ ms }) => (ms < 2000 ? `${ms.toFixed(0)} ms` : `${(ms / 1000).toFixed(1)} s`);
export const showMemory = ({ megabytes }) => (Number.isNaN(megabytes) ? 'unknown' : `${megabytes.toFixed(0)} MB`);
