import type { Checker } from '../check/checker.js';
import { groupBy } from '../collections.js';
import { CasegateError } from '../errors.js';
import { languageOf } from '../languages/index.js';
import { isBuildFile } from '../languages/targets/index.js';
import { isFixable, isGuess, replacementOf, type Finding, type Rename } from '../rules/finding.js';
import type { Entry } from '../tree/entry.js';
import { fold } from '../tree/fold.js';
import { ancestorsOf } from '../tree/paths.js';
import { walk, withoutLinks } from '../tree/walk.js';
import { editOnDisk } from './disk-edits.js';
import { renamedPath, type Draft, type Rewritten } from './draft.js';
import type { Job } from './job.js';
import { fixKey, rewrite } from './rewrite.js';

const READ_ONLY = 'The file is read-only. Make it writable or, in Perforce, give fix the option --p4-edit.';

const CASE_IS_BLOCKED =
  'The rule case-only-rename would block that change. Rename it in two commits, through a name that differs by more than case.';

type StepKind = 'move' | 'edit';

/** Why steps cannot be taken. The key of a move is its old path, and the key of an edit is the file's original path. */
export class Refusals {
  private readonly reasons = new Map<string, string>();

  constructor(closed: ReadonlyMap<string, string> = new Map()) {
    for (const [path, reason] of closed) this.set('edit', path, reason);
  }

  get(step: StepKind, path: string): string | undefined {
    return this.reasons.get(`${step} ${path}`);
  }

  set(step: StepKind, path: string, reason: string): void {
    this.reasons.set(`${step} ${path}`, reason);
  }
}

/** Chooses the next steps of a draft, and refuses those that cannot be completed. */
export class Planner {
  /** Two guesses can undo each other, so each is tried once. */
  private readonly triedGuesses = new Set<string>();

  constructor(
    private readonly job: Job,
    private readonly draft: Draft,
    private readonly refusals: Refusals,
    /** Read-only files will be opened first. */
    private readonly assumeWritable: boolean,
  ) {}

  /** Edits come last, since new and moved files change what references must say. A sure fix may settle a guess. */
  async advance(findings: readonly Finding[], checker: Checker): Promise<boolean> {
    const collisions = findings.filter(({ rule }) => rule === 'path-collision');
    const fixable = findings.filter(isFixable);
    const isInBuildFile = ({ path }: Finding): boolean => {
      const file = this.draft.tree.get(path);
      return file !== undefined && isBuildFile(file);
    };
    return (
      (await this.add(findings)) ||
      (await this.move(collisions)) ||
      (await this.move(findings)) ||
      // Build files decide where includes lead, so they are fixed first.
      (await this.edit(fixable.filter(isInBuildFile), checker)) ||
      (await this.edit(fixable, checker)) ||
      this.edit(this.takeGuesses(findings), checker)
    );
  }

  /** The finding, with the reason why it is left. */
  explained(finding: Finding): Finding {
    const { refusals, draft } = this;
    const from = this.renameOf(finding)?.from;
    const edited = isFixable(finding) || (this.job.unsafe && isGuess(finding)) ? finding.path : this.fileToAdd(finding);
    const advice = (edited && refusals.get('edit', draft.formerPathOf(edited))) ?? (from && refusals.get('move', from));
    return advice ? { ...finding, advice } : finding;
  }

  private takeGuesses(findings: readonly Finding[]): Finding[] {
    const keyOf = (finding: Finding): string => `${finding.line}\0${finding.path}\0${replacementOf(finding)}`;
    const fresh = findings.filter((each) => this.job.unsafe && isGuess(each) && !this.triedGuesses.has(keyOf(each)));
    for (const finding of fresh) this.triedGuesses.add(keyOf(finding));
    return fresh;
  }

  private renameOf({ rule, rename, proposal, severity }: Finding): Rename | undefined {
    const isWanted = severity === 'error' || rule === 'name-not-lower-case';
    return rename ?? (this.job.accept && isWanted ? proposal : undefined);
  }

  private fileToAdd({ rule, severity, target }: Finding): string | undefined {
    return this.job.accept && rule === 'reference-untracked' && severity === 'error' ? target : undefined;
  }

  private async add(findings: readonly Finding[]): Promise<boolean> {
    const { source, versionControl } = this.job;
    const wanted = new Set(findings.flatMap((finding) => this.fileToAdd(finding) ?? []));
    if (wanted.size === 0) return false;
    const paths = (await source.disk!((await source.change()).tip.tree).uncommittedFiles()).filter(
      (path) => wanted.has(renamedPath(path, this.draft.plan.renames)) && !this.refusals.get('edit', path),
    );
    if (paths.length > 0) this.draft.add(await versionControl.adopt!(paths));
    return paths.length > 0;
  }

  async moveAsAsked(rename: Rename): Promise<void> {
    const obstacle = await this.obstacleToMove(rename);
    if (obstacle) throw new CasegateError(`${rename.from} was not moved. ${obstacle}`);
    this.draft.move(rename, false);
  }

  private async move(findings: readonly Finding[]): Promise<boolean> {
    const [moved, aboveMoved] = [new Set<string>(), new Set<string>()];
    for (const finding of findings) {
      const rename = this.renameOf(finding);
      if (!rename || this.refusals.get('move', rename.from)) continue;
      // A move inside or above one that is already planned waits for the next round.
      const from = fold(rename.from);
      if (aboveMoved.has(from) || [from, ...ancestorsOf(from)].some((path) => moved.has(path))) continue;
      const obstacle = this.obstacleToLowerCase(finding) ?? (await this.obstacleToMove(rename));
      if (obstacle) this.refusals.set('move', rename.from, obstacle);
      if (obstacle) continue;
      this.draft.move(rename, finding.rule === 'reference-case' && rename === finding.rename);
      moved.add(from);
      for (const folder of ancestorsOf(from)) aboveMoved.add(folder);
    }
    return moved.size > 0;
  }

  private obstacleToLowerCase({ rule, path }: Finding): string | undefined {
    const { config, hookBases } = this.job;
    if (rule !== 'name-not-lower-case' || config.levelOf('case-only-rename', false, path) !== 'error') return undefined;
    return hookBases?.some(({ tree }) => tree.get(path)) ? CASE_IS_BLOCKED : undefined;
  }

  private async obstacleToMove({ from, to }: Rename): Promise<string | undefined> {
    const { files, versionControl } = this.job;
    const { tree } = this.draft;
    const entry = tree.get(from)!;
    const leaves = entry.leaves();
    const submodule = leaves.find(({ kind }) => kind === 'submodule');
    if (submodule) return `Move the submodule ${submodule.path} with git mv first.`;

    const rest = withoutLinks(tree.edited(leaves.map(({ path }) => ({ path }))));
    const isTaken = (path: string): boolean =>
      path.split('/').some((_, index, parts) => {
        const there = walk(rest, '', parts.slice(0, index + 1), 'any')?.entry;
        return there && (there.kind !== 'folder' || index === parts.length - 1);
      });
    // An earlier round may have moved a folder above it.
    const depth = leaves[0]!.path.split('/').length - from.split('/').length;
    const onDisk = this.draft.formerPathOf(leaves[0]!.path).split('/');
    const place =
      leaves.map(({ path }) => renamedPath(path, [{ from, to }])).find(isTaken) ??
      files.takenPlaces(onDisk.slice(0, onDisk.length - depth).join('/'), to)[0];
    if (place !== undefined)
      return files.isReachable(place)
        ? `${place} already exists. Rename or remove it, and try again.`
        : `${place} is behind a symlink or a file, or in .git.`;
    return versionControl.obstacleToMove?.(entry, to);
  }

  private async edit(findings: readonly Finding[], checker: Checker): Promise<boolean> {
    const { draft, refusals } = this;
    const byPath = groupBy(
      findings.filter((finding) => finding.line !== undefined && replacementOf(finding) !== undefined),
      ({ path }) => path,
    );
    const open = [...byPath.keys()].filter((path) => !refusals.get('edit', draft.formerPathOf(path)));
    const refuse = (file: Entry, reason: string): void => refusals.set('edit', draft.formerPathOf(file.path), reason);
    const rewritten: Rewritten[] = [];
    const files = open.map((path) => draft.tree.get(path)!);
    await checker.contents.scan(files);
    await draft.read(files, (file, stored) => {
      const own = byPath.get(file.path)!;
      const places = new Map(own.map((finding) => [`${finding.line}:${finding.column}`, replacementOf(finding)!]));
      const fixes = new Map<string, string>();
      for (const reference of checker.contents.scanIfLoaded(file)!.references) {
        const expected = places.get(`${reference.line}:${reference.column}`);
        if (expected !== undefined) fixes.set(fixKey(reference), expected);
      }
      const content = typeof stored === 'string' ? undefined : rewrite(languageOf(file)!, stored, fixes);
      if (content && !content.equals(stored as Buffer)) rewritten.push({ file, content, fixes, findings: own });
      else refuse(file, 'It cannot be rewritten safely. Edit it by hand.');
    });

    // If the file on disk cannot be fixed, the stored one is not fixed either: the next `git add` would undo that.
    const filters = await this.job.versionControl.filtersOf?.(rewritten.map(({ file }) => file.path));
    const whole: Rewritten[] = [];
    for (const step of rewritten) {
      const { file } = step;
      const earlier = draft.plan.diskEdits.get(file.path) ?? draft.formerPathOf(file.path);
      const onDisk = await editOnDisk(this.job.files, step, earlier, filters?.get(file.path));
      if (typeof onDisk === 'string') refuse(file, onDisk);
      else if (!onDisk && !this.job.versionControl.record)
        refuse(file, 'The file on disk is missing or different. Check it out, or bring it up to date.');
      else if (onDisk && !this.assumeWritable && this.job.files.isReadOnly(onDisk.path)) refuse(file, READ_ONLY);
      else whole.push({ ...step, onDisk });
    }
    draft.rewrite(whole);
    return whole.length > 0;
  }
}
