/* Small enough to work by hand: one loop around one two-way branch. */
#include <stdio.h>

__attribute__((noinline)) unsigned collatz(unsigned n) {
  unsigned steps = 0;
  while (n != 1) {
    if (n % 2) {
      printf("%u\n", n);
      n = 3 * n + 1;
    } else {
      n /= 2;
    }
    steps++;
  }
  return steps;
}

int main(void) { return collatz(27) != 111; }
