package ringside.instrument;

import java.util.HashMap;
import java.util.Map;

/** What a call costs in bytecodes on top of its own instruction. Overloads cost the same. */
final class Costs {
    static final String CONTROLLER = "battlecode/common/RobotController";

    private static final Map<String, Integer> COSTS = new HashMap<>();

    static {
        price(CONTROLLER, 1, "broadcast readBroadcast");
        price(CONTROLLER, 5, "isActive");
        price(CONTROLLER, 10, "roundsUntilActive senseHQLocation senseEnemyHQLocation");
        price(CONTROLLER, 10, "senseTerrainTile senseEncampmentSquare senseMine");
        price(CONTROLLER, 15, "canAttackSquare canSenseSquare canSenseObject");
        price(CONTROLLER, 15, "hasUpgrade checkResearchProgress setTeamMemory");
        price(CONTROLLER, 25, "canMove senseObjectAtLocation senseLocationOf senseRobotInfo senseCaptureCost");
        price(CONTROLLER, 25, "move spawn researchUpgrade layMine defuseMine captureEncampment attackSquare");
        price(CONTROLLER, 50, "senseEnemyNukeHalfDone");
        price(CONTROLLER, 100, "senseNearbyGameObjects senseMineLocations senseNonAlliedMineLocations");
        price(CONTROLLER, 100, "senseAllEncampmentSquares senseAlliedEncampmentSquares senseEncampmentSquares");
        price(CONTROLLER, 5000, "wearHat");

        String location = "battlecode/common/MapLocation";
        price(location, 5, "add subtract equals");
        price(location, 10, "distanceSquaredTo isAdjacentTo directionTo toString");
        price(location, 25, "valueOf");

        for (String math : new String[] {"java/lang/Math", "java/lang/StrictMath"}) {
            price(math, 5, "abs min max signum toDegrees toRadians");
            price(math, 10, "ulp IEEEremainder");
            price(math, 15, "floor ceil");
            price(math, 20, "sqrt hypot round rint");
            price(math, 30, "pow");
            price(math, 50, "sin cos tan asin acos atan atan2 sinh cosh tanh exp expm1 log log10 log1p cbrt");
        }

        String string = "java/lang/String";
        price(string, 20, "indexOf");
        price(string, 30, "equals equalsIgnoreCase contentEquals regionMatches");
        price(string, 30, "startsWith endsWith lastIndexOf replace");
        price(string, 50, "contains");

        for (String builder : new String[] {"java/lang/StringBuilder", "java/lang/StringBuffer"}) {
            price(builder, 10, "append");
            price(builder, 20, "insert delete replace indexOf lastIndexOf");
        }
    }

    private Costs() {}

    /** Zero for a method that has no price. */
    static int of(String owner, String method) {
        return COSTS.getOrDefault(owner + "." + method, 0);
    }

    private static void price(String owner, int cost, String methods) {
        for (String method : methods.split(" ")) COSTS.put(owner + "." + method, cost);
    }
}
