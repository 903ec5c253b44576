// The command `tangents`.
#ifndef LTS_TANGENTS_H
#define LTS_TANGENTS_H

#include "Settings.h"
#include "Team.h"

namespace lts {

void run_tangents(const Settings& settings, Team& team);

} // namespace lts

#endif // LTS_TANGENTS_H
