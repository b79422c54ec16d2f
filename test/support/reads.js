import { Session } from '../../src/run/session.ts';

/** The findings of the staged change, and the sorted paths of the files that were read for them. */
export async function stagedReads(cwd, cache = true) {
  const paths = new Set();
  const { findings } = await Session.use({ cwd, cache }, (session) => {
    const { repository } = session;
    const { read } = repository;
    repository.read = (files, visit) => (files.forEach(({ path }) => paths.add(path)), read(files, visit));
    return session.staged();
  });
  return { findings, paths: [...paths].sort() };
}
