import type { DecodedText } from '../../text/decode.js';
import { isLineBreak, lineEnd } from '../../text/lines.js';
import { checkCount } from '../../language/limits.js';
import type { Mention, Scan } from '../../language/language.js';
import { allowForBranches, allowForProbes } from './alternatives.js';
import { Conditions } from './conditions.js';
import { ANGLED, QUOTED, withoutPadding } from './forms.js';
import { spliceLines, type Spliced } from './splice.js';

const INCLUDES = new Set(['include', 'include_next', 'include_with_pragmas', 'import', 'embed']);
const MAX_CONDITION = 200;

const isBlank = (code: number): boolean => code === 32 || code === 9 || code === 11 || code === 12;
const isWordCharacter = (character: string | undefined): boolean => character !== undefined && /[\w.]/.test(character);

export interface Preprocessed extends Scan<Mention> {
  /** Comments, directives and dead branches, as ranges of the source in order. */
  skipped: [start: number, end: number][];
}

/** Finds the files that the preprocessor would open. */
export function scanIncludes(source: DecodedText, { keepSkipped = false, headerUnits = false } = {}): Preprocessed {
  const marker = headerUnits ? /\/[/*]|["'#]|%:|\b(?:export[ \t]+)?import(?=[ \t]*["<])/g : /\/[/*]|["'#]|%:/g;
  return new IncludeScanner(spliceLines(source), keepSkipped, source.encoding === 'bytes').run(marker);
}

/** Also gives the text that the preprocessor would pass on, with blanks in place of the rest. */
export function codeOf(source: DecodedText): Scan<Mention> & { code: string } {
  const { references, problem, skipped } = scanIncludes(source, { keepSkipped: true });
  let code = '';
  for (const [start, end] of skipped) code += source.text.slice(code.length, start) + ' '.repeat(end - start);
  return { references, problem, code: code + source.text.slice(code.length) };
}

class IncludeScanner {
  private readonly text: string;
  private readonly mentions: Mention[] = [];
  private readonly probes = new Set<Mention>();
  private readonly branches = new Map<Mention, number>();
  private readonly skipped: [number, number][] = [];
  private readonly conditions = new Conditions();
  private problem: string | undefined;
  private at = 0;
  /** The end of the latest comment that had nothing but blanks before it on its line. */
  private leadingCommentEnd = -1;
  private deadFrom = 0;

  constructor(
    private readonly spliced: Spliced,
    private readonly keepSkipped: boolean,
    private readonly isLegacyEncoding: boolean,
  ) {
    this.text = spliced.text;
  }

  run(marker: RegExp): Preprocessed {
    for (let found; (found = marker.exec(this.text)); marker.lastIndex = this.at) {
      const start = found.index;
      const [token] = found;
      if (token === '"' || token === "'") this.skipLiteral(start);
      else if (token[0] === '/') {
        const leading = this.startsLine(start);
        this.skipComment(start);
        if (leading) this.leadingCommentEnd = this.at;
        if (!this.conditions.dead) this.recordSkipped(start);
      } else {
        this.at = start + token.length;
        if (!this.startsLine(start)) continue;
        if (token.endsWith('import')) this.addInclude(this.readHeaderName(false, false));
        else this.readDirective(start);
      }
    }
    allowForProbes(this.mentions, this.probes);
    allowForBranches(this.branches);
    return { references: this.mentions, problem: this.problem, skipped: this.skipped };
  }

  private recordSkipped(start: number): void {
    if (!this.keepSkipped) return;
    checkCount(this.skipped.push([this.spliced.sourceOffset(start), this.spliced.sourceOffset(this.at)]));
  }

  private startsLine(offset: number): boolean {
    let at = offset;
    while (at > 0 && isBlank(this.text.charCodeAt(at - 1))) at--;
    return at === 0 || at === this.leadingCommentEnd || isLineBreak(this.text.charCodeAt(at - 1));
  }

  private skipComment(start: number): void {
    if (this.text[start + 1] === '/') this.at = lineEnd(this.text, start);
    else this.skipPast('*/', start + 2, 'a comment');
  }

  private skipPast(closer: string, from: number, what: string): void {
    const end = this.text.indexOf(closer, from);
    this.at = end < 0 ? this.text.length : end + closer.length;
    if (end < 0 && /#[ \t]*(include|import|embed)/.test(this.text.slice(from)))
      this.problem = `${what} is never closed`;
  }

  private skipLiteral(start: number): void {
    const { text } = this;
    const quote = text[start];
    let wordStart = start;
    while (wordStart > this.at && isWordCharacter(text[wordStart - 1])) wordStart--;
    const prefix = text.slice(wordStart, start);

    if (quote === "'" && /^\.?\d/.test(prefix) && isWordCharacter(text[start + 1])) {
      // A digit separator, as in 1'000.
      this.at = start;
      while (isWordCharacter(text[this.at]) || (text[this.at] === "'" && isWordCharacter(text[this.at + 1]))) this.at++;
      return;
    }
    const raw =
      quote === '"' && /^(u8|[uUL])?R$/.test(prefix) && /^([^\s()\\]{0,16})\(/.exec(text.slice(start + 1, start + 18));
    if (raw) return this.skipPast(`)${raw[1]}"`, start + 1 + raw[0].length, 'a raw string');

    // A literal that is not closed ends with its line, like the apostrophe in `#error don't`.
    let at = start + 1;
    for (; at < text.length && text[at] !== quote && !isLineBreak(text.charCodeAt(at)); at++) {
      const isTrailByte = this.isLegacyEncoding && text.charCodeAt(at - 1) > 0x80;
      if (text[at] === '\\' && !isTrailByte && !isLineBreak(text.charCodeAt(at + 1))) at++;
    }
    this.at = text[at] === quote ? at + 1 : Math.min(at, text.length);
  }

  private skipBlanks(): void {
    for (;;) {
      while (isBlank(this.text.charCodeAt(this.at))) this.at++;
      if (!this.text.startsWith('/*', this.at)) return;
      this.skipComment(this.at);
    }
  }

  private readWord(): string {
    const start = this.at;
    for (let code = this.text.charCodeAt(start); code === 95 || (code >= 97 && code <= 122);) {
      code = this.text.charCodeAt(++this.at);
    }
    return this.text.slice(start, this.at);
  }

  private readDirective(start: number): void {
    if (!this.conditions.dead) this.deadFrom = start;
    this.skipBlanks();
    const directive = this.readWord();
    if (INCLUDES.has(directive)) {
      this.addInclude(this.readHeaderName(directive === 'include_next', directive === 'embed'));
      if (this.keepSkipped) this.readRestOfLine(false);
    } else {
      const isTest = directive.startsWith('if') || directive.startsWith('elif');
      const rest =
        isTest || this.keepSkipped ? this.readRestOfLine(isTest && this.conditions.evaluates(directive)) : '';
      this.conditions.take(directive, rest);
    }
    if (!this.conditions.dead) this.recordSkipped(this.deadFrom);
  }

  private addInclude(mention: Mention | undefined): void {
    if (!mention || this.conditions.dead) return;
    checkCount(this.mentions.push(mention));
    if (this.conditions.isConditional) this.branches.set(mention, this.conditions.branch);
  }

  private readHeaderName(skipsOwnFolder: boolean, embeds: boolean): Mention | undefined {
    this.skipBlanks();
    const opener = this.text[this.at];
    if (opener !== '"' && opener !== '<') return undefined;
    const name = opener === '"' ? /[^"\r\n]*/y : /[^>\r\n]*/y;
    const start = (name.lastIndex = this.at + 1);
    const [path] = name.exec(this.text)!;
    this.at = name.lastIndex;
    if (this.text[this.at] !== (opener === '"' ? '"' : '>')) return undefined;
    this.at++;
    return {
      start: this.spliced.sourceOffset(start),
      end: this.spliced.sourceOffset(start + path.length - 1) + 1,
      // Windows drops the padding, so the name without it is the one that is meant.
      path: withoutPadding(path),
      platform: this.conditions.platform,
      form: opener === '"' && !skipsOwnFolder ? QUOTED : ANGLED,
      // An angled #embed searches its own folders, not the include directories.
      loose: embeds && opener === '<',
    };
  }

  /** Returns the line without its blanks and comments. */
  private readRestOfLine(takesProbes: boolean): string {
    const marker = /[\r\n"']|\/[/*]|\b__has_(include_next|include|embed)\b|$/g;
    let line = '';
    for (;;) {
      marker.lastIndex = this.at;
      const { 0: token, 1: probe, index } = marker.exec(this.text)!;
      if (line.length <= MAX_CONDITION) line += this.text.slice(this.at, index).replace(/\s+/g, '');
      if (token === '' || token === '\r' || token === '\n') {
        this.at = index;
        return line.length > MAX_CONDITION ? '' : line;
      }
      if (token[0] === '/') this.skipComment(index);
      else if (probe) this.readProbe(index + token.length, probe, takesProbes);
      else this.skipLiteral(index);
      if (token[0] !== '/' && line.length <= MAX_CONDITION) line += '_';
    }
  }

  private readProbe(from: number, probe: string, counts: boolean): void {
    this.at = from;
    this.skipBlanks();
    if (this.text[this.at] !== '(') return;
    this.at++;
    const mention = this.readHeaderName(probe === 'include_next', probe === 'embed');
    if (!mention || !counts) return;
    checkCount(this.mentions.push(mention));
    this.probes.add(mention);
  }
}
