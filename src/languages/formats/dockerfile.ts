// Reads a Dockerfile as Docker and Buildah do: comment lines go first, and then continued lines are joined.
import type { KeyedText, Reader } from './readers.js';

const ESCAPE_DIRECTIVE = /^(?:#[ \t]*\w+[ \t]*=.*(?:\r\n?|\n)){0,3}?#[ \t]*escape[ \t]*=[ \t]*`/i;
const HERE_DOCUMENT = /(?<!\S)\d?<<-?(["']?)(\w+)\1/g;

interface DockerInstruction {
  start: number;
  /** With comments and continuations masked, so that offsets hold. */
  text: string;
}

function* instructionsOf(text: string): Generator<DockerInstruction> {
  const escape = ESCAPE_DIRECTIVE.test(text) ? '`' : '\\';
  let current: DockerInstruction | undefined;
  let endings: string[] = [];
  for (const { 0: whole, 1: line, index } of text.matchAll(/([^\r\n]*)(?:\r\n?|\n|$)/g)) {
    const code = line!.trimEnd();
    if (endings.length > 0) {
      if (code.trimStart() === endings.at(-1)) endings.pop();
    } else if (whole !== '' && /^\s*(#|$)/.test(code)) {
      if (current) current.text += ' '.repeat(whole.length);
    } else if (code.endsWith(escape)) {
      // A word that goes on in the next line has no one place, and is masked as unreadable.
      const splitsWord = /\S/.test(code.at(-2) ?? '') && /\S/.test(text[index + whole.length] ?? '');
      (current ??= { start: index, text: '' }).text += code.slice(0, -1).padEnd(whole.length, splitsWord ? '\0' : ' ');
    } else {
      const instruction = { start: current?.start ?? index, text: (current?.text ?? '') + code };
      yield instruction;
      current = undefined;
      if (/^\s*(onbuild\s+)?(run|copy|add)\s/i.test(instruction.text))
        endings = Array.from(instruction.text.matchAll(HERE_DOCUMENT), (found) => found[2]!).reverse();
    }
  }
}

/** What COPY and ADD take from the context has the key `copied`, and what RUN mounts from there has `mounted`. */
export const dockerfile: Reader = (text, visit) => {
  for (const instruction of instructionsOf(text)) {
    const [head, name] = /^\s*(copy|add|run)\s+(?:--\S+\s+){0,50}/i.exec(instruction.text) ?? [];
    if (!head) continue;
    const values = name!.toLowerCase() === 'run' ? mountedBy(head) : copiedBy(instruction.text, head);
    for (const value of values) visit({ ...value, start: instruction.start + value.start });
  }
};

function copiedBy(text: string, head: string): KeyedText[] {
  if (head.includes('--from')) return [];
  const operands = text.slice(head.length);
  const words = [...operands.matchAll(/^\[\s*"/.test(operands) ? /"(?:[^"\\]|\\.)*"/g : /\S+/g)];
  // The last one is the destination.
  return words.slice(0, -1).flatMap(({ 0: word, index }) => {
    const quote = /^(["']).*\1$/.test(word) ? 1 : 0;
    const value = { key: 'copied', start: head.length + index + quote, text: word.slice(quote, word.length - quote) };
    return /[\\[']/.test(value.text) ? [] : value;
  });
}

/** A mount is a bind mount by default. With `from`, its source is in another image. */
function mountedBy(flags: string): KeyedText[] {
  return [...flags.matchAll(/--mount=\S+/g)].flatMap(({ 0: flag, index }) => {
    const source = /(?<=[=,](?:source|src)=)[^,]+/.exec(flag);
    const isOfContext = !/[=,](from=|type=(?!bind\b))/.test(flag);
    return source && isOfContext ? { key: 'mounted', start: index + source.index, text: source[0] } : [];
  });
}
