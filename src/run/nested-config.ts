import { CONFIG_NAME, type Config } from '../config/config.js';
import type { Edit, Tree } from '../tree/tree.js';

const MAX_NAMED = 3;

function noticeOf(paths: readonly string[]): string | undefined {
  const nested = paths.filter((path) => path.endsWith(`/${CONFIG_NAME}`));
  if (nested.length === 0) return undefined;
  const more = nested.length > MAX_NAMED ? ` and ${nested.length - MAX_NAMED} more` : '';
  const subject = `${nested.slice(0, MAX_NAMED).join(', ')}${more} ${nested.length === 1 ? 'is' : 'are'}`;
  return `${subject} not read. Put a folder's settings under "overrides" in the ${CONFIG_NAME} at the root`;
}

/** For a change that adds or edits a configuration below the root. */
export function nestedConfigsIn(edits: readonly Edit[]): string | undefined {
  return noticeOf(edits.filter(({ mode }) => mode !== undefined).map(({ path }) => path));
}

/** A submodule's own configuration is read there. */
export function nestedConfigsOf(tree: Tree, { ignore }: Config): string | undefined {
  const files = tree.named(CONFIG_NAME).filter(({ isInSubmodule, path }) => !isInSubmodule && !ignore.covers(path));
  return noticeOf(files.map(({ path }) => path));
}
