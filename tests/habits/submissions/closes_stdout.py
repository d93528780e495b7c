import sys
print(input())
sys.stdin.close()
sys.stdout.close()
