import { words } from '../../../collections.js';
import { append, checkCount } from '../../../language/limits.js';
import { statementsOfLines } from '../lists.js';
import {
  flagList,
  INCLUDE_DIR,
  INCLUDES,
  FOLDER_UNSURE,
  Mentions,
  SEARCH_FOLDER,
  USES_SEARCH_PATH,
} from '../mentions.js';
import { Composer, CONDITIONAL, MSVC_ONLY, OWN_FOLDER, EXISTENCE_TESTED, Scopes, UNKNOWN } from '../values.js';
import { unwritten, WINDOWS_ONLY, WORK_FOLDER, type BuildValue } from '../values.js';
import type { Mention, Scan } from '../../../language/language.js';
import { logicalLines, unquoted, type Word } from '../logical-lines.js';
import { loopOf, parseLine } from './syntax.js';
import { NOT_OPENED } from '../../../language/named-paths.js';

/** The flag of a folder in SUBDIRS, which stands for the project that is named after it. */
export const SUBDIR = 'subdir';
/**
 * The flag of a file that qmake finds though its own name is in the wrong case, as it tries that name as a pattern.
 * In a shadow build this works only for a bare name or an absolute path.
 */
export const GLOBBED = 'globbed';

const COMPILED_LISTS = 'SOURCES HEADERS FORMS RESOURCES OBJECTIVE_SOURCES OBJECTIVE_HEADERS LEXSOURCES YACCSOURCES';
const GLOBBED_LISTS = words(COMPILED_LISTS);
const FILE_LISTS = words(`${COMPILED_LISTS} TRANSLATIONS ICON PRECOMPILED_HEADER QMAKE_INFO_PLIST`);
const WINDOWS_FILES = words('RC_FILE RC_ICONS DEF_FILE');
const IDE_LISTS = words('DISTFILES OTHER_FILES');
const FOLDERS = new Map([
  ['PWD', OWN_FOLDER],
  ['IN_PWD', OWN_FOLDER],
  ['_PRO_FILE_PWD_', WORK_FOLDER],
]);

export class ProjectReader {
  private readonly composer: Composer;
  private readonly mentions: Mentions;
  private readonly variables: Scopes<BuildValue>;
  private readonly scopes: number[] = [];
  /** The words of the lists of files, each with its list's name. */
  private readonly files: [string, BuildValue][] = [];
  /** What `-=` removes from a list unconditionally. */
  private readonly removed = new Set<string>();
  /** SUBDIRS, and the other uses of a subproject's name. */
  private readonly subdirs: BuildValue[] = [];
  private readonly otherUses: BuildValue[] = [];
  /** VPATH has a folder that is not known here. */
  private hasUnknownSearchPath = false;

  constructor(
    private readonly text: string,
    private readonly isIncluded: boolean,
  ) {
    this.composer = new Composer(text.length);
    this.mentions = new Mentions(text, this.composer, isIncluded, () => statementsOfLines(text, false));
    this.variables = new Scopes(this.composer);
  }

  read(): Scan<Mention> {
    const { mentions, variables } = this;
    for (const line of logicalLines(this.text, false)) this.takeLine(line);
    const searches = variables.get('VPATH') !== undefined;
    for (const [list, value] of this.files) {
      const isNotOpened = IDE_LISTS.has(list) || this.removed.has(`${list} ${value.text}`);
      const isGlobbed =
        GLOBBED_LISTS.has(list) && (/^[\x01\x02]/.test(value.text) || (!searches && !/[\\/]/.test(value.text)));
      const flags = flagList(
        USES_SEARCH_PATH,
        this.hasUnknownSearchPath && FOLDER_UNSURE,
        isNotOpened && NOT_OPENED,
        isGlobbed && GLOBBED,
      );
      mentions.add(value, { flags, weak: this.hasUnknownSearchPath, takesBackslash: isNotOpened });
    }
    const isFolder = ({ text }: BuildValue): boolean =>
      !variables.get(`${text}.file`) && !variables.get(`${text}.subdir`);
    const folders = new Set(this.subdirs.filter(isFolder).map(({ text }) => text));
    for (const value of [...this.subdirs, ...this.otherUses]) if (folders.has(value.text)) this.addSubproject(value);
    return mentions.scan(undefined, ({ path }) => !mentions.isMade(path));
  }

  private takeLine(line: Word): void {
    const { head, conditions, assignment } = parseLine(line);
    for (const [at, token] of conditions.entries()) {
      if (token === '}') this.closeScope();
      else if (token !== '{') this.takeLoop(token);
      else {
        this.variables.open();
        this.scopes.push((this.scopes.at(-1) ?? 0) | traitsOf(conditions[at - 1]!));
      }
    }
    const ownTraits = traitsOf(conditions.at(-1)!.replace(/include\s*\(.*/s, ''));
    const traits = (this.scopes.at(-1) ?? 0) | ownTraits;
    for (const found of head.matchAll(/\b(include\s*\(\s*)("[^"]*"|[^\s,()]+)/g))
      this.takeInclude({ start: line.start + found.index + found[1]!.length, text: found[2]! }, traits);
    if (!assignment) return;

    const { name, operator, words: list, closesScope } = assignment;
    const values: BuildValue[] = [];
    for (const word of operator === '~' ? [] : list) append(values, this.expand(word, traits));
    if (operator === '-') this.takeRemoval(name.toUpperCase(), values, traits);
    else {
      if (operator || ownTraits) this.variables.append(name, values);
      else this.variables.set(name, values);
      for (const value of values) this.take(name.toUpperCase(), value);
      this.mentions.addOptions(values);
    }
    const [start, owner] = [line.start + head.length, name.split('.')[0]!];
    if (owner !== name) append(this.otherUses, [{ start, end: start + owner.length, text: owner, traits }]);
    if (closesScope) this.closeScope();
  }

  private closeScope(): void {
    if (this.scopes.pop() !== undefined) this.variables.close();
  }

  private takeLoop(condition: string): void {
    const [name, list] = loopOf(condition) ?? [];
    const items = name && this.variables.get(list!);
    const each = items && this.composer.takeSteps(items.length) ? items : [unwritten(UNKNOWN)];
    if (name)
      this.variables.set(
        name,
        each.map((item) => ({ ...item, traits: item.traits & ~CONDITIONAL })),
      );
  }

  private takeInclude(word: Word, traits: number): void {
    for (const value of this.expand(word, traits)) {
      // The path starts in this file's folder, wherever the project is.
      const isRelative = this.isIncluded && !/^([\0-\x02/\\]|\w:)/.test(value.text);
      this.mentions.add(isRelative ? { ...value, text: `${OWN_FOLDER}/${value.text}` } : value, { flags: [INCLUDES] });
    }
  }

  private takeRemoval(list: string, values: readonly BuildValue[], traits: number): void {
    for (const value of FILE_LISTS.has(list) ? values : []) {
      this.mentions.add(value, { flags: [USES_SEARCH_PATH, NOT_OPENED], takesBackslash: true });
      if (!traits) checkCount(this.removed.add(`${list} ${value.text}`).size);
    }
  }

  private expand(word: Word, traits: number): BuildValue[] {
    const { start, text } = unquoted(word);
    const [, call, pattern] = /^(\$\$files\()(.+?)[,)]$/.exec(text) ?? [];
    if (pattern && !pattern.startsWith('$$files')) {
      for (const value of this.expand({ start: start + call!.length, text: pattern }, traits))
        this.mentions.addPattern(value);
    }
    const pieces = text.split(/\$\$(\{\w+\}|\w+\b(?![(.]))/).map((piece, at) => {
      if (at % 2 === 0) return /[$?(){}]/.test(piece) ? UNKNOWN : piece;
      const name = piece.replace(/[{}]/g, '');
      return this.variables.get(name) ?? [unwritten(FOLDERS.get(name) ?? UNKNOWN)];
    });
    return this.composer.join({ start, end: start + text.length, traits }, pieces);
  }

  private take(variable: string, value: BuildValue): void {
    if (FILE_LISTS.has(variable) || IDE_LISTS.has(variable)) append(this.files, [[variable, value]]);
    else if (WINDOWS_FILES.has(variable)) this.mentions.add(value, { takesBackslash: true });
    else if (variable === 'INCLUDEPATH') this.mentions.add(value, INCLUDE_DIR);
    else if (variable === 'VPATH') {
      this.hasUnknownSearchPath ||= value.text.includes(UNKNOWN);
      this.mentions.add(value, { wanted: 'folder', flags: [SEARCH_FOLDER] });
    } else if (variable === 'SUBDIRS') append(this.subdirs, [value]);
    else if (/\.(FILE|SUBDIR)$/.test(variable)) this.addSubproject(value);
    else if (variable.endsWith('.DEPENDS')) append(this.otherUses, [value]);
    else if (variable.endsWith('.TARGET')) this.mentions.makes(value.text);
  }

  private addSubproject(value: BuildValue): void {
    this.mentions.add(value, /\.pro$/i.test(value.text) ? {} : { wanted: 'folder', flags: [SUBDIR] });
  }
}

function traitsOf(scope: string): number {
  const holds = (pattern: RegExp): boolean => pattern.test(scope) && !scope.includes('|');
  const windows = holds(/(?<![!\w])win(32|dows|rt)|!unix/) ? WINDOWS_ONLY : 0;
  const msvc = holds(/(?<![!\w])(win32-)?msvc/) ? MSVC_ONLY : 0;
  return (/\S/.test(scope) ? CONDITIONAL : 0) | (scope.includes('exists') ? EXISTENCE_TESTED : 0) | windows | msvc;
}
