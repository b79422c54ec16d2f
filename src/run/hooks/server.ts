import { resolve } from 'node:path';
import type { Outcome, Session } from '../session.js';
import { Globs } from '../../config/globs.js';
import { CasegateError } from '../../errors.js';
import { listRefs } from '../../sources/git/history.js';
import type { GitSettings } from '../../sources/git/settings.js';
import { blocks, publicFields, type Finding } from '../../rules/finding.js';
import { isZeroId, judgePush, type RefUpdate } from './push.js';

export const BYPASS_OPTION = 'casegate.skip';
const DEFAULT_REFS = ['refs/heads', 'refs/tags'];

/** What the admin chose, in the server's Git configuration. No push can change it. */
export interface Policy {
  pinnedConfig: string | undefined;
  checks(ref: string): boolean;
  everyCommit: boolean;
  allowsBypass: boolean;
}

export function readPolicy(settings: GitSettings): Policy {
  const refs = settings.all('casegate.refs').flatMap((value) => value.split(/\s+/).filter(Boolean));
  const stray = refs.find((pattern) => !/^!?refs(\/|$)/.test(pattern));
  // A pattern that can match nothing would turn the hook off without a word.
  if (stray)
    throw new CasegateError(`git config casegate.refs must name whole refs, such as refs/heads/main, not "${stray}"`);
  const globs = new Globs(refs.every((pattern) => pattern.startsWith('!')) ? [...DEFAULT_REFS, ...refs] : refs);
  return {
    pinnedConfig: settings.get('casegate.config') || undefined,
    // A hook is given a ref without its namespace, and Git lists it with.
    checks: (ref) => globs.covers(ref) || globs.covers(ref.replace(/^(refs\/namespaces\/[^/]+\/)+/, '')),
    everyCommit: settings.flag('casegate.everyCommit'),
    allowsBypass: settings.flag('casegate.allowBypass'),
  };
}

/** Where each host names the user who pushes: Gitea and Forgejo, GitLab, GitHub, Bitbucket, gitolite, and a web server. */
const USER_VARIABLES = [
  'GITEA_PUSHER_NAME',
  'GL_USERNAME',
  'GITHUB_USER_LOGIN',
  'BB_USER_NAME',
  'GL_USER',
  'REMOTE_USER',
];

export function pusherOf(env: NodeJS.ProcessEnv): string | undefined {
  return USER_VARIABLES.map((name) => env[name]).find(Boolean);
}

export function asksForBypass(env: NodeJS.ProcessEnv): boolean {
  const count = Number(env.GIT_PUSH_OPTION_COUNT ?? 0);
  return Array.from({ length: count }, (_, index) => env[`GIT_PUSH_OPTION_${index}`]).includes(BYPASS_OPTION);
}

/** Each line is "<old id> <new id> <ref>". */
export async function receive(session: Session, policy: Policy, lines: readonly string[]): Promise<Outcome[]> {
  const { repository, options } = session;
  const updates = lines.flatMap((line): RefUpdate[] => {
    const [, oldId, newId, ref] = /^([0-9a-f]{40,64}) ([0-9a-f]{40,64}) ([^ ]+)$/.exec(line) ?? [];
    if (!ref) throw new CasegateError(`expected an old id, a new id and a ref from Git, not: ${line.slice(0, 200)}`);
    if (isZeroId(newId!) || !policy.checks(ref)) return [];
    return [{ ref, newId: newId!, oldId: isZeroId(oldId!) ? undefined : oldId }];
  });
  if (updates.length === 0) return [];

  // Only checked refs vouch for a commit, or a fault could get in by way of refs/notes or a review ref.
  const accepted = (await listRefs(repository, [])).filter(({ name }) => policy.checks(name));
  const pinned = policy.pinnedConfig && resolve((await repository.layout()).commonDir, policy.pinnedConfig);
  const choice = { ...options, config: options.config ?? pinned, everyCommit: policy.everyCommit };
  const ids = accepted.map(({ id }) => id);
  const outcomes = await judgePush(session, updates, ids, choice);
  const findings = outcomes.flatMap((outcome) => outcome.findings);
  if (choice.config === undefined || !blocks(findings)) return outcomes;

  // The push is refused. What is left is to learn whether `fix`, with the pusher's configuration, would see why.
  const unpinned = await judgePush(session, updates, ids, { ...choice, config: undefined }).catch(() => []);
  const keyOf = (finding: Finding): string => JSON.stringify(publicFields(finding));
  const seen = new Set(unpinned.flatMap((outcome) => outcome.findings.map(keyOf)));
  for (const finding of findings) finding.isPinned = !seen.has(keyOf(finding));
  return outcomes;
}
