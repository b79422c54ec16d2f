import type { Document, Pair, YAMLMap } from 'yaml';
import { yaml } from '../../libraries.js';
import type { Reader } from './readers.js';

/** Its parser is slow, and no file of the kinds that are looked for is this long. */
const MAX_LENGTH = 200_000;
const MAX_DEPTH = 12;
const MAX_ALIASES = 200;

/**
 * Each scalar, if the text matches `sign`, with a key like `/jobs/test/steps/run`: lists add nothing to it. `bases` names
 * for a key the ways to the folder that it starts from, each looked for in the mappings around it.
 * Aliases and merge keys are followed. A mapping with `required: false` adds `?` to the key.
 */
export function yamlScalars(sign: RegExp, bases: Record<string, string[][]>): Reader {
  return (text, visit) => {
    if (text.length > MAX_LENGTH || !sign.test(text)) return;
    const { parseAllDocuments, isMap, isScalar, isSeq } = yaml();
    const options = { uniqueKeys: false, prettyErrors: false, logLevel: 'silent' } as const;
    for (const document of parseAllDocuments(text.replace(/\r(?!\n)/g, '\n'), options)) {
      const nodes = new Nodes(document);
      const enter = (node: unknown, key: string, depth: number, known: ReadonlyMap<string, string>): void => {
        if (depth > MAX_DEPTH) return;
        if (isSeq(node)) for (const item of node.items) enter(nodes.resolved(item), key, depth + 1, known);
        else if (isMap(node)) {
          const entries = nodes.entriesOf(node);
          const inner = new Map(known);
          for (const [name, ways] of Object.entries(bases)) {
            const base = ways.map((way) => nodes.valueAt(entries, way)).find((value) => typeof value === 'string');
            // A folder with a variable or an escape counts as unknown.
            if (base) inner.set(name, base.includes('$') || !text.includes(base) ? '' : base);
          }
          const own = String(nodes.valueAt(entries, ['required'])) === 'false' ? `${key}?` : key;
          for (const [name, value] of entries) enter(value, `${own}/${name.slice(0, 80)}`, depth + 1, inner);
        } else if (isScalar(node) && node.range) {
          const quote = node.type?.startsWith('QUOTE') ? 1 : 0;
          const [start, end] = [node.range[0] + quote, node.range[1] - quote];
          visit({ key, start, text: text.slice(start, end), base: known.get(key.slice(key.lastIndexOf('/') + 1)) });
        }
      };
      enter(document.contents, '', 0, new Map());
    }
  };
}

type Entries = ReadonlyMap<string, unknown>;

/** Follows a document's aliases, but only so many: a few lines of them can stand for billions of nodes. */
class Nodes {
  private aliasesLeft = MAX_ALIASES;

  constructor(private readonly document: Document) {}

  resolved(node: unknown): unknown {
    if (!yaml().isAlias(node)) return node;
    return this.aliasesLeft-- > 0 ? node.resolve(this.document) : undefined;
  }

  /** Its own entries come before those that it merges. */
  entriesOf({ items }: YAMLMap): Entries {
    const { isMap, isScalar, isSeq } = yaml();
    const nameOf = ({ key }: Pair): string => (isScalar(key) ? String(key.value) : '');
    const entries = new Map(items.map((pair) => [nameOf(pair), this.resolved(pair.value)]));
    const merged = entries.get('<<');
    entries.delete('<<');
    for (const other of isSeq(merged) ? merged.items.map((item) => this.resolved(item)) : [merged])
      for (const [name, value] of isMap(other) ? this.entriesOf(other) : [])
        if (!entries.has(name)) entries.set(name, value);
    return entries;
  }

  valueAt(entries: Entries, [name, ...rest]: readonly string[]): unknown {
    const node = entries.get(name!);
    if (rest.length === 0) return yaml().isScalar(node) ? node.value : undefined;
    return yaml().isMap(node) ? this.valueAt(this.entriesOf(node), rest) : undefined;
  }
}
