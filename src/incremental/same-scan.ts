// Most edits leave a file's references as they were. Such a file has no new finding, unless the tree around it changed.
import type { Contents } from '../check/contents.js';
import { CONFIG_NAME } from '../config/config.js';
import { Hash } from '../hash.js';
import type { Reference, Scan } from '../language/language.js';
import { languageOf, LANGUAGES } from '../languages/index.js';
import { isBuildFile } from '../languages/targets/index.js';
import type { Entry } from '../tree/entry.js';

/** Two versions of the file at one path. */
export interface FileEdit {
  old: Entry;
  file: Entry;
}

/** The positions, and the two fields that are always hashed. */
const SKIPPED_FIELDS = new Set(['start', 'end', 'line', 'column', 'path', 'form']);

/** A hash of all that a scan says but its positions. It takes every field, so that a new one cannot be forgotten. */
export function scanHashOf({ references, problem, facts }: Scan): number {
  const hash = new Hash().add(problem ?? '').add(facts ? JSON.stringify(facts) : '');
  for (const reference of references) {
    hash.add(reference.path).add(reference.form);
    for (const field in reference) {
      const value = reference[field as keyof Reference];
      if (value === undefined || value === false || SKIPPED_FIELDS.has(field)) continue;
      if (field !== 'written' || value !== reference.path) hash.add(field).add(JSON.stringify(value));
    }
  }
  return hash.toNumber();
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
  const hashOf = (file: Entry): number => scanHashOf(contents.scanIfLoaded(file)!);
  return judgedByScan.filter(({ old, file }) => !languageOf(file) || hashOf(file) === hashOf(old));
}
