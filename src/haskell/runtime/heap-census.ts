/**
 * Estimates a program's memory by walking all that it can reach. A browser tells a worker nothing
 * about its heap, and ends the whole tab when that is full, so there is no cheaper way to a limit.
 */
import type { MemoryLimit } from '../api.ts';

/** A list cell, a thunk or a frame, with its share of the host's overhead. */
const OBJECT_BYTES = 40;

const SLOT_BYTES = 8;

/** The least time between two censuses, in milliseconds. Most programs end before the first. */
const LEAST_INTERVAL = 500;

/** About how many bytes are reachable from `roots`. The count ends once it is past `enough`. */
export function reachableBytes(roots: Iterable<unknown>, enough: number): number {
  const seen = new Set<unknown>();
  const unvisited: object[] = [];
  let bytes = 0;
  const reach = (value: unknown): void => {
    const isObject = typeof value === 'object' && value !== null;
    if (!isObject && typeof value !== 'string' && typeof value !== 'bigint') return;
    if (bytes > enough || seen.size === seen.add(value).size) return;
    bytes += OBJECT_BYTES + payloadBytes(value);
    if (isObject) unvisited.push(value);
  };
  for (const root of roots) reach(root);
  for (let next = unvisited.pop(); next && bytes <= enough; next = unvisited.pop()) {
    forEachChild(next, reach);
  }
  return bytes;
}

/**
 * A function to call whenever the program pauses, which now and then takes a census. It leaves the
 * program at least as long as the last census took, so a large heap costs at most half the speed.
 */
export function watchMemory(roots: () => Iterable<unknown>, limit: MemoryLimit): () => void {
  let due = performance.now() + LEAST_INTERVAL;
  return () => {
    const started = performance.now();
    if (started < due) return;
    if (reachableBytes(roots(), limit.bytes) > limit.bytes) limit.onExceeded();
    const ended = performance.now();
    due = ended + Math.max(LEAST_INTERVAL, ended - started);
  };
}

function payloadBytes(value: object | string | bigint): number {
  if (typeof value === 'string') return value.length;
  if (typeof value === 'bigint') return value.toString(16).length / 2;
  if (Array.isArray(value)) return value.length * SLOT_BYTES;
  return ArrayBuffer.isView(value) ? value.byteLength : 0;
}

function forEachChild(parent: object, visit: (child: unknown) => void): void {
  if (Array.isArray(parent) || parent instanceof Set || parent instanceof Map) {
    parent.forEach((child: unknown) => visit(child));
  } else if (!ArrayBuffer.isView(parent)) {
    for (const field in parent) visit((parent as Record<string, unknown>)[field]);
  }
}
