/* quickjs SCRIPT: evaluates a script and prints the value of its last statement. */
#include <stdio.h>

#include "quickjs.h"

int main(int argc, char **argv) {
  static char script[1 << 16];
  FILE *file = argc > 1 ? fopen(argv[1], "r") : NULL;
  if (!file) return 2;
  size_t size = fread(script, 1, sizeof script - 1, file);
  JSContext *context = JS_NewContext(JS_NewRuntime());
  JSValue result = JS_Eval(context, script, size, "script", JS_EVAL_TYPE_GLOBAL);
  int failed = JS_IsException(result);
  puts(JS_ToCString(context, failed ? JS_GetException(context) : result));
  return failed;
}
