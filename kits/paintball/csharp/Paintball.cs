// Reads states and draws on the field. You always play as Red, from (0, 0).
using System;
using System.Collections.Generic;
using System.Linq;

public struct Point
{
    public readonly int X, Y;

    public Point(int x, int y)
    {
        X = x;
        Y = y;
    }

    public int StepsTo(Point other) => Math.Max(Math.Abs(X - other.X), Math.Abs(Y - other.Y));

    public override string ToString() => $"{X} {Y}";
}

public enum Launcher { None, Basic, Rapid }

public class Child
{
    public readonly Point At;
    public readonly bool Crouching, Defending, Shield;
    public readonly Launcher Launcher;
    public readonly int Balls;

    public Child(string[] words)
    {
        At = new Point(int.Parse(words[0]), int.Parse(words[1]));
        Crouching = words[2] == "C";
        Defending = words[3] == "D";
        Shield = "cdf".Contains(words[4]);
        Launcher = "bd".Contains(words[4]) ? Launcher.Basic : "ef".Contains(words[4]) ? Launcher.Rapid : Launcher.None;
        Balls = int.Parse(words[5]);
    }
}

public struct Cell
{
    // . empty, T tree, V low wall, W high wall, R your flag, B their flag, P paintballs,
    // S shield, A adapter, L basic launcher, F rapid launcher, * out of sight
    public readonly char Kind;
    public readonly int Balls;

    public Cell(string word)
    {
        Kind = word[0];
        Balls = Kind == 'P' ? int.Parse(word.Substring(1)) : 0;
    }
}

public class State
{
    public const int Size = 31;
    public const int TeamSize = 4;

    public int Turn, Score, EnemyScore;
    public Cell[][] Cells;       // Cells[x][y]
    public List<Child> Team;     // in the order of your commands
    public List<Child> Enemies;  // only those in sight

    // Whether the cell is on the field and holds no obstacle.
    public bool IsOpen(Point at) =>
        at.X >= 0 && at.X < Size && at.Y >= 0 && at.Y < Size && "TVWRB".IndexOf(Cells[at.X][at.Y].Kind) < 0;

    // Gives null once the game is over.
    public static State Read()
    {
        string turn = Console.ReadLine();
        if (turn == null || turn == "-1") return null;
        string[] scores = ReadLines(1).Single();
        return new State
        {
            Turn = int.Parse(turn),
            Score = int.Parse(scores[0]),
            EnemyScore = int.Parse(scores[1]),
            Cells = ReadLines(Size).Select(row => row.Select(word => new Cell(word)).ToArray()).ToArray(),
            Team = ReadTeam(),
            Enemies = ReadTeam(),
        };
    }

    static List<Child> ReadTeam() =>
        ReadLines(TeamSize).Where(words => words[0] != "*").Select(words => new Child(words)).ToList();

    static List<string[]> ReadLines(int count) =>
        Enumerable.Range(0, count).Select(_ => Console.ReadLine().Split(' ')).ToList();
}

public static class Draw
{
    public static void Line(Point from, Point to, string colour = "#ffffff") =>
        Console.Error.WriteLine($"@line {from} {to} {colour}");

    public static void Box(Point corner, Point opposite, string colour = "#ffffff") =>
        Console.Error.WriteLine($"@box {corner} {opposite} {colour}");

    public static void Text(Point at, string words, string colour = "#ffffff") =>
        Console.Error.WriteLine($"@text {at} {colour} {words}");
}
