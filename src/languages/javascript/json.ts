import { remember } from '../../collections.js';
import { jsonc } from '../../libraries.js';
import type { Entry } from '../../tree/entry.js';
import { perProject, type Project } from '../../language/language.js';

export type Json = Record<string, unknown>;

const MAX_DEPTH = 100;

export const AS_TYPESCRIPT_READS = { allowTrailingComma: true, allowEmptyContent: true };

export const asObject = (value: unknown): Json => (typeof value === 'object' && value !== null ? (value as Json) : {});

/** Every string in a value, however deep. */
export const stringsIn = (value: unknown): string[] =>
  typeof value === 'string' ? [value] : Object.values(asObject(value)).flatMap(stringsIn);

const parsed = perProject(() => new Map<string, Json>());

/** Empty if there is no such file, or it cannot be read as JSON. */
export function jsonOf(project: Project, file: Entry | undefined): Json {
  return file ? remember(parsed(project), file.path, () => parseJson(project.textOf(file) ?? '') ?? {}) : {};
}

export function parseJson(text: string): Json | undefined {
  if (isTooDeep(text)) return undefined;
  try {
    // Most files have no comment, and Node's own parser is many times as quick.
    return asObject(JSON.parse(text));
  } catch {
    const errors: [] = [];
    const value: unknown = jsonc().parse(text, errors, AS_TYPESCRIPT_READS);
    return errors.length > 0 ? undefined : asObject(value);
  }
}

/** The parser recurses, and so does all that reads its result. */
function isTooDeep(text: string): boolean {
  if (text.split(/[[{]/, MAX_DEPTH + 1).length <= MAX_DEPTH) return false;
  let depth = 0;
  const enter = (): void => {
    if (++depth > MAX_DEPTH) throw new RangeError();
  };
  const leave = (): number => depth--;
  try {
    jsonc().visit(text, { onObjectBegin: enter, onArrayBegin: enter, onObjectEnd: leave, onArrayEnd: leave });
    return false;
  } catch {
    return true;
  }
}
