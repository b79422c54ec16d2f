// Controls, line separators, bidirectional overrides, and bytes that are not UTF-8.
const UNPRINTABLE = /[\0-\x1f\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069\ud800-\udfff]/gu;

const hex = (code: number, digits: number): string => code.toString(16).padStart(digits, '0');

/** The last sign of `##[`, `##vso[` or `##teamcity[`. CI servers obey these anywhere in a line of their log. */
export const CI_COMMAND_SIGN = /(?<=#)#(?=(?:vso|teamcity)?\[)/gi;

const escapeCiSigns = (text: string): string => text.replace(CI_COMMAND_SIGN, '\\x23');

/** A whole line of output, in which no CI server finds a command. GitHub's `::` counts only at the start. */
export function withoutCiCommands(line: string): string {
  return escapeCiSigns(line).replace(/^(\s*):(?=:)/, '$1\\x3a');
}

/** Text from a repository, made safe for a terminal and for the middle of a line in a CI log. */
export function printable(text: string): string {
  return escapeCiSigns(text).replace(UNPRINTABLE, (character) => {
    const code = character.charCodeAt(0);
    return code <= 0xff || (code >= 0xdc80 && code <= 0xdcff) ? `\\x${hex(code & 0xff, 2)}` : `\\u${hex(code, 4)}`;
  });
}

export const printableLine = (text: string): string => `${withoutCiCommands(printable(text))}\n`;

/** As URLs, MSBuild and Perforce write a byte. */
export function percentEscape(character: string): string {
  return `%${hex(character.charCodeAt(0), 2).toUpperCase()}`;
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
