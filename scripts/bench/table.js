// Times rows of work beside a peer, for this build and any others, and prints them as Markdown.
import { existsSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { format } from 'prettier';
import { BIN, scratchFolder } from '../lib/sandbox.js';
import { measure, measureInTurn, showMemory, showTime } from './measure.js';

export const NODE = { name: '`node -e 0`', command: [process.execPath, '-e', '0'] };

/** A bundle of casegate. A build discards the cache of another, so each has its own, which is moved into place. */
class Build {
  userCache = scratchFolder('user');

  constructor(bundle, number) {
    this.bundle = bundle;
    this.number = number;
  }

  /** Where this build's cache is between runs. */
  cacheOf(repository) {
    return join(repository, '.git', `casegate-${this.number}`);
  }

  /** `before` is given this build. Without `verify`, the findings must satisfy `expect`. */
  job({ cwd, args, expect = () => true, before, verify, input }) {
    const [own, used] = [this.cacheOf(cwd), join(cwd, '.git', 'casegate')];
    const move = (from, to) => existsSync(from) && renameSync(from, to);
    return {
      cwd,
      input,
      command: [process.execPath, this.bundle, ...args, ...(verify ? [] : ['--format', 'json'])],
      extraEnv: { XDG_CACHE_HOME: this.userCache, LOCALAPPDATA: this.userCache },
      verify: verify ?? (({ status, stdout }) => status < 2 && expect(JSON.parse(stdout).findings)),
      before: () => (before?.(this), move(own, used)),
      after: () => move(used, own),
    };
  }

  run(work) {
    measure(this.job(work));
  }
}

export class Table {
  rows = [];

  /** `only` selects rows by their titles, `against` are other bundles, and `rounds` overrides every row's own. */
  constructor({ only, against = [], rounds }) {
    this.only = new RegExp(only ?? '', 'i');
    this.builds = [BIN, ...against].map((bundle, number) => new Build(bundle, number));
    this.rounds = rounds && Number(rounds);
  }

  wants(title) {
    return this.only.test(title);
  }

  /** Runs the work once with each build, untimed. */
  prepare(work) {
    for (const build of this.builds) build.run(work);
  }

  /** The times of the peer, and then of each build. */
  time(work, peer, rounds) {
    return measureInTurn([peer, ...this.builds.map((build) => build.job(work))], this.rounds ?? rounds);
  }

  add(title, peerName, [peer, ours, ...others]) {
    const ratio = (left, right) => (left / right).toFixed(2);
    const row = [title, showTime(ours), showMemory(ours), `${peerName} ${showTime(peer)}`, ratio(ours.ms, peer.ms)];
    if (others.length > 0) row.push(`${ours.cpu.toFixed(0)} ms, ${ratio(ours.cpu, peer.cpu)} x`);
    for (const other of others) row.push(`${ratio(other.ms, ours.ms)}, CPU ${ratio(other.cpu, ours.cpu)}`);
    this.rows.push(row);
    console.error(row.join(' | '));
  }

  markdown() {
    const others = this.builds.slice(1).map(({ bundle }) => `${bundle} / this build`);
    const head = [
      'Work',
      'casegate',
      'Peak memory',
      'Beside it',
      'Ratio',
      ...(others.length > 0 ? ['CPU'] : []),
      ...others,
    ];
    const lines = [head, head.map(() => '---'), ...this.rows].map((cells) => `| ${cells.join(' | ')} |\n`);
    return format(lines.join(''), { parser: 'markdown', printWidth: 1000 });
  }
}
