// Times std::sort + std::unique on the 32-bit integers from standard input.
// Prints the fastest of five runs in nanoseconds, then the number of distinct values.
#include <algorithm>
#include <chrono>
#include <cstdint>
#include <cstdio>
#include <vector>

int main() {
  std::vector<int32_t> input;
  for (int32_t value; std::fread(&value, sizeof value, 1, stdin) == 1;) input.push_back(value);

  auto fastest = std::chrono::nanoseconds::max();
  long distinct = 0;
  for (int run = 0; run < 5; run++) {
    auto items = input;
    auto start = std::chrono::steady_clock::now();
    std::sort(items.begin(), items.end());
    distinct = std::unique(items.begin(), items.end()) - items.begin();
    fastest = std::min<std::chrono::nanoseconds>(fastest, std::chrono::steady_clock::now() - start);
  }
  std::printf("%lld %ld", static_cast<long long>(fastest.count()), distinct);
}
