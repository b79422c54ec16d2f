// Signs, near a path, that the file need not exist under that name.
import type { Piece } from './expressions.js';

const MAX_LINE = 200;
const MAX_GAP = 300;

const ASKS_OR_WRITES =
  /exist|is_?(?:file|dir|readable|writ|link)|\b(?:file|directory)\?|\b(?:access|l?stat)(?:Sync)?\b|writ(?:e|ing)|ofstream|save|dump|export_|put_contents|to_csv|mkdir|makedirs|mkpath|create|touch|copy|\bcp|move|\bmv\b|rename|link|delete|\brm|clean|out(?:put|_?dir|_?file|_?path|\b)|dest|\bdst|te?mp|cache|\blog/i;
const WRITE_MODE = /^\s*\)?\s*(?:,|\.open\()\s*(?:mode\s*=\s*)?["'][wax]/;

export function lineAround(source: string, start: number, end: number): [before: string, after: string] {
  const before = source.slice(Math.max(0, start - MAX_LINE), start);
  const lineStart = Math.max(before.lastIndexOf('\n'), before.lastIndexOf('\r')) + 1;
  return [before.slice(lineStart), /.*/.exec(source.slice(end, end + MAX_LINE))![0]];
}

/** Whether the code around this range asks if the file exists, or writes it. */
export function asksOrWrites(source: string, start: number, end: number): boolean {
  const [before, after] = lineAround(source, start, end);
  return WRITE_MODE.test(after) || ASKS_OR_WRITES.test(`${before} ${after}`.replace(/"[^"]*"|'[^']*'/g, ''));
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
