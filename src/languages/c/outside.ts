// Includes for which the tree holds no file.
import { EXTERNAL, type Misspelled, type Reference, type Resolution } from '../../language/language.js';
import { withForwardSlashes } from '../../language/notation.js';
import type { Entry } from '../../tree/entry.js';
import { ANGLED, withoutPadding } from './forms.js';
import { hasCapital, type Includer } from './includer.js';
import { isLibraryHeader, libraryHeadersLike } from './library-headers.js';
import { WINDOWS } from './platforms.js';
import { DOUBTS, isGenerated } from './suppliers.js';
import { headerLike, headerNamed, isCommonWord } from './system-headers.js';

const BY_MAJORITY: Resolution = { status: 'external', followsMajority: true };
const ON_LINUX = 'on Linux';
const IN_MINGW = 'in MinGW-w64, so a cross build from Linux would not find it';
/** A known library has these folders, but so do many SDKs. */
const COMMON_FOLDER = /^(json|linux|sys|util)\//;

/** A name that the tables have in another case. */
export function misspelledHeader(includer: Includer, reference: Reference): Misspelled | undefined {
  const found = misspelledByTables(includer, reference);
  const { project, file } = includer;
  return found && !isGenerated(project, file, reference.path, found.expected) ? found : undefined;
}

function misspelledByTables(includer: Includer, reference: Reference): Misspelled | undefined {
  const { path, form, platform } = reference;
  if (includer.isForOtherPlatform(reference) || isLibraryHeader(path)) return undefined;
  const status = 'misspelled';
  const quoted = form !== ANGLED;
  const bare = !path.includes('/');
  // The first folder may be the project's own name for its copy of the library, as in <ImGui/imgui.h>.
  const mayHold = ({ name }: Entry): boolean => (bare ? quoted : path.startsWith(`${name}/`));
  const unseen = (): string | undefined =>
    includer.project.tree.unseenSubmodules().some(mayHold) ? DOUBTS.submodule : undefined;
  const header = headerLike(path);
  if (header?.family === 'system' || (header?.family === 'arduino' && includer.isArduino())) {
    const doubt = isCommonWord(header, quoted) ? DOUBTS.library : header.family === 'arduino' ? unseen() : undefined;
    const rule = doubt ? 'reference-ambiguous' : 'system-header-case';
    return { status, rule, expected: header.name, where: ON_LINUX, doubt, weak: platform === WINDOWS };
  }
  const [expected] = libraryHeadersLike(path);
  const weak = includer.isForWindows(reference);
  if (header?.family === 'windows' && (weak || !expected))
    return { status, rule: 'windows-header-case', expected: header.name, where: IN_MINGW };
  if (!expected) return undefined;
  // Arduino has thousands of libraries, and its <QList.h> is not Qt's.
  const mayBeAnother = bare
    ? includer.isArduino() && hasCapital(path) && !hasCapital(expected)
    : quoted && COMMON_FOLDER.test(expected);
  const doubt = mayBeAnother ? DOUBTS.library : unseen();
  return { status, rule: 'library-header-case', expected, where: ON_LINUX, doubt, weak };
}

/** A name that no table has in another case. */
export function outsideHeader(includer: Includer, reference: Reference): Resolution {
  const { path, form, platform, backslash } = reference;
  const known = headerNamed(path);
  if (known && !backslash) return { status: 'system', mayBeLocal: form !== ANGLED };
  const isKnown = known !== undefined || isLibraryHeader(path);
  const onLinux = !includer.isForOtherPlatform(reference) && !includer.isForWindows(reference);
  if (backslash && isKnown && onLinux && known?.family !== 'windows') {
    const where = 'on Linux, where a backslash separates no folders';
    return { status: 'misspelled', rule: 'reference-backslash', expected: withForwardSlashes(reference), where };
  }
  return isKnown || platform || !onLinux ? EXTERNAL : BY_MAJORITY;
}

/** Windows opens "a.h " and "a.h." as a.h. Linux does not, whatever the case of the name. */
export function paddingFinding(includer: Includer, reference: Reference, resolution: Resolution): Resolution {
  const { written } = reference;
  if (withoutPadding(written) === written) return resolution;
  const fixed = 'expected' in resolution && !resolution.doubt ? resolution.expected : undefined;
  const expected = withoutPadding(fixed ?? withForwardSlashes(reference));
  if (resolution.status === 'exact' || (resolution.status === 'folded' && fixed))
    return { status: 'folded', target: resolution.target, root: resolution.root, expected };
  const where = 'on Linux, where spaces and dots are part of a name';
  return {
    status: 'misspelled',
    rule: 'library-header-case',
    expected,
    where,
    weak: includer.isForWindows(reference) || includer.isForOtherPlatform(reference),
  };
}
