package appetites;

import battlecode.common.*;
import java.util.*;

/** The HQ spawns a soldier for each word of bc.testing.soldiers, which uses memory in that way. */
public class RobotPlayer {
    private static final int MB = 1 << 20;
    private static final int TURNS = 40;

    private static Object kept;

    private Object field;
    /** Never used, so measuring must not load its class, which breaks the rules. */
    private Forbidden unused;

    public static void run(RobotController rc) throws Exception {
        StringTokenizer ways = new StringTokenizer(System.getProperty("bc.testing.soldiers"));
        if (rc.getType() == RobotType.HQ) spawn(rc, ways.countTokens());
        for (int earlier = rc.readBroadcast(0); earlier > 0; earlier--) ways.nextToken();
        String way = ways.nextToken();
        System.out.println(way);
        try {
            use(rc, way);
        } catch (Throwable caught) {
            System.out.println("caught " + caught);
        }
        rc.yield();
        System.out.println("survived");
    }

    private static void spawn(RobotController rc, int soldiers) throws GameActionException {
        for (int count = 0; ; rc.yield()) {
            if (!rc.isActive() || count == soldiers) continue;
            Direction direction = Direction.NORTH;
            while (!rc.canMove(direction)) direction = direction.rotateRight();
            rc.broadcast(0, count++);
            rc.spawn(direction);
        }
    }

    private static void use(RobotController rc, String way) {
        switch (way) {
            case "huge": System.out.println(new byte[9 * MB].length); break;
            case "grid": System.out.println(new int[1500][1500].length); break;
            case "burst": for (List<byte[]> all = new ArrayList<>(); ; ) all.add(new byte[MB / 8]);
            case "static": for (; ; rc.yield()) kept = new Object[] {kept, new byte[MB / 2]};
            case "local": for (Object chain = null; ; rc.yield()) chain = new Object[] {chain, new byte[MB / 2]};
            case "field": new RobotPlayer() {}.grow(rc); break;
            case "text": for (StringBuilder text = new StringBuilder("ab"); ; rc.yield()) text.append(text);
            case "small": growBySmallArrays(); break;
            case "operand": both(new byte[5 * MB], new byte[5 * MB]); break;
            case "handler": keepForHandler(); break;
            case "garbage": makeGarbage(rc); break;
            case "hashed": for (int count = 0; count < 300; count++) new byte[MB].hashCode(); break;
            case "shared": kept = Collections.nCopies(100, new byte[7 * MB]).toArray(); makeSmallGarbage(rc); break;
            case "spent": for (int count = 0; count < 3000; count++) useInTurn(count % 500 == 0 ? 5 * MB : 1); break;
            default: throw new IllegalArgumentException(way);
        }
    }

    void grow(RobotController rc) {
        for (; ; rc.yield()) field = new Object[] {field, new byte[MB / 2]};
    }

    private static void growBySmallArrays() {
        for (Object chain = null; ; ) chain = new Object[] {chain, new long[127]};
    }

    private static void both(byte[] first, byte[] second) {}

    private static void keepForHandler() {
        byte[] spare = new byte[5 * MB];
        try {
            kept = new byte[5 * MB];
        } catch (RuntimeException failure) {
            kept = spare;
        }
    }

    private static void makeGarbage(RobotController rc) {
        for (int turn = 0; turn < TURNS; turn++, rc.yield()) {
            kept = new byte[3 * MB];
            for (int count = 0; count < 10; count++) both(new byte[MB], new byte[MB]);
        }
    }

    private static void makeSmallGarbage(RobotController rc) {
        for (int turn = 0; turn < TURNS; turn++, rc.yield()) both(new byte[MB / 4], new byte[MB / 4]);
    }

    /** It is called often enough to be compiled, and its first array must count neither before that nor after. */
    private static int useInTurn(int size) {
        byte[] first = new byte[size];
        int length = first.length;
        byte[] second = new byte[size];
        return length + second.length;
    }

    private static class Forbidden {
        Thread thread;
    }
}
