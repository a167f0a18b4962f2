/* Seeded inputs for the compressors: prose to train on, and other kinds to measure on. */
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

static size_t write_row(char *out) {
  static unsigned id;
  unsigned whole = draw(5000), cents = draw(100), count = draw(draw(50) + 1);
  return sprintf(out, "%u,%u.%02u,%u\n", id++, whole, cents, count);
}

static size_t write_sample(char *out) {
  static short level;
  level += draw(65) - 32;
  memcpy(out, &level, sizeof level);
  return sizeof level;
}

static size_t write_markup(char *out) {
  size_t length = sprintf(out, "<li class=\"item%u\">", draw(6));
  for (unsigned words = draw(5); words > 0; words--) length += write_word(out + length);
  return length + sprintf(out + length, "</li>\n");
}

static size_t write_run(char *out) {
  size_t length = 1 + draw(draw(200) + 1);
  memset(out, draw(3) ? 0 : draw(256), length);
  return length;
}

static char *make_input(const char *kind, size_t size) {
  static const struct {
    const char *name;
    size_t (*write)(char *);
  } kinds[] = {{"prose", write_word},     {"records", write_record}, {"table", write_row},
               {"sound", write_sample},   {"markup", write_markup},  {"runs", write_run}};
  size_t letters = strcspn(kind, "0123456789"); /* a number behind the kind is another seed */
  state += atoi(kind + letters);
  for (size_t i = 0; i < sizeof kinds / sizeof *kinds; i++)
    if (!strncmp(kind, kinds[i].name, letters)) {
      char *text = malloc(size + 256);
      for (size_t at = 0; at < size;) at += kinds[i].write(text + at);
      return text;
    }
  exit(2);
}
