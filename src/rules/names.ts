import { encodePath, hasInvalidUtf8 } from '../text/path-bytes.js';
import type { Entry } from '../tree/entry.js';
import { parentOf } from '../tree/paths.js';
import type { RawFinding } from './finding.js';

const MAX_NAME_BYTES = 255;
/** The server's default, less the shortest usual start of a path, //depot/. */
const MAX_DEPOT_PATH_BYTES = 1024 - '//depot/'.length;
const DEVICE = /^(aux|con|nul|prn|conin\$|conout\$|com[1-9]|lpt\d) *(?=[.:]|$)/i;
/** Catch-all and intercepting routes of web frameworks. */
const WEB_ROUTE = /\[\.\.\.[^\].]*\]|\(\.\.\.\)/g;
const PLAINLY_FINE = /^(?!aux|con|nul|prn|com|lpt)[\w+,-]{0,120}(\.[\w+,-]{1,30}){0,4}$/i;

/** What is wrong with the entry's own name. The folders above it have their own findings. */
export function nameFindings(entry: Entry, perforce: boolean): RawFinding[] {
  const { name, path } = entry;
  const inDepot = perforce && depotProblem(entry);
  if (!inDepot && PLAINLY_FINE.test(name)) return [];
  const findings: RawFinding[] = [];
  const add = (rule: RawFinding['rule'], message: string, advice = 'Rename it.'): void => {
    findings.push({ rule, path, message, advice });
  };

  const onWindows = windowsProblem(name);
  if (onWindows) add('windows-name', `Git for Windows cannot check out "${name}": ${onWindows}`);
  const inPerforce = perforceProblem(name, perforce);
  if (inPerforce) add('perforce-name', `Perforce refuses "${name}": ${inPerforce}`);
  else if (inDepot) add('perforce-name', ...inDepot);
  const wildcard = /[@#%*]/.exec(name)?.[0];
  if (wildcard) {
    const advice = 'Rename it, or add it with `p4 add -f` and escape the name in every later command.';
    add('perforce-wildcard', `"${name}" holds ${wildcard}, which Perforce takes for a wildcard`, advice);
  }
  const bytes = encodePath(name).length;
  if (bytes > MAX_NAME_BYTES)
    add('name-too-long', `this name is ${bytes} bytes long, and Linux allows ${MAX_NAME_BYTES}`);
  return findings;
}

function windowsProblem(name: string): string | undefined {
  const device = DEVICE.exec(name)?.[1];
  if (device) return `${device.toUpperCase()} is the name of a device`;
  const character = /[<>:"|?*\\\x01-\x1f]/.exec(name)?.[0];
  if (character) return `it holds ${character < ' ' ? 'a control character' : character}`;
  return /[ .]$/.test(name) ? `it ends in a ${name.endsWith('.') ? 'dot' : 'space'}` : undefined;
}

function perforceProblem(name: string, perforce: boolean): string | undefined {
  if ((perforce ? name : name.replace(WEB_ROUTE, '_')).includes('...')) return '"..." is a wildcard that has no escape';
  if (/[\x01-\x1f\x7f]/.test(name)) return 'it holds a control character';
  return perforce && hasInvalidUtf8(name) ? 'it is not valid UTF-8' : undefined;
}

/** What matters only where the tree is known to go to a depot. */
function depotProblem({ name, path, kind }: Entry): [message: string, advice?: string] | undefined {
  if (kind === 'submodule')
    return [`git-p4 cannot submit the submodule "${name}"`, 'Commit its files instead, or keep it out of Git.'];
  if (path === name && name.startsWith('-'))
    return [`git-p4 cannot submit "${name}": in the root folder, p4 takes it for an option`];
  // No character takes more than three bytes.
  if (name.length * 3 < MAX_NAME_BYTES - 2 && path.length * 3 <= MAX_DEPOT_PATH_BYTES) return undefined;

  // The server keeps a file as NAME,v or NAME,d.
  const [bytes, maxBytes] = [bytesInDepot(name), MAX_NAME_BYTES - (kind === 'folder' ? 0 : 2)];
  if (bytes > maxBytes && encodePath(name).length <= MAX_NAME_BYTES)
    return [`this name takes ${bytes} bytes in a depot, and a Perforce server allows ${maxBytes}`];
  // Only the first folder or file that is too deep is reported.
  if (bytesInDepot(path) > MAX_DEPOT_PATH_BYTES && bytesInDepot(parentOf(path)) <= MAX_DEPOT_PATH_BYTES)
    return ["with the depot's name, this path is over the 1,024 bytes that Perforce allows", 'Shorten it.'];
  return undefined;
}

const bytesInDepot = (path: string): number => encodePath(path.replace(/[@#%*]/g, '%XX')).length;
