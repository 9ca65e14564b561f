package replayer;

import battlecode.common.*;

/** Makes the calls listed in the property bc.testing.ROUND.ID, and prints each result as JSON. */
public class RobotPlayer {
    private static final Robot[] known = new Robot[20_000];
    private static RobotController rc;
    private static String script;
    private static int cursor;

    public static void run(RobotController controller) {
        rc = controller;
        while (true) {
            debug_replay();
            rc.yield();
        }
    }

    /** A debug method, as reading the script would not fit in a turn. */
    private static void debug_replay() {
        known[rc.getRobot().getID()] = rc.getRobot();
        for (Robot robot : rc.senseNearbyGameObjects(Robot.class)) known[robot.getID()] = robot;
        script = System.getProperty("bc.testing." + Clock.getRoundNum() + "." + rc.getRobot().getID(), "");
        for (cursor = 0; cursor < script.length(); ) {
            try {
                print(call(word()));
            } catch (GameActionException refusal) {
                System.out.print("{\"throws\":\"" + refusal.getType() + "\"}");
            } catch (RuntimeException failure) {
                System.out.print("{\"throws\":\"" + failure.getClass().getSimpleName() + "\"}");
            }
            System.out.println();
        }
    }

    /** The name ends in the number of arguments where there are overloads. */
    private static Object call(String method) throws GameActionException {
        switch (method) {
            case "getRobot": return rc.getRobot();
            case "getType": return rc.getType();
            case "getTeam": return rc.getTeam();
            case "getLocation": return rc.getLocation();
            case "getEnergon": return rc.getEnergon();
            case "getShields": return rc.getShields();
            case "getTeamPower": return rc.getTeamPower();
            case "getMapWidth": return rc.getMapWidth();
            case "getMapHeight": return rc.getMapHeight();
            case "getTeamMemory": return rc.getTeamMemory();
            case "getControlBits": return rc.getControlBits();
            case "isActive": return rc.isActive();
            case "roundsUntilActive": return rc.roundsUntilActive();
            case "canMove": return rc.canMove(named(Direction.class));
            case "canAttackSquare": return rc.canAttackSquare(location());
            case "canSenseSquare": return rc.canSenseSquare(location());
            case "canSenseObject": return rc.canSenseObject(robot());
            case "senseObjectAtLocation": return rc.senseObjectAtLocation(location());
            case "senseLocationOf": return rc.senseLocationOf(robot());
            case "senseRobotInfo": return rc.senseRobotInfo(robot());
            case "senseNearbyGameObjects1": return rc.senseNearbyGameObjects(kind());
            case "senseNearbyGameObjects2": return rc.senseNearbyGameObjects(kind(), number());
            case "senseNearbyGameObjects3": return rc.senseNearbyGameObjects(kind(), number(), team());
            case "senseNearbyGameObjects4": return rc.senseNearbyGameObjects(kind(), location(), number(), team());
            case "senseHQLocation": return rc.senseHQLocation();
            case "senseEnemyHQLocation": return rc.senseEnemyHQLocation();
            case "senseTerrainTile": return rc.senseTerrainTile(location());
            case "senseEncampmentSquare": return rc.senseEncampmentSquare(location());
            case "senseAllEncampmentSquares": return rc.senseAllEncampmentSquares();
            case "senseAlliedEncampmentSquares": return rc.senseAlliedEncampmentSquares();
            case "senseEncampmentSquares": return rc.senseEncampmentSquares(location(), number(), team());
            case "senseCaptureCost": return rc.senseCaptureCost();
            case "senseMine": return rc.senseMine(location());
            case "senseMineLocations": return rc.senseMineLocations(location(), number(), team());
            case "senseNonAlliedMineLocations": return rc.senseNonAlliedMineLocations(location(), number());
            case "senseMineRoundsLeft": return rc.senseMineRoundsLeft();
            case "hasUpgrade": return rc.hasUpgrade(named(Upgrade.class));
            case "checkResearchProgress": return rc.checkResearchProgress(named(Upgrade.class));
            case "senseEnemyNukeHalfDone": return rc.senseEnemyNukeHalfDone();
            case "readBroadcast": return rc.readBroadcast(number());
            case "move": rc.move(named(Direction.class)); return null;
            case "spawn": rc.spawn(named(Direction.class)); return null;
            case "researchUpgrade": rc.researchUpgrade(named(Upgrade.class)); return null;
            case "layMine": rc.layMine(); return null;
            case "defuseMine": rc.defuseMine(location()); return null;
            case "captureEncampment": rc.captureEncampment(named(RobotType.class)); return null;
            case "attackSquare": rc.attackSquare(location()); return null;
            case "broadcast": rc.broadcast(number(), number()); return null;
            case "wearHat": rc.wearHat(); return null;
            case "setTeamMemory2": rc.setTeamMemory(number(), bits()); return null;
            case "setTeamMemory3": rc.setTeamMemory(number(), bits(), bits()); return null;
            default: throw new UnsupportedOperationException(method);
        }
    }

    private static void print(Object value) {
        if (value instanceof RobotInfo) {
            RobotInfo it = (RobotInfo) value;
            print(new Object[] {it.robot, it.location, it.energon, it.shields, it.direction, it.type, it.team,
                it.regen, it.roundsUntilAttackIdle, it.roundsUntilMovementIdle});
        } else if (value instanceof long[]) {
            System.out.print(java.util.Arrays.toString((long[]) value).replace(", ", "\",\"").replace("[", "[\"")
                    .replace("]", "\"]"));
        } else if (value instanceof Object[]) {
            Object[] items = (Object[]) value;
            System.out.print('[');
            for (int index = 0; index < items.length; index++) {
                if (index > 0) System.out.print(',');
                print(items[index]);
            }
            System.out.print(']');
        } else if (value instanceof Robot) {
            System.out.print(((Robot) value).getID());
        } else {
            System.out.print(value instanceof Enum || value instanceof Long ? "\"" + value + "\"" : value);
        }
    }

    private static String word() {
        int start = cursor;
        cursor = script.indexOf(' ', start) + 1;
        String word = script.substring(start, cursor - 1);
        return word.equals("null") ? null : word;
    }

    private static int number() {
        return Integer.parseInt(word());
    }

    private static long bits() {
        return Long.parseLong(word());
    }

    private static MapLocation location() {
        String word = word();
        return word == null ? null : MapLocation.valueOf(word);
    }

    private static Robot robot() {
        String word = word();
        return word == null ? null : known[Integer.parseInt(word)];
    }

    private static Team team() {
        return named(Team.class);
    }

    private static Class<? extends GameObject> kind() {
        return word().equals("Robot") ? Robot.class : GameObject.class;
    }

    private static <E extends Enum<E>> E named(Class<E> type) {
        String word = word();
        return word == null ? null : Enum.valueOf(type, word);
    }
}
