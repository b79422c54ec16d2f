// The steps behind the verdict on an include, for `casegate explain`.
import type { Project, Reference } from '../../language/language.js';
import type { Entry } from '../../tree/entry.js';
import { isAbsolutePath } from '../../tree/paths.js';
import type { Origin } from '../targets/target.js';
import { isInclude } from './forms.js';
import type { IncludePath } from './include-path.js';
import { needsOfFile, type Need } from './inference.js';
import { includePathsOf } from './reach.js';
import { dirOf, obviousHit, ownHit, searchesAlongPaths, type Hit, type Search } from './search.js';

/** A line of text, and the lines that are indented beneath it. */
export type Outline = [text: string, ...inner: Outline[]];

const MAX_TARGETS_NAMED = 5;

const placeOf = ({ path, line }: Origin): string => (line > 0 ? `${path}:${line}` : path);
const folderOf = (path: string): string => path || '.';
const needOf = ({ path, file, line }: Need): string => `"${path}" at ${file.path}:${line} is found only there`;

function targetsOf({ targets }: IncludePath): string {
  const names = [...new Set(targets.map(({ name, origin }) => `${name} (${placeOf(origin)})`))];
  const more = names.length - MAX_TARGETS_NAMED;
  return names.slice(0, MAX_TARGETS_NAMED).join(', ') + (more > 0 ? ` and ${more} more` : '');
}

function headingOf(path: IncludePath): string {
  if (path.targets.length === 0) return 'No target lists this file, reaches it or owns its folder.';
  if (path.isUnion) return `No target lists or reaches this file. Its folder belongs to ${targetsOf(path)}.`;
  return `Target ${targetsOf(path)}. Its include path is ${path.gaps.length > 0 ? 'partial' : 'complete'}.`;
}

/** The file's targets and their include paths, with the origin of each directory. */
export function explainPaths(project: Project, file: Entry): Outline[] {
  const paths = includePathsOf(project, file);
  const declared = paths.map((path): Outline => [
    headingOf(path),
    ...path.dirs.map(({ path, origin }): Outline => [`${folderOf(path)}  from ${placeOf(origin)}`]),
    ...path.gaps.map(({ kind, text, origin }): Outline => {
      return [
        `${text}  from ${placeOf(origin)}, ${kind === 'outside' ? 'is outside the tree' : 'could not be followed'}`,
      ];
    }),
  ]);
  const known = new Set(paths.flatMap(({ dirs }) => dirs.map(({ path }) => path)));
  const inferred = [...needsOfFile(project, file)]
    .filter(([dir]) => !known.has(dir))
    .map(([dir, [need]]): Outline => [`${folderOf(dir)}  because ${needOf(need!)}`]);
  return inferred.length > 0 ? [...declared, ['Inferred from its includes:', ...inferred]] : declared;
}

function reasonFor(file: Entry, hit: Hit): string {
  const { support, declared, inferred } = hit;
  const dir = folderOf(dirOf(file, hit));
  if (support === 'own') return 'beside the includer';
  if (declared) return `in ${dir}, from ${placeOf(declared.origin)}`;
  const need = inferred?.neededBy && needOf(inferred.neededBy);
  if (support === 'weak') return `if ${dir} is on the include path. Nothing declares it${need ? `, but ${need}` : ''}`;
  if (need) return `in ${dir}, which is inferred: ${need}`;
  return `in ${dir}, which is inferred from ${inferred?.evidence === 'convention' ? 'its name and place' : 'the rest of the tree'}`;
}

/** What Windows and Linux open, for each group of targets that open the same files. Undefined for any other reference. */
export function explainSearches(project: Project, file: Entry, reference: Reference): Outline[] | undefined {
  if (!isInclude(reference) || isAbsolutePath(reference.path)) return undefined;
  const question = { project, file, reference };
  const opens = (system: string, hit: Hit | undefined): Outline => [
    `${system} opens ${hit ? `${hit.match.entry.path}, ${reasonFor(file, hit)}` : 'no file of the tree'}.`,
  ];
  const found = searchesAlongPaths(question);
  // The verdict takes an obvious directory for granted, even where no build file declares it.
  const obvious = !found.some(({ windows }) => windows) && !ownHit(question) && obviousHit(question);
  const searches: Search[] = obvious ? [{ windows: obvious, linux: obvious.match.exact ? obvious : undefined }] : found;
  const lines = searches.map(({ windows, linux }) => [
    opens('Windows', windows),
    opens('Linux', reference.backslash ? undefined : linux),
  ]);
  if (new Set(lines.map(String)).size === 1) return lines[0]!;
  return searches.map(({ path }, at) => [`For ${targetsOf(path!)}:`, ...lines[at]!]);
}
