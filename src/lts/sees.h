// The command `lts sees`.
#ifndef LTS_SEES_H
#define LTS_SEES_H

#include "Settings.h"
#include "Team.h"

namespace lts {

void run_sees(const Settings& settings, Team& team);

} // namespace lts

#endif // LTS_SEES_H
