import { checkCount } from '../../language/limits.js';

export interface Word {
  start: number;
  text: string;
}

/**
 * The lines of a Makefile or a qmake file, with comments and continuations turned into spaces so that offsets stay the same.
 * In make a comment goes on to the end of the continued line; in qmake it ends with the physical one.
 */
export function* logicalLines(text: string, commentsContinue: boolean): Generator<Word> {
  let start = 0;
  let line = '';
  let inComment = false;
  for (const { 0: whole, 1: physical } of text.matchAll(/([^\r\n]*)(?:\r\n?|\n|$)/g)) {
    const hash: number = inComment ? 0 : physical!.search(/(?<!\\)#/);
    const code = hash < 0 ? physical! : physical!.slice(0, hash);
    const isOnlyComment = !commentsContinue && hash >= 0 && code.trim() === '' && line !== '';
    const continues: boolean = isOnlyComment || (commentsContinue ? physical! : code).trimEnd().endsWith('\\');
    const content = code.trimEnd().endsWith('\\') ? code.trimEnd().slice(0, -1) : code;
    line += content.padEnd(whole.length);
    inComment = commentsContinue && continues && hash >= 0;
    if (continues && whole !== '') continue;
    yield { start, text: line };
    start += line.length;
    line = '';
  }
}

/** The words of `line` from `from` on. `pattern` needs the `g` flag. */
export function wordsOf(line: Word, from: number, pattern: RegExp): Word[] {
  return Array.from(line.text.slice(from).matchAll(pattern), (found, index) => {
    checkCount(index);
    return { start: line.start + from + found.index, text: found[0] };
  });
}

export function unquoted(word: Word): Word {
  return /^(".+"|'.+')$/.test(word.text) ? { start: word.start + 1, text: word.text.slice(1, -1) } : word;
}
