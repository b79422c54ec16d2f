// What an edit to build files may mean for include paths, from its changed lines alone. Reading the targets of both
// trees would tell more, but it takes seconds in a large tree, and most edits have nothing to do with includes.
import { unshared } from '../../collections.js';
import type { Project } from '../../language/language.js';
import { isIncludable } from '../../language/source-names.js';
import type { Entry } from '../../tree/entry.js';
import { withoutExtension } from '../../tree/paths.js';
import { isBuildFile } from '../targets/index.js';

export interface BuildEdit {
  /** A build file came or went, or the edit names a folder, include directories, or libraries that pass those on. */
  mayAddDirs: boolean;
  /** The sources that it lists or stops listing. */
  sources: Entry[];
}

const ABOUT_PATHS = /includ|incdir|inc_dir|(?<![\w-])-i|\/i\b|link|depend|import|reference|requires|uses/i;
/** A header among the files of a Visual Studio project, or the attribute that names any file there. */
const ITEM_SYNTAX = /ClInclude|\bInclude=/g;
const COMMENT = /^\s*(#(?! ADD)|\/\/|--|<!--)/;
const STATEMENT_START = /^[^(<]*[=:]|\(|<[A-Za-z][^/]*$/;
const COMPILED_ENDINGS = ['c', 'cc', 'cpp', 'cxx', 's', 'm', 'mm'];

/** Undefined if none of these files, which came, went or may have changed, is a build file with other content. */
export function buildEditOf(before: Project, after: Project, entries: readonly Entry[]): BuildEdit | undefined {
  const paths = new Set(entries.filter(isBuildFile).map(({ path }) => path));
  const versions = [...paths]
    .map((path) => [before, after].map(({ tree }) => [tree.get(path) ?? []].flat().filter(isBuildFile)))
    .filter(([olds, news]) => olds![0]?.id !== news![0]?.id || !news![0]?.id);
  if (versions.length === 0) return undefined;
  before.preload(versions.flatMap(([olds]) => olds!));
  after.preload(versions.flatMap(([, news]) => news!));
  const linesIn = (project: Project, files: Entry[]): string[] =>
    files.flatMap((file) => linesOf(project.textOf(file)));
  const changed = versions.flatMap(([olds, news]) => unshared(linesIn(before, olds!), linesIn(after, news!)).flat());

  const names = new Set(changed.flatMap((line) => lastNamesIn(line.slice(line.indexOf('\n')))));
  const isFolder = (name: string): boolean => after.tree.named(name).some(({ kind }) => kind !== 'file');
  const isAboutPaths = (line: string): boolean =>
    ABOUT_PATHS.test(
      line.replace(ITEM_SYNTAX, '').replace(/\S+/g, (word) => (lastNamesIn(word).some(isSource) ? '' : word)),
    );
  return {
    mayAddDirs:
      versions.some((pair) => pair.flat().length < 2) || changed.some(isAboutPaths) || [...names].some(isFolder),
    sources: [...names]
      .filter(isSource)
      .flatMap(sourceNames)
      .flatMap((name) => after.tree.named(name)),
  };
}

/** Each line but the comments, after the start of the statement that it belongs to and a line break. */
function linesOf(text = ''): string[] {
  const seen = new Map<string, number>();
  let statement = '';
  return text.split(/[\r\n]+/).flatMap((line) => {
    if (COMMENT.test(line) || line.trim() === '') return [];
    if (STATEMENT_START.test(line)) statement = /[^\s(]*(\(\s*\S*)?/.exec(line.trim())![0];
    const text = `${statement}\n${line.trim()}`;
    // Copies of a line are numbered, so that one more of them is a change.
    const copies = seen.get(text) ?? 0;
    seen.set(text, copies + 1);
    return `${copies} ${text}`;
  });
}

const lastNamesIn = (text: string): string[] => text.match(/[\w.+-]+(?![\w.+-]|[\\/]+[\w.$])/g) ?? [];
const isSource = (name: string): boolean => isIncludable(name) || /\.l?o$/.test(name);

/** Make lists a source by the name of its object. */
function sourceNames(name: string): string[] {
  return isIncludable(name) ? [name] : COMPILED_ENDINGS.map((ending) => `${withoutExtension(name)}.${ending}`);
}
