/* Prints the primes below 200. It calls only putchar, so its IR can run on any machine. */
int putchar(int);

__attribute__((noinline)) static void print(unsigned n) {
  if (n >= 10) print(n / 10);
  putchar('0' + n % 10);
}

int main(void) {
  for (unsigned n = 2; n < 200; n++) {
    unsigned divisor = 2;
    while (divisor * divisor <= n && n % divisor) divisor++;
    if (divisor * divisor <= n) continue;
    print(n);
    putchar(' ');
  }
  putchar('\n');
  return 0;
}
