package starter;

import battlecode.common.Direction;
import battlecode.common.GameActionException;
import battlecode.common.RobotController;
import battlecode.common.Upgrade;

/** Spawns soldiers while the team can feed them, and otherwise does research. */
class Headquarters {
    /** With less power than this at the start of a round, another soldier would starve. */
    private static final double SPARE_POWER = 50;
    private static final Upgrade[] PLAN = {Upgrade.DEFUSION, Upgrade.FUSION, Upgrade.NUKE};

    static void act(RobotController rc) throws GameActionException {
        if (rc.getTeamPower() < SPARE_POWER || !spawn(rc)) research(rc);
    }

    private static boolean spawn(RobotController rc) throws GameActionException {
        Direction direction = rc.getLocation().directionTo(rc.senseEnemyHQLocation());
        for (int tries = 0; tries < 8; tries++, direction = direction.rotateRight()) {
            if (rc.canMove(direction) && !Soldier.isMined(rc, rc.getLocation().add(direction))) {
                rc.spawn(direction);
                return true;
            }
        }
        return false;
    }

    private static void research(RobotController rc) throws GameActionException {
        for (Upgrade upgrade : PLAN) {
            if (rc.hasUpgrade(upgrade)) continue;
            rc.researchUpgrade(upgrade);
            return;
        }
    }
}
