import type { Speller } from '../disk/true-path.js';
import { CasegateError } from '../errors.js';
import { decodePath } from '../text/path-bytes.js';
import type { Invocation } from './command.js';
import { complain, readStdin } from './output.js';

// What true-path and p4-edit have in common.

/** The operands, with `-` replaced by the paths on stdin. */
export async function givenPaths({ operands, has }: Invocation): Promise<string[]> {
  if (operands.length === 0) throw new CasegateError('name at least one path, or - to read them from stdin');
  if (!operands.includes('-')) return operands;
  const input = decodePath(await readStdin()).replace(/^\ufeff/, '');
  const piped = input.split(has('null') ? '\0' : /\r?\n/).filter(Boolean);
  return operands.flatMap((operand) => (operand === '-' ? piped.splice(0) : operand));
}

/** The real spellings of the paths that have one. The others are named on stderr. */
export async function spellAll(speller: Speller, paths: readonly string[], where: string): Promise<string[]> {
  const spelled: string[] = [];
  for (const path of paths) {
    const result = speller.truePath(path);
    if (result.status === 'found') spelled.push(result.path);
    else if (result.status === 'missing') await complain(`${path}: not found ${where}`);
    else await complain(`${path}: could be any of ${result.candidates.join(', ')}`);
  }
  return spelled;
}
