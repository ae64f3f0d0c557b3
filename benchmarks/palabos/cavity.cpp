// A D3Q19 BGK cavity in Palabos, in float64: bounce-back walls and a regularised lid, with statistics switched off.
// It reads a number of steps from each line of its input, takes them, and answers with the speed just under the lid.
#include "palabos3D.h"
#include "palabos3D.hh"

#include <cstdlib>
#include <iostream>

using namespace plb;

int main(int argc, char **argv) {
  plbInit(&argc, &argv);
  const plint side = std::atoi(argv[1]), last = side - 1;
  const Array<double, 3> rest(0., 0., 0.), lidVelocity(0.03, 0., 0.);
  const Box3D lid(1, last - 1, last, last, 1, last - 1);
  const Box3D walls[] = {Box3D(0, 0, 0, last, 0, last), Box3D(last, last, 0, last, 0, last), Box3D(0, last, 0, 0, 0, last),
                         Box3D(0, last, 0, last, 0, 0), Box3D(0, last, 0, last, last, last)};

  using descriptors::D3Q19Descriptor;
  MultiBlockLattice3D<double, D3Q19Descriptor> lattice(side, side, side, new BGKdynamics<double, D3Q19Descriptor>(1 / 0.8));
  lattice.toggleInternalStatistics(false);
  for (const Box3D &wall : walls) defineDynamics(lattice, wall, new BounceBack<double, D3Q19Descriptor>(1.));
  createLocalBoundaryCondition3D<double, D3Q19Descriptor>()->addVelocityBoundary1P(lid, lattice);
  setBoundaryVelocity(lattice, lid, lidVelocity);
  initializeAtEquilibrium(lattice, lattice.getBoundingBox(), 1., rest);
  lattice.initialize();

  for (int steps; std::cin >> steps;) {
    while (steps-- > 0) lattice.collideAndStream();
    Array<double, 3> velocity;
    lattice.get(side / 2, last - 1, side / 2).computeVelocity(velocity);
    std::cout << velocity[0] << std::endl;
  }
}
