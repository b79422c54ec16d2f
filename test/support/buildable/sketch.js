// A project whose references know their targets, so that files can move with or without their references.
import { posix } from 'node:path';
import { seededRandom } from '../../../scripts/lib/sandbox.js';

const STEMS = `gauge Dial valve Pump heatZone flue Damper probe TimerWheel relay Kiln glaze hopper Sieve ladle crucible
  Bellows tongs anvil Quench ingot Slag tuyere mould Lathe chuck arbor Spindle collet reamer Gasket shim`.split(/\s+/);

export const folderOf = (node) => ({ path: posix.dirname(node.path) });
export const between = (folder, node) => posix.relative(`/${folder.path}`, `/${node.path}`) || '.';
export const isInside = (node, folder) => node.path.startsWith(`${folder.path}/`);

/** A tag for templates. Each function among the values is a reference: it gives the right path for today's layout. */
export const text = (strings, ...values) =>
  strings.flatMap((string, index) => [string, values[index] ?? ''].flat(Infinity));

export class Sketch {
  /** Whatever has a path: the files, and the folders that something refers to. */
  nodes = [];

  constructor(seed) {
    // Neighbouring seeds give similar first numbers.
    this.random = seededRandom(Math.imul(seed, 0x9e3779b1));
    this.stems = [...STEMS];
  }

  chance = (share) => this.random() < share;
  any = (list) => list[Math.floor(this.random() * list.length)];
  some = (list, share) => list.filter(() => this.chance(share));
  newStem = () => this.stems.splice(Math.floor(this.random() * this.stems.length), 1)[0];

  get files() {
    return this.nodes.filter((node) => node.parts);
  }

  folder(path) {
    return this.nodes[this.nodes.push({ path }) - 1];
  }

  /** A `fixed` file is one that a tool finds by its name. It moves only with its folder. */
  file(path, { parts = [], fixed = false } = {}) {
    return this.nodes[this.nodes.push({ path, parts, fixed }) - 1];
  }

  /** Files with new names, one in each folder. */
  filesIn(folders, extension) {
    return folders.map((folder) => this.file(posix.join(folder, this.newStem() + extension)));
  }

  /** Writes every reference correctly. */
  settle() {
    for (const file of this.files) {
      file.parts = file.parts.map((part) => (typeof part === 'function' ? { right: part } : part));
    }
    for (const reference of this.references) reference.written = reference.right();
    return this;
  }

  get references() {
    return this.files.flatMap(({ parts }) => parts.filter((part) => part.right));
  }

  render() {
    return Object.fromEntries(
      this.files.map(({ path, parts }) => [path, parts.map((part) => part.written ?? part).join('')]),
    );
  }
}
