import { spawn, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished } from 'vitest';
import { BIN, git } from '../../scripts/lib/sandbox.js';

export { BIN };
export const PROJECT = fileURLToPath(new URL('../..', import.meta.url));

export const HEADER = '#pragma once\nint gauge_read(void);\nint gauge_reset(void);\n';
export const GOOD = '#include "Gauge.h"\n';
export const BAD = '#include "gauge.h"\n';

export const symlink = (target) => ({ symlink: target });

/** With a space in its name, as on the machines of our users. */
export function tempFolder() {
  const folder = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'casegate test ')));
  onTestFinished(() => fs.rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function run(program, args, { env, ...options } = {}) {
  const result = spawnSync(program, args, {
    encoding: 'utf8',
    maxBuffer: Infinity,
    env: { ...process.env, ...env },
    ...options,
  });
  return { ...result, output: `${result.stdout}${result.stderr}` };
}

export function runAsync(program, args, options) {
  return new Promise((resolve) => {
    const child = spawn(program, args, options);
    let stdout = '';
    let stderr = '';
    child.stdout.on('data', (chunk) => (stdout += chunk));
    child.stderr.on('data', (chunk) => (stderr += chunk));
    child.on('close', (status) => resolve({ status, stdout, stderr }));
  });
}

/** An environment in which `name` is this script. */
export function withProgram(name, script) {
  const folder = tempFolder();
  fs.writeFileSync(join(folder, name), script, { mode: 0o755 });
  return { PATH: `${folder}${delimiter}${process.env.PATH}` };
}

export const locate = (program) => run('sh', ['-c', `command -v ${program}`]).stdout.trim();

/** "severity rule path -> expected", the short form in which tests state findings. */
export const brief = ({ severity, rule, path, expected }) =>
  `${severity} ${rule} ${path}${expected === undefined ? '' : ` -> ${expected}`}`;

export function expectCouldNotCheck(result, message) {
  expect(result.stderr).toMatch(message);
  expect(result.stderr).toMatch(/^casegate: [^\n]+\n$/);
  expect(result.stderr).not.toContain('internal error');
  expect(result.status).toBe(2);
}

export class Repo {
  constructor(root) {
    this.root = root;
  }

  /** `files`, if given, are the first commit. */
  static create(files, { args = [], root = tempFolder() } = {}) {
    const repo = new Repo(root);
    repo.git('init', '-q', '-b', 'main', ...args);
    return files ? repo.commit(files) : repo;
  }

  clone(...args) {
    const clone = new Repo(tempFolder());
    clone.git('clone', '-q', ...args, `file://${this.root}`, '.');
    return clone;
  }

  path(...names) {
    return join(this.root, ...names);
  }

  git(...args) {
    return git(this.root, args);
  }

  pipe(input, ...args) {
    return git(this.root, args, input);
  }

  /** For a Git command that a hook may refuse. */
  tryGit(args, options) {
    return run('git', args, { cwd: this.root, ...options });
  }

  /** `null` removes a file. */
  write(files, mode) {
    for (const [name, content] of Object.entries(files)) {
      fs.rmSync(this.path(name), { force: true });
      if (content === null) continue;
      fs.mkdirSync(dirname(this.path(name)), { recursive: true });
      if (content.symlink) fs.symlinkSync(content.symlink, this.path(name));
      else fs.writeFileSync(this.path(name), content, { mode });
    }
    return this;
  }

  stage(files) {
    this.write(files).pipe(
      `${Object.keys(files).join('\0')}\0`,
      'update-index',
      '--add',
      '--remove',
      '--replace',
      '-z',
      '--stdin',
    );
    return this;
  }

  /** Skips the hooks. */
  commit(files) {
    if (files) this.stage(files);
    this.git('commit', '-qm', 'change', '--no-verify', '--allow-empty');
    return this;
  }

  head() {
    return this.git('rev-parse', 'HEAD');
  }

  read(name) {
    return fs.readFileSync(this.path(name), 'utf8');
  }

  staged(name) {
    return run('git', ['cat-file', 'blob', `:${name}`], { cwd: this.root, encoding: 'buffer' }).stdout;
  }

  casegate(args, options) {
    return run(process.execPath, [BIN, ...[args].flat()], { cwd: this.root, ...options });
  }

  install(...args) {
    expect(this.casegate(['install', ...args])).toMatchObject({ status: 0, stderr: '' });
    return this;
  }

  findings(...args) {
    const result = this.casegate([...(args.length > 0 ? args : ['check-staged']), '--format', 'json']);
    expect(result.stderr).toBe('');
    const { findings } = JSON.parse(result.stdout);
    expect(result.status).toBe(findings.some(({ severity }) => severity === 'error') ? 1 : 0);
    return findings;
  }

  briefs(...args) {
    return this.findings(...args).map(brief);
  }

  /** Every file beneath a folder, with its mode and bytes. */
  snapshot(folder = '.') {
    const names = fs.readdirSync(this.path(folder), { recursive: true }).sort();
    return names.map((name) => {
      const path = this.path(folder, name);
      const stats = fs.lstatSync(path);
      const content = stats.isFile()
        ? fs.readFileSync(path, 'latin1')
        : stats.isSymbolicLink() && fs.readlinkSync(path);
      return [name, stats.mode, content];
    });
  }
}
