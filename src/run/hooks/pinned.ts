import { isDeepStrictEqual } from 'node:util';
import type { ConfigData } from '../../config/config.js';
import { CasegateError } from '../../errors.js';
import { blocks, publicFields, type Finding } from '../../rules/finding.js';
import { loadConfig, readConfigFile } from '../load-config.js';
import type { Outcome } from '../session.js';

/** The keys of a configuration that hold no glob. */
const PLAIN_KEYS = ['$schema', 'rules', 'perforce', 'ignoreComments', 'maxPathLength'];
const MAY_DIFFER = 'This server has a configuration of its own, and with yours casegate may not see all of this.';

/** Whether the pushed configuration has only globs that the pinned one has too. It is parsed, and no glob is run. */
async function hasNoOwnGlobs({ tip }: Outcome, pinned: ConfigData): Promise<boolean> {
  const { data } = await loadConfig(tip, {});
  return Object.entries(data).every(
    ([key, value]) => PLAIN_KEYS.includes(key) || isDeepStrictEqual(value, pinned[key as keyof ConfigData]),
  );
}

/**
 * For a push that a pinned configuration refuses: marks what `fix` would not see with the pusher's configuration, so
 * that the report promises no command that does not work. A pusher's glob could backtrack, so none is ever run.
 */
export async function markPinnedFindings(
  outcomes: readonly Outcome[],
  pinnedFile: string,
  judgeUnpinned: () => Promise<Outcome[]>,
): Promise<void> {
  const findings = outcomes.flatMap((outcome) => outcome.findings);
  if (!blocks(findings)) return;
  const pinned = readConfigFile(pinnedFile);
  try {
    const tips = outcomes.filter(({ tipId }) => tipId !== undefined);
    if ((await Promise.all(tips.map((outcome) => hasNoOwnGlobs(outcome, pinned)))).every(Boolean)) {
      const keyOf = (finding: Finding): string => JSON.stringify(publicFields({ ...finding, commit: undefined }));
      const seen = new Set((await judgeUnpinned()).flatMap((outcome) => outcome.findings.map(keyOf)));
      for (const finding of findings) finding.isPinned = !seen.has(keyOf(finding));
      return;
    }
  } catch (error) {
    // The pushed configuration is not valid.
    if (!(error instanceof CasegateError)) throw error;
  }
  for (const outcome of outcomes) outcome.obstacle = MAY_DIFFER;
}
