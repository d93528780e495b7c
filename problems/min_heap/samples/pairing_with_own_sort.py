class Empty(IndexError):
    pass


def sorted(a, b):
    return (a, b) if a[0] <= b[0] else (b, a)


class MinHeap:
    def __init__(self):
        self.root = None
        self.count = 0

    def sort(self, a, b):
        if a is None:
            return b
        low, high = sorted(a, b)
        low[1].append(high)
        return low

    def push(self, x):
        self.root = self.sort(self.root, (x, []))
        self.count += 1

    def top(self):
        if self.root is None:
            raise Empty("nothing is there")
        return self.root[0]

    def pop(self):
        least = self.top()
        children, pairs = self.root[1], []
        while children:
            first = children.pop()
            pairs.append(self.sort(children.pop() if children else None, first))
        self.root = None
        while pairs:
            self.root = self.sort(self.root, pairs.pop())
        self.count -= 1
        return least

    def size(self):
        return self.count
