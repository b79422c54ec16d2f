// As much of p4 and a case-sensitive p4d as the tests need, for one workspace that maps //depot/main and is always
// synced. Where the real programs are installed, a test compares its answers with theirs. The p4d that we test with has no
// task or sparse streams, so what it says of them follows Perforce's manuals.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';

const DEPOT = '//depot/main/';
const STATE = join(/-r "(.*)"/.exec(process.env.P4PORT)[1], 'state.json');
const EMPTY = { revisions: {}, open: {}, changes: {}, streams: {} };
const state = fs.existsSync(STATE) ? JSON.parse(fs.readFileSync(STATE)) : EMPTY;
const save = () => fs.writeFileSync(STATE, JSON.stringify(state));
const stdin = () => fs.readFileSync(0, 'utf8');

const words = process.argv.slice(2);
function takeOptions() {
  const options = {};
  while (words[0]?.startsWith('-')) options[words[0]] = /^-[bxFQTctdm]$/.test(words.shift()) ? words.shift() : true;
  return options;
}
const [general, command, options] = [takeOptions(), words.shift(), takeOptions()];
const args = general['-x'] ? stdin().split('\n').filter(Boolean) : words;

function marshalled(value) {
  const bytes = Buffer.from(typeof value === 'number' ? '' : value);
  const head = Buffer.from(typeof value === 'number' ? 'i....' : 's....');
  head.writeInt32LE(typeof value === 'number' ? value : bytes.length, 1);
  return [head, bytes];
}
function send(record) {
  if (record.severity > 2) process.exitCode = 1;
  const pairs = Object.entries(record).filter(([, value]) => value !== undefined);
  const parts = [Buffer.from('{'), ...pairs.flat().flatMap(marshalled), Buffer.from('0')];
  const line = general['-F'] && `${general['-F'].replace(/%(\w+)%/g, (_, field) => record[field] ?? '')}\n`;
  process.stdout.write(general['-G'] ? Buffer.concat(parts) : (line ?? record.data ?? ''));
}
const stat = (fields) => send({ code: 'stat', ...fields });
const inform = (data) => send({ code: 'info', level: 0, data });
const warn = (data) => send({ code: 'error', data: `${data}\n`, severity: 2, generic: 17 });
const fail = (data, generic = 2) => send({ code: 'error', data: `${data}\n`, severity: 3, generic });

// Files are known by their escaped path below the root.
const localOf = (name) => join(state.root, decodeURIComponent(name));
const nameOf = (arg) =>
  arg.startsWith('//')
    ? arg.replace(/^\/\/((ws|depot\/main|depot(?=\/\.\.\.))\/|(?=\.\.\.))/, '')
    : relative(state.root, resolve(arg)).replaceAll(sep, '/');
const globOf = (arg) =>
  new RegExp(`^${nameOf(arg).replace(/\.\.\.|\W/g, (sign) => ({ '...': '.*', '*': '[^/]*' })[sign] ?? `\\${sign}`)}$`);
const isGone = (revision) => !revision || revision.action.endsWith('delete');
const headOf = (name) => state.revisions[name]?.at(-1);
const contentOf = (name, type) =>
  type === 'symlink'
    ? `${fs.readlinkSync(localOf(name))}\n`
    : fs.readFileSync(localOf(name), type === 'utf16' ? 'utf16le' : 'utf8').replace(/^\ufeff/, '');

/** Each file that an argument names, with the revision that it asks for. */
function matching(arg) {
  const [, path, number, change, time] = /^(.*?)(?:#(\w+)|@=(\d+)|@(\d+))?$/.exec(arg);
  const wanted = globOf(path);
  return [...new Set([...Object.keys(state.revisions), ...Object.keys(state.open)])]
    .filter((name) => wanted.test(name))
    .sort()
    .map((name) => {
      const open = state.open[name];
      const sent = open?.change === change ? open?.sent : undefined;
      const history = (state.revisions[name] ?? []).filter(({ isPrivate }) => process.env.P4CLIENT || !isPrivate);
      if (change) return { name, open, revision: sent ?? history.find((each) => each.change === change) };
      if (time) return { name, open, revision: history.findLast((each) => Number(each.change) <= Number(time)) };
      return { name, open, revision: history.find(({ rev }) => rev === number) ?? history.at(-1) };
    })
    .filter(({ revision }) => (number === 'have' ? !isGone(revision) : revision || !(number || change || time)));
}
function eachMatch(visit, keep = () => true) {
  for (const arg of args) {
    const files = matching(arg).filter(keep);
    files.forEach(visit);
    if (files.length === 0)
      warn(`${arg} - ${arg.includes('@=') ? 'no file(s) at that changelist number' : 'no such file(s)'}.`);
  }
}
const unsent = (verb, name) =>
  fail(
    `Librarian ${verb} depot/main/${name} failed.\nopen for read: depot/main/${name},v: No such file or directory`,
    33,
  );
const newChange = () => {
  const change = String(Object.keys(state.changes).length + 1);
  state.changes[change] = 'pending';
  return change;
};
const openAs = (name, action, more) =>
  (state.open[name] = { action, change: options['-c'] ?? 'default', type: headOf(name)?.type, ...more });

const COMMANDS = {
  info: () => stat({ userName: 'casegate', clientName: 'ws', clientRoot: state.root, caseHandling: 'sensitive' }),
  client: () => (state.root = /^Root: (.*)/m.exec(stdin())[1]),
  triggers: () => (state.trigger = /"(.*)"/.exec(stdin())[1].match(/%quote%.*?%quote%|\S+/g)),
  protects: () => fail('Protections table is empty.'),
  filelog: () => {},
  where: () => stat({ clientFile: `//ws/${nameOf(args[0])}` }),
  stream() {
    if (!options['-i']) return stat(state.streams[args[0]]);
    const form = Object.fromEntries([...stdin().matchAll(/^(\w+):\s+(.*)/gm)].map((field) => field.slice(1)));
    // What a task stream was filled with is visible only to its workspaces.
    if (form.Type === 'task') for (const { revision } of matching(`${form.Stream}/...`)) revision.isPrivate = true;
    state.streams[form.Stream] = { ...form, Paths: undefined, Paths0: form.Paths };
  },
  streams: () =>
    args.forEach((name) => (state.streams[name] ? stat(state.streams[name]) : warn(`${name} - no such stream.`))),
  change() {
    if (options['-i']) inform(`Change ${newChange()} created.`);
    else if (state.changes[args[0]]) stat({ User: 'casegate', Client: 'ws', Status: state.changes[args[0]] });
    else fail(`Change ${args[0]} unknown.`);
  },
  files: () =>
    eachMatch(
      ({ name, revision: { rev, action, type, time } }) => stat({ depotFile: DEPOT + name, rev, action, type, time }),
      ({ revision }) => (options['-e'] ? !isGone(revision) : revision),
    ),
  dirs() {
    const live = Object.keys(state.revisions).filter((name) => !isGone(headOf(name)));
    const folders = live.flatMap((name) => [...name.matchAll(/\//g)].map(({ index }) => name.slice(0, index)));
    for (const arg of args) {
      const found = [...new Set(folders)].filter((name) => globOf(arg.replace(/[#@].*/, '')).test(name));
      for (const name of found) stat({ dir: DEPOT + name });
      if (found.length === 0) warn(`${arg} - no such file(s).`);
    }
  },
  opened() {
    for (const [name, { change }] of Object.entries(state.open))
      if (change === options['-c']) stat({ depotFile: DEPOT + name });
  },
  fstat: () =>
    eachMatch(
      ({ name, open, revision }) => {
        const head = headOf(name);
        // Only the workspace that has a file open is told so.
        if (!process.env.P4CLIENT && !general['-c']) open = undefined;
        const hasDigest = options['-Ol'] && revision?.content !== undefined;
        const fields = {
          depotFile: DEPOT + name,
          movedFile: open?.moved && DEPOT + open.moved,
          clientFile: `//ws/${name}`,
          path: localOf(name),
          headAction: revision?.action,
          headType: revision?.type,
          headRev: revision?.rev,
          headChange: revision?.change,
          movedRev: open?.movedRev,
          haveRev: isGone(head) ? open?.movedRev : head.rev,
          action: open?.action,
          change: open?.change,
          type: open?.type,
          ourLock: open?.isLocked ? '' : undefined,
          digest: hasDigest ? createHash('md5').update(revision.content).digest('hex').toUpperCase() : undefined,
        };
        const isUnsent = hasDigest && revision.isUnsent;
        if (isUnsent) unsent('filesize', name);
        stat(
          Object.fromEntries(
            (isUnsent ? ['digest'] : (options['-T']?.split(',') ?? Object.keys(fields))).map((key) => [
              key,
              fields[key],
            ]),
          ),
        );
      },
      ({ open }) => !options['-Rs'] && (open || !options['-Ro']),
    ),
  print: () =>
    eachMatch(({ name, revision }) => {
      stat({ depotFile: DEPOT + name });
      if (revision.isUnsent) unsent('checkout', name);
      else
        for (const data of new Set([revision.content, '']))
          send({ code: revision.type === 'binary' ? 'binary' : 'text', data });
    }),
  add() {
    for (const path of args) {
      const guess = () =>
        fs.readFileSync(path)[0] === 0xff ? 'utf16' : fs.readFileSync(path).includes(0) ? 'binary' : 'text';
      const type = options['-t'] ?? (fs.lstatSync(path).isSymbolicLink() ? 'symlink' : guess());
      openAs(
        nameOf(path).replace(/[%@#*]/g, (sign) => `%${sign.charCodeAt(0).toString(16).toUpperCase()}`),
        'add',
        { type },
      );
    }
  },
  edit() {
    const { '-c': change } = options;
    if (change && change !== 'default' && !state.changes[change]) return fail(`Change ${change} unknown.`);
    for (const arg of args) {
      const name = nameOf(arg);
      const [open, head, depotFile] = [state.open[name], headOf(name), DEPOT + name];
      if (name.startsWith('../')) fail(`Path '${arg}' is not under client's root '${state.root}'.`, 3);
      else if (open && open.action !== 'edit') inform(`${depotFile} - can't edit (already opened for ${open.action})`);
      else if (open && change && open.change !== change)
        inform(
          `${depotFile} - can't change from ${open.change === 'default' ? 'default change' : `change ${open.change}`} - use 'reopen'`,
        );
      else if (open) inform(`${depotFile}#${head.rev} - currently opened for edit`);
      else if (isGone(head)) warn(`${arg} - file(s) not on client.`);
      else {
        if (head.type !== 'symlink') fs.chmodSync(localOf(name), 0o644);
        stat({ depotFile, action: openAs(name, 'edit').action });
      }
    }
  },
  delete: () => args.map(nameOf).forEach((name) => openAs(name, 'delete') && fs.rmSync(localOf(name))),
  move() {
    const [from, to] = args.map(nameOf);
    const { change, type } = openAs(from, 'move/delete', { change: state.open[from].change, moved: to });
    openAs(to, 'move/add', { change, type, moved: from, movedRev: headOf(from).rev });
    fs.mkdirSync(dirname(localOf(to)), { recursive: true });
    fs.renameSync(localOf(from), localOf(to));
  },
  submit() {
    const change = options['-c'] ?? newChange();
    const files = Object.entries(state.open).filter(([, open]) => open.change === (options['-c'] ?? 'default'));
    for (const [name, open] of files) {
      const content =
        open.action === 'move/delete' ? headOf(name).content : isGone(open) ? undefined : contentOf(name, open.type);
      const isUnsent = open.action === 'move/add' && content === headOf(open.moved).content;
      open.sent = {
        ...open,
        sent: undefined,
        change,
        content,
        isUnsent,
        rev: String(Number(headOf(name)?.rev ?? 0) + 1),
      };
      Object.assign(open, { change, isLocked: true });
    }
    save();
    const [program, ...rest] =
      state.trigger?.map((word) => word.replaceAll('%quote%', '').replace('%change%', change)) ?? [];
    const { status = 0, stdout = '' } = program
      ? spawnSync(program, rest, { cwd: dirname(STATE), encoding: 'utf8' })
      : {};
    if (status !== 0) {
      for (const [, open] of files) delete open.sent;
      return fail(
        `Submit validation failed -- fix problems then use 'p4 submit -c ${change}'.\n'casegate' validation failed: ${stdout}`,
      );
    }
    inform(stdout);
    for (const [name, { sent }] of files) {
      (state.revisions[name] ??= []).push({ ...sent, isUnsent: false, time: String(Math.floor(Date.now() / 1000)) });
      delete state.open[name];
      if (!isGone(sent) && sent.type !== 'symlink') fs.chmodSync(localOf(name), 0o444);
    }
    state.changes[change] = 'submitted';
  },
};

const before = JSON.stringify(state);
COMMANDS[command]();
if (JSON.stringify(state) !== before) save();
