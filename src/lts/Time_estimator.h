#ifndef LTS_TIME_ESTIMATOR_H
#define LTS_TIME_ESTIMATOR_H

#include <algorithm>
#include <optional>
#include <vector>

namespace lts {

// Tells the time left from the shares that a job reports, but only while its pace is steady.
class Time_estimator {
public:
  // The first sample that is a step on counts as the start, so that time spent on preparing predicts nothing.
  void add(double now, double share_done) {
    if (m_last.share == 0) m_samples = {{now, share_done}};
    m_last = {now, share_done};
    if (now - m_samples.back().time > std::max(0.01, (now - m_samples[0].time) / 32)) m_samples.push_back(m_last);
  }

  // Empty unless the last three quarters of the time so far have about one pace.
  std::optional<double> seconds_left() const {
    const double start = m_samples[0].time, quarter = (m_last.time - start) / 4;
    if (quarter < least_seconds / 4) return {};
    const double shares[]{share_at(start + quarter), share_at(start + 2 * quarter), share_at(start + 3 * quarter)};
    const auto [least, most] = std::minmax({shares[1] - shares[0], shares[2] - shares[1], m_last.share - shares[2]});
    if (least <= 0 || most > steady_ratio * least) return {};
    return (1 - m_last.share) * 3 * quarter / (m_last.share - shares[0]);
  }

private:
  static constexpr double least_seconds = 1, steady_ratio = 2;

  struct Sample {
    double time, share;
  };

  double share_at(double time) const {
    const auto is_before = [](double t, const Sample& sample) { return t < sample.time; };
    return std::prev(std::upper_bound(m_samples.begin(), m_samples.end(), time, is_before))->share;
  }

  std::vector<Sample> m_samples{{0, 0}}; // ever further apart
  Sample m_last{0, 0};
};

} // namespace lts

#endif // LTS_TIME_ESTIMATOR_H
