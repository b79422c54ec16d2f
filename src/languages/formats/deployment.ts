// The formats of containers and of continuous integration.
import type { Format, PathField } from './format.js';
import { tokens, yamlScalars } from './readers.js';
import type { Entry } from '../../tree/entry.js';
import { ancestorsOf } from '../../tree/paths.js';
import { GLOB_FOLDER, hasExtension } from './builds.js';

/** A vendored project's workflow is about that project. */
function checkoutOf({ path }: Entry): string[] {
  const own = /^(?:(.*)\/)?\.(?:github|gitea|forgejo|circleci|gitlab)[/-]/.exec(path);
  return own ? [own[1] ?? ''] : ancestorsOf(path);
}

/** Each word but the last, which is the destination. */
const COPIED = /(?<![^\s",[])(?:(?<=")[^",]+(?="\s*,)|[^\s",[\]\\]+(?=[\s\\]+[^\s\\]))/;
/** With `from`, the source is in another image. */
const BOUND = /(?<!\S)--mount=(?!\S*from=)type=bind,(?:[^\s,]+,)*?(?:source|src)=([^\s,]+)(?=[\s,]|$)/;
const COMMAND_WORD = /(?:^|[ \t])#.*|(?<![^\s"'=(])([^\s"'=;&|<>()]+)/;
const VOLUME: PathField = {
  at: /^\/services\/[^/]+\/volumes(\/source)?$/,
  pick: /^\.\.?\/[^:]+/,
  wanted: 'any',
  floats: true,
};

export const DEPLOYMENT_FORMATS: readonly Format[] = [
  {
    name: 'dockerfile',
    files: '/dockerfile dockerfile.* /containerfile containerfile.* dockerfile',
    read: tokens(
      /^[ \t]*(?:COPY|ADD|copy|add) (?!.*(?:--from|<<))(?<copied>(?:.*\\(?:\r\n?|\n))*.*)/,
      /^[ \t]*(?:RUN|run) +(?<mounts>--mount(?:.*\\(?:\r\n?|\n))*.*)/,
      /(?:.*\\(?:\r\n?|\n))*.+/,
    ),
    places: [
      { at: /copied/, pick: COPIED, from: 'above', confined: true, wanted: 'any', only: (path) => /[./]/.test(path) },
      // A bare word may be what an earlier step of the build makes.
      { at: /copied/, pick: COPIED, from: 'above', confined: true, wanted: 'any', warns: 'both' },
      { at: /copied/, ...GLOB_FOLDER, pick: /(?<![^\s"])([^\s",*]+)\/[^\s"*/]*\*/, from: 'above', confined: true },
      { at: /mounts/, pick: BOUND, from: 'above', confined: true, wanted: 'any' },
    ],
    namesOutputs: true,
    quiet: true,
  },
  {
    // Compose files and workflows have all kinds of names, so they are known by their keys.
    name: 'yaml',
    files: 'yml yaml',
    read: yamlScalars(/^(services|jobs|runs|steps|stages|include):|^ +script:/m, {
      dockerfile: [['context']],
      run: [['working-directory'], ['defaults', 'run', 'working-directory']],
    }),
    places: [
      // In a Compose file that adds to another, paths start from the folder of that one.
      { at: /^\/services\/[^/]+\/build(\/context)?$/, wanted: 'folder', floats: true },
      {
        at: /^\/services\/[^/]+\/(build\/dockerfile|env_file(\/path)?|extends\/file)$|^\/(configs|secrets)\/[^/]+\/file$/,
        floats: true,
      },
      { ...VOLUME, only: hasExtension, warns: 'move' },
      // Docker makes a folder that is missing: ./data may be meant beside a Data that holds sources.
      { ...VOLUME, warns: 'both' },
      {
        at: /^\/(jobs|runs)\/.*\buses$/,
        anchor: /^\.\//,
        from: checkoutOf,
        implies: ['*/action.yml', '*/action.yaml', '*'],
      },
      { at: /^\/include\/local$/, anchor: /^\/?/, from: checkoutOf },
      // A job may run on Windows, change its folder, or make the file first.
      { at: /^\/(jobs|defaults)\/.*\bworking-directory$/, from: checkoutOf, wanted: 'folder', warns: 'both' },
      { at: /^\/on\/\w+\/paths$/, pick: /^([^*]*)\/[^*/]*\*|^[^*]+$/, from: checkoutOf, wanted: 'any', warns: 'both' },
      {
        at: /\/(run|run\/command|bash|(before_|after_)?script)$/,
        pick: COMMAND_WORD,
        only: (path) => path.includes('/') && hasExtension(path),
        from: checkoutOf,
        warns: 'both',
      },
    ],
    namesOutputs: true,
    quiet: true,
  },
];
