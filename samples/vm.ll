; ModuleID = 'vm.c'
source_filename = "vm.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct.Value = type { i32, %union.anon }
%union.anon = type { i64 }
%struct.Code = type { i32, i32, i32 }
%struct.anon = type { ptr, i32, i32 }
%struct.Function = type { [32 x i8], i32, ptr, i32, i32 }
%struct.__va_list_tag = type { i32, i32, ptr, ptr }

@main.script = internal global [65536 x i8] zeroinitializer, align 16
@.str = private unnamed_addr constant [3 x i8] c"-d\00", align 1
@.str.1 = private unnamed_addr constant [2 x i8] c"r\00", align 1
@.str.2 = private unnamed_addr constant [15 x i8] c"cannot read %s\00", align 1
@builtin = internal constant [1002 x i8] c"fn fib(n) { if n < 2 { return n; } return fib(n - 1) + fib(n - 2); }\0Afn primes(n) {\0A  let found = list(); let k = 2;\0A  while k < n {\0A    let i = 0;\0A    while i < len(found) and k % found[i] != 0 and found[i] * found[i] < k { i = i + 1; }\0A    if i == len(found) or k % found[i] != 0 { push(found, k); }\0A    k = k + 1;\0A  }\0A  return found;\0A}\0Afn endings(numbers) {\0A  let seen = map(); let i = 0;\0A  while i < len(numbers) {\0A    let key = \22..\22 + text(numbers[i] % 100);\0A    seen[key] = seen[key] + 1; i = i + 1;\0A  }\0A  return seen;\0A}\0Afn main() {\0A  let p = primes(6000); let e = endings(p); let mixed = list(); let i = 0;\0A  while i < len(p) { push(mixed, p[i] * 7919 % 1000); i = i + 1; }\0A  sort(mixed);\0A  print(fib(18)); print(len(p)); print(e[\22..11\22]); print(mixed[len(mixed) / 2]);\0A  let twins = 0; i = 0;\0A  while i < len(p) { twins = twins + (search(p, p[i] + 2) > 0); i = i + 1; }\0A  let up = join(keys(e), \22 \22); let down = join(reverse(split(up, \22 \22)), \22 \22);\0A  print(twins); print(distance(up, down));\0A}\0A\00", align 16
@function_count = internal unnamed_addr global i32 13, align 4
@stack = internal global [16384 x %struct.Value] zeroinitializer, align 16
@stderr = external local_unnamed_addr global ptr, align 8
@.str.3 = private unnamed_addr constant [10 x i8] c"line %d: \00", align 1
@line = internal unnamed_addr global i32 1, align 4
@source = internal unnamed_addr global ptr null, align 8
@token = internal global [32 x i8] zeroinitializer, align 16
@.str.4 = private unnamed_addr constant [3 x i8] c"fn\00", align 1
@.str.5 = private unnamed_addr constant [19 x i8] c"too many functions\00", align 1
@.str.6 = private unnamed_addr constant [2 x i8] c"(\00", align 1
@local_count = internal unnamed_addr global i32 0, align 4
@.str.7 = private unnamed_addr constant [2 x i8] c")\00", align 1
@.str.8 = private unnamed_addr constant [2 x i8] c",\00", align 1
@code_length = internal unnamed_addr global i32 0, align 4
@.str.9 = private unnamed_addr constant [5 x i8] c"main\00", align 1
@.str.10 = private unnamed_addr constant [31 x i8] c"the last function must be main\00", align 1
@.str.11 = private unnamed_addr constant [2 x i8] c"\0A\00", align 1
@.str.12 = private unnamed_addr constant [2 x i8] c"\22\00", align 1
@.str.13 = private unnamed_addr constant [17 x i8] c"text without end\00", align 1
@.str.15 = private unnamed_addr constant [16 x i8] c"too long a word\00", align 1
@.str.16 = private unnamed_addr constant [5 x i8] c"%.*s\00", align 1
@.str.17 = private unnamed_addr constant [26 x i8] c"expected '%s' before '%s'\00", align 1
@.str.18 = private unnamed_addr constant [20 x i8] c"cannot declare '%s'\00", align 1
@locals = internal global [64 x [32 x i8]] zeroinitializer, align 16
@.str.19 = private unnamed_addr constant [2 x i8] c"{\00", align 1
@.str.21 = private unnamed_addr constant [6 x i8] c"while\00", align 1
@.str.22 = private unnamed_addr constant [3 x i8] c"if\00", align 1
@code = internal unnamed_addr global [4096 x %struct.Code] zeroinitializer, align 16
@.str.24 = private unnamed_addr constant [2 x i8] c"=\00", align 1
@.str.25 = private unnamed_addr constant [7 x i8] c"return\00", align 1
@.str.26 = private unnamed_addr constant [22 x i8] c"cannot assign to that\00", align 1
@.str.27 = private unnamed_addr constant [2 x i8] c";\00", align 1
@expression.infix = internal unnamed_addr constant [11 x %struct.anon] [%struct.anon { ptr @.str.28, i32 1, i32 9 }, %struct.anon { ptr @.str.29, i32 2, i32 8 }, %struct.anon { ptr @.str.30, i32 3, i32 17 }, %struct.anon { ptr @.str.31, i32 3, i32 18 }, %struct.anon { ptr @.str.32, i32 3, i32 19 }, %struct.anon { ptr @.str.33, i32 3, i32 20 }, %struct.anon { ptr @.str.34, i32 4, i32 12 }, %struct.anon { ptr @.str.35, i32 4, i32 13 }, %struct.anon { ptr @.str.36, i32 5, i32 14 }, %struct.anon { ptr @.str.37, i32 5, i32 15 }, %struct.anon { ptr @.str.38, i32 5, i32 16 }], align 16
@.str.28 = private unnamed_addr constant [3 x i8] c"or\00", align 1
@.str.29 = private unnamed_addr constant [4 x i8] c"and\00", align 1
@.str.30 = private unnamed_addr constant [3 x i8] c"==\00", align 1
@.str.31 = private unnamed_addr constant [3 x i8] c"!=\00", align 1
@.str.32 = private unnamed_addr constant [2 x i8] c"<\00", align 1
@.str.33 = private unnamed_addr constant [2 x i8] c">\00", align 1
@.str.34 = private unnamed_addr constant [2 x i8] c"+\00", align 1
@.str.35 = private unnamed_addr constant [2 x i8] c"-\00", align 1
@.str.36 = private unnamed_addr constant [2 x i8] c"*\00", align 1
@.str.37 = private unnamed_addr constant [2 x i8] c"/\00", align 1
@.str.38 = private unnamed_addr constant [2 x i8] c"%\00", align 1
@.str.39 = private unnamed_addr constant [2 x i8] c"[\00", align 1
@.str.40 = private unnamed_addr constant [2 x i8] c"]\00", align 1
@.str.41 = private unnamed_addr constant [14 x i8] c"out of memory\00", align 1
@.str.42 = private unnamed_addr constant [16 x i8] c"'%s' is unknown\00", align 1
@constants.0 = internal unnamed_addr global i64 0, align 8
@constants.1 = internal unnamed_addr global i64 0, align 8
@constants.2 = internal unnamed_addr global ptr null, align 8
@.str.43 = private unnamed_addr constant [14 x i8] c"too much code\00", align 1
@disassemble.names.rel = internal unnamed_addr constant [21 x i32] [i32 trunc (i64 sub (i64 ptrtoint (ptr @.str.44 to i64), i64 ptrtoint (ptr @disassemble.names.rel to i64)) to i32), i32 trunc (i64 sub (i64 ptrtoint (ptr @.str.45 to i64), i64 ptrtoint (ptr @disassemble.names.rel to i64)) to i32), i32 trunc (i64 sub (i64 ptrtoint (ptr @.str.46 to i64), i64 ptrtoint (ptr @disassemble.names.rel to i64)) to i32), i32 trunc (i64 sub (i64 ptrtoint (ptr @.str.47 to i64), i64 ptrtoint (ptr @disassemble.names.rel to i64)) to i32), i32 trunc (i64 sub (i64 ptrtoint (ptr @.str.48 to i64), i64 ptrtoint (ptr @disassemble.names.rel to i64)) to i32), i32 trunc (i64 sub (i64 ptrtoint (ptr @.str.49 to i64), i64 ptrtoint (ptr @disassemble.names.rel to i64)) to i32), i32 trunc (i64 sub (i64 ptrtoint (ptr @.str.50 to i64), i64 ptrtoint (ptr @disassemble.names.rel to i64)) to i32), i32 trunc (i64 sub (i64 ptrtoint (ptr @.str.51 to i64), i64 ptrtoint (ptr @disassemble.names.rel to i64)) to i32), i32 trunc (i64 sub (i64 ptrtoint (ptr @.str.52 to i64), i64 ptrtoint (ptr @disassemble.names.rel to i64)) to i32), i32 trunc (i64 sub (i64 ptrtoint (ptr @.str.53 to i64), i64 ptrtoint (ptr @disassemble.names.rel to i64)) to i32), i32 trunc (i64 sub (i64 ptrtoint (ptr @.str.54 to i64), i64 ptrtoint (ptr @disassemble.names.rel to i64)) to i32), i32 trunc (i64 sub (i64 ptrtoint (ptr @.str.55 to i64), i64 ptrtoint (ptr @disassemble.names.rel to i64)) to i32), i32 trunc (i64 sub (i64 ptrtoint (ptr @.str.56 to i64), i64 ptrtoint (ptr @disassemble.names.rel to i64)) to i32), i32 trunc (i64 sub (i64 ptrtoint (ptr @.str.57 to i64), i64 ptrtoint (ptr @disassemble.names.rel to i64)) to i32), i32 trunc (i64 sub (i64 ptrtoint (ptr @.str.58 to i64), i64 ptrtoint (ptr @disassemble.names.rel to i64)) to i32), i32 trunc (i64 sub (i64 ptrtoint (ptr @.str.59 to i64), i64 ptrtoint (ptr @disassemble.names.rel to i64)) to i32), i32 trunc (i64 sub (i64 ptrtoint (ptr @.str.60 to i64), i64 ptrtoint (ptr @disassemble.names.rel to i64)) to i32), i32 trunc (i64 sub (i64 ptrtoint (ptr @.str.61 to i64), i64 ptrtoint (ptr @disassemble.names.rel to i64)) to i32), i32 trunc (i64 sub (i64 ptrtoint (ptr @.str.62 to i64), i64 ptrtoint (ptr @disassemble.names.rel to i64)) to i32), i32 trunc (i64 sub (i64 ptrtoint (ptr @.str.63 to i64), i64 ptrtoint (ptr @disassemble.names.rel to i64)) to i32), i32 trunc (i64 sub (i64 ptrtoint (ptr @.str.64 to i64), i64 ptrtoint (ptr @disassemble.names.rel to i64)) to i32)], align 4
@.str.44 = private unnamed_addr constant [9 x i8] c"CONSTANT\00", align 1
@.str.45 = private unnamed_addr constant [5 x i8] c"LOAD\00", align 1
@.str.46 = private unnamed_addr constant [6 x i8] c"STORE\00", align 1
@.str.47 = private unnamed_addr constant [4 x i8] c"GET\00", align 1
@.str.48 = private unnamed_addr constant [4 x i8] c"SET\00", align 1
@.str.49 = private unnamed_addr constant [5 x i8] c"DROP\00", align 1
@.str.50 = private unnamed_addr constant [5 x i8] c"JUMP\00", align 1
@.str.51 = private unnamed_addr constant [7 x i8] c"UNLESS\00", align 1
@.str.52 = private unnamed_addr constant [4 x i8] c"AND\00", align 1
@.str.53 = private unnamed_addr constant [3 x i8] c"OR\00", align 1
@.str.54 = private unnamed_addr constant [5 x i8] c"CALL\00", align 1
@.str.55 = private unnamed_addr constant [7 x i8] c"RETURN\00", align 1
@.str.56 = private unnamed_addr constant [4 x i8] c"ADD\00", align 1
@.str.57 = private unnamed_addr constant [9 x i8] c"SUBTRACT\00", align 1
@.str.58 = private unnamed_addr constant [9 x i8] c"MULTIPLY\00", align 1
@.str.59 = private unnamed_addr constant [7 x i8] c"DIVIDE\00", align 1
@.str.60 = private unnamed_addr constant [7 x i8] c"MODULO\00", align 1
@.str.61 = private unnamed_addr constant [6 x i8] c"EQUAL\00", align 1
@.str.62 = private unnamed_addr constant [8 x i8] c"UNEQUAL\00", align 1
@.str.63 = private unnamed_addr constant [5 x i8] c"LESS\00", align 1
@.str.64 = private unnamed_addr constant [5 x i8] c"MORE\00", align 1
@.str.65 = private unnamed_addr constant [5 x i8] c"%s:\0A\00", align 1
@.str.66 = private unnamed_addr constant [10 x i8] c"%5d  %-9s\00", align 1
@.str.67 = private unnamed_addr constant [4 x i8] c"%d\0A\00", align 1
@.str.68 = private unnamed_addr constant [4 x i8] c"%ld\00", align 1
@.str.69 = private unnamed_addr constant [2 x i8] c":\00", align 1
@.str.70 = private unnamed_addr constant [2 x i8] c" \00", align 1
@.str.71 = private unnamed_addr constant [21 x i8] c"too deep a recursion\00", align 1
@.str.72 = private unnamed_addr constant [29 x i8] c"no item %ld in a list of %ld\00", align 1
@.str.73 = private unnamed_addr constant [20 x i8] c"expected %s, not %s\00", align 1
@type_names = internal unnamed_addr constant [4 x ptr] [ptr @.str.74, ptr @.str.75, ptr @.str.76, ptr @.str.77], align 16
@.str.74 = private unnamed_addr constant [11 x i8] c"an integer\00", align 1
@.str.75 = private unnamed_addr constant [5 x i8] c"text\00", align 1
@.str.76 = private unnamed_addr constant [7 x i8] c"a list\00", align 1
@.str.77 = private unnamed_addr constant [6 x i8] c"a map\00", align 1
@.str.78 = private unnamed_addr constant [19 x i8] c"maps have no order\00", align 1
@.str.79 = private unnamed_addr constant [21 x i8] c"cannot divide by %ld\00", align 1
@functions = internal global <{ [13 x { [32 x i8], i32, [4 x i8], ptr, i32, i32 }], [51 x { [32 x i8], i32, [4 x i8], ptr, i32, i32 }] }> <{ [13 x { [32 x i8], i32, [4 x i8], ptr, i32, i32 }] [{ [32 x i8], i32, [4 x i8], ptr, i32, i32 } { [32 x i8] c"list\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00", i32 0, [4 x i8] zeroinitializer, ptr @new_list, i32 0, i32 0 }, { [32 x i8], i32, [4 x i8], ptr, i32, i32 } { [32 x i8] c"map\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00", i32 0, [4 x i8] zeroinitializer, ptr @new_map, i32 0, i32 0 }, { [32 x i8], i32, [4 x i8], ptr, i32, i32 } { [32 x i8] c"text\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00", i32 1, [4 x i8] zeroinitializer, ptr @text_of, i32 0, i32 0 }, { [32 x i8], i32, [4 x i8], ptr, i32, i32 } { [32 x i8] c"print\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00", i32 1, [4 x i8] zeroinitializer, ptr @print, i32 0, i32 0 }, { [32 x i8], i32, [4 x i8], ptr, i32, i32 } { [32 x i8] c"len\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00", i32 1, [4 x i8] zeroinitializer, ptr @length_of, i32 0, i32 0 }, { [32 x i8], i32, [4 x i8], ptr, i32, i32 } { [32 x i8] c"push\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00", i32 2, [4 x i8] zeroinitializer, ptr @push_onto, i32 0, i32 0 }, { [32 x i8], i32, [4 x i8], ptr, i32, i32 } { [32 x i8] c"sort\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00", i32 1, [4 x i8] zeroinitializer, ptr @sort_list, i32 0, i32 0 }, { [32 x i8], i32, [4 x i8], ptr, i32, i32 } { [32 x i8] c"reverse\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00", i32 1, [4 x i8] zeroinitializer, ptr @reverse, i32 0, i32 0 }, { [32 x i8], i32, [4 x i8], ptr, i32, i32 } { [32 x i8] c"keys\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00", i32 1, [4 x i8] zeroinitializer, ptr @keys, i32 0, i32 0 }, { [32 x i8], i32, [4 x i8], ptr, i32, i32 } { [32 x i8] c"join\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00", i32 2, [4 x i8] zeroinitializer, ptr @join, i32 0, i32 0 }, { [32 x i8], i32, [4 x i8], ptr, i32, i32 } { [32 x i8] c"split\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00", i32 2, [4 x i8] zeroinitializer, ptr @split, i32 0, i32 0 }, { [32 x i8], i32, [4 x i8], ptr, i32, i32 } { [32 x i8] c"search\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00", i32 2, [4 x i8] zeroinitializer, ptr @search, i32 0, i32 0 }, { [32 x i8], i32, [4 x i8], ptr, i32, i32 } { [32 x i8] c"distance\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00", i32 2, [4 x i8] zeroinitializer, ptr @distance, i32 0, i32 0 }], [51 x { [32 x i8], i32, [4 x i8], ptr, i32, i32 }] zeroinitializer }>, align 16
@.str.81 = private unnamed_addr constant [25 x i8] c"an integer has no length\00", align 1

; Function Attrs: nounwind uwtable
define dso_local noundef i32 @main(i32 noundef %0, ptr noundef readonly captures(none) %1) local_unnamed_addr #0 !prof !111 {
  %3 = icmp sgt i32 %0, 1
  br i1 %3, label %4, label %11, !prof !112

4:                                                ; preds = %2
  %5 = getelementptr inbounds nuw i8, ptr %1, i64 8
  %6 = load ptr, ptr %5, align 8, !tbaa !113
  %7 = tail call i32 @strcmp(ptr noundef nonnull dereferenceable(1) %6, ptr noundef nonnull dereferenceable(3) @.str) #22
  %8 = freeze i32 %7
  %9 = icmp eq i32 %8, 0
  %10 = select i1 %9, i64 2, i64 1, !prof !116
  br label %11

11:                                               ; preds = %4, %2
  %12 = phi i1 [ false, %2 ], [ %9, %4 ]
  %13 = phi i64 [ 1, %2 ], [ %10, %4 ]
  %14 = getelementptr inbounds nuw ptr, ptr %1, i64 %13
  %15 = load ptr, ptr %14, align 8, !tbaa !113
  %16 = icmp eq ptr %15, null
  br i1 %16, label %24, label %17, !prof !117

17:                                               ; preds = %11
  %18 = tail call noalias ptr @fopen(ptr noundef nonnull %15, ptr noundef nonnull @.str.1)
  %19 = icmp eq ptr %18, null
  br i1 %19, label %23, label %20

20:                                               ; preds = %17
  %21 = tail call i64 @fread(ptr noundef nonnull @main.script, i64 noundef 1, i64 noundef 65535, ptr noundef nonnull %18)
  %22 = icmp eq i64 %21, 0
  br i1 %22, label %23, label %24

23:                                               ; preds = %20, %17
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.2, ptr noundef nonnull %15) #23
  unreachable

24:                                               ; preds = %11, %20
  %25 = phi ptr [ @main.script, %20 ], [ @builtin, %11 ]
  store ptr %25, ptr @source, align 8, !tbaa !113
  tail call fastcc void @advance()
  %26 = load i8, ptr @token, align 16, !tbaa !118
  %27 = icmp eq i8 %26, 0
  br i1 %27, label %124, label %28, !prof !119

28:                                               ; preds = %24, %114
  %29 = tail call i32 @bcmp(ptr noundef nonnull dereferenceable(3) @token, ptr noundef nonnull dereferenceable(3) @.str.4, i64 3)
  %30 = icmp eq i32 %29, 0
  br i1 %30, label %32, label %31, !prof !120

31:                                               ; preds = %28
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.17, ptr noundef nonnull @.str.4, ptr noundef nonnull @token) #23
  unreachable

32:                                               ; preds = %28
  tail call fastcc void @advance()
  %33 = load i32, ptr @function_count, align 4, !tbaa !107
  %34 = icmp eq i32 %33, 64
  br i1 %34, label %35, label %36, !prof !121

35:                                               ; preds = %32
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.5) #23
  unreachable

36:                                               ; preds = %32
  %37 = add nsw i32 %33, 1
  store i32 %37, ptr @function_count, align 4, !tbaa !107
  %38 = sext i32 %33 to i64
  %39 = getelementptr inbounds %struct.Function, ptr @functions, i64 %38
  %40 = tail call ptr @strcpy(ptr noundef nonnull dereferenceable(1) %39, ptr noundef nonnull dereferenceable(1) @token) #24
  tail call fastcc void @advance()
  %41 = load i16, ptr @token, align 16
  %42 = icmp eq i16 %41, 40
  br i1 %42, label %44, label %43, !prof !120

43:                                               ; preds = %36
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.17, ptr noundef nonnull @.str.6, ptr noundef nonnull @token) #23
  unreachable

44:                                               ; preds = %36
  tail call fastcc void @advance()
  store i32 0, ptr @local_count, align 4, !tbaa !107
  %45 = load i16, ptr @token, align 16
  %46 = icmp eq i16 %45, 41
  br i1 %46, label %47, label %83, !prof !122

47:                                               ; preds = %109, %44
  tail call fastcc void @advance()
  %48 = load i32, ptr @local_count, align 4, !tbaa !107
  %49 = getelementptr inbounds nuw i8, ptr %39, i64 32
  store i32 %48, ptr %49, align 8, !tbaa !123
  %50 = load i32, ptr @code_length, align 4, !tbaa !107
  %51 = getelementptr inbounds nuw i8, ptr %39, i64 48
  store i32 %50, ptr %51, align 8, !tbaa !125
  tail call fastcc void @block()
  %52 = load i32, ptr @code_length, align 4, !tbaa !107
  %53 = icmp eq i32 %52, 4096
  br i1 %53, label %54, label %55, !prof !126

54:                                               ; preds = %47
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.43) #23
  unreachable

55:                                               ; preds = %47
  %56 = load i64, ptr @constants.0, align 8, !tbaa !127
  %57 = trunc i64 %56 to i32
  %58 = sext i32 %52 to i64
  %59 = getelementptr inbounds %struct.Code, ptr @code, i64 %58
  %60 = load i32, ptr @line, align 4, !tbaa !107
  store i32 0, ptr %59, align 4, !tbaa !107
  %61 = getelementptr inbounds nuw i8, ptr %59, i64 4
  store i32 %57, ptr %61, align 4, !tbaa !107
  %62 = getelementptr inbounds nuw i8, ptr %59, i64 8
  store i32 %60, ptr %62, align 4, !tbaa !107
  %63 = add nsw i32 %52, 1
  store i32 %63, ptr @code_length, align 4, !tbaa !107
  %64 = load i64, ptr @constants.1, align 8, !tbaa !130
  %65 = icmp eq i64 %56, %64
  %66 = load ptr, ptr @constants.2, align 8, !tbaa !131
  br i1 %65, label %67, label %76, !prof !132

67:                                               ; preds = %55
  %68 = shl nsw i64 %56, 1
  %69 = add nsw i64 %68, 4
  store i64 %69, ptr @constants.1, align 8, !tbaa !130
  %70 = shl i64 %69, 4
  %71 = tail call ptr @realloc(ptr noundef %66, i64 noundef %70) #25
  %72 = icmp eq ptr %71, null
  br i1 %72, label %73, label %74, !prof !133

73:                                               ; preds = %67
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.41) #23
  unreachable

74:                                               ; preds = %67
  store ptr %71, ptr @constants.2, align 8, !tbaa !131
  %75 = load i64, ptr @constants.0, align 8, !tbaa !127
  br label %76

76:                                               ; preds = %55, %74
  %77 = phi i64 [ %75, %74 ], [ %56, %55 ]
  %78 = phi ptr [ %71, %74 ], [ %66, %55 ]
  %79 = add nsw i64 %77, 1
  store i64 %79, ptr @constants.0, align 8, !tbaa !127
  %80 = getelementptr inbounds %struct.Value, ptr %78, i64 %77
  store i32 0, ptr %80, align 8, !tbaa !107
  %81 = getelementptr inbounds nuw i8, ptr %80, i64 8
  store i64 0, ptr %81, align 8, !tbaa !118
  %82 = icmp eq i32 %63, 4096
  br i1 %82, label %113, label %114, !prof !121

83:                                               ; preds = %44, %109
  %84 = phi i16 [ %110, %109 ], [ %45, %44 ]
  %85 = phi i32 [ %111, %109 ], [ 0, %44 ]
  %86 = icmp eq i32 %85, 64
  br i1 %86, label %97, label %87, !prof !134

87:                                               ; preds = %83
  %88 = zext i16 %84 to i64
  %89 = tail call ptr @__ctype_b_loc() #26
  %90 = load ptr, ptr %89, align 8, !tbaa !135
  %91 = shl i64 %88, 56
  %92 = ashr exact i64 %91, 55
  %93 = getelementptr inbounds i8, ptr %90, i64 %92
  %94 = load i16, ptr %93, align 2, !tbaa !137
  %95 = and i16 %94, 1024
  %96 = icmp eq i16 %95, 0
  br i1 %96, label %97, label %98, !prof !134

97:                                               ; preds = %87, %83
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.18, ptr noundef nonnull @token) #23
  unreachable

98:                                               ; preds = %87
  %99 = sext i32 %85 to i64
  %100 = getelementptr inbounds [32 x i8], ptr @locals, i64 %99
  %101 = tail call ptr @strcpy(ptr noundef nonnull dereferenceable(1) %100, ptr noundef nonnull dereferenceable(1) @token) #24
  tail call fastcc void @advance()
  %102 = load i32, ptr @local_count, align 4, !tbaa !107
  %103 = add nsw i32 %102, 1
  store i32 %103, ptr @local_count, align 4, !tbaa !107
  %104 = load i16, ptr @token, align 16
  %105 = icmp eq i16 %104, 44
  br i1 %105, label %106, label %109, !prof !139

106:                                              ; preds = %98
  tail call fastcc void @advance()
  %107 = load i32, ptr @local_count, align 4, !tbaa !107
  %108 = load i16, ptr @token, align 16
  br label %109

109:                                              ; preds = %106, %98
  %110 = phi i16 [ %108, %106 ], [ %104, %98 ]
  %111 = phi i32 [ %107, %106 ], [ %103, %98 ]
  %112 = icmp eq i16 %110, 41
  br i1 %112, label %47, label %83, !prof !140, !llvm.loop !141

113:                                              ; preds = %76
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.43) #23
  unreachable

114:                                              ; preds = %76
  %115 = sext i32 %63 to i64
  %116 = getelementptr inbounds %struct.Code, ptr @code, i64 %115
  store i32 11, ptr %116, align 4, !tbaa !107
  %117 = getelementptr inbounds nuw i8, ptr %116, i64 4
  store i32 0, ptr %117, align 4, !tbaa !107
  %118 = getelementptr inbounds nuw i8, ptr %116, i64 8
  store i32 %60, ptr %118, align 4, !tbaa !107
  %119 = add nsw i32 %52, 2
  store i32 %119, ptr @code_length, align 4, !tbaa !107
  %120 = load i32, ptr @local_count, align 4, !tbaa !107
  %121 = getelementptr inbounds nuw i8, ptr %39, i64 52
  store i32 %120, ptr %121, align 4, !tbaa !143
  %122 = load i8, ptr @token, align 16, !tbaa !118
  %123 = icmp eq i8 %122, 0
  br i1 %123, label %124, label %28, !prof !144, !llvm.loop !145

124:                                              ; preds = %114, %24
  %125 = load i32, ptr @function_count, align 4, !tbaa !107
  %126 = sext i32 %125 to i64
  %127 = getelementptr %struct.Function, ptr @functions, i64 %126
  %128 = getelementptr i8, ptr %127, i64 -56
  %129 = tail call i32 @strcmp(ptr noundef nonnull dereferenceable(1) %128, ptr noundef nonnull dereferenceable(5) @.str.9) #22
  %130 = icmp eq i32 %129, 0
  br i1 %130, label %132, label %131, !prof !117

131:                                              ; preds = %124
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.10) #23
  unreachable

132:                                              ; preds = %124
  br i1 %12, label %133, label %188, !prof !112

133:                                              ; preds = %132
  %134 = load i32, ptr @code_length, align 4, !tbaa !107
  %135 = icmp sgt i32 %134, 0
  br i1 %135, label %136, label %190

136:                                              ; preds = %133, %183
  %137 = phi i64 [ %184, %183 ], [ 0, %133 ]
  %138 = phi i32 [ %152, %183 ], [ 13, %133 ]
  %139 = load i32, ptr @function_count, align 4, !tbaa !107
  %140 = icmp slt i32 %138, %139
  br i1 %140, label %141, label %151

141:                                              ; preds = %136
  %142 = sext i32 %138 to i64
  %143 = getelementptr inbounds %struct.Function, ptr @functions, i64 %142
  %144 = getelementptr inbounds nuw i8, ptr %143, i64 48
  %145 = load i32, ptr %144, align 8, !tbaa !125
  %146 = zext i32 %145 to i64
  %147 = icmp eq i64 %137, %146
  br i1 %147, label %148, label %151

148:                                              ; preds = %141
  %149 = add nsw i32 %138, 1
  %150 = tail call i32 (ptr, ...) @printf(ptr noundef nonnull dereferenceable(1) @.str.65, ptr noundef nonnull %143)
  br label %151

151:                                              ; preds = %148, %141, %136
  %152 = phi i32 [ %149, %148 ], [ %138, %141 ], [ %138, %136 ]
  %153 = getelementptr inbounds nuw %struct.Code, ptr @code, i64 %137
  %154 = load i32, ptr %153, align 4, !tbaa !146
  %155 = zext i32 %154 to i64
  %156 = shl i64 %155, 2
  %157 = call ptr @llvm.load.relative.i64(ptr @disassemble.names.rel, i64 %156)
  %158 = trunc nuw nsw i64 %137 to i32
  %159 = tail call i32 (ptr, ...) @printf(ptr noundef nonnull dereferenceable(1) @.str.66, i32 noundef %158, ptr noundef %157)
  %160 = load i32, ptr %153, align 4, !tbaa !146
  switch i32 %160, label %179 [
    i32 0, label %161
    i32 10, label %173
  ]

161:                                              ; preds = %151
  %162 = load ptr, ptr @constants.2, align 8, !tbaa !131
  %163 = getelementptr inbounds nuw i8, ptr %153, i64 4
  %164 = load i32, ptr %163, align 4, !tbaa !148
  %165 = sext i32 %164 to i64
  %166 = getelementptr inbounds %struct.Value, ptr %162, i64 %165
  %167 = tail call { i32, i64 } @text_of(ptr noundef %166)
  %168 = extractvalue { i32, i64 } %167, 1
  %169 = inttoptr i64 %168 to ptr
  %170 = getelementptr inbounds nuw i8, ptr %169, i64 16
  %171 = load ptr, ptr %170, align 8, !tbaa !149
  %172 = tail call i32 @puts(ptr noundef nonnull dereferenceable(1) %171)
  br label %183

173:                                              ; preds = %151
  %174 = getelementptr inbounds nuw i8, ptr %153, i64 4
  %175 = load i32, ptr %174, align 4, !tbaa !148
  %176 = sext i32 %175 to i64
  %177 = getelementptr inbounds %struct.Function, ptr @functions, i64 %176
  %178 = tail call i32 @puts(ptr noundef nonnull dereferenceable(1) %177)
  br label %183

179:                                              ; preds = %151
  %180 = getelementptr inbounds nuw i8, ptr %153, i64 4
  %181 = load i32, ptr %180, align 4, !tbaa !148
  %182 = tail call i32 (ptr, ...) @printf(ptr noundef nonnull dereferenceable(1) @.str.67, i32 noundef %181)
  br label %183

183:                                              ; preds = %179, %173, %161
  %184 = add nuw nsw i64 %137, 1
  %185 = load i32, ptr @code_length, align 4, !tbaa !107
  %186 = sext i32 %185 to i64
  %187 = icmp slt i64 %184, %186
  br i1 %187, label %136, label %190, !llvm.loop !150

188:                                              ; preds = %132
  %189 = tail call fastcc { i32, i64 } @call(ptr noundef nonnull %128, ptr noundef nonnull @stack)
  br label %190

190:                                              ; preds = %183, %133, %188
  ret i32 0
}

; Function Attrs: mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite)
declare void @llvm.lifetime.start.p0(ptr captures(none)) #1

; Function Attrs: mustprogress nocallback nofree nounwind willreturn memory(argmem: read)
declare i32 @strcmp(ptr noundef captures(none), ptr noundef captures(none)) local_unnamed_addr #2

; Function Attrs: nofree nounwind
declare noalias noundef ptr @fopen(ptr noundef readonly captures(none), ptr noundef readonly captures(none)) local_unnamed_addr #3

; Function Attrs: nofree nounwind
declare noundef i64 @fread(ptr noundef writeonly captures(none), i64 noundef, i64 noundef, ptr noundef captures(none)) local_unnamed_addr #3

; Function Attrs: cold nofree noreturn nounwind uwtable
define internal void @fail(ptr noundef readonly captures(none) %0, ...) unnamed_addr #4 !prof !151 {
  %2 = alloca [1 x %struct.__va_list_tag], align 16
  call void @llvm.lifetime.start.p0(ptr nonnull %2) #24
  call void @llvm.va_start.p0(ptr nonnull %2)
  %3 = load ptr, ptr @stderr, align 8, !tbaa !152
  %4 = load i32, ptr @line, align 4, !tbaa !107
  %5 = call i32 (ptr, ptr, ...) @fprintf(ptr noundef %3, ptr noundef nonnull @.str.3, i32 noundef %4) #27
  %6 = load ptr, ptr @stderr, align 8, !tbaa !152
  %7 = call i32 @vfprintf(ptr noundef %6, ptr noundef %0, ptr noundef nonnull %2) #27
  %8 = load ptr, ptr @stderr, align 8, !tbaa !152
  %9 = call i32 @fputc(i32 noundef 10, ptr noundef %8)
  call void @exit(i32 noundef 1) #28
  unreachable
}

; Function Attrs: inlinehint nounwind uwtable
define internal fastcc { i32, i64 } @call(ptr noundef readonly captures(none) %0, ptr noundef %1) unnamed_addr #5 !prof !154 !PGOFuncName !155 {
  %3 = getelementptr inbounds nuw i8, ptr %0, i64 40
  %4 = load ptr, ptr %3, align 8, !tbaa !156
  %5 = icmp eq ptr %4, null
  br i1 %5, label %19, label %6, !prof !157

6:                                                ; preds = %2
  %7 = icmp eq ptr %4, @length_of
  br i1 %7, label %8, label %17, !prof !158

8:                                                ; preds = %6
  %9 = load i32, ptr %1, align 8, !tbaa !159
  %10 = icmp eq i32 %9, 0
  br i1 %10, label %11, label %12, !prof !161

11:                                               ; preds = %8
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.81) #23
  unreachable

12:                                               ; preds = %8
  %13 = getelementptr inbounds nuw i8, ptr %1, i64 8
  %14 = load ptr, ptr %13, align 8, !tbaa !118
  %15 = load i64, ptr %14, align 8, !tbaa !127
  %16 = insertvalue { i32, i64 } { i32 0, i64 poison }, i64 %15, 1
  br label %317

17:                                               ; preds = %6
  %18 = tail call { i32, i64 } %4(ptr noundef %1) #24, !prof !162
  br label %317

19:                                               ; preds = %2
  %20 = getelementptr inbounds nuw i8, ptr %1, i64 4096
  %21 = icmp ugt ptr %20, getelementptr inbounds nuw (i8, ptr @stack, i64 262144)
  br i1 %21, label %22, label %23, !prof !163

22:                                               ; preds = %19
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.71) #23
  unreachable

23:                                               ; preds = %19
  %24 = getelementptr inbounds nuw i8, ptr %0, i64 52
  %25 = load i32, ptr %24, align 4, !tbaa !143
  %26 = sext i32 %25 to i64
  %27 = getelementptr inbounds %struct.Value, ptr %1, i64 %26
  %28 = getelementptr inbounds nuw i8, ptr %0, i64 48
  %29 = load i32, ptr %28, align 8, !tbaa !125
  %30 = sext i32 %29 to i64
  %31 = getelementptr inbounds %struct.Code, ptr @code, i64 %30
  br label %32

32:                                               ; preds = %46, %23
  %33 = phi ptr [ %31, %23 ], [ %47, %46 ]
  %34 = phi ptr [ %27, %23 ], [ %48, %46 ]
  %35 = getelementptr inbounds nuw i8, ptr %33, i64 12
  %36 = load i32, ptr %33, align 4, !tbaa !107
  %37 = getelementptr inbounds nuw i8, ptr %33, i64 4
  %38 = load i32, ptr %37, align 4, !tbaa !107
  %39 = getelementptr inbounds nuw i8, ptr %33, i64 8
  %40 = load i32, ptr %39, align 4, !tbaa !107
  store i32 %40, ptr @line, align 4, !tbaa !107
  switch i32 %36, label %239 [
    i32 0, label %41
    i32 1, label %49
    i32 2, label %53
    i32 3, label %57
    i32 4, label %92
    i32 5, label %128
    i32 6, label %130
    i32 7, label %133
    i32 8, label %148
    i32 9, label %163
    i32 10, label %178
    i32 11, label %310
    i32 17, label %191
    i32 18, label %203
    i32 19, label %215
    i32 20, label %227
  ], !prof !164

41:                                               ; preds = %32
  %42 = getelementptr inbounds nuw i8, ptr %34, i64 16
  %43 = load ptr, ptr @constants.2, align 8, !tbaa !131
  %44 = sext i32 %38 to i64
  %45 = getelementptr inbounds %struct.Value, ptr %43, i64 %44
  tail call void @llvm.memcpy.p0.p0.i64(ptr noundef nonnull align 8 dereferenceable(16) %34, ptr noundef nonnull align 8 dereferenceable(16) %45, i64 16, i1 false), !tbaa.struct !165
  br label %46

46:                                               ; preds = %41, %49, %53, %90, %125, %128, %130, %178, %191, %203, %215, %227, %306, %145, %142, %160, %175, %157, %172
  %47 = phi ptr [ %35, %41 ], [ %35, %172 ], [ %35, %157 ], [ %177, %175 ], [ %162, %160 ], [ %35, %142 ], [ %147, %145 ], [ %35, %306 ], [ %35, %227 ], [ %35, %215 ], [ %35, %203 ], [ %35, %191 ], [ %35, %178 ], [ %132, %130 ], [ %35, %128 ], [ %35, %125 ], [ %35, %90 ], [ %35, %53 ], [ %35, %49 ]
  %48 = phi ptr [ %42, %41 ], [ %164, %172 ], [ %149, %157 ], [ %34, %175 ], [ %34, %160 ], [ %134, %142 ], [ %134, %145 ], [ %240, %306 ], [ %228, %227 ], [ %216, %215 ], [ %204, %203 ], [ %192, %191 ], [ %190, %178 ], [ %34, %130 ], [ %129, %128 ], [ %93, %125 ], [ %58, %90 ], [ %56, %53 ], [ %50, %49 ]
  br label %32

49:                                               ; preds = %32
  %50 = getelementptr inbounds nuw i8, ptr %34, i64 16
  %51 = sext i32 %38 to i64
  %52 = getelementptr inbounds %struct.Value, ptr %1, i64 %51
  tail call void @llvm.memcpy.p0.p0.i64(ptr noundef nonnull align 8 dereferenceable(16) %34, ptr noundef nonnull align 8 dereferenceable(16) %52, i64 16, i1 false), !tbaa.struct !165
  br label %46

53:                                               ; preds = %32
  %54 = sext i32 %38 to i64
  %55 = getelementptr inbounds %struct.Value, ptr %1, i64 %54
  %56 = getelementptr inbounds i8, ptr %34, i64 -16
  tail call void @llvm.memcpy.p0.p0.i64(ptr noundef nonnull align 8 dereferenceable(16) %55, ptr noundef nonnull align 8 dereferenceable(16) %56, i64 16, i1 false), !tbaa.struct !165
  br label %46

57:                                               ; preds = %32
  %58 = getelementptr inbounds i8, ptr %34, i64 -16
  %59 = getelementptr inbounds i8, ptr %34, i64 -32
  %60 = load i32, ptr %59, align 8
  %61 = getelementptr inbounds i8, ptr %34, i64 -24
  %62 = load i64, ptr %61, align 8
  %63 = load i32, ptr %58, align 8
  %64 = getelementptr inbounds i8, ptr %34, i64 -8
  %65 = load i64, ptr %64, align 8
  switch i32 %60, label %69 [
    i32 3, label %66
    i32 2, label %73
  ], !prof !166

66:                                               ; preds = %57
  %67 = inttoptr i64 %62 to ptr
  %68 = tail call fastcc ptr @slot(ptr noundef %67, i32 %63, i64 %65)
  br label %90

69:                                               ; preds = %57
  %70 = zext i32 %60 to i64
  %71 = getelementptr inbounds nuw ptr, ptr @type_names, i64 %70
  %72 = load ptr, ptr %71, align 8, !tbaa !113
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.73, ptr noundef nonnull @.str.76, ptr noundef %72) #23
  unreachable

73:                                               ; preds = %57
  %74 = inttoptr i64 %62 to ptr
  %75 = icmp eq i32 %63, 0
  br i1 %75, label %80, label %76, !prof !167

76:                                               ; preds = %73
  %77 = zext i32 %63 to i64
  %78 = getelementptr inbounds nuw ptr, ptr @type_names, i64 %77
  %79 = load ptr, ptr %78, align 8, !tbaa !113
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.73, ptr noundef nonnull @.str.74, ptr noundef %79) #23
  unreachable

80:                                               ; preds = %73
  %81 = icmp sgt i64 %65, -1
  %82 = load i64, ptr %74, align 8, !tbaa !127
  %83 = icmp slt i64 %65, %82
  %84 = select i1 %81, i1 %83, i1 false, !prof !168
  br i1 %84, label %86, label %85, !prof !168

85:                                               ; preds = %80
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.72, i64 noundef %65, i64 noundef %82) #23
  unreachable

86:                                               ; preds = %80
  %87 = getelementptr inbounds nuw i8, ptr %74, i64 24
  %88 = load ptr, ptr %87, align 8, !tbaa !131
  %89 = getelementptr inbounds nuw %struct.Value, ptr %88, i64 %65
  br label %90

90:                                               ; preds = %66, %86
  %91 = phi ptr [ %68, %66 ], [ %89, %86 ]
  tail call void @llvm.memcpy.p0.p0.i64(ptr noundef nonnull align 8 dereferenceable(16) %59, ptr noundef nonnull align 8 dereferenceable(16) %91, i64 16, i1 false), !tbaa.struct !165
  br label %46

92:                                               ; preds = %32
  %93 = getelementptr inbounds i8, ptr %34, i64 -48
  %94 = getelementptr inbounds i8, ptr %34, i64 -32
  %95 = load i32, ptr %93, align 8
  %96 = getelementptr inbounds i8, ptr %34, i64 -40
  %97 = load i64, ptr %96, align 8
  %98 = load i32, ptr %94, align 8
  %99 = getelementptr inbounds i8, ptr %34, i64 -24
  %100 = load i64, ptr %99, align 8
  switch i32 %95, label %104 [
    i32 3, label %101
    i32 2, label %108
  ], !prof !166

101:                                              ; preds = %92
  %102 = inttoptr i64 %97 to ptr
  %103 = tail call fastcc ptr @slot(ptr noundef %102, i32 %98, i64 %100)
  br label %125

104:                                              ; preds = %92
  %105 = zext i32 %95 to i64
  %106 = getelementptr inbounds nuw ptr, ptr @type_names, i64 %105
  %107 = load ptr, ptr %106, align 8, !tbaa !113
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.73, ptr noundef nonnull @.str.76, ptr noundef %107) #23
  unreachable

108:                                              ; preds = %92
  %109 = inttoptr i64 %97 to ptr
  %110 = icmp eq i32 %98, 0
  br i1 %110, label %115, label %111, !prof !167

111:                                              ; preds = %108
  %112 = zext i32 %98 to i64
  %113 = getelementptr inbounds nuw ptr, ptr @type_names, i64 %112
  %114 = load ptr, ptr %113, align 8, !tbaa !113
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.73, ptr noundef nonnull @.str.74, ptr noundef %114) #23
  unreachable

115:                                              ; preds = %108
  %116 = icmp sgt i64 %100, -1
  %117 = load i64, ptr %109, align 8, !tbaa !127
  %118 = icmp slt i64 %100, %117
  %119 = select i1 %116, i1 %118, i1 false, !prof !168
  br i1 %119, label %121, label %120, !prof !168

120:                                              ; preds = %115
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.72, i64 noundef %100, i64 noundef %117) #23
  unreachable

121:                                              ; preds = %115
  %122 = getelementptr inbounds nuw i8, ptr %109, i64 24
  %123 = load ptr, ptr %122, align 8, !tbaa !131
  %124 = getelementptr inbounds nuw %struct.Value, ptr %123, i64 %100
  br label %125

125:                                              ; preds = %101, %121
  %126 = phi ptr [ %103, %101 ], [ %124, %121 ]
  %127 = getelementptr inbounds i8, ptr %34, i64 -16
  tail call void @llvm.memcpy.p0.p0.i64(ptr noundef nonnull align 8 dereferenceable(16) %126, ptr noundef nonnull align 8 dereferenceable(16) %127, i64 16, i1 false), !tbaa.struct !165
  br label %46

128:                                              ; preds = %32
  %129 = getelementptr inbounds i8, ptr %34, i64 -16
  br label %46

130:                                              ; preds = %32
  %131 = sext i32 %38 to i64
  %132 = getelementptr inbounds %struct.Code, ptr @code, i64 %131
  br label %46

133:                                              ; preds = %32
  %134 = getelementptr inbounds i8, ptr %34, i64 -16
  %135 = load i32, ptr %134, align 8
  %136 = getelementptr inbounds i8, ptr %34, i64 -8
  %137 = load i64, ptr %136, align 8
  %138 = icmp eq i32 %135, 0
  br i1 %138, label %142, label %139, !prof !169

139:                                              ; preds = %133
  %140 = inttoptr i64 %137 to ptr
  %141 = load i64, ptr %140, align 8, !tbaa !127
  br label %142

142:                                              ; preds = %133, %139
  %143 = phi i64 [ %141, %139 ], [ %137, %133 ]
  %144 = icmp eq i64 %143, 0
  br i1 %144, label %145, label %46, !prof !170

145:                                              ; preds = %142
  %146 = sext i32 %38 to i64
  %147 = getelementptr inbounds %struct.Code, ptr @code, i64 %146
  br label %46

148:                                              ; preds = %32
  %149 = getelementptr inbounds i8, ptr %34, i64 -16
  %150 = load i32, ptr %149, align 8
  %151 = getelementptr inbounds i8, ptr %34, i64 -8
  %152 = load i64, ptr %151, align 8
  %153 = icmp eq i32 %150, 0
  br i1 %153, label %157, label %154, !prof !171

154:                                              ; preds = %148
  %155 = inttoptr i64 %152 to ptr
  %156 = load i64, ptr %155, align 8, !tbaa !127
  br label %157

157:                                              ; preds = %148, %154
  %158 = phi i64 [ %156, %154 ], [ %152, %148 ]
  %159 = icmp eq i64 %158, 0
  br i1 %159, label %160, label %46, !prof !172

160:                                              ; preds = %157
  %161 = sext i32 %38 to i64
  %162 = getelementptr inbounds %struct.Code, ptr @code, i64 %161
  br label %46

163:                                              ; preds = %32
  %164 = getelementptr inbounds i8, ptr %34, i64 -16
  %165 = load i32, ptr %164, align 8
  %166 = getelementptr inbounds i8, ptr %34, i64 -8
  %167 = load i64, ptr %166, align 8
  %168 = icmp eq i32 %165, 0
  br i1 %168, label %172, label %169, !prof !173

169:                                              ; preds = %163
  %170 = inttoptr i64 %167 to ptr
  %171 = load i64, ptr %170, align 8, !tbaa !127
  br label %172

172:                                              ; preds = %163, %169
  %173 = phi i64 [ %171, %169 ], [ %167, %163 ]
  %174 = icmp eq i64 %173, 0
  br i1 %174, label %46, label %175, !prof !174

175:                                              ; preds = %172
  %176 = sext i32 %38 to i64
  %177 = getelementptr inbounds %struct.Code, ptr @code, i64 %176
  br label %46

178:                                              ; preds = %32
  %179 = sext i32 %38 to i64
  %180 = getelementptr inbounds %struct.Function, ptr @functions, i64 %179
  %181 = getelementptr inbounds nuw i8, ptr %180, i64 32
  %182 = load i32, ptr %181, align 8, !tbaa !123
  %183 = sext i32 %182 to i64
  %184 = sub nsw i64 0, %183
  %185 = getelementptr inbounds %struct.Value, ptr %34, i64 %184
  %186 = tail call fastcc { i32, i64 } @call(ptr noundef nonnull %180, ptr noundef %185)
  %187 = extractvalue { i32, i64 } %186, 0
  %188 = extractvalue { i32, i64 } %186, 1
  store i32 %187, ptr %185, align 8, !tbaa !107
  %189 = getelementptr inbounds nuw i8, ptr %185, i64 8
  store i64 %188, ptr %189, align 8, !tbaa !118
  %190 = getelementptr inbounds nuw i8, ptr %185, i64 16
  br label %46

191:                                              ; preds = %32
  %192 = getelementptr inbounds i8, ptr %34, i64 -16
  %193 = getelementptr inbounds i8, ptr %34, i64 -32
  %194 = load i32, ptr %193, align 8
  %195 = getelementptr inbounds i8, ptr %34, i64 -24
  %196 = load i64, ptr %195, align 8
  %197 = load i32, ptr %192, align 8
  %198 = getelementptr inbounds i8, ptr %34, i64 -8
  %199 = load i64, ptr %198, align 8
  %200 = tail call fastcc i32 @compare(i32 %194, i64 %196, i32 %197, i64 %199)
  %201 = icmp eq i32 %200, 0
  %202 = zext i1 %201 to i64
  store i32 0, ptr %193, align 8, !tbaa !107
  store i64 %202, ptr %195, align 8, !tbaa !118
  br label %46

203:                                              ; preds = %32
  %204 = getelementptr inbounds i8, ptr %34, i64 -16
  %205 = getelementptr inbounds i8, ptr %34, i64 -32
  %206 = load i32, ptr %205, align 8
  %207 = getelementptr inbounds i8, ptr %34, i64 -24
  %208 = load i64, ptr %207, align 8
  %209 = load i32, ptr %204, align 8
  %210 = getelementptr inbounds i8, ptr %34, i64 -8
  %211 = load i64, ptr %210, align 8
  %212 = tail call fastcc i32 @compare(i32 %206, i64 %208, i32 %209, i64 %211)
  %213 = icmp ne i32 %212, 0
  %214 = zext i1 %213 to i64
  store i32 0, ptr %205, align 8, !tbaa !107
  store i64 %214, ptr %207, align 8, !tbaa !118
  br label %46

215:                                              ; preds = %32
  %216 = getelementptr inbounds i8, ptr %34, i64 -16
  %217 = getelementptr inbounds i8, ptr %34, i64 -32
  %218 = load i32, ptr %217, align 8
  %219 = getelementptr inbounds i8, ptr %34, i64 -24
  %220 = load i64, ptr %219, align 8
  %221 = load i32, ptr %216, align 8
  %222 = getelementptr inbounds i8, ptr %34, i64 -8
  %223 = load i64, ptr %222, align 8
  %224 = tail call fastcc i32 @compare(i32 %218, i64 %220, i32 %221, i64 %223)
  %225 = lshr i32 %224, 31
  %226 = zext nneg i32 %225 to i64
  store i32 0, ptr %217, align 8, !tbaa !107
  store i64 %226, ptr %219, align 8, !tbaa !118
  br label %46

227:                                              ; preds = %32
  %228 = getelementptr inbounds i8, ptr %34, i64 -16
  %229 = getelementptr inbounds i8, ptr %34, i64 -32
  %230 = load i32, ptr %229, align 8
  %231 = getelementptr inbounds i8, ptr %34, i64 -24
  %232 = load i64, ptr %231, align 8
  %233 = load i32, ptr %228, align 8
  %234 = getelementptr inbounds i8, ptr %34, i64 -8
  %235 = load i64, ptr %234, align 8
  %236 = tail call fastcc i32 @compare(i32 %230, i64 %232, i32 %233, i64 %235)
  %237 = icmp sgt i32 %236, 0
  %238 = zext i1 %237 to i64
  store i32 0, ptr %229, align 8, !tbaa !107
  store i64 %238, ptr %231, align 8, !tbaa !118
  br label %46

239:                                              ; preds = %32
  %240 = getelementptr inbounds i8, ptr %34, i64 -16
  %241 = getelementptr inbounds i8, ptr %34, i64 -32
  %242 = load i32, ptr %241, align 8
  %243 = getelementptr inbounds i8, ptr %34, i64 -24
  %244 = load i64, ptr %243, align 8
  %245 = load i32, ptr %240, align 8
  %246 = getelementptr inbounds i8, ptr %34, i64 -8
  %247 = load i64, ptr %246, align 8
  %248 = icmp eq i32 %36, 12
  %249 = icmp eq i32 %242, 1
  %250 = select i1 %248, i1 %249, i1 false, !prof !175
  br i1 %250, label %251, label %274, !prof !176

251:                                              ; preds = %239
  %252 = tail call dereferenceable_or_null(32) ptr @calloc(i64 1, i64 32)
  %253 = icmp eq ptr %252, null
  br i1 %253, label %254, label %255, !prof !177

254:                                              ; preds = %251
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.41) #23
  unreachable

255:                                              ; preds = %251
  %256 = ptrtoint ptr %252 to i64
  %257 = inttoptr i64 %244 to ptr
  %258 = getelementptr inbounds nuw i8, ptr %257, i64 16
  %259 = load ptr, ptr %258, align 8, !tbaa !149
  %260 = load i64, ptr %257, align 8, !tbaa !127
  %261 = add i64 %260, 1
  %262 = tail call ptr @malloc(i64 %261)
  %263 = icmp eq ptr %262, null
  br i1 %263, label %264, label %265, !prof !178

264:                                              ; preds = %255
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.41) #23
  unreachable

265:                                              ; preds = %255
  %266 = getelementptr inbounds nuw i8, ptr %252, i64 16
  store ptr %262, ptr %266, align 8, !tbaa !149
  %267 = icmp eq i64 %260, 2
  br i1 %267, label %268, label %270, !prof !179

268:                                              ; preds = %265
  %269 = load i16, ptr %259, align 1
  store i16 %269, ptr %262, align 1
  br label %271

270:                                              ; preds = %265
  tail call void @llvm.memcpy.p0.p0.i64(ptr nonnull align 1 %262, ptr readonly align 1 %259, i64 %260, i1 false), !prof !180
  br label %271

271:                                              ; preds = %268, %270
  store i64 %260, ptr %252, align 8, !tbaa !127
  %272 = getelementptr inbounds i8, ptr %262, i64 %260
  store i8 0, ptr %272, align 1, !tbaa !118
  %273 = tail call fastcc { i32, i64 } @show(i32 1, i64 %256, i32 %245, i64 %247)
  br label %306

274:                                              ; preds = %239
  %275 = icmp eq i32 %242, 0
  br i1 %275, label %280, label %276, !prof !181

276:                                              ; preds = %274
  %277 = zext i32 %242 to i64
  %278 = getelementptr inbounds nuw ptr, ptr @type_names, i64 %277
  %279 = load ptr, ptr %278, align 8, !tbaa !113
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.73, ptr noundef nonnull @.str.74, ptr noundef %279) #23
  unreachable

280:                                              ; preds = %274
  %281 = icmp eq i32 %245, 0
  br i1 %281, label %286, label %282, !prof !181

282:                                              ; preds = %280
  %283 = zext i32 %245 to i64
  %284 = getelementptr inbounds nuw ptr, ptr @type_names, i64 %283
  %285 = load ptr, ptr %284, align 8, !tbaa !113
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.73, ptr noundef nonnull @.str.74, ptr noundef %285) #23
  unreachable

286:                                              ; preds = %280
  br i1 %248, label %287, label %290, !prof !182

287:                                              ; preds = %286
  %288 = add i64 %247, %244
  %289 = insertvalue { i32, i64 } { i32 0, i64 poison }, i64 %288, 1
  br label %306

290:                                              ; preds = %286
  switch i32 %36, label %297 [
    i32 13, label %291
    i32 14, label %294
  ], !prof !183

291:                                              ; preds = %290
  %292 = sub i64 %244, %247
  %293 = insertvalue { i32, i64 } { i32 0, i64 poison }, i64 %292, 1
  br label %306

294:                                              ; preds = %290
  %295 = mul i64 %247, %244
  %296 = insertvalue { i32, i64 } { i32 0, i64 poison }, i64 %295, 1
  br label %306

297:                                              ; preds = %290
  %298 = icmp slt i64 %247, 1
  br i1 %298, label %299, label %300, !prof !184

299:                                              ; preds = %297
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.79, i64 noundef %247) #23
  unreachable

300:                                              ; preds = %297
  %301 = icmp eq i32 %36, 15
  %302 = sdiv i64 %244, %247
  %303 = srem i64 %244, %247
  %304 = select i1 %301, i64 %302, i64 %303, !prof !185
  %305 = insertvalue { i32, i64 } { i32 0, i64 poison }, i64 %304, 1
  br label %306

306:                                              ; preds = %271, %287, %291, %294, %300
  %307 = phi { i32, i64 } [ %273, %271 ], [ %305, %300 ], [ %296, %294 ], [ %293, %291 ], [ %289, %287 ]
  %308 = extractvalue { i32, i64 } %307, 0
  %309 = extractvalue { i32, i64 } %307, 1
  store i32 %308, ptr %241, align 8, !tbaa !107
  store i64 %309, ptr %243, align 8, !tbaa !118
  br label %46

310:                                              ; preds = %32
  %311 = getelementptr inbounds i8, ptr %34, i64 -16
  %312 = load i32, ptr %311, align 8, !tbaa !107
  %313 = getelementptr inbounds i8, ptr %34, i64 -8
  %314 = load i64, ptr %313, align 8, !tbaa !118
  %315 = insertvalue { i32, i64 } poison, i32 %312, 0
  %316 = insertvalue { i32, i64 } %315, i64 %314, 1
  br label %317

317:                                              ; preds = %12, %17, %310
  %318 = phi { i32, i64 } [ %316, %310 ], [ %18, %17 ], [ %16, %12 ]
  ret { i32, i64 } %318
}

; Function Attrs: mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite)
declare void @llvm.lifetime.end.p0(ptr captures(none)) #1

; Function Attrs: mustprogress nocallback nofree nosync nounwind willreturn
declare void @llvm.va_start.p0(ptr) #6

; Function Attrs: nofree nounwind
declare noundef i32 @fprintf(ptr noundef captures(none), ptr noundef readonly captures(none), ...) local_unnamed_addr #3

; Function Attrs: nofree nounwind
declare noundef i32 @vfprintf(ptr noundef captures(none), ptr noundef readonly captures(none), ptr noundef) local_unnamed_addr #3

; Function Attrs: nofree nounwind
declare noundef i32 @fputc(i32 noundef, ptr noundef captures(none)) local_unnamed_addr #3

; Function Attrs: nofree noreturn nounwind
declare void @exit(i32 noundef) local_unnamed_addr #7

; Function Attrs: nofree nounwind uwtable
define internal fastcc void @advance() unnamed_addr #8 !prof !186 !PGOFuncName !187 {
  %1 = tail call ptr @__ctype_b_loc() #26
  %2 = load ptr, ptr %1, align 8, !tbaa !135
  %3 = load ptr, ptr @source, align 8, !tbaa !113
  %4 = load i8, ptr %3, align 1, !tbaa !118
  %5 = sext i8 %4 to i64
  %6 = getelementptr inbounds i16, ptr %2, i64 %5
  %7 = load i16, ptr %6, align 2, !tbaa !137
  %8 = zext i16 %7 to i32
  %9 = and i32 %8, 8192
  %10 = icmp ne i32 %9, 0
  %11 = icmp eq i8 %4, 35
  %12 = or i1 %11, %10
  br i1 %12, label %13, label %68, !prof !188

13:                                               ; preds = %0
  %14 = load i32, ptr @line, align 4
  br i1 %11, label %15, label %20, !prof !189

15:                                               ; preds = %13
  %16 = tail call i64 @strcspn(ptr noundef nonnull %3, ptr noundef nonnull @.str.11) #22
  %17 = getelementptr i8, ptr %3, i64 %16
  %18 = getelementptr i8, ptr %17, i64 -1
  %19 = load i8, ptr %18, align 1, !tbaa !118
  br label %20

20:                                               ; preds = %15, %13
  %21 = phi i8 [ %19, %15 ], [ %4, %13 ]
  %22 = phi ptr [ %18, %15 ], [ %3, %13 ]
  %23 = icmp eq i8 %21, 10
  %24 = zext i1 %23 to i32
  %25 = add nsw i32 %14, %24
  %26 = getelementptr inbounds nuw i8, ptr %22, i64 1
  %27 = load i8, ptr %26, align 1, !tbaa !118
  %28 = sext i8 %27 to i64
  %29 = getelementptr inbounds i16, ptr %2, i64 %28
  %30 = load i16, ptr %29, align 2, !tbaa !137
  %31 = zext i16 %30 to i32
  %32 = and i32 %31, 8192
  %33 = icmp ne i32 %32, 0
  %34 = icmp eq i8 %27, 35
  %35 = or i1 %34, %33
  br i1 %35, label %36, label %62, !prof !189

36:                                               ; preds = %20, %46
  %37 = phi i8 [ %53, %46 ], [ %27, %20 ]
  %38 = phi i1 [ %60, %46 ], [ %34, %20 ]
  %39 = phi ptr [ %52, %46 ], [ %26, %20 ]
  %40 = phi i32 [ %51, %46 ], [ %25, %20 ]
  br i1 %38, label %41, label %46, !prof !189

41:                                               ; preds = %36
  %42 = tail call i64 @strcspn(ptr noundef nonnull %39, ptr noundef nonnull @.str.11) #22
  %43 = getelementptr i8, ptr %39, i64 %42
  %44 = getelementptr i8, ptr %43, i64 -1
  %45 = load i8, ptr %44, align 1, !tbaa !118
  br label %46

46:                                               ; preds = %41, %36
  %47 = phi i8 [ %45, %41 ], [ %37, %36 ]
  %48 = phi ptr [ %44, %41 ], [ %39, %36 ]
  %49 = icmp eq i8 %47, 10
  %50 = zext i1 %49 to i32
  %51 = add nsw i32 %40, %50
  %52 = getelementptr inbounds nuw i8, ptr %48, i64 1
  %53 = load i8, ptr %52, align 1, !tbaa !118
  %54 = sext i8 %53 to i64
  %55 = getelementptr inbounds i16, ptr %2, i64 %54
  %56 = load i16, ptr %55, align 2, !tbaa !137
  %57 = zext i16 %56 to i32
  %58 = and i32 %57, 8192
  %59 = icmp ne i32 %58, 0
  %60 = icmp eq i8 %53, 35
  %61 = or i1 %60, %59
  br i1 %61, label %36, label %62, !prof !189, !llvm.loop !190

62:                                               ; preds = %46, %20
  %63 = phi i32 [ %25, %20 ], [ %51, %46 ]
  %64 = phi ptr [ %26, %20 ], [ %52, %46 ]
  %65 = phi i8 [ %27, %20 ], [ %53, %46 ]
  %66 = phi i16 [ %30, %20 ], [ %56, %46 ]
  %67 = phi i32 [ %31, %20 ], [ %57, %46 ]
  store ptr %64, ptr @source, align 8, !tbaa !113
  store i32 %63, ptr @line, align 4, !tbaa !107
  br label %68

68:                                               ; preds = %62, %0
  %69 = phi i16 [ %66, %62 ], [ %7, %0 ]
  %70 = phi i8 [ %65, %62 ], [ %4, %0 ]
  %71 = phi ptr [ %64, %62 ], [ %3, %0 ]
  %72 = phi i32 [ %67, %62 ], [ %8, %0 ]
  %73 = zext nneg i8 %70 to i64
  %74 = and i32 %72, 8
  %75 = icmp eq i32 %74, 0
  br i1 %75, label %122, label %76, !prof !194

76:                                               ; preds = %68
  %77 = and i16 %69, 8
  %78 = icmp ne i16 %77, 0
  %79 = icmp eq i8 %70, 95
  %80 = or i1 %79, %78
  br i1 %80, label %81, label %148, !prof !195

81:                                               ; preds = %76
  %82 = getelementptr inbounds nuw i8, ptr %71, i64 1
  %83 = load i8, ptr %82, align 1, !tbaa !118
  %84 = sext i8 %83 to i64
  %85 = getelementptr inbounds i16, ptr %2, i64 %84
  %86 = load i16, ptr %85, align 2, !tbaa !137
  %87 = and i16 %86, 8
  %88 = icmp ne i16 %87, 0
  %89 = icmp eq i8 %83, 95
  %90 = or i1 %89, %88
  br i1 %90, label %91, label %146, !prof !196

91:                                               ; preds = %81
  %92 = getelementptr inbounds nuw i8, ptr %71, i64 2
  %93 = load i8, ptr %92, align 1, !tbaa !118
  %94 = sext i8 %93 to i64
  %95 = getelementptr inbounds i16, ptr %2, i64 %94
  %96 = load i16, ptr %95, align 2, !tbaa !137
  %97 = and i16 %96, 8
  %98 = icmp ne i16 %97, 0
  %99 = icmp eq i8 %93, 95
  %100 = or i1 %99, %98
  br i1 %100, label %101, label %146, !prof !196

101:                                              ; preds = %91
  %102 = getelementptr inbounds nuw i8, ptr %71, i64 3
  %103 = load i8, ptr %102, align 1, !tbaa !118
  %104 = sext i8 %103 to i64
  %105 = getelementptr inbounds i16, ptr %2, i64 %104
  %106 = load i16, ptr %105, align 2, !tbaa !137
  %107 = and i16 %106, 8
  %108 = icmp ne i16 %107, 0
  %109 = icmp eq i8 %103, 95
  %110 = or i1 %109, %108
  br i1 %110, label %111, label %146, !prof !196

111:                                              ; preds = %101, %111
  %112 = phi ptr [ %113, %111 ], [ %102, %101 ]
  %113 = getelementptr inbounds nuw i8, ptr %112, i64 1
  %114 = load i8, ptr %113, align 1, !tbaa !118
  %115 = sext i8 %114 to i64
  %116 = getelementptr inbounds i16, ptr %2, i64 %115
  %117 = load i16, ptr %116, align 2, !tbaa !137
  %118 = and i16 %117, 8
  %119 = icmp ne i16 %118, 0
  %120 = icmp eq i8 %114, 95
  %121 = or i1 %120, %119
  br i1 %121, label %111, label %146, !prof !196, !llvm.loop !197

122:                                              ; preds = %68
  switch i8 %70, label %132 [
    i8 34, label %123
    i8 0, label %148
  ], !prof !199

123:                                              ; preds = %122
  %124 = getelementptr inbounds nuw i8, ptr %71, i64 1
  %125 = tail call i64 @strcspn(ptr noundef nonnull %124, ptr noundef nonnull @.str.12) #22
  %126 = getelementptr i8, ptr %71, i64 %125
  %127 = getelementptr i8, ptr %126, i64 1
  %128 = getelementptr i8, ptr %126, i64 2
  store ptr %128, ptr @source, align 8, !tbaa !113
  %129 = load i8, ptr %127, align 1, !tbaa !118
  %130 = icmp eq i8 %129, 0
  br i1 %130, label %131, label %148, !prof !200

131:                                              ; preds = %123
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.13) #23
  unreachable

132:                                              ; preds = %122
  %133 = icmp ugt i8 %70, 63
  %134 = shl nuw i64 1, %73
  %135 = and i64 %134, 2305843017803628545
  %136 = icmp eq i64 %135, 0
  %137 = select i1 %133, i1 true, i1 %136, !prof !201
  br i1 %137, label %143, label %138, !prof !202

138:                                              ; preds = %132
  %139 = getelementptr inbounds nuw i8, ptr %71, i64 1
  %140 = load i8, ptr %139, align 1, !tbaa !118
  %141 = icmp eq i8 %140, 61
  %142 = select i1 %141, i64 2, i64 1, !prof !203
  br label %143

143:                                              ; preds = %138, %132
  %144 = phi i64 [ 1, %132 ], [ %142, %138 ]
  %145 = getelementptr inbounds nuw i8, ptr %71, i64 %144
  br label %146

146:                                              ; preds = %81, %91, %101, %111, %143
  %147 = phi ptr [ %145, %143 ], [ %102, %101 ], [ %82, %81 ], [ %92, %91 ], [ %113, %111 ]
  store ptr %147, ptr @source, align 8, !tbaa !113
  br label %148

148:                                              ; preds = %146, %76, %122, %123
  %149 = phi ptr [ %71, %76 ], [ %128, %123 ], [ %71, %122 ], [ %147, %146 ]
  %150 = ptrtoint ptr %149 to i64
  %151 = ptrtoint ptr %71 to i64
  %152 = sub i64 %150, %151
  %153 = icmp sgt i64 %152, 31
  br i1 %153, label %154, label %155, !prof !204

154:                                              ; preds = %148
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.15) #23
  unreachable

155:                                              ; preds = %148
  %156 = trunc i64 %152 to i32
  %157 = tail call i32 (ptr, i64, ptr, ...) @snprintf(ptr noundef nonnull dereferenceable(1) @token, i64 noundef 32, ptr noundef nonnull @.str.16, i32 noundef %156, ptr noundef nonnull %71) #24
  ret void
}

; Function Attrs: nofree nounwind uwtable
define internal fastcc void @require(ptr noundef %0) unnamed_addr #8 !prof !111 !PGOFuncName !205 {
  %2 = tail call i32 @strcmp(ptr noundef nonnull dereferenceable(1) @token, ptr noundef nonnull dereferenceable(1) %0) #22
  %3 = icmp eq i32 %2, 0
  br i1 %3, label %5, label %4, !prof !120

4:                                                ; preds = %1
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.17, ptr noundef nonnull %0, ptr noundef nonnull @token) #23
  unreachable

5:                                                ; preds = %1
  tail call fastcc void @advance()
  ret void
}

; Function Attrs: mustprogress nocallback nofree nounwind willreturn memory(argmem: readwrite)
declare ptr @strcpy(ptr noalias noundef returned writeonly, ptr noalias noundef readonly captures(none)) local_unnamed_addr #9

; Function Attrs: nounwind uwtable
define internal fastcc void @block() unnamed_addr #0 !prof !206 !PGOFuncName !207 {
  %1 = load i16, ptr @token, align 16
  %2 = icmp eq i16 %1, 123
  br i1 %2, label %4, label %3, !prof !120

3:                                                ; preds = %0
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.17, ptr noundef nonnull @.str.19, ptr noundef nonnull @token) #23
  unreachable

4:                                                ; preds = %0
  tail call fastcc void @advance()
  %5 = load i16, ptr @token, align 16
  %6 = icmp eq i16 %5, 125
  br i1 %6, label %120, label %7, !prof !208

7:                                                ; preds = %4
  %8 = load i32, ptr @code_length, align 4, !tbaa !107
  br label %9

9:                                                ; preds = %7, %116
  %10 = phi i32 [ %8, %7 ], [ %117, %116 ]
  %11 = tail call i32 @bcmp(ptr noundef nonnull dereferenceable(6) @token, ptr noundef nonnull dereferenceable(6) @.str.21, i64 6)
  %12 = icmp eq i32 %11, 0
  br i1 %12, label %16, label %13, !prof !209

13:                                               ; preds = %9
  %14 = tail call i32 @bcmp(ptr noundef nonnull dereferenceable(3) @token, ptr noundef nonnull dereferenceable(3) @.str.22, i64 3)
  %15 = icmp eq i32 %14, 0
  br i1 %15, label %16, label %40, !prof !210

16:                                               ; preds = %13, %9
  tail call fastcc void @advance()
  tail call fastcc void @expression(i32 noundef 0)
  %17 = load i32, ptr @code_length, align 4, !tbaa !107
  %18 = icmp eq i32 %17, 4096
  br i1 %18, label %19, label %20, !prof !211

19:                                               ; preds = %16
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.43) #23
  unreachable

20:                                               ; preds = %16
  %21 = sext i32 %17 to i64
  %22 = getelementptr inbounds %struct.Code, ptr @code, i64 %21
  %23 = load i32, ptr @line, align 4, !tbaa !107
  store i32 7, ptr %22, align 4, !tbaa !107
  %24 = getelementptr inbounds nuw i8, ptr %22, i64 4
  store i32 0, ptr %24, align 4, !tbaa !107
  %25 = getelementptr inbounds nuw i8, ptr %22, i64 8
  store i32 %23, ptr %25, align 4, !tbaa !107
  %26 = add nsw i32 %17, 1
  store i32 %26, ptr @code_length, align 4, !tbaa !107
  tail call fastcc void @block()
  %27 = load i32, ptr @code_length, align 4, !tbaa !107
  br i1 %12, label %28, label %38, !prof !212

28:                                               ; preds = %20
  %29 = icmp eq i32 %27, 4096
  br i1 %29, label %30, label %31, !prof !200

30:                                               ; preds = %28
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.43) #23
  unreachable

31:                                               ; preds = %28
  %32 = sext i32 %27 to i64
  %33 = getelementptr inbounds %struct.Code, ptr @code, i64 %32
  %34 = load i32, ptr @line, align 4, !tbaa !107
  store i32 6, ptr %33, align 4, !tbaa !107
  %35 = getelementptr inbounds nuw i8, ptr %33, i64 4
  store i32 %10, ptr %35, align 4, !tbaa !107
  %36 = getelementptr inbounds nuw i8, ptr %33, i64 8
  store i32 %34, ptr %36, align 4, !tbaa !107
  %37 = add nsw i32 %27, 1
  store i32 %37, ptr @code_length, align 4, !tbaa !107
  br label %38

38:                                               ; preds = %31, %20
  %39 = phi i32 [ %37, %31 ], [ %27, %20 ]
  store i32 %39, ptr %24, align 4, !tbaa !148
  br label %116

40:                                               ; preds = %13
  %41 = load i32, ptr @token, align 16
  %42 = icmp eq i32 %41, 7628140
  br i1 %42, label %43, label %69, !prof !213

43:                                               ; preds = %40
  tail call fastcc void @advance()
  %44 = load i32, ptr @local_count, align 4, !tbaa !107
  %45 = icmp eq i32 %44, 64
  br i1 %45, label %55, label %46, !prof !134

46:                                               ; preds = %43
  %47 = tail call ptr @__ctype_b_loc() #26
  %48 = load ptr, ptr %47, align 8, !tbaa !135
  %49 = load i8, ptr @token, align 16, !tbaa !118
  %50 = sext i8 %49 to i64
  %51 = getelementptr inbounds i16, ptr %48, i64 %50
  %52 = load i16, ptr %51, align 2, !tbaa !137
  %53 = and i16 %52, 1024
  %54 = icmp eq i16 %53, 0
  br i1 %54, label %55, label %56, !prof !134

55:                                               ; preds = %46, %43
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.18, ptr noundef nonnull @token) #23
  unreachable

56:                                               ; preds = %46
  %57 = sext i32 %44 to i64
  %58 = getelementptr inbounds [32 x i8], ptr @locals, i64 %57
  %59 = tail call ptr @strcpy(ptr noundef nonnull dereferenceable(1) %58, ptr noundef nonnull dereferenceable(1) @token) #24
  tail call fastcc void @advance()
  %60 = load i32, ptr @local_count, align 4, !tbaa !107
  %61 = add nsw i32 %60, 1
  store i32 %61, ptr @local_count, align 4, !tbaa !107
  %62 = load i16, ptr @token, align 16
  %63 = icmp eq i16 %62, 61
  br i1 %63, label %65, label %64, !prof !120

64:                                               ; preds = %56
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.17, ptr noundef nonnull @.str.24, ptr noundef nonnull @token) #23
  unreachable

65:                                               ; preds = %56
  tail call fastcc void @advance()
  tail call fastcc void @expression(i32 noundef 0)
  %66 = load i32, ptr @code_length, align 4, !tbaa !107
  %67 = icmp eq i32 %66, 4096
  br i1 %67, label %68, label %101, !prof !214

68:                                               ; preds = %65
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.43) #23
  unreachable

69:                                               ; preds = %40
  %70 = tail call i32 @bcmp(ptr noundef nonnull dereferenceable(7) @token, ptr noundef nonnull dereferenceable(7) @.str.25, i64 7)
  %71 = icmp eq i32 %70, 0
  br i1 %71, label %72, label %76, !prof !215

72:                                               ; preds = %69
  tail call fastcc void @advance()
  tail call fastcc void @expression(i32 noundef 0)
  %73 = load i32, ptr @code_length, align 4, !tbaa !107
  %74 = icmp eq i32 %73, 4096
  br i1 %74, label %75, label %101, !prof !121

75:                                               ; preds = %72
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.43) #23
  unreachable

76:                                               ; preds = %69
  tail call fastcc void @expression(i32 noundef 0)
  %77 = load i16, ptr @token, align 16
  %78 = icmp eq i16 %77, 61
  br i1 %78, label %79, label %97, !prof !216

79:                                               ; preds = %76
  tail call fastcc void @advance()
  %80 = load i32, ptr @code_length, align 4, !tbaa !107
  %81 = add nsw i32 %80, -1
  store i32 %81, ptr @code_length, align 4, !tbaa !107
  %82 = sext i32 %81 to i64
  %83 = getelementptr inbounds %struct.Code, ptr @code, i64 %82
  %84 = load i32, ptr %83, align 4, !tbaa !107
  %85 = and i32 %84, -3
  %86 = icmp eq i32 %85, 1
  br i1 %86, label %88, label %87, !prof !217

87:                                               ; preds = %79
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.26) #23
  unreachable

88:                                               ; preds = %79
  %89 = getelementptr inbounds nuw i8, ptr %83, i64 4
  %90 = load i32, ptr %89, align 4, !tbaa !107
  tail call fastcc void @expression(i32 noundef 0)
  %91 = load i32, ptr @code_length, align 4, !tbaa !107
  %92 = icmp eq i32 %91, 4096
  br i1 %92, label %93, label %94, !prof !218

93:                                               ; preds = %88
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.43) #23
  unreachable

94:                                               ; preds = %88
  %95 = icmp eq i32 %84, 1
  %96 = select i1 %95, i32 2, i32 4, !prof !219
  br label %101

97:                                               ; preds = %76
  %98 = load i32, ptr @code_length, align 4, !tbaa !107
  %99 = icmp eq i32 %98, 4096
  br i1 %99, label %100, label %101, !prof !220

100:                                              ; preds = %97
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.43) #23
  unreachable

101:                                              ; preds = %97, %72, %65, %94
  %102 = phi i32 [ %66, %65 ], [ %73, %72 ], [ %91, %94 ], [ %98, %97 ]
  %103 = phi i32 [ 2, %65 ], [ 11, %72 ], [ %96, %94 ], [ 5, %97 ]
  %104 = phi i32 [ %60, %65 ], [ 0, %72 ], [ %90, %94 ], [ 0, %97 ]
  %105 = sext i32 %102 to i64
  %106 = getelementptr inbounds %struct.Code, ptr @code, i64 %105
  %107 = load i32, ptr @line, align 4, !tbaa !107
  store i32 %103, ptr %106, align 4, !tbaa !107
  %108 = getelementptr inbounds nuw i8, ptr %106, i64 4
  store i32 %104, ptr %108, align 4, !tbaa !107
  %109 = getelementptr inbounds nuw i8, ptr %106, i64 8
  store i32 %107, ptr %109, align 4, !tbaa !107
  %110 = add nsw i32 %102, 1
  store i32 %110, ptr @code_length, align 4, !tbaa !107
  %111 = load i16, ptr @token, align 16
  %112 = icmp eq i16 %111, 59
  br i1 %112, label %114, label %113, !prof !120

113:                                              ; preds = %101
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.17, ptr noundef nonnull @.str.27, ptr noundef nonnull @token) #23
  unreachable

114:                                              ; preds = %101
  tail call fastcc void @advance()
  %115 = load i32, ptr @code_length, align 4, !tbaa !107
  br label %116

116:                                              ; preds = %114, %38
  %117 = phi i32 [ %115, %114 ], [ %39, %38 ]
  %118 = load i16, ptr @token, align 16
  %119 = icmp eq i16 %118, 125
  br i1 %119, label %120, label %9, !prof !221

120:                                              ; preds = %116, %4
  tail call fastcc void @advance()
  ret void
}

; Function Attrs: nounwind uwtable
define internal fastcc void @constant(i32 range(i32 0, 4) %0, i64 %1) unnamed_addr #0 !prof !151 !PGOFuncName !222 {
  %3 = load i32, ptr @code_length, align 4, !tbaa !107
  %4 = icmp eq i32 %3, 4096
  br i1 %4, label %5, label %6, !prof !126

5:                                                ; preds = %2
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.43) #23
  unreachable

6:                                                ; preds = %2
  %7 = load i64, ptr @constants.0, align 8, !tbaa !127
  %8 = trunc i64 %7 to i32
  %9 = sext i32 %3 to i64
  %10 = getelementptr inbounds %struct.Code, ptr @code, i64 %9
  %11 = load i32, ptr @line, align 4, !tbaa !107
  store i32 0, ptr %10, align 4, !tbaa !107
  %12 = getelementptr inbounds nuw i8, ptr %10, i64 4
  store i32 %8, ptr %12, align 4, !tbaa !107
  %13 = getelementptr inbounds nuw i8, ptr %10, i64 8
  store i32 %11, ptr %13, align 4, !tbaa !107
  %14 = add nsw i32 %3, 1
  store i32 %14, ptr @code_length, align 4, !tbaa !107
  %15 = load i64, ptr @constants.1, align 8, !tbaa !130
  %16 = icmp eq i64 %7, %15
  %17 = load ptr, ptr @constants.2, align 8, !tbaa !131
  br i1 %16, label %18, label %27, !prof !132

18:                                               ; preds = %6
  %19 = shl nsw i64 %7, 1
  %20 = add nsw i64 %19, 4
  store i64 %20, ptr @constants.1, align 8, !tbaa !130
  %21 = shl i64 %20, 4
  %22 = tail call ptr @realloc(ptr noundef %17, i64 noundef %21) #25
  %23 = icmp eq ptr %22, null
  br i1 %23, label %24, label %25, !prof !133

24:                                               ; preds = %18
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.41) #23
  unreachable

25:                                               ; preds = %18
  store ptr %22, ptr @constants.2, align 8, !tbaa !131
  %26 = load i64, ptr @constants.0, align 8, !tbaa !127
  br label %27

27:                                               ; preds = %6, %25
  %28 = phi i64 [ %26, %25 ], [ %7, %6 ]
  %29 = phi ptr [ %22, %25 ], [ %17, %6 ]
  %30 = add nsw i64 %28, 1
  store i64 %30, ptr @constants.0, align 8, !tbaa !127
  %31 = getelementptr inbounds %struct.Value, ptr %29, i64 %28
  store i32 %0, ptr %31, align 8, !tbaa !107
  %32 = getelementptr inbounds nuw i8, ptr %31, i64 8
  store i64 %1, ptr %32, align 8, !tbaa !118
  ret void
}

; Function Attrs: mustprogress nofree nosync nounwind willreturn memory(none)
declare ptr @__ctype_b_loc() local_unnamed_addr #10

; Function Attrs: mustprogress nocallback nofree nounwind willreturn memory(argmem: read)
declare i64 @strcspn(ptr noundef captures(none), ptr noundef captures(none)) local_unnamed_addr #2

; Function Attrs: nofree nounwind
declare noundef i32 @snprintf(ptr noalias noundef writeonly captures(none), i64 noundef, ptr noundef readonly captures(none), ...) local_unnamed_addr #3

; Function Attrs: nounwind uwtable
define internal fastcc void @expression(i32 noundef %0) unnamed_addr #0 !prof !223 !PGOFuncName !224 {
  tail call fastcc void @operand()
  br label %3

2:                                                ; preds = %49
  ret void

3:                                                ; preds = %1, %49
  %4 = phi i32 [ 0, %1 ], [ %51, %49 ]
  %5 = sext i32 %4 to i64
  %6 = getelementptr inbounds %struct.anon, ptr @expression.infix, i64 %5
  %7 = getelementptr inbounds nuw i8, ptr %6, i64 8
  %8 = load i32, ptr %7, align 8, !tbaa !225
  %9 = icmp sgt i32 %8, %0
  br i1 %9, label %10, label %49, !prof !227

10:                                               ; preds = %3
  %11 = load ptr, ptr %6, align 16, !tbaa !228
  %12 = tail call i32 @strcmp(ptr noundef nonnull dereferenceable(1) @token, ptr noundef nonnull dereferenceable(1) %11) #22
  %13 = icmp eq i32 %12, 0
  br i1 %13, label %14, label %49, !prof !229

14:                                               ; preds = %10
  tail call fastcc void @advance()
  %15 = icmp ult i32 %4, 2
  br i1 %15, label %17, label %16, !prof !230

16:                                               ; preds = %14
  tail call fastcc void @expression(i32 noundef %8)
  br label %31

17:                                               ; preds = %14
  %18 = load i32, ptr @code_length, align 4, !tbaa !107
  %19 = icmp eq i32 %18, 4096
  br i1 %19, label %20, label %21, !prof !139

20:                                               ; preds = %17
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.43) #23
  unreachable

21:                                               ; preds = %17
  %22 = getelementptr inbounds nuw i8, ptr %6, i64 12
  %23 = load i32, ptr %22, align 4, !tbaa !231
  %24 = sext i32 %18 to i64
  %25 = getelementptr inbounds %struct.Code, ptr @code, i64 %24
  %26 = load i32, ptr @line, align 4, !tbaa !107
  store i32 %23, ptr %25, align 4, !tbaa !107
  %27 = getelementptr inbounds nuw i8, ptr %25, i64 4
  store i32 0, ptr %27, align 4, !tbaa !107
  %28 = getelementptr inbounds nuw i8, ptr %25, i64 8
  store i32 %26, ptr %28, align 4, !tbaa !107
  %29 = add nsw i32 %18, 1
  store i32 %29, ptr @code_length, align 4, !tbaa !107
  tail call fastcc void @expression(i32 noundef %8)
  %30 = icmp slt i32 %18, 0
  br i1 %30, label %31, label %44, !prof !232

31:                                               ; preds = %16, %21
  %32 = load i32, ptr @code_length, align 4, !tbaa !107
  %33 = icmp eq i32 %32, 4096
  br i1 %33, label %34, label %35, !prof !233

34:                                               ; preds = %31
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.43) #23
  unreachable

35:                                               ; preds = %31
  %36 = getelementptr inbounds nuw i8, ptr %6, i64 12
  %37 = load i32, ptr %36, align 4, !tbaa !231
  %38 = sext i32 %32 to i64
  %39 = getelementptr inbounds %struct.Code, ptr @code, i64 %38
  %40 = load i32, ptr @line, align 4, !tbaa !107
  store i32 %37, ptr %39, align 4, !tbaa !107
  %41 = getelementptr inbounds nuw i8, ptr %39, i64 4
  store i32 0, ptr %41, align 4, !tbaa !107
  %42 = getelementptr inbounds nuw i8, ptr %39, i64 8
  store i32 %40, ptr %42, align 4, !tbaa !107
  %43 = add nsw i32 %32, 1
  store i32 %43, ptr @code_length, align 4, !tbaa !107
  br label %49

44:                                               ; preds = %21
  %45 = load i32, ptr @code_length, align 4, !tbaa !107
  %46 = zext nneg i32 %18 to i64
  %47 = getelementptr inbounds nuw %struct.Code, ptr @code, i64 %46
  %48 = getelementptr inbounds nuw i8, ptr %47, i64 4
  store i32 %45, ptr %48, align 4, !tbaa !148
  br label %49

49:                                               ; preds = %10, %35, %44, %3
  %50 = phi i32 [ %4, %3 ], [ %4, %10 ], [ -1, %44 ], [ -1, %35 ]
  %51 = add nsw i32 %50, 1
  %52 = icmp slt i32 %50, 10
  br i1 %52, label %3, label %2, !prof !234, !llvm.loop !235
}

; Function Attrs: mustprogress nocallback nofree nounwind willreturn memory(argmem: readwrite)
declare void @llvm.memcpy.p0.p0.i64(ptr noalias writeonly captures(none), ptr noalias readonly captures(none), i64, i1 immarg) #11

; Function Attrs: nounwind uwtable
define internal fastcc void @operand() unnamed_addr #0 !prof !223 !PGOFuncName !236 {
  %1 = tail call ptr @__ctype_b_loc() #26
  %2 = load ptr, ptr %1, align 8, !tbaa !135
  %3 = load i8, ptr @token, align 16, !tbaa !118
  %4 = sext i8 %3 to i64
  %5 = getelementptr inbounds i16, ptr %2, i64 %4
  %6 = load i16, ptr %5, align 2, !tbaa !137
  %7 = and i16 %6, 2048
  %8 = icmp eq i16 %7, 0
  br i1 %8, label %41, label %9, !prof !237

9:                                                ; preds = %0
  %10 = tail call i64 @strtol(ptr noundef nonnull captures(none) @token, ptr noundef null, i32 noundef 10) #24
  %11 = load i32, ptr @code_length, align 4, !tbaa !107
  %12 = icmp eq i32 %11, 4096
  br i1 %12, label %13, label %14, !prof !126

13:                                               ; preds = %9
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.43) #23
  unreachable

14:                                               ; preds = %9
  %15 = load i64, ptr @constants.0, align 8, !tbaa !127
  %16 = trunc i64 %15 to i32
  %17 = sext i32 %11 to i64
  %18 = getelementptr inbounds %struct.Code, ptr @code, i64 %17
  %19 = load i32, ptr @line, align 4, !tbaa !107
  store i32 0, ptr %18, align 4, !tbaa !107
  %20 = getelementptr inbounds nuw i8, ptr %18, i64 4
  store i32 %16, ptr %20, align 4, !tbaa !107
  %21 = getelementptr inbounds nuw i8, ptr %18, i64 8
  store i32 %19, ptr %21, align 4, !tbaa !107
  %22 = add nsw i32 %11, 1
  store i32 %22, ptr @code_length, align 4, !tbaa !107
  %23 = load i64, ptr @constants.1, align 8, !tbaa !130
  %24 = icmp eq i64 %15, %23
  %25 = load ptr, ptr @constants.2, align 8, !tbaa !131
  br i1 %24, label %26, label %35, !prof !132

26:                                               ; preds = %14
  %27 = shl nsw i64 %15, 1
  %28 = add nsw i64 %27, 4
  store i64 %28, ptr @constants.1, align 8, !tbaa !130
  %29 = shl i64 %28, 4
  %30 = tail call ptr @realloc(ptr noundef %25, i64 noundef %29) #25
  %31 = icmp eq ptr %30, null
  br i1 %31, label %32, label %33, !prof !133

32:                                               ; preds = %26
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.41) #23
  unreachable

33:                                               ; preds = %26
  store ptr %30, ptr @constants.2, align 8, !tbaa !131
  %34 = load i64, ptr @constants.0, align 8, !tbaa !127
  br label %35

35:                                               ; preds = %14, %33
  %36 = phi i64 [ %34, %33 ], [ %15, %14 ]
  %37 = phi ptr [ %30, %33 ], [ %25, %14 ]
  %38 = add nsw i64 %36, 1
  store i64 %38, ptr @constants.0, align 8, !tbaa !127
  %39 = getelementptr inbounds %struct.Value, ptr %37, i64 %36
  store i32 0, ptr %39, align 8, !tbaa !107
  %40 = getelementptr inbounds nuw i8, ptr %39, i64 8
  store i64 %10, ptr %40, align 8, !tbaa !118
  tail call fastcc void @advance()
  br label %181

41:                                               ; preds = %0
  %42 = icmp eq i8 %3, 34
  br i1 %42, label %43, label %93, !prof !238

43:                                               ; preds = %41
  %44 = tail call dereferenceable_or_null(32) ptr @calloc(i64 1, i64 32)
  %45 = icmp eq ptr %44, null
  br i1 %45, label %46, label %47, !prof !200

46:                                               ; preds = %43
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.41) #23
  unreachable

47:                                               ; preds = %43
  %48 = ptrtoint ptr %44 to i64
  %49 = tail call i64 @strlen(ptr noundef nonnull dereferenceable(1) @token) #22
  %50 = add i64 %49, -2
  %51 = add i64 %49, -1
  %52 = tail call ptr @malloc(i64 %51)
  %53 = icmp eq ptr %52, null
  br i1 %53, label %54, label %55, !prof !178

54:                                               ; preds = %47
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.41) #23
  unreachable

55:                                               ; preds = %47
  %56 = getelementptr inbounds nuw i8, ptr %44, i64 16
  store ptr %52, ptr %56, align 8, !tbaa !149
  %57 = icmp eq i64 %50, 2
  br i1 %57, label %58, label %60, !prof !179

58:                                               ; preds = %55
  %59 = load i16, ptr getelementptr inbounds nuw (i8, ptr @token, i64 1), align 1
  store i16 %59, ptr %52, align 1
  br label %61

60:                                               ; preds = %55
  tail call void @llvm.memcpy.p0.p0.i64(ptr nonnull align 1 %52, ptr nonnull readonly align 1 getelementptr inbounds nuw (i8, ptr @token, i64 1), i64 %50, i1 false), !prof !239
  br label %61

61:                                               ; preds = %58, %60
  store i64 %50, ptr %44, align 8, !tbaa !127
  %62 = getelementptr inbounds i8, ptr %52, i64 %50
  store i8 0, ptr %62, align 1, !tbaa !118
  %63 = load i32, ptr @code_length, align 4, !tbaa !107
  %64 = icmp eq i32 %63, 4096
  br i1 %64, label %65, label %66, !prof !126

65:                                               ; preds = %61
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.43) #23
  unreachable

66:                                               ; preds = %61
  %67 = load i64, ptr @constants.0, align 8, !tbaa !127
  %68 = trunc i64 %67 to i32
  %69 = sext i32 %63 to i64
  %70 = getelementptr inbounds %struct.Code, ptr @code, i64 %69
  %71 = load i32, ptr @line, align 4, !tbaa !107
  store i32 0, ptr %70, align 4, !tbaa !107
  %72 = getelementptr inbounds nuw i8, ptr %70, i64 4
  store i32 %68, ptr %72, align 4, !tbaa !107
  %73 = getelementptr inbounds nuw i8, ptr %70, i64 8
  store i32 %71, ptr %73, align 4, !tbaa !107
  %74 = add nsw i32 %63, 1
  store i32 %74, ptr @code_length, align 4, !tbaa !107
  %75 = load i64, ptr @constants.1, align 8, !tbaa !130
  %76 = icmp eq i64 %67, %75
  %77 = load ptr, ptr @constants.2, align 8, !tbaa !131
  br i1 %76, label %78, label %87, !prof !132

78:                                               ; preds = %66
  %79 = shl nsw i64 %67, 1
  %80 = add nsw i64 %79, 4
  store i64 %80, ptr @constants.1, align 8, !tbaa !130
  %81 = shl i64 %80, 4
  %82 = tail call ptr @realloc(ptr noundef %77, i64 noundef %81) #25
  %83 = icmp eq ptr %82, null
  br i1 %83, label %84, label %85, !prof !133

84:                                               ; preds = %78
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.41) #23
  unreachable

85:                                               ; preds = %78
  store ptr %82, ptr @constants.2, align 8, !tbaa !131
  %86 = load i64, ptr @constants.0, align 8, !tbaa !127
  br label %87

87:                                               ; preds = %66, %85
  %88 = phi i64 [ %86, %85 ], [ %67, %66 ]
  %89 = phi ptr [ %82, %85 ], [ %77, %66 ]
  %90 = add nsw i64 %88, 1
  store i64 %90, ptr @constants.0, align 8, !tbaa !127
  %91 = getelementptr inbounds %struct.Value, ptr %89, i64 %88
  store i32 1, ptr %91, align 8, !tbaa !107
  %92 = getelementptr inbounds nuw i8, ptr %91, i64 8
  store i64 %48, ptr %92, align 8, !tbaa !118
  tail call fastcc void @advance()
  br label %181

93:                                               ; preds = %41
  %94 = load i16, ptr @token, align 16
  switch i16 %94, label %107 [
    i16 40, label %95
    i16 45, label %96
  ], !prof !240

95:                                               ; preds = %93
  tail call fastcc void @advance()
  tail call fastcc void @expression(i32 noundef 0)
  tail call fastcc void @require(ptr noundef nonnull @.str.7)
  br label %181

96:                                               ; preds = %93
  tail call fastcc void @advance()
  tail call fastcc void @constant(i32 0, i64 0)
  tail call fastcc void @operand()
  %97 = load i32, ptr @code_length, align 4, !tbaa !107
  %98 = icmp eq i32 %97, 4096
  br i1 %98, label %99, label %100

99:                                               ; preds = %96
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.43) #23
  unreachable

100:                                              ; preds = %96
  %101 = sext i32 %97 to i64
  %102 = getelementptr inbounds %struct.Code, ptr @code, i64 %101
  %103 = load i32, ptr @line, align 4, !tbaa !107
  store i32 13, ptr %102, align 4, !tbaa !107
  %104 = getelementptr inbounds nuw i8, ptr %102, i64 4
  store i32 0, ptr %104, align 4, !tbaa !107
  %105 = getelementptr inbounds nuw i8, ptr %102, i64 8
  store i32 %103, ptr %105, align 4, !tbaa !107
  %106 = add nsw i32 %97, 1
  store i32 %106, ptr @code_length, align 4, !tbaa !107
  br label %181

107:                                              ; preds = %93
  %108 = load i32, ptr @local_count, align 4, !tbaa !107
  %109 = zext i32 %108 to i64
  br label %110

110:                                              ; preds = %119, %107
  %111 = phi i64 [ %120, %119 ], [ %109, %107 ]
  %112 = trunc nuw i64 %111 to i32
  %113 = icmp slt i32 %112, 1
  br i1 %113, label %114, label %119, !prof !241

114:                                              ; preds = %110
  %115 = load i32, ptr @function_count, align 4, !tbaa !107
  %116 = icmp sgt i32 %115, 0
  br i1 %116, label %117, label %180, !prof !117

117:                                              ; preds = %114
  %118 = zext nneg i32 %115 to i64
  br label %136

119:                                              ; preds = %110
  %120 = add nsw i64 %111, -1
  %121 = getelementptr inbounds nuw [32 x i8], ptr @locals, i64 %120
  %122 = tail call i32 @strcmp(ptr noundef nonnull dereferenceable(1) @token, ptr noundef nonnull dereferenceable(1) %121) #22
  %123 = icmp eq i32 %122, 0
  br i1 %123, label %124, label %110, !prof !242

124:                                              ; preds = %119
  tail call fastcc void @advance()
  %125 = load i32, ptr @code_length, align 4, !tbaa !107
  %126 = icmp eq i32 %125, 4096
  br i1 %126, label %127, label %128, !prof !243

127:                                              ; preds = %124
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.43) #23
  unreachable

128:                                              ; preds = %124
  %129 = trunc i64 %120 to i32
  %130 = sext i32 %125 to i64
  %131 = getelementptr inbounds %struct.Code, ptr @code, i64 %130
  %132 = load i32, ptr @line, align 4, !tbaa !107
  store i32 1, ptr %131, align 4, !tbaa !107
  %133 = getelementptr inbounds nuw i8, ptr %131, i64 4
  store i32 %129, ptr %133, align 4, !tbaa !107
  %134 = getelementptr inbounds nuw i8, ptr %131, i64 8
  store i32 %132, ptr %134, align 4, !tbaa !107
  %135 = add nsw i32 %125, 1
  store i32 %135, ptr @code_length, align 4, !tbaa !107
  br label %181

136:                                              ; preds = %117, %177
  %137 = phi i64 [ 0, %117 ], [ %178, %177 ]
  %138 = getelementptr inbounds nuw %struct.Function, ptr @functions, i64 %137
  %139 = tail call i32 @strcmp(ptr noundef nonnull dereferenceable(1) @token, ptr noundef nonnull dereferenceable(1) %138) #22
  %140 = icmp eq i32 %139, 0
  br i1 %140, label %141, label %177, !prof !244

141:                                              ; preds = %136
  %142 = trunc nuw nsw i64 %137 to i32
  tail call fastcc void @advance()
  %143 = load i16, ptr @token, align 16
  %144 = icmp eq i16 %143, 40
  br i1 %144, label %146, label %145, !prof !120

145:                                              ; preds = %141
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.17, ptr noundef nonnull @.str.6, ptr noundef nonnull @token) #23
  unreachable

146:                                              ; preds = %141
  tail call fastcc void @advance()
  %147 = getelementptr inbounds nuw i8, ptr %138, i64 32
  %148 = load i32, ptr %147, align 8, !tbaa !123
  %149 = icmp sgt i32 %148, 0
  br i1 %149, label %150, label %153, !prof !245

150:                                              ; preds = %146
  tail call fastcc void @expression(i32 noundef 0)
  %151 = load i32, ptr %147, align 8, !tbaa !123
  %152 = icmp sgt i32 %151, 1
  br i1 %152, label %168, label %153, !prof !246

153:                                              ; preds = %173, %150, %146
  %154 = load i16, ptr @token, align 16
  %155 = icmp eq i16 %154, 41
  br i1 %155, label %157, label %156, !prof !120

156:                                              ; preds = %153
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.17, ptr noundef nonnull @.str.7, ptr noundef nonnull @token) #23
  unreachable

157:                                              ; preds = %153
  tail call fastcc void @advance()
  %158 = load i32, ptr @code_length, align 4, !tbaa !107
  %159 = icmp eq i32 %158, 4096
  br i1 %159, label %160, label %161, !prof !133

160:                                              ; preds = %157
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.43) #23
  unreachable

161:                                              ; preds = %157
  %162 = sext i32 %158 to i64
  %163 = getelementptr inbounds %struct.Code, ptr @code, i64 %162
  %164 = load i32, ptr @line, align 4, !tbaa !107
  store i32 10, ptr %163, align 4, !tbaa !107
  %165 = getelementptr inbounds nuw i8, ptr %163, i64 4
  store i32 %142, ptr %165, align 4, !tbaa !107
  %166 = getelementptr inbounds nuw i8, ptr %163, i64 8
  store i32 %164, ptr %166, align 4, !tbaa !107
  %167 = add nsw i32 %158, 1
  store i32 %167, ptr @code_length, align 4, !tbaa !107
  br label %181

168:                                              ; preds = %150, %173
  %169 = phi i32 [ %174, %173 ], [ 1, %150 ]
  %170 = load i16, ptr @token, align 16
  %171 = icmp eq i16 %170, 44
  br i1 %171, label %173, label %172, !prof !120

172:                                              ; preds = %168
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.17, ptr noundef nonnull @.str.8, ptr noundef nonnull @token) #23
  unreachable

173:                                              ; preds = %168
  tail call fastcc void @advance()
  tail call fastcc void @expression(i32 noundef 0)
  %174 = add nuw nsw i32 %169, 1
  %175 = load i32, ptr %147, align 8, !tbaa !123
  %176 = icmp slt i32 %174, %175
  br i1 %176, label %168, label %153, !prof !246, !llvm.loop !247

177:                                              ; preds = %136
  %178 = add nuw nsw i64 %137, 1
  %179 = icmp eq i64 %178, %118
  br i1 %179, label %180, label %136, !prof !248, !llvm.loop !249

180:                                              ; preds = %177, %114
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.42, ptr noundef nonnull @token) #23
  unreachable

181:                                              ; preds = %161, %128, %87, %100, %95, %35
  %182 = load i16, ptr @token, align 16
  %183 = icmp eq i16 %182, 91
  br i1 %183, label %184, label %201, !prof !250

184:                                              ; preds = %181, %192
  tail call fastcc void @advance()
  tail call fastcc void @expression(i32 noundef 0)
  %185 = load i16, ptr @token, align 16
  %186 = icmp eq i16 %185, 93
  br i1 %186, label %188, label %187, !prof !120

187:                                              ; preds = %184
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.17, ptr noundef nonnull @.str.40, ptr noundef nonnull @token) #23
  unreachable

188:                                              ; preds = %184
  tail call fastcc void @advance()
  %189 = load i32, ptr @code_length, align 4, !tbaa !107
  %190 = icmp eq i32 %189, 4096
  br i1 %190, label %191, label %192, !prof !251

191:                                              ; preds = %188
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.43) #23
  unreachable

192:                                              ; preds = %188
  %193 = sext i32 %189 to i64
  %194 = getelementptr inbounds %struct.Code, ptr @code, i64 %193
  %195 = load i32, ptr @line, align 4, !tbaa !107
  store i32 3, ptr %194, align 4, !tbaa !107
  %196 = getelementptr inbounds nuw i8, ptr %194, i64 4
  store i32 0, ptr %196, align 4, !tbaa !107
  %197 = getelementptr inbounds nuw i8, ptr %194, i64 8
  store i32 %195, ptr %197, align 4, !tbaa !107
  %198 = add nsw i32 %189, 1
  store i32 %198, ptr @code_length, align 4, !tbaa !107
  %199 = load i16, ptr @token, align 16
  %200 = icmp eq i16 %199, 91
  br i1 %200, label %184, label %201, !prof !251, !llvm.loop !252

201:                                              ; preds = %192, %181
  ret void
}

; Function Attrs: inlinehint nounwind uwtable
define internal fastcc { i32, i64 } @append(i32 range(i32 1, 4) %0, i64 %1, ptr noundef readonly captures(none) %2, i64 noundef %3) unnamed_addr #5 !prof !151 !PGOFuncName !253 {
  %5 = inttoptr i64 %1 to ptr
  %6 = getelementptr inbounds nuw i8, ptr %5, i64 16
  %7 = load ptr, ptr %6, align 8, !tbaa !149
  %8 = load i64, ptr %5, align 8, !tbaa !127
  %9 = add i64 %3, 1
  %10 = add i64 %9, %8
  %11 = tail call ptr @realloc(ptr noundef %7, i64 noundef %10) #25
  %12 = icmp eq ptr %11, null
  br i1 %12, label %13, label %14, !prof !178

13:                                               ; preds = %4
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.41) #23
  unreachable

14:                                               ; preds = %4
  store ptr %11, ptr %6, align 8, !tbaa !149
  %15 = load i64, ptr %5, align 8, !tbaa !127
  %16 = getelementptr inbounds i8, ptr %11, i64 %15
  %17 = icmp eq i64 %3, 2
  br i1 %17, label %18, label %20, !prof !179

18:                                               ; preds = %14
  %19 = load i16, ptr %2, align 1
  store i16 %19, ptr %16, align 1
  br label %21

20:                                               ; preds = %14
  tail call void @llvm.memcpy.p0.p0.i64(ptr nonnull align 1 %16, ptr align 1 %2, i64 %3, i1 false), !prof !239
  br label %21

21:                                               ; preds = %18, %20
  %22 = add nsw i64 %15, %3
  store i64 %22, ptr %5, align 8, !tbaa !127
  %23 = getelementptr inbounds i8, ptr %11, i64 %22
  store i8 0, ptr %23, align 1, !tbaa !118
  %24 = insertvalue { i32, i64 } poison, i32 %0, 0
  %25 = insertvalue { i32, i64 } %24, i64 %1, 1
  ret { i32, i64 } %25
}

; Function Attrs: mustprogress nocallback nofree nounwind willreturn memory(argmem: read)
declare i64 @strlen(ptr noundef captures(none)) local_unnamed_addr #2

; Function Attrs: mustprogress nocallback nofree nounwind willreturn
declare i64 @strtol(ptr noundef readonly, ptr noundef captures(none), i32 noundef) local_unnamed_addr #12

; Function Attrs: mustprogress nounwind willreturn allockind("realloc") allocsize(1) memory(argmem: readwrite, inaccessiblemem: readwrite)
declare noalias noundef ptr @realloc(ptr allocptr noundef captures(none), i64 noundef) local_unnamed_addr #13

; Function Attrs: nofree nounwind
declare noundef i32 @printf(ptr noundef readonly captures(none), ...) local_unnamed_addr #3

; Function Attrs: nounwind uwtable
define internal { i32, i64 } @print(ptr noundef readonly captures(none) %0) #0 !prof !254 !PGOFuncName !255 {
  %2 = tail call dereferenceable_or_null(32) ptr @calloc(i64 1, i64 32)
  %3 = icmp eq ptr %2, null
  br i1 %3, label %4, label %5, !prof !256

4:                                                ; preds = %1
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.41) #23
  unreachable

5:                                                ; preds = %1
  %6 = ptrtoint ptr %2 to i64
  %7 = load i32, ptr %0, align 8
  %8 = getelementptr inbounds nuw i8, ptr %0, i64 8
  %9 = load i64, ptr %8, align 8
  %10 = tail call fastcc { i32, i64 } @show(i32 1, i64 %6, i32 %7, i64 %9)
  %11 = extractvalue { i32, i64 } %10, 1
  %12 = inttoptr i64 %11 to ptr
  %13 = getelementptr inbounds nuw i8, ptr %12, i64 16
  %14 = load ptr, ptr %13, align 8, !tbaa !149
  %15 = tail call i32 @puts(ptr noundef nonnull dereferenceable(1) %14)
  %16 = lshr i32 %15, 31
  %17 = zext nneg i32 %16 to i64
  %18 = insertvalue { i32, i64 } { i32 0, i64 poison }, i64 %17, 1
  ret { i32, i64 } %18
}

; Function Attrs: nofree nounwind
declare noundef i32 @puts(ptr noundef readonly captures(none)) local_unnamed_addr #3

; Function Attrs: nounwind uwtable
define internal { i32, i64 } @text_of(ptr noundef readonly captures(none) %0) #0 !prof !257 !PGOFuncName !258 {
  %2 = tail call dereferenceable_or_null(32) ptr @calloc(i64 1, i64 32)
  %3 = icmp eq ptr %2, null
  br i1 %3, label %4, label %5, !prof !256

4:                                                ; preds = %1
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.41) #23
  unreachable

5:                                                ; preds = %1
  %6 = ptrtoint ptr %2 to i64
  %7 = load i32, ptr %0, align 8
  %8 = getelementptr inbounds nuw i8, ptr %0, i64 8
  %9 = load i64, ptr %8, align 8
  %10 = tail call fastcc { i32, i64 } @show(i32 1, i64 %6, i32 %7, i64 %9)
  ret { i32, i64 } %10
}

; Function Attrs: inlinehint nounwind uwtable
define internal fastcc { i32, i64 } @show(i32 range(i32 1, 4) %0, i64 %1, i32 %2, i64 %3) unnamed_addr #5 !prof !259 !PGOFuncName !260 {
  %5 = alloca [24 x i8], align 16
  call void @llvm.lifetime.start.p0(ptr nonnull %5) #24
  %6 = icmp eq i32 %2, 0
  br i1 %6, label %7, label %31, !prof !261

7:                                                ; preds = %4
  %8 = call i32 (ptr, ptr, ...) @sprintf(ptr noundef nonnull dereferenceable(1) %5, ptr noundef nonnull dereferenceable(1) @.str.68, i64 noundef %3) #24
  %9 = sext i32 %8 to i64
  %10 = inttoptr i64 %1 to ptr
  %11 = getelementptr inbounds nuw i8, ptr %10, i64 16
  %12 = load ptr, ptr %11, align 8, !tbaa !149
  %13 = load i64, ptr %10, align 8, !tbaa !127
  %14 = add nsw i64 %9, 1
  %15 = add i64 %14, %13
  %16 = tail call ptr @realloc(ptr noundef %12, i64 noundef %15) #25
  %17 = icmp eq ptr %16, null
  br i1 %17, label %18, label %19, !prof !178

18:                                               ; preds = %7
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.41) #23
  unreachable

19:                                               ; preds = %7
  store ptr %16, ptr %11, align 8, !tbaa !149
  %20 = load i64, ptr %10, align 8, !tbaa !127
  %21 = getelementptr inbounds i8, ptr %16, i64 %20
  %22 = icmp eq i32 %8, 2
  br i1 %22, label %23, label %25, !prof !179

23:                                               ; preds = %19
  %24 = load i16, ptr %5, align 16
  store i16 %24, ptr %21, align 1
  br label %26

25:                                               ; preds = %19
  call void @llvm.memcpy.p0.p0.i64(ptr nonnull align 1 %21, ptr nonnull readonly align 16 %5, i64 %9, i1 false), !prof !262
  br label %26

26:                                               ; preds = %23, %25
  %27 = add nsw i64 %20, %9
  store i64 %27, ptr %10, align 8, !tbaa !127
  %28 = getelementptr inbounds i8, ptr %16, i64 %27
  store i8 0, ptr %28, align 1, !tbaa !118
  %29 = insertvalue { i32, i64 } poison, i32 %0, 0
  %30 = insertvalue { i32, i64 } %29, i64 %1, 1
  br label %129

31:                                               ; preds = %4
  %32 = inttoptr i64 %3 to ptr
  %33 = icmp eq i32 %2, 1
  br i1 %33, label %34, label %59, !prof !263

34:                                               ; preds = %31
  %35 = getelementptr inbounds nuw i8, ptr %32, i64 16
  %36 = load ptr, ptr %35, align 8, !tbaa !149
  %37 = load i64, ptr %32, align 8, !tbaa !127
  %38 = inttoptr i64 %1 to ptr
  %39 = getelementptr inbounds nuw i8, ptr %38, i64 16
  %40 = load ptr, ptr %39, align 8, !tbaa !149
  %41 = load i64, ptr %38, align 8, !tbaa !127
  %42 = add i64 %37, 1
  %43 = add i64 %42, %41
  %44 = tail call ptr @realloc(ptr noundef %40, i64 noundef %43) #25
  %45 = icmp eq ptr %44, null
  br i1 %45, label %46, label %47, !prof !178

46:                                               ; preds = %34
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.41) #23
  unreachable

47:                                               ; preds = %34
  store ptr %44, ptr %39, align 8, !tbaa !149
  %48 = load i64, ptr %38, align 8, !tbaa !127
  %49 = getelementptr inbounds i8, ptr %44, i64 %48
  %50 = icmp eq i64 %37, 2
  br i1 %50, label %51, label %53, !prof !179

51:                                               ; preds = %47
  %52 = load i16, ptr %36, align 1
  store i16 %52, ptr %49, align 1
  br label %54

53:                                               ; preds = %47
  tail call void @llvm.memcpy.p0.p0.i64(ptr nonnull align 1 %49, ptr readonly align 1 %36, i64 %37, i1 false), !prof !264
  br label %54

54:                                               ; preds = %51, %53
  %55 = add nsw i64 %48, %37
  store i64 %55, ptr %38, align 8, !tbaa !127
  %56 = getelementptr inbounds i8, ptr %44, i64 %55
  store i8 0, ptr %56, align 1, !tbaa !118
  %57 = insertvalue { i32, i64 } poison, i32 %0, 0
  %58 = insertvalue { i32, i64 } %57, i64 %1, 1
  br label %129

59:                                               ; preds = %31
  %60 = tail call fastcc { i32, i64 } @append(i32 %0, i64 %1, ptr noundef nonnull @.str.39, i64 noundef 1)
  %61 = getelementptr inbounds nuw i8, ptr %32, i64 8
  %62 = icmp eq i32 %2, 2
  %63 = icmp eq i32 %2, 3
  %64 = getelementptr inbounds nuw i8, ptr %32, i64 24
  br i1 %62, label %65, label %82

65:                                               ; preds = %59
  %66 = load i64, ptr %32, align 8, !tbaa !127
  %67 = icmp sgt i64 %66, 0
  br i1 %67, label %68, label %112

68:                                               ; preds = %65, %68
  %69 = phi i64 [ %79, %68 ], [ 0, %65 ]
  %70 = load ptr, ptr %64, align 8, !tbaa !131
  %71 = getelementptr inbounds nuw %struct.Value, ptr %70, i64 %69
  %72 = load i32, ptr %71, align 8
  %73 = getelementptr inbounds nuw i8, ptr %71, i64 8
  %74 = load i64, ptr %73, align 8
  %75 = tail call fastcc { i32, i64 } @show(i32 %0, i64 %1, i32 %72, i64 %74)
  %76 = extractvalue { i32, i64 } %75, 0
  %77 = extractvalue { i32, i64 } %75, 1
  %78 = tail call fastcc { i32, i64 } @append(i32 %76, i64 %77, ptr noundef nonnull @.str.70, i64 noundef 1)
  %79 = add nuw nsw i64 %69, 1
  %80 = load i64, ptr %32, align 8, !tbaa !127
  %81 = icmp slt i64 %79, %80
  br i1 %81, label %68, label %112, !llvm.loop !265

82:                                               ; preds = %59
  %83 = load i64, ptr %61, align 8, !tbaa !130
  %84 = icmp sgt i64 %83, 0
  br i1 %84, label %85, label %112

85:                                               ; preds = %82
  br i1 %63, label %86, label %114

86:                                               ; preds = %85, %107
  %87 = phi i64 [ %108, %107 ], [ %83, %85 ]
  %88 = phi i64 [ %109, %107 ], [ 0, %85 ]
  %89 = load ptr, ptr %64, align 8, !tbaa !131
  %90 = and i64 %88, 9223372036854775806
  %91 = getelementptr inbounds nuw %struct.Value, ptr %89, i64 %90
  %92 = load i32, ptr %91, align 8, !tbaa !159
  %93 = icmp eq i32 %92, 1
  br i1 %93, label %94, label %107

94:                                               ; preds = %86
  %95 = getelementptr inbounds nuw %struct.Value, ptr %89, i64 %88
  %96 = load i32, ptr %95, align 8
  %97 = getelementptr inbounds nuw i8, ptr %95, i64 8
  %98 = load i64, ptr %97, align 8
  %99 = tail call fastcc { i32, i64 } @show(i32 %0, i64 %1, i32 %96, i64 %98)
  %100 = extractvalue { i32, i64 } %99, 0
  %101 = extractvalue { i32, i64 } %99, 1
  %102 = and i64 %88, 1
  %103 = icmp eq i64 %102, 0
  %104 = select i1 %103, ptr @.str.69, ptr @.str.70
  %105 = tail call fastcc { i32, i64 } @append(i32 %100, i64 %101, ptr noundef nonnull %104, i64 noundef 1)
  %106 = load i64, ptr %61, align 8, !tbaa !130
  br label %107

107:                                              ; preds = %94, %86
  %108 = phi i64 [ %106, %94 ], [ %87, %86 ]
  %109 = add nuw nsw i64 %88, 1
  %110 = shl nsw i64 %108, 1
  %111 = icmp slt i64 %109, %110
  br i1 %111, label %86, label %112, !llvm.loop !265

112:                                              ; preds = %114, %107, %68, %82, %65
  %113 = tail call fastcc { i32, i64 } @append(i32 %0, i64 %1, ptr noundef nonnull @.str.40, i64 noundef 1)
  br label %129

114:                                              ; preds = %85, %114
  %115 = phi i64 [ %125, %114 ], [ 0, %85 ]
  %116 = load ptr, ptr %64, align 8, !tbaa !131
  %117 = getelementptr inbounds nuw %struct.Value, ptr %116, i64 %115
  %118 = load i32, ptr %117, align 8
  %119 = getelementptr inbounds nuw i8, ptr %117, i64 8
  %120 = load i64, ptr %119, align 8
  %121 = tail call fastcc { i32, i64 } @show(i32 %0, i64 %1, i32 %118, i64 %120)
  %122 = extractvalue { i32, i64 } %121, 0
  %123 = extractvalue { i32, i64 } %121, 1
  %124 = tail call fastcc { i32, i64 } @append(i32 %122, i64 %123, ptr noundef nonnull @.str.70, i64 noundef 1)
  %125 = add nuw nsw i64 %115, 1
  %126 = load i64, ptr %61, align 8, !tbaa !130
  %127 = shl nsw i64 %126, 1
  %128 = icmp slt i64 %125, %127
  br i1 %128, label %114, label %112, !llvm.loop !265

129:                                              ; preds = %54, %112, %26
  %130 = phi { i32, i64 } [ %30, %26 ], [ %58, %54 ], [ %113, %112 ]
  call void @llvm.lifetime.end.p0(ptr nonnull %5) #24
  ret { i32, i64 } %130
}

; Function Attrs: nofree nounwind
declare noundef i32 @sprintf(ptr noalias noundef writeonly captures(none), ptr noundef readonly captures(none), ...) local_unnamed_addr #3

; Function Attrs: inlinehint nofree nounwind uwtable
define internal fastcc i32 @compare(i32 %0, i64 %1, i32 %2, i64 %3) unnamed_addr #14 !prof !266 !PGOFuncName !267 {
  %5 = icmp eq i32 %0, %2
  br i1 %5, label %9, label %6, !prof !268

6:                                                ; preds = %4
  %7 = icmp ult i32 %0, %2
  %8 = select i1 %7, i32 -1, i32 1
  br label %57

9:                                                ; preds = %4
  switch i32 %0, label %10 [
    i32 0, label %20
    i32 1, label %22
    i32 3, label %30
  ], !prof !269

10:                                               ; preds = %9
  %11 = inttoptr i64 %1 to ptr
  %12 = load i64, ptr %11, align 8, !tbaa !127
  %13 = icmp sgt i64 %12, 0
  %14 = inttoptr i64 %3 to ptr
  br i1 %13, label %15, label %53

15:                                               ; preds = %10
  %16 = getelementptr inbounds nuw i8, ptr %11, i64 24
  %17 = getelementptr inbounds nuw i8, ptr %14, i64 24
  %18 = load i64, ptr %14, align 8, !tbaa !127
  %19 = icmp sgt i64 %18, 0
  br i1 %19, label %38, label %53

20:                                               ; preds = %9
  %21 = tail call i32 @llvm.scmp.i32.i64(i64 %1, i64 %3)
  br label %57

22:                                               ; preds = %9
  %23 = inttoptr i64 %1 to ptr
  %24 = getelementptr inbounds nuw i8, ptr %23, i64 16
  %25 = load ptr, ptr %24, align 8, !tbaa !149
  %26 = inttoptr i64 %3 to ptr
  %27 = getelementptr inbounds nuw i8, ptr %26, i64 16
  %28 = load ptr, ptr %27, align 8, !tbaa !149
  %29 = tail call i32 @strcmp(ptr noundef nonnull dereferenceable(1) %25, ptr noundef nonnull dereferenceable(1) %28) #22
  br label %57

30:                                               ; preds = %9
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.78) #23
  unreachable

31:                                               ; preds = %38
  %32 = add nuw nsw i64 %39, 1
  %33 = load i64, ptr %11, align 8, !tbaa !127
  %34 = icmp slt i64 %32, %33
  br i1 %34, label %35, label %52, !llvm.loop !270

35:                                               ; preds = %31
  %36 = load i64, ptr %14, align 8, !tbaa !127
  %37 = icmp slt i64 %32, %36
  br i1 %37, label %38, label %53, !llvm.loop !270

38:                                               ; preds = %15, %35
  %39 = phi i64 [ %32, %35 ], [ 0, %15 ]
  %40 = load ptr, ptr %16, align 8, !tbaa !131
  %41 = getelementptr inbounds nuw %struct.Value, ptr %40, i64 %39
  %42 = load ptr, ptr %17, align 8, !tbaa !131
  %43 = getelementptr inbounds nuw %struct.Value, ptr %42, i64 %39
  %44 = load i32, ptr %41, align 8
  %45 = getelementptr inbounds nuw i8, ptr %41, i64 8
  %46 = load i64, ptr %45, align 8
  %47 = load i32, ptr %43, align 8
  %48 = getelementptr inbounds nuw i8, ptr %43, i64 8
  %49 = load i64, ptr %48, align 8
  %50 = tail call fastcc i32 @compare(i32 %44, i64 %46, i32 %47, i64 %49)
  %51 = icmp eq i32 %50, 0
  br i1 %51, label %31, label %57

52:                                               ; preds = %31
  br label %53, !llvm.loop !270

53:                                               ; preds = %35, %15, %52, %10
  %54 = phi i64 [ %12, %10 ], [ %33, %52 ], [ %12, %15 ], [ %33, %35 ]
  %55 = load i64, ptr %14, align 8, !tbaa !127
  %56 = tail call i32 @llvm.scmp.i32.i64(i64 %54, i64 %55)
  br label %57

57:                                               ; preds = %38, %53, %22, %20, %6
  %58 = phi i32 [ %8, %6 ], [ %21, %20 ], [ %29, %22 ], [ %56, %53 ], [ %50, %38 ]
  ret i32 %58
}

; Function Attrs: inlinehint nofree nounwind uwtable
define internal fastcc nonnull ptr @slot(ptr noundef captures(none) %0, i32 %1, i64 %2) unnamed_addr #14 !prof !271 !PGOFuncName !272 {
  %4 = load i64, ptr %0, align 8, !tbaa !127
  %5 = shl nsw i64 %4, 1
  %6 = getelementptr inbounds nuw i8, ptr %0, i64 8
  %7 = load i64, ptr %6, align 8, !tbaa !130
  %8 = icmp slt i64 %5, %7
  br i1 %8, label %35, label %9, !prof !273

9:                                                ; preds = %3
  %10 = getelementptr inbounds nuw i8, ptr %0, i64 24
  %11 = load ptr, ptr %10, align 8, !tbaa !274
  %12 = icmp eq i64 %7, 0
  %13 = shl nsw i64 %7, 1
  %14 = select i1 %12, i64 4, i64 %13, !prof !275
  store i64 %14, ptr %6, align 8, !tbaa !130
  store i64 0, ptr %0, align 8, !tbaa !127
  %15 = shl i64 %14, 5
  %16 = tail call ptr @calloc(i64 1, i64 %15)
  %17 = icmp eq ptr %16, null
  br i1 %17, label %18, label %19, !prof !276

18:                                               ; preds = %9
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.41) #23
  unreachable

19:                                               ; preds = %9
  store ptr %16, ptr %10, align 8, !tbaa !131
  %20 = icmp sgt i64 %7, 0
  br i1 %20, label %21, label %35, !prof !277

21:                                               ; preds = %19, %32
  %22 = phi i64 [ %33, %32 ], [ 0, %19 ]
  %23 = shl nuw nsw i64 %22, 5
  %24 = getelementptr inbounds nuw i8, ptr %11, i64 %23
  %25 = load i32, ptr %24, align 8, !tbaa !159
  %26 = icmp eq i32 %25, 1
  br i1 %26, label %27, label %32, !prof !278

27:                                               ; preds = %21
  %28 = getelementptr inbounds nuw i8, ptr %24, i64 8
  %29 = load i64, ptr %28, align 8
  %30 = tail call fastcc ptr @slot(ptr noundef nonnull %0, i32 1, i64 %29)
  %31 = getelementptr inbounds nuw i8, ptr %24, i64 16
  tail call void @llvm.memcpy.p0.p0.i64(ptr noundef nonnull align 8 dereferenceable(16) %30, ptr noundef nonnull align 8 dereferenceable(16) %31, i64 16, i1 false), !tbaa.struct !165
  br label %32

32:                                               ; preds = %21, %27
  %33 = add nuw nsw i64 %22, 1
  %34 = icmp eq i64 %33, %7
  br i1 %34, label %35, label %21, !prof !279, !llvm.loop !280

35:                                               ; preds = %32, %19, %3
  %36 = icmp eq i32 %1, 1
  br i1 %36, label %41, label %37, !prof !281

37:                                               ; preds = %35
  %38 = zext i32 %1 to i64
  %39 = getelementptr inbounds nuw ptr, ptr @type_names, i64 %38
  %40 = load ptr, ptr %39, align 8, !tbaa !113
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.73, ptr noundef nonnull @.str.75, ptr noundef %40) #23
  unreachable

41:                                               ; preds = %35
  %42 = inttoptr i64 %2 to ptr
  %43 = getelementptr inbounds nuw i8, ptr %42, i64 16
  %44 = load ptr, ptr %43, align 8, !tbaa !149
  %45 = load i8, ptr %44, align 1, !tbaa !118
  %46 = icmp eq i8 %45, 0
  br i1 %46, label %74, label %47, !prof !282

47:                                               ; preds = %41
  %48 = sext i8 %45 to i64
  %49 = add nsw i64 %48, 177573
  %50 = getelementptr inbounds nuw i8, ptr %44, i64 1
  %51 = load i8, ptr %50, align 1, !tbaa !118
  %52 = icmp eq i8 %51, 0
  br i1 %52, label %74, label %53, !prof !283

53:                                               ; preds = %47
  %54 = mul nsw i64 %49, 33
  %55 = sext i8 %51 to i64
  %56 = add nsw i64 %54, %55
  %57 = getelementptr inbounds nuw i8, ptr %44, i64 2
  %58 = load i8, ptr %57, align 1, !tbaa !118
  %59 = icmp eq i8 %58, 0
  br i1 %59, label %74, label %60, !prof !283

60:                                               ; preds = %53
  %61 = mul nsw i64 %56, 33
  %62 = sext i8 %58 to i64
  %63 = add nsw i64 %61, %62
  %64 = getelementptr inbounds nuw i8, ptr %44, i64 3
  %65 = load i8, ptr %64, align 1, !tbaa !118
  %66 = icmp eq i8 %65, 0
  br i1 %66, label %74, label %67, !prof !283

67:                                               ; preds = %60
  %68 = mul nsw i64 %63, 33
  %69 = sext i8 %65 to i64
  %70 = add i64 %68, %69
  %71 = getelementptr inbounds nuw i8, ptr %44, i64 4
  %72 = load i8, ptr %71, align 1, !tbaa !118
  %73 = icmp eq i8 %72, 0
  br i1 %73, label %74, label %96, !prof !283

74:                                               ; preds = %47, %53, %60, %67, %96, %41
  %75 = phi i64 [ 5381, %41 ], [ %70, %67 ], [ %49, %47 ], [ %56, %53 ], [ %63, %60 ], [ %102, %96 ]
  %76 = getelementptr inbounds nuw i8, ptr %0, i64 24
  %77 = load ptr, ptr %76, align 8, !tbaa !131
  %78 = load i64, ptr %6, align 8, !tbaa !130
  %79 = add i64 %78, 576460752303423487
  %80 = and i64 %79, %75
  %81 = shl i64 %80, 5
  %82 = getelementptr inbounds nuw i8, ptr %77, i64 %81
  %83 = load i32, ptr %82, align 8, !tbaa !159
  %84 = icmp eq i32 %83, 1
  br i1 %84, label %90, label %85, !prof !284

85:                                               ; preds = %74
  store i32 1, ptr %82, align 8, !tbaa !107
  %86 = getelementptr inbounds nuw i8, ptr %82, i64 8
  store i64 %2, ptr %86, align 8, !tbaa !118
  %87 = load i64, ptr %0, align 8, !tbaa !127
  %88 = add nsw i64 %87, 1
  store i64 %88, ptr %0, align 8, !tbaa !127
  %89 = load i32, ptr %82, align 8
  br label %90

90:                                               ; preds = %85, %74
  %91 = phi i32 [ %89, %85 ], [ 1, %74 ]
  %92 = getelementptr inbounds nuw i8, ptr %82, i64 8
  %93 = load i64, ptr %92, align 8
  %94 = tail call fastcc i32 @compare(i32 %91, i64 %93, i32 1, i64 %2)
  %95 = icmp eq i32 %94, 0
  br i1 %95, label %128, label %106, !prof !285

96:                                               ; preds = %67, %96
  %97 = phi i8 [ %104, %96 ], [ %72, %67 ]
  %98 = phi i64 [ %102, %96 ], [ %70, %67 ]
  %99 = phi ptr [ %103, %96 ], [ %71, %67 ]
  %100 = mul i64 %98, 33
  %101 = sext i8 %97 to i64
  %102 = add i64 %100, %101
  %103 = getelementptr inbounds nuw i8, ptr %99, i64 1
  %104 = load i8, ptr %103, align 1, !tbaa !118
  %105 = icmp eq i8 %104, 0
  br i1 %105, label %74, label %96, !prof !283, !llvm.loop !286

106:                                              ; preds = %90, %122
  %107 = phi i64 [ %108, %122 ], [ %75, %90 ]
  %108 = add i64 %107, 1
  %109 = load ptr, ptr %76, align 8, !tbaa !131
  %110 = load i64, ptr %6, align 8, !tbaa !130
  %111 = add i64 %110, 576460752303423487
  %112 = and i64 %111, %108
  %113 = shl i64 %112, 5
  %114 = getelementptr inbounds nuw i8, ptr %109, i64 %113
  %115 = load i32, ptr %114, align 8, !tbaa !159
  %116 = icmp eq i32 %115, 1
  br i1 %116, label %122, label %117, !prof !284

117:                                              ; preds = %106
  store i32 1, ptr %114, align 8, !tbaa !107
  %118 = getelementptr inbounds nuw i8, ptr %114, i64 8
  store i64 %2, ptr %118, align 8, !tbaa !118
  %119 = load i64, ptr %0, align 8, !tbaa !127
  %120 = add nsw i64 %119, 1
  store i64 %120, ptr %0, align 8, !tbaa !127
  %121 = load i32, ptr %114, align 8
  br label %122

122:                                              ; preds = %117, %106
  %123 = phi i32 [ %121, %117 ], [ 1, %106 ]
  %124 = getelementptr inbounds nuw i8, ptr %114, i64 8
  %125 = load i64, ptr %124, align 8
  %126 = tail call fastcc i32 @compare(i32 %123, i64 %125, i32 1, i64 %2)
  %127 = icmp eq i32 %126, 0
  br i1 %127, label %128, label %106, !prof !285, !llvm.loop !288

128:                                              ; preds = %122, %90
  %129 = phi ptr [ %82, %90 ], [ %114, %122 ]
  %130 = getelementptr inbounds nuw i8, ptr %129, i64 16
  ret ptr %130
}

; Function Attrs: nofree nounwind uwtable
define internal { i32, i64 } @new_list(ptr readnone captures(none) %0) #8 !prof !289 !PGOFuncName !290 {
  %2 = tail call dereferenceable_or_null(32) ptr @calloc(i64 1, i64 32)
  %3 = icmp eq ptr %2, null
  br i1 %3, label %4, label %5, !prof !291

4:                                                ; preds = %1
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.41) #23
  unreachable

5:                                                ; preds = %1
  %6 = ptrtoint ptr %2 to i64
  %7 = insertvalue { i32, i64 } { i32 2, i64 poison }, i64 %6, 1
  ret { i32, i64 } %7
}

; Function Attrs: cold nofree nounwind uwtable
define internal { i32, i64 } @new_map(ptr readnone captures(none) %0) #15 !prof !111 !PGOFuncName !292 {
  %2 = tail call dereferenceable_or_null(32) ptr @calloc(i64 1, i64 32)
  %3 = icmp eq ptr %2, null
  br i1 %3, label %4, label %5, !prof !112

4:                                                ; preds = %1
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.41) #23
  unreachable

5:                                                ; preds = %1
  %6 = ptrtoint ptr %2 to i64
  %7 = insertvalue { i32, i64 } { i32 3, i64 poison }, i64 %6, 1
  ret { i32, i64 } %7
}

; Function Attrs: inlinehint nofree nounwind uwtable
define internal { i32, i64 } @length_of(ptr noundef readonly captures(none) %0) #14 !prof !151 !PGOFuncName !293 {
  %2 = load i32, ptr %0, align 8, !tbaa !159
  %3 = icmp eq i32 %2, 0
  br i1 %3, label %4, label %5, !prof !161

4:                                                ; preds = %1
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.81) #23
  unreachable

5:                                                ; preds = %1
  %6 = getelementptr inbounds nuw i8, ptr %0, i64 8
  %7 = load ptr, ptr %6, align 8, !tbaa !118
  %8 = load i64, ptr %7, align 8, !tbaa !127
  %9 = insertvalue { i32, i64 } { i32 0, i64 poison }, i64 %8, 1
  ret { i32, i64 } %9
}

; Function Attrs: inlinehint nounwind uwtable
define internal { i32, i64 } @push_onto(ptr noundef readonly captures(none) %0) #5 !prof !294 !PGOFuncName !295 {
  %2 = load i32, ptr %0, align 8
  %3 = icmp eq i32 %2, 2
  br i1 %3, label %8, label %4, !prof !296

4:                                                ; preds = %1
  %5 = zext i32 %2 to i64
  %6 = getelementptr inbounds nuw ptr, ptr @type_names, i64 %5
  %7 = load ptr, ptr %6, align 8, !tbaa !113
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.73, ptr noundef nonnull @.str.76, ptr noundef %7) #23
  unreachable

8:                                                ; preds = %1
  %9 = getelementptr inbounds nuw i8, ptr %0, i64 8
  %10 = load i64, ptr %9, align 8
  %11 = inttoptr i64 %10 to ptr
  %12 = getelementptr inbounds nuw i8, ptr %0, i64 16
  %13 = load i32, ptr %12, align 8
  %14 = getelementptr inbounds nuw i8, ptr %0, i64 24
  %15 = load i64, ptr %14, align 8
  %16 = load i64, ptr %11, align 8, !tbaa !127
  %17 = getelementptr inbounds nuw i8, ptr %11, i64 8
  %18 = load i64, ptr %17, align 8, !tbaa !130
  %19 = icmp eq i64 %16, %18
  %20 = getelementptr inbounds nuw i8, ptr %11, i64 24
  %21 = load ptr, ptr %20, align 8, !tbaa !131
  br i1 %19, label %22, label %31, !prof !132

22:                                               ; preds = %8
  %23 = shl nsw i64 %16, 1
  %24 = add nsw i64 %23, 4
  store i64 %24, ptr %17, align 8, !tbaa !130
  %25 = shl i64 %24, 4
  %26 = tail call ptr @realloc(ptr noundef %21, i64 noundef %25) #25
  %27 = icmp eq ptr %26, null
  br i1 %27, label %28, label %29, !prof !133

28:                                               ; preds = %22
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.41) #23
  unreachable

29:                                               ; preds = %22
  store ptr %26, ptr %20, align 8, !tbaa !131
  %30 = load i64, ptr %11, align 8, !tbaa !127
  br label %31

31:                                               ; preds = %8, %29
  %32 = phi i64 [ %30, %29 ], [ %16, %8 ]
  %33 = phi ptr [ %26, %29 ], [ %21, %8 ]
  %34 = add nsw i64 %32, 1
  store i64 %34, ptr %11, align 8, !tbaa !127
  %35 = getelementptr inbounds %struct.Value, ptr %33, i64 %32
  store i32 %13, ptr %35, align 8, !tbaa !107
  %36 = getelementptr inbounds nuw i8, ptr %35, i64 8
  store i64 %15, ptr %36, align 8, !tbaa !118
  %37 = load i32, ptr %0, align 8, !tbaa !107
  %38 = load i64, ptr %9, align 8, !tbaa !118
  %39 = insertvalue { i32, i64 } poison, i32 %37, 0
  %40 = insertvalue { i32, i64 } %39, i64 %38, 1
  ret { i32, i64 } %40
}

; Function Attrs: nofree nounwind uwtable
define internal { i32, i64 } @sort_list(ptr noundef readonly captures(none) %0) #8 !prof !289 !PGOFuncName !297 {
  %2 = load i32, ptr %0, align 8
  %3 = icmp eq i32 %2, 2
  br i1 %3, label %8, label %4, !prof !298

4:                                                ; preds = %1
  %5 = zext i32 %2 to i64
  %6 = getelementptr inbounds nuw ptr, ptr @type_names, i64 %5
  %7 = load ptr, ptr %6, align 8, !tbaa !113
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.73, ptr noundef nonnull @.str.76, ptr noundef %7) #23
  unreachable

8:                                                ; preds = %1
  %9 = getelementptr inbounds nuw i8, ptr %0, i64 8
  %10 = load i64, ptr %9, align 8
  %11 = inttoptr i64 %10 to ptr
  %12 = getelementptr inbounds nuw i8, ptr %11, i64 24
  %13 = load ptr, ptr %12, align 8, !tbaa !131
  %14 = load i64, ptr %11, align 8, !tbaa !127
  tail call fastcc void @sort(ptr noundef %13, i64 noundef %14)
  %15 = load i32, ptr %0, align 8, !tbaa !107
  %16 = load i64, ptr %9, align 8, !tbaa !118
  %17 = insertvalue { i32, i64 } poison, i32 %15, 0
  %18 = insertvalue { i32, i64 } %17, i64 %16, 1
  ret { i32, i64 } %18
}

; Function Attrs: nounwind uwtable
define internal { i32, i64 } @reverse(ptr noundef readonly captures(none) %0) #0 !prof !111 !PGOFuncName !299 {
  %2 = load i32, ptr %0, align 8
  %3 = icmp eq i32 %2, 2
  br i1 %3, label %8, label %4, !prof !117

4:                                                ; preds = %1
  %5 = zext i32 %2 to i64
  %6 = getelementptr inbounds nuw ptr, ptr @type_names, i64 %5
  %7 = load ptr, ptr %6, align 8, !tbaa !113
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.73, ptr noundef nonnull @.str.76, ptr noundef %7) #23
  unreachable

8:                                                ; preds = %1
  %9 = getelementptr inbounds nuw i8, ptr %0, i64 8
  %10 = load i64, ptr %9, align 8
  %11 = inttoptr i64 %10 to ptr
  %12 = tail call dereferenceable_or_null(32) ptr @calloc(i64 1, i64 32)
  %13 = icmp eq ptr %12, null
  br i1 %13, label %14, label %15, !prof !112

14:                                               ; preds = %8
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.41) #23
  unreachable

15:                                               ; preds = %8
  %16 = load i64, ptr %11, align 8, !tbaa !127
  %17 = icmp sgt i64 %16, 0
  br i1 %17, label %18, label %20, !prof !245

18:                                               ; preds = %15
  %19 = getelementptr inbounds nuw i8, ptr %11, i64 24
  br label %23

20:                                               ; preds = %46, %15
  %21 = ptrtoint ptr %12 to i64
  %22 = insertvalue { i32, i64 } { i32 2, i64 poison }, i64 %21, 1
  ret { i32, i64 } %22

23:                                               ; preds = %18, %46
  %24 = phi ptr [ null, %18 ], [ %47, %46 ]
  %25 = phi i64 [ 0, %18 ], [ %48, %46 ]
  %26 = phi i64 [ 0, %18 ], [ %50, %46 ]
  %27 = phi i64 [ %16, %18 ], [ %28, %46 ]
  %28 = add nsw i64 %27, -1
  %29 = load ptr, ptr %19, align 8, !tbaa !131
  %30 = getelementptr inbounds nuw %struct.Value, ptr %29, i64 %28
  %31 = load i32, ptr %30, align 8
  %32 = getelementptr inbounds nuw i8, ptr %30, i64 8
  %33 = load i64, ptr %32, align 8
  %34 = icmp eq i64 %26, %25
  br i1 %34, label %35, label %46, !prof !132

35:                                               ; preds = %23
  %36 = getelementptr inbounds nuw i8, ptr %12, i64 8
  %37 = shl nsw i64 %25, 1
  %38 = add nsw i64 %37, 4
  store i64 %38, ptr %36, align 8, !tbaa !130
  %39 = shl i64 %38, 4
  %40 = tail call ptr @realloc(ptr noundef %24, i64 noundef %39) #25
  %41 = icmp eq ptr %40, null
  br i1 %41, label %42, label %43, !prof !133

42:                                               ; preds = %35
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.41) #23
  unreachable

43:                                               ; preds = %35
  %44 = getelementptr inbounds nuw i8, ptr %12, i64 24
  store ptr %40, ptr %44, align 8, !tbaa !131
  %45 = load i64, ptr %12, align 8, !tbaa !127
  br label %46

46:                                               ; preds = %23, %43
  %47 = phi ptr [ %40, %43 ], [ %24, %23 ]
  %48 = phi i64 [ %38, %43 ], [ %25, %23 ]
  %49 = phi i64 [ %45, %43 ], [ %26, %23 ]
  %50 = add nsw i64 %49, 1
  store i64 %50, ptr %12, align 8, !tbaa !127
  %51 = getelementptr inbounds %struct.Value, ptr %47, i64 %49
  store i32 %31, ptr %51, align 8, !tbaa !107
  %52 = getelementptr inbounds nuw i8, ptr %51, i64 8
  store i64 %33, ptr %52, align 8, !tbaa !118
  %53 = icmp samesign ugt i64 %27, 1
  br i1 %53, label %23, label %20, !prof !300, !llvm.loop !301
}

; Function Attrs: nounwind uwtable
define internal { i32, i64 } @keys(ptr noundef readonly captures(none) %0) #0 !prof !111 !PGOFuncName !302 {
  %2 = alloca %struct.Value, align 8
  %3 = load i32, ptr %0, align 8
  %4 = icmp eq i32 %3, 3
  br i1 %4, label %9, label %5, !prof !117

5:                                                ; preds = %1
  %6 = zext i32 %3 to i64
  %7 = getelementptr inbounds nuw ptr, ptr @type_names, i64 %6
  %8 = load ptr, ptr %7, align 8, !tbaa !113
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.73, ptr noundef nonnull @.str.77, ptr noundef %8) #23
  unreachable

9:                                                ; preds = %1
  %10 = getelementptr inbounds nuw i8, ptr %0, i64 8
  %11 = load i64, ptr %10, align 8
  %12 = inttoptr i64 %11 to ptr
  call void @llvm.lifetime.start.p0(ptr nonnull %2) #24
  %13 = tail call dereferenceable_or_null(32) ptr @calloc(i64 1, i64 32)
  %14 = icmp eq ptr %13, null
  br i1 %14, label %15, label %16, !prof !112

15:                                               ; preds = %9
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.41) #23
  unreachable

16:                                               ; preds = %9
  %17 = ptrtoint ptr %13 to i64
  store i32 2, ptr %2, align 8
  %18 = getelementptr inbounds nuw i8, ptr %2, i64 8
  store i64 %17, ptr %18, align 8
  %19 = getelementptr inbounds nuw i8, ptr %12, i64 8
  %20 = load i64, ptr %19, align 8, !tbaa !130
  %21 = icmp sgt i64 %20, 0
  br i1 %21, label %22, label %26, !prof !245

22:                                               ; preds = %16
  %23 = getelementptr inbounds nuw i8, ptr %12, i64 24
  %24 = getelementptr inbounds nuw i8, ptr %13, i64 8
  %25 = getelementptr inbounds nuw i8, ptr %13, i64 24
  br label %28

26:                                               ; preds = %59, %16
  %27 = call { i32, i64 } @sort_list(ptr noundef nonnull %2)
  call void @llvm.lifetime.end.p0(ptr nonnull %2) #24
  ret { i32, i64 } %27

28:                                               ; preds = %22, %59
  %29 = phi i64 [ %20, %22 ], [ %60, %59 ]
  %30 = phi i64 [ 0, %22 ], [ %61, %59 ]
  %31 = load ptr, ptr %23, align 8, !tbaa !131
  %32 = shl nsw i64 %30, 5
  %33 = getelementptr inbounds nuw i8, ptr %31, i64 %32
  %34 = load i32, ptr %33, align 8, !tbaa !159
  %35 = icmp eq i32 %34, 1
  br i1 %35, label %36, label %59, !prof !303

36:                                               ; preds = %28
  %37 = getelementptr inbounds nuw i8, ptr %33, i64 8
  %38 = load i64, ptr %37, align 8
  %39 = load i64, ptr %13, align 8, !tbaa !127
  %40 = load i64, ptr %24, align 8, !tbaa !130
  %41 = icmp eq i64 %39, %40
  %42 = load ptr, ptr %25, align 8, !tbaa !131
  br i1 %41, label %43, label %52, !prof !132

43:                                               ; preds = %36
  %44 = shl nsw i64 %39, 1
  %45 = add nsw i64 %44, 4
  store i64 %45, ptr %24, align 8, !tbaa !130
  %46 = shl i64 %45, 4
  %47 = tail call ptr @realloc(ptr noundef %42, i64 noundef %46) #25
  %48 = icmp eq ptr %47, null
  br i1 %48, label %49, label %50, !prof !133

49:                                               ; preds = %43
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.41) #23
  unreachable

50:                                               ; preds = %43
  store ptr %47, ptr %25, align 8, !tbaa !131
  %51 = load i64, ptr %13, align 8, !tbaa !127
  br label %52

52:                                               ; preds = %36, %50
  %53 = phi i64 [ %51, %50 ], [ %39, %36 ]
  %54 = phi ptr [ %47, %50 ], [ %42, %36 ]
  %55 = add nsw i64 %53, 1
  store i64 %55, ptr %13, align 8, !tbaa !127
  %56 = getelementptr inbounds %struct.Value, ptr %54, i64 %53
  store i32 1, ptr %56, align 8, !tbaa !107
  %57 = getelementptr inbounds nuw i8, ptr %56, i64 8
  store i64 %38, ptr %57, align 8, !tbaa !118
  %58 = load i64, ptr %19, align 8, !tbaa !130
  br label %59

59:                                               ; preds = %28, %52
  %60 = phi i64 [ %29, %28 ], [ %58, %52 ]
  %61 = add nuw nsw i64 %30, 1
  %62 = icmp slt i64 %61, %60
  br i1 %62, label %28, label %26, !prof !304, !llvm.loop !305
}

; Function Attrs: nounwind uwtable
define internal { i32, i64 } @join(ptr noundef readonly captures(none) %0) #0 !prof !289 !PGOFuncName !306 {
  %2 = load i32, ptr %0, align 8
  %3 = icmp eq i32 %2, 2
  br i1 %3, label %8, label %4, !prof !298

4:                                                ; preds = %1
  %5 = zext i32 %2 to i64
  %6 = getelementptr inbounds nuw ptr, ptr @type_names, i64 %5
  %7 = load ptr, ptr %6, align 8, !tbaa !113
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.73, ptr noundef nonnull @.str.76, ptr noundef %7) #23
  unreachable

8:                                                ; preds = %1
  %9 = getelementptr inbounds nuw i8, ptr %0, i64 8
  %10 = load i64, ptr %9, align 8
  %11 = inttoptr i64 %10 to ptr
  %12 = tail call dereferenceable_or_null(32) ptr @calloc(i64 1, i64 32)
  %13 = icmp eq ptr %12, null
  br i1 %13, label %14, label %15, !prof !291

14:                                               ; preds = %8
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.41) #23
  unreachable

15:                                               ; preds = %8
  %16 = ptrtoint ptr %12 to i64
  %17 = tail call dereferenceable_or_null(1) ptr @malloc(i64 1)
  %18 = icmp eq ptr %17, null
  br i1 %18, label %19, label %20, !prof !178

19:                                               ; preds = %15
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.41) #23
  unreachable

20:                                               ; preds = %15
  %21 = getelementptr inbounds nuw i8, ptr %12, i64 16
  store ptr %17, ptr %21, align 8, !tbaa !149
  store i8 0, ptr %17, align 1, !tbaa !118
  %22 = load i64, ptr %11, align 8, !tbaa !127
  %23 = icmp sgt i64 %22, 0
  br i1 %23, label %24, label %35, !prof !245

24:                                               ; preds = %20
  %25 = getelementptr inbounds nuw i8, ptr %0, i64 16
  %26 = getelementptr inbounds nuw i8, ptr %0, i64 24
  %27 = getelementptr inbounds nuw i8, ptr %11, i64 24
  %28 = load ptr, ptr %27, align 8, !tbaa !131
  %29 = getelementptr inbounds nuw i8, ptr %28, i64 8
  %30 = load i64, ptr %29, align 8
  %31 = load i32, ptr %28, align 8
  %32 = tail call fastcc { i32, i64 } @show(i32 1, i64 %16, i32 %31, i64 %30)
  %33 = load i64, ptr %11, align 8, !tbaa !127
  %34 = icmp sgt i64 %33, 1
  br i1 %34, label %37, label %35, !prof !300

35:                                               ; preds = %37, %24, %20
  %36 = insertvalue { i32, i64 } { i32 1, i64 poison }, i64 %16, 1
  ret { i32, i64 } %36

37:                                               ; preds = %24, %37
  %38 = phi i64 [ %50, %37 ], [ 1, %24 ]
  %39 = load i32, ptr %25, align 8
  %40 = load i64, ptr %26, align 8
  %41 = tail call fastcc { i32, i64 } @show(i32 1, i64 %16, i32 %39, i64 %40)
  %42 = extractvalue { i32, i64 } %41, 1
  %43 = extractvalue { i32, i64 } %41, 0
  %44 = load ptr, ptr %27, align 8, !tbaa !131
  %45 = getelementptr inbounds nuw %struct.Value, ptr %44, i64 %38
  %46 = load i32, ptr %45, align 8
  %47 = getelementptr inbounds nuw i8, ptr %45, i64 8
  %48 = load i64, ptr %47, align 8
  %49 = tail call fastcc { i32, i64 } @show(i32 %43, i64 %42, i32 %46, i64 %48)
  %50 = add nuw nsw i64 %38, 1
  %51 = load i64, ptr %11, align 8, !tbaa !127
  %52 = icmp slt i64 %50, %51
  br i1 %52, label %37, label %35, !prof !300, !llvm.loop !307
}

; Function Attrs: nounwind uwtable
define internal { i32, i64 } @split(ptr noundef readonly captures(none) %0) #0 !prof !111 !PGOFuncName !309 {
  %2 = load i32, ptr %0, align 8
  %3 = icmp eq i32 %2, 1
  br i1 %3, label %8, label %4, !prof !117

4:                                                ; preds = %1
  %5 = zext i32 %2 to i64
  %6 = getelementptr inbounds nuw ptr, ptr @type_names, i64 %5
  %7 = load ptr, ptr %6, align 8, !tbaa !113
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.73, ptr noundef nonnull @.str.75, ptr noundef %7) #23
  unreachable

8:                                                ; preds = %1
  %9 = getelementptr inbounds nuw i8, ptr %0, i64 8
  %10 = load i64, ptr %9, align 8
  %11 = inttoptr i64 %10 to ptr
  %12 = getelementptr inbounds nuw i8, ptr %11, i64 16
  %13 = load ptr, ptr %12, align 8, !tbaa !149
  %14 = getelementptr inbounds nuw i8, ptr %0, i64 16
  %15 = load i32, ptr %14, align 8
  %16 = icmp eq i32 %15, 1
  br i1 %16, label %21, label %17, !prof !117

17:                                               ; preds = %8
  %18 = zext i32 %15 to i64
  %19 = getelementptr inbounds nuw ptr, ptr @type_names, i64 %18
  %20 = load ptr, ptr %19, align 8, !tbaa !113
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.73, ptr noundef nonnull @.str.75, ptr noundef %20) #23
  unreachable

21:                                               ; preds = %8
  %22 = getelementptr inbounds nuw i8, ptr %0, i64 24
  %23 = load i64, ptr %22, align 8
  %24 = inttoptr i64 %23 to ptr
  %25 = getelementptr inbounds nuw i8, ptr %24, i64 16
  %26 = load ptr, ptr %25, align 8, !tbaa !149
  %27 = tail call dereferenceable_or_null(32) ptr @calloc(i64 1, i64 32)
  %28 = icmp eq ptr %27, null
  br i1 %28, label %29, label %30, !prof !112

29:                                               ; preds = %21
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.41) #23
  unreachable

30:                                               ; preds = %21
  %31 = tail call i64 @strspn(ptr noundef %13, ptr noundef %26) #22
  %32 = getelementptr inbounds nuw i8, ptr %13, i64 %31
  %33 = load i8, ptr %32, align 1, !tbaa !118
  %34 = icmp eq i8 %33, 0
  br i1 %34, label %35, label %38, !prof !119

35:                                               ; preds = %73, %30
  %36 = ptrtoint ptr %27 to i64
  %37 = insertvalue { i32, i64 } { i32 2, i64 poison }, i64 %36, 1
  ret { i32, i64 } %37

38:                                               ; preds = %30, %73
  %39 = phi ptr [ %74, %73 ], [ null, %30 ]
  %40 = phi i64 [ %75, %73 ], [ 0, %30 ]
  %41 = phi i64 [ %77, %73 ], [ 0, %30 ]
  %42 = phi ptr [ %82, %73 ], [ %32, %30 ]
  %43 = tail call dereferenceable_or_null(32) ptr @calloc(i64 1, i64 32)
  %44 = icmp eq ptr %43, null
  br i1 %44, label %45, label %46, !prof !310

45:                                               ; preds = %38
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.41) #23
  unreachable

46:                                               ; preds = %38
  %47 = ptrtoint ptr %43 to i64
  %48 = tail call i64 @strcspn(ptr noundef nonnull %42, ptr noundef %26) #22
  %49 = add i64 %48, 1
  %50 = tail call ptr @malloc(i64 %49)
  %51 = icmp eq ptr %50, null
  br i1 %51, label %52, label %53, !prof !178

52:                                               ; preds = %46
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.41) #23
  unreachable

53:                                               ; preds = %46
  %54 = getelementptr inbounds nuw i8, ptr %43, i64 16
  store ptr %50, ptr %54, align 8, !tbaa !149
  %55 = icmp eq i64 %48, 2
  br i1 %55, label %56, label %58, !prof !179

56:                                               ; preds = %53
  %57 = load i16, ptr %42, align 1
  store i16 %57, ptr %50, align 1
  br label %59

58:                                               ; preds = %53
  tail call void @llvm.memcpy.p0.p0.i64(ptr nonnull align 1 %50, ptr nonnull readonly align 1 %42, i64 %48, i1 false), !prof !311
  br label %59

59:                                               ; preds = %56, %58
  store i64 %48, ptr %43, align 8, !tbaa !127
  %60 = getelementptr inbounds i8, ptr %50, i64 %48
  store i8 0, ptr %60, align 1, !tbaa !118
  %61 = icmp eq i64 %41, %40
  br i1 %61, label %62, label %73, !prof !132

62:                                               ; preds = %59
  %63 = getelementptr inbounds nuw i8, ptr %27, i64 8
  %64 = shl nsw i64 %40, 1
  %65 = add nsw i64 %64, 4
  store i64 %65, ptr %63, align 8, !tbaa !130
  %66 = shl i64 %65, 4
  %67 = tail call ptr @realloc(ptr noundef %39, i64 noundef %66) #25
  %68 = icmp eq ptr %67, null
  br i1 %68, label %69, label %70, !prof !133

69:                                               ; preds = %62
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.41) #23
  unreachable

70:                                               ; preds = %62
  %71 = getelementptr inbounds nuw i8, ptr %27, i64 24
  store ptr %67, ptr %71, align 8, !tbaa !131
  %72 = load i64, ptr %27, align 8, !tbaa !127
  br label %73

73:                                               ; preds = %59, %70
  %74 = phi ptr [ %67, %70 ], [ %39, %59 ]
  %75 = phi i64 [ %65, %70 ], [ %40, %59 ]
  %76 = phi i64 [ %72, %70 ], [ %41, %59 ]
  %77 = add nsw i64 %76, 1
  store i64 %77, ptr %27, align 8, !tbaa !127
  %78 = getelementptr inbounds %struct.Value, ptr %74, i64 %76
  store i32 1, ptr %78, align 8, !tbaa !107
  %79 = getelementptr inbounds nuw i8, ptr %78, i64 8
  store i64 %47, ptr %79, align 8, !tbaa !118
  %80 = getelementptr inbounds nuw i8, ptr %42, i64 %48
  %81 = tail call i64 @strspn(ptr noundef nonnull %80, ptr noundef %26) #22
  %82 = getelementptr inbounds nuw i8, ptr %80, i64 %81
  %83 = load i8, ptr %82, align 1, !tbaa !118
  %84 = icmp eq i8 %83, 0
  br i1 %84, label %35, label %38, !prof !312, !llvm.loop !313
}

; Function Attrs: nofree nounwind uwtable
define internal { i32, i64 } @search(ptr noundef readonly captures(none) %0) #8 !prof !257 !PGOFuncName !314 {
  %2 = load i32, ptr %0, align 8
  %3 = icmp eq i32 %2, 2
  br i1 %3, label %8, label %4, !prof !315

4:                                                ; preds = %1
  %5 = zext i32 %2 to i64
  %6 = getelementptr inbounds nuw ptr, ptr @type_names, i64 %5
  %7 = load ptr, ptr %6, align 8, !tbaa !113
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.73, ptr noundef nonnull @.str.76, ptr noundef %7) #23
  unreachable

8:                                                ; preds = %1
  %9 = getelementptr inbounds nuw i8, ptr %0, i64 8
  %10 = load i64, ptr %9, align 8
  %11 = inttoptr i64 %10 to ptr
  %12 = load i64, ptr %11, align 8, !tbaa !127
  %13 = icmp sgt i64 %12, 0
  br i1 %13, label %14, label %39, !prof !316

14:                                               ; preds = %8
  %15 = getelementptr inbounds nuw i8, ptr %11, i64 24
  %16 = getelementptr inbounds nuw i8, ptr %0, i64 16
  %17 = getelementptr inbounds nuw i8, ptr %0, i64 24
  br label %18

18:                                               ; preds = %14, %32
  %19 = phi i64 [ %12, %14 ], [ %36, %32 ]
  %20 = phi i64 [ 0, %14 ], [ %35, %32 ]
  %21 = add nuw nsw i64 %19, %20
  %22 = lshr i64 %21, 1
  %23 = load ptr, ptr %15, align 8, !tbaa !131
  %24 = getelementptr inbounds nuw %struct.Value, ptr %23, i64 %22
  %25 = load i32, ptr %24, align 8
  %26 = getelementptr inbounds nuw i8, ptr %24, i64 8
  %27 = load i64, ptr %26, align 8
  %28 = load i32, ptr %16, align 8
  %29 = load i64, ptr %17, align 8
  %30 = tail call fastcc i32 @compare(i32 %25, i64 %27, i32 %28, i64 %29)
  %31 = icmp eq i32 %30, 0
  br i1 %31, label %38, label %32, !prof !317, !llvm.loop !318

32:                                               ; preds = %18
  %33 = icmp slt i32 %30, 0
  %34 = add nuw nsw i64 %22, 1
  %35 = select i1 %33, i64 %34, i64 %20, !prof !319
  %36 = select i1 %33, i64 %19, i64 %22, !prof !319
  %37 = icmp slt i64 %35, %36
  br i1 %37, label %18, label %39, !prof !320, !llvm.loop !318

38:                                               ; preds = %18
  br label %39, !llvm.loop !318

39:                                               ; preds = %32, %38, %8
  %40 = phi i64 [ -1, %8 ], [ %22, %38 ], [ -1, %32 ]
  %41 = insertvalue { i32, i64 } { i32 0, i64 undef }, i64 %40, 1
  ret { i32, i64 } %41
}

; Function Attrs: nounwind uwtable
define internal { i32, i64 } @distance(ptr noundef readonly captures(none) %0) #0 !prof !111 !PGOFuncName !321 {
  %2 = load i32, ptr %0, align 8
  %3 = icmp eq i32 %2, 1
  br i1 %3, label %8, label %4, !prof !117

4:                                                ; preds = %1
  %5 = zext i32 %2 to i64
  %6 = getelementptr inbounds nuw ptr, ptr @type_names, i64 %5
  %7 = load ptr, ptr %6, align 8, !tbaa !113
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.73, ptr noundef nonnull @.str.75, ptr noundef %7) #23
  unreachable

8:                                                ; preds = %1
  %9 = getelementptr inbounds nuw i8, ptr %0, i64 8
  %10 = load i64, ptr %9, align 8
  %11 = inttoptr i64 %10 to ptr
  %12 = getelementptr inbounds nuw i8, ptr %0, i64 16
  %13 = load i32, ptr %12, align 8
  %14 = icmp eq i32 %13, 1
  br i1 %14, label %19, label %15, !prof !117

15:                                               ; preds = %8
  %16 = zext i32 %13 to i64
  %17 = getelementptr inbounds nuw ptr, ptr @type_names, i64 %16
  %18 = load ptr, ptr %17, align 8, !tbaa !113
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.73, ptr noundef nonnull @.str.75, ptr noundef %18) #23
  unreachable

19:                                               ; preds = %8
  %20 = getelementptr inbounds nuw i8, ptr %0, i64 24
  %21 = load i64, ptr %20, align 8
  %22 = inttoptr i64 %21 to ptr
  %23 = load i64, ptr %22, align 8, !tbaa !127
  %24 = shl i64 %23, 3
  %25 = add i64 %24, 8
  %26 = tail call ptr @malloc(i64 %25)
  %27 = icmp eq ptr %26, null
  br i1 %27, label %48, label %28, !prof !112

28:                                               ; preds = %19
  %29 = icmp slt i64 %23, 0
  br i1 %29, label %49, label %30, !prof !119

30:                                               ; preds = %28
  %31 = add nuw i64 %23, 1
  %32 = icmp ult i64 %23, 3
  br i1 %32, label %46, label %33, !prof !119

33:                                               ; preds = %30
  %34 = and i64 %31, -4
  br label %35

35:                                               ; preds = %35, %33
  %36 = phi i64 [ 0, %33 ], [ %41, %35 ]
  %37 = phi <2 x i64> [ <i64 0, i64 1>, %33 ], [ %42, %35 ]
  %38 = add <2 x i64> %37, splat (i64 2)
  %39 = getelementptr inbounds nuw i64, ptr %26, i64 %36
  %40 = getelementptr inbounds nuw i8, ptr %39, i64 16
  store <2 x i64> %37, ptr %39, align 8, !tbaa !322
  store <2 x i64> %38, ptr %40, align 8, !tbaa !322
  %41 = add nuw i64 %36, 4
  %42 = add <2 x i64> %37, splat (i64 4)
  %43 = icmp eq i64 %41, %34
  br i1 %43, label %44, label %35, !prof !323, !llvm.loop !324

44:                                               ; preds = %35
  %45 = icmp eq i64 %31, %34
  br i1 %45, label %49, label %46, !prof !122

46:                                               ; preds = %30, %44
  %47 = phi i64 [ 0, %30 ], [ %34, %44 ]
  br label %62

48:                                               ; preds = %19
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.41) #23
  unreachable

49:                                               ; preds = %62, %44, %28
  %50 = load i64, ptr %11, align 8, !tbaa !127
  %51 = icmp sgt i64 %50, 0
  br i1 %51, label %52, label %69, !prof !245

52:                                               ; preds = %49
  %53 = icmp slt i64 %23, 1
  %54 = load i64, ptr %26, align 8, !tbaa !322
  br i1 %53, label %55, label %57, !prof !328

55:                                               ; preds = %52
  %56 = add i64 %54, %50
  br label %67

57:                                               ; preds = %52
  %58 = getelementptr inbounds nuw i8, ptr %22, i64 16
  %59 = getelementptr inbounds nuw i8, ptr %11, i64 16
  %60 = load ptr, ptr %59, align 8, !tbaa !149
  %61 = load ptr, ptr %58, align 8, !tbaa !149
  br label %73

62:                                               ; preds = %46, %62
  %63 = phi i64 [ %65, %62 ], [ %47, %46 ]
  %64 = getelementptr inbounds nuw i64, ptr %26, i64 %63
  store i64 %63, ptr %64, align 8, !tbaa !322
  %65 = add nuw i64 %63, 1
  %66 = icmp eq i64 %63, %23
  br i1 %66, label %49, label %62, !prof !329, !llvm.loop !330

67:                                               ; preds = %79, %55
  %68 = phi i64 [ %56, %55 ], [ %76, %79 ]
  store i64 %68, ptr %26, align 8, !tbaa !322
  br label %69

69:                                               ; preds = %67, %49
  %70 = getelementptr inbounds i64, ptr %26, i64 %23
  %71 = load i64, ptr %70, align 8, !tbaa !322
  %72 = insertvalue { i32, i64 } { i32 0, i64 poison }, i64 %71, 1
  tail call void @free(ptr noundef nonnull %26) #24
  ret { i32, i64 } %72

73:                                               ; preds = %57, %79
  %74 = phi i64 [ %54, %57 ], [ %76, %79 ]
  %75 = phi i64 [ 0, %57 ], [ %80, %79 ]
  %76 = add nsw i64 %74, 1
  %77 = getelementptr inbounds nuw i8, ptr %60, i64 %75
  %78 = load i8, ptr %77, align 1, !tbaa !118
  br label %82

79:                                               ; preds = %82
  %80 = add nuw nsw i64 %75, 1
  %81 = icmp eq i64 %80, %50
  br i1 %81, label %67, label %73, !prof !332, !llvm.loop !333

82:                                               ; preds = %73, %82
  %83 = phi i64 [ %76, %73 ], [ %97, %82 ]
  %84 = phi i64 [ 1, %73 ], [ %98, %82 ]
  %85 = phi i64 [ %74, %73 ], [ %93, %82 ]
  %86 = getelementptr i8, ptr %61, i64 %84
  %87 = getelementptr i8, ptr %86, i64 -1
  %88 = load i8, ptr %87, align 1, !tbaa !118
  %89 = icmp ne i8 %78, %88
  %90 = zext i1 %89 to i64
  %91 = add nsw i64 %85, %90
  %92 = getelementptr inbounds nuw i64, ptr %26, i64 %84
  %93 = load i64, ptr %92, align 8, !tbaa !322
  %94 = add nsw i64 %93, 1
  %95 = tail call i64 @llvm.smin.i64(i64 %94, i64 %91)
  %96 = add nsw i64 %83, 1
  %97 = tail call i64 @llvm.smin.i64(i64 %96, i64 %95)
  store i64 %97, ptr %92, align 8, !tbaa !322
  %98 = add nuw i64 %84, 1
  %99 = icmp eq i64 %84, %23
  br i1 %99, label %79, label %82, !prof !334, !llvm.loop !335
}

; Function Attrs: inlinehint nofree nounwind uwtable
define internal fastcc void @sort(ptr noundef captures(none) %0, i64 noundef %1) unnamed_addr #14 !prof !336 !PGOFuncName !337 {
  %3 = alloca %struct.Value, align 8
  %4 = icmp slt i64 %1, 2
  br i1 %4, label %78, label %5, !prof !338

5:                                                ; preds = %2, %74
  %6 = phi i64 [ %76, %74 ], [ %1, %2 ]
  %7 = phi ptr [ %75, %74 ], [ %0, %2 ]
  %8 = add nsw i64 %6, -1
  %9 = lshr i64 %8, 1
  %10 = getelementptr inbounds nuw %struct.Value, ptr %7, i64 %9
  %11 = load i32, ptr %10, align 8, !tbaa !107
  %12 = getelementptr inbounds nuw i8, ptr %10, i64 8
  %13 = load i64, ptr %12, align 8, !tbaa !118
  br label %14

14:                                               ; preds = %73, %5
  %15 = phi i64 [ -1, %5 ], [ %42, %73 ]
  %16 = phi i64 [ %6, %5 ], [ %70, %73 ]
  %17 = add nsw i64 %15, 1
  %18 = getelementptr inbounds %struct.Value, ptr %7, i64 %17
  %19 = load i32, ptr %18, align 8
  %20 = getelementptr inbounds nuw i8, ptr %18, i64 8
  %21 = load i64, ptr %20, align 8
  %22 = tail call fastcc i32 @compare(i32 %19, i64 %21, i32 %11, i64 %13)
  %23 = icmp slt i32 %22, 0
  br i1 %23, label %24, label %41, !prof !339

24:                                               ; preds = %14
  %25 = add nsw i64 %15, 2
  %26 = getelementptr inbounds %struct.Value, ptr %7, i64 %25
  %27 = load i32, ptr %26, align 8
  %28 = getelementptr inbounds nuw i8, ptr %26, i64 8
  %29 = load i64, ptr %28, align 8
  %30 = tail call fastcc i32 @compare(i32 %27, i64 %29, i32 %11, i64 %13)
  %31 = icmp slt i32 %30, 0
  br i1 %31, label %32, label %41, !prof !339

32:                                               ; preds = %24, %32
  %33 = phi i64 [ %34, %32 ], [ %25, %24 ]
  %34 = add nsw i64 %33, 1
  %35 = getelementptr inbounds %struct.Value, ptr %7, i64 %34
  %36 = load i32, ptr %35, align 8
  %37 = getelementptr inbounds nuw i8, ptr %35, i64 8
  %38 = load i64, ptr %37, align 8
  %39 = tail call fastcc i32 @compare(i32 %36, i64 %38, i32 %11, i64 %13)
  %40 = icmp slt i32 %39, 0
  br i1 %40, label %32, label %41, !prof !339, !llvm.loop !340

41:                                               ; preds = %32, %24, %14
  %42 = phi i64 [ %25, %24 ], [ %17, %14 ], [ %34, %32 ]
  %43 = phi ptr [ %26, %24 ], [ %18, %14 ], [ %35, %32 ]
  %44 = add nsw i64 %16, -1
  %45 = getelementptr inbounds %struct.Value, ptr %7, i64 %44
  %46 = load i32, ptr %45, align 8
  %47 = getelementptr inbounds nuw i8, ptr %45, i64 8
  %48 = load i64, ptr %47, align 8
  %49 = tail call fastcc i32 @compare(i32 %46, i64 %48, i32 %11, i64 %13)
  %50 = icmp sgt i32 %49, 0
  br i1 %50, label %51, label %68, !prof !342

51:                                               ; preds = %41
  %52 = add nsw i64 %16, -2
  %53 = getelementptr inbounds %struct.Value, ptr %7, i64 %52
  %54 = load i32, ptr %53, align 8
  %55 = getelementptr inbounds nuw i8, ptr %53, i64 8
  %56 = load i64, ptr %55, align 8
  %57 = tail call fastcc i32 @compare(i32 %54, i64 %56, i32 %11, i64 %13)
  %58 = icmp sgt i32 %57, 0
  br i1 %58, label %59, label %68, !prof !342

59:                                               ; preds = %51, %59
  %60 = phi i64 [ %61, %59 ], [ %52, %51 ]
  %61 = add nsw i64 %60, -1
  %62 = getelementptr inbounds %struct.Value, ptr %7, i64 %61
  %63 = load i32, ptr %62, align 8
  %64 = getelementptr inbounds nuw i8, ptr %62, i64 8
  %65 = load i64, ptr %64, align 8
  %66 = tail call fastcc i32 @compare(i32 %63, i64 %65, i32 %11, i64 %13)
  %67 = icmp sgt i32 %66, 0
  br i1 %67, label %59, label %68, !prof !342, !llvm.loop !343

68:                                               ; preds = %59, %51, %41
  %69 = phi i64 [ %44, %51 ], [ %16, %41 ], [ %60, %59 ]
  %70 = phi i64 [ %52, %51 ], [ %44, %41 ], [ %61, %59 ]
  %71 = phi ptr [ %53, %51 ], [ %45, %41 ], [ %62, %59 ]
  %72 = icmp slt i64 %42, %70
  br i1 %72, label %73, label %74, !prof !344

73:                                               ; preds = %68
  call void @llvm.lifetime.start.p0(ptr nonnull %3)
  call void @llvm.memcpy.p0.p0.i64(ptr noundef nonnull align 8 dereferenceable(16) %3, ptr noundef nonnull align 8 dereferenceable(16) %43, i64 16, i1 false), !tbaa.struct !165
  tail call void @llvm.memcpy.p0.p0.i64(ptr noundef nonnull align 8 dereferenceable(16) %43, ptr noundef nonnull align 8 dereferenceable(16) %71, i64 16, i1 false), !tbaa.struct !165
  call void @llvm.memcpy.p0.p0.i64(ptr noundef nonnull align 8 dereferenceable(16) %71, ptr noundef nonnull align 8 dereferenceable(16) %3, i64 16, i1 false), !tbaa.struct !165
  call void @llvm.lifetime.end.p0(ptr nonnull %3)
  br label %14

74:                                               ; preds = %68
  tail call fastcc void @sort(ptr noundef nonnull %7, i64 noundef %69)
  %75 = getelementptr inbounds nuw i8, ptr %71, i64 16
  %76 = sub i64 %6, %69
  %77 = icmp slt i64 %76, 2
  br i1 %77, label %78, label %5, !prof !345

78:                                               ; preds = %74, %2
  ret void
}

; Function Attrs: mustprogress nocallback nofree nounwind willreturn memory(argmem: read)
declare i64 @strspn(ptr noundef captures(none), ptr noundef captures(none)) local_unnamed_addr #2

; Function Attrs: mustprogress nounwind willreturn allockind("free") memory(argmem: readwrite, inaccessiblemem: readwrite)
declare void @free(ptr allocptr noundef captures(none)) local_unnamed_addr #16

; Function Attrs: nocallback nocreateundeforpoison nofree nosync nounwind speculatable willreturn memory(none)
declare range(i32 -1, 2) i32 @llvm.scmp.i32.i64(i64, i64) #17

; Function Attrs: nofree nounwind willreturn allockind("alloc,uninitialized") allocsize(0) memory(inaccessiblemem: readwrite)
declare noalias noundef ptr @malloc(i64 noundef) local_unnamed_addr #18

; Function Attrs: nocallback nocreateundeforpoison nofree nosync nounwind speculatable willreturn memory(none)
declare i64 @llvm.smin.i64(i64, i64) #17

; Function Attrs: nocallback nofree nounwind willreturn memory(argmem: read)
declare i32 @bcmp(ptr captures(none), ptr captures(none), i64) local_unnamed_addr #19

; Function Attrs: nofree nounwind willreturn allockind("alloc,zeroed") allocsize(0,1) memory(inaccessiblemem: readwrite)
declare noalias noundef ptr @calloc(i64 noundef, i64 noundef) local_unnamed_addr #20

; Function Attrs: nocallback nofree nosync nounwind willreturn memory(argmem: read)
declare ptr @llvm.load.relative.i64(ptr, i64) #21

attributes #0 = { nounwind uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite) }
attributes #2 = { mustprogress nocallback nofree nounwind willreturn memory(argmem: read) "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { nofree nounwind "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #4 = { cold nofree noreturn nounwind uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #5 = { inlinehint nounwind uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #6 = { mustprogress nocallback nofree nosync nounwind willreturn }
attributes #7 = { nofree noreturn nounwind "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #8 = { nofree nounwind uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #9 = { mustprogress nocallback nofree nounwind willreturn memory(argmem: readwrite) "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #10 = { mustprogress nofree nosync nounwind willreturn memory(none) "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #11 = { mustprogress nocallback nofree nounwind willreturn memory(argmem: readwrite) }
attributes #12 = { mustprogress nocallback nofree nounwind willreturn "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #13 = { mustprogress nounwind willreturn allockind("realloc") allocsize(1) memory(argmem: readwrite, inaccessiblemem: readwrite) "alloc-family"="malloc" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #14 = { inlinehint nofree nounwind uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #15 = { cold nofree nounwind uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #16 = { mustprogress nounwind willreturn allockind("free") memory(argmem: readwrite, inaccessiblemem: readwrite) "alloc-family"="malloc" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #17 = { nocallback nocreateundeforpoison nofree nosync nounwind speculatable willreturn memory(none) }
attributes #18 = { nofree nounwind willreturn allockind("alloc,uninitialized") allocsize(0) memory(inaccessiblemem: readwrite) "alloc-family"="malloc" }
attributes #19 = { nocallback nofree nounwind willreturn memory(argmem: read) }
attributes #20 = { nofree nounwind willreturn allockind("alloc,zeroed") allocsize(0,1) memory(inaccessiblemem: readwrite) "alloc-family"="malloc" }
attributes #21 = { nocallback nofree nosync nounwind willreturn memory(argmem: read) }
attributes #22 = { nounwind willreturn memory(read) }
attributes #23 = { noreturn }
attributes #24 = { nounwind }
attributes #25 = { nounwind allocsize(1) }
attributes #26 = { nounwind willreturn memory(none) }
attributes #27 = { cold nounwind }
attributes #28 = { cold noreturn nounwind }

!llvm.module.flags = !{!0, !1, !2, !3, !4, !33}
!llvm.ident = !{!106}
!llvm.errno.tbaa = !{!107}

!0 = !{i32 1, !"wchar_size", i32 4}
!1 = !{i32 8, !"PIC Level", i32 2}
!2 = !{i32 7, !"PIE Level", i32 2}
!3 = !{i32 7, !"uwtable", i32 2}
!4 = !{i32 1, !"ProfileSummary", !5}
!5 = !{!6, !7, !8, !9, !10, !11, !12, !13, !14, !15}
!6 = !{!"ProfileFormat", !"InstrProf"}
!7 = !{!"TotalCount", i64 1424317}
!8 = !{!"MaxCount", i64 324114}
!9 = !{!"MaxInternalCount", i64 324114}
!10 = !{!"MaxFunctionCount", i64 47119}
!11 = !{!"NumCounts", i64 218}
!12 = !{!"NumFunctions", i64 30}
!13 = !{!"IsPartialProfile", i64 0}
!14 = !{!"PartialProfileRatio", double 0.000000e+00}
!15 = !{!"DetailedSummary", !16}
!16 = !{!17, !18, !19, !20, !21, !22, !23, !24, !25, !26, !27, !28, !29, !30, !31, !32}
!17 = !{i32 10000, i64 324114, i32 1}
!18 = !{i32 100000, i64 324114, i32 1}
!19 = !{i32 200000, i64 324114, i32 1}
!20 = !{i32 300000, i64 118148, i32 2}
!21 = !{i32 400000, i64 85376, i32 4}
!22 = !{i32 500000, i64 71925, i32 5}
!23 = !{i32 600000, i64 48818, i32 8}
!24 = !{i32 700000, i64 41209, i32 11}
!25 = !{i32 800000, i64 33287, i32 15}
!26 = !{i32 900000, i64 26758, i32 19}
!27 = !{i32 950000, i64 7324, i32 25}
!28 = !{i32 990000, i64 1566, i32 44}
!29 = !{i32 999000, i64 130, i32 68}
!30 = !{i32 999900, i64 11, i32 94}
!31 = !{i32 999990, i64 2, i32 117}
!32 = !{i32 999999, i64 1, i32 128}
!33 = !{i32 5, !"CG Profile", !34}
!34 = distinct !{!35, !36, !37, !38, !39, !40, !41, !42, !43, !44, !45, !46, !47, !48, !49, !50, !51, !52, !53, !54, !55, !56, !57, !58, !59, !60, !61, !62, !63, !64, !65, !66, !67, !68, !69, !70, !71, !72, !73, !74, !75, !76, !77, !78, !79, !80, !81, !82, !83, !84, !85, !86, !87, !88, !89, !90, !91, !92, !93, !94, !95, !96, !97, !98, !99, !100, !101, !102, !103, !104, !105}
!35 = !{ptr @main, ptr @advance, i64 20}
!36 = !{ptr @main, ptr @bcmp, i64 4}
!37 = !{ptr @main, ptr @strcpy, i64 7}
!38 = !{ptr @main, ptr @block, i64 4}
!39 = !{ptr @main, ptr @__ctype_b_loc, i64 3}
!40 = !{ptr @main, ptr @strcmp, i64 1}
!41 = !{ptr @main, ptr @call, i64 1}
!42 = !{ptr @call, ptr @push_onto, i64 1566}
!43 = !{ptr @call, ptr @slot, i64 1567}
!44 = !{ptr @call, ptr @call, i64 44272}
!45 = !{ptr @call, ptr @compare, i64 97500}
!46 = !{ptr @call, ptr @calloc, i64 783}
!47 = !{ptr @call, ptr @malloc, i64 783}
!48 = !{ptr @call, ptr @show, i64 783}
!49 = !{ptr @advance, ptr @__ctype_b_loc, i64 391}
!50 = !{ptr @advance, ptr @strcspn, i64 5}
!51 = !{ptr @advance, ptr @snprintf, i64 391}
!52 = !{ptr @require, ptr @strcmp, i64 1}
!53 = !{ptr @require, ptr @advance, i64 1}
!54 = !{ptr @block, ptr @advance, i64 114}
!55 = !{ptr @block, ptr @bcmp, i64 98}
!56 = !{ptr @block, ptr @expression, i64 49}
!57 = !{ptr @block, ptr @block, i64 7}
!58 = !{ptr @block, ptr @__ctype_b_loc, i64 13}
!59 = !{ptr @block, ptr @strcpy, i64 13}
!60 = !{ptr @expression, ptr @operand, i64 130}
!61 = !{ptr @expression, ptr @strcmp, i64 1391}
!62 = !{ptr @expression, ptr @advance, i64 33}
!63 = !{ptr @expression, ptr @expression, i64 33}
!64 = !{ptr @operand, ptr @__ctype_b_loc, i64 130}
!65 = !{ptr @operand, ptr @strtol, i64 25}
!66 = !{ptr @operand, ptr @advance, i64 220}
!67 = !{ptr @operand, ptr @calloc, i64 5}
!68 = !{ptr @operand, ptr @strlen, i64 5}
!69 = !{ptr @operand, ptr @malloc, i64 5}
!70 = !{ptr @operand, ptr @expression, i64 48}
!71 = !{ptr @operand, ptr @require, i64 1}
!72 = !{ptr @operand, ptr @strcmp, i64 512}
!73 = !{ptr @print, ptr @calloc, i64 6}
!74 = !{ptr @print, ptr @show, i64 6}
!75 = !{ptr @print, ptr @puts, i64 6}
!76 = !{ptr @text_of, ptr @calloc, i64 783}
!77 = !{ptr @text_of, ptr @show, i64 783}
!78 = !{ptr @show, ptr @sprintf, i64 789}
!79 = !{ptr @show, ptr @realloc, i64 1738}
!80 = !{ptr @compare, ptr @strcmp, i64 2364}
!81 = !{ptr @slot, ptr @calloc, i64 6}
!82 = !{ptr @slot, ptr @slot, i64 62}
!83 = !{ptr @slot, ptr @compare, i64 2026}
!84 = !{ptr @new_list, ptr @calloc, i64 2}
!85 = !{ptr @new_map, ptr @calloc, i64 1}
!86 = !{ptr @push_onto, ptr @realloc, i64 29}
!87 = !{ptr @sort_list, ptr @sort, i64 2}
!88 = !{ptr @reverse, ptr @calloc, i64 1}
!89 = !{ptr @reverse, ptr @realloc, i64 1}
!90 = !{ptr @keys, ptr @calloc, i64 1}
!91 = !{ptr @keys, ptr @sort_list, i64 1}
!92 = !{ptr @keys, ptr @realloc, i64 1}
!93 = !{ptr @join, ptr @calloc, i64 2}
!94 = !{ptr @join, ptr @malloc, i64 2}
!95 = !{ptr @join, ptr @show, i64 166}
!96 = !{ptr @split, ptr @calloc, i64 43}
!97 = !{ptr @split, ptr @strspn, i64 43}
!98 = !{ptr @split, ptr @strcspn, i64 42}
!99 = !{ptr @split, ptr @malloc, i64 42}
!100 = !{ptr @split, ptr @realloc, i64 1}
!101 = !{ptr @search, ptr @compare, i64 7584}
!102 = !{ptr @distance, ptr @malloc, i64 1}
!103 = !{ptr @distance, ptr @free, i64 1}
!104 = !{ptr @sort, ptr @compare, i64 11155}
!105 = !{ptr @sort, ptr @sort, i64 823}
!106 = !{!"Debian clang version 22.1.8 (1~deb12u1)"}
!107 = !{!108, !108, i64 0}
!108 = !{!"int", !109, i64 0}
!109 = !{!"omnipotent char", !110, i64 0}
!110 = !{!"Simple C/C++ TBAA"}
!111 = !{!"function_entry_count", i64 1}
!112 = !{!"branch_weights", i32 0, i32 1}
!113 = !{!114, !114, i64 0}
!114 = !{!"p1 omnipotent char", !115, i64 0}
!115 = !{!"any pointer", !109, i64 0}
!116 = !{!"branch_weights", i32 1073741824, i32 1073741824}
!117 = !{!"branch_weights", i32 1, i32 0}
!118 = !{!109, !109, i64 0}
!119 = !{!"branch_weights", i32 1, i32 127}
!120 = !{!"branch_weights", i32 149, i32 0}
!121 = !{!"branch_weights", i32 0, i32 4}
!122 = !{!"branch_weights", i32 1, i32 3}
!123 = !{!124, !108, i64 32}
!124 = !{!"", !109, i64 0, !108, i64 32, !115, i64 40, !108, i64 48, !108, i64 52}
!125 = !{!124, !108, i64 48}
!126 = !{!"branch_weights", i32 0, i32 34}
!127 = !{!128, !129, i64 0}
!128 = !{!"Object", !129, i64 0, !129, i64 8, !114, i64 16, !115, i64 24}
!129 = !{!"long", !109, i64 0}
!130 = !{!128, !129, i64 8}
!131 = !{!128, !115, i64 24}
!132 = !{!"branch_weights", i32 32, i32 1694}
!133 = !{!"branch_weights", i32 0, i32 32}
!134 = !{!"branch_weights", i32 0, i32 16}
!135 = !{!136, !136, i64 0}
!136 = !{!"p1 short", !115, i64 0}
!137 = !{!138, !138, i64 0}
!138 = !{!"short", !109, i64 0}
!139 = !{!"branch_weights", i32 0, i32 3}
!140 = !{!"branch_weights", i32 3, i32 0}
!141 = distinct !{!141, !142}
!142 = !{!"llvm.loop.mustprogress"}
!143 = !{!124, !108, i64 52}
!144 = !{!"branch_weights", i32 127, i32 385}
!145 = distinct !{!145, !142}
!146 = !{!147, !108, i64 0}
!147 = !{!"", !108, i64 0, !108, i64 4, !108, i64 8}
!148 = !{!147, !108, i64 4}
!149 = !{!128, !114, i64 16}
!150 = distinct !{!150, !142}
!151 = !{!"function_entry_count", i64 0}
!152 = !{!153, !153, i64 0}
!153 = !{!"p1 _ZTS8_IO_FILE", !115, i64 0}
!154 = !{!"function_entry_count", i64 44273}
!155 = !{!"vm.c;call"}
!156 = !{!124, !115, i64 40}
!157 = !{!"branch_weights", i32 8364, i32 35909}
!158 = !{!"branch_weights", i32 32761, i32 3148}
!159 = !{!160, !108, i64 0}
!160 = !{!"", !108, i64 0, !109, i64 8}
!161 = !{!"branch_weights", i32 0, i32 32761}
!162 = !{!"VP", i32 0, i64 3148, i64 1956534934007097180, i64 1566}
!163 = !{!"branch_weights", i32 0, i32 8364}
!164 = !{!"branch_weights", i32 94378, i32 85376, i32 324114, i32 34334, i32 71925, i32 783, i32 1573, i32 26758, i32 47119, i32 48818, i32 5998, i32 44272, i32 8364, i32 5998, i32 30405, i32 60314, i32 783}
!165 = !{i64 0, i64 4, !107, i64 8, i64 8, !118}
!166 = !{!"branch_weights", i32 0, i32 1567, i32 71141}
!167 = !{!"branch_weights", i32 71141, i32 0}
!168 = !{!"branch_weights", i32 -1764446356, i32 0}
!169 = !{!"branch_weights", i32 47119, i32 0}
!170 = !{!"branch_weights", i32 15397, i32 31722}
!171 = !{!"branch_weights", i32 48818, i32 0}
!172 = !{!"branch_weights", i32 5217, i32 43601}
!173 = !{!"branch_weights", i32 5998, i32 0}
!174 = !{!"branch_weights", i32 5997, i32 1}
!175 = !{!"branch_weights", i32 34070, i32 60308}
!176 = !{!"branch_weights", i32 783, i32 93595}
!177 = !{!"branch_weights", i32 0, i32 783}
!178 = !{!"branch_weights", i32 0, i32 2570}
!179 = !{!"branch_weights", i32 2186, i32 384}
!180 = !{!"VP", i32 1, i64 115, i64 1, i64 74, i64 4, i64 31, i64 3, i64 3}
!181 = !{!"branch_weights", i32 93595, i32 0}
!182 = !{!"branch_weights", i32 33287, i32 60308}
!183 = !{!"branch_weights", i32 31972, i32 8360, i32 19976}
!184 = !{!"branch_weights", i32 0, i32 31972}
!185 = !{!"branch_weights", i32 1, i32 31971}
!186 = !{!"function_entry_count", i64 391}
!187 = !{!"vm.c;advance"}
!188 = !{!"branch_weights", i32 266, i32 125}
!189 = !{!"branch_weights", i32 0, i32 266}
!190 = distinct !{!190, !142, !191, !192, !193}
!191 = !{!"llvm.loop.peeled.count", i32 1}
!192 = !{!"llvm.loop.estimated_trip_count", i32 0}
!193 = !{!"llvm.loop.unroll.disable"}
!194 = !{!"branch_weights", i32 216, i32 175}
!195 = !{!"branch_weights", i32 174, i32 1}
!196 = !{!"branch_weights", i32 329, i32 174}
!197 = distinct !{!197, !142, !198, !192, !193}
!198 = !{!"llvm.loop.peeled.count", i32 3}
!199 = !{!"branch_weights", i32 210, i32 5, i32 1}
!200 = !{!"branch_weights", i32 0, i32 5}
!201 = !{!"branch_weights", i32 44, i32 166}
!202 = !{!"branch_weights", i32 186, i32 24}
!203 = !{!"branch_weights", i32 3, i32 21}
!204 = !{!"branch_weights", i32 0, i32 391}
!205 = !{!"vm.c;require"}
!206 = !{!"function_entry_count", i64 11}
!207 = !{!"vm.c;block"}
!208 = !{!"branch_weights", i32 1, i32 175}
!209 = !{!"branch_weights", i32 5, i32 36}
!210 = !{!"branch_weights", i32 2, i32 34}
!211 = !{!"branch_weights", i32 0, i32 7}
!212 = !{!"branch_weights", i32 5, i32 2}
!213 = !{!"branch_weights", i32 13, i32 21}
!214 = !{!"branch_weights", i32 0, i32 13}
!215 = !{!"branch_weights", i32 4, i32 17}
!216 = !{!"branch_weights", i32 8, i32 9}
!217 = !{!"branch_weights", i32 8, i32 0}
!218 = !{!"branch_weights", i32 0, i32 8}
!219 = !{!"branch_weights", i32 7, i32 1}
!220 = !{!"branch_weights", i32 0, i32 9}
!221 = !{!"branch_weights", i32 175, i32 481}
!222 = !{!"vm.c;constant"}
!223 = !{!"function_entry_count", i64 130}
!224 = !{!"vm.c;expression"}
!225 = !{!226, !108, i64 8}
!226 = !{!"", !114, i64 0, !108, i64 8, !108, i64 12}
!227 = !{!"branch_weights", i32 1391, i32 254}
!228 = !{!226, !114, i64 0}
!229 = !{!"branch_weights", i32 33, i32 1358}
!230 = !{!"branch_weights", i32 3, i32 30}
!231 = !{!226, !108, i64 12}
!232 = !{!"branch_weights", i32 0, i32 -2147483648}
!233 = !{!"branch_weights", i32 0, i32 30}
!234 = !{!"branch_weights", i32 1515, i32 130}
!235 = distinct !{!235, !142}
!236 = !{!"vm.c;operand"}
!237 = !{!"branch_weights", i32 105, i32 25}
!238 = !{!"branch_weights", i32 5, i32 100}
!239 = !{!"VP", i32 1, i64 0, i64 1, i64 0, i64 4, i64 0, i64 3, i64 0}
!240 = !{!"branch_weights", i32 9801, i32 99, i32 0}
!241 = !{!"branch_weights", i32 32, i32 281}
!242 = !{!"branch_weights", i32 67, i32 214}
!243 = !{!"branch_weights", i32 0, i32 67}
!244 = !{!"branch_weights", i32 32, i32 199}
!245 = !{!"branch_weights", i32 127, i32 1}
!246 = !{!"branch_weights", i32 17, i32 127}
!247 = distinct !{!247, !142, !191, !192}
!248 = !{!"branch_weights", i32 0, i32 231}
!249 = distinct !{!249, !142}
!250 = !{!"branch_weights", i32 11, i32 119}
!251 = !{!"branch_weights", i32 0, i32 11}
!252 = distinct !{!252, !142}
!253 = !{!"vm.c;append"}
!254 = !{!"function_entry_count", i64 6}
!255 = !{!"vm.c;print"}
!256 = !{!"branch_weights", i32 0, i32 789}
!257 = !{!"function_entry_count", i64 783}
!258 = !{!"vm.c;text_of"}
!259 = !{!"function_entry_count", i64 1738}
!260 = !{!"vm.c;show"}
!261 = !{!"branch_weights", i32 789, i32 949}
!262 = !{!"VP", i32 1, i64 117, i64 1, i64 76, i64 4, i64 33, i64 3, i64 6}
!263 = !{!"branch_weights", i32 949, i32 0}
!264 = !{!"VP", i32 1, i64 141, i64 1, i64 92, i64 4, i64 40, i64 3, i64 7}
!265 = distinct !{!265, !142}
!266 = !{!"function_entry_count", i64 118148}
!267 = !{!"vm.c;compare"}
!268 = !{!"branch_weights", i32 118148, i32 0}
!269 = !{!"branch_weights", i32 0, i32 115784, i32 2364, i32 0}
!270 = distinct !{!270, !142}
!271 = !{!"function_entry_count", i64 1629}
!272 = !{!"vm.c;slot"}
!273 = !{!"branch_weights", i32 1623, i32 6}
!274 = !{!115, !115, i64 0}
!275 = !{!"branch_weights", i32 1, i32 5}
!276 = !{!"branch_weights", i32 0, i32 6}
!277 = !{!"branch_weights", i32 191, i32 1}
!278 = !{!"branch_weights", i32 62, i32 62}
!279 = !{!"branch_weights", i32 191, i32 3777}
!280 = distinct !{!280, !142}
!281 = !{!"branch_weights", i32 1629, i32 0}
!282 = !{!"branch_weights", i32 1, i32 1628}
!283 = !{!"branch_weights", i32 1628, i32 4702}
!284 = !{!"branch_weights", i32 1922, i32 104}
!285 = !{!"branch_weights", i32 1629, i32 397}
!286 = distinct !{!286, !142, !287, !192, !193}
!287 = !{!"llvm.loop.peeled.count", i32 4}
!288 = distinct !{!288, !191, !192, !193}
!289 = !{!"function_entry_count", i64 2}
!290 = !{!"vm.c;new_list"}
!291 = !{!"branch_weights", i32 0, i32 2}
!292 = !{!"vm.c;new_map"}
!293 = !{!"vm.c;length_of"}
!294 = !{!"function_entry_count", i64 1566}
!295 = !{!"vm.c;push_onto"}
!296 = !{!"branch_weights", i32 1566, i32 0}
!297 = !{!"vm.c;sort_list"}
!298 = !{!"branch_weights", i32 2, i32 0}
!299 = !{!"vm.c;reverse"}
!300 = !{!"branch_weights", i32 5249, i32 127}
!301 = distinct !{!301, !142}
!302 = !{!"vm.c;keys"}
!303 = !{!"branch_weights", i32 42, i32 86}
!304 = !{!"branch_weights", i32 16257, i32 127}
!305 = distinct !{!305, !142}
!306 = !{!"vm.c;join"}
!307 = distinct !{!307, !142, !191, !308}
!308 = !{!"llvm.loop.estimated_trip_count", i32 41}
!309 = !{!"vm.c;split"}
!310 = !{!"branch_weights", i32 0, i32 42}
!311 = !{!"VP", i32 1, i64 6, i64 1, i64 4, i64 4, i64 1, i64 3, i64 0}
!312 = !{!"branch_weights", i32 127, i32 5249}
!313 = distinct !{!313, !142}
!314 = !{!"vm.c;search"}
!315 = !{!"branch_weights", i32 783, i32 0}
!316 = !{!"branch_weights", i32 639, i32 1}
!317 = !{!"branch_weights", i32 143, i32 7324}
!318 = distinct !{!318, !142}
!319 = !{!"branch_weights", i32 3525, i32 3799}
!320 = !{!"branch_weights", i32 6828, i32 639}
!321 = !{!"vm.c;distance"}
!322 = !{!129, !129, i64 0}
!323 = !{!"branch_weights", i32 127, i32 6350}
!324 = distinct !{!324, !142, !325, !326, !327}
!325 = !{!"llvm.loop.isvectorized", i32 1}
!326 = !{!"llvm.loop.unroll.runtime.disable"}
!327 = !{!"llvm.loop.estimated_trip_count", i32 51}
!328 = !{!"branch_weights", i32 1, i32 202}
!329 = !{!"branch_weights", i32 127, i32 127}
!330 = distinct !{!330, !142, !326, !325, !331}
!331 = !{!"llvm.loop.estimated_trip_count", i32 2}
!332 = !{!"branch_weights", i32 127, i32 25857}
!333 = distinct !{!333, !142}
!334 = !{!"branch_weights", i32 202, i32 41007}
!335 = distinct !{!335, !142}
!336 = !{!"function_entry_count", i64 825}
!337 = !{!"vm.c;sort"}
!338 = !{!"branch_weights", i32 2, i32 823}
!339 = !{!"branch_weights", i32 3073, i32 2847}
!340 = distinct !{!340, !142, !341, !192, !193}
!341 = !{!"llvm.loop.peeled.count", i32 2}
!342 = !{!"branch_weights", i32 2388, i32 2847}
!343 = distinct !{!343, !142, !341, !192, !193}
!344 = !{!"branch_weights", i32 2024, i32 823}
!345 = !{!"branch_weights", i32 823, i32 0}
