import bisect


class MinHeap:
    def __init__(self):
        self.rising = []

    def push(self, x):
        bisect.insort(self.rising, x)

    def pop(self):
        return self.rising.pop(0)

    def top(self):
        return self.rising[0]

    def size(self):
        return len(self.rising)
