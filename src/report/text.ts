import { picocolors } from '../libraries.js';
import type { Finding } from '../rules/finding.js';
import { counted, printable, withoutCiCommands } from '../text/printable.js';
import { nextStep } from './advice.js';
import { shownGroups } from './excerpts.js';
import type { Report } from './report.js';
import { countLines, missingDirLines, suggestionLines } from './summary.js';

type Colours = ReturnType<ReturnType<typeof picocolors>['createColors']>;

const CONTEXT = 60;
const MAX_OTHERS_NAMED = 5;
const INDENT = '     ';

export function* textReport(report: Report): Generator<string> {
  const { findings } = report;
  if (findings.length === 0) return;
  const colours = picocolors().createColors(report.colour);
  const groups = shownGroups(findings);
  for (const group of groups) yield `${describe(group, colours).map(withoutCiCommands).join('\n')}\n\n`;

  const hidden = findings.length - groups.reduce((sum, group) => sum + group.length, 0);
  const isLong = hidden > 0 || groups.some((group) => group.length > 1 + MAX_OTHERS_NAMED);
  const notShown = `${hidden > 0 ? `${counted(hidden, 'more finding')} with other causes. ` : ''}The option --format gcc lists every one.`;
  const sections = [isLong ? [notShown] : [], missingDirLines(findings), isLong ? countLines(findings) : []];
  for (const lines of sections) if (lines.length > 0) yield `${lines.join('\n')}\n\n`;
  // A hook's report is read in a hurry, and each of its guesses says what to write.
  if (report.trigger === 'after-fix' || isLong) for (const line of suggestionLines(findings)) yield `${line}\n`;
  yield `${colours.bold(totals(findings))}${nextStep(report)}\n`;
}

function placeOf({ path, line, column }: Finding): string {
  return printable(line === undefined ? path : `${path}:${line}:${column}`);
}

function describe(group: readonly Finding[], colours: Colours): string[] {
  const [finding, ...others] = group as [Finding, ...Finding[]];
  const { severity, message, rule, advice, ref, commit, commitIsBound } = finding;
  const paint = severity === 'error' ? colours.red : colours.yellow;
  const lines = [
    `${colours.bold(placeOf(finding))}  ${paint(severity)}  ${printable(message)}  ${colours.dim(rule)}`,
    ...excerpt(finding, colours),
  ];
  const note = (text: string): number => lines.push(`${INDENT}${colours.dim('=')} ${printable(text)}`);
  if (commit) note(`In ${ref}, introduced ${commitIsBound ? 'in or before' : 'by'} commit ${commit.slice(0, 12)}.`);
  // Backticks are kept for the one command that ends the block.
  if (advice) note(advice.replaceAll('`', ''));
  if (others.length > 0) {
    const named = others.slice(0, MAX_OTHERS_NAMED).map(placeOf).join(', ');
    note(`${others.length} more with this cause: ${named}${others.length > MAX_OTHERS_NAMED ? ', ...' : ''}`);
  }
  return lines;
}

function excerpt({ sourceLine, line, column, written = '', expected, rename }: Finding, colours: Colours): string[] {
  if (sourceLine === undefined) return [];
  const show = (text: string): string => printable(text.replaceAll('\t', ' '));
  const start = column! - 1;
  const end = start + written.length;
  const before = (start > CONTEXT ? '...' : '') + show(sourceLine.slice(Math.max(0, start - CONTEXT), start));
  const marked = show(sourceLine.slice(start, end));
  const after = show(sourceLine.slice(end, end + CONTEXT)) + (sourceLine.length > end + CONTEXT ? '...' : '');
  const number = String(line).padStart(INDENT.length - 1);
  const fix = expected === undefined || rename ? '' : ` ${printable(expected)}`;
  const underline = ' '.repeat(before.length) + colours.green('^'.repeat(Math.max(1, marked.length)) + fix);
  return [
    `${colours.dim(`${number} |`)} ${before}${marked}${after}`,
    `${colours.dim(`${' '.repeat(number.length)} |`)} ${underline}`,
  ];
}

function totals(findings: readonly Finding[]): string {
  const errors = findings.filter(({ severity }) => severity === 'error').length;
  const warnings = findings.length - errors;
  return `${[errors && counted(errors, 'error'), warnings && counted(warnings, 'warning')].filter(Boolean).join(' and ')}.`;
}
