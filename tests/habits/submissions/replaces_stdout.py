import io, sys
sys.stdout = io.TextIOWrapper(sys.stdout.buffer)
print(input())
