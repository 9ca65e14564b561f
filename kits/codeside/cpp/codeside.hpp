// Connects to the game, reads its states, sends actions and draws. X points right and Y up.
#pragma once

#include <netdb.h>
#include <netinet/in.h>
#include <netinet/tcp.h>
#include <sys/socket.h>
#include <unistd.h>

#include <cstdio>
#include <cstdlib>
#include <map>
#include <optional>
#include <string>
#include <vector>

// The game's numbers are little-endian, as they are in memory on x86 and ARM.
namespace wire {
inline FILE *input;
inline std::string outbox;

template <class T> T read() {
  T value;
  if (std::fread(&value, sizeof value, 1, input) != 1) std::exit(0);
  return value;
}
inline int integer() { return read<int>(); }
inline double real() { return read<double>(); }
inline bool flag() { return read<char>() != 0; }

template <class T> T next() {
  if constexpr (std::is_class_v<T>) return T::read();
  else return read<T>();
}
template <class T> std::optional<T> optional() { return flag() ? std::optional<T>(next<T>()) : std::nullopt; }
template <class T> std::vector<T> list() {
  std::vector<T> items;
  for (int count = integer(); count > 0; count--) items.push_back(next<T>());
  return items;
}
template <class Key, class Value> std::map<Key, Value> map() {
  std::map<Key, Value> items;
  for (int count = integer(); count > 0; count--) items.insert({next<Key>(), next<Value>()});
  return items;
}

template <class... T> void put(T... values) { (outbox.append(reinterpret_cast<char *>(&values), sizeof values), ...); }
inline void putString(const std::string &text) {
  put(int(text.size()));
  outbox += text;
}
}  // namespace wire

enum class Tile { Empty, Wall, Platform, Ladder, JumpPad };
enum class WeaponType { Pistol, AssaultRifle, RocketLauncher };
enum class MineState { Preparing, Idle, Triggered, Exploded };
enum class Item { HealthPack, Weapon, Mine };

struct Vec {
  double x = 0, y = 0;
  static Vec read() { return {wire::real(), wire::real()}; }
};

struct Explosion {
  double radius;
  int damage;
  static Explosion read() { return {wire::real(), wire::integer()}; }
};

struct WeaponParams {
  int magazineSize;
  double fireRate, reloadTime, minSpread, maxSpread, recoil, aimSpeed, bulletSpeed, bulletSize;
  int bulletDamage;
  std::optional<Explosion> explosion;
  static WeaponParams read() {
    using namespace wire;
    return {integer(), real(), real(), real(), real(), real(), real(), real(), real(), integer(), optional<Explosion>()};
  }
};

struct Properties {
  int maxTickCount, teamSize;
  double ticksPerSecond;
  int updatesPerTick;
  Vec lootBoxSize, unitSize;
  double unitMaxHorizontalSpeed, unitFallSpeed, unitJumpTime, unitJumpSpeed, jumpPadJumpTime, jumpPadJumpSpeed;
  int unitMaxHealth, healthPackHealth;
  std::map<WeaponType, WeaponParams> weaponParams;
  Vec mineSize;
  Explosion mineExplosion;
  double minePrepareTime, mineTriggerTime, mineTriggerRadius;
  int killScore;
  static Properties read() {
    using namespace wire;
    return {integer(), integer(), real(), integer(), Vec::read(), Vec::read(),
            real(), real(), real(), real(), real(), real(), integer(), integer(),
            map<WeaponType, WeaponParams>(), Vec::read(), Explosion::read(), real(), real(), real(), integer()};
  }
};

struct Weapon {
  WeaponType type;
  WeaponParams params;
  int magazine;
  bool wasShooting;
  double spread;
  std::optional<double> fireTimer, lastAngle;
  std::optional<int> lastFireTick;
  static Weapon read() {
    using namespace wire;
    return {next<WeaponType>(), WeaponParams::read(), integer(), flag(), real(),
            optional<double>(), optional<double>(), optional<int>()};
  }
};

struct Unit {
  int playerId, id, health;
  Vec position, size;  // The position is the middle of its feet.
  bool canJump;
  double jumpSpeed, jumpTime;
  bool canCancelJump, walkedRight, stand, onGround, onLadder;
  int mines;
  std::optional<Weapon> weapon;
  Vec centre() const { return {position.x, position.y + size.y / 2}; }
  static Unit read() {
    using namespace wire;
    return {integer(), integer(), integer(), Vec::read(), Vec::read(), flag(), real(), real(),
            flag(), flag(), flag(), flag(), flag(), integer(), optional<Weapon>()};
  }
};

struct Bullet {
  WeaponType weaponType;
  int unitId, playerId;
  Vec position, velocity;
  int damage;
  double size;
  std::optional<Explosion> explosion;
  static Bullet read() {
    using namespace wire;
    return {next<WeaponType>(), integer(), integer(), Vec::read(), Vec::read(), integer(), real(), optional<Explosion>()};
  }
};

struct Mine {
  int playerId;
  Vec position, size;
  MineState state;
  std::optional<double> timer;
  double triggerRadius;
  Explosion explosion;
  static Mine read() {
    using namespace wire;
    return {integer(), Vec::read(), Vec::read(), next<MineState>(), optional<double>(), real(), Explosion::read()};
  }
};

struct LootBox {
  Vec position, size;
  Item item;
  int health = 0;
  std::optional<WeaponType> weaponType = std::nullopt;
  static LootBox read() {
    LootBox box{Vec::read(), Vec::read(), wire::next<Item>()};
    if (box.item == Item::HealthPack) box.health = wire::integer();
    if (box.item == Item::Weapon) box.weaponType = wire::next<WeaponType>();
    return box;
  }
};

struct State {
  int myId, tick;
  Properties properties;
  std::vector<std::vector<Tile>> tiles;  // tiles[x][y]
  std::map<int, int> scores;             // by player id
  std::vector<Unit> units;
  std::vector<Bullet> bullets;
  std::vector<Mine> mines;
  std::vector<LootBox> loot;

  Tile tileAt(double x, double y) const {
    bool inside = x >= 0 && x < tiles.size() && y >= 0 && y < tiles[0].size();
    return inside ? tiles[int(x)][int(y)] : Tile::Empty;
  }
  static std::vector<std::vector<Tile>> readTiles() {
    std::vector<std::vector<Tile>> columns(wire::integer());
    for (auto &column : columns) column = wire::list<Tile>();
    return columns;
  }
  static State read() {
    using namespace wire;
    return {integer(), integer(), Properties::read(), readTiles(), map<int, int>(),
            list<Unit>(), list<Bullet>(), list<Mine>(), list<LootBox>()};
  }
};

struct Action {
  double velocity = 0;
  bool jump = false, jumpDown = false;
  Vec aim;  // It counts only when it is longer than 0.5.
  bool shoot = false, reload = false, swapWeapon = false, plantMine = false;
};

// Each from 0 to 1.
struct Colour {
  float red = 1, green = 1, blue = 1, opacity = 1;
};

inline void logText(const std::string &text) {
  wire::put(0, 0);
  wire::putString(text);
}

inline void drawRect(Vec corner, Vec size, Colour colour = {1, 1, 1, 0.3f}) {
  wire::put(0, 1, float(corner.x), float(corner.y), float(size.x), float(size.y), colour);
}

inline void drawLine(Vec from, Vec to, Colour colour = {}, float width = 0.05f) {
  wire::put(0, 2, float(from.x), float(from.y), float(to.x), float(to.y), width, colour);
}

inline void drawText(Vec at, const std::string &text, Colour colour = {}, float pixels = 14) {
  wire::put(0, 4);
  wire::putString(text);
  wire::put(float(at.x), float(at.y), 1, pixels, colour);
}

inline int connectTo(const char *host, const char *port) {
  addrinfo hints{}, *address;
  hints.ai_family = AF_INET;
  hints.ai_socktype = SOCK_STREAM;
  int link = socket(AF_INET, SOCK_STREAM, 0), yes = 1;
  if (getaddrinfo(host, port, &hints, &address) != 0 || connect(link, address->ai_addr, address->ai_addrlen) != 0) {
    std::fprintf(stderr, "cannot connect to %s:%s: start the game first\n", host, port);
    std::exit(1);
  }
  freeaddrinfo(address);
  setsockopt(link, IPPROTO_TCP, TCP_NODELAY, &yes, sizeof yes);
  return link;
}

// Calls `choose` for each of your units in each tick.
inline void play(int argc, char **argv, Action (*choose)(const State &, const Unit &)) {
  int link = connectTo(argc > 1 ? argv[1] : "127.0.0.1", argc > 2 ? argv[2] : "31001");
  wire::input = fdopen(link, "rb");
  FILE *output = fdopen(dup(link), "wb");
  wire::putString(argc > 3 ? argv[3] : "0000000000000000");
  while (true) {
    std::fwrite(wire::outbox.data(), 1, wire::outbox.size(), output);
    std::fflush(output);
    wire::outbox.clear();
    if (!wire::flag()) return;

    State state = State::read();
    std::map<int, Action> actions;
    for (const Unit &unit : state.units)
      if (unit.playerId == state.myId) actions[unit.id] = choose(state, unit);
    wire::put(1, 0xABCD, int(actions.size()));
    for (const auto &[id, action] : actions) {
      wire::put(id, action.velocity, action.jump, action.jumpDown, action.aim);
      wire::put(action.shoot, action.reload, action.swapWeapon, action.plantMine);
    }
  }
}
