import { successorIn } from './submodules.js';
import { once } from '../collections.js';
import { languageOf } from '../languages/index.js';
import type { Exact, Folded, Move, Reference, Resolution } from '../language/language.js';
import { brokenFinding } from '../rules/changed-references.js';
import { unexplainedBy, type RawFinding } from '../rules/finding.js';
import { located, referenceFinding, unreadable } from '../rules/references.js';
import type { Entry } from '../tree/entry.js';
import { fold } from '../tree/fold.js';
import { parentOf } from '../tree/paths.js';
import type { Base } from './base.js';
import { withCaseCorrected, type Resolutions } from './folded-moves.js';
import type { Resolved, TreeProject } from './project.js';
import { withoutOld } from './old-findings.js';

export interface Earlier {
  base: Base;
  project: TreeProject;
  /** Its faults are old, but the tip is not built on it. */
  isReplaced: boolean;
}

export interface NewUse extends Resolved {
  file: Entry;
  /** The file had this name before, in another case. */
  isRespelled: boolean;
}

export interface FileOutcome {
  findings: RawFinding[];
  /** References that are new, and for which the tree holds no likely file. */
  newUnresolved: NewUse[];
}

const NOTHING: FileOutcome = { findings: [], newUnresolved: [] };

const textOf = ({ form, written }: Reference): string => `${form}\0${written}`;

function findingsIn(project: TreeProject, file: Entry, resolved: readonly Resolved[]): RawFinding[] {
  const { problem } = project.scanOf(file);
  const findings = problem ? [unreadable(file.path, problem)] : [];
  for (const { reference, resolution } of resolved) {
    const finding = referenceFinding(reference, resolution, project.where);
    if (finding) findings.push(located(file.path, reference, finding));
  }
  return findings;
}

/** Whether the tree holds no file that it is likely to mean. */
function isUnresolved(resolution: Resolution): boolean {
  return resolution.status === 'exact' ? resolution.distant === true : resolution.status !== 'folded';
}

function isFirm(resolution: Resolution): boolean {
  return resolution.status === 'exact' && !resolution.distant && !resolution.assumed;
}

/** What one file of the tip has that none of its earlier selves had. The renames must have been followed. */
export function newFindingsIn(tip: TreeProject, file: Entry, history: readonly Earlier[]): FileOutcome {
  const resolved = tip.resolveAll(file);
  const findings = findingsIn(tip, file, resolved);
  const unsure = resolved.filter(({ resolution }) => !isFirm(resolution));
  if (findings.length + unsure.length === 0) return NOTHING;

  const pasts = history.flatMap((earlier) => {
    const former = earlier.base.formerOf(file);
    if (!former || !languageOf(former) || tip.config.ignore.covers(former.path)) return [];
    const then = earlier.project.resolveAll(former);
    return [
      { ...earlier, former, then, byText: new Map(then.map((item) => [textOf(item.reference), item.resolution])) },
    ];
  });

  const fresh = withoutOld(
    { project: tip, file, findings },
    pasts.map(({ project, former, then }) => ({ project, file: former, findings: findingsIn(project, former, then) })),
  );

  const namesBefore = once(
    () => new Set(pasts.flatMap(({ then }) => then.map(({ reference }) => fold(reference.path)))),
  );
  const newUnresolved: NewUse[] = [];
  const broken: RawFinding[] = [];
  for (const { reference, resolution: now } of unsure) {
    const had = pasts.filter(({ byText }) => byText.has(textOf(reference)));
    if (had.length === 0 && isUnresolved(now)) {
      newUnresolved.push({ file, reference, resolution: now, isRespelled: namesBefore().has(fold(reference.path)) });
    }
    const befores = had.map(({ byText }) => byText.get(textOf(reference))!);
    if (befores.some(({ status }) => status === 'external' || status === 'misspelled')) continue;
    // The true bases come first.
    const before = befores.find((each) => each.status === 'exact') ?? befores.find((each) => each.status === 'folded');
    if (!before) continue;
    const past = had[befores.indexOf(before)]!;
    broken.push(...breakSince(tip, past, { reference, file, formerPath: past.former.path, before, now }));
  }
  return { findings: [...unexplainedBy(broken, fresh), ...broken], newUnresolved };
}

/** The finding for a reference that resolved in an earlier tree, exactly or by folding, if the change breaks it. */
export function breakSince(
  tip: TreeProject,
  { base, project }: Earlier,
  { file, formerPath, reference, before, now }: Resolutions<Exact | Folded> & Pick<Move, 'file' | 'formerPath'>,
): RawFinding[] {
  const target = successorIn(tip.tree, base, before.target);
  if (target?.path === before.target.path && parentOf(file.path) === parentOf(formerPath)) return [];
  const resolutions =
    before.status === 'exact'
      ? { reference, before, now }
      : withCaseCorrected(
          { reference, before, now },
          { project, file: project.tree.get(formerPath)! },
          { project: tip, file },
        );
  if (!resolutions || isFirm(resolutions.now)) return [];
  const move = { ...resolutions, file, formerPath, target, earlier: project };
  const finding = brokenFinding(tip, languageOf(file)!, move, reference.written, base.isGuess(before.target));
  return finding ? [located(file.path, reference, finding)] : [];
}
