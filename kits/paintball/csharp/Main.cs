// A Paintball Panic bot to build on: it patrols, collects what it passes and shoots what it sees.
//
// The commands: idle, move X Y, launch X Y [X Y], pickup X Y [COUNT], drop X Y ITEM, plant X Y,
// crouch, stand, defend, undefend. Print anything else to standard error.
using System;
using System.Collections.Generic;
using System.Linq;

public static class Bot
{
    const int TurnsPerPost = 20;
    static readonly Point[] Posts = { new Point(15, 15), new Point(23, 7), new Point(22, 22), new Point(7, 23) };
    static readonly Point[] Directions =
    {
        new Point(-1, -1), new Point(-1, 0), new Point(-1, 1), new Point(0, -1),
        new Point(0, 1), new Point(1, -1), new Point(1, 0), new Point(1, 1),
    };

    static readonly int[,] Visits = new int[State.Size, State.Size];

    public static void Main()
    {
        for (State state = State.Read(); state != null; state = State.Read())
        {
            for (int number = 0; number < State.TeamSize; number++)
            {
                Child child = state.Team[number];
                Console.WriteLine(Shoot(state, child) ?? Collect(state, child) ?? Patrol(state, child, number));
            }
        }
    }

    static string Shoot(State state, Child child)
    {
        Child enemy = state.Enemies.Find(other => !other.Defending && child.At.StepsTo(other.At) <= 7);
        if (enemy == null || child.Balls == 0) return null;
        Draw.Line(child.At, enemy.At, "#ffd84d");
        // A ball bursts in the first half of its flight, so aim twice as far.
        return $"launch {2 * enemy.At.X - child.At.X} {2 * enemy.At.Y - child.At.Y}";
    }

    static string Collect(State state, Child child)
    {
        foreach (Point direction in Directions)
        {
            var at = new Point(child.At.X + direction.X, child.At.Y + direction.Y);
            if (!state.IsOpen(at) || !Wants(child, state.Cells[at.X][at.Y].Kind)) continue;
            // Two children who reach for one cell both fail.
            if (state.Team.Concat(state.Enemies).Count(other => other.At.StepsTo(at) <= 1) == 1) return $"pickup {at}";
        }
        return null;
    }

    static bool Wants(Child child, char kind)
    {
        if (kind == 'S') return !child.Shield;
        if (kind == 'A') return child.Launcher == Launcher.Basic;
        return kind == 'P' && child.Balls < 80;
    }

    // Heads for a post. Cells cost more with every visit, which leads out of dead ends.
    static string Patrol(State state, Child child, int number)
    {
        Point post = Posts[(number + state.Turn / TurnsPerPost) % Posts.Length];
        Visits[child.At.X, child.At.Y]++;
        var reachable = new List<Point> { child.At };
        foreach (Point direction in Directions)
        {
            for (int steps = 1; steps <= 2; steps++)
            {
                var at = new Point(child.At.X + steps * direction.X, child.At.Y + steps * direction.Y);
                if (!state.IsOpen(at)) break;
                reachable.Add(at);
            }
        }
        return $"move {reachable.OrderBy(at => at.StepsTo(post) + 2 * Visits[at.X, at.Y]).First()}";
    }
}
