#include <pthread.h>
#include <stdio.h>
#include <unistd.h>
void* work(void* unused) { usleep(20000); long long x, s = 0; while (scanf("%lld", &x) == 1) s += x; printf("%lld\n", s); return unused; }
int main(void) { pthread_t t; pthread_create(&t, 0, work, 0); pthread_exit(0); }
