const HEX = Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, '0'));
const hex = (word: number): string =>
  HEX[word >>> 24]! + HEX[(word >>> 16) & 255]! + HEX[(word >>> 8) & 255]! + HEX[word & 255]!;

/** A hash of 96 bits. Loading node:crypto, and calling it for each file, would cost more than walking the folders. */
export class Hash {
  private first = 0x6a09e667;
  private second = 0x3c6ef372;
  private third = 0x510e527f;

  /** Three lanes, so that no multiplication waits for another. */
  private mix(word: number): void {
    const first = Math.imul(this.first ^ word, 0x85ebca6b);
    const second = Math.imul(this.second ^ word, 0xc2b2ae35);
    const third = Math.imul(this.third ^ word, 0x27d4eb2f);
    this.first = first ^ (first >>> 15);
    this.second = second ^ (second >>> 13);
    this.third = third ^ (third >>> 17);
  }

  add(value: string | number): this {
    if (typeof value === 'string') for (let at = 0; at < value.length; at++) this.mix(value.charCodeAt(at));
    else this.mix(value | 0);
    this.mix(typeof value === 'string' ? ~value.length : (value / 2 ** 32) | 0);
    return this;
  }

  addBytes(bytes: Uint8Array, length: number): this {
    const view = new DataView(bytes.buffer, bytes.byteOffset, length);
    let at = 0;
    for (; at + 4 <= length; at += 4) this.mix(view.getInt32(at, true));
    for (; at < length; at++) this.mix(bytes[at]!);
    return this.add(length);
  }

  /** 52 bits of the hash. */
  toNumber(): number {
    return (this.first >>> 12) * 2 ** 32 + ((this.second ^ this.third) >>> 0);
  }

  toString(): string {
    return hex(this.first) + hex(this.second) + hex(this.third);
  }
}
