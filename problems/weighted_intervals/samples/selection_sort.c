/* Right, but puts the intervals in order with a selection sort. */
#include <stdio.h>

typedef struct { int start, end, value, number; } Task;

Task task[20000];
long long table[20001];
int before[20000];

int main(void) {
  int cases, n;
  scanf("%d", &cases);
  while (cases-- > 0) {
    scanf("%d", &n);
    for (int i = 0; i < n; i++) {
      scanf("%d %d %d", &task[i].start, &task[i].end, &task[i].value);
      task[i].number = i;
    }
    for (int i = 0; i < n; i++) {
      int first = i;
      for (int j = i + 1; j < n; j++)
        if (task[j].end < task[first].end) first = j;
      Task tmp = task[i];
      task[i] = task[first];
      task[first] = tmp;
    }
    for (int i = 0; i < n; i++) {
      int k = 0;
      for (int step = 16384; step > 0; step /= 2)
        if (k + step <= i && task[k + step - 1].end <= task[i].start) k += step;
      before[i] = k;
      long long with = table[k] + task[i].value;
      table[i + 1] = with > table[i] ? with : table[i];
    }
    printf("%lld\n", table[n]);
    for (int i = n - 1; i >= 0; i--)
      if (table[i + 1] > table[i]) {
        printf("%d ", task[i].number);
        i = before[i];
      }
    putchar('\n');
  }
  return 0;
}
