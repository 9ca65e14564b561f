const HALF = 0x100_0000;
const MULTIPLIER = 0x5_deec_e66dn;
const MULTIPLIER_HIGH = Number(MULTIPLIER >> 24n);
const MULTIPLIER_LOW = Number(BigInt.asUintN(24, MULTIPLIER));

/** The sequence of `java.util.Random`. Its 48 bits are kept as two halves, whose products a double holds exactly. */
export class JavaRandom {
  private high: number;
  private low: number;

  constructor(seed: number) {
    const scrambled = BigInt.asUintN(48, BigInt(seed) ^ MULTIPLIER);
    this.high = Number(scrambled >> 24n);
    this.low = Number(BigInt.asUintN(24, scrambled));
  }

  /** The top `bits` of the next state, up to 31. */
  next(bits: number): number {
    const low = this.low * MULTIPLIER_LOW + 11;
    this.high = (this.high * MULTIPLIER_LOW + this.low * MULTIPLIER_HIGH + Math.floor(low / HALF)) % HALF;
    this.low = low % HALF;
    return ((this.high << 7) | (this.low >> 17)) >> (31 - bits);
  }

  nextInt(limit: number): number {
    if ((limit & -limit) === limit) return Math.floor((limit * this.next(31)) / 0x8000_0000);
    for (;;) {
      const bits = this.next(31);
      if (bits - (bits % limit) + limit - 1 < 0x8000_0000) return bits % limit;
    }
  }

  nextDouble(): number {
    return (this.next(26) * 0x800_0000 + this.next(27)) / 0x20_0000_0000_0000;
  }

  clone(): JavaRandom {
    return Object.assign(new JavaRandom(0), this);
  }
}
