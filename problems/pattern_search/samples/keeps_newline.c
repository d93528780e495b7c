/* Leaves the newline on the pattern, so it finds a match only at the end of the text. */
#include <stdio.h>
#include <string.h>

char pat[200010], txt[200010];
int lps[200010];

int main() {
    fgets(pat, sizeof pat, stdin);
    fgets(txt, sizeof txt, stdin);
    int m = strlen(pat), n = strlen(txt), len = 0;
    for (int i = 1; i < m; i++) {
        while (len > 0 && pat[i] != pat[len]) len = lps[len - 1];
        if (pat[i] == pat[len]) len++;
        lps[i] = len;
    }
    len = 0;
    for (int i = 0; i < n; i++) {
        while (len > 0 && txt[i] != pat[len]) len = lps[len - 1];
        if (txt[i] == pat[len]) len++;
        if (len == m) {
            printf("%d ", i + 1 - m);
            len = lps[len - 1];
        }
    }
    printf("\n");
    return 0;
}
