// Drives where there is most room, dodges missiles, and fires towards the enemy.
using System;
using System.Collections.Generic;
using System.Linq;

static class TankLogic
{
    static void Main()
    {
        for (GameMap game = GameMap.Read(); game != null; game = GameMap.Read()) MakeMove(game);
    }

    static void MakeMove(GameMap game)
    {
        Direction move = GameMap.Directions.OrderByDescending(direction => Worth(game, direction)).First();
        Position target = game.Move(game.OwnPosition, move);
        GameMap.DrawLine(target, game.EnemyPosition);

        // A missile starts from the square that the tank is about to enter.
        int dx = game.EnemyPosition.X - target.X;
        int dy = game.EnemyPosition.Y - target.Y;
        Direction across = dx > 0 ? Direction.Right : Direction.Left;
        Direction along = dy > 0 ? Direction.Down : Direction.Up;
        Direction tower = Math.Abs(dx) > Math.Abs(dy) ? across : along;
        GameMap.SetJoystick(move, tower, Math.Min(Math.Abs(dx), Math.Abs(dy)) <= 1);
    }

    static int Worth(GameMap game, Direction direction)
    {
        Position square = game.Move(game.OwnPosition, direction);
        if (!game.IsEmpty(square) || square.Equals(game.EnemyPosition)) return 0;
        return IsUnderFire(game, square) ? 1 : 1 + Room(game, square);
    }

    // Whether the square is at a missile's head or on the two that it flies to next.
    static bool IsUnderFire(GameMap game, Position square) => game.Missiles.Any(missile =>
        !missile.InFlames && Enumerable.Range(0, 3).Any(far => missile.Head.Ahead(missile.Direction, far).Equals(square)));

    // How many squares can be reached from one.
    static int Room(GameMap game, Position start)
    {
        var seen = new HashSet<Position> { game.OwnPosition, game.EnemyPosition, start };
        var reached = new List<Position> { start };
        for (int next = 0; next < reached.Count; next++)
        {
            foreach (Direction direction in GameMap.Directions)
            {
                Position step = game.Move(reached[next], direction);
                if (game.IsEmpty(step) && seen.Add(step)) reached.Add(step);
            }
        }
        return reached.Count;
    }
}
