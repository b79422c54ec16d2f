import { once, words } from '../../collections.js';
import { fold } from '../../tree/fold.js';
import { ARDUINO, COMPILER, LIBC, LIBSTDCXX, MINGW } from '../data/system-headers.js';
import { NameTable } from './name-table.js';

export interface KnownHeader {
  name: string;
  /** `library` names are right as written, and say nothing about other spellings. */
  family: 'system' | 'arduino' | 'windows' | 'library';
}

/**
 * Shipped by well-known libraries (Arduino's, classic Mac OS's, X11), although they look like misspelled system
 * headers.
 */
const LIBRARY_HEADERS = `Time.h Strings.h Memory.h Threads.h Complex.h Errors.h Events.h Types.h Files.h Regexp.h
  Syslog.h Semaphore.h Signal.h Python.h FreeRTOS.h X11/Xlib.h X11/Xutil.h X11/Xatom.h zlib.h png.h jpeglib.h sqlite3.h
  expat.h bzlib.h lzma.h curses.h ncurses.h pcre.h jni.h`;

/** The cores for ESP8266 and ESP32, and the libraries that come with Arduino's IDE. No package of Debian has them. */
const MORE_ARDUINO = `ArduinoOTA.h BLEDevice.h BluetoothSerial.h DNSServer.h ESP8266HTTPClient.h ESP8266WebServer.h
  ESP8266WiFi.h ESP8266WiFiMulti.h ESP8266mDNS.h ESPmDNS.h EthernetUdp.h LiquidCrystal.h SD.h Servo.h WiFi.h
  WiFiClient.h WiFiClientSecure.h WiFiMulti.h WiFiServer.h WiFiUdp.h`;

/** The SDK has these, but so does every other project: they say nothing about Windows. */
const COMMON_SDK_WORDS = `activation adc adhoc alg asyncinfo bh bits cfg control cor datapath dde dir dispatch eh error
  errors evr filter fusion gpio hostinfo http icm idf ime inspectable mem minmax moniker msp new nvme parser persist
  polarity profile ratings reason rend rpc sas schedule security sens sensors share snmp spellcheck srv stm storage
  traffic transact tuner unknown usb uuids vcr xmath`;

/** Not in any standard: with a capital, one of these is more likely some library's own header. */
const COMMON_LIBC_WORDS = once(() =>
  words(`aliases.h ar.h argz.h elf.h err.h error.h features.h link.h memory.h paths.h printf.h re_comp.h regexp.h
    search.h shadow.h values.h wait.h`),
);

/** Standard, but a project's `"Math.h"` or `"String.h"` from outside the tree is just as likely. */
const COMMON_STANDARD_WORDS = once(() =>
  words(`assert.h complex.h float.h glob.h limits.h locale.h math.h poll.h regex.h sched.h semaphore.h signal.h spawn.h
    string.h strings.h syscall.h threads.h time.h`),
);

/** Each family's names. The first family that has a name owns it. */
const families = once(() => {
  const sdk = new NameTable(
    MINGW,
    [...words(COMMON_SDK_WORDS)].map((word) => `${word}.h`),
  );
  return [
    { family: 'system', names: new NameTable(`${LIBC} ${LIBSTDCXX} ${COMPILER} Arduino.h`) },
    { family: 'arduino', names: new NameTable(`${ARDUINO} ${MORE_ARDUINO}`) },
    { family: 'library', names: new NameTable(LIBRARY_HEADERS) },
    { family: 'windows', names: sdk },
  ] as const;
});

export function headerNamed(path: string): KnownHeader | undefined {
  const found = families().find(({ names }) => names.has(path));
  return found && { name: path, family: found.family };
}

export function headerLike(path: string): KnownHeader | undefined {
  const folded = fold(path);
  for (const { family, names } of families()) {
    const [name] = family === 'library' ? [] : names.like(folded);
    if (name) return { name, family };
  }
  return undefined;
}

export function isCommonWord({ name }: KnownHeader, quoted: boolean): boolean {
  return COMMON_LIBC_WORDS().has(name) || (quoted && COMMON_STANDARD_WORDS().has(name));
}

/** A plain word that is a header of the C library on Linux, but not on Windows. */
export function isLinuxOnlyWord({ name }: KnownHeader): boolean {
  return name === 'threads.h' || (COMMON_LIBC_WORDS().has(name) && !/^(memory|search)\.h$/.test(name));
}
