/* Inputs for the compressors: seeded prose to train on, seeded log records to measure on. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static unsigned long long state = 1;

static unsigned draw(unsigned below) {
  state = state * 6364136223846793005ULL + 1442695040888963407ULL;
  return (unsigned)(state >> 33) % below;
}

static size_t write_word(char *out) {
  unsigned word = draw(draw(draw(6000) + 1) + 1) * 2654435761u;
  size_t length = 2 + word % 8;
  for (size_t i = 0; i < length; i++, word = word * 31 + 7)
    out[i] = "etaoinshrdlucmfwypvbgk"[(word >> 9) % 22];
  out[length] = draw(12) ? ' ' : '\n';
  return length + 1;
}

static size_t write_record(char *out) {
  static const char *verbs[] = {"GET", "GET", "PUT", "POST"};
  static unsigned clock;
  clock += draw(40);
  unsigned verb = draw(4), item = draw(draw(9000) + 1), status = draw(9) ? 200 : 404;
  return sprintf(out, "{\"t\":%u,\"verb\":\"%s\",\"path\":\"/item/%x\",\"status\":%u,\"ms\":%u}\n",
                 clock, verbs[verb], item, status, draw(300));
}

static char *make_input(const char *kind, size_t size) {
  char *text = malloc(size + 256);
  for (size_t at = 0; at < size;)
    at += strcmp(kind, "prose") ? write_record(text + at) : write_word(text + at);
  return text;
}
