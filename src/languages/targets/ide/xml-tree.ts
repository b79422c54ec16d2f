import { TooManyItems } from '../../../language/limits.js';
import { decodeEntities, readXml, type Span } from '../../../language/xml.js';
import { positionFinder } from '../../../text/lines.js';
import type { Origin } from '../target.js';

/** No project file nests this deeply. The limit lets readers recurse. */
const MAX_DEPTH = 100;

export interface XmlNode {
  /** In lower case, like the names of its attributes. */
  name: string;
  attributes: ReadonlyMap<string, string>;
  text: string;
  children: XmlNode[];
  origin: Origin;
}

export interface XmlDocument {
  root: XmlNode;
  /** Some of it could not be read. */
  isDamaged: boolean;
}

/** Undefined if the text holds no element. */
export function parseXml(path: string, xml: string): XmlDocument | undefined {
  const positionOf = positionFinder(xml);
  const valueOf = ({ start, end }: Span): string => decodeEntities(xml.slice(start, end));
  const open: XmlNode[] = [];
  let root: XmlNode | undefined;
  let isDamaged = false;
  try {
    const problem = readXml(
      xml,
      ({ name, attributes, start }) => {
        const values = new Map([...attributes].map(([key, span]) => [key, valueOf(span)]));
        const node = {
          name,
          attributes: values,
          text: '',
          children: [],
          origin: { path, line: positionOf(start).line },
        };
        if (open.length < MAX_DEPTH) open.at(-1)?.children.push(node);
        else isDamaged = true;
        root ??= node;
        open.push(node);
      },
      ({ text }) => {
        const node = open.pop();
        if (node) node.text = text.map(valueOf).join('').trim();
      },
    );
    if (problem) isDamaged = true;
  } catch (error) {
    if (!(error instanceof TooManyItems)) throw error;
    isDamaged = true;
  }
  return root && { root, isDamaged };
}

/** The elements that these names lead to, one name for each level. */
export function childrenAt(node: XmlNode, ...names: string[]): XmlNode[] {
  return names.reduce(
    (nodes, name) => nodes.flatMap(({ children }) => children.filter((child) => child.name === name)),
    [node],
  );
}

/** The elements of this name at any depth, in the order of the file. */
export function descendantsNamed(node: XmlNode, name: string, into: XmlNode[] = []): XmlNode[] {
  for (const child of node.children) {
    if (child.name === name) into.push(child);
    descendantsNamed(child, name, into);
  }
  return into;
}

/** The text of the first element that these names lead to. */
export function textAt(node: XmlNode, ...names: string[]): string {
  return childrenAt(node, ...names)[0]?.text ?? '';
}
