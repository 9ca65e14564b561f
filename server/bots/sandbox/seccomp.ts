/** For each architecture: its audit number, and its number for sched_setaffinity. */
const ARCHITECTURES: Readonly<Record<string, readonly [number, number]>> = {
  x64: [0xc000003e, 203],
  arm64: [0xc00000b7, 122],
};

const [LOAD, IF_EQUAL, IF_AT_LEAST, RETURN] = [0x20, 0x15, 0x35, 0x06];
const [CALL_OFFSET, ARCHITECTURE_OFFSET] = [0, 4];
const ALLOW = 0x7fff0000;
const REFUSE_WITH_EPERM = 0x00050001;
const X32_CALLS = 0x40000000;

/**
 * A seccomp filter that keeps a bot on the core it was given. It also refuses the other calling
 * conventions, where the same call has another number.
 */
export function stayOnCoreFilter(): Buffer | undefined {
  if (!(process.arch in ARCHITECTURES)) return undefined;
  const [architecture, setAffinity] = ARCHITECTURES[process.arch];
  // Each instruction: operation, how many to skip if true, how many if false, operand.
  const program = [
    [LOAD, 0, 0, ARCHITECTURE_OFFSET],
    [IF_EQUAL, 0, 4, architecture],
    [LOAD, 0, 0, CALL_OFFSET],
    [IF_AT_LEAST, 2, 0, X32_CALLS],
    [IF_EQUAL, 1, 0, setAffinity],
    [RETURN, 0, 0, ALLOW],
    [RETURN, 0, 0, REFUSE_WITH_EPERM],
  ];
  const bytes = Buffer.alloc(8 * program.length);
  program.forEach(([operation, ifTrue, ifFalse, operand], index) => {
    bytes.writeUInt16LE(operation, 8 * index);
    bytes.set([ifTrue, ifFalse], 8 * index + 2);
    bytes.writeUInt32LE(operand, 8 * index + 4);
  });
  return bytes;
}
