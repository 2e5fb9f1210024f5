// Hinders the one process that preloads it. Its ports are slow, and SIGUSR2 steps its wall clock back an hour.

#define _GNU_SOURCE
#include <dlfcn.h>
#include <signal.h>
#include <time.h>
#include <unistd.h>

static volatile sig_atomic_t hours_back;

static void step(int signal) { hours_back++; }

__attribute__((constructor)) static void start(void) { signal(SIGUSR2, step); }

int clock_gettime(clockid_t clock, struct timespec *time) {
  static int (*real)(clockid_t, struct timespec *);
  if (!real) real = dlsym(RTLD_NEXT, "clock_gettime");
  int status = real(clock, time);
  if (clock == CLOCK_REALTIME) time->tv_sec -= 3600 * hours_back;
  return status;
}

int pcap_sendpacket(void *port, const unsigned char *frame, int length) {
  static int (*real)(void *, const unsigned char *, int);
  if (!real) real = dlsym(RTLD_NEXT, "pcap_sendpacket");
  usleep(1000);
  return real(port, frame, length);
}
