// When a path of a format looks wrong, although the build may well find what it names.
import { ignoresOtherSpelling } from '../../language/ignore-files.js';
import type { Entry } from '../../tree/entry.js';
import { fold } from '../../tree/fold.js';
import { ancestorsOf, extensionOf, joinPath, parentOf, relativePath, withoutExtension } from '../../tree/paths.js';
import { type MoveVerdict, type Project, type MoveOrRemoval } from '../../language/language.js';

/** Whether a .gitignore above `target` lists a name of its path as it is written here, and not as Git has it. */
export function isSpelledAsIgnored(project: Project, parts: readonly string[], target: Entry): boolean {
  const real = target.path.split('/');
  const otherSpellings = parts.filter((part) => !real.includes(part) && real.some((name) => fold(name) === fold(part)));
  return ignoresOtherSpelling(project, target, otherSpellings);
}

/** An extension, and those of the sources that are compiled to it. */
const COMPILED = /^([cm]?js ([cm]?ts|[jt]sx|coffee)|css (s[ac]ss|less|styl)|html (md|pug|njk))$/;

/** As from app.js to app.ts: the old name is likely to live on, as what the build makes. */
export function verdictOnCompiled({ before: { target: old }, target }: MoveOrRemoval): MoveVerdict | undefined {
  if (!target || withoutExtension(old.name) !== withoutExtension(target.name)) return undefined;
  return COMPILED.test(`${extensionOf(old.name)} ${extensionOf(target.name)}`)
    ? { doubt: `If the build makes ${old.name} of it, nothing needs fixing.` }
    : undefined;
}

/** Where the build says which folder a path starts from, it may now name another from which the path still holds. */
export function verdictOnFloating({ before, target, now }: MoveOrRemoval): MoveVerdict | undefined {
  if (now.status !== 'external' || !target) return undefined;
  const way = relativePath(before.root, before.target.path);
  const start = ancestorsOf(target.path).find((folder) => joinPath(folder, way) === target.path);
  if (start === undefined) return undefined;
  return { doubt: `If the build has it start from ${start || 'the root folder'}, nothing needs fixing.` };
}

/** The path starts from the build's output, whose place is unknown. Only a new name is sure to break it. */
export function verdictOnOutputPath({ reference, target }: MoveOrRemoval): MoveVerdict | undefined {
  return `/${target?.path}`.endsWith(`/${reference.path.replace(/^(\.\.?\/)+/, '')}`) ? 'works' : undefined;
}

/** Vite and its like serve the files of public/ beside the page. */
export function verdictOnPublic({ reference, file, target }: MoveOrRemoval): MoveVerdict | undefined {
  const served = joinPath(parentOf(file.path), `public/${reference.path.replace(/^\.\//, '')}`);
  return target?.path === served ? 'works' : undefined;
}
