import { posix } from 'node:path';
import { encodingOf } from '../../../shared/base/text.ts';
import type { BotFiles } from '../build/bot-files.ts';
import { allLanguages } from '../build/languages.ts';
import type { SourceFile } from './fingerprints.ts';

/** Of one bot. What lies beyond it is tables, or other people's code. */
const MOST_BYTES = 512 * 1024;
const NOT_CODE = ['.jar', '.class', '.json'];
const LIBRARIES = /(^|\/)(node_modules|vendor|site-packages)\//;

/** A bot's own code. The smallest files come first, so that a large one cannot crowd them out. */
export function sourceFilesIn(files: BotFiles): SourceFile[] {
  const known = allLanguages().flatMap(({ extensions, includes = [] }) => [...extensions, ...includes]);
  const isCode = (extension: string): boolean => known.includes(extension) && !NOT_CODE.includes(extension);
  let room = MOST_BYTES;
  return [...files]
    .filter(([path]) => isCode(posix.extname(path).toLowerCase()) && !LIBRARIES.test(path))
    .map(([path, read]) => ({ path, bytes: read() }))
    .sort((a, b) => a.bytes.length - b.bytes.length)
    .map(({ path, bytes }) => {
      const kept = bytes.subarray(0, room);
      room -= kept.length;
      return { path, text: new TextDecoder(encodingOf(kept)).decode(kept).replace(/\r\n?/g, '\n') };
    });
}
