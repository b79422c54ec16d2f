// The name of an npm dependency in the wrong case, in a specifier or after `node_modules/`.
import type { Entry } from '../../tree/entry.js';
import { fold } from '../../tree/fold.js';
import { ancestorsOf, parentOf } from '../../tree/paths.js';
import type { Comparison, Language, Misspelled, Project, Reference } from '../../language/language.js';
import { PACKAGE_NAME, packagesOf, settingsIn } from './settings.js';

const INSTALLED = /(?:^|\/)node_modules\/((?:@[^/]+\/)?[^/]+)/;
const MODULE_ENDINGS = ['', '.js', '.jsx', '.ts', '.tsx', '.d.ts', '.vue'];

export const packageNameOf = (specifier: string): string => /^(@[^/]*\/)?[^/]*/.exec(specifier)![0];

/** What a reference to this package is indexed by. No file has such a name. */
export const dependencyKey = (name: string): string => `node_modules/${name}`;

/** The finding, if a package.json above the file has this package in another case, and none has it in this one. */
function misspelled(project: Project, file: Entry, { written }: Reference, name: string): Misspelled | undefined {
  const tables = ancestorsOf(file.path).map((folder) => packagesOf(project, folder));
  if (tables.some((table) => table.has(name))) return undefined;
  const folded = fold(name);
  const real = tables.flatMap((table) => [...table.keys()]).find((each) => fold(each) === folded);
  const at = written.replaceAll('\\', '/').indexOf(name, written.indexOf('node_modules') + 1);
  if (real === undefined || at < 0) return undefined;
  const spelled = real.replace('/', written[at + real.indexOf('/')] ?? '/');
  const expected = written.slice(0, at) + spelled + written.slice(at + name.length);
  return { status: 'misspelled', rule: 'reference-case', expected, where: `in ${PACKAGE_NAME}` };
}

/** For a bare specifier that reaches no file of the tree. */
export function misspelledSpecifier(project: Project, file: Entry, reference: Reference): Misspelled | undefined {
  const name = packageNameOf(reference.path);
  const finding = misspelled(project, file, reference, name);
  if (!finding || settingsIn(project, parentOf(file.path)).bundlerNames.includes(name)) return undefined;
  // A setting that is not read here may lead to a module of the tree, as from `Redux/store` to src/Redux.
  const isInTree = MODULE_ENDINGS.some((ending) =>
    project.tree.named(name + ending).some((entry) => entry.name === name + ending && entry.path !== file.path),
  );
  return isInTree ? undefined : finding;
}

/** Adds to any language the check of the package that follows `node_modules/` in a path. */
export function withInstalledPackages<Base extends Language>(language: Base): Base {
  const packageIn = ({ path }: Reference): string | undefined =>
    path.includes('node_modules/') ? INSTALLED.exec(path)?.[1] : undefined;
  return {
    ...language,
    resolver(project: Project, file: Entry, references: readonly Reference[]) {
      const resolve = language.resolver(project, file, references);
      return (reference: Reference) => {
        const resolution = resolve(reference);
        const name = resolution.status === 'external' && packageIn(reference);
        const finding = name && misspelled(project, file, reference, name);
        if (!finding) return resolution;
        return reference.optional ? { ...finding, rule: 'string-path-case' } : finding;
      };
    },
    referencedNames(reference: Reference) {
      const [names = [], name] = [language.referencedNames?.(reference), packageIn(reference)];
      return name ? [...names, dependencyKey(name)] : names;
    },
  };
}

/** The keys of the dependencies that a change adds or removes. */
export function changedDependencies({ before, after, touched }: Comparison): string[] {
  return touched
    .filter(({ name }) => name === PACKAGE_NAME)
    .flatMap(({ path }) => {
      const [old, now] = [packagesOf(before, parentOf(path)), packagesOf(after, parentOf(path))];
      return [...old.keys(), ...now.keys()].filter((name) => old.has(name) !== now.has(name)).map(dependencyKey);
    });
}
