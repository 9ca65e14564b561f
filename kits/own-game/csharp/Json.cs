using System;
using System.Collections;
using System.Collections.Generic;
using System.Globalization;
using System.Linq;
using System.Text.RegularExpressions;

/// <summary>Reads and writes JSON. It trusts its input, which comes from the game.</summary>
sealed class Json
{
    /// <summary>A string, a bracket or a word. Commas and colons are passed over.</summary>
    static readonly Regex Token = new Regex(@"""(?:[^""\\]|\\.)*""|[][{}]|[^][{},:\s]+");

    readonly object value;

    Json(object value) { this.value = value; }

    public bool IsNull => value == null;
    public bool Bool => (bool)value;
    public double Double => (double)value;
    public int Int => (int)Double;
    public string String => (string)value;
    public List<Json> Items => (List<Json>)value;
    public Dictionary<string, Json> Members => (Dictionary<string, Json>)value;
    public Json this[int place] => Items[place];

    /// <summary>A member that is absent is JSON's null.</summary>
    public Json this[string name] => Members.ContainsKey(name) ? Members[name] : new Json(null);

    public override string ToString() => Write(value);

    public static Json Parse(string text) =>
        Read(new Queue<string>(Token.Matches(text).Cast<Match>().Select(match => match.Value)));

    /// <summary>Writes null, a bool, a number, a string, a list, a dictionary or a Json.</summary>
    public static string Write(object value)
    {
        if (value == null) return "null";
        if (value is bool) return (bool)value ? "true" : "false";
        if (value is double) return ((double)value).ToString("R", CultureInfo.InvariantCulture);
        if (value is string || value is char)
            return '"' + Regex.Replace(value.ToString(), @"[^ -~]|[""\\]", match => $"\\u{(int)match.Value[0]:x4}") + '"';
        if (value is IDictionary)
        {
            var members = (IDictionary)value;
            var pairs = members.Keys.Cast<object>().Select(name => Write(name.ToString()) + ":" + Write(members[name]));
            return "{" + string.Join(",", pairs) + "}";
        }
        if (value is IEnumerable) return "[" + string.Join(",", ((IEnumerable)value).Cast<object>().Select(Write)) + "]";
        return Convert.ToString(value, CultureInfo.InvariantCulture);
    }

    static Json Read(Queue<string> tokens)
    {
        var token = tokens.Dequeue();
        switch (token[0])
        {
            case 'n':
                return new Json(null);
            case 't':
            case 'f':
                return new Json(token == "true");
            case '"':
                return new Json(Regex.Unescape(token.Substring(1, token.Length - 2)));
            case '[':
                var items = new List<Json>();
                while (tokens.Peek() != "]") items.Add(Read(tokens));
                tokens.Dequeue();
                return new Json(items);
            case '{':
                var members = new Dictionary<string, Json>();
                while (tokens.Peek() != "}") members.Add(Read(tokens).String, Read(tokens));
                tokens.Dequeue();
                return new Json(members);
            default:
                return new Json(double.Parse(token, CultureInfo.InvariantCulture));
        }
    }
}
