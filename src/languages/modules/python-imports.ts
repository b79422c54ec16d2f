import { HASH_COMMENT, LONG_STRING, STRING, tokens } from '../formats/readers.js';
import { PYTHON_LIBRARY } from './built-ins.js';
import type { AddName } from './language.js';

/** Whether the rest of the file uses the name that an import binds. With `as`, the name binds nothing. */
export type ImportKind = 'module' | 'usedModule' | 'member' | 'usedMember' | 'unusedMember';

/** Beyond this many names, each is taken to be used, so that the scan stays linear. */
const MAX_USAGE_SEARCHES = 200;
const MAX_LOOK_BACK = 2000;

const read = tokens(
  HASH_COMMENT,
  LONG_STRING,
  STRING,
  /(?<statement>\b(?:from\b[ \t]{0,9}[\w.\u0080-\uffff]{1,300}[ \t]{0,9})?\bimport\b(?:[ \t]*\([^)]{0,9999}|(?:\\\r?\n|[^#;\r\n]){0,9999}))/,
  /\bimport_module\(\s*["'](?<loaded>\w[\w.]*)["']\s*\)/,
);
const HEAD = /^(from\s*)?(\S*?)\s*\bimport\b/;
const IMPORTED = /#.*|([\w.\u0080-\uffff]+)(\s+as\s+\w+)?/g;

/** `..a.b` is `../a/b`. */
function pathOf(module: string): string {
  const name = module.replace(/^\.+/, '');
  const dots = module.length - name.length;
  const start = dots === 0 ? [] : dots === 1 ? ['.'] : Array<string>(dots - 1).fill('..');
  return [...start, ...(name ? name.split('.') : [])].join('/');
}

/** Whether the statement is directly in a `try` or an `except`, where an import is allowed to fail. */
function mayFail(text: string, start: number): boolean {
  if (start === 0 || text[start - 1] === '\n' || text[start - 1] === '\r') return false;
  const lines = text.slice(Math.max(0, start - MAX_LOOK_BACK), start).split(/[\r\n]+/);
  const own = lines.pop()!;
  const head = own.trim() ? own : lines.findLast((line) => /^\s*[^\s#]/.test(line) && line.search(/\S/) < own.length);
  return /^\s*(try|except|with .*suppress)\b/.test(head ?? '');
}

export function scanImports(source: string, add: AddName<ImportKind>): void {
  if (!source.includes('import')) return;
  let searches = 0;
  const isUsed = (name: string, start: number): boolean =>
    ++searches > MAX_USAGE_SEARCHES || source.indexOf(name) < start || source.includes(name, start + name.length);
  const isStandard = (module: string): boolean => PYTHON_LIBRARY().has(module.split('.')[0]!);

  read(source, ({ key, start, text }) => {
    const weak = mayFail(source, start);
    if (key === 'loaded') return isStandard(text) || add('module', { start, text, path: pathOf(text), weak });
    const [head, from = '', module] = HEAD.exec(text)!;
    if (from && isStandard(module!)) return;
    if (/[^.]/.test(module!)) add('module', { start: start + from.length, text: module!, path: pathOf(module!), weak });
    for (const { 1: name, 2: alias, index } of text.slice(head.length).matchAll(IMPORTED)) {
      if (!name || (!from && isStandard(name))) continue;
      const at = start + head.length + index;
      const isBound = !alias && isUsed(name, at);
      if (from)
        add(isBound ? 'usedMember' : alias ? 'member' : 'unusedMember', {
          start: at,
          text: name,
          path: `${pathOf(module!)}/${name}`,
          weak,
        });
      else add(isBound ? 'usedModule' : 'module', { start: at, text: name, path: pathOf(name), weak });
    }
  });
}
