// Keeps one row and the diagonal value.
#include <stdio.h>
#include <string.h>

int main(void) {
    char a[1002], b[1002];
    int row[1002];
    scanf("%1001s %1001s", a, b);
    int n = strlen(a), m = strlen(b);
    for (int j = 0; j <= m; j++) row[j] = j;
    for (int i = 1; i <= n; i++) {
        int diag = row[0];
        row[0] = i;
        for (int j = 1; j <= m; j++) {
            int best = diag + (a[i - 1] != b[j - 1]);
            if (row[j] + 1 < best) best = row[j] + 1;
            if (row[j - 1] + 1 < best) best = row[j - 1] + 1;
            diag = row[j];
            row[j] = best;
        }
    }
    printf("%d\n", row[m]);
    return 0;
}
