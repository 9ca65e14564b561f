//! A bot to build on. Standard output carries its moves, so print anything else with `eprintln!`.

mod json;

use json::Json;

// GAME_TITLE. A sight looks like this:
// SAMPLE_SIGHT
// ABOUT_MOVES
// Read it as in `sight["name"][0].int()`, and make a move as in `Json::Number(2.0)`.
#[allow(unused_variables)]
fn choose(sight: &Json, seat: usize, turn: i64) -> Json {
    // FIRST_TASK
    Json::parse(OPENING_MOVE)
}

fn main() {
    for line in std::io::stdin().lines() {
        let message = Json::parse(&line.expect("the input is text"));
        println!("{}", choose(&message["sight"], message["seat"].int() as usize, message["turn"].int()));
    }
}
