package starter;

import battlecode.common.GameActionException;
import battlecode.common.RobotController;

/**
 * Every robot of the team runs its own copy of this package, static fields included, for up to 10,000 bytecodes
 * a turn. What it prints goes to the team's log.
 */
public class RobotPlayer {
    /** A robot dies when this returns or throws, so it does neither. */
    public static void run(RobotController rc) {
        while (true) {
            try {
                if (rc.isActive()) act(rc);
            } catch (GameActionException refusal) {
                refusal.printStackTrace();
            }
            rc.yield();
        }
    }

    private static void act(RobotController rc) throws GameActionException {
        switch (rc.getType()) {
            case HQ:
                Headquarters.act(rc);
                break;
            case SOLDIER:
                Soldier.act(rc);
                break;
            default:
                // Generators and suppliers work by themselves.
        }
    }
}
