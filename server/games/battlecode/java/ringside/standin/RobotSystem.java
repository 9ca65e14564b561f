package ringside.standin;

import ringside.robot.Meter;
import ringside.robot.RobotThread;

/** The methods of System that a player has. A call to any other fails to link when it is reached. */
public final class RobotSystem {
    private RobotSystem() {}

    public static void arraycopy(Object from, int fromIndex, Object to, int toIndex, int length) {
        System.arraycopy(from, fromIndex, to, toIndex, length);
        Meter.charge(length);
    }

    /** Called just before anything that uses System.out or System.err. */
    public static void claimOutput() {
        RobotThread.running().claimOutput();
    }

    public static String getProperty(String key) {
        return getProperty(key, null);
    }

    public static String getProperty(String key, String fallback) {
        return RobotThread.running().setup().properties.getOrDefault(key, fallback);
    }
}
