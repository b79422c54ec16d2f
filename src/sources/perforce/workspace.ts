import { CasegateError } from '../../errors.js';
import { partsBelow } from './local-paths.js';
import type { P4Record } from './marshal.js';
import type { Perforce } from './p4.js';
import { escapeForPerforce, pathFrom } from './syntax.js';

export interface Workspace {
  name: string;
  /** Equal for two names that the server takes for one. */
  keyOf(name: string): string;
  /**
   * A local path in client syntax, where it is below the root. p4 itself compares only the text, and so refuses a path
   * that reaches the root in another way.
   */
  clientPathOf(path: string): string | undefined;
}

export async function currentWorkspace(p4: Perforce): Promise<Workspace> {
  const workspace = await findWorkspace(p4);
  if (workspace) return workspace;
  throw new CasegateError('p4 knows no workspace here. Set P4CLIENT, or go to a folder with a P4CONFIG file');
}

export async function findWorkspace(p4: Perforce): Promise<Workspace | undefined> {
  const { clientName, clientRoot, caseHandling } = await p4.info();
  if (!clientName || !clientRoot) return undefined;
  const below = partsBelow(clientRoot);
  return {
    name: clientName,
    keyOf: keysFor(caseHandling),
    clientPathOf(path) {
      const parts = below(path)?.map(escapeForPerforce);
      return parts && pathFrom([clientName, ...parts]);
    },
  };
}

/** `caseHandling` is as `p4 info` has it. */
export function keysFor(caseHandling: string | undefined): Workspace['keyOf'] {
  return (name) => (caseHandling === 'sensitive' ? name : name.toLowerCase());
}

/** The fields of `p4 change -o`, such as User, Client and Status. It fails if there is no such changelist. */
export async function changelistForm(p4: Perforce, change: string): Promise<P4Record> {
  return (await p4.stats({ args: ['change', '-o', change] }))[0] ?? {};
}
