package costs;

import battlecode.common.*;
import java.util.*;

/** Prints what each statement costs, with its classes loaded. The comments give the costs of 2013. */
public class RobotPlayer {
    private static final int[] readings = new int[64];
    private static int laps;

    public static void run(RobotController rc) {
        for (int pass = 0; pass < 2; pass++) {
            rc.yield();
            laps = 0;
            measure(rc, rc.getLocation());
        }
        rc.yield();
        int costOfLap = readings[1] - readings[0];
        for (int lap = 2; lap < laps; lap++) System.out.println(readings[lap] - readings[lap - 1] - costOfLap);
    }

    private static void measure(RobotController rc, MapLocation l) {
        int z;
        String s;
        int[] v;
        Random r;
        ArrayList a;
        HashMap m;
        HashSet h;
        LinkedList q;
        lap();
        lap();
        z = 0; // 2
        lap();
        for (int i = 0; i < 10; i++) {} // 55
        lap();
        rc.getLocation(); // 3
        lap();
        rc.canMove(Direction.NORTH); // 29
        lap();
        rc.senseNearbyGameObjects(Robot.class); // 104
        lap();
        l.add(Direction.NORTH); // 9
        lap();
        l.equals(l); // 9
        lap();
        l.distanceSquaredTo(l); // 14
        lap();
        l.hashCode(); // 3
        lap();
        Direction.values(); // 2
        lap();
        Math.abs(z); // 8
        lap();
        s = "a" + z; // 29
        lap();
        v = new int[1000]; // 3
        lap();
        System.arraycopy(v, 0, v, 1, 100); // 106
        lap();
        debug_x(z); // 1
        lap();
        try { rc.move(Direction.NORTH); } catch (GameActionException e) {} // 529
        lap();
        try { z = 1 / z; } catch (ArithmeticException e) {} // 501
        lap();
        Math.random(); // 76
        lap();
        r = new Random(1); // 34
        lap();
        r = new Random(); // 32
        lap();
        r.nextInt(); // 33
        lap();
        r.nextInt(8); // 49
        lap();
        r.nextInt(10); // 56
        lap();
        r.nextDouble(); // 70
        lap();
        r.nextBoolean(); // 35
        lap();
        a = new ArrayList(); // 26
        lap();
        a.add(l); // 37
        lap();
        a.get(0); // 21
        lap();
        a.size(); // 6
        lap();
        a.contains(l); // 28
        lap();
        for (Object o : a) {} // 104
        lap();
        m = new HashMap(); // 32
        lap();
        m.put(l, ""); // 106
        lap();
        m.get(l); // 60
        lap();
        h = new HashSet(); // 51
        lap();
        h.add(l); // 114
        lap();
        h.contains(l); // 71
        lap();
        q = new LinkedList(); // 51
        lap();
        q.add(l); // 54
        lap();
        q.poll(); // 55
        lap();
        Arrays.fill(v, 0, 10, 1); // 115
        lap();
    }

    private static void lap() {
        readings[laps++] = Clock.getBytecodeNum();
    }

    private static void debug_x(int z) {}
}
