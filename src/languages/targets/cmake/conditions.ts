import { words } from '../../../collections.js';
import type { Argument } from '../../build/cmake/commands.js';
import { compileRegex } from '../script/regex.js';
import { both, either, isKnown, not, unknown, type Truth } from '../script/values.js';
import { ROOT_FOLDER } from '../../build/values.js';
import type { Context } from './context.js';

interface Operand {
  text: string;
  isQuoted: boolean;
  isUncertain: boolean;
}

const UNARY = words('EXISTS COMMAND DEFINED TARGET POLICY TEST IS_DIRECTORY IS_SYMLINK IS_ABSOLUTE');
const BINARY = /^((STR|VERSION_|PATH_)?(EQUAL|LESS|GREATER|LESS_EQUAL|GREATER_EQUAL)|MATCHES|IN_LIST|IS_NEWER_THAN)$/;
export const FALSE_CONSTANT = /^(|0|OFF|NO|FALSE|N|IGNORE|NOTFOUND)$|-NOTFOUND$/i;
const TRUE_CONSTANT = /^(ON|YES|TRUE|Y|[1-9]\d*)$/i;

/** Decides the condition of an `if` or a `while`. A variable that was never set decides nothing: the user may set it. */
export function decide(context: Context, args: readonly Argument[]): Truth {
  const { scope } = context;
  const operands = args.flatMap((argument) => {
    scope.isUncertain = false;
    const texts = scope.expand([argument]);
    const { isUncertain } = scope;
    const isQuoted = argument.quoting !== 'none';
    return (texts.length > 0 ? texts : ['']).map((text) => ({ text, isQuoted, isUncertain }));
  });
  return new Condition(context, operands).whole();
}

class Condition {
  private at = 0;

  constructor(
    private readonly context: Context,
    private readonly operands: readonly Operand[],
  ) {}

  whole(): Truth {
    const truth = this.chain();
    return this.at === this.operands.length ? truth : undefined;
  }

  /** AND and OR have the same precedence in CMake. */
  private chain(): Truth {
    let truth = this.term();
    for (;;) {
      if (this.takes('AND')) truth = both(truth, this.term());
      else if (this.takes('OR')) truth = either(truth, this.term());
      else return truth;
    }
  }

  private takes(keyword: string): boolean {
    const next = this.operands[this.at];
    return next?.text === keyword && !next.isQuoted && ++this.at > 0;
  }

  private term(): Truth {
    const { budget } = this.context.sources;
    if (this.takes('NOT')) return not(budget.nested(() => this.term()));
    if (this.takes('(')) {
      const truth = budget.nested(() => this.chain());
      return this.takes(')') ? truth : undefined;
    }
    const [first, second, third] = this.operands.slice(this.at, this.at + 3);
    if (first && second && UNARY.has(first.text)) {
      this.at += 2;
      return second.isUncertain ? undefined : this.test(first.text, second.text);
    }
    if (first && second && third && BINARY.test(second.text)) {
      this.at += 3;
      return this.compare(first, second.text, third);
    }
    this.at++;
    if (!first || first.isUncertain) return undefined;
    if (TRUE_CONSTANT.test(first.text) || FALSE_CONSTANT.test(first.text)) return TRUE_CONSTANT.test(first.text);
    const value = this.variable(first.text);
    return value === undefined ? undefined : !FALSE_CONSTANT.test(value);
  }

  private variable(name: string): string | undefined {
    const value = this.context.scope.lookUp(name);
    return value && !value.isUncertain && isKnown(value.text) ? value.text : undefined;
  }

  private test(keyword: string, text: string): Truth {
    const { sources, scope } = this.context;
    const isInTree = text.startsWith(ROOT_FOLDER);
    if (keyword === 'IS_ABSOLUTE') return isInTree || /^([/\\]|\w:)/.test(text);
    if (keyword === 'EXISTS' || keyword === 'IS_DIRECTORY')
      return isInTree ? sources.exists('', text, keyword === 'EXISTS' ? 'any' : 'folder') : undefined;
    // A keyword that a function was not given is held as empty.
    return keyword === 'DEFINED' && this.variable(text) && scope.variables.get(text) ? true : undefined;
  }

  /** An unquoted word is a variable if one has that name. On the left it nearly always is meant as one. */
  private valueOf({ text, isQuoted, isUncertain }: Operand, isLeft: boolean): string | undefined {
    if (isUncertain) return undefined;
    if (isQuoted || !/^[A-Za-z_][\w.-]*$/.test(text)) return text;
    if (this.context.scope.lookUp(text)) return this.variable(text);
    return isLeft || /^[A-Z\d]+_/.test(text) ? undefined : text;
  }

  private compare(first: Operand, operator: string, second: Operand): Truth {
    const { scope, sources } = this.context;
    const left = this.valueOf(first, true);
    if (operator === 'MATCHES') {
      const isDecidable = left !== undefined && !second.isUncertain;
      const regex = isDecidable ? compileRegex(second.text, sources.budget) : undefined;
      const groups = regex?.(left!, 0)?.groups;
      for (let group = 0; group < 4; group++) {
        const name = `CMAKE_MATCH_${group}`;
        scope.set(name, regex ? (groups?.[group] ?? '') : unknown(`\${${name}}`), !regex);
      }
      return regex && groups !== undefined;
    }
    const right = operator === 'IN_LIST' ? this.variable(second.text) : this.valueOf(second, false);
    if (left === undefined || right === undefined) return undefined;
    if (operator === 'IN_LIST') return right.split(';').includes(left);
    if (operator === 'STREQUAL') return left === right;
    const difference = parseFloat(left) - parseFloat(right);
    if (!/^(EQUAL|LESS|GREATER)/.test(operator) || Number.isNaN(difference)) return undefined;
    return operator.includes(difference === 0 ? 'EQUAL' : difference < 0 ? 'LESS' : 'GREATER');
  }
}
