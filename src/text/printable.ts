// Controls, line separators, bidirectional overrides, and bytes that are not UTF-8.
const UNPRINTABLE = /[\0-\x1f\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069\ud800-\udfff]/gu;

const hex = (code: number, digits: number): string => code.toString(16).padStart(digits, '0');

/** Text from a repository, made safe for a terminal. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, (character) => {
    const code = character.charCodeAt(0);
    return code <= 0xff || (code >= 0xdc80 && code <= 0xdcff) ? `\\x${hex(code & 0xff, 2)}` : `\\u${hex(code, 4)}`;
  });
}

/** As URLs, MSBuild and Perforce write a byte. */
export function percentEscape(character: string): string {
  return `%${hex(character.charCodeAt(0), 2).toUpperCase()}`;
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
