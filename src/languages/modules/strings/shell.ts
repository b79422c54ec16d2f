// Paths that start at a shell script's own folder.
import { tokens } from '../../formats/readers.js';
import type { AddName } from '../language.js';
import { lineAround } from './signs.js';

const SELF = String.raw`"?\$(?:0|BASH_SOURCE|\{(?:0|BASH_SOURCE(?:\[0\])?)\})"?`;
const RESOLVE = '(?:realpath|readlink -f)';
const DIRNAME = String.raw`dirname +(?:-- +)?(?:${SELF}|"?\$\(${RESOLVE} +${SELF}\)"?)`;
const FOLDER = String.raw`(?:\$\( *${DIRNAME} *\)|\x60${DIRNAME}\x60|\$\{(?:0|BASH_SOURCE(?:\[0\])?)%/\*\}|\$PSScriptRoot)`;
const UPWARDS = String.raw`"?((?:/\.\.){0,9})/?"?`;
/** As in `ROOT=$(cd "$(dirname "$0")/.." && pwd)`. */
const DEFINITION = new RegExp(
  String.raw`^\w+="?(?:\$\( *(?:cd(?: -P)?(?: --)?|${RESOLVE}) +"?${FOLDER}${UPWARDS}[^()]{0,60}\)|${FOLDER}${UPWARDS})"? *$`,
);
const PATH = new RegExp(
  String.raw`(?:${FOLDER}|\$\{(\w+)\}|\$(\w+))"?(/[\w./@+\u0080-\uffff-]{1,260})([$*?[{\x60])?`,
  'g',
);
/** Tests, redirections, and the commands whose arguments need not exist. */
const ASKS_OR_WRITES = /\[ |\b(?:test|Test-Path|mkdir|touch|rm|tee|echo|printf|clone)\b|(?:>|-[oOB]|--out\S*|of=) *"?$/;
const COPIES = /\b(?:cp|mv|ln|install|rsync)\b/;

const readLines = tokens(/^[ \t]*#.*/, /^[ \t]*(?:(?:export|readonly|local) +)?(?<line>.+)/);

export function scanShell(source: string, add: AddName<'beside'>): void {
  if (!/dirname|%\/\*|PSScriptRoot/.test(source)) return;
  const folders = new Map<string, string>();
  const mayBeAbsent = new Set<string>();
  const found: Parameters<typeof add>[1][] = [];
  readLines(source, ({ start: lineStart, text: line }) => {
    for (const { 0: whole, 1: braced, 2: bare, 3: rest, 4: open = '', index } of line.matchAll(PATH)) {
      const folder = (braced ?? bare) ? folders.get(braced ?? bare!) : '.';
      if (folder === undefined) continue;
      const start = lineStart + index + whole.length - open.length - rest!.length;
      const text = open ? rest!.slice(0, rest!.lastIndexOf('/')) : rest!.replace(/\/$/, '');
      const path = folder + text;
      const [before, after] = lineAround(source, lineStart + index, start + rest!.length);
      // The last argument of a copy is its destination.
      if (ASKS_OR_WRITES.test(before) || (COPIES.test(before) && /^"?\s*($|[;&|#])/.test(after))) mayBeAbsent.add(path);
      const weak = !/[^./]\.\w+$/.test(text) && text.split('/').filter((name) => /[^.]/.test(name)).length < 2;
      found.push({ start, text, path, weak, wanted: 'any' });
    }
    const variable = /^\w+(?==)/.exec(line)?.[0];
    const definition = variable && DEFINITION.exec(line);
    if (definition) folders.set(variable, `.${definition[1] ?? definition[2]}`);
    else if (variable) folders.delete(variable);
  });
  for (const name of found) if (!mayBeAbsent.has(name.path!)) add('beside', name);
}
