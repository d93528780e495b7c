from concurrent.futures import ThreadPoolExecutor
pool = ThreadPoolExecutor(3)
print(list(pool.map(int, input().split())))
