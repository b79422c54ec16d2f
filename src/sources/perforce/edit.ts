import { pushTo } from '../../collections.js';
import { fold } from '../../tree/fold.js';
import { decodingsOf } from './local-paths.js';
import type { P4Record } from './marshal.js';
import { Perforce } from './p4.js';
import { escapeForPerforce } from './syntax.js';
import { currentWorkspace, type Workspace } from './workspace.js';

/** Whether a file was opened, and what to tell the user. */
export interface OpenResult {
  isOpen: boolean;
  message: string;
}

const isOutsideRoot = (message: string): boolean => message.startsWith("Path '");

/** Why Perforce cannot be given this path at all. */
export function whyUnsupported(path: string): string | undefined {
  if (path.includes('...')) return 'Perforce would take "..." for a wildcard';
  return /[\0-\x1f\x7f]/.test(path) ? 'Perforce refuses control characters in a name' : undefined;
}

/** Opens files, given by absolute path, and says for each one that was not opened why not. */
export async function openForEdit(
  cwd: string,
  paths: readonly string[],
  changelist?: string,
): Promise<Map<string, string>> {
  const results = [...(await open(cwd, paths, changelist))];
  return new Map(results.filter(([, { isOpen }]) => !isOpen).map(([path, { message }]) => [path, message]));
}

export async function open(
  cwd: string,
  paths: readonly string[],
  changelist?: string,
): Promise<Map<string, OpenResult>> {
  const results = new Map(paths.map((path) => [path, refused(whyUnsupported(path))]));
  const asked = paths.filter((path) => !whyUnsupported(path));
  if (asked.length === 0) return results;

  const p4 = new Perforce(cwd);
  const workspace = await currentWorkspace(p4);
  const names = asked.map((path) => workspace.clientPathOf(path) ?? escapeForPerforce(path));
  const matches = await matchingFiles(p4, workspace, names);
  // A file that the workspace lacks is still asked for, so that the server says why.
  const files = names.map((name, index) => (matches[index]!.length === 1 ? matches[index]![0]!.depotFile! : name));
  const args = ['edit', ...(changelist === undefined ? [] : ['-c', changelist])];
  const answers = resultsIn(await p4.records({ args, files, tolerates: isOutsideRoot }));
  asked.forEach((path, index) => results.set(path, resultOf(matches[index]!, answers.get(files[index]!), changelist)));
  return results;
}

function refused(message = 'p4 did not say that it was opened'): OpenResult {
  return { isOpen: false, message };
}

/** p4 exits with 0 for "not on client" and "can't edit", so a file counts as open only if a record says so. */
function resultOf(
  matches: readonly P4Record[],
  answer: OpenResult | undefined,
  wanted: string | undefined,
): OpenResult {
  if (matches.length > 1) return refused(`it could be any of ${matches.map((file) => file.depotFile).join(', ')}`);
  const { action, change, depotFile } = matches[0] ?? {};
  if (answer?.isOpen || !action || action.endsWith('delete')) return answer ?? refused();
  const state = `already open for ${action} in ${change === 'default' ? 'the default changelist' : `changelist ${change}`}`;
  if (wanted === undefined || wanted === change) return { isOpen: true, message: state };
  return refused(`it is ${state}. To move it: p4 reopen -c ${wanted} "${depotFile}"`);
}

/** The first result for each file, by the name that it was asked for. A record says "NAME[#REV] - message". */
function resultsIn(records: readonly P4Record[]): Map<string, OpenResult> {
  const answers = new Map<string, OpenResult>();
  for (const { code, depotFile, data = '' } of records.toReversed()) {
    if (code === 'stat') answers.set(depotFile!, { isOpen: true, message: 'opened for edit' });
    else if (isOutsideRoot(data))
      answers.set(data.slice("Path '".length, data.indexOf("' is not")), refused(data.trim()));
    // Both a name and a message can hold a dash.
    for (const { index, 0: gap } of data.matchAll(/(#\d+)? - /g)) {
      const name = data.slice(0, index);
      if (!answers.get(name)?.isOpen) answers.set(name, refused(data.slice(index + gap.length).trim()));
    }
  }
  return answers;
}

/** For each name, the workspace's file that is spelled so, or else those that differ only in case. */
async function matchingFiles(p4: Perforce, workspace: Workspace, names: readonly string[]): Promise<P4Record[][]> {
  const args = ['fstat', '-Op', '-T', 'depotFile,clientFile,path,haveRev,action,change'];
  const wanted = new Set(names.map(fold));
  const search = async (files: readonly string[]): Promise<P4Record[][]> => {
    const found = new Map<string, P4Record[]>();
    await p4.each({ args, files, tolerates: isOutsideRoot }, (file) => {
      if (!file.haveRev && !file.action) return;
      for (const name of spellingsOf(file)) if (wanted.has(fold(name))) pushTo(found, fold(name), file);
    });
    return names.map((name) => {
      const alike = [...new Map(found.get(fold(name))?.map((file) => [file.depotFile, file])).values()];
      const exact = alike.filter((file) => spellingsOf(file).includes(name));
      return exact.length > 0 ? exact : alike;
    });
  };
  const matches = await search(names);
  // A case-insensitive disk keeps the spelling of whatever was synced first, and the server cannot search without case.
  return matches.every(({ length }) => length > 0) ? matches : search([`//${workspace.name}/...`]);
}

function spellingsOf({ clientFile = '', path = '' }: P4Record): string[] {
  return [clientFile, escapeForPerforce(path)].flatMap(decodingsOf);
}
