import { shorten } from '../../base/text.ts';
import type { Size } from './board.ts';
import { type Circumstances, refusalOf } from './checks.ts';
import { DELAY, defuseDelay, INDICATORS, POWER, type Research } from './constants.ts';
import { sweep } from './damage.ts';
import { type Call, type JobCall, MAX_NOTE_LENGTH } from './move.ts';
import { captureCostOf, log, type Robot, spawnDelayOf, type Team, type World } from './world.ts';

/** Alerts and observations beyond this many in a turn are not logged. */
const MAX_REMARKS = 3;

/** A robot's turn while its code runs. Costs and timers take effect at once; the rest waits for the turn's end. */
export class Turn implements Circumstances {
  readonly team: Team;
  readonly board: Size;
  readonly research: Research;
  /** The move, spawn, research point or shot. Each makes the robot busy, so there is at most one. */
  action: Call | undefined;
  /** Channel, value, and so on. */
  readonly broadcasts: number[] = [];
  readonly heard: number[] = [];
  private remarks = 0;
  private paused = false;

  constructor(
    readonly world: World,
    readonly robot: Robot,
  ) {
    this.team = world.teams[robot.team];
    this.board = world.board;
    this.research = this.team.research;
  }

  get power(): number {
    return this.team.power;
  }

  get captureCost(): number {
    return captureCostOf(this.team);
  }

  isFree(square: number): boolean {
    return this.world.ground[square] !== 'void' && !this.world.occupants[square];
  }

  isEncampmentSquare(square: number): boolean {
    return this.world.ground[square] === 'encampment';
  }

  attempt(call: Call): void {
    const refusal = refusalOf(this, call);
    if (refusal) {
      this.team.alerts++;
      this.remark('alert', `${this.robot.type} #${this.robot.id}: "${call.kind}" was cancelled, as ${refusal.why}`);
    } else {
      this.perform(call);
    }
  }

  private perform(call: Call): void {
    const { world, robot, team } = this;
    switch (call.kind) {
      case 'move':
      case 'spawn':
      case 'research':
        robot.moveDelay = call.kind === 'spawn' ? spawnDelayOf(team) : 1;
        this.action = call;
        break;
      case 'attack':
        robot.attackDelay = DELAY.shot;
        this.action = call;
        break;
      case 'lay':
        this.beginJob(call, DELAY.lay);
        break;
      case 'defuse':
        this.beginJob(call, defuseDelay(team.research));
        break;
      case 'capture':
        team.power -= this.captureCost;
        team.capturing++;
        this.beginJob(call, DELAY.capture);
        break;
      case 'hat':
        team.power -= POWER.hat;
        robot.moveDelay = 1;
        robot.hat = true;
        // The original draws the style of the hat, which shifts later ids.
        world.random.next(31);
        log(world, 'hat', robot);
        break;
      case 'broadcast':
        team.power -= POWER.broadcast;
        this.broadcasts.push(call.channel, call.value);
        break;
      case 'listen':
        team.power -= POWER.read;
        this.heard.push(call.channel, world.radio.get(call.channel) ?? 0);
        break;
      case 'reads':
        this.payForReads(call.count);
        break;
      case 'remember':
        team.memory = team.memory.map((old, index) =>
          index === call.index ? (old & ~call.mask) | (call.value & call.mask) : old,
        );
        break;
      case 'indicate':
        if (call.index < 0 || call.index >= INDICATORS) break;
        robot.indicators = robot.indicators.map((old, index) =>
          index === call.index ? shorten(call.text, MAX_NOTE_LENGTH) : old,
        );
        break;
      case 'observe':
        this.remark('observe', shorten(call.text, MAX_NOTE_LENGTH));
        break;
      case 'breakpoint':
        if (!this.paused) log(world, 'breakpoint', robot);
        this.paused = true;
        break;
      case 'resign':
        log(world, 'resign', robot);
        world.doomed.push(...world.robots.filter((ally) => ally.team === robot.team));
        sweep(world, 'the enemy resigned');
        break;
    }
  }

  private beginJob(call: JobCall, rounds: number): void {
    this.robot.job = call;
    this.robot.moveDelay = rounds;
    this.robot.attackDelay = rounds;
  }

  /** One at a time, since a product would round differently. */
  private payForReads(count: number): void {
    let unpaid = count;
    for (; unpaid > 0 && this.team.power >= POWER.read; unpaid--) this.team.power -= POWER.read;
    if (unpaid > 0) this.attempt({ kind: 'reads', count: unpaid });
  }

  private remark(kind: 'alert' | 'observe', text: string): void {
    if (this.remarks++ < MAX_REMARKS) log(this.world, kind, this.robot, text);
  }
}
