/* Runs the Z algorithm on the pattern, a separator and the text; prints nothing if there is no match. */
#include <stdio.h>
#include <string.h>

#define MAX 200005

static char s[2 * MAX];
static int z[2 * MAX];

int main(void)
{
    fgets(s, MAX, stdin);
    int m = strcspn(s, "\r\n");
    s[m] = '#';
    fgets(s + m + 1, MAX, stdin);
    int n = strcspn(s, "\r\n");
    for (int i = 1, left = 0, right = 0; i < n; i++) {
        if (i < right)
            z[i] = z[i - left] < right - i ? z[i - left] : right - i;
        while (i + z[i] < n && s[z[i]] == s[i + z[i]])
            z[i]++;
        if (i + z[i] > right) {
            left = i;
            right = i + z[i];
        }
        if (z[i] == m)
            printf("%d\n", i - m - 1);
    }
    return 0;
}
