#include <stdio.h>
#include <unistd.h>
int main(void) { puts("kept"); fflush(stdout); puts("lost"); _exit(0); }
