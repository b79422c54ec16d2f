import { words } from '../collections.js';
import type { DecodedText } from '../text/decode.js';
import { parentOf } from '../tree/paths.js';
import { append } from '../language/limits.js';
import { c, rewriteInclude } from './c/index.js';
import { includeResolver } from './c/resolver.js';
import { scanIncludes } from './c/scanner.js';
import type { Language, Mention, Scan } from '../language/language.js';
import { BESIDE, markedRoots, rewriteNamedPath, resolveNamedPath } from '../language/named-paths.js';
import type { Notation } from '../language/notation.js';

/** A new separator is a slash, the only one that both windres and Microsoft's compiler take. */
const NOTATION: Notation = { unsafe: /[" ]/ };
const MAIN_SCRIPT = /\.rc$/i;
const MEMORY_FLAGS = words('PRELOAD LOADONCALL FIXED MOVEABLE DISCARDABLE PURE IMPURE SHARED NONSHARED');
/** Statements that look like a file resource, but are not one. */
const NOT_A_RESOURCE = words('CAPTION CLASS FONT MENU STYLE EXSTYLE LANGUAGE CHARACTERISTICS VERSION');

/** The paths of an included script start from the folder of the .rc file that includes it. */
const mainScripts = markedRoots((name) => MAIN_SCRIPT.test(name));

export const resourceScript: Language = {
  name: 'resource script',
  files: 'rc rc2 dlg',
  takesBackslash: true,
  scan,
  resolver(project, file, references) {
    const includes = references.filter(({ form }) => form !== BESIDE);
    const resolveInclude = includeResolver(project, file, includes);
    const above = MAIN_SCRIPT.test(file.name) ? [] : mainScripts.above(project, file).reverse();
    return (reference) =>
      reference.form === BESIDE
        ? resolveNamedPath(project, reference, [...above, parentOf(file.path)], NOTATION)
        : resolveInclude(reference);
  },
  rewritePath(project, move) {
    const { reference, file, formerPath, before } = move;
    if (reference.form !== BESIDE) return rewriteInclude(project, move);
    const root = before.root === parentOf(formerPath) ? parentOf(file.path) : before.root;
    return rewriteNamedPath(project, move, NOTATION, root);
  },
  moveVerdict: (project, move) => (move.reference.form === BESIDE ? undefined : c.moveVerdict!(project, move)),
  dependsOnTree: c.dependsOnTree,
  isUnaffected: c.isUnaffected,
  invalidatedFolders: mainScripts.invalidated,
};

function scan(source: DecodedText): Scan<Mention> {
  const { references, problem, skipped } = scanIncludes(source, { keepSkipped: true });
  let code = '';
  for (const [start, end] of skipped) code += source.text.slice(code.length, start) + ' '.repeat(end - start);
  code += source.text.slice(code.length);
  return { references: append([...references], resourceFiles(code)), problem };
}

/** Each statement `name TYPE [flags] file` that is outside any BEGIN ... END. */
function* resourceFiles(code: string): Generator<Mention> {
  let depth = 0;
  let line: RegExpExecArray[] = [];
  for (const token of `${code}\n`.matchAll(/"[^"\r\n]*"?|[\r\n{},]|[^\s"{},]+/g)) {
    const word = token[0].toUpperCase();
    if (word === 'BEGIN' || word === '{') depth++;
    else if (word === 'END' || word === '}') depth = Math.max(0, depth - 1);
    else if (word === '\r' || word === '\n') {
      if (line.length === 3) yield* fileOf(line);
      line = [];
    } else if (depth === 0 && line.length < 4 && !MEMORY_FLAGS.has(word) && word !== 'L') line.push(token);
  }
}

function fileOf([name, type, file]: RegExpExecArray[]): Mention[] {
  if (NOT_A_RESOURCE.has(name![0].toUpperCase()) || type![0] === ',') return [];
  const quoted = /^".+"$/.test(file![0]);
  if (!quoted && !/^[^"]+\.[a-z]\w*$/i.test(file![0])) return [];
  const path = quoted ? file![0].slice(1, -1) : file![0];
  const start = file!.index + (quoted ? 1 : 0);
  return [{ start, end: start + path.length, path, form: BESIDE }];
}
