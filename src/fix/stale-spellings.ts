// On a case-insensitive disk, a checkout keeps the old spelling of a folder whose case has changed in Git.
import type { Finding, Rename } from '../rules/finding.js';
import type { Entry } from '../tree/entry.js';
import { ancestorsOf, isWithin, joinPath, nameOf, parentOf } from '../tree/paths.js';
import type { Plan } from './draft.js';
import type { Job } from './job.js';

const MAY_BE_RENAMED =
  'Git never had that spelling, so you may have renamed it. If so, tell Git with casegate mv. If not, give fix the option --unsafe.';

/** Adds to the plan the names on disk that get Git's spelling, and takes their findings out of what is left. */
export async function withStaleSpellingsFixed(job: Job, plan: Plan): Promise<Plan> {
  const isOfDisk = ({ rule }: Finding): boolean => rule === 'disk-case';
  const { tree } = plan.after;
  const reported = plan.left.filter(isOfDisk).flatMap(({ path }) => [...ancestorsOf(path).reverse(), path]);
  const candidates = job.all ? tree.root.descendants() : [...new Set(reported)].map((path) => tree.get(path)!);
  const { respellings, unexplained } = await staleAmong(job, plan, candidates);
  const covers = (renames: readonly Rename[], { path }: Finding): boolean =>
    renames.some(({ to }) => isWithin(path, to));
  const left = plan.left.flatMap((finding) => {
    if (!isOfDisk(finding)) return finding;
    if (covers(unexplained, finding)) return { ...finding, advice: MAY_BE_RENAMED };
    return covers(respellings, finding) ? [] : finding;
  });
  return { ...plan, respellings, left };
}

/** `entries` has each folder before its content. */
async function staleAmong(
  { source, config, files, unsafe, limit = (findings) => findings }: Job,
  { before, after }: Plan,
  entries: readonly Entry[],
): Promise<Record<'respellings' | 'unexplained', Rename[]>> {
  const respellings: Rename[] = [];
  const unexplained: Rename[] = [];
  const disk = entries.length > 0 ? source.disk?.(before.tree) : undefined;
  const spellingOf = await disk?.spellings();
  for (const { path, name } of disk ? entries : []) {
    const onDisk = spellingOf!(path)?.path;
    // Git for macOS composes the accents that the disk keeps apart.
    if (onDisk === undefined || nameOf(onDisk).normalize() === name.normalize()) continue;
    const rename = { from: joinPath(parentOf(path), nameOf(onDisk)), to: path };
    // Where Git has both spellings, that is a collision. What the plan moves gets its spelling from the move.
    if (after.tree.get(rename.from) || !before.tree.get(path) || !files.areOne(onDisk, path)) continue;
    if (config.levelOf('disk-case', false, path) === 'off' || config.ignore.covers(path)) continue;
    if (limit([{ rule: 'disk-case', severity: 'warning', path, message: '' }]).length === 0) continue;
    if (unexplained.some(({ to }) => isWithin(path, to))) continue;
    const isStale = unsafe || (await disk!.everHad(onDisk)) || (await disk!.everHad(rename.from));
    (isStale ? respellings : unexplained).push(rename);
  }
  return { respellings, unexplained };
}
