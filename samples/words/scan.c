#include "words.h"

static int folded(int c) {
  if (c >= 'A' && c <= 'Z') return c - 'A' + 'a';
  return (c >= 'a' && c <= 'z') || c == '_' ? c : 0;
}

int next_word(FILE *file, char *word, int room) {
  int length = 0;
  for (int c; (c = getc(file)) != EOF;) {
    if (!folded(c) && length) break;
    if (folded(c) && length < room - 1) word[length++] = folded(c);
  }
  word[length] = 0;
  return length;
}
