// The real tool of each format. `accepts` says whether it finds every path of the project in a folder. None uses the network.
import fs from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { locate, Repo, run, runAsync, skip, tempFolder } from '../repo.js';

const verdictOf = ({ status, output }) => ({ accepts: status === 0, output });
const sh = (script, cwd, env) => verdictOf(run('sh', ['-ec', script], { cwd, env }));
const scripted = (needs, script) => ({ needs, judge: (cwd) => sh(script, cwd, { HOME: tempFolder() }) });

/** It builds from scratch, in a store of its own. RUN fails there for want of a program, but only after it has looked for its mounts. */
function buildImage(context, dockerfile) {
  const store = tempFolder();
  const options = ['--root', join(store, 'root'), '--runroot', join(store, 'run'), '--storage-driver', 'vfs'];
  const build = ['bud', '--isolation', 'chroot', '--pull-never', '--file', dockerfile, context];
  const { status, output } = run('buildah', [...options, ...build]);
  return { accepts: (status === 0 || output.includes('exec /none')) && !output.includes("couldn't find"), output };
}

/** `config` needs no daemon. It says where each image is built from, and Buildah builds it. */
function compose(cwd) {
  const { status, stdout, output } = run('docker-compose', ['config', '--format', 'json'], { cwd });
  if (status !== 0) return { accepts: false, output };
  const builds = Object.values(JSON.parse(stdout).services).flatMap(({ build }) => build ?? []);
  const verdicts = builds.map(({ context, dockerfile }) => buildImage(context, join(context, dockerfile)));
  return verdicts.find(({ accepts }) => !accepts) ?? { accepts: true, output };
}

/** Wget asks a plain server for all that index.html loads or links to. */
async function browse(cwd) {
  const missing = [];
  const server = createServer(({ url }, response) => {
    const path = join(cwd, decodeURIComponent(new URL(url, 'http://localhost').pathname));
    if (!fs.existsSync(path)) return (missing.push(url), response.writeHead(404).end());
    response.writeHead(200, { 'content-type': `text/${path.split('.').at(-1)}` }).end(fs.readFileSync(path));
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const page = `http://127.0.0.1:${server.address().port}/index.html`;
  await runAsync('wget', ['-q', '--no-proxy', '-e', 'robots=off', '-r', '-p', page], { cwd: tempFolder() });
  server.close();
  return { accepts: missing.length === 0, output: missing.join(' ') };
}

/** Vite and its Vue plugin are the ones that npm installed beside the `sass` on PATH. */
function vite(cwd) {
  const modules = join(fs.realpathSync(locate('sass')), '../..');
  if (!fs.existsSync(join(modules, '@vitejs/plugin-vue'))) skip('needs vite, vue and @vitejs/plugin-vue beside sass');
  const build = { lib: { entry: 'App.vue', formats: ['es'], fileName: 'a' }, rollupOptions: { external: ['vue'] } };
  const config = `import vue from '@vitejs/plugin-vue';\nexport default { plugins: [vue()], build: ${JSON.stringify(build)} };\n`;
  new Repo(cwd).write({ 'vite.config.mjs': config, 'package.json': '{ "name": "a" }' });
  fs.symlinkSync(modules, join(cwd, 'node_modules'));
  const { status, output } = run(process.execPath, [join(modules, 'vite/bin/vite.js'), 'build'], { cwd });
  return { accepts: status === 0 && !output.includes("didn't resolve"), output };
}

let bazelHome;

/** Bazel takes no path with a space, and is slow to unpack itself, so its cases share a folder. Batch mode starts no server. */
function bazel(project) {
  bazelHome ??= fs.mkdtempSync(join(tmpdir(), 'casegate-bazel-'));
  const cwd = join(bazelHome, 'project');
  fs.rmSync(cwd, { recursive: true, force: true });
  fs.cpSync(project, cwd, { recursive: true });
  const startup = [
    '--batch',
    '--host_jvm_args=-XX:TieredStopAtLevel=1',
    `--output_user_root=${join(bazelHome, 'out')}`,
  ];
  return verdictOf(
    run('bazel', [...startup, 'build', '--experimental_repository_disable_download', '//app:all'], {
      cwd,
      env: { HOME: bazelHome },
    }),
  );
}

export function cleanUp() {
  if (bazelHome) run('sh', ['-c', 'chmod -R u+w "$0"; rm -rf "$0"', bazelHome]);
}

/** Godot goes on after most failures, and says so. */
function godot(cwd) {
  const home = tempFolder();
  const { output } = run('godot3-server', ['--path', '.', '--quit'], { cwd, env: { HOME: home }, timeout: 60_000 });
  return { accepts: !/ERROR(?!.*locale)|FAILED/.test(output), output };
}

/** PlatformIO would download SCons and a platform. It gets the installed SCons, and a platform for this machine's gcc. */
function platformio(cwd) {
  const packageOf = (folder, type, name, version) => ({
    [`${folder}/${name}/.piopm`]: JSON.stringify({ type, name, version, spec: { owner: 'platformio', name } }),
    [`${folder}/${name}/${type === 'tool' ? 'package' : type}.json`]: JSON.stringify({ name, version, title: name }),
  });
  // The two may be installed for different Pythons.
  const [, scons] = /SCons path: \['(.+?)'/.exec(run('scons', ['--version'], { cwd }).output);
  const core = new Repo(tempFolder()).write({
    ...packageOf('packages', 'tool', 'tool-scons', '4.40801.0'),
    ...packageOf('platforms', 'platform', 'host', '1.0.0'),
    'packages/tool-scons/scons.py': `import sys\nsys.path.append(${JSON.stringify(dirname(scons))})\nimport SCons.Script\nSCons.Script.main()\n`,
    'platforms/host/builder/main.py':
      "env = DefaultEnvironment()\nenv.Tool('gcc')\nenv.Tool('g++')\nDefault(env.BuildProgram())\n",
  });
  const env = { PLATFORMIO_CORE_DIR: core.root, PLATFORMIO_SETTING_ENABLE_TELEMETRY: 'no' };
  const { status, output } = run('pio', ['run'], { cwd, env });
  return { accepts: status === 0 && !output.includes('Ignoring missing'), output };
}

export const TOOLS = {
  git: scripted(
    [],
    'git init -q; for path in ext/*; do git update-index --add --cacheinfo "160000,$(printf %040d 1),$path"; done; git submodule status',
  ),
  rcc: scripted(['rcc'], 'rcc -qt=5 app.qrc -o out.cpp'),
  meson: scripted(['meson', 'ninja', 'cc'], 'meson setup .out; ninja -C .out'),
  bazel: { needs: ['bazel'], judge: bazel },
  premake: scripted(['premake4', 'make', 'cc'], 'premake4 gmake; make'),
  platformio: { needs: ['pio', 'scons', 'cc'], judge: platformio },
  godot: { needs: ['godot3-server'], judge: godot },
  buildah: { needs: ['buildah'], judge: (cwd) => buildImage(cwd, join(cwd, 'Dockerfile')) },
  compose: { needs: ['docker-compose', 'buildah'], judge: compose },
  actionlint: scripted(['actionlint'], 'git init -q; actionlint -shellcheck= -pyflakes='),
  sass: scripted(['sass'], 'sass --load-path=. --load-path=lib css/site.s?ss'),
  less: scripted(['lessc'], 'lessc --include-path=. css/site.less'),
  wget: { needs: ['wget'], judge: browse },
  vite: { needs: ['sass'], judge: vite },
};
