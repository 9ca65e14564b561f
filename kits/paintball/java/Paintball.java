// Reads states and draws on the field. You always play as Red, from (0, 0).
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.ArrayList;
import java.util.List;

public class Paintball {
    public static final int SIZE = 31;
    public static final int TEAM_SIZE = 4;

    private static final BufferedReader INPUT = new BufferedReader(new InputStreamReader(System.in));

    public static final class Point {
        public final int x, y;

        public Point(int x, int y) {
            this.x = x;
            this.y = y;
        }

        public int stepsTo(Point other) {
            return Math.max(Math.abs(x - other.x), Math.abs(y - other.y));
        }

        @Override
        public String toString() {
            return x + " " + y;
        }
    }

    public enum Launcher { NONE, BASIC, RAPID }

    public static final class Child {
        public final Point at;
        public final boolean crouching, defending, shield;
        public final Launcher launcher;
        public final int balls;

        Child(String[] words) {
            at = new Point(Integer.parseInt(words[0]), Integer.parseInt(words[1]));
            crouching = words[2].equals("C");
            defending = words[3].equals("D");
            shield = "cdf".contains(words[4]);
            launcher = "bd".contains(words[4]) ? Launcher.BASIC : "ef".contains(words[4]) ? Launcher.RAPID : Launcher.NONE;
            balls = Integer.parseInt(words[5]);
        }
    }

    public static final class Cell {
        /**
         * . empty, T tree, V low wall, W high wall, R your flag, B their flag, P paintballs,
         * S shield, A adapter, L basic launcher, F rapid launcher, * out of sight
         */
        public final char kind;
        public final int balls;

        Cell(String word) {
            kind = word.charAt(0);
            balls = kind == 'P' ? Integer.parseInt(word.substring(1)) : 0;
        }
    }

    public static final class State {
        public int turn, score, enemyScore;
        /** cells[x][y] */
        public final Cell[][] cells = new Cell[SIZE][SIZE];
        /** In the order of your commands. */
        public final List<Child> team = new ArrayList<>();
        /** Only those in sight. */
        public final List<Child> enemies = new ArrayList<>();

        /** Whether the cell is on the field and holds no obstacle. */
        public boolean isOpen(Point at) {
            return at.x >= 0 && at.x < SIZE && at.y >= 0 && at.y < SIZE && "TVWRB".indexOf(cells[at.x][at.y].kind) < 0;
        }
    }

    /** Gives null once the game is over. */
    public static State readState() throws IOException {
        String turn = INPUT.readLine();
        if (turn == null || turn.equals("-1")) return null;
        State state = new State();
        state.turn = Integer.parseInt(turn);
        String[] scores = readWords();
        state.score = Integer.parseInt(scores[0]);
        state.enemyScore = Integer.parseInt(scores[1]);
        for (Cell[] row : state.cells) {
            String[] words = readWords();
            for (int y = 0; y < SIZE; y++) row[y] = new Cell(words[y]);
        }
        for (int line = 0; line < 2 * TEAM_SIZE; line++) {
            String[] words = readWords();
            if (!words[0].equals("*")) (line < TEAM_SIZE ? state.team : state.enemies).add(new Child(words));
        }
        return state;
    }

    private static String[] readWords() throws IOException {
        return INPUT.readLine().split(" ");
    }

    public static void drawLine(Point from, Point to, String colour) {
        System.err.println("@line " + from + " " + to + " " + colour);
    }

    public static void drawBox(Point corner, Point opposite, String colour) {
        System.err.println("@box " + corner + " " + opposite + " " + colour);
    }

    public static void drawText(Point at, String words, String colour) {
        System.err.println("@text " + at + " " + colour + " " + words);
    }
}
