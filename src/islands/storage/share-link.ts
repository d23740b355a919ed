/** Writes the fragment of a share link. docs/reading.md gives the format. */
import type { Example } from '../../examples/index.ts';

export const SHARE_VERSION = 1;

/** What a link carries. */
export type Shared = Pick<Example, 'source' | 'stdin' | 'files' | 'arguments' | 'modules'> & {
  /** Text for the GHCi prompt, which waits there until the reader sends it. */
  prompt: string;
};

/** The fragment, with its `#`. Empty fields are left out. */
export async function encodeShared(shared: Shared): Promise<string> {
  const fields = Object.entries(shared).filter(([, value]) => Object.keys(value).length > 0);
  const json = new Blob([JSON.stringify(Object.fromEntries(fields))]);
  const packed = new Response(json.stream().pipeThrough(new CompressionStream('deflate')));
  const bytes = new Uint8Array(await packed.arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  return `#v${SHARE_VERSION}.${base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`;
}
