// Most edits leave a file's references as they were. Such a file has no new finding, unless the tree around it changed.
import type { Contents } from '../check/contents.js';
import { CONFIG_NAME } from '../config/config.js';
import type { Reference, Scan } from '../language/language.js';
import { languageOf, LANGUAGES } from '../languages/index.js';
import { isBuildFile } from '../languages/targets/index.js';
import type { Entry } from '../tree/entry.js';

/** Two versions of the file at one path. */
export interface FileEdit {
  old: Entry;
  file: Entry;
}

const POSITIONS = new Set(['start', 'end', 'line', 'column']);

/** A field that is false means the same as an absent one. */
const isSameValue = (one: unknown, other: unknown): boolean =>
  one === other ||
  JSON.stringify(one === false ? undefined : one) === JSON.stringify(other === false ? undefined : other);

/** It takes every field, so that a new one cannot be forgotten. */
function isSameReference(one: Reference, other: Reference): boolean {
  for (const field of [...Object.keys(one), ...Object.keys(other)] as (keyof Reference)[])
    if (!POSITIONS.has(field) && !isSameValue(one[field], other[field])) return false;
  return true;
}

/** Whether two scans say the same, but for their positions. */
export function isSameScan(one: Scan, other: Scan): boolean {
  return (
    one.references.length === other.references.length &&
    one.problem === other.problem &&
    isSameValue(one.facts, other.facts) &&
    one.references.every((reference, index) => isSameReference(reference, other.references[index]!))
  );
}

/** The edits that can change no finding but for its position. */
export async function editsWithSameScan(edits: readonly FileEdit[], contents: Contents): Promise<FileEdit[]> {
  const tests = [...new Set(LANGUAGES.flatMap((language) => language.mayConfigure ?? []))];
  const isReadAsText = (file: Entry): boolean =>
    file.path === CONFIG_NAME ||
    isBuildFile(file) ||
    tests.some((mayConfigure) => mayConfigure(file, () => contents.textsOf([file])[0]));
  // A submodule's new commit may have other names in it.
  const ofFiles = edits.filter(({ old, file }) => old.mode === file.mode && file.kind !== 'submodule');
  const isText = await contents.map(ofFiles, ({ old, file }) => isReadAsText(file) || isReadAsText(old));
  const judgedByScan = ofFiles.filter((_, index) => !isText[index]);

  const scannable = judgedByScan.filter(({ file }) => languageOf(file));
  await contents.scan(scannable.flatMap(({ old, file }) => [old, file]));
  const scanOf = (file: Entry): Scan => contents.scanIfLoaded(file)!;
  return judgedByScan.filter(({ old, file }) => !languageOf(file) || isSameScan(scanOf(old), scanOf(file)));
}
