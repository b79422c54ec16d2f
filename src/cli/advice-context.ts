import { basename, isAbsolute, join, relative, sep } from 'node:path';
import { WorkFiles } from '../fix/work-files.js';
import { isUnderGit } from '../sources/folder/root.js';
import { allRecords, gitLines, gitPlace } from '../sources/git/process.js';
import { Repository } from '../sources/git/repository.js';
import { ownCommand } from '../platform/self.js';
import type { Trigger, AdviceContext } from '../report/report.js';
import { blocks, isFixable } from '../rules/finding.js';
import type { DepotOutcome } from '../run/perforce/projects.js';
import type { Outcome } from '../run/session.js';
import type { Invocation } from './command.js';

type FixAdvice = Pick<AdviceContext, 'scope' | 'obstacle'> & Partial<AdviceContext>;

const short = (id: string): string => id.slice(0, 12);

/** Works out what the reader of a report can run. This runs only when there are findings, so it may start Git. */
export async function adviceContextOf(
  invocation: Invocation,
  all: readonly Outcome[],
  trigger: Trigger,
): Promise<AdviceContext | undefined> {
  if (trigger === 'after-fix') return undefined;
  const blocking = all.filter(({ findings }) => blocks(findings, invocation.has('strict')));
  const outcomes = blocking.length > 0 ? blocking : all.filter(({ findings }) => findings.length > 0);
  const settings = invocation.has('perforce') ? ['--perforce'] : [];
  const fixAdvice = await fixAdviceFor(invocation, outcomes, trigger);
  // A server does not know where the user's casegate or work tree is.
  if (trigger === 'received' || trigger === 'submit')
    return { program: ['casegate'], settings, mayMove: true, ...fixAdvice };

  // Git runs a hook at the root of the work tree. GIT_PREFIX is the user's folder.
  const rootDir = (await outcomes[0]!.rootDir?.()) ?? invocation.cwd;
  const prefix = process.env.GIT_PREFIX;
  const here = prefix === undefined ? invocation.cwd : join(rootDir, prefix);
  const elsewhere = prefix === undefined && here !== process.cwd() ? ['-C', argument(process.cwd(), here)] : [];
  const config = invocation.value('config');
  if (config !== undefined)
    settings.push('--config', argument(here, isAbsolute(config) ? config : join(invocation.cwd, config)));
  const argumentFor = (path: string): string => argument(here, join(rootDir, path));
  const program = [...ownCommand(), ...elsewhere];
  const context: AdviceContext = { program, settings, mayMove: true, argumentFor, ...fixAdvice };

  const files = new WorkFiles(rootDir);
  const toEdit = outcomes.flatMap(({ findings }) => findings).filter((each) => isFixable(each) && !each.rename);
  if (trigger === 'changelist' || !toEdit.some(({ path }) => files.isReadOnly(path))) return context;
  if (!isUnderGit(rootDir) && (process.env.P4CLIENT || process.env.P4CONFIG)) settings.push('--p4-edit');
  else context.obstacle ??= 'Make the read-only files writable first or, in Perforce, add --p4-edit.';
  return context;
}

function argument(from: string, path: string): string {
  return relative(from, path).replaceAll(sep, '/').replace(/^-|^$/, './$&');
}

async function fixAdviceFor(
  invocation: Invocation,
  outcomes: readonly Outcome[],
  trigger: Trigger,
): Promise<FixAdvice> {
  const { cwd, operands, value } = invocation;
  const { isFiltered } = outcomes[0]!;
  switch (trigger) {
    case 'staged':
      return { isFiltered, ...(await fixAdviceForCommit(cwd, outcomes[0]!)) };
    case 'staged-all':
      return { isFiltered, scope: ['--all'] };
    case 'worktree':
      // Git may not notice a rename that is made only on disk.
      return {
        isFiltered,
        scope: ['--worktree', ...(invocation.has('changed') ? ['--changed'] : [])],
        mayMove: !isUnderGit(cwd),
      };
    case 'changelist':
    case 'submit': {
      const folders = new Set(outcomes.flatMap(({ depotFolders = [] }: DepotOutcome) => depotFolders));
      const scope = ['--changelist', value('changelist') ?? operands[1]!, ...folders];
      return { scope, obstacle: outcomes[0]!.obstacle, mayMove: false, argumentFor: undefined };
    }
    case 'depot':
      return {
        obstacle: 'In a synced workspace, casegate fix --worktree --p4-edit fixes what it can.',
        argumentFor: undefined,
      };
    case 'git-p4':
      return {};
    default:
      return fixAdviceForHistory(cwd, outcomes, trigger === 'received');
  }
}

/** `git commit -a` and `git commit PATH` make an index of their own, which is gone by the time the user reads this. */
async function fixAdviceForCommit(cwd: string, { findings }: Outcome): Promise<FixAdvice> {
  const index = basename(process.env.GIT_INDEX_FILE ?? '');
  if (!index.endsWith('.lock')) return { scope: [] };
  const place = gitPlace(cwd);
  const scope = ['--attempt', short((await gitLines(place, ['write-tree']))[0]!)];
  if (!index.startsWith('next-index')) return { scope };

  const named = new Set(
    await allRecords(place, ['diff', '--cached', '--name-only', '--no-renames', '--no-relative', '-z']),
  );
  const needsMore = findings.some(
    ({ severity, rule, path, rename, proposal }) =>
      severity === 'error' && (rename ?? proposal ?? (rule === 'reference-untracked' || !named.has(path))),
  );
  const obstacle = 'The fix changes files that your commit does not name. Name those too, or commit without paths.';
  return { scope, obstacle: needsMore ? obstacle : undefined };
}

async function fixAdviceForHistory(cwd: string, outcomes: readonly Outcome[], isOnServer: boolean): Promise<FixAdvice> {
  const [{ tipId, baseIds = [], replacedIds = [] }] = outcomes as [Outcome];
  if (outcomes.some((outcome) => outcome.tipId !== tipId))
    return { obstacle: 'Push each ref by itself, to get a report that says how to fix it.', argumentFor: undefined };
  const scope = baseIds.length > 0 ? [...baseIds, ...replacedIds].flatMap((id) => ['--since', short(id)]) : ['--all'];
  const { obstacle } = outcomes[0]!;
  const isCheckedOut =
    isOnServer ||
    (await Repository.use(
      { cwd },
      async (repository) => (await repository.layout()).workTree && (await repository.findCommit('HEAD')) === tipId,
    ));
  return { scope, obstacle: isCheckedOut ? obstacle : 'That commit is not checked out here. Check it out first.' };
}
