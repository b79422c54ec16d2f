import { checkCount } from '../../language/limits.js';
import type { Language, Mention, Scan } from '../../language/language.js';
import { BESIDE, namedPaths } from '../../language/named-paths.js';
import { splitLines } from '../../text/lines.js';
import { IDE_ONLY } from './values.js';

const SOLUTION_FOLDER = '{2150E333-8FDC-42A3-9474-1A3956D46DE8}';
/** `Project("{type}") = "name", "path", "{id}"` */
const PROJECT = /^(Project\s*\(\s*"([^"]*)"\s*\)\s*=\s*"[^"]*"\s*,\s*")([^"]*)"/i;

export const solution: Language = {
  name: 'solution',
  files: 'sln',
  takesBackslash: true,
  scan: ({ text }) => scanSolution(text),
  ...namedPaths({ notation: { unsafe: /["=]/, separator: '\\' } }),
};

/** The paths of a solution's projects, as written. */
export function solutionProjects(text: string): string[] {
  return splitLines(text).flatMap((line) => PROJECT.exec(line.trimStart())?.[3] ?? []);
}

function scanSolution(text: string): Scan<Mention> {
  const references: Mention[] = [];
  let problem: string | undefined;
  let inItems = false;
  const take = (start: number, path: string, role?: Partial<Mention>): void => {
    checkCount(references.push({ start, end: start + path.length, path, form: BESIDE, wanted: 'any', ...role }));
  };
  for (const { 0: line, index } of text.matchAll(/\S[^\r\n]*/g)) {
    const project = PROJECT.exec(line);
    if (project) {
      if (project[2]!.toUpperCase() !== SOLUTION_FOLDER) take(index + project[1]!.length, project[3]!);
    } else if (/^Project\s*\(/i.test(line)) problem = 'a Project line is malformed';
    else if (/^(End)?ProjectSection\b/i.test(line)) inItems = /^ProjectSection\s*\(\s*SolutionItems/i.test(line);
    else if (inItems && line.includes('=') && line[0] !== '#') {
      // "path = path": both must be fixed.
      const [left, right] = line.split('=', 2) as [string, string];
      take(index, left.trimEnd(), IDE_ONLY);
      take(index + left.length + 1 + right.length - right.trimStart().length, right.trim(), IDE_ONLY);
    }
  }
  return { references, problem };
}
