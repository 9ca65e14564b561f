package probe;

import battlecode.common.*;
import java.math.BigInteger;
import java.util.*;

class Probes {
    private static int visits;

    static void run(RobotController rc, String name) throws Exception {
        switch (name) {
            case "own": printWhatIsOwn(); break;
            case "overrun": overrun(rc); break;
            case "debug": debug(); break;
            case "system": useSystem(); break;
            case "libraries": useLibraries(rc); break;
            case "notes": writeNotes(rc); break;
            case "memory": System.out.println(rc.getTeamMemory()[3]); rc.setTeamMemory(3, -2, 0xff); break;
            case "bits": System.out.println(rc.getControlBits()); break;
            case "file": Offences.Files.run(); break;
            case "lock": Offences.Locks.run(); break;
            case "intern": Offences.Interns.run(); break;
            case "lambda": Offences.Lambdas.run(); break;
            default: die(rc, name);
        }
    }

    private static void printWhatIsOwn() {
        Object first = new Object();
        System.out.println(++visits + " " + Math.random() + " " + new Random().nextInt(1000));
        System.out.println(first.hashCode() + " " + Team.B.hashCode() + " " + System.identityHashCode(first));
    }

    private static void overrun(RobotController rc) throws GameActionException {
        System.arraycopy(new int[25_000], 0, new int[25_000], 0, 25_000);
        System.out.println("resumed");
        while (Clock.getBytecodesLeft() > 15) {}
        rc.researchUpgrade(Upgrade.FUSION);
    }

    private static void debug() {
        int before = Clock.getBytecodeNum();
        debug_work(2000L);
        int cost = Clock.getBytecodeNum() - before;
        System.out.println("cost " + cost);
    }

    private static void debug_work(long steps) {
        while (steps > 0) steps--;
        System.out.println("worked");
    }

    private static void useSystem() {
        System.out.println(System.getProperty("bc.testing.plan") + " " + System.getProperty("user.home", "hidden"));
        System.err.print("ab".getBytes().length + " bytes\nand ");
        try {
            System.in.read();
        } catch (java.io.IOException end) {
            System.out.println(end.getClass().getSimpleName());
        }
        try {
            System.nanoTime();
        } catch (LinkageError missing) {
            System.out.println("no clock");
        }
    }

    private static void useLibraries(RobotController rc) {
        Map<Direction, Integer> counts = new EnumMap<>(Direction.class);
        for (Direction direction : EnumSet.of(Direction.WEST, Direction.EAST)) counts.put(direction, direction.dx);
        List<String> words = new ArrayList<>(Arrays.asList("b,C;a".split("[,;]")));
        Collections.shuffle(words);
        Collections.sort(words, String.CASE_INSENSITIVE_ORDER);
        Queue<Integer> queue = new PriorityQueue<>(new TreeSet<>(Arrays.asList(3, 1, 2)));
        Map<Team, Integer> byIdentity = new java.util.concurrent.ConcurrentHashMap<>();
        byIdentity.put(Team.A, 1);
        Object[] boxed = {2, 1};
        Arrays.sort(boxed);
        System.out.println(counts + " " + words + " " + queue.poll() + " " + byIdentity + " " + boxed[0]);
        BigInteger prime = BigInteger.valueOf(1009);
        if (!prime.isProbablePrime(2)) return;
        System.out.println(prime.pow(9) + String.format(" %03d ", 7) + "a1b".replaceAll("\\d", "-"));
    }

    private static void writeNotes(RobotController rc) {
        rc.setIndicatorString(1, "dropped");
        rc.setIndicatorString(1, "\"é\"\n\\");
        rc.setIndicatorString(3, "ignored");
        rc.addMatchObservation("seen");
        rc.breakpoint();
        rc.yield();
        rc.setIndicatorString(1, "\"é\"\n\\");
    }

    private static void die(RobotController rc, String way) {
        try {
            if (way.equals("suicide")) rc.suicide();
            if (way.equals("resign")) rc.resign();
            if (way.equals("recursion")) recurse(0);
            if (way.equals("hoarding")) {
                for (List<long[]> hoard = new ArrayList<>(); ; ) hoard.add(new long[8 << 20]);
            }
        } catch (Throwable caught) {
            System.out.println("caught");
        } finally {
            if (!way.equals("throwing")) System.out.println("finally");
        }
        throw new IllegalStateException(way);
    }

    private static int recurse(long depth) {
        return recurse(depth) + 1;
    }
}
