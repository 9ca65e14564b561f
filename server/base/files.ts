import {
  accessSync,
  closeSync,
  constants,
  fstatSync,
  mkdirSync,
  openSync,
  readSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname } from 'node:path';
import { InputError } from '../../shared/base/errors.ts';
import { quote } from '../../shared/base/text.ts';

const FILE_PROBLEMS: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file or folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EROFS: 'the disk is read-only',
  EISDIR: 'it is a folder, not a file',
  EEXIST: 'part of that path is a file, not a folder',
  ENOTDIR: 'part of that path is a file, not a folder',
  ENAMETOOLONG: 'the name is too long',
  ELOOP: 'its links go round in a circle',
};

export function codeOf(error: unknown): string {
  return error instanceof Error && 'code' in error ? String(error.code) : '';
}

/** As the system, SQLite and PostgreSQL say it. */
export function isDiskFull(error: unknown): boolean {
  return ['ENOSPC', 'SQLITE_FULL', '53100'].includes(codeOf(error));
}

/** Runs `use`, turning what can be wrong with a path that a user gave into an InputError. */
export function withPath<T>(path: string, use: () => T): T {
  if (path.includes('\0')) throw new InputError(`${quote(path)} is not a path`);
  try {
    return use();
  } catch (error) {
    const problem = FILE_PROBLEMS[codeOf(error)];
    throw problem === undefined ? error : new InputError(`${path}: ${problem}`);
  }
}

/** Undefined if nothing is there. */
export function statOf(path: string): Stats | undefined {
  return withPath(path, () => statSync(path, { throwIfNoEntry: false }));
}

/** Reads a file or a pipe, and stops as soon as it is over the limit. */
export function readUserFile(path: string, maxBytes: number): Buffer {
  return withPath(path, () => {
    const file = openSync(path, 'r');
    try {
      // A pipe has no size, and a file of the kernel's says that it is empty.
      const buffer = Buffer.allocUnsafe(Math.min(maxBytes, fstatSync(file).size || maxBytes) + 1);
      let length = 0;
      for (let read = 1; read > 0 && length < buffer.length; length += read) {
        read = readSync(file, buffer, length, buffer.length - length, null);
      }
      if (length > maxBytes) throw new InputError(`${path}: it is larger than the limit of ${describeBytes(maxBytes)}`);
      return Buffer.from(buffer.subarray(0, length));
    } finally {
      closeSync(file);
    }
  });
}

/** Fails now, rather than after a long match, if a file could not be written. */
export function checkWritable(path: string): void {
  withPath(path, () => {
    mkdirSync(dirname(path), { recursive: true });
    const existing = statOf(path);
    if (existing?.isDirectory()) throw new InputError(`${path}: ${FILE_PROBLEMS.EISDIR}`);
    accessSync(existing ? path : dirname(path), constants.W_OK);
  });
}

/** Replaces a file in one step, so that a failure leaves the old one whole. Devices and pipes are just written to. */
export function writeWhole(path: string, content: string | Uint8Array): void {
  checkWritable(path);
  const replaceable = statOf(path)?.isFile() ?? true;
  const draft = replaceable ? `${path}.${process.pid}.part` : path;
  try {
    withPath(path, () => writeFileSync(draft, content));
    if (replaceable) renameSync(draft, path);
  } finally {
    if (replaceable) rmSync(draft, { force: true });
  }
}

export function describeBytes(bytes: number): string {
  return bytes < 2 ** 20 ? `${Math.round(bytes / 1024)} kB` : `${Math.round(bytes / 2 ** 20)} MB`;
}
