#include <stdio.h>
#include <sys/mman.h>
#include <sys/stat.h>
int main(void) { struct stat file; fstat(0, &file); char* text = mmap(0, file.st_size, PROT_READ, MAP_PRIVATE, 0, 0); fwrite(text, 1, file.st_size, stdout); }
