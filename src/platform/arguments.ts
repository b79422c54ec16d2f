import { CasegateError } from '../errors.js';
import { IS_WINDOWS } from './system.js';

/**
 * The words that the user meant. On Windows `\"` is a quote and not the end of a word, so `"$(SolutionDir)"`, or a
 * folder that PowerShell has completed, arrives with a quote in place of its last backslash, joined to the rest of the line.
 */
export function wordsMeant(words: readonly string[], onWindows = IS_WINDOWS): string[] {
  if (!onWindows) return [...words];
  return words.flatMap((word, index) => {
    const [, folder, rest] = /^([^"]+)"((?: [^"]*)?)$/.exec(word) ?? [];
    if (folder === undefined) return word;
    // With more quotes on the line, the later words cannot be recovered.
    if (index < words.length - 1)
      throw new CasegateError(`a backslash hides the closing quote of "${folder}\\". Put a dot after it`);
    return [`${folder}\\`, ...rest!.split(' ').filter(Boolean)];
  });
}
