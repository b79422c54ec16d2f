import { Session } from '../../src/run/session.ts';

/** The findings of a check, and the sorted paths of the files that were read for them. */
export async function readsOf(cwd, cache, check) {
  const paths = new Set();
  const { findings } = await Session.use({ cwd, cache }, (session) => {
    const { repository } = session;
    const { read } = repository;
    repository.read = (files, visit) => (files.forEach(({ path }) => paths.add(path)), read(files, visit));
    return check(session);
  });
  return { findings, paths: [...paths].sort() };
}

export const stagedReads = (cwd, cache = true) => readsOf(cwd, cache, (session) => session.staged());
