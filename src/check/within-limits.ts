import type { RawFinding } from '../rules/finding.js';
import type { Entry } from '../tree/entry.js';
import { checkLimit } from '../tree/limits.js';
import type { Contents } from './contents.js';
import type { TreeProject } from './project.js';

/**
 * Runs `check` on each file, and stops as soon as the work passes a limit. Paths can share one blob and folders one
 * tree, so a push of a few hundred bytes can hold millions of references.
 */
export async function checkWithinLimits<Result extends { findings: readonly RawFinding[] } | undefined>(
  project: TreeProject,
  contents: Contents,
  files: readonly Entry[],
  check: (file: Entry) => Result,
): Promise<Result[]> {
  const { limits } = project.config;
  const own = files.filter((file) => !file.isInSubmodule);
  await contents.scan(own);
  // Not through the project, which would take each file for one that a resolver has read.
  const references = contents.scansOf(own).reduce((sum, scan) => sum + scan.references.length, 0);
  checkLimit('references', references, limits);
  let findings = 0;
  return contents.map(files, (file) => {
    const result = check(file);
    checkLimit('findings', (findings += result?.findings.length ?? 0), limits);
    return result;
  });
}
