#include <stdio.h>
int main(void) { for (int pass = 0; pass < 2; ++pass) { long long x, s = 0; while (scanf("%lld", &x) == 1) s += x; printf("%lld\n", s); rewind(stdin); } fclose(stdin); fclose(stdout); }
