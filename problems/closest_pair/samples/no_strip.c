/* A program that solves both halves and never looks at pairs across the dividing line. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

typedef struct { double x, y; } Pt;

Pt pts[50001];

int compare(const void *a, const void *b) {
    const Pt *p = a, *q = b;
    if (p->x != q->x) return p->x < q->x ? -1 : 1;
    return (p->y > q->y) - (p->y < q->y);
}

double closest(int from, int to) {
    if (to - from <= 3) {
        double d = INFINITY;
        for (int i = from; i < to; i++)
            for (int j = i + 1; j < to; j++)
                d = fmin(d, hypot(pts[i].x - pts[j].x, pts[i].y - pts[j].y));
        return d;
    }
    int mid = (from + to) / 2;
    return fmin(closest(from, mid), closest(mid, to));
}

int main() {
    int n = 0;
    while (scanf("%lf %lf", &pts[n].x, &pts[n].y) == 2) n++;
    qsort(pts, n, sizeof(Pt), compare);
    printf("%.6f\n", closest(0, n));
    return 0;
}
