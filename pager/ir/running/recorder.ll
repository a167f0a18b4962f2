; What `hooks.py` adds to a module that is to run. `jit.py` gives the external names their addresses.
;
; A step's code is twice its block's number, plus 1 if a call comes back to the block.
; The record starts with four numbers: the steps made, how many of them to keep, the slots in use,
; and the reason for a refusal. Then come 2^20 slots, a hash table of jumps: each has its key (the
; source's number and the step's code) and its count. Last come the codes of the first steps.

@__ocp_record = external global [0 x i64]
declare ptr @__ocp_thread()
declare void @__ocp_abandon(i32)

@__ocp_owner = internal global ptr null        ; the one thread that may run
@__ocp_last = internal global i64 2147483647   ; the block of the last step
@__ocp_returned = internal global i1 false     ; whether that block has returned since

define internal void @__ocp_begin() {
  %thread = call ptr @__ocp_thread()
  store ptr %thread, ptr @__ocp_owner
  ret void
}

define void @__ocp_forked() {
  store ptr null, ptr @__ocp_owner
  ret void
}

; Behind a call. If that ran no block of the module, control never left this one.
; The code -1 stands for a way into a block that is not from a call.
define internal void @__ocp_resume(i64 %code) {
  %last = load i64, ptr @__ocp_last
  %block = lshr i64 %code, 1
  %elsewhere = icmp ne i64 %last, %block
  %returned = load i1, ptr @__ocp_returned
  %left = or i1 %elsewhere, %returned
  %is_call = icmp sge i64 %code, 0
  %is_step = and i1 %left, %is_call
  br i1 %is_step, label %step, label %done
step:
  call void @__ocp_step(i64 %code)
  br label %done
done:
  ret void
}

define internal void @__ocp_step(i64 %code) {
start:
  %thread = call ptr @__ocp_thread()
  %owner = load ptr, ptr @__ocp_owner
  %is_owner = icmp eq ptr %thread, %owner
  br i1 %is_owner, label %note, label %refuse
note:
  %last = load i64, ptr @__ocp_last
  %block = lshr i64 %code, 1
  store i64 %block, ptr @__ocp_last
  store i1 false, ptr @__ocp_returned
  %high = shl i64 %last, 32
  %key = or i64 %high, %code
  %mixed = mul i64 %key, -7046029254386353131   ; 2^64 over the golden ratio
  %hash = lshr i64 %mixed, 44
  %made = load i64, ptr @__ocp_record
  %more = add i64 %made, 1
  store i64 %more, ptr @__ocp_record
  %kept = load i64, ptr getelementptr (i64, ptr @__ocp_record, i64 1)
  %has_room = icmp ult i64 %made, %kept
  br i1 %has_room, label %keep, label %probe
keep:
  %place = getelementptr i32, ptr getelementptr (i8, ptr @__ocp_record, i64 16777248), i64 %made
  %short = trunc i64 %code to i32
  store i32 %short, ptr %place
  br label %probe
probe:
  %number = phi i64 [ %hash, %note ], [ %hash, %keep ], [ %next, %taken ]
  %slot = getelementptr [2 x i64], ptr getelementptr (i8, ptr @__ocp_record, i64 32), i64 %number
  %counter = getelementptr i64, ptr %slot, i64 1
  %count = load i64, ptr %counter
  %is_free = icmp eq i64 %count, 0
  br i1 %is_free, label %claim, label %taken
taken:
  %found = load i64, ptr %slot
  %beyond = add i64 %number, 1
  %next = and i64 %beyond, 1048575
  %is_ours = icmp eq i64 %found, %key
  br i1 %is_ours, label %add, label %probe
claim:
  store i64 %key, ptr %slot
  %used = load i64, ptr getelementptr (i64, ptr @__ocp_record, i64 2)
  %now_used = add i64 %used, 1
  store i64 %now_used, ptr getelementptr (i64, ptr @__ocp_record, i64 2)
  %is_full = icmp uge i64 %used, 524288
  br i1 %is_full, label %refuse, label %add
add:
  %sum = add i64 %count, 1
  store i64 %sum, ptr %counter
  ret void
refuse:
  %reason = phi i64 [ 1, %start ], [ 2, %claim ]
  store i64 %reason, ptr getelementptr (i64, ptr @__ocp_record, i64 3)
  call void @__ocp_abandon(i32 1)
  unreachable
}

; Stands for llvm.threadlocal.address, since the one thread's variables are plain ones here.
define internal ptr @__ocp_same(ptr %variable) {
  ret ptr %variable
}

; The C library has these two in its static part, which is not loaded.
declare i32 @__ocp_cxa_atexit(ptr, ptr, ptr)
@__ocp_dso_handle = internal global ptr null
define internal i32 @__ocp_atexit(ptr %handler) {
  %status = call i32 @__ocp_cxa_atexit(ptr %handler, ptr null, ptr null)
  ret i32 %status
}
