import { resolve } from 'node:path';
import type { Outcome, SessionOptions } from '../run/session.js';
import { attachSourceLines, shownGroups } from '../report/excerpts.js';
import { REPORTERS, type ReportFormat } from '../report/index.js';
import type { Trigger, AdviceContext } from '../report/report.js';
import { blocks, compareFindings, type Finding } from '../rules/finding.js';
import { withProposals } from '../rules/proposals.js';
import { counted } from '../text/printable.js';
import { LIMIT_SETTINGS, parseLimit } from '../tree/limits.js';
import { EXIT, oneOf, type Invocation, type Option } from './command.js';
import { complain, print, wantsColour } from './output.js';

// What the commands that check have in common.

export const CONFIG_OPTION: Option = { value: 'FILE', help: 'use this file instead of the .casegate.json under check' };

export const SESSION_OPTIONS: Record<string, Option> = {
  config: CONFIG_OPTION,
  perforce: { help: 'the repository is mirrored to or from a Perforce depot' },
  'no-cache': { help: 'neither read nor write the cache' },
  ...Object.fromEntries(
    LIMIT_SETTINGS.map(({ name, option }) => [option, { value: 'N', help: `give up past this many ${name}` }]),
  ),
};

export const CHECK_OPTIONS: Record<string, Option> = {
  format: { value: 'NAME', help: `${Object.keys(REPORTERS).join(', ')} (default: text)` },
  strict: { help: 'warnings block too' },
  ...SESSION_OPTIONS,
};

export function sessionOptions({ cwd, has, value }: Invocation): SessionOptions {
  const config = value('config');
  const limits = LIMIT_SETTINGS.flatMap(({ name, option }) => {
    const text = value(option);
    return text ? [[name, parseLimit(text, `--${option}`)]] : [];
  });
  return {
    cwd,
    config: config === undefined ? undefined : resolve(cwd, config),
    perforce: has('perforce'),
    limits: Object.fromEntries(limits),
    cache: !has('no-cache'),
    notice: complain,
  };
}

export function formatOf(invocation: Invocation): ReportFormat {
  return oneOf('format', invocation.value('format') ?? 'text', Object.keys(REPORTERS) as ReportFormat[]);
}

/** Said after a manual run, so that the user does not take an empty report for a wider check. */
function whatWasChecked({ operands, has, value }: Invocation, trigger: Trigger, outcome?: Outcome): string | undefined {
  const only = operands.length > 0 ? `, for ${counted(operands.length, 'path')}` : '';
  const [revision = 'HEAD'] = operands;
  const checked: Partial<Record<Trigger, string>> = {
    staged: outcome?.isEmpty ? 'nothing, as nothing is staged' : `what the staged change introduces${only}`,
    'staged-all': `every file in the index${only}`,
    commit: revision.includes('..') ? `what ${revision} introduces` : `every file in ${revision}`,
    worktree: `${has('changed') ? 'what the changes on disk introduce' : 'every file on disk that is not ignored'}${only}`,
    changelist: outcome ? `what changelist ${value('changelist')} introduces` : 'nothing, as the changelist is empty',
    depot: value('changelist')
      ? `what changelist ${value('changelist')} introduced`
      : `every file in ${operands.join(' and ')}`,
  };
  return checked[trigger];
}

/** Git sets GIT_PREFIX for a hook, also when a hook manager starts casegate. */
function isRunByHand({ name }: Invocation): boolean {
  return name !== 'hook' && process.env.GIT_PREFIX === undefined && process.stderr.isTTY;
}

/** Prints the findings and gives the exit status. */
export async function report(invocation: Invocation, judged: readonly Outcome[], trigger: Trigger): Promise<number> {
  const format = formatOf(invocation);
  const outcomes = judged.map((each) => ({ ...each, findings: withProposals(each.findings, each.tip.tree) }));
  const findings = outcomes.flatMap((outcome) => outcome.findings).sort(compareFindings);
  let context: AdviceContext | undefined;
  if (format === 'text' && findings.length > 0) {
    context = await (await import('./advice-context.js')).adviceContextOf(invocation, outcomes, trigger);
    const shown = new Set(shownGroups(findings).map(([first]) => first));
    for (const outcome of outcomes) {
      await attachSourceLines(
        outcome.findings.filter((finding) => shown.has(finding)),
        outcome.tip,
      );
    }
  }
  const checked = isRunByHand(invocation) && whatWasChecked(invocation, trigger, outcomes[0]);
  if (checked) await complain(`checked ${checked}: ${counted(findings.length, 'finding')}`);
  const rootFolders = new Map<Finding, string | undefined>();
  for (const outcome of format === 'msvc' ? outcomes : []) {
    const rootDir = await outcome.rootDir?.();
    for (const finding of outcome.findings) rootFolders.set(finding, rootDir);
  }
  const strict = invocation.has('strict');
  const colour = findings.length > 0 && wantsColour();
  await print(REPORTERS[format]({ findings, trigger, strict, context, rootFolders, colour }));
  return blocks(findings, strict) ? EXIT.found : EXIT.passed;
}
