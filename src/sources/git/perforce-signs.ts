import { readdirSync } from 'node:fs';
import { simpleGit } from '../../libraries.js';
import { GIT_P4_REFS } from './history.js';
import type { Repository } from './repository.js';

export interface PerforceSigns {
  usesGitP4: boolean;
  /** What suggests that the repository is mirrored to or from a depot. */
  sign: string | undefined;
}

export async function perforceSigns(repository: Repository): Promise<PerforceSigns> {
  // simple-git drops each GIT_* variable that is not named here, and would then look at another repository.
  const allowEnvironment = Object.keys(process.env).filter((name) => name.startsWith('GIT_'));
  const git = simpleGit().simpleGit({ baseDir: repository.place.cwd, allowEnvironment });
  const refs = await git.raw('for-each-ref', '--count=1', ...GIT_P4_REFS);
  const usesGitP4 = refs.trim() !== '' || (await repository.settings()).hasSection('git-p4');
  const { workTree } = await repository.layout();
  const file = workTree && readdirSync(workTree).find((name) => /^\.p4(config|ignore)(\.txt)?$/i.test(name));
  return { usesGitP4, sign: usesGitP4 ? 'git-p4' : file };
}
