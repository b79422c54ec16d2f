const [TAB, LF, CR, SPACE, HASH, BACKSLASH] = [9, 10, 13, 32, 35, 92];

/** The first letters of the common directives that name no file. */
const HARMLESS = new Set(
  ['def', 'end', 'ifd', 'ifn', 'els', 'und', 'pra', 'err'].map((word) => firstLetters(Buffer.from(word), 0)),
);

function firstLetters(bytes: Buffer, at: number): number {
  return ((bytes[at] ?? 0) << 16) | ((bytes[at + 1] ?? 0) << 8) | (bytes[at + 2] ?? 0);
}

/** Includes sit at the top, so most of a file need not be decoded: only up to the last line that could hold one. */
export function relevantLength(bytes: Buffer): number {
  if (bytes.includes('%:')) return bytes.length;
  let examinedFrom = bytes.length;
  for (let hash = bytes.lastIndexOf(HASH); hash >= 0; hash = hash === 0 ? -1 : bytes.lastIndexOf(HASH, hash - 1)) {
    let word = hash + 1;
    while (bytes[word] === SPACE || bytes[word] === TAB) word++;
    if (HARMLESS.has(firstLetters(bytes, word))) continue;
    const end = logicalLineEnd(bytes, word, examinedFrom);
    const line = bytes.toString('latin1', word, end);
    if (/^(inc|imp|emb|[a-z]*\\|[/\f\v])|__has_|\\\s*[\r\n]/.test(line) || line.includes('/*')) {
      const whole = bytes.toString('latin1', word, logicalLineEnd(bytes, word, bytes.length));
      // A comment can carry the directive over to later lines.
      return whole.lastIndexOf('/*') > whole.lastIndexOf('*/') ? bytes.length : word + whole.length;
    }
    examinedFrom = hash;
  }
  return 0;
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
