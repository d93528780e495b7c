LINES = []
class Out:
    def __del__(self): print(*LINES)
out = Out()
LINES.append(input())
