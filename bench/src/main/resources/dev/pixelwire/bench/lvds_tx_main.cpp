// Sends frames of noise through the two-port example transmitter and prints the best time in ms.
// Arguments: active, front porch, sync and back porch; in pixels, then in lines.
#include <algorithm>
#include <chrono>
#include <cstdio>
#include <cstdlib>
#include <random>
#include <vector>

#include "Vexample_lvds_tx.h"

struct Axis {
  int active, front, sync, back;
  explicit Axis(char** figures)
      : active(atoi(figures[0])), front(atoi(figures[1])), sync(atoi(figures[2])), back(atoi(figures[3])) {}
  int blanking() const { return front + sync + back; }
  int total() const { return blanking() + active; }
  bool inSync(int at) const { return at >= front && at < front + sync; }
};

// One port clock. Its edges come where the fast clock falls, which saves two evaluations.
static uint16_t* tick(Vexample_lvds_tx& tx, uint16_t* wire) {
  for (int bit = 0; bit < 7; bit++) {
    tx.bit_clk = 0;
    tx.clk = bit < 4;
    tx.eval();
    tx.bit_clk = 1;
    tx.eval();
    *wire++ = tx.clock_lanes << 8 | tx.data_lanes;
  }
  return wire;
}

int main(int, char** argv) {
  const Axis h(argv + 1), v(argv + 5);
  std::vector<uint64_t> pixelPairs(h.active / 2 * v.active);
  std::mt19937_64 random(1);
  for (uint64_t& pair : pixelPairs) pair = random() >> 16;
  std::vector<uint16_t> wire(7 * h.total() / 2 * v.total());

  Vexample_lvds_tx tx;
  tx.rst = 1;
  tick(tx, tick(tx, wire.data()));
  tx.rst = 0;

  double best = 1e9;
  for (int frame = 0; frame < 3; frame++) {
    const auto start = std::chrono::steady_clock::now();
    const uint64_t* pair = pixelPairs.data();
    uint16_t* out = wire.data();
    for (int y = 0; y < v.total(); y++) {
      for (int x = 0; x < h.total(); x += 2) {
        const bool active = y >= v.blanking() && x >= h.blanking();
        tx.de = active ? 3 : 0;
        tx.hs = h.inSync(x) ? 3 : 0;
        tx.vs = v.inSync(y) ? 3 : 0;
        tx.rgb = active ? *pair++ : 0;
        out = tick(tx, out);
      }
    }
    const std::chrono::duration<double, std::milli> took = std::chrono::steady_clock::now() - start;
    best = std::min(best, took.count());
  }

  // A design that stayed in reset would be quick and prove nothing.
  const size_t high = std::count_if(wire.begin(), wire.end(), [](uint16_t bits) { return bits & 0x100; });
  if (high != wire.size() / 7 * 4) {
    puts("the clock lane is not high for four bits in seven");
    return 1;
  }
  printf("%.3f\n", best);
}
