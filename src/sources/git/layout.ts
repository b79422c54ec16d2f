import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { reachedFrom } from '../../disk/files.js';
import { CasegateError } from '../../errors.js';
import { cutShort, GitFailure, gitLines, type GitPlace } from './process.js';
import type { GitSettings } from './settings.js';

export interface Layout {
  gitDir: string;
  commonDir: string;
  hooksDir: string;
  isShallow: boolean;
  /** Absent in a bare repository. */
  workTree: string | undefined;
}

export async function readLayout(place: GitPlace, settings: () => Promise<GitSettings>): Promise<Layout> {
  return (await usualLayout(place, settings).catch(() => undefined)) ?? askGit(place);
}

/** A hook nearly always runs at the root of an ordinary clone. Seeing that is quicker than starting Git. */
async function usualLayout(
  { cwd, env }: GitPlace,
  readSettings: () => Promise<GitSettings>,
): Promise<Layout | undefined> {
  const gitDir = join(cwd, '.git');
  const has = (name: string): boolean => existsSync(join(gitDir, name));
  if (Object.keys(env).some((name) => /^GIT_(DIR|WORK_TREE|COMMON_DIR|SHALLOW_FILE)$/i.test(name))) return undefined;
  if (!['HEAD', 'objects', 'refs'].every(has) || has('commondir')) return undefined;
  const settings = await readSettings();
  // Git reads no setting of a repository that it refuses.
  if (settings.get('core.bare') !== 'false' || settings.get('core.repositoryFormatVersion') === undefined)
    return undefined;
  const hooks = settings.get('core.hooksPath') ?? '.git/hooks';
  if (settings.get('core.worktree') !== undefined || !/^\.?\w/.test(hooks)) return undefined;
  return { gitDir, commonDir: gitDir, hooksDir: reachedFrom(cwd, hooks), isShallow: has('shallow'), workTree: cwd };
}

async function askGit(place: GitPlace): Promise<Layout> {
  const questions = ['--is-inside-work-tree', '--is-shallow-repository', '--git-dir', '--git-common-dir'];
  let answers: string[];
  try {
    answers = await gitLines(place, ['rev-parse', ...questions, '--git-path', 'hooks', '--show-cdup']);
  } catch (error) {
    if (!(error instanceof GitFailure) || !/not a git repository/i.test(error.stderr)) throw error;
    throw new CasegateError(`${place.cwd} is not in a Git repository`);
  }
  if (answers.length < 5) throw cutShort('rev-parse');
  const [inside, shallow, gitDir, commonDir, hooksDir, toRoot] = answers;
  return {
    gitDir: reachedFrom(place.cwd, gitDir!),
    commonDir: reachedFrom(place.cwd, commonDir!),
    hooksDir: reachedFrom(place.cwd, hooksDir!),
    isShallow: shallow === 'true',
    workTree: inside === 'true' || toRoot ? reachedFrom(place.cwd, toRoot ?? '') : undefined,
  };
}
