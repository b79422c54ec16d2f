import type { BuildValue } from '../values.js';
import type { Mention } from '../../../language/language.js';
import { ancestorsOf } from '../../../tree/paths.js';
import type { Deferred, WordExpander } from './expand.js';
import { splitOutside } from './syntax.js';

/** The words of one command of a recipe. */
export interface ShellCommand {
  program: string;
  values: BuildValue[];
  /** An earlier command has changed the current folder. */
  isElsewhere: boolean;
}

const COMPILER =
  /^\$[({](\w*(CC|CXX|FC)|AS|LD|AR|(COMPILE|LINK)[.\w]*)[)}]$|(^|[-/)}])(g?cc|[gc]\+\+|clang(\+\+)?|gfortran|nvcc|[ny]asm|as|ld|ar)$/;
const COPIER = /^(cp|mv|ln|touch|tee|\$[({](CP|MV|LN\w*)[)}])$/;

export const isCompiler = ({ program }: ShellCommand): boolean => COMPILER.test(program);

export function* commandsOf(
  recipe: readonly Deferred[],
  expander: WordExpander,
  isOneShell: boolean,
): Generator<ShellCommand> {
  let isElsewhere = false;
  for (const line of recipe) {
    isElsewhere &&= isOneShell;
    for (const command of splitOutside(line, ';&|')) {
      const program = /^[\s@+(-]*(?:\$[({](?:Q|V|QUIET\w*|AT)[)}]\s*)?(\S*)/.exec(command.text)![1]!;
      yield { program, values: expander.expand({ ...command, traits: line.traits }), isElsewhere };
      isElsewhere ||= /(^|[\s@(])(cd|pushd)\s/.test(command.text);
    }
  }
}

export function outputsOf({ program, values }: ShellCommand): string[] {
  return values.flatMap(({ text }, index) => {
    const isLast = COPIER.test(program) && index === values.length - 1;
    if (/^(mkdir|\$[({]MKDIR\w*[)}])$/.test(program)) return [text, ...ancestorsOf(text)];
    return isLast || /^(-o|>>?|-M[FTQ])$/.test(values[index - 1]?.text ?? '')
      ? text
      : (/^(?:>>?|-o)(.+)/.exec(text)?.[1] ?? []);
  });
}

/** For an argument that names a folder to work in, or another Makefile. */
export function roleOfArgument({ program, values }: ShellCommand, at: number): Partial<Mention> | undefined {
  const previous = values[at - 1]?.text ?? '';
  const isMake = /^(g?make|\$[({]MAKE[)}])$/.test(program);
  if ((isMake && previous === '-C') || (program === 'cd' && at === 1)) return { wanted: 'folder' };
  return isMake && previous === '-f' && !values.some(({ text }) => text.startsWith('-C')) ? {} : undefined;
}
