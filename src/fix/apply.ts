import { messageOf } from '../errors.js';
import { isHeld } from '../platform/files.js';
import { progress } from '../progress.js';
import type { Plan } from './draft.js';
import type { Job } from './job.js';

/**
 * Answers with what went wrong. The disk goes first and the keeper last, and only if all went well: as long as the
 * keeper has a finding, a second run picks the work up.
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
      const why = isHeld(error) ? 'another program holds it. Close that' : messageOf(error);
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
      return taken === undefined ? files.move(rename.from, rename.to) : `was not moved: the place of ${taken} is taken`;
    });
  }
  if (problems.length === 0) await versionControl.record?.(plan);
  return problems;
}
