// A bot to build on. Standard output carries its moves, so print anything else to System.err.

// GAME_TITLE. A sight looks like this:
// SAMPLE_SIGHT
// ABOUT_MOVES
// Read it as in `sight["name"][0].int`, and return a number, a string, a List or a Map.
fun choose(sight: Json, seat: Int, turn: Int): Any? {
    // FIRST_TASK
    return Json.parse(OPENING_MOVE)
}

fun main() {
    System.`in`.bufferedReader().forEachLine { line ->
        val message = Json.parse(line)
        println(Json.write(choose(message["sight"], message["seat"].int, message["turn"].int)))
    }
}
