import { resolve } from 'node:path';
import type { Outcome, Session } from '../session.js';
import { Globs } from '../../config/globs.js';
import { CasegateError } from '../../errors.js';
import { addCheckedTags, mayBypassHooks, readCheckedTags } from '../../sources/git/checked-tags.js';
import { listRefs, withoutNamespace } from '../../sources/git/history.js';
import type { GitSettings } from '../../sources/git/settings.js';
import { markPinnedFindings } from './pinned.js';
import { isZeroId, judgePush, type RefUpdate } from './push.js';
import { findRefCollisions, refCollisionOutcomes } from './ref-collisions.js';

export const BYPASS_OPTION = 'casegate.skip';
const DEFAULT_REFS = ['refs/heads', 'refs/tags'];

/** What the admin chose, in the server's Git configuration. No push can change it. */
export interface Policy {
  pinnedConfig: string | undefined;
  checks(ref: string): boolean;
  everyCommit: boolean;
  allowsBypass: boolean;
  trustsFirstPush: boolean;
}

export function readPolicy(settings: GitSettings): Policy {
  const refs = settings.all('casegate.refs').flatMap((value) => value.split(/\s+/).filter(Boolean));
  const invalid = refs.find((pattern) => !/^!?refs(\/|$)/.test(pattern));
  // A pattern that can match nothing would turn the hook off silently.
  if (invalid)
    throw new CasegateError(`git config casegate.refs must name whole refs, such as refs/heads/main, not "${invalid}"`);
  const globs = new Globs(refs.every((pattern) => pattern.startsWith('!')) ? [...DEFAULT_REFS, ...refs] : refs);
  return {
    pinnedConfig: settings.get('casegate.config') || undefined,
    checks: (ref) => globs.covers(ref) || globs.covers(withoutNamespace(ref)),
    everyCommit: settings.flag('casegate.everyCommit'),
    allowsBypass: settings.flag('casegate.allowBypass'),
    trustsFirstPush: settings.flag('casegate.trustFirstPush'),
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

/** Git gives "<old id> <new id> <ref>" for each ref. */
function parseUpdate(line: string): RefUpdate {
  const [, oldId, newId, ref] = /^([0-9a-f]{40,64}) ([0-9a-f]{40,64}) ([^ ]+)$/.exec(line) ?? [];
  if (!ref) throw new CasegateError(`expected an old id, a new id and a ref from Git, not: ${line.slice(0, 200)}`);
  return { ref, newId: newId!, oldId: isZeroId(oldId!) ? undefined : oldId };
}

const checkedUpdates = (policy: Policy, lines: readonly string[]): RefUpdate[] =>
  lines.map(parseUpdate).filter(({ ref, newId }) => !isZeroId(newId) && policy.checks(ref));

export async function receive(session: Session, policy: Policy, lines: readonly string[]): Promise<Outcome[]> {
  const { repository, options } = session;
  const updates = checkedUpdates(policy, lines);
  if (updates.length === 0) return [];
  const refs = await listRefs(repository, []);
  if (refs.length === 0 && policy.trustsFirstPush) {
    options.notice?.('not checked: the first push to this repository is its baseline');
    return [];
  }

  // Only what went through this hook excuses a finding. Otherwise a finding could get in through a review ref or a tag.
  const checkedTags = await readCheckedTags(repository);
  const wasChecked = (ref: string, id: string): boolean =>
    policy.checks(ref) && (!mayBypassHooks(ref) || checkedTags.has(id));
  const accepted = refs.filter(({ name, id }) => wasChecked(name, id)).map(({ id }) => id);
  const tips = updates.map((update) =>
    wasChecked(update.ref, update.oldId ?? '') ? update : { ...update, oldId: undefined },
  );

  const pinned = policy.pinnedConfig && resolve((await repository.layout()).commonDir, policy.pinnedConfig);
  const choice = { ...options, config: options.config ?? pinned, everyCommit: policy.everyCommit, onServer: true };
  const outcomes = await judgePush(session, tips, accepted, choice);
  if (choice.config !== undefined)
    await markPinnedFindings(outcomes, choice.config, () =>
      judgePush(session, tips, accepted, { ...choice, config: undefined }),
    );

  const deleted = new Set(lines.map(parseUpdate).flatMap(({ ref, newId }) => (isZeroId(newId) ? ref : [])));
  const namespace = (process.env.GIT_NAMESPACE ?? '').replace(/([^/]+)\/*/g, 'refs/namespaces/$1/');
  const names = refs.flatMap(({ name }) => (name.startsWith(namespace) ? name.slice(namespace.length) : []));
  const collisions = findRefCollisions(
    updates,
    names.filter((name) => !deleted.has(name)),
  );
  return [...outcomes, ...(await refCollisionOutcomes(session, collisions, choice))];
}

/** For a push that is let through: its tags may excuse findings from now on. */
export async function recordAccepted({ repository }: Session, policy: Policy, lines: readonly string[]): Promise<void> {
  const tags = checkedUpdates(policy, lines).filter(({ ref }) => mayBypassHooks(ref));
  await addCheckedTags(
    repository,
    tags.map(({ newId }) => newId),
  );
}
