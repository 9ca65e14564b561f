// Reads a line of JSON each turn, and writes the move as one. Your strategy goes in main.mjs.
import { createInterface } from 'node:readline';

/**
 * Answers each turn with the move that `choose` gives, until the game ends.
 * @param {(turn: { seat: number, turn: number, sight: unknown }) => unknown} choose
 */
export async function play(choose) {
  for await (const line of createInterface({ input: process.stdin })) {
    console.log(JSON.stringify(choose(JSON.parse(line)) ?? null));
  }
}
