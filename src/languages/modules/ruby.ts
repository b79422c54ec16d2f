import { ancestorsOf, joinPath } from '../../tree/paths.js';
import { HASH_COMMENT, STRING, tokens } from '../formats/readers.js';
import { RUBY_LIBRARY } from './built-ins.js';
import type { ModuleRow } from './language.js';
import {
  besideFile,
  exactTopFolder,
  workingFolders,
  type NameLookup,
  type LookupContext,
  type SearchRoot,
  type Manifest,
} from './lookup.js';

/** Here-documents and comments. */
export const RUBY_SKIPPED = [
  /<<[~-]?["']?([A-Z_]{2,99})\b[^]*?(?:^[ \t]*\1$|$(?![^]))/,
  /^=begin\b[^]*?(?:^=end|$(?![^]))/,
  HASH_COMMENT,
];

/** The first name of each gem that it depends on: rack-test is required as rack/test. */
const GEMS: Manifest<string[]> = {
  names: /^(Gemfile|gems\.rb)$|\.gemspec$/,
  read: (text) =>
    [...text.matchAll(/(?:\bgem|_dependency)[ (]+(?:["']|%q<)([\w-]+)/g)].flatMap(([, gem]) => [
      gem!.toLowerCase(),
      gem!.toLowerCase().split('-')[0]!,
    ]),
};

/** RubyGems puts lib on the load path, and test runners add their own folder. */
function loadPath(context: LookupContext, [first]: readonly string[]): SearchRoot[] {
  if (first!.startsWith('.')) return workingFolders(context);
  const folders = ancestorsOf(context.file.path);
  const beneath = (name: string): string[] => folders.map((folder) => joinPath(folder, name));
  return [
    ...['lib', 'test', 'spec'].flatMap(beneath).map((folder): SearchRoot => ({ folder, certainty: 'usual' })),
    ...folders.map((folder): SearchRoot => ({ folder, certainty: 'possible' })),
  ];
}

const FEATURE: Omit<NameLookup, 'roots'> = {
  endings: ['.rb'],
  alternatives: (path) => ['.so', '.c', '/extconf.rb'].map((ending) => path + ending),
};
const FROM_LOAD_PATH: Omit<NameLookup, 'endings'> = {
  roots: loadPath,
  meansOther: (context, parts, target) =>
    !exactTopFolder(parts, target) &&
    context.manifestsAbove(GEMS).some(({ value }) => value.includes(parts[0]!.toLowerCase())),
};

const read = tokens(
  ...RUBY_SKIPPED,
  /\brequire_relative[ (]+["'](?<relative>[^"'#\r\n]+)["'](?! *\+)/,
  /(?<![\w.:])(?:require|load|autoload[ (]+:\w+,)[ (]+["'](?<required>[^"'#\r\n]+)["'](?! *\+)/,
  STRING,
);
const RESCUED = /^.*\s+rescue\b/;

export const ruby: ModuleRow<'relative' | 'relativeFile' | 'required' | 'requiredFile'> = {
  name: 'ruby',
  files: 'rb rake gemspec /rakefile',
  scan(source, add) {
    read(source, ({ key, start, text }) => {
      if (key === 'required' && RUBY_LIBRARY().has(text.split('/')[0]!.replace(/\.rb$/, ''))) return;
      const weak = RESCUED.test(source.slice(start, start + 200));
      const kind = key as 'relative' | 'required';
      add(/\.(rb|rake)$/.test(text) ? `${kind}File` : kind, { start, text, weak });
    });
  },
  lookups: {
    relative: { ...FEATURE, roots: besideFile },
    relativeFile: { roots: besideFile },
    required: { ...FEATURE, ...FROM_LOAD_PATH },
    requiredFile: FROM_LOAD_PATH,
  },
  manifests: [GEMS],
};
