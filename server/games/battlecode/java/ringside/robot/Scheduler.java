package ringside.robot;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import ringside.instrument.ClassFiles;
import ringside.instrument.Instrumenter;
import ringside.mirror.EnginePipes;
import ringside.mirror.TeamView;
import ringside.mirror.Unit;

/**
 * Passes control between the robots' threads, which do the talking to the engine themselves. A robot that ends
 * its turn wakes the ally that is likely to be next, so that the hand-off overlaps with the engine's work.
 */
final class Scheduler {
    final TeamView view;
    final ClassFiles classFiles;
    final Instrumenter instrumenter;

    private final EnginePipes pipes;
    private final PrintStream log = System.err;
    /** The main thread listens to the engine when no robot can. */
    private final RunPermit mainPermit = new RunPermit(Thread.currentThread());
    /** Oldest first, which is the order of their turns. */
    private final List<RobotThread> robots = new ArrayList<>();
    /** The robot whose turn it is. Null between a reply and the next frame. */
    private RobotThread actor;

    Scheduler(EnginePipes pipes, TeamView view, ClassFiles classFiles) {
        this.pipes = pipes;
        this.view = view;
        this.classFiles = classFiles;
        instrumenter = new Instrumenter(classFiles, view.setup.runsDebugMethods);
    }

    /** Never returns, as no turn is the main thread's. */
    void standBy() {
        mainPermit.offer();
        awaitTurn(mainPermit);
    }

    /** Returns when it is the turn of the permit's robot. Throws a RobotDeath if that is never. */
    void awaitTurn(RunPermit mine) {
        while (true) {
            mine.await();
            if (actor == null) receiveTurn();
            if (actor.permit == mine) return;
            actor.permit.offer();
        }
    }

    void endTurn(String reply, boolean isLast) {
        int index = robots.indexOf(actor);
        if (isLast) robots.remove(index--);
        actor = null;
        pipes.send(reply);
        (robots.isEmpty() ? mainPermit : robots.get((index + 1) % robots.size()).permit).offer();
    }

    /** A failure of the runtime itself must not pass for the player's, nor leave the other threads waiting. */
    private void receiveTurn() {
        try {
            Unit[] sensedUnits = view.sensedUnits;
            view.update(pipes.receive());
            if (view.sensedUnits != sensedUnits) stopDeadRobots();
            actor = threadOf(view.actor);
        } catch (RuntimeException | Error failure) {
            try {
                failure.printStackTrace(log);
            } finally {
                Runtime.getRuntime().halt(1);
            }
        }
    }

    private void stopDeadRobots() {
        for (int index = robots.size() - 1; index >= 0; index--) {
            if (!robots.get(index).unit.isSensed) robots.remove(index).permit.withdraw();
        }
    }

    private RobotThread threadOf(Unit unit) {
        for (RobotThread robot : robots) {
            if (robot.unit == unit) return robot;
        }
        RobotThread created = new RobotThread(this, unit, log);
        robots.add(created);
        created.start();
        return created;
    }
}
