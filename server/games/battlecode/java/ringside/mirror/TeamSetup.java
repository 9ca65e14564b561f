package ringside.mirror;

import battlecode.common.GameConstants;
import battlecode.common.Team;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;

/** What the team is started with. */
public final class TeamSetup {
    public final Team team;
    public final int seed;
    public final boolean runsDebugMethods;
    public final long[] memory = new long[GameConstants.TEAM_MEMORY_LENGTH];
    /** Only those whose names begin with "bc.testing.". */
    public final Map<String, String> properties = new HashMap<>();

    TeamSetup(ByteBuffer frame) {
        team = Team.values()[frame.getInt()];
        seed = frame.getInt();
        runsDebugMethods = frame.getInt() != 0;
        for (int index = 0; index < memory.length; index++) memory[index] = frame.getLong();
        for (int left = frame.getInt(); left > 0; left--) properties.put(readText(frame), readText(frame));
    }

    private static String readText(ByteBuffer frame) {
        char[] text = new char[frame.getInt()];
        for (int index = 0; index < text.length; index++) text[index] = (char) frame.getInt();
        return new String(text);
    }
}
