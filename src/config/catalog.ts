export type Severity = 'error' | 'warning';
export type Level = Severity | 'off';

interface RuleDefaults {
  level: Level;
  /** The level in a repository that is mirrored to Perforce, if it differs. */
  withPerforce?: Level;
  summary: string;
}

export const RULES = {
  'reference-case': { level: 'error', summary: 'A reference reaches a file only if case is ignored' },
  'reference-backslash': { level: 'error', summary: 'An include uses a backslash' },
  'reference-broken': { level: 'error', summary: 'A rename or move leaves a reference behind' },
  'reference-untracked': { level: 'error', summary: 'A new reference names a file that is not in the commit' },
  'reference-ambiguous': {
    level: 'warning',
    summary: 'A reference may be in the wrong case, or opens different files',
  },
  'system-header-case': { level: 'error', summary: 'A C, C++, POSIX or Arduino header is in the wrong case' },
  'windows-header-case': { level: 'warning', summary: 'A Windows SDK header is not spelled as MinGW-w64 ships it' },
  'path-collision': { level: 'error', summary: 'Two paths are one name on Windows or macOS' },
  'ref-collision': { level: 'error', summary: 'Two branches or tags differ only by case' },
  'case-only-rename': { level: 'warning', withPerforce: 'error', summary: 'A file or folder changes only its case' },
  'perforce-name': { level: 'error', summary: 'Perforce refuses the name' },
  'perforce-wildcard': { level: 'off', withPerforce: 'warning', summary: 'The name needs escaping in Perforce' },
  'windows-name': { level: 'error', summary: 'Git for Windows cannot check the path out' },
  'name-too-long': { level: 'error', summary: 'A name is longer than the 255 bytes that Linux allows' },
  'library-header-case': { level: 'error', summary: 'A header from outside the tree is in the wrong case' },
  'link-library-case': { level: 'warning', summary: 'A Windows library is not spelled as MinGW-w64 ships it' },
  'tool-name-case': { level: 'error', summary: 'A file that a tool finds by its name is in another case' },
  'string-path-case': { level: 'error', summary: 'A string reaches a file only if case is ignored' },
  'disk-case': { level: 'warning', summary: 'A file is spelled otherwise on disk than in Git' },
  'file-unreadable': { level: 'warning', summary: 'A file could not be checked' },
  'name-not-lower-case': { level: 'error', summary: 'A name has capitals where lowerCase allows none' },
  'path-too-long': { level: 'error', summary: 'A path is longer than maxPathLength' },
} as const satisfies Record<string, RuleDefaults>;

export type RuleName = keyof typeof RULES;

export function defaultLevel(name: RuleName, perforce: boolean): Level {
  const rule: RuleDefaults = RULES[name];
  return (perforce && rule.withPerforce) || rule.level;
}
