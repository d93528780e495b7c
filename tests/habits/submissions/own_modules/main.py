import driver, os, queue, signal
print(driver.WORD, queue.WORD, signal.WORD, os.sep)
