; ModuleID = 'stack.f5546c70b4fb325b-cgu.0'
source_filename = "stack.f5546c70b4fb325b-cgu.0"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-unknown-linux-gnu"

@vtable.0 = private unnamed_addr constant <{ [24 x i8], ptr, ptr, ptr }> <{ [24 x i8] c"\00\00\00\00\00\00\00\00\08\00\00\00\00\00\00\00\08\00\00\00\00\00\00\00", ptr @"_ZN4core3ops8function6FnOnce40call_once$u7b$$u7b$vtable.shim$u7d$$u7d$17haadf90dafdeba6d6E", ptr @"_ZN3std2rt10lang_start28_$u7b$$u7b$closure$u7d$$u7d$17hfd8feaaffbf56077E", ptr @"_ZN3std2rt10lang_start28_$u7b$$u7b$closure$u7d$$u7d$17hfd8feaaffbf56077E" }>, align 8
@alloc_4f377ef63beb9119caafad135ae37a2b = private unnamed_addr constant [22 x i8] c"\C0\13 left on the stack\0A\00", align 1
@vtable.1 = private unnamed_addr constant <{ [24 x i8], ptr, ptr, ptr }> <{ [24 x i8] c"\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\01\00\00\00\00\00\00\00", ptr @"_ZN4core3ops8function6FnOnce40call_once$u7b$$u7b$vtable.shim$u7d$$u7d$17h6c2283ff5465af43E", ptr @"_ZN5stack4main28_$u7b$$u7b$closure$u7d$$u7d$17h2e58842c9b8f0f36E", ptr @"_ZN5stack4main28_$u7b$$u7b$closure$u7d$$u7d$17h2e58842c9b8f0f36E" }>, align 8
@alloc_2173ce7ee18b3657eb3ce15a11dc613b = private unnamed_addr constant [5 x i8] c"12+3*", align 1
@alloc_a64a5cfb78217ed560b71ea76c7d370d = private unnamed_addr constant [5 x i8] c"99*4/", align 1
@alloc_410e2aa9196af3782dc390a2edfff0f7 = private unnamed_addr constant [4 x i8] c"710/", align 1
@alloc_9710f2222da64f0cccde1ecfce23b03d = private unnamed_addr constant [2 x i8] c"1+", align 1
@alloc_da955bb21f4b190ca3fdad2a5fd9315b = private unnamed_addr constant [5 x i8] c"234**", align 1
@alloc_d18c4256912d8668c4a6fabc64706525 = private unnamed_addr constant [9 x i8] c"\C0\03 = \C0\01\0A\00", align 1
@alloc_c4ba8eb8624242c8d68ca4cbedbbe33d = private unnamed_addr constant [11 x i8] c"\C0\08 panics\0A\00", align 1
@alloc_6f000862aca935afc6682f130fd8d2b1 = private unnamed_addr constant [18 x i8] c"the stack is empty", align 1
@alloc_c9db5c2363f3ea0719bd4ac7fa6a0b0a = private unnamed_addr constant [9 x i8] c"stack.rs\00", align 1
@alloc_9a16e20cc6f038a52ec89cd9a90d528d = private unnamed_addr constant <{ ptr, [16 x i8] }> <{ ptr @alloc_c9db5c2363f3ea0719bd4ac7fa6a0b0a, [16 x i8] c"\08\00\00\00\00\00\00\00\12\00\00\00\16\00\00\00" }>, align 8
@alloc_15225ee92d6ecaf3eb510f4540d4fcc4 = private unnamed_addr constant <{ ptr, [16 x i8] }> <{ ptr @alloc_c9db5c2363f3ea0719bd4ac7fa6a0b0a, [16 x i8] c"\08\00\00\00\00\00\00\00 \00\00\00\11\00\00\00" }>, align 8

; std::rt::lang_start
; Function Attrs: nonlazybind uwtable
define hidden noundef i64 @_ZN3std2rt10lang_start17hc96b4d311c81f72fE(ptr noundef nonnull %main, i64 noundef %argc, ptr noundef %argv, i8 noundef %sigpipe) unnamed_addr #0 {
start:
  %_7 = alloca [8 x i8], align 8
  call void @llvm.lifetime.start.p0(ptr nonnull %_7)
  store ptr %main, ptr %_7, align 8
; call std::rt::lang_start_internal
  %_0 = call noundef i64 @_RNvNtCsjrHSEGnQ3l9_3std2rt19lang_start_internal(ptr noundef nonnull align 1 %_7, ptr noalias noundef readonly align 8 captures(address, read_provenance) dereferenceable(48) @vtable.0, i64 noundef %argc, ptr noundef %argv, i8 noundef %sigpipe)
  call void @llvm.lifetime.end.p0(ptr nonnull %_7)
  ret i64 %_0
}

; std::rt::lang_start::{{closure}}
; Function Attrs: inlinehint nonlazybind uwtable
define internal noundef i32 @"_ZN3std2rt10lang_start28_$u7b$$u7b$closure$u7d$$u7d$17hfd8feaaffbf56077E"(ptr noalias noundef readonly align 8 captures(none) dereferenceable(8) %_1) unnamed_addr #1 {
start:
  %_4 = load ptr, ptr %_1, align 8, !nonnull !4, !noundef !4
; call std::sys::backtrace::__rust_begin_short_backtrace
  tail call fastcc void @_ZN3std3sys9backtrace28__rust_begin_short_backtrace17h36eac1e169bd635cE(ptr noundef nonnull %_4) #19
  ret i32 0
}

; std::sys::backtrace::__rust_begin_short_backtrace
; Function Attrs: noinline nonlazybind uwtable
define internal fastcc void @_ZN3std3sys9backtrace28__rust_begin_short_backtrace17h36eac1e169bd635cE(ptr noundef nonnull readonly captures(none) %f) unnamed_addr #2 {
start:
  tail call void %f()
  tail call void asm sideeffect "", "~{memory}"() #20, !srcloc !5
  ret void
}

; <&T as core::fmt::Display>::fmt
; Function Attrs: nonlazybind uwtable
define internal noundef zeroext i1 @"_ZN44_$LT$$RF$T$u20$as$u20$core..fmt..Display$GT$3fmt17h461ec0525aaffd3fE"(ptr noalias noundef readonly align 8 captures(none) dereferenceable(16) %self, ptr noalias noundef align 8 dereferenceable(24) %f) unnamed_addr #0 {
start:
  %_3.0 = load ptr, ptr %self, align 8, !nonnull !4, !align !6, !noundef !4
  %0 = getelementptr inbounds nuw i8, ptr %self, i64 8
  %_3.1 = load i64, ptr %0, align 8, !noundef !4
; call <str as core::fmt::Display>::fmt
  %_0 = tail call noundef zeroext i1 @_RNvXsi_NtCsgEmfK2I1SDS_4core3fmteNtB5_7Display3fmt(ptr noalias noundef nonnull readonly align 1 captures(address, read_provenance) %_3.0, i64 noundef %_3.1, ptr noalias noundef nonnull align 8 dereferenceable(24) %f)
  ret i1 %_0
}

; core::ops::function::FnOnce::call_once{{vtable.shim}}
; Function Attrs: inlinehint mustprogress nofree norecurse nosync nounwind nonlazybind willreturn memory(none) uwtable
define internal void @"_ZN4core3ops8function6FnOnce40call_once$u7b$$u7b$vtable.shim$u7d$$u7d$17h6c2283ff5465af43E"(ptr readnone captures(none) %_1, ptr noalias readonly align 8 captures(none) %0) unnamed_addr #3 personality ptr @rust_eh_personality {
start:
  ret void
}

; core::ops::function::FnOnce::call_once{{vtable.shim}}
; Function Attrs: inlinehint nonlazybind uwtable
define internal noundef i32 @"_ZN4core3ops8function6FnOnce40call_once$u7b$$u7b$vtable.shim$u7d$$u7d$17haadf90dafdeba6d6E"(ptr noundef readonly captures(none) %_1) unnamed_addr #1 personality ptr @rust_eh_personality {
start:
  %0 = load ptr, ptr %_1, align 8, !nonnull !4, !noundef !4
; call std::sys::backtrace::__rust_begin_short_backtrace
  tail call fastcc void @_ZN3std3sys9backtrace28__rust_begin_short_backtrace17h36eac1e169bd635cE(ptr noundef nonnull readonly %0) #19, !noalias !7
  ret i32 0
}

; core::ptr::drop_in_place<core::result::Result<i64,alloc::boxed::Box<dyn core::any::Any+core::marker::Send>>>
; Function Attrs: nonlazybind uwtable
define internal fastcc void @"_ZN4core3ptr125drop_in_place$LT$core..result..Result$LT$i64$C$alloc..boxed..Box$LT$dyn$u20$core..any..Any$u2b$core..marker..Send$GT$$GT$$GT$17h49cf4882ece337b9E"(ptr %_1.0.val, ptr readonly captures(address_is_null) %_1.8.val) unnamed_addr #0 personality ptr @rust_eh_personality {
start:
  %0 = icmp eq ptr %_1.0.val, null
  br i1 %0, label %bb1, label %bb2

bb1:                                              ; preds = %_RNvXs_NtCslNYArtu3iFV_5alloc5allocNtB4_6GlobalNtNtCsgEmfK2I1SDS_4core5alloc9Allocator10deallocate.exit.i.i, %bb3.i, %start
  ret void

bb2:                                              ; preds = %start
  %1 = icmp ne ptr %_1.8.val, null
  tail call void @llvm.assume(i1 %1)
  %2 = load ptr, ptr %_1.8.val, align 8, !invariant.load !4
  %.not.i = icmp eq ptr %2, null
  br i1 %.not.i, label %bb3.i, label %is_not_null.i

is_not_null.i:                                    ; preds = %bb2
  invoke void %2(ptr noundef nonnull %_1.0.val)
          to label %bb3.i unwind label %cleanup.i

bb3.i:                                            ; preds = %is_not_null.i, %bb2
  %3 = getelementptr inbounds nuw i8, ptr %_1.8.val, i64 8
  %4 = load i64, ptr %3, align 8, !range !10, !invariant.load !4
  %5 = icmp eq i64 %4, 0
  br i1 %5, label %bb1, label %_RNvXs_NtCslNYArtu3iFV_5alloc5allocNtB4_6GlobalNtNtCsgEmfK2I1SDS_4core5alloc9Allocator10deallocate.exit.i.i

_RNvXs_NtCslNYArtu3iFV_5alloc5allocNtB4_6GlobalNtNtCsgEmfK2I1SDS_4core5alloc9Allocator10deallocate.exit.i.i: ; preds = %bb3.i
  %6 = getelementptr inbounds nuw i8, ptr %_1.8.val, i64 16
  %7 = load i64, ptr %6, align 8, !range !11, !invariant.load !4
; call __rustc::__rust_dealloc
  tail call void @_RNvCsfLfy6EI15iL_7___rustc14___rust_dealloc(ptr noundef nonnull %_1.0.val, i64 noundef %4, i64 noundef range(i64 1, -9223372036854775807) %7) #20
  br label %bb1

cleanup.i:                                        ; preds = %is_not_null.i
  %8 = landingpad { ptr, i32 }
          cleanup
  %9 = getelementptr inbounds nuw i8, ptr %_1.8.val, i64 8
  %10 = load i64, ptr %9, align 8, !range !10, !invariant.load !4
  %11 = icmp eq i64 %10, 0
  br i1 %11, label %bb1.i, label %_RNvXs_NtCslNYArtu3iFV_5alloc5allocNtB4_6GlobalNtNtCsgEmfK2I1SDS_4core5alloc9Allocator10deallocate.exit.i4.i

_RNvXs_NtCslNYArtu3iFV_5alloc5allocNtB4_6GlobalNtNtCsgEmfK2I1SDS_4core5alloc9Allocator10deallocate.exit.i4.i: ; preds = %cleanup.i
  %12 = getelementptr inbounds nuw i8, ptr %_1.8.val, i64 16
  %13 = load i64, ptr %12, align 8, !range !11, !invariant.load !4
; call __rustc::__rust_dealloc
  tail call void @_RNvCsfLfy6EI15iL_7___rustc14___rust_dealloc(ptr noundef nonnull %_1.0.val, i64 noundef %10, i64 noundef range(i64 1, -9223372036854775807) %13) #20
  br label %bb1.i

bb1.i:                                            ; preds = %_RNvXs_NtCslNYArtu3iFV_5alloc5allocNtB4_6GlobalNtNtCsgEmfK2I1SDS_4core5alloc9Allocator10deallocate.exit.i4.i, %cleanup.i
  resume { ptr, i32 } %8
}

; core::ptr::drop_in_place<stack::Stack>
; Function Attrs: nonlazybind uwtable
define internal fastcc void @"_ZN4core3ptr33drop_in_place$LT$stack..Stack$GT$17h9305ea4bd224105fE"(ptr noalias noundef nonnull readonly align 8 captures(none) dereferenceable(24) %_1) unnamed_addr #0 personality ptr @rust_eh_personality {
start:
  %args.i = alloca [16 x i8], align 8
  %_5.i = alloca [8 x i8], align 8
  %0 = getelementptr inbounds nuw i8, ptr %_1, i64 16
  %_1.val = load i64, ptr %0, align 8, !noundef !4
  %_10.i = icmp ult i64 %_1.val, 1152921504606846976
  tail call void @llvm.assume(i1 %_10.i)
  %1 = icmp eq i64 %_1.val, 0
  br i1 %1, label %bb4, label %bb2.i

bb2.i:                                            ; preds = %start
  call void @llvm.lifetime.start.p0(ptr nonnull %_5.i)
  store i64 %_1.val, ptr %_5.i, align 8
  call void @llvm.lifetime.start.p0(ptr nonnull %args.i)
  store ptr %_5.i, ptr %args.i, align 8
  %_7.sroa.4.0..sroa_idx.i = getelementptr inbounds nuw i8, ptr %args.i, i64 8
  store ptr @_RNvXsi_NtNtNtCsgEmfK2I1SDS_4core3fmt3num3impjNtB9_7Display3fmt, ptr %_7.sroa.4.0..sroa_idx.i, align 8
; invoke std::io::stdio::_print
  invoke void @_RNvNtNtCsjrHSEGnQ3l9_3std2io5stdio6__print(ptr noundef nonnull @alloc_4f377ef63beb9119caafad135ae37a2b, ptr noundef nonnull %args.i)
          to label %.noexc unwind label %cleanup

.noexc:                                           ; preds = %bb2.i
  call void @llvm.lifetime.end.p0(ptr nonnull %args.i)
  call void @llvm.lifetime.end.p0(ptr nonnull %_5.i)
  br label %bb4

cleanup:                                          ; preds = %bb2.i
  %2 = landingpad { ptr, i32 }
          cleanup
  %_1.val1 = load i64, ptr %_1, align 8
  %3 = icmp eq i64 %_1.val1, 0
  br i1 %3, label %bb1, label %bb2.i.i.i4.i

bb2.i.i.i4.i:                                     ; preds = %cleanup
  %4 = getelementptr inbounds nuw i8, ptr %_1, i64 8
  %_1.val2 = load ptr, ptr %4, align 8, !nonnull !4, !noundef !4
  %alloc_size.i.i.i.i5.i = shl nuw i64 %_1.val1, 3
; call __rustc::__rust_dealloc
  call void @_RNvCsfLfy6EI15iL_7___rustc14___rust_dealloc(ptr noundef nonnull %_1.val2, i64 noundef %alloc_size.i.i.i.i5.i, i64 noundef range(i64 1, -9223372036854775807) 8) #20
  br label %bb1

bb4:                                              ; preds = %.noexc, %start
  %_1.val3 = load i64, ptr %_1, align 8
  %5 = icmp eq i64 %_1.val3, 0
  br i1 %5, label %"_ZN4core3ptr47drop_in_place$LT$alloc..vec..Vec$LT$i64$GT$$GT$17h4716bd6fec0c2406E.exit7", label %bb2.i.i.i4.i5

bb2.i.i.i4.i5:                                    ; preds = %bb4
  %6 = getelementptr inbounds nuw i8, ptr %_1, i64 8
  %_1.val4 = load ptr, ptr %6, align 8, !nonnull !4, !noundef !4
  %alloc_size.i.i.i.i5.i6 = shl nuw i64 %_1.val3, 3
; call __rustc::__rust_dealloc
  call void @_RNvCsfLfy6EI15iL_7___rustc14___rust_dealloc(ptr noundef nonnull %_1.val4, i64 noundef %alloc_size.i.i.i.i5.i6, i64 noundef range(i64 1, -9223372036854775807) 8) #20
  br label %"_ZN4core3ptr47drop_in_place$LT$alloc..vec..Vec$LT$i64$GT$$GT$17h4716bd6fec0c2406E.exit7"

"_ZN4core3ptr47drop_in_place$LT$alloc..vec..Vec$LT$i64$GT$$GT$17h4716bd6fec0c2406E.exit7": ; preds = %bb4, %bb2.i.i.i4.i5
  ret void

bb1:                                              ; preds = %bb2.i.i.i4.i, %cleanup
  resume { ptr, i32 } %2
}

; alloc::raw_vec::RawVec<T,A>::grow_one
; Function Attrs: cold noinline nonlazybind uwtable
define internal fastcc void @"_ZN5alloc7raw_vec19RawVec$LT$T$C$A$GT$8grow_one17hef5942913220ccbbE"(ptr noalias noundef nonnull align 8 captures(none) dereferenceable(16) %self) unnamed_addr #4 {
start:
  %self1 = load i64, ptr %self, align 8, !range !10, !noundef !4
; call alloc::raw_vec::RawVecInner<A>::grow_amortized
  %0 = tail call fastcc { i64, i64 } @"_ZN5alloc7raw_vec20RawVecInner$LT$A$GT$14grow_amortized17h0487162a58998774E"(ptr noalias noundef align 8 dereferenceable(16) %self, i64 noundef %self1)
  %1 = extractvalue { i64, i64 } %0, 0
  %.not = icmp eq i64 %1, -9223372036854775807
  br i1 %.not, label %bb3, label %bb2, !prof !12

bb2:                                              ; preds = %start
  %2 = extractvalue { i64, i64 } %0, 1
; call alloc::raw_vec::handle_error
  tail call void @_RNvNtCslNYArtu3iFV_5alloc7raw_vec12handle_error(i64 noundef %1, i64 %2) #21
  unreachable

bb3:                                              ; preds = %start
  ret void
}

; alloc::raw_vec::RawVecInner<A>::finish_grow
; Function Attrs: cold nounwind nonlazybind uwtable
define internal fastcc void @"_ZN5alloc7raw_vec20RawVecInner$LT$A$GT$11finish_grow17hc48b10f441bda390E"(ptr dead_on_unwind noalias noundef nonnull writable writeonly align 8 captures(none) dereferenceable(24) initializes((0, 8)) %_0, i64 %self.0.val, ptr %self.8.val, i64 noundef range(i64 0, -1) %cap) unnamed_addr #5 {
start:
  %_33.0 = shl i64 %cap, 3
  %_33.1 = icmp ult i64 %cap, 2305843009213693952
  %_38 = icmp ult i64 %_33.0, 9223372036854775801
  %or.cond = and i1 %_33.1, %_38
  br i1 %or.cond, label %bb15, label %bb11, !prof !13

bb15:                                             ; preds = %start
  %0 = icmp eq i64 %self.0.val, 0
  br i1 %0, label %bb5, label %bb3

bb3:                                              ; preds = %bb15
  %alloc_size.i = shl nuw i64 %self.0.val, 3
  %1 = icmp ne ptr %self.8.val, null
  tail call void @llvm.assume(i1 %1)
  %cond.i.i = icmp uge i64 %_33.0, %alloc_size.i
  tail call void @llvm.assume(i1 %cond.i.i)
; call __rustc::__rust_realloc
  %raw_ptr.i.i = tail call noundef align 8 ptr @_RNvCsfLfy6EI15iL_7___rustc14___rust_realloc(ptr noundef nonnull %self.8.val, i64 noundef %alloc_size.i, i64 noundef 8, i64 noundef range(i64 0, 9223372036854775801) %_33.0) #20
  br label %bb7

bb5:                                              ; preds = %bb15
  %2 = icmp eq i64 %_33.0, 0
  br i1 %2, label %bb9, label %bb4.i.i

bb4.i.i:                                          ; preds = %bb5
; call __rustc::__rust_no_alloc_shim_is_unstable_v2
  tail call void @_RNvCsfLfy6EI15iL_7___rustc35___rust_no_alloc_shim_is_unstable_v2() #20
; call __rustc::__rust_alloc
  %3 = tail call noundef align 8 ptr @_RNvCsfLfy6EI15iL_7___rustc12___rust_alloc(i64 noundef range(i64 0, 9223372036854775801) %_33.0, i64 noundef 8) #20
  br label %bb7

bb7:                                              ; preds = %bb4.i.i, %bb3
  %raw_ptr.i.i.pn = phi ptr [ %raw_ptr.i.i, %bb3 ], [ %3, %bb4.i.i ]
  %4 = icmp eq ptr %raw_ptr.i.i.pn, null
  br i1 %4, label %bb8, label %bb9

bb8:                                              ; preds = %bb7
  %5 = getelementptr inbounds nuw i8, ptr %_0, i64 8
  store i64 8, ptr %5, align 8
  br label %bb11

bb9:                                              ; preds = %bb5, %bb7
  %raw_ptr.i.i.pn8 = phi ptr [ %raw_ptr.i.i.pn, %bb7 ], [ inttoptr (i64 8 to ptr), %bb5 ]
  %6 = getelementptr inbounds nuw i8, ptr %_0, i64 8
  store ptr %raw_ptr.i.i.pn8, ptr %6, align 8
  br label %bb11

bb11:                                             ; preds = %start, %bb9, %bb8
  %.sink9 = phi i64 [ 16, %bb9 ], [ 16, %bb8 ], [ 8, %start ]
  %_33.0.sink = phi i64 [ %_33.0, %bb9 ], [ %_33.0, %bb8 ], [ 0, %start ]
  %storemerge8 = phi i64 [ 0, %bb9 ], [ 1, %bb8 ], [ 1, %start ]
  %7 = getelementptr inbounds nuw i8, ptr %_0, i64 %.sink9
  store i64 %_33.0.sink, ptr %7, align 8
  store i64 %storemerge8, ptr %_0, align 8
  ret void
}

; alloc::raw_vec::RawVecInner<A>::grow_amortized
; Function Attrs: cold nounwind nonlazybind uwtable
define internal fastcc { i64, i64 } @"_ZN5alloc7raw_vec20RawVecInner$LT$A$GT$14grow_amortized17h0487162a58998774E"(ptr noalias noundef nonnull align 8 captures(none) dereferenceable(16) %self, i64 noundef range(i64 0, -9223372036854775808) %len) unnamed_addr #5 personality ptr @rust_eh_personality {
start:
  %self3 = alloca [24 x i8], align 8
  %_25.0 = add nuw i64 %len, 1
  %self5 = load i64, ptr %self, align 8, !range !10, !noundef !4
  %v16 = shl nuw i64 %self5, 1
  %_0.sroa.0.0.i = tail call noundef range(i64 0, -1) i64 @llvm.umax.i64(i64 range(i64 0, -1) %_25.0, i64 range(i64 0, -1) %v16)
  %_0.sroa.0.0.i16 = tail call noundef range(i64 0, -1) i64 @llvm.umax.i64(i64 range(i64 0, -1) %_0.sroa.0.0.i, i64 4)
  call void @llvm.lifetime.start.p0(ptr nonnull %self3)
  %0 = getelementptr inbounds nuw i8, ptr %self, i64 8
  %self.val15 = load ptr, ptr %0, align 8
; call alloc::raw_vec::RawVecInner<A>::finish_grow
  call fastcc void @"_ZN5alloc7raw_vec20RawVecInner$LT$A$GT$11finish_grow17hc48b10f441bda390E"(ptr noalias noundef align 8 captures(none) dereferenceable(24) %self3, i64 %self5, ptr %self.val15, i64 noundef %_0.sroa.0.0.i16)
  %_37 = load i64, ptr %self3, align 8, !range !14, !noundef !4
  %1 = trunc nuw i64 %_37 to i1
  %2 = getelementptr inbounds nuw i8, ptr %self3, i64 8
  br i1 %1, label %bb18, label %bb19

bb6:                                              ; preds = %bb18, %bb19
  %_0.sroa.5.0 = phi i64 [ undef, %bb19 ], [ %e.1, %bb18 ]
  %_0.sroa.0.0 = phi i64 [ -9223372036854775807, %bb19 ], [ %e.0, %bb18 ]
  %3 = insertvalue { i64, i64 } poison, i64 %_0.sroa.0.0, 0
  %4 = insertvalue { i64, i64 } %3, i64 %_0.sroa.5.0, 1
  ret { i64, i64 } %4

bb18:                                             ; preds = %start
  %e.0 = load i64, ptr %2, align 8, !range !15, !noundef !4
  %5 = getelementptr inbounds nuw i8, ptr %self3, i64 16
  %e.1 = load i64, ptr %5, align 8
  call void @llvm.lifetime.end.p0(ptr nonnull %self3)
  br label %bb6

bb19:                                             ; preds = %start
  %v.0 = load ptr, ptr %2, align 8, !nonnull !4, !noundef !4
  call void @llvm.lifetime.end.p0(ptr nonnull %self3)
  store ptr %v.0, ptr %0, align 8
  %6 = icmp sgt i64 %_0.sroa.0.0.i16, -1
  tail call void @llvm.assume(i1 %6)
  store i64 %_0.sroa.0.0.i16, ptr %self, align 8
  br label %bb6
}

; stack::main
; Function Attrs: nonlazybind uwtable
define hidden void @_ZN5stack4main17h6ed213fcbea0f315E() unnamed_addr #0 personality ptr @rust_eh_personality {
start:
  %0 = alloca [16 x i8], align 8
  %args1 = alloca [16 x i8], align 8
  %args = alloca [32 x i8], align 8
  %value = alloca [8 x i8], align 8
  %program = alloca [16 x i8], align 8
; call std::panicking::set_hook
  tail call void @_RNvNtCsjrHSEGnQ3l9_3std9panicking8set_hook(ptr noundef nonnull align 1 inttoptr (i64 1 to ptr), ptr noalias noundef readonly align 8 captures(address, read_provenance) dereferenceable(48) @vtable.1)
  %1 = getelementptr inbounds nuw i8, ptr %program, i64 8
  %2 = getelementptr inbounds nuw i8, ptr %0, i64 8
  %_27.sroa.4.0..sroa_idx = getelementptr inbounds nuw i8, ptr %args1, i64 8
  %_20.sroa.4.0..sroa_idx = getelementptr inbounds nuw i8, ptr %args, i64 8
  %3 = getelementptr inbounds nuw i8, ptr %args, i64 16
  %_21.sroa.4.0..sroa_idx = getelementptr inbounds nuw i8, ptr %args, i64 24
  call void @llvm.lifetime.start.p0(ptr nonnull %program)
  store ptr @alloc_2173ce7ee18b3657eb3ce15a11dc613b, ptr %program, align 8
  store i64 5, ptr %1, align 8
  call void @llvm.lifetime.start.p0(ptr nonnull %0)
  store ptr @alloc_2173ce7ee18b3657eb3ce15a11dc613b, ptr %0, align 8
  store i64 5, ptr %2, align 8
  call void asm sideeffect "", "r,~{memory}"(ptr nonnull %0) #20, !srcloc !5
  %_2.0.i.i.i = load ptr, ptr %0, align 8, !nonnull !4, !align !6, !noundef !4
  %_2.1.i.i.i = load i64, ptr %2, align 8, !noundef !4
  call void @llvm.lifetime.end.p0(ptr nonnull %0)
; invoke stack::evaluate
  %_0.i.i1.i = invoke fastcc noundef i64 @_ZN5stack8evaluate17h37341b810e204912E(ptr noalias noundef nonnull readonly align 1 captures(address, read_provenance) %_2.0.i.i.i, i64 noundef %_2.1.i.i.i) #19
          to label %bb8 unwind label %catch.i

catch.i:                                          ; preds = %start
  %4 = landingpad { ptr, i32 }
          catch ptr null
  %5 = extractvalue { ptr, i32 } %4, 0
; invoke std::panicking::catch_unwind::cleanup
  %6 = invoke { ptr, ptr } @_RNvNvNtCsjrHSEGnQ3l9_3std9panicking12catch_unwind7cleanup(ptr noundef %5)
          to label %bb21 unwind label %terminate.i.i

terminate.i.i:                                    ; preds = %catch.i.4, %catch.i.3, %catch.i.2, %catch.i.1, %catch.i
  %7 = landingpad { ptr, i32 }
          filter [0 x ptr] zeroinitializer
; call core::panicking::panic_cannot_unwind
  call void @_RNvNtCsgEmfK2I1SDS_4core9panicking19panic_cannot_unwind() #22
  unreachable

bb21:                                             ; preds = %catch.i
  %obj.0.i.i = extractvalue { ptr, ptr } %6, 0
  %obj.1.i.i = extractvalue { ptr, ptr } %6, 1
  %8 = icmp ne ptr %obj.1.i.i, null
  call void @llvm.assume(i1 %8)
  %9 = ptrtoint ptr %obj.1.i.i to i64
  %.not6 = icmp eq ptr %obj.0.i.i, null
  br i1 %.not6, label %bb8, label %bb7

bb7:                                              ; preds = %bb21
  call void @llvm.lifetime.start.p0(ptr nonnull %args1)
  store ptr %program, ptr %args1, align 8
  store ptr @"_ZN44_$LT$$RF$T$u20$as$u20$core..fmt..Display$GT$3fmt17h461ec0525aaffd3fE", ptr %_27.sroa.4.0..sroa_idx, align 8
; invoke std::io::stdio::_print
  invoke void @_RNvNtNtCsjrHSEGnQ3l9_3std2io5stdio6__print(ptr noundef nonnull @alloc_c4ba8eb8624242c8d68ca4cbedbbe33d, ptr noundef nonnull %args1)
          to label %bb2.i unwind label %cleanup2

bb8:                                              ; preds = %start, %bb21
  %_10.sroa.7.027 = phi i64 [ %9, %bb21 ], [ %_0.i.i1.i, %start ]
  call void @llvm.lifetime.start.p0(ptr nonnull %value)
  store i64 %_10.sroa.7.027, ptr %value, align 8
  call void @llvm.lifetime.start.p0(ptr nonnull %args)
  store ptr %program, ptr %args, align 8
  store ptr @"_ZN44_$LT$$RF$T$u20$as$u20$core..fmt..Display$GT$3fmt17h461ec0525aaffd3fE", ptr %_20.sroa.4.0..sroa_idx, align 8
  store ptr %value, ptr %3, align 8
  store ptr @_RNvXse_NtNtNtCsgEmfK2I1SDS_4core3fmt3num3impxNtB9_7Display3fmt, ptr %_21.sroa.4.0..sroa_idx, align 8
; invoke std::io::stdio::_print
  invoke void @_RNvNtNtCsjrHSEGnQ3l9_3std2io5stdio6__print(ptr noundef nonnull @alloc_d18c4256912d8668c4a6fabc64706525, ptr noundef nonnull %args)
          to label %bb11.thread unwind label %cleanup2

cleanup2:                                         ; preds = %bb8.4, %bb7.4, %bb8.3, %bb7.3, %bb8.2, %bb7.2, %bb8.1, %bb7.1, %bb7, %bb8
  %_10.sroa.0.032 = phi ptr [ %obj.0.i.i, %bb7 ], [ null, %bb8 ], [ %obj.0.i.i.1, %bb7.1 ], [ null, %bb8.1 ], [ %obj.0.i.i.2, %bb7.2 ], [ null, %bb8.2 ], [ %obj.0.i.i.3, %bb7.3 ], [ null, %bb8.3 ], [ %obj.0.i.i.4, %bb7.4 ], [ null, %bb8.4 ]
  %_10.sroa.7.029 = phi i64 [ %9, %bb7 ], [ %_10.sroa.7.027, %bb8 ], [ %28, %bb7.1 ], [ %_10.sroa.7.027.1, %bb8.1 ], [ %39, %bb7.2 ], [ %_10.sroa.7.027.2, %bb8.2 ], [ %50, %bb7.3 ], [ %_10.sroa.7.027.3, %bb8.3 ], [ %61, %bb7.4 ], [ %_10.sroa.7.027.4, %bb8.4 ]
  %10 = landingpad { ptr, i32 }
          cleanup
  %11 = inttoptr i64 %_10.sroa.7.029 to ptr
; invoke core::ptr::drop_in_place<core::result::Result<i64,alloc::boxed::Box<dyn core::any::Any+core::marker::Send>>>
  invoke fastcc void @"_ZN4core3ptr125drop_in_place$LT$core..result..Result$LT$i64$C$alloc..boxed..Box$LT$dyn$u20$core..any..Any$u2b$core..marker..Send$GT$$GT$$GT$17h49cf4882ece337b9E"(ptr %_10.sroa.0.032, ptr %11) #23
          to label %bb16 unwind label %terminate

bb11.thread:                                      ; preds = %bb8
  call void @llvm.lifetime.end.p0(ptr nonnull %args)
  call void @llvm.lifetime.end.p0(ptr nonnull %value)
  br label %bb12

bb2.i:                                            ; preds = %bb7
  call void @llvm.lifetime.end.p0(ptr nonnull %args1)
  %12 = load ptr, ptr %obj.1.i.i, align 8, !invariant.load !4
  %.not.i.i = icmp eq ptr %12, null
  br i1 %.not.i.i, label %bb3.i.i, label %is_not_null.i.i

is_not_null.i.i:                                  ; preds = %bb2.i
  invoke void %12(ptr noundef nonnull %obj.0.i.i)
          to label %bb3.i.i unwind label %cleanup.i.i

bb3.i.i:                                          ; preds = %is_not_null.i.i, %bb2.i
  %13 = getelementptr inbounds nuw i8, ptr %obj.1.i.i, i64 8
  %14 = load i64, ptr %13, align 8, !range !10, !invariant.load !4
  %15 = icmp eq i64 %14, 0
  br i1 %15, label %bb12, label %_RNvXs_NtCslNYArtu3iFV_5alloc5allocNtB4_6GlobalNtNtCsgEmfK2I1SDS_4core5alloc9Allocator10deallocate.exit.i.i.i

_RNvXs_NtCslNYArtu3iFV_5alloc5allocNtB4_6GlobalNtNtCsgEmfK2I1SDS_4core5alloc9Allocator10deallocate.exit.i.i.i: ; preds = %bb3.i.i
  %16 = getelementptr inbounds nuw i8, ptr %obj.1.i.i, i64 16
  %17 = load i64, ptr %16, align 8, !range !11, !invariant.load !4
; call __rustc::__rust_dealloc
  call void @_RNvCsfLfy6EI15iL_7___rustc14___rust_dealloc(ptr noundef nonnull %obj.0.i.i, i64 noundef %14, i64 noundef range(i64 1, -9223372036854775807) %17) #20
  br label %bb12

cleanup.i.i:                                      ; preds = %is_not_null.i.i.4, %is_not_null.i.i.3, %is_not_null.i.i.2, %is_not_null.i.i.1, %is_not_null.i.i
  %obj.0.i.i.lcssa = phi ptr [ %obj.0.i.i, %is_not_null.i.i ], [ %obj.0.i.i.1, %is_not_null.i.i.1 ], [ %obj.0.i.i.2, %is_not_null.i.i.2 ], [ %obj.0.i.i.3, %is_not_null.i.i.3 ], [ %obj.0.i.i.4, %is_not_null.i.i.4 ]
  %obj.1.i.i.lcssa = phi ptr [ %obj.1.i.i, %is_not_null.i.i ], [ %obj.1.i.i.1, %is_not_null.i.i.1 ], [ %obj.1.i.i.2, %is_not_null.i.i.2 ], [ %obj.1.i.i.3, %is_not_null.i.i.3 ], [ %obj.1.i.i.4, %is_not_null.i.i.4 ]
  %18 = landingpad { ptr, i32 }
          cleanup
  %19 = getelementptr inbounds nuw i8, ptr %obj.1.i.i.lcssa, i64 8
  %20 = load i64, ptr %19, align 8, !range !10, !invariant.load !4
  %21 = icmp eq i64 %20, 0
  br i1 %21, label %bb16, label %_RNvXs_NtCslNYArtu3iFV_5alloc5allocNtB4_6GlobalNtNtCsgEmfK2I1SDS_4core5alloc9Allocator10deallocate.exit.i4.i.i

_RNvXs_NtCslNYArtu3iFV_5alloc5allocNtB4_6GlobalNtNtCsgEmfK2I1SDS_4core5alloc9Allocator10deallocate.exit.i4.i.i: ; preds = %cleanup.i.i
  %22 = getelementptr inbounds nuw i8, ptr %obj.1.i.i.lcssa, i64 16
  %23 = load i64, ptr %22, align 8, !range !11, !invariant.load !4
; call __rustc::__rust_dealloc
  call void @_RNvCsfLfy6EI15iL_7___rustc14___rust_dealloc(ptr noundef nonnull %obj.0.i.i.lcssa, i64 noundef %20, i64 noundef range(i64 1, -9223372036854775807) %23) #20
  br label %bb16

bb12:                                             ; preds = %_RNvXs_NtCslNYArtu3iFV_5alloc5allocNtB4_6GlobalNtNtCsgEmfK2I1SDS_4core5alloc9Allocator10deallocate.exit.i.i.i, %bb3.i.i, %bb11.thread
  call void @llvm.lifetime.end.p0(ptr nonnull %program)
  call void @llvm.lifetime.start.p0(ptr nonnull %program)
  store ptr @alloc_a64a5cfb78217ed560b71ea76c7d370d, ptr %program, align 8
  store i64 5, ptr %1, align 8
  call void @llvm.lifetime.start.p0(ptr nonnull %0)
  store ptr @alloc_a64a5cfb78217ed560b71ea76c7d370d, ptr %0, align 8
  store i64 5, ptr %2, align 8
  call void asm sideeffect "", "r,~{memory}"(ptr nonnull %0) #20, !srcloc !5
  %_2.0.i.i.i.1 = load ptr, ptr %0, align 8, !nonnull !4, !align !6, !noundef !4
  %_2.1.i.i.i.1 = load i64, ptr %2, align 8, !noundef !4
  call void @llvm.lifetime.end.p0(ptr nonnull %0)
; invoke stack::evaluate
  %_0.i.i1.i.1 = invoke fastcc noundef i64 @_ZN5stack8evaluate17h37341b810e204912E(ptr noalias noundef nonnull readonly align 1 captures(address, read_provenance) %_2.0.i.i.i.1, i64 noundef %_2.1.i.i.i.1) #19
          to label %bb8.1 unwind label %catch.i.1

catch.i.1:                                        ; preds = %bb12
  %24 = landingpad { ptr, i32 }
          catch ptr null
  %25 = extractvalue { ptr, i32 } %24, 0
; invoke std::panicking::catch_unwind::cleanup
  %26 = invoke { ptr, ptr } @_RNvNvNtCsjrHSEGnQ3l9_3std9panicking12catch_unwind7cleanup(ptr noundef %25)
          to label %bb21.1 unwind label %terminate.i.i

bb21.1:                                           ; preds = %catch.i.1
  %obj.0.i.i.1 = extractvalue { ptr, ptr } %26, 0
  %obj.1.i.i.1 = extractvalue { ptr, ptr } %26, 1
  %27 = icmp ne ptr %obj.1.i.i.1, null
  call void @llvm.assume(i1 %27)
  %28 = ptrtoint ptr %obj.1.i.i.1 to i64
  %.not6.1 = icmp eq ptr %obj.0.i.i.1, null
  br i1 %.not6.1, label %bb8.1, label %bb7.1

bb7.1:                                            ; preds = %bb21.1
  call void @llvm.lifetime.start.p0(ptr nonnull %args1)
  store ptr %program, ptr %args1, align 8
  store ptr @"_ZN44_$LT$$RF$T$u20$as$u20$core..fmt..Display$GT$3fmt17h461ec0525aaffd3fE", ptr %_27.sroa.4.0..sroa_idx, align 8
; invoke std::io::stdio::_print
  invoke void @_RNvNtNtCsjrHSEGnQ3l9_3std2io5stdio6__print(ptr noundef nonnull @alloc_c4ba8eb8624242c8d68ca4cbedbbe33d, ptr noundef nonnull %args1)
          to label %bb2.i.1 unwind label %cleanup2

bb2.i.1:                                          ; preds = %bb7.1
  call void @llvm.lifetime.end.p0(ptr nonnull %args1)
  %29 = load ptr, ptr %obj.1.i.i.1, align 8, !invariant.load !4
  %.not.i.i.1 = icmp eq ptr %29, null
  br i1 %.not.i.i.1, label %bb3.i.i.1, label %is_not_null.i.i.1

is_not_null.i.i.1:                                ; preds = %bb2.i.1
  invoke void %29(ptr noundef nonnull %obj.0.i.i.1)
          to label %bb3.i.i.1 unwind label %cleanup.i.i

bb3.i.i.1:                                        ; preds = %is_not_null.i.i.1, %bb2.i.1
  %30 = getelementptr inbounds nuw i8, ptr %obj.1.i.i.1, i64 8
  %31 = load i64, ptr %30, align 8, !range !10, !invariant.load !4
  %32 = icmp eq i64 %31, 0
  br i1 %32, label %bb12.1, label %_RNvXs_NtCslNYArtu3iFV_5alloc5allocNtB4_6GlobalNtNtCsgEmfK2I1SDS_4core5alloc9Allocator10deallocate.exit.i.i.i.1

_RNvXs_NtCslNYArtu3iFV_5alloc5allocNtB4_6GlobalNtNtCsgEmfK2I1SDS_4core5alloc9Allocator10deallocate.exit.i.i.i.1: ; preds = %bb3.i.i.1
  %33 = getelementptr inbounds nuw i8, ptr %obj.1.i.i.1, i64 16
  %34 = load i64, ptr %33, align 8, !range !11, !invariant.load !4
; call __rustc::__rust_dealloc
  call void @_RNvCsfLfy6EI15iL_7___rustc14___rust_dealloc(ptr noundef nonnull %obj.0.i.i.1, i64 noundef %31, i64 noundef range(i64 1, -9223372036854775807) %34) #20
  br label %bb12.1

bb8.1:                                            ; preds = %bb21.1, %bb12
  %_10.sroa.7.027.1 = phi i64 [ %28, %bb21.1 ], [ %_0.i.i1.i.1, %bb12 ]
  call void @llvm.lifetime.start.p0(ptr nonnull %value)
  store i64 %_10.sroa.7.027.1, ptr %value, align 8
  call void @llvm.lifetime.start.p0(ptr nonnull %args)
  store ptr %program, ptr %args, align 8
  store ptr @"_ZN44_$LT$$RF$T$u20$as$u20$core..fmt..Display$GT$3fmt17h461ec0525aaffd3fE", ptr %_20.sroa.4.0..sroa_idx, align 8
  store ptr %value, ptr %3, align 8
  store ptr @_RNvXse_NtNtNtCsgEmfK2I1SDS_4core3fmt3num3impxNtB9_7Display3fmt, ptr %_21.sroa.4.0..sroa_idx, align 8
; invoke std::io::stdio::_print
  invoke void @_RNvNtNtCsjrHSEGnQ3l9_3std2io5stdio6__print(ptr noundef nonnull @alloc_d18c4256912d8668c4a6fabc64706525, ptr noundef nonnull %args)
          to label %bb11.thread.1 unwind label %cleanup2

bb11.thread.1:                                    ; preds = %bb8.1
  call void @llvm.lifetime.end.p0(ptr nonnull %args)
  call void @llvm.lifetime.end.p0(ptr nonnull %value)
  br label %bb12.1

bb12.1:                                           ; preds = %bb11.thread.1, %_RNvXs_NtCslNYArtu3iFV_5alloc5allocNtB4_6GlobalNtNtCsgEmfK2I1SDS_4core5alloc9Allocator10deallocate.exit.i.i.i.1, %bb3.i.i.1
  call void @llvm.lifetime.end.p0(ptr nonnull %program)
  call void @llvm.lifetime.start.p0(ptr nonnull %program)
  store ptr @alloc_410e2aa9196af3782dc390a2edfff0f7, ptr %program, align 8
  store i64 4, ptr %1, align 8
  call void @llvm.lifetime.start.p0(ptr nonnull %0)
  store ptr @alloc_410e2aa9196af3782dc390a2edfff0f7, ptr %0, align 8
  store i64 4, ptr %2, align 8
  call void asm sideeffect "", "r,~{memory}"(ptr nonnull %0) #20, !srcloc !5
  %_2.0.i.i.i.2 = load ptr, ptr %0, align 8, !nonnull !4, !align !6, !noundef !4
  %_2.1.i.i.i.2 = load i64, ptr %2, align 8, !noundef !4
  call void @llvm.lifetime.end.p0(ptr nonnull %0)
; invoke stack::evaluate
  %_0.i.i1.i.2 = invoke fastcc noundef i64 @_ZN5stack8evaluate17h37341b810e204912E(ptr noalias noundef nonnull readonly align 1 captures(address, read_provenance) %_2.0.i.i.i.2, i64 noundef %_2.1.i.i.i.2) #19
          to label %bb8.2 unwind label %catch.i.2

catch.i.2:                                        ; preds = %bb12.1
  %35 = landingpad { ptr, i32 }
          catch ptr null
  %36 = extractvalue { ptr, i32 } %35, 0
; invoke std::panicking::catch_unwind::cleanup
  %37 = invoke { ptr, ptr } @_RNvNvNtCsjrHSEGnQ3l9_3std9panicking12catch_unwind7cleanup(ptr noundef %36)
          to label %bb21.2 unwind label %terminate.i.i

bb21.2:                                           ; preds = %catch.i.2
  %obj.0.i.i.2 = extractvalue { ptr, ptr } %37, 0
  %obj.1.i.i.2 = extractvalue { ptr, ptr } %37, 1
  %38 = icmp ne ptr %obj.1.i.i.2, null
  call void @llvm.assume(i1 %38)
  %39 = ptrtoint ptr %obj.1.i.i.2 to i64
  %.not6.2 = icmp eq ptr %obj.0.i.i.2, null
  br i1 %.not6.2, label %bb8.2, label %bb7.2

bb7.2:                                            ; preds = %bb21.2
  call void @llvm.lifetime.start.p0(ptr nonnull %args1)
  store ptr %program, ptr %args1, align 8
  store ptr @"_ZN44_$LT$$RF$T$u20$as$u20$core..fmt..Display$GT$3fmt17h461ec0525aaffd3fE", ptr %_27.sroa.4.0..sroa_idx, align 8
; invoke std::io::stdio::_print
  invoke void @_RNvNtNtCsjrHSEGnQ3l9_3std2io5stdio6__print(ptr noundef nonnull @alloc_c4ba8eb8624242c8d68ca4cbedbbe33d, ptr noundef nonnull %args1)
          to label %bb2.i.2 unwind label %cleanup2

bb2.i.2:                                          ; preds = %bb7.2
  call void @llvm.lifetime.end.p0(ptr nonnull %args1)
  %40 = load ptr, ptr %obj.1.i.i.2, align 8, !invariant.load !4
  %.not.i.i.2 = icmp eq ptr %40, null
  br i1 %.not.i.i.2, label %bb3.i.i.2, label %is_not_null.i.i.2

is_not_null.i.i.2:                                ; preds = %bb2.i.2
  invoke void %40(ptr noundef nonnull %obj.0.i.i.2)
          to label %bb3.i.i.2 unwind label %cleanup.i.i

bb3.i.i.2:                                        ; preds = %is_not_null.i.i.2, %bb2.i.2
  %41 = getelementptr inbounds nuw i8, ptr %obj.1.i.i.2, i64 8
  %42 = load i64, ptr %41, align 8, !range !10, !invariant.load !4
  %43 = icmp eq i64 %42, 0
  br i1 %43, label %bb12.2, label %_RNvXs_NtCslNYArtu3iFV_5alloc5allocNtB4_6GlobalNtNtCsgEmfK2I1SDS_4core5alloc9Allocator10deallocate.exit.i.i.i.2

_RNvXs_NtCslNYArtu3iFV_5alloc5allocNtB4_6GlobalNtNtCsgEmfK2I1SDS_4core5alloc9Allocator10deallocate.exit.i.i.i.2: ; preds = %bb3.i.i.2
  %44 = getelementptr inbounds nuw i8, ptr %obj.1.i.i.2, i64 16
  %45 = load i64, ptr %44, align 8, !range !11, !invariant.load !4
; call __rustc::__rust_dealloc
  call void @_RNvCsfLfy6EI15iL_7___rustc14___rust_dealloc(ptr noundef nonnull %obj.0.i.i.2, i64 noundef %42, i64 noundef range(i64 1, -9223372036854775807) %45) #20
  br label %bb12.2

bb8.2:                                            ; preds = %bb21.2, %bb12.1
  %_10.sroa.7.027.2 = phi i64 [ %39, %bb21.2 ], [ %_0.i.i1.i.2, %bb12.1 ]
  call void @llvm.lifetime.start.p0(ptr nonnull %value)
  store i64 %_10.sroa.7.027.2, ptr %value, align 8
  call void @llvm.lifetime.start.p0(ptr nonnull %args)
  store ptr %program, ptr %args, align 8
  store ptr @"_ZN44_$LT$$RF$T$u20$as$u20$core..fmt..Display$GT$3fmt17h461ec0525aaffd3fE", ptr %_20.sroa.4.0..sroa_idx, align 8
  store ptr %value, ptr %3, align 8
  store ptr @_RNvXse_NtNtNtCsgEmfK2I1SDS_4core3fmt3num3impxNtB9_7Display3fmt, ptr %_21.sroa.4.0..sroa_idx, align 8
; invoke std::io::stdio::_print
  invoke void @_RNvNtNtCsjrHSEGnQ3l9_3std2io5stdio6__print(ptr noundef nonnull @alloc_d18c4256912d8668c4a6fabc64706525, ptr noundef nonnull %args)
          to label %bb11.thread.2 unwind label %cleanup2

bb11.thread.2:                                    ; preds = %bb8.2
  call void @llvm.lifetime.end.p0(ptr nonnull %args)
  call void @llvm.lifetime.end.p0(ptr nonnull %value)
  br label %bb12.2

bb12.2:                                           ; preds = %bb11.thread.2, %_RNvXs_NtCslNYArtu3iFV_5alloc5allocNtB4_6GlobalNtNtCsgEmfK2I1SDS_4core5alloc9Allocator10deallocate.exit.i.i.i.2, %bb3.i.i.2
  call void @llvm.lifetime.end.p0(ptr nonnull %program)
  call void @llvm.lifetime.start.p0(ptr nonnull %program)
  store ptr @alloc_9710f2222da64f0cccde1ecfce23b03d, ptr %program, align 8
  store i64 2, ptr %1, align 8
  call void @llvm.lifetime.start.p0(ptr nonnull %0)
  store ptr @alloc_9710f2222da64f0cccde1ecfce23b03d, ptr %0, align 8
  store i64 2, ptr %2, align 8
  call void asm sideeffect "", "r,~{memory}"(ptr nonnull %0) #20, !srcloc !5
  %_2.0.i.i.i.3 = load ptr, ptr %0, align 8, !nonnull !4, !align !6, !noundef !4
  %_2.1.i.i.i.3 = load i64, ptr %2, align 8, !noundef !4
  call void @llvm.lifetime.end.p0(ptr nonnull %0)
; invoke stack::evaluate
  %_0.i.i1.i.3 = invoke fastcc noundef i64 @_ZN5stack8evaluate17h37341b810e204912E(ptr noalias noundef nonnull readonly align 1 captures(address, read_provenance) %_2.0.i.i.i.3, i64 noundef %_2.1.i.i.i.3) #19
          to label %bb8.3 unwind label %catch.i.3

catch.i.3:                                        ; preds = %bb12.2
  %46 = landingpad { ptr, i32 }
          catch ptr null
  %47 = extractvalue { ptr, i32 } %46, 0
; invoke std::panicking::catch_unwind::cleanup
  %48 = invoke { ptr, ptr } @_RNvNvNtCsjrHSEGnQ3l9_3std9panicking12catch_unwind7cleanup(ptr noundef %47)
          to label %bb21.3 unwind label %terminate.i.i

bb21.3:                                           ; preds = %catch.i.3
  %obj.0.i.i.3 = extractvalue { ptr, ptr } %48, 0
  %obj.1.i.i.3 = extractvalue { ptr, ptr } %48, 1
  %49 = icmp ne ptr %obj.1.i.i.3, null
  call void @llvm.assume(i1 %49)
  %50 = ptrtoint ptr %obj.1.i.i.3 to i64
  %.not6.3 = icmp eq ptr %obj.0.i.i.3, null
  br i1 %.not6.3, label %bb8.3, label %bb7.3

bb7.3:                                            ; preds = %bb21.3
  call void @llvm.lifetime.start.p0(ptr nonnull %args1)
  store ptr %program, ptr %args1, align 8
  store ptr @"_ZN44_$LT$$RF$T$u20$as$u20$core..fmt..Display$GT$3fmt17h461ec0525aaffd3fE", ptr %_27.sroa.4.0..sroa_idx, align 8
; invoke std::io::stdio::_print
  invoke void @_RNvNtNtCsjrHSEGnQ3l9_3std2io5stdio6__print(ptr noundef nonnull @alloc_c4ba8eb8624242c8d68ca4cbedbbe33d, ptr noundef nonnull %args1)
          to label %bb2.i.3 unwind label %cleanup2

bb2.i.3:                                          ; preds = %bb7.3
  call void @llvm.lifetime.end.p0(ptr nonnull %args1)
  %51 = load ptr, ptr %obj.1.i.i.3, align 8, !invariant.load !4
  %.not.i.i.3 = icmp eq ptr %51, null
  br i1 %.not.i.i.3, label %bb3.i.i.3, label %is_not_null.i.i.3

is_not_null.i.i.3:                                ; preds = %bb2.i.3
  invoke void %51(ptr noundef nonnull %obj.0.i.i.3)
          to label %bb3.i.i.3 unwind label %cleanup.i.i

bb3.i.i.3:                                        ; preds = %is_not_null.i.i.3, %bb2.i.3
  %52 = getelementptr inbounds nuw i8, ptr %obj.1.i.i.3, i64 8
  %53 = load i64, ptr %52, align 8, !range !10, !invariant.load !4
  %54 = icmp eq i64 %53, 0
  br i1 %54, label %bb12.3, label %_RNvXs_NtCslNYArtu3iFV_5alloc5allocNtB4_6GlobalNtNtCsgEmfK2I1SDS_4core5alloc9Allocator10deallocate.exit.i.i.i.3

_RNvXs_NtCslNYArtu3iFV_5alloc5allocNtB4_6GlobalNtNtCsgEmfK2I1SDS_4core5alloc9Allocator10deallocate.exit.i.i.i.3: ; preds = %bb3.i.i.3
  %55 = getelementptr inbounds nuw i8, ptr %obj.1.i.i.3, i64 16
  %56 = load i64, ptr %55, align 8, !range !11, !invariant.load !4
; call __rustc::__rust_dealloc
  call void @_RNvCsfLfy6EI15iL_7___rustc14___rust_dealloc(ptr noundef nonnull %obj.0.i.i.3, i64 noundef %53, i64 noundef range(i64 1, -9223372036854775807) %56) #20
  br label %bb12.3

bb8.3:                                            ; preds = %bb21.3, %bb12.2
  %_10.sroa.7.027.3 = phi i64 [ %50, %bb21.3 ], [ %_0.i.i1.i.3, %bb12.2 ]
  call void @llvm.lifetime.start.p0(ptr nonnull %value)
  store i64 %_10.sroa.7.027.3, ptr %value, align 8
  call void @llvm.lifetime.start.p0(ptr nonnull %args)
  store ptr %program, ptr %args, align 8
  store ptr @"_ZN44_$LT$$RF$T$u20$as$u20$core..fmt..Display$GT$3fmt17h461ec0525aaffd3fE", ptr %_20.sroa.4.0..sroa_idx, align 8
  store ptr %value, ptr %3, align 8
  store ptr @_RNvXse_NtNtNtCsgEmfK2I1SDS_4core3fmt3num3impxNtB9_7Display3fmt, ptr %_21.sroa.4.0..sroa_idx, align 8
; invoke std::io::stdio::_print
  invoke void @_RNvNtNtCsjrHSEGnQ3l9_3std2io5stdio6__print(ptr noundef nonnull @alloc_d18c4256912d8668c4a6fabc64706525, ptr noundef nonnull %args)
          to label %bb11.thread.3 unwind label %cleanup2

bb11.thread.3:                                    ; preds = %bb8.3
  call void @llvm.lifetime.end.p0(ptr nonnull %args)
  call void @llvm.lifetime.end.p0(ptr nonnull %value)
  br label %bb12.3

bb12.3:                                           ; preds = %bb11.thread.3, %_RNvXs_NtCslNYArtu3iFV_5alloc5allocNtB4_6GlobalNtNtCsgEmfK2I1SDS_4core5alloc9Allocator10deallocate.exit.i.i.i.3, %bb3.i.i.3
  call void @llvm.lifetime.end.p0(ptr nonnull %program)
  call void @llvm.lifetime.start.p0(ptr nonnull %program)
  store ptr @alloc_da955bb21f4b190ca3fdad2a5fd9315b, ptr %program, align 8
  store i64 5, ptr %1, align 8
  call void @llvm.lifetime.start.p0(ptr nonnull %0)
  store ptr @alloc_da955bb21f4b190ca3fdad2a5fd9315b, ptr %0, align 8
  store i64 5, ptr %2, align 8
  call void asm sideeffect "", "r,~{memory}"(ptr nonnull %0) #20, !srcloc !5
  %_2.0.i.i.i.4 = load ptr, ptr %0, align 8, !nonnull !4, !align !6, !noundef !4
  %_2.1.i.i.i.4 = load i64, ptr %2, align 8, !noundef !4
  call void @llvm.lifetime.end.p0(ptr nonnull %0)
; invoke stack::evaluate
  %_0.i.i1.i.4 = invoke fastcc noundef i64 @_ZN5stack8evaluate17h37341b810e204912E(ptr noalias noundef nonnull readonly align 1 captures(address, read_provenance) %_2.0.i.i.i.4, i64 noundef %_2.1.i.i.i.4) #19
          to label %bb8.4 unwind label %catch.i.4

catch.i.4:                                        ; preds = %bb12.3
  %57 = landingpad { ptr, i32 }
          catch ptr null
  %58 = extractvalue { ptr, i32 } %57, 0
; invoke std::panicking::catch_unwind::cleanup
  %59 = invoke { ptr, ptr } @_RNvNvNtCsjrHSEGnQ3l9_3std9panicking12catch_unwind7cleanup(ptr noundef %58)
          to label %bb21.4 unwind label %terminate.i.i

bb21.4:                                           ; preds = %catch.i.4
  %obj.0.i.i.4 = extractvalue { ptr, ptr } %59, 0
  %obj.1.i.i.4 = extractvalue { ptr, ptr } %59, 1
  %60 = icmp ne ptr %obj.1.i.i.4, null
  call void @llvm.assume(i1 %60)
  %61 = ptrtoint ptr %obj.1.i.i.4 to i64
  %.not6.4 = icmp eq ptr %obj.0.i.i.4, null
  br i1 %.not6.4, label %bb8.4, label %bb7.4

bb7.4:                                            ; preds = %bb21.4
  call void @llvm.lifetime.start.p0(ptr nonnull %args1)
  store ptr %program, ptr %args1, align 8
  store ptr @"_ZN44_$LT$$RF$T$u20$as$u20$core..fmt..Display$GT$3fmt17h461ec0525aaffd3fE", ptr %_27.sroa.4.0..sroa_idx, align 8
; invoke std::io::stdio::_print
  invoke void @_RNvNtNtCsjrHSEGnQ3l9_3std2io5stdio6__print(ptr noundef nonnull @alloc_c4ba8eb8624242c8d68ca4cbedbbe33d, ptr noundef nonnull %args1)
          to label %bb2.i.4 unwind label %cleanup2

bb2.i.4:                                          ; preds = %bb7.4
  call void @llvm.lifetime.end.p0(ptr nonnull %args1)
  %62 = load ptr, ptr %obj.1.i.i.4, align 8, !invariant.load !4
  %.not.i.i.4 = icmp eq ptr %62, null
  br i1 %.not.i.i.4, label %bb3.i.i.4, label %is_not_null.i.i.4

is_not_null.i.i.4:                                ; preds = %bb2.i.4
  invoke void %62(ptr noundef nonnull %obj.0.i.i.4)
          to label %bb3.i.i.4 unwind label %cleanup.i.i

bb3.i.i.4:                                        ; preds = %is_not_null.i.i.4, %bb2.i.4
  %63 = getelementptr inbounds nuw i8, ptr %obj.1.i.i.4, i64 8
  %64 = load i64, ptr %63, align 8, !range !10, !invariant.load !4
  %65 = icmp eq i64 %64, 0
  br i1 %65, label %bb12.4, label %_RNvXs_NtCslNYArtu3iFV_5alloc5allocNtB4_6GlobalNtNtCsgEmfK2I1SDS_4core5alloc9Allocator10deallocate.exit.i.i.i.4

_RNvXs_NtCslNYArtu3iFV_5alloc5allocNtB4_6GlobalNtNtCsgEmfK2I1SDS_4core5alloc9Allocator10deallocate.exit.i.i.i.4: ; preds = %bb3.i.i.4
  %66 = getelementptr inbounds nuw i8, ptr %obj.1.i.i.4, i64 16
  %67 = load i64, ptr %66, align 8, !range !11, !invariant.load !4
; call __rustc::__rust_dealloc
  call void @_RNvCsfLfy6EI15iL_7___rustc14___rust_dealloc(ptr noundef nonnull %obj.0.i.i.4, i64 noundef %64, i64 noundef range(i64 1, -9223372036854775807) %67) #20
  br label %bb12.4

bb8.4:                                            ; preds = %bb21.4, %bb12.3
  %_10.sroa.7.027.4 = phi i64 [ %61, %bb21.4 ], [ %_0.i.i1.i.4, %bb12.3 ]
  call void @llvm.lifetime.start.p0(ptr nonnull %value)
  store i64 %_10.sroa.7.027.4, ptr %value, align 8
  call void @llvm.lifetime.start.p0(ptr nonnull %args)
  store ptr %program, ptr %args, align 8
  store ptr @"_ZN44_$LT$$RF$T$u20$as$u20$core..fmt..Display$GT$3fmt17h461ec0525aaffd3fE", ptr %_20.sroa.4.0..sroa_idx, align 8
  store ptr %value, ptr %3, align 8
  store ptr @_RNvXse_NtNtNtCsgEmfK2I1SDS_4core3fmt3num3impxNtB9_7Display3fmt, ptr %_21.sroa.4.0..sroa_idx, align 8
; invoke std::io::stdio::_print
  invoke void @_RNvNtNtCsjrHSEGnQ3l9_3std2io5stdio6__print(ptr noundef nonnull @alloc_d18c4256912d8668c4a6fabc64706525, ptr noundef nonnull %args)
          to label %bb11.thread.4 unwind label %cleanup2

bb11.thread.4:                                    ; preds = %bb8.4
  call void @llvm.lifetime.end.p0(ptr nonnull %args)
  call void @llvm.lifetime.end.p0(ptr nonnull %value)
  br label %bb12.4

bb12.4:                                           ; preds = %bb11.thread.4, %_RNvXs_NtCslNYArtu3iFV_5alloc5allocNtB4_6GlobalNtNtCsgEmfK2I1SDS_4core5alloc9Allocator10deallocate.exit.i.i.i.4, %bb3.i.i.4
  call void @llvm.lifetime.end.p0(ptr nonnull %program)
  ret void

terminate:                                        ; preds = %cleanup2
  %68 = landingpad { ptr, i32 }
          filter [0 x ptr] zeroinitializer
; call core::panicking::panic_in_cleanup
  call void @_RNvNtCsgEmfK2I1SDS_4core9panicking16panic_in_cleanup() #22
  unreachable

bb16:                                             ; preds = %cleanup.i.i, %_RNvXs_NtCslNYArtu3iFV_5alloc5allocNtB4_6GlobalNtNtCsgEmfK2I1SDS_4core5alloc9Allocator10deallocate.exit.i4.i.i, %cleanup2
  %.pn = phi { ptr, i32 } [ %10, %cleanup2 ], [ %18, %cleanup.i.i ], [ %18, %_RNvXs_NtCslNYArtu3iFV_5alloc5allocNtB4_6GlobalNtNtCsgEmfK2I1SDS_4core5alloc9Allocator10deallocate.exit.i4.i.i ]
  resume { ptr, i32 } %.pn
}

; stack::main::{{closure}}
; Function Attrs: inlinehint mustprogress nofree norecurse nosync nounwind nonlazybind willreturn memory(none) uwtable
define internal void @"_ZN5stack4main28_$u7b$$u7b$closure$u7d$$u7d$17h2e58842c9b8f0f36E"(ptr noalias nonnull readonly align 1 captures(none) %_1, ptr noalias readonly align 8 captures(none) %_2) unnamed_addr #3 {
start:
  ret void
}

; stack::Stack::pop
; Function Attrs: noinline nonlazybind uwtable
define internal fastcc noundef i64 @_ZN5stack5Stack3pop17h4a2eefee07ee400dE(ptr noalias noundef nonnull align 8 captures(none) dereferenceable(24) %self) unnamed_addr #2 {
start:
  %0 = getelementptr inbounds nuw i8, ptr %self, i64 16
  %_3 = load i64, ptr %0, align 8, !noundef !4
  %1 = icmp eq i64 %_3, 0
  br i1 %1, label %bb1, label %bb2, !prof !16

bb1:                                              ; preds = %start
; call core::option::expect_failed
  tail call void @_RNvNtCsgEmfK2I1SDS_4core6option13expect_failed(ptr noalias noundef nonnull readonly align 1 captures(address, read_provenance) @alloc_6f000862aca935afc6682f130fd8d2b1, i64 noundef 18, ptr noalias noundef readonly align 8 captures(address, read_provenance) dereferenceable(24) @alloc_9a16e20cc6f038a52ec89cd9a90d528d) #24
  unreachable

bb2:                                              ; preds = %start
  %2 = add nsw i64 %_3, -1
  store i64 %2, ptr %0, align 8
  %_11 = load i64, ptr %self, align 8, !range !10, !noundef !4
  %_4 = icmp samesign ult i64 %2, %_11
  tail call void @llvm.assume(i1 %_4)
  %3 = getelementptr inbounds nuw i8, ptr %self, i64 8
  %_12 = load ptr, ptr %3, align 8, !nonnull !4, !noundef !4
  %_13 = icmp ult i64 %_3, 1152921504606846977
  tail call void @llvm.assume(i1 %_13)
  %_8 = getelementptr inbounds nuw i64, ptr %_12, i64 %2
  %_7 = load i64, ptr %_8, align 8, !noundef !4
  ret i64 %_7
}

; stack::evaluate
; Function Attrs: noinline nonlazybind uwtable
define internal fastcc noundef i64 @_ZN5stack8evaluate17h37341b810e204912E(ptr noalias noundef nonnull readonly align 1 captures(address) %program.0, i64 noundef range(i64 0, -9223372036854775808) %program.1) unnamed_addr #2 personality ptr @rust_eh_personality {
start:
  %args.i.i = alloca [16 x i8], align 8
  %_5.i.i = alloca [8 x i8], align 8
  %stack = alloca [24 x i8], align 8
  call void @llvm.lifetime.start.p0(ptr nonnull %stack)
  store i64 0, ptr %stack, align 8
  %_3.sroa.4.0.stack.sroa_idx = getelementptr inbounds nuw i8, ptr %stack, i64 8
  store ptr inttoptr (i64 8 to ptr), ptr %_3.sroa.4.0.stack.sroa_idx, align 8
  %_3.sroa.5.0.stack.sroa_idx = getelementptr inbounds nuw i8, ptr %stack, i64 16
  store i64 0, ptr %_3.sroa.5.0.stack.sroa_idx, align 8
  %_34 = getelementptr inbounds nuw i8, ptr %program.0, i64 %program.1
  %_413 = icmp samesign eq i64 %program.1, 0
  br i1 %_413, label %bb22, label %bb23

bb23:                                             ; preds = %start, %bb1.backedge
  %iter.sroa.0.04 = phi ptr [ %_47, %bb1.backedge ], [ %program.0, %start ]
  %_47 = getelementptr inbounds nuw i8, ptr %iter.sroa.0.04, i64 1
  %sign = load i8, ptr %iter.sroa.0.04, align 1, !noundef !4
  %0 = add i8 %sign, -48
  %or.cond = icmp ult i8 %0, 10
  br i1 %or.cond, label %bb3, label %bb4

bb22:                                             ; preds = %bb1.backedge, %start
; invoke stack::Stack::pop
  %_0 = invoke fastcc noundef i64 @_ZN5stack5Stack3pop17h4a2eefee07ee400dE(ptr noalias noundef align 8 dereferenceable(24) %stack)
          to label %bb18 unwind label %cleanup.loopexit.split-lp

bb4:                                              ; preds = %bb23
  switch i8 %sign, label %bb1.backedge [
    i8 43, label %bb8
    i8 42, label %bb7
    i8 47, label %bb6
  ]

bb1.backedge:                                     ; preds = %bb4, %"_ZN5alloc3vec16Vec$LT$T$C$A$GT$8push_mut17h70d2275e70f76db9E.exit"
  %_41 = icmp eq ptr %_47, %_34
  br i1 %_41, label %bb22, label %bb23

bb3:                                              ; preds = %bb23
  %1 = zext nneg i8 %0 to i64
  br label %bb17

bb8:                                              ; preds = %bb4
; invoke stack::Stack::pop
  %_11 = invoke fastcc noundef i64 @_ZN5stack5Stack3pop17h4a2eefee07ee400dE(ptr noalias noundef align 8 dereferenceable(24) %stack)
          to label %bb9 unwind label %cleanup.loopexit

bb7:                                              ; preds = %bb4
; invoke stack::Stack::pop
  %_15 = invoke fastcc noundef i64 @_ZN5stack5Stack3pop17h4a2eefee07ee400dE(ptr noalias noundef align 8 dereferenceable(24) %stack)
          to label %bb11 unwind label %cleanup.loopexit

bb6:                                              ; preds = %bb4
; invoke stack::Stack::pop
  %divisor = invoke fastcc noundef i64 @_ZN5stack5Stack3pop17h4a2eefee07ee400dE(ptr noalias noundef align 8 dereferenceable(24) %stack)
          to label %bb13 unwind label %cleanup.loopexit

cleanup.loopexit:                                 ; preds = %bb8, %bb9, %bb7, %bb11, %bb6, %bb13, %bb1.i
  %lpad.loopexit = landingpad { ptr, i32 }
          cleanup
  br label %cleanup

cleanup.loopexit.split-lp:                        ; preds = %panic, %panic1, %bb22
  %lpad.loopexit.split-lp = landingpad { ptr, i32 }
          cleanup
  br label %cleanup

cleanup:                                          ; preds = %cleanup.loopexit.split-lp, %cleanup.loopexit
  %lpad.phi = phi { ptr, i32 } [ %lpad.loopexit, %cleanup.loopexit ], [ %lpad.loopexit.split-lp, %cleanup.loopexit.split-lp ]
; invoke core::ptr::drop_in_place<stack::Stack>
  invoke fastcc void @"_ZN4core3ptr33drop_in_place$LT$stack..Stack$GT$17h9305ea4bd224105fE"(ptr noalias noundef align 8 dereferenceable(24) %stack) #23
          to label %common.resume unwind label %terminate

bb9:                                              ; preds = %bb8
; invoke stack::Stack::pop
  %_13 = invoke fastcc noundef i64 @_ZN5stack5Stack3pop17h4a2eefee07ee400dE(ptr noalias noundef align 8 dereferenceable(24) %stack)
          to label %bb10 unwind label %cleanup.loopexit

bb10:                                             ; preds = %bb9
  %2 = add i64 %_13, %_11
  br label %bb17

bb17:                                             ; preds = %bb3, %bb16, %bb12, %bb10
  %value.sroa.0.0 = phi i64 [ %1, %bb3 ], [ %2, %bb10 ], [ %4, %bb12 ], [ %5, %bb16 ]
  tail call void @llvm.experimental.noalias.scope.decl(metadata !17)
  %len.i = load i64, ptr %_3.sroa.5.0.stack.sroa_idx, align 8, !alias.scope !17, !noundef !4
  %self1.i = load i64, ptr %stack, align 8, !range !10, !alias.scope !17, !noundef !4
  %_4.i = icmp eq i64 %len.i, %self1.i
  br i1 %_4.i, label %bb1.i, label %"_ZN5alloc3vec16Vec$LT$T$C$A$GT$8push_mut17h70d2275e70f76db9E.exit"

bb1.i:                                            ; preds = %bb17
; invoke alloc::raw_vec::RawVec<T,A>::grow_one
  invoke fastcc void @"_ZN5alloc7raw_vec19RawVec$LT$T$C$A$GT$8grow_one17hef5942913220ccbbE"(ptr noalias noundef nonnull align 8 dereferenceable(24) %stack)
          to label %"_ZN5alloc3vec16Vec$LT$T$C$A$GT$8push_mut17h70d2275e70f76db9E.exit" unwind label %cleanup.loopexit

"_ZN5alloc3vec16Vec$LT$T$C$A$GT$8push_mut17h70d2275e70f76db9E.exit": ; preds = %bb1.i, %bb17
  %_14.i = load ptr, ptr %_3.sroa.4.0.stack.sroa_idx, align 8, !alias.scope !17, !nonnull !4, !noundef !4
  %end.i = getelementptr inbounds nuw i64, ptr %_14.i, i64 %len.i
  store i64 %value.sroa.0.0, ptr %end.i, align 8, !noalias !17
  %3 = add i64 %len.i, 1
  store i64 %3, ptr %_3.sroa.5.0.stack.sroa_idx, align 8, !alias.scope !17
  br label %bb1.backedge

bb11:                                             ; preds = %bb7
; invoke stack::Stack::pop
  %_17 = invoke fastcc noundef i64 @_ZN5stack5Stack3pop17h4a2eefee07ee400dE(ptr noalias noundef align 8 dereferenceable(24) %stack)
          to label %bb12 unwind label %cleanup.loopexit

bb12:                                             ; preds = %bb11
  %4 = mul i64 %_17, %_15
  br label %bb17

bb13:                                             ; preds = %bb6
; invoke stack::Stack::pop
  %_21 = invoke fastcc noundef i64 @_ZN5stack5Stack3pop17h4a2eefee07ee400dE(ptr noalias noundef align 8 dereferenceable(24) %stack)
          to label %bb14 unwind label %cleanup.loopexit

bb14:                                             ; preds = %bb13
  %_23 = icmp eq i64 %divisor, 0
  br i1 %_23, label %panic, label %bb15

bb15:                                             ; preds = %bb14
  %_24 = icmp eq i64 %divisor, -1
  %_25 = icmp eq i64 %_21, -9223372036854775808
  %_26 = and i1 %_24, %_25
  br i1 %_26, label %panic1, label %bb16

panic:                                            ; preds = %bb14
; invoke core::panicking::panic_const::panic_const_div_by_zero
  invoke void @_RNvNtNtCsgEmfK2I1SDS_4core9panicking11panic_const23panic_const_div_by_zero(ptr noalias noundef readonly align 8 captures(address, read_provenance) dereferenceable(24) @alloc_15225ee92d6ecaf3eb510f4540d4fcc4) #21
          to label %unreachable unwind label %cleanup.loopexit.split-lp

unreachable:                                      ; preds = %panic1, %panic
  unreachable

bb16:                                             ; preds = %bb15
  %5 = sdiv i64 %_21, %divisor
  br label %bb17

panic1:                                           ; preds = %bb15
; invoke core::panicking::panic_const::panic_const_div_overflow
  invoke void @_RNvNtNtCsgEmfK2I1SDS_4core9panicking11panic_const24panic_const_div_overflow(ptr noalias noundef readonly align 8 captures(address, read_provenance) dereferenceable(24) @alloc_15225ee92d6ecaf3eb510f4540d4fcc4) #21
          to label %unreachable unwind label %cleanup.loopexit.split-lp

bb18:                                             ; preds = %bb22
  tail call void @llvm.experimental.noalias.scope.decl(metadata !20)
  %_1.val.i = load i64, ptr %_3.sroa.5.0.stack.sroa_idx, align 8, !alias.scope !20, !noundef !4
  %_10.i.i = icmp ult i64 %_1.val.i, 1152921504606846976
  tail call void @llvm.assume(i1 %_10.i.i)
  %6 = icmp eq i64 %_1.val.i, 0
  br i1 %6, label %bb4.i, label %bb2.i.i

bb2.i.i:                                          ; preds = %bb18
  call void @llvm.lifetime.start.p0(ptr nonnull %_5.i.i), !noalias !20
  store i64 %_1.val.i, ptr %_5.i.i, align 8, !noalias !20
  call void @llvm.lifetime.start.p0(ptr nonnull %args.i.i), !noalias !20
  store ptr %_5.i.i, ptr %args.i.i, align 8, !noalias !20
  %_7.sroa.4.0..sroa_idx.i.i = getelementptr inbounds nuw i8, ptr %args.i.i, i64 8
  store ptr @_RNvXsi_NtNtNtCsgEmfK2I1SDS_4core3fmt3num3impjNtB9_7Display3fmt, ptr %_7.sroa.4.0..sroa_idx.i.i, align 8, !noalias !20
; invoke std::io::stdio::_print
  invoke void @_RNvNtNtCsjrHSEGnQ3l9_3std2io5stdio6__print(ptr noundef nonnull @alloc_4f377ef63beb9119caafad135ae37a2b, ptr noundef nonnull %args.i.i)
          to label %.noexc.i unwind label %cleanup.i, !noalias !20

.noexc.i:                                         ; preds = %bb2.i.i
  call void @llvm.lifetime.end.p0(ptr nonnull %args.i.i), !noalias !20
  call void @llvm.lifetime.end.p0(ptr nonnull %_5.i.i), !noalias !20
  br label %bb4.i

cleanup.i:                                        ; preds = %bb2.i.i
  %7 = landingpad { ptr, i32 }
          cleanup
  %_1.val1.i = load i64, ptr %stack, align 8, !alias.scope !20
  %8 = icmp eq i64 %_1.val1.i, 0
  br i1 %8, label %common.resume, label %bb2.i.i.i4.i.i

bb2.i.i.i4.i.i:                                   ; preds = %cleanup.i
  %_1.val2.i = load ptr, ptr %_3.sroa.4.0.stack.sroa_idx, align 8, !alias.scope !20, !nonnull !4, !noundef !4
  %alloc_size.i.i.i.i5.i.i = shl nuw i64 %_1.val1.i, 3
; call __rustc::__rust_dealloc
  call void @_RNvCsfLfy6EI15iL_7___rustc14___rust_dealloc(ptr noundef nonnull %_1.val2.i, i64 noundef %alloc_size.i.i.i.i5.i.i, i64 noundef range(i64 1, -9223372036854775807) 8) #20, !noalias !20
  br label %common.resume

bb4.i:                                            ; preds = %.noexc.i, %bb18
  %_1.val3.i = load i64, ptr %stack, align 8, !alias.scope !20
  %9 = icmp eq i64 %_1.val3.i, 0
  br i1 %9, label %"_ZN4core3ptr33drop_in_place$LT$stack..Stack$GT$17h9305ea4bd224105fE.exit", label %bb2.i.i.i4.i5.i

bb2.i.i.i4.i5.i:                                  ; preds = %bb4.i
  %_1.val4.i = load ptr, ptr %_3.sroa.4.0.stack.sroa_idx, align 8, !alias.scope !20, !nonnull !4, !noundef !4
  %alloc_size.i.i.i.i5.i6.i = shl nuw i64 %_1.val3.i, 3
; call __rustc::__rust_dealloc
  call void @_RNvCsfLfy6EI15iL_7___rustc14___rust_dealloc(ptr noundef nonnull %_1.val4.i, i64 noundef %alloc_size.i.i.i.i5.i6.i, i64 noundef range(i64 1, -9223372036854775807) 8) #20, !noalias !20
  br label %"_ZN4core3ptr33drop_in_place$LT$stack..Stack$GT$17h9305ea4bd224105fE.exit"

common.resume:                                    ; preds = %cleanup, %cleanup.i, %bb2.i.i.i4.i.i
  %common.resume.op = phi { ptr, i32 } [ %7, %cleanup.i ], [ %7, %bb2.i.i.i4.i.i ], [ %lpad.phi, %cleanup ]
  resume { ptr, i32 } %common.resume.op

"_ZN4core3ptr33drop_in_place$LT$stack..Stack$GT$17h9305ea4bd224105fE.exit": ; preds = %bb4.i, %bb2.i.i.i4.i5.i
  call void @llvm.lifetime.end.p0(ptr nonnull %stack)
  ret i64 %_0

terminate:                                        ; preds = %cleanup
  %10 = landingpad { ptr, i32 }
          filter [0 x ptr] zeroinitializer
; call core::panicking::panic_in_cleanup
  tail call void @_RNvNtCsgEmfK2I1SDS_4core9panicking16panic_in_cleanup() #22
  unreachable
}

; Function Attrs: mustprogress nocallback nofree nosync nounwind willreturn memory(inaccessiblemem: write)
declare void @llvm.assume(i1 noundef) #6

; Function Attrs: mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite)
declare void @llvm.lifetime.start.p0(ptr captures(none)) #7

; Function Attrs: mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite)
declare void @llvm.lifetime.end.p0(ptr captures(none)) #7

; __rustc::__rust_dealloc
; Function Attrs: nounwind nonlazybind allockind("free") uwtable
declare void @_RNvCsfLfy6EI15iL_7___rustc14___rust_dealloc(ptr allocptr noundef captures(address), i64 noundef, i64 noundef range(i64 1, -9223372036854775807)) unnamed_addr #8

; __rustc::__rust_realloc
; Function Attrs: nounwind nonlazybind allockind("realloc,aligned") allocsize(3) uwtable
declare noalias noundef ptr @_RNvCsfLfy6EI15iL_7___rustc14___rust_realloc(ptr allocptr noundef, i64 noundef, i64 allocalign noundef range(i64 1, -9223372036854775807), i64 noundef) unnamed_addr #9

; __rustc::__rust_no_alloc_shim_is_unstable_v2
; Function Attrs: nounwind nonlazybind uwtable
declare void @_RNvCsfLfy6EI15iL_7___rustc35___rust_no_alloc_shim_is_unstable_v2() unnamed_addr #10

; __rustc::__rust_alloc
; Function Attrs: nounwind nonlazybind allockind("alloc,uninitialized,aligned") allocsize(0) uwtable
declare noalias noundef ptr @_RNvCsfLfy6EI15iL_7___rustc12___rust_alloc(i64 noundef, i64 allocalign noundef range(i64 1, -9223372036854775807)) unnamed_addr #11

; std::rt::lang_start_internal
; Function Attrs: nonlazybind uwtable
declare noundef i64 @_RNvNtCsjrHSEGnQ3l9_3std2rt19lang_start_internal(ptr noundef nonnull align 1, ptr noalias noundef readonly align 8 captures(address, read_provenance) dereferenceable(48), i64 noundef, ptr noundef, i8 noundef) unnamed_addr #0

; Function Attrs: nounwind nonlazybind uwtable
declare noundef range(i32 0, 10) i32 @rust_eh_personality(i32 noundef, i32 noundef, i64 noundef, ptr noundef, ptr noundef) unnamed_addr #10

; std::panicking::catch_unwind::cleanup
; Function Attrs: cold minsize nonlazybind optsize uwtable
declare { ptr, ptr } @_RNvNvNtCsjrHSEGnQ3l9_3std9panicking12catch_unwind7cleanup(ptr noundef) unnamed_addr #12

; core::panicking::panic_cannot_unwind
; Function Attrs: cold minsize noinline noreturn nounwind nonlazybind optsize uwtable
declare void @_RNvNtCsgEmfK2I1SDS_4core9panicking19panic_cannot_unwind() unnamed_addr #13

; <str as core::fmt::Display>::fmt
; Function Attrs: nonlazybind uwtable
declare noundef zeroext i1 @_RNvXsi_NtCsgEmfK2I1SDS_4core3fmteNtB5_7Display3fmt(ptr noalias noundef nonnull readonly align 1 captures(address, read_provenance), i64 noundef, ptr noalias noundef align 8 dereferenceable(24)) unnamed_addr #0

; core::panicking::panic_in_cleanup
; Function Attrs: cold minsize noinline noreturn nounwind nonlazybind optsize uwtable
declare void @_RNvNtCsgEmfK2I1SDS_4core9panicking16panic_in_cleanup() unnamed_addr #13

; <usize as core::fmt::Display>::fmt
; Function Attrs: nonlazybind uwtable
declare noundef zeroext i1 @_RNvXsi_NtNtNtCsgEmfK2I1SDS_4core3fmt3num3impjNtB9_7Display3fmt(ptr noalias noundef readonly align 8 captures(address, read_provenance) dereferenceable(8), ptr noalias noundef align 8 dereferenceable(24)) unnamed_addr #0

; std::io::stdio::_print
; Function Attrs: nonlazybind uwtable
declare void @_RNvNtNtCsjrHSEGnQ3l9_3std2io5stdio6__print(ptr noundef nonnull, ptr noundef nonnull) unnamed_addr #0

; alloc::raw_vec::handle_error
; Function Attrs: cold minsize noreturn nonlazybind optsize uwtable
declare void @_RNvNtCslNYArtu3iFV_5alloc7raw_vec12handle_error(i64 noundef range(i64 0, -9223372036854775807), i64) unnamed_addr #14

; std::panicking::set_hook
; Function Attrs: nonlazybind uwtable
declare void @_RNvNtCsjrHSEGnQ3l9_3std9panicking8set_hook(ptr noundef nonnull align 1, ptr noalias noundef readonly align 8 captures(address, read_provenance) dereferenceable(48)) unnamed_addr #0

; <i64 as core::fmt::Display>::fmt
; Function Attrs: nonlazybind uwtable
declare noundef zeroext i1 @_RNvXse_NtNtNtCsgEmfK2I1SDS_4core3fmt3num3impxNtB9_7Display3fmt(ptr noalias noundef readonly align 8 captures(address, read_provenance) dereferenceable(8), ptr noalias noundef align 8 dereferenceable(24)) unnamed_addr #0

; core::option::expect_failed
; Function Attrs: cold noinline noreturn nonlazybind uwtable
declare void @_RNvNtCsgEmfK2I1SDS_4core6option13expect_failed(ptr noalias noundef nonnull readonly align 1 captures(address, read_provenance), i64 noundef, ptr noalias noundef readonly align 8 captures(address, read_provenance) dereferenceable(24)) unnamed_addr #15

; core::panicking::panic_const::panic_const_div_by_zero
; Function Attrs: cold noinline noreturn nonlazybind uwtable
declare void @_RNvNtNtCsgEmfK2I1SDS_4core9panicking11panic_const23panic_const_div_by_zero(ptr noalias noundef readonly align 8 captures(address, read_provenance) dereferenceable(24)) unnamed_addr #15

; core::panicking::panic_const::panic_const_div_overflow
; Function Attrs: cold noinline noreturn nonlazybind uwtable
declare void @_RNvNtNtCsgEmfK2I1SDS_4core9panicking11panic_const24panic_const_div_overflow(ptr noalias noundef readonly align 8 captures(address, read_provenance) dereferenceable(24)) unnamed_addr #15

; Function Attrs: nonlazybind
define noundef i32 @main(i32 %0, ptr %1) unnamed_addr #16 {
top:
  %_7.i = alloca [8 x i8], align 8
  %2 = sext i32 %0 to i64
  call void @llvm.lifetime.start.p0(ptr nonnull %_7.i)
  store ptr @_ZN5stack4main17h6ed213fcbea0f315E, ptr %_7.i, align 8
; call std::rt::lang_start_internal
  %_0.i = call noundef i64 @_RNvNtCsjrHSEGnQ3l9_3std2rt19lang_start_internal(ptr noundef nonnull align 1 %_7.i, ptr noalias noundef readonly align 8 captures(address, read_provenance) dereferenceable(48) @vtable.0, i64 noundef %2, ptr noundef %1, i8 noundef 0)
  call void @llvm.lifetime.end.p0(ptr nonnull %_7.i)
  %3 = trunc i64 %_0.i to i32
  ret i32 %3
}

; Function Attrs: nocallback nofree nosync nounwind willreturn memory(inaccessiblemem: readwrite)
declare void @llvm.experimental.noalias.scope.decl(metadata) #17

; Function Attrs: nocallback nocreateundeforpoison nofree nosync nounwind speculatable willreturn memory(none)
declare i64 @llvm.umax.i64(i64, i64) #18

attributes #0 = { nonlazybind uwtable "probe-stack"="inline-asm" "target-cpu"="x86-64" }
attributes #1 = { inlinehint nonlazybind uwtable "probe-stack"="inline-asm" "target-cpu"="x86-64" }
attributes #2 = { noinline nonlazybind uwtable "probe-stack"="inline-asm" "target-cpu"="x86-64" }
attributes #3 = { inlinehint mustprogress nofree norecurse nosync nounwind nonlazybind willreturn memory(none) uwtable "probe-stack"="inline-asm" "target-cpu"="x86-64" }
attributes #4 = { cold noinline nonlazybind uwtable "probe-stack"="inline-asm" "target-cpu"="x86-64" }
attributes #5 = { cold nounwind nonlazybind uwtable "probe-stack"="inline-asm" "target-cpu"="x86-64" }
attributes #6 = { mustprogress nocallback nofree nosync nounwind willreturn memory(inaccessiblemem: write) }
attributes #7 = { mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite) }
attributes #8 = { nounwind nonlazybind allockind("free") uwtable "alloc-family"="__rust_alloc" "probe-stack"="inline-asm" "target-cpu"="x86-64" }
attributes #9 = { nounwind nonlazybind allockind("realloc,aligned") allocsize(3) uwtable "alloc-family"="__rust_alloc" "probe-stack"="inline-asm" "target-cpu"="x86-64" }
attributes #10 = { nounwind nonlazybind uwtable "probe-stack"="inline-asm" "target-cpu"="x86-64" }
attributes #11 = { nounwind nonlazybind allockind("alloc,uninitialized,aligned") allocsize(0) uwtable "alloc-family"="__rust_alloc" "alloc-variant-zeroed"="_RNvCsfLfy6EI15iL_7___rustc19___rust_alloc_zeroed" "probe-stack"="inline-asm" "target-cpu"="x86-64" }
attributes #12 = { cold minsize nonlazybind optsize uwtable "probe-stack"="inline-asm" "target-cpu"="x86-64" }
attributes #13 = { cold minsize noinline noreturn nounwind nonlazybind optsize uwtable "probe-stack"="inline-asm" "target-cpu"="x86-64" }
attributes #14 = { cold minsize noreturn nonlazybind optsize uwtable "probe-stack"="inline-asm" "target-cpu"="x86-64" }
attributes #15 = { cold noinline noreturn nonlazybind uwtable "probe-stack"="inline-asm" "target-cpu"="x86-64" }
attributes #16 = { nonlazybind "probe-stack"="inline-asm" "target-cpu"="x86-64" }
attributes #17 = { nocallback nofree nosync nounwind willreturn memory(inaccessiblemem: readwrite) }
attributes #18 = { nocallback nocreateundeforpoison nofree nosync nounwind speculatable willreturn memory(none) }
attributes #19 = { noinline }
attributes #20 = { nounwind }
attributes #21 = { noreturn }
attributes #22 = { cold noreturn nounwind }
attributes #23 = { cold }
attributes #24 = { noinline noreturn }

!llvm.module.flags = !{!0, !1, !2}
!llvm.ident = !{!3}

!0 = !{i32 8, !"PIC Level", i32 2}
!1 = !{i32 7, !"PIE Level", i32 2}
!2 = !{i32 2, !"RtLibUseGOT", i32 1}
!3 = !{!"rustc version 1.95.0 (59807616e 2026-04-14)"}
!4 = !{}
!5 = !{i64 1200297330623367}
!6 = !{i64 1}
!7 = !{!8}
!8 = distinct !{!8, !9, !"_ZN3std2rt10lang_start28_$u7b$$u7b$closure$u7d$$u7d$17hfd8feaaffbf56077E: %_1"}
!9 = distinct !{!9, !"_ZN3std2rt10lang_start28_$u7b$$u7b$closure$u7d$$u7d$17hfd8feaaffbf56077E"}
!10 = !{i64 0, i64 -9223372036854775808}
!11 = !{i64 1, i64 536870913}
!12 = !{!"branch_weights", !"expected", i32 2000, i32 1}
!13 = !{!"branch_weights", i32 2000, i32 2002}
!14 = !{i64 0, i64 2}
!15 = !{i64 0, i64 -9223372036854775807}
!16 = !{!"branch_weights", !"expected", i32 1, i32 2000}
!17 = !{!18}
!18 = distinct !{!18, !19, !"_ZN5alloc3vec16Vec$LT$T$C$A$GT$8push_mut17h70d2275e70f76db9E: %self"}
!19 = distinct !{!19, !"_ZN5alloc3vec16Vec$LT$T$C$A$GT$8push_mut17h70d2275e70f76db9E"}
!20 = !{!21}
!21 = distinct !{!21, !22, !"_ZN4core3ptr33drop_in_place$LT$stack..Stack$GT$17h9305ea4bd224105fE: %_1"}
!22 = distinct !{!22, !"_ZN4core3ptr33drop_in_place$LT$stack..Stack$GT$17h9305ea4bd224105fE"}
