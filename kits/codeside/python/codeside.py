"""Connects to the game, reads its states, sends actions and draws. X points right and Y up."""

import socket
import struct
import sys
from enum import IntEnum
from typing import Dict, List, NamedTuple, Optional

Tile = IntEnum("Tile", "EMPTY WALL PLATFORM LADDER JUMP_PAD", start=0)
WeaponType = IntEnum("WeaponType", "PISTOL ASSAULT_RIFLE ROCKET_LAUNCHER", start=0)
MineState = IntEnum("MineState", "PREPARING IDLE TRIGGERED EXPLODED", start=0)
ItemKind = IntEnum("ItemKind", "HEALTH_PACK WEAPON MINE", start=0)

# The records are read from their annotations, so their fields must stay in this order.


class Vec(NamedTuple):
    x: float
    y: float


class Explosion(NamedTuple):
    radius: float
    damage: int


class WeaponParams(NamedTuple):
    magazine_size: int
    fire_rate: float
    reload_time: float
    min_spread: float
    max_spread: float
    recoil: float
    aim_speed: float
    bullet_speed: float
    bullet_size: float
    bullet_damage: int
    explosion: Optional[Explosion]


class Properties(NamedTuple):
    max_tick_count: int
    team_size: int
    ticks_per_second: float
    updates_per_tick: int
    loot_box_size: Vec
    unit_size: Vec
    unit_max_horizontal_speed: float
    unit_fall_speed: float
    unit_jump_time: float
    unit_jump_speed: float
    jump_pad_jump_time: float
    jump_pad_jump_speed: float
    unit_max_health: int
    health_pack_health: int
    weapon_params: Dict[WeaponType, WeaponParams]
    mine_size: Vec
    mine_explosion: Explosion
    mine_prepare_time: float
    mine_trigger_time: float
    mine_trigger_radius: float
    kill_score: int


class Weapon(NamedTuple):
    type: WeaponType
    params: WeaponParams
    magazine: int
    was_shooting: bool
    spread: float
    fire_timer: Optional[float]
    last_angle: Optional[float]
    last_fire_tick: Optional[int]


class Unit(NamedTuple):
    player_id: int
    id: int
    health: int
    position: Vec  # the middle of its feet
    size: Vec
    can_jump: bool
    jump_speed: float
    jump_time: float
    can_cancel_jump: bool
    walked_right: bool
    stand: bool
    on_ground: bool
    on_ladder: bool
    mines: int
    weapon: Optional[Weapon]

    @property
    def centre(self):
        return Vec(self.position.x, self.position.y + self.size.y / 2)


class Bullet(NamedTuple):
    weapon_type: WeaponType
    unit_id: int
    player_id: int
    position: Vec
    velocity: Vec
    damage: int
    size: float
    explosion: Optional[Explosion]


class Mine(NamedTuple):
    player_id: int
    position: Vec
    size: Vec
    state: MineState
    timer: Optional[float]
    trigger_radius: float
    explosion: Explosion


class Item(NamedTuple):
    kind: ItemKind
    health: Optional[int]
    weapon_type: Optional[WeaponType]


class LootBox(NamedTuple):
    position: Vec
    size: Vec
    item: Item


class State(NamedTuple):
    my_id: int
    tick: int
    properties: Properties
    tiles: List[List[Tile]]  # tiles[x][y]
    scores: Dict[int, int]  # by player id
    units: List[Unit]
    bullets: List[Bullet]
    mines: List[Mine]
    loot: List[LootBox]

    def tile_at(self, x, y):
        inside = 0 <= x < len(self.tiles) and 0 <= y < len(self.tiles[0])
        return self.tiles[int(x)][int(y)] if inside else Tile.EMPTY


class Action(NamedTuple):
    velocity: float = 0
    jump: bool = False
    jump_down: bool = False
    aim: Vec = Vec(0, 0)  # counts only when it is longer than 0.5
    shoot: bool = False
    reload: bool = False
    swap_weapon: bool = False
    plant_mine: bool = False


_PRIMITIVES = {int: struct.Struct("<i"), float: struct.Struct("<d"), bool: struct.Struct("<?")}
_TILES = list(Tile)
_outbox = bytearray()


def _read(stream, kind):
    if kind in _PRIMITIVES:
        return _PRIMITIVES[kind].unpack(stream.read(_PRIMITIVES[kind].size))[0]
    if kind is Item:
        tag = _read(stream, ItemKind)
        health = _read(stream, int) if tag == ItemKind.HEALTH_PACK else None
        return Item(tag, health, _read(stream, WeaponType) if tag == ItemKind.WEAPON else None)
    if hasattr(kind, "_fields"):
        return kind(*[_read(stream, field) for field in kind.__annotations__.values()])
    if isinstance(kind, type):
        return kind(_read(stream, int))
    first, last = kind.__args__[0], kind.__args__[-1]
    if last is type(None):
        return _read(stream, first) if _read(stream, bool) else None
    count = _read(stream, int)
    if first is Tile:
        return [_TILES[tag] for tag in struct.unpack(f"<{count}i", stream.read(4 * count))]
    if kind.__origin__ is list:
        return [_read(stream, first) for _ in range(count)]
    return dict((_read(stream, first), _read(stream, last)) for _ in range(count))


def _string(text):
    return struct.pack("<i", len(text.encode())) + text.encode()


def log(text):
    _outbox.extend(struct.pack("<2i", 0, 0) + _string(text))


def draw_rect(corner, size, colour=(1, 1, 1, 0.3)):
    """Colours are red, green, blue and opacity, each from 0 to 1."""
    _outbox.extend(struct.pack("<2i8f", 0, 1, *corner, *size, *colour))


def draw_line(start, end, colour=(1, 1, 1, 1), width=0.05):
    _outbox.extend(struct.pack("<2i9f", 0, 2, *start, *end, width, *colour))


def draw_text(at, text, colour=(1, 1, 1, 1), pixels=14):
    _outbox.extend(struct.pack("<2i", 0, 4) + _string(text) + struct.pack("<2fi5f", *at, 1, pixels, *colour))


def play(choose):
    """Calls `choose(state, unit)` for each of your units in each tick. It returns an Action."""
    given = sys.argv[1:4]
    host, port, token = given + ["127.0.0.1", "31001", "0" * 16][len(given) :]
    with socket.create_connection((host, int(port))) as link, link.makefile("rb") as stream:
        link.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        link.sendall(_string(token))
        while stream.read(1) == b"\1":
            state = _read(stream, State)
            actions = {unit.id: choose(state, unit) for unit in state.units if unit.player_id == state.my_id}
            _outbox.extend(struct.pack("<3i", 1, 0xABCD, len(actions)))
            for unit_id, (velocity, jump, jump_down, aim, *flags) in actions.items():
                _outbox.extend(struct.pack("<id2?2d4?", unit_id, velocity, jump, jump_down, *aim, *flags))
            link.sendall(_outbox)
            _outbox.clear()
