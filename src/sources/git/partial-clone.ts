import { CasegateError, messageOf } from '../../errors.js';
import { asLines, gitBytes, gitLines, type GitPlace } from './process.js';

/** Left to itself, `cat-file` would start one fetch for each missing blob. */
export async function fetchMissing(place: GitPlace, remote: string, ids: readonly string[]): Promise<void> {
  const listing = ['rev-list', '--objects', '--ignore-missing', '--missing=allow-any', '--stdin'];
  const present = new Set((await gitLines(place, listing, asLines(ids))).map((line) => line.split(' ')[0]));
  const missing = ids.filter((id) => !present.has(id));
  if (missing.length === 0) return;
  const quiet = ['--no-tags', '--no-write-fetch-head', '--recurse-submodules=no', '--no-auto-gc'];
  const fetch = ['-c', 'fetch.negotiationAlgorithm=noop', 'fetch', ...quiet, '--filter=blob:none', '--stdin', remote];
  try {
    await gitBytes(place, fetch, asLines(missing));
  } catch (error) {
    throw new CasegateError(
      `this partial clone lacks ${missing.length} of the files to check, and ${messageOf(error)}`,
    );
  }
}
