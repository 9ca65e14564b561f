import type { Encoder } from '../../../shared/game/contract.ts';
import { squareOf } from '../../../shared/games/battlecode/board.ts';
import { MEMORY_LENGTH, NO_MINE, ROBOT_TYPES, UPGRADES } from '../../../shared/games/battlecode/constants.ts';
import type { BattleSight, RobotView } from '../../../shared/games/battlecode/sight.ts';
import { JvmWriter } from './jvm-writer.ts';

const SAME_UNITS = -1;

/**
 * Tells a team's JVM how each sight differs from the one before. A sight shares its unchanged parts with
 * that one, so most comparisons are of identity. java/ringside/mirror reads the frames.
 */
export class SightEncoder implements Encoder<BattleSight> {
  private readonly frame = new JvmWriter();
  private last: BattleSight | undefined;

  encode(sight: BattleSight): Uint8Array {
    const opening = this.last ? undefined : this.opening(sight);
    this.writeTeam(sight);
    this.writeRobots(sight);
    this.writeMines(sight);
    this.frame.int(sight.radio.length / 2);
    for (const channelOrValue of sight.radio) this.frame.int(channelOrValue);
    this.last = sight;
    return opening ? Buffer.concat([opening, this.frame.finish()]) : this.frame.finish();
  }

  private opening({ briefing, board }: BattleSight): Buffer {
    if (!briefing) throw new Error("a Java player was shown a spectator's sight");
    const { frame } = this;
    frame.int(briefing.team).int(briefing.seed).flag(briefing.debugMethods);
    for (let index = 0; index < MEMORY_LENGTH; index++) frame.long(BigInt(briefing.memory[index]));
    const properties = Object.entries(briefing.properties);
    frame.int(properties.length);
    for (const [name, value] of properties) frame.text(name).text(value);

    frame.int(board.width).int(board.height);
    for (const hq of board.hqs) frame.int(squareOf(board, hq));
    return frame.ints(board.voids).ints(board.encampments).finish();
  }

  private writeTeam({ turn, actor, controlBits, teams: [team] }: BattleSight): void {
    const { frame } = this;
    frame.int(turn).int(actor).long(BigInt(controlBits));
    frame.double(team.power).int(team.captureCost).int(team.spawnDelay).flag(team.enemyNukeHalfDone);
    for (const upgrade of UPGRADES) frame.int(team[upgrade]);
  }

  private writeRobots({ robots, board }: BattleSight): void {
    const { frame } = this;
    const before = this.last?.robots ?? [];
    let changed: readonly RobotView[];
    if (robots.length === before.length && robots.every(({ id }, index) => id === before[index].id)) {
      frame.int(SAME_UNITS);
      changed = robots.filter((robot, index) => robot !== before[index]);
    } else {
      frame.ints(robots.map(({ id }) => id));
      const known = new Set(before);
      changed = robots.filter((robot) => !known.has(robot));
    }
    frame.int(changed.length);
    for (const robot of changed) {
      frame.int(robot.id).int(robot.team).int(ROBOT_TYPES.indexOf(robot.type)).int(squareOf(board, robot));
      frame.double(robot.energon).double(robot.shields).int(robot.moveDelay).int(robot.attackDelay);
      frame.flag(robot.job === 'lay');
    }
  }

  private writeMines({ mines, mineOrder }: BattleSight): void {
    const { frame, last } = this;
    const changed: number[] = [];
    if (mines !== last?.mines || mineOrder !== last.mineOrder) {
      for (let square = 0; square < mines.length; square++) {
        const isSame = last
          ? mines[square] === last.mines[square] && mineOrder[square] === last.mineOrder[square]
          : mines[square] === NO_MINE;
        if (!isSame) changed.push(square);
      }
    }
    frame.int(changed.length);
    for (const square of changed) frame.int(square).int(mines[square]).int(mineOrder[square]);
  }
}
