/* Counts the different parents, as if each level had only one. */
#include <stdio.h>

char is_parent[100000];

int main() {
    int n, p, levels = 1;
    scanf("%d", &n);
    for (int i = 0; i < n; i++) {
        scanf("%d", &p);
        if (p >= 0 && !is_parent[p]) {
            is_parent[p] = 1;
            levels++;
        }
    }
    printf("%d\n", levels);
    return 0;
}
