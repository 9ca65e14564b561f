package battlecode.common;

/** The figures of release 1.3.1. Delays are in rounds. */
public interface GameConstants {
    int MAP_MIN_HEIGHT = 20;
    int MAP_MAX_HEIGHT = 70;
    int MAP_MIN_WIDTH = 20;
    int MAP_MAX_WIDTH = 70;
    int MAP_MINIMUM_ENCAMPMENTS = 5;

    int ROUND_MIN_LIMIT = 2000;
    int ROUND_MAX_LIMIT = 2000;
    double TIME_LIMIT_DAMAGE = 1;

    int BYTECODE_LIMIT = 10000;
    int EXCEPTION_BYTECODE_PENALTY = 500;
    int NUMBER_OF_INDICATOR_STRINGS = 3;
    int TEAM_MEMORY_LENGTH = 32;

    double HQ_POWER_PRODUCTION = 40;
    double GENERATOR_POWER_PRODUCTION = 10;
    double UNIT_POWER_UPKEEP = 1;
    double UNIT_ENERGON_UPKEEP = 5;
    double POWER_COST_PER_BYTECODE = 0.0001;
    double POWER_DECAY_RATE = 0.8;
    double POWER_DECAY_RATE_FUSION = 0.99;
    double HAT_POWER_COST = 40;

    int BROADCAST_MAX_CHANNELS = 65535;
    double BROADCAST_SEND_COST = 0.03;
    double BROADCAST_READ_COST = 0.003;

    int MINE_LAY_DELAY = 25;
    int MINE_DEFUSE_DELAY = 12;
    int MINE_DEFUSE_DEFUSION_DELAY = 5;
    double MINE_DAMAGE = 10;
    double MINE_DAMAGE_RATIO_ABSORBED_BY_SHIELD = 0.9;

    double CAPTURE_POWER_COST = 10;
    int CAPTURE_ROUND_DELAY = 50;
    int ARTILLERY_SPLASH_RADIUS_SQUARED = 2;
    double ARTILLERY_SPLASH_RATIO = 0.3;
    double SHIELD_DECAY_RATE = 1;
    double SHIELD_CAP = 1e8;

    int VISION_UPGRADE_BONUS = 19;
    int HQ_SPAWN_DELAY = 10;
    double HQ_SPAWN_DELAY_CONSTANT = 10;
}
