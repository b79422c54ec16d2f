import { groupBy } from '../../collections.js';
import { fold } from '../../tree/fold.js';
import { nameOf } from '../../tree/paths.js';
import { checkCount } from '../../language/limits.js';
import { listFinder, type ListStatement } from './lists.js';
import { INDIRECT, OWN_FOLDER, EXISTENCE_TESTED, ROOT_FOLDER, UNSURE, WINDOWS_ONLY, MSVC_ONLY } from './values.js';
import type { Composer, BuildValue } from './values.js';
import type { Mention, Scan } from '../../language/language.js';
import { BESIDE, FROM_ROOT, NOT_OPENED } from '../../language/named-paths.js';
import { looksLikeSource } from '../../language/source-names.js';

/** The form of a path in an included file that starts in its includer's folder. */
export const FROM_INCLUDER = 'includer';
/** The form of a name after `-l`. */
export const LIBRARY = 'library';

// The values of `Mention.flags` that the build tools share.

/** The path names a build file that this file includes. */
export const INCLUDES = 'includes';
/** The tool may not open the path as written: the build may put a folder in front of it later. */
export const FOLDER_UNSURE = 'folder-unsure';
/** A folder of a search path, such as VPATH. */
export const SEARCH_FOLDER = 'search-folder';
/** A file that the tool also looks for in the folders of the search path. */
export const USES_SEARCH_PATH = 'uses-search-path';
/** Rewriting the word would change more than this path. */
export const NOT_EDITABLE = 'not-editable';
/** A folder that its list also has in another spelling. */
export const ALTERNATIVE = 'alternative';

export function hasFlag({ flags }: Pick<Mention, 'flags'>, flag: string): boolean {
  return flags !== undefined && flags.includes(flag);
}

export type Flags = Mention['flags'];

/** Joins flags and lists of flags, and leaves out each `false`. Undefined if no flag is left. */
export function flagList(...items: (string | Flags | false)[]): Flags {
  const flags: string[] = [];
  for (const item of items) if (item) flags.push(...(typeof item === 'string' ? [item] : item));
  return flags.length > 0 ? flags : undefined;
}

export const INCLUDE_DIR = { wanted: 'folder' } as const;

type Role = Omit<Partial<Mention>, 'start' | 'end' | 'path'>;

const START = /^(?:[\x01-\x03]|\x04(\w+)\x04)(?=[\\/]|$)/;

/** Collects the paths of one build file. A path is collected once, even if its list is used twice. */
export class Mentions {
  private readonly byOffset = new Map<string, Mention>();
  private readonly made = new Set<string>();

  constructor(
    private readonly text: string,
    private readonly composer: Composer,
    /** The file's relative paths start from the folder of whichever file includes it. */
    private readonly isIncluded: boolean,
    private readonly statements: () => ListStatement[],
  ) {}

  add({ start, end, text, traits }: BuildValue, role: Role = {}): void {
    const [mark, variable] = START.exec(text) ?? [];
    const path = mark ? `.${text.slice(mark.length)}` : text;
    const isUnusable = start >= end || /[\0-\x04*"\r\n]/.test(path);
    if (isUnusable) return;
    const startsInOuterFolder = variable !== undefined || mark === ROOT_FOLDER;
    const fromIncluder = this.isIncluded && !role.loose && !startsInOuterFolder && mark !== OWN_FOLDER;
    const form = variable ? `$${variable}` : startsInOuterFolder ? FROM_ROOT : fromIncluder ? FROM_INCLUDER : BESIDE;
    const isPortable = !(traits & (WINDOWS_ONLY | MSVC_ONLY)) && path.includes('\\');
    const mention = {
      start,
      end,
      path,
      form: role.form ?? form,
      wanted: role.wanted,
      implied: role.implied,
      silenced: role.silenced,
      loose: !startsInOuterFolder && (role.loose || (fromIncluder && !role.form)),
      optional: role.optional || (traits & EXISTENCE_TESTED) > 0,
      weak: role.weak || hasFlag(role, NOT_OPENED) || (traits & UNSURE) > 0,
      takesBackslash: role.takesBackslash || !isPortable || !this.text.slice(start, end).includes('\\'),
      flags: flagList(role.flags, (traits & INDIRECT) > 0 && NOT_EDITABLE),
    };
    const key = `${start} ${role.silenced ? role.flags : ''} ${mention.form} ${path.replace(/^\.\//, '')}`;
    if (!this.byOffset.has(key)) checkCount(this.byOffset.set(key, mention).size);
  }

  /** `value` without a leading option such as `-I`, which may or may not be in the word that was written. */
  after(option: string, value: BuildValue): BuildValue {
    const start = value.start + (this.text.startsWith(option, value.start) ? option.length : 0);
    return { ...value, start: Math.min(start, value.end), text: value.text.slice(option.length) };
  }

  /** Takes the include folders and libraries among a compiler's options. */
  addOptions(values: readonly BuildValue[], role: Partial<Mention> = {}): void {
    for (const [index, value] of values.entries()) {
      if (!value.text.startsWith('-')) continue;
      const option = /^-(I|isystem|iquote|idirafter)/.exec(value.text)?.[0];
      const folder = option && (option === value.text ? values[index + 1] : this.after(option, value));
      if (folder) this.add(this.unquoted(folder), { ...INCLUDE_DIR, ...role });
      else this.addLibrary(value);
    }
  }

  unquoted(value: BuildValue): BuildValue {
    const { start, end, text } = value;
    if (!/^(".+"|'.+')$/.test(text) || this.text[start] !== text[0]) return value;
    return { ...value, start: start + 1, end: end - 1, text: text.slice(1, -1) };
  }

  /** A word of a link line: `-lname`, or with `isBare` also a name alone. */
  addLibrary(value: BuildValue, isBare = false): void {
    const name = value.text.startsWith('-l') ? this.after('-l', value) : isBare ? value : undefined;
    const isPlain = name && /^\w*[A-Z]\w*(\.lib)?$/.test(name.text) && this.text.startsWith(name.text, name.start);
    if (isPlain && !(value.traits & MSVC_ONLY)) this.add(name, { form: LIBRARY });
  }

  /**
   * The folder of a pattern such as `src/*.c`. Only patterns for sources count, since a pattern that finds no headers
   * does no harm.
   */
  addPattern(value: BuildValue, role: Partial<Mention> = {}): void {
    const ending = /\/\*\.(c|cc|cpp|cxx|s|S)$/.exec(value.text)?.[0];
    if (!ending || !this.text.endsWith(ending, value.end)) return;
    const folder = { ...value, end: value.end - ending.length, text: value.text.slice(0, -ending.length) };
    this.add(folder, { wanted: 'folder', ...role });
  }

  /** Records a file that the build makes. */
  makes(path: string): void {
    checkCount(this.made.add(madeName(path)).size);
  }

  isMade(path: string): boolean {
    return this.made.has(madeName(path));
  }

  scan(problem?: string, keeps: (mention: Mention) => boolean = () => true): Scan<Mention> {
    const references = [...this.byOffset.values()].filter(keeps);
    for (const mention of references) {
      if (this.composer.reused.has(mention.start)) mention.flags = flagList(mention.flags, NOT_EDITABLE);
    }
    this.markAlternatives(references.filter(({ wanted }) => wanted === 'folder'));
    const outputs = [...new Set([...this.made].map(nameOf).filter(looksLikeSource))];
    return { references, problem, facts: outputs.length > 0 ? { outputs } : undefined };
  }

  /**
   * Decided here, and not by the resolver from line numbers, since a scan that differs only in positions is the same
   * scan.
   */
  private markAlternatives(folders: readonly Mention[]): void {
    const pathOf = ({ path }: Mention): string => path.replace(/^\.\/|\/$/g, '');
    const withOtherSpellings = (mentions: readonly Mention[], keyOf: (mention: Mention) => string): Mention[] =>
      [...groupBy(mentions, keyOf).values()].filter((group) => new Set(group.map(pathOf)).size > 1).flat();
    const alike = withOtherSpellings(folders, (mention) => fold(pathOf(mention)));
    if (alike.length === 0) return;
    const listAt = listFinder(this.statements());
    for (const mention of withOtherSpellings(alike, (each) => `${listAt(each.start)}\0${fold(pathOf(each))}`))
      mention.flags = flagList(mention.flags, ALTERNATIVE);
  }
}

/** A key for an output file that is the same whichever folder its path starts from. */
function madeName(path: string): string {
  return path.replace(/^(.*[\0-\x04]\/?|(\.\/)+)/s, '');
}
