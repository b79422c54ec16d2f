import { hasTemplate } from '../language/generated.js';
import type { Exact, MoveVerdict, Folded, Language, Project, Reference, MoveOrRemoval } from '../language/language.js';
import { ancestorsOf, parentOf } from '../tree/paths.js';
import type { FindingWithoutLocation } from './references.js';

/** As in secrets.h to secrets.example.h: each user now supplies the old name. */
const SAMPLE_NAME = /[._-](example|sample|template|tmpl|dist|default)([._-]|$)/i;

const MAY_BE_ANOTHER = { doubt: 'If it means another file, nothing needs fixing.' };
const MAY_BE_REMOVED = {
  doubt:
    'This rename is a guess from the content. If the old file was removed or split, update or remove the reference.',
};

/** Once ByteSwap.h is renamed, an include of it only looks like a misspelled <byteswap.h>. */
function defaultVerdict({ reference, before, now, target }: MoveOrRemoval): MoveVerdict {
  if (now.status === 'exact' || now.status === 'system') return 'works';
  // The reference has only a wrong case, which another rule reports.
  if (now.status === 'folded' && (!target || now.target.path === target.path)) return 'works';
  return before.doubtful || reference.loose ? MAY_BE_ANOTHER : 'broken';
}

/** A file that leaves Git for the ignore list stays on disk, or is made there by the build. */
function isNowGenerated(project: Project, { before: { target: old }, target, earlier }: MoveOrRemoval): boolean {
  if (old.isInSubmodule || target?.path === old.path) return false;
  const path = old.kind === 'folder' ? `${old.path}/` : old.path;
  return project.isIgnored(path) && (!target || !earlier.isIgnored(path));
}

/** A reference that resolved before the change, and may not any more. */
export function brokenFinding(
  project: Project,
  language: Language,
  move: MoveOrRemoval,
  /** As the file has it. `move.reference` has its case corrected. */
  written: string,
  isGuess: boolean,
): FindingWithoutLocation | undefined {
  const { reference, before, target, formerPath } = move;
  const old = before.target;
  if (reference.optional || hasTemplate(project.tree, old.name)) return undefined;
  const likelyVerdict = language.moveVerdict?.(project, move) ?? defaultVerdict(move);
  if (likelyVerdict === 'works' || isNowGenerated(project, move)) return undefined;
  const moveVerdict = isGuess ? MAY_BE_REMOVED : likelyVerdict;
  // All the references into one removed folder share that folder as their cause.
  const gone = target?.path === old.path ? formerPath : old.path;
  const cause = ancestorsOf(gone).findLast((folder) => !project.tree.get(folder)) ?? gone;

  const rule = 'reference-broken';
  if (!target || (SAMPLE_NAME.test(target.name) && !SAMPLE_NAME.test(old.name))) {
    const advice = 'Remove the reference, unless the file is now generated or comes from elsewhere.';
    return {
      rule,
      weak: true,
      cause,
      target: old.path,
      message: `"${written}" names ${old.path}, which this change removes`,
      advice,
    };
  }
  const stays = target.path === old.path;
  const verb = parentOf(target.path) === parentOf(old.path) ? `renamed to "${target.name}"` : `moved to ${target.path}`;
  const expected = language.rewritePath(project, { ...move, target });
  if (moveVerdict !== 'broken') {
    const message = stays
      ? `"${written}" may no longer reach ${target.path}, now that this file has moved`
      : `"${written}" may have meant ${old.path}, which was ${verb} by this change`;
    const advice = `${moveVerdict.doubt}${expected === undefined ? '' : ` Otherwise write "${expected}".`}`;
    return { rule, weak: true, suggestion: expected, cause, target: target.path, message, advice };
  }
  return {
    rule,
    weak: reference.weak || target.kind === 'folder',
    expected,
    cause,
    target: target.path,
    message: stays
      ? `"${written}" no longer reaches ${target.path}, now that this file has moved`
      : `"${written}" was ${verb} by this change`,
    advice: expected === undefined ? `Make it name ${target.path}.` : undefined,
  };
}

/** A new reference that resolves only if the files left out of the commit are counted. */
export function untrackedFinding(
  staged: Project,
  reference: Reference,
  found: Exact | Folded,
): FindingWithoutLocation | undefined {
  const { target, root } = found;
  if (hasTemplate(staged.tree, target.name) || (found.status === 'folded' && found.doubt)) return undefined;
  // A start folder that is itself untracked may well be a build folder that nobody has ignored yet.
  const isDoubtful = !staged.tree.folder(root) || (found.status === 'exact' && found.doubtful);
  return {
    rule: 'reference-untracked',
    weak: isDoubtful || reference.loose || reference.weak,
    target: target.path,
    message: `"${reference.written}" names ${target.path}, which is on disk but not in this commit`,
    advice: 'Add it to the commit, or ignore the file if it is generated.',
  };
}
