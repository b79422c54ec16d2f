// Makes a language of a row, and derives from the row all that the incremental layer must know.
import { unshared, words } from '../../collections.js';
import type { Entry } from '../../tree/entry.js';
import { extensionOf, nameOf, parentOf } from '../../tree/paths.js';
import type { Comparison, Language, Mention, Reference } from '../../language/language.js';
import { checkCount } from '../../language/limits.js';
import type { Layered } from '../../language/scan.js';
import { ignoredNames, isIgnoreFile } from '../../language/ignore-files.js';
import type { NameLookup, Manifest } from './lookup.js';
import { folderConfiguredBy, lookupContext, reconfiguredFolders } from './manifests.js';
import { namesIn } from './search.js';
import { resolveName } from './verdict.js';

/** A name in the text. */
export interface Name extends Pick<Mention, 'start' | 'wanted' | 'weak'> {
  text: string;
  /** The whole path, with slashes. By default the text. */
  path?: string;
  /** The code may be for Windows alone, so a backslash is not reported. */
  loose?: boolean;
  /** How many of the path's last components are written after this text. */
  componentsAfter?: number;
}

/** Takes a name, with the key of the lookup that finds its file. */
export type AddName<Kind extends string> = (kind: Kind, name: Name) => void;

export interface ModuleRow<Kind extends string = string> extends Pick<
  Language,
  'name' | 'files' | 'relevantLength' | 'isOtherFormat'
> {
  scan(text: string, add: AddName<Kind>): void;
  lookups: Record<Kind, NameLookup>;
  /** Every manifest that its lookups ask about. */
  manifests?: readonly Manifest[];
}

/** Endings are implied, so names are compared up to their first dot. The slash keeps these apart from whole names. */
const stemOf = (name: string): string => `/${name.replace(/(?!^)\.[^]*/, '')}`;
const ownStem = ({ name }: Entry): string[] => [stemOf(name)];

/** Its references have the form NAME#KIND. */
export function moduleLanguage<Kind extends string>(row: ModuleRow<Kind>): Layered {
  const { name, files, relevantLength, isOtherFormat, lookups, manifests = [] } = row;
  const lookupOf = ({ form }: Reference): NameLookup => lookups[form.slice(name.length + 1) as Kind];
  // Files that stand for their folder, such as __init__.py.
  const indexFiles = Object.values<NameLookup>(lookups).flatMap(({ endings = [] }) =>
    endings.filter((ending) => ending.length > 1 && ending.startsWith('/')),
  );
  const ownStemAndFolder = (entry: Entry): string[] =>
    indexFiles.includes(`/${entry.name.toLowerCase()}`)
      ? [...ownStem(entry), nameOf(parentOf(entry.path))]
      : ownStem(entry);
  const reusedForms = Object.entries<NameLookup>(lookups).flatMap(([kind, { reusesLoaded }]) =>
    reusesLoaded ? `${name}#${kind}` : [],
  );
  return {
    name,
    files,
    relevantLength,
    isOtherFormat,
    quiet: true,
    takesBackslash: true,
    scan: ({ text }) => ({ references: mentionsIn(row, text) }),
    resolver(project, file) {
      const context = lookupContext(project, file);
      return (reference) => resolveName({ project, file, reference, lookup: lookupOf(reference) }, context);
    },
    rewritePath: () => undefined,
    referencedNames(reference) {
      const paths = [reference.path, ...(lookupOf(reference).alternatives?.(reference.path) ?? [])];
      // The path's folders count too, because a .gitignore may spell one of them.
      return [...namesIn(reference.path), ...paths.map((path) => stemOf(namesIn(path).at(-1) ?? ''))];
    },
    providedNames: indexFiles.length > 0 ? ownStemAndFolder : ownStem,
    invalidatedNames:
      reusedForms.length > 0
        ? (comparison) => [...changedIgnores(comparison), ...changedUses(reusedForms, words(files), comparison)]
        : changedIgnores,
    mayConfigure: isIgnoreFile,
    ...(manifests.length > 0 && {
      invalidatedFolders: (comparison) => reconfiguredFolders(manifests, comparison),
      mayConfigure: (file) =>
        isIgnoreFile(file) || manifests.some((each) => each.read && folderConfiguredBy(each, file) !== undefined),
    }),
  };
}

/** The names that a change starts or stops ignoring, of those that the tree has in another case. */
function changedIgnores({ before, after, touched }: Comparison): string[] {
  const isOtherSpelling = (name: string): boolean => after.tree.named(name).some((entry) => entry.name !== name);
  return touched.filter(isIgnoreFile).flatMap(({ path }) => {
    const [old, now] = [before, after].map((project) => ignoredNames(project, parentOf(path), isOtherSpelling));
    return unshared(old!, now!)
      .flat()
      .flatMap((name) => [name, stemOf(name)]);
  });
}

/** The names of these forms that a file with one of these extensions starts or stops using. */
function changedUses(
  forms: readonly string[],
  extensions: ReadonlySet<string>,
  { before, after, touched }: Comparison,
): string[] {
  const paths = touched.filter(({ name }) => extensions.has(extensionOf(name))).map(({ path }) => path);
  const [olds, news] = after.mapTogether([before, after], (project) => {
    const files = paths.flatMap((path) => project.tree.get(path) ?? []).filter(({ kind }) => kind === 'file');
    return project
      .scansOf(files)
      .flatMap(({ references }, at) =>
        references.filter(({ form }) => forms.includes(form)).map(({ path }) => `${files[at]!.path}\0${path}`),
      );
  });
  return unshared([...new Set(olds)], [...new Set(news)])
    .flat()
    .map((use) => use.slice(use.indexOf('\0') + 1));
}

function mentionsIn<Kind extends string>(row: ModuleRow<Kind>, source: string): Mention[] {
  const mentions: Mention[] = [];
  row.scan(source, (kind, { text, path = text, componentsAfter, ...traits }) => {
    if (text === '') return;
    // Optional, because a rename that breaks a module fails on the author's machine too. Only case is judged.
    const mention = { ...traits, end: traits.start + text.length, path, optional: true };
    checkCount(
      mentions.push({ ...mention, componentsAfter: componentsAfter || undefined, form: `${row.name}#${kind}` }),
    );
  });
  return mentions;
}
