import { cmakeReader } from './cmake/index.js';
import { makeReader } from './make/index.js';
import type { TargetReader } from './target.js';

/** The build systems whose files are scripts. */
export const SCRIPT_READERS: readonly TargetReader[] = [cmakeReader, makeReader];
