import type { Entry } from '../../../tree/entry.js';
import { ancestorsOf, nameOf, parentOf, withoutExtension } from '../../../tree/paths.js';
import { loopOf } from '../../build/qmake/syntax.js';
import { IncludePathBuilder } from '../script/include-path.js';
import type { Run } from '../script/roots.js';
import { absoluteIn, ownedFolder, type SourceTree } from '../script/source-tree.js';
import { absolute, alternativesOf, anyOf, concatenate, mapKnown, outside, unknown } from '../script/values.js';
import { Variables } from '../script/variables.js';
import type { Origin, Target } from '../target.js';
import { splitTopLevel, type QmakeStatement } from './statements.js';

interface QmakeValue {
  text: string;
  origin: Origin;
}

const REFERENCE = /\$\$(?:\{([\w.]+)\}|\[[^\]\s]{0,100}\]|\(\w+\)|([\w.]+)(\()?)/g;
const SOURCE_LISTS = ['SOURCES', 'HEADERS', 'OBJECTIVE_SOURCES', 'PRECOMPILED_HEADER'];
const EMPTY_AT_FIRST = /^(QMAKE_\w+|INCLUDEPATH|SOURCES|HEADERS|CONFIG|DEFINES)$/;
const PATH_FUNCTION = /^(quote|(clean|shell|system)_(path|quote)|unique|sorted|list|escape_expand)$/;

function merge(lists: (readonly QmakeValue[] | undefined)[]): QmakeValue[] {
  const items = [...new Set(lists.flatMap((list) => list ?? []))];
  const isChoice = items.length > 0 && lists.every((list) => (list?.length ?? 0) <= 1);
  return isChoice ? [{ ...items[0]!, text: anyOf(lists.map((list) => list?.[0]?.text ?? '')) }] : items;
}

/** Runs a .pro file and what it includes. Every condition may hold. */
export class QmakeProject implements Run {
  readonly visited = new Set<Entry>();
  private readonly variables: Variables<readonly QmakeValue[]>;
  private readonly functions = new Map<string, QmakeStatement[]>();
  private readonly unread: IncludePathBuilder;
  private readonly running: Entry[] = [];
  private readonly folder: string;
  private origin: Origin;

  constructor(
    private readonly sources: SourceTree,
    private readonly statementsOf: (file: Entry) => QmakeStatement[] | undefined,
    private readonly root: Entry,
  ) {
    this.folder = parentOf(root.path);
    this.origin = { path: root.path, line: 1 };
    this.unread = new IncludePathBuilder(sources);
    this.variables = new Variables(sources.budget, (lists) => {
      for (const list of lists) sources.budget.spend(list?.length ?? 0);
      return merge(lists);
    });
  }

  read(): void {
    const settings = ancestorsOf(this.root.path).flatMap(
      (folder) => this.sources.find(folder, '.qmake.conf', 'file') ?? [],
    );
    for (const file of [...settings.slice(0, 1), this.root]) this.runFile(file);
  }

  targets(): Target[] {
    const { sources, folder, root } = this;
    const origin = { path: root.path, line: 1 };
    const itemsOf = (name: string): readonly QmakeValue[] => this.variables.get(name) ?? [];
    const wordsOf = (name: string): string[] => itemsOf(name).flatMap(({ text }) => alternativesOf(text));
    const written = SOURCE_LISTS.flatMap(wordsOf);
    if (written.length === 0 && itemsOf('INCLUDEPATH').length === 0) return [];
    const found = (word: string): string[] => (word.includes('*') ? this.files(folder, word, false) : [word]);
    const places = ['.', ...wordsOf('VPATH')].map((each) => absoluteIn(folder, each));
    const files = written.flatMap(found).flatMap((word) =>
      sources
        .filesNamed(
          '',
          places.map((place) => (word.startsWith(absolute('')) ? word : `${place}/${word}`)),
        )
        .slice(0, 1),
    );
    const path = new IncludePathBuilder(sources);
    for (const name of ['QMAKE_CFLAGS', 'QMAKE_CXXFLAGS'])
      path.addOptions(folder, wordsOf(name), () => itemsOf(name)[0]!.origin);
    if (!wordsOf('CONFIG').includes('no_include_pwd')) path.add(folder, '.', origin);
    for (const item of itemsOf('INCLUDEPATH')) path.add(folder, item.text, item.origin);
    for (const feature of wordsOf('CONFIG'))
      if (sources.tree.named(`${feature}.prf`).length > 0) path.addGap('unknown', `${feature}.prf`, origin);
    path.addGap('outside', "Qt's modules and the build folder", origin).addAll(this.unread);
    const name = wordsOf('TARGET')[0] ?? withoutExtension(root.name);
    return [{ name, origin, sources: [...new Set(files)], folder: ownedFolder(folder, files), ...path.result() }];
  }

  private runFile(file: Entry): void {
    const statements = this.statementsOf(file);
    if (!statements) this.unread.addGap('unknown', file.path, this.origin);
    if (!statements || this.running.includes(file)) return;
    this.running.push(file);
    this.run(statements);
    this.running.pop();
  }

  private run(statements: readonly QmakeStatement[]): void {
    this.sources.budget.nested(() =>
      statements.forEach((statement) => this.execute(statement, splitTopLevel(statement.tests, ':|'))),
    );
  }

  /** Whatever follows a test may not run. */
  private execute(statement: QmakeStatement, [test, ...later]: string[]): void {
    const { origin, assignment, body } = statement;
    this.origin = origin;
    this.sources.budget.spend(32 + later.length);
    if (test === undefined) return assignment ? this.assign(assignment) : this.run(body ?? []);
    const rest = (): void => this.execute(statement, later);
    const [, name = '', list = ''] = /^!?\s*(\w+)\s*\((.*)\)$/s.exec(test) ?? [];
    const [variable, items] = (name === 'for' && loopOf(test)) || [];
    if (name === 'defineTest' || name === 'defineReplace') return void this.functions.set(list.trim(), body ?? []);
    if (variable) {
      const words = items!.includes('$') ? this.expand(items!) : this.valueOf(items!);
      for (const text of words.flatMap(alternativesOf)) {
        this.variables.set(variable, [{ text, origin }]);
        this.sources.budget.nested(rest);
      }
    } else {
      this.callTest(name, splitTopLevel(list, ','));
      if (later.length > 0 || assignment || body) this.variables.maybe(rest);
    }
  }

  private callTest(name: string, args: string[]): void {
    const { sources, origin } = this;
    const body = this.functions.get(name);
    if (body) {
      args.forEach((argument, at) =>
        this.variables.set(
          `${at + 1}`,
          this.expand(argument).map((text) => ({ text, origin })),
        ),
      );
      this.run(body);
    } else if (name === 'include') {
      for (const path of this.expand(args[0] ?? '').flatMap(alternativesOf)) {
        const file = sources.find(this.currentFolder, path, 'file');
        if (file) this.runFile(file);
        else this.unread.addGap('unknown', path, origin);
      }
    } else if (name === 'eval' || name === 'load') this.unread.addGap('unknown', `${name}(${args.join(', ')})`, origin);
  }

  private assign({ name, operator, text }: NonNullable<QmakeStatement['assignment']>): void {
    const earlier = this.variables.get(name) ?? [];
    const { origin } = this;
    const items =
      operator === '~'
        ? [{ text: unknown(`${name} ~=`), origin }]
        : this.expand(text).map((each) => ({ text: each, origin }));
    const texts = new Set(items.map((item) => item.text));
    this.sources.budget.spend(earlier.length);
    this.variables.set(
      name,
      operator === ''
        ? items
        : operator === '-'
          ? earlier.filter((item) => !texts.has(item.text))
          : [...earlier, ...items],
    );
  }

  private get currentFolder(): string {
    return parentOf(this.running.at(-1)!.path);
  }

  private valueOf(name: string): string[] {
    if (name === 'PWD' || name === 'IN_PWD') return [absolute(this.currentFolder)];
    if (name === '_PRO_FILE_PWD_') return [absolute(this.folder)];
    const items = this.variables.get(name)?.map(({ text }) => text);
    return items ?? (EMPTY_AT_FIRST.test(name) ? [] : [(name === 'OUT_PWD' ? outside : unknown)(`$$${name}`)]);
  }

  private expand(text: string): string[] {
    return this.sources.budget.nested(() => splitTopLevel(text, ' \t').flatMap((word) => this.expandWord(word)));
  }

  private expandWord(word: string): string[] {
    const pieces: string[] = [];
    const literal = (text: string): string => text.replaceAll('"', '').replaceAll(' ', '\x1f');
    const references = new RegExp(REFERENCE);
    let from = 0;
    for (let found; (found = references.exec(word)); from = references.lastIndex) {
      const [whole, braced, name, isCall] = found;
      const end = isCall ? closingOf(word, references.lastIndex) : references.lastIndex;
      const values = isCall
        ? this.callReplace(name!, splitTopLevel(word.slice(references.lastIndex, end - 1), ','))
        : (braced ?? name)
          ? this.valueOf((braced ?? name)!)
          : [(whole[2] === '[' ? outside : unknown)(whole)];
      pieces.push(literal(word.slice(from, found.index)), values.map(literal).join(' '));
      this.sources.budget.spend(16 + pieces.at(-1)!.length * 2);
      references.lastIndex = end;
    }
    this.sources.budget.spend(word.length);
    // A space inside a value must outlast the joining of the values.
    return concatenate([...pieces, literal(word.slice(from))])
      .split(' ')
      .filter((each) => each !== '')
      .map((each) => each.replaceAll('\x1f', ' '));
  }

  private callReplace(name: string, args: string[]): string[] {
    const [first = [], second = []] = args.slice(0, 2).map((argument) => this.expand(argument));
    const ofVariable = (change: (text: string) => string): string[] =>
      this.valueOf(first[0] ?? '').map((text) => mapKnown(text, change));
    if (name === 'unique' || name === 'sorted') return ofVariable((text) => text);
    if (PATH_FUNCTION.test(name)) return name === 'quote' ? [first.join(' ')] : first;
    if (name === 'dirname' || name === 'basename') return ofVariable(name === 'dirname' ? parentOf : nameOf);
    if (name === 'files')
      return first.flatMap((pattern) => this.files(this.currentFolder, pattern, second[0] === 'true'));
    if (name === 'shadowed') return [outside('$$shadowed()')];
    if (name !== 'absolute_path') return [unknown(`$$${name}()`)];
    return first.map((path) =>
      mapKnown(path, (text) =>
        absoluteIn(this.currentFolder, second[0] && !text.startsWith(absolute('')) ? `${second[0]}/${text}` : text),
      ),
    );
  }

  private files(folder: string, pattern: string, isRecursive: boolean): string[] {
    const entries = this.sources.glob(
      folder,
      isRecursive ? `${parentOf(pattern) || '.'}/**/${nameOf(pattern)}` : pattern,
    );
    return entries?.map(({ path }) => absolute(path)) ?? [pattern];
  }
}

/** The end of the call whose arguments start at `from`. */
function closingOf(text: string, from: number): number {
  let at = from;
  for (let depth = 1; depth > 0 && at < text.length; at++) depth += text[at] === '(' ? 1 : text[at] === ')' ? -1 : 0;
  return at;
}
