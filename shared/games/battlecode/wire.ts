import type { Encoder, Wire } from '../../game/contract.ts';
import { lineDecoder } from '../../game/lines.ts';
import type { Seat } from '../../game/seats.ts';
import type { Point } from './board.ts';
import { readReply } from './commands.ts';
import { NO_MINE, TEAM_NAMES, UPGRADES } from './constants.ts';
import type { Mine } from './minefield.ts';
import type { Battlecode } from './parts.ts';

import type { BattleSight, RobotView } from './sight.ts';

const MINE_NAMES = [...TEAM_NAMES, 'N'] as const;

/** Tells a bot what has changed since the last state that it was sent, and then whose turn it is. */
class ChangeWriter implements Encoder<BattleSight> {
  private greeted = false;
  private mines: readonly Mine[] = [];
  private robots: readonly RobotView[] = [];
  private status = '';

  encode(sight: BattleSight): string {
    let text = this.greeted ? '' : greeting(sight);
    this.greeted = true;
    text += this.mineChanges(sight) + this.robotChanges(sight) + this.statusChange(sight);
    for (let at = 0; at < sight.heard.length; at += 2) text += `heard ${sight.heard[at]} ${sight.heard[at + 1]}\n`;
    return `${text}turn ${sight.turn} ${sight.actor} ${sight.teams[0].power}\n`;
  }

  private mineChanges(sight: BattleSight): string {
    const { mines } = sight;
    if (mines === this.mines) return '';
    let text = '';
    for (let square = 0; square < mines.length; square++) {
      if (mines[square] === (this.mines[square] ?? NO_MINE)) continue;
      const mine = mines[square];
      text += `mine ${writeSquare(sight, square)} ${mine === NO_MINE ? '-' : MINE_NAMES[mine]}\n`;
    }
    this.mines = mines;
    return text;
  }

  /** Both lists are in creation order and mostly the same, so they are compared in step where they can be. */
  private robotChanges({ robots }: BattleSight): string {
    const before = this.robots;
    this.robots = robots;
    let text = '';
    if (before.length === robots.length && before.every(({ id }, index) => id === robots[index].id)) {
      for (let index = 0; index < robots.length; index++) {
        if (robots[index] !== before[index]) text += writeRobot(robots[index]);
      }
      return text;
    }
    const ids = new Set(robots.map(({ id }) => id));
    const known = new Set(before);
    for (const { id } of before) if (!ids.has(id)) text += `gone ${id}\n`;
    for (const robot of robots) if (!known.has(robot)) text += writeRobot(robot);
    return text;
  }

  private statusChange({ teams: [team] }: BattleSight): string {
    const research = UPGRADES.map((upgrade) => team[upgrade]).join(' ');
    const status = `team ${team.captureCost} ${team.spawnDelay} ${Number(team.enemyNukeHalfDone)} ${research}\n`;
    const changed = status !== this.status;
    this.status = status;
    return changed ? status : '';
  }
}

function greeting(sight: BattleSight): string {
  const { board, briefing, teams } = sight;
  const lines = [
    `game ${TEAM_NAMES[teams[0].team]} ${board.width} ${board.height} ${board.roundLimit}`,
    ...board.hqs.map((hq, team) => `hq ${TEAM_NAMES[team]} ${writePoint(hq)}`),
    `memory ${briefing?.memory.join(' ')}`,
    ...board.voids.map((square) => `void ${writeSquare(sight, square)}`),
    ...board.encampments.map((square) => `encampment ${writeSquare(sight, square)}`),
  ];
  return `${lines.join('\n')}\n`;
}

function writePoint({ x, y }: Point): string {
  return `${x} ${y}`;
}

function writeSquare({ board: { width } }: BattleSight, square: number): string {
  return `${square % width} ${Math.floor(square / width)}`;
}

function writeRobot(robot: RobotView): string {
  const { id, team, type, energon, shields, moveDelay, attackDelay, job } = robot;
  const condition = `${energon} ${shields} ${moveDelay} ${attackDelay} ${job || '-'}`;
  return `robot ${id} ${TEAM_NAMES[team]} ${type} ${writePoint(robot)} ${condition}\n`;
}

export const wire: Wire<Battlecode, Seat> = {
  binary: false,
  encoder: () => new ChangeWriter(),
  decoder: () => lineDecoder(readReply),
  exitMs: 500,
};
