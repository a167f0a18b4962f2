/* words FILE: prints the three most frequent words of a file. */
#include "words.h"

int main(int argc, char **argv) {
  FILE *file = argc == 2 ? fopen(argv[1], "r") : NULL;
  if (!file) return fputs("usage: words FILE\n", stderr), 2;
  for (char word[64]; next_word(file, word, sizeof word);) count_word(word);
  Entry *entry;
  for (int rank = 0; rank < 3 && (entry = take_commonest()); rank++)
    printf("%ld %s\n", entry->count, entry->word);
  return 0;
}
