import type { TargetReader } from './target.js';

/** The build systems whose project files an IDE writes. */
export const IDE_READERS: readonly TargetReader[] = [];
