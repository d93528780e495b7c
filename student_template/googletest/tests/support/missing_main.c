#include <stdio.h>

int main(void) {
  fputs(
      "The solution has no main. As a function, it must be declared as the statement says,\n"
      "and is run by the problem's test.\n",
      stderr);
  return 1;
}
