import { CasegateError } from '../../errors.js';
import { gitLines, type GitPlace } from './process.js';

/** The first whose `fetch` can be told which blobs a partial clone lacks. Our other plumbing, and the hooks, are older. */
const OLDEST_GIT = '2.29';

export function isAtLeast(version: string, wanted: string): boolean {
  const [have, want] = [version, wanted].map((each) => each.split('.').map(Number));
  return (have![0]! - want![0]! || have![1]! - want![1]!) >= 0;
}

/** Git's version. Throws if that is too old. */
export async function supportedGit(place: GitPlace): Promise<string> {
  const [line = ''] = await gitLines(place, ['version']);
  const version = /\d+(\.\d+)+/.exec(line)?.[0] ?? OLDEST_GIT;
  if (isAtLeast(version, OLDEST_GIT)) return version;
  throw new CasegateError(`this is Git ${version}, and casegate needs Git ${OLDEST_GIT} or later`);
}
