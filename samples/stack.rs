//! A stack calculator whose panics unwind through a destructor and are caught.
use std::hint::black_box;
use std::panic;

struct Stack(Vec<i64>);

impl Drop for Stack {
    fn drop(&mut self) {
        if !self.0.is_empty() {
            println!("{} left on the stack", self.0.len());
        }
    }
}

impl Stack {
    #[inline(never)]
    fn pop(&mut self) -> i64 {
        self.0.pop().expect("the stack is empty")
    }
}

#[inline(never)]
fn evaluate(program: &[u8]) -> i64 {
    let mut stack = Stack(Vec::new());
    for &sign in program {
        let value = match sign {
            b'0'..=b'9' => i64::from(sign - b'0'),
            b'+' => stack.pop() + stack.pop(),
            b'*' => stack.pop() * stack.pop(),
            b'/' => {
                let divisor = stack.pop();
                stack.pop() / divisor
            }
            _ => continue,
        };
        stack.0.push(value);
    }
    stack.pop()
}

fn main() {
    panic::set_hook(Box::new(|_| {}));
    for program in ["12+3*", "99*4/", "710/", "1+", "234**"] {
        match panic::catch_unwind(|| evaluate(black_box(program.as_bytes()))) {
            Ok(value) => println!("{program} = {value}"),
            Err(_) => println!("{program} panics"),
        }
    }
}
