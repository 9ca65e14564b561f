const BLOCK_WORDS = 16;
/** "expand 32-byte k" */
const CHACHA_CONSTANTS = [0x61707865, 0x3320646e, 0x79622d32, 0x6b206574];
const COUNTER_WORD = 12;
const LARGEST_FRACTION = 1 - Number.EPSILON;

/** The original's random numbers, ChaCha20 keyed through PCG, so that its seeds give its games. */
export class ChaChaRandom {
  private constructor(
    private readonly input: Uint32Array,
    private readonly block: Uint32Array,
    private used: number,
  ) {}

  static seeded(seed: bigint): ChaChaRandom {
    const input = new Uint32Array(BLOCK_WORDS);
    input.set(CHACHA_CONSTANTS);
    let state = seed;
    for (let word = CHACHA_CONSTANTS.length; word < COUNTER_WORD; word++) {
      state = BigInt.asUintN(64, state * 6364136223846793005n + 11634580027462260723n);
      const mixed = Number(BigInt.asUintN(32, ((state >> 18n) ^ state) >> 27n));
      input[word] = rotateLeft(mixed, 32 - Number(state >> 59n));
    }
    return new ChaChaRandom(input, new Uint32Array(BLOCK_WORDS), BLOCK_WORDS);
  }

  clone(): ChaChaRandom {
    return new ChaChaRandom(this.input.slice(), this.block.slice(), this.used);
  }

  /** Tells apart any two moments of one game's stream. */
  get wordsDrawn(): number {
    return (this.input[COUNTER_WORD] - 1) * BLOCK_WORDS + this.used;
  }

  coin(): boolean {
    return this.word() >= 0x8000_0000;
  }

  below32(limit: number): number {
    return this.below(limit, 32);
  }

  below64(limit: number): number {
    return this.below(limit, 64);
  }

  /** Uniform from `-spread` to `spread`. */
  deviation(spread: number): number {
    let scale = (spread + spread) / LARGEST_FRACTION;
    while (scale * LARGEST_FRACTION - spread > spread) scale = justBelow(scale);
    const low = this.word() >>> 12;
    return (this.word() * 0x10_0000 + low) * Number.EPSILON * scale - spread;
  }

  private below(limit: number, bits: 32 | 64): number {
    const zone = (BigInt(limit) << BigInt(Math.clz32(limit) + bits - 32)) - 1n;
    for (;;) {
      const low = BigInt(this.word());
      const product = (bits === 32 ? low : low | (BigInt(this.word()) << 32n)) * BigInt(limit);
      if (BigInt.asUintN(bits, product) <= zone) return Number(product >> BigInt(bits));
    }
  }

  private word(): number {
    if (this.used === BLOCK_WORDS) this.refill();
    return this.block[this.used++];
  }

  private refill(): void {
    const { input, block } = this;
    block.set(input);
    for (let round = 0; round < 20; round++) {
      const slant = round % 2;
      for (let at = 0; at < 4; at++) {
        quarterRound(block, at, 4 + ((at + slant) % 4), 8 + ((at + 2 * slant) % 4), 12 + ((at + 3 * slant) % 4));
      }
    }
    for (let at = 0; at < BLOCK_WORDS; at++) block[at] += input[at];
    input[COUNTER_WORD]++;
    this.used = 0;
  }
}

function quarterRound(block: Uint32Array, a: number, b: number, c: number, d: number): void {
  mix(block, a, b, d, 16);
  mix(block, c, d, b, 12);
  mix(block, a, b, d, 8);
  mix(block, c, d, b, 7);
}

function mix(block: Uint32Array, sum: number, addend: number, turned: number, bits: number): void {
  block[sum] += block[addend];
  block[turned] = rotateLeft(block[turned] ^ block[sum], bits);
}

function rotateLeft(word: number, bits: number): number {
  return (word << bits) | (word >>> (32 - bits));
}

const scratch = new DataView(new ArrayBuffer(8));

/** The next double down from a positive one. */
function justBelow(value: number): number {
  scratch.setFloat64(0, value);
  scratch.setBigUint64(0, scratch.getBigUint64(0) - 1n);
  return scratch.getFloat64(0);
}
