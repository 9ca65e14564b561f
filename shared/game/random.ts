import { InputError } from '../base/errors.ts';
import { quote } from '../base/text.ts';

const SEED_BITS = 64;

/** A seed is any whole number of up to 64 bits. A negative one is read as two's complement. */
export function readSeed(value: string | number): bigint {
  const text = String(value).trim();
  if (typeof value === 'number' && Number.isInteger(value) && !Number.isSafeInteger(value)) {
    throw new InputError('a seed this large loses digits as a number: give it as a decimal string');
  }
  const seed = /^-?\d{1,20}$/.test(text) ? BigInt(text) : undefined;
  if (seed === undefined || (seed < 0n ? BigInt.asIntN : BigInt.asUintN)(SEED_BITS, seed) !== seed) {
    throw new InputError(`the seed ${quote(text)} is not a whole number of up to 64 bits`);
  }
  return seed;
}

/** A seeded generator (sfc32) that gives the same numbers in every JavaScript engine. */
export class Random {
  private a: number;
  private b: number;
  private c: number;
  private counter = 1;

  /** One seed gives many independent generators, told apart by `stream`, a 32-bit number. */
  constructor(seed: bigint, stream = 0) {
    this.a = stream | 0;
    this.b = Number(BigInt.asIntN(32, seed));
    this.c = Number(BigInt.asIntN(32, seed >> 32n));
    for (let mixing = 0; mixing < 16; mixing++) this.uint32();
  }

  uint32(): number {
    const result = (this.a + this.b + this.counter) | 0;
    this.counter = (this.counter + 1) | 0;
    this.a = this.b ^ (this.b >>> 9);
    this.b = (this.c + (this.c << 3)) | 0;
    this.c = (((this.c << 21) | (this.c >>> 11)) + result) | 0;
    return result >>> 0;
  }

  /** From 0 up to, but not including, 1. */
  fraction(): number {
    return this.uint32() / 0x1_0000_0000;
  }

  below(limit: number): number {
    return Math.floor(this.fraction() * limit);
  }

  /** Both ends included. */
  between(low: number, high: number): number {
    return low + this.below(high - low + 1);
  }

  chance(probability: number): boolean {
    return this.fraction() < probability;
  }

  pick<T>(choices: readonly T[]): T {
    return choices[this.below(choices.length)];
  }

  shuffled<T>(items: readonly T[]): T[] {
    const result = [...items];
    for (let last = result.length - 1; last > 0; last--) {
      const other = this.below(last + 1);
      [result[last], result[other]] = [result[other], result[last]];
    }
    return result;
  }

  clone(): Random {
    return Object.assign(new Random(0n), this);
  }
}
