; ModuleID = 'tiny.c'
source_filename = "tiny.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

@.str = private unnamed_addr constant [4 x i8] c"%u\0A\00", align 1

; Function Attrs: nofree noinline nounwind uwtable
define dso_local i32 @collatz(i32 noundef %n) local_unnamed_addr #0 !dbg !46 !prof !49 {
entry:
  %cmp.not7 = icmp eq i32 %n, 1, !dbg !50
  br i1 %cmp.not7, label %while.end, label %while.body, !dbg !51, !prof !52

while.body:                                       ; preds = %entry, %if.end
  %steps.09 = phi i32 [ %inc, %if.end ], [ 0, %entry ]
  %n.addr.08 = phi i32 [ %n.addr.1, %if.end ], [ %n, %entry ]
  %rem = and i32 %n.addr.08, 1, !dbg !53
  %tobool.not = icmp eq i32 %rem, 0, !dbg !54
  br i1 %tobool.not, label %if.else, label %if.then, !dbg !55, !prof !56

if.then:                                          ; preds = %while.body
  %call = tail call i32 (ptr, ...) @printf(ptr noundef nonnull dereferenceable(1) @.str, i32 noundef %n.addr.08), !dbg !57
  %mul = mul i32 %n.addr.08, 3, !dbg !58
  %add = add i32 %mul, 1, !dbg !59
  br label %if.end, !dbg !60

if.else:                                          ; preds = %while.body
  %div6 = lshr exact i32 %n.addr.08, 1, !dbg !61
  br label %if.end

if.end:                                           ; preds = %if.else, %if.then
  %n.addr.1 = phi i32 [ %add, %if.then ], [ %div6, %if.else ], !dbg !62
  %inc = add i32 %steps.09, 1, !dbg !63
  %cmp.not = icmp eq i32 %n.addr.1, 1, !dbg !64
  br i1 %cmp.not, label %while.end, label %while.body, !dbg !65, !prof !66, !llvm.loop !67

while.end:                                        ; preds = %if.end, %entry
  %steps.0.lcssa = phi i32 [ 0, %entry ], [ %inc, %if.end ], !dbg !62
  ret i32 %steps.0.lcssa, !dbg !72
}

; Function Attrs: nofree nounwind
declare !dbg !73 noundef i32 @printf(ptr noundef readonly captures(none), ...) local_unnamed_addr #1

; Function Attrs: cold nofree nounwind uwtable
define dso_local range(i32 0, 2) i32 @main() local_unnamed_addr #2 !dbg !75 !prof !49 {
entry:
  %call = tail call i32 @collatz(i32 noundef 27), !dbg !76
  %cmp = icmp ne i32 %call, 111, !dbg !77
  %conv = zext i1 %cmp to i32, !dbg !78
  ret i32 %conv, !dbg !79
}

attributes #0 = { nofree noinline nounwind uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nofree nounwind "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { cold nofree nounwind uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }

!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2, !3, !4, !5, !6, !7, !8, !37}
!llvm.ident = !{!41}
!llvm.errno.tbaa = !{!42}

!0 = distinct !DICompileUnit(language: DW_LANG_C11, file: !1, producer: "Debian clang version 22.1.8 (1~deb12u1)", isOptimized: true, runtimeVersion: 0, emissionKind: LineTablesOnly, splitDebugInlining: false, nameTableKind: None)
!1 = !DIFile(filename: "tiny.c", directory: ".")
!2 = !{i32 7, !"Dwarf Version", i32 4}
!3 = !{i32 2, !"Debug Info Version", i32 3}
!4 = !{i32 1, !"wchar_size", i32 4}
!5 = !{i32 8, !"PIC Level", i32 2}
!6 = !{i32 7, !"PIE Level", i32 2}
!7 = !{i32 7, !"uwtable", i32 2}
!8 = !{i32 1, !"ProfileSummary", !9}
!9 = !{!10, !11, !12, !13, !14, !15, !16, !17, !18, !19}
!10 = !{!"ProfileFormat", !"InstrProf"}
!11 = !{!"TotalCount", i64 113}
!12 = !{!"MaxCount", i64 70}
!13 = !{!"MaxInternalCount", i64 70}
!14 = !{!"MaxFunctionCount", i64 41}
!15 = !{!"NumCounts", i64 4}
!16 = !{!"NumFunctions", i64 2}
!17 = !{!"IsPartialProfile", i64 0}
!18 = !{!"PartialProfileRatio", double 0.000000e+00}
!19 = !{!"DetailedSummary", !20}
!20 = !{!21, !22, !23, !24, !25, !26, !27, !28, !29, !30, !31, !32, !33, !34, !35, !36}
!21 = !{i32 10000, i64 70, i32 1}
!22 = !{i32 100000, i64 70, i32 1}
!23 = !{i32 200000, i64 70, i32 1}
!24 = !{i32 300000, i64 70, i32 1}
!25 = !{i32 400000, i64 70, i32 1}
!26 = !{i32 500000, i64 70, i32 1}
!27 = !{i32 600000, i64 70, i32 1}
!28 = !{i32 700000, i64 41, i32 2}
!29 = !{i32 800000, i64 41, i32 2}
!30 = !{i32 900000, i64 41, i32 2}
!31 = !{i32 950000, i64 41, i32 2}
!32 = !{i32 990000, i64 41, i32 2}
!33 = !{i32 999000, i64 1, i32 4}
!34 = !{i32 999900, i64 1, i32 4}
!35 = !{i32 999990, i64 1, i32 4}
!36 = !{i32 999999, i64 1, i32 4}
!37 = !{i32 5, !"CG Profile", !38}
!38 = distinct !{!39, !40}
!39 = !{ptr @collatz, ptr @printf, i64 41}
!40 = !{ptr @main, ptr @collatz, i64 1}
!41 = !{!"Debian clang version 22.1.8 (1~deb12u1)"}
!42 = !{!43, !43, i64 0}
!43 = !{!"int", !44, i64 0}
!44 = !{!"omnipotent char", !45, i64 0}
!45 = !{!"Simple C/C++ TBAA"}
!46 = distinct !DISubprogram(name: "collatz", scope: !1, file: !1, line: 4, type: !47, scopeLine: 4, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!47 = !DISubroutineType(types: !48)
!48 = !{}
!49 = !{!"function_entry_count", i64 1}
!50 = !DILocation(line: 6, column: 12, scope: !46, atomGroup: 10, atomRank: 1)
!51 = !DILocation(line: 6, column: 3, scope: !46, atomGroup: 11, atomRank: 1)
!52 = !{!"branch_weights", i32 1, i32 127}
!53 = !DILocation(line: 7, column: 11, scope: !46)
!54 = !DILocation(line: 7, column: 11, scope: !46, atomGroup: 4, atomRank: 2)
!55 = !DILocation(line: 7, column: 11, scope: !46, atomGroup: 4, atomRank: 1)
!56 = !{!"branch_weights", i32 70, i32 41}
!57 = !DILocation(line: 8, column: 7, scope: !46)
!58 = !DILocation(line: 9, column: 13, scope: !46)
!59 = !DILocation(line: 9, column: 17, scope: !46, atomGroup: 5, atomRank: 2)
!60 = !DILocation(line: 10, column: 5, scope: !46)
!61 = !DILocation(line: 11, column: 9, scope: !46, atomGroup: 6, atomRank: 2)
!62 = !DILocation(line: 0, scope: !46)
!63 = !DILocation(line: 13, column: 10, scope: !46, atomGroup: 7, atomRank: 2)
!64 = !DILocation(line: 6, column: 12, scope: !46, atomGroup: 2, atomRank: 1)
!65 = !DILocation(line: 6, column: 3, scope: !46, atomGroup: 3, atomRank: 1)
!66 = !{!"branch_weights", i32 127, i32 14081}
!67 = distinct !{!67, !68, !69, !70, !71}
!68 = !DILocation(line: 6, column: 3, scope: !46)
!69 = !DILocation(line: 14, column: 3, scope: !46)
!70 = !{!"llvm.loop.mustprogress"}
!71 = !{!"llvm.loop.unroll.disable"}
!72 = !DILocation(line: 15, column: 3, scope: !46, atomGroup: 9, atomRank: 1)
!73 = !DISubprogram(name: "printf", scope: !74, file: !74, line: 356, type: !47, flags: DIFlagPrototyped, spFlags: DISPFlagOptimized)
!74 = !DIFile(filename: "usr/include/stdio.h", directory: "")
!75 = distinct !DISubprogram(name: "main", scope: !1, file: !1, line: 18, type: !47, scopeLine: 18, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!76 = !DILocation(line: 18, column: 25, scope: !75)
!77 = !DILocation(line: 18, column: 37, scope: !75, atomGroup: 1, atomRank: 3)
!78 = !DILocation(line: 18, column: 37, scope: !75, atomGroup: 1, atomRank: 2)
!79 = !DILocation(line: 18, column: 18, scope: !75, atomGroup: 1, atomRank: 1)
