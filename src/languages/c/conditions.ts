import { FOREIGN, platformOfMacro, WINDOWS, type Platform } from './platforms.js';

/** Whether a condition holds. In this order, `&&` is the minimum of its operands and `||` the maximum. */
const [NO, MAYBE, YES] = [0, 1, 2];

/** A condition is judged for each of these builds. Nothing is known of the first. */
const BUILDS = [undefined, 'linux', WINDOWS] as const;
const EVERY_BUILD = BUILDS.map(() => true);
const UNKNOWN = BUILDS.map(() => MAYBE);

interface ConditionalGroup {
  /** The builds that may compile the branch being read. */
  compiles: boolean[];
  /** The builds that may reach a later branch. */
  reachesNext: boolean[];
}

/** Follows `#if 0`, `#if 1` and tests of the platform. Every other condition may hold in some build. */
export class Conditions {
  /** Counts the branches that have begun. */
  branch = 0;
  private readonly groups: ConditionalGroup[] = [];

  private get compiles(): boolean[] {
    return this.groups.at(-1)?.compiles ?? EVERY_BUILD;
  }

  get isConditional(): boolean {
    return this.groups.length > 0;
  }

  get dead(): boolean {
    return !this.compiles[0];
  }

  /** Undefined if Linux may compile this branch. */
  get platform(): Exclude<Platform, 'linux'> | undefined {
    const [, onLinux, onWindows] = this.compiles;
    return onLinux ? undefined : onWindows ? WINDOWS : FOREIGN;
  }

  /** Whether the condition of an `#if` or `#elif` here would be evaluated at all. */
  evaluates(directive: string): boolean {
    return directive === 'if' ? !this.dead : (this.groups.at(-1)?.reachesNext[0] ?? true);
  }

  /** `condition` comes without its spaces and comments. */
  take(directive: string, condition: string): void {
    if (directive === 'endif') this.groups.pop();
    if (!/^((el)?if(n?def)?|else)$/.test(directive)) return;
    const { compiles } = this;
    if (directive.startsWith('if')) this.groups.push({ compiles, reachesNext: compiles });
    const group = this.groups.at(-1);
    if (!group) return;
    const truths = truthsOf(directive.endsWith('ndef') ? `!${condition}` : condition);
    group.compiles = group.reachesNext.map((reaches, build) => reaches && truths[build] !== NO);
    group.reachesNext = group.reachesNext.map((reaches, build) => reaches && truths[build] !== YES);
    this.branch++;
  }
}

function truthsOf(condition: string): readonly number[] {
  // Most conditions are one macro that names no platform.
  const macro = /^!?([A-Z_]\w*)$/.exec(condition)?.[1];
  if (macro && !platformOfMacro(macro)) return UNKNOWN;
  const plain = condition
    .replace(/defined(?:\((\w+)\))?/g, '$1')
    .replace(/\w+\([^()]*\)|!=/g, '?')
    .replace(/\?[^]*:[^]*/, '(');
  // The operands are at the even indexes.
  const pieces = plain.split(/((?:&&|\|\||[!()])+)/);
  const platforms = pieces.map((piece, index) => (index % 2 ? undefined : platformTestedBy(piece)));
  const truthIn = (build: Platform | undefined): number => {
    const truthOf = (operand: string, platform: Platform | undefined): number => {
      if (/^(0|false|1|true)$/.test(operand)) return /^[0f]/.test(operand) ? NO : YES;
      if (!build || !platform) return MAYBE;
      // Of the builds for Windows, only some set _MSC_VER or _WIN64.
      return platform !== build ? NO : build === 'linux' && !operand.includes('>') ? YES : MAYBE;
    };
    return evaluate(pieces.map((piece, at) => (at % 2 || !piece ? piece : truthOf(piece, platforms[at]))).join(''));
  };
  const unknown = truthIn(undefined);
  return BUILDS.map((build) => (build && platforms.some(Boolean) ? truthIn(build) : unknown));
}

/** `_WIN32`, or `_MSC_VER>=1900`, which is false where the macro is not set. */
function platformTestedBy(operand: string): Platform | undefined {
  const name = /^(\w+)(>=?[1-9]\d*)?$/.exec(operand)?.[1];
  return name ? platformOfMacro(name) : undefined;
}

/** Evaluates an expression whose operands are NO, MAYBE or YES. */
function evaluate(expression: string): number {
  const simpler = expression.replace(/\(([^()]*)\)/g, (_, inner: string) => String(evaluate(inner)));
  if (simpler !== expression) return evaluate(simpler);
  if (!/^!*\d((&&|\|\|)!*\d)*$/.test(expression)) return MAYBE;
  const factor = (text: string): number => (text.length % 2 ? Number(text.at(-1)) : YES - Number(text.at(-1)));
  return Math.max(...expression.split('||').map((term) => Math.min(...term.split('&&').map(factor))));
}
