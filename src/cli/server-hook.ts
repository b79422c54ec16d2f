import { appendFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { codeOf, messageOf } from '../errors.js';
import { toJson } from '../report/json.js';
import { compareFindings, publicFields } from '../rules/finding.js';
import type { Outcome } from '../run/session.js';
import { report } from './checking.js';
import { EXIT, type Invocation, type Option } from './command.js';
import { complain } from './output.js';

// What the hooks of a Git server and the Perforce trigger have in common: the trial run and the log.

/** One push must not be able to fill the server's disk. */
const MAX_LOGGED_FINDINGS = 1000;

export const SERVER_OPTIONS: Record<string, Option> = {
  'report-only': { help: 'for a server hook: report, but refuse nothing' },
  log: { value: 'FILE', help: 'for a server hook: add a JSON line for each report or failure' },
};

/** A push or a submit, as the log names it. */
export interface ServerRequest {
  user?: string;
  refs?: string[];
  changelist?: string;
}

export interface ServerCheck {
  kind: 'push' | 'submit';
  /** Read after `check` has ended, so `check` may add what it learns, such as the user. */
  request: ServerRequest;
  check(): Promise<Outcome[]>;
  /** The same two options, from the server's own settings. The command line comes first. */
  options?(): Promise<{ reportOnly: boolean; log: string | undefined }>;
}

/** Checks, reports and logs. A server that only reports accepts everything, even what it could not check. */
export async function runServerHook(invocation: Invocation, server: ServerCheck): Promise<number> {
  let reportOnly = invocation.has('report-only');
  const option = invocation.value('log');
  let log = option && resolve(invocation.cwd, option);
  let outcomes: Outcome[] = [];
  let status: number;
  try {
    const options = await server.options?.();
    reportOnly ||= options?.reportOnly ?? false;
    log ??= options?.log;
    outcomes = await server.check();
    status = await report(invocation, outcomes, server.kind === 'push' ? 'received' : 'submit');
    if (log && outcomes.some(({ findings }) => findings.length > 0))
      await appendToLog(log, server.request, reportOnly || status === EXIT.passed, outcomes);
  } catch (error) {
    if (log) await appendToLog(log, server.request, reportOnly, outcomes, messageOf(error));
    if (!reportOnly) throw error;
    await complain(messageOf(error));
    status = EXIT.couldNotCheck;
  }
  if (!reportOnly || status === EXIT.passed) return status;
  await complain(`this server only reports for now, so the ${server.kind} goes ahead`);
  return EXIT.passed;
}

/** A log that cannot be written does not change the verdict. */
async function appendToLog(
  file: string,
  request: ServerRequest,
  accepted: boolean,
  outcomes: readonly Outcome[],
  failure?: string,
): Promise<void> {
  const all = outcomes.flatMap(({ findings }) => findings).sort(compareFindings);
  const errorsFirst = ['error', 'warning'].flatMap((level) => all.filter(({ severity }) => severity === level));
  const findings = errorsFirst.slice(0, MAX_LOGGED_FINDINGS).map(publicFields);
  const omitted = all.length - findings.length || undefined;
  const entry = { time: new Date().toISOString(), ...request, accepted, failure, findings, omitted };
  try {
    // One write in append mode, so that the lines of simultaneous hooks do not mix.
    appendFileSync(file, `${toJson(entry)}\n`);
  } catch (error) {
    await complain(`cannot write the log ${file}: ${codeOf(error) ?? messageOf(error)}. Tell the server's admin`);
  }
}
