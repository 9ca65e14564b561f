import { messageOf } from '../../../shared/base/errors.ts';

const FRAME = /(https?:\/\/[^\s()]+\/view\.js):(\d+):(\d+)/;
const INLINE_MAP = /sourceMappingURL=data:application\/json;base64,(\S+)/;

/** What a view threw, after the file and line of the author's own source where they can be found. */
export async function describeViewError(error: unknown): Promise<string> {
  const place = await placeOf(error).catch(() => undefined);
  return place ? `${place}: ${messageOf(error)}` : messageOf(error);
}

async function placeOf(error: unknown): Promise<string | undefined> {
  const [, address, line, column] = FRAME.exec((error instanceof Error && error.stack) || '') ?? [];
  if (!address) return undefined;
  const map = INLINE_MAP.exec(await (await fetch(address)).text())?.[1];
  if (!map) return undefined;
  const { originalPositionFor, TraceMap } = await import('@jridgewell/trace-mapping');
  const json = new TextDecoder().decode(Uint8Array.from(atob(map), (letter) => letter.charCodeAt(0)));
  const place = originalPositionFor(new TraceMap(json), { line: Number(line), column: Number(column) - 1 });
  return place.source === null ? undefined : `${place.source}, line ${place.line}`;
}
