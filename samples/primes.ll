; ModuleID = 'primes.c'
source_filename = "primes.c"

; Function Attrs: nounwind uwtable
define dso_local noundef i32 @main() local_unnamed_addr #0 !dbg !13 {
entry:
  br label %while.cond.preheader, !dbg !16

while.cond.preheader:                             ; preds = %entry, %cleanup
  %n.019 = phi i32 [ 2, %entry ], [ %inc4, %cleanup ]
  %cmp1.not17 = icmp samesign ult i32 %n.019, 4, !dbg !17
  br i1 %cmp1.not17, label %if.end, label %land.rhs, !dbg !18

for.cond.cleanup:                                 ; preds = %cleanup
  %call6 = tail call i32 @putchar(i32 noundef 10) #3, !dbg !19
  ret i32 0, !dbg !20

while.cond:                                       ; preds = %land.rhs
  %inc = add i32 %divisor.018, 1, !dbg !21
  %mul = mul i32 %inc, %inc, !dbg !22
  %cmp1.not = icmp ugt i32 %mul, %n.019, !dbg !23
  br i1 %cmp1.not, label %if.end, label %land.rhs, !dbg !24, !llvm.loop !25

land.rhs:                                         ; preds = %while.cond.preheader, %while.cond
  %divisor.018 = phi i32 [ %inc, %while.cond ], [ 2, %while.cond.preheader ]
  %rem = urem i32 %n.019, %divisor.018, !dbg !30
  %tobool.not = icmp eq i32 %rem, 0, !dbg !31
  br i1 %tobool.not, label %cleanup, label %while.cond, !dbg !32

if.end:                                           ; preds = %while.cond, %while.cond.preheader
  tail call fastcc void @print(i32 noundef %n.019) #4, !dbg !33
  %call = tail call i32 @putchar(i32 noundef 32) #3, !dbg !34
  br label %cleanup, !dbg !35

cleanup:                                          ; preds = %land.rhs, %if.end
  %inc4 = add nuw nsw i32 %n.019, 1, !dbg !36
  %exitcond.not = icmp eq i32 %inc4, 200, !dbg !37
  br i1 %exitcond.not, label %for.cond.cleanup, label %while.cond.preheader, !dbg !38, !llvm.loop !39
}

; Function Attrs: noinline nounwind uwtable
define internal fastcc void @print(i32 noundef range(i32 0, 200) %n) unnamed_addr #1 !dbg !41 {
entry:
  %cmp = icmp samesign ugt i32 %n, 9, !dbg !42
  br i1 %cmp, label %if.then, label %if.end, !dbg !43

if.then:                                          ; preds = %entry
  %div = udiv i32 %n, 10, !dbg !44
  tail call fastcc void @print(i32 noundef %div) #4, !dbg !45
  br label %if.end, !dbg !45

if.end:                                           ; preds = %if.then, %entry
  %rem = urem i32 %n, 10, !dbg !46
  %add = or disjoint i32 %rem, 48, !dbg !47
  %call = tail call i32 @putchar(i32 noundef %add) #3, !dbg !48
  ret void, !dbg !49
}

declare !dbg !50 i32 @putchar(i32 noundef) local_unnamed_addr #2

attributes #0 = { nounwind uwtable "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" }
attributes #1 = { noinline nounwind uwtable "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" }
attributes #2 = { "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" }
attributes #3 = { nobuiltin nounwind "no-builtins" }
attributes #4 = { nobuiltin "no-builtins" }

!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2, !3, !4, !5, !6, !7}
!llvm.ident = !{!8}
!llvm.errno.tbaa = !{!9}

!0 = distinct !DICompileUnit(language: DW_LANG_C11, file: !1, producer: "Debian clang version 22.1.8 (1~deb12u1)", isOptimized: true, runtimeVersion: 0, emissionKind: LineTablesOnly, splitDebugInlining: false, nameTableKind: None)
!1 = !DIFile(filename: "primes.c", directory: ".")
!2 = !{i32 7, !"Dwarf Version", i32 4}
!3 = !{i32 2, !"Debug Info Version", i32 3}
!4 = !{i32 1, !"wchar_size", i32 4}
!5 = !{i32 8, !"PIC Level", i32 2}
!6 = !{i32 7, !"PIE Level", i32 2}
!7 = !{i32 7, !"uwtable", i32 2}
!8 = !{!"Debian clang version 22.1.8 (1~deb12u1)"}
!9 = !{!10, !10, i64 0}
!10 = !{!"int", !11, i64 0}
!11 = !{!"omnipotent char", !12, i64 0}
!12 = !{!"Simple C/C++ TBAA"}
!13 = distinct !DISubprogram(name: "main", scope: !1, file: !1, line: 9, type: !14, scopeLine: 9, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!14 = !DISubroutineType(types: !15)
!15 = !{}
!16 = !DILocation(line: 10, column: 3, scope: !13, atomGroup: 15, atomRank: 1)
!17 = !DILocation(line: 12, column: 30, scope: !13, atomGroup: 13, atomRank: 2)
!18 = !DILocation(line: 12, column: 35, scope: !13, atomGroup: 13, atomRank: 1)
!19 = !DILocation(line: 17, column: 3, scope: !13)
!20 = !DILocation(line: 18, column: 3, scope: !13, atomGroup: 12, atomRank: 1)
!21 = !DILocation(line: 12, column: 58, scope: !13, atomGroup: 7, atomRank: 2)
!22 = !DILocation(line: 12, column: 20, scope: !13)
!23 = !DILocation(line: 12, column: 30, scope: !13, atomGroup: 5, atomRank: 2)
!24 = !DILocation(line: 12, column: 35, scope: !13, atomGroup: 5, atomRank: 1)
!25 = distinct !{!25, !26, !27, !28, !29}
!26 = !DILocation(line: 12, column: 5, scope: !13)
!27 = !DILocation(line: 12, column: 58, scope: !13)
!28 = !{!"llvm.loop.mustprogress"}
!29 = !{!"llvm.loop.unroll.disable"}
!30 = !DILocation(line: 12, column: 40, scope: !13)
!31 = !DILocation(line: 12, column: 35, scope: !13)
!32 = !DILocation(line: 12, column: 5, scope: !13, atomGroup: 6, atomRank: 1)
!33 = !DILocation(line: 14, column: 5, scope: !13)
!34 = !DILocation(line: 15, column: 5, scope: !13)
!35 = !DILocation(line: 16, column: 3, scope: !13)
!36 = !DILocation(line: 10, column: 34, scope: !13, atomGroup: 10, atomRank: 2)
!37 = !DILocation(line: 10, column: 26, scope: !13, atomGroup: 2, atomRank: 1)
!38 = !DILocation(line: 10, column: 3, scope: !13, atomGroup: 3, atomRank: 1)
!39 = distinct !{!39, !40, !35, !28, !29}
!40 = !DILocation(line: 10, column: 3, scope: !13)
!41 = distinct !DISubprogram(name: "print", scope: !1, file: !1, line: 4, type: !14, scopeLine: 4, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!42 = !DILocation(line: 5, column: 9, scope: !41, atomGroup: 1, atomRank: 2)
!43 = !DILocation(line: 5, column: 9, scope: !41, atomGroup: 1, atomRank: 1)
!44 = !DILocation(line: 5, column: 24, scope: !41)
!45 = !DILocation(line: 5, column: 16, scope: !41)
!46 = !DILocation(line: 6, column: 19, scope: !41)
!47 = !DILocation(line: 6, column: 15, scope: !41)
!48 = !DILocation(line: 6, column: 3, scope: !41)
!49 = !DILocation(line: 7, column: 1, scope: !41, atomGroup: 2, atomRank: 1)
!50 = !DISubprogram(name: "putchar", scope: !1, file: !1, line: 2, type: !14, flags: DIFlagPrototyped, spFlags: DISPFlagOptimized)
