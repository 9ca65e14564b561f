package ringside.robot;

import static battlecode.common.GameConstants.BYTECODE_LIMIT;

/** The bytecodes of the robot that is running. A paused robot keeps its figures on its own stack. */
public final class Meter {
    private static final int DEBUG_ALLOWANCE = 64_000;

    /** What checkpoints draw on: the robot's balance, or in a debug method the allowance. */
    private static int account;
    /** The other of the two. */
    private static int setAside;
    private static int debugDepth;

    private Meter() {}

    /** A checkpoint. */
    public static void charge(int cost) {
        if ((account -= cost) <= 0) overrun();
    }

    public static void enterDebug() {
        if (debugDepth++ == 0) swapAccounts();
    }

    public static void leaveDebug() {
        if (--debugDepth == 0) swapAccounts();
    }

    /** Negative for a debt. */
    public static int left() {
        return debugDepth == 0 ? account : setAside;
    }

    static int used() {
        return Math.min(BYTECODE_LIMIT, BYTECODE_LIMIT - left());
    }

    static void open(int debt, int depth) {
        account = BYTECODE_LIMIT - debt;
        setAside = DEBUG_ALLOWANCE;
        debugDepth = depth;
        if (depth > 0) swapAccounts();
    }

    static void awaitNextTurn(Turn.Ending ending) {
        int debt = Math.max(0, -left());
        int depth = debugDepth;
        RobotThread.running().pause(ending);
        open(debt, depth);
    }

    private static void overrun() {
        while (account <= 0) awaitNextTurn(Turn.Ending.OVERRUN);
    }

    private static void swapAccounts() {
        int other = setAside;
        setAside = account;
        account = other;
    }
}
