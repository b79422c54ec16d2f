import { CasegateError } from '../../errors.js';
import { storedFiles, withUnsentMoves } from './changed-files.js';
import { changeSources, type Depot } from './depot-sources.js';
import { isAddition, type DepotSource } from './depot.js';
import { originsOfSubmitting } from './origins.js';
import { isUnknownDepot } from './p4.js';
import { hiddenPaths } from './protections.js';
import { changelistForm } from './workspace.js';

/** What a changelist is submitting, as a change-content trigger sees it: a source for each root that it touches. */
export async function submitSources(depot: Depot, change: string): Promise<DepotSource[]> {
  const { p4, roots } = depot;
  const patterns = roots.patterns.map((pattern) => `${pattern}/...`);
  const [sent, all] = await Promise.all([
    storedFiles(p4, change, patterns),
    p4.stats({ args: ['files'], files: roots.depots.map((each) => `${each}@=${change}`), tolerates: isUnknownDepot }),
  ]);
  if (sent.length === 0) await checkNothingIsMissed(depot, change, all.length > 0);
  return changeSources(depot, {
    files: await withUnsentMoves(p4, change, sent),
    added: all.filter(({ action }) => isAddition(action!)).map(({ depotFile }) => depotFile!),
    before: 'head',
    originsIn: async (folder) => originsOfSubmitting(p4, change, folder, (await changelistForm(p4, change)).Client!),
  });
}

/** A mistyped root, a user who may not see the files and a changelist that is not being submitted all give no files. */
async function checkNothingIsMissed({ p4, roots }: Depot, change: string, seesOtherFiles: boolean): Promise<void> {
  await roots.checkSomeHaveFiles(p4);
  if (seesOtherFiles) return;
  await changelistForm(p4, change);
  const open = await p4.stats({ args: ['opened', '-a', '-c', change] });
  if (roots.group(open).length > 0)
    throw new CasegateError(
      `the server has no content for changelist ${change}. The trigger's type must be change-content or edge-content`,
    );
  const hiddenIn = await hiddenPaths(p4);
  const root = open.length === 0 && roots.patterns.find((pattern) => hiddenIn(pattern).length > 0);
  if (root)
    throw new CasegateError(
      `the user ${(await p4.info()).userName} may read no file of changelist ${change}, and not all of ${root}. ` +
        "Ask the server's admin to change that in p4 protect",
    );
}
