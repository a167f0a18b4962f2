# Regenerates the IR beside each source: `make -B -C samples`.
# Needs rustc and Debian's clang-22, llvm-22 and libclang-rt-22-dev.
CLANG = clang-22
PROFDATA = llvm-profdata-22

# Line tables, with no path of the machine that made them.
LINES = -gdwarf-4 -gline-tables-only -fdebug-compilation-dir=. -fdebug-prefix-map=/usr/=usr/

all: tiny.ll vm.ll ledger.ll stack.ll primes.ll

# Build with counters, run, and compile again with what was counted.
tiny.ll: FLAGS = -O1 -fno-discard-value-names
vm.ll: FLAGS = -O3
tiny.ll vm.ll: %.ll: %.c
	$(CLANG) $(FLAGS) -fprofile-generate $< -o $*.counting
	LLVM_PROFILE_FILE=$*.profraw ./$*.counting > /dev/null
	$(PROFDATA) merge $*.profraw -o $*.profdata
	$(CLANG) $(FLAGS) $(LINES) -fprofile-use=$*.profdata -emit-llvm -S $< -o $@
	rm $*.counting $*.profraw $*.profdata

# These two have no profile, and so show the static estimate.
ledger.ll: ledger.cpp
	$(CLANG) -O2 $(LINES) -emit-llvm -S $< -o $@

stack.ll: stack.rs
	rustc -O -C codegen-units=1 -C debuginfo=line-tables-only --remap-path-prefix "$(CURDIR)=." \
		--remap-path-prefix "$$(rustc --print sysroot)=" --emit=llvm-ir $< -o $@

# This one names no machine, and so is measured for whichever reads it, and runs there.
primes.ll: primes.c
	$(CLANG) -O1 -fno-builtin -fno-discard-value-names $(LINES) -emit-llvm -S $< -o - | \
		sed -E '/^target /d; s/ "(target-cpu|target-features|tune-cpu)"="[^"]*"//g' > $@
