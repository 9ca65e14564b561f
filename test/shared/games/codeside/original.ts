import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { actionFor } from '../../../../shared/games/codeside/move.ts';
import { NEVER, NO_TIMER } from '../../../../shared/games/codeside/things.ts';
import { asOriginalEvents, originalName } from '../../../../shared/games/codeside/wire/events.ts';
import { reference } from '../../../support/games.ts';

// Spells Ringside's states as the original's JSON does.

const TILE_NAMES = ['Empty', 'Wall', 'Platform', 'Ladder', 'JumpPad'];

export function unpacked(...path) {
  return gunzipSync(readFileSync(reference('codeside', ...path)));
}

export function traceLines(file) {
  const text = unpacked('traces', file).toString();
  return text
    .replace(/"seed":(\d+)/g, '"seed":"$1"')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
}

export function movesOf(actions) {
  const move = Object.entries(actions).map(([id, { aim, jump_down, swap_weapon, plant_mine, ...rest }]) =>
    actionFor(Number(id), {
      ...rest,
      aimX: aim.x,
      aimY: aim.y,
      jumpDown: jump_down,
      swapWeapon: swap_weapon,
      plantMine: plant_mine,
    }),
  );
  return [move, move];
}

export function lootOf({ loot_boxes }) {
  return loot_boxes.map(({ item, position }) => ({
    item: item.Weapon?.weapon_type ?? Object.keys(item)[0],
    ...position,
  }));
}

export function spellGame(sight) {
  const { width, height, tiles } = sight.level;
  const column = (_, x) => tiles.slice(x * height, (x + 1) * height).map((tile) => TILE_NAMES[tile]);
  return {
    ...spellState(sight),
    properties: sight.properties,
    level: { tiles: Array.from({ length: width }, column) },
  };
}

export function spellState({ turn, scores, units, bullets, mines, loot, properties }) {
  const timer = (seconds) => (seconds === NO_TIMER ? null : seconds);
  const items = { HealthPack: { HealthPack: { health: properties.health_pack_health } }, Mine: { Mine: {} } };
  const weaponOf = (unit) => ({
    typ: unit.weapon,
    params: properties.weapon_params[unit.weapon],
    magazine: unit.magazine,
    was_shooting: unit.wasShooting,
    spread: unit.spread,
    fire_timer: timer(unit.fireTimer),
    last_angle: unit.hasAimed ? unit.angle : null,
    last_fire_tick: unit.lastFireTick === NEVER ? null : unit.lastFireTick,
  });
  return {
    current_tick: turn,
    players: scores.map((score, seat) => ({ id: seat + 1, score })),
    units: units.map((unit) => ({
      player_id: unit.seat + 1,
      id: unit.id,
      health: unit.health,
      position: { x: unit.x, y: unit.y },
      size: properties.unit_size,
      jump_state: {
        can_jump: unit.canJump,
        speed: unit.jumpSpeed,
        max_time: unit.jumpTime,
        can_cancel: unit.canCancel,
      },
      walked_right: unit.walkedRight,
      stand: unit.stand,
      on_ground: unit.onGround,
      on_ladder: unit.onLadder,
      mines: unit.mines,
      weapon: unit.weapon === '' ? null : weaponOf(unit),
    })),
    bullets: bullets.map(({ weapon, unit, seat, x, y, velocityX, velocityY }) => ({
      weapon_type: weapon,
      unit_id: unit,
      player_id: seat + 1,
      position: { x, y },
      velocity: { x: velocityX, y: velocityY },
      damage: properties.weapon_params[weapon].bullet.damage,
      size: properties.weapon_params[weapon].bullet.size,
      explosion_params: properties.weapon_params[weapon].explosion,
    })),
    mines: mines.map((mine) => ({
      player_id: mine.seat + 1,
      position: { x: mine.x, y: mine.y },
      size: properties.mine_size,
      state: mine.state,
      timer: timer(mine.timer),
      trigger_radius: properties.mine_trigger_radius,
      explosion_params: properties.mine_explosion_params,
    })),
    loot_boxes: loot.map(({ item, x, y }) => ({
      position: { x, y },
      size: properties.loot_box_size,
      item: items[item] ?? { Weapon: { weapon_type: item } },
    })),
  };
}

export function spellEvents(events) {
  return asOriginalEvents(events).map((event) => {
    const { kind, x, y, seat, item, radius, amount } = event;
    const fields = {
      pad: { used_tile: { x, y } },
      shot: { weapon_type: item },
      explosion: { position: { x, y }, player_id: seat + 1, params: { radius, damage: amount } },
    }[kind];
    return fields ? { [originalName(event)]: fields } : originalName(event);
  });
}

/** Where two values first differ by more than the tolerance, if anywhere. */
export function difference(actual, expected, tolerance) {
  if (typeof actual !== 'object' || typeof expected !== 'object' || actual === null || expected === null) {
    const bothNumbers = typeof actual === 'number' && typeof expected === 'number';
    const close = bothNumbers ? Math.abs(actual - expected) <= tolerance : actual === expected;
    return close ? undefined : ` is ${JSON.stringify(actual)}, not ${JSON.stringify(expected)}`;
  }
  for (const key of new Set([...Object.keys(actual), ...Object.keys(expected)])) {
    const found = difference(actual[key], expected[key], tolerance);
    if (found) return `.${key}${found}`;
  }
  return undefined;
}
