/* A Valgrind tool that records how control moves within one ELF file. `__init__.py` builds it,
 * and `../trace.py` states what it writes.
 *
 * Code is cut into stretches: instructions that follow one another, lie in one page, and can be
 * left only at the last. Entering a stretch counts it, and the step from the thread's last one.
 * Code outside the file is not instrumented, so a call into a library is passed over.
 */
#include "pub_tool_basics.h"

#include "pub_tool_aspacemgr.h"
#include "pub_tool_clientstate.h"
#include "pub_tool_hashtable.h"
#include "pub_tool_libcassert.h"
#include "pub_tool_libcbase.h"
#include "pub_tool_libcfile.h"
#include "pub_tool_libcprint.h"
#include "pub_tool_libcproc.h"
#include "pub_tool_machine.h"
#include "pub_tool_mallocfree.h"
#include "pub_tool_options.h"
#include "pub_tool_threadstate.h"
#include "pub_tool_tooliface.h"
#include "pub_tool_vki.h"
#include "pub_tool_vkiscnums.h"
#include "pub_tool_xarray.h"

#define MOST_INSTRUCTIONS 60 /* that Valgrind is to translate at a time */

typedef struct Stretch {
  struct Stretch *chain; /* a hash table's node starts with these two */
  UWord key;
  UWord first, last, end, page, instructions, number;
  Bool repeats, asks_cpuid; /* whether its last instruction has `rep`, and whether any is `cpuid` */
  ULong count;
  struct Step *latest; /* out of it: most steps repeat the one before */
  struct Stretch *younger;
  UChar lengths[MOST_INSTRUCTIONS];
} Stretch;

typedef struct Step {
  struct Step *chain;
  UWord key;
  Stretch *source, *target;
  ULong count;
} Step;

typedef struct { ULong offset, size, address; } Section;

static const HChar *folder;
static ULong device, inode, page_size;
static Section anchor; /* the file's last segment, which stays mapped if its code is remapped */
static Addr bias;      /* from link-time addresses to those at which the code last ran */
static Bool counts_reuse;
static XArray *sections, *data;

static VgHashTable *stretches, *steps;
static Stretch *oldest, **next_younger = &oldest;
static Stretch **previous_in, *previous; /* of each thread, and of the one that is running */
static Stretch *before_previous;
static UWord *recent, known_pages;       /* the pages that have run, the latest first */
static ULong *reuses;                    /* by depth in `recent`, from 1 */
static Bool is_open;

/* ---- The record ---- */

static Int pipe;
static HChar pending[4096]; /* the most that one write to a pipe keeps together */
static Int pending_size;

/* Moves a descriptor to where the program can neither see nor close it. */
extern Int VG_(safe_fd)(Int descriptor);

/* At the start: the program may later give up the right to open files, or limit their size. */
static void open_pipe(void) {
  HChar path[VKI_PATH_MAX];
  VG_(snprintf)(path, sizeof path, "%s/pipe", folder);
  pipe = VG_(fd_open)(path, VKI_O_WRONLY, 0);
  if (pipe < 0) {
    VG_(fmsg)("a process cannot write its counts to %s\n", folder);
    VG_(exit)(1);
  }
  pipe = VG_(safe_fd)(pipe);
}

static void flush(void) {
  if (VG_(write)(pipe, pending, pending_size) != pending_size) VG_(exit)(1);
  pending_size = 0;
}

static void write_line(const HChar *format, ...) {
  va_list numbers;
  if (pending_size > sizeof pending - 128) flush();
  va_start(numbers, format);
  pending_size += VG_(vsprintf)(pending + pending_size, format, numbers);
  va_end(numbers);
}

static void write_open(void) {
  write_line("open\n");
  flush();
}

static void forget_counts(void) {
  for (Stretch *s = oldest; s; s = s->younger) s->count = 0;
  VG_(HT_ResetIter)(steps);
  for (Step *step; (step = VG_(HT_Next)(steps));) step->count = 0;
  VG_(memset)(reuses, 0, (known_pages + 1) * sizeof *reuses);
}

/* The top bit of a page's entry in the kernel's map says whether it is present. */
static void write_data(void) {
  Int map = VG_(fd_open)("/proc/self/pagemap", VKI_O_RDONLY, 0);
  for (Word i = 0; map >= 0 && i < VG_(sizeXA)(data); i++) {
    const Section *own = VG_(indexXA)(data, i);
    Long entry;
    VG_(lseek)(map, (bias + own->address) / VKI_PAGE_SIZE * sizeof entry, VKI_SEEK_SET);
    for (ULong at = 0; at < own->size && VG_(read)(map, &entry, sizeof entry) > 0; at += VKI_PAGE_SIZE)
      if (entry < 0) write_line("data %llu\n", own->address + at);
  }
  if (map >= 0) VG_(close)(map);
}

static void write_counts(void) {
  if (!is_open) return;
  write_data();
  for (Stretch *s = oldest; s; s = s->younger) {
    if (s->count)
      write_line("stretch %lu %lu %lu %llu\n", s->first, s->end, s->instructions, s->count);
    if (s->count && s->asks_cpuid) write_line("remark cpuid\n");
  }
  VG_(HT_ResetIter)(steps);
  for (Step *s; (s = VG_(HT_Next)(steps));)
    if (s->count)
      write_line("step %lu %lu %lu %llu\n", s->source->last, s->source->end, s->target->first,
                 s->count);
  for (UWord depth = 0; depth <= known_pages; depth++)
    if (reuses[depth]) write_line("reuse %lu %llu\n", depth, reuses[depth]);
  write_line("close\n");
  flush();
  forget_counts();
  is_open = False;
}

/* ---- Counting ---- */

static void count_reuse(UWord page) {
  UWord at = 0;
  while (at < known_pages && recent[at] != page) at++;
  if (at < known_pages) {
    reuses[at + 1]++;
  } else {
    known_pages++;
    recent = VG_(realloc)("recent", recent, known_pages * sizeof *recent);
    reuses = VG_(realloc)("reuses", reuses, (known_pages + 1) * sizeof *reuses);
    reuses[known_pages] = 0;
    reuses[0]++;
  }
  for (; at; at--) recent[at] = recent[at - 1];
  recent[0] = page;
}

static Step *step_between(Stretch *source, Stretch *target) {
  UWord key = source->number << 32 | target->number;
  Step *step = VG_(HT_lookup)(steps, key);
  if (!step) {
    step = VG_(malloc)("step", sizeof *step);
    *step = (Step){.key = key, .source = source, .target = target};
    VG_(HT_add_node)(steps, step);
  }
  return step;
}

static VG_REGPARM(1) void enter(Stretch *stretch) {
  if (!is_open) write_open();
  is_open = True;
  if (previous) {
    /* Valgrind runs a `rep` instruction once for each item. It counts as one. */
    if (stretch->repeats && stretch->instructions == 1 && stretch->first == previous->last)
      return;
    if (!previous->latest || previous->latest->target != stretch)
      previous->latest = step_between(previous, stretch);
    previous->latest->count++;
  }
  before_previous = previous;
  if (counts_reuse && (!known_pages || recent[0] != stretch->page)) count_reuse(stretch->page);
  stretch->count++;
  previous = stretch;
}

/* ---- Instrumenting ---- */

/* Where in our file an address is mapped from, if it is. Valgrind knows which file lies where. */
static Bool is_mapped_from(Addr running, ULong *offset) {
  const NSegment *segment = VG_(am_find_nsegment)(running);
  if (!segment || segment->kind != SkFileC || segment->dev != device || segment->ino != inode)
    return False;
  *offset = segment->offset + (running - segment->start);
  return True;
}

/* Whether this is code of our file. A program may put a copy in its place, as for huge pages. */
static Bool linked_at(Addr running, UWord *linked) {
  ULong offset, anchored;
  Bool is_mapped = is_mapped_from(running, &offset);
  if (!is_mapped && !(is_mapped_from(bias + anchor.address, &anchored) && anchored == anchor.offset))
    return False;
  for (Word i = 0; i < VG_(sizeXA)(sections); i++) {
    const Section *section = VG_(indexXA)(sections, i);
    ULong within = is_mapped ? offset - section->offset : running - bias - section->address;
    if (within < section->size) {
      *linked = section->address + within;
      bias = running - *linked;
      return True;
    }
  }
  return False;
}

/* Whether an instruction is one on strings, with a `rep` among its prefixes. */
static Bool has_rep(const UChar *bytes, UInt length) {
  UChar last = bytes[length - 1];
  Bool is_on_strings = (last >= 0xA4 && last <= 0xAF) || (last >= 0x6C && last <= 0x6F), found = False;
  for (UInt at = 0; at + 1 < length; at++) {
    UChar byte = bytes[at];
    if (byte == 0xF2 || byte == 0xF3) found = True;
    else if (byte >> 4 != 4 && (byte < 0x64 || byte > 0x67)) return False;
  }
  return found && is_on_strings;
}

static Stretch *known(Stretch found) {
  found.key = found.first << 8 | found.instructions;
  Stretch *stretch = VG_(HT_lookup)(stretches, found.key);
  if (!stretch) {
    found.number = VG_(HT_count_nodes)(stretches);
    stretch = VG_(malloc)("stretch", sizeof *stretch);
    *stretch = found;
    VG_(HT_add_node)(stretches, stretch);
    *next_younger = stretch;
    next_younger = &stretch->younger;
  }
  return stretch;
}

/* The stretch that starts at statement `at`, which marks an instruction linked at `first`. */
static Stretch *stretch_from(const IRSB *code, Int at, UWord first) {
  Stretch found = {.first = first, .end = first, .page = first / page_size};
  for (; at < code->stmts_used && code->stmts[at]->tag != Ist_Exit; at++) {
    const IRStmt *mark = code->stmts[at];
    if (mark->tag != Ist_IMark) continue;
    UWord next;
    if (!linked_at(mark->Ist.IMark.addr, &next) || next != found.end) break;
    if (next / page_size != found.page) break;
    found.last = next;
    found.end = next + mark->Ist.IMark.len;
    found.lengths[found.instructions++] = mark->Ist.IMark.len;
    const UChar *bytes = (const UChar *)mark->Ist.IMark.addr;
    found.repeats = has_rep(bytes, mark->Ist.IMark.len);
    found.asks_cpuid |= mark->Ist.IMark.len == 2 && bytes[0] == 0x0F && bytes[1] == 0xA2;
  }
  return known(found);
}

static IRSB *instrument(VgCallbackClosure *closure, IRSB *code, const VexGuestLayout *layout,
                        const VexGuestExtents *extents, const VexArchInfo *host, IRType guest_word,
                        IRType host_word) {
  IRSB *result = deepCopyIRSBExceptStmts(code);
  UWord covered = 0, first; /* the instructions that are left of the latest stretch */
  for (Int at = 0; at < code->stmts_used; at++) {
    IRStmt *statement = code->stmts[at];
    addStmtToIRSB(result, statement);
    if (statement->tag != Ist_IMark) continue;
    if (!covered && linked_at(statement->Ist.IMark.addr, &first)) {
      Stretch *stretch = stretch_from(code, at, first);
      IRExpr **arguments = mkIRExprVec_1(mkIRExpr_HWord((HWord)stretch));
      IRDirty *call = unsafeIRDirty_0_N(1, "enter", VG_(fnptr_to_fnentry)(enter), arguments);
      addStmtToIRSB(result, IRStmt_Dirty(call));
      covered = stretch->instructions;
    }
    if (covered) covered--;
  }
  return result;
}

/* ---- Threads and processes ---- */

/* A fault has left a stretch that was counted whole. Count it up to that instruction instead. */
static void before_signal(ThreadId thread, Int number, Bool has_own_stack) {
  UWord at;
  Bool is_fault = number == VKI_SIGSEGV || number == VKI_SIGBUS || number == VKI_SIGFPE;
  if (!is_fault || !previous || !previous->count || !linked_at(VG_(get_IP)(thread), &at)) return;
  if (at < previous->first || at >= previous->last) return;
  Stretch part = {.first = previous->first, .end = previous->first, .page = previous->page};
  for (; part.end <= at; part.instructions++) {
    part.last = part.end;
    part.end += part.lengths[part.instructions] = previous->lengths[part.instructions];
  }
  Stretch *ran = known(part);
  if (before_previous && step_between(before_previous, previous)->count) {
    step_between(before_previous, previous)->count--;
    step_between(before_previous, ran)->count++;
  }
  previous->count--;
  ran->count++;
  previous = previous_in[thread] = ran;
}

static void thread_resumes(ThreadId thread, ULong done) { previous = previous_in[thread]; }
static void thread_pauses(ThreadId thread, ULong done) { previous_in[thread] = previous; }
static void thread_starts(ThreadId parent, ThreadId child) { previous_in[child] = NULL; }

/* The parent opens the child's record before it forks, since the child may not run until the
 * parent has ended. */
static void before_fork(ThreadId thread) {
  if (is_open) write_open();
}

static void in_child(ThreadId thread) { forget_counts(); }

static void before_syscall(ThreadId thread, UInt number, UWord *arguments, UInt count) {
  if (number == __NR_execve || number == __NR_execveat) write_counts();
}

static void after_syscall(ThreadId thread, UInt number, UWord *arguments, UInt count, SysRes got) {}

static void finish(Int status) { write_counts(); }

/* Linked in place of Valgrind's reader of symbols and debug data. Nothing here needs them, and
 * Valgrind 3.19 gives up on clang's DWARF 5. */
ULong __wrap_vgPlain_di_notify_mmap(Addr address, Bool allow_own, Int file) { return 0; }

/* Linked in place of Valgrind's own getenv; the program's is not affected. Each process starts by
 * making and deleting two files in TMPDIR, and if it is killed in between, they are to lie in
 * FOLDER. The options have not been taken by then. */
HChar *__real_vgPlain_getenv(const HChar *name);
HChar *__wrap_vgPlain_getenv(const HChar *name) {
  static const HChar prefix[] = "--folder=";
  if (VG_(args_for_valgrind) && VG_STREQ(name, "TMPDIR"))
    for (Word i = 0; i < VG_(sizeXA)(VG_(args_for_valgrind)); i++) {
      HChar *option = *(HChar **)VG_(indexXA)(VG_(args_for_valgrind), i);
      if (VG_STREQN(sizeof prefix - 1, option, prefix)) return option + sizeof prefix - 1;
    }
  return __real_vgPlain_getenv(name);
}

/* ---- Options ---- */

/* The next of several numbers that a colon parts. */
static ULong number_from(const HChar **text) {
  HChar *end;
  ULong number = VG_(strtoull10)(*text, &end);
  *text = end + (*end == ':');
  return number;
}

static Bool take_option(const HChar *option) {
  const HChar *text;
  if (VG_STR_CLO(option, "--file", text)) {
    device = number_from(&text);
    inode = number_from(&text);
  } else if (VG_STR_CLO(option, "--section", text)) {
    Section section;
    section.offset = number_from(&text);
    section.size = number_from(&text);
    section.address = number_from(&text);
    VG_(addToXA)(sections, &section);
  } else if (VG_STR_CLO(option, "--data", text)) {
    Section own = {.address = number_from(&text)};
    own.size = number_from(&text) - own.address;
    VG_(addToXA)(data, &own);
  } else if (VG_STR_CLO(option, "--anchor", text)) {
    anchor.offset = number_from(&text);
    anchor.address = number_from(&text);
  } else if (VG_STR_CLO(option, "--page-size", text)) {
    page_size = number_from(&text);
  } else {
    return VG_STR_CLO(option, "--folder", folder) || VG_BOOL_CLO(option, "--reuse", counts_reuse);
  }
  return True;
}

static void no_usage(void) {}

static void after_options(void) {
  open_pipe();
  previous_in = VG_(calloc)("threads", VG_N_THREADS, sizeof *previous_in);
  /* Both would put instructions into one translation that may not run one after the other. */
  VG_(clo_vex_control).guest_chase = False;
  VG_(clo_vex_control).iropt_unroll_thresh = 0;
  VG_(clo_vex_control).guest_max_insns = MOST_INSTRUCTIONS;
}

static void before_options(void) {
  VG_(details_name)("tracer");
  VG_(details_description)("records how control moves within one file");
  VG_(details_copyright_author)("Part of ocp-pager.");
  VG_(details_bug_reports_to)("ocp-pager");
  VG_(basic_tool_funcs)(after_options, instrument, finish);
  VG_(needs_command_line_options)(take_option, no_usage, no_usage);
  VG_(needs_syscall_wrapper)(before_syscall, after_syscall);
  VG_(track_start_client_code)(thread_resumes);
  VG_(track_stop_client_code)(thread_pauses);
  VG_(track_pre_thread_ll_create)(thread_starts);
  VG_(track_pre_deliver_signal)(before_signal);
  VG_(atfork)(before_fork, NULL, in_child);
  sections = VG_(newXA)(VG_(malloc), "sections", VG_(free), sizeof(Section));
  data = VG_(newXA)(VG_(malloc), "data", VG_(free), sizeof(Section));
  stretches = VG_(HT_construct)("stretches");
  steps = VG_(HT_construct)("steps");
  reuses = VG_(calloc)("reuses", 1, sizeof *reuses);
}

VG_DETERMINE_INTERFACE_VERSION(before_options)
