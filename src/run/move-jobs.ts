import { CasegateError } from '../errors.js';
import type { Job } from '../fix/job.js';
import { isUnderGit } from '../sources/folder/root.js';
import type { Rename } from '../rules/finding.js';
import type { Entry } from '../tree/entry.js';
import { fold } from '../tree/fold.js';
import { isWithin, joinPath, parentOf } from '../tree/paths.js';
import type { Tree } from '../tree/tree.js';
import { walk, withoutLinks } from '../tree/walk.js';
import { diskJob, indexJob } from './fix-jobs.js';
import { repositoryPath } from './path-filter.js';
import type { Session } from './session.js';

/** The job that makes a move. For a tracked file a second one follows, for the references that are not staged yet. */
export async function moveJobs(session: Session, givenFrom: string, givenTo: string): Promise<Job[]> {
  const { cwd } = session.options;
  const staged = isUnderGit(cwd) ? await indexJob(session) : undefined;
  const onDisk = await diskJob(session);
  const [from, to] = [givenFrom, givenTo].map((given) => {
    const path = repositoryPath(given, cwd, onDisk.files.root);
    if (path === undefined) throw new CasegateError(`${given} is outside the repository`);
    return path;
  }) as [string, string];
  const treeOf = async ({ source }: Job): Promise<Tree> => (await source.change()).tip.tree;

  for (const job of staged ? [staged, onDisk] : [onDisk]) {
    const tree = await treeOf(job);
    const entry = entryAt(tree, from);
    if (!entry || entry.isInSubmodule) continue;
    const move = renameOf(tree, entry, from, to, /[\\/]$/.test(givenTo));
    // The index may refer to a file that is untracked, or hold an intent to add it.
    const { filtersOf, obstaclesTo, record } = staged?.versionControl ?? {};
    const versionControl = { filtersOf, obstaclesTo, record, ...job.versionControl };
    const jobs: Job[] = [{ ...job, versionControl, move, hookBases: undefined }];
    if (job !== onDisk && (await treeOf(onDisk)).get(move.from))
      jobs.push({ ...onDisk, move, versionControl: { filtersOf } });
    return jobs;
  }
  throw new CasegateError(`${givenFrom} does not exist, is ignored, or lies in a submodule`);
}

/** A rename on disk, in the tree's spelling. Undefined if the tree does not hold `from` as its own. */
export function renameIn(tree: Tree, from: string, to: string): Rename | undefined {
  const entry = entryAt(tree, from);
  return entry && !entry.isInSubmodule ? renameOf(tree, entry, from, to, false) : undefined;
}

/** A path that a user typed may be in any case, unless two entries differ only by case. */
function entryAt(tree: Tree, path: string): Entry | undefined {
  return walk(withoutLinks(tree), '', path.split('/'), 'any')?.entry;
}

function renameOf(tree: Tree, entry: Entry, typed: string, wanted: string, isIntoFolder: boolean): Rename {
  const from = entry.path;
  // The folders that both were typed with stay as Git spells them.
  const [typedParts, fromParts, parts] = [typed, from, wanted].map((path) => path.split('/')) as [
    string[],
    string[],
    string[],
  ];
  for (let at = 0; at < fromParts.length - 1 && parts[at] === typedParts[at]; at++) parts[at] = fromParts[at]!;
  let to = parts.join('/');
  if (fold(to) !== fold(from)) {
    const there = entryAt(tree, to);
    if (there?.kind === 'folder') to = joinPath(there.path, entry.name);
    else if (isIntoFolder && entry.kind !== 'folder') to = joinPath(to, entry.name);
  }
  if (to === from) throw new CasegateError(`${from} has that name already`);
  if (isWithin(fold(parentOf(to)), fold(from)))
    throw new CasegateError(`${from || 'the root folder'} cannot move into itself`);
  const rest = tree.edited(entry.leaves().map(({ path }) => ({ path })));
  for (let place = to; place !== ''; place = parentOf(place)) {
    const twin = entryAt(rest, place);
    if (twin && twin.path !== place) throw new CasegateError(`${place} would collide with ${twin.path}`);
  }
  return { from, to };
}
