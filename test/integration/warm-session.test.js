// The caches and short cuts of src/incremental may skip work, but never change an answer.
import fs from 'node:fs';
import { afterEach, expect, test, vi } from 'vitest';
import { seededRandom } from '../../scripts/lib/sandbox.js';
import { Checker } from '../../src/check/checker.ts';
import { Contents } from '../../src/check/contents.ts';
import { NO_SHORTCUTS } from '../../src/check/shortcuts.ts';
import { THRESHOLDS } from '../../src/incremental/thresholds.ts';
import { languageOf, LANGUAGES } from '../../src/languages/index.ts';
import { judgePush } from '../../src/run/hooks/push.ts';
import { loadConfig } from '../../src/run/load-config.ts';
import { Session } from '../../src/run/session.ts';
import { stagedSource } from '../../src/sources/git/sources.ts';
import { LANGUAGE_SAMPLES } from '../support/language-samples.js';
import { read, treeOf } from '../support/memory.js';
import { changeBetween, mixedHistory } from '../support/mixed-histories.js';
import { needs, Repo, tempFolder } from '../support/repo.js';

const HISTORIES = Number(process.env.CASEGATE_RUNS ?? 1000) / 250;
const FIRST_SEED = Number(process.env.CASEGATE_SEED ?? 1);
const COMMITS = 14;
const DEFAULTS = { ...THRESHOLDS };

afterEach(() => Object.assign(THRESHOLDS, DEFAULTS));

test('every language has a row in language-samples.js, whose files have references', async () => {
  const withReferences = new Set();
  for (let seed = 1; seed <= 6; seed++) {
    const files = treeOf(mixedHistory(seed, 1)[0]).entries().filter(languageOf);
    const contents = new Contents(read, NO_SHORTCUTS);
    await contents.scan(files);
    for (const file of files)
      if (contents.scanIfLoaded(file).references.length > 0) withReferences.add(languageOf(file).name);
  }
  const names = LANGUAGES.map(({ name }) => name).sort();
  expect(LANGUAGE_SAMPLES.map(({ name }) => name).sort()).toEqual(names);
  expect([...withReferences].sort()).toEqual(names);
});

/** The checker with no short cut, over every file of a source that was listed with no cache. */
function plainFindings(cwd, sourceOf) {
  return Session.use({ cwd, cache: false }, async (session) => {
    const source = await sourceOf(session);
    const change = await source.change();
    const config = await loadConfig(change.tip, {});
    const checker = new Checker(source.read, undefined, source.where);
    return checker.introduced(change, config, { disk: source.disk?.(change.tip.tree) });
  });
}

function commitsSource(tip, ...bases) {
  return async ({ repository }) => ({
    read: repository.read,
    change: async () => ({
      tip: await repository.commit(tip),
      bases: await Promise.all(bases.map((id) => repository.commit(id))),
    }),
  });
}

/** A push also names the ref and the commit. */
const comparable = (findings) =>
  findings.map((finding) => ({ ...finding, ref: undefined, commit: undefined, commitIsBound: undefined }));

test('a session with warm caches equals the plain checker over every file', async () => {
  needs('twins');
  needs('symlinks');
  vi.stubEnv('XDG_CACHE_HOME', tempFolder());
  const counts = { commits: 0, withFindings: 0, withoutListing: 0 };
  for (let seed = FIRST_SEED; seed < FIRST_SEED + HISTORIES; seed++) {
    const random = seededRandom(Math.imul(seed, 0x85ebca6b));
    const versions = mixedHistory(seed, COMMITS);
    const repo = Repo.create(versions[0]);
    const folder = new Repo(tempFolder()).write(versions[0]);
    const commits = [repo.head()];
    if (random() < 0.7) await Session.use({ cwd: repo.root }, (session) => session.warmCache());

    for (let step = 1; step <= COMMITS; step++) {
      const change = changeBetween(versions[step - 1], versions[step]);
      const compare = async (entry, { root }, enter, sourceOf) => {
        // At 0, a small project takes the code paths that are meant for large ones.
        for (const name of Object.keys(DEFAULTS)) THRESHOLDS[name] = random() < 0.7 ? 0 : DEFAULTS[name];
        const outcome = await Session.use({ cwd: root }, enter);
        const label = `${entry}, seed ${seed}, commit ${step}: ${JSON.stringify(change)}`;
        expect(comparable(outcome.findings), label).toEqual(comparable(await plainFindings(root, sourceOf)));
        return outcome;
      };
      const onDisk = [(session) => session.workTree(), (session) => session.diskSource()];

      for (const each of [repo, folder]) writeChange(each, change);
      await compare('--worktree', step % 2 ? repo : folder, ...onDisk);

      repo.stage(change);
      const { findings, tip } = await compare(
        'pre-commit',
        repo,
        (session) => session.staged(),
        (session) => stagedSource(session.repository),
      );
      counts.commits++;
      if (findings.length > 0) counts.withFindings++;
      if (tip.tree.root.size === 0) counts.withoutListing++;

      const [oldId, newId] = [commits.at(-Math.min(commits.length, 1 + (step % 3))), repo.commit().head()];
      commits.push(newId);
      const push = async (session) =>
        (await judgePush(session, [{ ref: 'refs/heads/main', oldId, newId }], [oldId], {}))[0];
      if (step % 2) await compare('check', repo, (session) => session.revision('HEAD'), commitsSource(newId));
      else await compare('push', repo, push, commitsSource(newId, oldId));
    }
  }
  // The test must not pass because the histories have too few findings.
  expect(counts.withFindings).toBeGreaterThan(counts.commits / 5);
  expect(counts.withoutListing).toBeGreaterThan(0);
});

/** A file may take the place of a folder whose last file has gone. */
function writeChange(folder, change) {
  for (const path of Object.keys(change)) fs.rmSync(folder.path(path), { recursive: true, force: true });
  folder.write(change);
}
