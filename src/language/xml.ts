import { checkCount } from './limits.js';
import { tokenizeMarkup } from './markup.js';

export interface Span {
  start: number;
  end: number;
}

export interface XmlElement {
  /** In lower case, like the names of its attributes. */
  name: string;
  /** The offset of its name. */
  start: number;
  attributes: Map<string, Span>;
  parent: XmlElement | undefined;
  /** The text directly inside, in pieces if comments or CDATA divide it. */
  text: Span[];
}

const NAMED_ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

/** Only XML's own entities: those that a document defines are never expanded. */
export function decodeEntities(text: string): string {
  return text.replace(/&(?:#x([0-9a-f]{1,6})|#(\d{1,7})|(amp|lt|gt|quot|apos));/gi, (entity, hex, decimal, name) => {
    if (name) return NAMED_ENTITIES[name as string] ?? entity;
    const code = hex ? parseInt(hex, 16) : Number(decimal);
    return code <= 0x10ffff ? String.fromCodePoint(code) : entity;
  });
}

/** Calls `onOpen` once an element's attributes are known, and `onClose` at its end. Returns what is wrong, if anything. */
export function readXml(
  xml: string,
  onOpen: (element: XmlElement) => void,
  onClose: (element: XmlElement) => void,
): string | undefined {
  let current: XmlElement | undefined;
  let attribute = '';
  let depth = 0;
  let sawElement = false;
  let problem: string | undefined;
  const nameAt = (start: number, end: number): string => xml.slice(start, end).toLowerCase();
  const close = (): void => {
    onClose(current!);
    current = current!.parent;
    depth--;
  };
  const takeText = (start: number, end: number): void => {
    if (current && xml.slice(start, end).trim() !== '') checkCount(current.text.push({ start, end }));
  };
  tokenizeMarkup(xml, 'xml', {
    onopentagname(start, end) {
      current = { name: nameAt(start, end), start, attributes: new Map(), parent: current, text: [] };
      sawElement = true;
      checkCount(++depth);
    },
    onattribname: (start, end) => (attribute = nameAt(start, end)),
    onattribdata(start, end) {
      checkCount(current?.attributes.set(attribute, { start, end }).size ?? 0);
      if (xml.slice(start, end).includes('<') && attribute !== 'condition') problem ??= 'an attribute is never closed';
    },
    onopentagend: () => onOpen(current!),
    onselfclosingtag() {
      onOpen(current!);
      close();
    },
    onclosetag(start, end) {
      if (current?.name === nameAt(start, end)) close();
      else problem ??= `</${xml.slice(start, Math.min(end, start + 40))}> closes no element`;
    },
    ontext: takeText,
    oncdata: (start, end, trailing) => takeText(start, end - trailing),
  });
  if (current) problem ??= `<${current.name.slice(0, 40)}> is never closed`;
  if (!sawElement && xml.trim() !== '') problem ??= 'it holds no element';
  return problem && `it is not well-formed XML: ${problem}`;
}
