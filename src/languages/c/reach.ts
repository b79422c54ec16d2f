// A header is compiled with the include paths of the sources that reach it.
import { remember } from '../../collections.js';
import { perProject, type Edited, type Project } from '../../language/language.js';
import { isCompiled, isIncludable } from '../../language/source-names.js';
import type { Entry } from '../../tree/entry.js';
import { parentOf } from '../../tree/paths.js';
import { isBuildFile } from '../targets/index.js';
import { ANGLED, isInclude } from './forms.js';
import { targetIndexOf, withConfigured, type IncludePath } from './include-path.js';
import { matchesOf, type IncludeMatch, type Matches } from './matches.js';

/** Past this many headers, one pass over the whole tree is quicker than a search for the includers of each. */
const FEW_HEADERS = 16;

type Reach = Map<string, Set<IncludePath>>;

interface Progress {
  asked: Map<string, Reach | undefined>;
  whole?: Reach;
}

/** Which sources reach a header does not depend on the header's own includes. */
function afterEdit({ asked, whole }: Progress, { files: [header, other] }: Edited): Progress | undefined {
  const reach = header && !other && !isBuildFile(header) ? (whole ?? asked.get(header.path)) : undefined;
  return reach && { asked: new Map([[header!.path, reach]]) };
}

const progressOf = perProject((): Progress => ({ asked: new Map() }), afterEdit);
const includersByHeader = perProject(() => new Map<string, Entry[]>());
const takesPart = (file: Entry): boolean => file.kind === 'file' && !file.isInSubmodule && isIncludable(file.name);
const allFilesOf = perProject(({ tree }) => tree.entries().filter(takesPart));

/** The declared include paths of a file. There is at least one, which may be empty. */
export function includePathsOf(project: Project, file: Entry): readonly IncludePath[] {
  const index = targetIndexOf(project);
  const isHeader = !isCompiled(file.name) && takesPart(file) && index.bySource.size > 0;
  const reaching = isHeader ? reachOf(project, file).get(file.path) : undefined;
  // The order must not depend on which files were searched first.
  const paths = reaching ? index.inOrder(reaching) : index.pathsOf(file);
  return paths.map((path) => withConfigured(project, file, path));
}

function reachOf(project: Project, header: Entry): Reach {
  const progress = progressOf(project);
  const { asked } = progress;
  if (progress.whole || (asked.size >= FEW_HEADERS && !asked.has(header.path)))
    return (progress.whole ??= follow(project, allFilesOf(project)));
  if (!asked.has(header.path)) asked.set(header.path, undefined);
  const reach = asked.get(header.path) ?? follow(project, withIncluders(project, header));
  asked.set(header.path, reach);
  return reach;
}

/** The header, and every file that may include it, directly or not. */
function withIncluders(project: Project, header: Entry): Entry[] {
  const found = new Set([header]);
  for (let wave = [header]; wave.length > 0;) {
    const unknown = wave.filter(({ path }) => !includersByHeader(project).has(path));
    // One search serves the whole wave.
    project.referrersOf(unknown.map(({ name }) => name));
    wave = wave.flatMap((file) => includersOf(project, file)).filter((file) => !found.has(file) && found.add(file));
  }
  return [...found];
}

function includersOf(project: Project, header: Entry): Entry[] {
  return remember(includersByHeader(project), header.path, () =>
    project.referrersOf([header.name]).filter((file) => takesPart(file) && mayOpen(project, file, header)),
  );
}

function mayOpen(project: Project, file: Entry, header: Entry): boolean {
  return includesOf(project, file).some(({ beside, matches }) =>
    (beside ? [beside] : matches.all).some(({ entry }) => entry.path === header.path),
  );
}

interface Include {
  matches: Matches;
  quoted: boolean;
  beside: IncludeMatch | undefined;
}

const includesByFile = perProject(() => new Map<string, Include[]>());

function includesOf(project: Project, file: Entry): Include[] {
  return remember(includesByFile(project), file.path, () =>
    project.scanOf(file).references.flatMap((reference) => {
      const matches = isInclude(reference) && matchesOf(project, reference.path);
      if (!matches || matches.all.length === 0) return [];
      const quoted = reference.form !== ANGLED;
      return { matches, quoted, beside: quoted ? matches.in(parentOf(file.path)) : undefined };
    }),
  );
}

/** Follows the includes of the listed sources among these files, as Windows does, along each target's path. */
function follow(project: Project, files: readonly Entry[]): Reach {
  project.scansOf(files);
  const { bySource } = targetIndexOf(project);
  const wanted = new Set(files.map(({ path }) => path));
  const reach: Reach = new Map();
  const opened = new Map<IncludePath, Map<Matches, (IncludeMatch | null | undefined)[]>>();
  const open = (path: IncludePath, { matches, quoted, beside }: Include): IncludeMatch | null => {
    if (beside) return beside;
    const known = remember(
      remember(opened, path, () => new Map()),
      matches,
      () => [],
    );
    if (known[+quoted] === undefined) {
      // A directory that the reader could not follow is likely to hold the only match.
      const likely = path.hasUnknownDirs && quoted && matches.all.length === 1 ? matches.all[0]! : null;
      known[+quoted] = path.hits(matches, quoted)[0]?.match ?? likely;
    }
    return known[+quoted]!;
  };

  for (const source of files.filter(({ name }) => isCompiled(name))) {
    for (const path of bySource.get(source.path) ?? []) {
      for (const stack = [source]; stack.length > 0;) {
        for (const include of includesOf(project, stack.pop()!)) {
          const header = open(path, include)?.entry;
          if (!header || !wanted.has(header.path)) continue;
          const paths = remember(reach, header.path, () => new Set());
          if (paths.has(path)) continue;
          paths.add(path);
          stack.push(header);
        }
      }
    }
  }
  return reach;
}
