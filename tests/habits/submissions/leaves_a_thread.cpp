#include <cstdio>
#include <future>
#include <thread>
int main() { std::thread([] { for (;;) std::this_thread::sleep_for(std::chrono::seconds(1)); }).detach(); std::printf("%d\n", std::async(std::launch::async, [] { return 42; }).get()); }
