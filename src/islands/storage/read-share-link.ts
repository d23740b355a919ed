/** Reads the fragment of a share link, which anyone may have written. */
import { DEFAULT_LIMITS } from '../../examples/limits.ts';
import { SHARE_VERSION, type Shared } from './share-link.ts';

export type ReadLink =
  | { kind: 'shared'; shared: Shared }
  /** The fragment is no share link at all. */
  | { kind: 'absent' }
  | { kind: 'refused'; reason: 'damaged' | 'newer' | 'tooLarge' };

export const NOTHING_SHARED: Shared = {
  source: '',
  stdin: '',
  files: {},
  arguments: [],
  modules: [],
  prompt: '',
};

/** Never throws. `fragment` includes its `#`. */
export async function decodeShared(fragment: string): Promise<ReadLink> {
  const [, version, payload = ''] = /^#v(\d+)\.(.*)$/.exec(fragment) ?? [];
  if (version === undefined) return { kind: 'absent' };
  if (Number(version) > SHARE_VERSION) return { kind: 'refused', reason: 'newer' };
  try {
    const json = await inflate(payload);
    if (json === null) return { kind: 'refused', reason: 'tooLarge' };
    return { kind: 'shared', shared: toShared(JSON.parse(json)) };
  } catch {
    return { kind: 'refused', reason: 'damaged' };
  }
}

/** Null as soon as the text outgrows the limit on source: a short link can unpack to gigabytes. */
async function inflate(payload: string): Promise<string | null> {
  const binary = atob(payload.replaceAll('-', '+').replaceAll('_', '/'));
  const reader = new Blob([Uint8Array.from(binary, (character) => character.charCodeAt(0))])
    .stream()
    .pipeThrough(new DecompressionStream('deflate'))
    .pipeThrough(new TextDecoderStream())
    .getReader();
  let json = '';
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    json += next.value;
    if (json.length > DEFAULT_LIMITS.source) return reader.cancel().then(() => null);
  }
  return json;
}

function toShared(data: unknown): Shared {
  const fields: Record<string, unknown> = { ...NOTHING_SHARED, ...record(data) };
  const files = Object.entries(record(fields.files));
  return {
    source: text(fields.source),
    stdin: text(fields.stdin),
    prompt: text(fields.prompt),
    arguments: list(fields.arguments).map(text),
    files: Object.fromEntries(files.map(([path, contents]) => [path, text(contents)])),
    modules: list(fields.modules)
      .map(record)
      .map(({ name, source }) => ({ name: text(name), source: text(source) })),
  };
}

function text(value: unknown): string {
  if (typeof value !== 'string') throw new TypeError('Expected a string');
  return value;
}

function list(value: unknown): unknown[] {
  if (!Array.isArray(value)) throw new TypeError('Expected an array');
  return value;
}

function record(value: unknown): Record<string, unknown> {
  const isRecord = typeof value === 'object' && value !== null && !Array.isArray(value);
  if (!isRecord) throw new TypeError('Expected an object');
  return value as Record<string, unknown>;
}
