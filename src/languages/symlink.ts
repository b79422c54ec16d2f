import type { Language } from '../language/language.js';
import { BESIDE, namedPaths } from '../language/named-paths.js';

export const symlink: Language = {
  name: 'symlink',
  files: '',
  takesBackslash: false,
  scan: ({ text }) => ({ references: [{ start: 0, end: text.length, path: text, form: BESIDE, wanted: 'any' }] }),
  ...namedPaths({ notation: { unsafe: /\0/ } }),
};
