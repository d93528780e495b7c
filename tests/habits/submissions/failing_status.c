#include <setjmp.h>
#include <stdio.h>
#include <stdlib.h>
jmp_buf back;
int main(void) { if (!setjmp(back)) longjmp(back, 1); puts("jumped"); exit(7); }
