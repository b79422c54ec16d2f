import type { Entry } from '../../tree/entry.js';
import { ancestorsOf, joinPath, nameOf, parentOf } from '../../tree/paths.js';
import { EXTERNAL, type Project, type Reference, type Resolution, type Resolver } from '../../language/language.js';
import { misspelledSpecifier, packageNameOf } from './dependencies.js';
import { findModule, isDeclaration, type Loader, type Module } from './modules.js';
import { isBare, isPlainPath, candidatesOf, type Candidate } from './candidates.js';
import { ignoredModules, PACKAGE_NAME, packagesOf, settingsIn } from './settings.js';
import { respelled } from './specifiers.js';

export function suffixesFor(project: Project, file: Entry): string[] {
  return settingsIn(project, parentOf(file.path)).compilers.flatMap(({ moduleSuffixes }) => moduleSuffixes);
}

function moduleAt(project: Project, file: Entry, reference: Reference, { root, path }: Candidate): Module | undefined {
  const loader = reference.form === 'typescript' && isDeclaration(file.name) ? 'types' : (reference.form as Loader);
  return findModule(project, root, path, loader, isPlainPath(reference) ? [] : suffixesFor(project, file));
}

export function moduleResolver(project: Project, file: Entry): Resolver {
  return (reference) => {
    let folded: Resolution | undefined;
    const candidates = candidatesOf(project, file, reference);
    for (const candidate of candidates) {
      const module = moduleAt(project, file, reference, candidate);
      if (!module) continue;
      const { entry: target, spelled } = module;
      const { root, shadowsPackages } = candidate;
      const distant = shadowsPackages && !candidate.own.includes('/');
      const assumed = module.nonstandard || undefined;
      if (module.exact) return { status: 'exact', target, root, distant, doubtful: distant, assumed };
      // `import 'redux'` in Redux.ts means the package.
      if (shadowsPackages && target.path === file.path) continue;
      folded ??= {
        status: 'folded',
        target,
        root,
        expected: spelled && fixed(reference, candidate, spelled),
        doubt: doubtAbout(project, file, reference, candidate, module),
        weak: (reference.weak && reference.startFolder !== undefined) || isDefaultEntry(file, reference, target),
      };
    }
    const isPackage = isBare(reference) && candidates.every(({ shadowsPackages }) => shadowsPackages);
    return folded ?? (isPackage ? misspelledSpecifier(project, file, reference) : undefined) ?? EXTERNAL;
  };
}

/** When `main` names nothing, Node loads index.js. */
export function isDefaultEntry(file: Entry, { form }: Reference, target: Entry): boolean {
  return file.name === PACKAGE_NAME && form === 'require' && target.path === joinPath(parentOf(file.path), 'index.js');
}

function doubtAbout(
  project: Project,
  file: Entry,
  reference: Reference,
  candidate: Candidate,
  module: Module,
): string | undefined {
  const { alternative } = module;
  // TypeScript never implies these extensions, though a bundler may.
  const isRuledOut =
    alternative && reference.form === 'typescript' && /(?<!\.d)\.(json|[mc][jt]s)$/.test(alternative.name);
  if (alternative && (!isRuledOut || settingsIn(project, parentOf(file.path)).bundlers.length > 0))
    return `it may mean ${alternative.path}`;
  const name = nameOf(reference.path);
  const ignored = ancestorsOf(file.path)
    .flatMap((folder) => ignoredModules(project, folder))
    .find((each) => [each, each.replace(/(\.d)?\.\w+$/, '')].includes(name));
  if (ignored && !module.entry.name.startsWith(name)) return `it may mean the ignored file ${ignored}`;
  if (reference.loose) return 'only an editor may read it';
  const mayBePackage =
    (candidate.shadowsPackages && isPackageLike(candidate, module.spelled)) ||
    (candidate.fallsBack && isWorkspacePackage(project, file, reference.path) === false);
  return mayBePackage ? 'a package may have the spelling used here' : undefined;
}

/**
 * Whether the package that the specifier would name is a folder of this tree, which is where an alias leads as well.
 * Undefined unless a package.json above the file depends on that package.
 */
export function isWorkspacePackage(project: Project, file: Entry, specifier: string): boolean | undefined {
  return ancestorsOf(file.path)
    .map((folder) => packagesOf(project, folder).get(packageNameOf(specifier)))
    .find((answer) => answer !== undefined);
}

/** Package names are in lower case. One that matches only by folding its first component may well be a package. */
function isPackageLike({ own, path }: Candidate, spelled: string[] | undefined): boolean {
  const [name] = own.split('/') as [string];
  const index = path.split('/').length - own.split('/').length;
  return name === name.toLowerCase() && spelled?.[index] !== name;
}

/** Only the part of the path that the specifier supplied can be fixed in the specifier. */
function fixed(reference: Reference, { path, own }: Candidate, spelled: readonly string[]): string | undefined {
  const whole = spelled.join('/');
  const at = path.lastIndexOf(own);
  const after = path.slice(at + own.length);
  if (own === '' || !whole.startsWith(path.slice(0, at)) || !whole.endsWith(after)) return undefined;
  const start = reference.path.lastIndexOf(own);
  const specifier =
    reference.path.slice(0, start) +
    whole.slice(at, whole.length - after.length) +
    reference.path.slice(start + own.length);
  return respelled(reference, specifier);
}
