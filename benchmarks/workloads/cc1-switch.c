#define SQUARE(x) ((x) * (x))
typedef enum { ADD, SCALE, NAME } operation;
int puts(const char *);
double apply(operation what, double value) {
  switch (what) {
    case ADD: return value + 1.5;
    case SCALE: return SQUARE(value);
    default: return puts("name");
  }
}
