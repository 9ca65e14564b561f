import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Queue;

/** A starter bot. Pacs go for the nearest food or unseen cell; ghosts chase the rival Pacs and bomb them. */
public class Main {
    static final PacGhost game = new PacGhost();
    /** The turn from which each ghost may bomb. */
    static final int[] nextBomb = new int[3];

    public static void main(String[] arguments) throws IOException {
        while (game.read()) play();
    }

    static void play() {
        char[] steps = new char[5];
        for (int piece = 0; piece < 5; piece++) {
            PacGhost.Point point = game.pieces[piece];
            boolean isPac = piece < 2;
            boolean frozen = (isPac ? game.cell(point).bomb : game.cell(point).power) > 0;
            steps[piece] = frozen ? PacGhost.STAY : headForGoal(point, isPac);
            // Pieces move in this order, so the later ones must know where this one went.
            game.pieces[piece] = point.step(steps[piece], isPac);
        }

        boolean[] bombs = new boolean[3];
        for (int ghost = 0; ghost < 3; ghost++) {
            PacGhost.Point point = game.pieces[2 + ghost];
            boolean isAble = game.turn >= nextBomb[ghost] && game.cell(point).power == 0;
            bombs[ghost] = isAble && catchesPac(point, game.rivals) && !catchesPac(point, game.pieces);
            if (bombs[ghost]) nextBomb[ghost] = game.turn + PacGhost.BOMB_WAIT;
        }
        PacGhost.send(steps, bombs);
    }

    static boolean isTempting(PacGhost.Cell cell) {
        return cell.seenIn < 0 || cell.food == PacGhost.Food.POSITIVE || cell.food == PacGhost.Food.POWER;
    }

    static boolean catchesPac(PacGhost.Point bomb, PacGhost.Point[] team) {
        return team[0].inBlastOf(bomb) || team[1].inBlastOf(bomb);
    }

    /** The first step of a shortest way to a goal, found by breadth-first search. */
    static char headForGoal(PacGhost.Point start, boolean isPac) {
        // A cell with a first step has been visited. Giving the pieces' cells one keeps the search off them.
        char[][] firstSteps = new char[PacGhost.SIZE][PacGhost.SIZE];
        for (PacGhost.Point piece : game.pieces) firstSteps[piece.y][piece.x] = PacGhost.STAY;
        for (PacGhost.Point rival : game.rivals) firstSteps[rival.y][rival.x] = PacGhost.STAY;
        Queue<PacGhost.Point> queue = new ArrayDeque<>();
        queue.add(start);
        while (!queue.isEmpty()) {
            PacGhost.Point point = queue.remove();
            char firstStep = firstSteps[point.y][point.x];
            if (isPac ? isTempting(game.cell(point)) : catchesPac(point, game.rivals)) {
                if (isPac) PacGhost.drawLine(start, point, "#ffffff");
                return firstStep;
            }
            for (char direction : PacGhost.DIRECTIONS) {
                PacGhost.Point target = point.step(direction, isPac);
                if (target == null || firstSteps[target.y][target.x] != 0) continue;
                firstSteps[target.y][target.x] = firstStep == PacGhost.STAY ? direction : firstStep;
                PacGhost.Cell cell = game.cell(target);
                if (!cell.wall && !(isPac && cell.food == PacGhost.Food.NEGATIVE)) queue.add(target);
            }
        }
        return PacGhost.STAY;
    }
}
