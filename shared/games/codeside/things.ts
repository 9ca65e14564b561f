import type { Seat } from '../../game/seats.ts';
import type { Weapon } from './properties.ts';

/** Timers are in seconds, and this when they are not running. */
export const NO_TIMER = -1;
export const NEVER = -1;

/** Its position is the middle of its feet. */
export interface Unit {
  readonly id: number;
  readonly seat: Seat;
  health: number;
  x: number;
  y: number;
  canJump: boolean;
  jumpSpeed: number;
  /** Seconds of rising that are left. */
  jumpTime: number;
  /** False while a pad throws it. */
  canCancel: boolean;
  walkedRight: boolean;
  /** Whether it did not move sideways in the latest update. */
  stand: boolean;
  onGround: boolean;
  onLadder: boolean;
  mines: number;
  /** The fields below mean nothing while this is empty. */
  weapon: Weapon | '';
  magazine: number;
  wasShooting: boolean;
  /** How far a shot may stray to either side, in radians. */
  spread: number;
  fireTimer: number;
  /** Whether it has aimed this weapon yet; only then does `angle` hold. */
  hasAimed: boolean;
  angle: number;
  lastFireTick: number;
  /** Whether it is told to shoot with an aim too short to count. */
  misfiring: boolean;
}

/** Its position is its centre. Size, damage and explosion are those of its weapon. */
export interface Bullet {
  /** Bullets and mines are numbered so that a viewer can follow them. Bots are not told. */
  readonly id: number;
  readonly weapon: Weapon;
  /** The shooter's id. */
  readonly unit: number;
  readonly seat: Seat;
  x: number;
  y: number;
  readonly velocityX: number;
  readonly velocityY: number;
}

export const MINE_STATES = ['Preparing', 'Idle', 'Triggered', 'Exploded'] as const;

/** Its position is the middle of its base. */
export interface Mine {
  readonly id: number;
  readonly seat: Seat;
  readonly x: number;
  readonly y: number;
  state: (typeof MINE_STATES)[number];
  timer: number;
}

export type Item = Weapon | 'HealthPack' | 'Mine';

/** Its position is the middle of its base. */
export interface LootBox {
  readonly item: Item;
  readonly x: number;
  readonly y: number;
}

export function newUnit(id: number, seat: Seat, x: number, y: number, health: number): Unit {
  return copyUnit({
    id,
    seat,
    health,
    x,
    y,
    mines: 0,
    canJump: false,
    jumpSpeed: 0,
    jumpTime: 0,
    canCancel: false,
    walkedRight: true,
    stand: true,
    onGround: false,
    onLadder: false,
    weapon: '',
    magazine: 0,
    wasShooting: false,
    spread: 0,
    fireTimer: NO_TIMER,
    hasAimed: false,
    angle: 0,
    lastFireTick: NEVER,
    misfiring: false,
  });
}

// The copies are spelt out so that every thing of a kind has one hidden class, wherever it came from.

export function copyUnit(unit: Readonly<Unit>): Unit {
  return {
    id: unit.id,
    seat: unit.seat,
    health: unit.health,
    x: unit.x,
    y: unit.y,
    canJump: unit.canJump,
    jumpSpeed: unit.jumpSpeed,
    jumpTime: unit.jumpTime,
    canCancel: unit.canCancel,
    walkedRight: unit.walkedRight,
    stand: unit.stand,
    onGround: unit.onGround,
    onLadder: unit.onLadder,
    mines: unit.mines,
    weapon: unit.weapon,
    magazine: unit.magazine,
    wasShooting: unit.wasShooting,
    spread: unit.spread,
    fireTimer: unit.fireTimer,
    hasAimed: unit.hasAimed,
    angle: unit.angle,
    lastFireTick: unit.lastFireTick,
    misfiring: unit.misfiring,
  };
}

export function copyBullet({ id, weapon, unit, seat, x, y, velocityX, velocityY }: Readonly<Bullet>): Bullet {
  return { id, weapon, unit, seat, x, y, velocityX, velocityY };
}

export function copyMine({ id, seat, x, y, state, timer }: Readonly<Mine>): Mine {
  return { id, seat, x, y, state, timer };
}
