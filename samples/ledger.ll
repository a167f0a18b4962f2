; ModuleID = 'ledger.cpp'
source_filename = "ledger.cpp"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%"struct.bank::Account" = type { ptr, i64 }
%"struct.bank::Credit" = type { %"struct.bank::Account" }

$_ZN4bank7Account3addEl = comdat any

$_ZN4bank8transferILl290EEEvRNS_7AccountES2_l = comdat any

$_ZN4bank8transferILl900EEEvRNS_7AccountES2_l = comdat any

$_ZN4bank7AccountD2Ev = comdat any

$_ZN4bank7AccountD0Ev = comdat any

$_ZNK4bank7Account5floorEv = comdat any

$_ZN4bank6CreditD0Ev = comdat any

$_ZNK4bank6Credit5floorEv = comdat any

$_ZTIN4bank7RefusalE = comdat any

$_ZTSN4bank7RefusalE = comdat any

$_ZTVN4bank7AccountE = comdat any

$_ZTIN4bank7AccountE = comdat any

$_ZTSN4bank7AccountE = comdat any

$_ZTVN4bank6CreditE = comdat any

$_ZTIN4bank6CreditE = comdat any

$_ZTSN4bank6CreditE = comdat any

@_ZTIN4bank7RefusalE = linkonce_odr dso_local constant { ptr, ptr } { ptr getelementptr inbounds (ptr, ptr @_ZTVN10__cxxabiv117__class_type_infoE, i64 2), ptr @_ZTSN4bank7RefusalE }, comdat, align 8
@_ZTVN10__cxxabiv117__class_type_infoE = external global [0 x ptr]
@_ZTSN4bank7RefusalE = linkonce_odr dso_local constant [16 x i8] c"N4bank7RefusalE\00", comdat, align 1
@.str = private unnamed_addr constant [19 x i8] c"day %u: %ld is %s\0A\00", align 1
@.str.1 = private unnamed_addr constant [26 x i8] c"%ld %ld %ld, %ld refused\0A\00", align 1
@_ZTVN4bank7AccountE = linkonce_odr dso_local unnamed_addr constant { [5 x ptr] } { [5 x ptr] [ptr null, ptr @_ZTIN4bank7AccountE, ptr @_ZN4bank7AccountD2Ev, ptr @_ZN4bank7AccountD0Ev, ptr @_ZNK4bank7Account5floorEv] }, comdat, align 8
@_ZTIN4bank7AccountE = linkonce_odr dso_local constant { ptr, ptr } { ptr getelementptr inbounds (ptr, ptr @_ZTVN10__cxxabiv117__class_type_infoE, i64 2), ptr @_ZTSN4bank7AccountE }, comdat, align 8
@_ZTSN4bank7AccountE = linkonce_odr dso_local constant [16 x i8] c"N4bank7AccountE\00", comdat, align 1
@_ZTVN4bank6CreditE = linkonce_odr dso_local unnamed_addr constant { [5 x ptr] } { [5 x ptr] [ptr null, ptr @_ZTIN4bank6CreditE, ptr @_ZN4bank7AccountD2Ev, ptr @_ZN4bank6CreditD0Ev, ptr @_ZNK4bank6Credit5floorEv] }, comdat, align 8
@_ZTIN4bank6CreditE = linkonce_odr dso_local constant { ptr, ptr, ptr } { ptr getelementptr inbounds (ptr, ptr @_ZTVN10__cxxabiv120__si_class_type_infoE, i64 2), ptr @_ZTSN4bank6CreditE, ptr @_ZTIN4bank7AccountE }, comdat, align 8
@_ZTVN10__cxxabiv120__si_class_type_infoE = external global [0 x ptr]
@_ZTSN4bank6CreditE = linkonce_odr dso_local constant [15 x i8] c"N4bank6CreditE\00", comdat, align 1
@.str.2 = private unnamed_addr constant [10 x i8] c"overdrawn\00", align 1
@.str.3 = private unnamed_addr constant [16 x i8] c"above the limit\00", align 1

; Function Attrs: mustprogress norecurse uwtable
define dso_local noundef i32 @main() local_unnamed_addr #0 personality ptr @__gxx_personality_v0 {
  %1 = alloca %"struct.bank::Account", align 8
  %2 = alloca %"struct.bank::Account", align 8
  %3 = alloca %"struct.bank::Credit", align 8
  %4 = alloca [3 x ptr], align 16
  call void @llvm.lifetime.start.p0(ptr nonnull %1) #9
  store ptr getelementptr inbounds nuw inrange(-16, 24) (i8, ptr @_ZTVN4bank7AccountE, i64 16), ptr %1, align 8, !tbaa !9
  %5 = getelementptr inbounds nuw i8, ptr %1, i64 8
  store i64 0, ptr %5, align 8, !tbaa !11
  call void @llvm.lifetime.start.p0(ptr nonnull %2) #9
  store ptr getelementptr inbounds nuw inrange(-16, 24) (i8, ptr @_ZTVN4bank7AccountE, i64 16), ptr %2, align 8, !tbaa !9
  %6 = getelementptr inbounds nuw i8, ptr %2, i64 8
  store i64 0, ptr %6, align 8, !tbaa !11
  call void @llvm.lifetime.start.p0(ptr nonnull %3) #9
  %7 = getelementptr inbounds nuw i8, ptr %3, i64 8
  store i64 0, ptr %7, align 8, !tbaa !11
  store ptr getelementptr inbounds nuw inrange(-16, 24) (i8, ptr @_ZTVN4bank6CreditE, i64 16), ptr %3, align 8, !tbaa !9
  call void @llvm.lifetime.start.p0(ptr nonnull %4) #9
  store ptr %1, ptr %4, align 16, !tbaa !14
  %8 = getelementptr inbounds nuw i8, ptr %4, i64 8
  store ptr %2, ptr %8, align 8, !tbaa !14
  %9 = getelementptr inbounds nuw i8, ptr %4, i64 16
  store ptr %3, ptr %9, align 16, !tbaa !14
  call void @_ZN4bank7Account3addEl(ptr noundef nonnull align 8 dereferenceable(16) %1, i64 noundef 2000)
  br label %15

10:                                               ; preds = %59
  %11 = load i64, ptr %5, align 8, !tbaa !11
  %12 = load i64, ptr %6, align 8, !tbaa !11
  %13 = load i64, ptr %7, align 8, !tbaa !11
  %14 = call i32 (ptr, ...) @printf(ptr noundef nonnull dereferenceable(1) @.str.1, i64 noundef %11, i64 noundef %12, i64 noundef %13, i64 noundef %60)
  call void @llvm.lifetime.end.p0(ptr nonnull %4) #9
  call void @llvm.lifetime.end.p0(ptr nonnull %3) #9
  call void @llvm.lifetime.end.p0(ptr nonnull %2) #9
  call void @llvm.lifetime.end.p0(ptr nonnull %1) #9
  ret i32 0

15:                                               ; preds = %0, %59
  %16 = phi i64 [ 0, %0 ], [ %60, %59 ]
  %17 = phi i32 [ 1, %0 ], [ %20, %59 ]
  %18 = phi i32 [ 1, %0 ], [ %61, %59 ]
  %19 = mul i32 %17, 1103515245
  %20 = add i32 %19, 12345
  %21 = lshr i32 %20, 8
  %22 = urem i32 %21, 3
  %23 = zext nneg i32 %22 to i64
  %24 = getelementptr inbounds nuw ptr, ptr %4, i64 %23
  %25 = load ptr, ptr %24, align 8, !tbaa !14
  %26 = lshr i32 %20, 16
  %27 = trunc nuw i32 %26 to i16
  %28 = urem i16 %27, 3
  %29 = zext nneg i16 %28 to i64
  %30 = getelementptr inbounds nuw ptr, ptr %4, i64 %29
  %31 = load ptr, ptr %30, align 8, !tbaa !14
  %32 = trunc nuw nsw i32 %18 to i16
  %33 = urem i16 %32, 7
  %34 = icmp eq i16 %33, 0
  %35 = lshr i32 %20, 20
  %36 = trunc nuw nsw i32 %35 to i16
  br i1 %34, label %55, label %37

37:                                               ; preds = %15
  %38 = urem i16 %36, 300
  %39 = zext nneg i16 %38 to i64
  invoke void @_ZN4bank8transferILl290EEEvRNS_7AccountES2_l(ptr noundef nonnull align 8 dereferenceable(16) %25, ptr noundef nonnull align 8 dereferenceable(16) %31, i64 noundef %39)
          to label %59 unwind label %40

40:                                               ; preds = %55, %37
  %41 = landingpad { ptr, i32 }
          cleanup
          catch ptr @_ZTIN4bank7RefusalE
  %42 = extractvalue { ptr, i32 } %41, 1
  %43 = call i32 @llvm.eh.typeid.for.p0(ptr nonnull @_ZTIN4bank7RefusalE) #9
  %44 = icmp eq i32 %42, %43
  br i1 %44, label %45, label %63

45:                                               ; preds = %40
  %46 = extractvalue { ptr, i32 } %41, 0
  %47 = call ptr @__cxa_begin_catch(ptr %46) #9
  %48 = add nsw i64 %16, 1
  %49 = icmp slt i64 %16, 3
  br i1 %49, label %50, label %58

50:                                               ; preds = %45
  %51 = getelementptr inbounds nuw i8, ptr %47, i64 8
  %52 = load i64, ptr %51, align 8, !tbaa !17
  %53 = load ptr, ptr %47, align 8, !tbaa !20
  %54 = call i32 (ptr, ...) @printf(ptr noundef nonnull dereferenceable(1) @.str, i32 noundef %18, i64 noundef %52, ptr noundef %53)
  br label %58

55:                                               ; preds = %15
  %56 = urem i16 %36, 1000
  %57 = zext nneg i16 %56 to i64
  invoke void @_ZN4bank8transferILl900EEEvRNS_7AccountES2_l(ptr noundef nonnull align 8 dereferenceable(16) %25, ptr noundef nonnull align 8 dereferenceable(16) %31, i64 noundef %57)
          to label %59 unwind label %40

58:                                               ; preds = %50, %45
  call void @__cxa_end_catch()
  br label %59

59:                                               ; preds = %58, %37, %55
  %60 = phi i64 [ %16, %37 ], [ %16, %55 ], [ %48, %58 ]
  %61 = add nuw nsw i32 %18, 1
  %62 = icmp eq i32 %61, 1001
  br i1 %62, label %10, label %15, !llvm.loop !21

63:                                               ; preds = %40
  call void @llvm.lifetime.end.p0(ptr nonnull %4) #9
  call void @llvm.lifetime.end.p0(ptr nonnull %3) #9
  call void @llvm.lifetime.end.p0(ptr nonnull %2) #9
  call void @llvm.lifetime.end.p0(ptr nonnull %1) #9
  resume { ptr, i32 } %41
}

; Function Attrs: mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite)
declare void @llvm.lifetime.start.p0(ptr captures(none)) #1

; Function Attrs: mustprogress noinline uwtable
define linkonce_odr dso_local void @_ZN4bank7Account3addEl(ptr noundef nonnull align 8 dereferenceable(16) %0, i64 noundef %1) local_unnamed_addr #2 comdat align 2 {
  %3 = getelementptr inbounds nuw i8, ptr %0, i64 8
  %4 = load i64, ptr %3, align 8, !tbaa !11
  %5 = add nsw i64 %4, %1
  %6 = load ptr, ptr %0, align 8, !tbaa !9
  %7 = getelementptr inbounds nuw i8, ptr %6, i64 16
  %8 = load ptr, ptr %7, align 8
  %9 = tail call noundef i64 %8(ptr noundef nonnull align 8 dereferenceable(16) %0)
  %10 = icmp slt i64 %5, %9
  br i1 %10, label %11, label %14

11:                                               ; preds = %2
  %12 = tail call ptr @__cxa_allocate_exception(i64 16) #9
  store ptr @.str.2, ptr %12, align 16, !tbaa !20
  %13 = getelementptr inbounds nuw i8, ptr %12, i64 8
  store i64 %1, ptr %13, align 8, !tbaa !17
  tail call void @__cxa_throw(ptr nonnull %12, ptr nonnull @_ZTIN4bank7RefusalE, ptr null) #10
  unreachable

14:                                               ; preds = %2
  %15 = load i64, ptr %3, align 8, !tbaa !11
  %16 = add nsw i64 %15, %1
  store i64 %16, ptr %3, align 8, !tbaa !11
  ret void
}

declare i32 @__gxx_personality_v0(...)

; Function Attrs: mustprogress noinline uwtable
define linkonce_odr dso_local void @_ZN4bank8transferILl290EEEvRNS_7AccountES2_l(ptr noundef nonnull align 8 dereferenceable(16) %0, ptr noundef nonnull align 8 dereferenceable(16) %1, i64 noundef %2) local_unnamed_addr #2 comdat personality ptr @__gxx_personality_v0 {
  tail call void @_ZN4bank7Account3addEl(ptr noundef nonnull align 8 dereferenceable(16) %1, i64 noundef %2)
  %4 = icmp sgt i64 %2, 290
  br i1 %4, label %5, label %10

5:                                                ; preds = %3
  %6 = tail call ptr @__cxa_allocate_exception(i64 16) #9
  store ptr @.str.3, ptr %6, align 16, !tbaa !20
  %7 = getelementptr inbounds nuw i8, ptr %6, i64 8
  store i64 %2, ptr %7, align 8, !tbaa !17
  invoke void @__cxa_throw(ptr nonnull %6, ptr nonnull @_ZTIN4bank7RefusalE, ptr null) #10
          to label %20 unwind label %8

8:                                                ; preds = %5
  %9 = landingpad { ptr, i32 }
          cleanup
  br label %15

10:                                               ; preds = %3
  %11 = sub nsw i64 0, %2
  invoke void @_ZN4bank7Account3addEl(ptr noundef nonnull align 8 dereferenceable(16) %0, i64 noundef %11)
          to label %12 unwind label %13

12:                                               ; preds = %10
  ret void

13:                                               ; preds = %10
  %14 = landingpad { ptr, i32 }
          cleanup
  br label %15

15:                                               ; preds = %13, %8
  %16 = phi { ptr, i32 } [ %9, %8 ], [ %14, %13 ]
  %17 = getelementptr inbounds nuw i8, ptr %1, i64 8
  %18 = load i64, ptr %17, align 8, !tbaa !11
  %19 = sub nsw i64 %18, %2
  store i64 %19, ptr %17, align 8, !tbaa !11
  resume { ptr, i32 } %16

20:                                               ; preds = %5
  unreachable
}

; Function Attrs: mustprogress noinline uwtable
define linkonce_odr dso_local void @_ZN4bank8transferILl900EEEvRNS_7AccountES2_l(ptr noundef nonnull align 8 dereferenceable(16) %0, ptr noundef nonnull align 8 dereferenceable(16) %1, i64 noundef %2) local_unnamed_addr #2 comdat personality ptr @__gxx_personality_v0 {
  tail call void @_ZN4bank7Account3addEl(ptr noundef nonnull align 8 dereferenceable(16) %1, i64 noundef %2)
  %4 = icmp sgt i64 %2, 900
  br i1 %4, label %5, label %10

5:                                                ; preds = %3
  %6 = tail call ptr @__cxa_allocate_exception(i64 16) #9
  store ptr @.str.3, ptr %6, align 16, !tbaa !20
  %7 = getelementptr inbounds nuw i8, ptr %6, i64 8
  store i64 %2, ptr %7, align 8, !tbaa !17
  invoke void @__cxa_throw(ptr nonnull %6, ptr nonnull @_ZTIN4bank7RefusalE, ptr null) #10
          to label %20 unwind label %8

8:                                                ; preds = %5
  %9 = landingpad { ptr, i32 }
          cleanup
  br label %15

10:                                               ; preds = %3
  %11 = sub nsw i64 0, %2
  invoke void @_ZN4bank7Account3addEl(ptr noundef nonnull align 8 dereferenceable(16) %0, i64 noundef %11)
          to label %12 unwind label %13

12:                                               ; preds = %10
  ret void

13:                                               ; preds = %10
  %14 = landingpad { ptr, i32 }
          cleanup
  br label %15

15:                                               ; preds = %13, %8
  %16 = phi { ptr, i32 } [ %9, %8 ], [ %14, %13 ]
  %17 = getelementptr inbounds nuw i8, ptr %1, i64 8
  %18 = load i64, ptr %17, align 8, !tbaa !11
  %19 = sub nsw i64 %18, %2
  store i64 %19, ptr %17, align 8, !tbaa !11
  resume { ptr, i32 } %16

20:                                               ; preds = %5
  unreachable
}

; Function Attrs: nofree nosync nounwind memory(none)
declare i32 @llvm.eh.typeid.for.p0(ptr) #3

declare ptr @__cxa_begin_catch(ptr) local_unnamed_addr

; Function Attrs: nofree nounwind
declare noundef i32 @printf(ptr noundef readonly captures(none), ...) local_unnamed_addr #4

declare void @__cxa_end_catch() local_unnamed_addr

; Function Attrs: mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite)
declare void @llvm.lifetime.end.p0(ptr captures(none)) #1

; Function Attrs: mustprogress nounwind uwtable
define linkonce_odr dso_local void @_ZN4bank7AccountD2Ev(ptr noundef nonnull align 8 dereferenceable(16) %0) unnamed_addr #5 comdat align 2 {
  ret void
}

; Function Attrs: mustprogress nounwind uwtable
define linkonce_odr dso_local void @_ZN4bank7AccountD0Ev(ptr noundef nonnull align 8 dereferenceable(16) %0) unnamed_addr #5 comdat align 2 {
  tail call void @_ZdlPvm(ptr noundef nonnull %0, i64 noundef 16) #11
  ret void
}

; Function Attrs: mustprogress nounwind uwtable
define linkonce_odr dso_local noundef i64 @_ZNK4bank7Account5floorEv(ptr noundef nonnull align 8 dereferenceable(16) %0) unnamed_addr #5 comdat align 2 {
  ret i64 0
}

; Function Attrs: nobuiltin nounwind
declare void @_ZdlPvm(ptr noundef, i64 noundef) local_unnamed_addr #6

; Function Attrs: inlinehint mustprogress nounwind uwtable
define linkonce_odr dso_local void @_ZN4bank6CreditD0Ev(ptr noundef nonnull align 8 dereferenceable(16) %0) unnamed_addr #7 comdat align 2 {
  tail call void @_ZdlPvm(ptr noundef nonnull %0, i64 noundef 16) #11
  ret void
}

; Function Attrs: mustprogress nounwind uwtable
define linkonce_odr dso_local noundef i64 @_ZNK4bank6Credit5floorEv(ptr noundef nonnull align 8 dereferenceable(16) %0) unnamed_addr #5 comdat align 2 {
  ret i64 -500
}

declare ptr @__cxa_allocate_exception(i64) local_unnamed_addr

; Function Attrs: cold noreturn
declare void @__cxa_throw(ptr, ptr, ptr) local_unnamed_addr #8

attributes #0 = { mustprogress norecurse uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite) }
attributes #2 = { mustprogress noinline uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { nofree nosync nounwind memory(none) }
attributes #4 = { nofree nounwind "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #5 = { mustprogress nounwind uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #6 = { nobuiltin nounwind "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #7 = { inlinehint mustprogress nounwind uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #8 = { cold noreturn }
attributes #9 = { nounwind }
attributes #10 = { noreturn }
attributes #11 = { builtin nounwind }

!llvm.module.flags = !{!0, !1, !2, !3}
!llvm.ident = !{!4}
!llvm.errno.tbaa = !{!5}

!0 = !{i32 1, !"wchar_size", i32 4}
!1 = !{i32 8, !"PIC Level", i32 2}
!2 = !{i32 7, !"PIE Level", i32 2}
!3 = !{i32 7, !"uwtable", i32 2}
!4 = !{!"Debian clang version 22.1.8 (1~deb12u1)"}
!5 = !{!6, !6, i64 0}
!6 = !{!"int", !7, i64 0}
!7 = !{!"omnipotent char", !8, i64 0}
!8 = !{!"Simple C++ TBAA"}
!9 = !{!10, !10, i64 0}
!10 = !{!"vtable pointer", !8, i64 0}
!11 = !{!12, !13, i64 8}
!12 = !{!"_ZTSN4bank7AccountE", !13, i64 8}
!13 = !{!"long", !7, i64 0}
!14 = !{!15, !15, i64 0}
!15 = !{!"p1 _ZTSN4bank7AccountE", !16, i64 0}
!16 = !{!"any pointer", !7, i64 0}
!17 = !{!18, !13, i64 8}
!18 = !{!"_ZTSN4bank7RefusalE", !19, i64 0, !13, i64 8}
!19 = !{!"p1 omnipotent char", !16, i64 0}
!20 = !{!18, !19, i64 0}
!21 = distinct !{!21, !22}
!22 = !{!"llvm.loop.mustprogress"}
