#include "Team.h"

int main(int argc, char** argv) {
  lts::Team alone;
  return lts::run_program(argc, argv, alone);
}
