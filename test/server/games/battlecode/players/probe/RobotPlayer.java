package probe;

import battlecode.common.*;
import java.io.FileWriter;

/** The HQ runs the probes that bc.testing.hq names, and each soldier the next of those in bc.testing.soldiers. */
public class RobotPlayer {
    public static void run(RobotController rc) throws Exception {
        boolean isHq = rc.getType() == RobotType.HQ;
        String probes = System.getProperty(isHq ? "bc.testing.hq" : "bc.testing.soldiers", "");
        java.util.StringTokenizer names = new java.util.StringTokenizer(probes);
        if (isHq) {
            while (names.hasMoreTokens()) Probes.run(rc, names.nextToken());
            for (int count = 0; ; rc.yield()) {
                if (!rc.isActive() || System.getProperty("bc.testing.soldiers") == null) continue;
                Direction direction = Direction.NORTH;
                while (!rc.canMove(direction)) direction = direction.rotateRight();
                rc.broadcast(0, count++);
                rc.spawn(direction);
            }
        }
        for (int earlier = rc.readBroadcast(0); earlier > 0; earlier--) names.nextToken();
        Probes.run(rc, names.nextToken());
        while (true) rc.yield();
    }
}
