#include <coroutine>
#include <cstdio>

struct Numbers {
  struct promise_type {
    int value;
    Numbers get_return_object() { return {std::coroutine_handle<promise_type>::from_promise(*this)}; }
    std::suspend_always initial_suspend() { return {}; }
    std::suspend_always final_suspend() noexcept { return {}; }
    std::suspend_always yield_value(int next) { return value = next, std::suspend_always{}; }
    void return_void() {}
    void unhandled_exception() { throw; }
  };
  std::coroutine_handle<promise_type> handle;
};

Numbers collatz(int n) {
  for (; n != 1; n = n % 2 ? 3 * n + 1 : n / 2) co_yield n;
}

int main(int argc, char **) {
  auto [handle] = collatz(26 + argc);
  for (handle.resume(); !handle.done(); handle.resume()) std::printf("%d\n", handle.promise().value);
  handle.destroy();
}
