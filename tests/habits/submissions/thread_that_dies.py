import threading
helper = threading.Thread(target=lambda: 1 // 0)
helper.start()
helper.join()
print(input())
