import { BUILD_ID } from '../build-info.js';
import { once } from '../collections.js';
import { nameKey } from '../tree/fold.js';

/** Another build may scan differently, and another Unicode version may fold differently. */
export const cacheVersion = once((): number => BUILD_ID ^ nameKey(process.versions.unicode ?? ''));
