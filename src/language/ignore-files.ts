// The one reader of .gitignore files.
import type { Ignore } from 'ignore';
import { once, remember } from '../collections.js';
import { ignore } from '../libraries.js';
import { splitLines } from '../text/lines.js';
import type { Entry } from '../tree/entry.js';
import { ancestorsOf, nameOf, parentOf } from '../tree/paths.js';
import { perProject, type Comparison, type Project } from './language.js';

export const isIgnoreFile = ({ kind, name }: Entry): boolean => kind === 'file' && name === '.gitignore';

/** The patterns of one folder's ignore files. */
export interface IgnoreRules {
  folder: string;
  patterns: Ignore;
}

// The library's time grows as the path's depth to the power of the pattern's `**/`, and a server reads these files from
// whoever pushes. No real pattern or path is near these limits.
const MAX_GLOBSTARS = 2;
const MAX_PATTERN_LENGTH = 512;
const MAX_DEPTH = 128;

const isQuickToMatch = (line: string): boolean =>
  line.length <= MAX_PATTERN_LENGTH && line.split('**/').length - 1 <= MAX_GLOBSTARS;

export function ignoreRules(folder: string, text: string): IgnoreRules {
  const lines = text.split(/\r?\n/).filter(isQuickToMatch);
  return { folder, patterns: ignore()({ ignorecase: false, allowRelativePaths: true }).add(lines) };
}

/** `rules` are those of the folders above the path, nearest first. A folder's path ends in a slash. */
export function isIgnoredBy(rules: readonly IgnoreRules[], path: string): boolean {
  if (rules.length === 0 || path.split('/').length > MAX_DEPTH) return false;
  for (const { folder, patterns } of rules) {
    const { ignored, unignored } = patterns.test(folder === '' ? path : path.slice(folder.length + 1));
    if (ignored || unignored) return ignored;
  }
  return false;
}

interface IgnoreFile {
  /** The patterns that are not negated, each with the last name in it. */
  lines: { pattern: string; name: string }[];
  rules(): IgnoreRules;
}

const ignoreFiles = perProject(() => new Map<string, IgnoreFile>());

function ignoreFileIn(project: Project, folder: string): IgnoreFile {
  return remember(ignoreFiles(project), folder, () => {
    const file = project.tree.folder(folder)?.child('.gitignore');
    const text = (file && isIgnoreFile(file) && project.textOf(file)) || '';
    const patterns = splitLines(text).flatMap((line) => (/^[#!]/.test(line) ? [] : line.trimEnd().replace(/^\//, '')));
    const lines = patterns.map((pattern) => ({ pattern, name: nameOf(pattern.replace(/\/\*{0,2}$/, '')) }));
    return {
      lines: lines.filter(({ name, pattern }) => name !== '' && isQuickToMatch(pattern)),
      rules: once(() => ignoreRules(folder, text)),
    };
  });
}

/**
 * The wanted names that a folder's .gitignore spells out, and does not negate later. The build or each user is likely
 * to supply a file of such a name. A wildcard is not expanded, since it seldom tells two spellings apart.
 */
export function ignoredNames(project: Project, folder: string, isWanted: (name: string) => boolean): string[] {
  const { lines, rules } = ignoreFileIn(project, folder);
  return lines
    .filter(({ pattern, name }) => isWanted(name) && rules().patterns.ignores(pattern))
    .map(({ name }) => name);
}

/** Whether a .gitignore above `entry` spells out one of these names, which are other spellings of parts of its path. */
export function ignoresOtherSpelling(project: Project, entry: Entry, spellings: readonly string[]): boolean {
  const isWanted = (name: string): boolean => spellings.includes(name);
  return (
    spellings.length > 0 && ancestorsOf(entry.path).some((folder) => ignoredNames(project, folder, isWanted).length > 0)
  );
}

/** The root, if the change starts or stops ignoring another spelling of a name in the tree. Any file may use that name. */
export function foldersWithNewIgnores({ before, after, touched }: Comparison): string[] {
  const isOtherSpelling = (name: string): boolean => after.tree.named(name).some((entry) => entry.name !== name);
  const spellings = (project: Project, { path }: Entry): string =>
    ignoredNames(project, parentOf(path), isOtherSpelling).join('/');
  return touched.some((file) => isIgnoreFile(file) && spellings(before, file) !== spellings(after, file)) ? [''] : [];
}

/** A quick filter for names. It passes every name that the last part of a pattern in `text` matches, and a few more. */
export function nameSieve(text: string): RegExp {
  const [starts, others] = [['(?!)'], ['(?!)']];
  for (const line of splitLines(text)) {
    if (/^#|^\s*$/.test(line)) continue;
    const last = line
      .trimEnd()
      .replace(/^!|\/+$/g, '')
      .replace(/\[.*\]/, '*')
      .split('/')
      .at(-1)!;
    const literals = last.split(/[*?[\\]/).map((literal) => literal.replace(/[$()+.^{|}\]]/g, '\\$&'));
    if (literals[0]) starts.push(literals[0]);
    else others.push(literals.at(-1) ? `${literals.at(-1)}$` : (literals.find(Boolean) ?? ''));
  }
  // With a `^` of its own, each start would be tried at every place in the name.
  return new RegExp(`^(?:${starts.join('|')})|${others.join('|')}`);
}
