; ModuleID = 'tiny.c'
source_filename = "tiny.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

@.str = private unnamed_addr constant [4 x i8] c"%u\0A\00", align 1

; Function Attrs: nofree noinline nounwind uwtable
define dso_local i32 @collatz(i32 noundef %n) local_unnamed_addr #0 !prof !42 {
entry:
  %cmp.not7 = icmp eq i32 %n, 1
  br i1 %cmp.not7, label %while.end, label %while.body, !prof !43

while.body:                                       ; preds = %entry, %if.end
  %steps.09 = phi i32 [ %inc, %if.end ], [ 0, %entry ]
  %n.addr.08 = phi i32 [ %n.addr.1, %if.end ], [ %n, %entry ]
  %rem = and i32 %n.addr.08, 1
  %tobool.not = icmp eq i32 %rem, 0
  br i1 %tobool.not, label %if.else, label %if.then, !prof !44

if.then:                                          ; preds = %while.body
  %call = tail call i32 (ptr, ...) @printf(ptr noundef nonnull dereferenceable(1) @.str, i32 noundef %n.addr.08)
  %mul = mul i32 %n.addr.08, 3
  %add = add i32 %mul, 1
  br label %if.end

if.else:                                          ; preds = %while.body
  %div6 = lshr exact i32 %n.addr.08, 1
  br label %if.end

if.end:                                           ; preds = %if.else, %if.then
  %n.addr.1 = phi i32 [ %add, %if.then ], [ %div6, %if.else ]
  %inc = add i32 %steps.09, 1
  %cmp.not = icmp eq i32 %n.addr.1, 1
  br i1 %cmp.not, label %while.end, label %while.body, !prof !45, !llvm.loop !46

while.end:                                        ; preds = %if.end, %entry
  %steps.0.lcssa = phi i32 [ 0, %entry ], [ %inc, %if.end ]
  ret i32 %steps.0.lcssa
}

; Function Attrs: nofree nounwind
declare noundef i32 @printf(ptr noundef readonly captures(none), ...) local_unnamed_addr #1

; Function Attrs: cold nofree nounwind uwtable
define dso_local range(i32 0, 2) i32 @main() local_unnamed_addr #2 !prof !42 {
entry:
  %call = tail call i32 @collatz(i32 noundef 27)
  %cmp = icmp ne i32 %call, 111
  %conv = zext i1 %cmp to i32
  ret i32 %conv
}

attributes #0 = { nofree noinline nounwind uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nofree nounwind "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { cold nofree nounwind uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }

!llvm.module.flags = !{!0, !1, !2, !3, !4, !33}
!llvm.ident = !{!37}
!llvm.errno.tbaa = !{!38}

!0 = !{i32 1, !"wchar_size", i32 4}
!1 = !{i32 8, !"PIC Level", i32 2}
!2 = !{i32 7, !"PIE Level", i32 2}
!3 = !{i32 7, !"uwtable", i32 2}
!4 = !{i32 1, !"ProfileSummary", !5}
!5 = !{!6, !7, !8, !9, !10, !11, !12, !13, !14, !15}
!6 = !{!"ProfileFormat", !"InstrProf"}
!7 = !{!"TotalCount", i64 113}
!8 = !{!"MaxCount", i64 70}
!9 = !{!"MaxInternalCount", i64 70}
!10 = !{!"MaxFunctionCount", i64 41}
!11 = !{!"NumCounts", i64 4}
!12 = !{!"NumFunctions", i64 2}
!13 = !{!"IsPartialProfile", i64 0}
!14 = !{!"PartialProfileRatio", double 0.000000e+00}
!15 = !{!"DetailedSummary", !16}
!16 = !{!17, !18, !19, !20, !21, !22, !23, !24, !25, !26, !27, !28, !29, !30, !31, !32}
!17 = !{i32 10000, i64 70, i32 1}
!18 = !{i32 100000, i64 70, i32 1}
!19 = !{i32 200000, i64 70, i32 1}
!20 = !{i32 300000, i64 70, i32 1}
!21 = !{i32 400000, i64 70, i32 1}
!22 = !{i32 500000, i64 70, i32 1}
!23 = !{i32 600000, i64 70, i32 1}
!24 = !{i32 700000, i64 41, i32 2}
!25 = !{i32 800000, i64 41, i32 2}
!26 = !{i32 900000, i64 41, i32 2}
!27 = !{i32 950000, i64 41, i32 2}
!28 = !{i32 990000, i64 41, i32 2}
!29 = !{i32 999000, i64 1, i32 4}
!30 = !{i32 999900, i64 1, i32 4}
!31 = !{i32 999990, i64 1, i32 4}
!32 = !{i32 999999, i64 1, i32 4}
!33 = !{i32 5, !"CG Profile", !34}
!34 = distinct !{!35, !36}
!35 = !{ptr @collatz, ptr @printf, i64 41}
!36 = !{ptr @main, ptr @collatz, i64 1}
!37 = !{!"Debian clang version 22.1.8 (1~deb12u1)"}
!38 = !{!39, !39, i64 0}
!39 = !{!"int", !40, i64 0}
!40 = !{!"omnipotent char", !41, i64 0}
!41 = !{!"Simple C/C++ TBAA"}
!42 = !{!"function_entry_count", i64 1}
!43 = !{!"branch_weights", i32 1, i32 127}
!44 = !{!"branch_weights", i32 70, i32 41}
!45 = !{!"branch_weights", i32 127, i32 14081}
!46 = distinct !{!46, !47, !48}
!47 = !{!"llvm.loop.mustprogress"}
!48 = !{!"llvm.loop.unroll.disable"}
