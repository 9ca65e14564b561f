using System;
using System.IO;
using System.Text;

/// <summary>A bot to build on. Standard output carries its moves, so print anything else to Console.Error.</summary>
static class Bot
{
    // GAME_TITLE. A sight looks like this:
    // SAMPLE_SIGHT
    // ABOUT_MOVES
    // Read it as in `sight["name"][0].Int`, and return a number, a string, a list or a dictionary.
    static object Choose(Json sight, int seat, int turn)
    {
        // FIRST_TASK
        return Json.Parse(OPENING_MOVE);
    }

    static void Main()
    {
        var input = new StreamReader(Console.OpenStandardInput(), Encoding.UTF8);
        for (string line; (line = input.ReadLine()) != null;)
        {
            var message = Json.Parse(line);
            Console.WriteLine(Json.Write(Choose(message["sight"], message["seat"].Int, message["turn"].Int)));
        }
    }
}
