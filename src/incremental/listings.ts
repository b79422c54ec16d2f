// The one store of listings, for Git, Perforce and plain folders. An item is JSON and a listing, in one file.
import { encodePath } from '../text/path-bytes.js';
import type { Entry } from '../tree/entry.js';
import { Listing, MIN_HEAD_LENGTH } from '../tree/listing.js';
import type { CacheStore } from './cache-files.js';

export interface ListingItem<Data> {
  data: Data;
  listing?: Listing;
}

/** The words of an item are the length of its JSON in words, the JSON, and the listing. */
export function readItem<Data>(store: CacheStore, name: string): ListingItem<Data> | undefined {
  const words = store.read(name);
  if (!words) return undefined;
  const data = JSON.parse(Buffer.from(words.buffer, words.byteOffset + 4, words[0]! * 4).toString()) as Data;
  const rest = words.subarray(1 + words[0]!);
  return { data, listing: rest.length > 0 ? Listing.fromWords(rest) : undefined };
}

export function writeItem<Data>(store: CacheStore, name: string, { data, listing }: ListingItem<Data>): void {
  const json = JSON.stringify(data);
  const jsonWords = Math.ceil(Buffer.byteLength(json) / 4);
  const rest = listing?.toWords() ?? [];
  const words = new Int32Array(1 + jsonWords + rest.length);
  words[0] = jsonWords;
  Buffer.from(words.buffer, 4, jsonWords * 4)
    .fill(' ')
    .write(json);
  words.set(rest, 1 + jsonWords);
  store.write(name, words);
}

/** A listing of all that is beneath a folder. `fieldsOf` gives the text in place of Git's object type, and the id. */
export function listingOf(
  root: Entry,
  fieldsOf: (entry: Entry) => { type: string; id: string } = ({ id }) => ({ type: '', id }),
): Listing {
  const records = root.descendants().map((entry) => {
    const { type, id } = fieldsOf(entry);
    return `${entry.mode} ${type.padStart(MIN_HEAD_LENGTH - 8 - id.length, '0')} ${id}\t${entry.path}\0`;
  });
  const listing = new Listing();
  listing.take(encodePath(records.join('')));
  listing.finish();
  return listing;
}
