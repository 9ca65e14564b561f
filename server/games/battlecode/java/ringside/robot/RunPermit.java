package ringside.robot;

import java.util.concurrent.locks.LockSupport;

/** One thread's right to run. Only one thread holds it at a time, so nothing else in the runtime needs a lock. */
final class RunPermit {
    private final Thread owner;
    private volatile boolean isOffered;
    private volatile boolean isWithdrawn;

    RunPermit(Thread owner) {
        this.owner = owner;
    }

    void offer() {
        isOffered = true;
        LockSupport.unpark(owner);
    }

    /** The owner will never run again: its wait ends in a RobotDeath. */
    void withdraw() {
        isWithdrawn = true;
        LockSupport.unpark(owner);
    }

    boolean isWithdrawn() {
        return isWithdrawn;
    }

    void await() {
        while (!isOffered) {
            if (isWithdrawn) throw new RobotDeath();
            LockSupport.park();
        }
        isOffered = false;
    }
}
