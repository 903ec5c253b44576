#include "Team.h"
#include "guard_process.h"

int main(int argc, char** argv) {
  lts::guard_process("lts");
  lts::Team alone;
  return lts::run_program(argc, argv, alone);
}
