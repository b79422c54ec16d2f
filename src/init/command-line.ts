// The include options of one compiler command.

/** In the order in which the compiler searches them, wherever they stand in the command. */
const OPTION_GROUPS = [
  /^-iquote/,
  /^(?:-I|--include-directory(?:=|$)|--include_path(?:=|$))/,
  /^(?:-isystem|-external:I|-imsvc)/,
  /^(?:-idirafter|--include-directory-after(?:=|$))/,
];
const TAKES_SLASHES = /(^|[\\/])(clang-cl|cl|icl|icx-cl)(\.exe)?$|^--driver-mode=cl$/i;

/** As a POSIX shell splits it, with no expansion. */
function splitPosix(command: string): string[] {
  const words: string[] = [];
  let word: string | undefined;
  let quote = '';
  for (let at = 0; at < command.length; at++) {
    const character = command[at]!;
    if (!quote && /\s/.test(character)) {
      if (word !== undefined) words.push(word);
      word = undefined;
      continue;
    }
    word ??= '';
    if (character === quote) quote = '';
    else if (!quote && /["']/.test(character)) quote = character;
    else if (character === '\\' && (!quote || (quote === '"' && /["\\$`]/.test(command[at + 1] ?? ''))))
      word += command[++at] ?? '';
    else word += character;
  }
  return word === undefined ? words : [...words, word];
}

/** As a Windows program splits it. Backslashes are special only before a quote. */
function splitWindows(command: string): string[] {
  const words = [''];
  let isQuoted = false;
  for (const [piece, slashes, quote] of command.matchAll(/(\\*)(")|\\+|\s+|[^\s"\\]+/g)) {
    if (!isQuoted && /^\s/.test(piece)) words.push('');
    else if (!quote) words[words.length - 1] += piece;
    else {
      const isEscaped = slashes!.length % 2 === 1;
      words[words.length - 1] += slashes!.slice(0, slashes!.length >> 1) + (isEscaped ? '"' : '');
      if (!isEscaped) isQuoted = !isQuoted;
    }
  }
  return words.filter(Boolean);
}

export function splitCommand(command: string, isWindows: boolean): string[] {
  return isWindows ? splitWindows(command) : splitPosix(command);
}

/** The folders that the compiler searches, as written. */
export function includeFolders(words: readonly string[], isWindows: boolean): string[] {
  // Elsewhere, a word that starts with a slash is a path.
  const takesSlashes = isWindows || words.some((word) => TAKES_SLASHES.test(word));
  const groups = OPTION_GROUPS.map((): string[] => []);
  const own = words.filter((word) => word !== '-Xclang' && word !== '-Xpreprocessor');
  for (let at = 1; at < own.length; at++) {
    const word = takesSlashes ? own[at]!.replace(/^\//, '-') : own[at]!;
    if (takesSlashes && word === '-link') break;
    const group = OPTION_GROUPS.findIndex((option) => option.test(word));
    if (group >= 0) groups[group]!.push(word.replace(OPTION_GROUPS[group]!, '') || (own[++at] ?? ''));
  }
  return groups.flat().filter(Boolean);
}
