#include <stdio.h>

typedef struct Entry {
  struct Entry *next;
  long count;
  char word[];
} Entry;

/* Reads the next word, in lower case and cut to fit. Gives 0 at the end of the file. */
int next_word(FILE *file, char *word, int room);

void count_word(const char *word);
/* Takes the most frequent word out of the table. Gives NULL if there is none. */
Entry *take_commonest(void);
