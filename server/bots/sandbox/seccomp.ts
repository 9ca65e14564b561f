type Call = 'sched_setaffinity' | 'unshare' | 'clone' | 'clone3' | 'memfd_create' | 'shmget';
/** An operation, how many instructions to skip if it is true, how many if false, and its operand. */
type Instruction = readonly [number, number, number, number];

const ARCHITECTURES: Readonly<Record<string, Readonly<Record<Call | 'audit', number>>>> = {
  x64: {
    audit: 0xc000003e,
    sched_setaffinity: 203,
    unshare: 272,
    clone: 56,
    clone3: 435,
    memfd_create: 319,
    shmget: 29,
  },
  arm64: {
    audit: 0xc00000b7,
    sched_setaffinity: 122,
    unshare: 97,
    clone: 220,
    clone3: 435,
    memfd_create: 279,
    shmget: 194,
  },
};

const [LOAD, IF_EQUAL, IF_AT_LEAST, IF_ANY_BIT, RETURN] = [0x20, 0x15, 0x35, 0x45, 0x06];
const [CALL_OFFSET, ARCHITECTURE_OFFSET, FIRST_ARGUMENT_OFFSET] = [0, 4, 16];
const ALLOW: Instruction = [RETURN, 0, 0, 0x7fff0000];
const NOT_PERMITTED: Instruction = [RETURN, 0, 0, 0x00050001];
/** Libraries take this for an old kernel, and use an older call instead. */
const NOT_IMPLEMENTED: Instruction = [RETURN, 0, 0, 0x00050026];
const X32_CALLS = 0x40000000;
const NEW_USER_NAMESPACE = 0x10000000;

/**
 * A seccomp filter that keeps a bot on the core it was given, and out of a user namespace of its own, where it could
 * mount a file system in memory. Where memory is `sampled`, it also refuses the kinds that no sample would count.
 */
export function sandboxFilter(sampled: boolean): Buffer | undefined {
  if (!(process.arch in ARCHITECTURES)) return undefined;
  const numbers = ARCHITECTURES[process.arch];
  const on = (call: Call, ...then: Instruction[]): Instruction[] => [
    [IF_EQUAL, 0, then.length, numbers[call]],
    ...then,
  ];
  const unlessNewUser: Instruction[] = [
    [LOAD, 0, 0, FIRST_ARGUMENT_OFFSET],
    [IF_ANY_BIT, 0, 1, NEW_USER_NAMESPACE],
    NOT_PERMITTED,
    ALLOW,
  ];
  const program: Instruction[] = [
    // In the other calling conventions, the same call has another number.
    [LOAD, 0, 0, ARCHITECTURE_OFFSET],
    [IF_EQUAL, 1, 0, numbers.audit],
    NOT_PERMITTED,
    [LOAD, 0, 0, CALL_OFFSET],
    [IF_AT_LEAST, 0, 1, X32_CALLS],
    NOT_PERMITTED,
    ...on('sched_setaffinity', NOT_PERMITTED),
    ...on('unshare', ...unlessNewUser),
    ...on('clone', ...unlessNewUser),
    // A filter cannot read its flags.
    ...on('clone3', NOT_IMPLEMENTED),
    ...(sampled ? [...on('memfd_create', NOT_IMPLEMENTED), ...on('shmget', NOT_IMPLEMENTED)] : []),
    ALLOW,
  ];
  const bytes = Buffer.alloc(8 * program.length);
  program.forEach(([operation, ifTrue, ifFalse, operand], index) => {
    bytes.writeUInt16LE(operation, 8 * index);
    bytes.set([ifTrue, ifFalse], 8 * index + 2);
    bytes.writeUInt32LE(operand, 8 * index + 4);
  });
  return bytes;
}
