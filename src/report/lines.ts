import { join } from 'node:path';
import { printable, printableLine } from '../text/printable.js';
import { oneLine, type Report } from './report.js';

// The formats that give each finding one line, for a tool to read.

export function* gccReport({ findings }: Report): Generator<string> {
  for (const finding of findings) {
    const { path, line = 1, column = 1, severity, rule } = finding;
    yield printableLine(`${path}:${line}:${column}: ${severity}: ${oneLine(finding)} [${rule}]`);
  }
}

/** Visual Studio takes a relative path from the project's folder, so paths are absolute where there is a work tree. */
export function* msvcReport({ findings, rootFolders }: Report): Generator<string> {
  for (const finding of findings) {
    const { path, line = 1, column = 1, severity, rule } = finding;
    const rootDir = rootFolders?.get(finding);
    const file = rootDir === undefined ? path : join(rootDir, path);
    yield printableLine(`${file}(${line},${column}): ${severity} ${rule}: ${oneLine(finding)}`);
  }
}

export function* githubReport({ findings }: Report): Generator<string> {
  const escaped = (text: string, special: RegExp): string => printable(text.replace(special, encodeURIComponent));
  for (const finding of findings) {
    const { path, line, column, written = '', severity, rule } = finding;
    const place = line === undefined ? '' : `,line=${line},col=${column},endColumn=${column! + written.length}`;
    const message = escaped(oneLine(finding), /[%\r\n]/g);
    yield `::${severity} file=${escaped(path, /[%\r\n:,]/g)}${place},title=${rule}::${message}\n`;
  }
}
