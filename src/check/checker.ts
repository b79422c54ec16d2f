import { asReadableAs } from './submodules.js';
import type { Config } from '../config/config.js';
import { languageOf } from '../languages/index.js';
import { compareFindings, placeOf, unexplainedBy, type Finding, type RawFinding } from '../rules/finding.js';
import type { Entry } from '../tree/entry.js';
import { checkLimit } from '../tree/limits.js';
import type { Change, ReadFiles, Snapshot } from '../tree/snapshot.js';
import type { Disk } from '../tree/snapshot.js';
import { Tree } from '../tree/tree.js';
import { Base } from './base.js';
import { Contents } from './contents.js';
import { minoritySpellings } from './majority-spelling.js';
import { adviseHiddenRenames, diskCaseFindings, untrackedFindings } from './disk-findings.js';
import { newPathFindings } from './path-findings.js';
import { TreeProject } from './project.js';
import { outdatedFindings } from './outdated-references.js';
import { newFindingsIn, type Earlier } from './reference-findings.js';
import { NO_SHORTCUTS, type Shortcuts } from './shortcuts.js';
import { checkWithinLimits } from './within-limits.js';

const NEEDS_A_CHANGE = ['reference-broken', 'reference-untracked', 'case-only-rename', 'disk-case'];

export interface Scope {
  /** Only for a staged change. */
  disk?: Disk;
  /** Judge the references of just these files, and skip the search for the ones that the change affects. */
  files?: readonly string[];
  /** Of two names that clash, the one that this tree lacks gets the finding. By default, the first base. */
  existingTree?: Tree;
}

export interface JudgeOptions extends Pick<Scope, 'disk'> {
  all?: boolean;
}

/** Judges changes. What it reads for one change also serves the others. */
export class Checker {
  readonly contents: Contents;

  constructor(
    private readonly read: ReadFiles,
    private readonly shortcuts: Shortcuts = NO_SHORTCUTS,
    private readonly where?: string,
  ) {
    this.contents = new Contents(read, shortcuts);
  }

  /** What the change introduces or, with `all`, the tip's old findings too. */
  judge(change: Change, config: Config, { all = false, disk }: JudgeOptions = {}): Promise<Finding[]> {
    return all ? this.everything(change, config, { disk }) : this.introduced(change, config, { disk });
  }

  /** The findings of the tip that no base has. */
  async introduced(change: Change, config: Config, scope: Scope = {}): Promise<Finding[]> {
    const { tree } = change.tip;
    const asBase = (snapshot: Pick<Snapshot, 'tree'>): Base =>
      new Base(asReadableAs(tree, snapshot.tree), tree, this.read, change.knownRenames);
    const bases = change.bases.length > 0 ? change.bases.map(asBase) : [asBase({ tree: Tree.empty() })];
    const replaced = change.replaced?.map(asBase) ?? [];
    const existingTree = scope.existingTree ?? bases[0]!.tree;
    // The bases are judged by the tip's configuration, so that changing it does not make old findings new.
    const history = [...bases, ...replaced].map((base) => ({
      base,
      project: new TreeProject(base.tree, config, this.contents),
      isReplaced: replaced.includes(base),
    }));
    const findings = [
      ...(await newPathFindings({ tip: tree, bases, replaced, existingTree, config })),
      ...(await this.referenceFindings(new TreeProject(tree, config, this.contents, this.where), history, {
        ...scope,
        earlierBases: change.earlierBases,
      })),
    ];
    if (!scope.disk || change.bases.length === 0) return graded(findings, config);
    const onDisk = await diskCaseFindings(tree, bases[0]!.diff(), scope.disk, () => graded(findings, config));
    return graded([...findings, ...onDisk], config);
  }

  /** Every finding of the tip, with those that only the change can show. */
  private async everything(change: Change, config: Config, scope: Scope): Promise<Finding[]> {
    const [head] = change.bases;
    const whole = await this.introduced({ tip: change.tip, bases: [] }, config, { ...scope, existingTree: head?.tree });
    if (!head) return whole;
    const ofChange = (finding: Finding): boolean => NEEDS_A_CHANGE.includes(finding.rule);
    const introduced = (await this.introduced(change, config, scope)).filter(ofChange);
    const others = whole.filter((finding) => !ofChange(finding));
    return [...unexplainedBy(introduced, others), ...introduced].sort(compareFindings);
  }

  private async referenceFindings(
    tip: TreeProject,
    history: readonly Earlier[],
    scope: Scope & Pick<Change, 'earlierBases'>,
  ): Promise<RawFinding[]> {
    const { contents } = this;
    const chosen = scope.files?.flatMap((path) => tip.tree.get(path) ?? []) ?? (await this.candidates(tip, history));
    const files = chosen.filter((file) => languageOf(file) && !tip.config.ignore.covers(file.path));
    if (files.length === 0) return [];
    for (const { base } of history) await base.followRenames();
    const outcomes = await checkWithinLimits(tip, contents, files, (file) => newFindingsIn(tip, file, history));
    const unresolved = outcomes.flatMap((outcome) => outcome.newUnresolved);
    const isWhole = !scope.files && history.every(({ base }) => base.tree.root.children.length === 0);
    const findings = [
      ...outcomes.flatMap((outcome) => outcome.findings),
      ...(await minoritySpellings(tip, contents, unresolved, isWhole ? files : undefined)),
    ];
    const { disk, earlierBases } = scope;
    if (disk) await adviseHiddenRenames(tip, contents, disk, findings);
    const untracked = disk ? await untrackedFindings(tip, contents, disk, unresolved) : [];
    const earlierTrees = async (): Promise<Pick<Snapshot, 'tree'>[]> => [
      ...history
        .filter(({ base, isReplaced }) => !isReplaced && base.diff().removed.length > 0)
        .map(({ base }) => base),
      ...((await earlierBases?.()) ?? []),
    ];
    const explained = new Set(untracked.map(placeOf));
    const outdated = await outdatedFindings(tip, contents, this.read, unresolved, earlierTrees);
    const broken = outdated.filter((finding) => !explained.has(placeOf(finding)));
    return [...unexplainedBy(broken, findings), ...broken, ...untracked];
  }

  /** A file has a new finding only if it is a candidate against every parent. */
  private async candidates(after: TreeProject, history: readonly Earlier[]): Promise<Entry[]> {
    const { contents, shortcuts } = this;
    let files: Entry[] | undefined;
    for (const { base, project: before, isReplaced } of history) {
      if (isReplaced || files?.length === 0) continue;
      const candidates = new Set(await shortcuts.candidates({ before, after, diff: base.diff(), contents }));
      files = files?.filter((file) => candidates.has(file)) ?? [...candidates];
    }
    return files ?? [];
  }
}

/** Gives each finding its configured severity, and drops those that are turned off or ignored. */
export function graded(findings: readonly RawFinding[], config: Config): Finding[] {
  checkLimit('findings', findings.length, config.limits);
  const all = findings.flatMap(({ weak = false, ...finding }) => {
    const severity = config.levelOf(finding.rule, weak, finding.path);
    return severity === 'off' || config.ignore.covers(finding.path) ? [] : [{ ...finding, severity }];
  });
  return all.sort(compareFindings);
}
