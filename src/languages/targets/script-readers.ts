import { cmakeReader } from './cmake/index.js';
import { makeReader } from './make/index.js';
import { mesonReader } from './meson/index.js';
import { platformioReader } from './platformio.js';
import { premakeReader } from './premake/index.js';
import { qmakeReader } from './qmake/index.js';
import type { TargetReader } from './target.js';

/** The build systems whose files are scripts. */
export const SCRIPT_READERS: readonly TargetReader[] = [
  cmakeReader,
  makeReader,
  mesonReader,
  platformioReader,
  premakeReader,
  qmakeReader,
];
