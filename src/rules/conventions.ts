// The rules for names that a team turns on: `lowerCase` and `maxPathLength`.
import type { Config } from '../config/config.js';
import type { Entry } from '../tree/entry.js';
import { joinPath, nameOf } from '../tree/paths.js';
import type { RawFinding } from './finding.js';
import { needsCapitals } from './tool-names.js';

/** A report shows all the findings of such a rule as one entry. */
const SAME_CAUSE = '';

/** A file keeps the extension .S, by which a compiler knows that the assembler source needs the preprocessor. */
const inLowerCase = ({ name, kind }: Entry): string =>
  kind === 'file' && name.endsWith('.S') ? `${name.slice(0, -2).toLowerCase()}.S` : name.toLowerCase();

const mustBeLowerCase = (entry: Entry, { lowerCase }: Config): boolean =>
  lowerCase.appliesTo(entry.path, () => entry.leaves());

/** A folder is reported once, and not with each file in it. */
export function lowerCaseFinding(entry: Entry, folder: Entry, config: Config): RawFinding | undefined {
  if (config.lowerCase.isEmpty) return undefined;
  const { name, path } = entry;
  const lower = inLowerCase(entry);
  if (lower === name || needsCapitals(entry) || !mustBeLowerCase(entry, config)) return undefined;
  const isFree = folder.childrenLike(name).length === 1;
  return {
    rule: 'name-not-lower-case',
    path,
    message: `"${name}" is not in lower case, which "lowerCase" in the configuration asks for`,
    advice: isFree ? `Rename it to "${lower}".` : 'Its name collides with another. Rename or remove one of them.',
    proposal: isFree ? { from: path, to: joinPath(folder.path, lower) } : undefined,
    cause: SAME_CAUSE,
  };
}

export function pathLengthFinding({ path, kind }: Entry, { maxPathLength }: Config): RawFinding | undefined {
  if (kind === 'folder' || path.length <= maxPathLength) return undefined;
  return {
    rule: 'path-too-long',
    path,
    message: `this path has ${path.length} characters, and "maxPathLength" in the configuration allows ${maxPathLength}`,
    advice: 'Shorten its name or that of a folder above it, with casegate mv.',
    cause: SAME_CAUSE,
  };
}

/** Makes one warning of the changes of case that `lowerCase` asks for. Where they are errors, each one stays. */
export function withLowerCasingAsOne(
  renames: readonly RawFinding[],
  entryAt: (path: string) => Entry,
  config: Config,
): readonly RawFinding[] {
  const isAsked = ({ rule, path }: RawFinding): boolean =>
    config.levelOf(rule, false, path) === 'warning' &&
    !config.ignore.covers(path) &&
    inLowerCase(entryAt(path)) === nameOf(path) &&
    mustBeLowerCase(entryAt(path), config);
  const asked = new Set(config.lowerCase.isEmpty ? [] : renames.filter(isAsked));
  if (asked.size < 2) return renames;
  const [first] = asked;
  const message =
    'this name and others change to lower case, which Perforce and case-insensitive checkouts may not follow';
  const advice = 'Where a checkout keeps the old spelling of a folder, casegate fix --all corrects it.';
  return [{ ...first!, message, advice }, ...renames.filter((finding) => !asked.has(finding))];
}
