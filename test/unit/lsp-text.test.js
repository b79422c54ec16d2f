import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ignoreComment } from '../../src/lsp/ignore-comment.ts';
import { PositionedText } from '../../src/lsp/positions.ts';

const anyText = fc.string({ unit: fc.constantFrom('a', 'b', 'é', '語', '😀', '😁', '\n', '\r\n', '\r') });
const anyEncoding = fc.constantFrom('utf-8', 'utf-16', 'utf-32');

test('the edits from one text to another give that text, in every encoding', () => {
  const holds = (old, text, encoding) => {
    const content = new PositionedText(old, encoding);
    const edits = content.editsTo(text);
    const offsets = edits.map(({ range, newText }) => [
      content.offsetAt(range.start),
      content.offsetAt(range.end),
      newText,
    ]);
    expect(offsets.reduceRight((now, [start, end, added]) => now.slice(0, start) + added + now.slice(end), old)).toBe(
      text,
    );
    for (const { newText } of edits) expect(newText.isWellFormed()).toBe(true);
  };
  fc.assert(fc.property(anyText, anyText, anyEncoding, holds), { seed: 23, numRuns: 2000 });
});

test.each(['utf-8', 'utf-16', 'utf-32'])('in %s, a position past the end means the end', (encoding) => {
  const content = new PositionedText('é\r\nb', encoding);
  expect(content.offsetAt({ line: 0, character: 9 })).toBe(1);
  expect(content.offsetAt({ line: 5, character: 1 })).toBe(4);
});

test.each([
  ['a.cpp', '#include "x.h"\r\n', ' // casegate-ignore'],
  ['a.c', '#include "x.h" \\\n\n', undefined],
  ['a.ts', "import './x';", ' // casegate-ignore'],
  ['a.tsx', 'const a = <p>{require("./x")}\n</p>;', undefined],
  ['a.css', '@import "x.css";', ' /* casegate-ignore */'],
  ['CMakeLists.txt', 'add_library(a x.c\n)', ' # casegate-ignore'],
  ['Makefile', 'SRC = x.c\n', '# casegate-ignore'],
  ['Makefile', 'SRC = x.c \\\n  y.c\n', undefined],
  ['a.py', 'open("data/x.txt")\n', ' # casegate-ignore'],
  ['a.lua', 'load("data/x.txt")\n', ' -- casegate-ignore'],
  ['a.vcxproj', '<Project><ClCompile Include="x.c" />\n</Project>', ' <!-- casegate-ignore -->'],
  ['a.html', '<img src="x.png"\n  alt="">', undefined],
  ['package.json', '{ "main": "x.js",\n"name": "a" }', undefined],
  ['Dockerfile', 'COPY x.txt .\n', undefined],
])('the comment that silences the first line of %s, %j, is %j', (path, text, comment) => {
  expect(ignoreComment(new PositionedText(text, 'utf-16'), { path, line: 1 })?.newText).toBe(comment);
});
