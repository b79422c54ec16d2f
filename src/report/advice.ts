import { commandLine } from '../platform/shell.js';
import { blocks, isFixable, type Finding } from '../rules/finding.js';
import { hasInvalidUtf8 } from '../text/path-bytes.js';
import type { Trigger, Report, AdviceContext } from './report.js';

// The last line of a text report. A command is put in backticks only if it runs as printed and ends the block.

const AFTERWARDS: Partial<Record<Trigger, string>> = {
  push: ' Then commit, and push again.',
  received: ' Then commit, and push again.',
  submit: ' Then submit again.',
};

const IN_HISTORY = 'Change the commit that has the finding, by amending or rebasing, and try again.';
const PINNED = 'This server has a configuration of its own, and with yours casegate does not see all of this.';

/** Whether `fix` fixes it unasked, or if its proposal is accepted. Undefined if it is for the user. */
function wayToFix(finding: Finding, { mayMove }: AdviceContext): 'sure' | 'proposed' | undefined {
  const { rule, severity, rename, proposal, isPinned } = finding;
  if (isPinned || ((rename ?? proposal) && !mayMove)) return undefined;
  if (isFixable(finding)) return 'sure';
  return severity === 'error' && (proposal || rule === 'reference-untracked') ? 'proposed' : undefined;
}

export function nextStep({ findings, trigger, strict, context }: Report): string {
  const blockers = findings.filter((finding) => blocks([finding], strict));
  const effect = blocks(findings) ? '' : strict ? ' With --strict, warnings block.' : ' Warnings do not block.';
  if (!context) return blockers.length > 0 || findings.some(isFixable) ? ' This is left for you to fix.' : effect;
  if (blockers.length === 0 && (trigger === 'git-p4' || AFTERWARDS[trigger])) return effect;
  if (blockers.some(({ rule }) => rule === 'ref-collision')) return ' Push that branch or tag under another name.';
  if (trigger === 'git-p4' || blockers.some(({ inHistory }) => inHistory)) return `${effect} ${IN_HISTORY}`;

  const obstacle = context.obstacle ?? (blockers.some(({ isPinned }) => isPinned) ? PINNED : undefined);
  const afterwards = AFTERWARDS[trigger] ?? '';
  const move = soleMove(blockers, context);
  const helped = move ? blockers : findings.filter((finding) => wayToFix(finding, context));
  const proposed = move ? [] : helped.filter((finding) => wayToFix(finding, context) === 'proposed');
  const words = move ?? fixCommand(helped, proposed.length > 0, context);
  if (!words) return blockers.length > 0 ? `${effect} ${obstacle ?? 'Fix this by hand.'}${afterwards}` : effect;

  const which =
    helped.length < findings.length ? `${helped.length} of them` : (['it', 'both'][helped.length - 1] ?? 'them all');
  const choices = [
    proposed.some(({ proposal }) => !proposal) && 'adds the missing files to the commit',
    proposed.some(({ proposal }) => proposal) && 'chooses new names, which --dry-run shows first',
  ].filter(Boolean);
  const tail = `${choices.length > 0 ? ` That ${choices.join(' and ')}.` : ''}${afterwards}`;
  const command = commandLine([...context.program, ...words, ...context.settings]);
  const isWhole = move || blockers.every((finding) => wayToFix(finding, context));
  if (command && isWhole && !obstacle) return `${effect} Run \`${command}\` to fix ${which}.${tail}`;
  const caveat = obstacle ?? (isWhole ? 'No command suits every shell here.' : 'Some of this is for you to fix.');
  return `${effect} ${caveat} This fixes ${which}:\n    ${command ?? `casegate ${words[0]}`}${tail && `\n${tail.trim()}`}`;
}

/** Where one new name is all it takes, the user should see it, and be able to change it. */
function soleMove(blockers: readonly Finding[], { argumentFor, mayMove }: AdviceContext): string[] | undefined {
  const moves = blockers.map(({ proposal, rename }) => proposal ?? (mayMove ? undefined : rename));
  const [move] = moves;
  if (!move || !argumentFor || moves.some((other) => other?.from !== move.from)) return undefined;
  const words = ['mv', argumentFor(move.from), argumentFor(move.to)];
  // Node cannot be given such bytes as an argument.
  return commandLine(words) && !hasInvalidUtf8(move.from) ? words : undefined;
}

function fixCommand(helped: readonly Finding[], accepts: boolean, context: AdviceContext): string[] | undefined {
  const { scope, argumentFor, isFiltered } = context;
  if (!scope || helped.length === 0) return undefined;
  const paths = isFiltered ? [...new Set(helped.map(({ path }) => path))].map(argumentFor!) : [];
  return ['fix', ...scope, ...(accepts ? ['--accept'] : []), ...paths];
}
