import atexit, sys
atexit.register(print, "second")
atexit.register(print, "first")
print(input())
sys.exit(4)
