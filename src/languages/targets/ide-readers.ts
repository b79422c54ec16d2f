import { dspReader } from './ide/dsp.js';
import { EMBEDDED_READERS } from './ide/embedded/index.js';
import { unrealReader } from './ide/unreal/index.js';
import { msbuildReader } from './ide/msbuild/index.js';
import { vcprojReader } from './ide/vcproj.js';
import type { TargetReader } from './target.js';

/** The build systems whose project files an IDE writes. */
export const IDE_READERS: readonly TargetReader[] = [
  msbuildReader,
  vcprojReader,
  dspReader,
  unrealReader,
  ...EMBEDDED_READERS,
];
