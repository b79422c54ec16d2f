/** The sorted lines of a file, each as 23 bits of hash, a bit for `BOILERPLATE`, and 8 bits of length. */
export type LineHashes = Uint32Array;

/** Set for a line that any file of its kind might have. */
const BOILERPLATE = 0x100;
const MAX_LENGTH = 0xff;

const BOILERPLATE_LINE =
  /^(# ?(pragma|include|import|if|else|endif)|import |using |namespace |extern "C"|<\?xml|<\/|\W*$)/;
const COMMENT_LINE = /^(\/\/|#(?! *[a-z])|# (?! *(include|define|if|else|endif|pragma))|;|--|$)/;
const BLOCK_ENDS: Record<string, string> = { '/*': '*/', '<!': '-->' };
const LEGAL = /copyright|licen[cs]e|all rights reserved|warrant(y|ies)|permission is/i;

/** Every file of a project has the same notice, and it can outweigh a small file's code. */
function withoutLicence(lines: readonly string[]): string[] {
  const rest: string[] = [];
  for (let at = 0; at < lines.length;) {
    let end = at;
    for (let closer: string | undefined; end < lines.length; end++) {
      const line = lines[end]!;
      closer ??= /^(\/\*|<!--)/.test(line) ? BLOCK_ENDS[line.slice(0, 2)] : undefined;
      if (!closer && !COMMENT_LINE.test(line)) break;
      if (closer && line.includes(closer)) closer = undefined;
    }
    const run = lines.slice(at, Math.max(end, at + 1));
    if (end === at || !run.some((line) => LEGAL.test(line))) for (const line of run) rest.push(line);
    at += run.length;
  }
  return rest;
}

/** Blanks and encodings do not count. */
export function lineHashes(bytes: Buffer): LineHashes {
  const text = bytes.toString('latin1').replace(/^(\xef\xbb\xbf|\xff\xfe|\xfe\xff)|\0/g, '');
  const hashes: number[] = [];
  for (const line of withoutLicence(text.split(/[\r\n]/).map((each) => each.trim()))) {
    const flag = BOILERPLATE_LINE.test(line) ? BOILERPLATE : 0;
    let hash = 0;
    let length = 0;
    for (let at = 0; at < line.length; at++) {
      const code = line.charCodeAt(at);
      if (code <= 32 && at < line.length - 1) continue;
      hash = Math.imul(hash ^ code, 0x01000193);
      if (++length < MAX_LENGTH && at < line.length - 1) continue;
      hashes.push(((hash ^ (hash << 16)) & ~(BOILERPLATE | MAX_LENGTH)) | flag | length);
      hash = length = 0;
    }
  }
  return Uint32Array.from(hashes).sort();
}

/** The share of the larger file that both have. */
export function similarity(left: LineHashes, right: LineHashes): number {
  const weight = (lines: LineHashes): number => lines.reduce((sum, line) => sum + (line & MAX_LENGTH), 0);
  let shared = 0;
  for (let i = 0, j = 0; i < left.length && j < right.length;) {
    const order = left[i]! - right[j]!;
    if (order === 0) shared += left[i]! & MAX_LENGTH;
    if (order <= 0) i++;
    if (order >= 0) j++;
  }
  return shared / Math.max(weight(left), weight(right), 1);
}

/** The lines that are particular to this file. */
export function withoutBoilerplate(hashes: LineHashes): LineHashes {
  return hashes.filter((line) => !(line & BOILERPLATE));
}
