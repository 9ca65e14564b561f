package ringside.robot;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;

/** What one robot prints. Each line gets a prefix such as [A:HQ#73@0], and a turn's lines go out in one write. */
final class RobotLog extends OutputStream {
    private static final int MAX_HELD_BYTES = 8192;

    private final RobotThread robot;
    private final PrintStream teamLog;
    private final ByteArrayOutputStream held = new ByteArrayOutputStream();
    private boolean isInLine;

    RobotLog(RobotThread robot, PrintStream teamLog) {
        this.robot = robot;
        this.teamLog = teamLog;
    }

    @Override
    public void write(int value) {
        if (!isInLine) held.writeBytes(("[" + robot.unit + "@" + robot.round() + "] ").getBytes());
        held.write(value);
        isInLine = value != '\n';
        if (held.size() >= MAX_HELD_BYTES) flush();
    }

    @Override
    public void flush() {
        if (held.size() == 0) return;
        teamLog.writeBytes(held.toByteArray());
        teamLog.flush();
        held.reset();
    }

    /** An open line is closed, or the next robot would go on with it. */
    void endTurn() {
        if (isInLine) write('\n');
        flush();
    }
}
