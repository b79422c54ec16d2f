import { append } from '../../language/limits.js';
import type { Mention, Scan } from '../../language/language.js';
import type { Loader } from './modules.js';
import { isRelative } from './candidates.js';
import { moduleMention } from './specifiers.js';
import { readTokens, type Syntax, type Token } from './tokens.js';

const URL_TAIL = [',', 'import', '.', 'meta', '.', 'url'];
const WINDOW = URL_TAIL.length + 4;
/** The methods of `jest` and `vi` that take a specifier. */
const MOCKING_METHODS = 'mock|doMock|unmock|(?:require|import)(?:Actual|Mock)';
const MOCKING = new RegExp(`^(?:${MOCKING_METHODS})$`);

/** `ImportReader` takes a specifier only within `WINDOW` tokens of one of these. A space stands for any gap or comment. */
const BEFORE_SPECIFIER = [
  `(?:import|from) ["']`,
  String.raw`(?:import|require|${MOCKING_METHODS}) \(`,
  String.raw`import \. meta \. url`,
  String.raw`require \. resolve`,
  'declare module',
];
/** A comment after any word counts as a match, whatever follows it. */
const withGaps = (words: string): string =>
  words.split(' ').reduceRight((rest, word) => String.raw`${word}\s*(?:${rest}|\/[/*])`);
const NEAR_SPECIFIER = new RegExp(String.raw`\b(?:${BEFORE_SPECIFIER.map(withGaps).join('|')})`, 'g');

/** `offset` is where `code` starts in its file. */
export function scanImports(code: string, syntax: Syntax, offset = 0): Scan<Mention> {
  const references = directives(code, syntax, offset);
  let last: number | undefined;
  for (const { index } of code.matchAll(NEAR_SPECIFIER)) last = index;
  if (last === undefined) return { references };
  const { reader, problem } = readTokens(code, syntax, () => new ImportReader(syntax, offset), {
    offset: last,
    tokensAfter: WINDOW,
  });
  return { references: append(references, reader.mentions), problem };
}

/** `/// <reference path="a.d.ts" />`, which counts only among the comments that a file starts with. */
function directives(code: string, { typescript }: Syntax, offset: number): Mention[] {
  const mentions: Mention[] = [];
  const comment = /\s*(?:(?:\/\/|#!).*|\/\*[^]*?\*\/)/y;
  for (let match; (match = comment.exec(code));) {
    const [head, kind, path] = /^\s*\/\/\/\s*<reference\s+(path|types)\s*=\s*['"](?=([^'"]*)['"])/.exec(match[0]) ?? [];
    if (!head || (kind === 'types' && !path!.startsWith('.'))) continue;
    const start = offset + match.index + head.length;
    const form: Loader = kind === 'path' ? 'file' : 'types';
    // In JavaScript it is mostly a hint for an editor.
    append(mentions, [
      { start, end: start + path!.length, path: path!, form, takesBackslash: true, loose: !typescript },
    ]);
  }
  return mentions;
}

class ImportReader {
  readonly mentions: Mention[] = [];
  private recent: Token[] = [];
  /** The statement began with `import type` or `export type`. */
  private isTypeOnly = false;

  constructor(
    private readonly syntax: Syntax,
    private readonly offset: number,
  ) {}

  take(token: Token): void {
    if (this.recent.push(token) > 4 * WINDOW) this.recent = this.recent.slice(-WINDOW);
    if (token.kind === 'string') {
      if (this.isWord(1, 'import')) this.add(token, 'import');
      else if (this.isWord(1, 'from')) this.add(token, this.isTypeOnly ? 'types' : 'import');
      // With a bare name, `declare module` may declare a module that has no file.
      else if (this.is(1, 'module') && this.is(2, 'declare') && isRelative(token.text)) this.add(token, 'types');
    } else if (token.kind === 'punctuation' && (token.text === ')' || token.text === ',')) {
      if (this.back(1)?.kind === 'string' && this.is(2, '(')) this.takeCall(this.back(1)!);
    } else if (token.text === 'url' && URL_TAIL.every((text, index) => this.is(URL_TAIL.length - 1 - index, text))) {
      const at = URL_TAIL.length;
      const isNewUrl = this.is(at + 1, '(') && this.is(at + 2, 'URL') && this.is(at + 3, 'new');
      if (isNewUrl && this.back(at)!.kind === 'string') this.add(this.back(at)!, 'literal', true);
    }
    if (this.is(1, 'import') || this.is(1, 'export')) this.isTypeOnly = this.is(0, 'type');
  }

  private takeCall(argument: Token): void {
    const isMethodOf = (object: string): boolean => this.is(4, '.') && this.isWord(5, object);
    if (this.isWord(3, 'import')) this.add(argument, 'import');
    else if (this.isWord(3, 'require') || (this.is(3, 'resolve') && isMethodOf('require')))
      this.add(argument, 'require');
    // A mock need not have a module behind it.
    else if ((isMethodOf('jest') || isMethodOf('vi')) && MOCKING.test(this.back(3)!.text))
      this.add(argument, 'import', true);
  }

  private back(distance: number): Token | undefined {
    return this.recent.at(-1 - distance);
  }

  private is(distance: number, text: string): boolean {
    const token = this.back(distance);
    return token?.text === text && (token.kind === 'name' || token.kind === 'punctuation');
  }

  /** The word itself, not a property of that name. */
  private isWord(distance: number, text: string): boolean {
    return this.is(distance, text) && !this.is(distance + 1, '.') && !this.is(distance + 1, '?.');
  }

  private add({ text, start }: Token, loader: Loader, weak = false): void {
    const isCompiled = this.syntax.typescript && (loader === 'import' || loader === 'require');
    // The compiler takes a backslash, and a type leaves nothing for Node to look up.
    const traits = loader === 'types' ? { weak, takesBackslash: true } : { weak };
    append(this.mentions, moduleMention(text, this.offset + start, isCompiled ? 'typescript' : loader, traits));
  }
}
