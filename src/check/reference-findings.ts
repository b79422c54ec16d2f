import { successorIn } from './submodules.js';
import { once, remember } from '../collections.js';
import { languageOf } from '../languages/index.js';
import type { Exact, Folded, Move, Reference, Resolution } from '../language/language.js';
import { brokenFinding } from '../rules/changed-references.js';
import { unexplainedBy, type RawFinding } from '../rules/finding.js';
import { located, referenceFinding, unreadable } from '../rules/references.js';
import type { Entry } from '../tree/entry.js';
import { fold } from '../tree/fold.js';
import { parentOf } from '../tree/paths.js';
import type { Tree } from '../tree/tree.js';
import type { Base } from './base.js';
import { withCaseCorrected, type Resolutions } from './folded-moves.js';
import type { Resolved, TreeProject } from './project.js';
import { withoutOld } from './old-findings.js';

export interface Earlier {
  base: Base;
  project: TreeProject;
  /** Its findings are old, but the tip is not built on it. */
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

/** The earlier versions of a file. */
function pastsOf(tip: TreeProject, file: Entry, history: readonly Earlier[]): (Earlier & { former: Entry })[] {
  return history.flatMap((earlier) => {
    const former = earlier.base.formerOf(file);
    return former && languageOf(former) && !tip.config.ignore.covers(former.path) ? { ...earlier, former } : [];
  });
}

/** The references of a file, less the old ones that its language says the change cannot be blamed for. */
function affectedReferences(tip: TreeProject, file: Entry, history: readonly Earlier[]): Reference[] {
  const { isUnaffected } = languageOf(file)!;
  let references = tip.activeReferences(file);
  if (!isUnaffected || references.length === 0) return references;
  for (const { base, project, former } of pastsOf(tip, file, history)) {
    if (former.path !== file.path) continue;
    const isOld = former === file ? () => true : oldReferenceTest(project.activeReferences(former), references);
    const versions = { before: project, after: tip, file, diff: base.diff() };
    references = references.filter((reference) => !isOld(reference) || !isUnaffected(versions, reference));
  }
  return references;
}

/** A further copy of an old reference is new. */
function oldReferenceTest(olds: readonly Reference[], news: readonly Reference[]): (reference: Reference) => boolean {
  const keyOf = (reference: Reference): string => `${textOf(reference)}\0${reference.platform}\0${!reference.optional}`;
  const added = new Map<string, number>();
  for (const key of news.map(keyOf)) added.set(key, (added.get(key) ?? 0) + 1);
  for (const key of olds.map(keyOf)) added.set(key, (added.get(key) ?? 0) - 1);
  return (reference) => added.get(keyOf(reference))! <= 0;
}

/** The findings of one file of the tip that none of its earlier versions had. Call `followRenames` first. */
export function newFindingsIn(tip: TreeProject, file: Entry, history: readonly Earlier[]): FileOutcome {
  const resolved = tip.resolveAll(file, affectedReferences(tip, file, history));
  const findings = findingsIn(tip, file, resolved);
  const unsure = resolved.filter(({ resolution }) => !isFirm(resolution));
  if (findings.length + unsure.length === 0) return NOTHING;

  const written = new Set(resolved.map(({ reference }) => reference.written));
  const pasts = pastsOf(tip, file, history).map((past) => {
    const references = past.project.activeReferences(past.former);
    // If the language skips some references of the tip, skip the same ones in the earlier version.
    const compared = languageOf(file)!.isUnaffected
      ? references.filter((each) => written.has(each.written))
      : references;
    const then = past.project.resolveAll(past.former, compared);
    return {
      ...past,
      references,
      then,
      byText: new Map(then.map((item) => [textOf(item.reference), item.resolution])),
    };
  });

  const fresh = withoutOld(
    { project: tip, file, findings },
    pasts.map(({ project, former, then }) => ({ project, file: former, findings: findingsIn(project, former, then) })),
  );

  const namesBefore = once(() => new Set(pasts.flatMap(({ references }) => references.map(({ path }) => fold(path)))));
  const newUnresolved: NewUse[] = [];
  const broken: RawFinding[] = [];
  const oldGuesses = new Set<string>();
  for (const { reference, resolution: now } of unsure) {
    const had = pasts.filter(({ byText }) => byText.has(textOf(reference)));
    if (had.length === 0 && isUnresolved(now)) {
      newUnresolved.push({ file, reference, resolution: now, isRespelled: namesBefore().has(fold(reference.path)) });
    }
    const befores = had.map(({ byText }) => byText.get(textOf(reference))!);
    if (befores.some(({ status }) => status === 'external' || status === 'misspelled')) continue;
    // `history` lists the real bases before the replaced ones, so a real base is preferred.
    const before = befores.find((each) => each.status === 'exact') ?? befores.find((each) => each.status === 'folded');
    if (!before) continue;
    const past = had[befores.indexOf(before)]!;
    // An old wrong case does not become new when a move turns it from a guess into a certain finding.
    const hasMoved = past.former.path !== file.path || !tip.tree.get(before.target.path);
    if (
      hasMoved &&
      before.status === 'folded' &&
      before.doubt &&
      now.status === 'folded' &&
      before.expected === now.expected
    )
      oldGuesses.add(reference.written);
    broken.push(...breakSince(tip, past, { reference, file, formerPath: past.former.path, before, now }));
  }
  const introduced = fresh.filter(({ written }) => !oldGuesses.has(written!));
  return { findings: [...unexplainedBy(broken, introduced), ...broken], newUnresolved };
}

const lostFiles = new WeakMap<Tree, WeakMap<object, boolean>>();

/** Which of several files a reference opened matters only if the reference, or one of those files, has moved. */
function searchedIfMoved(before: Exact | Folded, tip: Tree, hasMoved: boolean): Resolution {
  const search = before.status === 'exact' && before.search;
  if (!search || search.among.length < 2) return before;
  const known = remember(lostFiles, tip, () => new WeakMap());
  const hasLostOne = (): boolean => search.among.some(({ entry }) => !tip.get(entry.path));
  return hasMoved || remember(known, search.among, hasLostOne) ? search.run() : before;
}

/** The finding for a reference that resolved in an earlier tree, exactly or by folding, if the change breaks it. */
export function breakSince(
  tip: TreeProject,
  { base, project }: Earlier,
  use: Resolutions<Exact | Folded> & Pick<Move, 'file' | 'formerPath'>,
): RawFinding[] {
  const { file, formerPath, reference, now } = use;
  const before = searchedIfMoved(use.before, tip.tree, parentOf(file.path) !== parentOf(formerPath));
  if (before.status !== 'exact' && before.status !== 'folded') return [];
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
