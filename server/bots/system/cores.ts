import { createHash } from 'node:crypto';
import { createServer, type Server } from 'node:net';
import { readKernelFile } from './proc.ts';

/*
 * A lease is a listening socket in Linux's abstract namespace, named for its core and a slot on it. The kernel gives
 * a name to one process at a time, lists the names to all, and frees them however their process ends. So processes
 * agree without knowing of each other, whatever their user. A sandbox has another namespace, and sees none of this.
 */

/** Some versions of Node pad a shorter name to this length and some do not, which would make two names of one. */
const NAME_LENGTH = 107;
/** More failures than this are no race with other processes: the system refuses such sockets. */
const MAX_ATTEMPTS = 256;

export interface Lease {
  readonly core: number;
  release(): void;
}

interface Slot {
  readonly core: number;
  readonly number: number;
}

const held = new Set<Slot>();
/** Read once, since this process may later be moved to one core itself. */
let allowed: number[] | undefined;

/** The core with the fewest leases on this machine. Among equals, it keeps this process's own bots apart. */
export function leaseCore(): Lease {
  const prefix = groupPrefix();
  const taken = [...held, ...listedSlots(prefix)];
  for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
    const slot = bestSlot(taken);
    const socket = claim(`${prefix}${slot.core}-${slot.number}`);
    if (socket) return hold(slot, socket);
    taken.push(slot);
  }
  return hold(bestSlot([...held]));
}

function hold(slot: Slot, socket?: Server): Lease {
  held.add(slot);
  return { core: slot.core, release: () => void (held.delete(slot) && socket?.close()) };
}

function bestSlot(taken: readonly Slot[]): Slot {
  const numbersOn = (core: number, slots: Iterable<Slot>): Set<number> =>
    new Set([...slots].filter((slot) => slot.core === core).map(({ number }) => number));
  allowed ??= allowedCores();
  const [{ core, all }] = allowed
    .map((core) => ({ core, all: numbersOn(core, taken), own: numbersOn(core, held) }))
    .sort((a, b) => a.all.size - b.all.size || a.own.size - b.own.size);
  let number = 0;
  while (all.has(number)) number++;
  return { core, number };
}

/** Undefined if the name is taken. Node binds before `listen` returns, though it reports a failure only later. */
function claim(name: string): Server | undefined {
  const socket = createServer((caller) => caller.destroy()).on('error', () => {});
  socket.listen({ path: `\0${name.padEnd(NAME_LENGTH, '.')}`, exclusive: true }).unref();
  return socket.listening ? socket : undefined;
}

function listedSlots(prefix: string): Slot[] {
  const names = readKernelFile('/proc/net/unix').matchAll(new RegExp(` @${prefix}(\\d+)-(\\d+)\\.`, 'g'));
  return [...names].map(([, core, number]) => ({ core: Number(core), number: Number(number) }));
}

function groupPrefix(): string {
  const group = createHash('sha256').update(process.env.RINGSIDE_CORE_GROUP ?? '');
  return `ringside-core-${group.digest('hex').slice(0, 16)}-`;
}

/** Each process starts at another one, so that those that cannot see each other's leases seldom share. */
function allowedCores(): number[] {
  const ranges = /^Cpus_allowed_list:\s*(\S+)/m.exec(readKernelFile('/proc/self/status'))?.[1] ?? '0';
  const cores = ranges.split(',').flatMap((range) => {
    const [first, last = first] = range.split('-').map(Number);
    return Array.from({ length: last - first + 1 }, (_, offset) => first + offset);
  });
  const start = process.pid % cores.length;
  return [...cores.slice(start), ...cores.slice(0, start)];
}
