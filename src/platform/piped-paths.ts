import { decode, utf16Order } from '../text/decode.js';
import { decodePath, encodePath, isAscii } from '../text/path-bytes.js';
import { IS_WINDOWS } from './system.js';

/** The upper halves of the code pages of cmd.exe that TextDecoder lacks. */
const CONSOLE_PAGES = {
  437:
    'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐' +
    '└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\xa0',
  850:
    'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐' +
    '└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\xad±‗¾¶§÷¸°¨·¹³²■\xa0',
  852:
    'ÇüéâäůćçłëŐőîŹÄĆÉĹĺôöĽľŚśÖÜŤťŁ×čáíóúĄąŽžĘę¬źČş«»░▒▓│┤ÁÂĚŞ╣║╗╝Żż┐' +
    '└┴┬├─┼Ăă╚╔╩╦╠═╬¤đĐĎËďŇÍÎě┘┌█▄ŢŮ▀ÓßÔŃńňŠšŔÚŕŰýÝţ´\xad˝˛ˇ˘§÷¸°¨˙űŘř■\xa0',
  857:
    'ÇüéâäàåçêëèïîıÄÅÉæÆôöòûùİÖÜø£ØŞşáíóúñÑĞğ¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐' +
    '└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ºªÊËÈ\ufffdÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµ\ufffd×ÚÛÙìÿ¯´\xad±\ufffd¾¶§÷¸°¨·¹³²■\xa0',
  775:
    'ĆüéāäģåćłēŖŗīŹÄÅÉæÆōöĢ¢ŚśÖÜø£Ø×¤ĀĪóŻżź”¦©®¬½¼Ł«»░▒▓│┤ĄČĘĖ╣║╗╝ĮŠ┐' +
    '└┴┬├─┼ŲŪ╚╔╩╦╠═╬Žąčęėįšųūž┘┌█▄▌▐▀ÓßŌŃõÕµńĶķĻļņĒŅ’\xad±“¾¶§÷„°∙·¹³²■\xa0',
  737:
    'ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩαβγδεζηθικλμνξοπρσςτυφχψ░▒▓│┤╡╢╖╕╣║╗╝╜╛┐' +
    '└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀ωάέήϊίόύϋώΆΈΉΊΌΎΏ±≥≤ΪΫ÷≈°∙·√ⁿ²■\xa0',
};
const OTHER_PAGES = ['ibm866', 'shift_jis', 'gbk', 'euc-kr', 'big5', 'windows-874'];
const ANSI_PAGES = 9;

/** The paths in a list from any shell. Bytes that are not UTF-8 are kept, for `inCodePages`. */
export function pipedPaths(input: Buffer, { endWithNul }: { endWithNul: boolean }): string[] {
  const text = (isUtf16(input, endWithNul) ? decodeUtf16(input) : decodePath(input)).replace(/^\ufeff+/, '');
  if (endWithNul) return text.split('\0').filter(Boolean);
  // The `echo` of cmd.exe passes on quotes, and the space before the pipe. No name on Windows has either.
  const tidy = (line: string): string => (IS_WINDOWS ? line.replaceAll('"', '').replace(/ +$/, '') : line);
  return text.split(/\r?\n/).map(tidy).filter(Boolean);
}

/** PowerShell writes a byte order mark, and `cmd /u` does not. Without one, the last terminator shows the encoding. */
function isUtf16(input: Buffer, endWithNul: boolean): boolean {
  if (/^(fffe|feff)/.test(input.toString('hex', 0, 2))) return true;
  const ending = input.length % 2 === 0 ? input.subarray(-2).toString('latin1') : '';
  return endWithNul ? ending === '\0\0' && !!utf16Order(input) : ending === '\n\0' || !!utf16Order(input);
}

function decodeUtf16(input: Buffer): string {
  return utf16Order(input) ? decode(input).text : input.toString('utf16le');
}

/** The path, decoded in each code page of Windows. A pipe does not name its code page, so the caller tries each on disk. */
export function inCodePages(path: string): string[] {
  if (isAscii(path)) return [];
  const bytes = encodePath(path);
  const labels = [...OTHER_PAGES, ...Array.from({ length: ANSI_PAGES }, (_, index) => `windows-${1250 + index}`)];
  const byTable = (upper: string): string =>
    bytes.toString('latin1').replace(/[\x80-\xff]/g, (byte) => upper[byte.charCodeAt(0) - 0x80]!);
  return [...new Set([...Object.values(CONSOLE_PAGES).map(byTable), ...labels.flatMap((label) => read(bytes, label))])];
}

function read(bytes: Buffer, label: string): string[] {
  try {
    // Without `stream`, some releases of Node take windows-1252 for Latin-1.
    const decoder = new TextDecoder(label, { fatal: true });
    return [decoder.decode(bytes, { stream: true }) + decoder.decode()];
  } catch {
    // Not text in this page, or a Node that was built without it.
    return [];
  }
}
