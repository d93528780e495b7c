/* Lets a submission link that has the graded function and no main of its own. It is never called.
 */
__attribute__((weak)) int main(void) { return 0; }
