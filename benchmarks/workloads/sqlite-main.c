/* sqlite SCRIPT [ROUNDS]: runs a script on a fresh in-memory database and hashes its rows. */
#include "sqlite3.c"

#include <stdio.h>

static int hash_row(void *hash, int columns, char **values, char **names) {
  unsigned *sum = hash;
  for (int i = 0; i < columns; i++)
    for (const char *c = values[i] ? values[i] : "NULL"; *c; c++) *sum = *sum * 31 + *c;
  return 0;
}

int main(int argc, char **argv) {
  static char script[1 << 16];
  FILE *file = argc > 1 ? fopen(argv[1], "r") : NULL;
  if (!file || !fread(script, 1, sizeof script - 1, file)) return 2;
  for (int rounds = argc > 2 ? atoi(argv[2]) : 1; rounds > 0; rounds--) {
    sqlite3 *db;
    char *error;
    unsigned hash = 0;
    sqlite3_open(":memory:", &db);
    if (sqlite3_exec(db, script, hash_row, &hash, &error)) return fprintf(stderr, "%s\n", error), 1;
    sqlite3_close(db);
    printf("%08x\n", hash);
  }
  return 0;
}
