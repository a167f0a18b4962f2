/* A compiler and bytecode interpreter for a small language of integers, text, lists and maps.
 *
 *   vm            runs the built-in script
 *   vm FILE       runs the script in FILE
 *   vm -d [FILE]  prints the bytecode instead
 */
#include <ctype.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const char builtin[] =
    "fn fib(n) { if n < 2 { return n; } return fib(n - 1) + fib(n - 2); }\n"
    "fn primes(n) {\n"
    "  let found = list(); let k = 2;\n"
    "  while k < n {\n"
    "    let i = 0;\n"
    "    while i < len(found) and k % found[i] != 0 and found[i] * found[i] < k { i = i + 1; }\n"
    "    if i == len(found) or k % found[i] != 0 { push(found, k); }\n"
    "    k = k + 1;\n"
    "  }\n"
    "  return found;\n"
    "}\n"
    "fn endings(numbers) {\n"
    "  let seen = map(); let i = 0;\n"
    "  while i < len(numbers) {\n"
    "    let key = \"..\" + text(numbers[i] % 100);\n"
    "    seen[key] = seen[key] + 1; i = i + 1;\n"
    "  }\n"
    "  return seen;\n"
    "}\n"
    "fn main() {\n"
    "  let p = primes(6000); let e = endings(p); let mixed = list(); let i = 0;\n"
    "  while i < len(p) { push(mixed, p[i] * 7919 % 1000); i = i + 1; }\n"
    "  sort(mixed);\n"
    "  print(fib(18)); print(len(p)); print(e[\"..11\"]); print(mixed[len(mixed) / 2]);\n"
    "  let twins = 0; i = 0;\n"
    "  while i < len(p) { twins = twins + (search(p, p[i] + 2) > 0); i = i + 1; }\n"
    "  let up = join(keys(e), \" \"); let down = join(reverse(split(up, \" \")), \" \");\n"
    "  print(twins); print(distance(up, down));\n"
    "}\n";

static int line = 1;

static _Noreturn void fail(const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  fprintf(stderr, "line %d: ", line);
  vfprintf(stderr, format, arguments);
  fputc('\n', stderr);
  exit(1);
}

/* Values. Nothing is ever freed: scripts are short. */

typedef enum { INT, TEXT, LIST, MAP } Type;
typedef struct Object Object;
typedef struct { Type type; union { long number; Object *object; }; } Value;
struct Object { long length, room; char *bytes; Value *items; };

static const char *type_names[] = {"an integer", "text", "a list", "a map"};

static void *allocate(void *old, size_t size) {
  void *memory = realloc(old, size);
  if (!memory) fail("out of memory");
  return memory;
}

static Value integer(long number) { return (Value){INT, .number = number}; }

static Value object(Type type) {
  return (Value){type, .object = memset(allocate(NULL, sizeof(Object)), 0, sizeof(Object))};
}

static Value expect(Value value, Type type) {
  if (value.type != type) fail("expected %s, not %s", type_names[type], type_names[value.type]);
  return value;
}

static Value append(Value text, const char *bytes, long length) {
  Object *o = text.object;
  o->bytes = allocate(o->bytes, o->length + length + 1);
  memcpy(o->bytes + o->length, bytes, length);
  o->bytes[o->length += length] = 0;
  return text;
}

static void push(Object *list, Value value) {
  if (list->length == list->room)
    list->items = allocate(list->items, (list->room = 2 * list->room + 4) * sizeof(Value));
  list->items[list->length++] = value;
}

static int compare(Value a, Value b) {
  if (a.type != b.type) return a.type < b.type ? -1 : 1;
  if (a.type == INT) return (a.number > b.number) - (a.number < b.number);
  if (a.type == TEXT) return strcmp(a.object->bytes, b.object->bytes);
  if (a.type == MAP) fail("maps have no order");
  for (long i = 0; i < a.object->length && i < b.object->length; i++) {
    int order = compare(a.object->items[i], b.object->items[i]);
    if (order) return order;
  }
  return compare(integer(a.object->length), integer(b.object->length));
}

static Value show(Value text, Value value) {
  char digits[24];
  if (value.type == INT) return append(text, digits, sprintf(digits, "%ld", value.number));
  Object *o = value.object;
  if (value.type == TEXT) return append(text, o->bytes, o->length);
  append(text, "[", 1);
  for (long i = 0; i < (value.type == LIST ? o->length : 2 * o->room); i++) {
    if (value.type == MAP && o->items[i & ~1].type != TEXT) continue;
    append(show(text, o->items[i]), value.type == MAP && i % 2 == 0 ? ":" : " ", 1);
  }
  return append(text, "]", 1);
}

/* A map is an open hash table of pairs: a key, then its value. A missing key maps to 0. */
static Value *slot(Object *map, Value key) {
  if (2 * map->length >= map->room) {
    Object old = *map;
    map->room = old.room ? 2 * old.room : 4;
    map->length = 0;
    size_t size = 2 * map->room * sizeof(Value);
    map->items = memset(allocate(NULL, size), 0, size);
    for (long i = 0; i < old.room; i++)
      if (old.items[2 * i].type == TEXT) *slot(map, old.items[2 * i]) = old.items[2 * i + 1];
  }
  unsigned long hash = 5381;
  for (const char *c = expect(key, TEXT).object->bytes; *c; c++) hash = hash * 33 + *c;
  for (;; hash++) {
    Value *pair = &map->items[2 * (hash & (map->room - 1))];
    if (pair->type != TEXT) *pair = key, map->length++;
    if (compare(*pair, key) == 0) return pair + 1;
  }
}

static Value *element(Value owner, Value key) {
  if (owner.type == MAP) return slot(owner.object, key);
  Object *list = expect(owner, LIST).object;
  long index = expect(key, INT).number;
  if (index < 0 || index >= list->length) fail("no item %ld in a list of %ld", index, list->length);
  return &list->items[index];
}

static void sort(Value *items, long n) {
  if (n < 2) return;
  Value pivot = items[(n - 1) / 2];
  long low = -1, high = n;
  for (;;) {
    while (compare(items[++low], pivot) < 0) {}
    while (compare(items[--high], pivot) > 0) {}
    if (low >= high) break;
    Value kept = items[low];
    items[low] = items[high], items[high] = kept;
  }
  sort(items, high + 1);
  sort(items + high + 1, n - high - 1);
}

/* Built-in functions, which the interpreter calls through pointers. */

static Value new_list(Value *arguments) { return object(LIST); }
static Value new_map(Value *arguments) { return object(MAP); }
static Value text_of(Value *arguments) { return show(object(TEXT), arguments[0]); }
static Value print(Value *arguments) { return integer(puts(text_of(arguments).object->bytes) < 0); }

static Value length_of(Value *arguments) {
  if (arguments[0].type == INT) fail("an integer has no length");
  return integer(arguments[0].object->length);
}

static Value push_onto(Value *arguments) {
  push(expect(arguments[0], LIST).object, arguments[1]);
  return arguments[0];
}

static Value sort_list(Value *arguments) {
  Object *list = expect(arguments[0], LIST).object;
  sort(list->items, list->length);
  return arguments[0];
}

static Value reverse(Value *arguments) {
  Object *list = expect(arguments[0], LIST).object;
  Value result = object(LIST);
  for (long i = list->length - 1; i >= 0; i--) push(result.object, list->items[i]);
  return result;
}

static Value keys(Value *arguments) {
  Object *map = expect(arguments[0], MAP).object;
  Value result = object(LIST);
  for (long i = 0; i < map->room; i++)
    if (map->items[2 * i].type == TEXT) push(result.object, map->items[2 * i]);
  return sort_list(&result);
}

static Value join(Value *arguments) {
  Object *list = expect(arguments[0], LIST).object;
  Value result = append(object(TEXT), "", 0);
  for (long i = 0; i < list->length; i++) show(i ? show(result, arguments[1]) : result, list->items[i]);
  return result;
}

static Value split(Value *arguments) {
  const char *rest = expect(arguments[0], TEXT).object->bytes;
  const char *marks = expect(arguments[1], TEXT).object->bytes;
  Value result = object(LIST);
  for (size_t length; *(rest += strspn(rest, marks)); rest += length)
    push(result.object, append(object(TEXT), rest, length = strcspn(rest, marks)));
  return result;
}

/* The index of an item in a sorted list, or -1. */
static Value search(Value *arguments) {
  Object *list = expect(arguments[0], LIST).object;
  for (long low = 0, high = list->length; low < high;) {
    long middle = (low + high) / 2, order = compare(list->items[middle], arguments[1]);
    if (order == 0) return integer(middle);
    if (order < 0) low = middle + 1;
    else high = middle;
  }
  return integer(-1);
}

/* The fewest edits that turn one text into another. */
static Value distance(Value *arguments) {
  Object *a = expect(arguments[0], TEXT).object, *b = expect(arguments[1], TEXT).object;
  long *row = allocate(NULL, (b->length + 1) * sizeof *row);
  for (long j = 0; j <= b->length; j++) row[j] = j;
  for (long i = 0; i < a->length; i++) {
    long corner = row[0]++;
    for (long j = 1; j <= b->length; j++) {
      long best = corner + (a->bytes[i] != b->bytes[j - 1]);
      corner = row[j];
      if (corner + 1 < best) best = corner + 1;
      row[j] = row[j - 1] + 1 < best ? row[j - 1] + 1 : best;
    }
  }
  Value result = integer(row[b->length]);
  free(row);
  return result;
}

typedef struct { char name[32]; int arity; Value (*native)(Value *); int start, locals; } Function;

enum { MOST = 64, NATIVES = 13 };
static Function functions[MOST] = {
    {"list", 0, new_list},  {"map", 0, new_map},    {"text", 1, text_of},   {"print", 1, print},
    {"len", 1, length_of}, {"push", 2, push_onto}, {"sort", 1, sort_list}, {"reverse", 1, reverse},
    {"keys", 1, keys},     {"join", 2, join},      {"split", 2, split},    {"search", 2, search},
    {"distance", 2, distance},
};
static int function_count = NATIVES;

/* The compiler: one pass of recursive descent. */

#define OPS(X) X(CONSTANT) X(LOAD) X(STORE) X(GET) X(SET) X(DROP) X(JUMP) X(UNLESS) X(AND) X(OR) \
  X(CALL) X(RETURN) X(ADD) X(SUBTRACT) X(MULTIPLY) X(DIVIDE) X(MODULO) X(EQUAL) X(UNEQUAL) X(LESS) X(MORE)
#define AS_NAME(op) op,
#define AS_TEXT(op) #op,
typedef enum { OPS(AS_NAME) } Op;
typedef struct { Op op; int operand, line; } Code;

static Code code[4096];
static int code_length, local_count;
static Object constants;
static const char *source;
static char token[32], locals[MOST][32];

static void advance(void) {
  for (; isspace(*source) || *source == '#'; source++) {
    if (*source == '#') source += strcspn(source, "\n") - 1;
    line += *source == '\n';
  }
  const char *start = source;
  if (isalnum(*source)) {
    while (isalnum(*source) || *source == '_') source++;
  } else if (*source == '"') {
    source += 1 + strcspn(source + 1, "\"");
    if (!*source++) fail("text without end");
  } else if (*source) {
    source += strchr("=!", *source) && source[1] == '=' ? 2 : 1;
  }
  if (source - start >= (long)sizeof token) fail("too long a word");
  snprintf(token, sizeof token, "%.*s", (int)(source - start), start);
}

static int accept(const char *word) { return strcmp(token, word) ? 0 : (advance(), 1); }

static void require(const char *word) {
  if (!accept(word)) fail("expected '%s' before '%s'", word, token);
}

static int emit(Op op, int operand) {
  if (code_length == sizeof code / sizeof *code) fail("too much code");
  code[code_length] = (Code){op, operand, line};
  return code_length++;
}

static void constant(Value value) {
  emit(CONSTANT, constants.length);
  push(&constants, value);
}

static int declare(void) {
  if (local_count == MOST || !isalpha(*token)) fail("cannot declare '%s'", token);
  strcpy(locals[local_count], token);
  advance();
  return local_count++;
}

static void expression(int level);

static void named(void) {
  for (int i = local_count - 1; i >= 0; i--)
    if (accept(locals[i])) return (void)emit(LOAD, i);
  for (int f = 0; f < function_count; f++) {
    if (!accept(functions[f].name)) continue;
    require("(");
    for (int i = 0; i < functions[f].arity; i++) {
      if (i) require(",");
      expression(0);
    }
    require(")");
    return (void)emit(CALL, f);
  }
  fail("'%s' is unknown", token);
}

static void operand(void) {
  if (isdigit(*token)) constant(integer(atol(token))), advance();
  else if (*token == '"') constant(append(object(TEXT), token + 1, strlen(token) - 2)), advance();
  else if (accept("(")) expression(0), require(")");
  else if (accept("-")) constant(integer(0)), operand(), emit(SUBTRACT, 0);
  else named();
  while (accept("[")) expression(0), require("]"), emit(GET, 0);
}

static void expression(int level) {
  static const struct { const char *sign; int level; Op op; } infix[] = {
      {"or", 1, OR},  {"and", 2, AND},    {"==", 3, EQUAL},   {"!=", 3, UNEQUAL},
      {"<", 3, LESS}, {">", 3, MORE},     {"+", 4, ADD},      {"-", 4, SUBTRACT},
      {"*", 5, MULTIPLY}, {"/", 5, DIVIDE}, {"%", 5, MODULO}};
  operand();
  for (int i = 0; i < (int)(sizeof infix / sizeof *infix); i++) {
    if (infix[i].level <= level || !accept(infix[i].sign)) continue;
    int skip = infix[i].level <= 2 ? emit(infix[i].op, 0) : -1;
    expression(infix[i].level);
    if (skip < 0) emit(infix[i].op, 0);
    else code[skip].operand = code_length;
    i = -1;
  }
}

static void block(void) {
  for (require("{"); !accept("}");) {
    int top = code_length, loop = accept("while");
    if (loop || accept("if")) {
      expression(0);
      int skip = emit(UNLESS, 0);
      block();
      if (loop) emit(JUMP, top);
      code[skip].operand = code_length;
      continue;
    }
    if (accept("let")) {
      int local = declare();
      require("="), expression(0), emit(STORE, local);
    } else if (accept("return")) {
      expression(0), emit(RETURN, 0);
    } else if (expression(0), accept("=")) {
      Code place = code[--code_length];
      if (place.op != LOAD && place.op != GET) fail("cannot assign to that");
      expression(0), emit(place.op == LOAD ? STORE : SET, place.operand);
    } else {
      emit(DROP, 0);
    }
    require(";");
  }
}

static void compile(const char *script) {
  source = script;
  for (advance(); *token;) {
    require("fn");
    if (function_count == MOST) fail("too many functions");
    Function *f = &functions[function_count++];
    strcpy(f->name, token), advance(), require("(");
    for (local_count = 0; !accept(")"); accept(",")) declare();
    f->arity = local_count, f->start = code_length;
    block(), constant(integer(0)), emit(RETURN, 0);
    f->locals = local_count;
  }
  if (strcmp(functions[function_count - 1].name, "main")) fail("the last function must be main");
}

static void disassemble(void) {
  static const char *names[] = {OPS(AS_TEXT)};
  for (int at = 0, f = NATIVES; at < code_length; at++) {
    if (f < function_count && functions[f].start == at) printf("%s:\n", functions[f++].name);
    printf("%5d  %-9s", at, names[code[at].op]);
    if (code[at].op == CONSTANT) print(&constants.items[code[at].operand]);
    else if (code[at].op == CALL) puts(functions[code[at].operand].name);
    else printf("%d\n", code[at].operand);
  }
}

/* The interpreter. */

static Value stack[1 << 14];

static long truth(Value value) { return value.type == INT ? value.number : value.object->length; }

static Value arithmetic(Op op, Value a, Value b) {
  if (op == ADD && a.type == TEXT) return show(show(object(TEXT), a), b);
  unsigned long x = expect(a, INT).number, y = expect(b, INT).number;
  if (op == ADD) return integer(x + y);
  if (op == SUBTRACT) return integer(x - y);
  if (op == MULTIPLY) return integer(x * y);
  if (b.number <= 0) fail("cannot divide by %ld", b.number);
  return integer(op == DIVIDE ? a.number / b.number : a.number % b.number);
}

static Value call(const Function *f, Value *frame) {
  if (f->native) return f->native(frame);
  if (frame + 4 * MOST > stack + sizeof stack / sizeof *stack) fail("too deep a recursion");
  Value *top = frame + f->locals;
  for (const Code *next = code + f->start;;) {
    Code c = *next++;
    line = c.line;
    switch (c.op) {
    case CONSTANT: *top++ = constants.items[c.operand]; break;
    case LOAD: *top++ = frame[c.operand]; break;
    case STORE: frame[c.operand] = *--top; break;
    case GET: top--, top[-1] = *element(top[-1], top[0]); break;
    case SET: top -= 3, *element(top[0], top[1]) = top[2]; break;
    case DROP: top--; break;
    case JUMP: next = code + c.operand; break;
    case UNLESS: if (!truth(*--top)) next = code + c.operand; break;
    case AND: if (truth(top[-1])) top--; else next = code + c.operand; break;
    case OR: if (truth(top[-1])) next = code + c.operand; else top--; break;
    case CALL: top -= functions[c.operand].arity, *top = call(&functions[c.operand], top), top++; break;
    case RETURN: return top[-1];
    case EQUAL: top--, top[-1] = integer(compare(top[-1], top[0]) == 0); break;
    case UNEQUAL: top--, top[-1] = integer(compare(top[-1], top[0]) != 0); break;
    case LESS: top--, top[-1] = integer(compare(top[-1], top[0]) < 0); break;
    case MORE: top--, top[-1] = integer(compare(top[-1], top[0]) > 0); break;
    default: top--, top[-1] = arithmetic(c.op, top[-1], top[0]);
    }
  }
}

int main(int argc, char **argv) {
  static char script[1 << 16];
  int listing = argc > 1 && strcmp(argv[1], "-d") == 0;
  const char *path = argv[1 + listing];
  FILE *file = path ? fopen(path, "r") : NULL;
  if (path && !(file && fread(script, 1, sizeof script - 1, file))) fail("cannot read %s", path);
  compile(path ? script : builtin);
  if (listing) disassemble();
  else call(&functions[function_count - 1], stack);
  return 0;
}
