import type { CodeAction, Range, TextEdit, WorkspaceEdit } from 'vscode-languageserver';
import { isFixable, replacementOf, type Finding } from '../rules/finding.js';
import { diagnosticOf, rangeOf } from './diagnostics.js';
import { ignoreComment } from './ignore-comment.js';
import type { PositionedText } from './positions.js';

export const QUICK_FIX = 'quickfix';
export const FIX_ALL = 'source.fixAll.casegate';

export interface ActionQuestion {
  content: PositionedText;
  /** All the findings of the file. */
  findings: readonly Finding[];
  /** The cursor or the selection. Findings on the same lines count. */
  range: Range;
  /** The kinds that the editor wants, if not all. */
  only?: readonly string[];
  allowsIgnoreComments: boolean;
  asWorkspaceEdit(edits: TextEdit[]): WorkspaceEdit;
}

export function codeActions(question: ActionQuestion): CodeAction[] {
  const { content, findings, range, only, asWorkspaceEdit } = question;
  const isWanted = (kind: string): boolean => only?.some((each) => `${kind}.`.startsWith(`${each}.`)) ?? true;
  const isAtCursor = (finding: Finding): boolean => {
    const { start, end } = rangeOf(content, finding);
    return start.line <= range.end.line && end.line >= range.start.line;
  };
  const actions = isWanted(QUICK_FIX) ? findings.filter(isAtCursor).flatMap((each) => quickFixes(each, question)) : [];
  const all = isWanted(FIX_ALL) ? certainFixes(content, findings) : [];
  if (all.length > 0)
    actions.push({ title: 'Fix all casegate findings in this file', kind: FIX_ALL, edit: asWorkspaceEdit(all) });
  return actions;
}

/** The edits that `casegate fix` would make: no guess is among them. */
function certainFixes(content: PositionedText, findings: readonly Finding[]): TextEdit[] {
  const fixable = findings.filter((finding) => isFixable(finding) && finding.expected !== undefined && finding.column);
  const edits = fixable
    .toSorted((left, right) => left.line! - right.line! || left.column! - right.column!)
    .map((finding) => ({ range: rangeOf(content, finding), newText: finding.expected! }));
  // An editor refuses edits that overlap, and a build file can mean several paths by one text.
  let covered = 0;
  return edits.filter(
    ({ range }) => content.offsetAt(range.start) >= covered && (covered = content.offsetAt(range.end)),
  );
}

function quickFixes(
  finding: Finding,
  { content, allowsIgnoreComments, asWorkspaceEdit }: ActionQuestion,
): CodeAction[] {
  const diagnostic = diagnosticOf(content, finding);
  const action = (title: string, edit: TextEdit, isPreferred = false): CodeAction => ({
    title,
    kind: QUICK_FIX,
    diagnostics: [diagnostic],
    isPreferred,
    edit: asWorkspaceEdit([edit]),
  });
  const actions: CodeAction[] = [];
  const newText = replacementOf(finding);
  if (newText !== undefined && finding.column !== undefined) {
    const isCertain = finding.expected !== undefined && isFixable(finding);
    const title = `Change to "${newText}"${isCertain ? '' : ' (a guess)'}`;
    actions.push(action(title, { range: diagnostic.range, newText }, isCertain));
  }
  const comment = allowsIgnoreComments && ignoreComment(content, finding);
  if (comment) actions.push(action('Add casegate-ignore to this line', comment));
  return actions;
}
