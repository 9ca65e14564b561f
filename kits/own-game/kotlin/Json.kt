/** Reads and writes JSON. It trusts its input, which comes from the game. */
@Suppress("UNCHECKED_CAST")
class Json(private val value: Any?) {
    val isNull get() = value == null
    val boolean get() = value as Boolean
    val double get() = value as Double
    val int get() = double.toInt()
    val string get() = value as String
    val items get() = value as List<Json>
    val members get() = value as Map<String, Json>

    operator fun get(place: Int) = items[place]

    /** A member that is absent is JSON's null. */
    operator fun get(name: String) = members[name] ?: Json(null)

    override fun toString() = write(value)

    companion object {
        fun parse(text: String) = Parser(text).value()

        /** Writes null, a Boolean, a Number, a String, a List, a Map or a Json. */
        fun write(value: Any?): String = when (value) {
            null, is Boolean, is Number, is Json -> value.toString()
            is List<*> -> value.joinToString(",", "[", "]") { write(it) }
            is Map<*, *> -> value.entries.joinToString(",", "{", "}") { write("${it.key}") + ":" + write(it.value) }
            else -> "$value".replace(Regex("[^ -~]|[\"\\\\]")) { escape(it.value) }.let { "\"$it\"" }
        }

        private fun escape(text: String) = text.chars().toArray().joinToString("") { "\\u%04x".format(it) }
    }
}

private class Parser(val text: String) {
    var at = 0

    /** Passes over spaces, commas and colons, and takes this word if it is next. */
    fun take(word: String): Boolean {
        while (text[at] in " \t\r\n,:") at++
        return text.startsWith(word, at).also { if (it) at += word.length }
    }

    fun value(): Json = Json(
        when {
            take("null") -> null
            take("true") -> true
            take("false") -> false
            take("\"") -> string()
            take("[") -> generateSequence { if (take("]")) null else value() }.toList()
            take("{") -> generateSequence { if (take("}")) null else value().string to value() }.toMap()
            else -> number()
        }
    )

    fun number(): Double {
        val start = at
        while (at < text.length && text[at] !in ",]} ") at++
        return text.substring(start, at).toDouble()
    }

    fun string(): String {
        val string = StringBuilder()
        while (true) {
            when (val next = text[at++]) {
                '"' -> return string.toString()
                '\\' -> string.append(escaped())
                else -> string.append(next)
            }
        }
    }

    fun escaped(): Char {
        val letter = text[at++]
        if (letter != 'u') return "\b\u000c\n\r\t".getOrElse("bfnrt".indexOf(letter)) { letter }
        at += 4
        return text.substring(at - 4, at).toInt(16).toChar()
    }
}
