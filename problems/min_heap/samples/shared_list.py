class MinHeap:
    a = []

    def push(self, x):
        a = self.a
        i = len(a)
        a.append(x)
        while i and x < a[(i - 1) // 2]:
            a[i] = a[(i - 1) // 2]
            i = (i - 1) // 2
        a[i] = x

    def pop(self):
        a = self.a
        least, last = a[0], a.pop()
        i, n = 0, len(a)
        while 2 * i + 1 < n:
            child = 2 * i + 1
            if child + 1 < n and a[child + 1] < a[child]:
                child += 1
            if last <= a[child]:
                break
            a[i] = a[child]
            i = child
        if n:
            a[i] = last
        return least

    def top(self):
        return self.a[0]

    def size(self):
        return len(self.a)
