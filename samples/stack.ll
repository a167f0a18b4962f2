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
@__rustc_debug_gdb_scripts_section__ = linkonce_odr unnamed_addr constant [34 x i8] c"\01gdb_load_rust_pretty_printers.py\00", section ".debug_gdb_scripts", align 1

; std::rt::lang_start
; Function Attrs: nonlazybind uwtable
define hidden noundef i64 @_ZN3std2rt10lang_start17hc96b4d311c81f72fE(ptr noundef nonnull %main, i64 noundef %argc, ptr noundef %argv, i8 noundef %sigpipe) unnamed_addr #0 !dbg !8 {
start:
  %_7 = alloca [8 x i8], align 8
  call void @llvm.lifetime.start.p0(ptr nonnull %_7), !dbg !14
  store ptr %main, ptr %_7, align 8, !dbg !14
; call std::rt::lang_start_internal
  %_0 = call noundef i64 @_RNvNtCsjrHSEGnQ3l9_3std2rt19lang_start_internal(ptr noundef nonnull align 1 %_7, ptr noalias noundef readonly align 8 captures(address, read_provenance) dereferenceable(48) @vtable.0, i64 noundef %argc, ptr noundef %argv, i8 noundef %sigpipe), !dbg !15
  call void @llvm.lifetime.end.p0(ptr nonnull %_7), !dbg !16
  ret i64 %_0, !dbg !17
}

; std::rt::lang_start::{{closure}}
; Function Attrs: inlinehint nonlazybind uwtable
define internal noundef i32 @"_ZN3std2rt10lang_start28_$u7b$$u7b$closure$u7d$$u7d$17hfd8feaaffbf56077E"(ptr noalias noundef readonly align 8 captures(none) dereferenceable(8) %_1) unnamed_addr #1 !dbg !18 {
start:
  %_4 = load ptr, ptr %_1, align 8, !dbg !20, !nonnull !13, !noundef !13
; call std::sys::backtrace::__rust_begin_short_backtrace
  tail call fastcc void @_ZN3std3sys9backtrace28__rust_begin_short_backtrace17h36eac1e169bd635cE(ptr noundef nonnull %_4) #19, !dbg !21
  ret i32 0, !dbg !22
}

; std::sys::backtrace::__rust_begin_short_backtrace
; Function Attrs: noinline nonlazybind uwtable
define internal fastcc void @_ZN3std3sys9backtrace28__rust_begin_short_backtrace17h36eac1e169bd635cE(ptr noundef nonnull readonly captures(none) %f) unnamed_addr #2 !dbg !23 {
start:
  tail call void %f(), !dbg !27
  tail call void asm sideeffect "", "~{memory}"() #20, !dbg !35, !srcloc !41
  ret void, !dbg !42
}

; <&T as core::fmt::Display>::fmt
; Function Attrs: nonlazybind uwtable
define internal noundef zeroext i1 @"_ZN44_$LT$$RF$T$u20$as$u20$core..fmt..Display$GT$3fmt17h461ec0525aaffd3fE"(ptr noalias noundef readonly align 8 captures(none) dereferenceable(16) %self, ptr noalias noundef align 8 dereferenceable(24) %f) unnamed_addr #0 !dbg !43 {
start:
  %_3.0 = load ptr, ptr %self, align 8, !dbg !47, !nonnull !13, !align !48, !noundef !13
  %0 = getelementptr inbounds nuw i8, ptr %self, i64 8, !dbg !47
  %_3.1 = load i64, ptr %0, align 8, !dbg !47, !noundef !13
; call <str as core::fmt::Display>::fmt
  %_0 = tail call noundef zeroext i1 @_RNvXsi_NtCsgEmfK2I1SDS_4core3fmteNtB5_7Display3fmt(ptr noalias noundef nonnull readonly align 1 captures(address, read_provenance) %_3.0, i64 noundef %_3.1, ptr noalias noundef nonnull align 8 dereferenceable(24) %f), !dbg !49
  ret i1 %_0, !dbg !50
}

; core::ops::function::FnOnce::call_once{{vtable.shim}}
; Function Attrs: inlinehint mustprogress nofree norecurse nosync nounwind nonlazybind willreturn memory(none) uwtable
define internal void @"_ZN4core3ops8function6FnOnce40call_once$u7b$$u7b$vtable.shim$u7d$$u7d$17h6c2283ff5465af43E"(ptr readnone captures(none) %_1, ptr noalias readonly align 8 captures(none) %0) unnamed_addr #3 personality ptr @rust_eh_personality !dbg !51 {
start:
  ret void, !dbg !52
}

; core::ops::function::FnOnce::call_once{{vtable.shim}}
; Function Attrs: inlinehint nonlazybind uwtable
define internal noundef i32 @"_ZN4core3ops8function6FnOnce40call_once$u7b$$u7b$vtable.shim$u7d$$u7d$17haadf90dafdeba6d6E"(ptr noundef readonly captures(none) %_1) unnamed_addr #1 personality ptr @rust_eh_personality !dbg !53 {
start:
  %0 = load ptr, ptr %_1, align 8, !dbg !54, !nonnull !13, !noundef !13
; call std::sys::backtrace::__rust_begin_short_backtrace
  tail call fastcc void @_ZN3std3sys9backtrace28__rust_begin_short_backtrace17h36eac1e169bd635cE(ptr noundef nonnull readonly %0) #19, !dbg !55, !noalias !59
  ret i32 0, !dbg !54
}

; core::ptr::drop_in_place<core::result::Result<i64,alloc::boxed::Box<dyn core::any::Any+core::marker::Send>>>
; Function Attrs: nonlazybind uwtable
define internal fastcc void @"_ZN4core3ptr125drop_in_place$LT$core..result..Result$LT$i64$C$alloc..boxed..Box$LT$dyn$u20$core..any..Any$u2b$core..marker..Send$GT$$GT$$GT$17h49cf4882ece337b9E"(ptr %_1.0.val, ptr readonly captures(address_is_null) %_1.8.val) unnamed_addr #0 personality ptr @rust_eh_personality !dbg !62 {
start:
  %0 = icmp eq ptr %_1.0.val, null, !dbg !65
  br i1 %0, label %bb1, label %bb2, !dbg !65

bb1:                                              ; preds = %_RNvXs_NtCslNYArtu3iFV_5alloc5allocNtB4_6GlobalNtNtCsgEmfK2I1SDS_4core5alloc9Allocator10deallocate.exit.i.i, %bb3.i, %start
  ret void, !dbg !65

bb2:                                              ; preds = %start
  %1 = icmp ne ptr %_1.8.val, null
  tail call void @llvm.assume(i1 %1)
  %2 = load ptr, ptr %_1.8.val, align 8, !dbg !66, !invariant.load !13
  %.not.i = icmp eq ptr %2, null, !dbg !66
  br i1 %.not.i, label %bb3.i, label %is_not_null.i, !dbg !66

is_not_null.i:                                    ; preds = %bb2
  invoke void %2(ptr noundef nonnull %_1.0.val)
          to label %bb3.i unwind label %cleanup.i, !dbg !66

bb3.i:                                            ; preds = %is_not_null.i, %bb2
  %3 = getelementptr inbounds nuw i8, ptr %_1.8.val, i64 8, !dbg !69
  %4 = load i64, ptr %3, align 8, !dbg !69, !range !87, !invariant.load !13
  %5 = icmp eq i64 %4, 0, !dbg !88
  br i1 %5, label %bb1, label %_RNvXs_NtCslNYArtu3iFV_5alloc5allocNtB4_6GlobalNtNtCsgEmfK2I1SDS_4core5alloc9Allocator10deallocate.exit.i.i, !dbg !88

_RNvXs_NtCslNYArtu3iFV_5alloc5allocNtB4_6GlobalNtNtCsgEmfK2I1SDS_4core5alloc9Allocator10deallocate.exit.i.i: ; preds = %bb3.i
  %6 = getelementptr inbounds nuw i8, ptr %_1.8.val, i64 16, !dbg !69
  %7 = load i64, ptr %6, align 8, !dbg !90, !range !98, !invariant.load !13
; call __rustc::__rust_dealloc
  tail call void @_RNvCsfLfy6EI15iL_7___rustc14___rust_dealloc(ptr noundef nonnull %_1.0.val, i64 noundef %4, i64 noundef range(i64 1, -9223372036854775807) %7) #20, !dbg !99
  br label %bb1, !dbg !112

cleanup.i:                                        ; preds = %is_not_null.i
  %8 = landingpad { ptr, i32 }
          cleanup
  %9 = getelementptr inbounds nuw i8, ptr %_1.8.val, i64 8, !dbg !113
  %10 = load i64, ptr %9, align 8, !dbg !113, !range !87, !invariant.load !13
  %11 = icmp eq i64 %10, 0, !dbg !117
  br i1 %11, label %bb1.i, label %_RNvXs_NtCslNYArtu3iFV_5alloc5allocNtB4_6GlobalNtNtCsgEmfK2I1SDS_4core5alloc9Allocator10deallocate.exit.i4.i, !dbg !117

_RNvXs_NtCslNYArtu3iFV_5alloc5allocNtB4_6GlobalNtNtCsgEmfK2I1SDS_4core5alloc9Allocator10deallocate.exit.i4.i: ; preds = %cleanup.i
  %12 = getelementptr inbounds nuw i8, ptr %_1.8.val, i64 16, !dbg !113
  %13 = load i64, ptr %12, align 8, !dbg !118, !range !98, !invariant.load !13
; call __rustc::__rust_dealloc
  tail call void @_RNvCsfLfy6EI15iL_7___rustc14___rust_dealloc(ptr noundef nonnull %_1.0.val, i64 noundef %10, i64 noundef range(i64 1, -9223372036854775807) %13) #20, !dbg !121
  br label %bb1.i, !dbg !126

bb1.i:                                            ; preds = %_RNvXs_NtCslNYArtu3iFV_5alloc5allocNtB4_6GlobalNtNtCsgEmfK2I1SDS_4core5alloc9Allocator10deallocate.exit.i4.i, %cleanup.i
  resume { ptr, i32 } %8, !dbg !66
}

; core::ptr::drop_in_place<stack::Stack>
; Function Attrs: nonlazybind uwtable
define internal fastcc void @"_ZN4core3ptr33drop_in_place$LT$stack..Stack$GT$17h9305ea4bd224105fE"(ptr noalias noundef nonnull readonly align 8 captures(none) dereferenceable(24) %_1) unnamed_addr #0 personality ptr @rust_eh_personality !dbg !127 {
start:
  %args.i = alloca [16 x i8], align 8
  %_5.i = alloca [8 x i8], align 8
  %0 = getelementptr inbounds nuw i8, ptr %_1, i64 16, !dbg !128
  %_1.val = load i64, ptr %0, align 8, !dbg !128, !noundef !13
  %_10.i = icmp ult i64 %_1.val, 1152921504606846976, !dbg !129
  tail call void @llvm.assume(i1 %_10.i), !dbg !143
  %1 = icmp eq i64 %_1.val, 0, !dbg !144
  br i1 %1, label %bb4, label %bb2.i, !dbg !144

bb2.i:                                            ; preds = %start
  call void @llvm.lifetime.start.p0(ptr nonnull %_5.i), !dbg !145
  store i64 %_1.val, ptr %_5.i, align 8, !dbg !146
  call void @llvm.lifetime.start.p0(ptr nonnull %args.i), !dbg !148
  store ptr %_5.i, ptr %args.i, align 8, !dbg !148
  %_7.sroa.4.0..sroa_idx.i = getelementptr inbounds nuw i8, ptr %args.i, i64 8, !dbg !148
  store ptr @_RNvXsi_NtNtNtCsgEmfK2I1SDS_4core3fmt3num3impjNtB9_7Display3fmt, ptr %_7.sroa.4.0..sroa_idx.i, align 8, !dbg !148
; invoke std::io::stdio::_print
  invoke void @_RNvNtNtCsjrHSEGnQ3l9_3std2io5stdio6__print(ptr noundef nonnull @alloc_4f377ef63beb9119caafad135ae37a2b, ptr noundef nonnull %args.i)
          to label %.noexc unwind label %cleanup, !dbg !152

.noexc:                                           ; preds = %bb2.i
  call void @llvm.lifetime.end.p0(ptr nonnull %args.i), !dbg !152
  call void @llvm.lifetime.end.p0(ptr nonnull %_5.i), !dbg !152
  br label %bb4, !dbg !153

cleanup:                                          ; preds = %bb2.i
  %2 = landingpad { ptr, i32 }
          cleanup
  %_1.val1 = load i64, ptr %_1, align 8, !dbg !128
  %3 = icmp eq i64 %_1.val1, 0, !dbg !154
  br i1 %3, label %bb1, label %bb2.i.i.i4.i, !dbg !154

bb2.i.i.i4.i:                                     ; preds = %cleanup
  %4 = getelementptr inbounds nuw i8, ptr %_1, i64 8, !dbg !128
  %_1.val2 = load ptr, ptr %4, align 8, !dbg !128, !nonnull !13, !noundef !13
  %alloc_size.i.i.i.i5.i = shl nuw i64 %_1.val1, 3, !dbg !170
; call __rustc::__rust_dealloc
  call void @_RNvCsfLfy6EI15iL_7___rustc14___rust_dealloc(ptr noundef nonnull %_1.val2, i64 noundef %alloc_size.i.i.i.i5.i, i64 noundef range(i64 1, -9223372036854775807) 8) #20, !dbg !176
  br label %bb1, !dbg !181

bb4:                                              ; preds = %.noexc, %start
  %_1.val3 = load i64, ptr %_1, align 8, !dbg !128
  %5 = icmp eq i64 %_1.val3, 0, !dbg !182
  br i1 %5, label %"_ZN4core3ptr47drop_in_place$LT$alloc..vec..Vec$LT$i64$GT$$GT$17h4716bd6fec0c2406E.exit7", label %bb2.i.i.i4.i5, !dbg !182

bb2.i.i.i4.i5:                                    ; preds = %bb4
  %6 = getelementptr inbounds nuw i8, ptr %_1, i64 8, !dbg !128
  %_1.val4 = load ptr, ptr %6, align 8, !dbg !128, !nonnull !13, !noundef !13
  %alloc_size.i.i.i.i5.i6 = shl nuw i64 %_1.val3, 3, !dbg !188
; call __rustc::__rust_dealloc
  call void @_RNvCsfLfy6EI15iL_7___rustc14___rust_dealloc(ptr noundef nonnull %_1.val4, i64 noundef %alloc_size.i.i.i.i5.i6, i64 noundef range(i64 1, -9223372036854775807) 8) #20, !dbg !190
  br label %"_ZN4core3ptr47drop_in_place$LT$alloc..vec..Vec$LT$i64$GT$$GT$17h4716bd6fec0c2406E.exit7", !dbg !195

"_ZN4core3ptr47drop_in_place$LT$alloc..vec..Vec$LT$i64$GT$$GT$17h4716bd6fec0c2406E.exit7": ; preds = %bb4, %bb2.i.i.i4.i5
  ret void, !dbg !128

bb1:                                              ; preds = %bb2.i.i.i4.i, %cleanup
  resume { ptr, i32 } %2, !dbg !128
}

; alloc::raw_vec::RawVec<T,A>::grow_one
; Function Attrs: cold noinline nonlazybind uwtable
define internal fastcc void @"_ZN5alloc7raw_vec19RawVec$LT$T$C$A$GT$8grow_one17hef5942913220ccbbE"(ptr noalias noundef nonnull align 8 captures(none) dereferenceable(16) %self) unnamed_addr #4 !dbg !196 {
start:
  %self1 = load i64, ptr %self, align 8, !dbg !198, !range !87, !noundef !13
; call alloc::raw_vec::RawVecInner<A>::grow_amortized
  %0 = tail call fastcc { i64, i64 } @"_ZN5alloc7raw_vec20RawVecInner$LT$A$GT$14grow_amortized17h0487162a58998774E"(ptr noalias noundef align 8 dereferenceable(16) %self, i64 noundef %self1), !dbg !202
  %1 = extractvalue { i64, i64 } %0, 0, !dbg !202
  %.not = icmp eq i64 %1, -9223372036854775807, !dbg !203
  br i1 %.not, label %bb3, label %bb2, !dbg !204, !prof !205

bb2:                                              ; preds = %start
  %2 = extractvalue { i64, i64 } %0, 1, !dbg !202
; call alloc::raw_vec::handle_error
  tail call void @_RNvNtCslNYArtu3iFV_5alloc7raw_vec12handle_error(i64 noundef %1, i64 %2) #21, !dbg !206
  unreachable, !dbg !206

bb3:                                              ; preds = %start
  ret void, !dbg !207
}

; alloc::raw_vec::RawVecInner<A>::finish_grow
; Function Attrs: cold nounwind nonlazybind uwtable
define internal fastcc void @"_ZN5alloc7raw_vec20RawVecInner$LT$A$GT$11finish_grow17hc48b10f441bda390E"(ptr dead_on_unwind noalias noundef nonnull writable writeonly align 8 captures(none) dereferenceable(24) initializes((0, 8)) %_0, i64 %self.0.val, ptr %self.8.val, i64 noundef range(i64 0, -1) %cap) unnamed_addr #5 !dbg !208 {
start:
  %_33.0 = shl i64 %cap, 3, !dbg !210
  %_33.1 = icmp ult i64 %cap, 2305843009213693952, !dbg !210
  %_38 = icmp ult i64 %_33.0, 9223372036854775801
  %or.cond = and i1 %_33.1, %_38, !dbg !220
  br i1 %or.cond, label %bb15, label %bb11, !dbg !220, !prof !226

bb15:                                             ; preds = %start
  %0 = icmp eq i64 %self.0.val, 0, !dbg !227
  br i1 %0, label %bb5, label %bb3, !dbg !227

bb3:                                              ; preds = %bb15
  %alloc_size.i = shl nuw i64 %self.0.val, 3, !dbg !231
  %1 = icmp ne ptr %self.8.val, null
  tail call void @llvm.assume(i1 %1)
  %cond.i.i = icmp uge i64 %_33.0, %alloc_size.i, !dbg !233
  tail call void @llvm.assume(i1 %cond.i.i), !dbg !242
; call __rustc::__rust_realloc
  %raw_ptr.i.i = tail call noundef align 8 ptr @_RNvCsfLfy6EI15iL_7___rustc14___rust_realloc(ptr noundef nonnull %self.8.val, i64 noundef %alloc_size.i, i64 noundef 8, i64 noundef range(i64 0, 9223372036854775801) %_33.0) #20, !dbg !245
  br label %bb7, !dbg !248

bb5:                                              ; preds = %bb15
  %2 = icmp eq i64 %_33.0, 0, !dbg !249
  br i1 %2, label %bb9, label %bb4.i.i, !dbg !249

bb4.i.i:                                          ; preds = %bb5
; call __rustc::__rust_no_alloc_shim_is_unstable_v2
  tail call void @_RNvCsfLfy6EI15iL_7___rustc35___rust_no_alloc_shim_is_unstable_v2() #20, !dbg !256
; call __rustc::__rust_alloc
  %3 = tail call noundef align 8 ptr @_RNvCsfLfy6EI15iL_7___rustc12___rust_alloc(i64 noundef range(i64 0, 9223372036854775801) %_33.0, i64 noundef 8) #20, !dbg !260
  br label %bb7, !dbg !261

bb7:                                              ; preds = %bb4.i.i, %bb3
  %raw_ptr.i.i.pn = phi ptr [ %raw_ptr.i.i, %bb3 ], [ %3, %bb4.i.i ]
  %4 = icmp eq ptr %raw_ptr.i.i.pn, null, !dbg !268
  br i1 %4, label %bb8, label %bb9, !dbg !270

bb8:                                              ; preds = %bb7
  %5 = getelementptr inbounds nuw i8, ptr %_0, i64 8, !dbg !271
  store i64 8, ptr %5, align 8, !dbg !271
  br label %bb11, !dbg !272

bb9:                                              ; preds = %bb5, %bb7
  %raw_ptr.i.i.pn8 = phi ptr [ %raw_ptr.i.i.pn, %bb7 ], [ inttoptr (i64 8 to ptr), %bb5 ]
  %6 = getelementptr inbounds nuw i8, ptr %_0, i64 8, !dbg !273
  store ptr %raw_ptr.i.i.pn8, ptr %6, align 8, !dbg !273
  br label %bb11, !dbg !275

bb11:                                             ; preds = %start, %bb9, %bb8
  %.sink9 = phi i64 [ 16, %bb9 ], [ 16, %bb8 ], [ 8, %start ]
  %_33.0.sink = phi i64 [ %_33.0, %bb9 ], [ %_33.0, %bb8 ], [ 0, %start ]
  %storemerge8 = phi i64 [ 0, %bb9 ], [ 1, %bb8 ], [ 1, %start ], !dbg !276
  %7 = getelementptr inbounds nuw i8, ptr %_0, i64 %.sink9, !dbg !276
  store i64 %_33.0.sink, ptr %7, align 8, !dbg !276
  store i64 %storemerge8, ptr %_0, align 8, !dbg !276
  ret void, !dbg !277
}

; alloc::raw_vec::RawVecInner<A>::grow_amortized
; Function Attrs: cold nounwind nonlazybind uwtable
define internal fastcc { i64, i64 } @"_ZN5alloc7raw_vec20RawVecInner$LT$A$GT$14grow_amortized17h0487162a58998774E"(ptr noalias noundef nonnull align 8 captures(none) dereferenceable(16) %self, i64 noundef range(i64 0, -9223372036854775808) %len) unnamed_addr #5 personality ptr @rust_eh_personality !dbg !278 {
start:
  %self3 = alloca [24 x i8], align 8
  %_25.0 = add nuw i64 %len, 1, !dbg !279
  %self5 = load i64, ptr %self, align 8, !dbg !282, !range !87, !noundef !13
  %v16 = shl nuw i64 %self5, 1, !dbg !282
  %_0.sroa.0.0.i = tail call noundef range(i64 0, -1) i64 @llvm.umax.i64(i64 range(i64 0, -1) %_25.0, i64 range(i64 0, -1) %v16), !dbg !284
  %_0.sroa.0.0.i16 = tail call noundef range(i64 0, -1) i64 @llvm.umax.i64(i64 range(i64 0, -1) %_0.sroa.0.0.i, i64 4), !dbg !292
  call void @llvm.lifetime.start.p0(ptr nonnull %self3), !dbg !296
  %0 = getelementptr inbounds nuw i8, ptr %self, i64 8, !dbg !298
  %self.val15 = load ptr, ptr %0, align 8, !dbg !298
; call alloc::raw_vec::RawVecInner<A>::finish_grow
  call fastcc void @"_ZN5alloc7raw_vec20RawVecInner$LT$A$GT$11finish_grow17hc48b10f441bda390E"(ptr noalias noundef align 8 captures(none) dereferenceable(24) %self3, i64 %self5, ptr %self.val15, i64 noundef %_0.sroa.0.0.i16), !dbg !298
  %_37 = load i64, ptr %self3, align 8, !dbg !299, !range !304, !noundef !13
  %1 = trunc nuw i64 %_37 to i1, !dbg !305
  %2 = getelementptr inbounds nuw i8, ptr %self3, i64 8, !dbg !306
  br i1 %1, label %bb18, label %bb19, !dbg !305

bb6:                                              ; preds = %bb18, %bb19
  %_0.sroa.5.0 = phi i64 [ undef, %bb19 ], [ %e.1, %bb18 ], !dbg !307
  %_0.sroa.0.0 = phi i64 [ -9223372036854775807, %bb19 ], [ %e.0, %bb18 ], !dbg !307
  %3 = insertvalue { i64, i64 } poison, i64 %_0.sroa.0.0, 0, !dbg !308
  %4 = insertvalue { i64, i64 } %3, i64 %_0.sroa.5.0, 1, !dbg !308
  ret { i64, i64 } %4, !dbg !308

bb18:                                             ; preds = %start
  %e.0 = load i64, ptr %2, align 8, !dbg !309, !range !310, !noundef !13
  %5 = getelementptr inbounds nuw i8, ptr %self3, i64 16, !dbg !309
  %e.1 = load i64, ptr %5, align 8, !dbg !309
  call void @llvm.lifetime.end.p0(ptr nonnull %self3), !dbg !311
  br label %bb6, !dbg !312

bb19:                                             ; preds = %start
  %v.0 = load ptr, ptr %2, align 8, !dbg !314, !nonnull !13, !noundef !13
  call void @llvm.lifetime.end.p0(ptr nonnull %self3), !dbg !311
  store ptr %v.0, ptr %0, align 8, !dbg !315
  %6 = icmp sgt i64 %_0.sroa.0.0.i16, -1, !dbg !319
  tail call void @llvm.assume(i1 %6), !dbg !319
  store i64 %_0.sroa.0.0.i16, ptr %self, align 8, !dbg !325
  br label %bb6, !dbg !308
}

; stack::main
; Function Attrs: nonlazybind uwtable
define hidden void @_ZN5stack4main17h6ed213fcbea0f315E() unnamed_addr #0 personality ptr @rust_eh_personality !dbg !326 {
start:
  %0 = alloca [16 x i8], align 8, !dbg !327
  %args1 = alloca [16 x i8], align 8
  %args = alloca [32 x i8], align 8
  %value = alloca [8 x i8], align 8
  %program = alloca [16 x i8], align 8
; call std::panicking::set_hook
  tail call void @_RNvNtCsjrHSEGnQ3l9_3std9panicking8set_hook(ptr noundef nonnull align 1 inttoptr (i64 1 to ptr), ptr noalias noundef readonly align 8 captures(address, read_provenance) dereferenceable(48) @vtable.1), !dbg !349
  %1 = getelementptr inbounds nuw i8, ptr %program, i64 8
  %2 = getelementptr inbounds nuw i8, ptr %0, i64 8
  %_27.sroa.4.0..sroa_idx = getelementptr inbounds nuw i8, ptr %args1, i64 8
  %_20.sroa.4.0..sroa_idx = getelementptr inbounds nuw i8, ptr %args, i64 8
  %3 = getelementptr inbounds nuw i8, ptr %args, i64 16
  %_21.sroa.4.0..sroa_idx = getelementptr inbounds nuw i8, ptr %args, i64 24
  call void @llvm.lifetime.start.p0(ptr nonnull %program), !dbg !350
  store ptr @alloc_2173ce7ee18b3657eb3ce15a11dc613b, ptr %program, align 8, !dbg !350
  store i64 5, ptr %1, align 8, !dbg !350
  call void @llvm.lifetime.start.p0(ptr nonnull %0), !dbg !351
  store ptr @alloc_2173ce7ee18b3657eb3ce15a11dc613b, ptr %0, align 8, !dbg !351
  store i64 5, ptr %2, align 8, !dbg !351
  call void asm sideeffect "", "r,~{memory}"(ptr nonnull %0) #20, !dbg !351, !srcloc !41
  %_2.0.i.i.i = load ptr, ptr %0, align 8, !dbg !351, !nonnull !13, !align !48, !noundef !13
  %_2.1.i.i.i = load i64, ptr %2, align 8, !dbg !351, !noundef !13
  call void @llvm.lifetime.end.p0(ptr nonnull %0), !dbg !351
; invoke stack::evaluate
  %_0.i.i1.i = invoke fastcc noundef i64 @_ZN5stack8evaluate17h37341b810e204912E(ptr noalias noundef nonnull readonly align 1 captures(address, read_provenance) %_2.0.i.i.i, i64 noundef %_2.1.i.i.i) #19
          to label %bb8 unwind label %catch.i, !dbg !354

catch.i:                                          ; preds = %start
  %4 = landingpad { ptr, i32 }
          catch ptr null, !dbg !355
  %5 = extractvalue { ptr, i32 } %4, 0, !dbg !355
; invoke std::panicking::catch_unwind::cleanup
  %6 = invoke { ptr, ptr } @_RNvNvNtCsjrHSEGnQ3l9_3std9panicking12catch_unwind7cleanup(ptr noundef %5)
          to label %bb21 unwind label %terminate.i.i, !dbg !356

terminate.i.i:                                    ; preds = %catch.i.4, %catch.i.3, %catch.i.2, %catch.i.1, %catch.i
  %7 = landingpad { ptr, i32 }
          filter [0 x ptr] zeroinitializer, !dbg !355
; call core::panicking::panic_cannot_unwind
  call void @_RNvNtCsgEmfK2I1SDS_4core9panicking19panic_cannot_unwind() #22, !dbg !360
  unreachable, !dbg !360

bb21:                                             ; preds = %catch.i
  %obj.0.i.i = extractvalue { ptr, ptr } %6, 0, !dbg !356
  %obj.1.i.i = extractvalue { ptr, ptr } %6, 1, !dbg !356
  %8 = icmp ne ptr %obj.1.i.i, null
  call void @llvm.assume(i1 %8)
  %9 = ptrtoint ptr %obj.1.i.i to i64, !dbg !361
  %.not6 = icmp eq ptr %obj.0.i.i, null, !dbg !346
  br i1 %.not6, label %bb8, label %bb7, !dbg !362

bb7:                                              ; preds = %bb21
  call void @llvm.lifetime.start.p0(ptr nonnull %args1), !dbg !363
  store ptr %program, ptr %args1, align 8, !dbg !363
  store ptr @"_ZN44_$LT$$RF$T$u20$as$u20$core..fmt..Display$GT$3fmt17h461ec0525aaffd3fE", ptr %_27.sroa.4.0..sroa_idx, align 8, !dbg !363
; invoke std::io::stdio::_print
  invoke void @_RNvNtNtCsjrHSEGnQ3l9_3std2io5stdio6__print(ptr noundef nonnull @alloc_c4ba8eb8624242c8d68ca4cbedbbe33d, ptr noundef nonnull %args1)
          to label %bb2.i unwind label %cleanup2, !dbg !366

bb8:                                              ; preds = %start, %bb21
  %_10.sroa.7.027 = phi i64 [ %9, %bb21 ], [ %_0.i.i1.i, %start ]
  call void @llvm.lifetime.start.p0(ptr nonnull %value), !dbg !367
  store i64 %_10.sroa.7.027, ptr %value, align 8, !dbg !367
  call void @llvm.lifetime.start.p0(ptr nonnull %args), !dbg !368
  store ptr %program, ptr %args, align 8, !dbg !368
  store ptr @"_ZN44_$LT$$RF$T$u20$as$u20$core..fmt..Display$GT$3fmt17h461ec0525aaffd3fE", ptr %_20.sroa.4.0..sroa_idx, align 8, !dbg !368
  store ptr %value, ptr %3, align 8, !dbg !368
  store ptr @_RNvXse_NtNtNtCsgEmfK2I1SDS_4core3fmt3num3impxNtB9_7Display3fmt, ptr %_21.sroa.4.0..sroa_idx, align 8, !dbg !368
; invoke std::io::stdio::_print
  invoke void @_RNvNtNtCsjrHSEGnQ3l9_3std2io5stdio6__print(ptr noundef nonnull @alloc_d18c4256912d8668c4a6fabc64706525, ptr noundef nonnull %args)
          to label %bb11.thread unwind label %cleanup2, !dbg !372

cleanup2:                                         ; preds = %bb8.4, %bb7.4, %bb8.3, %bb7.3, %bb8.2, %bb7.2, %bb8.1, %bb7.1, %bb7, %bb8
  %_10.sroa.0.032 = phi ptr [ %obj.0.i.i, %bb7 ], [ null, %bb8 ], [ %obj.0.i.i.1, %bb7.1 ], [ null, %bb8.1 ], [ %obj.0.i.i.2, %bb7.2 ], [ null, %bb8.2 ], [ %obj.0.i.i.3, %bb7.3 ], [ null, %bb8.3 ], [ %obj.0.i.i.4, %bb7.4 ], [ null, %bb8.4 ]
  %_10.sroa.7.029 = phi i64 [ %9, %bb7 ], [ %_10.sroa.7.027, %bb8 ], [ %28, %bb7.1 ], [ %_10.sroa.7.027.1, %bb8.1 ], [ %39, %bb7.2 ], [ %_10.sroa.7.027.2, %bb8.2 ], [ %50, %bb7.3 ], [ %_10.sroa.7.027.3, %bb8.3 ], [ %61, %bb7.4 ], [ %_10.sroa.7.027.4, %bb8.4 ]
  %10 = landingpad { ptr, i32 }
          cleanup
  %11 = inttoptr i64 %_10.sroa.7.029 to ptr, !dbg !373
; invoke core::ptr::drop_in_place<core::result::Result<i64,alloc::boxed::Box<dyn core::any::Any+core::marker::Send>>>
  invoke fastcc void @"_ZN4core3ptr125drop_in_place$LT$core..result..Result$LT$i64$C$alloc..boxed..Box$LT$dyn$u20$core..any..Any$u2b$core..marker..Send$GT$$GT$$GT$17h49cf4882ece337b9E"(ptr %_10.sroa.0.032, ptr %11) #23
          to label %bb16 unwind label %terminate, !dbg !373

bb11.thread:                                      ; preds = %bb8
  call void @llvm.lifetime.end.p0(ptr nonnull %args), !dbg !372
  call void @llvm.lifetime.end.p0(ptr nonnull %value), !dbg !374
  br label %bb12, !dbg !375

bb2.i:                                            ; preds = %bb7
  call void @llvm.lifetime.end.p0(ptr nonnull %args1), !dbg !366
  %12 = load ptr, ptr %obj.1.i.i, align 8, !dbg !377, !invariant.load !13
  %.not.i.i = icmp eq ptr %12, null, !dbg !377
  br i1 %.not.i.i, label %bb3.i.i, label %is_not_null.i.i, !dbg !377

is_not_null.i.i:                                  ; preds = %bb2.i
  invoke void %12(ptr noundef nonnull %obj.0.i.i)
          to label %bb3.i.i unwind label %cleanup.i.i, !dbg !377

bb3.i.i:                                          ; preds = %is_not_null.i.i, %bb2.i
  %13 = getelementptr inbounds nuw i8, ptr %obj.1.i.i, i64 8, !dbg !379
  %14 = load i64, ptr %13, align 8, !dbg !379, !range !87, !invariant.load !13
  %15 = icmp eq i64 %14, 0, !dbg !383
  br i1 %15, label %bb12, label %_RNvXs_NtCslNYArtu3iFV_5alloc5allocNtB4_6GlobalNtNtCsgEmfK2I1SDS_4core5alloc9Allocator10deallocate.exit.i.i.i, !dbg !383

_RNvXs_NtCslNYArtu3iFV_5alloc5allocNtB4_6GlobalNtNtCsgEmfK2I1SDS_4core5alloc9Allocator10deallocate.exit.i.i.i: ; preds = %bb3.i.i
  %16 = getelementptr inbounds nuw i8, ptr %obj.1.i.i, i64 16, !dbg !379
  %17 = load i64, ptr %16, align 8, !dbg !384, !range !98, !invariant.load !13
; call __rustc::__rust_dealloc
  call void @_RNvCsfLfy6EI15iL_7___rustc14___rust_dealloc(ptr noundef nonnull %obj.0.i.i, i64 noundef %14, i64 noundef range(i64 1, -9223372036854775807) %17) #20, !dbg !387
  br label %bb12, !dbg !392

cleanup.i.i:                                      ; preds = %is_not_null.i.i.4, %is_not_null.i.i.3, %is_not_null.i.i.2, %is_not_null.i.i.1, %is_not_null.i.i
  %obj.0.i.i.lcssa = phi ptr [ %obj.0.i.i, %is_not_null.i.i ], [ %obj.0.i.i.1, %is_not_null.i.i.1 ], [ %obj.0.i.i.2, %is_not_null.i.i.2 ], [ %obj.0.i.i.3, %is_not_null.i.i.3 ], [ %obj.0.i.i.4, %is_not_null.i.i.4 ], !dbg !356
  %obj.1.i.i.lcssa = phi ptr [ %obj.1.i.i, %is_not_null.i.i ], [ %obj.1.i.i.1, %is_not_null.i.i.1 ], [ %obj.1.i.i.2, %is_not_null.i.i.2 ], [ %obj.1.i.i.3, %is_not_null.i.i.3 ], [ %obj.1.i.i.4, %is_not_null.i.i.4 ], !dbg !356
  %18 = landingpad { ptr, i32 }
          cleanup
  %19 = getelementptr inbounds nuw i8, ptr %obj.1.i.i.lcssa, i64 8, !dbg !393
  %20 = load i64, ptr %19, align 8, !dbg !393, !range !87, !invariant.load !13
  %21 = icmp eq i64 %20, 0, !dbg !397
  br i1 %21, label %bb16, label %_RNvXs_NtCslNYArtu3iFV_5alloc5allocNtB4_6GlobalNtNtCsgEmfK2I1SDS_4core5alloc9Allocator10deallocate.exit.i4.i.i, !dbg !397

_RNvXs_NtCslNYArtu3iFV_5alloc5allocNtB4_6GlobalNtNtCsgEmfK2I1SDS_4core5alloc9Allocator10deallocate.exit.i4.i.i: ; preds = %cleanup.i.i
  %22 = getelementptr inbounds nuw i8, ptr %obj.1.i.i.lcssa, i64 16, !dbg !393
  %23 = load i64, ptr %22, align 8, !dbg !398, !range !98, !invariant.load !13
; call __rustc::__rust_dealloc
  call void @_RNvCsfLfy6EI15iL_7___rustc14___rust_dealloc(ptr noundef nonnull %obj.0.i.i.lcssa, i64 noundef %20, i64 noundef range(i64 1, -9223372036854775807) %23) #20, !dbg !401
  br label %bb16, !dbg !406

bb12:                                             ; preds = %_RNvXs_NtCslNYArtu3iFV_5alloc5allocNtB4_6GlobalNtNtCsgEmfK2I1SDS_4core5alloc9Allocator10deallocate.exit.i.i.i, %bb3.i.i, %bb11.thread
  call void @llvm.lifetime.end.p0(ptr nonnull %program), !dbg !373
  call void @llvm.lifetime.start.p0(ptr nonnull %program), !dbg !350
  store ptr @alloc_a64a5cfb78217ed560b71ea76c7d370d, ptr %program, align 8, !dbg !350
  store i64 5, ptr %1, align 8, !dbg !350
  call void @llvm.lifetime.start.p0(ptr nonnull %0), !dbg !351
  store ptr @alloc_a64a5cfb78217ed560b71ea76c7d370d, ptr %0, align 8, !dbg !351
  store i64 5, ptr %2, align 8, !dbg !351
  call void asm sideeffect "", "r,~{memory}"(ptr nonnull %0) #20, !dbg !351, !srcloc !41
  %_2.0.i.i.i.1 = load ptr, ptr %0, align 8, !dbg !351, !nonnull !13, !align !48, !noundef !13
  %_2.1.i.i.i.1 = load i64, ptr %2, align 8, !dbg !351, !noundef !13
  call void @llvm.lifetime.end.p0(ptr nonnull %0), !dbg !351
; invoke stack::evaluate
  %_0.i.i1.i.1 = invoke fastcc noundef i64 @_ZN5stack8evaluate17h37341b810e204912E(ptr noalias noundef nonnull readonly align 1 captures(address, read_provenance) %_2.0.i.i.i.1, i64 noundef %_2.1.i.i.i.1) #19
          to label %bb8.1 unwind label %catch.i.1, !dbg !354

catch.i.1:                                        ; preds = %bb12
  %24 = landingpad { ptr, i32 }
          catch ptr null, !dbg !355
  %25 = extractvalue { ptr, i32 } %24, 0, !dbg !355
; invoke std::panicking::catch_unwind::cleanup
  %26 = invoke { ptr, ptr } @_RNvNvNtCsjrHSEGnQ3l9_3std9panicking12catch_unwind7cleanup(ptr noundef %25)
          to label %bb21.1 unwind label %terminate.i.i, !dbg !356

bb21.1:                                           ; preds = %catch.i.1
  %obj.0.i.i.1 = extractvalue { ptr, ptr } %26, 0, !dbg !356
  %obj.1.i.i.1 = extractvalue { ptr, ptr } %26, 1, !dbg !356
  %27 = icmp ne ptr %obj.1.i.i.1, null
  call void @llvm.assume(i1 %27)
  %28 = ptrtoint ptr %obj.1.i.i.1 to i64, !dbg !361
  %.not6.1 = icmp eq ptr %obj.0.i.i.1, null, !dbg !346
  br i1 %.not6.1, label %bb8.1, label %bb7.1, !dbg !362

bb7.1:                                            ; preds = %bb21.1
  call void @llvm.lifetime.start.p0(ptr nonnull %args1), !dbg !363
  store ptr %program, ptr %args1, align 8, !dbg !363
  store ptr @"_ZN44_$LT$$RF$T$u20$as$u20$core..fmt..Display$GT$3fmt17h461ec0525aaffd3fE", ptr %_27.sroa.4.0..sroa_idx, align 8, !dbg !363
; invoke std::io::stdio::_print
  invoke void @_RNvNtNtCsjrHSEGnQ3l9_3std2io5stdio6__print(ptr noundef nonnull @alloc_c4ba8eb8624242c8d68ca4cbedbbe33d, ptr noundef nonnull %args1)
          to label %bb2.i.1 unwind label %cleanup2, !dbg !366

bb2.i.1:                                          ; preds = %bb7.1
  call void @llvm.lifetime.end.p0(ptr nonnull %args1), !dbg !366
  %29 = load ptr, ptr %obj.1.i.i.1, align 8, !dbg !377, !invariant.load !13
  %.not.i.i.1 = icmp eq ptr %29, null, !dbg !377
  br i1 %.not.i.i.1, label %bb3.i.i.1, label %is_not_null.i.i.1, !dbg !377

is_not_null.i.i.1:                                ; preds = %bb2.i.1
  invoke void %29(ptr noundef nonnull %obj.0.i.i.1)
          to label %bb3.i.i.1 unwind label %cleanup.i.i, !dbg !377

bb3.i.i.1:                                        ; preds = %is_not_null.i.i.1, %bb2.i.1
  %30 = getelementptr inbounds nuw i8, ptr %obj.1.i.i.1, i64 8, !dbg !379
  %31 = load i64, ptr %30, align 8, !dbg !379, !range !87, !invariant.load !13
  %32 = icmp eq i64 %31, 0, !dbg !383
  br i1 %32, label %bb12.1, label %_RNvXs_NtCslNYArtu3iFV_5alloc5allocNtB4_6GlobalNtNtCsgEmfK2I1SDS_4core5alloc9Allocator10deallocate.exit.i.i.i.1, !dbg !383

_RNvXs_NtCslNYArtu3iFV_5alloc5allocNtB4_6GlobalNtNtCsgEmfK2I1SDS_4core5alloc9Allocator10deallocate.exit.i.i.i.1: ; preds = %bb3.i.i.1
  %33 = getelementptr inbounds nuw i8, ptr %obj.1.i.i.1, i64 16, !dbg !379
  %34 = load i64, ptr %33, align 8, !dbg !384, !range !98, !invariant.load !13
; call __rustc::__rust_dealloc
  call void @_RNvCsfLfy6EI15iL_7___rustc14___rust_dealloc(ptr noundef nonnull %obj.0.i.i.1, i64 noundef %31, i64 noundef range(i64 1, -9223372036854775807) %34) #20, !dbg !387
  br label %bb12.1, !dbg !392

bb8.1:                                            ; preds = %bb21.1, %bb12
  %_10.sroa.7.027.1 = phi i64 [ %28, %bb21.1 ], [ %_0.i.i1.i.1, %bb12 ]
  call void @llvm.lifetime.start.p0(ptr nonnull %value), !dbg !367
  store i64 %_10.sroa.7.027.1, ptr %value, align 8, !dbg !367
  call void @llvm.lifetime.start.p0(ptr nonnull %args), !dbg !368
  store ptr %program, ptr %args, align 8, !dbg !368
  store ptr @"_ZN44_$LT$$RF$T$u20$as$u20$core..fmt..Display$GT$3fmt17h461ec0525aaffd3fE", ptr %_20.sroa.4.0..sroa_idx, align 8, !dbg !368
  store ptr %value, ptr %3, align 8, !dbg !368
  store ptr @_RNvXse_NtNtNtCsgEmfK2I1SDS_4core3fmt3num3impxNtB9_7Display3fmt, ptr %_21.sroa.4.0..sroa_idx, align 8, !dbg !368
; invoke std::io::stdio::_print
  invoke void @_RNvNtNtCsjrHSEGnQ3l9_3std2io5stdio6__print(ptr noundef nonnull @alloc_d18c4256912d8668c4a6fabc64706525, ptr noundef nonnull %args)
          to label %bb11.thread.1 unwind label %cleanup2, !dbg !372

bb11.thread.1:                                    ; preds = %bb8.1
  call void @llvm.lifetime.end.p0(ptr nonnull %args), !dbg !372
  call void @llvm.lifetime.end.p0(ptr nonnull %value), !dbg !374
  br label %bb12.1, !dbg !375

bb12.1:                                           ; preds = %bb11.thread.1, %_RNvXs_NtCslNYArtu3iFV_5alloc5allocNtB4_6GlobalNtNtCsgEmfK2I1SDS_4core5alloc9Allocator10deallocate.exit.i.i.i.1, %bb3.i.i.1
  call void @llvm.lifetime.end.p0(ptr nonnull %program), !dbg !373
  call void @llvm.lifetime.start.p0(ptr nonnull %program), !dbg !350
  store ptr @alloc_410e2aa9196af3782dc390a2edfff0f7, ptr %program, align 8, !dbg !350
  store i64 4, ptr %1, align 8, !dbg !350
  call void @llvm.lifetime.start.p0(ptr nonnull %0), !dbg !351
  store ptr @alloc_410e2aa9196af3782dc390a2edfff0f7, ptr %0, align 8, !dbg !351
  store i64 4, ptr %2, align 8, !dbg !351
  call void asm sideeffect "", "r,~{memory}"(ptr nonnull %0) #20, !dbg !351, !srcloc !41
  %_2.0.i.i.i.2 = load ptr, ptr %0, align 8, !dbg !351, !nonnull !13, !align !48, !noundef !13
  %_2.1.i.i.i.2 = load i64, ptr %2, align 8, !dbg !351, !noundef !13
  call void @llvm.lifetime.end.p0(ptr nonnull %0), !dbg !351
; invoke stack::evaluate
  %_0.i.i1.i.2 = invoke fastcc noundef i64 @_ZN5stack8evaluate17h37341b810e204912E(ptr noalias noundef nonnull readonly align 1 captures(address, read_provenance) %_2.0.i.i.i.2, i64 noundef %_2.1.i.i.i.2) #19
          to label %bb8.2 unwind label %catch.i.2, !dbg !354

catch.i.2:                                        ; preds = %bb12.1
  %35 = landingpad { ptr, i32 }
          catch ptr null, !dbg !355
  %36 = extractvalue { ptr, i32 } %35, 0, !dbg !355
; invoke std::panicking::catch_unwind::cleanup
  %37 = invoke { ptr, ptr } @_RNvNvNtCsjrHSEGnQ3l9_3std9panicking12catch_unwind7cleanup(ptr noundef %36)
          to label %bb21.2 unwind label %terminate.i.i, !dbg !356

bb21.2:                                           ; preds = %catch.i.2
  %obj.0.i.i.2 = extractvalue { ptr, ptr } %37, 0, !dbg !356
  %obj.1.i.i.2 = extractvalue { ptr, ptr } %37, 1, !dbg !356
  %38 = icmp ne ptr %obj.1.i.i.2, null
  call void @llvm.assume(i1 %38)
  %39 = ptrtoint ptr %obj.1.i.i.2 to i64, !dbg !361
  %.not6.2 = icmp eq ptr %obj.0.i.i.2, null, !dbg !346
  br i1 %.not6.2, label %bb8.2, label %bb7.2, !dbg !362

bb7.2:                                            ; preds = %bb21.2
  call void @llvm.lifetime.start.p0(ptr nonnull %args1), !dbg !363
  store ptr %program, ptr %args1, align 8, !dbg !363
  store ptr @"_ZN44_$LT$$RF$T$u20$as$u20$core..fmt..Display$GT$3fmt17h461ec0525aaffd3fE", ptr %_27.sroa.4.0..sroa_idx, align 8, !dbg !363
; invoke std::io::stdio::_print
  invoke void @_RNvNtNtCsjrHSEGnQ3l9_3std2io5stdio6__print(ptr noundef nonnull @alloc_c4ba8eb8624242c8d68ca4cbedbbe33d, ptr noundef nonnull %args1)
          to label %bb2.i.2 unwind label %cleanup2, !dbg !366

bb2.i.2:                                          ; preds = %bb7.2
  call void @llvm.lifetime.end.p0(ptr nonnull %args1), !dbg !366
  %40 = load ptr, ptr %obj.1.i.i.2, align 8, !dbg !377, !invariant.load !13
  %.not.i.i.2 = icmp eq ptr %40, null, !dbg !377
  br i1 %.not.i.i.2, label %bb3.i.i.2, label %is_not_null.i.i.2, !dbg !377

is_not_null.i.i.2:                                ; preds = %bb2.i.2
  invoke void %40(ptr noundef nonnull %obj.0.i.i.2)
          to label %bb3.i.i.2 unwind label %cleanup.i.i, !dbg !377

bb3.i.i.2:                                        ; preds = %is_not_null.i.i.2, %bb2.i.2
  %41 = getelementptr inbounds nuw i8, ptr %obj.1.i.i.2, i64 8, !dbg !379
  %42 = load i64, ptr %41, align 8, !dbg !379, !range !87, !invariant.load !13
  %43 = icmp eq i64 %42, 0, !dbg !383
  br i1 %43, label %bb12.2, label %_RNvXs_NtCslNYArtu3iFV_5alloc5allocNtB4_6GlobalNtNtCsgEmfK2I1SDS_4core5alloc9Allocator10deallocate.exit.i.i.i.2, !dbg !383

_RNvXs_NtCslNYArtu3iFV_5alloc5allocNtB4_6GlobalNtNtCsgEmfK2I1SDS_4core5alloc9Allocator10deallocate.exit.i.i.i.2: ; preds = %bb3.i.i.2
  %44 = getelementptr inbounds nuw i8, ptr %obj.1.i.i.2, i64 16, !dbg !379
  %45 = load i64, ptr %44, align 8, !dbg !384, !range !98, !invariant.load !13
; call __rustc::__rust_dealloc
  call void @_RNvCsfLfy6EI15iL_7___rustc14___rust_dealloc(ptr noundef nonnull %obj.0.i.i.2, i64 noundef %42, i64 noundef range(i64 1, -9223372036854775807) %45) #20, !dbg !387
  br label %bb12.2, !dbg !392

bb8.2:                                            ; preds = %bb21.2, %bb12.1
  %_10.sroa.7.027.2 = phi i64 [ %39, %bb21.2 ], [ %_0.i.i1.i.2, %bb12.1 ]
  call void @llvm.lifetime.start.p0(ptr nonnull %value), !dbg !367
  store i64 %_10.sroa.7.027.2, ptr %value, align 8, !dbg !367
  call void @llvm.lifetime.start.p0(ptr nonnull %args), !dbg !368
  store ptr %program, ptr %args, align 8, !dbg !368
  store ptr @"_ZN44_$LT$$RF$T$u20$as$u20$core..fmt..Display$GT$3fmt17h461ec0525aaffd3fE", ptr %_20.sroa.4.0..sroa_idx, align 8, !dbg !368
  store ptr %value, ptr %3, align 8, !dbg !368
  store ptr @_RNvXse_NtNtNtCsgEmfK2I1SDS_4core3fmt3num3impxNtB9_7Display3fmt, ptr %_21.sroa.4.0..sroa_idx, align 8, !dbg !368
; invoke std::io::stdio::_print
  invoke void @_RNvNtNtCsjrHSEGnQ3l9_3std2io5stdio6__print(ptr noundef nonnull @alloc_d18c4256912d8668c4a6fabc64706525, ptr noundef nonnull %args)
          to label %bb11.thread.2 unwind label %cleanup2, !dbg !372

bb11.thread.2:                                    ; preds = %bb8.2
  call void @llvm.lifetime.end.p0(ptr nonnull %args), !dbg !372
  call void @llvm.lifetime.end.p0(ptr nonnull %value), !dbg !374
  br label %bb12.2, !dbg !375

bb12.2:                                           ; preds = %bb11.thread.2, %_RNvXs_NtCslNYArtu3iFV_5alloc5allocNtB4_6GlobalNtNtCsgEmfK2I1SDS_4core5alloc9Allocator10deallocate.exit.i.i.i.2, %bb3.i.i.2
  call void @llvm.lifetime.end.p0(ptr nonnull %program), !dbg !373
  call void @llvm.lifetime.start.p0(ptr nonnull %program), !dbg !350
  store ptr @alloc_9710f2222da64f0cccde1ecfce23b03d, ptr %program, align 8, !dbg !350
  store i64 2, ptr %1, align 8, !dbg !350
  call void @llvm.lifetime.start.p0(ptr nonnull %0), !dbg !351
  store ptr @alloc_9710f2222da64f0cccde1ecfce23b03d, ptr %0, align 8, !dbg !351
  store i64 2, ptr %2, align 8, !dbg !351
  call void asm sideeffect "", "r,~{memory}"(ptr nonnull %0) #20, !dbg !351, !srcloc !41
  %_2.0.i.i.i.3 = load ptr, ptr %0, align 8, !dbg !351, !nonnull !13, !align !48, !noundef !13
  %_2.1.i.i.i.3 = load i64, ptr %2, align 8, !dbg !351, !noundef !13
  call void @llvm.lifetime.end.p0(ptr nonnull %0), !dbg !351
; invoke stack::evaluate
  %_0.i.i1.i.3 = invoke fastcc noundef i64 @_ZN5stack8evaluate17h37341b810e204912E(ptr noalias noundef nonnull readonly align 1 captures(address, read_provenance) %_2.0.i.i.i.3, i64 noundef %_2.1.i.i.i.3) #19
          to label %bb8.3 unwind label %catch.i.3, !dbg !354

catch.i.3:                                        ; preds = %bb12.2
  %46 = landingpad { ptr, i32 }
          catch ptr null, !dbg !355
  %47 = extractvalue { ptr, i32 } %46, 0, !dbg !355
; invoke std::panicking::catch_unwind::cleanup
  %48 = invoke { ptr, ptr } @_RNvNvNtCsjrHSEGnQ3l9_3std9panicking12catch_unwind7cleanup(ptr noundef %47)
          to label %bb21.3 unwind label %terminate.i.i, !dbg !356

bb21.3:                                           ; preds = %catch.i.3
  %obj.0.i.i.3 = extractvalue { ptr, ptr } %48, 0, !dbg !356
  %obj.1.i.i.3 = extractvalue { ptr, ptr } %48, 1, !dbg !356
  %49 = icmp ne ptr %obj.1.i.i.3, null
  call void @llvm.assume(i1 %49)
  %50 = ptrtoint ptr %obj.1.i.i.3 to i64, !dbg !361
  %.not6.3 = icmp eq ptr %obj.0.i.i.3, null, !dbg !346
  br i1 %.not6.3, label %bb8.3, label %bb7.3, !dbg !362

bb7.3:                                            ; preds = %bb21.3
  call void @llvm.lifetime.start.p0(ptr nonnull %args1), !dbg !363
  store ptr %program, ptr %args1, align 8, !dbg !363
  store ptr @"_ZN44_$LT$$RF$T$u20$as$u20$core..fmt..Display$GT$3fmt17h461ec0525aaffd3fE", ptr %_27.sroa.4.0..sroa_idx, align 8, !dbg !363
; invoke std::io::stdio::_print
  invoke void @_RNvNtNtCsjrHSEGnQ3l9_3std2io5stdio6__print(ptr noundef nonnull @alloc_c4ba8eb8624242c8d68ca4cbedbbe33d, ptr noundef nonnull %args1)
          to label %bb2.i.3 unwind label %cleanup2, !dbg !366

bb2.i.3:                                          ; preds = %bb7.3
  call void @llvm.lifetime.end.p0(ptr nonnull %args1), !dbg !366
  %51 = load ptr, ptr %obj.1.i.i.3, align 8, !dbg !377, !invariant.load !13
  %.not.i.i.3 = icmp eq ptr %51, null, !dbg !377
  br i1 %.not.i.i.3, label %bb3.i.i.3, label %is_not_null.i.i.3, !dbg !377

is_not_null.i.i.3:                                ; preds = %bb2.i.3
  invoke void %51(ptr noundef nonnull %obj.0.i.i.3)
          to label %bb3.i.i.3 unwind label %cleanup.i.i, !dbg !377

bb3.i.i.3:                                        ; preds = %is_not_null.i.i.3, %bb2.i.3
  %52 = getelementptr inbounds nuw i8, ptr %obj.1.i.i.3, i64 8, !dbg !379
  %53 = load i64, ptr %52, align 8, !dbg !379, !range !87, !invariant.load !13
  %54 = icmp eq i64 %53, 0, !dbg !383
  br i1 %54, label %bb12.3, label %_RNvXs_NtCslNYArtu3iFV_5alloc5allocNtB4_6GlobalNtNtCsgEmfK2I1SDS_4core5alloc9Allocator10deallocate.exit.i.i.i.3, !dbg !383

_RNvXs_NtCslNYArtu3iFV_5alloc5allocNtB4_6GlobalNtNtCsgEmfK2I1SDS_4core5alloc9Allocator10deallocate.exit.i.i.i.3: ; preds = %bb3.i.i.3
  %55 = getelementptr inbounds nuw i8, ptr %obj.1.i.i.3, i64 16, !dbg !379
  %56 = load i64, ptr %55, align 8, !dbg !384, !range !98, !invariant.load !13
; call __rustc::__rust_dealloc
  call void @_RNvCsfLfy6EI15iL_7___rustc14___rust_dealloc(ptr noundef nonnull %obj.0.i.i.3, i64 noundef %53, i64 noundef range(i64 1, -9223372036854775807) %56) #20, !dbg !387
  br label %bb12.3, !dbg !392

bb8.3:                                            ; preds = %bb21.3, %bb12.2
  %_10.sroa.7.027.3 = phi i64 [ %50, %bb21.3 ], [ %_0.i.i1.i.3, %bb12.2 ]
  call void @llvm.lifetime.start.p0(ptr nonnull %value), !dbg !367
  store i64 %_10.sroa.7.027.3, ptr %value, align 8, !dbg !367
  call void @llvm.lifetime.start.p0(ptr nonnull %args), !dbg !368
  store ptr %program, ptr %args, align 8, !dbg !368
  store ptr @"_ZN44_$LT$$RF$T$u20$as$u20$core..fmt..Display$GT$3fmt17h461ec0525aaffd3fE", ptr %_20.sroa.4.0..sroa_idx, align 8, !dbg !368
  store ptr %value, ptr %3, align 8, !dbg !368
  store ptr @_RNvXse_NtNtNtCsgEmfK2I1SDS_4core3fmt3num3impxNtB9_7Display3fmt, ptr %_21.sroa.4.0..sroa_idx, align 8, !dbg !368
; invoke std::io::stdio::_print
  invoke void @_RNvNtNtCsjrHSEGnQ3l9_3std2io5stdio6__print(ptr noundef nonnull @alloc_d18c4256912d8668c4a6fabc64706525, ptr noundef nonnull %args)
          to label %bb11.thread.3 unwind label %cleanup2, !dbg !372

bb11.thread.3:                                    ; preds = %bb8.3
  call void @llvm.lifetime.end.p0(ptr nonnull %args), !dbg !372
  call void @llvm.lifetime.end.p0(ptr nonnull %value), !dbg !374
  br label %bb12.3, !dbg !375

bb12.3:                                           ; preds = %bb11.thread.3, %_RNvXs_NtCslNYArtu3iFV_5alloc5allocNtB4_6GlobalNtNtCsgEmfK2I1SDS_4core5alloc9Allocator10deallocate.exit.i.i.i.3, %bb3.i.i.3
  call void @llvm.lifetime.end.p0(ptr nonnull %program), !dbg !373
  call void @llvm.lifetime.start.p0(ptr nonnull %program), !dbg !350
  store ptr @alloc_da955bb21f4b190ca3fdad2a5fd9315b, ptr %program, align 8, !dbg !350
  store i64 5, ptr %1, align 8, !dbg !350
  call void @llvm.lifetime.start.p0(ptr nonnull %0), !dbg !351
  store ptr @alloc_da955bb21f4b190ca3fdad2a5fd9315b, ptr %0, align 8, !dbg !351
  store i64 5, ptr %2, align 8, !dbg !351
  call void asm sideeffect "", "r,~{memory}"(ptr nonnull %0) #20, !dbg !351, !srcloc !41
  %_2.0.i.i.i.4 = load ptr, ptr %0, align 8, !dbg !351, !nonnull !13, !align !48, !noundef !13
  %_2.1.i.i.i.4 = load i64, ptr %2, align 8, !dbg !351, !noundef !13
  call void @llvm.lifetime.end.p0(ptr nonnull %0), !dbg !351
; invoke stack::evaluate
  %_0.i.i1.i.4 = invoke fastcc noundef i64 @_ZN5stack8evaluate17h37341b810e204912E(ptr noalias noundef nonnull readonly align 1 captures(address, read_provenance) %_2.0.i.i.i.4, i64 noundef %_2.1.i.i.i.4) #19
          to label %bb8.4 unwind label %catch.i.4, !dbg !354

catch.i.4:                                        ; preds = %bb12.3
  %57 = landingpad { ptr, i32 }
          catch ptr null, !dbg !355
  %58 = extractvalue { ptr, i32 } %57, 0, !dbg !355
; invoke std::panicking::catch_unwind::cleanup
  %59 = invoke { ptr, ptr } @_RNvNvNtCsjrHSEGnQ3l9_3std9panicking12catch_unwind7cleanup(ptr noundef %58)
          to label %bb21.4 unwind label %terminate.i.i, !dbg !356

bb21.4:                                           ; preds = %catch.i.4
  %obj.0.i.i.4 = extractvalue { ptr, ptr } %59, 0, !dbg !356
  %obj.1.i.i.4 = extractvalue { ptr, ptr } %59, 1, !dbg !356
  %60 = icmp ne ptr %obj.1.i.i.4, null
  call void @llvm.assume(i1 %60)
  %61 = ptrtoint ptr %obj.1.i.i.4 to i64, !dbg !361
  %.not6.4 = icmp eq ptr %obj.0.i.i.4, null, !dbg !346
  br i1 %.not6.4, label %bb8.4, label %bb7.4, !dbg !362

bb7.4:                                            ; preds = %bb21.4
  call void @llvm.lifetime.start.p0(ptr nonnull %args1), !dbg !363
  store ptr %program, ptr %args1, align 8, !dbg !363
  store ptr @"_ZN44_$LT$$RF$T$u20$as$u20$core..fmt..Display$GT$3fmt17h461ec0525aaffd3fE", ptr %_27.sroa.4.0..sroa_idx, align 8, !dbg !363
; invoke std::io::stdio::_print
  invoke void @_RNvNtNtCsjrHSEGnQ3l9_3std2io5stdio6__print(ptr noundef nonnull @alloc_c4ba8eb8624242c8d68ca4cbedbbe33d, ptr noundef nonnull %args1)
          to label %bb2.i.4 unwind label %cleanup2, !dbg !366

bb2.i.4:                                          ; preds = %bb7.4
  call void @llvm.lifetime.end.p0(ptr nonnull %args1), !dbg !366
  %62 = load ptr, ptr %obj.1.i.i.4, align 8, !dbg !377, !invariant.load !13
  %.not.i.i.4 = icmp eq ptr %62, null, !dbg !377
  br i1 %.not.i.i.4, label %bb3.i.i.4, label %is_not_null.i.i.4, !dbg !377

is_not_null.i.i.4:                                ; preds = %bb2.i.4
  invoke void %62(ptr noundef nonnull %obj.0.i.i.4)
          to label %bb3.i.i.4 unwind label %cleanup.i.i, !dbg !377

bb3.i.i.4:                                        ; preds = %is_not_null.i.i.4, %bb2.i.4
  %63 = getelementptr inbounds nuw i8, ptr %obj.1.i.i.4, i64 8, !dbg !379
  %64 = load i64, ptr %63, align 8, !dbg !379, !range !87, !invariant.load !13
  %65 = icmp eq i64 %64, 0, !dbg !383
  br i1 %65, label %bb12.4, label %_RNvXs_NtCslNYArtu3iFV_5alloc5allocNtB4_6GlobalNtNtCsgEmfK2I1SDS_4core5alloc9Allocator10deallocate.exit.i.i.i.4, !dbg !383

_RNvXs_NtCslNYArtu3iFV_5alloc5allocNtB4_6GlobalNtNtCsgEmfK2I1SDS_4core5alloc9Allocator10deallocate.exit.i.i.i.4: ; preds = %bb3.i.i.4
  %66 = getelementptr inbounds nuw i8, ptr %obj.1.i.i.4, i64 16, !dbg !379
  %67 = load i64, ptr %66, align 8, !dbg !384, !range !98, !invariant.load !13
; call __rustc::__rust_dealloc
  call void @_RNvCsfLfy6EI15iL_7___rustc14___rust_dealloc(ptr noundef nonnull %obj.0.i.i.4, i64 noundef %64, i64 noundef range(i64 1, -9223372036854775807) %67) #20, !dbg !387
  br label %bb12.4, !dbg !392

bb8.4:                                            ; preds = %bb21.4, %bb12.3
  %_10.sroa.7.027.4 = phi i64 [ %61, %bb21.4 ], [ %_0.i.i1.i.4, %bb12.3 ]
  call void @llvm.lifetime.start.p0(ptr nonnull %value), !dbg !367
  store i64 %_10.sroa.7.027.4, ptr %value, align 8, !dbg !367
  call void @llvm.lifetime.start.p0(ptr nonnull %args), !dbg !368
  store ptr %program, ptr %args, align 8, !dbg !368
  store ptr @"_ZN44_$LT$$RF$T$u20$as$u20$core..fmt..Display$GT$3fmt17h461ec0525aaffd3fE", ptr %_20.sroa.4.0..sroa_idx, align 8, !dbg !368
  store ptr %value, ptr %3, align 8, !dbg !368
  store ptr @_RNvXse_NtNtNtCsgEmfK2I1SDS_4core3fmt3num3impxNtB9_7Display3fmt, ptr %_21.sroa.4.0..sroa_idx, align 8, !dbg !368
; invoke std::io::stdio::_print
  invoke void @_RNvNtNtCsjrHSEGnQ3l9_3std2io5stdio6__print(ptr noundef nonnull @alloc_d18c4256912d8668c4a6fabc64706525, ptr noundef nonnull %args)
          to label %bb11.thread.4 unwind label %cleanup2, !dbg !372

bb11.thread.4:                                    ; preds = %bb8.4
  call void @llvm.lifetime.end.p0(ptr nonnull %args), !dbg !372
  call void @llvm.lifetime.end.p0(ptr nonnull %value), !dbg !374
  br label %bb12.4, !dbg !375

bb12.4:                                           ; preds = %bb11.thread.4, %_RNvXs_NtCslNYArtu3iFV_5alloc5allocNtB4_6GlobalNtNtCsgEmfK2I1SDS_4core5alloc9Allocator10deallocate.exit.i.i.i.4, %bb3.i.i.4
  call void @llvm.lifetime.end.p0(ptr nonnull %program), !dbg !373
  ret void, !dbg !407

terminate:                                        ; preds = %cleanup2
  %68 = landingpad { ptr, i32 }
          filter [0 x ptr] zeroinitializer
; call core::panicking::panic_in_cleanup
  call void @_RNvNtCsgEmfK2I1SDS_4core9panicking16panic_in_cleanup() #22, !dbg !408
  unreachable, !dbg !408

bb16:                                             ; preds = %cleanup.i.i, %_RNvXs_NtCslNYArtu3iFV_5alloc5allocNtB4_6GlobalNtNtCsgEmfK2I1SDS_4core5alloc9Allocator10deallocate.exit.i4.i.i, %cleanup2
  %.pn = phi { ptr, i32 } [ %10, %cleanup2 ], [ %18, %cleanup.i.i ], [ %18, %_RNvXs_NtCslNYArtu3iFV_5alloc5allocNtB4_6GlobalNtNtCsgEmfK2I1SDS_4core5alloc9Allocator10deallocate.exit.i4.i.i ]
  resume { ptr, i32 } %.pn, !dbg !408
}

; stack::main::{{closure}}
; Function Attrs: inlinehint mustprogress nofree norecurse nosync nounwind nonlazybind willreturn memory(none) uwtable
define internal void @"_ZN5stack4main28_$u7b$$u7b$closure$u7d$$u7d$17h2e58842c9b8f0f36E"(ptr noalias nonnull readonly align 1 captures(none) %_1, ptr noalias readonly align 8 captures(none) %_2) unnamed_addr #3 !dbg !409 {
start:
  ret void, !dbg !410
}

; stack::Stack::pop
; Function Attrs: noinline nonlazybind uwtable
define internal fastcc noundef i64 @_ZN5stack5Stack3pop17h4a2eefee07ee400dE(ptr noalias noundef nonnull align 8 captures(none) dereferenceable(24) %self) unnamed_addr #2 !dbg !411 {
start:
  %0 = getelementptr inbounds nuw i8, ptr %self, i64 16, !dbg !413
  %_3 = load i64, ptr %0, align 8, !dbg !413, !noundef !13
  %1 = icmp eq i64 %_3, 0, !dbg !413
  br i1 %1, label %bb1, label %bb2, !dbg !413, !prof !416

bb1:                                              ; preds = %start
; call core::option::expect_failed
  tail call void @_RNvNtCsgEmfK2I1SDS_4core6option13expect_failed(ptr noalias noundef nonnull readonly align 1 captures(address, read_provenance) @alloc_6f000862aca935afc6682f130fd8d2b1, i64 noundef 18, ptr noalias noundef readonly align 8 captures(address, read_provenance) dereferenceable(24) @alloc_9a16e20cc6f038a52ec89cd9a90d528d) #24, !dbg !417
  unreachable, !dbg !417

bb2:                                              ; preds = %start
  %2 = add nsw i64 %_3, -1, !dbg !423
  store i64 %2, ptr %0, align 8, !dbg !423
  %_11 = load i64, ptr %self, align 8, !dbg !424, !range !87, !noundef !13
  %_4 = icmp samesign ult i64 %2, %_11, !dbg !431
  tail call void @llvm.assume(i1 %_4), !dbg !432
  %3 = getelementptr inbounds nuw i8, ptr %self, i64 8, !dbg !435
  %_12 = load ptr, ptr %3, align 8, !dbg !435, !nonnull !13, !noundef !13
  %_13 = icmp ult i64 %_3, 1152921504606846977, !dbg !444
  tail call void @llvm.assume(i1 %_13), !dbg !448
  %_8 = getelementptr inbounds nuw i64, ptr %_12, i64 %2, !dbg !449
  %_7 = load i64, ptr %_8, align 8, !dbg !455, !noundef !13
  ret i64 %_7, !dbg !458
}

; stack::evaluate
; Function Attrs: noinline nonlazybind uwtable
define internal fastcc noundef i64 @_ZN5stack8evaluate17h37341b810e204912E(ptr noalias noundef nonnull readonly align 1 captures(address) %program.0, i64 noundef range(i64 0, -9223372036854775808) %program.1) unnamed_addr #2 personality ptr @rust_eh_personality !dbg !459 {
start:
  %args.i.i = alloca [16 x i8], align 8
  %_5.i.i = alloca [8 x i8], align 8
  %stack = alloca [24 x i8], align 8
  call void @llvm.lifetime.start.p0(ptr nonnull %stack), !dbg !460
  store i64 0, ptr %stack, align 8, !dbg !461
  %_3.sroa.4.0.stack.sroa_idx = getelementptr inbounds nuw i8, ptr %stack, i64 8, !dbg !461
  store ptr inttoptr (i64 8 to ptr), ptr %_3.sroa.4.0.stack.sroa_idx, align 8, !dbg !461
  %_3.sroa.5.0.stack.sroa_idx = getelementptr inbounds nuw i8, ptr %stack, i64 16, !dbg !461
  store i64 0, ptr %_3.sroa.5.0.stack.sroa_idx, align 8, !dbg !461
  %_34 = getelementptr inbounds nuw i8, ptr %program.0, i64 %program.1, !dbg !462
  %_413 = icmp samesign eq i64 %program.1, 0, !dbg !484
  br i1 %_413, label %bb22, label %bb23, !dbg !487

bb23:                                             ; preds = %start, %bb1.backedge
  %iter.sroa.0.04 = phi ptr [ %_47, %bb1.backedge ], [ %program.0, %start ]
  %_47 = getelementptr inbounds nuw i8, ptr %iter.sroa.0.04, i64 1, !dbg !496
  %sign = load i8, ptr %iter.sroa.0.04, align 1, !dbg !499, !noundef !13
  %0 = add i8 %sign, -48, !dbg !500
  %or.cond = icmp ult i8 %0, 10, !dbg !500
  br i1 %or.cond, label %bb3, label %bb4, !dbg !500

bb22:                                             ; preds = %bb1.backedge, %start
; invoke stack::Stack::pop
  %_0 = invoke fastcc noundef i64 @_ZN5stack5Stack3pop17h4a2eefee07ee400dE(ptr noalias noundef align 8 dereferenceable(24) %stack)
          to label %bb18 unwind label %cleanup.loopexit.split-lp, !dbg !502

bb4:                                              ; preds = %bb23
  switch i8 %sign, label %bb1.backedge [
    i8 43, label %bb8
    i8 42, label %bb7
    i8 47, label %bb6
  ], !dbg !503

bb1.backedge:                                     ; preds = %bb4, %"_ZN5alloc3vec16Vec$LT$T$C$A$GT$8push_mut17h70d2275e70f76db9E.exit"
  %_41 = icmp eq ptr %_47, %_34, !dbg !484
  br i1 %_41, label %bb22, label %bb23, !dbg !487

bb3:                                              ; preds = %bb23
  %1 = zext nneg i8 %0 to i64, !dbg !504
  br label %bb17, !dbg !511

bb8:                                              ; preds = %bb4
; invoke stack::Stack::pop
  %_11 = invoke fastcc noundef i64 @_ZN5stack5Stack3pop17h4a2eefee07ee400dE(ptr noalias noundef align 8 dereferenceable(24) %stack)
          to label %bb9 unwind label %cleanup.loopexit, !dbg !512

bb7:                                              ; preds = %bb4
; invoke stack::Stack::pop
  %_15 = invoke fastcc noundef i64 @_ZN5stack5Stack3pop17h4a2eefee07ee400dE(ptr noalias noundef align 8 dereferenceable(24) %stack)
          to label %bb11 unwind label %cleanup.loopexit, !dbg !513

bb6:                                              ; preds = %bb4
; invoke stack::Stack::pop
  %divisor = invoke fastcc noundef i64 @_ZN5stack5Stack3pop17h4a2eefee07ee400dE(ptr noalias noundef align 8 dereferenceable(24) %stack)
          to label %bb13 unwind label %cleanup.loopexit, !dbg !514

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
          to label %common.resume unwind label %terminate, !dbg !515

bb9:                                              ; preds = %bb8
; invoke stack::Stack::pop
  %_13 = invoke fastcc noundef i64 @_ZN5stack5Stack3pop17h4a2eefee07ee400dE(ptr noalias noundef align 8 dereferenceable(24) %stack)
          to label %bb10 unwind label %cleanup.loopexit, !dbg !516

bb10:                                             ; preds = %bb9
  %2 = add i64 %_13, %_11, !dbg !517
  br label %bb17, !dbg !518

bb17:                                             ; preds = %bb3, %bb16, %bb12, %bb10
  %value.sroa.0.0 = phi i64 [ %1, %bb3 ], [ %2, %bb10 ], [ %4, %bb12 ], [ %5, %bb16 ], !dbg !519
  tail call void @llvm.experimental.noalias.scope.decl(metadata !520), !dbg !523
  %len.i = load i64, ptr %_3.sroa.5.0.stack.sroa_idx, align 8, !dbg !527, !alias.scope !520, !noundef !13
  %self1.i = load i64, ptr %stack, align 8, !dbg !530, !range !87, !alias.scope !520, !noundef !13
  %_4.i = icmp eq i64 %len.i, %self1.i, !dbg !536
  br i1 %_4.i, label %bb1.i, label %"_ZN5alloc3vec16Vec$LT$T$C$A$GT$8push_mut17h70d2275e70f76db9E.exit", !dbg !536

bb1.i:                                            ; preds = %bb17
; invoke alloc::raw_vec::RawVec<T,A>::grow_one
  invoke fastcc void @"_ZN5alloc7raw_vec19RawVec$LT$T$C$A$GT$8grow_one17hef5942913220ccbbE"(ptr noalias noundef nonnull align 8 dereferenceable(24) %stack)
          to label %"_ZN5alloc3vec16Vec$LT$T$C$A$GT$8push_mut17h70d2275e70f76db9E.exit" unwind label %cleanup.loopexit, !dbg !537

"_ZN5alloc3vec16Vec$LT$T$C$A$GT$8push_mut17h70d2275e70f76db9E.exit": ; preds = %bb1.i, %bb17
  %_14.i = load ptr, ptr %_3.sroa.4.0.stack.sroa_idx, align 8, !dbg !538, !alias.scope !520, !nonnull !13, !noundef !13
  %end.i = getelementptr inbounds nuw i64, ptr %_14.i, i64 %len.i, !dbg !547
  store i64 %value.sroa.0.0, ptr %end.i, align 8, !dbg !550, !noalias !520
  %3 = add i64 %len.i, 1, !dbg !554
  store i64 %3, ptr %_3.sroa.5.0.stack.sroa_idx, align 8, !dbg !554, !alias.scope !520
  br label %bb1.backedge, !dbg !555

bb11:                                             ; preds = %bb7
; invoke stack::Stack::pop
  %_17 = invoke fastcc noundef i64 @_ZN5stack5Stack3pop17h4a2eefee07ee400dE(ptr noalias noundef align 8 dereferenceable(24) %stack)
          to label %bb12 unwind label %cleanup.loopexit, !dbg !556

bb12:                                             ; preds = %bb11
  %4 = mul i64 %_17, %_15, !dbg !557
  br label %bb17, !dbg !558

bb13:                                             ; preds = %bb6
; invoke stack::Stack::pop
  %_21 = invoke fastcc noundef i64 @_ZN5stack5Stack3pop17h4a2eefee07ee400dE(ptr noalias noundef align 8 dereferenceable(24) %stack)
          to label %bb14 unwind label %cleanup.loopexit, !dbg !559

bb14:                                             ; preds = %bb13
  %_23 = icmp eq i64 %divisor, 0, !dbg !561
  br i1 %_23, label %panic, label %bb15, !dbg !561

bb15:                                             ; preds = %bb14
  %_24 = icmp eq i64 %divisor, -1, !dbg !561
  %_25 = icmp eq i64 %_21, -9223372036854775808, !dbg !561
  %_26 = and i1 %_24, %_25, !dbg !561
  br i1 %_26, label %panic1, label %bb16, !dbg !561

panic:                                            ; preds = %bb14
; invoke core::panicking::panic_const::panic_const_div_by_zero
  invoke void @_RNvNtNtCsgEmfK2I1SDS_4core9panicking11panic_const23panic_const_div_by_zero(ptr noalias noundef readonly align 8 captures(address, read_provenance) dereferenceable(24) @alloc_15225ee92d6ecaf3eb510f4540d4fcc4) #21
          to label %unreachable unwind label %cleanup.loopexit.split-lp, !dbg !561

unreachable:                                      ; preds = %panic1, %panic
  unreachable

bb16:                                             ; preds = %bb15
  %5 = sdiv i64 %_21, %divisor, !dbg !561
  br label %bb17, !dbg !562

panic1:                                           ; preds = %bb15
; invoke core::panicking::panic_const::panic_const_div_overflow
  invoke void @_RNvNtNtCsgEmfK2I1SDS_4core9panicking11panic_const24panic_const_div_overflow(ptr noalias noundef readonly align 8 captures(address, read_provenance) dereferenceable(24) @alloc_15225ee92d6ecaf3eb510f4540d4fcc4) #21
          to label %unreachable unwind label %cleanup.loopexit.split-lp, !dbg !561

bb18:                                             ; preds = %bb22
  tail call void @llvm.experimental.noalias.scope.decl(metadata !563), !dbg !515
  %_1.val.i = load i64, ptr %_3.sroa.5.0.stack.sroa_idx, align 8, !dbg !566, !alias.scope !563, !noundef !13
  %_10.i.i = icmp ult i64 %_1.val.i, 1152921504606846976, !dbg !568
  tail call void @llvm.assume(i1 %_10.i.i), !dbg !572
  %6 = icmp eq i64 %_1.val.i, 0, !dbg !573
  br i1 %6, label %bb4.i, label %bb2.i.i, !dbg !573

bb2.i.i:                                          ; preds = %bb18
  call void @llvm.lifetime.start.p0(ptr nonnull %_5.i.i), !dbg !574, !noalias !563
  store i64 %_1.val.i, ptr %_5.i.i, align 8, !dbg !575, !noalias !563
  call void @llvm.lifetime.start.p0(ptr nonnull %args.i.i), !dbg !577, !noalias !563
  store ptr %_5.i.i, ptr %args.i.i, align 8, !dbg !577, !noalias !563
  %_7.sroa.4.0..sroa_idx.i.i = getelementptr inbounds nuw i8, ptr %args.i.i, i64 8, !dbg !577
  store ptr @_RNvXsi_NtNtNtCsgEmfK2I1SDS_4core3fmt3num3impjNtB9_7Display3fmt, ptr %_7.sroa.4.0..sroa_idx.i.i, align 8, !dbg !577, !noalias !563
; invoke std::io::stdio::_print
  invoke void @_RNvNtNtCsjrHSEGnQ3l9_3std2io5stdio6__print(ptr noundef nonnull @alloc_4f377ef63beb9119caafad135ae37a2b, ptr noundef nonnull %args.i.i)
          to label %.noexc.i unwind label %cleanup.i, !dbg !578, !noalias !563

.noexc.i:                                         ; preds = %bb2.i.i
  call void @llvm.lifetime.end.p0(ptr nonnull %args.i.i), !dbg !578, !noalias !563
  call void @llvm.lifetime.end.p0(ptr nonnull %_5.i.i), !dbg !578, !noalias !563
  br label %bb4.i, !dbg !579

cleanup.i:                                        ; preds = %bb2.i.i
  %7 = landingpad { ptr, i32 }
          cleanup
  %_1.val1.i = load i64, ptr %stack, align 8, !dbg !566, !alias.scope !563
  %8 = icmp eq i64 %_1.val1.i, 0, !dbg !580
  br i1 %8, label %common.resume, label %bb2.i.i.i4.i.i, !dbg !580

bb2.i.i.i4.i.i:                                   ; preds = %cleanup.i
  %_1.val2.i = load ptr, ptr %_3.sroa.4.0.stack.sroa_idx, align 8, !dbg !566, !alias.scope !563, !nonnull !13, !noundef !13
  %alloc_size.i.i.i.i5.i.i = shl nuw i64 %_1.val1.i, 3, !dbg !586
; call __rustc::__rust_dealloc
  call void @_RNvCsfLfy6EI15iL_7___rustc14___rust_dealloc(ptr noundef nonnull %_1.val2.i, i64 noundef %alloc_size.i.i.i.i5.i.i, i64 noundef range(i64 1, -9223372036854775807) 8) #20, !dbg !588, !noalias !563
  br label %common.resume, !dbg !593

bb4.i:                                            ; preds = %.noexc.i, %bb18
  %_1.val3.i = load i64, ptr %stack, align 8, !dbg !566, !alias.scope !563
  %9 = icmp eq i64 %_1.val3.i, 0, !dbg !594
  br i1 %9, label %"_ZN4core3ptr33drop_in_place$LT$stack..Stack$GT$17h9305ea4bd224105fE.exit", label %bb2.i.i.i4.i5.i, !dbg !594

bb2.i.i.i4.i5.i:                                  ; preds = %bb4.i
  %_1.val4.i = load ptr, ptr %_3.sroa.4.0.stack.sroa_idx, align 8, !dbg !566, !alias.scope !563, !nonnull !13, !noundef !13
  %alloc_size.i.i.i.i5.i6.i = shl nuw i64 %_1.val3.i, 3, !dbg !600
; call __rustc::__rust_dealloc
  call void @_RNvCsfLfy6EI15iL_7___rustc14___rust_dealloc(ptr noundef nonnull %_1.val4.i, i64 noundef %alloc_size.i.i.i.i5.i6.i, i64 noundef range(i64 1, -9223372036854775807) 8) #20, !dbg !602, !noalias !563
  br label %"_ZN4core3ptr33drop_in_place$LT$stack..Stack$GT$17h9305ea4bd224105fE.exit", !dbg !607

common.resume:                                    ; preds = %cleanup, %cleanup.i, %bb2.i.i.i4.i.i
  %common.resume.op = phi { ptr, i32 } [ %7, %cleanup.i ], [ %7, %bb2.i.i.i4.i.i ], [ %lpad.phi, %cleanup ]
  resume { ptr, i32 } %common.resume.op, !dbg !608

"_ZN4core3ptr33drop_in_place$LT$stack..Stack$GT$17h9305ea4bd224105fE.exit": ; preds = %bb4.i, %bb2.i.i.i4.i5.i
  call void @llvm.lifetime.end.p0(ptr nonnull %stack), !dbg !515
  ret i64 %_0, !dbg !609

terminate:                                        ; preds = %cleanup
  %10 = landingpad { ptr, i32 }
          filter [0 x ptr] zeroinitializer
; call core::panicking::panic_in_cleanup
  tail call void @_RNvNtCsgEmfK2I1SDS_4core9panicking16panic_in_cleanup() #22, !dbg !610
  unreachable, !dbg !610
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
  %2 = load volatile i8, ptr @__rustc_debug_gdb_scripts_section__, align 1
  %3 = sext i32 %0 to i64
  call void @llvm.lifetime.start.p0(ptr nonnull %_7.i), !dbg !14
  store ptr @_ZN5stack4main17h6ed213fcbea0f315E, ptr %_7.i, align 8, !dbg !14
; call std::rt::lang_start_internal
  %_0.i = call noundef i64 @_RNvNtCsjrHSEGnQ3l9_3std2rt19lang_start_internal(ptr noundef nonnull align 1 %_7.i, ptr noalias noundef readonly align 8 captures(address, read_provenance) dereferenceable(48) @vtable.0, i64 noundef %3, ptr noundef %1, i8 noundef 0), !dbg !15
  call void @llvm.lifetime.end.p0(ptr nonnull %_7.i), !dbg !16
  %4 = trunc i64 %_0.i to i32
  ret i32 %4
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

!llvm.module.flags = !{!0, !1, !2, !3, !4}
!llvm.ident = !{!5}
!llvm.dbg.cu = !{!6}

!0 = !{i32 8, !"PIC Level", i32 2}
!1 = !{i32 7, !"PIE Level", i32 2}
!2 = !{i32 2, !"RtLibUseGOT", i32 1}
!3 = !{i32 7, !"Dwarf Version", i32 4}
!4 = !{i32 2, !"Debug Info Version", i32 3}
!5 = !{!"rustc version 1.95.0 (59807616e 2026-04-14)"}
!6 = distinct !DICompileUnit(language: DW_LANG_Rust, file: !7, producer: "clang LLVM (rustc version 1.95.0 (59807616e 2026-04-14))", isOptimized: true, runtimeVersion: 0, emissionKind: LineTablesOnly, splitDebugInlining: false, nameTableKind: None)
!7 = !DIFile(filename: "stack.rs/@/stack.f5546c70b4fb325b-cgu.0", directory: ".")
!8 = distinct !DISubprogram(name: "lang_start<()>", linkageName: "_ZN3std2rt10lang_start17hc96b4d311c81f72fE", scope: !10, file: !9, line: 199, type: !12, scopeLine: 199, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !6, templateParams: !13)
!9 = !DIFile(filename: "library/std/src/rt.rs", directory: "/rustc/59807616e1fa2540724bfbac14d7976d7e4a3860", checksumkind: CSK_MD5, checksum: "83eadca7bec2ebce94abb46f51902baa")
!10 = !DINamespace(name: "rt", scope: !11)
!11 = !DINamespace(name: "std", scope: null)
!12 = !DISubroutineType(types: !13)
!13 = !{}
!14 = !DILocation(line: 206, column: 10, scope: !8)
!15 = !DILocation(line: 205, column: 5, scope: !8)
!16 = !DILocation(line: 210, column: 5, scope: !8)
!17 = !DILocation(line: 211, column: 2, scope: !8)
!18 = distinct !DISubprogram(name: "{closure#0}<()>", linkageName: "_ZN3std2rt10lang_start28_$u7b$$u7b$closure$u7d$$u7d$17hfd8feaaffbf56077E", scope: !19, file: !9, line: 206, type: !12, scopeLine: 206, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !6, templateParams: !13)
!19 = !DINamespace(name: "lang_start", scope: !10)
!20 = !DILocation(line: 206, column: 70, scope: !18)
!21 = !DILocation(line: 206, column: 18, scope: !18)
!22 = !DILocation(line: 206, column: 93, scope: !18)
!23 = distinct !DISubprogram(name: "__rust_begin_short_backtrace<fn(), ()>", linkageName: "_ZN3std3sys9backtrace28__rust_begin_short_backtrace17h36eac1e169bd635cE", scope: !25, file: !24, line: 162, type: !12, scopeLine: 162, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !6, templateParams: !13)
!24 = !DIFile(filename: "library/std/src/sys/backtrace.rs", directory: "/rustc/59807616e1fa2540724bfbac14d7976d7e4a3860", checksumkind: CSK_MD5, checksum: "0469076862be40bd9e65965440a24fae")
!25 = !DINamespace(name: "backtrace", scope: !26)
!26 = !DINamespace(name: "sys", scope: !11)
!27 = !DILocation(line: 250, column: 5, scope: !28, inlinedAt: !34)
!28 = distinct !DISubprogram(name: "call_once<fn(), ()>", linkageName: "_ZN4core3ops8function6FnOnce9call_once17h6c26b1d5894e55bbE", scope: !30, file: !29, line: 250, type: !12, scopeLine: 250, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !6, templateParams: !13)
!29 = !DIFile(filename: "library/core/src/ops/function.rs", directory: "/rustc/59807616e1fa2540724bfbac14d7976d7e4a3860", checksumkind: CSK_MD5, checksum: "7165aec212fc528edf645f7f5c1c91bb")
!30 = !DINamespace(name: "FnOnce", scope: !31)
!31 = !DINamespace(name: "function", scope: !32)
!32 = !DINamespace(name: "ops", scope: !33)
!33 = !DINamespace(name: "core", scope: null)
!34 = distinct !DILocation(line: 166, column: 18, scope: !23)
!35 = !DILocation(line: 491, column: 5, scope: !36, inlinedAt: !39)
!36 = distinct !DISubprogram(name: "black_box<()>", linkageName: "_ZN4core4hint9black_box17hcf9ddb3f1c990555E", scope: !38, file: !37, line: 490, type: !12, scopeLine: 490, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !6, templateParams: !13)
!37 = !DIFile(filename: "library/core/src/hint.rs", directory: "/rustc/59807616e1fa2540724bfbac14d7976d7e4a3860", checksumkind: CSK_MD5, checksum: "2a901a283eb5f69871d8be07d256ca78")
!38 = !DINamespace(name: "hint", scope: !33)
!39 = !DILocation(line: 169, column: 5, scope: !40)
!40 = distinct !DILexicalBlock(scope: !23, file: !24, line: 166, column: 5)
!41 = !{i64 1200297330623367}
!42 = !DILocation(line: 172, column: 2, scope: !23)
!43 = distinct !DISubprogram(name: "fmt<str>", linkageName: "_ZN44_$LT$$RF$T$u20$as$u20$core..fmt..Display$GT$3fmt17h461ec0525aaffd3fE", scope: !45, file: !44, line: 2865, type: !12, scopeLine: 2865, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !6, templateParams: !13)
!44 = !DIFile(filename: "library/core/src/fmt/mod.rs", directory: "/rustc/59807616e1fa2540724bfbac14d7976d7e4a3860", checksumkind: CSK_MD5, checksum: "66c54229528687a22c80807f245fa4df")
!45 = !DINamespace(name: "{impl#82}", scope: !46)
!46 = !DINamespace(name: "fmt", scope: !33)
!47 = !DILocation(line: 2865, column: 71, scope: !43)
!48 = !{i64 1}
!49 = !DILocation(line: 2865, column: 62, scope: !43)
!50 = !DILocation(line: 2865, column: 84, scope: !43)
!51 = distinct !DISubprogram(name: "call_once<stack::main::{closure_env#0}, (&std::panic::PanicHookInfo)>", linkageName: "_ZN4core3ops8function6FnOnce40call_once$u7b$$u7b$vtable.shim$u7d$$u7d$17h6c2283ff5465af43E", scope: !30, file: !29, line: 250, type: !12, scopeLine: 250, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !6, templateParams: !13)
!52 = !DILocation(line: 250, column: 5, scope: !51)
!53 = distinct !DISubprogram(name: "call_once<std::rt::lang_start::{closure_env#0}<()>, ()>", linkageName: "_ZN4core3ops8function6FnOnce40call_once$u7b$$u7b$vtable.shim$u7d$$u7d$17haadf90dafdeba6d6E", scope: !30, file: !29, line: 250, type: !12, scopeLine: 250, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !6, templateParams: !13)
!54 = !DILocation(line: 250, column: 5, scope: !53)
!55 = !DILocation(line: 206, column: 18, scope: !18, inlinedAt: !56)
!56 = distinct !DILocation(line: 250, column: 5, scope: !57, inlinedAt: !58)
!57 = distinct !DISubprogram(name: "call_once<std::rt::lang_start::{closure_env#0}<()>, ()>", linkageName: "_ZN4core3ops8function6FnOnce9call_once17hc478f4a8a93d4d42E", scope: !30, file: !29, line: 250, type: !12, scopeLine: 250, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !6, templateParams: !13)
!58 = distinct !DILocation(line: 250, column: 5, scope: !53)
!59 = !{!60}
!60 = distinct !{!60, !61, !"_ZN3std2rt10lang_start28_$u7b$$u7b$closure$u7d$$u7d$17hfd8feaaffbf56077E: %_1"}
!61 = distinct !{!61, !"_ZN3std2rt10lang_start28_$u7b$$u7b$closure$u7d$$u7d$17hfd8feaaffbf56077E"}
!62 = distinct !DISubprogram(name: "drop_in_place<core::result::Result<i64, alloc::boxed::Box<(dyn core::any::Any + core::marker::Send), alloc::alloc::Global>>>", linkageName: "_ZN4core3ptr125drop_in_place$LT$core..result..Result$LT$i64$C$alloc..boxed..Box$LT$dyn$u20$core..any..Any$u2b$core..marker..Send$GT$$GT$$GT$17h49cf4882ece337b9E", scope: !64, file: !63, line: 805, type: !12, scopeLine: 805, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !6, templateParams: !13)
!63 = !DIFile(filename: "library/core/src/ptr/mod.rs", directory: "/rustc/59807616e1fa2540724bfbac14d7976d7e4a3860", checksumkind: CSK_MD5, checksum: "8f706ae0a0620120e6e931983ef127f1")
!64 = !DINamespace(name: "ptr", scope: !33)
!65 = !DILocation(line: 805, column: 1, scope: !62)
!66 = !DILocation(line: 805, column: 1, scope: !67, inlinedAt: !68)
!67 = distinct !DISubprogram(name: "drop_in_place<alloc::boxed::Box<(dyn core::any::Any + core::marker::Send), alloc::alloc::Global>>", linkageName: "_ZN4core3ptr91drop_in_place$LT$alloc..boxed..Box$LT$dyn$u20$core..any..Any$u2b$core..marker..Send$GT$$GT$17h0866d9a096676f8aE", scope: !64, file: !63, line: 805, type: !12, scopeLine: 805, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !6, templateParams: !13)
!68 = distinct !DILocation(line: 805, column: 1, scope: !62)
!69 = !DILocation(line: 429, column: 14, scope: !70, inlinedAt: !73)
!70 = distinct !DISubprogram(name: "size_of_val_raw<(dyn core::any::Any + core::marker::Send)>", linkageName: "_ZN4core3mem15size_of_val_raw17hc27606ff2c3a5ff2E", scope: !72, file: !71, line: 427, type: !12, scopeLine: 427, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !6, templateParams: !13)
!71 = !DIFile(filename: "library/core/src/mem/mod.rs", directory: "/rustc/59807616e1fa2540724bfbac14d7976d7e4a3860", checksumkind: CSK_MD5, checksum: "6bca88b164013e73def192dcdbc80502")
!72 = !DINamespace(name: "mem", scope: !33)
!73 = distinct !DILocation(line: 255, column: 43, scope: !74, inlinedAt: !79)
!74 = distinct !DISubprogram(name: "for_value_raw<(dyn core::any::Any + core::marker::Send)>", linkageName: "_ZN4core5alloc6layout6Layout13for_value_raw17h243e856195c1e288E", scope: !76, file: !75, line: 253, type: !12, scopeLine: 253, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !6, templateParams: !13)
!75 = !DIFile(filename: "library/core/src/alloc/layout.rs", directory: "/rustc/59807616e1fa2540724bfbac14d7976d7e4a3860", checksumkind: CSK_MD5, checksum: "742dc9b469eb35aa4fa4088d8f093c03")
!76 = !DINamespace(name: "Layout", scope: !77)
!77 = !DINamespace(name: "layout", scope: !78)
!78 = !DINamespace(name: "alloc", scope: !33)
!79 = distinct !DILocation(line: 1919, column: 26, scope: !80, inlinedAt: !86)
!80 = distinct !DILexicalBlock(scope: !82, file: !81, line: 1916, column: 9)
!81 = !DIFile(filename: "library/alloc/src/boxed.rs", directory: "/rustc/59807616e1fa2540724bfbac14d7976d7e4a3860", checksumkind: CSK_MD5, checksum: "c2c961396e00891ae9e97f5dc112a35a")
!82 = distinct !DISubprogram(name: "drop<(dyn core::any::Any + core::marker::Send), alloc::alloc::Global>", linkageName: "_ZN72_$LT$alloc..boxed..Box$LT$T$C$A$GT$$u20$as$u20$core..ops..drop..Drop$GT$4drop17h7ea8cd3b53a6ad34E", scope: !83, file: !81, line: 1913, type: !12, scopeLine: 1913, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !6, templateParams: !13)
!83 = !DINamespace(name: "{impl#10}", scope: !84)
!84 = !DINamespace(name: "boxed", scope: !85)
!85 = !DINamespace(name: "alloc", scope: null)
!86 = distinct !DILocation(line: 805, column: 1, scope: !67, inlinedAt: !68)
!87 = !{i64 0, i64 -9223372036854775808}
!88 = !DILocation(line: 1920, column: 16, scope: !89, inlinedAt: !86)
!89 = distinct !DILexicalBlock(scope: !80, file: !81, line: 1919, column: 13)
!90 = !DILocation(line: 568, column: 14, scope: !91, inlinedAt: !92)
!91 = distinct !DISubprogram(name: "align_of_val_raw<(dyn core::any::Any + core::marker::Send)>", linkageName: "_ZN4core3mem16align_of_val_raw17h1612aaf852fca4d0E", scope: !72, file: !71, line: 566, type: !12, scopeLine: 566, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !6, templateParams: !13)
!92 = distinct !DILocation(line: 125, column: 30, scope: !93, inlinedAt: !97)
!93 = distinct !DISubprogram(name: "of_val_raw<(dyn core::any::Any + core::marker::Send)>", linkageName: "_ZN4core3ptr9alignment9Alignment10of_val_raw17h541f144667cbffadE", scope: !95, file: !94, line: 123, type: !12, scopeLine: 123, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !6, templateParams: !13)
!94 = !DIFile(filename: "library/core/src/ptr/alignment.rs", directory: "/rustc/59807616e1fa2540724bfbac14d7976d7e4a3860", checksumkind: CSK_MD5, checksum: "cac27ccc0ad4cc4f955f24d91514cdd0")
!95 = !DINamespace(name: "Alignment", scope: !96)
!96 = !DINamespace(name: "alignment", scope: !64)
!97 = distinct !DILocation(line: 255, column: 68, scope: !74, inlinedAt: !79)
!98 = !{i64 1, i64 536870913}
!99 = !DILocation(line: 115, column: 14, scope: !100, inlinedAt: !103)
!100 = distinct !DISubprogram(name: "dealloc", linkageName: "_RNvNtCslNYArtu3iFV_5alloc5alloc7dealloc", scope: !102, file: !101, line: 114, type: !12, scopeLine: 114, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !6, templateParams: !13)
!101 = !DIFile(filename: "library/alloc/src/alloc.rs", directory: "/rustc/59807616e1fa2540724bfbac14d7976d7e4a3860", checksumkind: CSK_MD5, checksum: "57066d22da38e4b1f3bfd29f3d5ff5ae")
!102 = !DINamespace(name: "alloc", scope: !85)
!103 = distinct !DILocation(line: 209, column: 22, scope: !104, inlinedAt: !106)
!104 = distinct !DISubprogram(name: "deallocate_impl_runtime", linkageName: "_RNvMNtCslNYArtu3iFV_5alloc5allocNtB2_6Global23deallocate_impl_runtime", scope: !105, file: !101, line: 199, type: !12, scopeLine: 199, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !6, templateParams: !13)
!105 = !DINamespace(name: "Global", scope: !102)
!106 = distinct !DILocation(line: 324, column: 9, scope: !107, inlinedAt: !108)
!107 = distinct !DISubprogram(name: "deallocate_impl", linkageName: "_RNvMNtCslNYArtu3iFV_5alloc5allocNtB2_6Global15deallocate_impl", scope: !105, file: !101, line: 323, type: !12, scopeLine: 323, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !6, templateParams: !13)
!108 = distinct !DILocation(line: 442, column: 23, scope: !109, inlinedAt: !111)
!109 = distinct !DISubprogram(name: "deallocate", linkageName: "_RNvXs_NtCslNYArtu3iFV_5alloc5allocNtB4_6GlobalNtNtCsgEmfK2I1SDS_4core5alloc9Allocator10deallocate", scope: !110, file: !101, line: 440, type: !12, scopeLine: 440, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !6, templateParams: !13)
!110 = !DINamespace(name: "{impl#1}", scope: !102)
!111 = distinct !DILocation(line: 1921, column: 24, scope: !89, inlinedAt: !86)
!112 = !DILocation(line: 1920, column: 13, scope: !89, inlinedAt: !86)
!113 = !DILocation(line: 429, column: 14, scope: !70, inlinedAt: !114)
!114 = distinct !DILocation(line: 255, column: 43, scope: !74, inlinedAt: !115)
!115 = distinct !DILocation(line: 1919, column: 26, scope: !80, inlinedAt: !116)
!116 = distinct !DILocation(line: 805, column: 1, scope: !67, inlinedAt: !68)
!117 = !DILocation(line: 1920, column: 16, scope: !89, inlinedAt: !116)
!118 = !DILocation(line: 568, column: 14, scope: !91, inlinedAt: !119)
!119 = distinct !DILocation(line: 125, column: 30, scope: !93, inlinedAt: !120)
!120 = distinct !DILocation(line: 255, column: 68, scope: !74, inlinedAt: !115)
!121 = !DILocation(line: 115, column: 14, scope: !100, inlinedAt: !122)
!122 = distinct !DILocation(line: 209, column: 22, scope: !104, inlinedAt: !123)
!123 = distinct !DILocation(line: 324, column: 9, scope: !107, inlinedAt: !124)
!124 = distinct !DILocation(line: 442, column: 23, scope: !109, inlinedAt: !125)
!125 = distinct !DILocation(line: 1921, column: 24, scope: !89, inlinedAt: !116)
!126 = !DILocation(line: 1920, column: 13, scope: !89, inlinedAt: !116)
!127 = distinct !DISubprogram(name: "drop_in_place<stack::Stack>", linkageName: "_ZN4core3ptr33drop_in_place$LT$stack..Stack$GT$17h9305ea4bd224105fE", scope: !64, file: !63, line: 805, type: !12, scopeLine: 805, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !6, templateParams: !13)
!128 = !DILocation(line: 805, column: 1, scope: !127)
!129 = !DILocation(line: 3002, column: 37, scope: !130, inlinedAt: !135)
!130 = distinct !DILexicalBlock(scope: !132, file: !131, line: 2997, column: 9)
!131 = !DIFile(filename: "library/alloc/src/vec/mod.rs", directory: "/rustc/59807616e1fa2540724bfbac14d7976d7e4a3860", checksumkind: CSK_MD5, checksum: "561105229399139e451a3aa6309b761e")
!132 = distinct !DISubprogram(name: "len<i64, alloc::alloc::Global>", linkageName: "_ZN5alloc3vec16Vec$LT$T$C$A$GT$3len17h31281785f022a9cbE", scope: !133, file: !131, line: 2996, type: !12, scopeLine: 2996, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !6, templateParams: !13)
!133 = !DINamespace(name: "Vec", scope: !134)
!134 = !DINamespace(name: "vec", scope: !85)
!135 = distinct !DILocation(line: 3022, column: 14, scope: !136, inlinedAt: !137)
!136 = distinct !DISubprogram(name: "is_empty<i64, alloc::alloc::Global>", linkageName: "_ZN5alloc3vec16Vec$LT$T$C$A$GT$8is_empty17h54dcc38c446ef42eE", scope: !133, file: !131, line: 3021, type: !12, scopeLine: 3021, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !6, templateParams: !13)
!137 = distinct !DILocation(line: 9, column: 20, scope: !138, inlinedAt: !142)
!138 = distinct !DISubprogram(name: "drop", linkageName: "_ZN54_$LT$stack..Stack$u20$as$u20$core..ops..drop..Drop$GT$4drop17h21f3cb49ffc6ae26E", scope: !140, file: !139, line: 8, type: !12, scopeLine: 8, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !6, templateParams: !13)
!139 = !DIFile(filename: "stack.rs", directory: ".", checksumkind: CSK_MD5, checksum: "9841c9348cecc7a091f5384cd1954d8b")
!140 = !DINamespace(name: "{impl#0}", scope: !141)
!141 = !DINamespace(name: "stack", scope: null)
!142 = distinct !DILocation(line: 805, column: 1, scope: !127)
!143 = !DILocation(line: 3002, column: 18, scope: !130, inlinedAt: !135)
!144 = !DILocation(line: 9, column: 13, scope: !138, inlinedAt: !142)
!145 = !DILocation(line: 10, column: 46, scope: !138, inlinedAt: !142)
!146 = !DILocation(line: 2997, column: 19, scope: !132, inlinedAt: !147)
!147 = distinct !DILocation(line: 10, column: 53, scope: !138, inlinedAt: !142)
!148 = !DILocation(line: 10, column: 13, scope: !149, inlinedAt: !142)
!149 = !DILexicalBlockFile(scope: !150, file: !139, discriminator: 0)
!150 = distinct !DILexicalBlock(scope: !138, file: !151, line: 143, column: 28)
!151 = !DIFile(filename: "library/std/src/macros.rs", directory: "/rustc/59807616e1fa2540724bfbac14d7976d7e4a3860", checksumkind: CSK_MD5, checksum: "a8906dec5ca2014c3fea0770b2c16963")
!152 = !DILocation(line: 10, column: 13, scope: !138, inlinedAt: !142)
!153 = !DILocation(line: 9, column: 9, scope: !138, inlinedAt: !142)
!154 = !DILocation(line: 632, column: 39, scope: !155, inlinedAt: !159)
!155 = distinct !DISubprogram(name: "current_memory<alloc::alloc::Global>", linkageName: "_ZN5alloc7raw_vec20RawVecInner$LT$A$GT$14current_memory17h13f36972159d3a22E", scope: !157, file: !156, line: 631, type: !12, scopeLine: 631, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !6, templateParams: !13)
!156 = !DIFile(filename: "library/alloc/src/raw_vec/mod.rs", directory: "/rustc/59807616e1fa2540724bfbac14d7976d7e4a3860", checksumkind: CSK_MD5, checksum: "78584250230dfe0aae92794a07566ae7")
!157 = !DINamespace(name: "RawVecInner", scope: !158)
!158 = !DINamespace(name: "raw_vec", scope: !85)
!159 = distinct !DILocation(line: 872, column: 52, scope: !160, inlinedAt: !162)
!160 = distinct !DILexicalBlock(scope: !161, file: !156, line: 872, column: 82)
!161 = distinct !DISubprogram(name: "deallocate<alloc::alloc::Global>", linkageName: "_ZN5alloc7raw_vec20RawVecInner$LT$A$GT$10deallocate17h90409212ebd4e907E", scope: !157, file: !156, line: 870, type: !12, scopeLine: 870, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !6, templateParams: !13)
!162 = distinct !DILocation(line: 423, column: 29, scope: !163, inlinedAt: !165)
!163 = distinct !DISubprogram(name: "drop<i64, alloc::alloc::Global>", linkageName: "_ZN77_$LT$alloc..raw_vec..RawVec$LT$T$C$A$GT$$u20$as$u20$core..ops..drop..Drop$GT$4drop17h47056fa07a22e1e6E", scope: !164, file: !156, line: 421, type: !12, scopeLine: 421, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !6, templateParams: !13)
!164 = !DINamespace(name: "{impl#3}", scope: !158)
!165 = distinct !DILocation(line: 805, column: 1, scope: !166, inlinedAt: !167)
!166 = distinct !DISubprogram(name: "drop_in_place<alloc::raw_vec::RawVec<i64, alloc::alloc::Global>>", linkageName: "_ZN4core3ptr54drop_in_place$LT$alloc..raw_vec..RawVec$LT$i64$GT$$GT$17h3b6741b4c7e4bed9E", scope: !64, file: !63, line: 805, type: !12, scopeLine: 805, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !6, templateParams: !13)
!167 = distinct !DILocation(line: 805, column: 1, scope: !168, inlinedAt: !169)
!168 = distinct !DISubprogram(name: "drop_in_place<alloc::vec::Vec<i64, alloc::alloc::Global>>", linkageName: "_ZN4core3ptr47drop_in_place$LT$alloc..vec..Vec$LT$i64$GT$$GT$17h4716bd6fec0c2406E", scope: !64, file: !63, line: 805, type: !12, scopeLine: 805, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !6, templateParams: !13)
!169 = distinct !DILocation(line: 805, column: 1, scope: !127)
!170 = !DILocation(line: 1232, column: 17, scope: !171, inlinedAt: !175)
!171 = distinct !DISubprogram(name: "unchecked_mul", linkageName: "_RNvMs9_NtCsgEmfK2I1SDS_4core3numj13unchecked_mul", scope: !173, file: !172, line: 1220, type: !12, scopeLine: 1220, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !6, templateParams: !13)
!172 = !DIFile(filename: "library/core/src/num/uint_macros.rs", directory: "/rustc/59807616e1fa2540724bfbac14d7976d7e4a3860", checksumkind: CSK_MD5, checksum: "de2f29a3485fc28d710ba6c3062e6efa")
!173 = !DINamespace(name: "{impl#11}", scope: !174)
!174 = !DINamespace(name: "num", scope: !33)
!175 = distinct !DILocation(line: 640, column: 53, scope: !155, inlinedAt: !159)
!176 = !DILocation(line: 115, column: 14, scope: !100, inlinedAt: !177)
!177 = distinct !DILocation(line: 209, column: 22, scope: !104, inlinedAt: !178)
!178 = distinct !DILocation(line: 324, column: 9, scope: !107, inlinedAt: !179)
!179 = distinct !DILocation(line: 442, column: 23, scope: !109, inlinedAt: !180)
!180 = distinct !DILocation(line: 874, column: 28, scope: !160, inlinedAt: !162)
!181 = !DILocation(line: 200, column: 9, scope: !104, inlinedAt: !178)
!182 = !DILocation(line: 632, column: 39, scope: !155, inlinedAt: !183)
!183 = distinct !DILocation(line: 872, column: 52, scope: !160, inlinedAt: !184)
!184 = distinct !DILocation(line: 423, column: 29, scope: !163, inlinedAt: !185)
!185 = distinct !DILocation(line: 805, column: 1, scope: !166, inlinedAt: !186)
!186 = distinct !DILocation(line: 805, column: 1, scope: !168, inlinedAt: !187)
!187 = distinct !DILocation(line: 805, column: 1, scope: !127)
!188 = !DILocation(line: 1232, column: 17, scope: !171, inlinedAt: !189)
!189 = distinct !DILocation(line: 640, column: 53, scope: !155, inlinedAt: !183)
!190 = !DILocation(line: 115, column: 14, scope: !100, inlinedAt: !191)
!191 = distinct !DILocation(line: 209, column: 22, scope: !104, inlinedAt: !192)
!192 = distinct !DILocation(line: 324, column: 9, scope: !107, inlinedAt: !193)
!193 = distinct !DILocation(line: 442, column: 23, scope: !109, inlinedAt: !194)
!194 = distinct !DILocation(line: 874, column: 28, scope: !160, inlinedAt: !184)
!195 = !DILocation(line: 200, column: 9, scope: !104, inlinedAt: !192)
!196 = distinct !DISubprogram(name: "grow_one<i64, alloc::alloc::Global>", linkageName: "_ZN5alloc7raw_vec19RawVec$LT$T$C$A$GT$8grow_one17hef5942913220ccbbE", scope: !197, file: !156, line: 186, type: !12, scopeLine: 186, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !6, templateParams: !13)
!197 = !DINamespace(name: "RawVec", scope: !158)
!198 = !DILocation(line: 491, column: 56, scope: !199, inlinedAt: !201)
!199 = distinct !DILexicalBlock(scope: !200, file: !156, line: 491, column: 95)
!200 = distinct !DISubprogram(name: "grow_one<alloc::alloc::Global>", linkageName: "_ZN5alloc7raw_vec20RawVecInner$LT$A$GT$8grow_one17ha1e7abfdc0294a55E", scope: !157, file: !156, line: 489, type: !12, scopeLine: 489, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !6, templateParams: !13)
!201 = !DILocation(line: 188, column: 29, scope: !196)
!202 = !DILocation(line: 491, column: 41, scope: !199, inlinedAt: !201)
!203 = !DILocation(line: 491, column: 27, scope: !199, inlinedAt: !201)
!204 = !DILocation(line: 491, column: 16, scope: !199, inlinedAt: !201)
!205 = !{!"branch_weights", !"expected", i32 2000, i32 1}
!206 = !DILocation(line: 492, column: 13, scope: !199, inlinedAt: !201)
!207 = !DILocation(line: 189, column: 6, scope: !196)
!208 = distinct !DISubprogram(name: "finish_grow<alloc::alloc::Global>", linkageName: "_ZN5alloc7raw_vec20RawVecInner$LT$A$GT$11finish_grow17hc48b10f441bda390E", scope: !157, file: !156, line: 542, type: !209, scopeLine: 542, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !6, templateParams: !13)
!209 = !DISubroutineType(cc: DW_CC_nocall, types: !13)
!210 = !DILocation(line: 3051, column: 26, scope: !211, inlinedAt: !212)
!211 = distinct !DISubprogram(name: "overflowing_mul", linkageName: "_RNvMs9_NtCsgEmfK2I1SDS_4core3numj15overflowing_mul", scope: !173, file: !172, line: 3050, type: !12, scopeLine: 3050, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !6, templateParams: !13)
!212 = !DILocation(line: 1161, column: 31, scope: !213, inlinedAt: !214)
!213 = distinct !DISubprogram(name: "checked_mul", linkageName: "_RNvMs9_NtCsgEmfK2I1SDS_4core3numj11checked_mul", scope: !173, file: !172, line: 1160, type: !12, scopeLine: 1160, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !6, templateParams: !13)
!214 = !DILocation(line: 527, column: 39, scope: !215, inlinedAt: !217)
!215 = distinct !DILexicalBlock(scope: !216, file: !75, line: 527, column: 54)
!216 = distinct !DISubprogram(name: "repeat_packed", linkageName: "_RNvMNtNtCsgEmfK2I1SDS_4core5alloc6layoutNtB2_6Layout13repeat_packed", scope: !76, file: !75, line: 526, type: !12, scopeLine: 526, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !6, templateParams: !13)
!217 = !DILocation(line: 900, column: 23, scope: !218, inlinedAt: !219)
!218 = distinct !DISubprogram(name: "layout_array", linkageName: "_RNvNtCslNYArtu3iFV_5alloc7raw_vec12layout_array", scope: !158, file: !156, line: 894, type: !12, scopeLine: 894, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !6, templateParams: !13)
!219 = !DILocation(line: 547, column: 26, scope: !208)
!220 = !DILocation(line: 457, column: 8, scope: !221, inlinedAt: !224)
!221 = distinct !DISubprogram(name: "unlikely", linkageName: "_RNvNtCsgEmfK2I1SDS_4core10intrinsics8unlikely", scope: !223, file: !222, line: 456, type: !12, scopeLine: 456, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !6, templateParams: !13)
!222 = !DIFile(filename: "library/core/src/intrinsics/mod.rs", directory: "/rustc/59807616e1fa2540724bfbac14d7976d7e4a3860", checksumkind: CSK_MD5, checksum: "b1b7915c1b8b57766c20270acae549ce")
!223 = !DINamespace(name: "intrinsics", scope: !33)
!224 = !DILocation(line: 1162, column: 16, scope: !225, inlinedAt: !214)
!225 = distinct !DILexicalBlock(scope: !213, file: !172, line: 1161, column: 13)
!226 = !{!"branch_weights", i32 2000, i32 2002}
!227 = !DILocation(line: 632, column: 39, scope: !155, inlinedAt: !228)
!228 = distinct !DILocation(line: 549, column: 69, scope: !229)
!229 = distinct !DILexicalBlock(scope: !230, file: !156, line: 549, column: 99)
!230 = distinct !DILexicalBlock(scope: !208, file: !156, line: 547, column: 9)
!231 = !DILocation(line: 1232, column: 17, scope: !171, inlinedAt: !232)
!232 = distinct !DILocation(line: 640, column: 53, scope: !155, inlinedAt: !228)
!233 = !DILocation(line: 237, column: 40, scope: !234, inlinedAt: !237)
!234 = distinct !DILexicalBlock(scope: !235, file: !101, line: 234, column: 17)
!235 = distinct !DILexicalBlock(scope: !236, file: !101, line: 233, column: 13)
!236 = distinct !DISubprogram(name: "grow_impl_runtime", linkageName: "_RNvMNtCslNYArtu3iFV_5alloc5allocNtB2_6Global17grow_impl_runtime", scope: !105, file: !101, line: 216, type: !12, scopeLine: 216, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !6, templateParams: !13)
!237 = distinct !DILocation(line: 342, column: 9, scope: !238, inlinedAt: !239)
!238 = distinct !DISubprogram(name: "grow_impl", linkageName: "_RNvMNtCslNYArtu3iFV_5alloc5allocNtB2_6Global9grow_impl", scope: !105, file: !101, line: 335, type: !12, scopeLine: 335, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !6, templateParams: !13)
!239 = distinct !DILocation(line: 454, column: 23, scope: !240, inlinedAt: !241)
!240 = distinct !DISubprogram(name: "grow", linkageName: "_RNvXs_NtCslNYArtu3iFV_5alloc5allocNtB4_6GlobalNtNtCsgEmfK2I1SDS_4core5alloc9Allocator4grow", scope: !110, file: !101, line: 447, type: !12, scopeLine: 447, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !6, templateParams: !13)
!241 = distinct !DILocation(line: 555, column: 28, scope: !229)
!242 = !DILocation(line: 210, column: 9, scope: !243, inlinedAt: !244)
!243 = distinct !DISubprogram(name: "assert_unchecked", linkageName: "_RNvNtCsgEmfK2I1SDS_4core4hint16assert_unchecked", scope: !38, file: !37, line: 202, type: !12, scopeLine: 202, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !6, templateParams: !13)
!244 = distinct !DILocation(line: 237, column: 17, scope: !234, inlinedAt: !237)
!245 = !DILocation(line: 135, column: 14, scope: !246, inlinedAt: !247)
!246 = distinct !DISubprogram(name: "realloc", linkageName: "_RNvNtCslNYArtu3iFV_5alloc5alloc7realloc", scope: !102, file: !101, line: 134, type: !12, scopeLine: 134, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !6, templateParams: !13)
!247 = distinct !DILocation(line: 239, column: 31, scope: !234, inlinedAt: !237)
!248 = !DILocation(line: 549, column: 22, scope: !230)
!249 = !DILocation(line: 186, column: 9, scope: !250, inlinedAt: !251)
!250 = distinct !DISubprogram(name: "alloc_impl_runtime", linkageName: "_RNvMNtCslNYArtu3iFV_5alloc5allocNtB2_6Global18alloc_impl_runtime", scope: !105, file: !101, line: 185, type: !12, scopeLine: 185, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !6, templateParams: !13)
!251 = distinct !DILocation(line: 312, column: 9, scope: !252, inlinedAt: !253)
!252 = distinct !DISubprogram(name: "alloc_impl", linkageName: "_RNvMNtCslNYArtu3iFV_5alloc5allocNtB2_6Global10alloc_impl", scope: !105, file: !101, line: 311, type: !12, scopeLine: 311, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !6, templateParams: !13)
!253 = distinct !DILocation(line: 429, column: 14, scope: !254, inlinedAt: !255)
!254 = distinct !DISubprogram(name: "allocate", linkageName: "_RNvXs_NtCslNYArtu3iFV_5alloc5allocNtB4_6GlobalNtNtCsgEmfK2I1SDS_4core5alloc9Allocator8allocate", scope: !110, file: !101, line: 428, type: !12, scopeLine: 428, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !6, templateParams: !13)
!255 = distinct !DILocation(line: 558, column: 24, scope: !230)
!256 = !DILocation(line: 93, column: 9, scope: !257, inlinedAt: !258)
!257 = distinct !DISubprogram(name: "alloc", linkageName: "_RNvNtCslNYArtu3iFV_5alloc5alloc5alloc", scope: !102, file: !101, line: 89, type: !12, scopeLine: 89, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !6, templateParams: !13)
!258 = distinct !DILocation(line: 190, column: 73, scope: !259, inlinedAt: !251)
!259 = distinct !DILexicalBlock(scope: !250, file: !101, line: 189, column: 13)
!260 = !DILocation(line: 95, column: 9, scope: !257, inlinedAt: !258)
!261 = !DILocation(line: 270, column: 13, scope: !262, inlinedAt: !266)
!262 = distinct !DISubprogram(name: "new<u8>", linkageName: "_ZN4core3ptr8non_null16NonNull$LT$T$GT$3new17hfdaf6e32b78fc87aE", scope: !264, file: !263, line: 269, type: !12, scopeLine: 269, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !6, templateParams: !13)
!263 = !DIFile(filename: "library/core/src/ptr/non_null.rs", directory: "/rustc/59807616e1fa2540724bfbac14d7976d7e4a3860", checksumkind: CSK_MD5, checksum: "e5222a5160165ba1cd09076ad7a11733")
!264 = !DINamespace(name: "NonNull", scope: !265)
!265 = !DINamespace(name: "non_null", scope: !64)
!266 = distinct !DILocation(line: 191, column: 27, scope: !267, inlinedAt: !251)
!267 = distinct !DILexicalBlock(scope: !259, file: !101, line: 190, column: 17)
!268 = !DILocation(line: 562, column: 15, scope: !269)
!269 = distinct !DILexicalBlock(scope: !230, file: !156, line: 549, column: 9)
!270 = !DILocation(line: 562, column: 9, scope: !269)
!271 = !DILocation(line: 564, column: 23, scope: !269)
!272 = !DILocation(line: 564, column: 87, scope: !269)
!273 = !DILocation(line: 563, column: 27, scope: !274)
!274 = distinct !DILexicalBlock(scope: !269, file: !156, line: 563, column: 13)
!275 = !DILocation(line: 563, column: 36, scope: !269)
!276 = !DILocation(line: 0, scope: !208)
!277 = !DILocation(line: 566, column: 6, scope: !208)
!278 = distinct !DISubprogram(name: "grow_amortized<alloc::alloc::Global>", linkageName: "_ZN5alloc7raw_vec20RawVecInner$LT$A$GT$14grow_amortized17h0487162a58998774E", scope: !157, file: !156, line: 501, type: !209, scopeLine: 501, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !6, templateParams: !13)
!279 = !DILocation(line: 769, column: 37, scope: !280, inlinedAt: !281)
!280 = distinct !DISubprogram(name: "checked_add", linkageName: "_RNvMs9_NtCsgEmfK2I1SDS_4core3numj11checked_add", scope: !173, file: !172, line: 761, type: !12, scopeLine: 761, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !6, templateParams: !13)
!281 = !DILocation(line: 517, column: 32, scope: !278)
!282 = !DILocation(line: 521, column: 28, scope: !283)
!283 = distinct !DILexicalBlock(scope: !278, file: !156, line: 517, column: 9)
!284 = !DILocation(line: 1037, column: 12, scope: !285, inlinedAt: !289)
!285 = distinct !DISubprogram(name: "max<usize>", linkageName: "_ZN4core3cmp3Ord3max17ha7ed7d3c3aba71b0E", scope: !287, file: !286, line: 1033, type: !12, scopeLine: 1033, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !6, templateParams: !13)
!286 = !DIFile(filename: "library/core/src/cmp.rs", directory: "/rustc/59807616e1fa2540724bfbac14d7976d7e4a3860", checksumkind: CSK_MD5, checksum: "9b875f3ee90b4abbf50efdba3db39504")
!287 = !DINamespace(name: "Ord", scope: !288)
!288 = !DINamespace(name: "cmp", scope: !33)
!289 = distinct !DILocation(line: 1682, column: 8, scope: !290, inlinedAt: !291)
!290 = distinct !DISubprogram(name: "max<usize>", linkageName: "_ZN4core3cmp3max17h2a37044734c3d8feE", scope: !288, file: !286, line: 1681, type: !12, scopeLine: 1681, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !6, templateParams: !13)
!291 = !DILocation(line: 521, column: 19, scope: !283)
!292 = !DILocation(line: 1037, column: 12, scope: !285, inlinedAt: !293)
!293 = distinct !DILocation(line: 1682, column: 8, scope: !290, inlinedAt: !294)
!294 = !DILocation(line: 522, column: 19, scope: !295)
!295 = distinct !DILexicalBlock(scope: !283, file: !156, line: 521, column: 9)
!296 = !DILocation(line: 527, column: 28, scope: !297)
!297 = distinct !DILexicalBlock(scope: !295, file: !156, line: 522, column: 9)
!298 = !DILocation(line: 527, column: 33, scope: !297)
!299 = !DILocation(line: 2173, column: 15, scope: !300, inlinedAt: !296)
!300 = distinct !DISubprogram(name: "branch<core::ptr::non_null::NonNull<[u8]>, alloc::collections::TryReserveError>", linkageName: "_ZN79_$LT$core..result..Result$LT$T$C$E$GT$$u20$as$u20$core..ops..try_trait..Try$GT$6branch17hb4c44fbcb1ce54caE", scope: !302, file: !301, line: 2172, type: !12, scopeLine: 2172, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !6, templateParams: !13)
!301 = !DIFile(filename: "library/core/src/result.rs", directory: "/rustc/59807616e1fa2540724bfbac14d7976d7e4a3860", checksumkind: CSK_MD5, checksum: "7ebc974a4b69a504d7e902d792c422dd")
!302 = !DINamespace(name: "{impl#27}", scope: !303)
!303 = !DINamespace(name: "result", scope: !33)
!304 = !{i64 0, i64 2}
!305 = !DILocation(line: 2173, column: 9, scope: !300, inlinedAt: !296)
!306 = !DILocation(line: 0, scope: !300, inlinedAt: !296)
!307 = !DILocation(line: 0, scope: !278)
!308 = !DILocation(line: 532, column: 6, scope: !278)
!309 = !DILocation(line: 2175, column: 17, scope: !300, inlinedAt: !296)
!310 = !{i64 0, i64 -9223372036854775807}
!311 = !DILocation(line: 527, column: 62, scope: !297)
!312 = !DILocation(line: 0, scope: !313)
!313 = !DILexicalBlockFile(scope: !283, file: !139, discriminator: 0)
!314 = !DILocation(line: 2174, column: 16, scope: !300, inlinedAt: !296)
!315 = !DILocation(line: 774, column: 9, scope: !316, inlinedAt: !317)
!316 = distinct !DISubprogram(name: "set_ptr_and_cap<alloc::alloc::Global>", linkageName: "_ZN5alloc7raw_vec20RawVecInner$LT$A$GT$15set_ptr_and_cap17h182ebfca1f1577f2E", scope: !157, file: !156, line: 770, type: !12, scopeLine: 770, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !6, templateParams: !13)
!317 = !DILocation(line: 530, column: 23, scope: !318)
!318 = distinct !DILexicalBlock(scope: !297, file: !156, line: 527, column: 9)
!319 = !DILocation(line: 42, column: 26, scope: !320, inlinedAt: !324)
!320 = distinct !DISubprogram(name: "new_unchecked", linkageName: "_RNvMs1z_NtNtCsgEmfK2I1SDS_4core3num11niche_typesNtB6_14UsizeNoHighBit13new_unchecked", scope: !322, file: !321, line: 40, type: !12, scopeLine: 40, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !6, templateParams: !13)
!321 = !DIFile(filename: "library/core/src/num/niche_types.rs", directory: "/rustc/59807616e1fa2540724bfbac14d7976d7e4a3860", checksumkind: CSK_MD5, checksum: "b3871eb21e61251a8509e6d07911f9fb")
!322 = !DINamespace(name: "UsizeNoHighBit", scope: !323)
!323 = !DINamespace(name: "niche_types", scope: !174)
!324 = !DILocation(line: 775, column: 29, scope: !316, inlinedAt: !317)
!325 = !DILocation(line: 775, column: 9, scope: !316, inlinedAt: !317)
!326 = distinct !DISubprogram(name: "main", linkageName: "_ZN5stack4main17h6ed213fcbea0f315E", scope: !141, file: !139, line: 41, type: !12, scopeLine: 41, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized | DISPFlagMainSubprogram, unit: !6, templateParams: !13)
!327 = !DILocation(line: 44, column: 57, scope: !328, inlinedAt: !330)
!328 = distinct !DISubprogram(name: "{closure#1}", linkageName: "_ZN5stack4main28_$u7b$$u7b$closure$u7d$$u7d$17h27c3644b3da2eacdE", scope: !329, file: !139, line: 44, type: !12, scopeLine: 44, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !6, templateParams: !13)
!329 = !DINamespace(name: "main", scope: !141)
!330 = distinct !DILocation(line: 581, column: 40, scope: !331, inlinedAt: !338)
!331 = distinct !DILexicalBlock(scope: !333, file: !332, line: 580, column: 13)
!332 = !DIFile(filename: "library/std/src/panicking.rs", directory: "/rustc/59807616e1fa2540724bfbac14d7976d7e4a3860", checksumkind: CSK_MD5, checksum: "0ac2307e599d52afa9e15b3337980dce")
!333 = distinct !DILexicalBlock(scope: !334, file: !332, line: 579, column: 13)
!334 = distinct !DILexicalBlock(scope: !335, file: !332, line: 578, column: 13)
!335 = distinct !DISubprogram(name: "do_call<stack::main::{closure_env#1}, i64>", linkageName: "_ZN3std9panicking12catch_unwind7do_call17h0e2309ad559d8341E", scope: !336, file: !332, line: 575, type: !12, scopeLine: 575, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !6, templateParams: !13)
!336 = !DINamespace(name: "catch_unwind", scope: !337)
!337 = !DINamespace(name: "panicking", scope: !11)
!338 = distinct !DILocation(line: 544, column: 19, scope: !339, inlinedAt: !342)
!339 = distinct !DILexicalBlock(scope: !340, file: !332, line: 533, column: 5)
!340 = distinct !DILexicalBlock(scope: !341, file: !332, line: 531, column: 5)
!341 = distinct !DISubprogram(name: "catch_unwind<i64, stack::main::{closure_env#1}>", linkageName: "_ZN3std9panicking12catch_unwind17h15c46805ac5e6c5dE", scope: !337, file: !332, line: 500, type: !12, scopeLine: 500, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !6, templateParams: !13)
!342 = !DILocation(line: 359, column: 14, scope: !343, inlinedAt: !346)
!343 = distinct !DISubprogram(name: "catch_unwind<stack::main::{closure_env#1}, i64>", linkageName: "_ZN3std5panic12catch_unwind17hc102b53edbe99122E", scope: !345, file: !344, line: 358, type: !12, scopeLine: 358, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !6, templateParams: !13)
!344 = !DIFile(filename: "library/std/src/panic.rs", directory: "/rustc/59807616e1fa2540724bfbac14d7976d7e4a3860", checksumkind: CSK_MD5, checksum: "eabcde3e1826d674cab677562404074c")
!345 = !DINamespace(name: "panic", scope: !11)
!346 = !DILocation(line: 44, column: 15, scope: !347)
!347 = distinct !DILexicalBlock(scope: !348, file: !139, line: 43, column: 5)
!348 = distinct !DILexicalBlock(scope: !326, file: !139, line: 43, column: 5)
!349 = !DILocation(line: 42, column: 5, scope: !326)
!350 = !DILocation(line: 43, column: 9, scope: !348)
!351 = !DILocation(line: 491, column: 5, scope: !352, inlinedAt: !353)
!352 = distinct !DISubprogram(name: "black_box<&[u8]>", linkageName: "_ZN4core4hint9black_box17h72bf468c253e2d2eE", scope: !38, file: !37, line: 490, type: !12, scopeLine: 490, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !6, templateParams: !13)
!353 = distinct !DILocation(line: 44, column: 47, scope: !328, inlinedAt: !330)
!354 = !DILocation(line: 44, column: 38, scope: !328, inlinedAt: !330)
!355 = !DILocation(line: 544, column: 19, scope: !339, inlinedAt: !342)
!356 = !DILocation(line: 607, column: 23, scope: !357, inlinedAt: !338)
!357 = distinct !DILexicalBlock(scope: !358, file: !332, line: 606, column: 13)
!358 = distinct !DILexicalBlock(scope: !359, file: !332, line: 605, column: 13)
!359 = distinct !DISubprogram(name: "do_catch<stack::main::{closure_env#1}, i64>", linkageName: "_ZN3std9panicking12catch_unwind8do_catch17h7b99a664bd9a1c1cE", scope: !336, file: !332, line: 598, type: !12, scopeLine: 598, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !6, templateParams: !13)
!360 = !DILocation(line: 598, column: 5, scope: !359, inlinedAt: !338)
!361 = !DILocation(line: 547, column: 13, scope: !339, inlinedAt: !342)
!362 = !DILocation(line: 44, column: 9, scope: !347)
!363 = !DILocation(line: 46, column: 23, scope: !364)
!364 = !DILexicalBlockFile(scope: !365, file: !139, discriminator: 0)
!365 = distinct !DILexicalBlock(scope: !347, file: !151, line: 143, column: 28)
!366 = !DILocation(line: 46, column: 23, scope: !347)
!367 = !DILocation(line: 45, column: 16, scope: !347)
!368 = !DILocation(line: 45, column: 26, scope: !369)
!369 = !DILexicalBlockFile(scope: !370, file: !139, discriminator: 0)
!370 = distinct !DILexicalBlock(scope: !371, file: !151, line: 143, column: 28)
!371 = distinct !DILexicalBlock(scope: !347, file: !139, line: 45, column: 13)
!372 = !DILocation(line: 45, column: 26, scope: !371)
!373 = !DILocation(line: 48, column: 5, scope: !348)
!374 = !DILocation(line: 45, column: 56, scope: !347)
!375 = !DILocation(line: 805, column: 1, scope: !62, inlinedAt: !376)
!376 = distinct !DILocation(line: 48, column: 5, scope: !348)
!377 = !DILocation(line: 805, column: 1, scope: !67, inlinedAt: !378)
!378 = distinct !DILocation(line: 805, column: 1, scope: !62, inlinedAt: !376)
!379 = !DILocation(line: 429, column: 14, scope: !70, inlinedAt: !380)
!380 = distinct !DILocation(line: 255, column: 43, scope: !74, inlinedAt: !381)
!381 = distinct !DILocation(line: 1919, column: 26, scope: !80, inlinedAt: !382)
!382 = distinct !DILocation(line: 805, column: 1, scope: !67, inlinedAt: !378)
!383 = !DILocation(line: 1920, column: 16, scope: !89, inlinedAt: !382)
!384 = !DILocation(line: 568, column: 14, scope: !91, inlinedAt: !385)
!385 = distinct !DILocation(line: 125, column: 30, scope: !93, inlinedAt: !386)
!386 = distinct !DILocation(line: 255, column: 68, scope: !74, inlinedAt: !381)
!387 = !DILocation(line: 115, column: 14, scope: !100, inlinedAt: !388)
!388 = distinct !DILocation(line: 209, column: 22, scope: !104, inlinedAt: !389)
!389 = distinct !DILocation(line: 324, column: 9, scope: !107, inlinedAt: !390)
!390 = distinct !DILocation(line: 442, column: 23, scope: !109, inlinedAt: !391)
!391 = distinct !DILocation(line: 1921, column: 24, scope: !89, inlinedAt: !382)
!392 = !DILocation(line: 1920, column: 13, scope: !89, inlinedAt: !382)
!393 = !DILocation(line: 429, column: 14, scope: !70, inlinedAt: !394)
!394 = distinct !DILocation(line: 255, column: 43, scope: !74, inlinedAt: !395)
!395 = distinct !DILocation(line: 1919, column: 26, scope: !80, inlinedAt: !396)
!396 = distinct !DILocation(line: 805, column: 1, scope: !67, inlinedAt: !378)
!397 = !DILocation(line: 1920, column: 16, scope: !89, inlinedAt: !396)
!398 = !DILocation(line: 568, column: 14, scope: !91, inlinedAt: !399)
!399 = distinct !DILocation(line: 125, column: 30, scope: !93, inlinedAt: !400)
!400 = distinct !DILocation(line: 255, column: 68, scope: !74, inlinedAt: !395)
!401 = !DILocation(line: 115, column: 14, scope: !100, inlinedAt: !402)
!402 = distinct !DILocation(line: 209, column: 22, scope: !104, inlinedAt: !403)
!403 = distinct !DILocation(line: 324, column: 9, scope: !107, inlinedAt: !404)
!404 = distinct !DILocation(line: 442, column: 23, scope: !109, inlinedAt: !405)
!405 = distinct !DILocation(line: 1921, column: 24, scope: !89, inlinedAt: !396)
!406 = !DILocation(line: 1920, column: 13, scope: !89, inlinedAt: !396)
!407 = !DILocation(line: 49, column: 2, scope: !326)
!408 = !DILocation(line: 41, column: 1, scope: !326)
!409 = distinct !DISubprogram(name: "{closure#0}", linkageName: "_ZN5stack4main28_$u7b$$u7b$closure$u7d$$u7d$17h2e58842c9b8f0f36E", scope: !329, file: !139, line: 42, type: !12, scopeLine: 42, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !6, templateParams: !13)
!410 = !DILocation(line: 42, column: 36, scope: !409)
!411 = distinct !DISubprogram(name: "pop", linkageName: "_ZN5stack5Stack3pop17h4a2eefee07ee400dE", scope: !412, file: !139, line: 17, type: !12, scopeLine: 17, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !6, templateParams: !13)
!412 = !DINamespace(name: "Stack", scope: !141)
!413 = !DILocation(line: 2791, column: 12, scope: !414, inlinedAt: !415)
!414 = distinct !DISubprogram(name: "pop<i64, alloc::alloc::Global>", linkageName: "_ZN5alloc3vec16Vec$LT$T$C$A$GT$3pop17h5be5ae44d325b8c9E", scope: !133, file: !131, line: 2790, type: !12, scopeLine: 2790, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !6, templateParams: !13)
!415 = !DILocation(line: 18, column: 16, scope: !411)
!416 = !{!"branch_weights", !"expected", i32 1, i32 2000}
!417 = !DILocation(line: 971, column: 21, scope: !418, inlinedAt: !422)
!418 = distinct !DISubprogram(name: "expect<i64>", linkageName: "_ZN4core6option15Option$LT$T$GT$6expect17h9d449140810f8c80E", scope: !420, file: !419, line: 968, type: !12, scopeLine: 968, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !6, templateParams: !13)
!419 = !DIFile(filename: "library/core/src/option.rs", directory: "/rustc/59807616e1fa2540724bfbac14d7976d7e4a3860", checksumkind: CSK_MD5, checksum: "3f12dd837a95e960b90752f70f5ddc0e")
!420 = !DINamespace(name: "Option", scope: !421)
!421 = !DINamespace(name: "option", scope: !33)
!422 = !DILocation(line: 18, column: 22, scope: !411)
!423 = !DILocation(line: 2795, column: 17, scope: !414, inlinedAt: !415)
!424 = !DILocation(line: 617, column: 49, scope: !425, inlinedAt: !426)
!425 = distinct !DISubprogram(name: "capacity<alloc::alloc::Global>", linkageName: "_ZN5alloc7raw_vec20RawVecInner$LT$A$GT$8capacity17hc8a8083093c24a1bE", scope: !157, file: !156, line: 616, type: !12, scopeLine: 616, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !6, templateParams: !13)
!426 = !DILocation(line: 308, column: 20, scope: !427, inlinedAt: !428)
!427 = distinct !DISubprogram(name: "capacity<i64, alloc::alloc::Global>", linkageName: "_ZN5alloc7raw_vec19RawVec$LT$T$C$A$GT$8capacity17h6fbf492725fb0ca4E", scope: !197, file: !156, line: 307, type: !12, scopeLine: 307, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !6, templateParams: !13)
!428 = !DILocation(line: 1422, column: 18, scope: !429, inlinedAt: !430)
!429 = distinct !DISubprogram(name: "capacity<i64, alloc::alloc::Global>", linkageName: "_ZN5alloc3vec16Vec$LT$T$C$A$GT$8capacity17h59b108ca00b2e690E", scope: !133, file: !131, line: 1421, type: !12, scopeLine: 1421, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !6, templateParams: !13)
!430 = !DILocation(line: 2796, column: 62, scope: !414, inlinedAt: !415)
!431 = !DILocation(line: 2796, column: 46, scope: !414, inlinedAt: !415)
!432 = !DILocation(line: 210, column: 9, scope: !433, inlinedAt: !434)
!433 = distinct !DISubprogram(name: "assert_unchecked", linkageName: "_RNvNtCsgEmfK2I1SDS_4core4hint16assert_unchecked", scope: !38, file: !37, line: 202, type: !12, scopeLine: 202, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !6, templateParams: !13)
!434 = !DILocation(line: 2796, column: 17, scope: !414, inlinedAt: !415)
!435 = !DILocation(line: 612, column: 9, scope: !436, inlinedAt: !437)
!436 = distinct !DISubprogram(name: "non_null<alloc::alloc::Global, i64>", linkageName: "_ZN5alloc7raw_vec20RawVecInner$LT$A$GT$8non_null17h11f96d3b032ea77fE", scope: !157, file: !156, line: 611, type: !12, scopeLine: 611, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !6, templateParams: !13)
!437 = !DILocation(line: 607, column: 14, scope: !438, inlinedAt: !439)
!438 = distinct !DISubprogram(name: "ptr<alloc::alloc::Global, i64>", linkageName: "_ZN5alloc7raw_vec20RawVecInner$LT$A$GT$3ptr17h387d35b049d11511E", scope: !157, file: !156, line: 606, type: !12, scopeLine: 606, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !6, templateParams: !13)
!439 = !DILocation(line: 295, column: 20, scope: !440, inlinedAt: !441)
!440 = distinct !DISubprogram(name: "ptr<i64, alloc::alloc::Global>", linkageName: "_ZN5alloc7raw_vec19RawVec$LT$T$C$A$GT$3ptr17h456e23bac6711997E", scope: !197, file: !156, line: 294, type: !12, scopeLine: 294, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !6, templateParams: !13)
!441 = !DILocation(line: 1916, column: 18, scope: !442, inlinedAt: !443)
!442 = distinct !DISubprogram(name: "as_ptr<i64, alloc::alloc::Global>", linkageName: "_ZN5alloc3vec16Vec$LT$T$C$A$GT$6as_ptr17h3273e8746ac57cc2E", scope: !133, file: !131, line: 1913, type: !12, scopeLine: 1913, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !6, templateParams: !13)
!443 = !DILocation(line: 2797, column: 37, scope: !414, inlinedAt: !415)
!444 = !DILocation(line: 3002, column: 37, scope: !445, inlinedAt: !447)
!445 = distinct !DILexicalBlock(scope: !446, file: !131, line: 2997, column: 9)
!446 = distinct !DISubprogram(name: "len<i64, alloc::alloc::Global>", linkageName: "_ZN5alloc3vec16Vec$LT$T$C$A$GT$3len17h31281785f022a9cbE", scope: !133, file: !131, line: 2996, type: !12, scopeLine: 2996, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !6, templateParams: !13)
!447 = !DILocation(line: 2797, column: 55, scope: !414, inlinedAt: !415)
!448 = !DILocation(line: 3002, column: 18, scope: !445, inlinedAt: !447)
!449 = !DILocation(line: 863, column: 18, scope: !450, inlinedAt: !454)
!450 = distinct !DISubprogram(name: "add<i64>", linkageName: "_ZN4core3ptr9const_ptr33_$LT$impl$u20$$BP$const$u20$T$GT$3add17h3a6a2cd68f89f65aE", scope: !452, file: !451, line: 829, type: !12, scopeLine: 829, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !6, templateParams: !13)
!451 = !DIFile(filename: "library/core/src/ptr/const_ptr.rs", directory: "/rustc/59807616e1fa2540724bfbac14d7976d7e4a3860", checksumkind: CSK_MD5, checksum: "48638a38fe414ca30cde797e4a40b3a9")
!452 = !DINamespace(name: "{impl#0}", scope: !453)
!453 = !DINamespace(name: "const_ptr", scope: !64)
!454 = !DILocation(line: 2797, column: 46, scope: !414, inlinedAt: !415)
!455 = !DILocation(line: 1717, column: 9, scope: !456, inlinedAt: !457)
!456 = distinct !DISubprogram(name: "read<i64>", linkageName: "_ZN4core3ptr4read17h59246f82920b998cE", scope: !64, file: !63, line: 1678, type: !12, scopeLine: 1678, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !6, templateParams: !13)
!457 = !DILocation(line: 2797, column: 22, scope: !414, inlinedAt: !415)
!458 = !DILocation(line: 19, column: 6, scope: !411)
!459 = distinct !DISubprogram(name: "evaluate", linkageName: "_ZN5stack8evaluate17h37341b810e204912E", scope: !141, file: !139, line: 23, type: !12, scopeLine: 23, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !6, templateParams: !13)
!460 = !DILocation(line: 24, column: 9, scope: !459)
!461 = !DILocation(line: 24, column: 21, scope: !459)
!462 = !DILocation(line: 961, column: 18, scope: !463, inlinedAt: !467)
!463 = distinct !DISubprogram(name: "add<u8>", linkageName: "_ZN4core3ptr7mut_ptr31_$LT$impl$u20$$BP$mut$u20$T$GT$3add17h62b89fd180188d2fE", scope: !465, file: !464, line: 927, type: !12, scopeLine: 927, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !6, templateParams: !13)
!464 = !DIFile(filename: "library/core/src/ptr/mut_ptr.rs", directory: "/rustc/59807616e1fa2540724bfbac14d7976d7e4a3860", checksumkind: CSK_MD5, checksum: "7c03c8e0ae695174f7f10881dc49d2cb")
!465 = !DINamespace(name: "{impl#0}", scope: !466)
!466 = !DINamespace(name: "mut_ptr", scope: !64)
!467 = !DILocation(line: 102, column: 78, scope: !468, inlinedAt: !475)
!468 = distinct !DILexicalBlock(scope: !470, file: !469, line: 98, column: 9)
!469 = !DIFile(filename: "library/core/src/slice/iter.rs", directory: "/rustc/59807616e1fa2540724bfbac14d7976d7e4a3860", checksumkind: CSK_MD5, checksum: "f33ab2e22fe09095bf73c41c52bd166c")
!470 = distinct !DILexicalBlock(scope: !471, file: !469, line: 97, column: 9)
!471 = distinct !DISubprogram(name: "new<u8>", linkageName: "_ZN4core5slice4iter13Iter$LT$T$GT$3new17h70bc4b05506f750bE", scope: !472, file: !469, line: 96, type: !12, scopeLine: 96, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !6, templateParams: !13)
!472 = !DINamespace(name: "Iter", scope: !473)
!473 = !DINamespace(name: "iter", scope: !474)
!474 = !DINamespace(name: "slice", scope: !33)
!475 = !DILocation(line: 1041, column: 9, scope: !476, inlinedAt: !479)
!476 = distinct !DISubprogram(name: "iter<u8>", linkageName: "_ZN4core5slice29_$LT$impl$u20$$u5b$T$u5d$$GT$4iter17hfdbdcd0efdffe02dE", scope: !478, file: !477, line: 1040, type: !12, scopeLine: 1040, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !6, templateParams: !13)
!477 = !DIFile(filename: "library/core/src/slice/mod.rs", directory: "/rustc/59807616e1fa2540724bfbac14d7976d7e4a3860", checksumkind: CSK_MD5, checksum: "b606e5d97bff599edd0dcbc6067a14f1")
!478 = !DINamespace(name: "{impl#0}", scope: !474)
!479 = !DILocation(line: 26, column: 14, scope: !480, inlinedAt: !482)
!480 = distinct !DISubprogram(name: "into_iter<u8>", linkageName: "_ZN4core5slice4iter87_$LT$impl$u20$core..iter..traits..collect..IntoIterator$u20$for$u20$$RF$$u5b$T$u5d$$GT$9into_iter17hbe2e6dc3727efbafE", scope: !481, file: !469, line: 25, type: !12, scopeLine: 25, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !6, templateParams: !13)
!481 = !DINamespace(name: "{impl#1}", scope: !473)
!482 = !DILocation(line: 25, column: 18, scope: !483)
!483 = distinct !DILexicalBlock(scope: !459, file: !139, line: 24, column: 5)
!484 = !DILocation(line: 1720, column: 9, scope: !485, inlinedAt: !487)
!485 = distinct !DISubprogram(name: "eq<u8>", linkageName: "_ZN78_$LT$core..ptr..non_null..NonNull$LT$T$GT$$u20$as$u20$core..cmp..PartialEq$GT$2eq17h4ffc634e6eff583eE", scope: !486, file: !263, line: 1719, type: !12, scopeLine: 1719, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !6, templateParams: !13)
!486 = !DINamespace(name: "{impl#16}", scope: !265)
!487 = !DILocation(line: 180, column: 28, scope: !488, inlinedAt: !493)
!488 = distinct !DILexicalBlock(scope: !490, file: !489, line: 162, column: 17)
!489 = !DIFile(filename: "library/core/src/slice/iter/macros.rs", directory: "/rustc/59807616e1fa2540724bfbac14d7976d7e4a3860", checksumkind: CSK_MD5, checksum: "87d1f0c2746f51593d75ddf4c9271f14")
!490 = distinct !DILexicalBlock(scope: !491, file: !489, line: 161, column: 17)
!491 = distinct !DISubprogram(name: "next<u8>", linkageName: "_ZN91_$LT$core..slice..iter..Iter$LT$T$GT$$u20$as$u20$core..iter..traits..iterator..Iterator$GT$4next17h92e301b90946bdafE", scope: !492, file: !489, line: 157, type: !12, scopeLine: 157, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !6, templateParams: !13)
!492 = !DINamespace(name: "{impl#171}", scope: !473)
!493 = !DILocation(line: 25, column: 18, scope: !494)
!494 = !DILexicalBlockFile(scope: !495, file: !139, discriminator: 2)
!495 = distinct !DILexicalBlock(scope: !483, file: !139, line: 25, column: 5)
!496 = !DILocation(line: 659, column: 28, scope: !497, inlinedAt: !498)
!497 = distinct !DISubprogram(name: "add<u8>", linkageName: "_ZN4core3ptr8non_null16NonNull$LT$T$GT$3add17h4cdae3449a46f31aE", scope: !264, file: !263, line: 651, type: !12, scopeLine: 651, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !6, templateParams: !13)
!498 = !DILocation(line: 185, column: 40, scope: !488, inlinedAt: !493)
!499 = !DILocation(line: 25, column: 10, scope: !495)
!500 = !DILocation(line: 27, column: 13, scope: !501)
!501 = distinct !DILexicalBlock(scope: !495, file: !139, line: 25, column: 5)
!502 = !DILocation(line: 38, column: 11, scope: !483)
!503 = !DILocation(line: 26, column: 21, scope: !501)
!504 = !DILocation(line: 82, column: 17, scope: !505, inlinedAt: !510)
!505 = distinct !DISubprogram(name: "from", linkageName: "_RNvXs1o_NtNtCsgEmfK2I1SDS_4core7convert3numxINtB8_4FromhE4from", scope: !507, file: !506, line: 79, type: !12, scopeLine: 79, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !6, templateParams: !13)
!506 = !DIFile(filename: "library/core/src/convert/num.rs", directory: "/rustc/59807616e1fa2540724bfbac14d7976d7e4a3860", checksumkind: CSK_MD5, checksum: "5c89b4a3c13ad525a8a6672c69b7f326")
!507 = !DINamespace(name: "{impl#88}", scope: !508)
!508 = !DINamespace(name: "num", scope: !509)
!509 = !DINamespace(name: "convert", scope: !33)
!510 = !DILocation(line: 27, column: 28, scope: !501)
!511 = !DILocation(line: 27, column: 49, scope: !501)
!512 = !DILocation(line: 28, column: 27, scope: !501)
!513 = !DILocation(line: 29, column: 27, scope: !501)
!514 = !DILocation(line: 31, column: 37, scope: !501)
!515 = !DILocation(line: 39, column: 1, scope: !459)
!516 = !DILocation(line: 28, column: 41, scope: !501)
!517 = !DILocation(line: 28, column: 21, scope: !501)
!518 = !DILocation(line: 28, column: 45, scope: !501)
!519 = !DILocation(line: 0, scope: !501)
!520 = !{!521}
!521 = distinct !{!521, !522, !"_ZN5alloc3vec16Vec$LT$T$C$A$GT$8push_mut17h70d2275e70f76db9E: %self"}
!522 = distinct !{!522, !"_ZN5alloc3vec16Vec$LT$T$C$A$GT$8push_mut17h70d2275e70f76db9E"}
!523 = !DILocation(line: 992, column: 22, scope: !524, inlinedAt: !525)
!524 = distinct !DISubprogram(name: "push<i64, alloc::alloc::Global>", linkageName: "_ZN5alloc3vec16Vec$LT$T$C$A$GT$4push17hd2f7da00e5db7795E", scope: !133, file: !131, line: 991, type: !12, scopeLine: 991, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !6, templateParams: !13)
!525 = !DILocation(line: 36, column: 17, scope: !526)
!526 = distinct !DILexicalBlock(scope: !501, file: !139, line: 26, column: 9)
!527 = !DILocation(line: 1025, column: 19, scope: !528, inlinedAt: !529)
!528 = distinct !DISubprogram(name: "push_mut<i64, alloc::alloc::Global>", linkageName: "_ZN5alloc3vec16Vec$LT$T$C$A$GT$8push_mut17h70d2275e70f76db9E", scope: !133, file: !131, line: 1023, type: !12, scopeLine: 1023, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !6, templateParams: !13)
!529 = distinct !DILocation(line: 992, column: 22, scope: !524, inlinedAt: !525)
!530 = !DILocation(line: 617, column: 49, scope: !531, inlinedAt: !532)
!531 = distinct !DISubprogram(name: "capacity<alloc::alloc::Global>", linkageName: "_ZN5alloc7raw_vec20RawVecInner$LT$A$GT$8capacity17hc8a8083093c24a1bE", scope: !157, file: !156, line: 616, type: !12, scopeLine: 616, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !6, templateParams: !13)
!532 = distinct !DILocation(line: 308, column: 20, scope: !533, inlinedAt: !534)
!533 = distinct !DISubprogram(name: "capacity<i64, alloc::alloc::Global>", linkageName: "_ZN5alloc7raw_vec19RawVec$LT$T$C$A$GT$8capacity17h6fbf492725fb0ca4E", scope: !197, file: !156, line: 307, type: !12, scopeLine: 307, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !6, templateParams: !13)
!534 = distinct !DILocation(line: 1028, column: 28, scope: !535, inlinedAt: !529)
!535 = distinct !DILexicalBlock(scope: !528, file: !131, line: 1025, column: 9)
!536 = !DILocation(line: 1028, column: 12, scope: !535, inlinedAt: !529)
!537 = !DILocation(line: 1029, column: 22, scope: !535, inlinedAt: !529)
!538 = !DILocation(line: 612, column: 9, scope: !539, inlinedAt: !540)
!539 = distinct !DISubprogram(name: "non_null<alloc::alloc::Global, i64>", linkageName: "_ZN5alloc7raw_vec20RawVecInner$LT$A$GT$8non_null17h11f96d3b032ea77fE", scope: !157, file: !156, line: 611, type: !12, scopeLine: 611, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !6, templateParams: !13)
!540 = distinct !DILocation(line: 607, column: 14, scope: !541, inlinedAt: !542)
!541 = distinct !DISubprogram(name: "ptr<alloc::alloc::Global, i64>", linkageName: "_ZN5alloc7raw_vec20RawVecInner$LT$A$GT$3ptr17h387d35b049d11511E", scope: !157, file: !156, line: 606, type: !12, scopeLine: 606, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !6, templateParams: !13)
!542 = distinct !DILocation(line: 295, column: 20, scope: !543, inlinedAt: !544)
!543 = distinct !DISubprogram(name: "ptr<i64, alloc::alloc::Global>", linkageName: "_ZN5alloc7raw_vec19RawVec$LT$T$C$A$GT$3ptr17h456e23bac6711997E", scope: !197, file: !156, line: 294, type: !12, scopeLine: 294, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !6, templateParams: !13)
!544 = distinct !DILocation(line: 2000, column: 18, scope: !545, inlinedAt: !546)
!545 = distinct !DISubprogram(name: "as_mut_ptr<i64, alloc::alloc::Global>", linkageName: "_ZN5alloc3vec16Vec$LT$T$C$A$GT$10as_mut_ptr17hcd0628283aa806d9E", scope: !133, file: !131, line: 1997, type: !12, scopeLine: 1997, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !6, templateParams: !13)
!546 = distinct !DILocation(line: 1032, column: 28, scope: !535, inlinedAt: !529)
!547 = !DILocation(line: 961, column: 18, scope: !548, inlinedAt: !549)
!548 = distinct !DISubprogram(name: "add<i64>", linkageName: "_ZN4core3ptr7mut_ptr31_$LT$impl$u20$$BP$mut$u20$T$GT$3add17h3031901d6b49e2fdE", scope: !465, file: !464, line: 927, type: !12, scopeLine: 927, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !6, templateParams: !13)
!549 = distinct !DILocation(line: 1032, column: 41, scope: !535, inlinedAt: !529)
!550 = !DILocation(line: 1917, column: 41, scope: !551, inlinedAt: !552)
!551 = distinct !DISubprogram(name: "write<i64>", linkageName: "_ZN4core3ptr5write17h5d272eada580b9ceE", scope: !64, file: !63, line: 1894, type: !12, scopeLine: 1894, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !6, templateParams: !13)
!552 = distinct !DILocation(line: 1033, column: 13, scope: !553, inlinedAt: !529)
!553 = distinct !DILexicalBlock(scope: !535, file: !131, line: 1032, column: 13)
!554 = !DILocation(line: 1034, column: 13, scope: !553, inlinedAt: !529)
!555 = !DILocation(line: 1038, column: 6, scope: !528, inlinedAt: !529)
!556 = !DILocation(line: 29, column: 41, scope: !501)
!557 = !DILocation(line: 29, column: 21, scope: !501)
!558 = !DILocation(line: 29, column: 45, scope: !501)
!559 = !DILocation(line: 32, column: 23, scope: !560)
!560 = distinct !DILexicalBlock(scope: !501, file: !139, line: 31, column: 17)
!561 = !DILocation(line: 32, column: 17, scope: !560)
!562 = !DILocation(line: 33, column: 13, scope: !501)
!563 = !{!564}
!564 = distinct !{!564, !565, !"_ZN4core3ptr33drop_in_place$LT$stack..Stack$GT$17h9305ea4bd224105fE: %_1"}
!565 = distinct !{!565, !"_ZN4core3ptr33drop_in_place$LT$stack..Stack$GT$17h9305ea4bd224105fE"}
!566 = !DILocation(line: 805, column: 1, scope: !127, inlinedAt: !567)
!567 = distinct !DILocation(line: 39, column: 1, scope: !459)
!568 = !DILocation(line: 3002, column: 37, scope: !130, inlinedAt: !569)
!569 = distinct !DILocation(line: 3022, column: 14, scope: !136, inlinedAt: !570)
!570 = distinct !DILocation(line: 9, column: 20, scope: !138, inlinedAt: !571)
!571 = distinct !DILocation(line: 805, column: 1, scope: !127, inlinedAt: !567)
!572 = !DILocation(line: 3002, column: 18, scope: !130, inlinedAt: !569)
!573 = !DILocation(line: 9, column: 13, scope: !138, inlinedAt: !571)
!574 = !DILocation(line: 10, column: 46, scope: !138, inlinedAt: !571)
!575 = !DILocation(line: 2997, column: 19, scope: !132, inlinedAt: !576)
!576 = distinct !DILocation(line: 10, column: 53, scope: !138, inlinedAt: !571)
!577 = !DILocation(line: 10, column: 13, scope: !149, inlinedAt: !571)
!578 = !DILocation(line: 10, column: 13, scope: !138, inlinedAt: !571)
!579 = !DILocation(line: 9, column: 9, scope: !138, inlinedAt: !571)
!580 = !DILocation(line: 632, column: 39, scope: !155, inlinedAt: !581)
!581 = distinct !DILocation(line: 872, column: 52, scope: !160, inlinedAt: !582)
!582 = distinct !DILocation(line: 423, column: 29, scope: !163, inlinedAt: !583)
!583 = distinct !DILocation(line: 805, column: 1, scope: !166, inlinedAt: !584)
!584 = distinct !DILocation(line: 805, column: 1, scope: !168, inlinedAt: !585)
!585 = distinct !DILocation(line: 805, column: 1, scope: !127, inlinedAt: !567)
!586 = !DILocation(line: 1232, column: 17, scope: !171, inlinedAt: !587)
!587 = distinct !DILocation(line: 640, column: 53, scope: !155, inlinedAt: !581)
!588 = !DILocation(line: 115, column: 14, scope: !100, inlinedAt: !589)
!589 = distinct !DILocation(line: 209, column: 22, scope: !104, inlinedAt: !590)
!590 = distinct !DILocation(line: 324, column: 9, scope: !107, inlinedAt: !591)
!591 = distinct !DILocation(line: 442, column: 23, scope: !109, inlinedAt: !592)
!592 = distinct !DILocation(line: 874, column: 28, scope: !160, inlinedAt: !582)
!593 = !DILocation(line: 200, column: 9, scope: !104, inlinedAt: !590)
!594 = !DILocation(line: 632, column: 39, scope: !155, inlinedAt: !595)
!595 = distinct !DILocation(line: 872, column: 52, scope: !160, inlinedAt: !596)
!596 = distinct !DILocation(line: 423, column: 29, scope: !163, inlinedAt: !597)
!597 = distinct !DILocation(line: 805, column: 1, scope: !166, inlinedAt: !598)
!598 = distinct !DILocation(line: 805, column: 1, scope: !168, inlinedAt: !599)
!599 = distinct !DILocation(line: 805, column: 1, scope: !127, inlinedAt: !567)
!600 = !DILocation(line: 1232, column: 17, scope: !171, inlinedAt: !601)
!601 = distinct !DILocation(line: 640, column: 53, scope: !155, inlinedAt: !595)
!602 = !DILocation(line: 115, column: 14, scope: !100, inlinedAt: !603)
!603 = distinct !DILocation(line: 209, column: 22, scope: !104, inlinedAt: !604)
!604 = distinct !DILocation(line: 324, column: 9, scope: !107, inlinedAt: !605)
!605 = distinct !DILocation(line: 442, column: 23, scope: !109, inlinedAt: !606)
!606 = distinct !DILocation(line: 874, column: 28, scope: !160, inlinedAt: !596)
!607 = !DILocation(line: 200, column: 9, scope: !104, inlinedAt: !604)
!608 = !DILocation(line: 0, scope: !459)
!609 = !DILocation(line: 39, column: 2, scope: !459)
!610 = !DILocation(line: 23, column: 1, scope: !459)
