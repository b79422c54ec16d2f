// A scan as compact JSON. A field that is false is left out, since it means the same as an absent one.
import type { Reference, Scan } from '../language/language.js';

type ReferenceRow = [
  start: number,
  end: number,
  path: string,
  form: string,
  line: number,
  column: number,
  more?: Partial<Reference>,
];

const IN_ROW = new Set(['start', 'end', 'path', 'form', 'line', 'column']);

function rowOf(reference: Reference): ReferenceRow {
  const { start, end, path, form, line, column } = reference;
  let more: Record<string, unknown> | undefined;
  for (const field in reference) {
    const value = reference[field as keyof Reference];
    if (value === undefined || value === false || IN_ROW.has(field) || (field === 'written' && value === path))
      continue;
    (more ??= {})[field] = value;
  }
  return more ? [start, end, path, form, line, column, more] : [start, end, path, form, line, column];
}

function referenceOf(row: ReferenceRow): Reference {
  const path = row[2];
  const reference = { start: row[0], end: row[1], path, form: row[3], written: path, line: row[4], column: row[5] };
  return row[6] ? Object.assign(reference, row[6]) : reference;
}

export const stringifyScan = (scan: Scan): string =>
  JSON.stringify({ ...scan, references: scan.references.map(rowOf) });

export function parseScan(json: string): Scan {
  const scan = JSON.parse(json) as Scan<ReferenceRow>;
  return { ...scan, references: scan.references.map(referenceOf) };
}
