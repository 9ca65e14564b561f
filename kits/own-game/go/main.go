// A bot to build on. Standard output carries its moves, so print anything else with log.Println.
package main

import "encoding/json"

// Sight holds whatever the game sends. Make it a struct with the fields that you need.
type Sight any

// GAME_TITLE. A sight looks like this:
// SAMPLE_SIGHT
// ABOUT_MOVES
// Return anything that encoding/json can write, such as a number, a string or a struct.
func choose(sight Sight, seat, turn int) any {
	// FIRST_TASK
	return json.RawMessage(OPENING_MOVE)
}

func main() {
	play(choose)
}
