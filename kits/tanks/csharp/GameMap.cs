// Reads the state of a round and offers helpers on it. Your strategy goes in Main.cs.
using System;
using System.Collections.Generic;
using System.Diagnostics;

enum Direction { Left = 'L', Right = 'R', Up = 'U', Down = 'D', None = '-' }

// (0, 0) is the top left square.
struct Position
{
    public readonly int X, Y;

    public Position(int x, int y) { X = x; Y = y; }

    // Straight on, as a missile flies: the result may be off the board.
    public Position Ahead(Direction direction, int distance = 1) => new Position(
        X + (direction == Direction.Right ? distance : direction == Direction.Left ? -distance : 0),
        Y + (direction == Direction.Down ? distance : direction == Direction.Up ? -distance : 0));

    public override string ToString() => X + " " + Y;
}

class Tank
{
    public Position Position;
    public Direction Move, Tower;
    public bool Fired, InFlames;
}

class Missile
{
    public Position Head, Tail;
    public Direction Direction;
    public bool Own, InFlames;
}

class GameMap
{
    public static readonly Direction[] Directions = { Direction.Left, Direction.Right, Direction.Up, Direction.Down };

    public readonly int Round, SizeX, SizeY;
    public readonly List<string> Rows = new List<string>();
    public readonly Tank Own, Enemy;
    public readonly List<Missile> Missiles = new List<Missile>();
    readonly Stopwatch watch = Stopwatch.StartNew();

    // Waits for the next round. Null once the game has ended.
    public static GameMap Read()
    {
        int round = int.Parse(Console.ReadLine() ?? "-1");
        return round < 0 ? null : new GameMap(round);
    }

    GameMap(int round)
    {
        Round = round;
        Position size = PositionAt(Console.ReadLine().Split(), 0);
        SizeX = size.X;
        SizeY = size.Y;
        for (int y = 0; y < SizeY; y++) Rows.Add(Console.ReadLine());
        Own = ReadTank();
        Enemy = ReadTank();
        for (int count = int.Parse(Console.ReadLine()); count > 0; count--) Missiles.Add(ReadMissile());
    }

    public Position OwnPosition => Own.Position;
    public Position EnemyPosition => Enemy.Position;

    // Milliseconds since this state arrived.
    public long Elapsed => watch.ElapsedMilliseconds;

    // No wall and no mine. A tank or a missile may be there.
    public bool IsEmpty(Position position) => Rows[position.Y][position.X] == '.';

    // Exploded missiles count too.
    public bool IsMissileInPosition(Position position) =>
        Missiles.Exists(missile => missile.Head.Equals(position) || missile.Tail.Equals(position));

    // One step as a tank drives, wrapping at the edges.
    public Position Move(Position from, Direction direction)
    {
        Position to = from.Ahead(direction);
        return new Position((to.X + SizeX) % SizeX, (to.Y + SizeY) % SizeY);
    }

    public Position MoveLeft(Position from) => Move(from, Direction.Left);
    public Position MoveRight(Position from) => Move(from, Direction.Right);
    public Position MoveUp(Position from) => Move(from, Direction.Up);
    public Position MoveDown(Position from) => Move(from, Direction.Down);

    // Writes the walls and mines to the log.
    public void PrintMap() => Rows.ForEach(Console.Error.WriteLine);

    // Writes the tanks, the board and the missiles to the log.
    public void PrintState()
    {
        Console.Error.WriteLine($"own {OwnPosition}");
        Console.Error.WriteLine($"enemy {EnemyPosition}");
        PrintMap();
        foreach (Missile missile in Missiles)
            Console.Error.WriteLine($"missile {missile.Head} {missile.Tail} {(char)missile.Direction}");
    }

    // Call it once a round. In a paced match you may call it again: the last call counts.
    public static void SetJoystick(Direction move, Direction tower, bool fire) =>
        Console.WriteLine($"{(char)move} {(char)tower} {(fire ? 1 : 0)}");

    public static void DrawLine(Position start, Position end, string colour = "#ffffff") =>
        Console.Error.WriteLine($"@line {start} {end} {colour}");

    public static void DrawBox(Position corner, Position opposite, string colour = "#ffffff") =>
        Console.Error.WriteLine($"@box {corner} {opposite} {colour}");

    public static void DrawText(Position position, string words, string colour = "#ffffff") =>
        Console.Error.WriteLine($"@text {position} {colour} {words}");

    static Position PositionAt(string[] words, int index) =>
        new Position(int.Parse(words[index]), int.Parse(words[index + 1]));

    static Tank ReadTank()
    {
        string[] words = Console.ReadLine().Split();
        return new Tank
        {
            Position = PositionAt(words, 0),
            Move = (Direction)words[2][0],
            Tower = (Direction)words[3][0],
            Fired = words[4] == "1",
            InFlames = words[5] == "1",
        };
    }

    static Missile ReadMissile()
    {
        string[] words = Console.ReadLine().Split();
        return new Missile
        {
            Own = words[0] == "0",
            Head = PositionAt(words, 1),
            Tail = PositionAt(words, 3),
            Direction = (Direction)words[5][0],
            InFlames = words[6] == "1",
        };
    }
}
