// For the tests of installed hooks.
import { expect } from 'vitest';
import { BAD, GOOD, HEADER, Repo } from './repo.js';

export const BASE = { 'Gauge.h': HEADER, 'app.c': GOOD };

export const commit = (repo, options) => repo.tryGit(['commit', '-qm', 'x', '--allow-empty'], options);
export const commitBad = (repo, options) => commit(repo.stage({ 'bad.c': BAD }), options);
export const push = (repo, options) => repo.tryGit(['push', '-q'], options);

/** Expects exactly one report. A hook that ran casegate twice would give two. */
export function expectBlocked({ status, output }) {
  expect(output.match(/bad\.c:1:11/g), output).toHaveLength(1);
  expect(status).not.toBe(0);
}

/** Leaves the index as it was. */
export function expectGuarded(repo, options) {
  expectBlocked(commitBad(repo, options));
  repo.stage({ 'bad.c': null });
}

/** Leaves the branch as it was. */
export function expectPushGuarded(repo, options) {
  expectBlocked(push(repo.commit({ 'bad.c': BAD }), options));
  repo.git('reset', '-q', '--hard', 'HEAD~');
}

export function serverAndClone(files) {
  const server = Repo.create({ ...BASE, ...files }).clone('--bare');
  return { server, repo: server.clone() };
}

export const lastCommand = (output) =>
  output
    .match(/`[^`]*`/g)
    .at(-1)
    .slice(1, -1);
