#include <stdio.h>
#include <stdlib.h>
long long s;
void second(void) { puts("second"); }
void first(void) { printf("%lld\n", s); }
int main(void) { atexit(second); atexit(first); long long x; while (scanf("%lld", &x) == 1) s += x; }
