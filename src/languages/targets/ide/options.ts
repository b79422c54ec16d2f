/** The words of a command line. Quotes group, and are removed. A backslash is part of a path. */
export function splitOptions(line: string): string[] {
  return (line.match(/(?:"[^"]*"?|[^\s"])+/g) ?? []).map((word) => word.replaceAll('"', ''));
}

const INCLUDE_OPTION = /^(?:[-/]external:I|[-/]imsvc|-isystem|-idirafter|-iquote|[-/]I)/;

/** The folders that a compiler's options add to the include path, as written. A response file is a macro. */
export function foldersInOptions(line: string): string[] {
  const words = splitOptions(line);
  const folders: string[] = [];
  for (let at = 0; at < words.length; at++) {
    const word = words[at]!;
    const option = INCLUDE_OPTION.exec(word)?.[0];
    if (option) folders.push(word.slice(option.length) || (words[++at] ?? ''));
    else if (word.startsWith('@')) folders.push(`$(${word})`);
  }
  return folders.filter(Boolean);
}
