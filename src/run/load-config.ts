import { readFileSync, statSync } from 'node:fs';
import { CasegateError, codeOf, messageOf } from '../errors.js';
import { DEFAULT_LIMITS, LIMIT_SETTINGS, type Limits } from '../tree/limits.js';
import { readOne, type Snapshot } from '../tree/snapshot.js';
import { Config, CONFIG_NAME, type ConfigData } from '../config/config.js';
import { MAX_CONFIG_SIZE, parseConfig } from '../config/parse.js';

export interface ConfigChoice {
  /** A file on disk to use in place of the snapshot's own. */
  config?: string;
  perforce?: boolean;
  /** A limit is never read from the tree, where a pusher could raise it. */
  limits?: Partial<Limits>;
}

export async function loadConfig(snapshot: Snapshot, choice: ConfigChoice): Promise<Config> {
  const data = choice.config === undefined ? await storedConfig(snapshot) : readConfigFile(choice.config);
  const limits = { ...DEFAULT_LIMITS };
  for (const { name } of LIMIT_SETTINGS)
    limits[name] = choice.limits?.[name] ?? snapshot.limits?.[name] ?? limits[name];
  return new Config(choice.perforce ? { ...data, perforce: true } : data, limits);
}

async function storedConfig(snapshot: Snapshot): Promise<ConfigData> {
  const file = snapshot.tree.get(CONFIG_NAME);
  if (!file) return {};
  if (file.kind !== 'file') throw new CasegateError(`${CONFIG_NAME} must be a plain file, not a ${file.kind}`);
  const content = await readOne(snapshot, file);
  if (content === 'too-large') throw new CasegateError(`${CONFIG_NAME} is larger than 1 MiB`);
  if (content === 'absent') throw new CasegateError(`the content of ${CONFIG_NAME} is missing`);
  return parseConfig(content, CONFIG_NAME);
}

export function readConfigFile(path: string): ConfigData {
  let bytes: Buffer;
  try {
    if (statSync(path).size > MAX_CONFIG_SIZE) throw new Error('it is larger than 1 MiB');
    bytes = readFileSync(path);
  } catch (error) {
    const reason = codeOf(error) === 'ENOENT' ? 'it does not exist' : messageOf(error);
    throw new CasegateError(`cannot read the configuration ${path}: ${reason}`);
  }
  return parseConfig(bytes, path);
}
