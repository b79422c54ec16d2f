// The formats of containers and of continuous integration.
import type { Format } from './format.js';
import { dockerfile } from './dockerfile.js';
import { yamlScalars } from './yaml.js';
import type { Entry } from '../../tree/entry.js';
import { ancestorsOf, joinPath, parentOf } from '../../tree/paths.js';
import { GLOB_FOLDER, hasExtension } from './builds.js';

/** The folders that may be the job's checkout. In a vendored project, that is the project's own folder. */
function checkoutOf({ path }: Entry): string[] {
  const own = /^(?:(.*)\/)?\.(?:github|gitea|forgejo|circleci|gitlab)[/-]/.exec(path);
  return own ? [own[1] ?? ''] : ancestorsOf(path);
}

/** GitLab has an `include` too, which starts elsewhere. */
const folderIfCompose = ({ name, path }: Entry): string[] => (/compose/i.test(name) ? [parentOf(path)] : []);
const isYaml = (path: string): boolean => /\.ya?ml$/i.test(path);

const IN_CONTEXT = { from: 'above', confined: true, wanted: 'any' } as const;
const COMMAND_WORD = /(?:^|[ \t])#.*|(?<![^\s"'=(])([^\s"'=;&|<>()]+)/;

export const DEPLOYMENT_FORMATS: readonly Format[] = [
  {
    name: 'dockerfile',
    files: '/dockerfile dockerfile.* /containerfile containerfile.* dockerfile',
    read: dockerfile,
    fields: [
      { at: /copied/, ...IN_CONTEXT, only: (path) => /[./]/.test(path) },
      // A bare word may be what an earlier step of the build makes.
      { at: /copied/, ...IN_CONTEXT, warns: 'both' },
      { at: /copied/, ...IN_CONTEXT, ...GLOB_FOLDER },
      { at: /mounted/, ...IN_CONTEXT },
    ],
    namesOutputs: true,
    quiet: true,
  },
  {
    // Compose files and workflows have all kinds of names, so they are known by their keys.
    name: 'yaml',
    files: 'yml yaml',
    read: yamlScalars(/^(services|jobs|runs|steps|stages|include|nav):|^ +script:/m, {
      dockerfile: [['context']],
      run: [['working-directory'], ['defaults', 'run', 'working-directory']],
    }),
    fields: [
      // In a Compose file that adds to another, paths start from the folder of that one.
      { at: /^\/services\/[^/]+\/build(\/context)?$/, wanted: 'folder', floats: true },
      { at: /^\/services\/[^/]+\/(build\/dockerfile|env_file(\/path)?|extends\/file)$/, floats: true },
      { at: /^\/include(\/path)?$/, only: isYaml, from: folderIfCompose },
      { at: /^\/services\/[^/]+\/env_file\?\/path$|^\/(configs|secrets)\/[^/]+\/file$/, floats: true, warns: 'both' },
      // Docker makes a folder that is missing: ./data may be meant beside a Data that holds sources.
      {
        at: /^\/services\/[^/]+\/volumes(\/source)?$/,
        pick: /^\.\.?\/[^:]+/,
        wanted: 'any',
        floats: true,
        warns: 'both',
      },
      { at: /^\/jobs\/[^/]+\/uses$/, anchor: /^\.\//, from: checkoutOf },
      {
        at: /^\/(jobs|runs)\/.*\buses$/,
        anchor: /^\.\//,
        from: checkoutOf,
        implies: ['*/action.yml', '*/action.yaml', '*'],
        warns: 'both',
      },
      { at: /^\/include\/local$/, anchor: /^\/?/, from: checkoutOf, warns: 'both' },
      // MkDocs.
      { at: /^\/nav(\/|$)/, only: hasExtension, from: ({ path }) => [joinPath(parentOf(path), 'docs')], warns: 'both' },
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
