import { existsSync } from 'node:fs';
import { isAbsolute, join, relative, resolve } from 'node:path';
import type { Layout } from '../sources/git/layout.js';
import type { Repository } from '../sources/git/repository.js';
import type { GitSettings } from '../sources/git/settings.js';
import { isAtLeast, supportedGit } from '../sources/git/version.js';

export const GIT_HOOKS = ['pre-commit', 'pre-merge-commit', 'pre-push'];
export const P4_HOOK = 'p4-changelist';
/** The first release's hook for git-p4, which cannot tell what is being submitted. */
export const OLD_P4_HOOK = 'p4-pre-submit';
export const SERVER_HOOK = 'pre-receive';
/** Used where no line can be added to an existing pre-receive hook. */
export const FALLBACK_SERVER_HOOK = 'update';

/** GitLab runs these, and never the repository's own hooks. */
const GITLAB_HOOKS = 'custom_hooks';
const GIT_WITH_CONFIG_HOOKS = '2.54';

/** Where a repository's client hooks are, or its server hooks. */
export interface InstallTarget extends Layout {
  repository: Repository;
  settings: GitSettings;
  onServer: boolean;
  /** The folder whose hooks are run. */
  folder: string;
  /** The hooks folder in the Git directory. It is `folder` unless core.hooksPath is set. */
  defaultFolder: string;
  isGitLab: boolean;
  /** Whether the folder is among the files that a team commits. */
  isInWorkTree: boolean;
  /** Whether other repositories may have the same folder. */
  isShared: boolean;
  hasConfigHooks: boolean;
}

function contains(folder: string | undefined, path: string): boolean {
  if (folder === undefined) return false;
  const fromFolder = relative(folder, path);
  return !isAbsolute(fromFolder) && !/^\.\.($|[\\/])/.test(fromFolder);
}

export async function installTargetOf(repository: Repository, onServer: boolean): Promise<InstallTarget> {
  // First, since an old Git answers the other questions with nonsense.
  const version = await supportedGit(repository.place);
  const [layout, settings] = await Promise.all([repository.layout(), repository.settings()]);
  const { gitDir, commonDir, workTree, hooksDir } = layout;
  const hooksPath = settings.get('core.hooksPath');
  const isRelative = hooksPath !== undefined && !isAbsolute(hooksPath) && !/^[~%]/.test(hooksPath);
  const isGitLab = onServer && existsSync(join(commonDir, GITLAB_HOOKS));
  // A push runs its hooks from the Git directory, even where there is a work tree.
  const gitHooksFolder = onServer && isRelative ? resolve(gitDir, hooksPath) : hooksDir;
  const folder = isGitLab ? join(commonDir, GITLAB_HOOKS) : gitHooksFolder;
  const isInWorkTree = contains(workTree, folder) && !contains(commonDir, folder);
  return {
    ...layout,
    repository,
    settings,
    onServer,
    folder,
    defaultFolder: join(commonDir, 'hooks'),
    isGitLab,
    isInWorkTree,
    isShared: !contains(commonDir, folder) && !(isInWorkTree && isRelative),
    hasConfigHooks: isAtLeast(version, GIT_WITH_CONFIG_HOOKS),
  };
}

export const sharedFolderMessage = ({ folder }: InstallTarget): string =>
  `This affects every repository whose core.hooksPath is ${folder}`;
