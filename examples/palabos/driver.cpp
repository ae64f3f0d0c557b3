// Runs Palabos on the drifting Taylor-Green vortex and on Poiseuille flow:  ./driver CASE N OUTPUT key=value...
// Collision, force, streaming and walls are all the library's. This file only converts units.
#include <cmath>
#include <fstream>
#include <map>
#include <string>

// palabos2D.h and palabos2D.hh would do, but these few compile several times faster.
#include "core/globalDefs.h"
#include "latticeBoltzmann/nearestNeighborLattices2D.h"
#include "latticeBoltzmann/nearestNeighborLattices2D.hh"
#include "atomicBlock/blockLattice2D.h"
#include "basicDynamics/externalForceDynamics.h"
#include "atomicBlock/blockLattice2D.hh"
#include "basicDynamics/externalForceDynamics.hh"
#include "basicDynamics/isoThermalDynamics.hh"
#include "core/blockLatticeBase2D.hh"
#include "core/cell.hh"
#include "core/dynamics.hh"
#include "core/dynamicsIdentifiers.hh"

using namespace plb;
#define LATTICE descriptors::ForcedD2Q9Descriptor

int main(int count, char **arguments) {
  const std::string name = count > 3 ? arguments[1] : "";
  if (name != "poiseuille" && name != "drifting-taylor-green") {
    std::cerr << "usage: driver poiseuille|drifting-taylor-green N OUTPUT key=value...\n";
    return 2;
  }
  std::map<std::string, double> given = {{"height", 1}};
  for (int index = 4; index < count; index++) {
    const std::string text = arguments[index];
    given[text.substr(0, text.find('='))] = std::stod(text.substr(text.find('=') + 1));
  }

  // A channel has a row of bounce-back nodes beyond each wall, and is steady to round-off after 25 decay times.
  const plint n = std::stol(arguments[2]), wall = name == "poiseuille", nx = wall ? 3 : n;
  const double viscosity = given["viscosity"], height = given["height"], dx = height / n, k = 2 * M_PI;
  const double time = wall ? 25 * height * height / (M_PI * M_PI * viscosity) : given["time"];
  const plint steps = std::ceil(time * viscosity / (0.1 * dx * dx));
  const double dt = time / steps, speed = dx / dt, tau = 0.5 + 3 * viscosity * dt / (dx * dx);

  // An atomic block is periodic, and needs no MPI session.
  BlockLattice2D<double, LATTICE> lattice(nx, n + 2 * wall, new GuoExternalForceBGKdynamics<double, LATTICE>(1 / tau));
  for (plint i = 0; i < nx; i++) {
    for (plint j = 0; j < n + 2 * wall; j++) {
      const double x = k * (i + 0.5) * dx, y = k * (j + 0.5) * dx, amplitude = given["amplitude"];
      const Array<double, 2> velocity(given["driftX"] - amplitude * cos(x) * sin(y),
                                      given["driftY"] + amplitude * sin(x) * cos(y));
      const double pressure = -amplitude * amplitude / 4 * (cos(2 * x) + cos(2 * y));
      Cell<double, LATTICE> &cell = lattice.get(i, j);
      iniCellAtEquilibrium(cell, 1 + 3 * pressure / (speed * speed), velocity / speed);
      *cell.getExternal(LATTICE<double>::ExternalField::forceBeginsAt) = given["acceleration"] * dt / speed;
      if (wall && (j == 0 || j == n + 1)) lattice.attributeDynamics(i, j, new BounceBack<double, LATTICE>(1));
    }
  }

  for (plint step = 0; step < steps; step++) lattice.collideAndStream();

  std::ofstream output(arguments[3]);
  output.precision(17);
  output << "x y ux uy pressure\n";
  for (plint j = 0; j < n; j++) {
    for (plint i = 0; i < (wall ? 1 : nx); i++) {
      const Cell<double, LATTICE> &cell = lattice.get(i, j + wall);
      Array<double, 2> velocity;
      cell.computeVelocity(velocity);
      output << (i + 0.5) * dx << ' ' << given["bottom"] + (j + 0.5) * dx << ' ' << velocity[0] * speed << ' '
             << velocity[1] * speed << ' ' << (cell.computeDensity() - 1) / 3 * speed * speed << '\n';
    }
  }
  return output.flush() ? 0 : 1;
}
