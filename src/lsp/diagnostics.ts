import type { Diagnostic, Range } from 'vscode-languageserver';
import type { Finding } from '../rules/finding.js';
import type { PositionedText } from './positions.js';

const SOURCE = 'casegate';
const SEVERITIES = { error: 1, warning: 2 } as const;

function wholeLine(content: PositionedText, line: number): Range {
  const { start, end } = content.lineAt(line - 1);
  return content.rangeOf(start, end);
}

/** The written path. A finding about the file itself is shown on its first line. */
export function rangeOf(content: PositionedText, { line = 1, column, written }: Finding): Range {
  if (column === undefined || written === undefined) return wholeLine(content, line);
  // The checker's columns do not count a byte order mark.
  const mark = line === 1 && content.text.startsWith('\ufeff') ? 1 : 0;
  const start = content.lineAt(line - 1).start + mark + column - 1;
  return content.rangeOf(start, start + written.length);
}

export function diagnosticOf(content: PositionedText, finding: Finding): Diagnostic {
  const { rule, severity, message, advice } = finding;
  return {
    range: rangeOf(content, finding),
    severity: SEVERITIES[severity],
    source: SOURCE,
    code: rule,
    message: advice ? `${message}. ${advice}` : message,
  };
}

/** `problem` is the parser's message, which starts with the file's name and the line, if it knows the line. */
export function configDiagnostic(content: PositionedText, problem: string): Diagnostic {
  const [, line = '1', message = problem] = /^[^:]+:(\d+): ([^]*)$/.exec(problem) ?? [];
  return { range: wholeLine(content, Number(line)), severity: SEVERITIES.error, source: SOURCE, message };
}
