package starter;

import battlecode.common.Clock;
import battlecode.common.Direction;
import battlecode.common.GameActionException;
import battlecode.common.MapLocation;
import battlecode.common.Robot;
import battlecode.common.RobotController;
import battlecode.common.RobotType;
import battlecode.common.Team;

/** Gathers near home, and then marches on the enemy HQ. A soldier strikes its neighbours without being told. */
class Soldier {
    private static final int ATTACK_ROUND = 200;
    /** Squared, like all distances. */
    private static final int CHASE_RANGE = 14;

    static void act(RobotController rc) throws GameActionException {
        Robot[] enemies = rc.senseNearbyGameObjects(Robot.class, CHASE_RANGE, rc.getTeam().opponent());
        if (enemies.length > 0) {
            rc.setIndicatorString(0, "fighting");
            MapLocation target = rc.senseLocationOf(enemies[0]);
            if (!rc.getLocation().isAdjacentTo(target)) stepTowards(rc, target);
        } else if (shouldCapture(rc)) {
            rc.setIndicatorString(0, "capturing");
            rc.captureEncampment(Math.random() < 0.5 ? RobotType.SUPPLIER : RobotType.GENERATOR);
        } else if (Clock.getRoundNum() < ATTACK_ROUND) {
            rc.setIndicatorString(0, "gathering");
            stepTowards(rc, rallyPoint(rc));
        } else {
            rc.setIndicatorString(0, "marching");
            stepTowards(rc, rc.senseEnemyHQLocation());
        }
    }

    static boolean isMined(RobotController rc, MapLocation square) {
        Team owner = rc.senseMine(square);
        return owner != null && owner != rc.getTeam();
    }

    /** An encampment next to the HQ would be in the way of new soldiers. */
    private static boolean shouldCapture(RobotController rc) {
        return rc.senseEncampmentSquare(rc.getLocation())
                && !rc.getLocation().isAdjacentTo(rc.senseHQLocation())
                && rc.senseCaptureCost() < rc.getTeamPower() / 2;
    }

    private static MapLocation rallyPoint(RobotController rc) {
        MapLocation home = rc.senseHQLocation();
        MapLocation enemy = rc.senseEnemyHQLocation();
        return new MapLocation((3 * home.x + enemy.x) / 4, (3 * home.y + enemy.y) / 4);
    }

    /** Goes straight on or a little aside, and defuses a mine that is in the way. */
    private static void stepTowards(RobotController rc, MapLocation target) throws GameActionException {
        Direction ahead = rc.getLocation().directionTo(target);
        if (ahead == Direction.OMNI) return;
        MapLocation mine = null;
        for (Direction direction : new Direction[] {ahead, ahead.rotateLeft(), ahead.rotateRight()}) {
            if (!rc.canMove(direction)) continue;
            MapLocation next = rc.getLocation().add(direction);
            if (!isMined(rc, next)) {
                rc.move(direction);
                return;
            }
            if (mine == null) mine = next;
        }
        if (mine != null) rc.defuseMine(mine);
    }
}
