import { messageOf } from '../errors.js';
import { isHeld } from '../platform/files.js';
import { progress } from '../progress.js';
import type { Plan } from './draft.js';
import type { Job } from './job.js';

/**
 * Returns what went wrong. The disk is written first. Version control is updated last, and only if nothing failed, so
 * that it still has the findings and a second run finishes the work.
 */
export async function applyPlan({ files, versionControl }: Job, plan: Plan): Promise<string[]> {
  const problems = (await versionControl.obstaclesTo?.(plan)) ?? [];
  if (problems.length > 0) return problems;
  let done = 0;
  const attempt = (path: string, step: () => string | void): void => {
    progress('writing files', ++done, plan.respellings.length + plan.diskEdits.size + plan.renames.length);
    try {
      const problem = step();
      if (problem) problems.push(`${path} ${problem}.`);
    } catch (error) {
      const why = isHeld(error) ? 'another program has it open. Close that program' : messageOf(error);
      problems.push(`${path} could not be changed: ${why}.`);
    }
  };
  for (const { from, to } of plan.respellings) attempt(from, () => files.respell(to));
  for (const [final, { path, old, content }] of plan.diskEdits) {
    attempt(path, () => {
      const now = files.read(plan.after.tree.get(final), path);
      if (now?.equals(old)) return files.write(path, content);
      return now?.equals(content) ? undefined : 'was changed by another program meanwhile';
    });
  }
  for (const rename of plan.renames) {
    if (problems.length > 0) break;
    attempt(rename.from, () => {
      if (versionControl.move?.(rename)) return undefined;
      const [taken] = files.takenPlaces(rename.from, rename.to);
      return taken === undefined ? files.move(rename.from, rename.to) : `was not moved: ${taken} already exists`;
    });
  }
  if (problems.length === 0) await versionControl.record?.(plan);
  return problems;
}
