import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.StreamTokenizer;

/** Reads the states of the Pac-Ghost Challenge and writes its moves. Your strategy goes in Main.java. */
final class PacGhost {
    static final int SIZE = 40;
    static final int BOMB_WAIT = 20;
    static final char[] DIRECTIONS = {'L', 'R', 'U', 'D'};
    static final char STAY = 'F';

    enum Food { NONE, POSITIVE, NEGATIVE, POWER }

    static final class Point {
        final int x;
        final int y;

        Point(int x, int y) {
            this.x = x;
            this.y = y;
        }

        /** The next cell, or null off the board. Only Pacs wrap. */
        Point step(char direction, boolean wraps) {
            int nextX = x + (direction == 'R' ? 1 : direction == 'L' ? -1 : 0);
            int nextY = y + (direction == 'D' ? 1 : direction == 'U' ? -1 : 0);
            Point next = new Point((nextX + SIZE) % SIZE, (nextY + SIZE) % SIZE);
            return wraps || (next.x == nextX && next.y == nextY) ? next : null;
        }

        boolean inBlastOf(Point bomb) {
            return Math.abs(x - bomb.x) <= 2 && Math.abs(y - bomb.y) <= 2;
        }

        @Override
        public String toString() {
            return x + " " + y;
        }
    }

    static final class Cell {
        /** The turn in which the rest was last seen, or -1 if never. */
        int seenIn = -1;
        Food food = Food.NONE;
        /** Turns left. A Pac cannot move while this is above 0. */
        int bomb;
        /** The same for a ghost. */
        int power;
        boolean wall;
    }

    int turn;
    int score;
    int rivalScore;
    /** Pac 1, Pac 2, then Ghosts 1 to 3. */
    final Point[] pieces = new Point[5];
    final Point[] rivals = new Point[5];

    private final Cell[][] cells = new Cell[SIZE][SIZE];
    private final StreamTokenizer input = new StreamTokenizer(new BufferedReader(new InputStreamReader(System.in)));

    Cell cell(Point point) {
        if (cells[point.y][point.x] == null) cells[point.y][point.x] = new Cell();
        return cells[point.y][point.x];
    }

    /** Takes in the next turn, keeping the cells that are out of sight. False when the input has ended. */
    boolean read() throws IOException {
        turn = number();
        score = number();
        rivalScore = number();
        if (input.ttype == StreamTokenizer.TT_EOF) return false;
        for (int piece = 0; piece < 5; piece++) pieces[piece] = new Point(number(), number());
        for (int piece = 0; piece < 5; piece++) rivals[piece] = new Point(number(), number());
        for (Point piece : pieces) {
            Cell[] window = new Cell[49];
            for (int index = 0; index < 49; index++) {
                int x = (piece.x + index % 7 - 3 + SIZE) % SIZE;
                int y = (piece.y + index / 7 - 3 + SIZE) % SIZE;
                window[index] = cell(new Point(x, y));
                window[index].seenIn = turn;
            }
            for (Cell cell : window) cell.food = Food.values()[number()];
            for (Cell cell : window) cell.bomb = number();
            for (Cell cell : window) cell.power = number();
            for (Cell cell : window) cell.wall = number() == 1;
        }
        return true;
    }

    private int number() throws IOException {
        input.nextToken();
        return (int) input.nval;
    }

    static void send(char[] steps, boolean[] bombs) {
        StringBuilder line = new StringBuilder();
        for (char step : steps) line.append(step).append(' ');
        for (boolean bomb : bombs) line.append(bomb ? "Y " : "N ");
        System.out.println(line);
        System.out.flush();
    }

    // These draw on the field in the viewer, in a colour such as "#ffffff". The rest of standard error is your log.

    static void drawLine(Point start, Point end, String colour) {
        System.err.println("@line " + start + " " + end + " " + colour);
    }

    static void drawBox(Point corner, Point opposite, String colour) {
        System.err.println("@box " + corner + " " + opposite + " " + colour);
    }

    static void drawText(Point at, String words, String colour) {
        System.err.println("@text " + at + " " + colour + " " + words);
    }
}
