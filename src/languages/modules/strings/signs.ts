// Signs, near a path, that the file need not exist under that name.
import type { Piece } from './expressions.js';

const MAX_LINE = 200;
const MAX_GAP = 300;
const MAX_BRANCH = 1000;

/** Whole words, after `isFile` and `is_file` have become `is file`. */
const ASKS_OR_WRITES = new RegExp(
  `\\b(?:${[
    /(?:path)?exists?|is ?(?:file|dir|directory|readable|writable|link)|(?:file|directory)(?=\?)|access|l?stat/,
    /f?writ(?:e|er|ing)\w*|ofstream|save\w*|dump|put contents|to (?:csv|excel|json)|touch|create(?! read)/,
    /mkdirs?\w?|makedirs|mkpath|copy\w*|cp|move|mv|rename|(?:sym|un)link|delete|remove|rm\w*|clean/,
    /out(?:put|dir|file|path)?|dest|destination|dst|te?mp|cache|log(?:file)?(?!\()/,
  ]
    .map(({ source }) => source)
    .join('|')})\\b`,
  'i',
);
const WRITE_MODE = /^\s*\)?\s*(?:,|\.open\()\s*(?:[^()]{0,80}\bmode\s*[=:]\s*)?["'][wax][bt+]{0,2}["']/;

export function lineAround(source: string, start: number, end: number): [before: string, after: string] {
  const before = source.slice(Math.max(0, start - MAX_LINE), start);
  const lineStart = Math.max(before.lastIndexOf('\n'), before.lastIndexOf('\r')) + 1;
  return [before.slice(lineStart), /.*/.exec(source.slice(end, end + MAX_LINE))![0]];
}

/** Whether the code around this range asks if the file exists, or writes it. */
export function asksOrWrites(source: string, start: number, end: number): boolean {
  const [before, after] = lineAround(source, start, end);
  const code = `${before} ${after}`.replace(/"[^"]*"|'[^']*'/g, '').replace(/_|(?<=[a-z])(?=[A-Z])/g, ' ');
  return WRITE_MODE.test(source.slice(end, end + MAX_LINE)) || ASKS_OR_WRITES.test(code);
}

/** Whether another spelling of this string is tried just before or after it. `others` are their opening quotes. */
export function triesSpellings(source: string, { text, start = 0 }: Piece, others: readonly number[]): boolean {
  return others.some((at) => {
    if (source.startsWith(text, at + 1) || Math.abs(at - start) > MAX_GAP) return false;
    return /\|\||\b(?:if|or|else|except|catch|rescue)\b/.test(source.slice(Math.min(at, start), Math.max(at, start)));
  });
}

/** Where the file first asks about the system, or shows that it is for Windows. A backslash after that may be right. */
export function firstWindowsSign(source: string): number {
  const at = source.search(/WIN(?:32|64|DOWS|API)|_MSC_VER|[wW]indows|win32|os\.name|sys\.platform|PHP_OS|GOOS/);
  return at < 0 ? Infinity : at;
}

/** After a change of folder, a relative path may start anywhere. */
export const changesFolder = (source: string): boolean =>
  /chdir|(?:Set|Change)(?:Current)?Directory|set_current_dir/i.test(source);

/** Whether the nearest conditional of the preprocessor before this offset is only for Windows. */
export function isInWindowsBranch(source: string, at: number): boolean {
  const conditionals = source.slice(Math.max(0, at - MAX_BRANCH), at).match(/^#[ \t]*(?:if|el|endif).*/gm);
  return /^#\s*(?:el)?if(?:def)?\s+(?:defined\W*)?(?:_*WIN(?:32|64)|_MSC_VER)\W*$/.test(conditionals?.at(-1) ?? '');
}
