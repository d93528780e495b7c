#include <stdio.h>
int n;
__attribute__((constructor)) void before(void) { scanf("%d", &n); }
__attribute__((destructor)) void after(void) { printf("after %d\n", n); }
int main(void) { printf("main %d\n", n++); }
