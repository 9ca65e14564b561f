package ringside.robot;

import battlecode.common.GameConstants;
import ringside.mirror.Unit;

/** What a robot has done so far in its turn. Calls are written in the notation of shared/games/battlecode. */
final class Turn {
    enum Ending {
        YIELD(""),
        OVERRUN("o"),
        EXIT("x");

        private final String mark;

        Ending(String mark) {
            this.mark = mark;
        }
    }

    /** The engine keeps less than this of a note, and fewer observations. */
    private static final int MAX_NOTE_LENGTH = 128;
    private static final int MAX_OBSERVATIONS = 8;

    /** The robot's own calls change these at once, while the view has them as they were when the turn began. */
    int moveDelay;
    int attackDelay;
    boolean isLaying;

    private final StringBuilder calls = new StringBuilder();
    private final String[] indicators = new String[GameConstants.NUMBER_OF_INDICATOR_STRINGS];
    private final String[] indicatorsSent = new String[indicators.length];
    private int reads;
    private int observations;

    void begin(Unit unit) {
        moveDelay = unit.moveDelay;
        attackDelay = unit.attackDelay;
        isLaying = unit.isLaying;
        calls.setLength(0);
        observations = 0;
    }

    void call(char letter, long... numbers) {
        writeReads();
        calls.append(' ').append(letter);
        for (int index = 0; index < numbers.length; index++) {
            if (index > 0) calls.append(',');
            calls.append(numbers[index]);
        }
    }

    void read() {
        if (++reads == GameConstants.BYTECODE_LIMIT) writeReads();
    }

    void indicate(int index, String text) {
        if (index >= 0 && index < indicators.length) indicators[index] = text == null ? "" : text;
    }

    void observe(String text) {
        if (observations++ >= MAX_OBSERVATIONS) return;
        call('o');
        writeNote(String.valueOf(text));
    }

    String reply(int bytecodes, Ending ending) {
        writeReads();
        for (int index = 0; index < indicators.length; index++) {
            if (indicators[index] == null || indicators[index].equals(indicatorsSent[index])) continue;
            indicatorsSent[index] = indicators[index];
            call('i', index);
            writeNote(indicators[index]);
        }
        return bytecodes + ending.mark + calls + "\n";
    }

    private void writeReads() {
        if (reads > 0) calls.append(" r").append(reads);
        reads = 0;
    }

    /** As a JSON string in plain ASCII. */
    private void writeNote(String text) {
        calls.append('"');
        for (int index = 0; index < Math.min(text.length(), MAX_NOTE_LENGTH); index++) {
            char character = text.charAt(index);
            if (character >= ' ' && character <= '~' && character != '"' && character != '\\') calls.append(character);
            else calls.append("\\u").append(Integer.toHexString(0x10000 | character), 1, 5);
        }
        calls.append('"');
    }
}
