import type { Position, Range, TextEdit } from 'vscode-languageserver';
import { countUpTo, once } from '../collections.js';
import { lineEnd } from '../text/lines.js';

const ENCODINGS = ['utf-8', 'utf-16', 'utf-32'] as const;

/** The unit in which the editor counts the characters of a line. */
export type PositionEncoding = (typeof ENCODINGS)[number];

/** The client lists its encodings by preference. Every client must understand UTF-16. */
export function chooseEncoding(wanted: readonly string[] = []): PositionEncoding {
  return wanted.find((name): name is PositionEncoding => ENCODINGS.some((known) => known === name)) ?? 'utf-16';
}

/** A text, with the conversions between its offsets and the editor's positions. */
export class PositionedText {
  private readonly lineStarts = once(() => {
    const starts = [0];
    for (const breaks = /\r\n?|\n/g; breaks.test(this.text);) starts.push(breaks.lastIndex);
    return starts;
  });

  constructor(
    readonly text: string,
    readonly encoding: PositionEncoding,
  ) {}

  private widthOf(text: string): number {
    if (this.encoding === 'utf-16') return text.length;
    return this.encoding === 'utf-8' ? Buffer.byteLength(text) : [...text].length;
  }

  /** The offsets of a line, without its line break. Lines count from 0, and one past the last is empty. */
  lineAt(line: number): { start: number; end: number } {
    const start = this.lineStarts()[line] ?? this.text.length;
    return { start, end: lineEnd(this.text, start) };
  }

  /** A position past the end of its line means the end of that line. */
  offsetAt({ line, character }: Position): number {
    const { start, end } = this.lineAt(line);
    if (this.encoding === 'utf-16') return Math.min(start + character, end);
    let [offset, width] = [start, 0];
    for (const letter of this.text.slice(start, end)) {
      if ((width += this.widthOf(letter)) > character) break;
      offset += letter.length;
    }
    return offset;
  }

  positionAt(offset: number): Position {
    const line = countUpTo(this.lineStarts(), offset) - 1;
    return { line, character: this.widthOf(this.text.slice(this.lineStarts()[line], offset)) };
  }

  rangeOf(start: number, end: number): Range {
    return { start: this.positionAt(start), end: this.positionAt(end) };
  }

  /** With no range, the whole text is replaced. */
  changed({ range, text }: { range?: Range; text: string }): PositionedText {
    const before = range ? this.text.slice(0, this.offsetAt(range.start)) : '';
    const after = range ? this.text.slice(this.offsetAt(range.end)) : '';
    return new PositionedText(before + text + after, this.encoding);
  }

  /** Small edits that turn this text into another, so that the editor keeps its cursors and line ends. */
  editsTo(text: string): TextEdit[] {
    const byLine = [this.text, text].map((each) => each.split(/(?<=\n|\r(?!\n))/)) as [string[], string[]];
    const [olds, news] = byLine[0].length === byLine[1].length ? byLine : [[this.text], [text]];
    let offset = 0;
    return olds.flatMap((old, index) => {
      const start = offset;
      offset += old.length;
      return old === news[index] ? [] : this.replacement(start, old, news[index]!);
    });
  }

  /** Leaves out what both texts start and end with. It splits neither a surrogate pair nor a CRLF. */
  private replacement(offset: number, old: string, fresh: string): TextEdit {
    const lettersOf = (text: string): string[] => text.match(/\r\n|[^]/gu) ?? [];
    const [olds, news] = [lettersOf(old), lettersOf(fresh)];
    const shortest = Math.min(olds.length, news.length);
    let [head, tail] = [0, 0];
    while (head < shortest && olds[head] === news[head]) head++;
    while (head + tail < shortest && olds.at(-1 - tail) === news.at(-1 - tail)) tail++;
    const offsetOf = (count: number): number => offset + olds.slice(0, count).join('').length;
    return {
      range: this.rangeOf(offsetOf(head), offsetOf(olds.length - tail)),
      newText: news.slice(head, news.length - tail).join(''),
    };
  }
}
