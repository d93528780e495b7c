import atexit, io, sys
held = sys.stdout = io.StringIO()
atexit.register(lambda: sys.__stdout__.write(held.getvalue()))
print(sum(map(int, sys.stdin.read().split())))
