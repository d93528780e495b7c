#include <stdio.h>
int main() { static int calls; int x; if (scanf("%d", &x) != 1) return 0; calls++; main(); printf("%d %d\n", x, calls); return 0; }
