#include <stdio.h>
#include <stdlib.h>
int main(int argc, char** argv) { printf("%d %d %d\n", rand(), argc, argv[argc] == 0); return 256; }
