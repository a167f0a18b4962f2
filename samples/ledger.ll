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
define dso_local noundef i32 @main() local_unnamed_addr #0 personality ptr @__gxx_personality_v0 !dbg !13 {
  %1 = alloca %"struct.bank::Account", align 8
  %2 = alloca %"struct.bank::Account", align 8
  %3 = alloca %"struct.bank::Credit", align 8
  %4 = alloca [3 x ptr], align 16
  call void @llvm.lifetime.start.p0(ptr nonnull %1) #9, !dbg !16
  store ptr getelementptr inbounds nuw inrange(-16, 24) (i8, ptr @_ZTVN4bank7AccountE, i64 16), ptr %1, align 8, !dbg !17, !tbaa !20
  %5 = getelementptr inbounds nuw i8, ptr %1, i64 8, !dbg !22
  store i64 0, ptr %5, align 8, !dbg !23, !tbaa !24
  call void @llvm.lifetime.start.p0(ptr nonnull %2) #9, !dbg !16
  store ptr getelementptr inbounds nuw inrange(-16, 24) (i8, ptr @_ZTVN4bank7AccountE, i64 16), ptr %2, align 8, !dbg !27, !tbaa !20
  %6 = getelementptr inbounds nuw i8, ptr %2, i64 8, !dbg !29
  store i64 0, ptr %6, align 8, !dbg !30, !tbaa !24
  call void @llvm.lifetime.start.p0(ptr nonnull %3) #9, !dbg !31
  %7 = getelementptr inbounds nuw i8, ptr %3, i64 8, !dbg !32
  store i64 0, ptr %7, align 8, !dbg !36, !tbaa !24
  store ptr getelementptr inbounds nuw inrange(-16, 24) (i8, ptr @_ZTVN4bank6CreditE, i64 16), ptr %3, align 8, !dbg !37, !tbaa !20
  call void @llvm.lifetime.start.p0(ptr nonnull %4) #9, !dbg !38
  store ptr %1, ptr %4, align 16, !dbg !39, !tbaa !40
  %8 = getelementptr inbounds nuw i8, ptr %4, i64 8, !dbg !43
  store ptr %2, ptr %8, align 8, !dbg !39, !tbaa !40
  %9 = getelementptr inbounds nuw i8, ptr %4, i64 16, !dbg !43
  store ptr %3, ptr %9, align 16, !dbg !39, !tbaa !40
  call void @_ZN4bank7Account3addEl(ptr noundef nonnull align 8 dereferenceable(16) %1, i64 noundef 2000), !dbg !44
  br label %15, !dbg !45

10:                                               ; preds = %59
  %11 = load i64, ptr %5, align 8, !dbg !46, !tbaa !24
  %12 = load i64, ptr %6, align 8, !dbg !47, !tbaa !24
  %13 = load i64, ptr %7, align 8, !dbg !48, !tbaa !24
  %14 = call i32 (ptr, ...) @printf(ptr noundef nonnull dereferenceable(1) @.str.1, i64 noundef %11, i64 noundef %12, i64 noundef %13, i64 noundef %60), !dbg !49
  call void @llvm.lifetime.end.p0(ptr nonnull %4) #9, !dbg !50
  call void @llvm.lifetime.end.p0(ptr nonnull %3) #9, !dbg !50
  call void @llvm.lifetime.end.p0(ptr nonnull %2) #9, !dbg !50
  call void @llvm.lifetime.end.p0(ptr nonnull %1) #9, !dbg !50
  ret i32 0, !dbg !51

15:                                               ; preds = %0, %59
  %16 = phi i64 [ 0, %0 ], [ %60, %59 ]
  %17 = phi i32 [ 1, %0 ], [ %20, %59 ]
  %18 = phi i32 [ 1, %0 ], [ %61, %59 ]
  %19 = mul i32 %17, 1103515245, !dbg !52
  %20 = add i32 %19, 12345, !dbg !53
  %21 = lshr i32 %20, 8, !dbg !54
  %22 = urem i32 %21, 3, !dbg !55
  %23 = zext nneg i32 %22 to i64, !dbg !56
  %24 = getelementptr inbounds nuw ptr, ptr %4, i64 %23, !dbg !56
  %25 = load ptr, ptr %24, align 8, !dbg !57, !tbaa !40
  %26 = lshr i32 %20, 16, !dbg !58
  %27 = trunc nuw i32 %26 to i16, !dbg !59
  %28 = urem i16 %27, 3, !dbg !59
  %29 = zext nneg i16 %28 to i64, !dbg !60
  %30 = getelementptr inbounds nuw ptr, ptr %4, i64 %29, !dbg !60
  %31 = load ptr, ptr %30, align 8, !dbg !61, !tbaa !40
  %32 = trunc nuw nsw i32 %18 to i16, !dbg !62
  %33 = urem i16 %32, 7, !dbg !62
  %34 = icmp eq i16 %33, 0, !dbg !63
  %35 = lshr i32 %20, 20, !dbg !64
  %36 = trunc nuw nsw i32 %35 to i16, !dbg !64
  br i1 %34, label %55, label %37, !dbg !65

37:                                               ; preds = %15
  %38 = urem i16 %36, 300, !dbg !66
  %39 = zext nneg i16 %38 to i64, !dbg !67
  invoke void @_ZN4bank8transferILl290EEEvRNS_7AccountES2_l(ptr noundef nonnull align 8 dereferenceable(16) %25, ptr noundef nonnull align 8 dereferenceable(16) %31, i64 noundef %39)
          to label %59 unwind label %40, !dbg !68

40:                                               ; preds = %55, %37
  %41 = landingpad { ptr, i32 }
          cleanup
          catch ptr @_ZTIN4bank7RefusalE, !dbg !50
  %42 = extractvalue { ptr, i32 } %41, 1, !dbg !50
  %43 = call i32 @llvm.eh.typeid.for.p0(ptr nonnull @_ZTIN4bank7RefusalE) #9, !dbg !69
  %44 = icmp eq i32 %42, %43, !dbg !69
  br i1 %44, label %45, label %63, !dbg !69

45:                                               ; preds = %40
  %46 = extractvalue { ptr, i32 } %41, 0, !dbg !50
  %47 = call ptr @__cxa_begin_catch(ptr %46) #9, !dbg !69
  %48 = add nsw i64 %16, 1, !dbg !70
  %49 = icmp slt i64 %16, 3, !dbg !71
  br i1 %49, label %50, label %58, !dbg !72

50:                                               ; preds = %45
  %51 = getelementptr inbounds nuw i8, ptr %47, i64 8, !dbg !73
  %52 = load i64, ptr %51, align 8, !dbg !73, !tbaa !74
  %53 = load ptr, ptr %47, align 8, !dbg !77, !tbaa !78
  %54 = call i32 (ptr, ...) @printf(ptr noundef nonnull dereferenceable(1) @.str, i32 noundef %18, i64 noundef %52, ptr noundef %53), !dbg !79
  br label %58, !dbg !79

55:                                               ; preds = %15
  %56 = urem i16 %36, 1000, !dbg !80
  %57 = zext nneg i16 %56 to i64, !dbg !81
  invoke void @_ZN4bank8transferILl900EEEvRNS_7AccountES2_l(ptr noundef nonnull align 8 dereferenceable(16) %25, ptr noundef nonnull align 8 dereferenceable(16) %31, i64 noundef %57)
          to label %59 unwind label %40, !dbg !82

58:                                               ; preds = %50, %45
  call void @__cxa_end_catch(), !dbg !83
  br label %59, !dbg !83

59:                                               ; preds = %58, %37, %55
  %60 = phi i64 [ %16, %37 ], [ %16, %55 ], [ %48, %58 ], !dbg !64
  %61 = add nuw nsw i32 %18, 1, !dbg !84
  %62 = icmp eq i32 %61, 1001, !dbg !85
  br i1 %62, label %10, label %15, !dbg !86, !llvm.loop !87

63:                                               ; preds = %40
  call void @llvm.lifetime.end.p0(ptr nonnull %4) #9, !dbg !50
  call void @llvm.lifetime.end.p0(ptr nonnull %3) #9, !dbg !50
  call void @llvm.lifetime.end.p0(ptr nonnull %2) #9, !dbg !50
  call void @llvm.lifetime.end.p0(ptr nonnull %1) #9, !dbg !50
  resume { ptr, i32 } %41, !dbg !50
}

; Function Attrs: mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite)
declare void @llvm.lifetime.start.p0(ptr captures(none)) #1

; Function Attrs: mustprogress noinline uwtable
define linkonce_odr dso_local void @_ZN4bank7Account3addEl(ptr noundef nonnull align 8 dereferenceable(16) %0, i64 noundef %1) local_unnamed_addr #2 comdat align 2 !dbg !91 {
  %3 = getelementptr inbounds nuw i8, ptr %0, i64 8, !dbg !92
  %4 = load i64, ptr %3, align 8, !dbg !92, !tbaa !24
  %5 = add nsw i64 %4, %1, !dbg !93
  %6 = load ptr, ptr %0, align 8, !dbg !94, !tbaa !20
  %7 = getelementptr inbounds nuw i8, ptr %6, i64 16, !dbg !94
  %8 = load ptr, ptr %7, align 8, !dbg !94
  %9 = tail call noundef i64 %8(ptr noundef nonnull align 8 dereferenceable(16) %0), !dbg !94
  %10 = icmp slt i64 %5, %9, !dbg !95
  br i1 %10, label %11, label %14, !dbg !96

11:                                               ; preds = %2
  %12 = tail call ptr @__cxa_allocate_exception(i64 16) #9, !dbg !97
  store ptr @.str.2, ptr %12, align 16, !dbg !98, !tbaa !78
  %13 = getelementptr inbounds nuw i8, ptr %12, i64 8, !dbg !98
  store i64 %1, ptr %13, align 8, !dbg !98, !tbaa !74
  tail call void @__cxa_throw(ptr nonnull %12, ptr nonnull @_ZTIN4bank7RefusalE, ptr null) #10, !dbg !97
  unreachable, !dbg !97

14:                                               ; preds = %2
  %15 = load i64, ptr %3, align 8, !dbg !99, !tbaa !24
  %16 = add nsw i64 %15, %1, !dbg !100
  store i64 %16, ptr %3, align 8, !dbg !101, !tbaa !24
  ret void, !dbg !102
}

declare i32 @__gxx_personality_v0(...)

; Function Attrs: mustprogress noinline uwtable
define linkonce_odr dso_local void @_ZN4bank8transferILl290EEEvRNS_7AccountES2_l(ptr noundef nonnull align 8 dereferenceable(16) %0, ptr noundef nonnull align 8 dereferenceable(16) %1, i64 noundef %2) local_unnamed_addr #2 comdat personality ptr @__gxx_personality_v0 !dbg !103 {
  tail call void @_ZN4bank7Account3addEl(ptr noundef nonnull align 8 dereferenceable(16) %1, i64 noundef %2), !dbg !104
  %4 = icmp sgt i64 %2, 290, !dbg !107
  br i1 %4, label %5, label %10, !dbg !108

5:                                                ; preds = %3
  %6 = tail call ptr @__cxa_allocate_exception(i64 16) #9, !dbg !109
  store ptr @.str.3, ptr %6, align 16, !dbg !110, !tbaa !78
  %7 = getelementptr inbounds nuw i8, ptr %6, i64 8, !dbg !110
  store i64 %2, ptr %7, align 8, !dbg !110, !tbaa !74
  invoke void @__cxa_throw(ptr nonnull %6, ptr nonnull @_ZTIN4bank7RefusalE, ptr null) #10
          to label %20 unwind label %8, !dbg !109

8:                                                ; preds = %5
  %9 = landingpad { ptr, i32 }
          cleanup, !dbg !111
  br label %15, !dbg !111

10:                                               ; preds = %3
  %11 = sub nsw i64 0, %2, !dbg !112
  invoke void @_ZN4bank7Account3addEl(ptr noundef nonnull align 8 dereferenceable(16) %0, i64 noundef %11)
          to label %12 unwind label %13, !dbg !113

12:                                               ; preds = %10
  ret void, !dbg !115

13:                                               ; preds = %10
  %14 = landingpad { ptr, i32 }
          cleanup, !dbg !111
  br label %15, !dbg !111

15:                                               ; preds = %13, %8
  %16 = phi { ptr, i32 } [ %9, %8 ], [ %14, %13 ]
  %17 = getelementptr inbounds nuw i8, ptr %1, i64 8, !dbg !116
  %18 = load i64, ptr %17, align 8, !dbg !119, !tbaa !24
  %19 = sub nsw i64 %18, %2, !dbg !120
  store i64 %19, ptr %17, align 8, !dbg !121, !tbaa !24
  resume { ptr, i32 } %16, !dbg !111

20:                                               ; preds = %5
  unreachable
}

; Function Attrs: mustprogress noinline uwtable
define linkonce_odr dso_local void @_ZN4bank8transferILl900EEEvRNS_7AccountES2_l(ptr noundef nonnull align 8 dereferenceable(16) %0, ptr noundef nonnull align 8 dereferenceable(16) %1, i64 noundef %2) local_unnamed_addr #2 comdat personality ptr @__gxx_personality_v0 !dbg !122 {
  tail call void @_ZN4bank7Account3addEl(ptr noundef nonnull align 8 dereferenceable(16) %1, i64 noundef %2), !dbg !123
  %4 = icmp sgt i64 %2, 900, !dbg !125
  br i1 %4, label %5, label %10, !dbg !126

5:                                                ; preds = %3
  %6 = tail call ptr @__cxa_allocate_exception(i64 16) #9, !dbg !127
  store ptr @.str.3, ptr %6, align 16, !dbg !128, !tbaa !78
  %7 = getelementptr inbounds nuw i8, ptr %6, i64 8, !dbg !128
  store i64 %2, ptr %7, align 8, !dbg !128, !tbaa !74
  invoke void @__cxa_throw(ptr nonnull %6, ptr nonnull @_ZTIN4bank7RefusalE, ptr null) #10
          to label %20 unwind label %8, !dbg !127

8:                                                ; preds = %5
  %9 = landingpad { ptr, i32 }
          cleanup, !dbg !129
  br label %15, !dbg !129

10:                                               ; preds = %3
  %11 = sub nsw i64 0, %2, !dbg !130
  invoke void @_ZN4bank7Account3addEl(ptr noundef nonnull align 8 dereferenceable(16) %0, i64 noundef %11)
          to label %12 unwind label %13, !dbg !131

12:                                               ; preds = %10
  ret void, !dbg !133

13:                                               ; preds = %10
  %14 = landingpad { ptr, i32 }
          cleanup, !dbg !129
  br label %15, !dbg !129

15:                                               ; preds = %13, %8
  %16 = phi { ptr, i32 } [ %9, %8 ], [ %14, %13 ]
  %17 = getelementptr inbounds nuw i8, ptr %1, i64 8, !dbg !134
  %18 = load i64, ptr %17, align 8, !dbg !136, !tbaa !24
  %19 = sub nsw i64 %18, %2, !dbg !137
  store i64 %19, ptr %17, align 8, !dbg !138, !tbaa !24
  resume { ptr, i32 } %16, !dbg !129

20:                                               ; preds = %5
  unreachable
}

; Function Attrs: nofree nosync nounwind memory(none)
declare i32 @llvm.eh.typeid.for.p0(ptr) #3

declare ptr @__cxa_begin_catch(ptr) local_unnamed_addr

; Function Attrs: nofree nounwind
declare !dbg !139 noundef i32 @printf(ptr noundef readonly captures(none), ...) local_unnamed_addr #4

declare void @__cxa_end_catch() local_unnamed_addr

; Function Attrs: mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite)
declare void @llvm.lifetime.end.p0(ptr captures(none)) #1

; Function Attrs: mustprogress nounwind uwtable
define linkonce_odr dso_local void @_ZN4bank7AccountD2Ev(ptr noundef nonnull align 8 dereferenceable(16) %0) unnamed_addr #5 comdat align 2 !dbg !141 {
  ret void, !dbg !142
}

; Function Attrs: mustprogress nounwind uwtable
define linkonce_odr dso_local void @_ZN4bank7AccountD0Ev(ptr noundef nonnull align 8 dereferenceable(16) %0) unnamed_addr #5 comdat align 2 !dbg !143 {
  tail call void @_ZdlPvm(ptr noundef nonnull %0, i64 noundef 16) #11, !dbg !144
  ret void, !dbg !145
}

; Function Attrs: mustprogress nounwind uwtable
define linkonce_odr dso_local noundef i64 @_ZNK4bank7Account5floorEv(ptr noundef nonnull align 8 dereferenceable(16) %0) unnamed_addr #5 comdat align 2 !dbg !146 {
  ret i64 0, !dbg !147
}

; Function Attrs: nobuiltin nounwind
declare !dbg !148 void @_ZdlPvm(ptr noundef, i64 noundef) local_unnamed_addr #6

; Function Attrs: inlinehint mustprogress nounwind uwtable
define linkonce_odr dso_local void @_ZN4bank6CreditD0Ev(ptr noundef nonnull align 8 dereferenceable(16) %0) unnamed_addr #7 comdat align 2 !dbg !149 {
  tail call void @_ZdlPvm(ptr noundef nonnull %0, i64 noundef 16) #11, !dbg !150
  ret void, !dbg !151
}

; Function Attrs: mustprogress nounwind uwtable
define linkonce_odr dso_local noundef i64 @_ZNK4bank6Credit5floorEv(ptr noundef nonnull align 8 dereferenceable(16) %0) unnamed_addr #5 comdat align 2 !dbg !152 {
  ret i64 -500, !dbg !153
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

!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2, !3, !4, !5, !6, !7}
!llvm.ident = !{!8}
!llvm.errno.tbaa = !{!9}

!0 = distinct !DICompileUnit(language: DW_LANG_C_plus_plus_14, file: !1, producer: "Debian clang version 22.1.8 (1~deb12u1)", isOptimized: true, runtimeVersion: 0, emissionKind: LineTablesOnly, splitDebugInlining: false, nameTableKind: None)
!1 = !DIFile(filename: "ledger.cpp", directory: ".")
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
!12 = !{!"Simple C++ TBAA"}
!13 = distinct !DISubprogram(name: "main", scope: !1, file: !1, line: 47, type: !14, scopeLine: 47, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!14 = !DISubroutineType(types: !15)
!15 = !{}
!16 = !DILocation(line: 48, column: 3, scope: !13)
!17 = !DILocation(line: 11, column: 8, scope: !18, inlinedAt: !19)
!18 = distinct !DISubprogram(name: "Account", scope: !1, file: !1, line: 11, type: !14, scopeLine: 11, flags: DIFlagArtificial | DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!19 = distinct !DILocation(line: 48, column: 17, scope: !13)
!20 = !{!21, !21, i64 0}
!21 = !{!"vtable pointer", !12, i64 0}
!22 = !DILocation(line: 12, column: 8, scope: !18, inlinedAt: !19)
!23 = !DILocation(line: 12, column: 8, scope: !18, inlinedAt: !19, atomGroup: 1, atomRank: 1)
!24 = !{!25, !26, i64 8}
!25 = !{!"_ZTSN4bank7AccountE", !26, i64 8}
!26 = !{!"long", !11, i64 0}
!27 = !DILocation(line: 11, column: 8, scope: !18, inlinedAt: !28)
!28 = distinct !DILocation(line: 48, column: 26, scope: !13)
!29 = !DILocation(line: 12, column: 8, scope: !18, inlinedAt: !28)
!30 = !DILocation(line: 12, column: 8, scope: !18, inlinedAt: !28, atomGroup: 1, atomRank: 1)
!31 = !DILocation(line: 49, column: 3, scope: !13)
!32 = !DILocation(line: 12, column: 8, scope: !18, inlinedAt: !33)
!33 = distinct !DILocation(line: 22, column: 8, scope: !34, inlinedAt: !35)
!34 = distinct !DISubprogram(name: "Credit", scope: !1, file: !1, line: 22, type: !14, scopeLine: 22, flags: DIFlagArtificial | DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!35 = distinct !DILocation(line: 49, column: 16, scope: !13)
!36 = !DILocation(line: 12, column: 8, scope: !18, inlinedAt: !33, atomGroup: 1, atomRank: 1)
!37 = !DILocation(line: 22, column: 8, scope: !34, inlinedAt: !35)
!38 = !DILocation(line: 50, column: 3, scope: !13)
!39 = !DILocation(line: 50, column: 31, scope: !13, atomGroup: 1, atomRank: 1)
!40 = !{!41, !41, i64 0}
!41 = !{!"p1 _ZTSN4bank7AccountE", !42, i64 0}
!42 = !{!"any pointer", !11, i64 0}
!43 = !DILocation(line: 50, column: 31, scope: !13)
!44 = !DILocation(line: 51, column: 11, scope: !13)
!45 = !DILocation(line: 53, column: 3, scope: !13, atomGroup: 17, atomRank: 1)
!46 = !DILocation(line: 63, column: 53, scope: !13)
!47 = !DILocation(line: 63, column: 67, scope: !13)
!48 = !DILocation(line: 63, column: 81, scope: !13)
!49 = !DILocation(line: 63, column: 3, scope: !13)
!50 = !DILocation(line: 64, column: 1, scope: !13)
!51 = !DILocation(line: 64, column: 1, scope: !13, atomGroup: 15, atomRank: 1)
!52 = !DILocation(line: 54, column: 17, scope: !13)
!53 = !DILocation(line: 54, column: 30, scope: !13, atomGroup: 7, atomRank: 2)
!54 = !DILocation(line: 55, column: 43, scope: !13)
!55 = !DILocation(line: 55, column: 49, scope: !13)
!56 = !DILocation(line: 55, column: 28, scope: !13)
!57 = !DILocation(line: 55, column: 28, scope: !13, atomGroup: 8, atomRank: 2)
!58 = !DILocation(line: 55, column: 77, scope: !13)
!59 = !DILocation(line: 55, column: 84, scope: !13)
!60 = !DILocation(line: 55, column: 62, scope: !13)
!61 = !DILocation(line: 55, column: 62, scope: !13, atomGroup: 9, atomRank: 2)
!62 = !DILocation(line: 57, column: 15, scope: !13)
!63 = !DILocation(line: 57, column: 11, scope: !13, atomGroup: 10, atomRank: 2)
!64 = !DILocation(line: 0, scope: !13)
!65 = !DILocation(line: 57, column: 11, scope: !13, atomGroup: 10, atomRank: 1)
!66 = !DILocation(line: 57, column: 63, scope: !13)
!67 = !DILocation(line: 57, column: 50, scope: !13)
!68 = !DILocation(line: 57, column: 20, scope: !13)
!69 = !DILocation(line: 59, column: 5, scope: !13)
!70 = !DILocation(line: 60, column: 18, scope: !13, atomGroup: 11, atomRank: 2)
!71 = !DILocation(line: 60, column: 21, scope: !13, atomGroup: 12, atomRank: 2)
!72 = !DILocation(line: 60, column: 21, scope: !13, atomGroup: 12, atomRank: 1)
!73 = !DILocation(line: 60, column: 74, scope: !13)
!74 = !{!75, !26, i64 8}
!75 = !{!"_ZTSN4bank7RefusalE", !76, i64 0, !26, i64 8}
!76 = !{!"p1 omnipotent char", !42, i64 0}
!77 = !DILocation(line: 60, column: 90, scope: !13)
!78 = !{!75, !76, i64 0}
!79 = !DILocation(line: 60, column: 26, scope: !13)
!80 = !DILocation(line: 58, column: 55, scope: !13)
!81 = !DILocation(line: 58, column: 42, scope: !13)
!82 = !DILocation(line: 58, column: 12, scope: !13)
!83 = !DILocation(line: 61, column: 5, scope: !13)
!84 = !DILocation(line: 53, column: 52, scope: !13, atomGroup: 13, atomRank: 2)
!85 = !DILocation(line: 53, column: 40, scope: !13, atomGroup: 5, atomRank: 1)
!86 = !DILocation(line: 53, column: 3, scope: !13, atomGroup: 6, atomRank: 1)
!87 = distinct !{!87, !88, !89, !90}
!88 = !DILocation(line: 53, column: 3, scope: !13)
!89 = !DILocation(line: 62, column: 3, scope: !13)
!90 = !{!"llvm.loop.mustprogress"}
!91 = distinct !DISubprogram(name: "add", scope: !1, file: !1, line: 16, type: !14, scopeLine: 16, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!92 = !DILocation(line: 17, column: 9, scope: !91)
!93 = !DILocation(line: 17, column: 17, scope: !91)
!94 = !DILocation(line: 17, column: 28, scope: !91)
!95 = !DILocation(line: 17, column: 26, scope: !91, atomGroup: 1, atomRank: 2)
!96 = !DILocation(line: 17, column: 26, scope: !91, atomGroup: 1, atomRank: 1)
!97 = !DILocation(line: 17, column: 37, scope: !91)
!98 = !DILocation(line: 17, column: 50, scope: !91)
!99 = !DILocation(line: 18, column: 13, scope: !91)
!100 = !DILocation(line: 18, column: 13, scope: !91, atomGroup: 2, atomRank: 2)
!101 = !DILocation(line: 18, column: 13, scope: !91, atomGroup: 2, atomRank: 1)
!102 = !DILocation(line: 19, column: 3, scope: !91, atomGroup: 3, atomRank: 1)
!103 = distinct !DISubprogram(name: "transfer<290L>", scope: !1, file: !1, line: 37, type: !14, scopeLine: 37, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!104 = !DILocation(line: 32, column: 85, scope: !105, inlinedAt: !106)
!105 = distinct !DISubprogram(name: "Entry", scope: !1, file: !1, line: 32, type: !14, scopeLine: 32, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!106 = distinct !DILocation(line: 38, column: 9, scope: !103)
!107 = !DILocation(line: 39, column: 14, scope: !103, atomGroup: 1, atomRank: 2)
!108 = !DILocation(line: 39, column: 14, scope: !103, atomGroup: 1, atomRank: 1)
!109 = !DILocation(line: 39, column: 23, scope: !103)
!110 = !DILocation(line: 39, column: 36, scope: !103)
!111 = !DILocation(line: 43, column: 1, scope: !103)
!112 = !DILocation(line: 40, column: 21, scope: !103)
!113 = !DILocation(line: 32, column: 85, scope: !105, inlinedAt: !114)
!114 = distinct !DILocation(line: 40, column: 9, scope: !103)
!115 = !DILocation(line: 43, column: 1, scope: !103, atomGroup: 2, atomRank: 1)
!116 = !DILocation(line: 33, column: 22, scope: !117, inlinedAt: !118)
!117 = distinct !DISubprogram(name: "~Entry", scope: !1, file: !1, line: 33, type: !14, scopeLine: 33, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!118 = distinct !DILocation(line: 43, column: 1, scope: !103)
!119 = !DILocation(line: 33, column: 30, scope: !117, inlinedAt: !118)
!120 = !DILocation(line: 33, column: 30, scope: !117, inlinedAt: !118, atomGroup: 1, atomRank: 2)
!121 = !DILocation(line: 33, column: 30, scope: !117, inlinedAt: !118, atomGroup: 1, atomRank: 1)
!122 = distinct !DISubprogram(name: "transfer<900L>", scope: !1, file: !1, line: 37, type: !14, scopeLine: 37, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!123 = !DILocation(line: 32, column: 85, scope: !105, inlinedAt: !124)
!124 = distinct !DILocation(line: 38, column: 9, scope: !122)
!125 = !DILocation(line: 39, column: 14, scope: !122, atomGroup: 1, atomRank: 2)
!126 = !DILocation(line: 39, column: 14, scope: !122, atomGroup: 1, atomRank: 1)
!127 = !DILocation(line: 39, column: 23, scope: !122)
!128 = !DILocation(line: 39, column: 36, scope: !122)
!129 = !DILocation(line: 43, column: 1, scope: !122)
!130 = !DILocation(line: 40, column: 21, scope: !122)
!131 = !DILocation(line: 32, column: 85, scope: !105, inlinedAt: !132)
!132 = distinct !DILocation(line: 40, column: 9, scope: !122)
!133 = !DILocation(line: 43, column: 1, scope: !122, atomGroup: 2, atomRank: 1)
!134 = !DILocation(line: 33, column: 22, scope: !117, inlinedAt: !135)
!135 = distinct !DILocation(line: 43, column: 1, scope: !122)
!136 = !DILocation(line: 33, column: 30, scope: !117, inlinedAt: !135)
!137 = !DILocation(line: 33, column: 30, scope: !117, inlinedAt: !135, atomGroup: 1, atomRank: 2)
!138 = !DILocation(line: 33, column: 30, scope: !117, inlinedAt: !135, atomGroup: 1, atomRank: 1)
!139 = !DISubprogram(name: "printf", scope: !140, file: !140, line: 356, type: !14, flags: DIFlagPrototyped, spFlags: DISPFlagOptimized)
!140 = !DIFile(filename: "usr/include/stdio.h", directory: "")
!141 = distinct !DISubprogram(name: "~Account", scope: !1, file: !1, line: 13, type: !14, scopeLine: 13, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!142 = !DILocation(line: 13, column: 30, scope: !141, atomGroup: 1, atomRank: 1)
!143 = distinct !DISubprogram(name: "~Account", scope: !1, file: !1, line: 13, type: !14, scopeLine: 13, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!144 = !DILocation(line: 13, column: 30, scope: !143)
!145 = !DILocation(line: 13, column: 30, scope: !143, atomGroup: 1, atomRank: 1)
!146 = distinct !DISubprogram(name: "floor", scope: !1, file: !1, line: 14, type: !14, scopeLine: 14, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!147 = !DILocation(line: 14, column: 32, scope: !146, atomGroup: 1, atomRank: 1)
!148 = !DISubprogram(name: "operator delete", scope: !1, file: !1, type: !14, flags: DIFlagArtificial | DIFlagPrototyped, spFlags: DISPFlagOptimized)
!149 = distinct !DISubprogram(name: "~Credit", scope: !1, file: !1, line: 22, type: !14, scopeLine: 22, flags: DIFlagArtificial | DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!150 = !DILocation(line: 22, column: 8, scope: !149)
!151 = !DILocation(line: 22, column: 8, scope: !149, atomGroup: 1, atomRank: 1)
!152 = distinct !DISubprogram(name: "floor", scope: !1, file: !1, line: 23, type: !14, scopeLine: 23, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!153 = !DILocation(line: 23, column: 33, scope: !152, atomGroup: 1, atomRank: 1)
