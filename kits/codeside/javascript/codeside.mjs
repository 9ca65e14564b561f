// Connects to the game, reads its states, sends actions and draws. X points right and Y up.

import { connect } from 'node:net';

const CUT_SHORT = Symbol('the rest of the state has not arrived yet');
let input = Buffer.alloc(0);
let offset = 0;

function take(bytes) {
  if (offset + bytes > input.length) throw CUT_SHORT;
  offset += bytes;
  return offset - bytes;
}

const bool = () => input[take(1)] !== 0;
const int = () => input.readInt32LE(take(4));
const double = () => input.readDoubleLE(take(8));
const optional = (read) => (bool() ? read() : null);
const list = (read) => Array.from({ length: int() }, read);
const vec = () => ({ x: double(), y: double() });
const tile = () => ['Empty', 'Wall', 'Platform', 'Ladder', 'JumpPad'][int()];
const weaponType = () => ['Pistol', 'AssaultRifle', 'RocketLauncher'][int()];
const explosion = () => ({ radius: double(), damage: int() });

const weaponParams = () => ({
  magazineSize: int(),
  fireRate: double(),
  reloadTime: double(),
  minSpread: double(),
  maxSpread: double(),
  recoil: double(),
  aimSpeed: double(),
  bullet: { speed: double(), size: double(), damage: int() },
  explosion: optional(explosion),
});

const properties = () => ({
  maxTickCount: int(),
  teamSize: int(),
  ticksPerSecond: double(),
  updatesPerTick: int(),
  lootBoxSize: vec(),
  unitSize: vec(),
  unitMaxHorizontalSpeed: double(),
  unitFallSpeed: double(),
  unitJumpTime: double(),
  unitJumpSpeed: double(),
  jumpPadJumpTime: double(),
  jumpPadJumpSpeed: double(),
  unitMaxHealth: int(),
  healthPackHealth: int(),
  weaponParams: Object.fromEntries(list(() => [weaponType(), weaponParams()])),
  mineSize: vec(),
  mineExplosion: explosion(),
  minePrepareTime: double(),
  mineTriggerTime: double(),
  mineTriggerRadius: double(),
  killScore: int(),
});

const weapon = () => ({
  type: weaponType(),
  params: weaponParams(),
  magazine: int(),
  wasShooting: bool(),
  spread: double(),
  fireTimer: optional(double),
  lastAngle: optional(double),
  lastFireTick: optional(int),
});

/** Its position is the middle of its feet. */
const unit = () => ({
  playerId: int(),
  id: int(),
  health: int(),
  position: vec(),
  size: vec(),
  jump: { canJump: bool(), speed: double(), time: double(), canCancel: bool() },
  walkedRight: bool(),
  stand: bool(),
  onGround: bool(),
  onLadder: bool(),
  mines: int(),
  weapon: optional(weapon),
});

const bullet = () => ({
  weaponType: weaponType(),
  unitId: int(),
  playerId: int(),
  position: vec(),
  velocity: vec(),
  damage: int(),
  size: double(),
  explosion: optional(explosion),
});

const mine = () => ({
  playerId: int(),
  position: vec(),
  size: vec(),
  state: ['Preparing', 'Idle', 'Triggered', 'Exploded'][int()],
  timer: optional(double),
  triggerRadius: double(),
  explosion: explosion(),
});

function lootBox() {
  const box = { position: vec(), size: vec(), kind: ['HealthPack', 'Weapon', 'Mine'][int()] };
  if (box.kind === 'HealthPack') return { ...box, health: int() };
  return box.kind === 'Weapon' ? { ...box, weaponType: weaponType() } : box;
}

const state = () => ({
  myId: int(),
  tick: int(),
  properties: properties(),
  tiles: list(() => list(tile)),
  players: list(() => ({ id: int(), score: int() })),
  units: list(unit),
  bullets: list(bullet),
  mines: list(mine),
  loot: list(lootBox),
});

export const tileAt = ({ tiles }, x, y) => tiles[Math.floor(x)]?.[Math.floor(y)] ?? 'Empty';
export const centreOf = ({ position, size }) => ({ x: position.x, y: position.y + size.y / 2 });

const outbox = [];
const put = (Kind, ...values) => outbox.push(new Uint8Array(Kind.from(values, Number).buffer));

function putString(text) {
  put(Int32Array, Buffer.byteLength(text));
  outbox.push(Buffer.from(text));
}

export function log(text) {
  put(Int32Array, 0, 0);
  putString(text);
}

/** Colours are red, green, blue and opacity, each from 0 to 1. */
export function drawRect(corner, size, colour = [1, 1, 1, 0.3]) {
  put(Int32Array, 0, 1);
  put(Float32Array, corner.x, corner.y, size.x, size.y, ...colour);
}

export function drawLine(from, to, colour = [1, 1, 1, 1], width = 0.05) {
  put(Int32Array, 0, 2);
  put(Float32Array, from.x, from.y, to.x, to.y, width, ...colour);
}

export function drawText(at, text, colour = [1, 1, 1, 1], pixels = 14) {
  put(Int32Array, 0, 4);
  putString(text);
  put(Float32Array, at.x, at.y);
  put(Int32Array, 1);
  put(Float32Array, pixels, ...colour);
}

function putAction(id, { velocity = 0, jump, jumpDown, aim = { x: 0, y: 0 }, shoot, reload, swapWeapon, plantMine }) {
  put(Int32Array, id);
  put(Float64Array, velocity);
  put(Uint8Array, jump, jumpDown);
  put(Float64Array, aim.x, aim.y);
  put(Uint8Array, shoot, reload, swapWeapon, plantMine);
}

/** Calls `choose(state, unit)` for each of your units in each tick. It returns an action: see `putAction`. */
export function play(choose) {
  const [host = '127.0.0.1', port = 31001, token = '0'.repeat(16)] = process.argv.slice(2);
  const link = connect({ host, port: Number(port), noDelay: true });
  const flush = () => link.write(Buffer.concat(outbox.splice(0)));
  putString(token);
  flush();
  link.on('data', (chunk) => {
    input = Buffer.concat([input, chunk]);
    try {
      for (offset = 0; bool(); offset = 0) {
        const now = state();
        input = input.subarray(offset);
        const actions = now.units.filter((own) => own.playerId === now.myId).map((own) => [own.id, choose(now, own)]);
        put(Int32Array, 1, 0xabcd, actions.length);
        for (const [id, action] of actions) putAction(id, action);
        flush();
      }
      link.end();
    } catch (error) {
      if (error !== CUT_SHORT) throw error;
    }
  });
}
