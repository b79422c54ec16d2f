import type { TokenizerCallbacks } from 'htmlparser2';
import { htmlparser } from '../libraries.js';

const ignore = (): void => {};

const NO_CALLBACKS: TokenizerCallbacks = {
  onattribdata: ignore,
  onattribend: ignore,
  onattribentity: ignore,
  onattribname: ignore,
  oncdata: ignore,
  onclosetag: ignore,
  oncomment: ignore,
  ondeclaration: ignore,
  onend: ignore,
  onopentagend: ignore,
  onopentagname: ignore,
  onprocessinginstruction: ignore,
  onselfclosingtag: ignore,
  ontext: ignore,
  ontextentity: ignore,
};

/** Entities are left as written, so that every offset is one of the source. */
export function tokenizeMarkup(text: string, dialect: 'xml' | 'html', callbacks: Partial<TokenizerCallbacks>): void {
  const options = { xmlMode: dialect === 'xml', decodeEntities: false };
  const tokenizer = new (htmlparser().Tokenizer)(options, { ...NO_CALLBACKS, ...callbacks });
  tokenizer.write(text);
  tokenizer.end();
}
