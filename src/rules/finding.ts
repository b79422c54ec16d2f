import { compareText } from '../collections.js';
import type { RuleName, Severity } from '../config/catalog.js';

/** A finding as `--format json` prints it. A field that does not apply is absent. */
export interface FindingFields {
  rule: RuleName;
  severity: Severity;
  /** Relative to the root of the repository, like `target`. */
  path: string;
  /** Starts at 1, like `column`. */
  line?: number;
  column?: number;
  /** The source text, without its quotes. */
  written?: string;
  /** The text to put in place of `written`. */
  expected?: string;
  /** In place of `expected`, where the finding is a guess. Only `fix --unsafe` applies it. */
  suggestion?: string;
  target?: string;
  message: string;
  /** What to do, where it takes more than putting `expected` in place. */
  advice?: string;
  /** For a push: the ref, and the commit that introduced the finding. */
  ref?: string;
  commit?: string;
}

export interface Rename {
  from: string;
  to: string;
}

/** A finding with what the reports and `fix` need besides. */
export interface Finding extends FindingFields {
  /** The fix is to move files, not to edit the reference. */
  rename?: Rename;
  /** A rename that would do, but whose new name or direction is ours and not the user's. It is made only on request. */
  proposal?: Rename;
  /** It is about a string, and nothing shows that the string is a path. */
  mayBeText?: boolean;
  /** The finding is in a commit that is judged on its own, so no later commit can fix it. */
  inHistory?: boolean;
  /** Only the server's own configuration finds it, so the pusher's `fix` would not. */
  isPinned?: boolean;
  /** The path whose change is behind it, if that is not `target`. Findings of one cause are reported together. */
  cause?: string;
  /** An include directory that nothing declares. If it were declared, the finding would be no guess. */
  missingDir?: string;
  sourceLine?: string;
  /** The search for `commit` was cut short: it is that one or an earlier one. */
  commitIsBound?: boolean;
}

/** What a rule finds, before the configuration gives it a severity. */
export interface RawFinding extends Omit<Finding, 'severity'> {
  /** The evidence is not enough to block a commit. */
  weak?: boolean;
}

// prettier-ignore
const PUBLIC_FIELDS = [
  'rule', 'severity', 'path', 'line', 'column', 'written', 'expected', 'suggestion', 'target', 'message', 'advice', 'ref', 'commit',
] as const satisfies (keyof FindingFields)[];

export function publicFields(finding: Finding): FindingFields {
  const present = PUBLIC_FIELDS.filter((field) => finding[field] !== undefined);
  return Object.fromEntries(present.map((field) => [field, finding[field]])) as unknown as FindingFields;
}

export function compareFindings(left: Finding, right: Finding): number {
  return (
    compareText(left.path, right.path) ||
    (left.line ?? 0) - (right.line ?? 0) ||
    compareText(left.rule, right.rule) ||
    (left.column ?? 0) - (right.column ?? 0)
  );
}

/** With the file, this is what makes two findings the same one: lines may move. */
export function identityOf({ rule, written }: Pick<Finding, 'rule' | 'written'>): string {
  return `${rule}\0${written ?? ''}`;
}

export const placeOf = ({ path, line, column }: RawFinding): string => `${line}:${column}:${path}`;

/** Drops what only looks like a wrong spelling, where the change is known to have broken that reference. */
export function unexplainedBy<Item extends RawFinding>(
  ofChange: readonly RawFinding[],
  findings: readonly Item[],
): Item[] {
  const broken = new Set(ofChange.filter(({ rule }) => rule === 'reference-broken').map(placeOf));
  return findings.filter((each) => each.rule === 'reference-backslash' || !broken.has(placeOf(each)));
}

/** Whether `fix` acts on it. Nothing shows that a mere string is a path, so that is left to the user. */
export function isFixable({ rename, expected, inHistory, mayBeText }: Finding): boolean {
  return !inHistory && !mayBeText && (rename !== undefined || expected !== undefined);
}

export const replacementOf = ({ expected, suggestion }: Finding): string | undefined => expected ?? suggestion;

/** Whether it has a fix that only `fix --unsafe` applies. */
export function isGuess({ suggestion, expected, mayBeText, inHistory }: Finding): boolean {
  return !inHistory && (mayBeText ? expected : suggestion) !== undefined;
}

export function blocks(findings: readonly Finding[], strict = false): boolean {
  return findings.some(({ severity }) => strict || severity === 'error');
}
