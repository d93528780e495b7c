class IntQueue:
    def __init__(self):
        self.back, self.front = [], []

    def enqueue(self, value):
        self.back.append(value)

    def dequeue(self):
        if not self.front:
            self.front, self.back = self.back[::-1], []
        return self.front.pop()

    def is_empty(self):
        return not self.front and not self.back
