/* A Valgrind tool that writes the addresses at which straight-line code is entered, in order, as
 * 32-bit numbers to the file `trace`. It keeps one burst in STRIDE, and only a program that is no
 * PIE: Valgrind loads all else above LIBRARIES.
 */
#include "pub_tool_basics.h"

#include "pub_tool_libcfile.h"
#include "pub_tool_libcproc.h"
#include "pub_tool_machine.h"
#include "pub_tool_options.h"
#include "pub_tool_tooliface.h"

enum { BURST = 1 << 16, STRIDE = 16, MOST = 1 << 22, LIBRARIES = 0x4000000 };

static UInt kept[MOST];
static ULong steps, length;
static Int file, first_process;

static void enter(Addr address) {
  if (steps++ / BURST % STRIDE == 0 && length < MOST) kept[length++] = address;
}

static IRSB *instrument(VgCallbackClosure *closure, IRSB *code, const VexGuestLayout *layout,
                        const VexGuestExtents *extents, const VexArchInfo *host, IRType guest_word,
                        IRType host_word) {
  if (closure->nraddr >= LIBRARIES) return code;
  IRSB *result = deepCopyIRSBExceptStmts(code);
  IRExpr **address = mkIRExprVec_1(mkIRExpr_HWord(closure->nraddr));
  addStmtToIRSB(result, IRStmt_Dirty(unsafeIRDirty_0_N(0, "enter", enter, address)));
  for (Int i = 0; i < code->stmts_used; i++) addStmtToIRSB(result, code->stmts[i]);
  return result;
}

static void start(void) {
  file = VG_(fd_open)("trace", VKI_O_WRONLY | VKI_O_CREAT | VKI_O_TRUNC, 0644);
  first_process = VG_(getpid)();
  VG_(clo_vex_control).guest_chase = False;
}

static void finish(Int status) {
  if (VG_(getpid)() == first_process) VG_(write)(file, kept, length * sizeof *kept);
}

static void describe(void) {
  VG_(details_name)("tracer");
  VG_(details_description)("records a sample of the order in which code runs");
  VG_(details_copyright_author)("Part of ocp-pager.");
  VG_(details_bug_reports_to)("ocp-pager");
  VG_(basic_tool_funcs)(start, instrument, finish);
}

VG_DETERMINE_INTERFACE_VERSION(describe)
