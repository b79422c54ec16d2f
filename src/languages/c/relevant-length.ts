const [TAB, LF, VT, FF, CR, SPACE, HASH, SLASH, BACKSLASH, BOM_END] = [9, 10, 11, 12, 13, 32, 35, 47, 92, 0xbf];

const firstLetters = (bytes: Buffer, at: number): number => (bytes[at]! << 16) | (bytes[at + 1]! << 8) | bytes[at + 2]!;
const isBlank = (byte: number | undefined): boolean => byte === SPACE || byte === TAB || byte === VT || byte === FF;

const DEFINE = firstLetters(Buffer.from('define'), 0);
/** How the other common directives that name no file begin. */
const WITHOUT_FILE = ['end', 'ifd', 'ifn', 'els', 'und', 'pra', 'err'].map((word) =>
  firstLetters(Buffer.from(word), 0),
);

/** Includes come early in a file, so most of a file need not be decoded: only up to the last line that could hold one. */
export function relevantLength(bytes: Buffer): number {
  if (bytes.includes('%:')) return bytes.length;
  let examinedFrom = bytes.length;
  for (let hash = bytes.lastIndexOf(HASH); hash >= 0; hash = hash === 0 ? -1 : bytes.lastIndexOf(HASH, hash - 1)) {
    let word = hash + 1;
    while (isBlank(bytes[word])) word++;
    const letters = firstLetters(bytes, word);
    if (letters === DEFINE || WITHOUT_FILE.includes(letters) || !mayStartLine(bytes, hash)) continue;

    const end = logicalLineEnd(bytes, word, examinedFrom);
    // The line runs into a later `#`, so what follows is unknown here.
    if (end === examinedFrom) return bytes.length;
    const line = bytes.toString('latin1', word, end).replace(/\\[ \t]*(\r\n?|\n)/g, '');
    // A comment can carry the directive over to later lines.
    if (line.lastIndexOf('/*') > line.lastIndexOf('*/')) return bytes.length;
    if (/^\s*(inc|imp|emb|\/)|__has_/.test(line)) return end;
    examinedFrom = hash;
  }
  return 0;
}

/** True if in doubt: a slash may end a comment. */
function mayStartLine(bytes: Buffer, offset: number): boolean {
  let at = offset - 1;
  while (isBlank(bytes[at])) at--;
  return at < 0 || bytes[at] === LF || bytes[at] === CR || bytes[at] === SLASH || bytes[at] === BOM_END;
}

function logicalLineEnd(bytes: Buffer, from: number, limit: number): number {
  let lastVisible = 0;
  for (let at = from; at < limit; at++) {
    const byte = bytes[at]!;
    if (byte === LF || byte === CR) {
      if (lastVisible !== BACKSLASH) return at;
      if (byte === CR && bytes[at + 1] === LF) at++;
      lastVisible = 0;
    } else if (byte !== SPACE && byte !== TAB) lastVisible = byte;
  }
  return limit;
}

/** The same for C++, where `import "a.h";` has no `#`. */
export function relevantLengthWithImports(bytes: Buffer): number {
  const length = relevantLength(bytes);
  return bytes.includes('import', length) ? bytes.length : length;
}
