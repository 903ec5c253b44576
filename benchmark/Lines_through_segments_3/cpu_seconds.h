#ifndef LTS_BENCHMARK_CPU_SECONDS_H
#define LTS_BENCHMARK_CPU_SECONDS_H

#include <algorithm>
#include <cmath>
#include <ctime>

// The least of some runs.
template <class Work>
double cpu_seconds(const Work& work, int runs = 3) {
  double least = HUGE_VAL;
  while (runs-- > 0) {
    const std::clock_t start = std::clock();
    work();
    least = std::min(least, static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC);
  }
  return least;
}

#endif // LTS_BENCHMARK_CPU_SECONDS_H
