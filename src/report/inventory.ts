import type { NameRow } from '../check/inventory.js';
import { printable, printableLine, withoutCiCommands } from '../text/printable.js';
import { jsonList } from './json.js';

const MAX_FILES_NAMED = 5;

function* text(rows: readonly NameRow[]): Generator<string> {
  for (const { name, spellings, status, target, root, files } of rows) {
    const place = target === undefined ? '' : `  -> ${target}  (root ${root})`;
    const written = spellings.some((spelling) => spelling !== name) ? `  written ${spellings.join(', ')}` : '';
    const more = files.length > MAX_FILES_NAMED ? ` and ${files.length - MAX_FILES_NAMED} more` : '';
    yield printableLine(
      `${name}  ${status}${place}${written}  in ${files.slice(0, MAX_FILES_NAMED).join(', ')}${more}`,
    );
  }
}

function* json(rows: readonly NameRow[]): Generator<string> {
  yield '{"version":1,"references":';
  yield* jsonList(rows, (row) => row);
  yield '}\n';
}

/** A spreadsheet runs a cell that starts like a formula, and in some locales starts a new cell at a semicolon. */
function cell(values: readonly string[]): string {
  const safe = values
    .map(printable)
    .join('; ')
    .replace(/(^|;)( *)(?=[=+@-])/g, "$1$2'");
  return /[",;]/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

function* csv(rows: readonly NameRow[]): Generator<string> {
  yield 'name,spellings,status,target,root,files\r\n';
  for (const { name, spellings, status, target = '', root = '', files } of rows) {
    yield `${withoutCiCommands([[name], spellings, [status], [target], [root], files].map(cell).join(','))}\r\n`;
  }
}

export const INVENTORY_REPORTERS = { text, json, csv };
