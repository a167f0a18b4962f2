/* Writes what it can see of itself to the file that its argument names, a line for each thing. */
#define _GNU_SOURCE
#include <errno.h>
#include <fcntl.h>
#include <pthread.h>
#include <sched.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/epoll.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#define NEW(name) __attribute__((noinline)) static void name(void) { sum += __LINE__; }
static volatile int sum;
static FILE *out;
NEW(first)
NEW(second)
NEW(third)
NEW(fourth)

__asm__(".pushsection .text.table, \"ax\"\n.globl table\ntable: .long 0x01020304\n.popsection");
extern const volatile unsigned table;

static void mask(const char *when) {
  sigset_t blocked, waiting;
  pthread_sigmask(SIG_BLOCK, 0, &blocked);
  sigpending(&waiting);
  fprintf(out, "mask %s:", when);
  for (int n = 1; n < 32; n++)
    fprintf(out, " %d", sigismember(&blocked, n) + 2 * sigismember(&waiting, n));
  fprintf(out, "\n");
}

static void *worker(void *nothing) {
  third();
  mask("of a thread");
  return nothing;
}

static void signals(void) {
  sigset_t some, before;
  pthread_t thread;
  fprintf(out, "actions:");
  for (int n = 1; n < 32; n++) {
    struct sigaction action = {0};
    sigaction(n, 0, &action);
    fprintf(out, " %d", action.sa_handler == SIG_IGN);
  }
  fprintf(out, "\n");
  sigemptyset(&some);
  sigaddset(&some, SIGTRAP);
  sigprocmask(SIG_BLOCK, &some, &before);
  first();
  mask("with SIGTRAP");
  sigfillset(&some);
  sigprocmask(SIG_BLOCK, &some, 0);
  pthread_create(&thread, 0, worker, 0);
  pthread_join(thread, 0);
  sigprocmask(SIG_SETMASK, &before, 0);
  second();
  mask("as before");
}

static void child(void) {
  struct epoll_event event;
  cpu_set_t processors;
  int poller = epoll_create1(0), ready[2], number;
  if (pipe(ready) || !(number = fork())) {
    for (fourth(), write(ready[1], "", 1);;) sum++;
  }
  read(ready[0], &event, 1);
  sched_getaffinity(number, sizeof processors, &processors);
  fprintf(out, "processors of a child: %d\n", CPU_COUNT(&processors));
  kill(number, SIGTERM);
  wait(0);
  if (!fork()) _exit(usleep(20000));
  fprintf(out, "a call during which a child ends: %d\n", epoll_wait(poller, &event, 1, 200));
  wait(0);
}

int main(int count, char **words, char **variables) {
  cpu_set_t processors;
  out = fopen(words[1], "w");
  setbuf(out, 0);
  fprintf(out, "memory: %x\n", table);
  fprintf(out, "descriptors: %d\n", fileno(out));
  for (; *variables; variables++) fprintf(out, "variable %s\n", *variables);
  sched_getaffinity(0, sizeof processors, &processors);
  fprintf(out, "processors: %d\n", CPU_COUNT(&processors));
  fprintf(out, "group: %d %d\n", getpgrp() == getpid(), getsid(0) == getpid());
  for (int n = 0; n < RLIM_NLIMITS; n++) {
    struct rlimit limit;
    getrlimit(n, &limit);
    fprintf(out, "limit %d: %lu %lu\n", n, limit.rlim_cur, limit.rlim_max);
  }
  fprintf(out, "rights: %d %d %d %d %d\n", getuid(), geteuid(), prctl(PR_GET_DUMPABLE),
          prctl(PR_GET_NO_NEW_PRIVS, 0, 0, 0, 0), nice(0));
  signals();
  child();
}
