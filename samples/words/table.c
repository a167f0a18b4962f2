#include <stdlib.h>
#include <string.h>

#include "words.h"

static Entry **buckets;
static size_t size, used;

static Entry **bucket_of(const char *word) {
  size_t hash = 0;
  while (*word) hash = hash * 33 + *word++;
  return &buckets[hash % size];
}

static void grow(void) {
  Entry **old = buckets;
  size_t old_size = size;
  if (!(buckets = calloc(size = 2 * size + 7, sizeof *buckets))) abort();
  for (size_t i = 0; i < old_size; i++)
    for (Entry *entry; (entry = old[i]);) {
      Entry **bucket = bucket_of(entry->word);
      old[i] = entry->next, entry->next = *bucket, *bucket = entry;
    }
  free(old);
}

void count_word(const char *word) {
  if (used == size) grow();
  Entry **link = bucket_of(word);
  while (*link && strcmp((*link)->word, word)) link = &(*link)->next;
  if (!*link) {
    if (!(*link = calloc(1, sizeof **link + strlen(word) + 1))) abort();
    strcpy((*link)->word, word), used++;
  }
  (*link)->count++;
}

Entry *take_commonest(void) {
  Entry **best = NULL;
  for (size_t i = 0; i < size; i++)
    for (Entry **link = &buckets[i]; *link; link = &(*link)->next)
      if (!best || (*link)->count > (*best)->count) best = link;
  Entry *entry = best ? *best : NULL;
  if (entry) *best = entry->next, used--;
  return entry;
}
