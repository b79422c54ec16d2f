// The whole server, over its streams and on a real disk, against the real command.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { openIn, PATIENCE, plainFolder, startServer } from '../support/editor.js';
import { histories } from '../support/projects.js';
import { Repo } from '../support/repo.js';

const count = Math.ceil(Number(process.env.CASEGATE_RUNS ?? 1000) / 500);
const samples = fc.sample(histories({}, 2), { seed: 23, numRuns: count * 2 });

test.each(samples.map((sample, index) => [index, sample]))(
  'the diagnostics of random project %i are the findings of check --worktree, once its files are saved',
  async (index, { base, changes }) => {
    const create = index % 2 ? plainFolder : Repo.create;
    const [edited, saved] = [create(base), create(base)];
    const client = await startServer(edited);
    const uris = new Map();
    for (const path of Object.keys(base)) uris.set(path, await openIn(client, edited, path));
    // A file that is gone before the server hears of it would count as a new one.
    for (const uri of uris.values()) await client.diagnostics(uri);

    for (const { change } of changes) {
      saved.write(change);
      for (const [path, text] of Object.entries(change)) {
        if (text !== null && uris.has(path)) await client.change(uris.get(path), text);
        else edited.write({ [path]: text });
        if (text !== null && !uris.has(path)) uris.set(path, await openIn(client, edited, path));
      }
      const wanted = saved
        .findings('check', '--worktree', '--no-cache')
        .map(({ path, line = 1, column = 1, rule, severity }) => `${path}:${line}:${column} ${severity} ${rule}`);
      const shown = () =>
        [...uris].flatMap(([path, uri]) =>
          (client.published.get(uri)?.diagnostics ?? [{ range: { start: {} }, code: 'not checked yet' }]).map(
            ({ range: { start }, code, severity }) =>
              `${path}:${start.line + 1}:${start.character + 1} ${severity === 1 ? 'error' : 'warning'} ${code}`,
          ),
        );
      await expect.poll(() => shown().sort(), PATIENCE).toEqual(wanted.sort());
    }
  },
);
