import { isWithin } from '../../tree/paths.js';
import { C_COMMENT, STRING, tokens } from '../formats/readers.js';
import type { ModuleRow } from './language.js';
import { besideFile, type LookupContext, type SearchRoot, type Manifest } from './lookup.js';

export const GO_RAW_STRING = /`[^`]*`?/;

const GO_MOD: Manifest<{ name: string; nested: string[] }> = {
  names: /^go\.mod$/,
  read(text) {
    const name = /^[ \t]*module[ \t]+"?([^\s"]+)/m.exec(text)?.[1] ?? '';
    const required = [...text.matchAll(/(?<!\S)(\S+)[ \t]+v\d/g)].map((match) => match[1]!);
    return { name, nested: required.filter((other) => other.startsWith(`${name}/`)) };
  },
};

/** A required module may have a name beneath this module's, and is still no folder of it. */
function moduleRoot(context: LookupContext, parts: readonly string[]): SearchRoot[] {
  const path = parts.join('/');
  const [nearest] = context.manifestsAbove(GO_MOD);
  if (!nearest) return [];
  const { name, nested } = nearest.value;
  if (!path.startsWith(`${name}/`) || nested.some((other) => isWithin(path, other))) return [];
  return [{ folder: nearest.folder, skip: name.split('/').length, certainty: 'certain' }];
}

const read = tokens(
  /^[ \t]*\/\/go:embed (?<embed>.*)/,
  C_COMMENT,
  GO_RAW_STRING,
  /^import\b(?<imports>\s*\((?:\/\/.*|[^)/]|\/(?!\/)){0,20000}|.*)/,
  STRING,
);
const IMPORTED = /\/\/.*|\/\*[^]*?(?:\*\/|$)|["`]([^"`\s]+)["`]/dg;
const PATTERN = /"(?:all:)?([^"]+)"|(?:all:)?(\S+)/dg;

export const go: ModuleRow<'package' | 'embedded'> = {
  name: 'go',
  files: 'go',
  scan(source, add) {
    read(source, ({ key, start: offset, text: list }) => {
      for (const match of list.matchAll(key === 'embed' ? PATTERN : IMPORTED)) {
        const group = match[1] === undefined ? 2 : 1;
        const text = match[group];
        if (text === undefined) continue;
        const start = offset + match.indices![group]![0];
        // Of a pattern, only the folders before its first wildcard are a path.
        if (key === 'embed') add('embedded', { start, text: text.replace(/(^|\/)[^/]*[*?[].*/, ''), wanted: 'any' });
        else if (text.includes('/')) add('package', { start, text });
      }
    });
  },
  lookups: {
    package: { endings: ['/'], roots: moduleRoot },
    embedded: { roots: besideFile, rule: 'string-path-case' },
  },
  manifests: [GO_MOD],
};
