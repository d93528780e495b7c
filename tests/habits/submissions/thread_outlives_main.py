import threading, time
def later(): time.sleep(0.02); print("last")
def work(): threading.main_thread().join(); print(input()); threading.Thread(target=later).start()
threading.stack_size(1 << 26)
threading.Thread(target=work).start()
