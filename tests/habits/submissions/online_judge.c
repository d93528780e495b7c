#include <stdio.h>
int main(void) {
#ifndef ONLINE_JUDGE
  freopen("in.txt", "r", stdin);
#endif
  long long x, s = 0; while (scanf("%lld", &x) == 1) s += x; printf("%lld\n", s); }
