import { compareText } from '../collections.js';
import { diff } from '../libraries.js';
import { decode } from '../text/decode.js';
import { splitLines } from '../text/lines.js';
import { printable, withoutCiCommands } from '../text/printable.js';
import type { Snapshot } from '../tree/snapshot.js';
import type { Plan } from './draft.js';

/** What the plan would do, as a diff for reading: decoded, and with control characters made visible. */
export async function previewPlan({ before, after, formerPaths, fixes, respellings }: Plan): Promise<string[]> {
  const formerOf = (path: string): string => formerPaths.get(path) ?? path;
  const lines = (bytes: Buffer): string => splitLines(decode(bytes).text).join('\n');
  const textsOf = async ({ tree, read }: Snapshot, paths: string[]): Promise<Map<string, string>> => {
    const texts = new Map<string, string>();
    await read(
      paths.map((path) => tree.get(path)!),
      (file, content) => texts.set(file.path, lines(content as Buffer)),
    );
    return texts;
  };
  const oldTexts = await textsOf(before, [...fixes.keys()].map(formerOf));
  const newTexts = await textsOf(after, [...fixes.keys()]);

  const onDisk = respellings.map(({ from, to }) => printableDiffLine(`On disk only: rename ${from} to ${to}`));
  const diffs = [...new Set([...formerPaths.keys(), ...fixes.keys()])].sort(compareText).map((path) => {
    const former = formerOf(path);
    const output = [`diff --git a/${former} b/${path}`];
    if (former !== path) output.push(`rename from ${former}`, `rename to ${path}`);
    if (fixes.has(path)) {
      output.push(`--- a/${former}`, `+++ b/${path}`);
      const fixed = newTexts.get(path)!;
      for (const hunk of diff().structuredPatch('', '', oldTexts.get(former)!, fixed, '', '', { context: 3 }).hunks) {
        output.push(`@@ -${hunk.oldStart},${hunk.oldLines} +${hunk.newStart},${hunk.newLines} @@`);
        for (const line of hunk.lines) output.push(line);
      }
    }
    return output.map(printableDiffLine).join('');
  });
  return [...onDisk, ...diffs];
}

function printableDiffLine(line: string): string {
  const shown = line.split('\t').map(printable).join('\t');
  // C++ lines often start with `::`. GitHub Actions takes a line for a command only if it has a second `::`.
  return `${/::.*::/.test(shown) ? withoutCiCommands(shown) : shown}\n`;
}
