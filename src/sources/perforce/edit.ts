import { pushTo } from '../../collections.js';
import { fold } from '../../tree/fold.js';
import { readingsOf } from './local-paths.js';
import type { P4Record } from './marshal.js';
import { Perforce } from './p4.js';
import { escapeForPerforce } from './syntax.js';
import { currentWorkspace, type Workspace } from './workspace.js';

/** What became of a file. */
export interface Opening {
  isOpen: boolean;
  remark: string;
}

const isOutsideRoot = (message: string): boolean => message.startsWith("Path '");

/** Why Perforce cannot be given this path at all. */
export function objectionTo(path: string): string | undefined {
  if (path.includes('...')) return 'Perforce would take "..." for a wildcard';
  return /[\0-\x1f\x7f]/.test(path) ? 'Perforce refuses control characters in a name' : undefined;
}

/** Opens files, given by absolute path, and says for each one that was not opened why not. */
export async function openForEdit(
  cwd: string,
  paths: readonly string[],
  changelist?: string,
): Promise<Map<string, string>> {
  const openings = [...(await open(cwd, paths, changelist))];
  return new Map(openings.filter(([, { isOpen }]) => !isOpen).map(([path, { remark }]) => [path, remark]));
}

export async function open(cwd: string, paths: readonly string[], changelist?: string): Promise<Map<string, Opening>> {
  const openings = new Map(paths.map((path) => [path, refused(objectionTo(path))]));
  const asked = paths.filter((path) => !objectionTo(path));
  if (asked.length === 0) return openings;

  const p4 = new Perforce(cwd);
  const workspace = await currentWorkspace(p4);
  const names = asked.map((path) => workspace.clientPathOf(path) ?? escapeForPerforce(path));
  const matches = await filesLike(p4, workspace, names);
  // A file that the workspace lacks is asked for all the same, so that the server says why.
  const files = names.map((name, index) => (matches[index]!.length === 1 ? matches[index]![0]!.depotFile! : name));
  const args = ['edit', ...(changelist === undefined ? [] : ['-c', changelist])];
  const answers = answersIn(await p4.records({ args, files, bears: isOutsideRoot }));
  asked.forEach((path, index) =>
    openings.set(path, openingOf(matches[index]!, answers.get(files[index]!), changelist)),
  );
  return openings;
}

function refused(remark = 'p4 did not say that it was opened'): Opening {
  return { isOpen: false, remark };
}

/** p4 exits with 0 for "not on client" and "can't edit", so a file counts as open only if a record says so. */
function openingOf(matches: readonly P4Record[], answer: Opening | undefined, wanted: string | undefined): Opening {
  if (matches.length > 1) return refused(`it could be any of ${matches.map((file) => file.depotFile).join(', ')}`);
  const { action, change, depotFile } = matches[0] ?? {};
  if (answer?.isOpen || !action || action.endsWith('delete')) return answer ?? refused();
  const state = `already open for ${action} in ${change === 'default' ? 'the default changelist' : `changelist ${change}`}`;
  if (wanted === undefined || wanted === change) return { isOpen: true, remark: state };
  return refused(`it is ${state}. To move it: p4 reopen -c ${wanted} "${depotFile}"`);
}

/** The first word on each file, by the name that it was asked for. A message is "NAME[#REV] - remark". */
function answersIn(records: readonly P4Record[]): Map<string, Opening> {
  const answers = new Map<string, Opening>();
  for (const { code, depotFile, data = '' } of records.toReversed()) {
    if (code === 'stat') answers.set(depotFile!, { isOpen: true, remark: 'opened for edit' });
    else if (isOutsideRoot(data))
      answers.set(data.slice("Path '".length, data.indexOf("' is not")), refused(data.trim()));
    // Both a name and a remark can hold a dash.
    for (const { index, 0: gap } of data.matchAll(/(#\d+)? - /g)) {
      const name = data.slice(0, index);
      if (!answers.get(name)?.isOpen) answers.set(name, refused(data.slice(index + gap.length).trim()));
    }
  }
  return answers;
}

/** For each name, the workspace's file that is spelled so, or else those that differ only in case. */
async function filesLike(p4: Perforce, workspace: Workspace, names: readonly string[]): Promise<P4Record[][]> {
  const args = ['fstat', '-Op', '-T', 'depotFile,clientFile,path,haveRev,action,change'];
  const wanted = new Set(names.map(fold));
  const search = async (files: readonly string[]): Promise<P4Record[][]> => {
    const found = new Map<string, P4Record[]>();
    await p4.each({ args, files, bears: isOutsideRoot }, (file) => {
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
  return [clientFile, escapeForPerforce(path)].flatMap(readingsOf);
}
