// Parses generated patterns with regex-syntax, and prints them back. Some are not valid.
use regex_syntax::Parser;

const ATOMS: [&str; 10] = ["a", "bc", r"\d", "[a-f0-9]", "[^x-z]", ".", r"\.", "^", r"\b", "[[:alpha:]]"];
const REPEATS: [&str; 8] = ["", "", "", "*", "+?", "?", "{2,5}", "{5,2}"];

struct Draw(u32);

impl Draw {
    fn below(&mut self, limit: usize) -> usize {
        self.0 = self.0.wrapping_mul(1103515245).wrapping_add(12345);
        (self.0 >> 16) as usize % limit
    }

    fn pattern(&mut self, depth: u32) -> String {
        let mut text = String::new();
        for _ in 0..1 + self.below(4) {
            text += &match self.below(if depth > 0 { 5 } else { 3 }) {
                3 => format!("({})", self.pattern(depth - 1)),
                4 => format!("(?:{}|{})", self.pattern(depth - 1), self.pattern(depth - 1)),
                _ => ATOMS[self.below(ATOMS.len())].to_string(),
            };
            let kinds = if self.below(20) == 0 { REPEATS.len() } else { REPEATS.len() - 1 };
            text += REPEATS[self.below(kinds)];
        }
        text
    }
}

fn main() {
    let (mut draw, mut total) = (Draw(7), 0);
    for _ in 0..3000 {
        total += match Parser::new().parse(&draw.pattern(3)) {
            Ok(tree) => tree.to_string().len(),
            Err(error) => error.to_string().len(),
        };
    }
    println!("{total}");
}
