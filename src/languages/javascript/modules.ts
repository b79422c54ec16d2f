import { remember } from '../../collections.js';
import type { Entry } from '../../tree/entry.js';
import { parentOf } from '../../tree/paths.js';
import { isNavigation, walk } from '../../tree/walk.js';
import { perProject, type Project } from '../../language/language.js';

/** The tool that opens a path. It decides which endings the path may leave out. These are also the forms of references. */
export type Loader = 'require' | 'import' | 'typescript' | 'types' | 'file' | 'literal' | 'base' | 'project' | 'alias';

interface Implied {
  /** The endings that are tried. Unless `folders` is given, each is also tried after `/index`. */
  endings: string;
  /** The endings that only some tools try. */
  nonstandard?: string;
  /** What is tried in a folder. */
  folders?: string[];
  /** The path may name a folder itself. */
  any?: boolean;
}

const COMPONENTS = '.vue .svelte .astro';
const LOADERS: Record<Loader, Implied> = {
  require: { endings: '.js .json .node', nonstandard: `.ts .tsx .jsx ${COMPONENTS}` },
  import: { endings: '.js .jsx .ts .tsx .mjs', nonstandard: `.json .node .mts .cjs .cts ${COMPONENTS}` },
  typescript: { endings: '.ts .tsx .js .jsx .d.ts', nonstandard: `.json .node .mts .cts .mjs .cjs ${COMPONENTS}` },
  types: { endings: '.ts .tsx .d.ts .js .jsx' },
  file: { endings: '.ts .tsx .d.ts', folders: [] },
  literal: { endings: '', folders: [], any: true },
  base: { endings: '.json', folders: [] },
  project: { endings: '', folders: ['/tsconfig.json'] },
  alias: { endings: `.js .jsx .ts .tsx .mjs .json ${COMPONENTS}`, folders: [], any: true },
};

/** React Native's bundler needs no setting to try these. */
const PLATFORMS = ['.native', '.ios', '.android', '.web'];
/** TypeScript lets a specifier name the file that a source is compiled to. */
const SOURCES_OF: Record<string, string[]> = {
  '.js': ['.ts', '.tsx', '.jsx', '.d.ts'],
  '.jsx': ['.tsx', '.ts', '.d.ts'],
  '.mjs': ['.mts', '.d.mts'],
  '.cjs': ['.cts', '.d.cts'],
};

export const isDeclaration = (name: string): boolean => /\.d\.([mc]?ts|\w+\.ts)$/.test(name);

/** One way to complete a specifier: what to cut from its end, and what to add. */
interface Completion {
  cut: string;
  added: string;
  nonstandard?: boolean;
}

function* completionsOf(name: string, loader: Loader, suffixes: readonly string[]): Generator<Completion> {
  const { endings, nonstandard = '', folders } = LOADERS[loader];
  const seesTypes = endings.includes('.d.ts');
  const withSuffixes = (extensions: readonly string[]): string[] => [
    ...extensions,
    ...(folders ? [] : [...suffixes, ...PLATFORMS]).flatMap((suffix) => extensions.map((each) => suffix + each)),
  ];
  function* endingsAfter(start: string): Generator<Completion> {
    for (const added of withSuffixes(endings.match(/\S+/g) ?? [])) yield { cut: '', added: start + added };
    for (const added of withSuffixes(nonstandard.match(/\S+/g) ?? []))
      yield { cut: '', added: start + added, nonstandard: true };
  }
  yield { cut: '', added: '' };
  if (!isNavigation(name)) {
    const cut = folders ? '' : (/\.\w+$/.exec(name)?.[0] ?? '');
    const extension = cut.toLowerCase();
    for (const added of cut ? withSuffixes([extension, ...(SOURCES_OF[extension] ?? [`.d${extension}.ts`])]) : []) {
      if (seesTypes || !isDeclaration(added)) yield { cut, added, nonstandard: !seesTypes };
    }
    yield* endingsAfter('');
  }
  if (!folders) yield* endingsAfter('/index');
  for (const added of folders ?? ['/package.json']) yield { cut: '', added };
}

export interface Module {
  entry: Entry;
  exact: boolean;
  /** The components that were asked for, as Git spells them. Undefined if the wrong case is in a part that is implied. */
  spelled: string[] | undefined;
  /** Only some tools would find it. */
  nonstandard?: boolean;
  /** Another file that the path may mean. Its case is right, but not every tool would find it. */
  alternative?: Entry;
}

/** The indexes of the components that remain once `a/..` is removed. Node and TypeScript remove it before any lookup. */
function remainingIndexes(parts: readonly string[]): number[] {
  const remaining: number[] = [];
  parts.forEach((part, index) => {
    if (part === '..' && remaining.length > 0 && parts[remaining.at(-1)!] !== '..') remaining.pop();
    else if (part !== '' && part !== '.') remaining.push(index);
  });
  return remaining;
}

const modules = perProject(() => new Map<string, Module | undefined>());

/** Tools differ in the order in which they try extensions, so an exact match by any of them is enough. */
export function findModule(
  project: Project,
  root: string,
  path: string,
  loader: Loader = 'import',
  suffixes: readonly string[] = [],
): Module | undefined {
  return remember(modules(project), [root, path, loader, ...suffixes].join('\0'), () => {
    const parts = path.split('/');
    const remaining = remainingIndexes(parts);
    const short = [...remaining.map((index) => parts[index]!), ...(isNavigation(parts.at(-1)!) ? ['.'] : [])];
    if (!walk(project, root, short.slice(0, -1), 'folder')) return undefined;
    const text = short.join('/');
    let folded: Module | undefined;
    let partialMatch: Module | undefined;
    for (const { cut, added, nonstandard } of completionsOf(short.at(-1)!, loader, suffixes)) {
      const wanted = LOADERS[loader].any && added === '' ? 'any' : 'file';
      const match = walk(project, root, (text.slice(0, text.length - cut.length) + added).split('/'), wanted);
      if (!match) continue;
      const { entry } = match;
      if (match.exact && cut === cut.toLowerCase()) {
        // A declaration satisfies the compiler, but leaves nothing to run.
        if (!nonstandard && !(loader === 'typescript' && isDeclaration(added)))
          return { entry, exact: true, spelled: parts };
        partialMatch ??= { entry, exact: true, spelled: parts, nonstandard };
        continue;
      }
      if (folded && (nonstandard || !folded.nonstandard)) continue;
      const whole = match.spelled.join('/');
      const names = (whole.slice(0, whole.length - added.length) + cut.toLowerCase()).split('/');
      const spelled = [...parts];
      remaining.forEach((index, at) => (spelled[index] = names[at]!));
      folded = { entry, exact: false, spelled: whole.endsWith(added) ? spelled : undefined, nonstandard };
    }
    if (!partialMatch || !folded) return partialMatch ?? folded;
    return folded.nonstandard || isDeclaration(folded.entry.name)
      ? partialMatch
      : { ...folded, alternative: partialMatch.entry };
  });
}

/** The ways that a specifier might write the path of a file, from the shortest to the whole name. */
export function spellingsOf(path: string, suffixes: readonly string[]): string[] {
  const stem = path.replace(/(\.d)?\.\w+$/, '');
  const suffix = [...suffixes, ...PLATFORMS].find((each) => stem.endsWith(each));
  const bare = suffix ? stem.slice(0, -suffix.length) : stem;
  const isInFolder = /(^|\/)index$/.test(bare) || /(^|\/)(package|tsconfig)\.json$/.test(path);
  return [...(isInFolder ? [parentOf(path)] : []), bare, stem, compiledPath(path), path];
}

/** The extension that a source has once it is compiled. */
export function compiledPath(path: string): string {
  return path.replace(/(\.d)?\.([mc]?)tsx?$/, '.$2js');
}
