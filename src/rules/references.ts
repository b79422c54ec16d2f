import type { Folded, Misspelled, Reference, Resolution } from '../language/language.js';
import { withForwardSlashes } from '../language/notation.js';
import { renameSteps } from './clashes.js';
import type { RawFinding } from './finding.js';

/** A finding about a reference, before `located` adds its file and line. */
export type FindingWithoutLocation = Omit<RawFinding, 'path' | 'line' | 'column' | 'written'>;

export function located(
  path: string,
  { line, column, written }: Reference,
  finding: FindingWithoutLocation,
): RawFinding {
  return { path, line, column, written, ...finding };
}

/** The rules that need only the snapshot. At most one fires for a reference. */
export function referenceFinding(
  reference: Reference,
  resolution: Resolution,
  where: string,
): FindingWithoutLocation | undefined {
  if (resolution.status === 'folded') return wrongCase(reference, resolution, where);
  if (resolution.status === 'misspelled') return misspelling(reference, resolution);
  if (!reference.backslash) return undefined;
  const target = resolution.status === 'exact' ? resolution.target.path : undefined;
  return {
    rule: 'reference-backslash',
    weak: target === undefined,
    expected: withForwardSlashes(reference),
    target,
    message: `"${reference.written}" has a backslash, which separates folders only on Windows`,
  };
}

const OR_EXTERNAL = 'If not, list the name under "external" in .casegate.json.';

function wrongCase({ written }: Reference, resolution: Folded, where: string): FindingWithoutLocation {
  const { expected, renameTo, doubt, weak, rule = doubt ? 'reference-ambiguous' : 'reference-case' } = resolution;
  const target = resolution.target.path;
  const message = `"${written}" reaches ${target} only if case is ignored`;
  if (doubt) {
    const advice = `If that file is meant, ${expected ? `write "${expected}"` : 'spell it as the file is'}. ${OR_EXTERNAL}`;
    return {
      rule,
      weak: true,
      suggestion: expected,
      missingDir: resolution.missingDir,
      target,
      message: `${message}, but ${doubt}`,
      advice,
    };
  }
  if (resolution.advice) return { rule, weak, suggestion: expected, target, message, advice: resolution.advice };
  if (renameTo !== undefined) {
    const [proposal] = renameSteps(target, renameTo);
    return { rule, weak, target, message, proposal, advice: `Rename ${proposal!.from} to ${proposal!.to}.` };
  }
  if (expected === undefined) {
    const advice = 'The wrong case is in a variable, an alias or an implied name. Correct that, or rename the file.';
    return { rule, weak, target, message, advice };
  }
  // This fix adds text and does not only change the case, as in `import Util as util`.
  if (expected.includes(written)) return { rule, weak, expected, target, message };
  const form = written.normalize() === expected.normalize() ? ', in another Unicode form' : '';
  const mayBeText = rule === 'string-path-case' && weak;
  return { rule, weak, mayBeText, expected, target, message: `"${written}" is spelled "${expected}" ${where}${form}` };
}

export function misspelling(
  { written }: Reference,
  { rule, expected, where, doubt, weak }: Misspelled,
): FindingWithoutLocation {
  const message = `"${written}" is spelled "${expected}" ${where}`;
  if (!doubt) return { rule, weak, expected, message };
  const advice = `If that is what is meant, write "${expected}". ${OR_EXTERNAL}`;
  return { rule, weak: true, suggestion: expected, message: `${message}, but ${doubt}`, advice };
}

export function unreadable(path: string, problem: string): RawFinding {
  return {
    rule: 'file-unreadable',
    path,
    message: `this file could not be checked in full: ${problem}`,
    advice: 'Fix it, or list it under "ignore" in .casegate.json.',
  };
}
