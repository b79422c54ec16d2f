import { encodePath } from '../text/path-bytes.js';
import { printable } from '../text/printable.js';
import { IS_WINDOWS } from './system.js';

const NEEDS_NO_QUOTES = /^[\w./+:-][\w./+:=~@-]*$/;
const WINDOWS_ROOT = /^([a-z]:[\\/]|\\\\)/i;
/** What PowerShell or Bash acts on even between double quotes. PowerShell also drops an empty word. */
const UNQUOTABLE_ON_WINDOWS = /["`$!\u201c-\u201e]|\\\\|\\$|^$/;

/**
 * One command that runs as printed, or undefined if no text would. A hook cannot know its user's shell, so on
 * Windows the same text serves cmd.exe, PowerShell and Git Bash. It holds no backtick, and so can stand between two.
 */
export function commandLine(words: readonly string[], onWindows = IS_WINDOWS): string | undefined {
  const quoted = words.map(onWindows ? (word, index) => windowsWord(word, index === 0) : posixWord);
  if (quoted.includes(undefined)) return undefined;
  const line = quoted.join(' ');
  // To cmd.exe, what stands between two percent signs is a variable.
  return onWindows && /%.*%/.test(line) ? undefined : line;
}

function posixWord(word: string): string | undefined {
  if (NEEDS_NO_QUOTES.test(word)) return word;
  if (printable(word) === word && !word.includes('`')) return `'${word.replaceAll("'", "'\\''")}'`;
  // Not $'...', which dash lacks. The price is that a line break at the end would be lost.
  if (word.endsWith('\n')) return undefined;
  const octal = (byte: string): string => `\\${byte.charCodeAt(0).toString(8).padStart(3, '0')}`;
  const bytes = encodePath(word).toString('latin1');
  return `"$(printf '${bytes.replace(/^-|[^\w./ -]/g, octal)}')"`;
}

function windowsWord(given: string, isProgram: boolean): string | undefined {
  const word = WINDOWS_ROOT.test(given) ? given.replaceAll('\\', '/') : given;
  if (UNQUOTABLE_ON_WINDOWS.test(word) || printable(word) !== word) return undefined;
  const quote = (text: string): string => (NEEDS_NO_QUOTES.test(text) ? text : `"${text}"`);
  if (!isProgram || /^[\w.-]+$/.test(word)) return quote(word);
  // PowerShell takes a first word that starts with a quote for a string, and cmd.exe takes a leading slash for a switch.
  return /^[a-z]:\//i.test(word) ? word.split('/').map(quote).join('/') : undefined;
}
