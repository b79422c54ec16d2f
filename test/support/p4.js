import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { clientForm, findingsIn, serverVariables, triggerForm, triggerWords } from '../../scripts/lib/depot.js';
import { brief, has, locate, needs, Repo, run, tempFolder, withProgram } from './repo.js';

const STAND_IN = new URL('p4-stand-in.js', import.meta.url).href;

/** A workspace of //depot/main on a server of its own: the real one if p4 and p4d are on PATH, or else the stand-in. */
export class Workspace extends Repo {
  /** `files`, if given, are the first change. `real` is for what the stand-in does not implement. */
  static create(files, { root = tempFolder(), real = false, standIn = !has('p4') || !has('p4d'), flags, view } = {}) {
    if (real) needs('p4', 'p4d');
    const workspace = new Workspace(root);
    workspace.server = tempFolder();
    workspace.env = {
      ...serverVariables(workspace.server, flags),
      ...(standIn && withProgram('p4', `#!/usr/bin/env node\nimport(${JSON.stringify(STAND_IN)});\n`)),
    };
    workspace.pipeToP4(clientForm(root, view), 'client', '-i');
    return files ? workspace.add(files).submit() : workspace;
  }

  /** The same server, from a folder with no workspace. */
  asAdmin(env) {
    return Object.assign(new Workspace(tempFolder()), {
      server: this.server,
      env: { ...this.env, P4CLIENT: undefined, ...env },
    });
  }

  setView(view) {
    this.pipeToP4(clientForm(this.root, view), 'client', '-i');
    return this.p4('sync');
  }

  options({ env, ...more } = {}) {
    return { cwd: this.root, env: { ...this.env, PWD: more.cwd ?? this.root, ...env }, ...more };
  }

  casegate(args, options) {
    return super.casegate(args, this.options(options));
  }

  tryP4(args, options) {
    return run('p4', args, this.options(options));
  }

  pipeToP4(input, ...args) {
    const result = this.tryP4(args, { input });
    expect(result.status, result.output).toBe(0);
    return result.stdout;
  }

  p4(...args) {
    this.pipeToP4(undefined, ...args);
    return this;
  }

  add(files, ...flags) {
    return this.write(files).p4('add', '-f', ...flags, ...Object.keys(files));
  }

  edit(files, ...flags) {
    return this.p4('edit', ...flags, ...Object.keys(files)).write(files);
  }

  move(from, to, ...flags) {
    return this.p4('edit', ...flags, from).p4('move', from, to);
  }

  newChangelist() {
    return /\d+/.exec(this.pipeToP4('Change: new\nDescription: work\n', 'change', '-i'))[0];
  }

  submit() {
    return this.p4('submit', '-d', 'change');
  }

  /** Puts the trigger in place, with these arguments after the changelist. */
  guard(...args) {
    return this.trigger(triggerWords(...(args.length > 0 ? args : ['//depot/main'])));
  }

  /** Over a pipe, a trigger has the environment of the user's p4, but for P4CLIENT. */
  trigger(words) {
    this.pipeToP4(triggerForm(words), 'triggers', '-i');
    return this;
  }

  /** What the user reads when a changelist is refused. That gives the default one a number. */
  refusal(change, options) {
    const { status, output } = this.tryP4(['submit', ...(change ? ['-c', change] : ['-d', 'change'])], options);
    expect([status, output]).toEqual([1, expect.stringContaining("'casegate' validation failed")]);
    return output;
  }

  /** The findings for which a trigger with these roots refuses the default changelist. */
  refused(...roots) {
    return findingsIn(this.guard(...roots, '--format', 'json').refusal()).map(brief);
  }

  /** Runs the command that a refusal gives in backticks. */
  followAdvice(refusal) {
    const { status, output } = this.casegate(/`casegate ([^`]*)`/.exec(refusal)[1].split(' '));
    expect(status, output).toBe(0);
    return this;
  }

  /** The calls of p4 that the trigger makes to refuse a changelist, each with its command and the files that it names. */
  callsToRefuse(change) {
    needs('posix');
    const log = join(this.server, 'calls');
    const p4 = this.env.PATH ? join(this.env.PATH.split(':')[0], 'p4') : locate('p4');
    const script = `#!/bin/sh\nnames=$(cat)\necho "$*" $names >> "${log}"\necho "$names" | "${p4}" "$@"\n`;
    rmSync(log, { force: true });
    expect(this.refusal(change, { env: withProgram('p4', script) })).toContain('error');
    const calls = readFileSync(log, 'utf8').split('\n');
    return calls.flatMap((call) => /(?:-G|%time%) (?:-b \d+ -x - )?(.*)/.exec(call)?.[1] ?? []);
  }
}
