// A Paintball Panic bot to build on: it patrols, collects what it passes and shoots what it sees.
//
// The commands: idle, move X Y, launch X Y [X Y], pickup X Y [COUNT], drop X Y ITEM, plant X Y,
// crouch, stand, defend, undefend. Print anything else to standard error.
import java.io.IOException;

public class Main extends Paintball {
    static final Point[] POSTS = {new Point(15, 15), new Point(23, 7), new Point(22, 22), new Point(7, 23)};
    static final int TURNS_PER_POST = 20;
    static final int[][] DIRECTIONS = {{-1, -1}, {-1, 0}, {-1, 1}, {0, -1}, {0, 1}, {1, -1}, {1, 0}, {1, 1}};

    static final int[][] visits = new int[SIZE][SIZE];

    public static void main(String[] arguments) throws IOException {
        for (State state = readState(); state != null; state = readState()) {
            for (int number = 0; number < TEAM_SIZE; number++) {
                Child child = state.team.get(number);
                String command = shoot(state, child);
                if (command == null) command = collect(state, child);
                if (command == null) command = patrol(state, child, number);
                System.out.println(command);
            }
            System.out.flush();
        }
    }

    static String shoot(State state, Child child) {
        for (Child enemy : state.enemies) {
            if (child.balls == 0 || enemy.defending || child.at.stepsTo(enemy.at) > 7) continue;
            drawLine(child.at, enemy.at, "#ffd84d");
            // A ball bursts in the first half of its flight, so aim twice as far.
            return "launch " + new Point(2 * enemy.at.x - child.at.x, 2 * enemy.at.y - child.at.y);
        }
        return null;
    }

    static String collect(State state, Child child) {
        for (int[] direction : DIRECTIONS) {
            Point at = new Point(child.at.x + direction[0], child.at.y + direction[1]);
            if (!state.isOpen(at) || !wants(child, state.cells[at.x][at.y].kind)) continue;
            // Two children who reach for one cell both fail.
            int inReach = 0;
            for (Child other : state.team) if (other.at.stepsTo(at) <= 1) inReach++;
            for (Child other : state.enemies) if (other.at.stepsTo(at) <= 1) inReach++;
            if (inReach == 1) return "pickup " + at;
        }
        return null;
    }

    static boolean wants(Child child, char kind) {
        if (kind == 'S') return !child.shield;
        if (kind == 'A') return child.launcher == Launcher.BASIC;
        return kind == 'P' && child.balls < 80;
    }

    /** Heads for a post. Cells cost more with every visit, which leads out of dead ends. */
    static String patrol(State state, Child child, int number) {
        Point post = POSTS[(number + state.turn / TURNS_PER_POST) % POSTS.length];
        visits[child.at.x][child.at.y]++;
        Point best = child.at;
        for (int[] direction : DIRECTIONS) {
            for (int steps = 1; steps <= 2; steps++) {
                Point at = new Point(child.at.x + steps * direction[0], child.at.y + steps * direction[1]);
                if (!state.isOpen(at)) break;
                if (cost(at, post) < cost(best, post)) best = at;
            }
        }
        return "move " + best;
    }

    static int cost(Point at, Point post) {
        return at.stepsTo(post) + 2 * visits[at.x][at.y];
    }
}
