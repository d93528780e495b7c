/* Linked into every C and C++ submission. harness/execution/running/session.hpp describes the
   protocol.

   The first constructor turns the process into a server that forks a child for each command, before
   any of the submission's own initialisers have run. After them, a child moves to a
   large stack, and there calls either main or the graded function. */

#define _GNU_SOURCE
#define _XOPEN_SOURCE 700
#include <signal.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <time.h>
#include <ucontext.h>
#include <unistd.h>
#include <unwind.h>
#ifdef __linux__
#include <linux/filter.h>
#include <linux/seccomp.h>
#include <sys/prctl.h>
#endif

#ifdef __GLIBC__
/* Students name their own functions and variables read, write or close. */
extern __typeof__(read) __read;
extern __typeof__(write) __write;
extern __typeof__(close) __close;
extern __typeof__(fork) __fork;
#define read __read
#define write __write
#define close __close
#define fork __fork
#endif

enum { kCommands = 3, kEvents, kFrames, kCalls };
enum { kRunProgram = 1, kCallFunction, kEndChild, kRunWithArguments, kAndFindLeaks = 256 };
enum { kAnswerFrame = 0, kCrashFrame = 3, kLeakFrame, kEndPointerFrame = 8, kHeaderWords = 4 };
enum { kStackOverflow = 1, kHeapOverrun, kPastBlock };
enum { kGuardBytes = 1 << 28, kMostFrames = 64 };

struct Command {
  int64_t kind, step_limit;
};
struct Counter {
  uint64_t steps, limit;
};

extern char** environ;
#ifdef __linux__
#define main __real_main
#endif
int main(int argc, char** argv, char** environment);
/* The adapter's. It reads one call's arguments and sends the answer with the functions below. */
__attribute__((weak)) void algograde_call(const int64_t** arguments);

/* In heap_guard.c, if that is linked. */
__attribute__((weak)) void algograde_check_heap(void);
__attribute__((weak)) int algograde_is_past_block(const void* address);
/* In block_tracker.c, if that is linked. */
__attribute__((weak)) size_t algograde_find_leaks(int64_t* report, const void* stack, size_t size);

static struct Counter early_counter = {0, UINT64_MAX};
static struct Counter* counter = &early_counter; /* later shared with the server */
static struct Command command;
static char* guard; /* with the stack above it */
static size_t stack_bytes;
static int main_is_void; /* so what it seems to return means nothing */
static int64_t call_started;
static int finds_leaks;
static int has_main_returned;
/* What is allocated meanwhile belongs to the driver, and cannot leak. */
volatile int algograde_is_preparing;

/* std::cout and std::ostream::flush. After sync_with_stdio(false) it has a buffer of its own. */
extern void* _ZSt4cout[] __attribute__((weak));
__attribute__((weak)) void* _ZNSo5flushEv(void* stream);

static void flush_prints(void) {
  fflush(stdout);
#ifdef WITH_NEW
  if (_ZSt4cout != NULL && _ZNSo5flushEv != NULL && _ZSt4cout[0] != NULL) _ZNSo5flushEv(_ZSt4cout);
#endif
}

/* For a run that is out of time. */
__attribute__((cold, noinline)) static void die_with_prints(int signal_number) {
  (void)signal_number;
  counter->limit = UINT64_MAX;
  flush_prints();
  _exit(1);
}

/* ---- Counting steps: blocks of the submission's code, and words that the library walks for it. */

static inline void count(uint64_t steps) {
  if ((counter->steps += steps) > counter->limit) die_with_prints(0);
}

void __sanitizer_cov_trace_pc(void) { count(1); }

#ifdef __linux__
/* The linker's --wrap sends calls here; native_tools.cpp lists the same names. `bytes` is the least
   that the call must have touched, so no solution is charged for work that it did not cause. */
#define COUNT_WORDS(Result, name, parameters, arguments, bytes) \
  Result __real_##name parameters;                              \
  Result __wrap_##name parameters {                             \
    Result result = __real_##name arguments;                    \
    count((size_t)(bytes) / 8);                                 \
    return result;                                              \
  }
#define UP_TO_MATCH_OR_END (result ? (size_t)(result - text) : __real_strlen(text))
/* clang-format off */
COUNT_WORDS(void*, memmove, (void* to, const void* from, size_t size), (to, from, size), size)
COUNT_WORDS(void*, memcpy, (void* to, const void* from, size_t size), (to, from, size), size)
COUNT_WORDS(void*, memset, (void* to, int byte, size_t size), (to, byte, size), size)
COUNT_WORDS(size_t, strlen, (const char* text), (text), result)
COUNT_WORDS(char*, strcpy, (char* to, const char* from), (to, from), __real_strlen(to))
COUNT_WORDS(char*, stpcpy, (char* to, const char* from), (to, from), result - to)
COUNT_WORDS(char*, strcat, (char* to, const char* from), (to, from), __real_strlen(to))
COUNT_WORDS(char*, strncat, (char* to, const char* from, size_t size), (to, from, size), __real_strlen(to))
COUNT_WORDS(char*, strchr, (const char* text, int byte), (text, byte), UP_TO_MATCH_OR_END)
COUNT_WORDS(char*, strstr, (const char* text, const char* part), (text, part), UP_TO_MATCH_OR_END)
COUNT_WORDS(char*, memchr, (const char* text, int byte, size_t size), (text, byte, size), result ? (size_t)(result - text) : size)
COUNT_WORDS(int, memcmp, (const void* a, const void* b, size_t size), (a, b, size), result == 0 ? size : 0)
/* clang-format on */
#endif

/* ---- Talking to the grader. */

static void send_bytes(int descriptor, const void* bytes, size_t size) {
  while (size > 0) {
    const ssize_t sent = write(descriptor, bytes, size);
    if (sent <= 0) _exit(1);
    bytes = (const char*)bytes + sent;
    size -= sent;
  }
}

static int read_command(void) {
  if (read(kCommands, &command, sizeof command) != sizeof command) return 0;
  finds_leaks = (command.kind & kAndFindLeaks) != 0;
  command.kind &= ~kAndFindLeaks;
  return 1;
}

static int64_t cpu_nanoseconds(void) {
  struct timespec now;
  clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &now);
  return now.tv_sec * 1000000000LL + now.tv_nsec;
}

/* `frame` holds `words` words, the first of which are left free for the header. */
static void send_frame(int64_t type, int64_t* frame, size_t words) {
  frame[0] = type;
  frame[1] = (int64_t)(words - kHeaderWords);
  frame[2] = (int64_t)counter->steps;
  frame[3] = cpu_nanoseconds() - call_started;
  if (type != kCrashFrame) flush_prints();
  send_bytes(kFrames, frame, words * sizeof *frame);
}

/* ---- What an adapter calls. */

static int64_t* answer;
static size_t answer_words = kHeaderWords;
static size_t answer_room;

/* Reading the arguments is not the submission's work. */
void algograde_start_call(void) {
  counter->steps = 0;
  algograde_is_preparing = 0;
}

/* What these bytes point to is the caller's now, and has not leaked. */
void algograde_keep(const void* bytes, size_t size) {
  if (!finds_leaks) return;
  algograde_is_preparing = 1;
  /* Nothing reads the copy but the search for leaks, which the compiler does not know of. */
  void* copy = memcpy(malloc(size), bytes, size);
  __asm__ volatile("" : : "r"(copy) : "memory");
  algograde_is_preparing = 0;
}

/* Between the two calls, an adapter makes what the submission must free. */
void algograde_hand_over(int does) { algograde_is_preparing = !does; }

int algograde_is_on_stack(const void* address) {
  return (const char*)address >= guard &&
         (const char*)address + 16 <= guard + kGuardBytes + stack_bytes;
}

/* The next `words` words of the answer. */
int64_t* algograde_room(size_t words) {
  if (answer_words + words > answer_room) {
    answer_room = 2 * (answer_words + words);
    answer = realloc(answer, answer_room * sizeof *answer);
  }
  answer_words += words;
  return answer + answer_words - words;
}

void algograde_text(const char* text, size_t size) {
  int64_t* words = algograde_room(1 + (size + 7) / 8);
  words[(size + 7) / 8] = 0;
  words[0] = (int64_t)size;
  memcpy(words + 1, text, size);
}

static void send_answer(void) {
  if (algograde_check_heap) algograde_check_heap();
  send_frame(kAnswerFrame, answer, answer_words);
  answer_words = kHeaderWords;
}

/* Leaks show only once the adapter has returned and its variables are gone. */
void algograde_send_answer(void) {
  if (!finds_leaks) send_answer();
}

/* For end_pointer.h. */
void algograde_note_end_pointer(void) {
  static char is_noted;
  int64_t frame[kHeaderWords + 1] = {kEndPointerFrame, 1};
  if (counter == &early_counter || __atomic_test_and_set(&is_noted, __ATOMIC_RELAXED)) return;
  send_bytes(kFrames, frame, sizeof frame);
}

/* ---- Leaks: a list of the blocks, their bytes, and calls that made them. */

static void report_leaks(int searches_stack) {
  static int64_t frame[kHeaderWords + 1 + 64];
  __builtin_unwind_init(); /* puts the callers' registers on the stack */
  const char* low = (char*)&searches_stack;
  const size_t size = searches_stack && algograde_is_on_stack(low)
                          ? (size_t)(guard + kGuardBytes + stack_bytes - low)
                          : 0;
  const size_t words = algograde_find_leaks(frame + kHeaderWords + 1, low, size);
  frame[kHeaderWords] = (int64_t)words;
  if (words > 0) send_frame(kLeakFrame, frame, kHeaderWords + 1 + words);
}

/* A program that calls exit still has its variables. */
__attribute__((destructor)) static void report_leaks_at_exit(void) {
  if (finds_leaks && command.kind != kCallFunction) report_leaks(!has_main_returned);
}

/* ---- Crashes: a list of the signal, the damage, the address, and the calls in progress. */

static int64_t crash[kHeaderWords + 4 + kMostFrames];
static size_t crash_words;
static int is_heap_damaged;

/* The linker puts this in the place of a function that the submission has only declared. */
void algograde_report_unwritten(void) {
  fputs("algograde: this function is not written\n", stderr);
  abort();
}

/* For watched_index.h. */
void algograde_report_index(const char* name, long long index, long long size) {
  fprintf(stderr, "\nalgograde: bad index %lld %lld %s\n", index, size, name);
  abort();
}

/* For heap_guard.c and block_tracker.c. */
void algograde_report_overrun(void) {
  is_heap_damaged = 1;
  abort();
}

static _Unwind_Reason_Code note_call(struct _Unwind_Context* context, void* unused) {
  (void)unused;
  int is_exact = 0;
  const uintptr_t address = _Unwind_GetIPInfo(context, &is_exact);
  crash[crash_words++] = (int64_t)address - !is_exact;
  return crash_words < sizeof crash / sizeof *crash ? _URC_NO_REASON : _URC_END_OF_STACK;
}

static void report_crash(int number, siginfo_t* info, void* context) {
  (void)context;
  /* Unwinding a damaged stack faults in turn; the calls found until then are sent. */
  if (crash_words == 0) {
    const char* address = info->si_addr;
    crash[5] = number;
    const int is_in_guard = number == SIGSEGV && address >= guard && address < guard + kGuardBytes;
    crash[6] = is_heap_damaged ? kHeapOverrun : is_in_guard ? kStackOverflow : 0;
    if (number == SIGSEGV && algograde_is_past_block && algograde_is_past_block(address))
      crash[6] = kPastBlock;
    crash[7] = info->si_code == SEGV_MAPERR ? (int64_t)address : -1;
    crash_words = 8;
    _Unwind_Backtrace(note_call, NULL);
  }
  if (crash[0] != kCrashFrame) {
    crash[0] = kCrashFrame;
    crash[kHeaderWords] = (int64_t)crash_words - kHeaderWords - 1;
    send_frame(kCrashFrame, crash, crash_words);
    flush_prints();
  }
  _exit(1);
}

static void watch_for_crashes(void) {
  static char handler_stack[1 << 17];
  const stack_t stack = {.ss_sp = handler_stack, .ss_size = sizeof handler_stack};
  sigaltstack(&stack, NULL);
  const struct sigaction action = {.sa_sigaction = report_crash,
                                   .sa_flags = SA_SIGINFO | SA_ONSTACK | SA_NODEFER};
  const int signals[] = {SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGTRAP, SIGABRT, SIGSYS};
  for (size_t i = 0; i < sizeof signals / sizeof *signals; ++i)
    sigaction(signals[i], &action, NULL);
}

/* ---- The server. */

static char filter[512];
static ssize_t filter_bytes;

static void confine_child(void) {
#ifdef __linux__
  prctl(PR_SET_PDEATHSIG, SIGKILL);
  const struct sock_fprog program = {filter_bytes / sizeof(struct sock_filter), (void*)filter};
  if (filter_bytes > 0) prctl(PR_SET_SECCOMP, SECCOMP_MODE_FILTER, &program);
#endif
}

static void report_end_of(pid_t child) {
  int status = 0;
  struct rusage usage;
  if (child < 0 || wait4(child, &status, 0, &usage) < 0) _exit(kEndChild);
  const int64_t microseconds = (usage.ru_utime.tv_sec + usage.ru_stime.tv_sec) * 1000000LL +
                               usage.ru_utime.tv_usec + usage.ru_stime.tv_usec;
  counter->limit = UINT64_MAX;
#ifdef __APPLE__
  usage.ru_maxrss /= 1024;
#endif
  const int64_t event[] = {status, microseconds * 1000, usage.ru_maxrss, (int64_t)counter->steps};
  send_bytes(kEvents, event, sizeof event);
}

__attribute__((constructor(101))) static void serve(void) {
  stack_bytes = strtoull(getenv("STACK_BYTES"), NULL, 10);
  main_is_void = getenv("MAIN_IS_VOID") != NULL;
  filter_bytes = pread(kCalls, filter, sizeof filter, 0);
  guard = mmap(NULL, kGuardBytes + stack_bytes, PROT_NONE,
               MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
  void* shared =
      mmap(NULL, sizeof *counter, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
  if (guard == MAP_FAILED || shared == MAP_FAILED ||
      mprotect(guard + kGuardBytes, stack_bytes, PROT_READ | PROT_WRITE) != 0) {
    perror("cannot reserve the stack");
    _exit(kEndChild);
  }
  *(struct Counter*)shared = early_counter;
  counter = shared;
  watch_for_crashes();
  const int64_t ready[4] = {0};
  send_bytes(kEvents, ready, sizeof ready);
  while (read_command()) {
    if (command.kind == kEndChild) continue;
    *counter = (struct Counter){0, (uint64_t)command.step_limit};
    const pid_t child = fork();
    if (child == 0) {
      close(kEvents);
      confine_child();
      sigaction(SIGURG, &(struct sigaction){.sa_handler = die_with_prints}, NULL);
      return;
    }
    report_end_of(child);
  }
  _exit(0);
}

/* ---- A child. */

static void answer_calls(void) {
  struct stat file;
  fstat(kCalls, &file);
  int64_t* words = mmap(NULL, file.st_size, PROT_READ, MAP_SHARED, kCalls, 0);
  const int64_t* next = words + 1;
  for (int64_t left = words[0]; left > 0; --left) {
    *counter = (struct Counter){0, (uint64_t)command.step_limit};
    call_started = cpu_nanoseconds();
    algograde_is_preparing = 1;
    algograde_call(&next);
    if (!finds_leaks) continue;
    report_leaks(0);
    send_answer();
  }
  munmap(words, file.st_size);
}

/* The arguments lie in the file of calls, each with a zero byte after it. */
static int run_main(void) {
  enum { kMostArguments = 256 };
  static char name[] = "submission";
  static char* arguments[kMostArguments + 1] = {name};
  int count = 1;
  struct stat file;
  if (command.kind == kRunWithArguments && fstat(kCalls, &file) == 0 && file.st_size > 0) {
    char* text = mmap(NULL, file.st_size, PROT_READ | PROT_WRITE, MAP_PRIVATE, kCalls, 0);
    for (const char* end = text + file.st_size; text < end && count < kMostArguments;
         text += strlen(text) + 1)
      arguments[count++] = text;
  }
  return main(count, arguments, environ);
}

static void work(void) {
  if (command.kind != kCallFunction) {
    const int status = run_main();
    has_main_returned = 1;
    exit(main_is_void ? 0 : status);
  }
  do {
    answer_calls();
  } while (read_command() && command.kind == kCallFunction);
  _exit(0);
}

/* A stack of our own has its full size whatever hard limit the calling shell has set. */
static void start_work(void) {
  static ucontext_t context;
  if (getenv("ASAN_OPTIONS") != NULL) work();
  getcontext(&context);
  context.uc_stack = (stack_t){.ss_sp = guard + kGuardBytes, .ss_size = stack_bytes};
  makecontext(&context, work, 0);
  setcontext(&context);
}

#ifdef __linux__
/* The library calls this for main. Only then is it ready for a main that calls pthread_exit. */
int __wrap_main(int argc, char** argv, char** environment) {
  static int calls;
  if (calls++ == 0) start_work();
  return main(argc, argv, environment);
}
#else
/* This file is linked last, so this runs after the submission's initialisers. */
__attribute__((constructor)) static void start_before_main(void) { start_work(); }
#endif
