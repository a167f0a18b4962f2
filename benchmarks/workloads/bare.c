/* Needs no headers, so it compiles for any target. */
void put(int);

static int weigh(const char *text, int n) {
  int total = 0;
  for (int i = 0; i < n; i++)
    switch (text[i]) {
    case 0: return total;
    case 'a': put(total); break;
    case 'b': total *= 3; break;
    case 'c': put(i), total ^= i; break;
    default: if (__builtin_expect(total > 9999, 0)) return -1; total += text[i];
    }
  return total;
}

int twice(const char *text, int n) { return n > 9 ? weigh(text, n) + weigh(text + 9, n - 9) : 0; }
