#ifndef LTS_VIEWER_SCENES_H
#define LTS_VIEWER_SCENES_H

#include "Input.h"

namespace viewer {

// What to open, and how to show it first.
struct Scene {
  std::string key, title, caption;
  std::vector<Source> sources;
  Reading reading;
  std::optional<Question> question; // If empty, the current one stays.
  Numbers pair;                     // If empty, one is chosen.
  double yaw = 0.5, pitch = 0.35;
};

std::vector<Scene> built_in_scenes();

} // namespace viewer

#endif // LTS_VIEWER_SCENES_H
