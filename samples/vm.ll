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
define dso_local noundef i32 @main(i32 noundef %0, ptr noundef readonly captures(none) %1) local_unnamed_addr #0 !dbg !115 !prof !118 {
  %3 = icmp sgt i32 %0, 1, !dbg !119
  br i1 %3, label %4, label %11, !dbg !120, !prof !121

4:                                                ; preds = %2
  %5 = getelementptr inbounds nuw i8, ptr %1, i64 8, !dbg !122
  %6 = load ptr, ptr %5, align 8, !dbg !122, !tbaa !123
  %7 = tail call i32 @strcmp(ptr noundef nonnull dereferenceable(1) %6, ptr noundef nonnull dereferenceable(3) @.str) #22, !dbg !126
  %8 = freeze i32 %7, !dbg !127
  %9 = icmp eq i32 %8, 0, !dbg !127
  %10 = select i1 %9, i64 2, i64 1, !dbg !128, !prof !129
  br label %11, !dbg !128

11:                                               ; preds = %4, %2
  %12 = phi i1 [ false, %2 ], [ %9, %4 ]
  %13 = phi i64 [ 1, %2 ], [ %10, %4 ], !dbg !128
  %14 = getelementptr inbounds nuw ptr, ptr %1, i64 %13, !dbg !130
  %15 = load ptr, ptr %14, align 8, !dbg !131, !tbaa !123
  %16 = icmp eq ptr %15, null, !dbg !132
  br i1 %16, label %24, label %17, !dbg !133, !prof !134

17:                                               ; preds = %11
  %18 = tail call noalias ptr @fopen(ptr noundef nonnull %15, ptr noundef nonnull @.str.1), !dbg !135
  %19 = icmp eq ptr %18, null, !dbg !136
  br i1 %19, label %23, label %20, !dbg !137

20:                                               ; preds = %17
  %21 = tail call i64 @fread(ptr noundef nonnull @main.script, i64 noundef 1, i64 noundef 65535, ptr noundef nonnull %18), !dbg !138
  %22 = icmp eq i64 %21, 0, !dbg !139
  br i1 %22, label %23, label %24, !dbg !140

23:                                               ; preds = %20, %17
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.2, ptr noundef nonnull %15) #23, !dbg !141
  unreachable, !dbg !141

24:                                               ; preds = %11, %20
  %25 = phi ptr [ @main.script, %20 ], [ @builtin, %11 ], !dbg !142
  store ptr %25, ptr @source, align 8, !dbg !143, !tbaa !123
  tail call fastcc void @advance(), !dbg !146
  %26 = load i8, ptr @token, align 16, !dbg !147, !tbaa !148
  %27 = icmp eq i8 %26, 0, !dbg !149
  br i1 %27, label %124, label %28, !dbg !150, !prof !151

28:                                               ; preds = %24, %114
  %29 = tail call i32 @bcmp(ptr noundef nonnull dereferenceable(3) @token, ptr noundef nonnull dereferenceable(3) @.str.4, i64 3), !dbg !152
  %30 = icmp eq i32 %29, 0, !dbg !157
  br i1 %30, label %32, label %31, !dbg !158, !prof !159

31:                                               ; preds = %28
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.17, ptr noundef nonnull @.str.4, ptr noundef nonnull @token) #23, !dbg !160
  unreachable, !dbg !160

32:                                               ; preds = %28
  tail call fastcc void @advance(), !dbg !161
  %33 = load i32, ptr @function_count, align 4, !dbg !162, !tbaa !111
  %34 = icmp eq i32 %33, 64, !dbg !163
  br i1 %34, label %35, label %36, !dbg !164, !prof !165

35:                                               ; preds = %32
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.5) #23, !dbg !166
  unreachable, !dbg !166

36:                                               ; preds = %32
  %37 = add nsw i32 %33, 1, !dbg !167
  store i32 %37, ptr @function_count, align 4, !dbg !168, !tbaa !111
  %38 = sext i32 %33 to i64, !dbg !169
  %39 = getelementptr inbounds %struct.Function, ptr @functions, i64 %38, !dbg !170
  %40 = tail call ptr @strcpy(ptr noundef nonnull dereferenceable(1) %39, ptr noundef nonnull dereferenceable(1) @token) #24, !dbg !171
  tail call fastcc void @advance(), !dbg !172
  %41 = load i16, ptr @token, align 16, !dbg !173
  %42 = icmp eq i16 %41, 40, !dbg !173
  br i1 %42, label %44, label %43, !dbg !176, !prof !159

43:                                               ; preds = %36
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.17, ptr noundef nonnull @.str.6, ptr noundef nonnull @token) #23, !dbg !177
  unreachable, !dbg !177

44:                                               ; preds = %36
  tail call fastcc void @advance(), !dbg !178
  store i32 0, ptr @local_count, align 4, !dbg !179, !tbaa !111
  %45 = load i16, ptr @token, align 16, !dbg !180
  %46 = icmp eq i16 %45, 41, !dbg !180
  br i1 %46, label %47, label %83, !dbg !182, !prof !183

47:                                               ; preds = %109, %44
  tail call fastcc void @advance(), !dbg !184
  %48 = load i32, ptr @local_count, align 4, !dbg !185, !tbaa !111
  %49 = getelementptr inbounds nuw i8, ptr %39, i64 32, !dbg !186
  store i32 %48, ptr %49, align 8, !dbg !187, !tbaa !188
  %50 = load i32, ptr @code_length, align 4, !dbg !190, !tbaa !111
  %51 = getelementptr inbounds nuw i8, ptr %39, i64 48, !dbg !191
  store i32 %50, ptr %51, align 8, !dbg !192, !tbaa !193
  tail call fastcc void @block(), !dbg !194
  %52 = load i32, ptr @code_length, align 4, !dbg !195, !tbaa !111
  %53 = icmp eq i32 %52, 4096, !dbg !200
  br i1 %53, label %54, label %55, !dbg !201, !prof !202

54:                                               ; preds = %47
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.43) #23, !dbg !203
  unreachable, !dbg !203

55:                                               ; preds = %47
  %56 = load i64, ptr @constants.0, align 8, !dbg !204, !tbaa !205
  %57 = trunc i64 %56 to i32, !dbg !208
  %58 = sext i32 %52 to i64, !dbg !195
  %59 = getelementptr inbounds %struct.Code, ptr @code, i64 %58, !dbg !209
  %60 = load i32, ptr @line, align 4, !dbg !210, !tbaa !111
  store i32 0, ptr %59, align 4, !dbg !211, !tbaa !111
  %61 = getelementptr inbounds nuw i8, ptr %59, i64 4, !dbg !211
  store i32 %57, ptr %61, align 4, !dbg !211, !tbaa !111
  %62 = getelementptr inbounds nuw i8, ptr %59, i64 8, !dbg !211
  store i32 %60, ptr %62, align 4, !dbg !211, !tbaa !111
  %63 = add nsw i32 %52, 1, !dbg !212
  store i32 %63, ptr @code_length, align 4, !dbg !213, !tbaa !111
  %64 = load i64, ptr @constants.1, align 8, !dbg !214, !tbaa !217
  %65 = icmp eq i64 %56, %64, !dbg !218
  %66 = load ptr, ptr @constants.2, align 8, !dbg !219, !tbaa !220
  br i1 %65, label %67, label %76, !dbg !221, !prof !222

67:                                               ; preds = %55
  %68 = shl nsw i64 %56, 1, !dbg !223
  %69 = add nsw i64 %68, 4, !dbg !224
  store i64 %69, ptr @constants.1, align 8, !dbg !225, !tbaa !217
  %70 = shl i64 %69, 4, !dbg !226
  %71 = tail call ptr @realloc(ptr noundef %66, i64 noundef %70) #25, !dbg !227
  %72 = icmp eq ptr %71, null, !dbg !230
  br i1 %72, label %73, label %74, !dbg !231, !prof !232

73:                                               ; preds = %67
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.41) #23, !dbg !233
  unreachable, !dbg !233

74:                                               ; preds = %67
  store ptr %71, ptr @constants.2, align 8, !dbg !234, !tbaa !220
  %75 = load i64, ptr @constants.0, align 8, !dbg !235, !tbaa !205
  br label %76, !dbg !236

76:                                               ; preds = %55, %74
  %77 = phi i64 [ %75, %74 ], [ %56, %55 ], !dbg !235
  %78 = phi ptr [ %71, %74 ], [ %66, %55 ], !dbg !237
  %79 = add nsw i64 %77, 1, !dbg !238
  store i64 %79, ptr @constants.0, align 8, !dbg !239, !tbaa !205
  %80 = getelementptr inbounds %struct.Value, ptr %78, i64 %77, !dbg !240
  store i32 0, ptr %80, align 8, !dbg !241, !tbaa !111
  %81 = getelementptr inbounds nuw i8, ptr %80, i64 8, !dbg !241
  store i64 0, ptr %81, align 8, !dbg !241, !tbaa !148
  %82 = icmp eq i32 %63, 4096, !dbg !242
  br i1 %82, label %113, label %114, !dbg !244, !prof !165

83:                                               ; preds = %44, %109
  %84 = phi i16 [ %110, %109 ], [ %45, %44 ]
  %85 = phi i32 [ %111, %109 ], [ 0, %44 ], !dbg !245
  %86 = icmp eq i32 %85, 64, !dbg !248
  br i1 %86, label %97, label %87, !dbg !249, !prof !250

87:                                               ; preds = %83
  %88 = zext i16 %84 to i64, !dbg !251
  %89 = tail call ptr @__ctype_b_loc() #26, !dbg !252
  %90 = load ptr, ptr %89, align 8, !dbg !252, !tbaa !253
  %91 = shl i64 %88, 56, !dbg !252
  %92 = ashr exact i64 %91, 55, !dbg !252
  %93 = getelementptr inbounds i8, ptr %90, i64 %92, !dbg !252
  %94 = load i16, ptr %93, align 2, !dbg !252, !tbaa !255
  %95 = and i16 %94, 1024, !dbg !252
  %96 = icmp eq i16 %95, 0, !dbg !257
  br i1 %96, label %97, label %98, !dbg !258, !prof !250

97:                                               ; preds = %87, %83
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.18, ptr noundef nonnull @token) #23, !dbg !259
  unreachable, !dbg !259

98:                                               ; preds = %87
  %99 = sext i32 %85 to i64, !dbg !260
  %100 = getelementptr inbounds [32 x i8], ptr @locals, i64 %99, !dbg !260
  %101 = tail call ptr @strcpy(ptr noundef nonnull dereferenceable(1) %100, ptr noundef nonnull dereferenceable(1) @token) #24, !dbg !261
  tail call fastcc void @advance(), !dbg !262
  %102 = load i32, ptr @local_count, align 4, !dbg !263, !tbaa !111
  %103 = add nsw i32 %102, 1, !dbg !264
  store i32 %103, ptr @local_count, align 4, !dbg !265, !tbaa !111
  %104 = load i16, ptr @token, align 16, !dbg !266
  %105 = icmp eq i16 %104, 44, !dbg !266
  br i1 %105, label %106, label %109, !dbg !268, !prof !269

106:                                              ; preds = %98
  tail call fastcc void @advance(), !dbg !270
  %107 = load i32, ptr @local_count, align 4, !dbg !245, !tbaa !111
  %108 = load i16, ptr @token, align 16, !dbg !180
  br label %109, !dbg !266

109:                                              ; preds = %106, %98
  %110 = phi i16 [ %108, %106 ], [ %104, %98 ], !dbg !180
  %111 = phi i32 [ %107, %106 ], [ %103, %98 ]
  %112 = icmp eq i16 %110, 41, !dbg !180
  br i1 %112, label %47, label %83, !dbg !251, !prof !271, !llvm.loop !272

113:                                              ; preds = %76
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.43) #23, !dbg !276
  unreachable, !dbg !276

114:                                              ; preds = %76
  %115 = sext i32 %63 to i64, !dbg !277
  %116 = getelementptr inbounds %struct.Code, ptr @code, i64 %115, !dbg !278
  store i32 11, ptr %116, align 4, !dbg !279, !tbaa !111
  %117 = getelementptr inbounds nuw i8, ptr %116, i64 4, !dbg !279
  store i32 0, ptr %117, align 4, !dbg !279, !tbaa !111
  %118 = getelementptr inbounds nuw i8, ptr %116, i64 8, !dbg !279
  store i32 %60, ptr %118, align 4, !dbg !279, !tbaa !111
  %119 = add nsw i32 %52, 2, !dbg !280
  store i32 %119, ptr @code_length, align 4, !dbg !281, !tbaa !111
  %120 = load i32, ptr @local_count, align 4, !dbg !282, !tbaa !111
  %121 = getelementptr inbounds nuw i8, ptr %39, i64 52, !dbg !283
  store i32 %120, ptr %121, align 4, !dbg !284, !tbaa !285
  %122 = load i8, ptr @token, align 16, !dbg !147, !tbaa !148
  %123 = icmp eq i8 %122, 0, !dbg !286
  br i1 %123, label %124, label %28, !dbg !287, !prof !288, !llvm.loop !289

124:                                              ; preds = %114, %24
  %125 = load i32, ptr @function_count, align 4, !dbg !292, !tbaa !111
  %126 = sext i32 %125 to i64, !dbg !293
  %127 = getelementptr %struct.Function, ptr @functions, i64 %126, !dbg !293
  %128 = getelementptr i8, ptr %127, i64 -56, !dbg !293
  %129 = tail call i32 @strcmp(ptr noundef nonnull dereferenceable(1) %128, ptr noundef nonnull dereferenceable(5) @.str.9) #22, !dbg !294
  %130 = icmp eq i32 %129, 0, !dbg !295
  br i1 %130, label %132, label %131, !dbg !296, !prof !134

131:                                              ; preds = %124
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.10) #23, !dbg !297
  unreachable, !dbg !297

132:                                              ; preds = %124
  br i1 %12, label %133, label %188, !dbg !298, !prof !121

133:                                              ; preds = %132
  %134 = load i32, ptr @code_length, align 4, !dbg !299, !tbaa !111
  %135 = icmp sgt i32 %134, 0, !dbg !302
  br i1 %135, label %136, label %190, !dbg !303

136:                                              ; preds = %133, %183
  %137 = phi i64 [ %184, %183 ], [ 0, %133 ]
  %138 = phi i32 [ %152, %183 ], [ 13, %133 ]
  %139 = load i32, ptr @function_count, align 4, !dbg !304, !tbaa !111
  %140 = icmp slt i32 %138, %139, !dbg !305
  br i1 %140, label %141, label %151, !dbg !306

141:                                              ; preds = %136
  %142 = sext i32 %138 to i64, !dbg !307
  %143 = getelementptr inbounds %struct.Function, ptr @functions, i64 %142, !dbg !307
  %144 = getelementptr inbounds nuw i8, ptr %143, i64 48, !dbg !308
  %145 = load i32, ptr %144, align 8, !dbg !308, !tbaa !193
  %146 = zext i32 %145 to i64, !dbg !309
  %147 = icmp eq i64 %137, %146, !dbg !309
  br i1 %147, label %148, label %151, !dbg !310

148:                                              ; preds = %141
  %149 = add nsw i32 %138, 1, !dbg !311
  %150 = tail call i32 (ptr, ...) @printf(ptr noundef nonnull dereferenceable(1) @.str.65, ptr noundef nonnull %143), !dbg !312
  br label %151, !dbg !312

151:                                              ; preds = %148, %141, %136
  %152 = phi i32 [ %149, %148 ], [ %138, %141 ], [ %138, %136 ], !dbg !313
  %153 = getelementptr inbounds nuw %struct.Code, ptr @code, i64 %137, !dbg !314
  %154 = load i32, ptr %153, align 4, !dbg !315, !tbaa !316
  %155 = zext i32 %154 to i64, !dbg !318
  %156 = shl i64 %155, 2, !dbg !318
  %157 = call ptr @llvm.load.relative.i64(ptr @disassemble.names.rel, i64 %156), !dbg !318
  %158 = trunc nuw nsw i64 %137 to i32, !dbg !319
  %159 = tail call i32 (ptr, ...) @printf(ptr noundef nonnull dereferenceable(1) @.str.66, i32 noundef %158, ptr noundef %157), !dbg !319
  %160 = load i32, ptr %153, align 4, !dbg !320, !tbaa !316
  switch i32 %160, label %179 [
    i32 0, label %161
    i32 10, label %173
  ], !dbg !321

161:                                              ; preds = %151
  %162 = load ptr, ptr @constants.2, align 8, !dbg !322, !tbaa !220
  %163 = getelementptr inbounds nuw i8, ptr %153, i64 4, !dbg !323
  %164 = load i32, ptr %163, align 4, !dbg !323, !tbaa !324
  %165 = sext i32 %164 to i64, !dbg !325
  %166 = getelementptr inbounds %struct.Value, ptr %162, i64 %165, !dbg !325
  %167 = tail call { i32, i64 } @text_of(ptr noundef %166), !dbg !326
  %168 = extractvalue { i32, i64 } %167, 1, !dbg !329
  %169 = inttoptr i64 %168 to ptr, !dbg !330
  %170 = getelementptr inbounds nuw i8, ptr %169, i64 16, !dbg !331
  %171 = load ptr, ptr %170, align 8, !dbg !331, !tbaa !332
  %172 = tail call i32 @puts(ptr noundef nonnull dereferenceable(1) %171), !dbg !333
  br label %183, !dbg !334

173:                                              ; preds = %151
  %174 = getelementptr inbounds nuw i8, ptr %153, i64 4, !dbg !335
  %175 = load i32, ptr %174, align 4, !dbg !335, !tbaa !324
  %176 = sext i32 %175 to i64, !dbg !336
  %177 = getelementptr inbounds %struct.Function, ptr @functions, i64 %176, !dbg !336
  %178 = tail call i32 @puts(ptr noundef nonnull dereferenceable(1) %177), !dbg !337
  br label %183, !dbg !337

179:                                              ; preds = %151
  %180 = getelementptr inbounds nuw i8, ptr %153, i64 4, !dbg !338
  %181 = load i32, ptr %180, align 4, !dbg !338, !tbaa !324
  %182 = tail call i32 (ptr, ...) @printf(ptr noundef nonnull dereferenceable(1) @.str.67, i32 noundef %181), !dbg !339
  br label %183

183:                                              ; preds = %179, %173, %161
  %184 = add nuw nsw i64 %137, 1, !dbg !340
  %185 = load i32, ptr @code_length, align 4, !dbg !299, !tbaa !111
  %186 = sext i32 %185 to i64, !dbg !341
  %187 = icmp slt i64 %184, %186, !dbg !341
  br i1 %187, label %136, label %190, !dbg !342, !llvm.loop !343

188:                                              ; preds = %132
  %189 = tail call fastcc { i32, i64 } @call(ptr noundef nonnull %128, ptr noundef nonnull @stack), !dbg !346
  br label %190

190:                                              ; preds = %183, %133, %188
  ret i32 0, !dbg !347
}

; Function Attrs: mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite)
declare void @llvm.lifetime.start.p0(ptr captures(none)) #1

; Function Attrs: mustprogress nocallback nofree nounwind willreturn memory(argmem: read)
declare !dbg !348 i32 @strcmp(ptr noundef captures(none), ptr noundef captures(none)) local_unnamed_addr #2

; Function Attrs: nofree nounwind
declare !dbg !350 noalias noundef ptr @fopen(ptr noundef readonly captures(none), ptr noundef readonly captures(none)) local_unnamed_addr #3

; Function Attrs: nofree nounwind
declare !dbg !352 noundef i64 @fread(ptr noundef writeonly captures(none), i64 noundef, i64 noundef, ptr noundef captures(none)) local_unnamed_addr #3

; Function Attrs: cold nofree noreturn nounwind uwtable
define internal void @fail(ptr noundef readonly captures(none) %0, ...) unnamed_addr #4 !dbg !353 !prof !354 {
  %2 = alloca [1 x %struct.__va_list_tag], align 16
  call void @llvm.lifetime.start.p0(ptr nonnull %2) #24, !dbg !355
  call void @llvm.va_start.p0(ptr nonnull %2), !dbg !356
  %3 = load ptr, ptr @stderr, align 8, !dbg !357, !tbaa !358
  %4 = load i32, ptr @line, align 4, !dbg !360, !tbaa !111
  %5 = call i32 (ptr, ptr, ...) @fprintf(ptr noundef %3, ptr noundef nonnull @.str.3, i32 noundef %4) #27, !dbg !361
  %6 = load ptr, ptr @stderr, align 8, !dbg !362, !tbaa !358
  %7 = call i32 @vfprintf(ptr noundef %6, ptr noundef %0, ptr noundef nonnull %2) #27, !dbg !363
  %8 = load ptr, ptr @stderr, align 8, !dbg !364, !tbaa !358
  %9 = call i32 @fputc(i32 noundef 10, ptr noundef %8), !dbg !365
  call void @exit(i32 noundef 1) #28, !dbg !366
  unreachable, !dbg !366
}

; Function Attrs: inlinehint nounwind uwtable
define internal fastcc { i32, i64 } @call(ptr noundef readonly captures(none) %0, ptr noundef %1) unnamed_addr #5 !dbg !367 !prof !368 !PGOFuncName !369 {
  %3 = getelementptr inbounds nuw i8, ptr %0, i64 40, !dbg !370
  %4 = load ptr, ptr %3, align 8, !dbg !370, !tbaa !371
  %5 = icmp eq ptr %4, null, !dbg !372
  br i1 %5, label %19, label %6, !dbg !373, !prof !374

6:                                                ; preds = %2
  %7 = icmp eq ptr %4, @length_of, !dbg !375
  br i1 %7, label %8, label %17, !dbg !375, !prof !376

8:                                                ; preds = %6
  %9 = load i32, ptr %1, align 8, !dbg !377, !tbaa !380
  %10 = icmp eq i32 %9, 0, !dbg !382
  br i1 %10, label %11, label %12, !dbg !383, !prof !384

11:                                               ; preds = %8
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.81) #23, !dbg !385
  unreachable, !dbg !385

12:                                               ; preds = %8
  %13 = getelementptr inbounds nuw i8, ptr %1, i64 8, !dbg !386
  %14 = load ptr, ptr %13, align 8, !dbg !386, !tbaa !148
  %15 = load i64, ptr %14, align 8, !dbg !387, !tbaa !205
  %16 = insertvalue { i32, i64 } { i32 0, i64 poison }, i64 %15, 1, !dbg !388
  br label %317, !dbg !375

17:                                               ; preds = %6
  %18 = tail call { i32, i64 } %4(ptr noundef %1) #24, !dbg !375, !prof !391
  br label %317, !dbg !375

19:                                               ; preds = %2
  %20 = getelementptr inbounds nuw i8, ptr %1, i64 4096, !dbg !392
  %21 = icmp ugt ptr %20, getelementptr inbounds nuw (i8, ptr @stack, i64 262144), !dbg !393
  br i1 %21, label %22, label %23, !dbg !394, !prof !395

22:                                               ; preds = %19
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.71) #23, !dbg !396
  unreachable, !dbg !396

23:                                               ; preds = %19
  %24 = getelementptr inbounds nuw i8, ptr %0, i64 52, !dbg !397
  %25 = load i32, ptr %24, align 4, !dbg !397, !tbaa !285
  %26 = sext i32 %25 to i64, !dbg !398
  %27 = getelementptr inbounds %struct.Value, ptr %1, i64 %26, !dbg !399
  %28 = getelementptr inbounds nuw i8, ptr %0, i64 48, !dbg !400
  %29 = load i32, ptr %28, align 8, !dbg !400, !tbaa !193
  %30 = sext i32 %29 to i64, !dbg !401
  %31 = getelementptr inbounds %struct.Code, ptr @code, i64 %30, !dbg !402
  br label %32, !dbg !403

32:                                               ; preds = %46, %23
  %33 = phi ptr [ %31, %23 ], [ %47, %46 ], !dbg !404
  %34 = phi ptr [ %27, %23 ], [ %48, %46 ], !dbg !404
  %35 = getelementptr inbounds nuw i8, ptr %33, i64 12, !dbg !405
  %36 = load i32, ptr %33, align 4, !dbg !406, !tbaa !111
  %37 = getelementptr inbounds nuw i8, ptr %33, i64 4, !dbg !406
  %38 = load i32, ptr %37, align 4, !dbg !406, !tbaa !111
  %39 = getelementptr inbounds nuw i8, ptr %33, i64 8, !dbg !406
  %40 = load i32, ptr %39, align 4, !dbg !406, !tbaa !111
  store i32 %40, ptr @line, align 4, !dbg !407, !tbaa !111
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
  ], !dbg !408, !prof !409

41:                                               ; preds = %32
  %42 = getelementptr inbounds nuw i8, ptr %34, i64 16, !dbg !410
  %43 = load ptr, ptr @constants.2, align 8, !dbg !411, !tbaa !220
  %44 = sext i32 %38 to i64, !dbg !412
  %45 = getelementptr inbounds %struct.Value, ptr %43, i64 %44, !dbg !412
  tail call void @llvm.memcpy.p0.p0.i64(ptr noundef nonnull align 8 dereferenceable(16) %34, ptr noundef nonnull align 8 dereferenceable(16) %45, i64 16, i1 false), !dbg !413, !tbaa.struct !414
  br label %46, !dbg !415

46:                                               ; preds = %41, %49, %53, %90, %125, %128, %130, %178, %191, %203, %215, %227, %306, %145, %142, %160, %175, %157, %172
  %47 = phi ptr [ %35, %41 ], [ %35, %172 ], [ %35, %157 ], [ %177, %175 ], [ %162, %160 ], [ %35, %142 ], [ %147, %145 ], [ %35, %306 ], [ %35, %227 ], [ %35, %215 ], [ %35, %203 ], [ %35, %191 ], [ %35, %178 ], [ %132, %130 ], [ %35, %128 ], [ %35, %125 ], [ %35, %90 ], [ %35, %53 ], [ %35, %49 ]
  %48 = phi ptr [ %42, %41 ], [ %164, %172 ], [ %149, %157 ], [ %34, %175 ], [ %34, %160 ], [ %134, %142 ], [ %134, %145 ], [ %240, %306 ], [ %228, %227 ], [ %216, %215 ], [ %204, %203 ], [ %192, %191 ], [ %190, %178 ], [ %34, %130 ], [ %129, %128 ], [ %93, %125 ], [ %58, %90 ], [ %56, %53 ], [ %50, %49 ]
  br label %32, !dbg !405

49:                                               ; preds = %32
  %50 = getelementptr inbounds nuw i8, ptr %34, i64 16, !dbg !416
  %51 = sext i32 %38 to i64, !dbg !417
  %52 = getelementptr inbounds %struct.Value, ptr %1, i64 %51, !dbg !417
  tail call void @llvm.memcpy.p0.p0.i64(ptr noundef nonnull align 8 dereferenceable(16) %34, ptr noundef nonnull align 8 dereferenceable(16) %52, i64 16, i1 false), !dbg !418, !tbaa.struct !414
  br label %46, !dbg !419

53:                                               ; preds = %32
  %54 = sext i32 %38 to i64, !dbg !420
  %55 = getelementptr inbounds %struct.Value, ptr %1, i64 %54, !dbg !420
  %56 = getelementptr inbounds i8, ptr %34, i64 -16, !dbg !421
  tail call void @llvm.memcpy.p0.p0.i64(ptr noundef nonnull align 8 dereferenceable(16) %55, ptr noundef nonnull align 8 dereferenceable(16) %56, i64 16, i1 false), !dbg !422, !tbaa.struct !414
  br label %46, !dbg !423

57:                                               ; preds = %32
  %58 = getelementptr inbounds i8, ptr %34, i64 -16, !dbg !424
  %59 = getelementptr inbounds i8, ptr %34, i64 -32, !dbg !425
  %60 = load i32, ptr %59, align 8, !dbg !426
  %61 = getelementptr inbounds i8, ptr %34, i64 -24, !dbg !426
  %62 = load i64, ptr %61, align 8, !dbg !426
  %63 = load i32, ptr %58, align 8, !dbg !426
  %64 = getelementptr inbounds i8, ptr %34, i64 -8, !dbg !426
  %65 = load i64, ptr %64, align 8, !dbg !426
  switch i32 %60, label %69 [
    i32 3, label %66
    i32 2, label %73
  ], !dbg !427, !prof !430

66:                                               ; preds = %57
  %67 = inttoptr i64 %62 to ptr, !dbg !431
  %68 = tail call fastcc ptr @slot(ptr noundef %67, i32 %63, i64 %65), !dbg !432
  br label %90, !dbg !433

69:                                               ; preds = %57
  %70 = zext i32 %60 to i64, !dbg !434
  %71 = getelementptr inbounds nuw ptr, ptr @type_names, i64 %70, !dbg !434
  %72 = load ptr, ptr %71, align 8, !dbg !434, !tbaa !123
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.73, ptr noundef nonnull @.str.76, ptr noundef %72) #23, !dbg !437
  unreachable, !dbg !437

73:                                               ; preds = %57
  %74 = inttoptr i64 %62 to ptr, !dbg !438
  %75 = icmp eq i32 %63, 0, !dbg !439
  br i1 %75, label %80, label %76, !dbg !441, !prof !442

76:                                               ; preds = %73
  %77 = zext i32 %63 to i64, !dbg !443
  %78 = getelementptr inbounds nuw ptr, ptr @type_names, i64 %77, !dbg !443
  %79 = load ptr, ptr %78, align 8, !dbg !443, !tbaa !123
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.73, ptr noundef nonnull @.str.74, ptr noundef %79) #23, !dbg !444
  unreachable, !dbg !444

80:                                               ; preds = %73
  %81 = icmp sgt i64 %65, -1, !dbg !445
  %82 = load i64, ptr %74, align 8, !dbg !446, !tbaa !205
  %83 = icmp slt i64 %65, %82
  %84 = select i1 %81, i1 %83, i1 false, !dbg !447, !prof !448
  br i1 %84, label %86, label %85, !dbg !447, !prof !448

85:                                               ; preds = %80
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.72, i64 noundef %65, i64 noundef %82) #23, !dbg !449
  unreachable, !dbg !449

86:                                               ; preds = %80
  %87 = getelementptr inbounds nuw i8, ptr %74, i64 24, !dbg !450
  %88 = load ptr, ptr %87, align 8, !dbg !450, !tbaa !220
  %89 = getelementptr inbounds nuw %struct.Value, ptr %88, i64 %65, !dbg !451
  br label %90

90:                                               ; preds = %66, %86
  %91 = phi ptr [ %68, %66 ], [ %89, %86 ], !dbg !452
  tail call void @llvm.memcpy.p0.p0.i64(ptr noundef nonnull align 8 dereferenceable(16) %59, ptr noundef nonnull align 8 dereferenceable(16) %91, i64 16, i1 false), !dbg !453, !tbaa.struct !414
  br label %46, !dbg !454

92:                                               ; preds = %32
  %93 = getelementptr inbounds i8, ptr %34, i64 -48, !dbg !455
  %94 = getelementptr inbounds i8, ptr %34, i64 -32, !dbg !456
  %95 = load i32, ptr %93, align 8, !dbg !457
  %96 = getelementptr inbounds i8, ptr %34, i64 -40, !dbg !457
  %97 = load i64, ptr %96, align 8, !dbg !457
  %98 = load i32, ptr %94, align 8, !dbg !457
  %99 = getelementptr inbounds i8, ptr %34, i64 -24, !dbg !457
  %100 = load i64, ptr %99, align 8, !dbg !457
  switch i32 %95, label %104 [
    i32 3, label %101
    i32 2, label %108
  ], !dbg !458, !prof !430

101:                                              ; preds = %92
  %102 = inttoptr i64 %97 to ptr, !dbg !460
  %103 = tail call fastcc ptr @slot(ptr noundef %102, i32 %98, i64 %100), !dbg !461
  br label %125, !dbg !462

104:                                              ; preds = %92
  %105 = zext i32 %95 to i64, !dbg !463
  %106 = getelementptr inbounds nuw ptr, ptr @type_names, i64 %105, !dbg !463
  %107 = load ptr, ptr %106, align 8, !dbg !463, !tbaa !123
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.73, ptr noundef nonnull @.str.76, ptr noundef %107) #23, !dbg !465
  unreachable, !dbg !465

108:                                              ; preds = %92
  %109 = inttoptr i64 %97 to ptr, !dbg !466
  %110 = icmp eq i32 %98, 0, !dbg !467
  br i1 %110, label %115, label %111, !dbg !469, !prof !442

111:                                              ; preds = %108
  %112 = zext i32 %98 to i64, !dbg !470
  %113 = getelementptr inbounds nuw ptr, ptr @type_names, i64 %112, !dbg !470
  %114 = load ptr, ptr %113, align 8, !dbg !470, !tbaa !123
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.73, ptr noundef nonnull @.str.74, ptr noundef %114) #23, !dbg !471
  unreachable, !dbg !471

115:                                              ; preds = %108
  %116 = icmp sgt i64 %100, -1, !dbg !472
  %117 = load i64, ptr %109, align 8, !dbg !473, !tbaa !205
  %118 = icmp slt i64 %100, %117
  %119 = select i1 %116, i1 %118, i1 false, !dbg !474, !prof !448
  br i1 %119, label %121, label %120, !dbg !474, !prof !448

120:                                              ; preds = %115
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.72, i64 noundef %100, i64 noundef %117) #23, !dbg !475
  unreachable, !dbg !475

121:                                              ; preds = %115
  %122 = getelementptr inbounds nuw i8, ptr %109, i64 24, !dbg !476
  %123 = load ptr, ptr %122, align 8, !dbg !476, !tbaa !220
  %124 = getelementptr inbounds nuw %struct.Value, ptr %123, i64 %100, !dbg !477
  br label %125

125:                                              ; preds = %101, %121
  %126 = phi ptr [ %103, %101 ], [ %124, %121 ], !dbg !478
  %127 = getelementptr inbounds i8, ptr %34, i64 -16, !dbg !479
  tail call void @llvm.memcpy.p0.p0.i64(ptr noundef nonnull align 8 dereferenceable(16) %126, ptr noundef nonnull align 8 dereferenceable(16) %127, i64 16, i1 false), !dbg !480, !tbaa.struct !414
  br label %46, !dbg !481

128:                                              ; preds = %32
  %129 = getelementptr inbounds i8, ptr %34, i64 -16, !dbg !482
  br label %46, !dbg !483

130:                                              ; preds = %32
  %131 = sext i32 %38 to i64, !dbg !484
  %132 = getelementptr inbounds %struct.Code, ptr @code, i64 %131, !dbg !485
  br label %46, !dbg !486

133:                                              ; preds = %32
  %134 = getelementptr inbounds i8, ptr %34, i64 -16, !dbg !487
  %135 = load i32, ptr %134, align 8, !dbg !488
  %136 = getelementptr inbounds i8, ptr %34, i64 -8, !dbg !488
  %137 = load i64, ptr %136, align 8, !dbg !488
  %138 = icmp eq i32 %135, 0, !dbg !489
  br i1 %138, label %142, label %139, !dbg !492, !prof !493

139:                                              ; preds = %133
  %140 = inttoptr i64 %137 to ptr, !dbg !494
  %141 = load i64, ptr %140, align 8, !dbg !495, !tbaa !205
  br label %142, !dbg !496

142:                                              ; preds = %133, %139
  %143 = phi i64 [ %141, %139 ], [ %137, %133 ], !dbg !497
  %144 = icmp eq i64 %143, 0, !dbg !498
  br i1 %144, label %145, label %46, !dbg !499, !prof !500

145:                                              ; preds = %142
  %146 = sext i32 %38 to i64, !dbg !501
  %147 = getelementptr inbounds %struct.Code, ptr @code, i64 %146, !dbg !502
  br label %46, !dbg !503

148:                                              ; preds = %32
  %149 = getelementptr inbounds i8, ptr %34, i64 -16, !dbg !504
  %150 = load i32, ptr %149, align 8, !dbg !505
  %151 = getelementptr inbounds i8, ptr %34, i64 -8, !dbg !505
  %152 = load i64, ptr %151, align 8, !dbg !505
  %153 = icmp eq i32 %150, 0, !dbg !506
  br i1 %153, label %157, label %154, !dbg !508, !prof !509

154:                                              ; preds = %148
  %155 = inttoptr i64 %152 to ptr, !dbg !510
  %156 = load i64, ptr %155, align 8, !dbg !511, !tbaa !205
  br label %157, !dbg !512

157:                                              ; preds = %148, %154
  %158 = phi i64 [ %156, %154 ], [ %152, %148 ], !dbg !513
  %159 = icmp eq i64 %158, 0, !dbg !514
  br i1 %159, label %160, label %46, !dbg !515, !prof !516

160:                                              ; preds = %157
  %161 = sext i32 %38 to i64, !dbg !517
  %162 = getelementptr inbounds %struct.Code, ptr @code, i64 %161, !dbg !518
  br label %46

163:                                              ; preds = %32
  %164 = getelementptr inbounds i8, ptr %34, i64 -16, !dbg !519
  %165 = load i32, ptr %164, align 8, !dbg !520
  %166 = getelementptr inbounds i8, ptr %34, i64 -8, !dbg !520
  %167 = load i64, ptr %166, align 8, !dbg !520
  %168 = icmp eq i32 %165, 0, !dbg !521
  br i1 %168, label %172, label %169, !dbg !523, !prof !524

169:                                              ; preds = %163
  %170 = inttoptr i64 %167 to ptr, !dbg !525
  %171 = load i64, ptr %170, align 8, !dbg !526, !tbaa !205
  br label %172, !dbg !527

172:                                              ; preds = %163, %169
  %173 = phi i64 [ %171, %169 ], [ %167, %163 ], !dbg !528
  %174 = icmp eq i64 %173, 0, !dbg !529
  br i1 %174, label %46, label %175, !dbg !530, !prof !531

175:                                              ; preds = %172
  %176 = sext i32 %38 to i64, !dbg !532
  %177 = getelementptr inbounds %struct.Code, ptr @code, i64 %176, !dbg !533
  br label %46, !dbg !534

178:                                              ; preds = %32
  %179 = sext i32 %38 to i64, !dbg !535
  %180 = getelementptr inbounds %struct.Function, ptr @functions, i64 %179, !dbg !535
  %181 = getelementptr inbounds nuw i8, ptr %180, i64 32, !dbg !536
  %182 = load i32, ptr %181, align 8, !dbg !536, !tbaa !188
  %183 = sext i32 %182 to i64, !dbg !537
  %184 = sub nsw i64 0, %183, !dbg !537
  %185 = getelementptr inbounds %struct.Value, ptr %34, i64 %184, !dbg !538
  %186 = tail call fastcc { i32, i64 } @call(ptr noundef nonnull %180, ptr noundef %185), !dbg !539
  %187 = extractvalue { i32, i64 } %186, 0, !dbg !540
  %188 = extractvalue { i32, i64 } %186, 1, !dbg !540
  store i32 %187, ptr %185, align 8, !dbg !541, !tbaa !111
  %189 = getelementptr inbounds nuw i8, ptr %185, i64 8, !dbg !541
  store i64 %188, ptr %189, align 8, !dbg !541, !tbaa !148
  %190 = getelementptr inbounds nuw i8, ptr %185, i64 16, !dbg !542
  br label %46, !dbg !543

191:                                              ; preds = %32
  %192 = getelementptr inbounds i8, ptr %34, i64 -16, !dbg !544
  %193 = getelementptr inbounds i8, ptr %34, i64 -32, !dbg !545
  %194 = load i32, ptr %193, align 8, !dbg !546
  %195 = getelementptr inbounds i8, ptr %34, i64 -24, !dbg !546
  %196 = load i64, ptr %195, align 8, !dbg !546
  %197 = load i32, ptr %192, align 8, !dbg !546
  %198 = getelementptr inbounds i8, ptr %34, i64 -8, !dbg !546
  %199 = load i64, ptr %198, align 8, !dbg !546
  %200 = tail call fastcc i32 @compare(i32 %194, i64 %196, i32 %197, i64 %199), !dbg !546
  %201 = icmp eq i32 %200, 0, !dbg !547
  %202 = zext i1 %201 to i64, !dbg !546
  store i32 0, ptr %193, align 8, !dbg !548, !tbaa !111
  store i64 %202, ptr %195, align 8, !dbg !548, !tbaa !148
  br label %46, !dbg !549

203:                                              ; preds = %32
  %204 = getelementptr inbounds i8, ptr %34, i64 -16, !dbg !550
  %205 = getelementptr inbounds i8, ptr %34, i64 -32, !dbg !551
  %206 = load i32, ptr %205, align 8, !dbg !552
  %207 = getelementptr inbounds i8, ptr %34, i64 -24, !dbg !552
  %208 = load i64, ptr %207, align 8, !dbg !552
  %209 = load i32, ptr %204, align 8, !dbg !552
  %210 = getelementptr inbounds i8, ptr %34, i64 -8, !dbg !552
  %211 = load i64, ptr %210, align 8, !dbg !552
  %212 = tail call fastcc i32 @compare(i32 %206, i64 %208, i32 %209, i64 %211), !dbg !552
  %213 = icmp ne i32 %212, 0, !dbg !553
  %214 = zext i1 %213 to i64, !dbg !552
  store i32 0, ptr %205, align 8, !dbg !554, !tbaa !111
  store i64 %214, ptr %207, align 8, !dbg !554, !tbaa !148
  br label %46, !dbg !555

215:                                              ; preds = %32
  %216 = getelementptr inbounds i8, ptr %34, i64 -16, !dbg !556
  %217 = getelementptr inbounds i8, ptr %34, i64 -32, !dbg !557
  %218 = load i32, ptr %217, align 8, !dbg !558
  %219 = getelementptr inbounds i8, ptr %34, i64 -24, !dbg !558
  %220 = load i64, ptr %219, align 8, !dbg !558
  %221 = load i32, ptr %216, align 8, !dbg !558
  %222 = getelementptr inbounds i8, ptr %34, i64 -8, !dbg !558
  %223 = load i64, ptr %222, align 8, !dbg !558
  %224 = tail call fastcc i32 @compare(i32 %218, i64 %220, i32 %221, i64 %223), !dbg !558
  %225 = lshr i32 %224, 31, !dbg !559
  %226 = zext nneg i32 %225 to i64, !dbg !558
  store i32 0, ptr %217, align 8, !dbg !560, !tbaa !111
  store i64 %226, ptr %219, align 8, !dbg !560, !tbaa !148
  br label %46, !dbg !561

227:                                              ; preds = %32
  %228 = getelementptr inbounds i8, ptr %34, i64 -16, !dbg !562
  %229 = getelementptr inbounds i8, ptr %34, i64 -32, !dbg !563
  %230 = load i32, ptr %229, align 8, !dbg !564
  %231 = getelementptr inbounds i8, ptr %34, i64 -24, !dbg !564
  %232 = load i64, ptr %231, align 8, !dbg !564
  %233 = load i32, ptr %228, align 8, !dbg !564
  %234 = getelementptr inbounds i8, ptr %34, i64 -8, !dbg !564
  %235 = load i64, ptr %234, align 8, !dbg !564
  %236 = tail call fastcc i32 @compare(i32 %230, i64 %232, i32 %233, i64 %235), !dbg !564
  %237 = icmp sgt i32 %236, 0, !dbg !565
  %238 = zext i1 %237 to i64, !dbg !564
  store i32 0, ptr %229, align 8, !dbg !566, !tbaa !111
  store i64 %238, ptr %231, align 8, !dbg !566, !tbaa !148
  br label %46, !dbg !567

239:                                              ; preds = %32
  %240 = getelementptr inbounds i8, ptr %34, i64 -16, !dbg !568
  %241 = getelementptr inbounds i8, ptr %34, i64 -32, !dbg !569
  %242 = load i32, ptr %241, align 8, !dbg !570
  %243 = getelementptr inbounds i8, ptr %34, i64 -24, !dbg !570
  %244 = load i64, ptr %243, align 8, !dbg !570
  %245 = load i32, ptr %240, align 8, !dbg !570
  %246 = getelementptr inbounds i8, ptr %34, i64 -8, !dbg !570
  %247 = load i64, ptr %246, align 8, !dbg !570
  %248 = icmp eq i32 %36, 12, !dbg !571
  %249 = icmp eq i32 %242, 1
  %250 = select i1 %248, i1 %249, i1 false, !dbg !574, !prof !575
  br i1 %250, label %251, label %274, !dbg !574, !prof !576

251:                                              ; preds = %239
  %252 = tail call dereferenceable_or_null(32) ptr @calloc(i64 1, i64 32), !dbg !577
  %253 = icmp eq ptr %252, null, !dbg !581
  br i1 %253, label %254, label %255, !dbg !582, !prof !583

254:                                              ; preds = %251
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.41) #23, !dbg !584
  unreachable, !dbg !584

255:                                              ; preds = %251
  %256 = ptrtoint ptr %252 to i64, !dbg !585
  %257 = inttoptr i64 %244 to ptr, !dbg !586
  %258 = getelementptr inbounds nuw i8, ptr %257, i64 16, !dbg !589
  %259 = load ptr, ptr %258, align 8, !dbg !589, !tbaa !332
  %260 = load i64, ptr %257, align 8, !dbg !590, !tbaa !205
  %261 = add i64 %260, 1, !dbg !591
  %262 = tail call ptr @malloc(i64 %261), !dbg !594
  %263 = icmp eq ptr %262, null, !dbg !596
  br i1 %263, label %264, label %265, !dbg !597, !prof !598

264:                                              ; preds = %255
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.41) #23, !dbg !599
  unreachable, !dbg !599

265:                                              ; preds = %255
  %266 = getelementptr inbounds nuw i8, ptr %252, i64 16, !dbg !600
  store ptr %262, ptr %266, align 8, !dbg !601, !tbaa !332
  %267 = icmp eq i64 %260, 2
  br i1 %267, label %268, label %270, !prof !602

268:                                              ; preds = %265
  %269 = load i16, ptr %259, align 1, !dbg !603
  store i16 %269, ptr %262, align 1, !dbg !603
  br label %271

270:                                              ; preds = %265
  tail call void @llvm.memcpy.p0.p0.i64(ptr nonnull align 1 %262, ptr readonly align 1 %259, i64 %260, i1 false), !dbg !603, !prof !604
  br label %271, !dbg !605

271:                                              ; preds = %268, %270
  store i64 %260, ptr %252, align 8, !dbg !606, !tbaa !205
  %272 = getelementptr inbounds i8, ptr %262, i64 %260, !dbg !607
  store i8 0, ptr %272, align 1, !dbg !608, !tbaa !148
  %273 = tail call fastcc { i32, i64 } @show(i32 1, i64 %256, i32 %245, i64 %247), !dbg !609
  br label %306, !dbg !610

274:                                              ; preds = %239
  %275 = icmp eq i32 %242, 0, !dbg !611
  br i1 %275, label %280, label %276, !dbg !613, !prof !614

276:                                              ; preds = %274
  %277 = zext i32 %242 to i64, !dbg !615
  %278 = getelementptr inbounds nuw ptr, ptr @type_names, i64 %277, !dbg !615
  %279 = load ptr, ptr %278, align 8, !dbg !615, !tbaa !123
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.73, ptr noundef nonnull @.str.74, ptr noundef %279) #23, !dbg !616
  unreachable, !dbg !616

280:                                              ; preds = %274
  %281 = icmp eq i32 %245, 0, !dbg !617
  br i1 %281, label %286, label %282, !dbg !619, !prof !614

282:                                              ; preds = %280
  %283 = zext i32 %245 to i64, !dbg !620
  %284 = getelementptr inbounds nuw ptr, ptr @type_names, i64 %283, !dbg !620
  %285 = load ptr, ptr %284, align 8, !dbg !620, !tbaa !123
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.73, ptr noundef nonnull @.str.74, ptr noundef %285) #23, !dbg !621
  unreachable, !dbg !621

286:                                              ; preds = %280
  br i1 %248, label %287, label %290, !dbg !622, !prof !623

287:                                              ; preds = %286
  %288 = add i64 %247, %244, !dbg !624
  %289 = insertvalue { i32, i64 } { i32 0, i64 poison }, i64 %288, 1, !dbg !625
  br label %306, !dbg !625

290:                                              ; preds = %286
  switch i32 %36, label %297 [
    i32 13, label %291
    i32 14, label %294
  ], !dbg !626, !prof !627

291:                                              ; preds = %290
  %292 = sub i64 %244, %247, !dbg !628
  %293 = insertvalue { i32, i64 } { i32 0, i64 poison }, i64 %292, 1, !dbg !629
  br label %306, !dbg !629

294:                                              ; preds = %290
  %295 = mul i64 %247, %244, !dbg !630
  %296 = insertvalue { i32, i64 } { i32 0, i64 poison }, i64 %295, 1, !dbg !631
  br label %306, !dbg !631

297:                                              ; preds = %290
  %298 = icmp slt i64 %247, 1, !dbg !632
  br i1 %298, label %299, label %300, !dbg !633, !prof !634

299:                                              ; preds = %297
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.79, i64 noundef %247) #23, !dbg !635
  unreachable, !dbg !635

300:                                              ; preds = %297
  %301 = icmp eq i32 %36, 15, !dbg !636
  %302 = sdiv i64 %244, %247, !dbg !637
  %303 = srem i64 %244, %247, !dbg !638
  %304 = select i1 %301, i64 %302, i64 %303, !dbg !639, !prof !640
  %305 = insertvalue { i32, i64 } { i32 0, i64 poison }, i64 %304, 1, !dbg !641
  br label %306, !dbg !641

306:                                              ; preds = %271, %287, %291, %294, %300
  %307 = phi { i32, i64 } [ %273, %271 ], [ %305, %300 ], [ %296, %294 ], [ %293, %291 ], [ %289, %287 ], !dbg !642
  %308 = extractvalue { i32, i64 } %307, 0, !dbg !643
  %309 = extractvalue { i32, i64 } %307, 1, !dbg !643
  store i32 %308, ptr %241, align 8, !dbg !644, !tbaa !111
  store i64 %309, ptr %243, align 8, !dbg !644, !tbaa !148
  br label %46, !dbg !645

310:                                              ; preds = %32
  %311 = getelementptr inbounds i8, ptr %34, i64 -16, !dbg !646
  %312 = load i32, ptr %311, align 8, !dbg !647, !tbaa !111
  %313 = getelementptr inbounds i8, ptr %34, i64 -8, !dbg !647
  %314 = load i64, ptr %313, align 8, !dbg !647, !tbaa !148
  %315 = insertvalue { i32, i64 } poison, i32 %312, 0
  %316 = insertvalue { i32, i64 } %315, i64 %314, 1
  br label %317

317:                                              ; preds = %12, %17, %310
  %318 = phi { i32, i64 } [ %316, %310 ], [ %18, %17 ], [ %16, %12 ], !dbg !648
  ret { i32, i64 } %318, !dbg !649
}

; Function Attrs: mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite)
declare void @llvm.lifetime.end.p0(ptr captures(none)) #1

; Function Attrs: mustprogress nocallback nofree nosync nounwind willreturn
declare void @llvm.va_start.p0(ptr) #6

; Function Attrs: nofree nounwind
declare !dbg !650 noundef i32 @fprintf(ptr noundef captures(none), ptr noundef readonly captures(none), ...) local_unnamed_addr #3

; Function Attrs: nofree nounwind
declare !dbg !651 noundef i32 @vfprintf(ptr noundef captures(none), ptr noundef readonly captures(none), ptr noundef) local_unnamed_addr #3

; Function Attrs: nofree nounwind
declare !dbg !652 noundef i32 @fputc(i32 noundef, ptr noundef captures(none)) local_unnamed_addr #3

; Function Attrs: nofree noreturn nounwind
declare void @exit(i32 noundef) local_unnamed_addr #7

; Function Attrs: nofree nounwind uwtable
define internal fastcc void @advance() unnamed_addr #8 !dbg !653 !prof !654 !PGOFuncName !655 {
  %1 = tail call ptr @__ctype_b_loc() #26, !dbg !656
  %2 = load ptr, ptr %1, align 8, !tbaa !253
  %3 = load ptr, ptr @source, align 8, !tbaa !123
  %4 = load i8, ptr %3, align 1, !dbg !657, !tbaa !148
  %5 = sext i8 %4 to i64, !dbg !658
  %6 = getelementptr inbounds i16, ptr %2, i64 %5, !dbg !658
  %7 = load i16, ptr %6, align 2, !dbg !658, !tbaa !255
  %8 = zext i16 %7 to i32, !dbg !658
  %9 = and i32 %8, 8192, !dbg !658
  %10 = icmp ne i32 %9, 0, !dbg !659
  %11 = icmp eq i8 %4, 35
  %12 = or i1 %11, %10, !dbg !660
  br i1 %12, label %13, label %68, !dbg !660, !prof !661

13:                                               ; preds = %0
  %14 = load i32, ptr @line, align 4
  br i1 %11, label %15, label %20, !dbg !662, !prof !663

15:                                               ; preds = %13
  %16 = tail call i64 @strcspn(ptr noundef nonnull %3, ptr noundef nonnull @.str.11) #22, !dbg !664
  %17 = getelementptr i8, ptr %3, i64 %16, !dbg !665
  %18 = getelementptr i8, ptr %17, i64 -1, !dbg !665
  %19 = load i8, ptr %18, align 1, !dbg !666, !tbaa !148
  br label %20, !dbg !667

20:                                               ; preds = %15, %13
  %21 = phi i8 [ %19, %15 ], [ %4, %13 ], !dbg !666
  %22 = phi ptr [ %18, %15 ], [ %3, %13 ], !dbg !668
  %23 = icmp eq i8 %21, 10, !dbg !669
  %24 = zext i1 %23 to i32, !dbg !669
  %25 = add nsw i32 %14, %24, !dbg !670
  %26 = getelementptr inbounds nuw i8, ptr %22, i64 1, !dbg !671
  %27 = load i8, ptr %26, align 1, !dbg !657, !tbaa !148
  %28 = sext i8 %27 to i64, !dbg !658
  %29 = getelementptr inbounds i16, ptr %2, i64 %28, !dbg !658
  %30 = load i16, ptr %29, align 2, !dbg !658, !tbaa !255
  %31 = zext i16 %30 to i32, !dbg !658
  %32 = and i32 %31, 8192, !dbg !658
  %33 = icmp ne i32 %32, 0, !dbg !672
  %34 = icmp eq i8 %27, 35
  %35 = or i1 %34, %33, !dbg !673
  br i1 %35, label %36, label %62, !dbg !673, !prof !663

36:                                               ; preds = %20, %46
  %37 = phi i8 [ %53, %46 ], [ %27, %20 ]
  %38 = phi i1 [ %60, %46 ], [ %34, %20 ]
  %39 = phi ptr [ %52, %46 ], [ %26, %20 ]
  %40 = phi i32 [ %51, %46 ], [ %25, %20 ]
  br i1 %38, label %41, label %46, !dbg !674, !prof !663

41:                                               ; preds = %36
  %42 = tail call i64 @strcspn(ptr noundef nonnull %39, ptr noundef nonnull @.str.11) #22, !dbg !664
  %43 = getelementptr i8, ptr %39, i64 %42, !dbg !675
  %44 = getelementptr i8, ptr %43, i64 -1, !dbg !675
  %45 = load i8, ptr %44, align 1, !dbg !666, !tbaa !148
  br label %46, !dbg !667

46:                                               ; preds = %41, %36
  %47 = phi i8 [ %45, %41 ], [ %37, %36 ], !dbg !666
  %48 = phi ptr [ %44, %41 ], [ %39, %36 ], !dbg !668
  %49 = icmp eq i8 %47, 10, !dbg !669
  %50 = zext i1 %49 to i32, !dbg !669
  %51 = add nsw i32 %40, %50, !dbg !676
  %52 = getelementptr inbounds nuw i8, ptr %48, i64 1, !dbg !677
  %53 = load i8, ptr %52, align 1, !dbg !657, !tbaa !148
  %54 = sext i8 %53 to i64, !dbg !658
  %55 = getelementptr inbounds i16, ptr %2, i64 %54, !dbg !658
  %56 = load i16, ptr %55, align 2, !dbg !658, !tbaa !255
  %57 = zext i16 %56 to i32, !dbg !658
  %58 = and i32 %57, 8192, !dbg !658
  %59 = icmp ne i32 %58, 0, !dbg !678
  %60 = icmp eq i8 %53, 35
  %61 = or i1 %60, %59, !dbg !679
  br i1 %61, label %36, label %62, !dbg !679, !prof !663, !llvm.loop !680

62:                                               ; preds = %46, %20
  %63 = phi i32 [ %25, %20 ], [ %51, %46 ], !dbg !676
  %64 = phi ptr [ %26, %20 ], [ %52, %46 ], !dbg !677
  %65 = phi i8 [ %27, %20 ], [ %53, %46 ], !dbg !657
  %66 = phi i16 [ %30, %20 ], [ %56, %46 ], !dbg !658
  %67 = phi i32 [ %31, %20 ], [ %57, %46 ], !dbg !658
  store ptr %64, ptr @source, align 8, !dbg !656, !tbaa !123
  store i32 %63, ptr @line, align 4, !dbg !686, !tbaa !111
  br label %68, !dbg !679

68:                                               ; preds = %62, %0
  %69 = phi i16 [ %66, %62 ], [ %7, %0 ]
  %70 = phi i8 [ %65, %62 ], [ %4, %0 ]
  %71 = phi ptr [ %64, %62 ], [ %3, %0 ], !dbg !687
  %72 = phi i32 [ %67, %62 ], [ %8, %0 ], !dbg !658
  %73 = zext nneg i8 %70 to i64
  %74 = and i32 %72, 8, !dbg !688
  %75 = icmp eq i32 %74, 0, !dbg !689
  br i1 %75, label %122, label %76, !dbg !690, !prof !691

76:                                               ; preds = %68
  %77 = and i16 %69, 8, !dbg !692
  %78 = icmp ne i16 %77, 0, !dbg !693
  %79 = icmp eq i8 %70, 95
  %80 = or i1 %79, %78, !dbg !694
  br i1 %80, label %81, label %148, !dbg !694, !prof !695

81:                                               ; preds = %76
  %82 = getelementptr inbounds nuw i8, ptr %71, i64 1, !dbg !696
  %83 = load i8, ptr %82, align 1, !dbg !697, !tbaa !148
  %84 = sext i8 %83 to i64, !dbg !692
  %85 = getelementptr inbounds i16, ptr %2, i64 %84, !dbg !692
  %86 = load i16, ptr %85, align 2, !dbg !692, !tbaa !255
  %87 = and i16 %86, 8, !dbg !692
  %88 = icmp ne i16 %87, 0, !dbg !698
  %89 = icmp eq i8 %83, 95
  %90 = or i1 %89, %88, !dbg !699
  br i1 %90, label %91, label %146, !dbg !699, !prof !700

91:                                               ; preds = %81
  %92 = getelementptr inbounds nuw i8, ptr %71, i64 2, !dbg !696
  %93 = load i8, ptr %92, align 1, !dbg !697, !tbaa !148
  %94 = sext i8 %93 to i64, !dbg !692
  %95 = getelementptr inbounds i16, ptr %2, i64 %94, !dbg !692
  %96 = load i16, ptr %95, align 2, !dbg !692, !tbaa !255
  %97 = and i16 %96, 8, !dbg !692
  %98 = icmp ne i16 %97, 0, !dbg !698
  %99 = icmp eq i8 %93, 95
  %100 = or i1 %99, %98, !dbg !699
  br i1 %100, label %101, label %146, !dbg !699, !prof !700

101:                                              ; preds = %91
  %102 = getelementptr inbounds nuw i8, ptr %71, i64 3, !dbg !696
  %103 = load i8, ptr %102, align 1, !dbg !697, !tbaa !148
  %104 = sext i8 %103 to i64, !dbg !692
  %105 = getelementptr inbounds i16, ptr %2, i64 %104, !dbg !692
  %106 = load i16, ptr %105, align 2, !dbg !692, !tbaa !255
  %107 = and i16 %106, 8, !dbg !692
  %108 = icmp ne i16 %107, 0, !dbg !698
  %109 = icmp eq i8 %103, 95
  %110 = or i1 %109, %108, !dbg !699
  br i1 %110, label %111, label %146, !dbg !699, !prof !700

111:                                              ; preds = %101, %111
  %112 = phi ptr [ %113, %111 ], [ %102, %101 ]
  %113 = getelementptr inbounds nuw i8, ptr %112, i64 1, !dbg !701
  %114 = load i8, ptr %113, align 1, !dbg !697, !tbaa !148
  %115 = sext i8 %114 to i64, !dbg !692
  %116 = getelementptr inbounds i16, ptr %2, i64 %115, !dbg !692
  %117 = load i16, ptr %116, align 2, !dbg !692, !tbaa !255
  %118 = and i16 %117, 8, !dbg !692
  %119 = icmp ne i16 %118, 0, !dbg !702
  %120 = icmp eq i8 %114, 95
  %121 = or i1 %120, %119, !dbg !703
  br i1 %121, label %111, label %146, !dbg !703, !prof !700, !llvm.loop !704

122:                                              ; preds = %68
  switch i8 %70, label %132 [
    i8 34, label %123
    i8 0, label %148
  ], !dbg !708, !prof !709

123:                                              ; preds = %122
  %124 = getelementptr inbounds nuw i8, ptr %71, i64 1, !dbg !710
  %125 = tail call i64 @strcspn(ptr noundef nonnull %124, ptr noundef nonnull @.str.12) #22, !dbg !711
  %126 = getelementptr i8, ptr %71, i64 %125, !dbg !712
  %127 = getelementptr i8, ptr %126, i64 1, !dbg !712
  %128 = getelementptr i8, ptr %126, i64 2, !dbg !713
  store ptr %128, ptr @source, align 8, !dbg !714, !tbaa !123
  %129 = load i8, ptr %127, align 1, !dbg !715, !tbaa !148
  %130 = icmp eq i8 %129, 0, !dbg !716
  br i1 %130, label %131, label %148, !dbg !717, !prof !718

131:                                              ; preds = %123
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.13) #23, !dbg !719
  unreachable, !dbg !719

132:                                              ; preds = %122
  %133 = icmp ugt i8 %70, 63, !dbg !720
  %134 = shl nuw i64 1, %73, !dbg !720
  %135 = and i64 %134, 2305843017803628545, !dbg !720
  %136 = icmp eq i64 %135, 0, !dbg !720
  %137 = select i1 %133, i1 true, i1 %136, !dbg !721, !prof !722
  br i1 %137, label %143, label %138, !dbg !723, !prof !724

138:                                              ; preds = %132
  %139 = getelementptr inbounds nuw i8, ptr %71, i64 1, !dbg !725
  %140 = load i8, ptr %139, align 1, !dbg !725, !tbaa !148
  %141 = icmp eq i8 %140, 61, !dbg !726
  %142 = select i1 %141, i64 2, i64 1, !dbg !720, !prof !727
  br label %143

143:                                              ; preds = %138, %132
  %144 = phi i64 [ 1, %132 ], [ %142, %138 ], !dbg !656
  %145 = getelementptr inbounds nuw i8, ptr %71, i64 %144, !dbg !728
  br label %146, !dbg !729

146:                                              ; preds = %81, %91, %101, %111, %143
  %147 = phi ptr [ %145, %143 ], [ %102, %101 ], [ %82, %81 ], [ %92, %91 ], [ %113, %111 ]
  store ptr %147, ptr @source, align 8, !dbg !656, !tbaa !123
  br label %148, !dbg !730

148:                                              ; preds = %146, %76, %122, %123
  %149 = phi ptr [ %71, %76 ], [ %128, %123 ], [ %71, %122 ], [ %147, %146 ], !dbg !731
  %150 = ptrtoint ptr %149 to i64, !dbg !730
  %151 = ptrtoint ptr %71 to i64, !dbg !730
  %152 = sub i64 %150, %151, !dbg !730
  %153 = icmp sgt i64 %152, 31, !dbg !732
  br i1 %153, label %154, label %155, !dbg !733, !prof !734

154:                                              ; preds = %148
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.15) #23, !dbg !735
  unreachable, !dbg !735

155:                                              ; preds = %148
  %156 = trunc i64 %152 to i32, !dbg !736
  %157 = tail call i32 (ptr, i64, ptr, ...) @snprintf(ptr noundef nonnull dereferenceable(1) @token, i64 noundef 32, ptr noundef nonnull @.str.16, i32 noundef %156, ptr noundef nonnull %71) #24, !dbg !737
  ret void, !dbg !738
}

; Function Attrs: nofree nounwind uwtable
define internal fastcc void @require(ptr noundef %0) unnamed_addr #8 !dbg !155 !prof !118 !PGOFuncName !739 {
  %2 = tail call i32 @strcmp(ptr noundef nonnull dereferenceable(1) @token, ptr noundef nonnull dereferenceable(1) %0) #22, !dbg !740
  %3 = icmp eq i32 %2, 0, !dbg !742
  br i1 %3, label %5, label %4, !dbg !743, !prof !159

4:                                                ; preds = %1
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.17, ptr noundef nonnull %0, ptr noundef nonnull @token) #23, !dbg !744
  unreachable, !dbg !744

5:                                                ; preds = %1
  tail call fastcc void @advance(), !dbg !745
  ret void, !dbg !746
}

; Function Attrs: mustprogress nocallback nofree nounwind willreturn memory(argmem: readwrite)
declare !dbg !747 ptr @strcpy(ptr noalias noundef returned writeonly, ptr noalias noundef readonly captures(none)) local_unnamed_addr #9

; Function Attrs: nounwind uwtable
define internal fastcc void @block() unnamed_addr #0 !dbg !748 !prof !749 !PGOFuncName !750 {
  %1 = load i16, ptr @token, align 16, !dbg !751
  %2 = icmp eq i16 %1, 123, !dbg !751
  br i1 %2, label %4, label %3, !dbg !754, !prof !159

3:                                                ; preds = %0
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.17, ptr noundef nonnull @.str.19, ptr noundef nonnull @token) #23, !dbg !755
  unreachable, !dbg !755

4:                                                ; preds = %0
  tail call fastcc void @advance(), !dbg !756
  %5 = load i16, ptr @token, align 16, !dbg !757
  %6 = icmp eq i16 %5, 125, !dbg !757
  br i1 %6, label %120, label %7, !dbg !759, !prof !760

7:                                                ; preds = %4
  %8 = load i32, ptr @code_length, align 4, !dbg !761, !tbaa !111
  br label %9, !dbg !762

9:                                                ; preds = %7, %116
  %10 = phi i32 [ %8, %7 ], [ %117, %116 ], !dbg !761
  %11 = tail call i32 @bcmp(ptr noundef nonnull dereferenceable(6) @token, ptr noundef nonnull dereferenceable(6) @.str.21, i64 6), !dbg !764
  %12 = icmp eq i32 %11, 0, !dbg !765
  br i1 %12, label %16, label %13, !dbg !762, !prof !766

13:                                               ; preds = %9
  %14 = tail call i32 @bcmp(ptr noundef nonnull dereferenceable(3) @token, ptr noundef nonnull dereferenceable(3) @.str.22, i64 3), !dbg !767
  %15 = icmp eq i32 %14, 0, !dbg !769
  br i1 %15, label %16, label %40, !dbg !770, !prof !771

16:                                               ; preds = %13, %9
  tail call fastcc void @advance(), !dbg !772
  tail call fastcc void @expression(i32 noundef 0), !dbg !774
  %17 = load i32, ptr @code_length, align 4, !dbg !775, !tbaa !111
  %18 = icmp eq i32 %17, 4096, !dbg !777
  br i1 %18, label %19, label %20, !dbg !778, !prof !779

19:                                               ; preds = %16
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.43) #23, !dbg !780
  unreachable, !dbg !780

20:                                               ; preds = %16
  %21 = sext i32 %17 to i64, !dbg !775
  %22 = getelementptr inbounds %struct.Code, ptr @code, i64 %21, !dbg !781
  %23 = load i32, ptr @line, align 4, !dbg !782, !tbaa !111
  store i32 7, ptr %22, align 4, !dbg !783, !tbaa !111
  %24 = getelementptr inbounds nuw i8, ptr %22, i64 4, !dbg !783
  store i32 0, ptr %24, align 4, !dbg !783, !tbaa !111
  %25 = getelementptr inbounds nuw i8, ptr %22, i64 8, !dbg !783
  store i32 %23, ptr %25, align 4, !dbg !783, !tbaa !111
  %26 = add nsw i32 %17, 1, !dbg !784
  store i32 %26, ptr @code_length, align 4, !dbg !785, !tbaa !111
  tail call fastcc void @block(), !dbg !786
  %27 = load i32, ptr @code_length, align 4, !dbg !787, !tbaa !111
  br i1 %12, label %28, label %38, !dbg !788, !prof !789

28:                                               ; preds = %20
  %29 = icmp eq i32 %27, 4096, !dbg !790
  br i1 %29, label %30, label %31, !dbg !792, !prof !718

30:                                               ; preds = %28
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.43) #23, !dbg !793
  unreachable, !dbg !793

31:                                               ; preds = %28
  %32 = sext i32 %27 to i64, !dbg !794
  %33 = getelementptr inbounds %struct.Code, ptr @code, i64 %32, !dbg !795
  %34 = load i32, ptr @line, align 4, !dbg !796, !tbaa !111
  store i32 6, ptr %33, align 4, !dbg !797, !tbaa !111
  %35 = getelementptr inbounds nuw i8, ptr %33, i64 4, !dbg !797
  store i32 %10, ptr %35, align 4, !dbg !797, !tbaa !111
  %36 = getelementptr inbounds nuw i8, ptr %33, i64 8, !dbg !797
  store i32 %34, ptr %36, align 4, !dbg !797, !tbaa !111
  %37 = add nsw i32 %27, 1, !dbg !798
  store i32 %37, ptr @code_length, align 4, !dbg !799, !tbaa !111
  br label %38, !dbg !800

38:                                               ; preds = %31, %20
  %39 = phi i32 [ %37, %31 ], [ %27, %20 ], !dbg !787
  store i32 %39, ptr %24, align 4, !dbg !801, !tbaa !324
  br label %116

40:                                               ; preds = %13
  %41 = load i32, ptr @token, align 16, !dbg !802
  %42 = icmp eq i32 %41, 7628140, !dbg !802
  br i1 %42, label %43, label %69, !dbg !804, !prof !805

43:                                               ; preds = %40
  tail call fastcc void @advance(), !dbg !806
  %44 = load i32, ptr @local_count, align 4, !dbg !807, !tbaa !111
  %45 = icmp eq i32 %44, 64, !dbg !809
  br i1 %45, label %55, label %46, !dbg !810, !prof !250

46:                                               ; preds = %43
  %47 = tail call ptr @__ctype_b_loc() #26, !dbg !811
  %48 = load ptr, ptr %47, align 8, !dbg !811, !tbaa !253
  %49 = load i8, ptr @token, align 16, !dbg !812, !tbaa !148
  %50 = sext i8 %49 to i64, !dbg !811
  %51 = getelementptr inbounds i16, ptr %48, i64 %50, !dbg !811
  %52 = load i16, ptr %51, align 2, !dbg !811, !tbaa !255
  %53 = and i16 %52, 1024, !dbg !811
  %54 = icmp eq i16 %53, 0, !dbg !813
  br i1 %54, label %55, label %56, !dbg !814, !prof !250

55:                                               ; preds = %46, %43
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.18, ptr noundef nonnull @token) #23, !dbg !815
  unreachable, !dbg !815

56:                                               ; preds = %46
  %57 = sext i32 %44 to i64, !dbg !816
  %58 = getelementptr inbounds [32 x i8], ptr @locals, i64 %57, !dbg !816
  %59 = tail call ptr @strcpy(ptr noundef nonnull dereferenceable(1) %58, ptr noundef nonnull dereferenceable(1) @token) #24, !dbg !817
  tail call fastcc void @advance(), !dbg !818
  %60 = load i32, ptr @local_count, align 4, !dbg !819, !tbaa !111
  %61 = add nsw i32 %60, 1, !dbg !820
  store i32 %61, ptr @local_count, align 4, !dbg !821, !tbaa !111
  %62 = load i16, ptr @token, align 16, !dbg !822
  %63 = icmp eq i16 %62, 61, !dbg !822
  br i1 %63, label %65, label %64, !dbg !825, !prof !159

64:                                               ; preds = %56
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.17, ptr noundef nonnull @.str.24, ptr noundef nonnull @token) #23, !dbg !826
  unreachable, !dbg !826

65:                                               ; preds = %56
  tail call fastcc void @advance(), !dbg !827
  tail call fastcc void @expression(i32 noundef 0), !dbg !828
  %66 = load i32, ptr @code_length, align 4, !dbg !829, !tbaa !111
  %67 = icmp eq i32 %66, 4096, !dbg !831
  br i1 %67, label %68, label %101, !dbg !832, !prof !833

68:                                               ; preds = %65
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.43) #23, !dbg !834
  unreachable, !dbg !834

69:                                               ; preds = %40
  %70 = tail call i32 @bcmp(ptr noundef nonnull dereferenceable(7) @token, ptr noundef nonnull dereferenceable(7) @.str.25, i64 7), !dbg !835
  %71 = icmp eq i32 %70, 0, !dbg !837
  br i1 %71, label %72, label %76, !dbg !838, !prof !839

72:                                               ; preds = %69
  tail call fastcc void @advance(), !dbg !840
  tail call fastcc void @expression(i32 noundef 0), !dbg !841
  %73 = load i32, ptr @code_length, align 4, !dbg !842, !tbaa !111
  %74 = icmp eq i32 %73, 4096, !dbg !844
  br i1 %74, label %75, label %101, !dbg !845, !prof !165

75:                                               ; preds = %72
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.43) #23, !dbg !846
  unreachable, !dbg !846

76:                                               ; preds = %69
  tail call fastcc void @expression(i32 noundef 0), !dbg !847
  %77 = load i16, ptr @token, align 16, !dbg !848
  %78 = icmp eq i16 %77, 61, !dbg !848
  br i1 %78, label %79, label %97, !dbg !850, !prof !851

79:                                               ; preds = %76
  tail call fastcc void @advance(), !dbg !852
  %80 = load i32, ptr @code_length, align 4, !dbg !853, !tbaa !111
  %81 = add nsw i32 %80, -1, !dbg !854
  store i32 %81, ptr @code_length, align 4, !dbg !855, !tbaa !111
  %82 = sext i32 %81 to i64, !dbg !856
  %83 = getelementptr inbounds %struct.Code, ptr @code, i64 %82, !dbg !856
  %84 = load i32, ptr %83, align 4, !dbg !857, !tbaa !111
  %85 = and i32 %84, -3, !dbg !858
  %86 = icmp eq i32 %85, 1, !dbg !858
  br i1 %86, label %88, label %87, !dbg !858, !prof !859

87:                                               ; preds = %79
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.26) #23, !dbg !860
  unreachable, !dbg !860

88:                                               ; preds = %79
  %89 = getelementptr inbounds nuw i8, ptr %83, i64 4, !dbg !857
  %90 = load i32, ptr %89, align 4, !dbg !857, !tbaa !111
  tail call fastcc void @expression(i32 noundef 0), !dbg !861
  %91 = load i32, ptr @code_length, align 4, !dbg !862, !tbaa !111
  %92 = icmp eq i32 %91, 4096, !dbg !864
  br i1 %92, label %93, label %94, !dbg !865, !prof !866

93:                                               ; preds = %88
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.43) #23, !dbg !867
  unreachable, !dbg !867

94:                                               ; preds = %88
  %95 = icmp eq i32 %84, 1, !dbg !868
  %96 = select i1 %95, i32 2, i32 4, !dbg !869, !prof !870
  br label %101, !dbg !871

97:                                               ; preds = %76
  %98 = load i32, ptr @code_length, align 4, !dbg !872, !tbaa !111
  %99 = icmp eq i32 %98, 4096, !dbg !874
  br i1 %99, label %100, label %101, !dbg !875, !prof !876

100:                                              ; preds = %97
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.43) #23, !dbg !877
  unreachable, !dbg !877

101:                                              ; preds = %97, %72, %65, %94
  %102 = phi i32 [ %66, %65 ], [ %73, %72 ], [ %91, %94 ], [ %98, %97 ]
  %103 = phi i32 [ 2, %65 ], [ 11, %72 ], [ %96, %94 ], [ 5, %97 ]
  %104 = phi i32 [ %60, %65 ], [ 0, %72 ], [ %90, %94 ], [ 0, %97 ]
  %105 = sext i32 %102 to i64, !dbg !878
  %106 = getelementptr inbounds %struct.Code, ptr @code, i64 %105, !dbg !879
  %107 = load i32, ptr @line, align 4, !dbg !880, !tbaa !111
  store i32 %103, ptr %106, align 4, !dbg !881, !tbaa !111
  %108 = getelementptr inbounds nuw i8, ptr %106, i64 4, !dbg !882
  store i32 %104, ptr %108, align 4, !dbg !883, !tbaa !111
  %109 = getelementptr inbounds nuw i8, ptr %106, i64 8, !dbg !884
  store i32 %107, ptr %109, align 4, !dbg !885, !tbaa !111
  %110 = add nsw i32 %102, 1, !dbg !886
  store i32 %110, ptr @code_length, align 4, !dbg !887, !tbaa !111
  %111 = load i16, ptr @token, align 16, !dbg !888
  %112 = icmp eq i16 %111, 59, !dbg !888
  br i1 %112, label %114, label %113, !dbg !891, !prof !159

113:                                              ; preds = %101
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.17, ptr noundef nonnull @.str.27, ptr noundef nonnull @token) #23, !dbg !892
  unreachable, !dbg !892

114:                                              ; preds = %101
  tail call fastcc void @advance(), !dbg !893
  %115 = load i32, ptr @code_length, align 4, !dbg !761, !tbaa !111
  br label %116, !dbg !894

116:                                              ; preds = %114, %38
  %117 = phi i32 [ %115, %114 ], [ %39, %38 ]
  %118 = load i16, ptr @token, align 16, !dbg !757
  %119 = icmp eq i16 %118, 125, !dbg !757
  br i1 %119, label %120, label %9, !dbg !895, !prof !896

120:                                              ; preds = %116, %4
  tail call fastcc void @advance(), !dbg !897
  ret void, !dbg !898
}

; Function Attrs: nounwind uwtable
define internal fastcc void @constant(i32 range(i32 0, 4) %0, i64 %1) unnamed_addr #0 !dbg !198 !prof !354 !PGOFuncName !899 {
  %3 = load i32, ptr @code_length, align 4, !dbg !900, !tbaa !111
  %4 = icmp eq i32 %3, 4096, !dbg !902
  br i1 %4, label %5, label %6, !dbg !903, !prof !202

5:                                                ; preds = %2
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.43) #23, !dbg !904
  unreachable, !dbg !904

6:                                                ; preds = %2
  %7 = load i64, ptr @constants.0, align 8, !dbg !905, !tbaa !205
  %8 = trunc i64 %7 to i32, !dbg !906
  %9 = sext i32 %3 to i64, !dbg !900
  %10 = getelementptr inbounds %struct.Code, ptr @code, i64 %9, !dbg !907
  %11 = load i32, ptr @line, align 4, !dbg !908, !tbaa !111
  store i32 0, ptr %10, align 4, !dbg !909, !tbaa !111
  %12 = getelementptr inbounds nuw i8, ptr %10, i64 4, !dbg !909
  store i32 %8, ptr %12, align 4, !dbg !909, !tbaa !111
  %13 = getelementptr inbounds nuw i8, ptr %10, i64 8, !dbg !909
  store i32 %11, ptr %13, align 4, !dbg !909, !tbaa !111
  %14 = add nsw i32 %3, 1, !dbg !910
  store i32 %14, ptr @code_length, align 4, !dbg !911, !tbaa !111
  %15 = load i64, ptr @constants.1, align 8, !dbg !912, !tbaa !217
  %16 = icmp eq i64 %7, %15, !dbg !914
  %17 = load ptr, ptr @constants.2, align 8, !dbg !915, !tbaa !220
  br i1 %16, label %18, label %27, !dbg !916, !prof !222

18:                                               ; preds = %6
  %19 = shl nsw i64 %7, 1, !dbg !917
  %20 = add nsw i64 %19, 4, !dbg !918
  store i64 %20, ptr @constants.1, align 8, !dbg !919, !tbaa !217
  %21 = shl i64 %20, 4, !dbg !920
  %22 = tail call ptr @realloc(ptr noundef %17, i64 noundef %21) #25, !dbg !921
  %23 = icmp eq ptr %22, null, !dbg !923
  br i1 %23, label %24, label %25, !dbg !924, !prof !232

24:                                               ; preds = %18
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.41) #23, !dbg !925
  unreachable, !dbg !925

25:                                               ; preds = %18
  store ptr %22, ptr @constants.2, align 8, !dbg !926, !tbaa !220
  %26 = load i64, ptr @constants.0, align 8, !dbg !927, !tbaa !205
  br label %27, !dbg !928

27:                                               ; preds = %6, %25
  %28 = phi i64 [ %26, %25 ], [ %7, %6 ], !dbg !927
  %29 = phi ptr [ %22, %25 ], [ %17, %6 ], !dbg !929
  %30 = add nsw i64 %28, 1, !dbg !930
  store i64 %30, ptr @constants.0, align 8, !dbg !931, !tbaa !205
  %31 = getelementptr inbounds %struct.Value, ptr %29, i64 %28, !dbg !932
  store i32 %0, ptr %31, align 8, !dbg !933, !tbaa !111
  %32 = getelementptr inbounds nuw i8, ptr %31, i64 8, !dbg !933
  store i64 %1, ptr %32, align 8, !dbg !933, !tbaa !148
  ret void, !dbg !934
}

; Function Attrs: mustprogress nofree nosync nounwind willreturn memory(none)
declare !dbg !935 ptr @__ctype_b_loc() local_unnamed_addr #10

; Function Attrs: mustprogress nocallback nofree nounwind willreturn memory(argmem: read)
declare !dbg !937 i64 @strcspn(ptr noundef captures(none), ptr noundef captures(none)) local_unnamed_addr #2

; Function Attrs: nofree nounwind
declare !dbg !938 noundef i32 @snprintf(ptr noalias noundef writeonly captures(none), i64 noundef, ptr noundef readonly captures(none), ...) local_unnamed_addr #3

; Function Attrs: nounwind uwtable
define internal fastcc void @expression(i32 noundef %0) unnamed_addr #0 !dbg !939 !prof !940 !PGOFuncName !941 {
  tail call fastcc void @operand(), !dbg !942
  br label %3, !dbg !943

2:                                                ; preds = %49
  ret void, !dbg !944

3:                                                ; preds = %1, %49
  %4 = phi i32 [ 0, %1 ], [ %51, %49 ]
  %5 = sext i32 %4 to i64, !dbg !945
  %6 = getelementptr inbounds %struct.anon, ptr @expression.infix, i64 %5, !dbg !945
  %7 = getelementptr inbounds nuw i8, ptr %6, i64 8, !dbg !946
  %8 = load i32, ptr %7, align 8, !dbg !946, !tbaa !947
  %9 = icmp sgt i32 %8, %0, !dbg !949
  br i1 %9, label %10, label %49, !dbg !950, !prof !951

10:                                               ; preds = %3
  %11 = load ptr, ptr %6, align 16, !dbg !952, !tbaa !953
  %12 = tail call i32 @strcmp(ptr noundef nonnull dereferenceable(1) @token, ptr noundef nonnull dereferenceable(1) %11) #22, !dbg !954
  %13 = icmp eq i32 %12, 0, !dbg !956
  br i1 %13, label %14, label %49, !dbg !957, !prof !958

14:                                               ; preds = %10
  tail call fastcc void @advance(), !dbg !959
  %15 = icmp ult i32 %4, 2, !dbg !960
  br i1 %15, label %17, label %16, !dbg !961, !prof !962

16:                                               ; preds = %14
  tail call fastcc void @expression(i32 noundef %8), !dbg !963
  br label %31, !dbg !964

17:                                               ; preds = %14
  %18 = load i32, ptr @code_length, align 4, !dbg !965, !tbaa !111
  %19 = icmp eq i32 %18, 4096, !dbg !967
  br i1 %19, label %20, label %21, !dbg !968, !prof !269

20:                                               ; preds = %17
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.43) #23, !dbg !969
  unreachable, !dbg !969

21:                                               ; preds = %17
  %22 = getelementptr inbounds nuw i8, ptr %6, i64 12, !dbg !970
  %23 = load i32, ptr %22, align 4, !dbg !970, !tbaa !971
  %24 = sext i32 %18 to i64, !dbg !965
  %25 = getelementptr inbounds %struct.Code, ptr @code, i64 %24, !dbg !972
  %26 = load i32, ptr @line, align 4, !dbg !973, !tbaa !111
  store i32 %23, ptr %25, align 4, !dbg !974, !tbaa !111
  %27 = getelementptr inbounds nuw i8, ptr %25, i64 4, !dbg !974
  store i32 0, ptr %27, align 4, !dbg !974, !tbaa !111
  %28 = getelementptr inbounds nuw i8, ptr %25, i64 8, !dbg !974
  store i32 %26, ptr %28, align 4, !dbg !974, !tbaa !111
  %29 = add nsw i32 %18, 1, !dbg !975
  store i32 %29, ptr @code_length, align 4, !dbg !976, !tbaa !111
  tail call fastcc void @expression(i32 noundef %8), !dbg !963
  %30 = icmp slt i32 %18, 0, !dbg !977
  br i1 %30, label %31, label %44, !dbg !978, !prof !979

31:                                               ; preds = %16, %21
  %32 = load i32, ptr @code_length, align 4, !dbg !980, !tbaa !111
  %33 = icmp eq i32 %32, 4096, !dbg !982
  br i1 %33, label %34, label %35, !dbg !983, !prof !984

34:                                               ; preds = %31
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.43) #23, !dbg !985
  unreachable, !dbg !985

35:                                               ; preds = %31
  %36 = getelementptr inbounds nuw i8, ptr %6, i64 12, !dbg !986
  %37 = load i32, ptr %36, align 4, !dbg !986, !tbaa !971
  %38 = sext i32 %32 to i64, !dbg !980
  %39 = getelementptr inbounds %struct.Code, ptr @code, i64 %38, !dbg !987
  %40 = load i32, ptr @line, align 4, !dbg !988, !tbaa !111
  store i32 %37, ptr %39, align 4, !dbg !989, !tbaa !111
  %41 = getelementptr inbounds nuw i8, ptr %39, i64 4, !dbg !989
  store i32 0, ptr %41, align 4, !dbg !989, !tbaa !111
  %42 = getelementptr inbounds nuw i8, ptr %39, i64 8, !dbg !989
  store i32 %40, ptr %42, align 4, !dbg !989, !tbaa !111
  %43 = add nsw i32 %32, 1, !dbg !990
  store i32 %43, ptr @code_length, align 4, !dbg !991, !tbaa !111
  br label %49, !dbg !992

44:                                               ; preds = %21
  %45 = load i32, ptr @code_length, align 4, !dbg !993, !tbaa !111
  %46 = zext nneg i32 %18 to i64, !dbg !994
  %47 = getelementptr inbounds nuw %struct.Code, ptr @code, i64 %46, !dbg !994
  %48 = getelementptr inbounds nuw i8, ptr %47, i64 4, !dbg !995
  store i32 %45, ptr %48, align 4, !dbg !996, !tbaa !324
  br label %49

49:                                               ; preds = %10, %35, %44, %3
  %50 = phi i32 [ %4, %3 ], [ %4, %10 ], [ -1, %44 ], [ -1, %35 ], !dbg !997
  %51 = add nsw i32 %50, 1, !dbg !998
  %52 = icmp slt i32 %50, 10, !dbg !999
  br i1 %52, label %3, label %2, !dbg !1000, !prof !1001, !llvm.loop !1002
}

; Function Attrs: mustprogress nocallback nofree nounwind willreturn memory(argmem: readwrite)
declare void @llvm.memcpy.p0.p0.i64(ptr noalias writeonly captures(none), ptr noalias readonly captures(none), i64, i1 immarg) #11

; Function Attrs: nounwind uwtable
define internal fastcc void @operand() unnamed_addr #0 !dbg !1005 !prof !940 !PGOFuncName !1006 {
  %1 = tail call ptr @__ctype_b_loc() #26, !dbg !1007
  %2 = load ptr, ptr %1, align 8, !dbg !1007, !tbaa !253
  %3 = load i8, ptr @token, align 16, !dbg !1008, !tbaa !148
  %4 = sext i8 %3 to i64, !dbg !1007
  %5 = getelementptr inbounds i16, ptr %2, i64 %4, !dbg !1007
  %6 = load i16, ptr %5, align 2, !dbg !1007, !tbaa !255
  %7 = and i16 %6, 2048, !dbg !1007
  %8 = icmp eq i16 %7, 0, !dbg !1009
  br i1 %8, label %41, label %9, !dbg !1010, !prof !1011

9:                                                ; preds = %0
  %10 = tail call i64 @strtol(ptr noundef nonnull captures(none) @token, ptr noundef null, i32 noundef 10) #24, !dbg !1012
  %11 = load i32, ptr @code_length, align 4, !dbg !1016, !tbaa !111
  %12 = icmp eq i32 %11, 4096, !dbg !1019
  br i1 %12, label %13, label %14, !dbg !1020, !prof !202

13:                                               ; preds = %9
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.43) #23, !dbg !1021
  unreachable, !dbg !1021

14:                                               ; preds = %9
  %15 = load i64, ptr @constants.0, align 8, !dbg !1022, !tbaa !205
  %16 = trunc i64 %15 to i32, !dbg !1023
  %17 = sext i32 %11 to i64, !dbg !1016
  %18 = getelementptr inbounds %struct.Code, ptr @code, i64 %17, !dbg !1024
  %19 = load i32, ptr @line, align 4, !dbg !1025, !tbaa !111
  store i32 0, ptr %18, align 4, !dbg !1026, !tbaa !111
  %20 = getelementptr inbounds nuw i8, ptr %18, i64 4, !dbg !1026
  store i32 %16, ptr %20, align 4, !dbg !1026, !tbaa !111
  %21 = getelementptr inbounds nuw i8, ptr %18, i64 8, !dbg !1026
  store i32 %19, ptr %21, align 4, !dbg !1026, !tbaa !111
  %22 = add nsw i32 %11, 1, !dbg !1027
  store i32 %22, ptr @code_length, align 4, !dbg !1028, !tbaa !111
  %23 = load i64, ptr @constants.1, align 8, !dbg !1029, !tbaa !217
  %24 = icmp eq i64 %15, %23, !dbg !1031
  %25 = load ptr, ptr @constants.2, align 8, !dbg !1032, !tbaa !220
  br i1 %24, label %26, label %35, !dbg !1033, !prof !222

26:                                               ; preds = %14
  %27 = shl nsw i64 %15, 1, !dbg !1034
  %28 = add nsw i64 %27, 4, !dbg !1035
  store i64 %28, ptr @constants.1, align 8, !dbg !1036, !tbaa !217
  %29 = shl i64 %28, 4, !dbg !1037
  %30 = tail call ptr @realloc(ptr noundef %25, i64 noundef %29) #25, !dbg !1038
  %31 = icmp eq ptr %30, null, !dbg !1040
  br i1 %31, label %32, label %33, !dbg !1041, !prof !232

32:                                               ; preds = %26
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.41) #23, !dbg !1042
  unreachable, !dbg !1042

33:                                               ; preds = %26
  store ptr %30, ptr @constants.2, align 8, !dbg !1043, !tbaa !220
  %34 = load i64, ptr @constants.0, align 8, !dbg !1044, !tbaa !205
  br label %35, !dbg !1045

35:                                               ; preds = %14, %33
  %36 = phi i64 [ %34, %33 ], [ %15, %14 ], !dbg !1044
  %37 = phi ptr [ %30, %33 ], [ %25, %14 ], !dbg !1046
  %38 = add nsw i64 %36, 1, !dbg !1047
  store i64 %38, ptr @constants.0, align 8, !dbg !1048, !tbaa !205
  %39 = getelementptr inbounds %struct.Value, ptr %37, i64 %36, !dbg !1049
  store i32 0, ptr %39, align 8, !dbg !1050, !tbaa !111
  %40 = getelementptr inbounds nuw i8, ptr %39, i64 8, !dbg !1050
  store i64 %10, ptr %40, align 8, !dbg !1050, !tbaa !148
  tail call fastcc void @advance(), !dbg !1051
  br label %181, !dbg !1052

41:                                               ; preds = %0
  %42 = icmp eq i8 %3, 34, !dbg !1053
  br i1 %42, label %43, label %93, !dbg !1054, !prof !1055

43:                                               ; preds = %41
  %44 = tail call dereferenceable_or_null(32) ptr @calloc(i64 1, i64 32), !dbg !1056
  %45 = icmp eq ptr %44, null, !dbg !1059
  br i1 %45, label %46, label %47, !dbg !1060, !prof !718

46:                                               ; preds = %43
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.41) #23, !dbg !1061
  unreachable, !dbg !1061

47:                                               ; preds = %43
  %48 = ptrtoint ptr %44 to i64, !dbg !1062
  %49 = tail call i64 @strlen(ptr noundef nonnull dereferenceable(1) @token) #22, !dbg !1063
  %50 = add i64 %49, -2, !dbg !1064
  %51 = add i64 %49, -1, !dbg !1065
  %52 = tail call ptr @malloc(i64 %51), !dbg !1067
  %53 = icmp eq ptr %52, null, !dbg !1069
  br i1 %53, label %54, label %55, !dbg !1070, !prof !598

54:                                               ; preds = %47
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.41) #23, !dbg !1071
  unreachable, !dbg !1071

55:                                               ; preds = %47
  %56 = getelementptr inbounds nuw i8, ptr %44, i64 16, !dbg !1072
  store ptr %52, ptr %56, align 8, !dbg !1073, !tbaa !332
  %57 = icmp eq i64 %50, 2
  br i1 %57, label %58, label %60, !prof !602

58:                                               ; preds = %55
  %59 = load i16, ptr getelementptr inbounds nuw (i8, ptr @token, i64 1), align 1, !dbg !1074
  store i16 %59, ptr %52, align 1, !dbg !1074
  br label %61

60:                                               ; preds = %55
  tail call void @llvm.memcpy.p0.p0.i64(ptr nonnull align 1 %52, ptr nonnull readonly align 1 getelementptr inbounds nuw (i8, ptr @token, i64 1), i64 %50, i1 false), !dbg !1074, !prof !1075
  br label %61, !dbg !1076

61:                                               ; preds = %58, %60
  store i64 %50, ptr %44, align 8, !dbg !1077, !tbaa !205
  %62 = getelementptr inbounds i8, ptr %52, i64 %50, !dbg !1078
  store i8 0, ptr %62, align 1, !dbg !1079, !tbaa !148
  %63 = load i32, ptr @code_length, align 4, !dbg !1080, !tbaa !111
  %64 = icmp eq i32 %63, 4096, !dbg !1083
  br i1 %64, label %65, label %66, !dbg !1084, !prof !202

65:                                               ; preds = %61
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.43) #23, !dbg !1085
  unreachable, !dbg !1085

66:                                               ; preds = %61
  %67 = load i64, ptr @constants.0, align 8, !dbg !1086, !tbaa !205
  %68 = trunc i64 %67 to i32, !dbg !1087
  %69 = sext i32 %63 to i64, !dbg !1080
  %70 = getelementptr inbounds %struct.Code, ptr @code, i64 %69, !dbg !1088
  %71 = load i32, ptr @line, align 4, !dbg !1089, !tbaa !111
  store i32 0, ptr %70, align 4, !dbg !1090, !tbaa !111
  %72 = getelementptr inbounds nuw i8, ptr %70, i64 4, !dbg !1090
  store i32 %68, ptr %72, align 4, !dbg !1090, !tbaa !111
  %73 = getelementptr inbounds nuw i8, ptr %70, i64 8, !dbg !1090
  store i32 %71, ptr %73, align 4, !dbg !1090, !tbaa !111
  %74 = add nsw i32 %63, 1, !dbg !1091
  store i32 %74, ptr @code_length, align 4, !dbg !1092, !tbaa !111
  %75 = load i64, ptr @constants.1, align 8, !dbg !1093, !tbaa !217
  %76 = icmp eq i64 %67, %75, !dbg !1095
  %77 = load ptr, ptr @constants.2, align 8, !dbg !1096, !tbaa !220
  br i1 %76, label %78, label %87, !dbg !1097, !prof !222

78:                                               ; preds = %66
  %79 = shl nsw i64 %67, 1, !dbg !1098
  %80 = add nsw i64 %79, 4, !dbg !1099
  store i64 %80, ptr @constants.1, align 8, !dbg !1100, !tbaa !217
  %81 = shl i64 %80, 4, !dbg !1101
  %82 = tail call ptr @realloc(ptr noundef %77, i64 noundef %81) #25, !dbg !1102
  %83 = icmp eq ptr %82, null, !dbg !1104
  br i1 %83, label %84, label %85, !dbg !1105, !prof !232

84:                                               ; preds = %78
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.41) #23, !dbg !1106
  unreachable, !dbg !1106

85:                                               ; preds = %78
  store ptr %82, ptr @constants.2, align 8, !dbg !1107, !tbaa !220
  %86 = load i64, ptr @constants.0, align 8, !dbg !1108, !tbaa !205
  br label %87, !dbg !1109

87:                                               ; preds = %66, %85
  %88 = phi i64 [ %86, %85 ], [ %67, %66 ], !dbg !1108
  %89 = phi ptr [ %82, %85 ], [ %77, %66 ], !dbg !1110
  %90 = add nsw i64 %88, 1, !dbg !1111
  store i64 %90, ptr @constants.0, align 8, !dbg !1112, !tbaa !205
  %91 = getelementptr inbounds %struct.Value, ptr %89, i64 %88, !dbg !1113
  store i32 1, ptr %91, align 8, !dbg !1114, !tbaa !111
  %92 = getelementptr inbounds nuw i8, ptr %91, i64 8, !dbg !1114
  store i64 %48, ptr %92, align 8, !dbg !1114, !tbaa !148
  tail call fastcc void @advance(), !dbg !1115
  br label %181, !dbg !1116

93:                                               ; preds = %41
  %94 = load i16, ptr @token, align 16, !dbg !1117
  switch i16 %94, label %107 [
    i16 40, label %95
    i16 45, label %96
  ], !dbg !1119, !prof !1120

95:                                               ; preds = %93
  tail call fastcc void @advance(), !dbg !1121
  tail call fastcc void @expression(i32 noundef 0), !dbg !1122
  tail call fastcc void @require(ptr noundef nonnull @.str.7), !dbg !1123
  br label %181, !dbg !1122

96:                                               ; preds = %93
  tail call fastcc void @advance(), !dbg !1124
  tail call fastcc void @constant(i32 0, i64 0), !dbg !1126
  tail call fastcc void @operand(), !dbg !1127
  %97 = load i32, ptr @code_length, align 4, !dbg !1128, !tbaa !111
  %98 = icmp eq i32 %97, 4096, !dbg !1130
  br i1 %98, label %99, label %100, !dbg !1131

99:                                               ; preds = %96
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.43) #23, !dbg !1132
  unreachable, !dbg !1132

100:                                              ; preds = %96
  %101 = sext i32 %97 to i64, !dbg !1128
  %102 = getelementptr inbounds %struct.Code, ptr @code, i64 %101, !dbg !1133
  %103 = load i32, ptr @line, align 4, !dbg !1134, !tbaa !111
  store i32 13, ptr %102, align 4, !dbg !1135, !tbaa !111
  %104 = getelementptr inbounds nuw i8, ptr %102, i64 4, !dbg !1135
  store i32 0, ptr %104, align 4, !dbg !1135, !tbaa !111
  %105 = getelementptr inbounds nuw i8, ptr %102, i64 8, !dbg !1135
  store i32 %103, ptr %105, align 4, !dbg !1135, !tbaa !111
  %106 = add nsw i32 %97, 1, !dbg !1136
  store i32 %106, ptr @code_length, align 4, !dbg !1137, !tbaa !111
  br label %181, !dbg !1126

107:                                              ; preds = %93
  %108 = load i32, ptr @local_count, align 4, !dbg !1138, !tbaa !111
  %109 = zext i32 %108 to i64, !dbg !1141
  br label %110, !dbg !1141

110:                                              ; preds = %119, %107
  %111 = phi i64 [ %120, %119 ], [ %109, %107 ]
  %112 = trunc nuw i64 %111 to i32, !dbg !1142
  %113 = icmp slt i32 %112, 1, !dbg !1142
  br i1 %113, label %114, label %119, !dbg !1143, !prof !1144

114:                                              ; preds = %110
  %115 = load i32, ptr @function_count, align 4, !tbaa !111
  %116 = icmp sgt i32 %115, 0, !dbg !1145
  br i1 %116, label %117, label %180, !dbg !1146, !prof !134

117:                                              ; preds = %114
  %118 = zext nneg i32 %115 to i64, !dbg !1147
  br label %136, !dbg !1148

119:                                              ; preds = %110
  %120 = add nsw i64 %111, -1, !dbg !1149
  %121 = getelementptr inbounds nuw [32 x i8], ptr @locals, i64 %120, !dbg !1150
  %122 = tail call i32 @strcmp(ptr noundef nonnull dereferenceable(1) @token, ptr noundef nonnull dereferenceable(1) %121) #22, !dbg !1151
  %123 = icmp eq i32 %122, 0, !dbg !1153
  br i1 %123, label %124, label %110, !dbg !1154, !prof !1155

124:                                              ; preds = %119
  tail call fastcc void @advance(), !dbg !1156
  %125 = load i32, ptr @code_length, align 4, !dbg !1157, !tbaa !111
  %126 = icmp eq i32 %125, 4096, !dbg !1159
  br i1 %126, label %127, label %128, !dbg !1160, !prof !1161

127:                                              ; preds = %124
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.43) #23, !dbg !1162
  unreachable, !dbg !1162

128:                                              ; preds = %124
  %129 = trunc i64 %120 to i32, !dbg !1156
  %130 = sext i32 %125 to i64, !dbg !1157
  %131 = getelementptr inbounds %struct.Code, ptr @code, i64 %130, !dbg !1163
  %132 = load i32, ptr @line, align 4, !dbg !1164, !tbaa !111
  store i32 1, ptr %131, align 4, !dbg !1165, !tbaa !111
  %133 = getelementptr inbounds nuw i8, ptr %131, i64 4, !dbg !1165
  store i32 %129, ptr %133, align 4, !dbg !1165, !tbaa !111
  %134 = getelementptr inbounds nuw i8, ptr %131, i64 8, !dbg !1165
  store i32 %132, ptr %134, align 4, !dbg !1165, !tbaa !111
  %135 = add nsw i32 %125, 1, !dbg !1166
  store i32 %135, ptr @code_length, align 4, !dbg !1167, !tbaa !111
  br label %181

136:                                              ; preds = %117, %177
  %137 = phi i64 [ 0, %117 ], [ %178, %177 ]
  %138 = getelementptr inbounds nuw %struct.Function, ptr @functions, i64 %137, !dbg !1168
  %139 = tail call i32 @strcmp(ptr noundef nonnull dereferenceable(1) @token, ptr noundef nonnull dereferenceable(1) %138) #22, !dbg !1169
  %140 = icmp eq i32 %139, 0, !dbg !1171
  br i1 %140, label %141, label %177, !dbg !1172, !prof !1173

141:                                              ; preds = %136
  %142 = trunc nuw nsw i64 %137 to i32, !dbg !1174
  tail call fastcc void @advance(), !dbg !1174
  %143 = load i16, ptr @token, align 16, !dbg !1175
  %144 = icmp eq i16 %143, 40, !dbg !1175
  br i1 %144, label %146, label %145, !dbg !1178, !prof !159

145:                                              ; preds = %141
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.17, ptr noundef nonnull @.str.6, ptr noundef nonnull @token) #23, !dbg !1179
  unreachable, !dbg !1179

146:                                              ; preds = %141
  tail call fastcc void @advance(), !dbg !1180
  %147 = getelementptr inbounds nuw i8, ptr %138, i64 32
  %148 = load i32, ptr %147, align 8, !dbg !1181, !tbaa !188
  %149 = icmp sgt i32 %148, 0, !dbg !1182
  br i1 %149, label %150, label %153, !dbg !1183, !prof !1184

150:                                              ; preds = %146
  tail call fastcc void @expression(i32 noundef 0), !dbg !1185
  %151 = load i32, ptr %147, align 8, !dbg !1181, !tbaa !188
  %152 = icmp sgt i32 %151, 1, !dbg !1186
  br i1 %152, label %168, label %153, !dbg !1187, !prof !1188

153:                                              ; preds = %173, %150, %146
  %154 = load i16, ptr @token, align 16, !dbg !1189
  %155 = icmp eq i16 %154, 41, !dbg !1189
  br i1 %155, label %157, label %156, !dbg !1192, !prof !159

156:                                              ; preds = %153
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.17, ptr noundef nonnull @.str.7, ptr noundef nonnull @token) #23, !dbg !1193
  unreachable, !dbg !1193

157:                                              ; preds = %153
  tail call fastcc void @advance(), !dbg !1194
  %158 = load i32, ptr @code_length, align 4, !dbg !1195, !tbaa !111
  %159 = icmp eq i32 %158, 4096, !dbg !1197
  br i1 %159, label %160, label %161, !dbg !1198, !prof !232

160:                                              ; preds = %157
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.43) #23, !dbg !1199
  unreachable, !dbg !1199

161:                                              ; preds = %157
  %162 = sext i32 %158 to i64, !dbg !1195
  %163 = getelementptr inbounds %struct.Code, ptr @code, i64 %162, !dbg !1200
  %164 = load i32, ptr @line, align 4, !dbg !1201, !tbaa !111
  store i32 10, ptr %163, align 4, !dbg !1202, !tbaa !111
  %165 = getelementptr inbounds nuw i8, ptr %163, i64 4, !dbg !1202
  store i32 %142, ptr %165, align 4, !dbg !1202, !tbaa !111
  %166 = getelementptr inbounds nuw i8, ptr %163, i64 8, !dbg !1202
  store i32 %164, ptr %166, align 4, !dbg !1202, !tbaa !111
  %167 = add nsw i32 %158, 1, !dbg !1203
  store i32 %167, ptr @code_length, align 4, !dbg !1204, !tbaa !111
  br label %181

168:                                              ; preds = %150, %173
  %169 = phi i32 [ %174, %173 ], [ 1, %150 ]
  %170 = load i16, ptr @token, align 16, !dbg !1205
  %171 = icmp eq i16 %170, 44, !dbg !1205
  br i1 %171, label %173, label %172, !dbg !1208, !prof !159

172:                                              ; preds = %168
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.17, ptr noundef nonnull @.str.8, ptr noundef nonnull @token) #23, !dbg !1209
  unreachable, !dbg !1209

173:                                              ; preds = %168
  tail call fastcc void @advance(), !dbg !1210
  tail call fastcc void @expression(i32 noundef 0), !dbg !1185
  %174 = add nuw nsw i32 %169, 1, !dbg !1211
  %175 = load i32, ptr %147, align 8, !dbg !1181, !tbaa !188
  %176 = icmp slt i32 %174, %175, !dbg !1212
  br i1 %176, label %168, label %153, !dbg !1213, !prof !1188, !llvm.loop !1214

177:                                              ; preds = %136
  %178 = add nuw nsw i64 %137, 1, !dbg !1217
  %179 = icmp eq i64 %178, %118, !dbg !1147
  br i1 %179, label %180, label %136, !dbg !1218, !prof !1219, !llvm.loop !1220

180:                                              ; preds = %177, %114
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.42, ptr noundef nonnull @token) #23, !dbg !1222
  unreachable, !dbg !1222

181:                                              ; preds = %161, %128, %87, %100, %95, %35
  %182 = load i16, ptr @token, align 16, !dbg !1223
  %183 = icmp eq i16 %182, 91, !dbg !1223
  br i1 %183, label %184, label %201, !dbg !1225, !prof !1226

184:                                              ; preds = %181, %192
  tail call fastcc void @advance(), !dbg !1227
  tail call fastcc void @expression(i32 noundef 0), !dbg !1228
  %185 = load i16, ptr @token, align 16, !dbg !1229
  %186 = icmp eq i16 %185, 93, !dbg !1229
  br i1 %186, label %188, label %187, !dbg !1232, !prof !159

187:                                              ; preds = %184
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.17, ptr noundef nonnull @.str.40, ptr noundef nonnull @token) #23, !dbg !1233
  unreachable, !dbg !1233

188:                                              ; preds = %184
  tail call fastcc void @advance(), !dbg !1234
  %189 = load i32, ptr @code_length, align 4, !dbg !1235, !tbaa !111
  %190 = icmp eq i32 %189, 4096, !dbg !1237
  br i1 %190, label %191, label %192, !dbg !1238, !prof !1239

191:                                              ; preds = %188
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.43) #23, !dbg !1240
  unreachable, !dbg !1240

192:                                              ; preds = %188
  %193 = sext i32 %189 to i64, !dbg !1235
  %194 = getelementptr inbounds %struct.Code, ptr @code, i64 %193, !dbg !1241
  %195 = load i32, ptr @line, align 4, !dbg !1242, !tbaa !111
  store i32 3, ptr %194, align 4, !dbg !1243, !tbaa !111
  %196 = getelementptr inbounds nuw i8, ptr %194, i64 4, !dbg !1243
  store i32 0, ptr %196, align 4, !dbg !1243, !tbaa !111
  %197 = getelementptr inbounds nuw i8, ptr %194, i64 8, !dbg !1243
  store i32 %195, ptr %197, align 4, !dbg !1243, !tbaa !111
  %198 = add nsw i32 %189, 1, !dbg !1244
  store i32 %198, ptr @code_length, align 4, !dbg !1245, !tbaa !111
  %199 = load i16, ptr @token, align 16, !dbg !1223
  %200 = icmp eq i16 %199, 91, !dbg !1223
  br i1 %200, label %184, label %201, !dbg !1246, !prof !1239, !llvm.loop !1247

201:                                              ; preds = %192, %181
  ret void, !dbg !1250
}

; Function Attrs: inlinehint nounwind uwtable
define internal fastcc { i32, i64 } @append(i32 range(i32 1, 4) %0, i64 %1, ptr noundef readonly captures(none) %2, i64 noundef %3) unnamed_addr #5 !dbg !592 !prof !354 !PGOFuncName !1251 {
  %5 = inttoptr i64 %1 to ptr, !dbg !1252
  %6 = getelementptr inbounds nuw i8, ptr %5, i64 16, !dbg !1253
  %7 = load ptr, ptr %6, align 8, !dbg !1253, !tbaa !332
  %8 = load i64, ptr %5, align 8, !dbg !1254, !tbaa !205
  %9 = add i64 %3, 1, !dbg !1255
  %10 = add i64 %9, %8, !dbg !1256
  %11 = tail call ptr @realloc(ptr noundef %7, i64 noundef %10) #25, !dbg !1257
  %12 = icmp eq ptr %11, null, !dbg !1259
  br i1 %12, label %13, label %14, !dbg !1260, !prof !598

13:                                               ; preds = %4
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.41) #23, !dbg !1261
  unreachable, !dbg !1261

14:                                               ; preds = %4
  store ptr %11, ptr %6, align 8, !dbg !1262, !tbaa !332
  %15 = load i64, ptr %5, align 8, !dbg !1263, !tbaa !205
  %16 = getelementptr inbounds i8, ptr %11, i64 %15, !dbg !1264
  %17 = icmp eq i64 %3, 2
  br i1 %17, label %18, label %20, !prof !602

18:                                               ; preds = %14
  %19 = load i16, ptr %2, align 1, !dbg !1265
  store i16 %19, ptr %16, align 1, !dbg !1265
  br label %21

20:                                               ; preds = %14
  tail call void @llvm.memcpy.p0.p0.i64(ptr nonnull align 1 %16, ptr align 1 %2, i64 %3, i1 false), !dbg !1265, !prof !1075
  br label %21, !dbg !1266

21:                                               ; preds = %18, %20
  %22 = add nsw i64 %15, %3, !dbg !1267
  store i64 %22, ptr %5, align 8, !dbg !1268, !tbaa !205
  %23 = getelementptr inbounds i8, ptr %11, i64 %22, !dbg !1269
  store i8 0, ptr %23, align 1, !dbg !1270, !tbaa !148
  %24 = insertvalue { i32, i64 } poison, i32 %0, 0, !dbg !1271
  %25 = insertvalue { i32, i64 } %24, i64 %1, 1, !dbg !1271
  ret { i32, i64 } %25, !dbg !1272
}

; Function Attrs: mustprogress nocallback nofree nounwind willreturn memory(argmem: read)
declare !dbg !1273 i64 @strlen(ptr noundef captures(none)) local_unnamed_addr #2

; Function Attrs: mustprogress nocallback nofree nounwind willreturn
declare !dbg !1274 i64 @strtol(ptr noundef readonly, ptr noundef captures(none), i32 noundef) local_unnamed_addr #12

; Function Attrs: mustprogress nounwind willreturn allockind("realloc") allocsize(1) memory(argmem: readwrite, inaccessiblemem: readwrite)
declare !dbg !1275 noalias noundef ptr @realloc(ptr allocptr noundef captures(none), i64 noundef) local_unnamed_addr #13

; Function Attrs: nofree nounwind
declare !dbg !1276 noundef i32 @printf(ptr noundef readonly captures(none), ...) local_unnamed_addr #3

; Function Attrs: nounwind uwtable
define internal { i32, i64 } @print(ptr noundef readonly captures(none) %0) #0 !dbg !327 !prof !1277 !PGOFuncName !1278 {
  %2 = tail call dereferenceable_or_null(32) ptr @calloc(i64 1, i64 32), !dbg !1279
  %3 = icmp eq ptr %2, null, !dbg !1284
  br i1 %3, label %4, label %5, !dbg !1285, !prof !1286

4:                                                ; preds = %1
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.41) #23, !dbg !1287
  unreachable, !dbg !1287

5:                                                ; preds = %1
  %6 = ptrtoint ptr %2 to i64, !dbg !1288
  %7 = load i32, ptr %0, align 8, !dbg !1289
  %8 = getelementptr inbounds nuw i8, ptr %0, i64 8, !dbg !1289
  %9 = load i64, ptr %8, align 8, !dbg !1289
  %10 = tail call fastcc { i32, i64 } @show(i32 1, i64 %6, i32 %7, i64 %9), !dbg !1289
  %11 = extractvalue { i32, i64 } %10, 1, !dbg !1290
  %12 = inttoptr i64 %11 to ptr, !dbg !1291
  %13 = getelementptr inbounds nuw i8, ptr %12, i64 16, !dbg !1292
  %14 = load ptr, ptr %13, align 8, !dbg !1292, !tbaa !332
  %15 = tail call i32 @puts(ptr noundef nonnull dereferenceable(1) %14), !dbg !1293
  %16 = lshr i32 %15, 31, !dbg !1294
  %17 = zext nneg i32 %16 to i64, !dbg !1293
  %18 = insertvalue { i32, i64 } { i32 0, i64 poison }, i64 %17, 1, !dbg !1295
  ret { i32, i64 } %18, !dbg !1297
}

; Function Attrs: nofree nounwind
declare !dbg !1298 noundef i32 @puts(ptr noundef readonly captures(none)) local_unnamed_addr #3

; Function Attrs: nounwind uwtable
define internal { i32, i64 } @text_of(ptr noundef readonly captures(none) %0) #0 !dbg !1282 !prof !1299 !PGOFuncName !1300 {
  %2 = tail call dereferenceable_or_null(32) ptr @calloc(i64 1, i64 32), !dbg !1301
  %3 = icmp eq ptr %2, null, !dbg !1304
  br i1 %3, label %4, label %5, !dbg !1305, !prof !1286

4:                                                ; preds = %1
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.41) #23, !dbg !1306
  unreachable, !dbg !1306

5:                                                ; preds = %1
  %6 = ptrtoint ptr %2 to i64, !dbg !1307
  %7 = load i32, ptr %0, align 8, !dbg !1308
  %8 = getelementptr inbounds nuw i8, ptr %0, i64 8, !dbg !1308
  %9 = load i64, ptr %8, align 8, !dbg !1308
  %10 = tail call fastcc { i32, i64 } @show(i32 1, i64 %6, i32 %7, i64 %9), !dbg !1308
  ret { i32, i64 } %10, !dbg !1309
}

; Function Attrs: inlinehint nounwind uwtable
define internal fastcc { i32, i64 } @show(i32 range(i32 1, 4) %0, i64 %1, i32 %2, i64 %3) unnamed_addr #5 !dbg !587 !prof !1310 !PGOFuncName !1311 {
  %5 = alloca [24 x i8], align 16
  call void @llvm.lifetime.start.p0(ptr nonnull %5) #24, !dbg !1312
  %6 = icmp eq i32 %2, 0, !dbg !1313
  br i1 %6, label %7, label %31, !dbg !1314, !prof !1315

7:                                                ; preds = %4
  %8 = call i32 (ptr, ptr, ...) @sprintf(ptr noundef nonnull dereferenceable(1) %5, ptr noundef nonnull dereferenceable(1) @.str.68, i64 noundef %3) #24, !dbg !1316
  %9 = sext i32 %8 to i64, !dbg !1316
  %10 = inttoptr i64 %1 to ptr, !dbg !1317
  %11 = getelementptr inbounds nuw i8, ptr %10, i64 16, !dbg !1319
  %12 = load ptr, ptr %11, align 8, !dbg !1319, !tbaa !332
  %13 = load i64, ptr %10, align 8, !dbg !1320, !tbaa !205
  %14 = add nsw i64 %9, 1, !dbg !1321
  %15 = add i64 %14, %13, !dbg !1322
  %16 = tail call ptr @realloc(ptr noundef %12, i64 noundef %15) #25, !dbg !1323
  %17 = icmp eq ptr %16, null, !dbg !1325
  br i1 %17, label %18, label %19, !dbg !1326, !prof !598

18:                                               ; preds = %7
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.41) #23, !dbg !1327
  unreachable, !dbg !1327

19:                                               ; preds = %7
  store ptr %16, ptr %11, align 8, !dbg !1328, !tbaa !332
  %20 = load i64, ptr %10, align 8, !dbg !1329, !tbaa !205
  %21 = getelementptr inbounds i8, ptr %16, i64 %20, !dbg !1330
  %22 = icmp eq i32 %8, 2
  br i1 %22, label %23, label %25, !prof !602

23:                                               ; preds = %19
  %24 = load i16, ptr %5, align 16, !dbg !1331
  store i16 %24, ptr %21, align 1, !dbg !1331
  br label %26

25:                                               ; preds = %19
  call void @llvm.memcpy.p0.p0.i64(ptr nonnull align 1 %21, ptr nonnull readonly align 16 %5, i64 %9, i1 false), !dbg !1331, !prof !1332
  br label %26, !dbg !1333

26:                                               ; preds = %23, %25
  %27 = add nsw i64 %20, %9, !dbg !1334
  store i64 %27, ptr %10, align 8, !dbg !1335, !tbaa !205
  %28 = getelementptr inbounds i8, ptr %16, i64 %27, !dbg !1336
  store i8 0, ptr %28, align 1, !dbg !1337, !tbaa !148
  %29 = insertvalue { i32, i64 } poison, i32 %0, 0, !dbg !1338
  %30 = insertvalue { i32, i64 } %29, i64 %1, 1, !dbg !1338
  br label %129, !dbg !1339

31:                                               ; preds = %4
  %32 = inttoptr i64 %3 to ptr, !dbg !1340
  %33 = icmp eq i32 %2, 1, !dbg !1341
  br i1 %33, label %34, label %59, !dbg !1342, !prof !1343

34:                                               ; preds = %31
  %35 = getelementptr inbounds nuw i8, ptr %32, i64 16, !dbg !1344
  %36 = load ptr, ptr %35, align 8, !dbg !1344, !tbaa !332
  %37 = load i64, ptr %32, align 8, !dbg !1345, !tbaa !205
  %38 = inttoptr i64 %1 to ptr, !dbg !1346
  %39 = getelementptr inbounds nuw i8, ptr %38, i64 16, !dbg !1348
  %40 = load ptr, ptr %39, align 8, !dbg !1348, !tbaa !332
  %41 = load i64, ptr %38, align 8, !dbg !1349, !tbaa !205
  %42 = add i64 %37, 1, !dbg !1350
  %43 = add i64 %42, %41, !dbg !1351
  %44 = tail call ptr @realloc(ptr noundef %40, i64 noundef %43) #25, !dbg !1352
  %45 = icmp eq ptr %44, null, !dbg !1354
  br i1 %45, label %46, label %47, !dbg !1355, !prof !598

46:                                               ; preds = %34
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.41) #23, !dbg !1356
  unreachable, !dbg !1356

47:                                               ; preds = %34
  store ptr %44, ptr %39, align 8, !dbg !1357, !tbaa !332
  %48 = load i64, ptr %38, align 8, !dbg !1358, !tbaa !205
  %49 = getelementptr inbounds i8, ptr %44, i64 %48, !dbg !1359
  %50 = icmp eq i64 %37, 2
  br i1 %50, label %51, label %53, !prof !602

51:                                               ; preds = %47
  %52 = load i16, ptr %36, align 1, !dbg !1360
  store i16 %52, ptr %49, align 1, !dbg !1360
  br label %54

53:                                               ; preds = %47
  tail call void @llvm.memcpy.p0.p0.i64(ptr nonnull align 1 %49, ptr readonly align 1 %36, i64 %37, i1 false), !dbg !1360, !prof !1361
  br label %54, !dbg !1362

54:                                               ; preds = %51, %53
  %55 = add nsw i64 %48, %37, !dbg !1363
  store i64 %55, ptr %38, align 8, !dbg !1364, !tbaa !205
  %56 = getelementptr inbounds i8, ptr %44, i64 %55, !dbg !1365
  store i8 0, ptr %56, align 1, !dbg !1366, !tbaa !148
  %57 = insertvalue { i32, i64 } poison, i32 %0, 0, !dbg !1367
  %58 = insertvalue { i32, i64 } %57, i64 %1, 1, !dbg !1367
  br label %129, !dbg !1368

59:                                               ; preds = %31
  %60 = tail call fastcc { i32, i64 } @append(i32 %0, i64 %1, ptr noundef nonnull @.str.39, i64 noundef 1), !dbg !1369
  %61 = getelementptr inbounds nuw i8, ptr %32, i64 8, !dbg !1370
  %62 = icmp eq i32 %2, 2
  %63 = icmp eq i32 %2, 3
  %64 = getelementptr inbounds nuw i8, ptr %32, i64 24
  br i1 %62, label %65, label %82

65:                                               ; preds = %59
  %66 = load i64, ptr %32, align 8, !dbg !1371, !tbaa !205
  %67 = icmp sgt i64 %66, 0, !dbg !1372
  br i1 %67, label %68, label %112, !dbg !1373

68:                                               ; preds = %65, %68
  %69 = phi i64 [ %79, %68 ], [ 0, %65 ]
  %70 = load ptr, ptr %64, align 8, !dbg !1374, !tbaa !220
  %71 = getelementptr inbounds nuw %struct.Value, ptr %70, i64 %69, !dbg !1375
  %72 = load i32, ptr %71, align 8, !dbg !1376
  %73 = getelementptr inbounds nuw i8, ptr %71, i64 8, !dbg !1376
  %74 = load i64, ptr %73, align 8, !dbg !1376
  %75 = tail call fastcc { i32, i64 } @show(i32 %0, i64 %1, i32 %72, i64 %74), !dbg !1376
  %76 = extractvalue { i32, i64 } %75, 0, !dbg !1376
  %77 = extractvalue { i32, i64 } %75, 1, !dbg !1376
  %78 = tail call fastcc { i32, i64 } @append(i32 %76, i64 %77, ptr noundef nonnull @.str.70, i64 noundef 1), !dbg !1377
  %79 = add nuw nsw i64 %69, 1, !dbg !1378
  %80 = load i64, ptr %32, align 8, !dbg !1371, !tbaa !205
  %81 = icmp slt i64 %79, %80, !dbg !1379
  br i1 %81, label %68, label %112, !dbg !1380, !llvm.loop !1381

82:                                               ; preds = %59
  %83 = load i64, ptr %61, align 8, !dbg !1370, !tbaa !217
  %84 = icmp sgt i64 %83, 0, !dbg !1384
  br i1 %84, label %85, label %112, !dbg !1385

85:                                               ; preds = %82
  br i1 %63, label %86, label %114

86:                                               ; preds = %85, %107
  %87 = phi i64 [ %108, %107 ], [ %83, %85 ]
  %88 = phi i64 [ %109, %107 ], [ 0, %85 ]
  %89 = load ptr, ptr %64, align 8, !dbg !1386, !tbaa !220
  %90 = and i64 %88, 9223372036854775806, !dbg !1387
  %91 = getelementptr inbounds nuw %struct.Value, ptr %89, i64 %90, !dbg !1388
  %92 = load i32, ptr %91, align 8, !dbg !1389, !tbaa !380
  %93 = icmp eq i32 %92, 1, !dbg !1390
  br i1 %93, label %94, label %107, !dbg !1391

94:                                               ; preds = %86
  %95 = getelementptr inbounds nuw %struct.Value, ptr %89, i64 %88, !dbg !1375
  %96 = load i32, ptr %95, align 8, !dbg !1376
  %97 = getelementptr inbounds nuw i8, ptr %95, i64 8, !dbg !1376
  %98 = load i64, ptr %97, align 8, !dbg !1376
  %99 = tail call fastcc { i32, i64 } @show(i32 %0, i64 %1, i32 %96, i64 %98), !dbg !1376
  %100 = extractvalue { i32, i64 } %99, 0, !dbg !1376
  %101 = extractvalue { i32, i64 } %99, 1, !dbg !1376
  %102 = and i64 %88, 1, !dbg !1392
  %103 = icmp eq i64 %102, 0, !dbg !1392
  %104 = select i1 %103, ptr @.str.69, ptr @.str.70, !dbg !1392
  %105 = tail call fastcc { i32, i64 } @append(i32 %100, i64 %101, ptr noundef nonnull %104, i64 noundef 1), !dbg !1377
  %106 = load i64, ptr %61, align 8, !dbg !1370, !tbaa !217
  br label %107, !dbg !1393

107:                                              ; preds = %94, %86
  %108 = phi i64 [ %106, %94 ], [ %87, %86 ], !dbg !1370
  %109 = add nuw nsw i64 %88, 1, !dbg !1394
  %110 = shl nsw i64 %108, 1, !dbg !1395
  %111 = icmp slt i64 %109, %110, !dbg !1396
  br i1 %111, label %86, label %112, !dbg !1397, !llvm.loop !1381

112:                                              ; preds = %114, %107, %68, %82, %65
  %113 = tail call fastcc { i32, i64 } @append(i32 %0, i64 %1, ptr noundef nonnull @.str.40, i64 noundef 1), !dbg !1398
  br label %129, !dbg !1399

114:                                              ; preds = %85, %114
  %115 = phi i64 [ %125, %114 ], [ 0, %85 ]
  %116 = load ptr, ptr %64, align 8, !dbg !1374, !tbaa !220
  %117 = getelementptr inbounds nuw %struct.Value, ptr %116, i64 %115, !dbg !1375
  %118 = load i32, ptr %117, align 8, !dbg !1376
  %119 = getelementptr inbounds nuw i8, ptr %117, i64 8, !dbg !1376
  %120 = load i64, ptr %119, align 8, !dbg !1376
  %121 = tail call fastcc { i32, i64 } @show(i32 %0, i64 %1, i32 %118, i64 %120), !dbg !1376
  %122 = extractvalue { i32, i64 } %121, 0, !dbg !1376
  %123 = extractvalue { i32, i64 } %121, 1, !dbg !1376
  %124 = tail call fastcc { i32, i64 } @append(i32 %122, i64 %123, ptr noundef nonnull @.str.70, i64 noundef 1), !dbg !1377
  %125 = add nuw nsw i64 %115, 1, !dbg !1400
  %126 = load i64, ptr %61, align 8, !dbg !1370, !tbaa !217
  %127 = shl nsw i64 %126, 1, !dbg !1395
  %128 = icmp slt i64 %125, %127, !dbg !1401
  br i1 %128, label %114, label %112, !dbg !1402, !llvm.loop !1381

129:                                              ; preds = %54, %112, %26
  %130 = phi { i32, i64 } [ %30, %26 ], [ %58, %54 ], [ %113, %112 ]
  call void @llvm.lifetime.end.p0(ptr nonnull %5) #24, !dbg !1403
  ret { i32, i64 } %130, !dbg !1404
}

; Function Attrs: nofree nounwind
declare !dbg !1405 noundef i32 @sprintf(ptr noalias noundef writeonly captures(none), ptr noundef readonly captures(none), ...) local_unnamed_addr #3

; Function Attrs: inlinehint nofree nounwind uwtable
define internal fastcc i32 @compare(i32 %0, i64 %1, i32 %2, i64 %3) unnamed_addr #14 !dbg !1406 !prof !1407 !PGOFuncName !1408 {
  %5 = icmp eq i32 %0, %2, !dbg !1409
  br i1 %5, label %9, label %6, !dbg !1410, !prof !1411

6:                                                ; preds = %4
  %7 = icmp ult i32 %0, %2, !dbg !1412
  %8 = select i1 %7, i32 -1, i32 1, !dbg !1413
  br label %57, !dbg !1414

9:                                                ; preds = %4
  switch i32 %0, label %10 [
    i32 0, label %20
    i32 1, label %22
    i32 3, label %30
  ], !dbg !1415, !prof !1416

10:                                               ; preds = %9
  %11 = inttoptr i64 %1 to ptr
  %12 = load i64, ptr %11, align 8, !dbg !1417, !tbaa !205
  %13 = icmp sgt i64 %12, 0, !dbg !1418
  %14 = inttoptr i64 %3 to ptr
  br i1 %13, label %15, label %53, !dbg !1419

15:                                               ; preds = %10
  %16 = getelementptr inbounds nuw i8, ptr %11, i64 24
  %17 = getelementptr inbounds nuw i8, ptr %14, i64 24
  %18 = load i64, ptr %14, align 8, !dbg !1420, !tbaa !205
  %19 = icmp sgt i64 %18, 0, !dbg !1421
  br i1 %19, label %38, label %53, !dbg !1422

20:                                               ; preds = %9
  %21 = tail call i32 @llvm.scmp.i32.i64(i64 %1, i64 %3), !dbg !1423
  br label %57, !dbg !1424

22:                                               ; preds = %9
  %23 = inttoptr i64 %1 to ptr, !dbg !1425
  %24 = getelementptr inbounds nuw i8, ptr %23, i64 16, !dbg !1426
  %25 = load ptr, ptr %24, align 8, !dbg !1426, !tbaa !332
  %26 = inttoptr i64 %3 to ptr, !dbg !1427
  %27 = getelementptr inbounds nuw i8, ptr %26, i64 16, !dbg !1428
  %28 = load ptr, ptr %27, align 8, !dbg !1428, !tbaa !332
  %29 = tail call i32 @strcmp(ptr noundef nonnull dereferenceable(1) %25, ptr noundef nonnull dereferenceable(1) %28) #22, !dbg !1429
  br label %57, !dbg !1430

30:                                               ; preds = %9
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.78) #23, !dbg !1431
  unreachable, !dbg !1431

31:                                               ; preds = %38
  %32 = add nuw nsw i64 %39, 1, !dbg !1432
  %33 = load i64, ptr %11, align 8, !dbg !1417, !tbaa !205
  %34 = icmp slt i64 %32, %33, !dbg !1433
  br i1 %34, label %35, label %52, !dbg !1434, !llvm.loop !1435

35:                                               ; preds = %31
  %36 = load i64, ptr %14, align 8, !dbg !1420, !tbaa !205
  %37 = icmp slt i64 %32, %36, !dbg !1421
  br i1 %37, label %38, label %53, !dbg !1438, !llvm.loop !1435

38:                                               ; preds = %15, %35
  %39 = phi i64 [ %32, %35 ], [ 0, %15 ]
  %40 = load ptr, ptr %16, align 8, !dbg !1439, !tbaa !220
  %41 = getelementptr inbounds nuw %struct.Value, ptr %40, i64 %39, !dbg !1440
  %42 = load ptr, ptr %17, align 8, !dbg !1441, !tbaa !220
  %43 = getelementptr inbounds nuw %struct.Value, ptr %42, i64 %39, !dbg !1442
  %44 = load i32, ptr %41, align 8, !dbg !1443
  %45 = getelementptr inbounds nuw i8, ptr %41, i64 8, !dbg !1443
  %46 = load i64, ptr %45, align 8, !dbg !1443
  %47 = load i32, ptr %43, align 8, !dbg !1443
  %48 = getelementptr inbounds nuw i8, ptr %43, i64 8, !dbg !1443
  %49 = load i64, ptr %48, align 8, !dbg !1443
  %50 = tail call fastcc i32 @compare(i32 %44, i64 %46, i32 %47, i64 %49), !dbg !1444
  %51 = icmp eq i32 %50, 0, !dbg !1445
  br i1 %51, label %31, label %57

52:                                               ; preds = %31
  br label %53, !dbg !1434, !llvm.loop !1435

53:                                               ; preds = %35, %15, %52, %10
  %54 = phi i64 [ %12, %10 ], [ %33, %52 ], [ %12, %15 ], [ %33, %35 ], !dbg !1446
  %55 = load i64, ptr %14, align 8, !dbg !1447, !tbaa !205
  %56 = tail call i32 @llvm.scmp.i32.i64(i64 %54, i64 %55), !dbg !1448
  br label %57, !dbg !1450

57:                                               ; preds = %38, %53, %22, %20, %6
  %58 = phi i32 [ %8, %6 ], [ %21, %20 ], [ %29, %22 ], [ %56, %53 ], [ %50, %38 ], !dbg !1451
  ret i32 %58, !dbg !1452
}

; Function Attrs: inlinehint nofree nounwind uwtable
define internal fastcc nonnull ptr @slot(ptr noundef captures(none) %0, i32 %1, i64 %2) unnamed_addr #14 !dbg !1453 !prof !1454 !PGOFuncName !1455 {
  %4 = load i64, ptr %0, align 8, !dbg !1456, !tbaa !205
  %5 = shl nsw i64 %4, 1, !dbg !1457
  %6 = getelementptr inbounds nuw i8, ptr %0, i64 8, !dbg !1458
  %7 = load i64, ptr %6, align 8, !dbg !1458, !tbaa !217
  %8 = icmp slt i64 %5, %7, !dbg !1459
  br i1 %8, label %35, label %9, !dbg !1460, !prof !1461

9:                                                ; preds = %3
  %10 = getelementptr inbounds nuw i8, ptr %0, i64 24, !dbg !1462
  %11 = load ptr, ptr %10, align 8, !dbg !1462, !tbaa !1463
  %12 = icmp eq i64 %7, 0, !dbg !1464
  %13 = shl nsw i64 %7, 1, !dbg !1465
  %14 = select i1 %12, i64 4, i64 %13, !dbg !1465, !prof !1466
  store i64 %14, ptr %6, align 8, !dbg !1467, !tbaa !217
  store i64 0, ptr %0, align 8, !dbg !1468, !tbaa !205
  %15 = shl i64 %14, 5, !dbg !1469
  %16 = tail call ptr @calloc(i64 1, i64 %15), !dbg !1470
  %17 = icmp eq ptr %16, null, !dbg !1472
  br i1 %17, label %18, label %19, !dbg !1473, !prof !1474

18:                                               ; preds = %9
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.41) #23, !dbg !1475
  unreachable, !dbg !1475

19:                                               ; preds = %9
  store ptr %16, ptr %10, align 8, !dbg !1476, !tbaa !220
  %20 = icmp sgt i64 %7, 0, !dbg !1477
  br i1 %20, label %21, label %35, !dbg !1478, !prof !1479

21:                                               ; preds = %19, %32
  %22 = phi i64 [ %33, %32 ], [ 0, %19 ]
  %23 = shl nuw nsw i64 %22, 5, !dbg !1480
  %24 = getelementptr inbounds nuw i8, ptr %11, i64 %23, !dbg !1480
  %25 = load i32, ptr %24, align 8, !dbg !1481, !tbaa !380
  %26 = icmp eq i32 %25, 1, !dbg !1482
  br i1 %26, label %27, label %32, !dbg !1483, !prof !1484

27:                                               ; preds = %21
  %28 = getelementptr inbounds nuw i8, ptr %24, i64 8, !dbg !1485
  %29 = load i64, ptr %28, align 8, !dbg !1485
  %30 = tail call fastcc ptr @slot(ptr noundef nonnull %0, i32 1, i64 %29), !dbg !1485
  %31 = getelementptr inbounds nuw i8, ptr %24, i64 16, !dbg !1486
  tail call void @llvm.memcpy.p0.p0.i64(ptr noundef nonnull align 8 dereferenceable(16) %30, ptr noundef nonnull align 8 dereferenceable(16) %31, i64 16, i1 false), !dbg !1487, !tbaa.struct !414
  br label %32, !dbg !1488

32:                                               ; preds = %21, %27
  %33 = add nuw nsw i64 %22, 1, !dbg !1489
  %34 = icmp eq i64 %33, %7, !dbg !1490
  br i1 %34, label %35, label %21, !dbg !1491, !prof !1492, !llvm.loop !1493

35:                                               ; preds = %32, %19, %3
  %36 = icmp eq i32 %1, 1, !dbg !1496
  br i1 %36, label %41, label %37, !dbg !1498, !prof !1499

37:                                               ; preds = %35
  %38 = zext i32 %1 to i64, !dbg !1500
  %39 = getelementptr inbounds nuw ptr, ptr @type_names, i64 %38, !dbg !1500
  %40 = load ptr, ptr %39, align 8, !dbg !1500, !tbaa !123
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.73, ptr noundef nonnull @.str.75, ptr noundef %40) #23, !dbg !1501
  unreachable, !dbg !1501

41:                                               ; preds = %35
  %42 = inttoptr i64 %2 to ptr, !dbg !1502
  %43 = getelementptr inbounds nuw i8, ptr %42, i64 16, !dbg !1503
  %44 = load ptr, ptr %43, align 8, !dbg !1504, !tbaa !332
  %45 = load i8, ptr %44, align 1, !dbg !1505, !tbaa !148
  %46 = icmp eq i8 %45, 0, !dbg !1506
  br i1 %46, label %74, label %47, !dbg !1507, !prof !1508

47:                                               ; preds = %41
  %48 = sext i8 %45 to i64, !dbg !1509
  %49 = add nsw i64 %48, 177573, !dbg !1510
  %50 = getelementptr inbounds nuw i8, ptr %44, i64 1, !dbg !1511
  %51 = load i8, ptr %50, align 1, !dbg !1505, !tbaa !148
  %52 = icmp eq i8 %51, 0, !dbg !1512
  br i1 %52, label %74, label %53, !dbg !1513, !prof !1514

53:                                               ; preds = %47
  %54 = mul nsw i64 %49, 33, !dbg !1515
  %55 = sext i8 %51 to i64, !dbg !1509
  %56 = add nsw i64 %54, %55, !dbg !1510
  %57 = getelementptr inbounds nuw i8, ptr %44, i64 2, !dbg !1511
  %58 = load i8, ptr %57, align 1, !dbg !1505, !tbaa !148
  %59 = icmp eq i8 %58, 0, !dbg !1512
  br i1 %59, label %74, label %60, !dbg !1513, !prof !1514

60:                                               ; preds = %53
  %61 = mul nsw i64 %56, 33, !dbg !1515
  %62 = sext i8 %58 to i64, !dbg !1509
  %63 = add nsw i64 %61, %62, !dbg !1510
  %64 = getelementptr inbounds nuw i8, ptr %44, i64 3, !dbg !1511
  %65 = load i8, ptr %64, align 1, !dbg !1505, !tbaa !148
  %66 = icmp eq i8 %65, 0, !dbg !1512
  br i1 %66, label %74, label %67, !dbg !1513, !prof !1514

67:                                               ; preds = %60
  %68 = mul nsw i64 %63, 33, !dbg !1515
  %69 = sext i8 %65 to i64, !dbg !1509
  %70 = add i64 %68, %69, !dbg !1510
  %71 = getelementptr inbounds nuw i8, ptr %44, i64 4, !dbg !1511
  %72 = load i8, ptr %71, align 1, !dbg !1505, !tbaa !148
  %73 = icmp eq i8 %72, 0, !dbg !1512
  br i1 %73, label %74, label %96, !dbg !1513, !prof !1514

74:                                               ; preds = %47, %53, %60, %67, %96, %41
  %75 = phi i64 [ 5381, %41 ], [ %70, %67 ], [ %49, %47 ], [ %56, %53 ], [ %63, %60 ], [ %102, %96 ], !dbg !1516
  %76 = getelementptr inbounds nuw i8, ptr %0, i64 24
  %77 = load ptr, ptr %76, align 8, !dbg !1517, !tbaa !220
  %78 = load i64, ptr %6, align 8, !dbg !1518, !tbaa !217
  %79 = add i64 %78, 576460752303423487, !dbg !1519
  %80 = and i64 %79, %75, !dbg !1520
  %81 = shl i64 %80, 5, !dbg !1521
  %82 = getelementptr inbounds nuw i8, ptr %77, i64 %81, !dbg !1521
  %83 = load i32, ptr %82, align 8, !dbg !1522, !tbaa !380
  %84 = icmp eq i32 %83, 1, !dbg !1523
  br i1 %84, label %90, label %85, !dbg !1524, !prof !1525

85:                                               ; preds = %74
  store i32 1, ptr %82, align 8, !dbg !1526, !tbaa !111
  %86 = getelementptr inbounds nuw i8, ptr %82, i64 8, !dbg !1526
  store i64 %2, ptr %86, align 8, !dbg !1526, !tbaa !148
  %87 = load i64, ptr %0, align 8, !dbg !1527, !tbaa !205
  %88 = add nsw i64 %87, 1, !dbg !1528
  store i64 %88, ptr %0, align 8, !dbg !1529, !tbaa !205
  %89 = load i32, ptr %82, align 8, !dbg !1530
  br label %90, !dbg !1531

90:                                               ; preds = %85, %74
  %91 = phi i32 [ %89, %85 ], [ 1, %74 ], !dbg !1530
  %92 = getelementptr inbounds nuw i8, ptr %82, i64 8, !dbg !1530
  %93 = load i64, ptr %92, align 8, !dbg !1530
  %94 = tail call fastcc i32 @compare(i32 %91, i64 %93, i32 1, i64 %2), !dbg !1530
  %95 = icmp eq i32 %94, 0, !dbg !1532
  br i1 %95, label %128, label %106, !prof !1533

96:                                               ; preds = %67, %96
  %97 = phi i8 [ %104, %96 ], [ %72, %67 ]
  %98 = phi i64 [ %102, %96 ], [ %70, %67 ]
  %99 = phi ptr [ %103, %96 ], [ %71, %67 ]
  %100 = mul i64 %98, 33, !dbg !1515
  %101 = sext i8 %97 to i64, !dbg !1509
  %102 = add i64 %100, %101, !dbg !1534
  %103 = getelementptr inbounds nuw i8, ptr %99, i64 1, !dbg !1535
  %104 = load i8, ptr %103, align 1, !dbg !1505, !tbaa !148
  %105 = icmp eq i8 %104, 0, !dbg !1536
  br i1 %105, label %74, label %96, !dbg !1537, !prof !1514, !llvm.loop !1538

106:                                              ; preds = %90, %122
  %107 = phi i64 [ %108, %122 ], [ %75, %90 ]
  %108 = add i64 %107, 1, !dbg !1542
  %109 = load ptr, ptr %76, align 8, !dbg !1517, !tbaa !220
  %110 = load i64, ptr %6, align 8, !dbg !1518, !tbaa !217
  %111 = add i64 %110, 576460752303423487, !dbg !1519
  %112 = and i64 %111, %108, !dbg !1520
  %113 = shl i64 %112, 5, !dbg !1543
  %114 = getelementptr inbounds nuw i8, ptr %109, i64 %113, !dbg !1543
  %115 = load i32, ptr %114, align 8, !dbg !1522, !tbaa !380
  %116 = icmp eq i32 %115, 1, !dbg !1544
  br i1 %116, label %122, label %117, !dbg !1545, !prof !1525

117:                                              ; preds = %106
  store i32 1, ptr %114, align 8, !dbg !1546, !tbaa !111
  %118 = getelementptr inbounds nuw i8, ptr %114, i64 8, !dbg !1546
  store i64 %2, ptr %118, align 8, !dbg !1546, !tbaa !148
  %119 = load i64, ptr %0, align 8, !dbg !1527, !tbaa !205
  %120 = add nsw i64 %119, 1, !dbg !1547
  store i64 %120, ptr %0, align 8, !dbg !1548, !tbaa !205
  %121 = load i32, ptr %114, align 8, !dbg !1530
  br label %122, !dbg !1531

122:                                              ; preds = %117, %106
  %123 = phi i32 [ %121, %117 ], [ 1, %106 ], !dbg !1530
  %124 = getelementptr inbounds nuw i8, ptr %114, i64 8, !dbg !1530
  %125 = load i64, ptr %124, align 8, !dbg !1530
  %126 = tail call fastcc i32 @compare(i32 %123, i64 %125, i32 1, i64 %2), !dbg !1530
  %127 = icmp eq i32 %126, 0, !dbg !1549
  br i1 %127, label %128, label %106, !prof !1533, !llvm.loop !1550

128:                                              ; preds = %122, %90
  %129 = phi ptr [ %82, %90 ], [ %114, %122 ], !dbg !1543
  %130 = getelementptr inbounds nuw i8, ptr %129, i64 16, !dbg !1553
  ret ptr %130, !dbg !1554
}

; Function Attrs: nofree nounwind uwtable
define internal { i32, i64 } @new_list(ptr readnone captures(none) %0) #8 !dbg !1555 !prof !1556 !PGOFuncName !1557 {
  %2 = tail call dereferenceable_or_null(32) ptr @calloc(i64 1, i64 32), !dbg !1558
  %3 = icmp eq ptr %2, null, !dbg !1561
  br i1 %3, label %4, label %5, !dbg !1562, !prof !1563

4:                                                ; preds = %1
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.41) #23, !dbg !1564
  unreachable, !dbg !1564

5:                                                ; preds = %1
  %6 = ptrtoint ptr %2 to i64, !dbg !1565
  %7 = insertvalue { i32, i64 } { i32 2, i64 poison }, i64 %6, 1, !dbg !1566
  ret { i32, i64 } %7, !dbg !1567
}

; Function Attrs: cold nofree nounwind uwtable
define internal { i32, i64 } @new_map(ptr readnone captures(none) %0) #15 !dbg !1568 !prof !118 !PGOFuncName !1569 {
  %2 = tail call dereferenceable_or_null(32) ptr @calloc(i64 1, i64 32), !dbg !1570
  %3 = icmp eq ptr %2, null, !dbg !1573
  br i1 %3, label %4, label %5, !dbg !1574, !prof !121

4:                                                ; preds = %1
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.41) #23, !dbg !1575
  unreachable, !dbg !1575

5:                                                ; preds = %1
  %6 = ptrtoint ptr %2 to i64, !dbg !1576
  %7 = insertvalue { i32, i64 } { i32 3, i64 poison }, i64 %6, 1, !dbg !1577
  ret { i32, i64 } %7, !dbg !1578
}

; Function Attrs: inlinehint nofree nounwind uwtable
define internal { i32, i64 } @length_of(ptr noundef readonly captures(none) %0) #14 !dbg !378 !prof !354 !PGOFuncName !1579 {
  %2 = load i32, ptr %0, align 8, !dbg !1580, !tbaa !380
  %3 = icmp eq i32 %2, 0, !dbg !1581
  br i1 %3, label %4, label %5, !dbg !1582, !prof !384

4:                                                ; preds = %1
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.81) #23, !dbg !1583
  unreachable, !dbg !1583

5:                                                ; preds = %1
  %6 = getelementptr inbounds nuw i8, ptr %0, i64 8, !dbg !1584
  %7 = load ptr, ptr %6, align 8, !dbg !1584, !tbaa !148
  %8 = load i64, ptr %7, align 8, !dbg !1585, !tbaa !205
  %9 = insertvalue { i32, i64 } { i32 0, i64 poison }, i64 %8, 1, !dbg !1586
  ret { i32, i64 } %9, !dbg !1588
}

; Function Attrs: inlinehint nounwind uwtable
define internal { i32, i64 } @push_onto(ptr noundef readonly captures(none) %0) #5 !dbg !1589 !prof !1590 !PGOFuncName !1591 {
  %2 = load i32, ptr %0, align 8, !dbg !1592
  %3 = icmp eq i32 %2, 2, !dbg !1593
  br i1 %3, label %8, label %4, !dbg !1595, !prof !1596

4:                                                ; preds = %1
  %5 = zext i32 %2 to i64, !dbg !1597
  %6 = getelementptr inbounds nuw ptr, ptr @type_names, i64 %5, !dbg !1597
  %7 = load ptr, ptr %6, align 8, !dbg !1597, !tbaa !123
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.73, ptr noundef nonnull @.str.76, ptr noundef %7) #23, !dbg !1598
  unreachable, !dbg !1598

8:                                                ; preds = %1
  %9 = getelementptr inbounds nuw i8, ptr %0, i64 8, !dbg !1592
  %10 = load i64, ptr %9, align 8, !dbg !1592
  %11 = inttoptr i64 %10 to ptr, !dbg !1599
  %12 = getelementptr inbounds nuw i8, ptr %0, i64 16, !dbg !1600
  %13 = load i32, ptr %12, align 8, !dbg !1601
  %14 = getelementptr inbounds nuw i8, ptr %0, i64 24, !dbg !1601
  %15 = load i64, ptr %14, align 8, !dbg !1601
  %16 = load i64, ptr %11, align 8, !dbg !1602, !tbaa !205
  %17 = getelementptr inbounds nuw i8, ptr %11, i64 8, !dbg !1604
  %18 = load i64, ptr %17, align 8, !dbg !1604, !tbaa !217
  %19 = icmp eq i64 %16, %18, !dbg !1605
  %20 = getelementptr inbounds nuw i8, ptr %11, i64 24
  %21 = load ptr, ptr %20, align 8, !dbg !1606, !tbaa !220
  br i1 %19, label %22, label %31, !dbg !1607, !prof !222

22:                                               ; preds = %8
  %23 = shl nsw i64 %16, 1, !dbg !1608
  %24 = add nsw i64 %23, 4, !dbg !1609
  store i64 %24, ptr %17, align 8, !dbg !1610, !tbaa !217
  %25 = shl i64 %24, 4, !dbg !1611
  %26 = tail call ptr @realloc(ptr noundef %21, i64 noundef %25) #25, !dbg !1612
  %27 = icmp eq ptr %26, null, !dbg !1614
  br i1 %27, label %28, label %29, !dbg !1615, !prof !232

28:                                               ; preds = %22
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.41) #23, !dbg !1616
  unreachable, !dbg !1616

29:                                               ; preds = %22
  store ptr %26, ptr %20, align 8, !dbg !1617, !tbaa !220
  %30 = load i64, ptr %11, align 8, !dbg !1618, !tbaa !205
  br label %31, !dbg !1619

31:                                               ; preds = %8, %29
  %32 = phi i64 [ %30, %29 ], [ %16, %8 ], !dbg !1618
  %33 = phi ptr [ %26, %29 ], [ %21, %8 ], !dbg !1620
  %34 = add nsw i64 %32, 1, !dbg !1621
  store i64 %34, ptr %11, align 8, !dbg !1622, !tbaa !205
  %35 = getelementptr inbounds %struct.Value, ptr %33, i64 %32, !dbg !1623
  store i32 %13, ptr %35, align 8, !dbg !1624, !tbaa !111
  %36 = getelementptr inbounds nuw i8, ptr %35, i64 8, !dbg !1624
  store i64 %15, ptr %36, align 8, !dbg !1624, !tbaa !148
  %37 = load i32, ptr %0, align 8, !dbg !1625, !tbaa !111
  %38 = load i64, ptr %9, align 8, !dbg !1625, !tbaa !148
  %39 = insertvalue { i32, i64 } poison, i32 %37, 0, !dbg !1626
  %40 = insertvalue { i32, i64 } %39, i64 %38, 1, !dbg !1626
  ret { i32, i64 } %40, !dbg !1627
}

; Function Attrs: nofree nounwind uwtable
define internal { i32, i64 } @sort_list(ptr noundef readonly captures(none) %0) #8 !dbg !1628 !prof !1556 !PGOFuncName !1629 {
  %2 = load i32, ptr %0, align 8, !dbg !1630
  %3 = icmp eq i32 %2, 2, !dbg !1631
  br i1 %3, label %8, label %4, !dbg !1633, !prof !1634

4:                                                ; preds = %1
  %5 = zext i32 %2 to i64, !dbg !1635
  %6 = getelementptr inbounds nuw ptr, ptr @type_names, i64 %5, !dbg !1635
  %7 = load ptr, ptr %6, align 8, !dbg !1635, !tbaa !123
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.73, ptr noundef nonnull @.str.76, ptr noundef %7) #23, !dbg !1636
  unreachable, !dbg !1636

8:                                                ; preds = %1
  %9 = getelementptr inbounds nuw i8, ptr %0, i64 8, !dbg !1630
  %10 = load i64, ptr %9, align 8, !dbg !1630
  %11 = inttoptr i64 %10 to ptr, !dbg !1637
  %12 = getelementptr inbounds nuw i8, ptr %11, i64 24, !dbg !1638
  %13 = load ptr, ptr %12, align 8, !dbg !1638, !tbaa !220
  %14 = load i64, ptr %11, align 8, !dbg !1639, !tbaa !205
  tail call fastcc void @sort(ptr noundef %13, i64 noundef %14), !dbg !1640
  %15 = load i32, ptr %0, align 8, !dbg !1641, !tbaa !111
  %16 = load i64, ptr %9, align 8, !dbg !1641, !tbaa !148
  %17 = insertvalue { i32, i64 } poison, i32 %15, 0, !dbg !1642
  %18 = insertvalue { i32, i64 } %17, i64 %16, 1, !dbg !1642
  ret { i32, i64 } %18, !dbg !1643
}

; Function Attrs: nounwind uwtable
define internal { i32, i64 } @reverse(ptr noundef readonly captures(none) %0) #0 !dbg !1644 !prof !118 !PGOFuncName !1645 {
  %2 = load i32, ptr %0, align 8, !dbg !1646
  %3 = icmp eq i32 %2, 2, !dbg !1647
  br i1 %3, label %8, label %4, !dbg !1649, !prof !134

4:                                                ; preds = %1
  %5 = zext i32 %2 to i64, !dbg !1650
  %6 = getelementptr inbounds nuw ptr, ptr @type_names, i64 %5, !dbg !1650
  %7 = load ptr, ptr %6, align 8, !dbg !1650, !tbaa !123
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.73, ptr noundef nonnull @.str.76, ptr noundef %7) #23, !dbg !1651
  unreachable, !dbg !1651

8:                                                ; preds = %1
  %9 = getelementptr inbounds nuw i8, ptr %0, i64 8, !dbg !1646
  %10 = load i64, ptr %9, align 8, !dbg !1646
  %11 = inttoptr i64 %10 to ptr, !dbg !1652
  %12 = tail call dereferenceable_or_null(32) ptr @calloc(i64 1, i64 32), !dbg !1653
  %13 = icmp eq ptr %12, null, !dbg !1656
  br i1 %13, label %14, label %15, !dbg !1657, !prof !121

14:                                               ; preds = %8
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.41) #23, !dbg !1658
  unreachable, !dbg !1658

15:                                               ; preds = %8
  %16 = load i64, ptr %11, align 8, !dbg !1659, !tbaa !205
  %17 = icmp sgt i64 %16, 0, !dbg !1660
  br i1 %17, label %18, label %20, !dbg !1661, !prof !1184

18:                                               ; preds = %15
  %19 = getelementptr inbounds nuw i8, ptr %11, i64 24
  br label %23, !dbg !1661

20:                                               ; preds = %46, %15
  %21 = ptrtoint ptr %12 to i64, !dbg !1662
  %22 = insertvalue { i32, i64 } { i32 2, i64 poison }, i64 %21, 1, !dbg !1663
  ret { i32, i64 } %22, !dbg !1664

23:                                               ; preds = %18, %46
  %24 = phi ptr [ null, %18 ], [ %47, %46 ], !dbg !1665
  %25 = phi i64 [ 0, %18 ], [ %48, %46 ], !dbg !1667
  %26 = phi i64 [ 0, %18 ], [ %50, %46 ], !dbg !1668
  %27 = phi i64 [ %16, %18 ], [ %28, %46 ]
  %28 = add nsw i64 %27, -1, !dbg !1669
  %29 = load ptr, ptr %19, align 8, !dbg !1670, !tbaa !220
  %30 = getelementptr inbounds nuw %struct.Value, ptr %29, i64 %28, !dbg !1671
  %31 = load i32, ptr %30, align 8, !dbg !1672
  %32 = getelementptr inbounds nuw i8, ptr %30, i64 8, !dbg !1672
  %33 = load i64, ptr %32, align 8, !dbg !1672
  %34 = icmp eq i64 %26, %25, !dbg !1673
  br i1 %34, label %35, label %46, !dbg !1674, !prof !222

35:                                               ; preds = %23
  %36 = getelementptr inbounds nuw i8, ptr %12, i64 8
  %37 = shl nsw i64 %25, 1, !dbg !1675
  %38 = add nsw i64 %37, 4, !dbg !1676
  store i64 %38, ptr %36, align 8, !dbg !1677, !tbaa !217
  %39 = shl i64 %38, 4, !dbg !1678
  %40 = tail call ptr @realloc(ptr noundef %24, i64 noundef %39) #25, !dbg !1679
  %41 = icmp eq ptr %40, null, !dbg !1681
  br i1 %41, label %42, label %43, !dbg !1682, !prof !232

42:                                               ; preds = %35
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.41) #23, !dbg !1683
  unreachable, !dbg !1683

43:                                               ; preds = %35
  %44 = getelementptr inbounds nuw i8, ptr %12, i64 24
  store ptr %40, ptr %44, align 8, !dbg !1684, !tbaa !220
  %45 = load i64, ptr %12, align 8, !dbg !1685, !tbaa !205
  br label %46, !dbg !1686

46:                                               ; preds = %23, %43
  %47 = phi ptr [ %40, %43 ], [ %24, %23 ]
  %48 = phi i64 [ %38, %43 ], [ %25, %23 ]
  %49 = phi i64 [ %45, %43 ], [ %26, %23 ], !dbg !1685
  %50 = add nsw i64 %49, 1, !dbg !1687
  store i64 %50, ptr %12, align 8, !dbg !1688, !tbaa !205
  %51 = getelementptr inbounds %struct.Value, ptr %47, i64 %49, !dbg !1689
  store i32 %31, ptr %51, align 8, !dbg !1690, !tbaa !111
  %52 = getelementptr inbounds nuw i8, ptr %51, i64 8, !dbg !1690
  store i64 %33, ptr %52, align 8, !dbg !1690, !tbaa !148
  %53 = icmp samesign ugt i64 %27, 1, !dbg !1691
  br i1 %53, label %23, label %20, !dbg !1692, !prof !1693, !llvm.loop !1694
}

; Function Attrs: nounwind uwtable
define internal { i32, i64 } @keys(ptr noundef readonly captures(none) %0) #0 !dbg !1697 !prof !118 !PGOFuncName !1698 {
  %2 = alloca %struct.Value, align 8
  %3 = load i32, ptr %0, align 8, !dbg !1699
  %4 = icmp eq i32 %3, 3, !dbg !1700
  br i1 %4, label %9, label %5, !dbg !1702, !prof !134

5:                                                ; preds = %1
  %6 = zext i32 %3 to i64, !dbg !1703
  %7 = getelementptr inbounds nuw ptr, ptr @type_names, i64 %6, !dbg !1703
  %8 = load ptr, ptr %7, align 8, !dbg !1703, !tbaa !123
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.73, ptr noundef nonnull @.str.77, ptr noundef %8) #23, !dbg !1704
  unreachable, !dbg !1704

9:                                                ; preds = %1
  %10 = getelementptr inbounds nuw i8, ptr %0, i64 8, !dbg !1699
  %11 = load i64, ptr %10, align 8, !dbg !1699
  %12 = inttoptr i64 %11 to ptr, !dbg !1705
  call void @llvm.lifetime.start.p0(ptr nonnull %2) #24, !dbg !1706
  %13 = tail call dereferenceable_or_null(32) ptr @calloc(i64 1, i64 32), !dbg !1707
  %14 = icmp eq ptr %13, null, !dbg !1710
  br i1 %14, label %15, label %16, !dbg !1711, !prof !121

15:                                               ; preds = %9
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.41) #23, !dbg !1712
  unreachable, !dbg !1712

16:                                               ; preds = %9
  %17 = ptrtoint ptr %13 to i64, !dbg !1713
  store i32 2, ptr %2, align 8, !dbg !1714
  %18 = getelementptr inbounds nuw i8, ptr %2, i64 8, !dbg !1715
  store i64 %17, ptr %18, align 8, !dbg !1714
  %19 = getelementptr inbounds nuw i8, ptr %12, i64 8
  %20 = load i64, ptr %19, align 8, !dbg !1716, !tbaa !217
  %21 = icmp sgt i64 %20, 0, !dbg !1717
  br i1 %21, label %22, label %26, !dbg !1718, !prof !1184

22:                                               ; preds = %16
  %23 = getelementptr inbounds nuw i8, ptr %12, i64 24
  %24 = getelementptr inbounds nuw i8, ptr %13, i64 8
  %25 = getelementptr inbounds nuw i8, ptr %13, i64 24
  br label %28, !dbg !1718

26:                                               ; preds = %59, %16
  %27 = call { i32, i64 } @sort_list(ptr noundef nonnull %2), !dbg !1719
  call void @llvm.lifetime.end.p0(ptr nonnull %2) #24, !dbg !1720
  ret { i32, i64 } %27, !dbg !1721

28:                                               ; preds = %22, %59
  %29 = phi i64 [ %20, %22 ], [ %60, %59 ]
  %30 = phi i64 [ 0, %22 ], [ %61, %59 ]
  %31 = load ptr, ptr %23, align 8, !dbg !1722, !tbaa !220
  %32 = shl nsw i64 %30, 5, !dbg !1723
  %33 = getelementptr inbounds nuw i8, ptr %31, i64 %32, !dbg !1723
  %34 = load i32, ptr %33, align 8, !dbg !1724, !tbaa !380
  %35 = icmp eq i32 %34, 1, !dbg !1725
  br i1 %35, label %36, label %59, !dbg !1726, !prof !1727

36:                                               ; preds = %28
  %37 = getelementptr inbounds nuw i8, ptr %33, i64 8, !dbg !1728
  %38 = load i64, ptr %37, align 8, !dbg !1728
  %39 = load i64, ptr %13, align 8, !dbg !1729, !tbaa !205
  %40 = load i64, ptr %24, align 8, !dbg !1731, !tbaa !217
  %41 = icmp eq i64 %39, %40, !dbg !1732
  %42 = load ptr, ptr %25, align 8, !dbg !1733, !tbaa !220
  br i1 %41, label %43, label %52, !dbg !1734, !prof !222

43:                                               ; preds = %36
  %44 = shl nsw i64 %39, 1, !dbg !1735
  %45 = add nsw i64 %44, 4, !dbg !1736
  store i64 %45, ptr %24, align 8, !dbg !1737, !tbaa !217
  %46 = shl i64 %45, 4, !dbg !1738
  %47 = tail call ptr @realloc(ptr noundef %42, i64 noundef %46) #25, !dbg !1739
  %48 = icmp eq ptr %47, null, !dbg !1741
  br i1 %48, label %49, label %50, !dbg !1742, !prof !232

49:                                               ; preds = %43
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.41) #23, !dbg !1743
  unreachable, !dbg !1743

50:                                               ; preds = %43
  store ptr %47, ptr %25, align 8, !dbg !1744, !tbaa !220
  %51 = load i64, ptr %13, align 8, !dbg !1745, !tbaa !205
  br label %52, !dbg !1746

52:                                               ; preds = %36, %50
  %53 = phi i64 [ %51, %50 ], [ %39, %36 ], !dbg !1745
  %54 = phi ptr [ %47, %50 ], [ %42, %36 ], !dbg !1747
  %55 = add nsw i64 %53, 1, !dbg !1748
  store i64 %55, ptr %13, align 8, !dbg !1749, !tbaa !205
  %56 = getelementptr inbounds %struct.Value, ptr %54, i64 %53, !dbg !1750
  store i32 1, ptr %56, align 8, !dbg !1751, !tbaa !111
  %57 = getelementptr inbounds nuw i8, ptr %56, i64 8, !dbg !1751
  store i64 %38, ptr %57, align 8, !dbg !1751, !tbaa !148
  %58 = load i64, ptr %19, align 8, !dbg !1716, !tbaa !217
  br label %59, !dbg !1728

59:                                               ; preds = %28, %52
  %60 = phi i64 [ %29, %28 ], [ %58, %52 ], !dbg !1716
  %61 = add nuw nsw i64 %30, 1, !dbg !1752
  %62 = icmp slt i64 %61, %60, !dbg !1753
  br i1 %62, label %28, label %26, !dbg !1754, !prof !1755, !llvm.loop !1756
}

; Function Attrs: nounwind uwtable
define internal { i32, i64 } @join(ptr noundef readonly captures(none) %0) #0 !dbg !1759 !prof !1556 !PGOFuncName !1760 {
  %2 = load i32, ptr %0, align 8, !dbg !1761
  %3 = icmp eq i32 %2, 2, !dbg !1762
  br i1 %3, label %8, label %4, !dbg !1764, !prof !1634

4:                                                ; preds = %1
  %5 = zext i32 %2 to i64, !dbg !1765
  %6 = getelementptr inbounds nuw ptr, ptr @type_names, i64 %5, !dbg !1765
  %7 = load ptr, ptr %6, align 8, !dbg !1765, !tbaa !123
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.73, ptr noundef nonnull @.str.76, ptr noundef %7) #23, !dbg !1766
  unreachable, !dbg !1766

8:                                                ; preds = %1
  %9 = getelementptr inbounds nuw i8, ptr %0, i64 8, !dbg !1761
  %10 = load i64, ptr %9, align 8, !dbg !1761
  %11 = inttoptr i64 %10 to ptr, !dbg !1767
  %12 = tail call dereferenceable_or_null(32) ptr @calloc(i64 1, i64 32), !dbg !1768
  %13 = icmp eq ptr %12, null, !dbg !1771
  br i1 %13, label %14, label %15, !dbg !1772, !prof !1563

14:                                               ; preds = %8
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.41) #23, !dbg !1773
  unreachable, !dbg !1773

15:                                               ; preds = %8
  %16 = ptrtoint ptr %12 to i64, !dbg !1774
  %17 = tail call dereferenceable_or_null(1) ptr @malloc(i64 1), !dbg !1775
  %18 = icmp eq ptr %17, null, !dbg !1778
  br i1 %18, label %19, label %20, !dbg !1779, !prof !598

19:                                               ; preds = %15
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.41) #23, !dbg !1780
  unreachable, !dbg !1780

20:                                               ; preds = %15
  %21 = getelementptr inbounds nuw i8, ptr %12, i64 16, !dbg !1781
  store ptr %17, ptr %21, align 8, !dbg !1782, !tbaa !332
  store i8 0, ptr %17, align 1, !dbg !1783, !tbaa !148
  %22 = load i64, ptr %11, align 8, !dbg !1784, !tbaa !205
  %23 = icmp sgt i64 %22, 0, !dbg !1785
  br i1 %23, label %24, label %35, !dbg !1786, !prof !1184

24:                                               ; preds = %20
  %25 = getelementptr inbounds nuw i8, ptr %0, i64 16
  %26 = getelementptr inbounds nuw i8, ptr %0, i64 24
  %27 = getelementptr inbounds nuw i8, ptr %11, i64 24
  %28 = load ptr, ptr %27, align 8, !dbg !1787, !tbaa !220
  %29 = getelementptr inbounds nuw i8, ptr %28, i64 8
  %30 = load i64, ptr %29, align 8, !dbg !1788
  %31 = load i32, ptr %28, align 8, !dbg !1788
  %32 = tail call fastcc { i32, i64 } @show(i32 1, i64 %16, i32 %31, i64 %30), !dbg !1788
  %33 = load i64, ptr %11, align 8, !dbg !1784, !tbaa !205
  %34 = icmp sgt i64 %33, 1, !dbg !1789
  br i1 %34, label %37, label %35, !dbg !1790, !prof !1693

35:                                               ; preds = %37, %24, %20
  %36 = insertvalue { i32, i64 } { i32 1, i64 poison }, i64 %16, 1, !dbg !1791
  ret { i32, i64 } %36, !dbg !1792

37:                                               ; preds = %24, %37
  %38 = phi i64 [ %50, %37 ], [ 1, %24 ]
  %39 = load i32, ptr %25, align 8, !dbg !1793
  %40 = load i64, ptr %26, align 8, !dbg !1793
  %41 = tail call fastcc { i32, i64 } @show(i32 1, i64 %16, i32 %39, i64 %40), !dbg !1793
  %42 = extractvalue { i32, i64 } %41, 1, !dbg !1793
  %43 = extractvalue { i32, i64 } %41, 0, !dbg !1793
  %44 = load ptr, ptr %27, align 8, !dbg !1787, !tbaa !220
  %45 = getelementptr inbounds nuw %struct.Value, ptr %44, i64 %38, !dbg !1794
  %46 = load i32, ptr %45, align 8, !dbg !1788
  %47 = getelementptr inbounds nuw i8, ptr %45, i64 8, !dbg !1788
  %48 = load i64, ptr %47, align 8, !dbg !1788
  %49 = tail call fastcc { i32, i64 } @show(i32 %43, i64 %42, i32 %46, i64 %48), !dbg !1788
  %50 = add nuw nsw i64 %38, 1, !dbg !1795
  %51 = load i64, ptr %11, align 8, !dbg !1784, !tbaa !205
  %52 = icmp slt i64 %50, %51, !dbg !1796
  br i1 %52, label %37, label %35, !dbg !1797, !prof !1693, !llvm.loop !1798
}

; Function Attrs: nounwind uwtable
define internal { i32, i64 } @split(ptr noundef readonly captures(none) %0) #0 !dbg !1802 !prof !118 !PGOFuncName !1803 {
  %2 = load i32, ptr %0, align 8, !dbg !1804
  %3 = icmp eq i32 %2, 1, !dbg !1805
  br i1 %3, label %8, label %4, !dbg !1807, !prof !134

4:                                                ; preds = %1
  %5 = zext i32 %2 to i64, !dbg !1808
  %6 = getelementptr inbounds nuw ptr, ptr @type_names, i64 %5, !dbg !1808
  %7 = load ptr, ptr %6, align 8, !dbg !1808, !tbaa !123
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.73, ptr noundef nonnull @.str.75, ptr noundef %7) #23, !dbg !1809
  unreachable, !dbg !1809

8:                                                ; preds = %1
  %9 = getelementptr inbounds nuw i8, ptr %0, i64 8, !dbg !1804
  %10 = load i64, ptr %9, align 8, !dbg !1804
  %11 = inttoptr i64 %10 to ptr, !dbg !1810
  %12 = getelementptr inbounds nuw i8, ptr %11, i64 16, !dbg !1811
  %13 = load ptr, ptr %12, align 8, !dbg !1812, !tbaa !332
  %14 = getelementptr inbounds nuw i8, ptr %0, i64 16, !dbg !1813
  %15 = load i32, ptr %14, align 8, !dbg !1814
  %16 = icmp eq i32 %15, 1, !dbg !1815
  br i1 %16, label %21, label %17, !dbg !1817, !prof !134

17:                                               ; preds = %8
  %18 = zext i32 %15 to i64, !dbg !1818
  %19 = getelementptr inbounds nuw ptr, ptr @type_names, i64 %18, !dbg !1818
  %20 = load ptr, ptr %19, align 8, !dbg !1818, !tbaa !123
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.73, ptr noundef nonnull @.str.75, ptr noundef %20) #23, !dbg !1819
  unreachable, !dbg !1819

21:                                               ; preds = %8
  %22 = getelementptr inbounds nuw i8, ptr %0, i64 24, !dbg !1814
  %23 = load i64, ptr %22, align 8, !dbg !1814
  %24 = inttoptr i64 %23 to ptr, !dbg !1820
  %25 = getelementptr inbounds nuw i8, ptr %24, i64 16, !dbg !1821
  %26 = load ptr, ptr %25, align 8, !dbg !1822, !tbaa !332
  %27 = tail call dereferenceable_or_null(32) ptr @calloc(i64 1, i64 32), !dbg !1823
  %28 = icmp eq ptr %27, null, !dbg !1826
  br i1 %28, label %29, label %30, !dbg !1827, !prof !121

29:                                               ; preds = %21
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.41) #23, !dbg !1828
  unreachable, !dbg !1828

30:                                               ; preds = %21
  %31 = tail call i64 @strspn(ptr noundef %13, ptr noundef %26) #22, !dbg !1829
  %32 = getelementptr inbounds nuw i8, ptr %13, i64 %31, !dbg !1830
  %33 = load i8, ptr %32, align 1, !dbg !1831, !tbaa !148
  %34 = icmp eq i8 %33, 0, !dbg !1832
  br i1 %34, label %35, label %38, !dbg !1833, !prof !151

35:                                               ; preds = %73, %30
  %36 = ptrtoint ptr %27 to i64, !dbg !1834
  %37 = insertvalue { i32, i64 } { i32 2, i64 poison }, i64 %36, 1, !dbg !1835
  ret { i32, i64 } %37, !dbg !1836

38:                                               ; preds = %30, %73
  %39 = phi ptr [ %74, %73 ], [ null, %30 ]
  %40 = phi i64 [ %75, %73 ], [ 0, %30 ]
  %41 = phi i64 [ %77, %73 ], [ 0, %30 ]
  %42 = phi ptr [ %82, %73 ], [ %32, %30 ]
  %43 = tail call dereferenceable_or_null(32) ptr @calloc(i64 1, i64 32), !dbg !1837
  %44 = icmp eq ptr %43, null, !dbg !1840
  br i1 %44, label %45, label %46, !dbg !1841, !prof !1842

45:                                               ; preds = %38
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.41) #23, !dbg !1843
  unreachable, !dbg !1843

46:                                               ; preds = %38
  %47 = ptrtoint ptr %43 to i64, !dbg !1844
  %48 = tail call i64 @strcspn(ptr noundef nonnull %42, ptr noundef %26) #22, !dbg !1845
  %49 = add i64 %48, 1, !dbg !1846
  %50 = tail call ptr @malloc(i64 %49), !dbg !1848
  %51 = icmp eq ptr %50, null, !dbg !1850
  br i1 %51, label %52, label %53, !dbg !1851, !prof !598

52:                                               ; preds = %46
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.41) #23, !dbg !1852
  unreachable, !dbg !1852

53:                                               ; preds = %46
  %54 = getelementptr inbounds nuw i8, ptr %43, i64 16, !dbg !1853
  store ptr %50, ptr %54, align 8, !dbg !1854, !tbaa !332
  %55 = icmp eq i64 %48, 2
  br i1 %55, label %56, label %58, !prof !602

56:                                               ; preds = %53
  %57 = load i16, ptr %42, align 1, !dbg !1855
  store i16 %57, ptr %50, align 1, !dbg !1855
  br label %59

58:                                               ; preds = %53
  tail call void @llvm.memcpy.p0.p0.i64(ptr nonnull align 1 %50, ptr nonnull readonly align 1 %42, i64 %48, i1 false), !dbg !1855, !prof !1856
  br label %59, !dbg !1857

59:                                               ; preds = %56, %58
  store i64 %48, ptr %43, align 8, !dbg !1858, !tbaa !205
  %60 = getelementptr inbounds i8, ptr %50, i64 %48, !dbg !1859
  store i8 0, ptr %60, align 1, !dbg !1860, !tbaa !148
  %61 = icmp eq i64 %41, %40, !dbg !1861
  br i1 %61, label %62, label %73, !dbg !1863, !prof !222

62:                                               ; preds = %59
  %63 = getelementptr inbounds nuw i8, ptr %27, i64 8
  %64 = shl nsw i64 %40, 1, !dbg !1864
  %65 = add nsw i64 %64, 4, !dbg !1865
  store i64 %65, ptr %63, align 8, !dbg !1866, !tbaa !217
  %66 = shl i64 %65, 4, !dbg !1867
  %67 = tail call ptr @realloc(ptr noundef %39, i64 noundef %66) #25, !dbg !1868
  %68 = icmp eq ptr %67, null, !dbg !1870
  br i1 %68, label %69, label %70, !dbg !1871, !prof !232

69:                                               ; preds = %62
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.41) #23, !dbg !1872
  unreachable, !dbg !1872

70:                                               ; preds = %62
  %71 = getelementptr inbounds nuw i8, ptr %27, i64 24
  store ptr %67, ptr %71, align 8, !dbg !1873, !tbaa !220
  %72 = load i64, ptr %27, align 8, !dbg !1874, !tbaa !205
  br label %73, !dbg !1875

73:                                               ; preds = %59, %70
  %74 = phi ptr [ %67, %70 ], [ %39, %59 ]
  %75 = phi i64 [ %65, %70 ], [ %40, %59 ]
  %76 = phi i64 [ %72, %70 ], [ %41, %59 ], !dbg !1874
  %77 = add nsw i64 %76, 1, !dbg !1876
  store i64 %77, ptr %27, align 8, !dbg !1877, !tbaa !205
  %78 = getelementptr inbounds %struct.Value, ptr %74, i64 %76, !dbg !1878
  store i32 1, ptr %78, align 8, !dbg !1879, !tbaa !111
  %79 = getelementptr inbounds nuw i8, ptr %78, i64 8, !dbg !1879
  store i64 %47, ptr %79, align 8, !dbg !1879, !tbaa !148
  %80 = getelementptr inbounds nuw i8, ptr %42, i64 %48, !dbg !1880
  %81 = tail call i64 @strspn(ptr noundef nonnull %80, ptr noundef %26) #22, !dbg !1829
  %82 = getelementptr inbounds nuw i8, ptr %80, i64 %81, !dbg !1881
  %83 = load i8, ptr %82, align 1, !dbg !1831, !tbaa !148
  %84 = icmp eq i8 %83, 0, !dbg !1882
  br i1 %84, label %35, label %38, !dbg !1883, !prof !1884, !llvm.loop !1885
}

; Function Attrs: nofree nounwind uwtable
define internal { i32, i64 } @search(ptr noundef readonly captures(none) %0) #8 !dbg !1888 !prof !1299 !PGOFuncName !1889 {
  %2 = load i32, ptr %0, align 8, !dbg !1890
  %3 = icmp eq i32 %2, 2, !dbg !1891
  br i1 %3, label %8, label %4, !dbg !1893, !prof !1894

4:                                                ; preds = %1
  %5 = zext i32 %2 to i64, !dbg !1895
  %6 = getelementptr inbounds nuw ptr, ptr @type_names, i64 %5, !dbg !1895
  %7 = load ptr, ptr %6, align 8, !dbg !1895, !tbaa !123
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.73, ptr noundef nonnull @.str.76, ptr noundef %7) #23, !dbg !1896
  unreachable, !dbg !1896

8:                                                ; preds = %1
  %9 = getelementptr inbounds nuw i8, ptr %0, i64 8, !dbg !1890
  %10 = load i64, ptr %9, align 8, !dbg !1890
  %11 = inttoptr i64 %10 to ptr, !dbg !1897
  %12 = load i64, ptr %11, align 8, !dbg !1898, !tbaa !205
  %13 = icmp sgt i64 %12, 0, !dbg !1899
  br i1 %13, label %14, label %39, !dbg !1900, !prof !1901

14:                                               ; preds = %8
  %15 = getelementptr inbounds nuw i8, ptr %11, i64 24
  %16 = getelementptr inbounds nuw i8, ptr %0, i64 16
  %17 = getelementptr inbounds nuw i8, ptr %0, i64 24
  br label %18, !dbg !1900

18:                                               ; preds = %14, %32
  %19 = phi i64 [ %12, %14 ], [ %36, %32 ]
  %20 = phi i64 [ 0, %14 ], [ %35, %32 ]
  %21 = add nuw nsw i64 %19, %20, !dbg !1902
  %22 = lshr i64 %21, 1, !dbg !1903
  %23 = load ptr, ptr %15, align 8, !dbg !1904, !tbaa !220
  %24 = getelementptr inbounds nuw %struct.Value, ptr %23, i64 %22, !dbg !1905
  %25 = load i32, ptr %24, align 8, !dbg !1906
  %26 = getelementptr inbounds nuw i8, ptr %24, i64 8, !dbg !1906
  %27 = load i64, ptr %26, align 8, !dbg !1906
  %28 = load i32, ptr %16, align 8, !dbg !1906
  %29 = load i64, ptr %17, align 8, !dbg !1906
  %30 = tail call fastcc i32 @compare(i32 %25, i64 %27, i32 %28, i64 %29), !dbg !1907
  %31 = icmp eq i32 %30, 0, !dbg !1908
  br i1 %31, label %38, label %32, !dbg !1909, !prof !1910, !llvm.loop !1911

32:                                               ; preds = %18
  %33 = icmp slt i32 %30, 0, !dbg !1914
  %34 = add nuw nsw i64 %22, 1, !dbg !1915
  %35 = select i1 %33, i64 %34, i64 %20, !dbg !1915, !prof !1916
  %36 = select i1 %33, i64 %19, i64 %22, !dbg !1915, !prof !1916
  %37 = icmp slt i64 %35, %36, !dbg !1917
  br i1 %37, label %18, label %39, !dbg !1918, !prof !1919, !llvm.loop !1911

38:                                               ; preds = %18
  br label %39, !dbg !1909, !llvm.loop !1911

39:                                               ; preds = %32, %38, %8
  %40 = phi i64 [ -1, %8 ], [ %22, %38 ], [ -1, %32 ]
  %41 = insertvalue { i32, i64 } { i32 0, i64 undef }, i64 %40, 1, !dbg !1920
  ret { i32, i64 } %41, !dbg !1921
}

; Function Attrs: nounwind uwtable
define internal { i32, i64 } @distance(ptr noundef readonly captures(none) %0) #0 !dbg !1922 !prof !118 !PGOFuncName !1923 {
  %2 = load i32, ptr %0, align 8, !dbg !1924
  %3 = icmp eq i32 %2, 1, !dbg !1925
  br i1 %3, label %8, label %4, !dbg !1927, !prof !134

4:                                                ; preds = %1
  %5 = zext i32 %2 to i64, !dbg !1928
  %6 = getelementptr inbounds nuw ptr, ptr @type_names, i64 %5, !dbg !1928
  %7 = load ptr, ptr %6, align 8, !dbg !1928, !tbaa !123
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.73, ptr noundef nonnull @.str.75, ptr noundef %7) #23, !dbg !1929
  unreachable, !dbg !1929

8:                                                ; preds = %1
  %9 = getelementptr inbounds nuw i8, ptr %0, i64 8, !dbg !1924
  %10 = load i64, ptr %9, align 8, !dbg !1924
  %11 = inttoptr i64 %10 to ptr, !dbg !1930
  %12 = getelementptr inbounds nuw i8, ptr %0, i64 16, !dbg !1931
  %13 = load i32, ptr %12, align 8, !dbg !1932
  %14 = icmp eq i32 %13, 1, !dbg !1933
  br i1 %14, label %19, label %15, !dbg !1935, !prof !134

15:                                               ; preds = %8
  %16 = zext i32 %13 to i64, !dbg !1936
  %17 = getelementptr inbounds nuw ptr, ptr @type_names, i64 %16, !dbg !1936
  %18 = load ptr, ptr %17, align 8, !dbg !1936, !tbaa !123
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.73, ptr noundef nonnull @.str.75, ptr noundef %18) #23, !dbg !1937
  unreachable, !dbg !1937

19:                                               ; preds = %8
  %20 = getelementptr inbounds nuw i8, ptr %0, i64 24, !dbg !1932
  %21 = load i64, ptr %20, align 8, !dbg !1932
  %22 = inttoptr i64 %21 to ptr, !dbg !1938
  %23 = load i64, ptr %22, align 8, !dbg !1939, !tbaa !205
  %24 = shl i64 %23, 3, !dbg !1940
  %25 = add i64 %24, 8, !dbg !1940
  %26 = tail call ptr @malloc(i64 %25), !dbg !1941
  %27 = icmp eq ptr %26, null, !dbg !1943
  br i1 %27, label %48, label %28, !dbg !1944, !prof !121

28:                                               ; preds = %19
  %29 = icmp slt i64 %23, 0, !dbg !1945
  br i1 %29, label %49, label %30, !dbg !1946, !prof !151

30:                                               ; preds = %28
  %31 = add nuw i64 %23, 1, !dbg !1947
  %32 = icmp ult i64 %23, 3, !dbg !1947
  br i1 %32, label %46, label %33, !dbg !1947, !prof !151

33:                                               ; preds = %30
  %34 = and i64 %31, -4
  br label %35, !dbg !1947

35:                                               ; preds = %35, %33
  %36 = phi i64 [ 0, %33 ], [ %41, %35 ], !dbg !1948
  %37 = phi <2 x i64> [ <i64 0, i64 1>, %33 ], [ %42, %35 ]
  %38 = add <2 x i64> %37, splat (i64 2)
  %39 = getelementptr inbounds nuw i64, ptr %26, i64 %36, !dbg !1949
  %40 = getelementptr inbounds nuw i8, ptr %39, i64 16, !dbg !1950
  store <2 x i64> %37, ptr %39, align 8, !dbg !1950, !tbaa !1951
  store <2 x i64> %38, ptr %40, align 8, !dbg !1950, !tbaa !1951
  %41 = add nuw i64 %36, 4, !dbg !1948
  %42 = add <2 x i64> %37, splat (i64 4)
  %43 = icmp eq i64 %41, %34, !dbg !1952
  br i1 %43, label %44, label %35, !dbg !1952, !prof !1953, !llvm.loop !1954

44:                                               ; preds = %35
  %45 = icmp eq i64 %31, %34, !dbg !1952
  br i1 %45, label %49, label %46, !dbg !1952, !prof !183

46:                                               ; preds = %30, %44
  %47 = phi i64 [ 0, %30 ], [ %34, %44 ]
  br label %62, !dbg !1952

48:                                               ; preds = %19
  tail call void (ptr, ...) @fail(ptr noundef nonnull @.str.41) #23, !dbg !1958
  unreachable, !dbg !1958

49:                                               ; preds = %62, %44, %28
  %50 = load i64, ptr %11, align 8, !tbaa !205
  %51 = icmp sgt i64 %50, 0, !dbg !1959
  br i1 %51, label %52, label %69, !dbg !1960, !prof !1184

52:                                               ; preds = %49
  %53 = icmp slt i64 %23, 1
  %54 = load i64, ptr %26, align 8, !tbaa !1951
  br i1 %53, label %55, label %57, !prof !1961

55:                                               ; preds = %52
  %56 = add i64 %54, %50, !dbg !1962
  br label %67, !dbg !1962

57:                                               ; preds = %52
  %58 = getelementptr inbounds nuw i8, ptr %22, i64 16
  %59 = getelementptr inbounds nuw i8, ptr %11, i64 16
  %60 = load ptr, ptr %59, align 8, !tbaa !332
  %61 = load ptr, ptr %58, align 8, !tbaa !332
  br label %73, !dbg !1960

62:                                               ; preds = %46, %62
  %63 = phi i64 [ %65, %62 ], [ %47, %46 ]
  %64 = getelementptr inbounds nuw i64, ptr %26, i64 %63, !dbg !1949
  store i64 %63, ptr %64, align 8, !dbg !1950, !tbaa !1951
  %65 = add nuw i64 %63, 1, !dbg !1948
  %66 = icmp eq i64 %63, %23, !dbg !1963
  br i1 %66, label %49, label %62, !dbg !1952, !prof !1964, !llvm.loop !1965

67:                                               ; preds = %79, %55
  %68 = phi i64 [ %56, %55 ], [ %76, %79 ]
  store i64 %68, ptr %26, align 8, !dbg !1967, !tbaa !1951
  br label %69, !dbg !1968

69:                                               ; preds = %67, %49
  %70 = getelementptr inbounds i64, ptr %26, i64 %23, !dbg !1968
  %71 = load i64, ptr %70, align 8, !dbg !1968, !tbaa !1951
  %72 = insertvalue { i32, i64 } { i32 0, i64 poison }, i64 %71, 1, !dbg !1969
  tail call void @free(ptr noundef nonnull %26) #24, !dbg !1971
  ret { i32, i64 } %72, !dbg !1972

73:                                               ; preds = %57, %79
  %74 = phi i64 [ %54, %57 ], [ %76, %79 ], !dbg !1973
  %75 = phi i64 [ 0, %57 ], [ %80, %79 ]
  %76 = add nsw i64 %74, 1, !dbg !1974
  %77 = getelementptr inbounds nuw i8, ptr %60, i64 %75
  %78 = load i8, ptr %77, align 1, !tbaa !148
  br label %82, !dbg !1975

79:                                               ; preds = %82
  %80 = add nuw nsw i64 %75, 1, !dbg !1976
  %81 = icmp eq i64 %80, %50, !dbg !1977
  br i1 %81, label %67, label %73, !dbg !1978, !prof !1979, !llvm.loop !1980

82:                                               ; preds = %73, %82
  %83 = phi i64 [ %76, %73 ], [ %97, %82 ], !dbg !1982
  %84 = phi i64 [ 1, %73 ], [ %98, %82 ]
  %85 = phi i64 [ %74, %73 ], [ %93, %82 ]
  %86 = getelementptr i8, ptr %61, i64 %84, !dbg !1983
  %87 = getelementptr i8, ptr %86, i64 -1, !dbg !1983
  %88 = load i8, ptr %87, align 1, !dbg !1983, !tbaa !148
  %89 = icmp ne i8 %78, %88, !dbg !1984
  %90 = zext i1 %89 to i64, !dbg !1985
  %91 = add nsw i64 %85, %90, !dbg !1986
  %92 = getelementptr inbounds nuw i64, ptr %26, i64 %84, !dbg !1987
  %93 = load i64, ptr %92, align 8, !dbg !1988, !tbaa !1951
  %94 = add nsw i64 %93, 1, !dbg !1989
  %95 = tail call i64 @llvm.smin.i64(i64 %94, i64 %91), !dbg !1990
  %96 = add nsw i64 %83, 1, !dbg !1991
  %97 = tail call i64 @llvm.smin.i64(i64 %96, i64 %95), !dbg !1992
  store i64 %97, ptr %92, align 8, !dbg !1993, !tbaa !1951
  %98 = add nuw i64 %84, 1, !dbg !1994
  %99 = icmp eq i64 %84, %23, !dbg !1995
  br i1 %99, label %79, label %82, !dbg !1996, !prof !1997, !llvm.loop !1998
}

; Function Attrs: inlinehint nofree nounwind uwtable
define internal fastcc void @sort(ptr noundef captures(none) %0, i64 noundef %1) unnamed_addr #14 !dbg !2001 !prof !2002 !PGOFuncName !2003 {
  %3 = alloca %struct.Value, align 8
  %4 = icmp slt i64 %1, 2, !dbg !2004
  br i1 %4, label %78, label %5, !dbg !2005, !prof !2006

5:                                                ; preds = %2, %74
  %6 = phi i64 [ %76, %74 ], [ %1, %2 ]
  %7 = phi ptr [ %75, %74 ], [ %0, %2 ]
  %8 = add nsw i64 %6, -1, !dbg !2007
  %9 = lshr i64 %8, 1, !dbg !2008
  %10 = getelementptr inbounds nuw %struct.Value, ptr %7, i64 %9, !dbg !2009
  %11 = load i32, ptr %10, align 8, !dbg !2010, !tbaa !111
  %12 = getelementptr inbounds nuw i8, ptr %10, i64 8, !dbg !2010
  %13 = load i64, ptr %12, align 8, !dbg !2010, !tbaa !148
  br label %14, !dbg !2011

14:                                               ; preds = %73, %5
  %15 = phi i64 [ -1, %5 ], [ %42, %73 ], !dbg !2012
  %16 = phi i64 [ %6, %5 ], [ %70, %73 ], !dbg !2012
  %17 = add nsw i64 %15, 1, !dbg !2013
  %18 = getelementptr inbounds %struct.Value, ptr %7, i64 %17, !dbg !2014
  %19 = load i32, ptr %18, align 8, !dbg !2015
  %20 = getelementptr inbounds nuw i8, ptr %18, i64 8, !dbg !2015
  %21 = load i64, ptr %20, align 8, !dbg !2015
  %22 = tail call fastcc i32 @compare(i32 %19, i64 %21, i32 %11, i64 %13), !dbg !2015
  %23 = icmp slt i32 %22, 0, !dbg !2016
  br i1 %23, label %24, label %41, !dbg !2017, !prof !2018

24:                                               ; preds = %14
  %25 = add nsw i64 %15, 2, !dbg !2013
  %26 = getelementptr inbounds %struct.Value, ptr %7, i64 %25, !dbg !2014
  %27 = load i32, ptr %26, align 8, !dbg !2015
  %28 = getelementptr inbounds nuw i8, ptr %26, i64 8, !dbg !2015
  %29 = load i64, ptr %28, align 8, !dbg !2015
  %30 = tail call fastcc i32 @compare(i32 %27, i64 %29, i32 %11, i64 %13), !dbg !2015
  %31 = icmp slt i32 %30, 0, !dbg !2016
  br i1 %31, label %32, label %41, !dbg !2017, !prof !2018

32:                                               ; preds = %24, %32
  %33 = phi i64 [ %34, %32 ], [ %25, %24 ], !dbg !2012
  %34 = add nsw i64 %33, 1, !dbg !2019
  %35 = getelementptr inbounds %struct.Value, ptr %7, i64 %34, !dbg !2014
  %36 = load i32, ptr %35, align 8, !dbg !2015
  %37 = getelementptr inbounds nuw i8, ptr %35, i64 8, !dbg !2015
  %38 = load i64, ptr %37, align 8, !dbg !2015
  %39 = tail call fastcc i32 @compare(i32 %36, i64 %38, i32 %11, i64 %13), !dbg !2015
  %40 = icmp slt i32 %39, 0, !dbg !2020
  br i1 %40, label %32, label %41, !dbg !2021, !prof !2018, !llvm.loop !2022

41:                                               ; preds = %32, %24, %14
  %42 = phi i64 [ %25, %24 ], [ %17, %14 ], [ %34, %32 ], !dbg !2019
  %43 = phi ptr [ %26, %24 ], [ %18, %14 ], [ %35, %32 ], !dbg !2014
  %44 = add nsw i64 %16, -1, !dbg !2026
  %45 = getelementptr inbounds %struct.Value, ptr %7, i64 %44, !dbg !2027
  %46 = load i32, ptr %45, align 8, !dbg !2028
  %47 = getelementptr inbounds nuw i8, ptr %45, i64 8, !dbg !2028
  %48 = load i64, ptr %47, align 8, !dbg !2028
  %49 = tail call fastcc i32 @compare(i32 %46, i64 %48, i32 %11, i64 %13), !dbg !2028
  %50 = icmp sgt i32 %49, 0, !dbg !2029
  br i1 %50, label %51, label %68, !dbg !2030, !prof !2031

51:                                               ; preds = %41
  %52 = add nsw i64 %16, -2, !dbg !2026
  %53 = getelementptr inbounds %struct.Value, ptr %7, i64 %52, !dbg !2027
  %54 = load i32, ptr %53, align 8, !dbg !2028
  %55 = getelementptr inbounds nuw i8, ptr %53, i64 8, !dbg !2028
  %56 = load i64, ptr %55, align 8, !dbg !2028
  %57 = tail call fastcc i32 @compare(i32 %54, i64 %56, i32 %11, i64 %13), !dbg !2028
  %58 = icmp sgt i32 %57, 0, !dbg !2029
  br i1 %58, label %59, label %68, !dbg !2030, !prof !2031

59:                                               ; preds = %51, %59
  %60 = phi i64 [ %61, %59 ], [ %52, %51 ], !dbg !2012
  %61 = add nsw i64 %60, -1, !dbg !2032
  %62 = getelementptr inbounds %struct.Value, ptr %7, i64 %61, !dbg !2027
  %63 = load i32, ptr %62, align 8, !dbg !2028
  %64 = getelementptr inbounds nuw i8, ptr %62, i64 8, !dbg !2028
  %65 = load i64, ptr %64, align 8, !dbg !2028
  %66 = tail call fastcc i32 @compare(i32 %63, i64 %65, i32 %11, i64 %13), !dbg !2028
  %67 = icmp sgt i32 %66, 0, !dbg !2033
  br i1 %67, label %59, label %68, !dbg !2034, !prof !2031, !llvm.loop !2035

68:                                               ; preds = %59, %51, %41
  %69 = phi i64 [ %44, %51 ], [ %16, %41 ], [ %60, %59 ], !dbg !2012
  %70 = phi i64 [ %52, %51 ], [ %44, %41 ], [ %61, %59 ], !dbg !2032
  %71 = phi ptr [ %53, %51 ], [ %45, %41 ], [ %62, %59 ], !dbg !2027
  %72 = icmp slt i64 %42, %70, !dbg !2038
  br i1 %72, label %73, label %74, !dbg !2039, !prof !2040

73:                                               ; preds = %68
  call void @llvm.lifetime.start.p0(ptr nonnull %3), !dbg !2041
  call void @llvm.memcpy.p0.p0.i64(ptr noundef nonnull align 8 dereferenceable(16) %3, ptr noundef nonnull align 8 dereferenceable(16) %43, i64 16, i1 false), !dbg !2042, !tbaa.struct !414
  tail call void @llvm.memcpy.p0.p0.i64(ptr noundef nonnull align 8 dereferenceable(16) %43, ptr noundef nonnull align 8 dereferenceable(16) %71, i64 16, i1 false), !dbg !2043, !tbaa.struct !414
  call void @llvm.memcpy.p0.p0.i64(ptr noundef nonnull align 8 dereferenceable(16) %71, ptr noundef nonnull align 8 dereferenceable(16) %3, i64 16, i1 false), !dbg !2044, !tbaa.struct !414
  call void @llvm.lifetime.end.p0(ptr nonnull %3), !dbg !2045
  br label %14, !dbg !2046, !llvm.loop !2047

74:                                               ; preds = %68
  tail call fastcc void @sort(ptr noundef nonnull %7, i64 noundef %69), !dbg !2048
  %75 = getelementptr inbounds nuw i8, ptr %71, i64 16, !dbg !2049
  %76 = sub i64 %6, %69, !dbg !2050
  %77 = icmp slt i64 %76, 2, !dbg !2051
  br i1 %77, label %78, label %5, !dbg !2052, !prof !2053

78:                                               ; preds = %74, %2
  ret void, !dbg !2054
}

; Function Attrs: mustprogress nocallback nofree nounwind willreturn memory(argmem: read)
declare !dbg !2055 i64 @strspn(ptr noundef captures(none), ptr noundef captures(none)) local_unnamed_addr #2

; Function Attrs: mustprogress nounwind willreturn allockind("free") memory(argmem: readwrite, inaccessiblemem: readwrite)
declare !dbg !2056 void @free(ptr allocptr noundef captures(none)) local_unnamed_addr #16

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

!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2, !3, !4, !5, !6, !7, !8, !37}
!llvm.ident = !{!110}
!llvm.errno.tbaa = !{!111}

!0 = distinct !DICompileUnit(language: DW_LANG_C11, file: !1, producer: "Debian clang version 22.1.8 (1~deb12u1)", isOptimized: true, runtimeVersion: 0, emissionKind: LineTablesOnly, splitDebugInlining: false, nameTableKind: None)
!1 = !DIFile(filename: "vm.c", directory: ".")
!2 = !{i32 7, !"Dwarf Version", i32 4}
!3 = !{i32 2, !"Debug Info Version", i32 3}
!4 = !{i32 1, !"wchar_size", i32 4}
!5 = !{i32 8, !"PIC Level", i32 2}
!6 = !{i32 7, !"PIE Level", i32 2}
!7 = !{i32 7, !"uwtable", i32 2}
!8 = !{i32 1, !"ProfileSummary", !9}
!9 = !{!10, !11, !12, !13, !14, !15, !16, !17, !18, !19}
!10 = !{!"ProfileFormat", !"InstrProf"}
!11 = !{!"TotalCount", i64 1424317}
!12 = !{!"MaxCount", i64 324114}
!13 = !{!"MaxInternalCount", i64 324114}
!14 = !{!"MaxFunctionCount", i64 47119}
!15 = !{!"NumCounts", i64 218}
!16 = !{!"NumFunctions", i64 30}
!17 = !{!"IsPartialProfile", i64 0}
!18 = !{!"PartialProfileRatio", double 0.000000e+00}
!19 = !{!"DetailedSummary", !20}
!20 = !{!21, !22, !23, !24, !25, !26, !27, !28, !29, !30, !31, !32, !33, !34, !35, !36}
!21 = !{i32 10000, i64 324114, i32 1}
!22 = !{i32 100000, i64 324114, i32 1}
!23 = !{i32 200000, i64 324114, i32 1}
!24 = !{i32 300000, i64 118148, i32 2}
!25 = !{i32 400000, i64 85376, i32 4}
!26 = !{i32 500000, i64 71925, i32 5}
!27 = !{i32 600000, i64 48818, i32 8}
!28 = !{i32 700000, i64 41209, i32 11}
!29 = !{i32 800000, i64 33287, i32 15}
!30 = !{i32 900000, i64 26758, i32 19}
!31 = !{i32 950000, i64 7324, i32 25}
!32 = !{i32 990000, i64 1566, i32 44}
!33 = !{i32 999000, i64 130, i32 68}
!34 = !{i32 999900, i64 11, i32 94}
!35 = !{i32 999990, i64 2, i32 117}
!36 = !{i32 999999, i64 1, i32 128}
!37 = !{i32 5, !"CG Profile", !38}
!38 = distinct !{!39, !40, !41, !42, !43, !44, !45, !46, !47, !48, !49, !50, !51, !52, !53, !54, !55, !56, !57, !58, !59, !60, !61, !62, !63, !64, !65, !66, !67, !68, !69, !70, !71, !72, !73, !74, !75, !76, !77, !78, !79, !80, !81, !82, !83, !84, !85, !86, !87, !88, !89, !90, !91, !92, !93, !94, !95, !96, !97, !98, !99, !100, !101, !102, !103, !104, !105, !106, !107, !108, !109}
!39 = !{ptr @main, ptr @advance, i64 20}
!40 = !{ptr @main, ptr @bcmp, i64 4}
!41 = !{ptr @main, ptr @strcpy, i64 7}
!42 = !{ptr @main, ptr @block, i64 4}
!43 = !{ptr @main, ptr @__ctype_b_loc, i64 3}
!44 = !{ptr @main, ptr @strcmp, i64 1}
!45 = !{ptr @main, ptr @call, i64 1}
!46 = !{ptr @call, ptr @push_onto, i64 1566}
!47 = !{ptr @call, ptr @slot, i64 1567}
!48 = !{ptr @call, ptr @call, i64 44272}
!49 = !{ptr @call, ptr @compare, i64 97500}
!50 = !{ptr @call, ptr @calloc, i64 783}
!51 = !{ptr @call, ptr @malloc, i64 783}
!52 = !{ptr @call, ptr @show, i64 783}
!53 = !{ptr @advance, ptr @__ctype_b_loc, i64 391}
!54 = !{ptr @advance, ptr @strcspn, i64 5}
!55 = !{ptr @advance, ptr @snprintf, i64 391}
!56 = !{ptr @require, ptr @strcmp, i64 1}
!57 = !{ptr @require, ptr @advance, i64 1}
!58 = !{ptr @block, ptr @advance, i64 114}
!59 = !{ptr @block, ptr @bcmp, i64 98}
!60 = !{ptr @block, ptr @expression, i64 49}
!61 = !{ptr @block, ptr @block, i64 7}
!62 = !{ptr @block, ptr @__ctype_b_loc, i64 13}
!63 = !{ptr @block, ptr @strcpy, i64 13}
!64 = !{ptr @expression, ptr @operand, i64 130}
!65 = !{ptr @expression, ptr @strcmp, i64 1391}
!66 = !{ptr @expression, ptr @advance, i64 33}
!67 = !{ptr @expression, ptr @expression, i64 33}
!68 = !{ptr @operand, ptr @__ctype_b_loc, i64 130}
!69 = !{ptr @operand, ptr @strtol, i64 25}
!70 = !{ptr @operand, ptr @advance, i64 220}
!71 = !{ptr @operand, ptr @calloc, i64 5}
!72 = !{ptr @operand, ptr @strlen, i64 5}
!73 = !{ptr @operand, ptr @malloc, i64 5}
!74 = !{ptr @operand, ptr @expression, i64 48}
!75 = !{ptr @operand, ptr @require, i64 1}
!76 = !{ptr @operand, ptr @strcmp, i64 512}
!77 = !{ptr @print, ptr @calloc, i64 6}
!78 = !{ptr @print, ptr @show, i64 6}
!79 = !{ptr @print, ptr @puts, i64 6}
!80 = !{ptr @text_of, ptr @calloc, i64 783}
!81 = !{ptr @text_of, ptr @show, i64 783}
!82 = !{ptr @show, ptr @sprintf, i64 789}
!83 = !{ptr @show, ptr @realloc, i64 1738}
!84 = !{ptr @compare, ptr @strcmp, i64 2364}
!85 = !{ptr @slot, ptr @calloc, i64 6}
!86 = !{ptr @slot, ptr @slot, i64 62}
!87 = !{ptr @slot, ptr @compare, i64 2026}
!88 = !{ptr @new_list, ptr @calloc, i64 2}
!89 = !{ptr @new_map, ptr @calloc, i64 1}
!90 = !{ptr @push_onto, ptr @realloc, i64 29}
!91 = !{ptr @sort_list, ptr @sort, i64 2}
!92 = !{ptr @reverse, ptr @calloc, i64 1}
!93 = !{ptr @reverse, ptr @realloc, i64 1}
!94 = !{ptr @keys, ptr @calloc, i64 1}
!95 = !{ptr @keys, ptr @sort_list, i64 1}
!96 = !{ptr @keys, ptr @realloc, i64 1}
!97 = !{ptr @join, ptr @calloc, i64 2}
!98 = !{ptr @join, ptr @malloc, i64 2}
!99 = !{ptr @join, ptr @show, i64 166}
!100 = !{ptr @split, ptr @calloc, i64 43}
!101 = !{ptr @split, ptr @strspn, i64 43}
!102 = !{ptr @split, ptr @strcspn, i64 42}
!103 = !{ptr @split, ptr @malloc, i64 42}
!104 = !{ptr @split, ptr @realloc, i64 1}
!105 = !{ptr @search, ptr @compare, i64 7584}
!106 = !{ptr @distance, ptr @malloc, i64 1}
!107 = !{ptr @distance, ptr @free, i64 1}
!108 = !{ptr @sort, ptr @compare, i64 11155}
!109 = !{ptr @sort, ptr @sort, i64 823}
!110 = !{!"Debian clang version 22.1.8 (1~deb12u1)"}
!111 = !{!112, !112, i64 0}
!112 = !{!"int", !113, i64 0}
!113 = !{!"omnipotent char", !114, i64 0}
!114 = !{!"Simple C/C++ TBAA"}
!115 = distinct !DISubprogram(name: "main", scope: !1, file: !1, line: 457, type: !116, scopeLine: 457, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!116 = !DISubroutineType(types: !117)
!117 = !{}
!118 = !{!"function_entry_count", i64 1}
!119 = !DILocation(line: 459, column: 22, scope: !115, atomGroup: 2, atomRank: 2)
!120 = !DILocation(line: 459, column: 26, scope: !115, atomGroup: 2, atomRank: 1)
!121 = !{!"branch_weights", i32 0, i32 1}
!122 = !DILocation(line: 459, column: 36, scope: !115)
!123 = !{!124, !124, i64 0}
!124 = !{!"p1 omnipotent char", !125, i64 0}
!125 = !{!"any pointer", !113, i64 0}
!126 = !DILocation(line: 459, column: 29, scope: !115)
!127 = !DILocation(line: 459, column: 51, scope: !115)
!128 = !DILocation(line: 460, column: 29, scope: !115)
!129 = !{!"branch_weights", i32 1073741824, i32 1073741824}
!130 = !DILocation(line: 460, column: 22, scope: !115)
!131 = !DILocation(line: 460, column: 22, scope: !115, atomGroup: 3, atomRank: 2)
!132 = !DILocation(line: 461, column: 16, scope: !115, atomGroup: 5, atomRank: 2)
!133 = !DILocation(line: 461, column: 16, scope: !115, atomGroup: 5, atomRank: 1)
!134 = !{!"branch_weights", i32 1, i32 0}
!135 = !DILocation(line: 461, column: 23, scope: !115)
!136 = !DILocation(line: 462, column: 17, scope: !115, atomGroup: 7, atomRank: 2)
!137 = !DILocation(line: 462, column: 22, scope: !115, atomGroup: 7, atomRank: 1)
!138 = !DILocation(line: 462, column: 25, scope: !115)
!139 = !DILocation(line: 462, column: 25, scope: !115, atomGroup: 8, atomRank: 2)
!140 = !DILocation(line: 462, column: 12, scope: !115, atomGroup: 8, atomRank: 1)
!141 = !DILocation(line: 462, column: 69, scope: !115)
!142 = !DILocation(line: 463, column: 11, scope: !115)
!143 = !DILocation(line: 387, column: 10, scope: !144, inlinedAt: !145, atomGroup: 1, atomRank: 1)
!144 = distinct !DISubprogram(name: "compile", scope: !1, file: !1, line: 386, type: !116, scopeLine: 386, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!145 = distinct !DILocation(line: 463, column: 3, scope: !115)
!146 = !DILocation(line: 388, column: 8, scope: !144, inlinedAt: !145)
!147 = !DILocation(line: 388, column: 19, scope: !144, inlinedAt: !145)
!148 = !{!113, !113, i64 0}
!149 = !DILocation(line: 388, column: 3, scope: !144, inlinedAt: !145, atomGroup: 162, atomRank: 1)
!150 = !DILocation(line: 388, column: 3, scope: !144, inlinedAt: !145, atomGroup: 163, atomRank: 1)
!151 = !{!"branch_weights", i32 1, i32 127}
!152 = !DILocation(line: 292, column: 46, scope: !153, inlinedAt: !154)
!153 = distinct !DISubprogram(name: "accept", scope: !1, file: !1, line: 292, type: !116, scopeLine: 292, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!154 = distinct !DILocation(line: 295, column: 8, scope: !155, inlinedAt: !156)
!155 = distinct !DISubprogram(name: "require", scope: !1, file: !1, line: 294, type: !116, scopeLine: 294, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!156 = distinct !DILocation(line: 389, column: 5, scope: !144, inlinedAt: !145)
!157 = !DILocation(line: 292, column: 46, scope: !153, inlinedAt: !154, atomGroup: 2, atomRank: 2)
!158 = !DILocation(line: 292, column: 46, scope: !153, inlinedAt: !154, atomGroup: 2, atomRank: 1)
!159 = !{!"branch_weights", i32 149, i32 0}
!160 = !DILocation(line: 295, column: 22, scope: !155, inlinedAt: !156)
!161 = !DILocation(line: 292, column: 73, scope: !153, inlinedAt: !154)
!162 = !DILocation(line: 390, column: 9, scope: !144, inlinedAt: !145)
!163 = !DILocation(line: 390, column: 24, scope: !144, inlinedAt: !145, atomGroup: 4, atomRank: 2)
!164 = !DILocation(line: 390, column: 24, scope: !144, inlinedAt: !145, atomGroup: 4, atomRank: 1)
!165 = !{!"branch_weights", i32 0, i32 4}
!166 = !DILocation(line: 390, column: 33, scope: !144, inlinedAt: !145)
!167 = !DILocation(line: 391, column: 44, scope: !144, inlinedAt: !145, atomGroup: 6, atomRank: 2)
!168 = !DILocation(line: 391, column: 44, scope: !144, inlinedAt: !145, atomGroup: 6, atomRank: 1)
!169 = !DILocation(line: 391, column: 20, scope: !144, inlinedAt: !145)
!170 = !DILocation(line: 391, column: 20, scope: !144, inlinedAt: !145, atomGroup: 5, atomRank: 2)
!171 = !DILocation(line: 392, column: 5, scope: !144, inlinedAt: !145)
!172 = !DILocation(line: 392, column: 29, scope: !144, inlinedAt: !145)
!173 = !DILocation(line: 292, column: 46, scope: !153, inlinedAt: !174)
!174 = distinct !DILocation(line: 295, column: 8, scope: !155, inlinedAt: !175)
!175 = distinct !DILocation(line: 392, column: 40, scope: !144, inlinedAt: !145)
!176 = !DILocation(line: 292, column: 46, scope: !153, inlinedAt: !174, atomGroup: 2, atomRank: 1)
!177 = !DILocation(line: 295, column: 22, scope: !155, inlinedAt: !175)
!178 = !DILocation(line: 292, column: 73, scope: !153, inlinedAt: !174)
!179 = !DILocation(line: 393, column: 22, scope: !144, inlinedAt: !145, atomGroup: 7, atomRank: 1)
!180 = !DILocation(line: 292, column: 46, scope: !153, inlinedAt: !181)
!181 = distinct !DILocation(line: 393, column: 28, scope: !144, inlinedAt: !145)
!182 = !DILocation(line: 292, column: 46, scope: !153, inlinedAt: !181, atomGroup: 161, atomRank: 1)
!183 = !{!"branch_weights", i32 1, i32 3}
!184 = !DILocation(line: 292, column: 73, scope: !153, inlinedAt: !181)
!185 = !DILocation(line: 394, column: 16, scope: !144, inlinedAt: !145, atomGroup: 11, atomRank: 2)
!186 = !DILocation(line: 394, column: 8, scope: !144, inlinedAt: !145)
!187 = !DILocation(line: 394, column: 14, scope: !144, inlinedAt: !145, atomGroup: 11, atomRank: 1)
!188 = !{!189, !112, i64 32}
!189 = !{!"", !113, i64 0, !112, i64 32, !125, i64 40, !112, i64 48, !112, i64 52}
!190 = !DILocation(line: 394, column: 40, scope: !144, inlinedAt: !145, atomGroup: 12, atomRank: 2)
!191 = !DILocation(line: 394, column: 32, scope: !144, inlinedAt: !145)
!192 = !DILocation(line: 394, column: 38, scope: !144, inlinedAt: !145, atomGroup: 12, atomRank: 1)
!193 = !{!189, !112, i64 48}
!194 = !DILocation(line: 395, column: 5, scope: !144, inlinedAt: !145)
!195 = !DILocation(line: 299, column: 7, scope: !196, inlinedAt: !197)
!196 = distinct !DISubprogram(name: "emit", scope: !1, file: !1, line: 298, type: !116, scopeLine: 298, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!197 = distinct !DILocation(line: 305, column: 3, scope: !198, inlinedAt: !199)
!198 = distinct !DISubprogram(name: "constant", scope: !1, file: !1, line: 304, type: !116, scopeLine: 304, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!199 = distinct !DILocation(line: 395, column: 14, scope: !144, inlinedAt: !145)
!200 = !DILocation(line: 299, column: 19, scope: !196, inlinedAt: !197, atomGroup: 1, atomRank: 2)
!201 = !DILocation(line: 299, column: 19, scope: !196, inlinedAt: !197, atomGroup: 1, atomRank: 1)
!202 = !{!"branch_weights", i32 0, i32 34}
!203 = !DILocation(line: 299, column: 50, scope: !196, inlinedAt: !197)
!204 = !DILocation(line: 305, column: 28, scope: !198, inlinedAt: !199)
!205 = !{!206, !207, i64 0}
!206 = !{!"Object", !207, i64 0, !207, i64 8, !124, i64 16, !125, i64 24}
!207 = !{!"long", !113, i64 0}
!208 = !DILocation(line: 305, column: 18, scope: !198, inlinedAt: !199)
!209 = !DILocation(line: 300, column: 3, scope: !196, inlinedAt: !197)
!210 = !DILocation(line: 300, column: 43, scope: !196, inlinedAt: !197, atomGroup: 2, atomRank: 2)
!211 = !DILocation(line: 300, column: 23, scope: !196, inlinedAt: !197, atomGroup: 2, atomRank: 1)
!212 = !DILocation(line: 301, column: 21, scope: !196, inlinedAt: !197, atomGroup: 4, atomRank: 2)
!213 = !DILocation(line: 301, column: 21, scope: !196, inlinedAt: !197, atomGroup: 4, atomRank: 1)
!214 = !DILocation(line: 90, column: 29, scope: !215, inlinedAt: !216)
!215 = distinct !DISubprogram(name: "push", scope: !1, file: !1, line: 89, type: !116, scopeLine: 89, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!216 = distinct !DILocation(line: 306, column: 3, scope: !198, inlinedAt: !199)
!217 = !{!206, !207, i64 8}
!218 = !DILocation(line: 90, column: 20, scope: !215, inlinedAt: !216, atomGroup: 1, atomRank: 2)
!219 = !DILocation(line: 0, scope: !215, inlinedAt: !216)
!220 = !{!206, !125, i64 24}
!221 = !DILocation(line: 90, column: 20, scope: !215, inlinedAt: !216, atomGroup: 1, atomRank: 1)
!222 = !{!"branch_weights", i32 32, i32 1694}
!223 = !DILocation(line: 91, column: 57, scope: !215, inlinedAt: !216)
!224 = !DILocation(line: 91, column: 70, scope: !215, inlinedAt: !216, atomGroup: 3, atomRank: 2)
!225 = !DILocation(line: 91, column: 53, scope: !215, inlinedAt: !216, atomGroup: 3, atomRank: 1)
!226 = !DILocation(line: 91, column: 75, scope: !215, inlinedAt: !216)
!227 = !DILocation(line: 65, column: 18, scope: !228, inlinedAt: !229, atomGroup: 1, atomRank: 2)
!228 = distinct !DISubprogram(name: "allocate", scope: !1, file: !1, line: 64, type: !116, scopeLine: 64, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!229 = distinct !DILocation(line: 91, column: 19, scope: !215, inlinedAt: !216)
!230 = !DILocation(line: 66, column: 8, scope: !228, inlinedAt: !229, atomGroup: 2, atomRank: 2)
!231 = !DILocation(line: 66, column: 7, scope: !228, inlinedAt: !229, atomGroup: 2, atomRank: 1)
!232 = !{!"branch_weights", i32 0, i32 32}
!233 = !DILocation(line: 66, column: 16, scope: !228, inlinedAt: !229)
!234 = !DILocation(line: 91, column: 17, scope: !215, inlinedAt: !216, atomGroup: 2, atomRank: 1)
!235 = !DILocation(line: 92, column: 27, scope: !215, inlinedAt: !216)
!236 = !DILocation(line: 91, column: 5, scope: !215, inlinedAt: !216)
!237 = !DILocation(line: 92, column: 9, scope: !215, inlinedAt: !216)
!238 = !DILocation(line: 92, column: 27, scope: !215, inlinedAt: !216, atomGroup: 5, atomRank: 2)
!239 = !DILocation(line: 92, column: 27, scope: !215, inlinedAt: !216, atomGroup: 5, atomRank: 1)
!240 = !DILocation(line: 92, column: 3, scope: !215, inlinedAt: !216)
!241 = !DILocation(line: 92, column: 33, scope: !215, inlinedAt: !216, atomGroup: 4, atomRank: 1)
!242 = !DILocation(line: 299, column: 19, scope: !196, inlinedAt: !243, atomGroup: 1, atomRank: 2)
!243 = distinct !DILocation(line: 395, column: 36, scope: !144, inlinedAt: !145)
!244 = !DILocation(line: 299, column: 19, scope: !196, inlinedAt: !243, atomGroup: 1, atomRank: 1)
!245 = !DILocation(line: 310, column: 7, scope: !246, inlinedAt: !247)
!246 = distinct !DISubprogram(name: "declare", scope: !1, file: !1, line: 309, type: !116, scopeLine: 309, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!247 = distinct !DILocation(line: 393, column: 54, scope: !144, inlinedAt: !145)
!248 = !DILocation(line: 310, column: 19, scope: !246, inlinedAt: !247, atomGroup: 1, atomRank: 2)
!249 = !DILocation(line: 310, column: 27, scope: !246, inlinedAt: !247, atomGroup: 1, atomRank: 1)
!250 = !{!"branch_weights", i32 0, i32 16}
!251 = !DILocation(line: 292, column: 46, scope: !153, inlinedAt: !181, atomGroup: 2, atomRank: 1)
!252 = !DILocation(line: 310, column: 31, scope: !246, inlinedAt: !247)
!253 = !{!254, !254, i64 0}
!254 = !{!"p1 short", !125, i64 0}
!255 = !{!256, !256, i64 0}
!256 = !{!"short", !113, i64 0}
!257 = !DILocation(line: 310, column: 31, scope: !246, inlinedAt: !247, atomGroup: 2, atomRank: 2)
!258 = !DILocation(line: 310, column: 27, scope: !246, inlinedAt: !247, atomGroup: 2, atomRank: 1)
!259 = !DILocation(line: 310, column: 48, scope: !246, inlinedAt: !247)
!260 = !DILocation(line: 311, column: 10, scope: !246, inlinedAt: !247)
!261 = !DILocation(line: 311, column: 3, scope: !246, inlinedAt: !247)
!262 = !DILocation(line: 312, column: 3, scope: !246, inlinedAt: !247)
!263 = !DILocation(line: 313, column: 21, scope: !246, inlinedAt: !247, atomGroup: 3, atomRank: 2)
!264 = !DILocation(line: 313, column: 21, scope: !246, inlinedAt: !247, atomGroup: 4, atomRank: 2)
!265 = !DILocation(line: 313, column: 21, scope: !246, inlinedAt: !247, atomGroup: 4, atomRank: 1)
!266 = !DILocation(line: 292, column: 46, scope: !153, inlinedAt: !267)
!267 = distinct !DILocation(line: 393, column: 41, scope: !144, inlinedAt: !145)
!268 = !DILocation(line: 292, column: 46, scope: !153, inlinedAt: !267, atomGroup: 2, atomRank: 1)
!269 = !{!"branch_weights", i32 0, i32 3}
!270 = !DILocation(line: 292, column: 73, scope: !153, inlinedAt: !267)
!271 = !{!"branch_weights", i32 3, i32 0}
!272 = distinct !{!272, !273, !274, !275}
!273 = !DILocation(line: 393, column: 5, scope: !144, inlinedAt: !145)
!274 = !DILocation(line: 393, column: 62, scope: !144, inlinedAt: !145)
!275 = !{!"llvm.loop.mustprogress"}
!276 = !DILocation(line: 299, column: 50, scope: !196, inlinedAt: !243)
!277 = !DILocation(line: 299, column: 7, scope: !196, inlinedAt: !243)
!278 = !DILocation(line: 300, column: 3, scope: !196, inlinedAt: !243)
!279 = !DILocation(line: 300, column: 23, scope: !196, inlinedAt: !243, atomGroup: 2, atomRank: 1)
!280 = !DILocation(line: 301, column: 21, scope: !196, inlinedAt: !243, atomGroup: 4, atomRank: 2)
!281 = !DILocation(line: 301, column: 21, scope: !196, inlinedAt: !243, atomGroup: 4, atomRank: 1)
!282 = !DILocation(line: 396, column: 17, scope: !144, inlinedAt: !145, atomGroup: 13, atomRank: 2)
!283 = !DILocation(line: 396, column: 8, scope: !144, inlinedAt: !145)
!284 = !DILocation(line: 396, column: 15, scope: !144, inlinedAt: !145, atomGroup: 13, atomRank: 1)
!285 = !{!189, !112, i64 52}
!286 = !DILocation(line: 388, column: 3, scope: !144, inlinedAt: !145, atomGroup: 2, atomRank: 1)
!287 = !DILocation(line: 388, column: 3, scope: !144, inlinedAt: !145, atomGroup: 3, atomRank: 1)
!288 = !{!"branch_weights", i32 127, i32 385}
!289 = distinct !{!289, !290, !291, !275}
!290 = !DILocation(line: 388, column: 3, scope: !144, inlinedAt: !145)
!291 = !DILocation(line: 397, column: 3, scope: !144, inlinedAt: !145)
!292 = !DILocation(line: 398, column: 24, scope: !144, inlinedAt: !145)
!293 = !DILocation(line: 398, column: 14, scope: !144, inlinedAt: !145)
!294 = !DILocation(line: 398, column: 7, scope: !144, inlinedAt: !145)
!295 = !DILocation(line: 398, column: 7, scope: !144, inlinedAt: !145, atomGroup: 15, atomRank: 2)
!296 = !DILocation(line: 398, column: 7, scope: !144, inlinedAt: !145, atomGroup: 15, atomRank: 1)
!297 = !DILocation(line: 398, column: 59, scope: !144, inlinedAt: !145)
!298 = !DILocation(line: 464, column: 7, scope: !115, atomGroup: 9, atomRank: 1)
!299 = !DILocation(line: 403, column: 38, scope: !300, inlinedAt: !301)
!300 = distinct !DISubprogram(name: "disassemble", scope: !1, file: !1, line: 401, type: !116, scopeLine: 401, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!301 = distinct !DILocation(line: 464, column: 16, scope: !115)
!302 = !DILocation(line: 403, column: 36, scope: !300, inlinedAt: !301, atomGroup: 164, atomRank: 1)
!303 = !DILocation(line: 403, column: 3, scope: !300, inlinedAt: !301, atomGroup: 165, atomRank: 1)
!304 = !DILocation(line: 404, column: 13, scope: !300, inlinedAt: !301)
!305 = !DILocation(line: 404, column: 11, scope: !300, inlinedAt: !301, atomGroup: 5, atomRank: 2)
!306 = !DILocation(line: 404, column: 28, scope: !300, inlinedAt: !301, atomGroup: 5, atomRank: 1)
!307 = !DILocation(line: 404, column: 31, scope: !300, inlinedAt: !301)
!308 = !DILocation(line: 404, column: 44, scope: !300, inlinedAt: !301)
!309 = !DILocation(line: 404, column: 50, scope: !300, inlinedAt: !301, atomGroup: 6, atomRank: 2)
!310 = !DILocation(line: 404, column: 28, scope: !300, inlinedAt: !301, atomGroup: 6, atomRank: 1)
!311 = !DILocation(line: 404, column: 84, scope: !300, inlinedAt: !301, atomGroup: 7, atomRank: 2)
!312 = !DILocation(line: 404, column: 57, scope: !300, inlinedAt: !301)
!313 = !DILocation(line: 0, scope: !300, inlinedAt: !301)
!314 = !DILocation(line: 405, column: 35, scope: !300, inlinedAt: !301)
!315 = !DILocation(line: 405, column: 44, scope: !300, inlinedAt: !301)
!316 = !{!317, !112, i64 0}
!317 = !{!"", !112, i64 0, !112, i64 4, !112, i64 8}
!318 = !DILocation(line: 405, column: 29, scope: !300, inlinedAt: !301)
!319 = !DILocation(line: 405, column: 5, scope: !300, inlinedAt: !301)
!320 = !DILocation(line: 406, column: 18, scope: !300, inlinedAt: !301)
!321 = !DILocation(line: 406, column: 21, scope: !300, inlinedAt: !301, atomGroup: 8, atomRank: 1)
!322 = !DILocation(line: 406, column: 51, scope: !300, inlinedAt: !301)
!323 = !DILocation(line: 406, column: 66, scope: !300, inlinedAt: !301)
!324 = !{!317, !112, i64 4}
!325 = !DILocation(line: 406, column: 41, scope: !300, inlinedAt: !301)
!326 = !DILocation(line: 168, column: 60, scope: !327, inlinedAt: !328)
!327 = distinct !DISubprogram(name: "print", scope: !1, file: !1, line: 168, type: !116, scopeLine: 168, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!328 = distinct !DILocation(line: 406, column: 34, scope: !300, inlinedAt: !301)
!329 = !DILocation(line: 168, column: 60, scope: !327, inlinedAt: !328, atomGroup: 1, atomRank: 2)
!330 = !DILocation(line: 168, column: 79, scope: !327, inlinedAt: !328)
!331 = !DILocation(line: 168, column: 87, scope: !327, inlinedAt: !328)
!332 = !{!206, !124, i64 16}
!333 = !DILocation(line: 168, column: 55, scope: !327, inlinedAt: !328)
!334 = !DILocation(line: 406, column: 34, scope: !300, inlinedAt: !301)
!335 = !DILocation(line: 407, column: 59, scope: !300, inlinedAt: !301)
!336 = !DILocation(line: 407, column: 40, scope: !300, inlinedAt: !301)
!337 = !DILocation(line: 407, column: 35, scope: !300, inlinedAt: !301)
!338 = !DILocation(line: 408, column: 34, scope: !300, inlinedAt: !301)
!339 = !DILocation(line: 408, column: 10, scope: !300, inlinedAt: !301)
!340 = !DILocation(line: 403, column: 53, scope: !300, inlinedAt: !301, atomGroup: 10, atomRank: 2)
!341 = !DILocation(line: 403, column: 36, scope: !300, inlinedAt: !301, atomGroup: 3, atomRank: 1)
!342 = !DILocation(line: 403, column: 3, scope: !300, inlinedAt: !301, atomGroup: 4, atomRank: 1)
!343 = distinct !{!343, !344, !345, !275}
!344 = !DILocation(line: 403, column: 3, scope: !300, inlinedAt: !301)
!345 = !DILocation(line: 409, column: 3, scope: !300, inlinedAt: !301)
!346 = !DILocation(line: 465, column: 8, scope: !115)
!347 = !DILocation(line: 466, column: 3, scope: !115, atomGroup: 11, atomRank: 1)
!348 = !DISubprogram(name: "strcmp", scope: !349, file: !349, line: 156, type: !116, flags: DIFlagPrototyped, spFlags: DISPFlagOptimized)
!349 = !DIFile(filename: "usr/include/string.h", directory: "")
!350 = !DISubprogram(name: "fopen", scope: !351, file: !351, line: 258, type: !116, flags: DIFlagPrototyped, spFlags: DISPFlagOptimized)
!351 = !DIFile(filename: "usr/include/stdio.h", directory: "")
!352 = !DISubprogram(name: "fread", scope: !351, file: !351, line: 675, type: !116, flags: DIFlagPrototyped, spFlags: DISPFlagOptimized)
!353 = distinct !DISubprogram(name: "fail", scope: !1, file: !1, line: 46, type: !116, scopeLine: 46, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!354 = !{!"function_entry_count", i64 0}
!355 = !DILocation(line: 47, column: 3, scope: !353)
!356 = !DILocation(line: 48, column: 3, scope: !353)
!357 = !DILocation(line: 49, column: 11, scope: !353)
!358 = !{!359, !359, i64 0}
!359 = !{!"p1 _ZTS8_IO_FILE", !125, i64 0}
!360 = !DILocation(line: 49, column: 32, scope: !353)
!361 = !DILocation(line: 49, column: 3, scope: !353)
!362 = !DILocation(line: 50, column: 12, scope: !353)
!363 = !DILocation(line: 50, column: 3, scope: !353)
!364 = !DILocation(line: 51, column: 15, scope: !353)
!365 = !DILocation(line: 51, column: 3, scope: !353)
!366 = !DILocation(line: 52, column: 3, scope: !353)
!367 = distinct !DISubprogram(name: "call", scope: !1, file: !1, line: 428, type: !116, scopeLine: 428, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!368 = !{!"function_entry_count", i64 44273}
!369 = !{!"vm.c;call"}
!370 = !DILocation(line: 429, column: 10, scope: !367)
!371 = !{!189, !125, i64 40}
!372 = !DILocation(line: 429, column: 7, scope: !367, atomGroup: 1, atomRank: 2)
!373 = !DILocation(line: 429, column: 7, scope: !367, atomGroup: 1, atomRank: 1)
!374 = !{!"branch_weights", i32 8364, i32 35909}
!375 = !DILocation(line: 429, column: 25, scope: !367)
!376 = !{!"branch_weights", i32 32761, i32 3148}
!377 = !DILocation(line: 171, column: 20, scope: !378, inlinedAt: !379)
!378 = distinct !DISubprogram(name: "length_of", scope: !1, file: !1, line: 170, type: !116, scopeLine: 170, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!379 = distinct !DILocation(line: 429, column: 25, scope: !367)
!380 = !{!381, !112, i64 0}
!381 = !{!"", !112, i64 0, !113, i64 8}
!382 = !DILocation(line: 171, column: 25, scope: !378, inlinedAt: !379, atomGroup: 1, atomRank: 2)
!383 = !DILocation(line: 171, column: 25, scope: !378, inlinedAt: !379, atomGroup: 1, atomRank: 1)
!384 = !{!"branch_weights", i32 0, i32 32761}
!385 = !DILocation(line: 171, column: 33, scope: !378, inlinedAt: !379)
!386 = !DILocation(line: 172, column: 31, scope: !378, inlinedAt: !379)
!387 = !DILocation(line: 172, column: 39, scope: !378, inlinedAt: !379)
!388 = !DILocation(line: 70, column: 37, scope: !389, inlinedAt: !390, atomGroup: 1, atomRank: 2)
!389 = distinct !DISubprogram(name: "integer", scope: !1, file: !1, line: 70, type: !116, scopeLine: 70, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!390 = distinct !DILocation(line: 172, column: 10, scope: !378, inlinedAt: !379)
!391 = !{!"VP", i32 0, i64 3148, i64 1956534934007097180, i64 1566}
!392 = !DILocation(line: 430, column: 13, scope: !367)
!393 = !DILocation(line: 430, column: 24, scope: !367, atomGroup: 3, atomRank: 2)
!394 = !DILocation(line: 430, column: 24, scope: !367, atomGroup: 3, atomRank: 1)
!395 = !{!"branch_weights", i32 0, i32 8364}
!396 = !DILocation(line: 430, column: 64, scope: !367)
!397 = !DILocation(line: 431, column: 27, scope: !367)
!398 = !DILocation(line: 431, column: 22, scope: !367)
!399 = !DILocation(line: 431, column: 22, scope: !367, atomGroup: 4, atomRank: 2)
!400 = !DILocation(line: 432, column: 37, scope: !367)
!401 = !DILocation(line: 432, column: 32, scope: !367)
!402 = !DILocation(line: 432, column: 32, scope: !367, atomGroup: 5, atomRank: 2)
!403 = !DILocation(line: 432, column: 8, scope: !367)
!404 = !DILocation(line: 0, scope: !367)
!405 = !DILocation(line: 433, column: 19, scope: !367, atomGroup: 7, atomRank: 2)
!406 = !DILocation(line: 433, column: 14, scope: !367, atomGroup: 6, atomRank: 1)
!407 = !DILocation(line: 434, column: 10, scope: !367, atomGroup: 8, atomRank: 1)
!408 = !DILocation(line: 435, column: 5, scope: !367, atomGroup: 9, atomRank: 1)
!409 = !{!"branch_weights", i32 94378, i32 85376, i32 324114, i32 34334, i32 71925, i32 783, i32 1573, i32 26758, i32 47119, i32 48818, i32 5998, i32 44272, i32 8364, i32 5998, i32 30405, i32 60314, i32 783}
!410 = !DILocation(line: 436, column: 24, scope: !367, atomGroup: 11, atomRank: 2)
!411 = !DILocation(line: 436, column: 39, scope: !367)
!412 = !DILocation(line: 436, column: 29, scope: !367)
!413 = !DILocation(line: 436, column: 29, scope: !367, atomGroup: 10, atomRank: 1)
!414 = !{i64 0, i64 4, !111, i64 8, i64 8, !148}
!415 = !DILocation(line: 436, column: 57, scope: !367, atomGroup: 12, atomRank: 1)
!416 = !DILocation(line: 437, column: 20, scope: !367, atomGroup: 14, atomRank: 2)
!417 = !DILocation(line: 437, column: 25, scope: !367)
!418 = !DILocation(line: 437, column: 25, scope: !367, atomGroup: 13, atomRank: 1)
!419 = !DILocation(line: 437, column: 43, scope: !367, atomGroup: 15, atomRank: 1)
!420 = !DILocation(line: 438, column: 17, scope: !367)
!421 = !DILocation(line: 438, column: 37, scope: !367, atomGroup: 17, atomRank: 2)
!422 = !DILocation(line: 438, column: 36, scope: !367, atomGroup: 16, atomRank: 1)
!423 = !DILocation(line: 438, column: 44, scope: !367, atomGroup: 18, atomRank: 1)
!424 = !DILocation(line: 439, column: 18, scope: !367, atomGroup: 19, atomRank: 2)
!425 = !DILocation(line: 439, column: 22, scope: !367)
!426 = !DILocation(line: 439, column: 33, scope: !367)
!427 = !DILocation(line: 141, column: 18, scope: !428, inlinedAt: !429, atomGroup: 1, atomRank: 1)
!428 = distinct !DISubprogram(name: "element", scope: !1, file: !1, line: 140, type: !116, scopeLine: 140, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!429 = distinct !DILocation(line: 439, column: 33, scope: !367)
!430 = !{!"branch_weights", i32 0, i32 1567, i32 71141}
!431 = !DILocation(line: 141, column: 44, scope: !428, inlinedAt: !429)
!432 = !DILocation(line: 141, column: 33, scope: !428, inlinedAt: !429, atomGroup: 2, atomRank: 2)
!433 = !DILocation(line: 141, column: 26, scope: !428, inlinedAt: !429, atomGroup: 2, atomRank: 1)
!434 = !DILocation(line: 77, column: 73, scope: !435, inlinedAt: !436)
!435 = distinct !DISubprogram(name: "expect", scope: !1, file: !1, line: 76, type: !116, scopeLine: 76, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!436 = distinct !DILocation(line: 142, column: 18, scope: !428, inlinedAt: !429)
!437 = !DILocation(line: 77, column: 27, scope: !435, inlinedAt: !436)
!438 = !DILocation(line: 142, column: 38, scope: !428, inlinedAt: !429, atomGroup: 3, atomRank: 2)
!439 = !DILocation(line: 77, column: 18, scope: !435, inlinedAt: !440, atomGroup: 1, atomRank: 2)
!440 = distinct !DILocation(line: 143, column: 16, scope: !428, inlinedAt: !429)
!441 = !DILocation(line: 77, column: 18, scope: !435, inlinedAt: !440, atomGroup: 1, atomRank: 1)
!442 = !{!"branch_weights", i32 71141, i32 0}
!443 = !DILocation(line: 77, column: 73, scope: !435, inlinedAt: !440)
!444 = !DILocation(line: 77, column: 27, scope: !435, inlinedAt: !440)
!445 = !DILocation(line: 144, column: 13, scope: !428, inlinedAt: !429, atomGroup: 5, atomRank: 2)
!446 = !DILocation(line: 144, column: 93, scope: !428, inlinedAt: !429)
!447 = !DILocation(line: 144, column: 17, scope: !428, inlinedAt: !429, atomGroup: 5, atomRank: 1)
!448 = !{!"branch_weights", i32 -1764446356, i32 0}
!449 = !DILocation(line: 144, column: 43, scope: !428, inlinedAt: !429)
!450 = !DILocation(line: 145, column: 17, scope: !428, inlinedAt: !429)
!451 = !DILocation(line: 145, column: 11, scope: !428, inlinedAt: !429, atomGroup: 7, atomRank: 2)
!452 = !DILocation(line: 0, scope: !428, inlinedAt: !429)
!453 = !DILocation(line: 439, column: 32, scope: !367, atomGroup: 20, atomRank: 1)
!454 = !DILocation(line: 439, column: 59, scope: !367, atomGroup: 21, atomRank: 1)
!455 = !DILocation(line: 440, column: 19, scope: !367, atomGroup: 22, atomRank: 2)
!456 = !DILocation(line: 440, column: 42, scope: !367)
!457 = !DILocation(line: 440, column: 26, scope: !367)
!458 = !DILocation(line: 141, column: 18, scope: !428, inlinedAt: !459, atomGroup: 1, atomRank: 1)
!459 = distinct !DILocation(line: 440, column: 26, scope: !367)
!460 = !DILocation(line: 141, column: 44, scope: !428, inlinedAt: !459)
!461 = !DILocation(line: 141, column: 33, scope: !428, inlinedAt: !459, atomGroup: 2, atomRank: 2)
!462 = !DILocation(line: 141, column: 26, scope: !428, inlinedAt: !459, atomGroup: 2, atomRank: 1)
!463 = !DILocation(line: 77, column: 73, scope: !435, inlinedAt: !464)
!464 = distinct !DILocation(line: 142, column: 18, scope: !428, inlinedAt: !459)
!465 = !DILocation(line: 77, column: 27, scope: !435, inlinedAt: !464)
!466 = !DILocation(line: 142, column: 38, scope: !428, inlinedAt: !459, atomGroup: 3, atomRank: 2)
!467 = !DILocation(line: 77, column: 18, scope: !435, inlinedAt: !468, atomGroup: 1, atomRank: 2)
!468 = distinct !DILocation(line: 143, column: 16, scope: !428, inlinedAt: !459)
!469 = !DILocation(line: 77, column: 18, scope: !435, inlinedAt: !468, atomGroup: 1, atomRank: 1)
!470 = !DILocation(line: 77, column: 73, scope: !435, inlinedAt: !468)
!471 = !DILocation(line: 77, column: 27, scope: !435, inlinedAt: !468)
!472 = !DILocation(line: 144, column: 13, scope: !428, inlinedAt: !459, atomGroup: 5, atomRank: 2)
!473 = !DILocation(line: 144, column: 93, scope: !428, inlinedAt: !459)
!474 = !DILocation(line: 144, column: 17, scope: !428, inlinedAt: !459, atomGroup: 5, atomRank: 1)
!475 = !DILocation(line: 144, column: 43, scope: !428, inlinedAt: !459)
!476 = !DILocation(line: 145, column: 17, scope: !428, inlinedAt: !459)
!477 = !DILocation(line: 145, column: 11, scope: !428, inlinedAt: !459, atomGroup: 7, atomRank: 2)
!478 = !DILocation(line: 0, scope: !428, inlinedAt: !459)
!479 = !DILocation(line: 440, column: 52, scope: !367)
!480 = !DILocation(line: 440, column: 52, scope: !367, atomGroup: 23, atomRank: 1)
!481 = !DILocation(line: 440, column: 60, scope: !367, atomGroup: 24, atomRank: 1)
!482 = !DILocation(line: 441, column: 19, scope: !367, atomGroup: 25, atomRank: 2)
!483 = !DILocation(line: 441, column: 23, scope: !367, atomGroup: 26, atomRank: 1)
!484 = !DILocation(line: 442, column: 28, scope: !367)
!485 = !DILocation(line: 442, column: 28, scope: !367, atomGroup: 27, atomRank: 2)
!486 = !DILocation(line: 442, column: 41, scope: !367, atomGroup: 28, atomRank: 1)
!487 = !DILocation(line: 443, column: 30, scope: !367, atomGroup: 29, atomRank: 2)
!488 = !DILocation(line: 443, column: 23, scope: !367)
!489 = !DILocation(line: 416, column: 52, scope: !490, inlinedAt: !491, atomGroup: 2, atomRank: 2)
!490 = distinct !DISubprogram(name: "truth", scope: !1, file: !1, line: 416, type: !116, scopeLine: 416, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!491 = distinct !DILocation(line: 443, column: 23, scope: !367)
!492 = !DILocation(line: 416, column: 41, scope: !490, inlinedAt: !491, atomGroup: 2, atomRank: 1)
!493 = !{!"branch_weights", i32 47119, i32 0}
!494 = !DILocation(line: 416, column: 82, scope: !490, inlinedAt: !491)
!495 = !DILocation(line: 416, column: 90, scope: !490, inlinedAt: !491)
!496 = !DILocation(line: 416, column: 41, scope: !490, inlinedAt: !491)
!497 = !DILocation(line: 416, column: 41, scope: !490, inlinedAt: !491, atomGroup: 1, atomRank: 2)
!498 = !DILocation(line: 443, column: 23, scope: !367, atomGroup: 30, atomRank: 2)
!499 = !DILocation(line: 443, column: 22, scope: !367, atomGroup: 30, atomRank: 1)
!500 = !{!"branch_weights", i32 15397, i32 31722}
!501 = !DILocation(line: 443, column: 50, scope: !367)
!502 = !DILocation(line: 443, column: 50, scope: !367, atomGroup: 31, atomRank: 2)
!503 = !DILocation(line: 443, column: 38, scope: !367)
!504 = !DILocation(line: 444, column: 25, scope: !367)
!505 = !DILocation(line: 444, column: 19, scope: !367)
!506 = !DILocation(line: 416, column: 52, scope: !490, inlinedAt: !507, atomGroup: 2, atomRank: 2)
!507 = distinct !DILocation(line: 444, column: 19, scope: !367)
!508 = !DILocation(line: 416, column: 41, scope: !490, inlinedAt: !507, atomGroup: 2, atomRank: 1)
!509 = !{!"branch_weights", i32 48818, i32 0}
!510 = !DILocation(line: 416, column: 82, scope: !490, inlinedAt: !507)
!511 = !DILocation(line: 416, column: 90, scope: !490, inlinedAt: !507)
!512 = !DILocation(line: 416, column: 41, scope: !490, inlinedAt: !507)
!513 = !DILocation(line: 416, column: 41, scope: !490, inlinedAt: !507, atomGroup: 1, atomRank: 2)
!514 = !DILocation(line: 444, column: 19, scope: !367, atomGroup: 33, atomRank: 2)
!515 = !DILocation(line: 444, column: 19, scope: !367, atomGroup: 33, atomRank: 1)
!516 = !{!"branch_weights", i32 5217, i32 43601}
!517 = !DILocation(line: 444, column: 59, scope: !367)
!518 = !DILocation(line: 444, column: 59, scope: !367, atomGroup: 35, atomRank: 2)
!519 = !DILocation(line: 445, column: 24, scope: !367)
!520 = !DILocation(line: 445, column: 18, scope: !367)
!521 = !DILocation(line: 416, column: 52, scope: !490, inlinedAt: !522, atomGroup: 2, atomRank: 2)
!522 = distinct !DILocation(line: 445, column: 18, scope: !367)
!523 = !DILocation(line: 416, column: 41, scope: !490, inlinedAt: !522, atomGroup: 2, atomRank: 1)
!524 = !{!"branch_weights", i32 5998, i32 0}
!525 = !DILocation(line: 416, column: 82, scope: !490, inlinedAt: !522)
!526 = !DILocation(line: 416, column: 90, scope: !490, inlinedAt: !522)
!527 = !DILocation(line: 416, column: 41, scope: !490, inlinedAt: !522)
!528 = !DILocation(line: 416, column: 41, scope: !490, inlinedAt: !522, atomGroup: 1, atomRank: 2)
!529 = !DILocation(line: 445, column: 18, scope: !367, atomGroup: 37, atomRank: 2)
!530 = !DILocation(line: 445, column: 18, scope: !367, atomGroup: 37, atomRank: 1)
!531 = !{!"branch_weights", i32 5997, i32 1}
!532 = !DILocation(line: 445, column: 46, scope: !367)
!533 = !DILocation(line: 445, column: 46, scope: !367, atomGroup: 38, atomRank: 2)
!534 = !DILocation(line: 445, column: 34, scope: !367)
!535 = !DILocation(line: 446, column: 23, scope: !367)
!536 = !DILocation(line: 446, column: 44, scope: !367)
!537 = !DILocation(line: 446, column: 20, scope: !367)
!538 = !DILocation(line: 446, column: 20, scope: !367, atomGroup: 41, atomRank: 2)
!539 = !DILocation(line: 446, column: 58, scope: !367)
!540 = !DILocation(line: 446, column: 58, scope: !367, atomGroup: 42, atomRank: 2)
!541 = !DILocation(line: 446, column: 58, scope: !367, atomGroup: 42, atomRank: 1)
!542 = !DILocation(line: 446, column: 95, scope: !367, atomGroup: 43, atomRank: 2)
!543 = !DILocation(line: 446, column: 99, scope: !367, atomGroup: 44, atomRank: 1)
!544 = !DILocation(line: 448, column: 20, scope: !367, atomGroup: 46, atomRank: 2)
!545 = !DILocation(line: 448, column: 24, scope: !367)
!546 = !DILocation(line: 448, column: 42, scope: !367)
!547 = !DILocation(line: 448, column: 67, scope: !367)
!548 = !DILocation(line: 448, column: 34, scope: !367, atomGroup: 47, atomRank: 1)
!549 = !DILocation(line: 448, column: 74, scope: !367, atomGroup: 48, atomRank: 1)
!550 = !DILocation(line: 449, column: 22, scope: !367, atomGroup: 49, atomRank: 2)
!551 = !DILocation(line: 449, column: 26, scope: !367)
!552 = !DILocation(line: 449, column: 44, scope: !367)
!553 = !DILocation(line: 449, column: 69, scope: !367)
!554 = !DILocation(line: 449, column: 36, scope: !367, atomGroup: 50, atomRank: 1)
!555 = !DILocation(line: 449, column: 76, scope: !367, atomGroup: 51, atomRank: 1)
!556 = !DILocation(line: 450, column: 19, scope: !367, atomGroup: 52, atomRank: 2)
!557 = !DILocation(line: 450, column: 23, scope: !367)
!558 = !DILocation(line: 450, column: 41, scope: !367)
!559 = !DILocation(line: 450, column: 66, scope: !367)
!560 = !DILocation(line: 450, column: 33, scope: !367, atomGroup: 53, atomRank: 1)
!561 = !DILocation(line: 450, column: 72, scope: !367, atomGroup: 54, atomRank: 1)
!562 = !DILocation(line: 451, column: 19, scope: !367, atomGroup: 55, atomRank: 2)
!563 = !DILocation(line: 451, column: 23, scope: !367)
!564 = !DILocation(line: 451, column: 41, scope: !367)
!565 = !DILocation(line: 451, column: 66, scope: !367)
!566 = !DILocation(line: 451, column: 33, scope: !367, atomGroup: 56, atomRank: 1)
!567 = !DILocation(line: 451, column: 72, scope: !367, atomGroup: 57, atomRank: 1)
!568 = !DILocation(line: 452, column: 17, scope: !367, atomGroup: 58, atomRank: 2)
!569 = !DILocation(line: 452, column: 21, scope: !367)
!570 = !DILocation(line: 452, column: 31, scope: !367)
!571 = !DILocation(line: 419, column: 10, scope: !572, inlinedAt: !573, atomGroup: 1, atomRank: 2)
!572 = distinct !DISubprogram(name: "arithmetic", scope: !1, file: !1, line: 418, type: !116, scopeLine: 418, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!573 = distinct !DILocation(line: 452, column: 31, scope: !367)
!574 = !DILocation(line: 419, column: 17, scope: !572, inlinedAt: !573, atomGroup: 1, atomRank: 1)
!575 = !{!"branch_weights", i32 34070, i32 60308}
!576 = !{!"branch_weights", i32 783, i32 93595}
!577 = !DILocation(line: 65, column: 18, scope: !228, inlinedAt: !578, atomGroup: 1, atomRank: 2)
!578 = distinct !DILocation(line: 73, column: 41, scope: !579, inlinedAt: !580)
!579 = distinct !DISubprogram(name: "object", scope: !1, file: !1, line: 72, type: !116, scopeLine: 72, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!580 = distinct !DILocation(line: 419, column: 53, scope: !572, inlinedAt: !573)
!581 = !DILocation(line: 66, column: 8, scope: !228, inlinedAt: !578, atomGroup: 2, atomRank: 2)
!582 = !DILocation(line: 66, column: 7, scope: !228, inlinedAt: !578, atomGroup: 2, atomRank: 1)
!583 = !{!"branch_weights", i32 0, i32 783}
!584 = !DILocation(line: 66, column: 16, scope: !228, inlinedAt: !578)
!585 = !DILocation(line: 73, column: 24, scope: !579, inlinedAt: !580, atomGroup: 1, atomRank: 1)
!586 = !DILocation(line: 110, column: 21, scope: !587, inlinedAt: !588, atomGroup: 3, atomRank: 2)
!587 = distinct !DISubprogram(name: "show", scope: !1, file: !1, line: 107, type: !116, scopeLine: 107, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!588 = distinct !DILocation(line: 419, column: 48, scope: !572, inlinedAt: !573)
!589 = !DILocation(line: 111, column: 50, scope: !587, inlinedAt: !588)
!590 = !DILocation(line: 111, column: 60, scope: !587, inlinedAt: !588)
!591 = !DILocation(line: 83, column: 43, scope: !592, inlinedAt: !593)
!592 = distinct !DISubprogram(name: "append", scope: !1, file: !1, line: 81, type: !116, scopeLine: 81, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!593 = distinct !DILocation(line: 111, column: 34, scope: !587, inlinedAt: !588)
!594 = !DILocation(line: 65, column: 18, scope: !228, inlinedAt: !595, atomGroup: 1, atomRank: 2)
!595 = distinct !DILocation(line: 83, column: 14, scope: !592, inlinedAt: !593)
!596 = !DILocation(line: 66, column: 8, scope: !228, inlinedAt: !595, atomGroup: 2, atomRank: 2)
!597 = !DILocation(line: 66, column: 7, scope: !228, inlinedAt: !595, atomGroup: 2, atomRank: 1)
!598 = !{!"branch_weights", i32 0, i32 2570}
!599 = !DILocation(line: 66, column: 16, scope: !228, inlinedAt: !595)
!600 = !DILocation(line: 83, column: 26, scope: !592, inlinedAt: !593)
!601 = !DILocation(line: 83, column: 12, scope: !592, inlinedAt: !593, atomGroup: 2, atomRank: 1)
!602 = !{!"branch_weights", i32 2186, i32 384}
!603 = !DILocation(line: 84, column: 3, scope: !592, inlinedAt: !593, atomGroup: 3, atomRank: 1)
!604 = !{!"VP", i32 1, i64 115, i64 1, i64 74, i64 4, i64 31, i64 3, i64 3}
!605 = !DILocation(line: 85, column: 6, scope: !592, inlinedAt: !593)
!606 = !DILocation(line: 85, column: 22, scope: !592, inlinedAt: !593, atomGroup: 5, atomRank: 1)
!607 = !DILocation(line: 85, column: 3, scope: !592, inlinedAt: !593)
!608 = !DILocation(line: 85, column: 33, scope: !592, inlinedAt: !593, atomGroup: 4, atomRank: 1)
!609 = !DILocation(line: 419, column: 43, scope: !572, inlinedAt: !573)
!610 = !DILocation(line: 419, column: 36, scope: !572, inlinedAt: !573, atomGroup: 3, atomRank: 1)
!611 = !DILocation(line: 77, column: 18, scope: !435, inlinedAt: !612, atomGroup: 1, atomRank: 2)
!612 = distinct !DILocation(line: 420, column: 21, scope: !572, inlinedAt: !573)
!613 = !DILocation(line: 77, column: 18, scope: !435, inlinedAt: !612, atomGroup: 1, atomRank: 1)
!614 = !{!"branch_weights", i32 93595, i32 0}
!615 = !DILocation(line: 77, column: 73, scope: !435, inlinedAt: !612)
!616 = !DILocation(line: 77, column: 27, scope: !435, inlinedAt: !612)
!617 = !DILocation(line: 77, column: 18, scope: !435, inlinedAt: !618, atomGroup: 1, atomRank: 2)
!618 = distinct !DILocation(line: 420, column: 48, scope: !572, inlinedAt: !573)
!619 = !DILocation(line: 77, column: 18, scope: !435, inlinedAt: !618, atomGroup: 1, atomRank: 1)
!620 = !DILocation(line: 77, column: 73, scope: !435, inlinedAt: !618)
!621 = !DILocation(line: 77, column: 27, scope: !435, inlinedAt: !618)
!622 = !DILocation(line: 421, column: 10, scope: !572, inlinedAt: !573, atomGroup: 6, atomRank: 1)
!623 = !{!"branch_weights", i32 33287, i32 60308}
!624 = !DILocation(line: 421, column: 35, scope: !572, inlinedAt: !573)
!625 = !DILocation(line: 421, column: 18, scope: !572, inlinedAt: !573, atomGroup: 7, atomRank: 1)
!626 = !DILocation(line: 422, column: 10, scope: !572, inlinedAt: !573, atomGroup: 8, atomRank: 1)
!627 = !{!"branch_weights", i32 31972, i32 8360, i32 19976}
!628 = !DILocation(line: 422, column: 40, scope: !572, inlinedAt: !573)
!629 = !DILocation(line: 422, column: 23, scope: !572, inlinedAt: !573, atomGroup: 9, atomRank: 1)
!630 = !DILocation(line: 423, column: 40, scope: !572, inlinedAt: !573)
!631 = !DILocation(line: 423, column: 23, scope: !572, inlinedAt: !573, atomGroup: 11, atomRank: 1)
!632 = !DILocation(line: 424, column: 16, scope: !572, inlinedAt: !573, atomGroup: 12, atomRank: 2)
!633 = !DILocation(line: 424, column: 16, scope: !572, inlinedAt: !573, atomGroup: 12, atomRank: 1)
!634 = !{!"branch_weights", i32 0, i32 31972}
!635 = !DILocation(line: 424, column: 22, scope: !572, inlinedAt: !573)
!636 = !DILocation(line: 425, column: 21, scope: !572, inlinedAt: !573, atomGroup: 14, atomRank: 2)
!637 = !DILocation(line: 425, column: 42, scope: !572, inlinedAt: !573)
!638 = !DILocation(line: 425, column: 64, scope: !572, inlinedAt: !573)
!639 = !DILocation(line: 425, column: 18, scope: !572, inlinedAt: !573)
!640 = !{!"branch_weights", i32 1, i32 31971}
!641 = !DILocation(line: 425, column: 3, scope: !572, inlinedAt: !573, atomGroup: 13, atomRank: 1)
!642 = !DILocation(line: 426, column: 1, scope: !572, inlinedAt: !573, atomGroup: 15, atomRank: 2)
!643 = !DILocation(line: 452, column: 31, scope: !367, atomGroup: 59, atomRank: 2)
!644 = !DILocation(line: 452, column: 31, scope: !367, atomGroup: 59, atomRank: 1)
!645 = !DILocation(line: 453, column: 5, scope: !367)
!646 = !DILocation(line: 447, column: 25, scope: !367)
!647 = !DILocation(line: 447, column: 25, scope: !367, atomGroup: 45, atomRank: 1)
!648 = !DILocation(line: 455, column: 1, scope: !367, atomGroup: 61, atomRank: 2)
!649 = !DILocation(line: 455, column: 1, scope: !367, atomGroup: 61, atomRank: 1)
!650 = !DISubprogram(name: "fprintf", scope: !351, file: !351, line: 350, type: !116, flags: DIFlagPrototyped, spFlags: DISPFlagOptimized)
!651 = !DISubprogram(name: "vfprintf", scope: !351, file: !351, line: 365, type: !116, flags: DIFlagPrototyped, spFlags: DISPFlagOptimized)
!652 = !DISubprogram(name: "fputc", scope: !351, file: !351, line: 549, type: !116, flags: DIFlagPrototyped, spFlags: DISPFlagOptimized)
!653 = distinct !DISubprogram(name: "advance", scope: !1, file: !1, line: 274, type: !116, scopeLine: 274, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!654 = !{!"function_entry_count", i64 391}
!655 = !{!"vm.c;advance"}
!656 = !DILocation(line: 0, scope: !653)
!657 = !DILocation(line: 275, column: 18, scope: !653)
!658 = !DILocation(line: 275, column: 10, scope: !653)
!659 = !DILocation(line: 275, column: 10, scope: !653, atomGroup: 62, atomRank: 2)
!660 = !DILocation(line: 275, column: 27, scope: !653, atomGroup: 62, atomRank: 1)
!661 = !{!"branch_weights", i32 266, i32 125}
!662 = !DILocation(line: 276, column: 17, scope: !653, atomGroup: 166, atomRank: 1)
!663 = !{!"branch_weights", i32 0, i32 266}
!664 = !DILocation(line: 276, column: 35, scope: !653)
!665 = !DILocation(line: 276, column: 32, scope: !653, atomGroup: 167, atomRank: 2)
!666 = !DILocation(line: 277, column: 13, scope: !653)
!667 = !DILocation(line: 276, column: 25, scope: !653)
!668 = !DILocation(line: 277, column: 14, scope: !653)
!669 = !DILocation(line: 277, column: 21, scope: !653)
!670 = !DILocation(line: 277, column: 10, scope: !653, atomGroup: 168, atomRank: 2)
!671 = !DILocation(line: 275, column: 52, scope: !653, atomGroup: 169, atomRank: 2)
!672 = !DILocation(line: 275, column: 10, scope: !653, atomGroup: 170, atomRank: 2)
!673 = !DILocation(line: 275, column: 27, scope: !653, atomGroup: 170, atomRank: 1)
!674 = !DILocation(line: 276, column: 17, scope: !653, atomGroup: 3, atomRank: 1)
!675 = !DILocation(line: 276, column: 32, scope: !653, atomGroup: 4, atomRank: 2)
!676 = !DILocation(line: 277, column: 10, scope: !653, atomGroup: 5, atomRank: 2)
!677 = !DILocation(line: 275, column: 52, scope: !653, atomGroup: 6, atomRank: 2)
!678 = !DILocation(line: 275, column: 10, scope: !653, atomGroup: 1, atomRank: 2)
!679 = !DILocation(line: 275, column: 27, scope: !653, atomGroup: 1, atomRank: 1)
!680 = distinct !{!680, !681, !682, !275, !683, !684, !685}
!681 = !DILocation(line: 275, column: 3, scope: !653)
!682 = !DILocation(line: 278, column: 3, scope: !653)
!683 = !{!"llvm.loop.peeled.count", i32 1}
!684 = !{!"llvm.loop.estimated_trip_count", i32 0}
!685 = !{!"llvm.loop.unroll.disable"}
!686 = !DILocation(line: 277, column: 10, scope: !653, atomGroup: 5, atomRank: 1)
!687 = !DILocation(line: 275, column: 19, scope: !653)
!688 = !DILocation(line: 280, column: 7, scope: !653)
!689 = !DILocation(line: 280, column: 7, scope: !653, atomGroup: 9, atomRank: 2)
!690 = !DILocation(line: 280, column: 7, scope: !653, atomGroup: 9, atomRank: 1)
!691 = !{!"branch_weights", i32 216, i32 175}
!692 = !DILocation(line: 281, column: 12, scope: !653)
!693 = !DILocation(line: 281, column: 12, scope: !653, atomGroup: 63, atomRank: 2)
!694 = !DILocation(line: 281, column: 29, scope: !653, atomGroup: 63, atomRank: 1)
!695 = !{!"branch_weights", i32 174, i32 1}
!696 = !DILocation(line: 281, column: 54, scope: !653, atomGroup: 171, atomRank: 2)
!697 = !DILocation(line: 281, column: 20, scope: !653)
!698 = !DILocation(line: 281, column: 12, scope: !653, atomGroup: 172, atomRank: 2)
!699 = !DILocation(line: 281, column: 29, scope: !653, atomGroup: 172, atomRank: 1)
!700 = !{!"branch_weights", i32 329, i32 174}
!701 = !DILocation(line: 281, column: 54, scope: !653, atomGroup: 12, atomRank: 2)
!702 = !DILocation(line: 281, column: 12, scope: !653, atomGroup: 10, atomRank: 2)
!703 = !DILocation(line: 281, column: 29, scope: !653, atomGroup: 10, atomRank: 1)
!704 = distinct !{!704, !705, !706, !275, !707, !684, !685}
!705 = !DILocation(line: 281, column: 5, scope: !653)
!706 = !DILocation(line: 281, column: 54, scope: !653)
!707 = !{!"llvm.loop.peeled.count", i32 3}
!708 = !DILocation(line: 282, column: 22, scope: !653, atomGroup: 13, atomRank: 1)
!709 = !{!"branch_weights", i32 210, i32 5, i32 1}
!710 = !DILocation(line: 283, column: 34, scope: !653)
!711 = !DILocation(line: 283, column: 19, scope: !653)
!712 = !DILocation(line: 283, column: 12, scope: !653, atomGroup: 14, atomRank: 2)
!713 = !DILocation(line: 284, column: 17, scope: !653, atomGroup: 15, atomRank: 2)
!714 = !DILocation(line: 284, column: 17, scope: !653, atomGroup: 15, atomRank: 1)
!715 = !DILocation(line: 284, column: 10, scope: !653)
!716 = !DILocation(line: 284, column: 10, scope: !653, atomGroup: 16, atomRank: 2)
!717 = !DILocation(line: 284, column: 9, scope: !653, atomGroup: 16, atomRank: 1)
!718 = !{!"branch_weights", i32 0, i32 5}
!719 = !DILocation(line: 284, column: 21, scope: !653)
!720 = !DILocation(line: 286, column: 15, scope: !653)
!721 = !DILocation(line: 286, column: 15, scope: !653, atomGroup: 19, atomRank: 2)
!722 = !{!"branch_weights", i32 44, i32 166}
!723 = !DILocation(line: 286, column: 37, scope: !653, atomGroup: 19, atomRank: 1)
!724 = !{!"branch_weights", i32 186, i32 24}
!725 = !DILocation(line: 286, column: 40, scope: !653)
!726 = !DILocation(line: 286, column: 50, scope: !653)
!727 = !{!"branch_weights", i32 3, i32 21}
!728 = !DILocation(line: 286, column: 12, scope: !653, atomGroup: 18, atomRank: 2)
!729 = !DILocation(line: 287, column: 3, scope: !653)
!730 = !DILocation(line: 288, column: 14, scope: !653)
!731 = !DILocation(line: 288, column: 7, scope: !653)
!732 = !DILocation(line: 288, column: 22, scope: !653, atomGroup: 20, atomRank: 2)
!733 = !DILocation(line: 288, column: 22, scope: !653, atomGroup: 20, atomRank: 1)
!734 = !{!"branch_weights", i32 0, i32 391}
!735 = !DILocation(line: 288, column: 45, scope: !653)
!736 = !DILocation(line: 289, column: 41, scope: !653)
!737 = !DILocation(line: 289, column: 3, scope: !653)
!738 = !DILocation(line: 290, column: 1, scope: !653, atomGroup: 21, atomRank: 1)
!739 = !{!"vm.c;require"}
!740 = !DILocation(line: 292, column: 46, scope: !153, inlinedAt: !741)
!741 = distinct !DILocation(line: 295, column: 8, scope: !155)
!742 = !DILocation(line: 292, column: 46, scope: !153, inlinedAt: !741, atomGroup: 2, atomRank: 2)
!743 = !DILocation(line: 292, column: 46, scope: !153, inlinedAt: !741, atomGroup: 2, atomRank: 1)
!744 = !DILocation(line: 295, column: 22, scope: !155)
!745 = !DILocation(line: 292, column: 73, scope: !153, inlinedAt: !741)
!746 = !DILocation(line: 296, column: 1, scope: !155, atomGroup: 2, atomRank: 1)
!747 = !DISubprogram(name: "strcpy", scope: !349, file: !349, line: 141, type: !116, flags: DIFlagPrototyped, spFlags: DISPFlagOptimized)
!748 = distinct !DISubprogram(name: "block", scope: !1, file: !1, line: 359, type: !116, scopeLine: 359, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!749 = !{!"function_entry_count", i64 11}
!750 = !{!"vm.c;block"}
!751 = !DILocation(line: 292, column: 46, scope: !153, inlinedAt: !752)
!752 = distinct !DILocation(line: 295, column: 8, scope: !155, inlinedAt: !753)
!753 = distinct !DILocation(line: 360, column: 8, scope: !748)
!754 = !DILocation(line: 292, column: 46, scope: !153, inlinedAt: !752, atomGroup: 2, atomRank: 1)
!755 = !DILocation(line: 295, column: 22, scope: !155, inlinedAt: !753)
!756 = !DILocation(line: 292, column: 73, scope: !153, inlinedAt: !752)
!757 = !DILocation(line: 292, column: 46, scope: !153, inlinedAt: !758)
!758 = distinct !DILocation(line: 360, column: 23, scope: !748)
!759 = !DILocation(line: 292, column: 46, scope: !153, inlinedAt: !758, atomGroup: 131, atomRank: 1)
!760 = !{!"branch_weights", i32 1, i32 175}
!761 = !DILocation(line: 361, column: 15, scope: !748, atomGroup: 3, atomRank: 2)
!762 = !DILocation(line: 292, column: 46, scope: !153, inlinedAt: !763, atomGroup: 2, atomRank: 1)
!763 = distinct !DILocation(line: 361, column: 35, scope: !748)
!764 = !DILocation(line: 292, column: 46, scope: !153, inlinedAt: !763)
!765 = !DILocation(line: 292, column: 46, scope: !153, inlinedAt: !763, atomGroup: 2, atomRank: 2)
!766 = !{!"branch_weights", i32 5, i32 36}
!767 = !DILocation(line: 292, column: 46, scope: !153, inlinedAt: !768)
!768 = distinct !DILocation(line: 362, column: 17, scope: !748)
!769 = !DILocation(line: 292, column: 46, scope: !153, inlinedAt: !768, atomGroup: 2, atomRank: 2)
!770 = !DILocation(line: 292, column: 46, scope: !153, inlinedAt: !768, atomGroup: 2, atomRank: 1)
!771 = !{!"branch_weights", i32 2, i32 34}
!772 = !DILocation(line: 292, column: 73, scope: !153, inlinedAt: !773)
!773 = !DILocation(line: 0, scope: !748)
!774 = !DILocation(line: 363, column: 7, scope: !748)
!775 = !DILocation(line: 299, column: 7, scope: !196, inlinedAt: !776)
!776 = distinct !DILocation(line: 364, column: 18, scope: !748)
!777 = !DILocation(line: 299, column: 19, scope: !196, inlinedAt: !776, atomGroup: 1, atomRank: 2)
!778 = !DILocation(line: 299, column: 19, scope: !196, inlinedAt: !776, atomGroup: 1, atomRank: 1)
!779 = !{!"branch_weights", i32 0, i32 7}
!780 = !DILocation(line: 299, column: 50, scope: !196, inlinedAt: !776)
!781 = !DILocation(line: 300, column: 3, scope: !196, inlinedAt: !776)
!782 = !DILocation(line: 300, column: 43, scope: !196, inlinedAt: !776, atomGroup: 2, atomRank: 2)
!783 = !DILocation(line: 300, column: 23, scope: !196, inlinedAt: !776, atomGroup: 2, atomRank: 1)
!784 = !DILocation(line: 301, column: 21, scope: !196, inlinedAt: !776, atomGroup: 4, atomRank: 2)
!785 = !DILocation(line: 301, column: 21, scope: !196, inlinedAt: !776, atomGroup: 4, atomRank: 1)
!786 = !DILocation(line: 365, column: 7, scope: !748)
!787 = !DILocation(line: 367, column: 28, scope: !748, atomGroup: 9, atomRank: 2)
!788 = !DILocation(line: 366, column: 11, scope: !748, atomGroup: 8, atomRank: 1)
!789 = !{!"branch_weights", i32 5, i32 2}
!790 = !DILocation(line: 299, column: 19, scope: !196, inlinedAt: !791, atomGroup: 1, atomRank: 2)
!791 = distinct !DILocation(line: 366, column: 17, scope: !748)
!792 = !DILocation(line: 299, column: 19, scope: !196, inlinedAt: !791, atomGroup: 1, atomRank: 1)
!793 = !DILocation(line: 299, column: 50, scope: !196, inlinedAt: !791)
!794 = !DILocation(line: 299, column: 7, scope: !196, inlinedAt: !791)
!795 = !DILocation(line: 300, column: 3, scope: !196, inlinedAt: !791)
!796 = !DILocation(line: 300, column: 43, scope: !196, inlinedAt: !791, atomGroup: 2, atomRank: 2)
!797 = !DILocation(line: 300, column: 23, scope: !196, inlinedAt: !791, atomGroup: 2, atomRank: 1)
!798 = !DILocation(line: 301, column: 21, scope: !196, inlinedAt: !791, atomGroup: 4, atomRank: 2)
!799 = !DILocation(line: 301, column: 21, scope: !196, inlinedAt: !791, atomGroup: 4, atomRank: 1)
!800 = !DILocation(line: 366, column: 17, scope: !748)
!801 = !DILocation(line: 367, column: 26, scope: !748, atomGroup: 9, atomRank: 1)
!802 = !DILocation(line: 292, column: 46, scope: !153, inlinedAt: !803)
!803 = distinct !DILocation(line: 370, column: 9, scope: !748)
!804 = !DILocation(line: 292, column: 46, scope: !153, inlinedAt: !803, atomGroup: 2, atomRank: 1)
!805 = !{!"branch_weights", i32 13, i32 21}
!806 = !DILocation(line: 292, column: 73, scope: !153, inlinedAt: !803)
!807 = !DILocation(line: 310, column: 7, scope: !246, inlinedAt: !808)
!808 = distinct !DILocation(line: 371, column: 19, scope: !748)
!809 = !DILocation(line: 310, column: 19, scope: !246, inlinedAt: !808, atomGroup: 1, atomRank: 2)
!810 = !DILocation(line: 310, column: 27, scope: !246, inlinedAt: !808, atomGroup: 1, atomRank: 1)
!811 = !DILocation(line: 310, column: 31, scope: !246, inlinedAt: !808)
!812 = !DILocation(line: 310, column: 39, scope: !246, inlinedAt: !808)
!813 = !DILocation(line: 310, column: 31, scope: !246, inlinedAt: !808, atomGroup: 2, atomRank: 2)
!814 = !DILocation(line: 310, column: 27, scope: !246, inlinedAt: !808, atomGroup: 2, atomRank: 1)
!815 = !DILocation(line: 310, column: 48, scope: !246, inlinedAt: !808)
!816 = !DILocation(line: 311, column: 10, scope: !246, inlinedAt: !808)
!817 = !DILocation(line: 311, column: 3, scope: !246, inlinedAt: !808)
!818 = !DILocation(line: 312, column: 3, scope: !246, inlinedAt: !808)
!819 = !DILocation(line: 313, column: 21, scope: !246, inlinedAt: !808, atomGroup: 3, atomRank: 2)
!820 = !DILocation(line: 313, column: 21, scope: !246, inlinedAt: !808, atomGroup: 4, atomRank: 2)
!821 = !DILocation(line: 313, column: 21, scope: !246, inlinedAt: !808, atomGroup: 4, atomRank: 1)
!822 = !DILocation(line: 292, column: 46, scope: !153, inlinedAt: !823)
!823 = distinct !DILocation(line: 295, column: 8, scope: !155, inlinedAt: !824)
!824 = distinct !DILocation(line: 372, column: 7, scope: !748)
!825 = !DILocation(line: 292, column: 46, scope: !153, inlinedAt: !823, atomGroup: 2, atomRank: 1)
!826 = !DILocation(line: 295, column: 22, scope: !155, inlinedAt: !824)
!827 = !DILocation(line: 292, column: 73, scope: !153, inlinedAt: !823)
!828 = !DILocation(line: 372, column: 21, scope: !748)
!829 = !DILocation(line: 299, column: 7, scope: !196, inlinedAt: !830)
!830 = distinct !DILocation(line: 372, column: 36, scope: !748)
!831 = !DILocation(line: 299, column: 19, scope: !196, inlinedAt: !830, atomGroup: 1, atomRank: 2)
!832 = !DILocation(line: 299, column: 19, scope: !196, inlinedAt: !830, atomGroup: 1, atomRank: 1)
!833 = !{!"branch_weights", i32 0, i32 13}
!834 = !DILocation(line: 299, column: 50, scope: !196, inlinedAt: !830)
!835 = !DILocation(line: 292, column: 46, scope: !153, inlinedAt: !836)
!836 = distinct !DILocation(line: 373, column: 16, scope: !748)
!837 = !DILocation(line: 292, column: 46, scope: !153, inlinedAt: !836, atomGroup: 2, atomRank: 2)
!838 = !DILocation(line: 292, column: 46, scope: !153, inlinedAt: !836, atomGroup: 2, atomRank: 1)
!839 = !{!"branch_weights", i32 4, i32 17}
!840 = !DILocation(line: 292, column: 73, scope: !153, inlinedAt: !836)
!841 = !DILocation(line: 374, column: 7, scope: !748)
!842 = !DILocation(line: 299, column: 7, scope: !196, inlinedAt: !843)
!843 = distinct !DILocation(line: 374, column: 22, scope: !748)
!844 = !DILocation(line: 299, column: 19, scope: !196, inlinedAt: !843, atomGroup: 1, atomRank: 2)
!845 = !DILocation(line: 299, column: 19, scope: !196, inlinedAt: !843, atomGroup: 1, atomRank: 1)
!846 = !DILocation(line: 299, column: 50, scope: !196, inlinedAt: !843)
!847 = !DILocation(line: 375, column: 16, scope: !748)
!848 = !DILocation(line: 292, column: 46, scope: !153, inlinedAt: !849)
!849 = distinct !DILocation(line: 375, column: 31, scope: !748)
!850 = !DILocation(line: 292, column: 46, scope: !153, inlinedAt: !849, atomGroup: 2, atomRank: 1)
!851 = !{!"branch_weights", i32 8, i32 9}
!852 = !DILocation(line: 292, column: 73, scope: !153, inlinedAt: !849)
!853 = !DILocation(line: 376, column: 25, scope: !748)
!854 = !DILocation(line: 376, column: 25, scope: !748, atomGroup: 16, atomRank: 2)
!855 = !DILocation(line: 376, column: 25, scope: !748, atomGroup: 16, atomRank: 1)
!856 = !DILocation(line: 376, column: 20, scope: !748)
!857 = !DILocation(line: 376, column: 20, scope: !748, atomGroup: 15, atomRank: 1)
!858 = !DILocation(line: 377, column: 28, scope: !748, atomGroup: 17, atomRank: 1)
!859 = !{!"branch_weights", i32 8, i32 0}
!860 = !DILocation(line: 377, column: 48, scope: !748)
!861 = !DILocation(line: 378, column: 7, scope: !748)
!862 = !DILocation(line: 299, column: 7, scope: !196, inlinedAt: !863)
!863 = distinct !DILocation(line: 378, column: 22, scope: !748)
!864 = !DILocation(line: 299, column: 19, scope: !196, inlinedAt: !863, atomGroup: 1, atomRank: 2)
!865 = !DILocation(line: 299, column: 19, scope: !196, inlinedAt: !863, atomGroup: 1, atomRank: 1)
!866 = !{!"branch_weights", i32 0, i32 8}
!867 = !DILocation(line: 299, column: 50, scope: !196, inlinedAt: !863)
!868 = !DILocation(line: 378, column: 36, scope: !748)
!869 = !DILocation(line: 378, column: 27, scope: !748)
!870 = !{!"branch_weights", i32 7, i32 1}
!871 = !DILocation(line: 379, column: 5, scope: !748)
!872 = !DILocation(line: 299, column: 7, scope: !196, inlinedAt: !873)
!873 = distinct !DILocation(line: 380, column: 7, scope: !748)
!874 = !DILocation(line: 299, column: 19, scope: !196, inlinedAt: !873, atomGroup: 1, atomRank: 2)
!875 = !DILocation(line: 299, column: 19, scope: !196, inlinedAt: !873, atomGroup: 1, atomRank: 1)
!876 = !{!"branch_weights", i32 0, i32 9}
!877 = !DILocation(line: 299, column: 50, scope: !196, inlinedAt: !873)
!878 = !DILocation(line: 299, column: 7, scope: !196, inlinedAt: !773)
!879 = !DILocation(line: 300, column: 3, scope: !196, inlinedAt: !773)
!880 = !DILocation(line: 300, column: 43, scope: !196, inlinedAt: !773, atomGroup: 155, atomRank: 1)
!881 = !DILocation(line: 300, column: 23, scope: !196, inlinedAt: !773, atomGroup: 152, atomRank: 1)
!882 = !DILocation(line: 300, column: 23, scope: !196, inlinedAt: !773, atomGroup: 149, atomRank: 1)
!883 = !DILocation(line: 300, column: 23, scope: !196, inlinedAt: !773, atomGroup: 146, atomRank: 1)
!884 = !DILocation(line: 300, column: 23, scope: !196, inlinedAt: !773, atomGroup: 143, atomRank: 1)
!885 = !DILocation(line: 300, column: 23, scope: !196, inlinedAt: !773, atomGroup: 140, atomRank: 1)
!886 = !DILocation(line: 301, column: 21, scope: !196, inlinedAt: !773, atomGroup: 137, atomRank: 1)
!887 = !DILocation(line: 301, column: 21, scope: !196, inlinedAt: !773, atomGroup: 134, atomRank: 1)
!888 = !DILocation(line: 292, column: 46, scope: !153, inlinedAt: !889)
!889 = distinct !DILocation(line: 295, column: 8, scope: !155, inlinedAt: !890)
!890 = distinct !DILocation(line: 382, column: 5, scope: !748)
!891 = !DILocation(line: 292, column: 46, scope: !153, inlinedAt: !889, atomGroup: 2, atomRank: 1)
!892 = !DILocation(line: 295, column: 22, scope: !155, inlinedAt: !890)
!893 = !DILocation(line: 292, column: 73, scope: !153, inlinedAt: !889)
!894 = !DILocation(line: 383, column: 3, scope: !748)
!895 = !DILocation(line: 292, column: 46, scope: !153, inlinedAt: !758, atomGroup: 2, atomRank: 1)
!896 = !{!"branch_weights", i32 175, i32 481}
!897 = !DILocation(line: 292, column: 73, scope: !153, inlinedAt: !758)
!898 = !DILocation(line: 384, column: 1, scope: !748, atomGroup: 20, atomRank: 1)
!899 = !{!"vm.c;constant"}
!900 = !DILocation(line: 299, column: 7, scope: !196, inlinedAt: !901)
!901 = distinct !DILocation(line: 305, column: 3, scope: !198)
!902 = !DILocation(line: 299, column: 19, scope: !196, inlinedAt: !901, atomGroup: 1, atomRank: 2)
!903 = !DILocation(line: 299, column: 19, scope: !196, inlinedAt: !901, atomGroup: 1, atomRank: 1)
!904 = !DILocation(line: 299, column: 50, scope: !196, inlinedAt: !901)
!905 = !DILocation(line: 305, column: 28, scope: !198)
!906 = !DILocation(line: 305, column: 18, scope: !198)
!907 = !DILocation(line: 300, column: 3, scope: !196, inlinedAt: !901)
!908 = !DILocation(line: 300, column: 43, scope: !196, inlinedAt: !901, atomGroup: 2, atomRank: 2)
!909 = !DILocation(line: 300, column: 23, scope: !196, inlinedAt: !901, atomGroup: 2, atomRank: 1)
!910 = !DILocation(line: 301, column: 21, scope: !196, inlinedAt: !901, atomGroup: 4, atomRank: 2)
!911 = !DILocation(line: 301, column: 21, scope: !196, inlinedAt: !901, atomGroup: 4, atomRank: 1)
!912 = !DILocation(line: 90, column: 29, scope: !215, inlinedAt: !913)
!913 = distinct !DILocation(line: 306, column: 3, scope: !198)
!914 = !DILocation(line: 90, column: 20, scope: !215, inlinedAt: !913, atomGroup: 1, atomRank: 2)
!915 = !DILocation(line: 0, scope: !215, inlinedAt: !913)
!916 = !DILocation(line: 90, column: 20, scope: !215, inlinedAt: !913, atomGroup: 1, atomRank: 1)
!917 = !DILocation(line: 91, column: 57, scope: !215, inlinedAt: !913)
!918 = !DILocation(line: 91, column: 70, scope: !215, inlinedAt: !913, atomGroup: 3, atomRank: 2)
!919 = !DILocation(line: 91, column: 53, scope: !215, inlinedAt: !913, atomGroup: 3, atomRank: 1)
!920 = !DILocation(line: 91, column: 75, scope: !215, inlinedAt: !913)
!921 = !DILocation(line: 65, column: 18, scope: !228, inlinedAt: !922, atomGroup: 1, atomRank: 2)
!922 = distinct !DILocation(line: 91, column: 19, scope: !215, inlinedAt: !913)
!923 = !DILocation(line: 66, column: 8, scope: !228, inlinedAt: !922, atomGroup: 2, atomRank: 2)
!924 = !DILocation(line: 66, column: 7, scope: !228, inlinedAt: !922, atomGroup: 2, atomRank: 1)
!925 = !DILocation(line: 66, column: 16, scope: !228, inlinedAt: !922)
!926 = !DILocation(line: 91, column: 17, scope: !215, inlinedAt: !913, atomGroup: 2, atomRank: 1)
!927 = !DILocation(line: 92, column: 27, scope: !215, inlinedAt: !913)
!928 = !DILocation(line: 91, column: 5, scope: !215, inlinedAt: !913)
!929 = !DILocation(line: 92, column: 9, scope: !215, inlinedAt: !913)
!930 = !DILocation(line: 92, column: 27, scope: !215, inlinedAt: !913, atomGroup: 5, atomRank: 2)
!931 = !DILocation(line: 92, column: 27, scope: !215, inlinedAt: !913, atomGroup: 5, atomRank: 1)
!932 = !DILocation(line: 92, column: 3, scope: !215, inlinedAt: !913)
!933 = !DILocation(line: 92, column: 33, scope: !215, inlinedAt: !913, atomGroup: 4, atomRank: 1)
!934 = !DILocation(line: 307, column: 1, scope: !198, atomGroup: 1, atomRank: 1)
!935 = !DISubprogram(name: "__ctype_b_loc", scope: !936, file: !936, line: 79, type: !116, flags: DIFlagPrototyped, spFlags: DISPFlagOptimized)
!936 = !DIFile(filename: "usr/include/ctype.h", directory: "")
!937 = !DISubprogram(name: "strcspn", scope: !349, file: !349, line: 293, type: !116, flags: DIFlagPrototyped, spFlags: DISPFlagOptimized)
!938 = !DISubprogram(name: "snprintf", scope: !351, file: !351, line: 378, type: !116, flags: DIFlagPrototyped, spFlags: DISPFlagOptimized)
!939 = distinct !DISubprogram(name: "expression", scope: !1, file: !1, line: 343, type: !116, scopeLine: 343, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!940 = !{!"function_entry_count", i64 130}
!941 = !{!"vm.c;expression"}
!942 = !DILocation(line: 348, column: 3, scope: !939)
!943 = !DILocation(line: 349, column: 3, scope: !939, atomGroup: 120, atomRank: 1)
!944 = !DILocation(line: 357, column: 1, scope: !939, atomGroup: 14, atomRank: 1)
!945 = !DILocation(line: 350, column: 9, scope: !939)
!946 = !DILocation(line: 350, column: 18, scope: !939)
!947 = !{!948, !112, i64 8}
!948 = !{!"", !124, i64 0, !112, i64 8, !112, i64 12}
!949 = !DILocation(line: 350, column: 24, scope: !939, atomGroup: 4, atomRank: 2)
!950 = !DILocation(line: 350, column: 33, scope: !939, atomGroup: 4, atomRank: 1)
!951 = !{!"branch_weights", i32 1391, i32 254}
!952 = !DILocation(line: 350, column: 53, scope: !939)
!953 = !{!948, !124, i64 0}
!954 = !DILocation(line: 292, column: 46, scope: !153, inlinedAt: !955)
!955 = distinct !DILocation(line: 350, column: 37, scope: !939)
!956 = !DILocation(line: 292, column: 46, scope: !153, inlinedAt: !955, atomGroup: 2, atomRank: 2)
!957 = !DILocation(line: 292, column: 46, scope: !153, inlinedAt: !955, atomGroup: 2, atomRank: 1)
!958 = !{!"branch_weights", i32 33, i32 1358}
!959 = !DILocation(line: 292, column: 73, scope: !153, inlinedAt: !955)
!960 = !DILocation(line: 351, column: 31, scope: !939, atomGroup: 8, atomRank: 2)
!961 = !DILocation(line: 351, column: 16, scope: !939, atomGroup: 8, atomRank: 1)
!962 = !{!"branch_weights", i32 3, i32 30}
!963 = !DILocation(line: 352, column: 5, scope: !939)
!964 = !DILocation(line: 353, column: 14, scope: !939, atomGroup: 118, atomRank: 1)
!965 = !DILocation(line: 299, column: 7, scope: !196, inlinedAt: !966)
!966 = distinct !DILocation(line: 351, column: 38, scope: !939)
!967 = !DILocation(line: 299, column: 19, scope: !196, inlinedAt: !966, atomGroup: 1, atomRank: 2)
!968 = !DILocation(line: 299, column: 19, scope: !196, inlinedAt: !966, atomGroup: 1, atomRank: 1)
!969 = !DILocation(line: 299, column: 50, scope: !196, inlinedAt: !966)
!970 = !DILocation(line: 351, column: 52, scope: !939)
!971 = !{!948, !112, i64 12}
!972 = !DILocation(line: 300, column: 3, scope: !196, inlinedAt: !966)
!973 = !DILocation(line: 300, column: 43, scope: !196, inlinedAt: !966, atomGroup: 2, atomRank: 2)
!974 = !DILocation(line: 300, column: 23, scope: !196, inlinedAt: !966, atomGroup: 2, atomRank: 1)
!975 = !DILocation(line: 301, column: 21, scope: !196, inlinedAt: !966, atomGroup: 4, atomRank: 2)
!976 = !DILocation(line: 301, column: 21, scope: !196, inlinedAt: !966, atomGroup: 4, atomRank: 1)
!977 = !DILocation(line: 353, column: 14, scope: !939, atomGroup: 9, atomRank: 2)
!978 = !DILocation(line: 353, column: 14, scope: !939, atomGroup: 9, atomRank: 1)
!979 = !{!"branch_weights", i32 0, i32 -2147483648}
!980 = !DILocation(line: 299, column: 7, scope: !196, inlinedAt: !981)
!981 = distinct !DILocation(line: 353, column: 19, scope: !939)
!982 = !DILocation(line: 299, column: 19, scope: !196, inlinedAt: !981, atomGroup: 1, atomRank: 2)
!983 = !DILocation(line: 299, column: 19, scope: !196, inlinedAt: !981, atomGroup: 1, atomRank: 1)
!984 = !{!"branch_weights", i32 0, i32 30}
!985 = !DILocation(line: 299, column: 50, scope: !196, inlinedAt: !981)
!986 = !DILocation(line: 353, column: 33, scope: !939)
!987 = !DILocation(line: 300, column: 3, scope: !196, inlinedAt: !981)
!988 = !DILocation(line: 300, column: 43, scope: !196, inlinedAt: !981, atomGroup: 2, atomRank: 2)
!989 = !DILocation(line: 300, column: 23, scope: !196, inlinedAt: !981, atomGroup: 2, atomRank: 1)
!990 = !DILocation(line: 301, column: 21, scope: !196, inlinedAt: !981, atomGroup: 4, atomRank: 2)
!991 = !DILocation(line: 301, column: 21, scope: !196, inlinedAt: !981, atomGroup: 4, atomRank: 1)
!992 = !DILocation(line: 353, column: 19, scope: !939)
!993 = !DILocation(line: 354, column: 31, scope: !939, atomGroup: 10, atomRank: 2)
!994 = !DILocation(line: 354, column: 10, scope: !939)
!995 = !DILocation(line: 354, column: 21, scope: !939)
!996 = !DILocation(line: 354, column: 29, scope: !939, atomGroup: 10, atomRank: 1)
!997 = !DILocation(line: 0, scope: !939)
!998 = !DILocation(line: 349, column: 61, scope: !939, atomGroup: 12, atomRank: 2)
!999 = !DILocation(line: 349, column: 21, scope: !939, atomGroup: 2, atomRank: 1)
!1000 = !DILocation(line: 349, column: 3, scope: !939, atomGroup: 3, atomRank: 1)
!1001 = !{!"branch_weights", i32 1515, i32 130}
!1002 = distinct !{!1002, !1003, !1004, !275}
!1003 = !DILocation(line: 349, column: 3, scope: !939)
!1004 = !DILocation(line: 356, column: 3, scope: !939)
!1005 = distinct !DISubprogram(name: "operand", scope: !1, file: !1, line: 334, type: !116, scopeLine: 334, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!1006 = !{!"vm.c;operand"}
!1007 = !DILocation(line: 335, column: 7, scope: !1005)
!1008 = !DILocation(line: 335, column: 15, scope: !1005)
!1009 = !DILocation(line: 335, column: 7, scope: !1005, atomGroup: 1, atomRank: 2)
!1010 = !DILocation(line: 335, column: 7, scope: !1005, atomGroup: 1, atomRank: 1)
!1011 = !{!"branch_weights", i32 105, i32 25}
!1012 = !DILocation(line: 369, column: 10, scope: !1013, inlinedAt: !1015, atomGroup: 1, atomRank: 2)
!1013 = distinct !DISubprogram(name: "atol", scope: !1014, file: !1014, line: 367, type: !116, scopeLine: 368, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!1014 = !DIFile(filename: "usr/include/stdlib.h", directory: "")
!1015 = distinct !DILocation(line: 335, column: 41, scope: !1005)
!1016 = !DILocation(line: 299, column: 7, scope: !196, inlinedAt: !1017)
!1017 = distinct !DILocation(line: 305, column: 3, scope: !198, inlinedAt: !1018)
!1018 = distinct !DILocation(line: 335, column: 24, scope: !1005)
!1019 = !DILocation(line: 299, column: 19, scope: !196, inlinedAt: !1017, atomGroup: 1, atomRank: 2)
!1020 = !DILocation(line: 299, column: 19, scope: !196, inlinedAt: !1017, atomGroup: 1, atomRank: 1)
!1021 = !DILocation(line: 299, column: 50, scope: !196, inlinedAt: !1017)
!1022 = !DILocation(line: 305, column: 28, scope: !198, inlinedAt: !1018)
!1023 = !DILocation(line: 305, column: 18, scope: !198, inlinedAt: !1018)
!1024 = !DILocation(line: 300, column: 3, scope: !196, inlinedAt: !1017)
!1025 = !DILocation(line: 300, column: 43, scope: !196, inlinedAt: !1017, atomGroup: 2, atomRank: 2)
!1026 = !DILocation(line: 300, column: 23, scope: !196, inlinedAt: !1017, atomGroup: 2, atomRank: 1)
!1027 = !DILocation(line: 301, column: 21, scope: !196, inlinedAt: !1017, atomGroup: 4, atomRank: 2)
!1028 = !DILocation(line: 301, column: 21, scope: !196, inlinedAt: !1017, atomGroup: 4, atomRank: 1)
!1029 = !DILocation(line: 90, column: 29, scope: !215, inlinedAt: !1030)
!1030 = distinct !DILocation(line: 306, column: 3, scope: !198, inlinedAt: !1018)
!1031 = !DILocation(line: 90, column: 20, scope: !215, inlinedAt: !1030, atomGroup: 1, atomRank: 2)
!1032 = !DILocation(line: 0, scope: !215, inlinedAt: !1030)
!1033 = !DILocation(line: 90, column: 20, scope: !215, inlinedAt: !1030, atomGroup: 1, atomRank: 1)
!1034 = !DILocation(line: 91, column: 57, scope: !215, inlinedAt: !1030)
!1035 = !DILocation(line: 91, column: 70, scope: !215, inlinedAt: !1030, atomGroup: 3, atomRank: 2)
!1036 = !DILocation(line: 91, column: 53, scope: !215, inlinedAt: !1030, atomGroup: 3, atomRank: 1)
!1037 = !DILocation(line: 91, column: 75, scope: !215, inlinedAt: !1030)
!1038 = !DILocation(line: 65, column: 18, scope: !228, inlinedAt: !1039, atomGroup: 1, atomRank: 2)
!1039 = distinct !DILocation(line: 91, column: 19, scope: !215, inlinedAt: !1030)
!1040 = !DILocation(line: 66, column: 8, scope: !228, inlinedAt: !1039, atomGroup: 2, atomRank: 2)
!1041 = !DILocation(line: 66, column: 7, scope: !228, inlinedAt: !1039, atomGroup: 2, atomRank: 1)
!1042 = !DILocation(line: 66, column: 16, scope: !228, inlinedAt: !1039)
!1043 = !DILocation(line: 91, column: 17, scope: !215, inlinedAt: !1030, atomGroup: 2, atomRank: 1)
!1044 = !DILocation(line: 92, column: 27, scope: !215, inlinedAt: !1030)
!1045 = !DILocation(line: 91, column: 5, scope: !215, inlinedAt: !1030)
!1046 = !DILocation(line: 92, column: 9, scope: !215, inlinedAt: !1030)
!1047 = !DILocation(line: 92, column: 27, scope: !215, inlinedAt: !1030, atomGroup: 5, atomRank: 2)
!1048 = !DILocation(line: 92, column: 27, scope: !215, inlinedAt: !1030, atomGroup: 5, atomRank: 1)
!1049 = !DILocation(line: 92, column: 3, scope: !215, inlinedAt: !1030)
!1050 = !DILocation(line: 92, column: 33, scope: !215, inlinedAt: !1030, atomGroup: 4, atomRank: 1)
!1051 = !DILocation(line: 335, column: 56, scope: !1005)
!1052 = !DILocation(line: 335, column: 24, scope: !1005)
!1053 = !DILocation(line: 336, column: 19, scope: !1005, atomGroup: 2, atomRank: 2)
!1054 = !DILocation(line: 336, column: 19, scope: !1005, atomGroup: 2, atomRank: 1)
!1055 = !{!"branch_weights", i32 5, i32 100}
!1056 = !DILocation(line: 65, column: 18, scope: !228, inlinedAt: !1057, atomGroup: 1, atomRank: 2)
!1057 = distinct !DILocation(line: 73, column: 41, scope: !579, inlinedAt: !1058)
!1058 = distinct !DILocation(line: 336, column: 43, scope: !1005)
!1059 = !DILocation(line: 66, column: 8, scope: !228, inlinedAt: !1057, atomGroup: 2, atomRank: 2)
!1060 = !DILocation(line: 66, column: 7, scope: !228, inlinedAt: !1057, atomGroup: 2, atomRank: 1)
!1061 = !DILocation(line: 66, column: 16, scope: !228, inlinedAt: !1057)
!1062 = !DILocation(line: 73, column: 24, scope: !579, inlinedAt: !1058, atomGroup: 1, atomRank: 1)
!1063 = !DILocation(line: 336, column: 68, scope: !1005)
!1064 = !DILocation(line: 336, column: 82, scope: !1005)
!1065 = !DILocation(line: 83, column: 43, scope: !592, inlinedAt: !1066)
!1066 = distinct !DILocation(line: 336, column: 36, scope: !1005)
!1067 = !DILocation(line: 65, column: 18, scope: !228, inlinedAt: !1068, atomGroup: 1, atomRank: 2)
!1068 = distinct !DILocation(line: 83, column: 14, scope: !592, inlinedAt: !1066)
!1069 = !DILocation(line: 66, column: 8, scope: !228, inlinedAt: !1068, atomGroup: 2, atomRank: 2)
!1070 = !DILocation(line: 66, column: 7, scope: !228, inlinedAt: !1068, atomGroup: 2, atomRank: 1)
!1071 = !DILocation(line: 66, column: 16, scope: !228, inlinedAt: !1068)
!1072 = !DILocation(line: 83, column: 26, scope: !592, inlinedAt: !1066)
!1073 = !DILocation(line: 83, column: 12, scope: !592, inlinedAt: !1066, atomGroup: 2, atomRank: 1)
!1074 = !DILocation(line: 84, column: 3, scope: !592, inlinedAt: !1066, atomGroup: 3, atomRank: 1)
!1075 = !{!"VP", i32 1, i64 0, i64 1, i64 0, i64 4, i64 0, i64 3, i64 0}
!1076 = !DILocation(line: 85, column: 6, scope: !592, inlinedAt: !1066)
!1077 = !DILocation(line: 85, column: 22, scope: !592, inlinedAt: !1066, atomGroup: 5, atomRank: 1)
!1078 = !DILocation(line: 85, column: 3, scope: !592, inlinedAt: !1066)
!1079 = !DILocation(line: 85, column: 33, scope: !592, inlinedAt: !1066, atomGroup: 4, atomRank: 1)
!1080 = !DILocation(line: 299, column: 7, scope: !196, inlinedAt: !1081)
!1081 = distinct !DILocation(line: 305, column: 3, scope: !198, inlinedAt: !1082)
!1082 = distinct !DILocation(line: 336, column: 27, scope: !1005)
!1083 = !DILocation(line: 299, column: 19, scope: !196, inlinedAt: !1081, atomGroup: 1, atomRank: 2)
!1084 = !DILocation(line: 299, column: 19, scope: !196, inlinedAt: !1081, atomGroup: 1, atomRank: 1)
!1085 = !DILocation(line: 299, column: 50, scope: !196, inlinedAt: !1081)
!1086 = !DILocation(line: 305, column: 28, scope: !198, inlinedAt: !1082)
!1087 = !DILocation(line: 305, column: 18, scope: !198, inlinedAt: !1082)
!1088 = !DILocation(line: 300, column: 3, scope: !196, inlinedAt: !1081)
!1089 = !DILocation(line: 300, column: 43, scope: !196, inlinedAt: !1081, atomGroup: 2, atomRank: 2)
!1090 = !DILocation(line: 300, column: 23, scope: !196, inlinedAt: !1081, atomGroup: 2, atomRank: 1)
!1091 = !DILocation(line: 301, column: 21, scope: !196, inlinedAt: !1081, atomGroup: 4, atomRank: 2)
!1092 = !DILocation(line: 301, column: 21, scope: !196, inlinedAt: !1081, atomGroup: 4, atomRank: 1)
!1093 = !DILocation(line: 90, column: 29, scope: !215, inlinedAt: !1094)
!1094 = distinct !DILocation(line: 306, column: 3, scope: !198, inlinedAt: !1082)
!1095 = !DILocation(line: 90, column: 20, scope: !215, inlinedAt: !1094, atomGroup: 1, atomRank: 2)
!1096 = !DILocation(line: 0, scope: !215, inlinedAt: !1094)
!1097 = !DILocation(line: 90, column: 20, scope: !215, inlinedAt: !1094, atomGroup: 1, atomRank: 1)
!1098 = !DILocation(line: 91, column: 57, scope: !215, inlinedAt: !1094)
!1099 = !DILocation(line: 91, column: 70, scope: !215, inlinedAt: !1094, atomGroup: 3, atomRank: 2)
!1100 = !DILocation(line: 91, column: 53, scope: !215, inlinedAt: !1094, atomGroup: 3, atomRank: 1)
!1101 = !DILocation(line: 91, column: 75, scope: !215, inlinedAt: !1094)
!1102 = !DILocation(line: 65, column: 18, scope: !228, inlinedAt: !1103, atomGroup: 1, atomRank: 2)
!1103 = distinct !DILocation(line: 91, column: 19, scope: !215, inlinedAt: !1094)
!1104 = !DILocation(line: 66, column: 8, scope: !228, inlinedAt: !1103, atomGroup: 2, atomRank: 2)
!1105 = !DILocation(line: 66, column: 7, scope: !228, inlinedAt: !1103, atomGroup: 2, atomRank: 1)
!1106 = !DILocation(line: 66, column: 16, scope: !228, inlinedAt: !1103)
!1107 = !DILocation(line: 91, column: 17, scope: !215, inlinedAt: !1094, atomGroup: 2, atomRank: 1)
!1108 = !DILocation(line: 92, column: 27, scope: !215, inlinedAt: !1094)
!1109 = !DILocation(line: 91, column: 5, scope: !215, inlinedAt: !1094)
!1110 = !DILocation(line: 92, column: 9, scope: !215, inlinedAt: !1094)
!1111 = !DILocation(line: 92, column: 27, scope: !215, inlinedAt: !1094, atomGroup: 5, atomRank: 2)
!1112 = !DILocation(line: 92, column: 27, scope: !215, inlinedAt: !1094, atomGroup: 5, atomRank: 1)
!1113 = !DILocation(line: 92, column: 3, scope: !215, inlinedAt: !1094)
!1114 = !DILocation(line: 92, column: 33, scope: !215, inlinedAt: !1094, atomGroup: 4, atomRank: 1)
!1115 = !DILocation(line: 336, column: 89, scope: !1005)
!1116 = !DILocation(line: 336, column: 27, scope: !1005)
!1117 = !DILocation(line: 292, column: 46, scope: !153, inlinedAt: !1118)
!1118 = distinct !DILocation(line: 337, column: 12, scope: !1005)
!1119 = !DILocation(line: 292, column: 46, scope: !153, inlinedAt: !1118, atomGroup: 2, atomRank: 1)
!1120 = !{!"branch_weights", i32 9801, i32 99, i32 0}
!1121 = !DILocation(line: 292, column: 73, scope: !153, inlinedAt: !1118)
!1122 = !DILocation(line: 337, column: 25, scope: !1005)
!1123 = !DILocation(line: 337, column: 40, scope: !1005)
!1124 = !DILocation(line: 292, column: 73, scope: !153, inlinedAt: !1125)
!1125 = distinct !DILocation(line: 338, column: 12, scope: !1005)
!1126 = !DILocation(line: 338, column: 25, scope: !1005)
!1127 = !DILocation(line: 338, column: 47, scope: !1005)
!1128 = !DILocation(line: 299, column: 7, scope: !196, inlinedAt: !1129)
!1129 = distinct !DILocation(line: 338, column: 58, scope: !1005)
!1130 = !DILocation(line: 299, column: 19, scope: !196, inlinedAt: !1129, atomGroup: 1, atomRank: 2)
!1131 = !DILocation(line: 299, column: 19, scope: !196, inlinedAt: !1129, atomGroup: 1, atomRank: 1)
!1132 = !DILocation(line: 299, column: 50, scope: !196, inlinedAt: !1129)
!1133 = !DILocation(line: 300, column: 3, scope: !196, inlinedAt: !1129)
!1134 = !DILocation(line: 300, column: 43, scope: !196, inlinedAt: !1129, atomGroup: 2, atomRank: 2)
!1135 = !DILocation(line: 300, column: 23, scope: !196, inlinedAt: !1129, atomGroup: 2, atomRank: 1)
!1136 = !DILocation(line: 301, column: 21, scope: !196, inlinedAt: !1129, atomGroup: 4, atomRank: 2)
!1137 = !DILocation(line: 301, column: 21, scope: !196, inlinedAt: !1129, atomGroup: 4, atomRank: 1)
!1138 = !DILocation(line: 319, column: 16, scope: !1139, inlinedAt: !1140)
!1139 = distinct !DISubprogram(name: "named", scope: !1, file: !1, line: 318, type: !116, scopeLine: 318, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!1140 = distinct !DILocation(line: 339, column: 8, scope: !1005)
!1141 = !DILocation(line: 319, column: 8, scope: !1139, inlinedAt: !1140)
!1142 = !DILocation(line: 319, column: 35, scope: !1139, inlinedAt: !1140, atomGroup: 2, atomRank: 1)
!1143 = !DILocation(line: 319, column: 3, scope: !1139, inlinedAt: !1140, atomGroup: 3, atomRank: 1)
!1144 = !{!"branch_weights", i32 32, i32 281}
!1145 = !DILocation(line: 321, column: 21, scope: !1139, inlinedAt: !1140, atomGroup: 121, atomRank: 1)
!1146 = !DILocation(line: 321, column: 3, scope: !1139, inlinedAt: !1140, atomGroup: 122, atomRank: 1)
!1147 = !DILocation(line: 321, column: 21, scope: !1139, inlinedAt: !1140, atomGroup: 9, atomRank: 1)
!1148 = !DILocation(line: 321, column: 3, scope: !1139, inlinedAt: !1140)
!1149 = !DILocation(line: 319, scope: !1139, inlinedAt: !1140, atomGroup: 1, atomRank: 2)
!1150 = !DILocation(line: 320, column: 16, scope: !1139, inlinedAt: !1140)
!1151 = !DILocation(line: 292, column: 46, scope: !153, inlinedAt: !1152)
!1152 = distinct !DILocation(line: 320, column: 9, scope: !1139, inlinedAt: !1140)
!1153 = !DILocation(line: 292, column: 46, scope: !153, inlinedAt: !1152, atomGroup: 2, atomRank: 2)
!1154 = !DILocation(line: 292, column: 46, scope: !153, inlinedAt: !1152, atomGroup: 2, atomRank: 1)
!1155 = !{!"branch_weights", i32 67, i32 214}
!1156 = !DILocation(line: 292, column: 73, scope: !153, inlinedAt: !1152)
!1157 = !DILocation(line: 299, column: 7, scope: !196, inlinedAt: !1158)
!1158 = distinct !DILocation(line: 320, column: 41, scope: !1139, inlinedAt: !1140)
!1159 = !DILocation(line: 299, column: 19, scope: !196, inlinedAt: !1158, atomGroup: 1, atomRank: 2)
!1160 = !DILocation(line: 299, column: 19, scope: !196, inlinedAt: !1158, atomGroup: 1, atomRank: 1)
!1161 = !{!"branch_weights", i32 0, i32 67}
!1162 = !DILocation(line: 299, column: 50, scope: !196, inlinedAt: !1158)
!1163 = !DILocation(line: 300, column: 3, scope: !196, inlinedAt: !1158)
!1164 = !DILocation(line: 300, column: 43, scope: !196, inlinedAt: !1158, atomGroup: 2, atomRank: 2)
!1165 = !DILocation(line: 300, column: 23, scope: !196, inlinedAt: !1158, atomGroup: 2, atomRank: 1)
!1166 = !DILocation(line: 301, column: 21, scope: !196, inlinedAt: !1158, atomGroup: 4, atomRank: 2)
!1167 = !DILocation(line: 301, column: 21, scope: !196, inlinedAt: !1158, atomGroup: 4, atomRank: 1)
!1168 = !DILocation(line: 322, column: 17, scope: !1139, inlinedAt: !1140)
!1169 = !DILocation(line: 292, column: 46, scope: !153, inlinedAt: !1170)
!1170 = distinct !DILocation(line: 322, column: 10, scope: !1139, inlinedAt: !1140)
!1171 = !DILocation(line: 292, column: 46, scope: !153, inlinedAt: !1170, atomGroup: 2, atomRank: 2)
!1172 = !DILocation(line: 292, column: 46, scope: !153, inlinedAt: !1170, atomGroup: 2, atomRank: 1)
!1173 = !{!"branch_weights", i32 32, i32 199}
!1174 = !DILocation(line: 292, column: 73, scope: !153, inlinedAt: !1170)
!1175 = !DILocation(line: 292, column: 46, scope: !153, inlinedAt: !1176)
!1176 = distinct !DILocation(line: 295, column: 8, scope: !155, inlinedAt: !1177)
!1177 = distinct !DILocation(line: 323, column: 5, scope: !1139, inlinedAt: !1140)
!1178 = !DILocation(line: 292, column: 46, scope: !153, inlinedAt: !1176, atomGroup: 2, atomRank: 1)
!1179 = !DILocation(line: 295, column: 22, scope: !155, inlinedAt: !1177)
!1180 = !DILocation(line: 292, column: 73, scope: !153, inlinedAt: !1176)
!1181 = !DILocation(line: 324, column: 38, scope: !1139, inlinedAt: !1140)
!1182 = !DILocation(line: 324, column: 23, scope: !1139, inlinedAt: !1140, atomGroup: 123, atomRank: 1)
!1183 = !DILocation(line: 324, column: 5, scope: !1139, inlinedAt: !1140, atomGroup: 124, atomRank: 1)
!1184 = !{!"branch_weights", i32 127, i32 1}
!1185 = !DILocation(line: 326, column: 7, scope: !1139, inlinedAt: !1140)
!1186 = !DILocation(line: 324, column: 23, scope: !1139, inlinedAt: !1140, atomGroup: 129, atomRank: 1)
!1187 = !DILocation(line: 324, column: 5, scope: !1139, inlinedAt: !1140, atomGroup: 130, atomRank: 1)
!1188 = !{!"branch_weights", i32 17, i32 127}
!1189 = !DILocation(line: 292, column: 46, scope: !153, inlinedAt: !1190)
!1190 = distinct !DILocation(line: 295, column: 8, scope: !155, inlinedAt: !1191)
!1191 = distinct !DILocation(line: 328, column: 5, scope: !1139, inlinedAt: !1140)
!1192 = !DILocation(line: 292, column: 46, scope: !153, inlinedAt: !1190, atomGroup: 2, atomRank: 1)
!1193 = !DILocation(line: 295, column: 22, scope: !155, inlinedAt: !1191)
!1194 = !DILocation(line: 292, column: 73, scope: !153, inlinedAt: !1190)
!1195 = !DILocation(line: 299, column: 7, scope: !196, inlinedAt: !1196)
!1196 = distinct !DILocation(line: 329, column: 18, scope: !1139, inlinedAt: !1140)
!1197 = !DILocation(line: 299, column: 19, scope: !196, inlinedAt: !1196, atomGroup: 1, atomRank: 2)
!1198 = !DILocation(line: 299, column: 19, scope: !196, inlinedAt: !1196, atomGroup: 1, atomRank: 1)
!1199 = !DILocation(line: 299, column: 50, scope: !196, inlinedAt: !1196)
!1200 = !DILocation(line: 300, column: 3, scope: !196, inlinedAt: !1196)
!1201 = !DILocation(line: 300, column: 43, scope: !196, inlinedAt: !1196, atomGroup: 2, atomRank: 2)
!1202 = !DILocation(line: 300, column: 23, scope: !196, inlinedAt: !1196, atomGroup: 2, atomRank: 1)
!1203 = !DILocation(line: 301, column: 21, scope: !196, inlinedAt: !1196, atomGroup: 4, atomRank: 2)
!1204 = !DILocation(line: 301, column: 21, scope: !196, inlinedAt: !1196, atomGroup: 4, atomRank: 1)
!1205 = !DILocation(line: 292, column: 46, scope: !153, inlinedAt: !1206)
!1206 = distinct !DILocation(line: 295, column: 8, scope: !155, inlinedAt: !1207)
!1207 = distinct !DILocation(line: 325, column: 14, scope: !1139, inlinedAt: !1140)
!1208 = !DILocation(line: 292, column: 46, scope: !153, inlinedAt: !1206, atomGroup: 2, atomRank: 1)
!1209 = !DILocation(line: 295, column: 22, scope: !155, inlinedAt: !1207)
!1210 = !DILocation(line: 292, column: 73, scope: !153, inlinedAt: !1206)
!1211 = !DILocation(line: 324, column: 46, scope: !1139, inlinedAt: !1140, atomGroup: 17, atomRank: 2)
!1212 = !DILocation(line: 324, column: 23, scope: !1139, inlinedAt: !1140, atomGroup: 14, atomRank: 1)
!1213 = !DILocation(line: 324, column: 5, scope: !1139, inlinedAt: !1140, atomGroup: 15, atomRank: 1)
!1214 = distinct !{!1214, !1215, !1216, !275, !683, !684}
!1215 = !DILocation(line: 324, column: 5, scope: !1139, inlinedAt: !1140)
!1216 = !DILocation(line: 327, column: 5, scope: !1139, inlinedAt: !1140)
!1217 = !DILocation(line: 321, column: 40, scope: !1139, inlinedAt: !1140, atomGroup: 20, atomRank: 2)
!1218 = !DILocation(line: 321, column: 3, scope: !1139, inlinedAt: !1140, atomGroup: 10, atomRank: 1)
!1219 = !{!"branch_weights", i32 0, i32 231}
!1220 = distinct !{!1220, !1148, !1221, !275}
!1221 = !DILocation(line: 330, column: 3, scope: !1139, inlinedAt: !1140)
!1222 = !DILocation(line: 331, column: 3, scope: !1139, inlinedAt: !1140)
!1223 = !DILocation(line: 292, column: 46, scope: !153, inlinedAt: !1224)
!1224 = distinct !DILocation(line: 340, column: 10, scope: !1005)
!1225 = !DILocation(line: 292, column: 46, scope: !153, inlinedAt: !1224, atomGroup: 125, atomRank: 1)
!1226 = !{!"branch_weights", i32 11, i32 119}
!1227 = !DILocation(line: 292, column: 73, scope: !153, inlinedAt: !1224)
!1228 = !DILocation(line: 340, column: 23, scope: !1005)
!1229 = !DILocation(line: 292, column: 46, scope: !153, inlinedAt: !1230)
!1230 = distinct !DILocation(line: 295, column: 8, scope: !155, inlinedAt: !1231)
!1231 = distinct !DILocation(line: 340, column: 38, scope: !1005)
!1232 = !DILocation(line: 292, column: 46, scope: !153, inlinedAt: !1230, atomGroup: 2, atomRank: 1)
!1233 = !DILocation(line: 295, column: 22, scope: !155, inlinedAt: !1231)
!1234 = !DILocation(line: 292, column: 73, scope: !153, inlinedAt: !1230)
!1235 = !DILocation(line: 299, column: 7, scope: !196, inlinedAt: !1236)
!1236 = distinct !DILocation(line: 340, column: 52, scope: !1005)
!1237 = !DILocation(line: 299, column: 19, scope: !196, inlinedAt: !1236, atomGroup: 1, atomRank: 2)
!1238 = !DILocation(line: 299, column: 19, scope: !196, inlinedAt: !1236, atomGroup: 1, atomRank: 1)
!1239 = !{!"branch_weights", i32 0, i32 11}
!1240 = !DILocation(line: 299, column: 50, scope: !196, inlinedAt: !1236)
!1241 = !DILocation(line: 300, column: 3, scope: !196, inlinedAt: !1236)
!1242 = !DILocation(line: 300, column: 43, scope: !196, inlinedAt: !1236, atomGroup: 2, atomRank: 2)
!1243 = !DILocation(line: 300, column: 23, scope: !196, inlinedAt: !1236, atomGroup: 2, atomRank: 1)
!1244 = !DILocation(line: 301, column: 21, scope: !196, inlinedAt: !1236, atomGroup: 4, atomRank: 2)
!1245 = !DILocation(line: 301, column: 21, scope: !196, inlinedAt: !1236, atomGroup: 4, atomRank: 1)
!1246 = !DILocation(line: 292, column: 46, scope: !153, inlinedAt: !1224, atomGroup: 2, atomRank: 1)
!1247 = distinct !{!1247, !1248, !1249, !275}
!1248 = !DILocation(line: 340, column: 3, scope: !1005)
!1249 = !DILocation(line: 340, column: 63, scope: !1005)
!1250 = !DILocation(line: 341, column: 1, scope: !1005, atomGroup: 7, atomRank: 1)
!1251 = !{!"vm.c;append"}
!1252 = !DILocation(line: 82, column: 20, scope: !592, atomGroup: 1, atomRank: 2)
!1253 = !DILocation(line: 83, column: 26, scope: !592)
!1254 = !DILocation(line: 83, column: 36, scope: !592)
!1255 = !DILocation(line: 83, column: 43, scope: !592)
!1256 = !DILocation(line: 83, column: 52, scope: !592)
!1257 = !DILocation(line: 65, column: 18, scope: !228, inlinedAt: !1258, atomGroup: 1, atomRank: 2)
!1258 = distinct !DILocation(line: 83, column: 14, scope: !592)
!1259 = !DILocation(line: 66, column: 8, scope: !228, inlinedAt: !1258, atomGroup: 2, atomRank: 2)
!1260 = !DILocation(line: 66, column: 7, scope: !228, inlinedAt: !1258, atomGroup: 2, atomRank: 1)
!1261 = !DILocation(line: 66, column: 16, scope: !228, inlinedAt: !1258)
!1262 = !DILocation(line: 83, column: 12, scope: !592, atomGroup: 2, atomRank: 1)
!1263 = !DILocation(line: 84, column: 24, scope: !592)
!1264 = !DILocation(line: 84, column: 3, scope: !592)
!1265 = !DILocation(line: 84, column: 3, scope: !592, atomGroup: 3, atomRank: 1)
!1266 = !DILocation(line: 85, column: 6, scope: !592)
!1267 = !DILocation(line: 85, column: 22, scope: !592, atomGroup: 5, atomRank: 2)
!1268 = !DILocation(line: 85, column: 22, scope: !592, atomGroup: 5, atomRank: 1)
!1269 = !DILocation(line: 85, column: 3, scope: !592)
!1270 = !DILocation(line: 85, column: 33, scope: !592, atomGroup: 4, atomRank: 1)
!1271 = !DILocation(line: 87, column: 1, scope: !592, atomGroup: 7, atomRank: 2)
!1272 = !DILocation(line: 87, column: 1, scope: !592, atomGroup: 7, atomRank: 1)
!1273 = !DISubprogram(name: "strlen", scope: !349, file: !349, line: 407, type: !116, flags: DIFlagPrototyped, spFlags: DISPFlagOptimized)
!1274 = !DISubprogram(name: "strtol", scope: !1014, file: !1014, line: 177, type: !116, flags: DIFlagPrototyped, spFlags: DISPFlagOptimized)
!1275 = !DISubprogram(name: "realloc", scope: !1014, file: !1014, line: 564, type: !116, flags: DIFlagPrototyped, spFlags: DISPFlagOptimized)
!1276 = !DISubprogram(name: "printf", scope: !351, file: !351, line: 356, type: !116, flags: DIFlagPrototyped, spFlags: DISPFlagOptimized)
!1277 = !{!"function_entry_count", i64 6}
!1278 = !{!"vm.c;print"}
!1279 = !DILocation(line: 65, column: 18, scope: !228, inlinedAt: !1280, atomGroup: 1, atomRank: 2)
!1280 = distinct !DILocation(line: 73, column: 41, scope: !579, inlinedAt: !1281)
!1281 = distinct !DILocation(line: 167, column: 54, scope: !1282, inlinedAt: !1283)
!1282 = distinct !DISubprogram(name: "text_of", scope: !1, file: !1, line: 167, type: !116, scopeLine: 167, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!1283 = distinct !DILocation(line: 168, column: 60, scope: !327)
!1284 = !DILocation(line: 66, column: 8, scope: !228, inlinedAt: !1280, atomGroup: 2, atomRank: 2)
!1285 = !DILocation(line: 66, column: 7, scope: !228, inlinedAt: !1280, atomGroup: 2, atomRank: 1)
!1286 = !{!"branch_weights", i32 0, i32 789}
!1287 = !DILocation(line: 66, column: 16, scope: !228, inlinedAt: !1280)
!1288 = !DILocation(line: 73, column: 24, scope: !579, inlinedAt: !1281, atomGroup: 1, atomRank: 1)
!1289 = !DILocation(line: 167, column: 49, scope: !1282, inlinedAt: !1283)
!1290 = !DILocation(line: 168, column: 60, scope: !327, atomGroup: 1, atomRank: 2)
!1291 = !DILocation(line: 168, column: 79, scope: !327)
!1292 = !DILocation(line: 168, column: 87, scope: !327)
!1293 = !DILocation(line: 168, column: 55, scope: !327)
!1294 = !DILocation(line: 168, column: 94, scope: !327)
!1295 = !DILocation(line: 70, column: 37, scope: !389, inlinedAt: !1296, atomGroup: 1, atomRank: 2)
!1296 = distinct !DILocation(line: 168, column: 47, scope: !327)
!1297 = !DILocation(line: 168, column: 40, scope: !327, atomGroup: 1, atomRank: 1)
!1298 = !DISubprogram(name: "puts", scope: !351, file: !351, line: 661, type: !116, flags: DIFlagPrototyped, spFlags: DISPFlagOptimized)
!1299 = !{!"function_entry_count", i64 783}
!1300 = !{!"vm.c;text_of"}
!1301 = !DILocation(line: 65, column: 18, scope: !228, inlinedAt: !1302, atomGroup: 1, atomRank: 2)
!1302 = distinct !DILocation(line: 73, column: 41, scope: !579, inlinedAt: !1303)
!1303 = distinct !DILocation(line: 167, column: 54, scope: !1282)
!1304 = !DILocation(line: 66, column: 8, scope: !228, inlinedAt: !1302, atomGroup: 2, atomRank: 2)
!1305 = !DILocation(line: 66, column: 7, scope: !228, inlinedAt: !1302, atomGroup: 2, atomRank: 1)
!1306 = !DILocation(line: 66, column: 16, scope: !228, inlinedAt: !1302)
!1307 = !DILocation(line: 73, column: 24, scope: !579, inlinedAt: !1303, atomGroup: 1, atomRank: 1)
!1308 = !DILocation(line: 167, column: 49, scope: !1282)
!1309 = !DILocation(line: 167, column: 42, scope: !1282, atomGroup: 1, atomRank: 1)
!1310 = !{!"function_entry_count", i64 1738}
!1311 = !{!"vm.c;show"}
!1312 = !DILocation(line: 108, column: 3, scope: !587)
!1313 = !DILocation(line: 109, column: 18, scope: !587, atomGroup: 1, atomRank: 2)
!1314 = !DILocation(line: 109, column: 18, scope: !587, atomGroup: 1, atomRank: 1)
!1315 = !{!"branch_weights", i32 789, i32 949}
!1316 = !DILocation(line: 109, column: 54, scope: !587)
!1317 = !DILocation(line: 82, column: 20, scope: !592, inlinedAt: !1318, atomGroup: 1, atomRank: 2)
!1318 = distinct !DILocation(line: 109, column: 33, scope: !587)
!1319 = !DILocation(line: 83, column: 26, scope: !592, inlinedAt: !1318)
!1320 = !DILocation(line: 83, column: 36, scope: !592, inlinedAt: !1318)
!1321 = !DILocation(line: 83, column: 43, scope: !592, inlinedAt: !1318)
!1322 = !DILocation(line: 83, column: 52, scope: !592, inlinedAt: !1318)
!1323 = !DILocation(line: 65, column: 18, scope: !228, inlinedAt: !1324, atomGroup: 1, atomRank: 2)
!1324 = distinct !DILocation(line: 83, column: 14, scope: !592, inlinedAt: !1318)
!1325 = !DILocation(line: 66, column: 8, scope: !228, inlinedAt: !1324, atomGroup: 2, atomRank: 2)
!1326 = !DILocation(line: 66, column: 7, scope: !228, inlinedAt: !1324, atomGroup: 2, atomRank: 1)
!1327 = !DILocation(line: 66, column: 16, scope: !228, inlinedAt: !1324)
!1328 = !DILocation(line: 83, column: 12, scope: !592, inlinedAt: !1318, atomGroup: 2, atomRank: 1)
!1329 = !DILocation(line: 84, column: 24, scope: !592, inlinedAt: !1318)
!1330 = !DILocation(line: 84, column: 3, scope: !592, inlinedAt: !1318)
!1331 = !DILocation(line: 84, column: 3, scope: !592, inlinedAt: !1318, atomGroup: 3, atomRank: 1)
!1332 = !{!"VP", i32 1, i64 117, i64 1, i64 76, i64 4, i64 33, i64 3, i64 6}
!1333 = !DILocation(line: 85, column: 6, scope: !592, inlinedAt: !1318)
!1334 = !DILocation(line: 85, column: 22, scope: !592, inlinedAt: !1318, atomGroup: 5, atomRank: 2)
!1335 = !DILocation(line: 85, column: 22, scope: !592, inlinedAt: !1318, atomGroup: 5, atomRank: 1)
!1336 = !DILocation(line: 85, column: 3, scope: !592, inlinedAt: !1318)
!1337 = !DILocation(line: 85, column: 33, scope: !592, inlinedAt: !1318, atomGroup: 4, atomRank: 1)
!1338 = !DILocation(line: 87, column: 1, scope: !592, inlinedAt: !1318, atomGroup: 7, atomRank: 2)
!1339 = !DILocation(line: 109, column: 26, scope: !587, atomGroup: 2, atomRank: 1)
!1340 = !DILocation(line: 110, column: 21, scope: !587, atomGroup: 3, atomRank: 2)
!1341 = !DILocation(line: 111, column: 18, scope: !587, atomGroup: 4, atomRank: 2)
!1342 = !DILocation(line: 111, column: 18, scope: !587, atomGroup: 4, atomRank: 1)
!1343 = !{!"branch_weights", i32 949, i32 0}
!1344 = !DILocation(line: 111, column: 50, scope: !587)
!1345 = !DILocation(line: 111, column: 60, scope: !587)
!1346 = !DILocation(line: 82, column: 20, scope: !592, inlinedAt: !1347, atomGroup: 1, atomRank: 2)
!1347 = distinct !DILocation(line: 111, column: 34, scope: !587)
!1348 = !DILocation(line: 83, column: 26, scope: !592, inlinedAt: !1347)
!1349 = !DILocation(line: 83, column: 36, scope: !592, inlinedAt: !1347)
!1350 = !DILocation(line: 83, column: 43, scope: !592, inlinedAt: !1347)
!1351 = !DILocation(line: 83, column: 52, scope: !592, inlinedAt: !1347)
!1352 = !DILocation(line: 65, column: 18, scope: !228, inlinedAt: !1353, atomGroup: 1, atomRank: 2)
!1353 = distinct !DILocation(line: 83, column: 14, scope: !592, inlinedAt: !1347)
!1354 = !DILocation(line: 66, column: 8, scope: !228, inlinedAt: !1353, atomGroup: 2, atomRank: 2)
!1355 = !DILocation(line: 66, column: 7, scope: !228, inlinedAt: !1353, atomGroup: 2, atomRank: 1)
!1356 = !DILocation(line: 66, column: 16, scope: !228, inlinedAt: !1353)
!1357 = !DILocation(line: 83, column: 12, scope: !592, inlinedAt: !1347, atomGroup: 2, atomRank: 1)
!1358 = !DILocation(line: 84, column: 24, scope: !592, inlinedAt: !1347)
!1359 = !DILocation(line: 84, column: 3, scope: !592, inlinedAt: !1347)
!1360 = !DILocation(line: 84, column: 3, scope: !592, inlinedAt: !1347, atomGroup: 3, atomRank: 1)
!1361 = !{!"VP", i32 1, i64 141, i64 1, i64 92, i64 4, i64 40, i64 3, i64 7}
!1362 = !DILocation(line: 85, column: 6, scope: !592, inlinedAt: !1347)
!1363 = !DILocation(line: 85, column: 22, scope: !592, inlinedAt: !1347, atomGroup: 5, atomRank: 2)
!1364 = !DILocation(line: 85, column: 22, scope: !592, inlinedAt: !1347, atomGroup: 5, atomRank: 1)
!1365 = !DILocation(line: 85, column: 3, scope: !592, inlinedAt: !1347)
!1366 = !DILocation(line: 85, column: 33, scope: !592, inlinedAt: !1347, atomGroup: 4, atomRank: 1)
!1367 = !DILocation(line: 87, column: 1, scope: !592, inlinedAt: !1347, atomGroup: 7, atomRank: 2)
!1368 = !DILocation(line: 111, column: 27, scope: !587, atomGroup: 5, atomRank: 1)
!1369 = !DILocation(line: 112, column: 3, scope: !587)
!1370 = !DILocation(line: 113, column: 65, scope: !587)
!1371 = !DILocation(line: 113, column: 49, scope: !587)
!1372 = !DILocation(line: 113, column: 22, scope: !587, atomGroup: 104, atomRank: 1)
!1373 = !DILocation(line: 113, column: 3, scope: !587, atomGroup: 105, atomRank: 1)
!1374 = !DILocation(line: 115, column: 26, scope: !587)
!1375 = !DILocation(line: 115, column: 23, scope: !587)
!1376 = !DILocation(line: 115, column: 12, scope: !587)
!1377 = !DILocation(line: 115, column: 5, scope: !587)
!1378 = !DILocation(line: 113, column: 73, scope: !587, atomGroup: 93, atomRank: 2)
!1379 = !DILocation(line: 113, column: 22, scope: !587, atomGroup: 89, atomRank: 1)
!1380 = !DILocation(line: 113, column: 3, scope: !587, atomGroup: 90, atomRank: 1)
!1381 = distinct !{!1381, !1382, !1383, !275}
!1382 = !DILocation(line: 113, column: 3, scope: !587)
!1383 = !DILocation(line: 116, column: 3, scope: !587)
!1384 = !DILocation(line: 113, column: 22, scope: !587, atomGroup: 94, atomRank: 1)
!1385 = !DILocation(line: 113, column: 3, scope: !587, atomGroup: 95, atomRank: 1)
!1386 = !DILocation(line: 114, column: 33, scope: !587)
!1387 = !DILocation(line: 114, column: 41, scope: !587)
!1388 = !DILocation(line: 114, column: 30, scope: !587)
!1389 = !DILocation(line: 114, column: 47, scope: !587)
!1390 = !DILocation(line: 114, column: 52, scope: !587, atomGroup: 98, atomRank: 2)
!1391 = !DILocation(line: 114, column: 27, scope: !587, atomGroup: 98, atomRank: 1)
!1392 = !DILocation(line: 115, column: 55, scope: !587, atomGroup: 99, atomRank: 1)
!1393 = !DILocation(line: 116, column: 3, scope: !587, atomGroup: 100, atomRank: 1)
!1394 = !DILocation(line: 113, column: 73, scope: !587, atomGroup: 101, atomRank: 2)
!1395 = !DILocation(line: 113, column: 60, scope: !587)
!1396 = !DILocation(line: 113, column: 22, scope: !587, atomGroup: 102, atomRank: 1)
!1397 = !DILocation(line: 113, column: 3, scope: !587, atomGroup: 103, atomRank: 1)
!1398 = !DILocation(line: 117, column: 10, scope: !587)
!1399 = !DILocation(line: 117, column: 3, scope: !587, atomGroup: 16, atomRank: 1)
!1400 = !DILocation(line: 113, column: 73, scope: !587, atomGroup: 14, atomRank: 2)
!1401 = !DILocation(line: 113, column: 22, scope: !587, atomGroup: 8, atomRank: 1)
!1402 = !DILocation(line: 113, column: 3, scope: !587, atomGroup: 9, atomRank: 1)
!1403 = !DILocation(line: 118, column: 1, scope: !587)
!1404 = !DILocation(line: 118, column: 1, scope: !587, atomGroup: 17, atomRank: 1)
!1405 = !DISubprogram(name: "sprintf", scope: !351, file: !351, line: 358, type: !116, flags: DIFlagPrototyped, spFlags: DISPFlagOptimized)
!1406 = distinct !DISubprogram(name: "compare", scope: !1, file: !1, line: 95, type: !116, scopeLine: 95, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!1407 = !{!"function_entry_count", i64 118148}
!1408 = !{!"vm.c;compare"}
!1409 = !DILocation(line: 96, column: 14, scope: !1406, atomGroup: 1, atomRank: 2)
!1410 = !DILocation(line: 96, column: 14, scope: !1406, atomGroup: 1, atomRank: 1)
!1411 = !{!"branch_weights", i32 118148, i32 0}
!1412 = !DILocation(line: 96, column: 39, scope: !1406)
!1413 = !DILocation(line: 96, column: 32, scope: !1406, atomGroup: 2, atomRank: 2)
!1414 = !DILocation(line: 96, column: 25, scope: !1406, atomGroup: 2, atomRank: 1)
!1415 = !DILocation(line: 97, column: 14, scope: !1406, atomGroup: 3, atomRank: 1)
!1416 = !{!"branch_weights", i32 0, i32 115784, i32 2364, i32 0}
!1417 = !DILocation(line: 100, column: 34, scope: !1406)
!1418 = !DILocation(line: 100, column: 22, scope: !1406, atomGroup: 77, atomRank: 2)
!1419 = !DILocation(line: 100, column: 41, scope: !1406, atomGroup: 77, atomRank: 1)
!1420 = !DILocation(line: 100, column: 58, scope: !1406)
!1421 = !DILocation(line: 100, column: 46, scope: !1406)
!1422 = !DILocation(line: 100, column: 3, scope: !1406, atomGroup: 173, atomRank: 1)
!1423 = !DILocation(line: 97, column: 51, scope: !1406, atomGroup: 4, atomRank: 2)
!1424 = !DILocation(line: 97, column: 22, scope: !1406, atomGroup: 4, atomRank: 1)
!1425 = !DILocation(line: 98, column: 39, scope: !1406)
!1426 = !DILocation(line: 98, column: 47, scope: !1406)
!1427 = !DILocation(line: 98, column: 56, scope: !1406)
!1428 = !DILocation(line: 98, column: 64, scope: !1406)
!1429 = !DILocation(line: 98, column: 30, scope: !1406, atomGroup: 6, atomRank: 2)
!1430 = !DILocation(line: 98, column: 23, scope: !1406, atomGroup: 6, atomRank: 1)
!1431 = !DILocation(line: 99, column: 22, scope: !1406)
!1432 = !DILocation(line: 100, column: 67, scope: !1406, atomGroup: 14, atomRank: 2)
!1433 = !DILocation(line: 100, column: 22, scope: !1406, atomGroup: 9, atomRank: 2)
!1434 = !DILocation(line: 100, column: 41, scope: !1406, atomGroup: 9, atomRank: 1)
!1435 = distinct !{!1435, !1436, !1437, !275}
!1436 = !DILocation(line: 100, column: 3, scope: !1406)
!1437 = !DILocation(line: 103, column: 3, scope: !1406)
!1438 = !DILocation(line: 100, column: 3, scope: !1406, atomGroup: 10, atomRank: 1)
!1439 = !DILocation(line: 101, column: 35, scope: !1406)
!1440 = !DILocation(line: 101, column: 25, scope: !1406)
!1441 = !DILocation(line: 101, column: 55, scope: !1406)
!1442 = !DILocation(line: 101, column: 45, scope: !1406)
!1443 = !DILocation(line: 101, column: 17, scope: !1406)
!1444 = !DILocation(line: 101, column: 17, scope: !1406, atomGroup: 11, atomRank: 2)
!1445 = !DILocation(line: 102, column: 9, scope: !1406, atomGroup: 12, atomRank: 2)
!1446 = !DILocation(line: 104, column: 36, scope: !1406)
!1447 = !DILocation(line: 104, column: 63, scope: !1406)
!1448 = !DILocation(line: 97, column: 51, scope: !1406, inlinedAt: !1449, atomGroup: 4, atomRank: 2)
!1449 = distinct !DILocation(line: 104, column: 10, scope: !1406)
!1450 = !DILocation(line: 104, column: 3, scope: !1406, atomGroup: 16, atomRank: 1)
!1451 = !DILocation(line: 0, scope: !1406)
!1452 = !DILocation(line: 105, column: 1, scope: !1406, atomGroup: 17, atomRank: 1)
!1453 = distinct !DISubprogram(name: "slot", scope: !1, file: !1, line: 121, type: !116, scopeLine: 121, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!1454 = !{!"function_entry_count", i64 1629}
!1455 = !{!"vm.c;slot"}
!1456 = !DILocation(line: 122, column: 16, scope: !1453)
!1457 = !DILocation(line: 122, column: 9, scope: !1453)
!1458 = !DILocation(line: 122, column: 31, scope: !1453)
!1459 = !DILocation(line: 122, column: 23, scope: !1453, atomGroup: 1, atomRank: 2)
!1460 = !DILocation(line: 122, column: 23, scope: !1453, atomGroup: 1, atomRank: 1)
!1461 = !{!"branch_weights", i32 1623, i32 6}
!1462 = !DILocation(line: 123, column: 18, scope: !1453, atomGroup: 2, atomRank: 1)
!1463 = !{!125, !125, i64 0}
!1464 = !DILocation(line: 124, column: 17, scope: !1453, atomGroup: 4, atomRank: 2)
!1465 = !DILocation(line: 124, column: 17, scope: !1453, atomGroup: 4, atomRank: 1)
!1466 = !{!"branch_weights", i32 1, i32 5}
!1467 = !DILocation(line: 124, column: 15, scope: !1453, atomGroup: 3, atomRank: 1)
!1468 = !DILocation(line: 125, column: 17, scope: !1453, atomGroup: 5, atomRank: 1)
!1469 = !DILocation(line: 126, column: 33, scope: !1453, atomGroup: 6, atomRank: 2)
!1470 = !DILocation(line: 65, column: 18, scope: !228, inlinedAt: !1471, atomGroup: 1, atomRank: 2)
!1471 = distinct !DILocation(line: 127, column: 25, scope: !1453)
!1472 = !DILocation(line: 66, column: 8, scope: !228, inlinedAt: !1471, atomGroup: 2, atomRank: 2)
!1473 = !DILocation(line: 66, column: 7, scope: !228, inlinedAt: !1471, atomGroup: 2, atomRank: 1)
!1474 = !{!"branch_weights", i32 0, i32 6}
!1475 = !DILocation(line: 66, column: 16, scope: !228, inlinedAt: !1471)
!1476 = !DILocation(line: 127, column: 16, scope: !1453, atomGroup: 7, atomRank: 1)
!1477 = !DILocation(line: 128, column: 24, scope: !1453, atomGroup: 156, atomRank: 1)
!1478 = !DILocation(line: 128, column: 5, scope: !1453, atomGroup: 157, atomRank: 1)
!1479 = !{!"branch_weights", i32 191, i32 1}
!1480 = !DILocation(line: 129, column: 11, scope: !1453)
!1481 = !DILocation(line: 129, column: 28, scope: !1453)
!1482 = !DILocation(line: 129, column: 33, scope: !1453, atomGroup: 12, atomRank: 2)
!1483 = !DILocation(line: 129, column: 33, scope: !1453, atomGroup: 12, atomRank: 1)
!1484 = !{!"branch_weights", i32 62, i32 62}
!1485 = !DILocation(line: 129, column: 43, scope: !1453)
!1486 = !DILocation(line: 129, column: 73, scope: !1453)
!1487 = !DILocation(line: 129, column: 73, scope: !1453, atomGroup: 13, atomRank: 1)
!1488 = !DILocation(line: 129, column: 42, scope: !1453)
!1489 = !DILocation(line: 128, column: 37, scope: !1453, atomGroup: 14, atomRank: 2)
!1490 = !DILocation(line: 128, column: 24, scope: !1453, atomGroup: 10, atomRank: 1)
!1491 = !DILocation(line: 128, column: 5, scope: !1453, atomGroup: 11, atomRank: 1)
!1492 = !{!"branch_weights", i32 191, i32 3777}
!1493 = distinct !{!1493, !1494, !1495, !275}
!1494 = !DILocation(line: 128, column: 5, scope: !1453)
!1495 = !DILocation(line: 129, column: 92, scope: !1453)
!1496 = !DILocation(line: 77, column: 18, scope: !435, inlinedAt: !1497, atomGroup: 1, atomRank: 2)
!1497 = distinct !DILocation(line: 132, column: 24, scope: !1453)
!1498 = !DILocation(line: 77, column: 18, scope: !435, inlinedAt: !1497, atomGroup: 1, atomRank: 1)
!1499 = !{!"branch_weights", i32 1629, i32 0}
!1500 = !DILocation(line: 77, column: 73, scope: !435, inlinedAt: !1497)
!1501 = !DILocation(line: 77, column: 27, scope: !435, inlinedAt: !1497)
!1502 = !DILocation(line: 132, column: 42, scope: !1453)
!1503 = !DILocation(line: 132, column: 50, scope: !1453)
!1504 = !DILocation(line: 132, column: 50, scope: !1453, atomGroup: 17, atomRank: 2)
!1505 = !DILocation(line: 132, column: 57, scope: !1453)
!1506 = !DILocation(line: 132, column: 3, scope: !1453, atomGroup: 158, atomRank: 1)
!1507 = !DILocation(line: 132, column: 3, scope: !1453, atomGroup: 159, atomRank: 1)
!1508 = !{!"branch_weights", i32 1, i32 1628}
!1509 = !DILocation(line: 132, column: 85, scope: !1453)
!1510 = !DILocation(line: 132, column: 83, scope: !1453, atomGroup: 174, atomRank: 2)
!1511 = !DILocation(line: 132, column: 62, scope: !1453, atomGroup: 175, atomRank: 2)
!1512 = !DILocation(line: 132, column: 3, scope: !1453, atomGroup: 176, atomRank: 1)
!1513 = !DILocation(line: 132, column: 3, scope: !1453, atomGroup: 177, atomRank: 1)
!1514 = !{!"branch_weights", i32 1628, i32 4702}
!1515 = !DILocation(line: 132, column: 78, scope: !1453)
!1516 = !DILocation(line: 0, scope: !1453)
!1517 = !DILocation(line: 134, column: 25, scope: !1453)
!1518 = !DILocation(line: 134, column: 49, scope: !1453)
!1519 = !DILocation(line: 134, column: 54, scope: !1453)
!1520 = !DILocation(line: 134, column: 41, scope: !1453)
!1521 = !DILocation(line: 134, column: 20, scope: !1453, atomGroup: 178, atomRank: 2)
!1522 = !DILocation(line: 135, column: 15, scope: !1453)
!1523 = !DILocation(line: 135, column: 20, scope: !1453, atomGroup: 179, atomRank: 2)
!1524 = !DILocation(line: 135, column: 20, scope: !1453, atomGroup: 179, atomRank: 1)
!1525 = !{!"branch_weights", i32 1922, i32 104}
!1526 = !DILocation(line: 135, column: 37, scope: !1453, atomGroup: 180, atomRank: 1)
!1527 = !DILocation(line: 135, column: 53, scope: !1453)
!1528 = !DILocation(line: 135, column: 53, scope: !1453, atomGroup: 181, atomRank: 2)
!1529 = !DILocation(line: 135, column: 53, scope: !1453, atomGroup: 181, atomRank: 1)
!1530 = !DILocation(line: 136, column: 9, scope: !1453)
!1531 = !DILocation(line: 135, column: 29, scope: !1453)
!1532 = !DILocation(line: 136, column: 29, scope: !1453, atomGroup: 182, atomRank: 2)
!1533 = !{!"branch_weights", i32 1629, i32 397}
!1534 = !DILocation(line: 132, column: 83, scope: !1453, atomGroup: 20, atomRank: 2)
!1535 = !DILocation(line: 132, column: 62, scope: !1453, atomGroup: 21, atomRank: 2)
!1536 = !DILocation(line: 132, column: 3, scope: !1453, atomGroup: 18, atomRank: 1)
!1537 = !DILocation(line: 132, column: 3, scope: !1453, atomGroup: 19, atomRank: 1)
!1538 = distinct !{!1538, !1539, !1540, !275, !1541, !684, !685}
!1539 = !DILocation(line: 132, column: 3, scope: !1453)
!1540 = !DILocation(line: 132, column: 86, scope: !1453)
!1541 = !{!"llvm.loop.peeled.count", i32 4}
!1542 = !DILocation(line: 133, column: 15, scope: !1453, atomGroup: 29, atomRank: 2)
!1543 = !DILocation(line: 134, column: 20, scope: !1453, atomGroup: 23, atomRank: 2)
!1544 = !DILocation(line: 135, column: 20, scope: !1453, atomGroup: 24, atomRank: 2)
!1545 = !DILocation(line: 135, column: 20, scope: !1453, atomGroup: 24, atomRank: 1)
!1546 = !DILocation(line: 135, column: 37, scope: !1453, atomGroup: 25, atomRank: 1)
!1547 = !DILocation(line: 135, column: 53, scope: !1453, atomGroup: 26, atomRank: 2)
!1548 = !DILocation(line: 135, column: 53, scope: !1453, atomGroup: 26, atomRank: 1)
!1549 = !DILocation(line: 136, column: 29, scope: !1453, atomGroup: 27, atomRank: 2)
!1550 = distinct !{!1550, !1551, !1552, !683, !684, !685}
!1551 = !DILocation(line: 133, column: 3, scope: !1453)
!1552 = !DILocation(line: 137, column: 3, scope: !1453)
!1553 = !DILocation(line: 136, column: 29, scope: !1453, atomGroup: 27, atomRank: 1)
!1554 = !DILocation(line: 138, column: 1, scope: !1453, atomGroup: 31, atomRank: 1)
!1555 = distinct !DISubprogram(name: "new_list", scope: !1, file: !1, line: 165, type: !116, scopeLine: 165, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!1556 = !{!"function_entry_count", i64 2}
!1557 = !{!"vm.c;new_list"}
!1558 = !DILocation(line: 65, column: 18, scope: !228, inlinedAt: !1559, atomGroup: 1, atomRank: 2)
!1559 = distinct !DILocation(line: 73, column: 41, scope: !579, inlinedAt: !1560)
!1560 = distinct !DILocation(line: 165, column: 50, scope: !1555)
!1561 = !DILocation(line: 66, column: 8, scope: !228, inlinedAt: !1559, atomGroup: 2, atomRank: 2)
!1562 = !DILocation(line: 66, column: 7, scope: !228, inlinedAt: !1559, atomGroup: 2, atomRank: 1)
!1563 = !{!"branch_weights", i32 0, i32 2}
!1564 = !DILocation(line: 66, column: 16, scope: !228, inlinedAt: !1559)
!1565 = !DILocation(line: 73, column: 24, scope: !579, inlinedAt: !1560, atomGroup: 1, atomRank: 1)
!1566 = !DILocation(line: 73, column: 3, scope: !579, inlinedAt: !1560, atomGroup: 1, atomRank: 2)
!1567 = !DILocation(line: 165, column: 43, scope: !1555, atomGroup: 1, atomRank: 1)
!1568 = distinct !DISubprogram(name: "new_map", scope: !1, file: !1, line: 166, type: !116, scopeLine: 166, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!1569 = !{!"vm.c;new_map"}
!1570 = !DILocation(line: 65, column: 18, scope: !228, inlinedAt: !1571, atomGroup: 1, atomRank: 2)
!1571 = distinct !DILocation(line: 73, column: 41, scope: !579, inlinedAt: !1572)
!1572 = distinct !DILocation(line: 166, column: 49, scope: !1568)
!1573 = !DILocation(line: 66, column: 8, scope: !228, inlinedAt: !1571, atomGroup: 2, atomRank: 2)
!1574 = !DILocation(line: 66, column: 7, scope: !228, inlinedAt: !1571, atomGroup: 2, atomRank: 1)
!1575 = !DILocation(line: 66, column: 16, scope: !228, inlinedAt: !1571)
!1576 = !DILocation(line: 73, column: 24, scope: !579, inlinedAt: !1572, atomGroup: 1, atomRank: 1)
!1577 = !DILocation(line: 73, column: 3, scope: !579, inlinedAt: !1572, atomGroup: 1, atomRank: 2)
!1578 = !DILocation(line: 166, column: 42, scope: !1568, atomGroup: 1, atomRank: 1)
!1579 = !{!"vm.c;length_of"}
!1580 = !DILocation(line: 171, column: 20, scope: !378)
!1581 = !DILocation(line: 171, column: 25, scope: !378, atomGroup: 1, atomRank: 2)
!1582 = !DILocation(line: 171, column: 25, scope: !378, atomGroup: 1, atomRank: 1)
!1583 = !DILocation(line: 171, column: 33, scope: !378)
!1584 = !DILocation(line: 172, column: 31, scope: !378)
!1585 = !DILocation(line: 172, column: 39, scope: !378)
!1586 = !DILocation(line: 70, column: 37, scope: !389, inlinedAt: !1587, atomGroup: 1, atomRank: 2)
!1587 = distinct !DILocation(line: 172, column: 10, scope: !378)
!1588 = !DILocation(line: 172, column: 3, scope: !378, atomGroup: 2, atomRank: 1)
!1589 = distinct !DISubprogram(name: "push_onto", scope: !1, file: !1, line: 175, type: !116, scopeLine: 175, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!1590 = !{!"function_entry_count", i64 1566}
!1591 = !{!"vm.c;push_onto"}
!1592 = !DILocation(line: 176, column: 8, scope: !1589)
!1593 = !DILocation(line: 77, column: 18, scope: !435, inlinedAt: !1594, atomGroup: 1, atomRank: 2)
!1594 = distinct !DILocation(line: 176, column: 8, scope: !1589)
!1595 = !DILocation(line: 77, column: 18, scope: !435, inlinedAt: !1594, atomGroup: 1, atomRank: 1)
!1596 = !{!"branch_weights", i32 1566, i32 0}
!1597 = !DILocation(line: 77, column: 73, scope: !435, inlinedAt: !1594)
!1598 = !DILocation(line: 77, column: 27, scope: !435, inlinedAt: !1594)
!1599 = !DILocation(line: 176, column: 35, scope: !1589)
!1600 = !DILocation(line: 176, column: 43, scope: !1589)
!1601 = !DILocation(line: 176, column: 3, scope: !1589)
!1602 = !DILocation(line: 90, column: 13, scope: !215, inlinedAt: !1603)
!1603 = distinct !DILocation(line: 176, column: 3, scope: !1589)
!1604 = !DILocation(line: 90, column: 29, scope: !215, inlinedAt: !1603)
!1605 = !DILocation(line: 90, column: 20, scope: !215, inlinedAt: !1603, atomGroup: 1, atomRank: 2)
!1606 = !DILocation(line: 0, scope: !215, inlinedAt: !1603)
!1607 = !DILocation(line: 90, column: 20, scope: !215, inlinedAt: !1603, atomGroup: 1, atomRank: 1)
!1608 = !DILocation(line: 91, column: 57, scope: !215, inlinedAt: !1603)
!1609 = !DILocation(line: 91, column: 70, scope: !215, inlinedAt: !1603, atomGroup: 3, atomRank: 2)
!1610 = !DILocation(line: 91, column: 53, scope: !215, inlinedAt: !1603, atomGroup: 3, atomRank: 1)
!1611 = !DILocation(line: 91, column: 75, scope: !215, inlinedAt: !1603)
!1612 = !DILocation(line: 65, column: 18, scope: !228, inlinedAt: !1613, atomGroup: 1, atomRank: 2)
!1613 = distinct !DILocation(line: 91, column: 19, scope: !215, inlinedAt: !1603)
!1614 = !DILocation(line: 66, column: 8, scope: !228, inlinedAt: !1613, atomGroup: 2, atomRank: 2)
!1615 = !DILocation(line: 66, column: 7, scope: !228, inlinedAt: !1613, atomGroup: 2, atomRank: 1)
!1616 = !DILocation(line: 66, column: 16, scope: !228, inlinedAt: !1613)
!1617 = !DILocation(line: 91, column: 17, scope: !215, inlinedAt: !1603, atomGroup: 2, atomRank: 1)
!1618 = !DILocation(line: 92, column: 27, scope: !215, inlinedAt: !1603)
!1619 = !DILocation(line: 91, column: 5, scope: !215, inlinedAt: !1603)
!1620 = !DILocation(line: 92, column: 9, scope: !215, inlinedAt: !1603)
!1621 = !DILocation(line: 92, column: 27, scope: !215, inlinedAt: !1603, atomGroup: 5, atomRank: 2)
!1622 = !DILocation(line: 92, column: 27, scope: !215, inlinedAt: !1603, atomGroup: 5, atomRank: 1)
!1623 = !DILocation(line: 92, column: 3, scope: !215, inlinedAt: !1603)
!1624 = !DILocation(line: 92, column: 33, scope: !215, inlinedAt: !1603, atomGroup: 4, atomRank: 1)
!1625 = !DILocation(line: 177, column: 10, scope: !1589, atomGroup: 1, atomRank: 1)
!1626 = !DILocation(line: 177, column: 3, scope: !1589, atomGroup: 1, atomRank: 2)
!1627 = !DILocation(line: 177, column: 3, scope: !1589, atomGroup: 1, atomRank: 1)
!1628 = distinct !DISubprogram(name: "sort_list", scope: !1, file: !1, line: 180, type: !116, scopeLine: 180, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!1629 = !{!"vm.c;sort_list"}
!1630 = !DILocation(line: 181, column: 18, scope: !1628)
!1631 = !DILocation(line: 77, column: 18, scope: !435, inlinedAt: !1632, atomGroup: 1, atomRank: 2)
!1632 = distinct !DILocation(line: 181, column: 18, scope: !1628)
!1633 = !DILocation(line: 77, column: 18, scope: !435, inlinedAt: !1632, atomGroup: 1, atomRank: 1)
!1634 = !{!"branch_weights", i32 2, i32 0}
!1635 = !DILocation(line: 77, column: 73, scope: !435, inlinedAt: !1632)
!1636 = !DILocation(line: 77, column: 27, scope: !435, inlinedAt: !1632)
!1637 = !DILocation(line: 181, column: 45, scope: !1628, atomGroup: 1, atomRank: 2)
!1638 = !DILocation(line: 182, column: 14, scope: !1628)
!1639 = !DILocation(line: 182, column: 27, scope: !1628)
!1640 = !DILocation(line: 182, column: 3, scope: !1628)
!1641 = !DILocation(line: 183, column: 10, scope: !1628, atomGroup: 2, atomRank: 1)
!1642 = !DILocation(line: 184, column: 1, scope: !1628, atomGroup: 3, atomRank: 2)
!1643 = !DILocation(line: 184, column: 1, scope: !1628, atomGroup: 3, atomRank: 1)
!1644 = distinct !DISubprogram(name: "reverse", scope: !1, file: !1, line: 186, type: !116, scopeLine: 186, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!1645 = !{!"vm.c;reverse"}
!1646 = !DILocation(line: 187, column: 18, scope: !1644)
!1647 = !DILocation(line: 77, column: 18, scope: !435, inlinedAt: !1648, atomGroup: 1, atomRank: 2)
!1648 = distinct !DILocation(line: 187, column: 18, scope: !1644)
!1649 = !DILocation(line: 77, column: 18, scope: !435, inlinedAt: !1648, atomGroup: 1, atomRank: 1)
!1650 = !DILocation(line: 77, column: 73, scope: !435, inlinedAt: !1648)
!1651 = !DILocation(line: 77, column: 27, scope: !435, inlinedAt: !1648)
!1652 = !DILocation(line: 187, column: 45, scope: !1644, atomGroup: 1, atomRank: 2)
!1653 = !DILocation(line: 65, column: 18, scope: !228, inlinedAt: !1654, atomGroup: 1, atomRank: 2)
!1654 = distinct !DILocation(line: 73, column: 41, scope: !579, inlinedAt: !1655)
!1655 = distinct !DILocation(line: 188, column: 18, scope: !1644)
!1656 = !DILocation(line: 66, column: 8, scope: !228, inlinedAt: !1654, atomGroup: 2, atomRank: 2)
!1657 = !DILocation(line: 66, column: 7, scope: !228, inlinedAt: !1654, atomGroup: 2, atomRank: 1)
!1658 = !DILocation(line: 66, column: 16, scope: !228, inlinedAt: !1654)
!1659 = !DILocation(line: 189, column: 23, scope: !1644)
!1660 = !DILocation(line: 189, column: 37, scope: !1644, atomGroup: 115, atomRank: 1)
!1661 = !DILocation(line: 189, column: 3, scope: !1644, atomGroup: 116, atomRank: 1)
!1662 = !DILocation(line: 73, column: 24, scope: !579, inlinedAt: !1655, atomGroup: 1, atomRank: 1)
!1663 = !DILocation(line: 73, column: 3, scope: !579, inlinedAt: !1655, atomGroup: 1, atomRank: 2)
!1664 = !DILocation(line: 191, column: 1, scope: !1644, atomGroup: 9, atomRank: 1)
!1665 = !DILocation(line: 0, scope: !215, inlinedAt: !1666)
!1666 = distinct !DILocation(line: 189, column: 48, scope: !1644)
!1667 = !DILocation(line: 90, column: 29, scope: !215, inlinedAt: !1666)
!1668 = !DILocation(line: 90, column: 13, scope: !215, inlinedAt: !1666)
!1669 = !DILocation(line: 189, scope: !1644, atomGroup: 3, atomRank: 2)
!1670 = !DILocation(line: 189, column: 74, scope: !1644)
!1671 = !DILocation(line: 189, column: 68, scope: !1644)
!1672 = !DILocation(line: 189, column: 48, scope: !1644)
!1673 = !DILocation(line: 90, column: 20, scope: !215, inlinedAt: !1666, atomGroup: 1, atomRank: 2)
!1674 = !DILocation(line: 90, column: 20, scope: !215, inlinedAt: !1666, atomGroup: 1, atomRank: 1)
!1675 = !DILocation(line: 91, column: 57, scope: !215, inlinedAt: !1666)
!1676 = !DILocation(line: 91, column: 70, scope: !215, inlinedAt: !1666, atomGroup: 3, atomRank: 2)
!1677 = !DILocation(line: 91, column: 53, scope: !215, inlinedAt: !1666, atomGroup: 3, atomRank: 1)
!1678 = !DILocation(line: 91, column: 75, scope: !215, inlinedAt: !1666)
!1679 = !DILocation(line: 65, column: 18, scope: !228, inlinedAt: !1680, atomGroup: 1, atomRank: 2)
!1680 = distinct !DILocation(line: 91, column: 19, scope: !215, inlinedAt: !1666)
!1681 = !DILocation(line: 66, column: 8, scope: !228, inlinedAt: !1680, atomGroup: 2, atomRank: 2)
!1682 = !DILocation(line: 66, column: 7, scope: !228, inlinedAt: !1680, atomGroup: 2, atomRank: 1)
!1683 = !DILocation(line: 66, column: 16, scope: !228, inlinedAt: !1680)
!1684 = !DILocation(line: 91, column: 17, scope: !215, inlinedAt: !1666, atomGroup: 2, atomRank: 1)
!1685 = !DILocation(line: 92, column: 27, scope: !215, inlinedAt: !1666)
!1686 = !DILocation(line: 91, column: 5, scope: !215, inlinedAt: !1666)
!1687 = !DILocation(line: 92, column: 27, scope: !215, inlinedAt: !1666, atomGroup: 5, atomRank: 2)
!1688 = !DILocation(line: 92, column: 27, scope: !215, inlinedAt: !1666, atomGroup: 5, atomRank: 1)
!1689 = !DILocation(line: 92, column: 3, scope: !215, inlinedAt: !1666)
!1690 = !DILocation(line: 92, column: 33, scope: !215, inlinedAt: !1666, atomGroup: 4, atomRank: 1)
!1691 = !DILocation(line: 189, column: 37, scope: !1644, atomGroup: 4, atomRank: 1)
!1692 = !DILocation(line: 189, column: 3, scope: !1644, atomGroup: 5, atomRank: 1)
!1693 = !{!"branch_weights", i32 5249, i32 127}
!1694 = distinct !{!1694, !1695, !1696, !275}
!1695 = !DILocation(line: 189, column: 3, scope: !1644)
!1696 = !DILocation(line: 189, column: 82, scope: !1644)
!1697 = distinct !DISubprogram(name: "keys", scope: !1, file: !1, line: 193, type: !116, scopeLine: 193, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!1698 = !{!"vm.c;keys"}
!1699 = !DILocation(line: 194, column: 17, scope: !1697)
!1700 = !DILocation(line: 77, column: 18, scope: !435, inlinedAt: !1701, atomGroup: 1, atomRank: 2)
!1701 = distinct !DILocation(line: 194, column: 17, scope: !1697)
!1702 = !DILocation(line: 77, column: 18, scope: !435, inlinedAt: !1701, atomGroup: 1, atomRank: 1)
!1703 = !DILocation(line: 77, column: 73, scope: !435, inlinedAt: !1701)
!1704 = !DILocation(line: 77, column: 27, scope: !435, inlinedAt: !1701)
!1705 = !DILocation(line: 194, column: 43, scope: !1697, atomGroup: 1, atomRank: 2)
!1706 = !DILocation(line: 195, column: 3, scope: !1697)
!1707 = !DILocation(line: 65, column: 18, scope: !228, inlinedAt: !1708, atomGroup: 1, atomRank: 2)
!1708 = distinct !DILocation(line: 73, column: 41, scope: !579, inlinedAt: !1709)
!1709 = distinct !DILocation(line: 195, column: 18, scope: !1697)
!1710 = !DILocation(line: 66, column: 8, scope: !228, inlinedAt: !1708, atomGroup: 2, atomRank: 2)
!1711 = !DILocation(line: 66, column: 7, scope: !228, inlinedAt: !1708, atomGroup: 2, atomRank: 1)
!1712 = !DILocation(line: 66, column: 16, scope: !228, inlinedAt: !1708)
!1713 = !DILocation(line: 73, column: 24, scope: !579, inlinedAt: !1709, atomGroup: 1, atomRank: 1)
!1714 = !DILocation(line: 195, column: 18, scope: !1697, atomGroup: 2, atomRank: 1)
!1715 = !DILocation(line: 195, column: 18, scope: !1697)
!1716 = !DILocation(line: 196, column: 29, scope: !1697)
!1717 = !DILocation(line: 196, column: 22, scope: !1697, atomGroup: 113, atomRank: 1)
!1718 = !DILocation(line: 196, column: 3, scope: !1697, atomGroup: 114, atomRank: 1)
!1719 = !DILocation(line: 198, column: 10, scope: !1697)
!1720 = !DILocation(line: 199, column: 1, scope: !1697)
!1721 = !DILocation(line: 199, column: 1, scope: !1697, atomGroup: 10, atomRank: 1)
!1722 = !DILocation(line: 197, column: 14, scope: !1697)
!1723 = !DILocation(line: 197, column: 9, scope: !1697)
!1724 = !DILocation(line: 197, column: 27, scope: !1697)
!1725 = !DILocation(line: 197, column: 32, scope: !1697, atomGroup: 6, atomRank: 2)
!1726 = !DILocation(line: 197, column: 32, scope: !1697, atomGroup: 6, atomRank: 1)
!1727 = !{!"branch_weights", i32 42, i32 86}
!1728 = !DILocation(line: 197, column: 41, scope: !1697)
!1729 = !DILocation(line: 90, column: 13, scope: !215, inlinedAt: !1730)
!1730 = distinct !DILocation(line: 197, column: 41, scope: !1697)
!1731 = !DILocation(line: 90, column: 29, scope: !215, inlinedAt: !1730)
!1732 = !DILocation(line: 90, column: 20, scope: !215, inlinedAt: !1730, atomGroup: 1, atomRank: 2)
!1733 = !DILocation(line: 0, scope: !215, inlinedAt: !1730)
!1734 = !DILocation(line: 90, column: 20, scope: !215, inlinedAt: !1730, atomGroup: 1, atomRank: 1)
!1735 = !DILocation(line: 91, column: 57, scope: !215, inlinedAt: !1730)
!1736 = !DILocation(line: 91, column: 70, scope: !215, inlinedAt: !1730, atomGroup: 3, atomRank: 2)
!1737 = !DILocation(line: 91, column: 53, scope: !215, inlinedAt: !1730, atomGroup: 3, atomRank: 1)
!1738 = !DILocation(line: 91, column: 75, scope: !215, inlinedAt: !1730)
!1739 = !DILocation(line: 65, column: 18, scope: !228, inlinedAt: !1740, atomGroup: 1, atomRank: 2)
!1740 = distinct !DILocation(line: 91, column: 19, scope: !215, inlinedAt: !1730)
!1741 = !DILocation(line: 66, column: 8, scope: !228, inlinedAt: !1740, atomGroup: 2, atomRank: 2)
!1742 = !DILocation(line: 66, column: 7, scope: !228, inlinedAt: !1740, atomGroup: 2, atomRank: 1)
!1743 = !DILocation(line: 66, column: 16, scope: !228, inlinedAt: !1740)
!1744 = !DILocation(line: 91, column: 17, scope: !215, inlinedAt: !1730, atomGroup: 2, atomRank: 1)
!1745 = !DILocation(line: 92, column: 27, scope: !215, inlinedAt: !1730)
!1746 = !DILocation(line: 91, column: 5, scope: !215, inlinedAt: !1730)
!1747 = !DILocation(line: 92, column: 9, scope: !215, inlinedAt: !1730)
!1748 = !DILocation(line: 92, column: 27, scope: !215, inlinedAt: !1730, atomGroup: 5, atomRank: 2)
!1749 = !DILocation(line: 92, column: 27, scope: !215, inlinedAt: !1730, atomGroup: 5, atomRank: 1)
!1750 = !DILocation(line: 92, column: 3, scope: !215, inlinedAt: !1730)
!1751 = !DILocation(line: 92, column: 33, scope: !215, inlinedAt: !1730, atomGroup: 4, atomRank: 1)
!1752 = !DILocation(line: 196, column: 36, scope: !1697, atomGroup: 7, atomRank: 2)
!1753 = !DILocation(line: 196, column: 22, scope: !1697, atomGroup: 4, atomRank: 1)
!1754 = !DILocation(line: 196, column: 3, scope: !1697, atomGroup: 5, atomRank: 1)
!1755 = !{!"branch_weights", i32 16257, i32 127}
!1756 = distinct !{!1756, !1757, !1758, !275}
!1757 = !DILocation(line: 196, column: 3, scope: !1697)
!1758 = !DILocation(line: 197, column: 78, scope: !1697)
!1759 = distinct !DISubprogram(name: "join", scope: !1, file: !1, line: 201, type: !116, scopeLine: 201, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!1760 = !{!"vm.c;join"}
!1761 = !DILocation(line: 202, column: 18, scope: !1759)
!1762 = !DILocation(line: 77, column: 18, scope: !435, inlinedAt: !1763, atomGroup: 1, atomRank: 2)
!1763 = distinct !DILocation(line: 202, column: 18, scope: !1759)
!1764 = !DILocation(line: 77, column: 18, scope: !435, inlinedAt: !1763, atomGroup: 1, atomRank: 1)
!1765 = !DILocation(line: 77, column: 73, scope: !435, inlinedAt: !1763)
!1766 = !DILocation(line: 77, column: 27, scope: !435, inlinedAt: !1763)
!1767 = !DILocation(line: 202, column: 45, scope: !1759, atomGroup: 1, atomRank: 2)
!1768 = !DILocation(line: 65, column: 18, scope: !228, inlinedAt: !1769, atomGroup: 1, atomRank: 2)
!1769 = distinct !DILocation(line: 73, column: 41, scope: !579, inlinedAt: !1770)
!1770 = distinct !DILocation(line: 203, column: 25, scope: !1759)
!1771 = !DILocation(line: 66, column: 8, scope: !228, inlinedAt: !1769, atomGroup: 2, atomRank: 2)
!1772 = !DILocation(line: 66, column: 7, scope: !228, inlinedAt: !1769, atomGroup: 2, atomRank: 1)
!1773 = !DILocation(line: 66, column: 16, scope: !228, inlinedAt: !1769)
!1774 = !DILocation(line: 73, column: 24, scope: !579, inlinedAt: !1770, atomGroup: 1, atomRank: 1)
!1775 = !DILocation(line: 65, column: 18, scope: !228, inlinedAt: !1776, atomGroup: 1, atomRank: 2)
!1776 = distinct !DILocation(line: 83, column: 14, scope: !592, inlinedAt: !1777)
!1777 = distinct !DILocation(line: 203, column: 18, scope: !1759)
!1778 = !DILocation(line: 66, column: 8, scope: !228, inlinedAt: !1776, atomGroup: 2, atomRank: 2)
!1779 = !DILocation(line: 66, column: 7, scope: !228, inlinedAt: !1776, atomGroup: 2, atomRank: 1)
!1780 = !DILocation(line: 66, column: 16, scope: !228, inlinedAt: !1776)
!1781 = !DILocation(line: 83, column: 26, scope: !592, inlinedAt: !1777)
!1782 = !DILocation(line: 83, column: 12, scope: !592, inlinedAt: !1777, atomGroup: 2, atomRank: 1)
!1783 = !DILocation(line: 85, column: 33, scope: !592, inlinedAt: !1777, atomGroup: 4, atomRank: 1)
!1784 = !DILocation(line: 204, column: 30, scope: !1759)
!1785 = !DILocation(line: 204, column: 22, scope: !1759, atomGroup: 106, atomRank: 1)
!1786 = !DILocation(line: 204, column: 3, scope: !1759, atomGroup: 107, atomRank: 1)
!1787 = !DILocation(line: 204, column: 95, scope: !1759)
!1788 = !DILocation(line: 204, column: 43, scope: !1759)
!1789 = !DILocation(line: 204, column: 22, scope: !1759, atomGroup: 110, atomRank: 1)
!1790 = !DILocation(line: 204, column: 3, scope: !1759, atomGroup: 111, atomRank: 1)
!1791 = !DILocation(line: 87, column: 1, scope: !592, inlinedAt: !1777, atomGroup: 7, atomRank: 2)
!1792 = !DILocation(line: 206, column: 1, scope: !1759, atomGroup: 10, atomRank: 1)
!1793 = !DILocation(line: 204, column: 52, scope: !1759)
!1794 = !DILocation(line: 204, column: 89, scope: !1759)
!1795 = !DILocation(line: 204, column: 39, scope: !1759, atomGroup: 7, atomRank: 2)
!1796 = !DILocation(line: 204, column: 22, scope: !1759, atomGroup: 4, atomRank: 1)
!1797 = !DILocation(line: 204, column: 3, scope: !1759, atomGroup: 5, atomRank: 1)
!1798 = distinct !{!1798, !1799, !1800, !275, !683, !1801}
!1799 = !DILocation(line: 204, column: 3, scope: !1759)
!1800 = !DILocation(line: 204, column: 103, scope: !1759)
!1801 = !{!"llvm.loop.estimated_trip_count", i32 41}
!1802 = distinct !DISubprogram(name: "split", scope: !1, file: !1, line: 208, type: !116, scopeLine: 208, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!1803 = !{!"vm.c;split"}
!1804 = !DILocation(line: 209, column: 22, scope: !1802)
!1805 = !DILocation(line: 77, column: 18, scope: !435, inlinedAt: !1806, atomGroup: 1, atomRank: 2)
!1806 = distinct !DILocation(line: 209, column: 22, scope: !1802)
!1807 = !DILocation(line: 77, column: 18, scope: !435, inlinedAt: !1806, atomGroup: 1, atomRank: 1)
!1808 = !DILocation(line: 77, column: 73, scope: !435, inlinedAt: !1806)
!1809 = !DILocation(line: 77, column: 27, scope: !435, inlinedAt: !1806)
!1810 = !DILocation(line: 209, column: 49, scope: !1802)
!1811 = !DILocation(line: 209, column: 57, scope: !1802)
!1812 = !DILocation(line: 209, column: 57, scope: !1802, atomGroup: 1, atomRank: 2)
!1813 = !DILocation(line: 210, column: 30, scope: !1802)
!1814 = !DILocation(line: 210, column: 23, scope: !1802)
!1815 = !DILocation(line: 77, column: 18, scope: !435, inlinedAt: !1816, atomGroup: 1, atomRank: 2)
!1816 = distinct !DILocation(line: 210, column: 23, scope: !1802)
!1817 = !DILocation(line: 77, column: 18, scope: !435, inlinedAt: !1816, atomGroup: 1, atomRank: 1)
!1818 = !DILocation(line: 77, column: 73, scope: !435, inlinedAt: !1816)
!1819 = !DILocation(line: 77, column: 27, scope: !435, inlinedAt: !1816)
!1820 = !DILocation(line: 210, column: 50, scope: !1802)
!1821 = !DILocation(line: 210, column: 58, scope: !1802)
!1822 = !DILocation(line: 210, column: 58, scope: !1802, atomGroup: 2, atomRank: 2)
!1823 = !DILocation(line: 65, column: 18, scope: !228, inlinedAt: !1824, atomGroup: 1, atomRank: 2)
!1824 = distinct !DILocation(line: 73, column: 41, scope: !579, inlinedAt: !1825)
!1825 = distinct !DILocation(line: 211, column: 18, scope: !1802)
!1826 = !DILocation(line: 66, column: 8, scope: !228, inlinedAt: !1824, atomGroup: 2, atomRank: 2)
!1827 = !DILocation(line: 66, column: 7, scope: !228, inlinedAt: !1824, atomGroup: 2, atomRank: 1)
!1828 = !DILocation(line: 66, column: 16, scope: !228, inlinedAt: !1824)
!1829 = !DILocation(line: 212, column: 33, scope: !1802)
!1830 = !DILocation(line: 212, column: 30, scope: !1802, atomGroup: 81, atomRank: 2)
!1831 = !DILocation(line: 212, column: 23, scope: !1802)
!1832 = !DILocation(line: 212, column: 3, scope: !1802, atomGroup: 82, atomRank: 1)
!1833 = !DILocation(line: 212, column: 3, scope: !1802, atomGroup: 83, atomRank: 1)
!1834 = !DILocation(line: 73, column: 24, scope: !579, inlinedAt: !1825, atomGroup: 1, atomRank: 1)
!1835 = !DILocation(line: 73, column: 3, scope: !579, inlinedAt: !1825, atomGroup: 1, atomRank: 2)
!1836 = !DILocation(line: 215, column: 1, scope: !1802, atomGroup: 11, atomRank: 1)
!1837 = !DILocation(line: 65, column: 18, scope: !228, inlinedAt: !1838, atomGroup: 1, atomRank: 2)
!1838 = distinct !DILocation(line: 73, column: 41, scope: !579, inlinedAt: !1839)
!1839 = distinct !DILocation(line: 213, column: 32, scope: !1802)
!1840 = !DILocation(line: 66, column: 8, scope: !228, inlinedAt: !1838, atomGroup: 2, atomRank: 2)
!1841 = !DILocation(line: 66, column: 7, scope: !228, inlinedAt: !1838, atomGroup: 2, atomRank: 1)
!1842 = !{!"branch_weights", i32 0, i32 42}
!1843 = !DILocation(line: 66, column: 16, scope: !228, inlinedAt: !1838)
!1844 = !DILocation(line: 73, column: 24, scope: !579, inlinedAt: !1839, atomGroup: 1, atomRank: 1)
!1845 = !DILocation(line: 213, column: 61, scope: !1802, atomGroup: 7, atomRank: 2)
!1846 = !DILocation(line: 83, column: 43, scope: !592, inlinedAt: !1847)
!1847 = distinct !DILocation(line: 213, column: 25, scope: !1802)
!1848 = !DILocation(line: 65, column: 18, scope: !228, inlinedAt: !1849, atomGroup: 1, atomRank: 2)
!1849 = distinct !DILocation(line: 83, column: 14, scope: !592, inlinedAt: !1847)
!1850 = !DILocation(line: 66, column: 8, scope: !228, inlinedAt: !1849, atomGroup: 2, atomRank: 2)
!1851 = !DILocation(line: 66, column: 7, scope: !228, inlinedAt: !1849, atomGroup: 2, atomRank: 1)
!1852 = !DILocation(line: 66, column: 16, scope: !228, inlinedAt: !1849)
!1853 = !DILocation(line: 83, column: 26, scope: !592, inlinedAt: !1847)
!1854 = !DILocation(line: 83, column: 12, scope: !592, inlinedAt: !1847, atomGroup: 2, atomRank: 1)
!1855 = !DILocation(line: 84, column: 3, scope: !592, inlinedAt: !1847, atomGroup: 3, atomRank: 1)
!1856 = !{!"VP", i32 1, i64 6, i64 1, i64 4, i64 4, i64 1, i64 3, i64 0}
!1857 = !DILocation(line: 85, column: 6, scope: !592, inlinedAt: !1847)
!1858 = !DILocation(line: 85, column: 22, scope: !592, inlinedAt: !1847, atomGroup: 5, atomRank: 1)
!1859 = !DILocation(line: 85, column: 3, scope: !592, inlinedAt: !1847)
!1860 = !DILocation(line: 85, column: 33, scope: !592, inlinedAt: !1847, atomGroup: 4, atomRank: 1)
!1861 = !DILocation(line: 90, column: 20, scope: !215, inlinedAt: !1862, atomGroup: 1, atomRank: 2)
!1862 = distinct !DILocation(line: 213, column: 5, scope: !1802)
!1863 = !DILocation(line: 90, column: 20, scope: !215, inlinedAt: !1862, atomGroup: 1, atomRank: 1)
!1864 = !DILocation(line: 91, column: 57, scope: !215, inlinedAt: !1862)
!1865 = !DILocation(line: 91, column: 70, scope: !215, inlinedAt: !1862, atomGroup: 3, atomRank: 2)
!1866 = !DILocation(line: 91, column: 53, scope: !215, inlinedAt: !1862, atomGroup: 3, atomRank: 1)
!1867 = !DILocation(line: 91, column: 75, scope: !215, inlinedAt: !1862)
!1868 = !DILocation(line: 65, column: 18, scope: !228, inlinedAt: !1869, atomGroup: 1, atomRank: 2)
!1869 = distinct !DILocation(line: 91, column: 19, scope: !215, inlinedAt: !1862)
!1870 = !DILocation(line: 66, column: 8, scope: !228, inlinedAt: !1869, atomGroup: 2, atomRank: 2)
!1871 = !DILocation(line: 66, column: 7, scope: !228, inlinedAt: !1869, atomGroup: 2, atomRank: 1)
!1872 = !DILocation(line: 66, column: 16, scope: !228, inlinedAt: !1869)
!1873 = !DILocation(line: 91, column: 17, scope: !215, inlinedAt: !1862, atomGroup: 2, atomRank: 1)
!1874 = !DILocation(line: 92, column: 27, scope: !215, inlinedAt: !1862)
!1875 = !DILocation(line: 91, column: 5, scope: !215, inlinedAt: !1862)
!1876 = !DILocation(line: 92, column: 27, scope: !215, inlinedAt: !1862, atomGroup: 5, atomRank: 2)
!1877 = !DILocation(line: 92, column: 27, scope: !215, inlinedAt: !1862, atomGroup: 5, atomRank: 1)
!1878 = !DILocation(line: 92, column: 3, scope: !215, inlinedAt: !1862)
!1879 = !DILocation(line: 92, column: 33, scope: !215, inlinedAt: !1862, atomGroup: 4, atomRank: 1)
!1880 = !DILocation(line: 212, column: 60, scope: !1802, atomGroup: 8, atomRank: 2)
!1881 = !DILocation(line: 212, column: 30, scope: !1802, atomGroup: 4, atomRank: 2)
!1882 = !DILocation(line: 212, column: 3, scope: !1802, atomGroup: 5, atomRank: 1)
!1883 = !DILocation(line: 212, column: 3, scope: !1802, atomGroup: 6, atomRank: 1)
!1884 = !{!"branch_weights", i32 127, i32 5249}
!1885 = distinct !{!1885, !1886, !1887, !275}
!1886 = !DILocation(line: 212, column: 3, scope: !1802)
!1887 = !DILocation(line: 213, column: 82, scope: !1802)
!1888 = distinct !DISubprogram(name: "search", scope: !1, file: !1, line: 218, type: !116, scopeLine: 218, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!1889 = !{!"vm.c;search"}
!1890 = !DILocation(line: 219, column: 18, scope: !1888)
!1891 = !DILocation(line: 77, column: 18, scope: !435, inlinedAt: !1892, atomGroup: 1, atomRank: 2)
!1892 = distinct !DILocation(line: 219, column: 18, scope: !1888)
!1893 = !DILocation(line: 77, column: 18, scope: !435, inlinedAt: !1892, atomGroup: 1, atomRank: 1)
!1894 = !{!"branch_weights", i32 783, i32 0}
!1895 = !DILocation(line: 77, column: 73, scope: !435, inlinedAt: !1892)
!1896 = !DILocation(line: 77, column: 27, scope: !435, inlinedAt: !1892)
!1897 = !DILocation(line: 219, column: 45, scope: !1888, atomGroup: 1, atomRank: 2)
!1898 = !DILocation(line: 220, column: 35, scope: !1888, atomGroup: 3, atomRank: 2)
!1899 = !DILocation(line: 220, column: 47, scope: !1888, atomGroup: 79, atomRank: 1)
!1900 = !DILocation(line: 220, column: 3, scope: !1888, atomGroup: 80, atomRank: 1)
!1901 = !{!"branch_weights", i32 639, i32 1}
!1902 = !DILocation(line: 221, column: 24, scope: !1888)
!1903 = !DILocation(line: 221, column: 32, scope: !1888, atomGroup: 6, atomRank: 2)
!1904 = !DILocation(line: 221, column: 59, scope: !1888)
!1905 = !DILocation(line: 221, column: 53, scope: !1888)
!1906 = !DILocation(line: 221, column: 45, scope: !1888)
!1907 = !DILocation(line: 221, column: 45, scope: !1888, atomGroup: 7, atomRank: 3)
!1908 = !DILocation(line: 222, column: 15, scope: !1888, atomGroup: 8, atomRank: 2)
!1909 = !DILocation(line: 222, column: 15, scope: !1888, atomGroup: 8, atomRank: 1)
!1910 = !{!"branch_weights", i32 143, i32 7324}
!1911 = distinct !{!1911, !1912, !1913, !275}
!1912 = !DILocation(line: 220, column: 3, scope: !1888)
!1913 = !DILocation(line: 225, column: 3, scope: !1888)
!1914 = !DILocation(line: 223, column: 15, scope: !1888, atomGroup: 10, atomRank: 2)
!1915 = !DILocation(line: 223, column: 15, scope: !1888, atomGroup: 10, atomRank: 1)
!1916 = !{!"branch_weights", i32 3525, i32 3799}
!1917 = !DILocation(line: 220, column: 47, scope: !1888, atomGroup: 4, atomRank: 1)
!1918 = !DILocation(line: 220, column: 3, scope: !1888, atomGroup: 5, atomRank: 1)
!1919 = !{!"branch_weights", i32 6828, i32 639}
!1920 = !DILocation(line: 227, column: 1, scope: !1888, atomGroup: 15, atomRank: 2)
!1921 = !DILocation(line: 227, column: 1, scope: !1888, atomGroup: 15, atomRank: 1)
!1922 = distinct !DISubprogram(name: "distance", scope: !1, file: !1, line: 230, type: !116, scopeLine: 230, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!1923 = !{!"vm.c;distance"}
!1924 = !DILocation(line: 231, column: 15, scope: !1922)
!1925 = !DILocation(line: 77, column: 18, scope: !435, inlinedAt: !1926, atomGroup: 1, atomRank: 2)
!1926 = distinct !DILocation(line: 231, column: 15, scope: !1922)
!1927 = !DILocation(line: 77, column: 18, scope: !435, inlinedAt: !1926, atomGroup: 1, atomRank: 1)
!1928 = !DILocation(line: 77, column: 73, scope: !435, inlinedAt: !1926)
!1929 = !DILocation(line: 77, column: 27, scope: !435, inlinedAt: !1926)
!1930 = !DILocation(line: 231, column: 42, scope: !1922, atomGroup: 1, atomRank: 2)
!1931 = !DILocation(line: 231, column: 62, scope: !1922)
!1932 = !DILocation(line: 231, column: 55, scope: !1922)
!1933 = !DILocation(line: 77, column: 18, scope: !435, inlinedAt: !1934, atomGroup: 1, atomRank: 2)
!1934 = distinct !DILocation(line: 231, column: 55, scope: !1922)
!1935 = !DILocation(line: 77, column: 18, scope: !435, inlinedAt: !1934, atomGroup: 1, atomRank: 1)
!1936 = !DILocation(line: 77, column: 73, scope: !435, inlinedAt: !1934)
!1937 = !DILocation(line: 77, column: 27, scope: !435, inlinedAt: !1934)
!1938 = !DILocation(line: 231, column: 82, scope: !1922, atomGroup: 2, atomRank: 2)
!1939 = !DILocation(line: 232, column: 34, scope: !1922)
!1940 = !DILocation(line: 232, column: 46, scope: !1922)
!1941 = !DILocation(line: 65, column: 18, scope: !228, inlinedAt: !1942, atomGroup: 1, atomRank: 2)
!1942 = distinct !DILocation(line: 232, column: 15, scope: !1922)
!1943 = !DILocation(line: 66, column: 8, scope: !228, inlinedAt: !1942, atomGroup: 2, atomRank: 2)
!1944 = !DILocation(line: 66, column: 7, scope: !228, inlinedAt: !1942, atomGroup: 2, atomRank: 1)
!1945 = !DILocation(line: 233, column: 22, scope: !1922, atomGroup: 64, atomRank: 1)
!1946 = !DILocation(line: 233, column: 3, scope: !1922, atomGroup: 65, atomRank: 1)
!1947 = !DILocation(line: 233, column: 3, scope: !1922)
!1948 = !DILocation(line: 233, column: 37, scope: !1922, atomGroup: 8, atomRank: 2)
!1949 = !DILocation(line: 233, column: 41, scope: !1922)
!1950 = !DILocation(line: 233, column: 48, scope: !1922, atomGroup: 7, atomRank: 1)
!1951 = !{!207, !207, i64 0}
!1952 = !DILocation(line: 233, column: 3, scope: !1922, atomGroup: 6, atomRank: 1)
!1953 = !{!"branch_weights", i32 127, i32 6350}
!1954 = distinct !{!1954, !275, !1955, !1956, !1957}
!1955 = !{!"llvm.loop.isvectorized", i32 1}
!1956 = !{!"llvm.loop.unroll.runtime.disable"}
!1957 = !{!"llvm.loop.estimated_trip_count", i32 51}
!1958 = !DILocation(line: 66, column: 16, scope: !228, inlinedAt: !1942)
!1959 = !DILocation(line: 234, column: 22, scope: !1922, atomGroup: 68, atomRank: 1)
!1960 = !DILocation(line: 234, column: 3, scope: !1922, atomGroup: 69, atomRank: 1)
!1961 = !{!"branch_weights", i32 1, i32 202}
!1962 = !DILocation(line: 234, column: 3, scope: !1922)
!1963 = !DILocation(line: 233, column: 22, scope: !1922, atomGroup: 5, atomRank: 1)
!1964 = !{!"branch_weights", i32 127, i32 127}
!1965 = distinct !{!1965, !275, !1956, !1955, !1966}
!1966 = !{!"llvm.loop.estimated_trip_count", i32 2}
!1967 = !DILocation(line: 235, column: 25, scope: !1922, atomGroup: 14, atomRank: 1)
!1968 = !DILocation(line: 243, column: 26, scope: !1922)
!1969 = !DILocation(line: 70, column: 37, scope: !389, inlinedAt: !1970, atomGroup: 1, atomRank: 2)
!1970 = distinct !DILocation(line: 243, column: 18, scope: !1922)
!1971 = !DILocation(line: 244, column: 3, scope: !1922)
!1972 = !DILocation(line: 246, column: 1, scope: !1922, atomGroup: 30, atomRank: 1)
!1973 = !DILocation(line: 235, column: 25, scope: !1922, atomGroup: 13, atomRank: 2)
!1974 = !DILocation(line: 235, column: 25, scope: !1922, atomGroup: 14, atomRank: 2)
!1975 = !DILocation(line: 236, column: 5, scope: !1922, atomGroup: 67, atomRank: 1)
!1976 = !DILocation(line: 234, column: 36, scope: !1922, atomGroup: 26, atomRank: 2)
!1977 = !DILocation(line: 234, column: 22, scope: !1922, atomGroup: 11, atomRank: 1)
!1978 = !DILocation(line: 234, column: 3, scope: !1922, atomGroup: 12, atomRank: 1)
!1979 = !{!"branch_weights", i32 127, i32 25857}
!1980 = distinct !{!1980, !1962, !1981, !275}
!1981 = !DILocation(line: 242, column: 3, scope: !1922)
!1982 = !DILocation(line: 240, column: 16, scope: !1922)
!1983 = !DILocation(line: 237, column: 44, scope: !1922)
!1984 = !DILocation(line: 237, column: 41, scope: !1922)
!1985 = !DILocation(line: 237, column: 28, scope: !1922)
!1986 = !DILocation(line: 237, column: 26, scope: !1922, atomGroup: 18, atomRank: 2)
!1987 = !DILocation(line: 238, column: 16, scope: !1922)
!1988 = !DILocation(line: 238, column: 16, scope: !1922, atomGroup: 19, atomRank: 2)
!1989 = !DILocation(line: 239, column: 18, scope: !1922)
!1990 = !DILocation(line: 239, column: 22, scope: !1922, atomGroup: 20, atomRank: 1)
!1991 = !DILocation(line: 240, column: 27, scope: !1922)
!1992 = !DILocation(line: 240, column: 16, scope: !1922, atomGroup: 23, atomRank: 1)
!1993 = !DILocation(line: 240, column: 14, scope: !1922, atomGroup: 22, atomRank: 1)
!1994 = !DILocation(line: 236, column: 39, scope: !1922, atomGroup: 24, atomRank: 2)
!1995 = !DILocation(line: 236, column: 24, scope: !1922, atomGroup: 16, atomRank: 1)
!1996 = !DILocation(line: 236, column: 5, scope: !1922, atomGroup: 17, atomRank: 1)
!1997 = !{!"branch_weights", i32 202, i32 41007}
!1998 = distinct !{!1998, !1999, !2000, !275}
!1999 = !DILocation(line: 236, column: 5, scope: !1922)
!2000 = !DILocation(line: 241, column: 5, scope: !1922)
!2001 = distinct !DISubprogram(name: "sort", scope: !1, file: !1, line: 148, type: !116, scopeLine: 148, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!2002 = !{!"function_entry_count", i64 825}
!2003 = !{!"vm.c;sort"}
!2004 = !DILocation(line: 149, column: 9, scope: !2001, atomGroup: 112, atomRank: 2)
!2005 = !DILocation(line: 149, column: 9, scope: !2001, atomGroup: 112, atomRank: 1)
!2006 = !{!"branch_weights", i32 2, i32 823}
!2007 = !DILocation(line: 150, column: 26, scope: !2001)
!2008 = !DILocation(line: 150, column: 31, scope: !2001)
!2009 = !DILocation(line: 150, column: 17, scope: !2001)
!2010 = !DILocation(line: 150, column: 17, scope: !2001, atomGroup: 3, atomRank: 1)
!2011 = !DILocation(line: 152, column: 3, scope: !2001)
!2012 = !DILocation(line: 0, scope: !2001)
!2013 = !DILocation(line: 153, column: 26, scope: !2001, atomGroup: 184, atomRank: 2)
!2014 = !DILocation(line: 153, column: 20, scope: !2001)
!2015 = !DILocation(line: 153, column: 12, scope: !2001)
!2016 = !DILocation(line: 153, column: 41, scope: !2001, atomGroup: 185, atomRank: 1)
!2017 = !DILocation(line: 153, column: 5, scope: !2001, atomGroup: 186, atomRank: 1)
!2018 = !{!"branch_weights", i32 3073, i32 2847}
!2019 = !DILocation(line: 153, column: 26, scope: !2001, atomGroup: 6, atomRank: 2)
!2020 = !DILocation(line: 153, column: 41, scope: !2001, atomGroup: 7, atomRank: 1)
!2021 = !DILocation(line: 153, column: 5, scope: !2001, atomGroup: 8, atomRank: 1)
!2022 = distinct !{!2022, !2023, !2024, !275, !2025, !684, !685}
!2023 = !DILocation(line: 153, column: 5, scope: !2001)
!2024 = !DILocation(line: 153, column: 47, scope: !2001)
!2025 = !{!"llvm.loop.peeled.count", i32 2}
!2026 = !DILocation(line: 154, column: 26, scope: !2001, atomGroup: 187, atomRank: 2)
!2027 = !DILocation(line: 154, column: 20, scope: !2001)
!2028 = !DILocation(line: 154, column: 12, scope: !2001)
!2029 = !DILocation(line: 154, column: 42, scope: !2001, atomGroup: 188, atomRank: 1)
!2030 = !DILocation(line: 154, column: 5, scope: !2001, atomGroup: 189, atomRank: 1)
!2031 = !{!"branch_weights", i32 2388, i32 2847}
!2032 = !DILocation(line: 154, column: 26, scope: !2001, atomGroup: 9, atomRank: 2)
!2033 = !DILocation(line: 154, column: 42, scope: !2001, atomGroup: 10, atomRank: 1)
!2034 = !DILocation(line: 154, column: 5, scope: !2001, atomGroup: 11, atomRank: 1)
!2035 = distinct !{!2035, !2036, !2037, !275, !2025, !684, !685}
!2036 = !DILocation(line: 154, column: 5, scope: !2001)
!2037 = !DILocation(line: 154, column: 48, scope: !2001)
!2038 = !DILocation(line: 155, column: 13, scope: !2001, atomGroup: 12, atomRank: 2)
!2039 = !DILocation(line: 155, column: 13, scope: !2001, atomGroup: 12, atomRank: 1)
!2040 = !{!"branch_weights", i32 2024, i32 823}
!2041 = !DILocation(line: 156, column: 5, scope: !2001)
!2042 = !DILocation(line: 156, column: 18, scope: !2001, atomGroup: 14, atomRank: 1)
!2043 = !DILocation(line: 157, column: 18, scope: !2001, atomGroup: 15, atomRank: 1)
!2044 = !DILocation(line: 157, column: 45, scope: !2001, atomGroup: 16, atomRank: 1)
!2045 = !DILocation(line: 158, column: 3, scope: !2001)
!2046 = !DILocation(line: 152, column: 3, scope: !2001, atomGroup: 17, atomRank: 1)
!2047 = distinct !{!2047, !2011, !2045}
!2048 = !DILocation(line: 159, column: 3, scope: !2001)
!2049 = !DILocation(line: 160, column: 21, scope: !2001)
!2050 = !DILocation(line: 160, column: 35, scope: !2001)
!2051 = !DILocation(line: 149, column: 9, scope: !2001, atomGroup: 1, atomRank: 2)
!2052 = !DILocation(line: 149, column: 9, scope: !2001, atomGroup: 1, atomRank: 1)
!2053 = !{!"branch_weights", i32 823, i32 0}
!2054 = !DILocation(line: 161, column: 1, scope: !2001, atomGroup: 18, atomRank: 1)
!2055 = !DISubprogram(name: "strspn", scope: !349, file: !349, line: 297, type: !116, flags: DIFlagPrototyped, spFlags: DISPFlagOptimized)
!2056 = !DISubprogram(name: "free", scope: !1014, file: !1014, line: 568, type: !116, flags: DIFlagPrototyped, spFlags: DISPFlagOptimized)
