import { percentEscape } from '../../text/printable.js';
import type { Mention } from '../../language/language.js';
import { BESIDE, FROM_ROOT, NOT_OPENED } from '../../language/named-paths.js';
import type { Notation } from '../../language/notation.js';
import { decodeEntities, type Span } from '../../language/xml.js';

const XML_ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

function decodeValue(text: string): string {
  return decodeEntities(text).replace(/%([0-9a-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
}

export const MSBUILD_NOTATION: Notation = {
  variable: /\$\(\w+\)/g,
  decode: decodeValue,
  encode: (name) =>
    name.replace(/[%$@;'*?]/g, percentEscape).replace(/[&<>"]/g, (character) => XML_ESCAPES[character]!),
  unsafe: /\0/,
  separator: '\\',
};

/** What each well-known property stands for. Those of the project are unknown in a file that projects import. */
const FOLDER_PROPERTIES: Record<string, { form: string; ofProject: boolean; slash: string }> = {
  msbuildthisfiledirectory: { form: BESIDE, ofProject: false, slash: '/' },
  msbuildprojectdirectory: { form: BESIDE, ofProject: true, slash: '' },
  projectdir: { form: BESIDE, ofProject: true, slash: '/' },
  solutiondir: { form: FROM_ROOT, ofProject: false, slash: '/' },
};

/** The role of a path that only the IDE opens. */
export const IDE_ONLY = { weak: true, flags: [NOT_OPENED] };

export interface ValueRole extends Pick<Mention, 'wanted' | 'optional' | 'weak' | 'flags'> {
  /** A relative path starts from the importing project, wherever that is. */
  startUnknown: boolean;
  /** Projects import this file, so properties such as $(ProjectDir) are unknown too. */
  inImportedFile: boolean;
  /** Old projects separate folders with commas too. */
  splitsAtComma?: boolean;
}

/** The paths in a semicolon list. */
export function* pathsIn(xml: string, span: Span, role: ValueRole): Generator<Mention> {
  const text = xml.slice(span.start, span.end);
  // The semicolon of an entity separates nothing.
  const masked = text.replace(/&#?\w{1,8};/g, (entity) => '_'.repeat(entity.length));
  for (const item of masked.matchAll(role.splitsAtComma ? /[^;,]+/g : /[^;]+/g)) {
    const padded = text.slice(item.index, item.index + item[0].length);
    let start = span.start + item.index + padded.length - padded.trimStart().length;
    let written = padded.trim();
    const quote = ['&quot;', '"'].find((mark) => written.startsWith(mark) && written.endsWith(mark));
    if (quote) [start, written] = [start + quote.length, written.slice(quote.length, -quote.length)];

    const property = /^\$\((\w+)\)/.exec(written);
    const name = property?.[1]!.toLowerCase() ?? '';
    const folder = Object.hasOwn(FOLDER_PROPERTIES, name) ? FOLDER_PROPERTIES[name] : undefined;
    const rest = folder ? written.slice(property![0].length) : written;
    if (written === '' || /[$@%]\(|[*?\r\n]/.test(rest) || (folder?.slash === '' && /^[^\\/]/.test(rest))) continue;
    yield {
      start,
      end: start + written.length,
      path: (folder ? `.${folder.slash}` : '') + decodeValue(rest),
      form: folder?.form ?? BESIDE,
      wanted: role.wanted,
      optional: role.optional,
      weak: role.weak,
      flags: role.flags,
      loose: folder ? folder.ofProject && role.inImportedFile : role.startUnknown,
    };
  }
}
