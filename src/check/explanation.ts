import type { Reference, Resolution } from '../language/language.js';
import { explainPaths, explainSearches, type Outline } from '../languages/c/explain.js';
import { isInclude } from '../languages/c/forms.js';
import type { Finding } from '../rules/finding.js';
import type { Entry } from '../tree/entry.js';
import type { TreeProject } from './project.js';

export type { Outline };

/** How the references of a file, or of one of its lines, are resolved. `findings` are those of that file. */
export function explain(project: TreeProject, file: Entry, findings: readonly Finding[], line?: number): Outline[] {
  const { references } = project.scanOf(file);
  const resolutions = new Map(project.resolveAll(file).map(({ reference, resolution }) => [reference, resolution]));
  const findingsAt = new Map(findings.map((finding) => [`${finding.line}:${finding.column}`, finding]));
  const verdictOn = (reference: Reference): Outline => {
    const finding = findingsAt.get(`${reference.line}:${reference.column}`);
    if (finding)
      return [
        `Verdict: ${finding.severity} (${finding.rule}). ${finding.message}.`,
        ...(finding.advice ? [[finding.advice] as Outline] : []),
      ];
    if (project.config.ignore.covers(file.path)) return ['Verdict: not judged. The configuration ignores this file.'];
    return [`Verdict: ${whyNoFinding(resolutions.get(reference))}`];
  };
  const outlineOf = (reference: Reference): Outline => {
    const resolution = resolutions.get(reference);
    const target = resolution && 'target' in resolution ? resolution.target.path || '.' : 'no file of the tree';
    const steps = explainSearches(project, file, reference) ?? [[`It names ${target}.`]];
    return [
      `${file.path}:${reference.line}:${reference.column}  "${reference.written}"`,
      ...steps,
      verdictOn(reference),
    ];
  };
  const chosen = references.filter((reference) => line === undefined || reference.line === line);
  const paths: Outline[] = references.some(isInclude) ? [[file.path, ...explainPaths(project, file)]] : [];
  const none: Outline = [`${file.path}${line === undefined ? '' : `:${line}`} has no reference that casegate reads.`];
  return [...paths, ...(chosen.length > 0 ? chosen.map(outlineOf) : [none])];
}

function whyNoFinding(resolution: Resolution | undefined): string {
  switch (resolution?.status) {
    case undefined:
      return 'not judged. It is listed under "external", marked with casegate-ignore, or one of several spellings that the code tries.';
    case 'exact':
      return 'no finding. Windows and Linux open the same file.';
    case 'system':
      return 'no finding. It is a well-known name from outside the tree.';
    case 'external':
      return 'no finding. It is taken to come from outside the tree.';
    default:
      return 'no finding. The case is wrong, but the configuration turns that rule off.';
  }
}
