package main

import (
	"encoding/json"
	"log"
	"os"
)

// play answers each turn with the move that choose gives, until the game ends.
func play(choose func(sight Sight, seat, turn int) any) {
	input, output := json.NewDecoder(os.Stdin), json.NewEncoder(os.Stdout)
	for input.More() {
		var message struct {
			Seat, Turn int
			Sight      Sight
		}
		if err := input.Decode(&message); err != nil {
			log.Fatal(err)
		}
		if err := output.Encode(choose(message.Sight, message.Seat, message.Turn)); err != nil {
			log.Fatal(err)
		}
	}
}
