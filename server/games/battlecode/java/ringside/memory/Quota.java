package ringside.memory;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import ringside.instrument.Instrumenter;
import ringside.robot.RobotThread;

/**
 * Holds one robot to the rule book's memory limit. It is checked at points that depend on the player's code alone, and
 * by what the robot can still reach, so the garbage collector and the JIT compiler have no say in who dies or when.
 */
public final class Quota {
    private static final int MB = 1 << 20;
    private static final int LIMIT_MB = 8;
    private static final long LIMIT = LIMIT_MB * MB;
    /** Within a turn, there is a check each time that new arrays add up to this. */
    private static final long ARRAYS_PER_CHECK = MB;
    /** For what a robot can come to hold without allocating it: literals, and the API's shared objects. */
    private static final long SHARED = MB / 2;
    /** Small frames that together take more stack than a measurement, which may have classes to initialise. */
    private static final int HEADROOM_FRAMES = 4096;

    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    private final Instrumenter instrumenter;
    private final List<Class<?>> classes;
    private long newArrays;
    /** Until its thread has allocated this much in all, the robot cannot be over the limit and is not measured. */
    private long safeUntil = LIMIT - SHARED;

    /** The list is of the robot's own classes, and grows as they are loaded. */
    public Quota(Instrumenter instrumenter, List<Class<?>> classes) {
        this.instrumenter = instrumenter;
        this.classes = classes;
    }

    /** Called by counted code just after it has made an array. */
    public static void noteArray(Object array) {
        Quota quota = RobotThread.running().quota;
        if ((quota.newArrays += Footprint.ofNewArray(array)) < ARRAYS_PER_CHECK) return;
        quota.newArrays = 0;
        quota.check();
    }

    /** To be called on the robot's own thread. The error passes every handler of the player. */
    public void check() {
        long allocated = THREADS.getCurrentThreadAllocatedBytes();
        boolean isKnown = allocated >= 0;
        if (isKnown && allocated < safeUntil) return;
        RobotThread.needHeadroom(HEADROOM_FRAMES);
        long held = measure();
        if (held > LIMIT) throw new OutOfMemoryError("this robot holds more than its " + LIMIT_MB + " MB");
        safeUntil = THREADS.getCurrentThreadAllocatedBytes() + LIMIT - SHARED - held;
    }

    private long measure() {
        Footprint footprint = new Footprint();
        for (Class<?> type : classes) Layout.of(type).addStatics(type, footprint);
        StackRoots.addTo(footprint, instrumenter);
        return footprint.total(LIMIT);
    }
}
