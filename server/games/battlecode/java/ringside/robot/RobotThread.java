package ringside.robot;

import battlecode.common.RobotController;
import java.io.PrintStream;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import ringside.instrument.ClassFiles;
import ringside.memory.Quota;
import ringside.mirror.TeamSetup;
import ringside.mirror.Unit;
import ringside.standin.Hashes;
import ringside.standin.Random;

/** The life of one robot. Its stack is what lets it pause anywhere, and go on from there in its next turn. */
public final class RobotThread extends Thread {
    private static final int STACK_BYTES = 1 << 20;
    /** Small frames that together take more stack than an exchange with the engine. */
    private static final int HEADROOM_FRAMES = 128;

    public final Hashes hashes = new Hashes();
    public final Random.Statics randomStatics = new Random.Statics();
    public final Quota quota;

    final Unit unit;
    final RunPermit permit = new RunPermit(this);

    private final Scheduler scheduler;
    private final RobotLoader loader;
    private final Turn turn = new Turn();
    private final PrintStream output;
    private final RobotLog log;

    RobotThread(Scheduler scheduler, Unit unit, PrintStream teamLog) {
        super(null, null, unit.toString(), STACK_BYTES);
        this.scheduler = scheduler;
        this.unit = unit;
        loader = new RobotLoader(scheduler.instrumenter);
        quota = new Quota(scheduler.instrumenter, loader.classes);
        log = new RobotLog(this, teamLog);
        output = new PrintStream(log);
    }

    public static RobotThread running() {
        return (RobotThread) currentThread();
    }

    public int round() {
        return scheduler.view.round;
    }

    public TeamSetup setup() {
        return scheduler.view.setup;
    }

    public ClassFiles classFiles() {
        return scheduler.classFiles;
    }

    /** Makes System.out and System.err this robot's. That is too slow to do in every turn, so it is done on use. */
    public void claimOutput() {
        if (System.out == output) return;
        System.setOut(output);
        System.setErr(output);
    }

    @Override
    public void run() {
        awaitTurn();
        Meter.open(0, 0);
        try {
            Throwable cause = play();
            if (cause != null && !(cause instanceof RobotDeath)) cause.printStackTrace(output);
        } catch (Throwable whilePrinting) {
            // Printing runs the player's own getMessage(), which may fail or outlive the robot.
        }
        if (!permit.isWithdrawn()) endTurn(Turn.Ending.EXIT);
    }

    /** Ends this turn, and returns in the next. */
    void pause(Turn.Ending ending) {
        if (permit.isWithdrawn()) throw new RobotDeath();
        needHeadroom(HEADROOM_FRAMES);
        quota.check();
        endTurn(ending);
        awaitTurn();
    }

    /** Gives what the player threw, or null if it returned. */
    private Throwable play() {
        try {
            Class<?> player = loader.loadClass(classFiles().playerClass());
            Method entry = player.getMethod("run", RobotController.class);
            if (!Modifier.isStatic(entry.getModifiers())) return new NoSuchMethodException("run must be static");
            entry.setAccessible(true);
            entry.invoke(null, new Controller(scheduler.view, unit, turn));
            return null;
        } catch (InvocationTargetException wrapper) {
            return wrapper.getCause();
        } catch (Throwable failure) {
            return failure;
        }
    }

    private void awaitTurn() {
        scheduler.awaitTurn(permit);
        turn.begin(unit);
    }

    private void endTurn(Turn.Ending ending) {
        log.endTurn();
        scheduler.endTurn(turn.reply(Meter.used(), ending), ending == Turn.Ending.EXIT);
    }

    /** A player that is about to overflow its stack must do so here, and not halfway through the runtime's work. */
    public static void needHeadroom(int frames) {
        if (frames > 0) needHeadroom(frames - 1);
    }
}
