import { append } from '../../../language/limits.js';
import { statementsOfLines } from '../lists.js';
import {
  flagList,
  hasFlag,
  INCLUDES,
  FOLDER_UNSURE,
  Mentions,
  SEARCH_FOLDER,
  USES_SEARCH_PATH,
  type Flags,
} from '../mentions.js';
import { Composer, type BuildValue } from '../values.js';
import type { Mention, Scan } from '../../../language/language.js';
import { NOT_OPENED } from '../../../language/named-paths.js';
import { looksLikeSource } from '../../../language/source-names.js';
import { nameOf, parentOf, withoutExtension } from '../../../tree/paths.js';
import { WordExpander } from './expand.js';
import { commandsOf, isCompiler, outputsOf, roleOfArgument } from './recipes.js';
import { readStatements, type ExpandedRule } from './statements.js';

// The flags of a Makefile's references.

/** An object that a built-in or pattern rule makes from the source of the same stem. */
export const OBJECT = 'object';
/** A program that a built-in rule makes from the source of its name. */
export const PROGRAM = 'program';
/** A program is named after this file, so another name would build another program, or none. */
export const NAMES_PROGRAM = 'names-program';
/** An object that `cc -c dir/name.c` leaves in the current folder. */
export const FLAT = 'flat';
/** The Makefile builds in another folder, where it would not make a new subfolder. */
export const NO_NEW_FOLDER = 'no-new-folder';
/** The source may be found along VPATH, but the object is built at the path that is written. */
export const SOURCE_ON_VPATH = 'source-on-vpath';
/** Make may look for the file in folders that this Makefile does not name. */
export const UNKNOWN_SEARCH_PATH = 'unknown-search-path';

/** The reference is dropped if the build makes a file of that name. */
const IF_NOT_MADE = 'if-not-made';

/** Automake's lists of what the build makes, and similar lists. */
const LISTS_OUTPUTS = /clean|built|(?<![a-z])gen(?!er(al|ic))|(auto|code)gen|nodist|targets|output/i;
/** The lists whose files Automake opens as they are written. */
const OPENED_LISTS = /^[a-z]\w*_(SOURCES|HEADERS)$/;
/** Kbuild links `name.o` from these. */
const COMPOSITE = /^([\w-]+)-(?:objs|y|m|\$\(\w+\))$/;
const MAKES_FOLDERS = /mkdir.{0,40}\$[({](@D|dir )/i;
const SUFFIX_RULE = /^(\.[a-z]\w*){2}$/;
const NO_FILE = /[%?"'`=;,]/;

const isObject = (path: string): boolean => path.endsWith('.o') && !/^-|[*:<>]/.test(path);
const isInput = (path: string): boolean => looksLikeSource(path) || /^[^-][^\0*:<>]*\.(ld|icf|sct)$/.test(path);

export class MakefileReader {
  private readonly composer: Composer;
  private readonly mentions: Mentions;
  private readonly expander: WordExpander;
  /** Words that make or the compiler opens, and other uses of those words, which get the same fix. */
  private readonly opened: BuildValue[] = [];
  private readonly otherUses: BuildValue[] = [];
  private readonly prerequisites: BuildValue[] = [];
  /** The targets of all rules, and the endings of those that are patterns. */
  private readonly targets = new Set<string>();
  /** The objects of rules such as `app: app.o`, which a built-in rule links. */
  private readonly linked = new Set<string>();
  private compilesInPlace = false;
  /** What the targets of pattern rules start with: the `obj/` of `obj/%.o`. */
  private readonly objectFolders = new Set<string>();
  /** For each `FLAT` object, the folder of its source. */
  private readonly flatObjects = new Map<string, string>();
  private hasUnknownSearchPath = false;
  /** Some rules come from another file or a template, or have targets that are not known. */
  private hasHiddenRules = false;

  constructor(
    private readonly text: string,
    private readonly isIncluded: boolean,
  ) {
    this.composer = new Composer(text.length);
    this.mentions = new Mentions(text, this.composer, isIncluded, () => statementsOfLines(text, true));
    this.expander = new WordExpander(this.composer);
    this.expander.onWildcard = (pattern) => this.mentions.addPattern(pattern);
  }

  read(): Scan<Mention> {
    const { mentions, composer } = this;
    const { assignments, directives, rules, problem } = readStatements(this.text, this.expander);
    for (const { keyword, values } of directives) {
      if (keyword === 'vpath') this.takeSearchPath(values.slice(1));
      else {
        this.hasUnknownSearchPath ||= keyword === 'include';
        for (const value of values)
          if (!NO_FILE.test(value.text)) mentions.add(value, { optional: keyword !== 'include', flags: [INCLUDES] });
      }
    }
    const isOneShell = this.text.includes('.ONESHELL');
    for (const rule of rules) this.takeRule(rule, isOneShell);
    this.hasHiddenRules =
      this.isIncluded ||
      directives.some(
        ({ keyword, values }) => keyword !== 'vpath' && values.some(({ text }) => !/\.d$|^\0$/.test(text)),
      ) ||
      this.hasUnknownSearchPath ||
      /[({]eval\s|^\.DEFAULT\s?:|\w_SOURCES|@\w+@/m.test(this.text) ||
      [...this.targets].some((target) => /[\0-\x04]$/.test(target));
    for (const { name, values } of assignments) {
      this.takeOptions(values);
      const composite = COMPOSITE.exec(name)?.[1];
      if (composite) mentions.makes(`${composite}.o`);
      if (name === 'VPATH') this.takeSearchPath(values);
      else if (/^(DIST_)?SUBDIRS$/.test(name)) for (const value of values) mentions.add(value, { wanted: 'folder' });
      else if (LISTS_OUTPUTS.test(name)) for (const { text } of values) if (!isObject(text)) mentions.makes(text);
    }

    const listed = assignments.flatMap(({ name, values }) => {
      const files = values.filter(
        (value, at) => !composer.isConsumed(value) && !/^-(include|imacros|o)$/.test(values[at - 1]?.text ?? ''),
      );
      if (!OPENED_LISTS.test(name)) return files;
      append(this.opened, files);
      return [];
    });
    this.takeFiles(listed);
    const mayBeMade = (mention: Mention): boolean => hasFlag(mention, INCLUDES) || hasFlag(mention, IF_NOT_MADE);
    return mentions.scan(problem, (mention) => !mayBeMade(mention) || !mentions.isMade(mention.path));
  }

  private takeFiles(listed: readonly BuildValue[]): void {
    const { text, hasUnknownSearchPath, expander } = this;
    const makesNoFolder =
      this.compilesInPlace ||
      (this.objectFolders.size > 0 && !MAKES_FOLDERS.test(text)) ||
      (text.includes('notdir') && !/vpath.{0,80}\(dir /.test(text));
    const isSourceOnVpath = /\bvpath\b/i.test(text) && !MAKES_FOLDERS.test(text);
    const opened = flagList(
      USES_SEARCH_PATH,
      hasUnknownSearchPath && UNKNOWN_SEARCH_PATH,
      makesNoFolder && NO_NEW_FOLDER,
      isSourceOnVpath && SOURCE_ON_VPATH,
      (hasUnknownSearchPath || this.isIncluded) && FOLDER_UNSURE,
    );
    const named = new Map<string, Flags>();
    const take = (value: BuildValue, flags: Flags): void => {
      if (this.takeFile(value, flags) && !named.has(value.text)) named.set(value.text, flags);
    };
    for (const value of this.opened) take(value, opened);
    for (const value of listed)
      take(value, flagList(opened, FOLDER_UNSURE, expander.excluded.has(value.start) && NOT_OPENED));
    for (const value of this.prerequisites) {
      const flags = this.flagsOfPrerequisite(value.text);
      if (flags !== undefined && !named.has(value.text))
        this.mentions.add(value, { flags: flagList(USES_SEARCH_PATH, flags), weak: hasUnknownSearchPath });
    }
    for (const value of this.otherUses) if (named.has(value.text)) this.takeFile(value, named.get(value.text));
  }

  /** The flags of a prerequisite that is not a source. Undefined if a rule may make it. */
  private flagsOfPrerequisite(path: string): Flags {
    const { targets } = this;
    const extension = /(?<=[^./])\.\w+$/.exec(path)?.[0] ?? '';
    if (NO_FILE.test(path) || /^[-.]\w/.test(path) || isObject(path) || targets.has(path) || this.mentions.isMade(path))
      return undefined;
    if (targets.has('%') || targets.has(`%${extension}`)) return undefined;
    if (extension) return this.hasUnknownSearchPath || this.isIncluded ? [FOLDER_UNSURE] : [];
    return this.hasHiddenRules ? undefined : [PROGRAM, NAMES_PROGRAM];
  }

  /** Adds the word if it is a source, or an object that stands for one. Returns whether it was added. */
  private takeFile(word: BuildValue, flags: Flags): boolean {
    const value = this.mentions.unquoted(word);
    const { text } = value;
    if (!(isObject(text) || isInput(text)) || NO_FILE.test(text) || this.mentions.isMade(text)) return false;
    const folder = this.flatObjects.get(text);
    const object = flagList(OBJECT, this.linked.has(text) && NAMES_PROGRAM);
    if (folder !== undefined) this.mentions.add({ ...value, text: folder + text }, { flags: flagList(object, FLAT) });
    else if (isObject(text)) this.mentions.add(this.withoutObjectFolder(value), { flags: flagList(flags, object) });
    else this.mentions.add(value, { flags });
    return true;
  }

  /** Include folders, libraries and linker scripts. */
  private takeOptions(values: readonly BuildValue[], isElsewhere = false): void {
    this.mentions.addOptions(values, { loose: isElsewhere });
    for (const value of isElsewhere ? [] : values) {
      const [, option, script] =
        /^(-T|-Wl,(?:[^,]*,)*?(?:-T,?|--script[=,]))([^,]+)/.exec(value.text.slice(0, 400)) ?? [];
      if (!script) continue;
      const rest = this.mentions.after(option!, value);
      const cut = rest.text.length - script.length;
      if (this.text.endsWith(rest.text.slice(script.length), rest.end))
        append(this.opened, [{ ...rest, end: rest.end - cut, text: script }]);
    }
  }

  /** `obj/io.o` as `io.o`, where a rule for `obj/%.o` makes it. */
  private withoutObjectFolder(value: BuildValue): BuildValue {
    const folder = [...this.objectFolders].find((each) => value.text.startsWith(each)) ?? '';
    const text = value.text.slice(folder.length);
    const isWritten = folder !== '' && text.length < value.end - value.start && this.text.endsWith(text, value.end);
    return { ...value, text, start: isWritten ? value.end - text.length : value.start };
  }

  private takeRule({ targets, prerequisites, recipe }: ExpandedRule, isOneShell: boolean): void {
    const { mentions } = this;
    const patterns = [...targets, ...prerequisites].filter(({ text }) => text.includes('%'));
    for (const pattern of patterns.some(({ text }) => isObject(text)) ? patterns : []) this.takePattern(pattern);
    append(this.opened, prerequisites);
    if (!targets.some(({ text }) => /^\.[A-Z_]+$/.test(text))) append(this.prerequisites, prerequisites);
    for (const { text } of targets[0]?.text === '.PHONY' ? prerequisites : targets)
      this.targets.add(
        text.includes('%') || SUFFIX_RULE.test(text) ? `%${/(?<!^)\.[^./%]*$/.exec(text)?.[0] ?? ''}` : text,
      );
    for (const { text } of recipe.length === 0 ? targets : []) this.linked.add(`${text}.o`);

    let compilesInPlace = false;
    for (const command of commandsOf(recipe, this.expander, isOneShell)) {
      const { values, isElsewhere } = command;
      const outputs = outputsOf(command);
      const compiles = isCompiler(command) && !isElsewhere;
      this.takeOptions(values, isElsewhere);
      outputs.forEach((output) => mentions.makes(output));
      compilesInPlace ||= compiles && outputs.length === 0 && values.some(({ text }) => text === '-c');
      for (const [at, value] of isElsewhere ? [] : values.entries()) {
        const role = roleOfArgument(command, at);
        if (role) mentions.add(value, { ...role, flags: [IF_NOT_MADE] });
        else append(compiles && values[at - 1]?.text !== '-include' ? this.opened : this.otherUses, [value]);
      }
    }
    this.compilesInPlace ||= compilesInPlace && targets.some(({ text }) => text === '%.o' || SUFFIX_RULE.test(text));
    const usesStem = recipe.some(({ text }) => text.includes('$*'));
    const sources = new Map(
      prerequisites
        .filter(({ text }) => /\.(c|cc|cpp|cxx|s|S|m)$/.test(text))
        .map(({ text }) => [`${withoutExtension(nameOf(text))}.o`, parentOf(text)]),
    );
    for (const target of targets) {
      const folder = compilesInPlace ? sources.get(target.text) : undefined;
      if (folder !== undefined) this.flatObjects.set(target.text, folder && `${folder}/`);
      // With no recipe of its own, an object is still made from the source of its name.
      const isImplicit =
        folder !== undefined || recipe.length === 0 || patterns.length > 0 || compilesInPlace || usesStem;
      if (isObject(target.text) && isImplicit) this.otherUses.push(target);
      else if (recipe.length > 0 || prerequisites.length > 0) mentions.makes(target.text);
    }
  }

  private takePattern(pattern: BuildValue): void {
    const ending = /\/%[.\w]*$/.exec(pattern.text)?.[0];
    if (!ending) return;
    const text = pattern.text.slice(0, -ending.length);
    if (isObject(pattern.text)) {
      if (this.objectFolders.size < 16) this.objectFolders.add(`${text}/`);
    } else if (this.text.endsWith(ending, pattern.end) && looksLikeSource(ending.replace('%', 'a'))) {
      this.takeSearchPath([{ ...pattern, end: pattern.end - ending.length, text }]);
    }
  }

  private takeSearchPath(values: readonly BuildValue[]): void {
    for (const value of values) {
      this.hasUnknownSearchPath ||= /[\0@]/.test(value.text);
      const isLiteral = this.text.slice(value.start, value.end) === value.text;
      for (const { 0: text, index } of value.text.matchAll(/[^:]+/g)) {
        const place = isLiteral ? { start: value.start + index, end: value.start + index + text.length } : {};
        this.mentions.add(
          { ...value, ...place, text },
          { wanted: 'folder', flags: [SEARCH_FOLDER], silenced: !isLiteral && text !== value.text },
        );
      }
    }
  }
}
