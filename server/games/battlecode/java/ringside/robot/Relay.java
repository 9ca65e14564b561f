package ringside.robot;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import ringside.instrument.ClassFiles;
import ringside.instrument.Instrumenter;
import ringside.mirror.Link;
import ringside.mirror.Mirror;
import ringside.mirror.Unit;

/**
 * Passes control between the robots' threads, which do the talking to the engine themselves. A robot that ends
 * its turn wakes the ally that is likely to be next, so that the hand-off overlaps with the engine's work.
 */
final class Relay {
    final Mirror mirror;
    final ClassFiles classFiles;
    final Instrumenter instrumenter;

    private final Link link;
    private final PrintStream log = System.err;
    /** The main thread's, which listens when no robot can. */
    private final Baton reserve = new Baton(Thread.currentThread());
    /** Oldest first, which is the order of their turns. */
    private final List<RobotThread> robots = new ArrayList<>();
    /** The robot whose turn it is. Null between a reply and the next frame. */
    private RobotThread actor;

    Relay(Link link, Mirror mirror, ClassFiles classFiles) {
        this.link = link;
        this.mirror = mirror;
        this.classFiles = classFiles;
        instrumenter = new Instrumenter(classFiles, mirror.briefing.runsDebugMethods);
    }

    /** Never returns, as no turn is the main thread's. */
    void standBy() {
        reserve.offer();
        awaitTurn(reserve);
    }

    /** Returns when it is the turn of the baton's robot. Throws a RobotDeath if that is never. */
    void awaitTurn(Baton mine) {
        while (true) {
            mine.await();
            if (actor == null) receiveTurn();
            if (actor.baton == mine) return;
            actor.baton.offer();
        }
    }

    void endTurn(String reply, boolean isLast) {
        int index = robots.indexOf(actor);
        if (isLast) robots.remove(index--);
        actor = null;
        link.send(reply);
        (robots.isEmpty() ? reserve : robots.get((index + 1) % robots.size()).baton).offer();
    }

    /** A failure of the runtime itself must not pass for the player's, nor leave the other threads waiting. */
    private void receiveTurn() {
        try {
            Unit[] roster = mirror.roster;
            mirror.update(link.receive());
            if (mirror.roster != roster) buryTheDead();
            actor = threadOf(mirror.actor);
        } catch (RuntimeException | Error failure) {
            try {
                failure.printStackTrace(log);
            } finally {
                Runtime.getRuntime().halt(1);
            }
        }
    }

    private void buryTheDead() {
        for (int index = robots.size() - 1; index >= 0; index--) {
            if (!robots.get(index).unit.isSensed) robots.remove(index).baton.withdraw();
        }
    }

    private RobotThread threadOf(Unit unit) {
        for (RobotThread robot : robots) {
            if (robot.unit == unit) return robot;
        }
        RobotThread newborn = new RobotThread(this, unit, log);
        robots.add(newborn);
        newborn.start();
        return newborn;
    }
}
