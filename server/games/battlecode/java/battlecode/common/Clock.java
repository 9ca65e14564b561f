package battlecode.common;

import ringside.robot.Meter;
import ringside.robot.RobotThread;

/** The round, and how much of this turn's bytecodes is gone. */
public class Clock {
    private Clock() {}

    /** Rounds count from 0. */
    public static int getRoundNum() {
        return RobotThread.running().round();
    }

    public static int getBytecodesLeft() {
        return Meter.left();
    }

    /** Includes any debt from the turn before. */
    public static int getBytecodeNum() {
        return GameConstants.BYTECODE_LIMIT - Meter.left();
    }
}
