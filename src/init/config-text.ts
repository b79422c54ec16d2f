// Edits `overrides` in the text of a configuration, and leaves every other character as it is.
import type { Node } from 'jsonc-parser';
import type { Override } from '../config/overrides.js';
import { jsonc } from '../libraries.js';

const LINE_WIDTH = 100;

/** The text must be a valid configuration. */
export class ConfigText {
  private readonly root: Node | undefined;
  private readonly list: Node | undefined;
  private readonly indent: string;
  private readonly lineBreak: string;

  constructor(private readonly text: string) {
    this.root = jsonc().parseTree(text, [], { allowTrailingComma: true, allowEmptyContent: true });
    this.list = this.root?.children?.findLast(({ children }) => children![0]!.value === 'overrides')?.children![1];
    this.indent = /^[ \t]+(?=")/m.exec(text)?.[0] ?? '  ';
    this.lineBreak = text.includes('\r\n') ? '\r\n' : '\n';
  }

  /** Whether a comment stands in an entry of `overrides`, above it, or after it on its last line. */
  hasComment(index: number): boolean {
    const entries = this.list!.children!;
    const entry = entries[index]!;
    const before = this.text.slice(index > 0 ? endOf(entries[index - 1]!) : this.list!.offset, entry.offset);
    const after = this.text.slice(endOf(entry), entries[index + 1]?.offset ?? endOf(this.list!));
    const own = this.text.slice(entry.offset, endOf(entry));
    return jsonc().stripComments(own) !== own || /\n.*\/[/*]/.test(before) || /^.*\/[/*]/.test(after);
  }

  /** The text without the entries at `removed`, and with `added` at the start of the list. */
  replacing(removed: ReadonlySet<number>, added: readonly Override[]): string {
    const { text, root, list, indent, lineBreak } = this;
    const entries = added.map((override) => this.line(2) + this.format(override)).join(',');
    if (!list) {
      const property = `${this.line(1)}"overrides": [${entries}${this.line(1)}]`;
      if (!root) return `${text.trimEnd()}${text.trim() && lineBreak}{${property}${lineBreak}}${lineBreak}`;
      const last = root.children!.at(-1);
      const end = text.slice(0, endOf(root) - 1).trimEnd().length;
      const comma = last && this.commaAfter(last) === undefined ? ',' : '';
      const middle = last ? endOf(last) : end;
      return (
        text.slice(0, middle) + comma + text.slice(middle, end) + property + lineBreak + text.slice(endOf(root) - 1)
      );
    }
    let rest = '';
    let done = list.offset + 1;
    const lastKept = list.children!.findLastIndex((_, index) => !removed.has(index));
    const hadTrailingComma = list.children!.length > 0 && this.commaAfter(list.children!.at(-1)!) !== undefined;
    for (const [index, entry] of list.children!.entries()) {
      if (removed.has(index)) {
        const gap = text.slice(done, entry.offset);
        // A line comment needs its line break.
        rest += gap.includes('//') ? gap : gap.trimEnd();
        done = endOf(entry);
      }
      const comma = this.commaAfter(entry);
      if (comma === undefined || !(removed.has(index) || (index === lastKept && !hadTrailingComma))) continue;
      rest += text.slice(done, comma);
      done = comma + 1;
    }
    rest += text.slice(done, endOf(list) - 1);
    if (rest.trim() === '') rest = entries && lineBreak + indent;
    const comma = entries && lastKept >= 0 ? ',' : '';
    return text.slice(0, list.offset + 1) + entries + comma + rest + text.slice(endOf(list) - 1);
  }

  private commaAfter(node: Node): number | undefined {
    const scanner = jsonc().createScanner(this.text, true);
    scanner.setPosition(endOf(node));
    scanner.scan();
    return this.text[scanner.getTokenOffset()] === ',' ? scanner.getTokenOffset() : undefined;
  }

  private line(depth: number): string {
    return this.lineBreak + this.indent.repeat(depth);
  }

  private format(override: Override): string {
    const properties = (['files', 'includeDirs'] as const).map((key) => {
      const items = override[key]!.map((item) => JSON.stringify(item));
      const short = `${this.line(3)}"${key}": [${items.join(', ')}]`;
      if (short.length <= LINE_WIDTH) return short;
      return `${this.line(3)}"${key}": [${items.map((item) => this.line(4) + item).join(',')}${this.line(3)}]`;
    });
    return `{${properties.join(',')}${this.line(2)}}`;
  }
}

function endOf(node: Node): number {
  return node.offset + node.length;
}
