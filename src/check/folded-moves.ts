// A reference in the wrong case still works on Windows. A rename that it does not follow breaks it there too.
import type { Exact, Folded, Project, Reference, Resolution } from '../language/language.js';
import { languageOf } from '../languages/index.js';
import type { Entry } from '../tree/entry.js';

/** One version of the file that holds the reference. */
interface Referrer {
  project: Project;
  file: Entry;
}

export interface Resolutions<Before> {
  reference: Reference;
  before: Before;
  now: Resolution;
}

/** Captures the parts of a path between its separators and dots. */
const WORD = /([^\\/.]+)/;

/**
 * The reference with its case corrected, and what that resolves to before and after the change.
 * A move is then judged and fixed as it would be in a tree with no old findings. Undefined if there is nothing to judge.
 */
export function withCaseCorrected(
  { reference, before, now }: Resolutions<Folded>,
  earlier: Referrer,
  tip: Referrer,
): Resolutions<Exact> | undefined {
  const { target, root, expected, doubt } = before;
  if (doubt) {
    const guess: Exact = { status: 'exact', target, root, assumed: true, doubtful: true };
    return now.status === 'external' ? { reference, before: guess, now } : undefined;
  }
  const corrected = respelled(reference, expected ?? reference.written);
  const found = resolveIn(earlier, corrected);
  // The wrong case may be in a variable or an alias, where it cannot be corrected.
  if (found.status !== 'exact' || found.target.path !== target.path)
    return { reference, before: { status: 'exact', target, root, assumed: true }, now };
  return { reference: corrected, before: found, now: now.status === 'folded' ? resolveIn(tip, corrected) : now };
}

function resolveIn({ project, file }: Referrer, reference: Reference): Resolution {
  return languageOf(file)!.resolver(project, file, project.scanOf(file).references)(reference);
}

/** The path can differ from the written text by a variable at its start, or by its extension. So words match from the end. */
function respelled(reference: Reference, expected: string): Reference {
  const [from, to] = [reference.written.split(WORD), expected.split(WORD)];
  const path = reference.path
    .split(WORD)
    .map((part, index, { length }) => (index % 2 && part === from.at(index - length) ? to.at(index - length) : part));
  return { ...reference, path: path.join(''), written: expected };
}
